package dev.qlsc.report;

import dev.qlsc.compiler.Verification;
import java.util.Map;

/** How far a simulated circuit is from linear algebra. */
public record VerificationReport(Verification verification) implements Report {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = Json.report();
    json.put("error", verification.error());
    json.put("epsilon", verification.epsilon());
    json.put("scratch_leak", verification.scratchLeak());
    verification.successProbability().ifPresent(p -> json.put("success_probability", p));
    json.put("passed", verification.passed());
    return json;
  }

  @Override
  public String text() {
    return TextTable.ofFacts(json());
  }
}
