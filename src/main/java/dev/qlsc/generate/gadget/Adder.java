package dev.qlsc.generate.gadget;

import dev.qlsc.ir.Builder;
import dev.qlsc.ir.Gate;
import dev.qlsc.ir.Qubits;

/** Ripple-carry addition in place, modulo a power of two, at one AND a bit. arXiv:1709.06648. */
public final class Adder {
  private Adder() {}

  /**
   * @param word the addend's qubits, least significant first: one for each 1 of {@code live}
   * @param live the bits of the addend that can be 1
   */
  public static void add(Builder b, Qubits word, long live, Qubits sum) {
    int lowest = Long.numberOfTrailingZeros(live);
    add(b, word, live >>> lowest, Qubits.NONE, sum.slice(lowest, sum.size()));
  }

  /** From the least significant bit of the sum on; the carry may be absent. */
  private static void add(Builder b, Qubits word, long live, Qubits carry, Qubits sum) {
    Qubits addend = word.slice(0, (int) (live & 1));
    Qubits inputs = Qubits.concat(addend, carry);
    Qubits bit = sum.at(0);
    if (sum.size() == 1) {
      b.cx(inputs, bit);
      return;
    }
    boolean full = inputs.size() == 2;
    if (full) {
      b.cx(carry, Qubits.concat(addend, bit));
    }
    b.within(
        () -> {
          Qubits next = b.borrow(1);
          b.apply(Gate.AND, inputs.at(0), bit, next);
          b.cx(full ? carry : Qubits.NONE, next);
          return next;
        },
        next ->
            add(
                b,
                word.slice(addend.size(), word.size()),
                live >>> 1,
                next,
                sum.slice(1, sum.size())));
    if (full) {
      b.cx(carry, addend);
    }
    b.cx(inputs.at(0), bit);
  }
}
