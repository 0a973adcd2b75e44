package dev.qlsc.simulate.parts;

/** The gates lack a property that simulation by parts rests on, and that a right circuit has. */
public final class StructureFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StructureFault(String message) {
    super(message);
  }

  static void unless(boolean condition, String message) {
    if (!condition) {
      throw new StructureFault(message);
    }
  }
}
