package dev.qlsc.generate.adiabatic;

/** The adiabatic schedule f(s) for a condition number, which slows down where the gap closes. */
public record Schedule(double kappa) {
  /** The f of arXiv:2211.12489 with the factor √κ − 1 cancelled, so that κ = 1 gives f(s) = s. */
  public double f(double s) {
    double root = Math.sqrt(kappa);
    double u = 1 + s * (root - 1);
    return s == 1 ? 1 : kappa * s * (u + 1) / ((root + 1) * u * u);
  }

  /** θ = 2·arctan((1−f)/f), the angle of the rotation R(s). */
  public double angle(double s) {
    double f = f(s);
    return 2 * StrictMath.atan2(1 - f, f);
  }

  /** The point s of each step of a walk: it rises, and ends at 1. */
  public static double point(long step, long steps) {
    return (double) (step + 1) / steps;
  }
}
