package dev.qlsc.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The singular values and right singular vectors of B = (I − hhᵀ)·diag(σ), whose kernel is the
 * solution of diag(σ)·x = h. The solvers apply their polynomials to these.
 *
 * <p>BᵀB is diag(σ²) less a matrix of rank one, so it takes quadratic time. Between each two
 * neighbouring σ_i² with h_i ≠ 0 lies one root λ of Σ h_i²/(σ_i² − λ). Those roots and 0 are
 * eigenvalues, with the vectors σ_i·h_i/(σ_i² − λ). On what is orthogonal to these, BᵀB = diag(σ²).
 */
public final class KernelSpectrum {
  /** A smaller part of h changes nothing that a double shows, and its square might underflow. */
  private static final double NEGLIGIBLE = 1e-30;

  /** λ = origin² + offset, which keeps its distance from a nearby σ_i² accurate. */
  private record Root(double origin, double offset) {
    double below(double sigma) {
      return (sigma - origin) * (sigma + origin) - offset;
    }
  }

  private final double[] sigma;
  private final double[] rhs;
  private final List<Root> roots = new ArrayList<>(List.of(new Root(0, 0)));

  /**
   * @param sigma positive, in any order
   * @param rhs of any length but 0
   */
  public KernelSpectrum(double[] sigma, double[] rhs) {
    this.sigma = sigma.clone();
    this.rhs =
        Arrays.stream(Vectors.normalized(rhs)).map(h -> Math.abs(h) < NEGLIGIBLE ? 0 : h).toArray();
    double[] poles =
        IntStream.range(0, sigma.length)
            .filter(i -> this.rhs[i] != 0)
            .mapToDouble(i -> sigma[i])
            .sorted()
            .distinct()
            .toArray();
    for (int i = 1; i < poles.length; i++) {
      roots.add(rootBetween(poles[i - 1], poles[i]));
    }
  }

  /** f(√(BᵀB))·v. */
  public double[] apply(DoubleUnaryOperator f, double[] v) {
    double[] result = new double[v.length];
    double[] rest = v.clone();
    double[] direction = new double[v.length];
    for (Root root : roots) {
      Arrays.setAll(direction, i -> rhs[i] == 0 ? 0 : sigma[i] * rhs[i] / root.below(sigma[i]));
      double[] unit = Vectors.normalized(direction);
      double overlap = IntStream.range(0, v.length).mapToDouble(i -> unit[i] * v[i]).sum();
      double value = f.applyAsDouble(Math.sqrt(root.origin * root.origin + root.offset));
      for (int i = 0; i < v.length; i++) {
        result[i] += value * overlap * unit[i];
        rest[i] -= overlap * unit[i];
      }
    }
    Arrays.setAll(result, i -> result[i] + f.applyAsDouble(sigma[i]) * rest[i]);
    return result;
  }

  /** Bisects the bits of the offset from the nearer pole, as that may have any magnitude. */
  private Root rootBetween(double lower, double upper) {
    double half = (upper - lower) * (upper + lower) / 2;
    double side = secular(new Root(lower, half)) > 0 ? 1 : -1;
    double origin = side > 0 ? lower : upper;
    long near = 0;
    long far = Double.doubleToLongBits(half);
    while (far - near > 1) {
      long middle = near + far >>> 1;
      if (side * secular(new Root(origin, side * Double.longBitsToDouble(middle))) > 0) {
        far = middle;
      } else {
        near = middle;
      }
    }
    return new Root(origin, side * Double.longBitsToDouble(far));
  }

  /** Σ h_i²/(σ_i² − λ), which rises from −∞ to ∞ between two poles. */
  private double secular(Root at) {
    double sum = 0;
    for (int i = 0; i < sigma.length; i++) {
      sum += rhs[i] == 0 ? 0 : rhs[i] * rhs[i] / at.below(sigma[i]);
    }
    return sum;
  }
}
