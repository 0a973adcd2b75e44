package dev.qlsc.generate.solver;

import java.util.Optional;

/**
 * How likely a solver's ideal circuit is to succeed: the one with exact oracles and phases.
 *
 * @param amplitude computed for this instance, or else estimated or assumed
 * @param least the least that the true amplitude can be
 * @param most the most that it can be
 * @param status how the amplitude was found
 * @param search present if the circuit is one attempt at an unknown norm
 */
public record Success(
    double amplitude, double least, double most, Status status, Optional<Search> search) {
  /** How much is known of the amplitude. */
  public enum Status {
    COMPUTED,
    /** Its range is narrow, and follows from the solution's true norm. */
    BOUNDED,
    /** It rests on an assumption. */
    UNCHECKED
  }

  /**
   * Bounds on the expected work up to the first success.
   *
   * @param filter the name of the subcircuit that runs only after a search that succeeded
   */
  public record Search(double attempts, double filters, String filter) {}

  public static Success computed(double amplitude) {
    double bounded = Math.min(1, amplitude); // Rounding may carry it past 1.
    return new Success(bounded, bounded, bounded, Status.COMPUTED, Optional.empty());
  }

  public static Success assumed(double amplitude, double least) {
    return new Success(amplitude, least, 1, Status.UNCHECKED, Optional.empty());
  }

  public static Success bounded(double amplitude, double least, double most) {
    return new Success(amplitude, least, Math.min(1, most), Status.BOUNDED, Optional.empty());
  }

  public Success with(Search bounds) {
    return new Success(amplitude, least, most, status, Optional.of(bounds));
  }

  /** Whether the amplitude was computed for this instance. */
  public boolean checked() {
    return status == Status.COMPUTED;
  }

  public double probability() {
    return amplitude * amplitude;
  }

  /** How far from {@link #amplitude} the ideal circuit's may be. */
  public double tolerance() {
    return Math.max(amplitude - least, most - amplitude);
  }
}
