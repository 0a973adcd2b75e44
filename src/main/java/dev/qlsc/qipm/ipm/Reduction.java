package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.SparseVector;
import java.util.Arrays;

/**
 * What many Newton systems share. In v = (x, τ, θ) the feasibility rows read C·v − Âᵀy + (s, ϰ, 0)
 * and Â·v, with Â = (−A, b, −b̄) and C skew. This holds C and a basis Z of the null space of Â.
 *
 * <p>The variables that stay away from zero are made basic. The huge entries of F⁻¹E then fall on
 * the diagonal of the reduced matrix, even where the program is degenerate.
 */
final class Reduction {
  /** The basis is chosen anew when the gap has fallen by this factor. */
  private static final double LIFETIME = 4;

  private final Embedding embedding;
  private final double gap;
  private final Echelon constraints;
  private final SparseVector[] skew;

  Reduction(Embedding embedding, double[] point) {
    this.embedding = embedding;
    gap = embedding.gap(point);
    int variables = embedding.program().c().length;
    int equalities = embedding.program().b().length;
    double[][] rows = new double[equalities][];
    Arrays.setAll(rows, i -> extendedRow(variables + i));
    double[] balance = embedding.cones().balance(embedding.primal(point), embedding.dual(point));
    constraints = new Echelon(rows, Arrays.copyOf(balance, variables + 2));
    skew = new SparseVector[variables + 2];
    Arrays.setAll(skew, j -> SparseVector.of(extendedRow(j < variables ? j : j + equalities)));
  }

  private double[] extendedRow(int row) {
    return embedding.extended(Blas.dense(embedding.equations()[row]));
  }

  /** This reduction, or a fresh one if the point has moved far on. */
  Reduction at(double[] point) {
    return embedding.gap(point) * LIFETIME > gap ? this : new Reduction(embedding, point);
  }

  Embedding embedding() {
    return embedding;
  }

  /** Â. */
  Echelon constraints() {
    return constraints;
  }

  /** C·v. */
  double[] timesSkew(double[] v) {
    return Blas.times(skew, v);
  }
}
