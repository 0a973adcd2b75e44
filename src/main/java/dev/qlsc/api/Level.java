package dev.qlsc.api;

/** The gate set of a compiled circuit. */
public enum Level {
  /** Clifford gates, T and T†. */
  CLIFFORD_T,
  /** Also Toffolis, controlled swaps and rotations, which the T figures then leave out. */
  LOGICAL
}
