package dev.qlsc.qipm.problem;

import dev.qlsc.common.InputException;
import dev.qlsc.qipm.problem.Provenance.Period;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Simple returns of some assets, oldest first. Every asset has one in every epoch. */
public final class Returns implements Market {
  private final List<String> names;
  private final double[][] values;
  private final String column;
  private final List<Period> periods;
  private final List<String> notes;

  /** Returns that come from no file, and have no dates. */
  public Returns(List<String> names, double[][] values, List<String> notes) {
    this(names, values, "returns", List.of(), notes);
  }

  /**
   * @param values by epoch, then by asset
   * @param column where in the file they stood
   * @param periods for each epoch, the dates of the rows that it comes from
   */
  public Returns(
      List<String> names,
      double[][] values,
      String column,
      List<Period> periods,
      List<String> notes) {
    this.names = List.copyOf(names);
    this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    this.column = column;
    this.periods = List.copyOf(periods);
    this.notes = List.copyOf(notes);
  }

  @Override
  public List<String> names() {
    return names;
  }

  public int epochs() {
    return values.length;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  public double get(int epoch, int asset) {
    return values[epoch][asset];
  }

  @Override
  public Portfolio portfolio(int[] assets, Window window, PortfolioTerms terms) {
    return portfolio(assets, firstEpoch(window), window.epochs(), terms);
  }

  /** The problem over a run of epochs, counted from 0. */
  public Portfolio portfolio(int[] assets, int firstEpoch, int epochs, PortfolioTerms terms) {
    if (epochs < 2) {
      throw new InputException("a covariance needs at least 2 epochs, not " + epochs);
    }
    if (epochs > epochs() - firstEpoch) {
      throw new InputException(
          epochs
              + " epochs are needed, but only "
              + (epochs() - firstEpoch)
              + " have a return for every asset; choose fewer with --epochs");
    }
    double[][] window =
        Arrays.stream(values, firstEpoch, firstEpoch + epochs)
            .map(epoch -> Arrays.stream(assets).mapToDouble(asset -> epoch[asset]).toArray())
            .toArray(double[][]::new);
    return new Portfolio(provenance(assets, firstEpoch, epochs), window, terms, notes);
  }

  @Override
  public Provenance provenance(int[] assets, Window window) {
    return provenance(assets, firstEpoch(window), window.epochs());
  }

  private Provenance provenance(int[] assets, int first, int epochs) {
    Optional<Period> dates =
        periods.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Period(periods.get(first).from(), periods.get(first + epochs - 1).to()));
    return new Provenance(
        Arrays.stream(assets).mapToObj(names::get).toList(), column, dates, epochs);
  }

  private int firstEpoch(Window window) {
    return window.latest() ? Math.max(0, epochs() - window.epochs()) : 0;
  }
}
