package dev.qlsc.qipm.sweep;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.descriptive.rank.Percentile.EstimationType;

/** The median and the 16th and 84th percentiles of a quantity over the portfolios of one size. */
public record Spread(int size, int portfolios, double p16, double median, double p84) {
  static Spread of(int size, double[] values) {
    // Linear interpolation between order statistics, the default of NumPy and R.
    Percentile percentile = new Percentile().withEstimationType(EstimationType.R_7);
    percentile.setData(values);
    return new Spread(
        size,
        values.length,
        percentile.evaluate(16),
        percentile.evaluate(50),
        percentile.evaluate(84));
  }
}
