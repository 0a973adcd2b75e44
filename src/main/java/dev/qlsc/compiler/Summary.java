package dev.qlsc.compiler;

import dev.qlsc.count.CallCost;
import dev.qlsc.count.Costs;
import dev.qlsc.generate.solver.ShortcutSolver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Everything that a report says about a compiled circuit.
 *
 * @param facts the choices and figures besides the costs, under their JSON keys, in order
 * @param blueprint absent for a circuit that came from a file
 * @param notes assumptions, and where figures come from
 * @param warnings reasons to doubt the result
 * @param passes what each pass did, in order; empty without the optimiser
 */
public record Summary(
    Map<String, Object> facts,
    Optional<Blueprint> blueprint,
    List<ErrorBudget.Line> budget,
    Costs costs,
    List<String> notes,
    List<String> warnings,
    List<PassReport> passes) {
  /** The chance that one run of a solver succeeds. */
  public double successProbability() {
    return success().probability();
  }

  private Success success() {
    return blueprint.flatMap(Blueprint::success).orElseThrow();
  }

  /** A solver's expected T-count up to its first success. */
  public double tCountPerSuccess() {
    return perSuccess(node -> node.totalTCount().doubleValue());
  }

  public double tDepthPerSuccess() {
    return perSuccess(CallCost::criticalTCount);
  }

  /** With an unknown norm, the final filter runs only after a search that succeeded. */
  private double perSuccess(ToDoubleFunction<CallCost> cost) {
    double whole = cost.applyAsDouble(costs.tree());
    if (success().search().isEmpty()) {
      return whole / successProbability();
    }
    double filter =
        costs.tree().children().stream()
            .filter(node -> node.name().endsWith(ShortcutSolver.FINAL_FILTER))
            .mapToDouble(cost)
            .sum();
    Success.Search search = success().search().get();
    return (whole - filter) * search.attempts() + filter * search.filters();
  }

  /** Whether this reports on a solver, and nothing built around one. */
  public boolean isSolver() {
    return blueprint.filter(built -> built.circuit() == CircuitKind.SOLVER).isPresent();
  }
}
