package dev.qlsc.report;

import dev.qlsc.compiler.Summary;
import dev.qlsc.count.CallCost;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.published.Baseline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the page of a circuit's costs shows: the JSON report, diagrams, and published formulas. */
final class CostPageData {

  private CostPageData() {}

  static Map<String, Object> of(Summary summary) {
    DefinitionTable definitions = new DefinitionTable(summary.costs());
    Map<String, Object> data = CostJson.of(summary);
    data.remove("subcircuits");
    data.put("facts", List.copyOf(Json.of(summary.facts()).keySet()));
    data.put(
        "definitions",
        definitions.all().stream().map(one -> definition(one, definitions)).toList());
    data.put("tree", node(summary.costs().tree(), definitions));
    summary
        .system()
        .flatMap(Baseline::of)
        .ifPresent(baseline -> data.put("formula", formula(baseline)));
    return data;
  }

  private static Map<String, Object> definition(Subcircuit circuit, DefinitionTable definitions) {
    Map<String, Object> json = definitions.row(circuit);
    Diagram.of(circuit, definitions::index).ifPresent(diagram -> json.put("diagram", diagram));
    return json;
  }

  private static Map<String, Object> node(CallCost node, DefinitionTable definitions) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("definition", definitions.index(node.circuit()));
    json.put("calls", node.totalCalls());
    json.put("count", node.totalTCount());
    json.put("path", node.criticalTCount());
    json.put("children", node.children().stream().map(child -> node(child, definitions)).toList());
    return json;
  }

  private static Map<String, Object> formula(Baseline baseline) {
    Map<String, Object> json = Json.of(baseline.resources());
    json.put("source", baseline.source());
    return json;
  }
}
