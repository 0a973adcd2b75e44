package dev.qlsc.rotation;

/**
 * How many steps of Pollard's rho method of factoring to spend on a number before giving up its
 * candidate.
 */
enum Effort {
  /** For a candidate that may be the only one of its T-count. Machine words all but never fail. */
  THOROUGH(1 << 18, 1 << 14),

  /** For one of hundreds with the same T-count. */
  QUICK(1 << 8, 0);

  final int wordSteps;
  final int bigSteps;

  Effort(int wordSteps, int bigSteps) {
    this.wordSteps = wordSteps;
    this.bigSteps = bigSteps;
  }
}
