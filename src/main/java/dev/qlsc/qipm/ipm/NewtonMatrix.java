package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.MatrixBuilder;
import dev.qlsc.linear.SparseVector;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * The Newton matrix G at one point: the feasibility rows above the complementarity rows.
 * Eliminating Δs = F⁻¹(r − E·Δx) leaves a saddle-point system with H = C − F⁻¹E, in the terms of
 * {@link Reduction}.
 */
final class NewtonMatrix implements Invertible {
  private static final int REFINEMENTS = 2;

  private final Reduction reduction;
  private final Embedding embedding;
  private final double[] point;
  private final Complementarity lower;
  private final SaddlePoint forward;
  private SaddlePoint backward;

  NewtonMatrix(Reduction reduction, Direction direction, double[] point) {
    this.reduction = reduction;
    this.point = point;
    embedding = reduction.embedding();
    lower =
        new Complementarity(
            embedding.cones(), direction, embedding.primal(point), embedding.dual(point));
    forward = saddlePoint(1, v -> lower.solveF(lower.timesE(v)));
  }

  private SaddlePoint saddlePoint(int skewSign, UnaryOperator<double[]> weight) {
    return new SaddlePoint(
        reduction.constraints(),
        v ->
            Blas.plus(
                Blas.scaled(skewSign, reduction.timesSkew(v)), -1, weight.apply(withoutTheta(v))));
  }

  /** The right-hand side of the step to the central point of this gap. */
  double[] rhs(double targetGap) {
    return Blas.concat(embedding.residual(point), lower.rhs(targetGap));
  }

  /** The complementarity rows times a step. */
  double[] timesLower(double[] step) {
    return Blas.plus(lower.timesE(embedding.primal(step)), 1, lower.timesF(embedding.dual(step)));
  }

  @Override
  public Matrix matrix() {
    int order = embedding.order();
    SparseVector[] upper = embedding.equations();
    MatrixBuilder matrix = Matrix.builder(order, order);
    for (int row = 0; row < order; row++) {
      SparseVector entries =
          row < upper.length
              ? upper[row]
              : SparseVector.of(combineLower(Blas.unit(order - upper.length, row - upper.length)));
      for (int k = 0; k < entries.nonZeros(); k++) {
        matrix.add(row, entries.index(k), entries.value(k));
      }
    }
    return matrix.build();
  }

  @Override
  public double[] solve(double[] rhs) {
    return refine(rhs, this::solveOnce, this::times);
  }

  @Override
  public synchronized double[] solveTransposed(double[] rhs) {
    if (backward == null) {
      backward = saddlePoint(-1, v -> lower.timesETransposed(lower.solveFTransposed(v)));
    }
    return refine(rhs, this::solveTransposedOnce, this::timesTransposed);
  }

  private static double[] refine(
      double[] rhs, UnaryOperator<double[]> inverse, UnaryOperator<double[]> matrix) {
    double[] solution = inverse.apply(rhs);
    for (int i = 0; i < REFINEMENTS; i++) {
      Blas.addTo(solution, 1, inverse.apply(Blas.plus(rhs, -1, matrix.apply(solution))));
    }
    return solution;
  }

  private double[] times(double[] step) {
    return Blas.concat(Blas.times(embedding.equations(), step), timesLower(step));
  }

  private double[] timesTransposed(double[] v) {
    return Blas.plus(Blas.combine(embedding.equations(), v), 1, combineLower(embedding.dual(v)));
  }

  private double[] combineLower(double[] weights) {
    return embedding.join(
        lower.timesETransposed(weights), new double[0], lower.timesFTransposed(weights));
  }

  private double[] solveOnce(double[] rhs) {
    double[] r = embedding.dual(rhs);
    SaddlePoint.Answer answer =
        forward.solve(Blas.plus(embedding.extended(rhs), -1, lower.solveF(r)), embedding.y(rhs));
    double[] dual = lower.solveF(Blas.plus(r, -1, lower.timesE(withoutTheta(answer.v()))));
    return embedding.join(answer.v(), answer.y(), dual);
  }

  private double[] solveTransposedOnce(double[] rhs) {
    double[] r = embedding.dual(rhs);
    double[] moved = lower.timesETransposed(lower.solveFTransposed(r));
    SaddlePoint.Answer answer =
        backward.solve(
            Blas.plus(embedding.extended(rhs), -1, moved), Blas.scaled(-1, embedding.y(rhs)));
    double[] dual = lower.solveFTransposed(Blas.plus(r, -1, withoutTheta(answer.v())));
    return embedding.join(answer.v(), Blas.scaled(-1, answer.y()), dual);
  }

  private static double[] withoutTheta(double[] extended) {
    return Arrays.copyOf(extended, extended.length - 1);
  }
}
