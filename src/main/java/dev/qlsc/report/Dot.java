package dev.qlsc.report;

import dev.qlsc.ir.CallGraph;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.Subcircuit;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/** The call graph for Graphviz: a node for each definition, and on each edge the calls it makes. */
final class Dot {
  private Dot() {}

  static String of(DefinitionTable definitions) {
    StringBuilder dot = new StringBuilder("digraph calls {\n  rankdir=LR;\n  node [shape=box];\n");
    for (Subcircuit caller : definitions.all()) {
      String node = "  n" + definitions.index(caller);
      dot.append(node + " [label=\"" + label(definitions.row(caller)) + "\"];\n");
      Map<Integer, BigInteger> calls = new TreeMap<>();
      for (Op.Call call : CallGraph.calls(caller)) {
        calls.merge(
            definitions.index(call.callee()), BigInteger.valueOf(call.times()), BigInteger::add);
      }
      calls.forEach(
          (callee, times) -> dot.append(node + " -> n" + callee + " [label=\"" + times + "\"];\n"));
    }
    return dot.append("}\n").toString();
  }

  private static String label(Map<String, Object> row) {
    String about = (Boolean) row.get("varies") || !row.get("status").equals("exact") ? "~" : "";
    return String.join(
        "\\n",
        escape((String) row.get("name")),
        "qubits " + TextTable.cell(row.get("qubits")),
        "T-count " + about + TextTable.cell(row.get("t_count")),
        "T-depth " + about + TextTable.cell(row.get("t_depth")));
  }

  /** Graphviz reads entities as well as backslashes in a label. */
  private static String escape(String name) {
    return TextTable.cell(name).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
  }
}
