package dev.qlsc.simulate;

import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Unitary;
import java.util.stream.IntStream;

/** A pure state, as numbered entries that each hold a basis state and its amplitude. */
public abstract class State {
  /** Weights below this are what rounding leaves of an exact cancellation. */
  static final double NEGLIGIBLE_WEIGHT = 1e-28;

  /** The amplitudes by entry; there may be room for more than {@link #size}. */
  double[] re;

  double[] im;

  State(int capacity) {
    re = new double[capacity];
    im = new double[capacity];
  }

  /** The number of entries; some may have no amplitude. */
  public abstract int size();

  public abstract boolean bit(int entry, int qubit);

  /** The number of qubits that are 1 in an entry. */
  public abstract int ones(int entry);

  public final double re(int entry) {
    return re[entry];
  }

  public final double im(int entry) {
    return im[entry];
  }

  /** Flips the target where both controls are 1; they may be the same qubit. */
  abstract void flip(int firstControl, int secondControl, int target);

  abstract void apply(Unitary matrix, int qubit);

  final void scale(int entry, double real, double imaginary) {
    double product = re[entry] * real - im[entry] * imaginary;
    im[entry] = re[entry] * imaginary + im[entry] * real;
    re[entry] = product;
  }

  /** May drop the entries that have no amplitude. */
  abstract void prune();

  public final double weight(int entry) {
    return re(entry) * re(entry) + im(entry) * im(entry);
  }

  /** The entries that have an amplitude. */
  public final IntStream support() {
    return IntStream.range(0, size()).filter(entry -> weight(entry) >= NEGLIGIBLE_WEIGHT);
  }

  /** How many of the given qubits are 1 in an entry. */
  public final int ones(int entry, Qubits qubits) {
    return (int) qubits.stream().filter(qubit -> bit(entry, qubit)).count();
  }

  /** The number that the given qubits spell in an entry, least significant first. */
  final int value(int entry, Qubits qubits) {
    int value = 0;
    for (int i = 0; i < qubits.size(); i++) {
      value |= bit(entry, qubits.wire(i)) ? 1 << i : 0;
    }
    return value;
  }

  final void negate(int first, int second) {
    for (int entry = 0; entry < size(); entry++) {
      if (bit(entry, first) && bit(entry, second)) {
        scale(entry, -1, 0);
      }
    }
  }

  final void multiply(double real, double imaginary) {
    for (int entry = 0; entry < size(); entry++) {
      scale(entry, real, imaginary);
    }
  }

  /** Measures a qubit; {@code draw} is uniform in [0, 1). */
  final boolean measure(int qubit, double draw) {
    double[] weights = new double[2];
    for (int entry = 0; entry < size(); entry++) {
      weights[bit(entry, qubit) ? 1 : 0] += weight(entry);
    }
    boolean outcome = draw * (weights[0] + weights[1]) < weights[1];
    double factor = 1 / Math.sqrt(weights[outcome ? 1 : 0]);
    for (int entry = 0; entry < size(); entry++) {
      scale(entry, bit(entry, qubit) == outcome ? factor : 0, 0);
    }
    prune();
    return outcome;
  }
}
