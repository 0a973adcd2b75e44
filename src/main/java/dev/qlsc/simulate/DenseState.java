package dev.qlsc.simulate;

import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Unitary;

/** A state as all its 2^n amplitudes; an entry's number is its basis state. */
final class DenseState extends State {
  /** A stated limit: 2 GiB of amplitudes. */
  static final int MOST_QUBITS = 27;

  DenseState(State source, int qubits) {
    super(1 << qubits);
    Qubits all = Qubits.range(0, qubits);
    for (int entry = 0; entry < source.size(); entry++) {
      int index = source.value(entry, all);
      re[index] = source.re(entry);
      im[index] = source.im(entry);
    }
  }

  @Override
  public int size() {
    return re.length;
  }

  @Override
  public boolean bit(int entry, int qubit) {
    return (entry >> qubit & 1) != 0;
  }

  @Override
  public int ones(int entry) {
    return Integer.bitCount(entry);
  }

  @Override
  void flip(int firstControl, int secondControl, int target) {
    int ones = 1 << firstControl | 1 << secondControl | 1 << target;
    // Steps through just the indices that have all those bits set.
    for (int one = ones; one < re.length; one = one + 1 | ones) {
      int zero = one ^ 1 << target;
      double real = re[zero];
      double imaginary = im[zero];
      re[zero] = re[one];
      im[zero] = im[one];
      re[one] = real;
      im[one] = imaginary;
    }
  }

  @Override
  void apply(Unitary matrix, int qubit) {
    int bit = 1 << qubit;
    for (int one = bit; one < re.length; one = one + 1 | bit) {
      matrix.applyTo(re, im, one ^ bit, one);
    }
  }

  @Override
  void prune() {}
}
