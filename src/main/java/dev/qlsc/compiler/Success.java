package dev.qlsc.compiler;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How likely a solver's ideal circuit is to succeed.
 *
 * @param checked whether the amplitude was computed for this instance, or only assumed
 * @param search present if the circuit is one attempt at an unknown norm
 */
public record Success(double amplitude, boolean checked, Optional<Search> search) {
  /**
   * Bounds on the expected work up to the first success.
   *
   * @param tolerance how far the coarse reflection may move the amplitude
   */
  public record Search(double attempts, double filters, double tolerance) {}

  static Success of(double amplitude, boolean checked) {
    return new Success(Math.abs(amplitude), checked, Optional.empty());
  }

  public double probability() {
    return amplitude * amplitude;
  }

  /** How far from {@link #amplitude} the ideal circuit's may be. */
  double tolerance() {
    return search.map(Search::tolerance).orElse(0.0);
  }

  Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    search.ifPresent(
        bounds -> {
          facts.put("expected_searches", bounds.attempts);
          facts.put("expected_filters", bounds.filters);
          facts.put("success_amplitude_tolerance", bounds.tolerance);
        });
    facts.put("success_probability", probability());
    facts.put("success_probability_status", checked ? "computed" : "unchecked");
    return facts;
  }
}
