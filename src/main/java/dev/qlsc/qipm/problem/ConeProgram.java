package dev.qlsc.qipm.problem;

import dev.qlsc.linear.Matrix;

/**
 * A second-order cone program in standard form: minimise cᵀx subject to Ax = b, with x in a product
 * of cones {(t, u) : t ≥ ‖u‖}. A has full row rank. arXiv:2211.12489, section III.
 *
 * @param cones the dimension of each cone in order; 1 is a non-negative variable
 */
public record ConeProgram(Matrix a, double[] b, double[] c, int[] cones) {
  /** The order of the Newton system of its self-dual embedding. */
  public int newtonOrder() {
    return 2 * c.length + b.length + 3;
  }
}
