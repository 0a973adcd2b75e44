package dev.qlsc.generate.solver;

import java.util.Optional;

/**
 * The number of steps Q of a walk, with the signed amplitude that it gives the solution.
 *
 * @param checked whether the amplitude comes from following the walk, or is assumed to be ±1/√2
 * @param basis how Q was chosen, in words for the report
 */
public record WalkLength(long steps, double amplitude, boolean checked, String basis) {
  /** A stated limit on {@link WalkModel#work} for one compilation: several seconds. */
  private static final double WORK_LIMIT = 2e9;

  private static final double WANTED_OVERLAP = Math.sqrt(0.5);

  /** Q/κ in arXiv:2211.12489: the constant 2305, over the error that leaves an overlap of 1/√2. */
  public static final double PAPER_RATIO = 1.31 * 2305;

  /** Q/κ where the walk cannot be followed; see arXiv:2312.07690 for measured constants. */
  private static final double FALLBACK_RATIO = 8;

  /** No calibrated walk is shorter. */
  public static long shortest(double kappa) {
    return even(kappa);
  }

  /** The first of κ, 2κ, 4κ, … that gives an overlap of 1/√2. */
  public static WalkLength calibrated(Optional<WalkModel> model, double kappa) {
    long steps = shortest(kappa);
    double work = 0;
    while (model.isPresent() && (work += model.get().work(steps)) <= WORK_LIMIT) {
      double amplitude = model.get().amplitude(steps);
      if (Math.abs(amplitude) >= WANTED_OVERLAP) {
        return new WalkLength(
            steps, amplitude, true, "calibrated by following the walk classically");
      }
      steps *= 2;
    }
    return unchecked(
        Math.max(steps, even(FALLBACK_RATIO * kappa)),
        "at least 8 kappa, as the walk is too long to follow");
  }

  public static WalkLength ofPaper(Optional<WalkModel> model, double kappa) {
    return given(model, even(PAPER_RATIO * kappa), "the bound of arXiv:2211.12489");
  }

  public static WalkLength given(Optional<WalkModel> model, long steps, String basis) {
    return model
        .filter(walk -> walk.work(steps) <= WORK_LIMIT)
        .map(walk -> new WalkLength(steps, walk.amplitude(steps), true, basis))
        .orElse(unchecked(steps, basis));
  }

  /** Every two steps give the solution a factor −1. */
  private static WalkLength unchecked(long steps, String basis) {
    return new WalkLength(steps, steps % 4 == 0 ? WANTED_OVERLAP : -WANTED_OVERLAP, false, basis);
  }

  /** An odd number of steps leaves nothing in the block. */
  private static long even(double steps) {
    return 2 * (long) Math.ceil(steps / 2);
  }
}
