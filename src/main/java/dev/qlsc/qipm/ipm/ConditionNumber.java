package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The Frobenius condition number κ_F = ‖G‖_F·‖G⁻¹‖ of a matrix G, from a few dozen solves, by the
 * Lanczos iteration on G⁻ᵀG⁻¹.
 */
final class ConditionNumber {
  private static final int MAX_STEPS = 100;
  private static final double SETTLED = 1e-9;

  private ConditionNumber() {}

  static double raw(Invertible g) {
    Matrix matrix = g.matrix();
    return matrix.frobeniusNorm() * inverseNorm(g, Vectors.ones(matrix.rows()));
  }

  static double withNormalizedRows(Invertible g) {
    Matrix matrix = g.matrix();
    double[] norms =
        IntStream.range(0, matrix.rows()).mapToDouble(i -> matrix.row(i).norm()).toArray();
    return Math.sqrt(norms.length) * inverseNorm(g, norms);
  }

  /** The norm of G⁻¹·diag(divisors), the inverse of G with its rows divided. */
  private static double inverseNorm(Invertible g, double[] divisors) {
    int steps = Math.min(MAX_STEPS, divisors.length);
    double[] diagonal = new double[steps];
    double[] beside = new double[steps];
    List<double[]> basis = new ArrayList<>();
    double[] next = new SplittableRandom(0).doubles(divisors.length, -1, 1).toArray();
    double largest = 0;
    for (int k = 0; k < steps; k++) {
      double[] v = Vectors.scaled(1 / Vectors.plainNorm(next), next);
      basis.add(v);
      next =
          Vectors.entrywise(divisors, g.solveTransposed(g.solve(Vectors.entrywise(divisors, v))));
      diagonal[k] = Vectors.dot(v, next);
      for (double[] earlier : basis) {
        Vectors.addTo(next, -Vectors.dot(earlier, next), earlier);
      }
      beside[k] = Vectors.plainNorm(next);
      double previous = largest;
      largest =
          new EigenDecomposition(Arrays.copyOf(diagonal, k + 1), Arrays.copyOf(beside, k))
              .getRealEigenvalue(0);
      if (Math.min(largest - previous, beside[k]) <= SETTLED * largest) {
        break;
      }
    }
    return Math.sqrt(largest);
  }
}
