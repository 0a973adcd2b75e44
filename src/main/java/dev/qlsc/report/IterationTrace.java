package dev.qlsc.report;

import dev.qlsc.common.AtomicFile;
import dev.qlsc.qipm.ipm.Iteration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Collects one row of figures for each iteration of an interior point run. */
public final class IterationTrace implements Consumer<Iteration> {
  private static final List<String> COLUMNS =
      List.of("iteration", "mu", "d_f", "infeasibility", "kappa_f", "xi", "k");

  private final List<Object[]> rows = new ArrayList<>();

  @Override
  public void accept(Iteration step) {
    rows.add(
        new Object[] {
          step.index(),
          step.gap(),
          step.distance(),
          step.infeasibility(),
          step.kappaF(),
          step.xi(),
          step.samples()
        });
  }

  public void write(Path file) {
    Csv csv = new Csv(COLUMNS);
    rows.forEach(csv::add);
    AtomicFile.write(file, csv.toString());
  }

  /** A list of values for each column. */
  Map<String, Object> json() {
    Map<String, Object> json = new TreeMap<>();
    for (String name : COLUMNS) {
      int column = COLUMNS.indexOf(name);
      json.put(name, rows.stream().map(row -> row[column]).toList());
    }
    return json;
  }
}
