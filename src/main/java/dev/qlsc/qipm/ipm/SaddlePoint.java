package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.SparseVector;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Solves H·v − Âᵀy = f, Â·v = g by the null-space method. Only ZᵀHZ is factored, whose order is the
 * number of degrees of freedom: 102 for 100 assets, where the Newton system has order 1,406.
 */
final class SaddlePoint {
  record Answer(double[] v, double[] y) {}

  private final Echelon constraints;
  private final UnaryOperator<double[]> h;
  private final LinearSolverDense<DMatrixRMaj> reduced;

  SaddlePoint(Echelon constraints, UnaryOperator<double[]> h) {
    this.constraints = constraints;
    this.h = h;
    SparseVector[] z = constraints.nullSpace();
    double[][] hz = new double[z[0].length()][z.length];
    for (int j = 0; j < z.length; j++) {
      double[] column = h.apply(Blas.dense(z[j]));
      for (int i = 0; i < column.length; i++) {
        hz[i][j] = column[i];
      }
    }
    double[][] projected = new double[z.length][z.length];
    for (int i = 0; i < z.length; i++) {
      for (int k = 0; k < z[i].nonZeros(); k++) {
        Blas.addTo(projected[i], z[i].value(k), hz[z[i].index(k)]);
      }
    }
    reduced = LinearSolverFactory_DDRM.lu(z.length);
    reduced.setA(new DMatrixRMaj(projected));
  }

  /** Not finite if the system is singular. */
  Answer solve(double[] f, double[] g) {
    SparseVector[] z = constraints.nullSpace();
    double[] v = constraints.solve(g);
    DMatrixRMaj free = new DMatrixRMaj(z.length, 1);
    reduced.solve(new DMatrixRMaj(Blas.times(z, Blas.plus(f, -1, h.apply(v)))), free);
    Blas.addTo(v, 1, Blas.combine(z, free.getData()));
    return new Answer(v, constraints.solveTransposed(Blas.plus(h.apply(v), -1, f)));
  }
}
