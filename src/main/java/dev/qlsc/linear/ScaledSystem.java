package dev.qlsc.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A system whose rows and columns have been scaled. Its solution y gives that of the original as x
 * = d ⊙ y, up to a positive factor.
 *
 * @param columnScales d, whose largest entry is 1
 */
public record ScaledSystem(LinearSystem system, double[] columnScales) {
  private static final int MOST_PASSES = 300;

  /** The columns count as balanced once their lengths are within this of 1. */
  private static final double BALANCED = 1e-4;

  /**
   * Brings the columns and the rows to length 1 in turn, ending with the rows: Sinkhorn's iteration
   * on the squared entries.
   *
   * @throws dev.qlsc.common.InputException if a row or a column is zero
   */
  public static ScaledSystem balanced(LinearSystem given) {
    given.requireNoZeroColumn();
    LinearSystem rows = given.withNormalizedRows();
    Matrix g = rows.matrix();
    Matrix transposed = g.transposed();
    int order = given.order();
    // One pass by true lengths first, so that no square underflows in the others.
    double[] first =
        IntStream.range(0, order).mapToDouble(j -> 1 / transposed.row(j).norm()).toArray();
    Matrix squares = g.map((row, column, value) -> value * first[column] * value * first[column]);
    double[] weights = Vectors.ones(order);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double[] sums = squares.timesTransposed(reciprocals(squares.times(weights)));
      double[] last = weights;
      weights = reciprocals(sums);
      if (IntStream.range(0, order).allMatch(j -> Math.abs(sums[j] * last[j] - 1) < BALANCED)) {
        break;
      }
    }
    double[] scales = Vectors.entrywise(first, Arrays.stream(weights).map(Math::sqrt).toArray());
    double largest = Arrays.stream(scales).max().orElseThrow();
    Arrays.setAll(scales, j -> scales[j] / largest);
    Matrix scaled = g.map((row, column, value) -> value * scales[column]);
    return new ScaledSystem(LinearSystem.of(scaled, rows.rhs()).withNormalizedRows(), scales);
  }

  private static double[] reciprocals(double[] values) {
    return Arrays.stream(values).map(value -> 1 / value).toArray();
  }
}
