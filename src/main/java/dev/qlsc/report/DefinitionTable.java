package dev.qlsc.report;

import dev.qlsc.count.CallCost;
import dev.qlsc.count.Costs;
import dev.qlsc.ir.CallGraph;
import dev.qlsc.ir.Subcircuit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The distinct subcircuits of a call tree, each with its costs summed over all its places. */
final class DefinitionTable {
  private static final List<String> COLUMNS =
      List.of(
          "name",
          "total_calls",
          "qubits",
          "t_count",
          "t_depth",
          "varies",
          "total_t_count",
          "t_count_share",
          "critical_path_share",
          "status");

  private final Costs costs;
  private final CallGraph graph;
  private final Map<Subcircuit, List<CallCost>> places = new LinkedHashMap<>();
  private final Map<Subcircuit, Integer> indices = new HashMap<>();

  DefinitionTable(Costs costs) {
    this.costs = costs;
    this.graph = new CallGraph(costs.tree().circuit());
    collect(costs.tree());
  }

  private void collect(CallCost node) {
    indices.putIfAbsent(node.circuit(), indices.size());
    places.computeIfAbsent(node.circuit(), key -> new ArrayList<>()).add(node);
    node.children().forEach(this::collect);
  }

  /** In order of first call, starting with the whole circuit. */
  List<Subcircuit> all() {
    return List.copyOf(places.keySet());
  }

  /** The position in {@link #all}. Names need not be unique. */
  int index(Subcircuit circuit) {
    return indices.get(circuit);
  }

  /** A large tree leaves places out. The call graph still gives the calls, but not the path. */
  Map<String, Object> row(Subcircuit circuit) {
    List<CallCost> listed = places.get(circuit);
    BigInteger calls = graph.runs(circuit);
    BigInteger listedCalls =
        listed.stream().map(CallCost::totalCalls).reduce(BigInteger.ZERO, BigInteger::add);
    BigInteger listedCount =
        listed.stream().map(CallCost::totalTCount).reduce(BigInteger.ZERO, BigInteger::add);
    BigInteger total = listedCount.multiply(calls).divide(listedCalls);
    boolean complete = calls.equals(listedCalls);
    boolean exact = costs.tCount().exact() && (complete || !circuit.isParametric());

    Map<String, Object> row = new LinkedHashMap<>();
    row.put("name", circuit.name());
    row.put("total_calls", calls);
    row.put("qubits", circuit.width());
    row.put("t_count", listedCount.divide(listedCalls));
    row.put("t_depth", listed.stream().mapToLong(CallCost::tDepth).max().orElseThrow());
    row.put("varies", circuit.isParametric());
    row.put("total_t_count", total);
    row.put(
        "t_count_share", total.doubleValue() / Math.max(1, costs.tCount().value().doubleValue()));
    row.put(
        "critical_path_share",
        complete ? listed.stream().mapToDouble(costs::criticalPathShare).sum() : null);
    row.put("status", exact ? "exact" : "estimated");
    return row;
  }

  Csv csv() {
    Csv csv = new Csv(COLUMNS);
    all().forEach(circuit -> csv.addByName(row(circuit)));
    return csv;
  }
}
