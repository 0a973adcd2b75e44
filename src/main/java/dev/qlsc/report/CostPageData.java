package dev.qlsc.report;

import dev.qlsc.compiler.Summary;
import dev.qlsc.count.CallCost;
import dev.qlsc.estimate.PaperFormulas;
import dev.qlsc.estimate.PublishedEncodings;
import dev.qlsc.estimate.Resources;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.report.html.Diagram;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the page of a circuit's costs shows: the JSON report, diagrams, and published formulas. */
final class CostPageData {
  private static final String ENCODINGS =
      "Clader et al., arXiv:2206.03505, section IV, for a dense matrix of the padded order.";
  private static final String SOLVER =
      "Dalzell et al., arXiv:2211.12489, for one run at the same order, κ and ε, with that paper's walk length, encoding and error budget.";

  private CostPageData() {}

  static Map<String, Object> of(Summary summary) {
    Definitions definitions = new Definitions(summary.costs());
    Map<String, Object> data = CostJson.of(summary);
    data.remove("subcircuits");
    data.put("facts", List.copyOf(summary.facts().keySet()));
    data.put(
        "definitions",
        definitions.all().stream().map(one -> definition(one, definitions)).toList());
    data.put("tree", node(summary.costs().tree(), definitions));
    published(summary).ifPresent(formula -> data.put("formula", formula));
    return data;
  }

  private static Map<String, Object> definition(Subcircuit circuit, Definitions definitions) {
    Map<String, Object> json = definitions.row(circuit);
    Diagram.of(circuit, definitions::index).ifPresent(diagram -> json.put("diagram", diagram));
    return json;
  }

  private static Map<String, Object> node(CallCost node, Definitions definitions) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("definition", definitions.index(node.circuit()));
    json.put("calls", node.totalCalls());
    json.put("count", node.totalTCount());
    json.put("path", node.criticalTCount());
    json.put("children", node.children().stream().map(child -> node(child, definitions)).toList());
    return json;
  }

  /** The papers cost uncontrolled Clifford+T circuits, and nothing else is set beside them. */
  private static Optional<Map<String, Object>> published(Summary summary) {
    Map<String, Object> facts = summary.facts();
    if (!Boolean.FALSE.equals(facts.get("controlled"))
        || !"clifford-t".equals(facts.get("level"))) {
      return Optional.empty();
    }
    int order = (Integer) facts.get("order");
    double epsilon = (Double) facts.get("epsilon");
    if (summary.isSolver() && facts.get("kappa_f") instanceof Double kappa) {
      return cited(PaperFormulas.ofSolver(order, kappa, epsilon).solver(), SOLVER);
    }
    if (!"block-encoding".equals(facts.get("circuit")) || order < 2) {
      return Optional.empty();
    }
    PublishedEncodings formulas = new PublishedEncodings(Register.sizeFor(order), epsilon);
    int lambda = (Integer) facts.getOrDefault("lambda", 0);
    return switch ((String) facts.get("encoding")) {
      case "min-depth" -> cited(formulas.preRotated(), ENCODINGS);
      case "select-swap" -> cited(formulas.selectSwap(lambda), ENCODINGS);
      case "bucket-brigade" ->
          lambda == 0 ? Optional.empty() : cited(formulas.bucketBrigade(lambda), ENCODINGS);
      default -> Optional.empty();
    };
  }

  private static Optional<Map<String, Object>> cited(Resources resources, String source) {
    Map<String, Object> json = EstimateReport.resources(resources);
    json.put("source", source);
    return Optional.of(json);
  }
}
