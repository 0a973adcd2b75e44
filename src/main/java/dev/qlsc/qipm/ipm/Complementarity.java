package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.Vectors;

/**
 * The lower rows of the Newton system, E·Δx + F·Δs = νe − x′∘s′, where x′ = T·x and s′ = T⁻¹·s, E =
 * Arw(s′)·T and F = Arw(x′)·T⁻¹. Here ν is the target gap, T the scaling that the {@link Direction}
 * chooses, and Arw(u)·v = u∘v. arXiv:2211.12489, appendix on alternative search directions.
 */
final class Complementarity {
  private final Cones cones;
  private final boolean unscaled;
  private final double[] w;
  private final double[] wInverse;
  private final double[] x;
  private final double[] s;

  Complementarity(Cones cones, Direction direction, double[] primal, double[] dual) {
    this.cones = cones;
    unscaled = direction == Direction.AHO;
    w =
        switch (direction) {
          case AHO -> cones.identity();
          case NT -> cones.scalingPoint(primal, dual);
          case HKM -> dual;
        };
    wInverse = cones.divide(cones.identity(), w);
    x = scale(w, primal);
    s = scale(wInverse, dual);
  }

  double[] rhs(double targetGap) {
    return Vectors.plus(Vectors.scaled(targetGap, cones.identity()), -1, cones.product(x, s));
  }

  double[] timesE(double[] v) {
    return cones.product(s, scale(w, v));
  }

  double[] timesETransposed(double[] v) {
    return scale(w, cones.product(s, v));
  }

  double[] timesF(double[] v) {
    return cones.product(x, scale(wInverse, v));
  }

  double[] timesFTransposed(double[] v) {
    return scale(wInverse, cones.product(x, v));
  }

  double[] solveF(double[] v) {
    return scale(w, cones.divide(v, x));
  }

  double[] solveFTransposed(double[] v) {
    return cones.divide(scale(w, v), x);
  }

  private double[] scale(double[] by, double[] v) {
    return unscaled ? v : cones.scale(by, v);
  }
}
