package dev.qlsc.report;

import dev.qlsc.common.Labels;
import dev.qlsc.qipm.ipm.Restarts;
import dev.qlsc.qipm.ipm.Solution;
import dev.qlsc.qipm.problem.Portfolio;
import dev.qlsc.qipm.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The end of an interior point run, in the user's own variables. */
public record SolveReport(Problem problem, Solution solution, int runs, Optional<String> doubt)
    implements Report {
  /** A relative error above this gets a warning. */
  private static final double ACCURATE = 1e-5;

  public SolveReport(Restarts.Answer answer) {
    this(answer.problem(), answer.solution(), answer.runs(), answer.doubt());
  }

  /** Without an optimum, objective and x are null. */
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = facts();
    json.putIfAbsent("objective", null);
    doubt.ifPresent(why -> json.put("reason", why));
    json.put("names", problem.variableNames());
    json.put("x", optimal() ? values() : null);
    if (problem instanceof Portfolio) {
      json.put("weights", json.get("x"));
    }
    ProvenanceReport.addTo(json, problem.provenance());
    json.put("notes", problem.notes());
    return json;
  }

  @Override
  public String text() {
    String head = ProvenanceReport.text(problem.provenance()) + TextTable.ofFacts(facts());
    if (!optimal()) {
      return head;
    }
    TextTable table =
        problem instanceof Portfolio
            ? new TextTable().add("asset", "weight")
            : new TextTable().add("variable", "value");
    List<String> names = problem.variableNames();
    List<Double> values = values();
    for (int i = 0; i < values.size(); i++) {
      table.add(names.get(i), values.get(i));
    }
    return head + "\n" + table;
  }

  /** The variables; without an optimum, only the header. */
  Csv csv() {
    Csv csv = new Csv(List.of("name", "value"));
    List<String> names = problem.variableNames();
    List<Double> values = optimal() ? values() : List.of();
    for (int i = 0; i < values.size(); i++) {
      csv.add(names.get(i), values.get(i));
    }
    return csv;
  }

  public Optional<String> warning() {
    return optimal() && solution.error() > ACCURATE
        ? Optional.of(
            "the relative error is "
                + TextTable.cell(solution.error())
                + "; a smaller --gap lowers it")
        : doubt;
  }

  private Map<String, Object> facts() {
    Map<String, Object> facts = Json.report();
    facts.put("status", Labels.of(solution.status()));
    facts.put("iterations", solution.iterations());
    facts.put("runs", runs);
    facts.put("gap", solution.gap());
    if (optimal()) {
      facts.put("error", solution.error());
      facts.put("violation", problem.violation(solution.x()));
      facts.put("objective", problem.objective(solution.x()));
    }
    return facts;
  }

  private boolean optimal() {
    return solution.status() == Solution.Status.OPTIMAL;
  }

  private List<Double> values() {
    return Arrays.stream(problem.variables(solution.x())).boxed().toList();
  }
}
