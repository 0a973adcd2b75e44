package dev.qlsc.report;

import dev.qlsc.qipm.problem.Provenance;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The part of a report that names a portfolio's assets, dates and column. */
final class ProvenanceReport {
  private ProvenanceReport() {}

  static void addTo(Map<String, Object> report, Optional<Provenance> provenance) {
    provenance.ifPresent(used -> report.put("data", json(used)));
  }

  /** A paragraph with a blank line after it, or nothing. */
  static String text(Optional<Provenance> provenance) {
    return provenance.map(ProvenanceReport::text).orElse("");
  }

  private static Map<String, Object> json(Provenance used) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("assets", used.assets());
    json.put("column", used.column());
    used.dates()
        .ifPresent(
            dates -> {
              json.put("from", dates.from());
              json.put("to", dates.to());
              json.put("returns", used.returns());
            });
    return json;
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
