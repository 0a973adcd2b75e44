package dev.qlsc.report;

import dev.qlsc.common.AtomicFile;
import dev.qlsc.qipm.ipm.Iteration;
import dev.qlsc.report.format.Csv;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Collects one row of figures for each iteration of an interior point run. */
public final class IterationTrace implements Consumer<Iteration> {
  private static final List<String> COLUMNS =
      List.of("iteration", "mu", "d_f", "infeasibility", "kappa_f", "xi", "k");

  private record Row(
      int iteration,
      double mu,
      double dF,
      double infeasibility,
      double kappaF,
      double xi,
      long k) {}

  /** The same figures by column, as a plot takes them. */
  record Columns(
      List<Double> dF,
      List<Double> infeasibility,
      List<Integer> iteration,
      List<Long> k,
      List<Double> kappaF,
      List<Double> mu,
      List<Double> xi) {}

  private final List<Row> rows = new ArrayList<>();

  @Override
  public void accept(Iteration step) {
    rows.add(
        new Row(
            step.index(),
            step.gap(),
            step.distance(),
            step.infeasibility(),
            step.kappaF(),
            step.xi(),
            step.samples()));
  }

  public void write(Path file) {
    Csv csv = new Csv(COLUMNS);
    rows.forEach(r -> csv.add(r.iteration, r.mu, r.dF, r.infeasibility, r.kappaF, r.xi, r.k));
    AtomicFile.write(file, csv.toString());
  }

  Columns columns() {
    return new Columns(
        column(Row::dF),
        column(Row::infeasibility),
        column(Row::iteration),
        column(Row::k),
        column(Row::kappaF),
        column(Row::mu),
        column(Row::xi));
  }

  private <T> List<T> column(Function<Row, T> figure) {
    return rows.stream().map(figure).toList();
  }
}
