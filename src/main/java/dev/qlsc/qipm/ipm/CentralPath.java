package dev.qlsc.qipm.ipm;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
import dev.qlsc.linear.LinearSystem;
import dev.qlsc.qipm.problem.ConeProgram;
import java.util.Optional;

/** Finds points of the central path classically, in some dozens of long steps. */
public final class CentralPath {
  private static final int MAX_STEPS = 1000;
  private static final int POLISHING_STEPS = 6;

  /** The next target, as a share of the last, once a point is within d_F ≤ CENTRED·μ. */
  private static final double STRIDE = 0.2;

  private static final double CENTRED = 0.25;

  /** The least share of the way to the cones' boundary that a step leaves. */
  private static final double MARGIN = 0.2;

  private CentralPath() {}

  /**
   * The system that the paper's method solves at the central point of this gap.
   *
   * @throws InputException if double precision does not reach that point
   */
  public static NewtonSystem newtonSystem(ConeProgram program, double gap) {
    IpmOptions.requireGap(gap);
    Embedding embedding = new Embedding(program);
    Iterate point =
        point(embedding, gap)
            .orElseThrow(
                () ->
                    new InputException(
                        "rounding errors hide the central path before the gap "
                            + Labels.ofValue(gap)
                            + "; give a larger --gap"));
    NewtonMatrix g = new NewtonMatrix(new Reduction(embedding, point), Direction.AHO, point);
    double target = InteriorPoint.sigma(program.cones().length) * embedding.gap(point);
    LinearSystem raw = LinearSystem.of(g.matrix(), g.rhs(target));
    return new NewtonSystem(
        raw,
        raw.withNormalizedRows(),
        gap,
        ConditionNumber.raw(g),
        ConditionNumber.withNormalizedRows(g));
  }

  static Optional<Iterate> point(Embedding embedding, double gap) {
    Iterate point = embedding.start();
    Reduction reduction = new Reduction(embedding, point);
    double target = 1;
    int polished = 0;
    for (int i = 0; i < MAX_STEPS; i++) {
      if (embedding.isNearPath(point, CENTRED)
          && Math.abs(embedding.gap(point) / target - 1) < 0.01) {
        if (target == gap && polished++ == POLISHING_STEPS) {
          return Optional.of(point);
        }
        target = Math.max(gap, STRIDE * target);
      }
      reduction = reduction.at(point);
      // NT is defined far from the path as well; AHO converges quadratically near it.
      NewtonMatrix g =
          new NewtonMatrix(reduction, polished > 0 ? Direction.AHO : Direction.NT, point);
      Iterate step = embedding.split(g.solve(g.rhs(target)));
      double length = 1;
      while (!embedding.isInterior(point.plus(length / (1 - MARGIN), step))) {
        length *= 0.8;
        if (length < 1e-9) {
          return Optional.empty();
        }
      }
      point = point.plus(length, step);
    }
    return Optional.empty();
  }
}
