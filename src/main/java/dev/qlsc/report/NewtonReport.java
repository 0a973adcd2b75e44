package dev.qlsc.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.qlsc.qipm.ipm.NewtonSystem;
import dev.qlsc.qipm.problem.Provenance;
import dev.qlsc.report.format.Json;
import dev.qlsc.report.format.TextTable;
import java.util.Optional;

/** The size and conditioning of a Newton system. */
public record NewtonReport(NewtonSystem system, Optional<Provenance> provenance) implements Report {
  record Data(
      int order,
      int nonZeros,
      double gap,
      double kappaF,
      @JsonProperty("kappa_f_raw") double kappaFRaw,
      Optional<ProvenanceReport> data) {}

  @Override
  public Record json() {
    return new Data(
        system.normalized().order(),
        system.normalized().matrix().nonZeros(),
        system.gap(),
        system.kappaF(),
        system.kappaFRaw(),
        provenance.map(ProvenanceReport::of));
  }

  @Override
  public String text() {
    return ProvenanceReport.text(provenance) + TextTable.ofFacts(Json.scalars(json()));
  }
}
