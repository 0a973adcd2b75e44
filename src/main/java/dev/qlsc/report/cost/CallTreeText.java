package dev.qlsc.report.cost;

import dev.qlsc.count.CallCost;
import dev.qlsc.count.Costs;
import dev.qlsc.report.format.Paragraph;
import dev.qlsc.report.format.TextTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The call tree as a table: every place in it, or its heaviest parts in a few lines. */
final class CallTreeText {
  /** A part with less of both the T-count and the critical path is not worth a line. */
  private static final double LEAST_SHARE = 0.001;

  /** Deeper rows would leave no room for their names. */
  private static final int MOST_LEVELS = 8;

  private static final String LEGEND =
      "(calls in the whole circuit; T figures of one call; ~ is a mean; ... has more parts inside)\n";

  private final Costs costs;
  private final TreeRow root;
  private final TextTable table =
      new TextTable()
          .add("subcircuit", "calls", "qubits", "T-count", "T-depth", "of count", "of path");

  CallTreeText(Costs costs) {
    this.costs = costs;
    this.root = new TreeRow(List.of(costs.tree()), 0);
  }

  String whole() {
    add(root, "", "", TreeRow::callees, TextTable::cell);
    return table + LEGEND;
  }

  /** In at most this many lines, of which the heading and the legend take two. */
  String heaviest(int lines) {
    add(root, "", "", choose(lines - 2), TextTable::brief);
    return table.within(Paragraph.COLUMNS) + LEGEND;
  }

  /**
   * The callees to show under each row. Each step takes the row of highest priority whose caller is
   * shown. A part that occurs twice is opened only once.
   */
  private Function<TreeRow, List<TreeRow>> choose(int rows) {
    Map<TreeRow, List<TreeRow>> shown = new IdentityHashMap<>();
    Set<List<?>> opened = new HashSet<>();
    List<TreeRow> candidates = new ArrayList<>(List.of(root));
    while (shown.size() < rows && !candidates.isEmpty()) {
      TreeRow next = Collections.max(candidates, Comparator.comparingDouble(this::priority));
      candidates.removeIf(row -> row == next);
      boolean opens =
          next.level() < MOST_LEVELS
              && next.listsItsCallees()
              && opened.add(next.places().stream().map(CallCost::circuit).toList());
      List<TreeRow> callees = opens ? weightyCallees(next) : List.of();
      shown.put(next, callees);
      candidates.addAll(callees);
    }
    return row -> shown.get(row).stream().filter(shown::containsKey).toList();
  }

  private List<TreeRow> weightyCallees(TreeRow row) {
    return row.calleesByName().stream().filter(callee -> weight(callee) >= LEAST_SHARE).toList();
  }

  /** Less for each level, so that one long chain of calls does not crowd out a large branch. */
  private double priority(TreeRow row) {
    return weight(row) / (1 + row.level());
  }

  private double weight(TreeRow row) {
    return Math.max(row.tCountShare(costs), row.criticalPathShare(costs));
  }

  private void add(
      TreeRow row,
      String branch,
      String indent,
      Function<TreeRow, List<TreeRow>> calleesOf,
      Function<Number, String> digits) {
    List<TreeRow> callees = calleesOf.apply(row);
    boolean folded =
        callees.isEmpty() && (!row.listsItsCallees() || !weightyCallees(row).isEmpty());
    String mean = row.varies() ? "~" : "";
    table.add(
        branch + row.name() + (folded ? " ..." : ""),
        digits.apply(row.calls()),
        row.qubits(),
        mean + digits.apply(row.tCount()),
        mean + digits.apply(row.tDepth()),
        percent(row.tCountShare(costs)),
        percent(row.criticalPathShare(costs)));
    for (int i = 0; i < callees.size(); i++) {
      boolean last = i == callees.size() - 1;
      String below = indent + (last ? "   " : "|  ");
      add(callees.get(i), indent + (last ? "`- " : "|- "), below, calleesOf, digits);
    }
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
