package dev.qlsc.linear;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A system solved with sparse LU factors, and its 1/σ_min² found as the largest eigenvalue of
 * G⁻¹G⁻ᵀ. It runs on one thread.
 *
 * @param solution a positive multiple of G⁻¹h
 */
record SparseAnalysis(Conditioning conditioning, double[] solution) {
  /** The relative error allowed in each solve of the iteration. */
  private static final double ACCURATE = 1e-11;

  /** The iteration may read this many entries, a few seconds' worth, or take the least steps. */
  private static final double WORK = 2e9;

  private static final int LEAST_STEPS = 200;

  /** What a step does with each entry of its vectors, in the same unit. */
  private static final int WORK_PER_ROW = 30;

  /**
   * Empty if the factors pass their limits, or are too inexact to refine.
   *
   * @throws dev.qlsc.common.InputException if the matrix is singular
   */
  static Optional<SparseAnalysis> of(Matrix matrix, double[] rhs) {
    Matrix g = matrix.nearOne();
    return SparseElimination.factor(g).flatMap(lu -> of(g, lu, Vectors.nearOne(rhs)));
  }

  private static Optional<SparseAnalysis> of(Matrix g, SparseLu lu, double[] h) {
    double norm = g.frobeniusNorm();
    double[] probe = Lanczos.start(h.length);
    // One step of inverse iteration gives a vector that a singular G all but annihilates.
    double[] weak = lu.solve(unit(lu.solveTransposed(probe)));
    requireRegular(Vectors.norm(g.times(unit(weak))) / norm);

    Refinement forwards = new Refinement(g, lu::solve);
    Refinement backwards = new Refinement(g.transposed(), lu::solveTransposed);
    double[] x = forwards.solve(h);
    if (!(forwards.error(x, h) <= ACCURATE)) {
      return Optional.empty();
    }
    Optional<UnaryOperator<double[]>> inverse = forwards.within(ACCURATE, probe);
    Optional<UnaryOperator<double[]>> transposed = backwards.within(ACCURATE, probe);
    if (inverse.isEmpty() || transposed.isEmpty()) {
      return Optional.empty();
    }
    double stepWork = 2.0 * lu.size() + (double) WORK_PER_ROW * h.length;
    // About one step for each row resolves any cluster, and costs less than the dense SVD would.
    int perRow = h.length <= LinearSystem.MAX_DENSE_ORDER ? 3 * h.length : 0;
    Lanczos.Eigenvalue largest =
        Lanczos.largest(
            v -> inverse.get().apply(transposed.get().apply(v)),
            h.length,
            (int) Math.max(LEAST_STEPS + perRow, WORK / stepWork));
    double least = Math.max(1, norm * Math.sqrt(largest.least()));
    double most = Math.max(1, norm * Math.sqrt(largest.most()));
    requireRegular(1 / least);
    double solutionNorm = Math.max(1, Math.min(most, norm * Vectors.norm(x) / Vectors.norm(h)));
    return Optional.of(new SparseAnalysis(new Conditioning(most, least, solutionNorm), x));
  }

  private static double[] unit(double[] solved) {
    if (!Double.isFinite(Vectors.norm(solved))) {
      throw LinearSystem.singular("its inverse overflows double precision");
    }
    return Vectors.normalized(solved);
  }

  /** Takes an upper bound on σ_min/‖G‖_F. */
  private static void requireRegular(double bound) {
    if (bound < Spectrum.SINGULAR_BELOW) {
      throw LinearSystem.singular(
          String.format(
              Locale.ROOT,
              "its smallest singular value is at most %.1e of the Frobenius norm, and below %.0e"
                  + " counts as zero",
              bound,
              Spectrum.SINGULAR_BELOW));
    }
  }
}
