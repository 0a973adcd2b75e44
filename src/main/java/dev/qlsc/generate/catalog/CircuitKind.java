package dev.qlsc.generate.catalog;

import dev.qlsc.common.Labels;

/** The circuits that can be built from a linear system. */
public enum CircuitKind {
  SOLVER("sys holds +G^-1 h, normalised"),
  SIGN_TOMOGRAPHY(
      "sys holds (sqrt(p) x + a)/2 where the sign qubit is 0, and (sqrt(p) x - a)/2 where it is 1"),
  WALK(
      "the product of all walk steps has acted on (a4, a1, sys); from h in sys, the solution arrives at a4 = 0, a1 = 1"),
  FILTER("(a4, a1, sys) has been projected onto the kernel of H[1]"),
  US("c(s) H[s] has acted on (a4, a1, sys)"),
  VG(
      "Z on a1 (where a2 = 0) or [[0, G], [G^T, 0]]/alpha (where a2 = 1) has acted on (a2, a1, sys)"),
  UQH("sys has been reflected about h where a3 = a4 = 1 and a1 = 0"),
  CR0("R(s) (where a4 = 0) or a Hadamard (where a4 = 1) has acted on a2"),
  CR1("R(s) (where a4 = 1) or a Hadamard (where a4 = 0) has acted on a2"),
  REFLECTION("2|0><0| - 1 has acted on (a2, a3, block)"),
  BLOCK_ENCODING("G/alpha has acted on sys"),
  STATE_PREPARATION("sys holds the vector, normalised");

  private final String outcome;

  CircuitKind(String outcome) {
    this.outcome = outcome;
  }

  /**
   * What success means: it holds when every qubit that it does not name, and that is not ctl, reads
   * 0.
   */
  public String outcome() {
    return outcome;
  }

  public boolean solves() {
    return this == SOLVER || this == SIGN_TOMOGRAPHY;
  }

  public boolean encodesMatrix() {
    return this != STATE_PREPARATION && this != UQH && this != CR0 && this != CR1;
  }

  public boolean usesRhs() {
    return this != VG && this != CR0 && this != CR1 && this != REFLECTION && this != BLOCK_ENCODING;
  }

  public boolean queriesMatrix() {
    return encodesMatrix() && this != REFLECTION;
  }

  public boolean usesEncoding() {
    return this != CR0 && this != CR1;
  }

  /** Whether it is built for one point of the adiabatic schedule. */
  public boolean isScheduled() {
    return this == US || this == CR0 || this == CR1;
  }

  public boolean usesKappa() {
    return solves() || isScheduled() || this == WALK || this == FILTER;
  }

  /** The name on the command line and in reports. */
  @Override
  public String toString() {
    return Labels.of(this);
  }
}
