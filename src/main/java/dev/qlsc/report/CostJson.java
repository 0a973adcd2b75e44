package dev.qlsc.report;

import dev.qlsc.compiler.PassReport;
import dev.qlsc.compiler.Summary;
import dev.qlsc.count.CallCost;
import dev.qlsc.count.Costs;
import dev.qlsc.count.Figure;
import dev.qlsc.generate.solver.ErrorBudget;
import dev.qlsc.passes.optimize.Tally;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The JSON report of a circuit's costs. docs/reference/reports.md lists the keys. */
public final class CostJson {
  private CostJson() {}

  public static Map<String, Object> of(Summary summary) {
    Costs costs = summary.costs();
    Map<String, Object> json = Json.report();
    json.putAll(Json.of(summary.facts()));
    json.put("qubits", costs.qubits());
    Map<String, Object> status = new LinkedHashMap<>();
    BiConsumer<String, Figure> put =
        (key, figure) -> {
          json.put(key, figure.value());
          status.put(key, figure.status());
          if (!figure.exact()) {
            json.put(key + "_range", List.of(figure.low(), figure.high()));
          }
        };
    put.accept("t_count", costs.tCount());
    put.accept("t_depth", costs.tDepth());
    json.put("status", status);
    if (summary.isSolver()) {
      json.put("t_count_per_success", summary.tCountPerSuccess());
      json.put("t_depth_per_success", summary.tDepthPerSuccess());
    }
    json.put("gates", costs.gates());
    if (!summary.budget().isEmpty()) {
      json.put("error_budget", bySource(summary, ErrorBudget.Line::share));
      json.put("error_uses", bySource(summary, ErrorBudget.Line::uses));
      json.put("error_per_use", bySource(summary, ErrorBudget.Line::tolerance));
    }
    json.put("passes", summary.passes().stream().map(CostJson::pass).toList());
    json.put("notes", summary.notes());
    json.put("warnings", summary.warnings());
    json.put("subcircuits", List.of(subcircuit(costs.tree(), costs)));
    return json;
  }

  private static Map<String, Object> bySource(
      Summary summary, Function<ErrorBudget.Line, Object> value) {
    Map<String, Object> json = new LinkedHashMap<>();
    summary
        .budget()
        .forEach(
            line -> json.put(line.source().name().toLowerCase(Locale.ROOT), value.apply(line)));
    return json;
  }

  private static Map<String, Object> pass(PassReport pass) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", pass.name());
    json.put("before", tally(pass.before()));
    json.put("after", tally(pass.after()));
    return json;
  }

  private static Map<String, Object> tally(Tally tally) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("t_count", tally.tCount());
    json.put("rotations", tally.rotations());
    json.put("gates", tally.gates());
    return json;
  }

  private static Map<String, Object> subcircuit(CallCost node, Costs whole) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", node.name());
    json.put("calls", node.calls());
    json.put("total_calls", node.totalCalls());
    json.put("qubits", node.qubits());
    json.put("t_count", node.tCount());
    json.put("t_depth", node.tDepth());
    json.put("varies", node.varies());
    json.put("t_count_share", whole.tCountShare(node));
    json.put("critical_path_share", whole.criticalPathShare(node));
    json.put("children", node.children().stream().map(child -> subcircuit(child, whole)).toList());
    return json;
  }
}
