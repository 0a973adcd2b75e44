package dev.qlsc.report;

import static dev.qlsc.report.TextTable.brief;

import dev.qlsc.common.Resources;
import dev.qlsc.published.PaperFormulas;
import dev.qlsc.published.Workload;
import dev.qlsc.qipm.estimate.Estimate;
import dev.qlsc.qipm.estimate.TotalCost;
import dev.qlsc.qipm.problem.Provenance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An end-to-end estimate, as JSON and for the terminal.
 *
 * @param tRate T layers a second
 * @param qramRate calls a second of a dedicated QRAM
 */
public record EstimateReport(
    Estimate estimate, Optional<Provenance> provenance, double tRate, double qramRate)
    implements Report {
  private static final double YEAR = 365.25 * 24 * 3600;

  @Override
  public Map<String, Object> json() {
    PaperFormulas formulas = estimate.formulas();
    Map<String, Object> paper = bill(estimate.paper(), "formula");
    paper.put("steps", formulas.steps());
    paper.put("degree", formulas.degree());
    paper.put("errors", formulas.errors());
    paper.put("controlled_block_encoding", Json.of(formulas.controlledBlockEncoding()));
    paper.put("state_preparation", Json.of(formulas.statePreparation()));
    paper.put("leading_order", Json.of(PaperFormulas.leadingOrder(estimate.workload())));
    paper.put("solver_comparison", PaperFormulas.solverComparison(estimate.workload()));

    Map<String, Object> json = Json.report();
    json.putAll(workload());
    json.put("paper", paper);
    json.put("compiled", estimate.compiled().map(this::compiled).orElse(null));
    ProvenanceReport.addTo(json, provenance);
    json.put("notes", notes());
    return json;
  }

  @Override
  public String text() {
    Map<String, Function<TotalCost, Number>> rows = new LinkedHashMap<>();
    addRows(rows, "one solve", TotalCost::solve);
    addRows(rows, "one sign circuit", TotalCost::controlledSolve);
    addRows(rows, "whole optimisation", TotalCost::total);
    rows.put("years at " + brief(tRate) + " T layers/s", bill -> bill.seconds(tRate) / YEAR);
    rows.put(
        "years with QRAM at " + brief(qramRate) + " calls/s",
        bill -> bill.secondsWithQram(qramRate) / YEAR);
    TextTable table =
        new TextTable()
            .add(
                "",
                "paper (formulas)",
                estimate.compiled().isEmpty() ? "" : "compiled (" + status() + ")");
    rows.forEach(
        (name, figure) ->
            table.add(
                name,
                brief(figure.apply(estimate.paper())),
                estimate.compiled().map(c -> brief(figure.apply(c.bill()))).orElse("")));

    PaperFormulas formulas = estimate.formulas();
    TextTable parts = new TextTable().add("the paper's formulas", "qubits", "T-count", "T-depth");
    BiConsumer<String, Resources> part =
        (name, r) -> parts.add(name, brief(r.qubits()), brief(r.tCount()), brief(r.tDepth()));
    part.accept("controlled block-encoding", formulas.controlledBlockEncoding());
    part.accept("state preparation", formulas.statePreparation());
    part.accept(
        "whole optimisation, leading order", PaperFormulas.leadingOrder(estimate.workload()));

    TextTable rivals =
        new TextTable()
            .add("one Newton system, by the paper's formulas", "T layers or multiplications");
    PaperFormulas.solverComparison(estimate.workload())
        .forEach((name, steps) -> rivals.add(name.replace('_', ' '), brief(steps)));
    return String.join(
            "\n",
            ProvenanceReport.text(provenance) + TextTable.ofFacts(workload()),
            table.toString(),
            parts.toString(),
            rivals.toString())
        + TextTable.ofNotes(notes());
  }

  private static void addRows(
      Map<String, Function<TotalCost, Number>> rows,
      String name,
      Function<TotalCost, Resources> part) {
    rows.put(name + ": qubits", part.andThen(Resources::qubits));
    rows.put(name + ": T-count", part.andThen(Resources::tCount));
    rows.put(name + ": T-depth", part.andThen(Resources::tDepth));
  }

  private Map<String, Object> workload() {
    Workload work = estimate.workload();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("order", work.order());
    json.put("gap", work.gap());
    json.put("kappa_f", work.kappa());
    json.put("xi", work.xi());
    json.put("samples", work.samples());
    json.put("iterations", work.iterations());
    return json;
  }

  private Map<String, Object> compiled(Estimate.Compiled compiled) {
    Map<String, Object> json = bill(compiled.bill(), status());
    json.put("solver", Json.of(compiled.solver().facts()));
    return json;
  }

  private String status() {
    return estimate.compiled().orElseThrow().solver().costs().tCount().status();
  }

  private Map<String, Object> bill(TotalCost bill, String status) {
    Map<String, Object> json = Json.of(bill.total());
    json.put("status", status);
    json.put("per_solve", Json.of(bill.solve()));
    json.put("per_controlled_solve", Json.of(bill.controlledSolve()));
    json.put("circuits", bill.runs().shiftLeft(1));
    json.put("seconds", bill.seconds(tRate));
    json.put("qram_calls_per_solve", bill.qramCalls());
    json.put("seconds_with_qram", bill.secondsWithQram(qramRate));
    return json;
  }

  private List<String> notes() {
    Stream<String> ofSolver =
        estimate.compiled().stream().flatMap(c -> c.solver().notes().stream());
    return Stream.concat(estimate.notes().stream(), ofSolver).toList();
  }
}
