package dev.qlsc.report;

import static dev.qlsc.report.TextTable.brief;

import dev.qlsc.common.Labels;
import dev.qlsc.qipm.sweep.PowerLaw;
import dev.qlsc.qipm.sweep.Series;
import dev.qlsc.qipm.sweep.Spread;
import dev.qlsc.qipm.sweep.Sweep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The spreads and fits of a sweep. It does not show which results were reused. */
public record SweepReport(Sweep sweep, List<Series> series) implements Report {
  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = facts();
    json.put("sizes", sweep.sizes());
    ProvenanceReport.addTo(json, Optional.of(sweep.provenance()));
    json.put("series", series.stream().map(SweepReport::json).toList());
    return json;
  }

  @Override
  public String text() {
    TextTable fits = new TextTable().add("power law a*n^b", "gap", "a", "b", "error of b");
    TextTable spreads = new TextTable().add("quantity", "gap", "n", "runs", "16%", "median", "84%");
    for (Series one : series) {
      String name = one.quantity().formula();
      String gap = format("%.0e", one.gap());
      for (Spread at : one.spreads()) {
        spreads.add(
            name,
            gap,
            at.size(),
            at.portfolios(),
            brief(at.p16()),
            brief(at.median()),
            brief(at.p84()));
      }
      one.fit()
          .ifPresent(
              fit ->
                  fits.add(
                      name,
                      gap,
                      brief(fit.coefficient()),
                      format("%.2f", fit.exponent()),
                      format("%.2f", fit.error())));
    }
    boolean fitted = series.stream().anyMatch(one -> one.fit().isPresent());
    return ProvenanceReport.text(Optional.of(sweep.provenance()))
        + TextTable.ofFacts(facts())
        + "\n"
        + spreads
        + (fitted ? "\n" + fits : "");
  }

  /** A row for each quantity, gap and size, with the fit that it belongs to. */
  Csv csv() {
    Csv csv =
        new Csv(
            List.of(
                "quantity",
                "gap",
                "size",
                "portfolios",
                "p16",
                "median",
                "p84",
                "coefficient",
                "exponent",
                "exponent_error"));
    for (Series one : series) {
      Map<String, Object> row = json(one);
      one.fit().ifPresent(fit -> row.putAll(json(fit)));
      for (Spread spread : one.spreads()) {
        row.putAll(json(spread));
        csv.addByName(row);
      }
    }
    return csv;
  }

  private Map<String, Object> facts() {
    Map<String, Object> facts = Json.report();
    facts.put("assets", sweep.pool().assets());
    facts.put("portfolios", sweep.portfolios());
    facts.put("method", Labels.of(sweep.options().method()));
    facts.put("direction", Labels.of(sweep.options().direction()));
    facts.put("noise", sweep.options().noise() ? "tomography" : "none");
    facts.put("cutoff", sweep.options().cutoff());
    facts.put("seed", sweep.options().seed());
    return facts;
  }

  private static Map<String, Object> json(Series series) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("quantity", series.quantity().name().toLowerCase(Locale.ROOT));
    json.put("gap", series.gap());
    json.put("points", series.spreads().stream().map(SweepReport::json).toList());
    series.fit().ifPresent(fit -> json.put("fit", json(fit)));
    return json;
  }

  private static Map<String, Object> json(Spread spread) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("size", spread.size());
    json.put("portfolios", spread.portfolios());
    json.put("p16", spread.p16());
    json.put("median", spread.median());
    json.put("p84", spread.p84());
    return json;
  }

  private static Map<String, Object> json(PowerLaw fit) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("coefficient", fit.coefficient());
    json.put("exponent", fit.exponent());
    if (!Double.isNaN(fit.error())) {
      json.put("exponent_error", fit.error());
    }
    return json;
  }

  private static String format(String pattern, double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, pattern, value);
  }
}
