package dev.qlsc.report;

import static dev.qlsc.report.TextTable.brief;

import dev.qlsc.common.Labels;
import dev.qlsc.compiler.PassReport;
import dev.qlsc.compiler.Summary;
import dev.qlsc.count.CallCost;
import dev.qlsc.count.Costs;
import dev.qlsc.count.Figure;
import dev.qlsc.passes.optimize.Tally;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A circuit's costs for the terminal: the headline, the facts, the budget and the call tree. */
public final class CostText {
  /**
   * Subcircuits with less of both the T-count and the critical path are left to the JSON report.
   */
  private static final double LEAST_SHARE = 0.001;

  private final Costs costs;
  private final TextTable tree = new TextTable();
  private final Set<String> unfolded = new HashSet<>();

  private CostText(Costs costs) {
    this.costs = costs;
  }

  public static String of(Summary summary) {
    Costs costs = summary.costs();
    Map<String, Object> headline = new LinkedHashMap<>();
    headline.put("qubits", costs.qubits());
    headline.put("T-count", figure(costs.tCount()));
    headline.put("T-depth", figure(costs.tDepth()));
    if (summary.isSolver()) {
      headline.put(
          "per success",
          "T-count "
              + brief(summary.tCountPerSuccess())
              + ", T-depth "
              + brief(summary.tDepthPerSuccess())
              + " (expected)");
    }
    headline.put("gates", gates(costs));
    StringBuilder text = new StringBuilder(TextTable.ofFacts(summary.facts()));
    text.append('\n').append(TextTable.ofFacts(headline));
    if (!summary.budget().isEmpty()) {
      TextTable budget = new TextTable().add("error source", "share", "uses", "each");
      summary
          .budget()
          .forEach(
              l ->
                  budget.add(
                      Labels.of(l.source()), brief(l.share()), l.uses(), brief(l.tolerance())));
      text.append('\n').append(budget);
    }
    if (!summary.passes().isEmpty()) {
      text.append('\n').append(passes(summary.passes()));
    }
    text.append('\n').append(new CostText(costs).tree());
    return text + TextTable.ofNotes(summary.notes());
  }

  /** Each row is the state after its pass, and so before the next. */
  private static TextTable passes(List<PassReport> passes) {
    TextTable table = new TextTable().add("after pass", "T-count", "rotations", "gates");
    addTally(table, "(none)", passes.get(0).before());
    for (PassReport pass : passes) {
      addTally(table, pass.name(), pass.after());
    }
    return table;
  }

  private static void addTally(TextTable table, String name, Tally tally) {
    table.add(name, tally.tCount(), tally.rotations(), tally.gates());
  }

  private String tree() {
    tree.add("subcircuit", "calls", "qubits", "T-count", "T-depth", "of count", "of path");
    add(costs.tree(), "", "");
    return tree
        + "\nnote: figures are for one call; ~ is a mean over rotations; ... repeats a part shown above\n";
  }

  private void add(CallCost node, String branch, String indent) {
    List<CallCost> shown =
        node.children().stream()
            .filter(c -> Math.max(costs.tCountShare(c), costs.criticalPathShare(c)) >= LEAST_SHARE)
            .toList();
    boolean repeat =
        !unfolded.add(node.name() + " " + node.qubits() + " " + node.tCount()) && !shown.isEmpty();
    String mean = node.varies() ? "~" : "";
    tree.add(
        branch + node.name() + (repeat ? " ..." : ""),
        node.calls(),
        node.qubits(),
        mean + TextTable.cell(node.tCount()),
        mean + TextTable.cell(node.tDepth()),
        percent(costs.tCountShare(node)),
        percent(costs.criticalPathShare(node)));
    for (int i = 0; i < shown.size() && !repeat; i++) {
      boolean last = i == shown.size() - 1;
      add(shown.get(i), indent + (last ? "`- " : "|- "), indent + (last ? "   " : "|  "));
    }
  }

  private static String gates(Costs costs) {
    return costs.gates().entrySet().stream()
        .map(gate -> gate.getKey() + " " + TextTable.cell(gate.getValue()))
        .collect(Collectors.joining("; "));
  }

  private static String figure(Figure figure) {
    String range =
        figure.exact()
            ? ""
            : ", from " + TextTable.cell(figure.low()) + " to " + TextTable.cell(figure.high());
    return TextTable.cell(figure.value()) + " (" + figure.status() + range + ")";
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
