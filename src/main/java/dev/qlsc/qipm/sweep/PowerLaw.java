package dev.qlsc.qipm.sweep;

import java.util.Arrays;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer.Optimum;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A fit y = coefficient·n^exponent to positive values at two or more sizes n.
 *
 * @param error the exponent's standard error, from the scatter about the fit; NaN with two sizes
 */
public record PowerLaw(double coefficient, double exponent, double error) {
  private static final int MAX_STEPS = 10_000;

  /** Least squares on log-log axes. */
  static PowerLaw ofLogarithms(double[] sizes, double[] values) {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < sizes.length; i++) {
      line.addData(StrictMath.log(sizes[i]), StrictMath.log(values[i]));
    }
    return new PowerLaw(
        StrictMath.exp(line.getIntercept()), line.getSlope(), line.getSlopeStdErr());
  }

  /** Least squares on the values themselves, which gives the large sizes more weight. */
  static PowerLaw ofValues(double[] sizes, double[] values) {
    PowerLaw start = ofLogarithms(sizes, values);
    if (sizes.length == 2) {
      return start;
    }
    Optimum best =
        new LevenbergMarquardtOptimizer()
            .optimize(
                new LeastSquaresBuilder()
                    .start(new double[] {StrictMath.log(start.coefficient), start.exponent})
                    .model(
                        p -> Arrays.stream(sizes).map(n -> model(p, n)).toArray(),
                        p ->
                            Arrays.stream(sizes)
                                .mapToObj(n -> gradient(p, n))
                                .toArray(double[][]::new))
                    .target(values)
                    .maxEvaluations(MAX_STEPS)
                    .maxIterations(MAX_STEPS)
                    .build());
    double scatter = best.getCost() / Math.sqrt(sizes.length - 2);
    return new PowerLaw(
        StrictMath.exp(best.getPoint().getEntry(0)),
        best.getPoint().getEntry(1),
        scatter * best.getSigma(0).getEntry(1));
  }

  /** The parameters are the coefficient's logarithm and the exponent. */
  private static double model(double[] parameters, double size) {
    return StrictMath.exp(parameters[0] + parameters[1] * StrictMath.log(size));
  }

  private static double[] gradient(double[] parameters, double size) {
    double value = model(parameters, size);
    return new double[] {value, value * StrictMath.log(size)};
  }
}
