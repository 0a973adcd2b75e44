package dev.qlsc.compiler;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The lengths that were chosen for a circuit, and the oracle calls that follow from them.
 *
 * @param normGuess the shortcut solver's guess of ‖x‖
 * @param steps of the walk
 * @param degree of all filters together
 * @param queries of U_G and its inverse
 * @param preparations of h, and their inverses
 */
public record Plan(
    OptionalDouble normGuess, long steps, long degree, long queries, long preparations) {
  static final Plan NONE = querying(0);

  static Plan querying(long queries) {
    return new Plan(OptionalDouble.empty(), 0, 0, queries, 0);
  }

  /** Each U[s] queries G twice and h four times. */
  static Plan adiabatic(long steps, long degree) {
    return new Plan(
        OptionalDouble.empty(), steps, degree, 2 * (steps + degree), 4 * (steps + degree));
  }

  static Plan shortcut(double normGuess, long degree) {
    return new Plan(OptionalDouble.of(normGuess), 0, degree, degree, degree);
  }

  /** A solver reports every count, and a part of one only those that it has. */
  Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    normGuess.ifPresent(guess -> facts.put("norm_guess", guess));
    facts.put("steps", steps);
    facts.put("degree", degree);
    facts.put("queries", queries);
    facts.put("preparations", preparations);
    facts.values().removeIf(count -> normGuess.isEmpty() && count.equals(0L));
    return facts;
  }
}
