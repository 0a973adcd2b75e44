package dev.qlsc.count;

import dev.qlsc.common.Resources;
import dev.qlsc.ir.CallGraph;
import dev.qlsc.ir.Subcircuit;
import java.math.BigInteger;
import java.util.SortedMap;
import java.util.function.Function;

/** What a lowered circuit costs, found by walking the gates that would be written. */
public record Costs(
    int qubits, Figure tCount, Figure tDepth, SortedMap<String, BigInteger> gates, CallCost tree) {

  public static Costs of(Subcircuit root) {
    CallGraph graph = new CallGraph(root);
    GateCounter counter = new GateCounter(graph);
    DepthModel model = new DepthModel(graph, Scenario.EXPECTED);
    CallCost tree = new CallTree(counter.tCounts(Scenario.EXPECTED), model).build(root);
    BigInteger count = tree.tCount();
    BigInteger depth = BigInteger.valueOf(tree.tDepth());
    if (!isSampled(graph)) {
      return new Costs(
          root.width(),
          new Figure(count, count, count, true),
          new Figure(depth, depth, depth, true),
          counter.gates(),
          tree);
    }
    // Both figures only grow with the T-count of any rotation, so the extremes give the range.
    Function<Scenario, BigInteger> countIf = scenario -> counter.tCounts(scenario).get(root);
    Function<Scenario, BigInteger> depthIf =
        scenario -> BigInteger.valueOf(new DepthModel(graph, scenario).depth(root, 0));
    return new Costs(
        root.width(),
        new Figure(count, countIf.apply(Scenario.LEAST), countIf.apply(Scenario.GREATEST), false),
        new Figure(depth, depthIf.apply(Scenario.LEAST), depthIf.apply(Scenario.GREATEST), false),
        counter.gates(),
        tree);
  }

  /** The part of all T gates that lies in the calls at one place of the tree. */
  public double tCountShare(CallCost node) {
    return node.totalTCount().doubleValue() / Math.max(1, tCount.value().doubleValue());
  }

  /** The same for the T gates on one longest path. */
  public double criticalPathShare(CallCost node) {
    return node.criticalTCount() / Math.max(1, tDepth.value().doubleValue());
  }

  private static boolean isSampled(CallGraph graph) {
    return graph.calleesFirst().stream()
        .flatMap(CallGraph::streamCalls)
        .anyMatch(call -> Scenario.isSampled(call.parameters()));
  }

  public Resources resources() {
    return new Resources(BigInteger.valueOf(qubits()), tCount().value(), tDepth().value());
  }
}
