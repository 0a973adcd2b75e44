package dev.qlsc.rotation;

/**
 * Between an exact unitary of determinant 1 and its gates. Decomposition follows Kliuchnikov,
 * Maslov and Mosca (arXiv:1206.5236): the residues modulo 2 name the one power of T after which a
 * Hadamard shrinks the denominator.
 */
final class ExactSynthesis {
  private static final int UPPER = 0x0f;
  private static final int LOWER = 0xf0;

  /** The power to undo, by the parities of the upper entry and, above them, of the lower. */
  private static final byte[] POWER_TO_UNDO = powersToUndo();

  private ExactSynthesis() {}

  /**
   * The normal form of T^−j·U·T^j, with the j that leaves no gate after the last Hadamard. That is
   * as close to any Rz as U is, and has the fewest T gates of the eight. Consumes the column.
   */
  static NormalForm decompose(Column column) {
    int mostHadamards = column.level();
    int parities = column.parities();
    int outerPower = POWER_TO_UNDO[parities];
    long[] withS = new long[mostHadamards / Long.SIZE + 1];
    int hadamards = 0;
    int determinant = 0;
    // An entry is even only when it is zero, at the very end.
    for (; (parities & UPPER) != 0 && (parities & LOWER) != 0; parities = column.parities()) {
      if (hadamards > mostHadamards) {
        throw new IllegalStateException("not the column of a unitary");
      }
      int power = POWER_TO_UNDO[parities];
      if (hadamards > 0) {
        withS[(hadamards - 1) / Long.SIZE] |= (long) (power >> 1) << (hadamards - 1);
      }
      column.turnAndMix(-power);
      hadamards++;
      determinant += 4 - power;
    }
    // What remains is a phase times T^m or X·T^m, and its determinant, a power of ω, gives m.
    boolean flipped = (parities & UPPER) == 0;
    int phase = column.entrySum().argumentEighths();
    int power = determinant - phase + (flipped ? 4 : 0);
    return new NormalForm(phase, power + outerPower, flipped, hadamards, withS);
  }

  /** Multiplies out the letters and the phase. */
  static Column firstColumn(NormalForm form) {
    boolean flipped = form.count('X') > 0;
    // The diagonal letters of the head fix |0⟩.
    int eighths = form.phaseEighths();
    ZOmega phase = eighths % 2 == 0 ? ZOmega.ONE : ZOmega.DELTA;
    for (int i = 0; i < eighths / 2; i++) {
      phase = phase.times(ZOmega.OMEGA);
    }
    Column column =
        new Column(
            (flipped ? ZOmega.ZERO : phase).coefficients(),
            (flipped ? phase : ZOmega.ZERO).coefficients(),
            eighths % 2,
            form.hadamards() + 3);
    for (int i = 0; i < form.hadamards(); i++) {
      column.turnAndMix(i == 0 ? 0 : 1 + 2 * form.countS(i));
    }
    return column;
  }

  /** The j for which ω^j·upper ≡ lower modulo 2 or, failing that, modulo δ³ ≡ 1 + ω + ω² + ω³. */
  private static byte[] powersToUndo() {
    byte[] table = new byte[256];
    for (int difference : new int[] {15, 0}) {
      for (int upper = 0; upper < 16; upper++) {
        for (byte j = 0; j < 4; j++) {
          int turned = (upper << j | upper >> (4 - j)) & 15;
          table[upper | (turned ^ difference) << 4] = j;
        }
      }
    }
    return table;
  }
}
