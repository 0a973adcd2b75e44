package dev.qlsc.generate.adiabatic;

import dev.qlsc.common.Progress;
import dev.qlsc.linear.KernelSpectrum;
import dev.qlsc.linear.Spectrum;
import dev.qlsc.linear.Vectors;
import dev.qlsc.qsp.EigenstateFilter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Follows the ideal walk classically, at O(L) a step, to find how much of it ends in the solution.
 *
 * <p>In the singular-vector bases of G, U_G is a 2×2 reflection for each singular value. Moving
 * both U_Qh of U[s] into the neighbouring W removes a3: W then reflects about the block with h left
 * out after odd steps, and about the whole block after even ones. As a4 just alternates, eight
 * amplitudes remain for each singular value: a2, a1, and inside or outside the block of U_G.
 */
public final class WalkModel {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  /** What a walk leaves inside the block at a1 = 1, which is all that can end in a success. */
  public final class Arrival {
    /** On the right singular vectors. */
    private final double[] state;

    private Arrival(double[] state) {
      this.state = state;
    }

    /** The signed amplitude of the solution. */
    public double amplitude() {
      double amplitude = 0;
      for (int i = 0; i < sigma.length; i++) {
        amplitude += state[i] * rhs[i] / sigma[i] / solutionNorm;
      }
      return amplitude;
    }

    /** The amplitude of success: the solution, and what the filter leaves of the rest. */
    public double filtered(EigenstateFilter polynomial) {
      return Vectors.norm(
          new KernelSpectrum(sigma, rhs).apply(x -> polynomial.value(ROOT_HALF * x), state));
    }
  }

  private final Schedule schedule;
  private final Progress progress;
  private final double[] sigma;
  private final double[] complement;
  private final double[] rhs;
  private final double solutionNorm;

  public WalkModel(Spectrum spectrum, Schedule schedule, Progress progress) {
    this.progress = progress;
    this.schedule = schedule;
    sigma = spectrum.singularValues();
    complement = Arrays.stream(sigma).map(s -> Math.sqrt(Math.max(0, 1 - s * s))).toArray();
    rhs = spectrum.rhsComponents();
    solutionNorm = spectrum.solutionNorm();
  }

  int order() {
    return sigma.length;
  }

  /** Takes an even number of steps. */
  Arrival follow(long steps) {
    // Indexed by 2·a2 + a1, then by singular value.
    double[][] inside = new double[4][sigma.length];
    double[][] outside = new double[4][sigma.length];
    inside[0] = rhs.clone();
    try (Progress.Task shown = progress.start("following the walk", steps)) {
      for (long step = 0; step < steps; step++) {
        double f = schedule.f(Schedule.point(step, steps));
        double norm = Math.sqrt(f * f + (1 - f) * (1 - f));
        if (step % 2 == 0) {
          step(inside, outside, (1 - f) / norm, f / norm, ROOT_HALF, ROOT_HALF);
          reflectAboutRhs(inside[0]);
        } else {
          step(inside, outside, ROOT_HALF, ROOT_HALF, (1 - f) / norm, f / norm);
          shown.advance(2);
        }
      }
    }
    return new Arrival(inside[1]);
  }

  /** [[p, q], [q, −p]] on a2; V_G; [[r, s], [s, −r]] on a2; then W. */
  private void step(double[][] inside, double[][] outside, double p, double q, double r, double s) {
    // Where a2 is 0, V_G is Z on a1, and its sign goes into this mixing.
    for (double[][] part : List.of(inside, outside)) {
      mix(part[0], part[2], p, q, q, -p);
      mix(part[1], part[3], -p, -q, q, -p);
    }
    // Where a2 is 1, it queries U_G and flips a1.
    query(inside[2], outside[2]);
    query(inside[3], outside[3]);
    Collections.swap(Arrays.asList(inside), 2, 3);
    Collections.swap(Arrays.asList(outside), 2, 3);
    // W negates all but the inside at a2 = 0.
    for (int a1 = 0; a1 < 2; a1++) {
      mix(inside[a1], inside[2 + a1], r, s, -s, r);
      mix(outside[a1], outside[2 + a1], -r, -s, -s, r);
    }
  }

  /** Applies [[a, b], [c, d]]. The loops are kept this small so that the JIT vectorises them. */
  private static void mix(double[] upper, double[] lower, double a, double b, double c, double d) {
    for (int i = 0; i < upper.length; i++) {
      double x = upper[i];
      double y = lower[i];
      upper[i] = a * x + b * y;
      lower[i] = c * x + d * y;
    }
  }

  private void query(double[] inside, double[] outside) {
    for (int i = 0; i < inside.length; i++) {
      double x = inside[i];
      double y = outside[i];
      inside[i] = sigma[i] * x + complement[i] * y;
      outside[i] = complement[i] * x - sigma[i] * y;
    }
  }

  private void reflectAboutRhs(double[] amplitudes) {
    double overlap = 0;
    for (int i = 0; i < rhs.length; i++) {
      overlap += rhs[i] * amplitudes[i];
    }
    for (int i = 0; i < rhs.length; i++) {
      amplitudes[i] -= 2 * overlap * rhs[i];
    }
  }
}
