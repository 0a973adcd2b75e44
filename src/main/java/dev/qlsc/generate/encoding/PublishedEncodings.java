package dev.qlsc.generate.encoding;

import dev.qlsc.common.Resources;

/**
 * The published costs of block-encoding a dense matrix of order N = 2^n to error ε: Clader et al.,
 * arXiv:2206.03505, section IV. They are the baseline for our counts, and never stand in for them.
 */
public record PublishedEncodings(int n, double epsilon) {
  public Resources preRotated() {
    double order = order();
    double r = Math.ceil(3 * log2(n / epsilon) + 6);
    return Resources.of(
        4 * order * order - 3 * order + 2 * n - 1,
        (4 * r + 32) * order * order - 24 * order - 4 * r - 32 * n - 8,
        10 * n + 8 * r - 4);
  }

  public Resources selectSwap(int lambda) {
    double order = order();
    double t = angleBits();
    double rows = Math.scalb(1.0, lambda);
    double pages = order / rows;
    return Resources.of(
        (t + 1) * order * rows - t * rows + 3 * n - lambda + 1,
        8 * (t + 1) * (order * rows + order)
            - 8 * t * rows
            + 8 * pages
            + rotations()
            - 16 * t * n
            - 8 * t
            - 24,
        8 * pages + rotations() + 16 * n + 8 * lambda - 8);
  }

  /** Holds for λ ≥ 1. */
  public Resources bucketBrigade(int lambda) {
    double order = order();
    double t = angleBits();
    double rows = Math.scalb(1.0, lambda);
    double pages = order / rows;
    double routing =
        32 * (t + 1) * order * order
            - 16 * (t + 1) * order * pages
            + (16 * t - 16 * lambda - 24) * pages;
    return Resources.of(
        (2 * t + 2) * order * rows - (2 * t - 1) * rows + 3 * n - 2,
        routing - (16 * t - 48) * order + rotations() - 16 * t * n - 16 * t - 24,
        (96 * lambda - 72) * pages + rotations() + 16 * n - 8);
  }

  private double order() {
    return Math.scalb(1.0, n);
  }

  private double angleBits() {
    return Math.ceil(log2(Math.PI * n / epsilon) + 1);
  }

  /** The T gates of all rotations at fixed precision, which run one after another. */
  private double rotations() {
    return 4 * angleBits() * n * Math.ceil(3 * log2(n / epsilon) + 9);
  }

  public static double log2(double x) {
    return StrictMath.log(x) / StrictMath.log(2);
  }
}
