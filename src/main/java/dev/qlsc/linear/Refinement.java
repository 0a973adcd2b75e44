package dev.qlsc.linear;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Iterative refinement of solutions of G·x = b. Residuals are taken in twice the precision, so the
 * error falls to rounding level and not just to κ times that.
 *
 * @param approximate applies roughly G⁻¹
 */
record Refinement(Matrix g, UnaryOperator<double[]> approximate) {
  private static final int MAX_ROUNDS = 20;

  /** By EJML's dense LU decomposition, for a matrix that is not singular. */
  static Refinement dense(Matrix g) {
    LinearSolverDense<DMatrixRMaj> lu = LinearSolverFactory_DDRM.lu(g.rows());
    if (!lu.setA(g.toDense())) {
      throw new IllegalStateException("the LU decomposition failed");
    }
    return new Refinement(
        g,
        b -> {
          DMatrixRMaj x = new DMatrixRMaj(b.length, 1);
          lu.solve(new DMatrixRMaj(b), x);
          return x.data;
        });
  }

  double[] solve(double[] b) {
    return solve(b, Math.ulp(1.0));
  }

  private double[] solve(double[] b, double tolerance) {
    double[] x = new double[b.length];
    for (int round = 0; round <= MAX_ROUNDS; round++) {
      double[] correction = approximate.apply(round == 0 ? b : g.residual(x, b));
      Vectors.addTo(x, 1, correction);
      if (Vectors.norm(correction) <= tolerance * Vectors.norm(x)) {
        break;
      }
    }
    return x;
  }

  /** An estimate of the relative error of a solution x. */
  double error(double[] x, double[] b) {
    return Vectors.norm(approximate.apply(g.residual(x, b))) / Vectors.norm(x);
  }

  /** G⁻¹ to this relative error on a random probe: unrefined if that will do, and empty if none. */
  Optional<UnaryOperator<double[]>> within(double tolerance, double[] probe) {
    UnaryOperator<double[]> refined = b -> solve(b, tolerance);
    return Stream.of(approximate, refined)
        .filter(inverse -> error(inverse.apply(probe), probe) <= tolerance)
        .findFirst();
  }
}
