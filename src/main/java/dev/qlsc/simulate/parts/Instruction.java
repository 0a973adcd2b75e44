package dev.qlsc.simulate.parts;

import dev.qlsc.ir.Unitary;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** What a {@link ProductSum} runs: some lowered gates, multiplied out. */
sealed interface Instruction {
  void run(ProductSum state);

  /** The wires that it reads or changes. */
  IntStream wires();

  /** Toffolis that share their first control. Any control may be {@link ProductSum#ALWAYS}. */
  record Flips(int control, int[] others, int[] targets) implements Instruction {
    static Flips of(int... targets) {
      int[] none = new int[targets.length];
      Arrays.fill(none, ProductSum.ALWAYS);
      return new Flips(ProductSum.ALWAYS, none, targets);
    }

    @Override
    public void run(ProductSum state) {
      if (!state.isZero(control)) {
        for (int i = 0; i < targets.length; i++) {
          state.flip(control, others[i], targets[i]);
        }
      }
    }

    @Override
    public IntStream wires() {
      return IntStream.concat(
              IntStream.of(control), IntStream.concat(IntStream.of(others), IntStream.of(targets)))
          .filter(wire -> wire != ProductSum.ALWAYS);
    }
  }

  /** A factor for each number that some wires spell, or null where it is 1. */
  record Diagonal(int[] on, Complex[] factors) implements Instruction {
    @Override
    public void run(ProductSum state) {
      for (int pattern = 0; pattern < factors.length; pattern++) {
        if (factors[pattern] != null) {
          state.scale(on, pattern, factors[pattern]);
        }
      }
    }

    @Override
    public IntStream wires() {
      return IntStream.of(on);
    }
  }

  /** A one-qubit gate for each number that the controls spell. */
  record Multiplexor(int target, int[] controls, LongFunction<Unitary> gates, boolean idleAtZero)
      implements Instruction {

    /** Each gate is computed when it is first needed. */
    static Multiplexor of(int target, int[] controls, LongFunction<Unitary> gates) {
      Map<Long, Unitary> known = new ConcurrentHashMap<>(2);
      return new Multiplexor(
          target,
          controls,
          number -> known.computeIfAbsent(number, gates::apply),
          Unitaries.isIdentity(gates.apply(0)));
    }

    @Override
    public void run(ProductSum state) {
      if (!idleAtZero || controls.length != 1 || !state.isZero(controls[0])) {
        state.multiplex(target, controls, gates, idleAtZero);
      }
    }

    @Override
    public IntStream wires() {
      return IntStream.concat(IntStream.of(target), IntStream.of(controls));
    }
  }

  /** Keeps the part in which a wire is 0; if it is required to be, the rest is a leak. */
  record Projection(int wire, boolean required) implements Instruction {
    @Override
    public void run(ProductSum state) {
      if (required) {
        state.requireZero(wire);
      } else {
        state.project(wire);
      }
    }

    @Override
    public IntStream wires() {
      return IntStream.of(wire);
    }
  }
}
