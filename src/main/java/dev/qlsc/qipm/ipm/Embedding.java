package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.MatrixBuilder;
import dev.qlsc.linear.SparseVector;
import dev.qlsc.qipm.problem.ConeProgram;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The homogeneous self-dual embedding of a cone program, arXiv:2211.12489, section III C. A point
 * is one vector (x, y, τ, θ, s, ϰ). The pair τ, ϰ counts as one more cone, so that the primal part
 * is (x, τ) and the dual part (s, ϰ).
 */
final class Embedding {
  private final ConeProgram program;
  private final Cones cones;
  private final int variables;
  private final int tau;
  private final SparseVector[] equations;

  Embedding(ConeProgram program) {
    this.program = program;
    cones = new Cones(IntStream.concat(Arrays.stream(program.cones()), IntStream.of(1)).toArray());
    variables = program.c().length;
    tau = variables + program.b().length;
    equations = Blas.rows(feasibilityMatrix());
  }

  private Matrix feasibilityMatrix() {
    int theta = tau + 1;
    double[] e = Arrays.copyOf(cones.identity(), variables);
    SparseVector[] a = Blas.rows(program.a());
    double[] bBar = Blas.plus(program.b(), -1, Blas.times(a, e));
    MatrixBuilder matrix = Matrix.builder(theta + 1, order());
    for (int j = 0; j < variables; j++) {
      addSkew(matrix, tau, j, program.c()[j]);
      addSkew(matrix, j, theta, program.c()[j] - e[j]);
      matrix.add(j, theta + 1 + j, 1);
    }
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < a[i].nonZeros(); k++) {
        addSkew(matrix, a[i].index(k), variables + i, a[i].value(k));
      }
      addSkew(matrix, variables + i, tau, program.b()[i]);
      addSkew(matrix, theta, variables + i, bBar[i]);
    }
    addSkew(matrix, theta, tau, Blas.dot(program.c(), e) + 1);
    return matrix.add(tau, order() - 1, 1).build();
  }

  private static void addSkew(MatrixBuilder matrix, int row, int column, double value) {
    matrix.add(row, column, value).add(column, row, -value);
  }

  ConeProgram program() {
    return program;
  }

  Cones cones() {
    return cones;
  }

  int order() {
    return program.newtonOrder();
  }

  /** The rows of the feasibility equations, one for each entry of (x, y, τ, θ). */
  SparseVector[] equations() {
    return equations;
  }

  /** The central point of gap 1. */
  double[] start() {
    double[] e = cones.identity();
    return join(Blas.concat(e, new double[] {1}), new double[tau - variables], e);
  }

  /** The point with these (x, τ, θ), y and (s, ϰ). */
  double[] join(double[] extended, double[] y, double[] dual) {
    double[] point = new double[tau + 2 + dual.length];
    System.arraycopy(extended, 0, point, 0, variables);
    System.arraycopy(y, 0, point, variables, y.length);
    System.arraycopy(extended, variables, point, tau, extended.length - variables);
    System.arraycopy(dual, 0, point, tau + 2, dual.length);
    return point;
  }

  /** (x, τ, θ). */
  double[] extended(double[] point) {
    double[] extended = Arrays.copyOf(point, variables + 2);
    System.arraycopy(point, tau, extended, variables, 2);
    return extended;
  }

  double[] primal(double[] point) {
    double[] primal = Arrays.copyOf(point, variables + 1);
    primal[variables] = point[tau];
    return primal;
  }

  double[] y(double[] point) {
    return Arrays.copyOfRange(point, variables, tau);
  }

  double[] dual(double[] point) {
    return Arrays.copyOfRange(point, tau + 2, point.length);
  }

  /**
   * What the point lacks to be feasible: the top of the Newton system's right-hand side. The paper
   * prints it without −ϰ in the row of τ and without r + 1 in the row of θ.
   */
  double[] residual(double[] point) {
    double[] residual = Blas.scaled(-1, Blas.times(equations, point));
    residual[tau + 1] += cones.count();
    return residual;
  }

  boolean isInterior(double[] point) {
    return cones.hasInside(primal(point)) && cones.hasInside(dual(point));
  }

  /** The duality gap μ. */
  double gap(double[] point) {
    return Blas.dot(primal(point), dual(point)) / cones.count();
  }

  /** The derivative of the gap along a step. */
  double gapSlope(double[] point, double[] step) {
    return (Blas.dot(primal(point), dual(step)) + Blas.dot(primal(step), dual(point)))
        / cones.count();
  }

  /** The distance d_F of an interior point from the central path. */
  double distance(double[] point) {
    double[] scaled = cones.scale(primal(point), dual(point));
    return Math.sqrt(2) * Blas.norm(Blas.plus(scaled, -gap(point), cones.identity()));
  }

  /** Whether the point is in the neighbourhood N(γ), where d_F ≤ γμ. */
  boolean isNearPath(double[] point, double gamma) {
    return isInterior(point) && distance(point) <= gamma * gap(point);
  }
}
