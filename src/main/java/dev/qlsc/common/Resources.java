package dev.qlsc.common;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The three figures by which circuits are compared. */
public record Resources(BigInteger qubits, BigInteger tCount, BigInteger tDepth) {
  /** The values of formulas, rounded. */
  public static Resources of(double qubits, double tCount, double tDepth) {
    return new Resources(whole(qubits), whole(tCount), whole(tDepth));
  }

  private static BigInteger whole(double value) {
    return new BigDecimal(Math.rint(value)).toBigInteger();
  }

  /** This circuit and then another, on the same qubits. */
  public Resources then(Resources other) {
    return new Resources(
        qubits.max(other.qubits), tCount.add(other.tCount), tDepth.add(other.tDepth));
  }

  public Resources times(BigInteger runs) {
    return new Resources(qubits, tCount.multiply(runs), tDepth.multiply(runs));
  }
}
