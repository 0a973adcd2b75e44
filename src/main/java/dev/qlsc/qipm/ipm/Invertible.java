package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.Matrix;

/** A square matrix whose structure lets it be inverted without being written out. */
interface Invertible {
  Matrix matrix();

  double[] solve(double[] rhs);

  double[] solveTransposed(double[] rhs);
}
