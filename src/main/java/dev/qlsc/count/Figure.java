package dev.qlsc.count;

import java.math.BigInteger;

/** A count with the range that it lies in. An exact count is its own range. */
public record Figure(BigInteger value, BigInteger low, BigInteger high, boolean exact) {
  public String status() {
    return status(exact);
  }

  /** How reports mark a count. */
  public static String status(boolean exact) {
    return exact ? "exact" : "estimated";
  }
}
