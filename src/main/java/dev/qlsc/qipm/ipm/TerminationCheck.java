package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.SparseVector;
import dev.qlsc.qipm.ipm.Solution.Status;
import dev.qlsc.qipm.problem.ConeProgram;
import java.util.Arrays;

/**
 * What a point of the embedding says about the program. In the limit one of τ and ϰ vanishes; at a
 * finite gap a small τ may also mean a large solution, so the certificates are checked as well.
 */
final class TerminationCheck {
  /** A certificate must exclude all points up to this many times the size of the data. */
  private static final double EXCLUDED = 1e4;

  private final Embedding embedding;
  private final ConeProgram program;
  private final double gap;
  private final double[] x;
  private final double[] y;
  private final double tau;
  private final double kappa;
  private final double[] ax;
  private final double[] atyPlusS;
  private final double cx;
  private final double by;

  TerminationCheck(Embedding embedding, double[] point) {
    this.embedding = embedding;
    program = embedding.program();
    gap = embedding.gap(point);
    int variables = program.c().length;
    x = Arrays.copyOf(point, variables);
    y = embedding.y(point);
    tau = embedding.primal(point)[variables];
    kappa = embedding.dual(point)[variables];
    SparseVector[] a = Blas.rows(program.a());
    ax = Blas.times(a, x);
    double[] s = Arrays.copyOf(embedding.dual(point), variables);
    atyPlusS = Blas.plus(s, 1, Blas.combine(a, y));
    cx = Blas.dot(program.c(), x);
    by = Blas.dot(program.b(), y);
  }

  Solution solution(int iterations, boolean stalled) {
    return unjudged(iterations)
        .judged(stalled ? Status.STALLED : status(), iterations, gap, error());
  }

  /** The point alone, for a caller that judges it in other terms. */
  Solution unjudged(int iterations) {
    return new Solution(
        Status.INCONCLUSIVE,
        Blas.scaled(1 / tau, x),
        Blas.scaled(1 / tau, y),
        gap / tau / tau,
        iterations,
        gap,
        error());
  }

  private Status status() {
    if (tau > kappa) {
      return Status.OPTIMAL;
    }
    if (showsInfeasibility()) {
      return Status.INFEASIBLE;
    }
    boolean improvingRay = -cx > EXCLUDED * size(program.c()) * Blas.norm(ax);
    return improvingRay ? statusGivenRay() : Status.INCONCLUSIVE;
  }

  /** Every feasible x has ‖x‖ ≥ bᵀy/‖Aᵀy + s‖. */
  private boolean showsInfeasibility() {
    return by > EXCLUDED * size(program.b()) * Blas.norm(atyPlusS);
  }

  /** A ray proves unboundedness only with a feasible point to start from, so look for one. */
  private Status statusGivenRay() {
    double[] bounded = Arrays.copyOf(embedding.cones().identity(), x.length);
    Embedding feasibility =
        new Embedding(new ConeProgram(program.a(), program.b(), bounded, program.cones()));
    return CentralPath.point(feasibility, gap)
        .map(point -> new TerminationCheck(feasibility, point))
        .filter(verdict -> verdict.tau > verdict.kappa || verdict.showsInfeasibility())
        .map(verdict -> verdict.tau > verdict.kappa ? Status.UNBOUNDED : Status.INFEASIBLE)
        .orElse(Status.INCONCLUSIVE);
  }

  private double error() {
    double primal = Blas.norm(Blas.plus(ax, -tau, program.b())) / size(program.b());
    double dual = Blas.norm(Blas.plus(atyPlusS, -tau, program.c())) / size(program.c());
    return Math.max(Math.max(primal, dual) / tau, Math.abs(cx - by) / (tau + Math.abs(cx)));
  }

  private static double size(double[] data) {
    return 1 + Blas.norm(data);
  }
}
