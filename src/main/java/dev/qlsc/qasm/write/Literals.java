package dev.qlsc.qasm.write;

import dev.qlsc.common.Labels;

/** Literals as OpenQASM text, the same on every Java version. */
final class Literals {
  private Literals() {}

  static String real(double value) {
    return Labels.ofValue(value);
  }

  /** An angle given as a multiple of π; exact where it is a multiple of π/8. */
  static String halfTurns(double halfTurns) {
    for (int denominator = 1; denominator <= 8; denominator *= 2) {
      double numerator = halfTurns * denominator;
      if (numerator == Math.rint(numerator)) {
        String multiple = Math.abs(numerator) == 1 ? "" : Math.abs((long) numerator) + "*";
        return (numerator < 0 ? "-" : "")
            + multiple
            + "pi"
            + (denominator == 1 ? "" : "/" + denominator);
      }
    }
    return real(halfTurns * Math.PI);
  }
}
