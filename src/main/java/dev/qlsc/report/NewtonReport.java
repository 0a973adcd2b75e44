package dev.qlsc.report;

import dev.qlsc.ipm.NewtonSystem;
import java.util.Map;

/** The size and conditioning of a Newton system. */
public record NewtonReport(NewtonSystem system) implements Report {
  @Override
  public Map<String, Object> json() {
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
    return TextTable.ofFacts(json());
  }
}
