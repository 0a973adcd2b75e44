package dev.qlsc.report;

import dev.qlsc.common.Labels;
import dev.qlsc.verify.Verification;
import java.util.Map;

/** How far a simulated circuit is from linear algebra. */
public record VerificationReport(Verification verification) implements Report {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = Json.report();
    json.put("method", Labels.of(verification.method()));
    json.put("error", verification.error());
    json.put("epsilon", verification.epsilon());
    json.put("scratch_leak", verification.scratchLeak());
    verification.successProbability().ifPresent(p -> json.put("success_probability", p));
    json.put("sampled", verification.sampled());
    verification.fault().ifPresent(fault -> json.put("fault", fault));
    json.put("passed", verification.passed());
    return json;
  }

  @Override
  public String text() {
    Map<String, Object> facts = json();
    facts.remove("sampled");
    StringBuilder text = new StringBuilder(TextTable.ofFacts(facts));
    verification.sampled().forEach(what -> text.append("sampled: ").append(what).append('\n'));
    return text.toString();
  }
}
