package dev.qlsc.conic;

import dev.qlsc.common.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Simple returns of some assets, oldest first. Every asset has one in every epoch. */
public final class Returns {
  private static final double BUDGET_TOLERANCE = 1e-6;

  private final List<String> names;
  private final double[][] values;
  private final List<String> notes;

  /**
   * @param values by epoch, then by asset
   */
  public Returns(List<String> names, double[][] values, List<String> notes) {
    this.names = List.copyOf(names);
    this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    this.notes = List.copyOf(notes);
  }

  public List<String> names() {
    return names;
  }

  public int epochs() {
    return values.length;
  }

  /** Which assets and days of the file were left out, and why. */
  public List<String> notes() {
    return notes;
  }

  public double get(int epoch, int asset) {
    return values[epoch][asset];
  }

  /**
   * The problem over these assets and a run of epochs, both counted from 0. Holdings, if there are
   * any, follow the order of {@code assets}.
   */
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
    List<String> allNotes = new ArrayList<>(notes);
    if (terms.holdings() != null) {
      terms.requireHoldingsOf(assets.length);
      if (Math.abs(Arrays.stream(terms.holdings()).sum() - 1) > BUDGET_TOLERANCE) {
        allNotes.add(
            "the holdings do not sum to 1; the new weights must, within --max-trade of them");
      }
    }
    return new Portfolio(
        Arrays.stream(assets).mapToObj(names::get).toList(), window, terms, allNotes);
  }
}
