package dev.qlsc.published;

/**
 * What an interior point run asks of its linear solver.
 *
 * @param order of the Newton system
 * @param xi the precision to which each solution is read out
 * @param samples the runs of each of the two tomography circuits in one iteration
 */
public record Workload(
    int order, int cones, double gap, double kappa, double xi, long samples, long iterations) {
  /** Tomography takes 0.9 ξ, and six other errors share the rest, each counted 1.58 times. */
  public double errorTerm() {
    return 0.1 * xi / 6 / 1.58;
  }

  /** The error left to the solver: five of those six terms. */
  public double solverEpsilon() {
    return 5 * errorTerm();
  }
}
