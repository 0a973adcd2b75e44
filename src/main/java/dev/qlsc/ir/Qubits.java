package dev.qlsc.ir;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * An immutable list of wires, local to one subcircuit. Slices and reversals are views, and evenly
 * spaced wires take constant space, so a register of millions costs no more than a single qubit.
 */
public final class Qubits {
  public static final Qubits NONE = range(0, 0);

  /** The wires, or null where position and wire are the same thing. */
  private final int[] table;

  private final int start;
  private final int stride;
  private final int size;

  private Qubits(int[] table, int start, int stride, int size) {
    this.table = table;
    this.start = start;
    this.stride = stride;
    this.size = size;
  }

  public static Qubits range(int first, int size) {
    return new Qubits(null, first, 1, size);
  }

  public static Qubits of(int... wires) {
    return wrap(wires.clone());
  }

  public static Qubits of(IntStream wires) {
    return wrap(wires.toArray());
  }

  public static Qubits concat(Qubits... parts) {
    return of(Arrays.stream(parts).flatMapToInt(Qubits::stream));
  }

  private static Qubits wrap(int[] wires) {
    int stride = wires.length < 2 ? 1 : wires[1] - wires[0];
    for (int i = 2; i < wires.length; i++) {
      if (wires[i] - wires[i - 1] != stride) {
        return new Qubits(wires, 0, 1, wires.length);
      }
    }
    return new Qubits(null, wires.length == 0 ? 0 : wires[0], stride, wires.length);
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** True only if the wires are evenly spaced, and so lie between the first and the last. */
  public boolean isEven() {
    return table == null;
  }

  public int wire(int index) {
    int position = start + stride * Objects.checkIndex(index, size);
    return table == null ? position : table[position];
  }

  /** The wire that a broadcast uses in the given lane: a single wire serves every lane. */
  public int lane(int lane) {
    return wire(size == 1 ? 0 : lane);
  }

  public Qubits at(int index) {
    return range(wire(index), 1);
  }

  /** The wires from {@code from} up to, but not including, {@code to}. */
  public Qubits slice(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new Qubits(table, start + stride * from, stride, to - from);
  }

  /** {@code count} wires, at least one, from position {@code first} on in steps of {@code step}. */
  public Qubits every(int first, int step, int count) {
    Objects.checkIndex(first, size);
    Objects.checkIndex(first + (long) step * (count - 1), size);
    return new Qubits(table, start + stride * first, stride * step, count);
  }

  /** The wires at the given positions. */
  public Qubits pick(Qubits positions) {
    return positions.map(this::wire);
  }

  public Qubits map(IntUnaryOperator newWire) {
    int[] wires = new int[size];
    for (int i = 0; i < size; i++) {
      wires[i] = newWire.applyAsInt(wire(i));
    }
    return wrap(wires);
  }

  public Qubits reversed() {
    return size < 2 ? this : new Qubits(table, start + stride * (size - 1), -stride, size);
  }

  public IntStream stream() {
    return IntStream.range(0, size).map(this::wire);
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Qubits that) || size != that.size) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      if (wire(i) != that.wire(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return stream().reduce(size, (hash, wire) -> 31 * hash + wire);
  }

  @Override
  public String toString() {
    return Arrays.toString(stream().toArray());
  }
}
