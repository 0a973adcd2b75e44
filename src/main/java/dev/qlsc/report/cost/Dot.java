package dev.qlsc.report.cost;

import dev.qlsc.ir.CallGraph;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.report.format.TextTable;
import java.io.StringWriter;
import java.util.Map;
import java.util.TreeMap;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.dot.DOTExporter;

/** The call graph for Graphviz: a node for each definition, and on each edge the calls it makes. */
public final class Dot {
  private Dot() {}

  public static String of(DefinitionTable definitions) {
    DOTExporter<Subcircuit, CallGraph.Calls> exporter =
        new DOTExporter<>(circuit -> "n" + definitions.index(circuit));
    exporter.setGraphIdProvider(() -> "calls");
    exporter.setGraphAttributeProvider(() -> Map.of("rankdir", text("LR")));
    exporter.setVertexAttributeProvider(
        circuit ->
            new TreeMap<>(
                Map.of("label", text(label(definitions.row(circuit))), "shape", text("box"))));
    exporter.setEdgeAttributeProvider(calls -> Map.of("label", text(calls.times().toString())));
    StringWriter dot = new StringWriter();
    exporter.exportGraph(definitions.graph().asGraph(), dot);
    return dot.toString().replace(System.lineSeparator(), "\n");
  }

  private static Attribute text(String value) {
    return DefaultAttribute.createAttribute(value);
  }

  private static String label(DefinitionTable.Row row) {
    String about = row.varies() || !row.exact() ? "~" : "";
    return String.join(
        "\\n",
        escape(row.name()),
        "qubits " + TextTable.cell(row.qubits()),
        "T-count " + about + TextTable.cell(row.tCount()),
        "T-depth " + about + TextTable.cell(row.tDepth()));
  }

  /** Graphviz reads entities as well as backslashes in a label. The exporter escapes the quotes. */
  private static String escape(String name) {
    return TextTable.cell(name).replace("\\", "\\\\").replace("&", "&amp;");
  }
}
