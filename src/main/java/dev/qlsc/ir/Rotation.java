package dev.qlsc.ir;

/**
 * An angle and, once it has been synthesised, the gates that stand for it.
 *
 * @param word null before synthesis
 */
public record Rotation(double angle, Word word) {
  public static Rotation by(double angle) {
    return new Rotation(angle, null);
  }

  /** A word from a file. It need be near no rotation, so its angle is not a number. */
  public static Rotation of(Word word) {
    return new Rotation(Double.NaN, word);
  }

  public boolean isSynthesized() {
    return word != null;
  }

  public int tCount() {
    return word == null ? 0 : word.tCount();
  }

  /** A multiple of this rotation. A word can only be kept or inverted. */
  public Rotation times(double factor) {
    if (word == null) {
      return by(angle * factor);
    }
    if (Math.abs(factor) != 1) {
      throw new IllegalArgumentException("a word cannot be scaled by " + factor);
    }
    return factor > 0 ? this : new Rotation(-angle, word.inverse());
  }
}
