package dev.qlsc.api;

/** What is brought to length 1 before a circuit is built. */
public enum Scale {
  /** Nothing. */
  NONE,
  /** The rows, which leaves the solution as it is. */
  ROWS,
  /**
   * Rows and columns. The circuit then solves for other unknowns; see {@link
   * CompiledCircuit#unscaled}.
   */
  BOTH
}
