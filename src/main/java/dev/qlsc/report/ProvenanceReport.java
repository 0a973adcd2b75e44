package dev.qlsc.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.qlsc.qipm.problem.Provenance;
import dev.qlsc.report.format.Paragraph;
import dev.qlsc.report.format.TextTable;
import java.util.List;
import java.util.Optional;

/** The part of a report that names a portfolio's assets, dates and column. */
record ProvenanceReport(
    List<String> assets,
    String column,
    @JsonUnwrapped Optional<Provenance.Period> dates,
    Optional<Integer> returns) {
  static ProvenanceReport of(Provenance used) {
    return new ProvenanceReport(
        used.assets(), used.column(), used.dates(), used.dates().map(dates -> used.returns()));
  }

  /** A paragraph with a blank line after it, or nothing. */
  static String text(Optional<Provenance> provenance) {
    return provenance.map(ProvenanceReport::text).orElse("");
  }

  private static String text(Provenance used) {
    return Paragraph.of("assets  ", TextTable.cell(String.join(", ", used.assets())))
        + Paragraph.of("column  ", TextTable.cell(used.column()))
        + used.dates()
            .map(
                d -> "dates   " + d.from() + " to " + d.to() + ", " + used.returns() + " returns\n")
            .orElse("")
        + "\n";
  }
}
