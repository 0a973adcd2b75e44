package dev.qlsc.compiler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How likely a solver's ideal circuit is to succeed: the one with exact oracles and phases.
 *
 * @param amplitude computed for this instance, or else assumed
 * @param least the least that the true amplitude can be
 * @param most the most that it can be
 * @param search present if the circuit is one attempt at an unknown norm
 */
public record Success(double amplitude, double least, double most, Optional<Search> search) {
  /** Bounds on the expected work up to the first success. */
  public record Search(double attempts, double filters) {}

  static Success computed(double amplitude) {
    double bounded = Math.min(1, amplitude); // Rounding may carry it past 1.
    return new Success(bounded, bounded, bounded, Optional.empty());
  }

  static Success assumed(double amplitude, double least) {
    return new Success(amplitude, least, 1, Optional.empty());
  }

  Success with(Search bounds) {
    return new Success(amplitude, least, most, Optional.of(bounds));
  }

  /** Whether the amplitude was computed for this instance. */
  public boolean checked() {
    return least == most;
  }

  public double probability() {
    return amplitude * amplitude;
  }

  /** How far from {@link #amplitude} the ideal circuit's may be. */
  double tolerance() {
    return Math.max(amplitude - least, most - amplitude);
  }

  Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    search.ifPresent(
        bounds -> {
          facts.put("expected_searches", bounds.attempts);
          facts.put("expected_filters", bounds.filters);
          facts.put("success_amplitude_tolerance", tolerance());
        });
    facts.put("success_probability", probability());
    facts.put("success_probability_status", checked() ? "computed" : "unchecked");
    if (!checked()) {
      facts.put("success_probability_range", new FactList<>(List.of(least * least, most * most)));
    }
    return facts;
  }
}
