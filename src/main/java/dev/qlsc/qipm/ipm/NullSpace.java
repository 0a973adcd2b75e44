package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.Dense;
import dev.qlsc.linear.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * A basis B of the steps that keep a point feasible, and a left inverse of it. arXiv:2211.12489,
 * appendix on the null-space matrix.
 *
 * @param basis the columns of B
 * @param coordinates the rows of its left inverse
 */
record NullSpace(SparseVector[] basis, SparseVector[] coordinates) {
  /** The paper's basis divides by ‖b̄‖², so below this norm plain elimination replaces it. */
  private static final double SMALLEST_B_BAR = 1e-6;

  /** The last columns of Q in a QR decomposition of the transposed feasibility rows. */
  static NullSpace orthonormal(Embedding embedding) {
    SparseVector[] equations = embedding.equations();
    SparseVector[] q = rows(Dense.transpose(decompose(equations).getQ(null, false)));
    SparseVector[] basis = Arrays.copyOfRange(q, equations.length, q.length);
    return new NullSpace(basis, basis);
  }

  static NullSpace byInspection(Embedding embedding) {
    SparseVector[] equations = embedding.equations();
    double[] bBar = embedding.y(Blas.dense(equations[equations.length - 1]));
    SparseVector[] basis =
        Blas.norm(bBar) < SMALLEST_B_BAR
            ? echelon(equations).nullSpace()
            : paperBasis(embedding, bBar);
    QRDecomposition<DMatrixRMaj> qr = decompose(basis);
    DMatrixRMaj inverse = Dense.transpose(qr.getQ(null, true));
    TriangularSolver_DDRM.solveU(
        qr.getR(null, true).data,
        0,
        basis.length,
        basis.length,
        inverse.data,
        0,
        inverse.numCols,
        inverse.numCols);
    return new NullSpace(basis, rows(inverse));
  }

  /** The four block columns. The paper's recipe makes P orthogonal to b; it must be to b̄. */
  private static SparseVector[] paperBasis(Embedding embedding, double[] bBar) {
    Echelon a = echelon(Blas.rows(embedding.program().a()));
    int variables = embedding.program().c().length;
    List<double[]> steps = new ArrayList<>();
    for (SparseVector p : echelon(SparseVector.of(bBar)).nullSpace()) {
      steps.add(embedding.join(new double[variables], Blas.dense(p), new double[variables + 1]));
    }
    List<double[]> extended = new ArrayList<>();
    Arrays.stream(a.nullSpace()).map(Blas::dense).forEach(extended::add);
    extended.add(embedding.extended(embedding.start()));
    extended.add(Blas.concat(a.solve(embedding.program().b()), new double[] {1}));
    SparseVector[] equations = embedding.equations();
    double[] thetaRow = Blas.dense(equations[equations.length - 1]);
    for (double[] v : extended) {
      double excess = Blas.dot(v, embedding.extended(thetaRow));
      double[] y = Blas.scaled(-excess / Blas.dot(bBar, bBar), bBar);
      steps.add(embedding.join(v, y, new double[variables + 1]));
    }
    return steps.stream().map(step -> withSlacks(embedding, step)).toArray(SparseVector[]::new);
  }

  /** Fills in s and ϰ, which the other entries determine. */
  private static SparseVector withSlacks(Embedding embedding, double[] step) {
    double[] slacks = Blas.scaled(-1, embedding.primal(Blas.times(embedding.equations(), step)));
    return SparseVector.of(embedding.join(embedding.extended(step), embedding.y(step), slacks));
  }

  /** Solves for slack variables where it can, as one would by eye. */
  private static Echelon echelon(SparseVector... rows) {
    double[] uses = new double[rows[0].length()];
    for (SparseVector row : rows) {
      for (int k = 0; k < row.nonZeros(); k++) {
        uses[row.index(k)]++;
      }
    }
    return new Echelon(dense(rows), Arrays.stream(uses).map(count -> 1 / (1 + count)).toArray());
  }

  private static QRDecomposition<DMatrixRMaj> decompose(SparseVector[] columns) {
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr();
    qr.decompose(Dense.transpose(new DMatrixRMaj(dense(columns))));
    return qr;
  }

  private static double[][] dense(SparseVector[] rows) {
    return Arrays.stream(rows).map(Blas::dense).toArray(double[][]::new);
  }

  private static SparseVector[] rows(DMatrixRMaj matrix) {
    SparseVector[] rows = new SparseVector[matrix.numRows];
    Arrays.setAll(rows, i -> SparseVector.of(CommonOps_DDRM.extractRow(matrix, i, null).data));
    return rows;
  }
}
