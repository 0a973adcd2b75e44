package dev.qlsc.report;

import dev.qlsc.common.AtomicFile;
import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
import dev.qlsc.compiler.Summary;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A file for a report, in the format that its ending names. The ending is checked at once. */
public final class ReportFile {
  private enum Format {
    HTML,
    JSON,
    CSV,
    DOT;

    String ending() {
      return "." + Labels.of(this);
    }
  }

  private final Path path;
  private final Format format;

  private ReportFile(Path path, Set<Format> offered) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    String endings = offered.stream().map(Format::ending).collect(Collectors.joining(", "));
    this.path = path;
    this.format =
        offered.stream()
            .filter(candidate -> name.endsWith(candidate.ending()))
            .findFirst()
            .orElseThrow(
                () -> InputException.in(path, "a report's name must end in one of " + endings));
  }

  /** For the costs of a circuit. */
  public static ReportFile ofCircuit(Path path) {
    return new ReportFile(path, EnumSet.allOf(Format.class));
  }

  /** For a solve, a sweep or an exploration, which have no call graph. */
  public static ReportFile ofStudy(Path path) {
    return new ReportFile(path, EnumSet.of(Format.HTML, Format.JSON, Format.CSV));
  }

  public boolean isPage() {
    return format == Format.HTML;
  }

  public void write(Summary summary) {
    save(
        switch (format) {
          case HTML -> Page.COSTS.render(CostPageData.of(summary));
          case JSON -> Json.render(CostJson.of(summary));
          case CSV -> new Definitions(summary.costs()).csv().toString();
          case DOT -> Dot.of(new Definitions(summary.costs()));
        });
  }

  /** Only a page reads the trace. */
  public void write(Path input, SolveReport report, IterationTrace trace) {
    Map<String, Object> json = report.json();
    if (isPage()) {
      json.put("trace", trace.json());
      json.put("warnings", report.warning().stream().toList());
    }
    saveStudy(input, Page.SOLVE, json, report::csv);
  }

  public void write(Path input, SweepReport report) {
    saveStudy(input, Page.SWEEP, report.json(), report::csv);
  }

  public void write(Path input, ExplorationReport report) {
    saveStudy(input, Page.EXPLORE, report.json(), report::csv);
  }

  private void saveStudy(Path input, Page page, Map<String, Object> json, Supplier<Csv> csv) {
    if (isPage()) {
      json.put("input", input.toString());
      save(page.render(json));
    } else {
      save(format == Format.CSV ? csv.get().toString() : Json.render(json));
    }
  }

  private void save(String text) {
    AtomicFile.write(path, text);
  }
}
