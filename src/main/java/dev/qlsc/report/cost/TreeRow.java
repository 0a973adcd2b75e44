package dev.qlsc.report.cost;

import dev.qlsc.count.CallCost;
import dev.qlsc.count.Costs;
import dev.qlsc.ir.CallGraph;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A row of the printed call tree: one place in the tree, or several that have the same name.
 *
 * @param level how many callers stand above it
 */
record TreeRow(List<CallCost> places, int level) {
  String name() {
    return places.get(0).name();
  }

  /** In the whole circuit. */
  BigInteger calls() {
    return sum(CallCost::totalCalls);
  }

  int qubits() {
    return places.stream().mapToInt(CallCost::qubits).max().orElseThrow();
  }

  /** The mean over the calls, rounded down. */
  BigInteger tCount() {
    return sum(CallCost::totalTCount).divide(calls());
  }

  BigInteger tDepth() {
    return sum(place -> place.totalCalls().multiply(BigInteger.valueOf(place.tDepth())))
        .divide(calls());
  }

  /** Whether the calls differ in cost. */
  boolean varies() {
    CallCost first = places.get(0);
    return places.stream()
        .anyMatch(
            p -> p.varies() || !p.tCount().equals(first.tCount()) || p.tDepth() != first.tDepth());
  }

  double tCountShare(Costs whole) {
    return places.stream().mapToDouble(whole::tCountShare).sum();
  }

  double criticalPathShare(Costs whole) {
    return places.stream().mapToDouble(whole::criticalPathShare).sum();
  }

  /** False where a large tree leaves out the callees of a place, so that their sums fall short. */
  boolean listsItsCallees() {
    return places.stream()
        .allMatch(
            p -> !p.children().isEmpty() || !CallGraph.calls(p.circuit()).iterator().hasNext());
  }

  List<TreeRow> callees() {
    return children().map(child -> new TreeRow(List.of(child), level + 1)).toList();
  }

  List<TreeRow> calleesByName() {
    return children()
        .collect(Collectors.groupingBy(CallCost::name, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(namesakes -> new TreeRow(namesakes, level + 1))
        .toList();
  }

  private Stream<CallCost> children() {
    return places.stream().flatMap(place -> place.children().stream());
  }

  private BigInteger sum(Function<CallCost, BigInteger> figure) {
    return places.stream().map(figure).reduce(BigInteger.ZERO, BigInteger::add);
  }
}
