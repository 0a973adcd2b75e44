package dev.qlsc.api;

/** How a temporary AND of two qubits is undone. */
public enum Uncompute {
  /** As the encoding prefers; by gates where there is none. */
  AUTO,
  /** By gates alone. */
  UNITARY,
  /** By measurement and feed-forward, which take no T gate. */
  MEASURE
}
