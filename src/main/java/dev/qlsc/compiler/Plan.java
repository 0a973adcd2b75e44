package dev.qlsc.compiler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What was chosen for a circuit and on what grounds, and the oracle calls that follow.
 *
 * @param normGuess the shortcut solver's guess of ‖x‖
 * @param plainBudget whether the shortcut solver adds up the errors of all its queries
 * @param steps of the walk
 * @param degree of all filters together
 * @param queries of U_G and its inverse
 * @param preparations of h, and their inverses
 * @param classical what the circuit and its report took from solving the instance classically
 */
public record Plan(
    OptionalDouble normGuess,
    boolean plainBudget,
    long steps,
    long degree,
    long queries,
    long preparations,
    List<ClassicalFact> classical) {
  static final Plan NONE = querying(0);

  static Plan querying(long queries) {
    return new Plan(OptionalDouble.empty(), false, 0, 0, queries, 0, List.of());
  }

  /** Each U[s] queries G twice and h four times. */
  static Plan adiabatic(long steps, long degree) {
    return new Plan(
        OptionalDouble.empty(),
        false,
        steps,
        degree,
        2 * (steps + degree),
        4 * (steps + degree),
        List.of());
  }

  static Plan shortcut(double normGuess, long degree, boolean plainBudget) {
    return new Plan(
        OptionalDouble.of(normGuess), plainBudget, 0, degree, degree, degree, List.of());
  }

  Plan taking(List<ClassicalFact> facts) {
    return new Plan(
        normGuess, plainBudget, steps, degree, queries, preparations, List.copyOf(facts));
  }

  /** A solver reports every count, and a part of one only those that it has. */
  Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    if (normGuess.isPresent()) {
      facts.put("norm_guess", normGuess.getAsDouble());
      facts.put("plain_budget", plainBudget);
    }
    facts.put("steps", steps);
    facts.put("degree", degree);
    facts.put("queries", queries);
    facts.put("preparations", preparations);
    facts.values().removeIf(count -> normGuess.isEmpty() && count.equals(0L));
    facts.put("classical", ClassicalFact.names(classical));
    return facts;
  }
}
