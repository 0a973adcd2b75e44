package dev.qlsc.report;

import dev.qlsc.qipm.ipm.NewtonSystem;
import dev.qlsc.qipm.problem.Provenance;
import java.util.Map;
import java.util.Optional;

/** The size and conditioning of a Newton system. */
public record NewtonReport(NewtonSystem system, Optional<Provenance> provenance) implements Report {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = facts();
    ProvenanceReport.addTo(json, provenance);
    return json;
  }

  private Map<String, Object> facts() {
    Map<String, Object> json = Json.report();
    json.put("order", system.normalized().order());
    json.put("non_zeros", system.normalized().matrix().nonZeros());
    json.put("gap", system.gap());
    json.put("kappa_f", system.kappaF());
    json.put("kappa_f_raw", system.kappaFRaw());
    return json;
  }

  @Override
  public String text() {
    return ProvenanceReport.text(provenance) + TextTable.ofFacts(facts());
  }
}
