package dev.qlsc.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.qlsc.Samples;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Keeps the inputs in examples/ current; -Dqlsc.update=true rewrites the generated ones. */
class ExampleInputsTest {
  private static final Path EXAMPLES = Path.of("examples");
  private static final int STEPS = 20;
  private static final String ORIGIN =
      """
      % A Newton system of the self-dual embedding (arXiv:2211.12489, section III) of
      %   minimise t  subject to  |(u, v)| <= t,  u + 2v = 1,
      % the distance from the origin to a line, after 20 short steps. Rows are normalised.
      % Unknowns: the steps in t, u, v, y, tau, theta, three slacks and kappa.
      % Written by ExampleInputsTest.
      """;

  private final SelfDualEmbedding program =
      new SelfDualEmbedding(
          new double[][] {{0, 1, 2}}, new double[] {1}, new double[] {1, 0, 0}, 3);

  @Test
  void newtonStepsReachTheNearestPointOfTheLine() {
    assertThat(program.primal(program.pointAfter(600)))
        .containsExactly(new double[] {Math.sqrt(0.2), 0.2, 0.4}, within(1e-7));
  }

  @Test
  void theStartIsFeasibleAndEachStepShrinksTheGapBySigma() {
    double[] residuals = Arrays.copyOf(program.newtonSystem(program.pointAfter(0)).rhs(), 6);
    assertThat(Vectors.norm(residuals)).isZero();
    double sigma = 1 - 1 / (20 * Math.sqrt(2));
    assertThat(program.dualityGap(program.pointAfter(STEPS)))
        .isCloseTo(StrictMath.pow(sigma, STEPS), within(1e-13));
  }

  @Test
  void newtonFilesAreCurrent() throws IOException {
    LinearSystem system = program.newtonSystem(program.pointAfter(STEPS)).withNormalizedRows();
    assertCurrent("newton-G.mtx", matrixText(system.matrix()));
    assertCurrent("newton-h.mtx", vectorText(system.rhs()));

    LinearSystem written = read("newton-G.mtx", "newton-h.mtx");
    assertThat(written.order()).isEqualTo(10);
    assertThat(written.spectrum().kappaF()).isLessThan(40);
    assertThat(written.unitSolution()).containsExactly(system.unitSolution(), within(1e-9));
  }

  @Test
  void smallSystemIsWellConditionedWithAKnownSolution() {
    LinearSystem system = read("small.csv", "small-rhs.csv");
    assertThat(system.spectrum().kappaF()).isLessThan(3);
    assertThat(system.unitSolution())
        .containsExactly(Vectors.normalized(new double[] {1, -2, 3, -1}), within(1e-15));
  }

  private static LinearSystem read(String matrix, String rhs) {
    return LinearSystem.of(
        Samples.matrix(EXAMPLES.resolve(matrix)), Samples.vector(EXAMPLES.resolve(rhs)));
  }

  private static void assertCurrent(String name, String expected) throws IOException {
    if (Boolean.getBoolean("qlsc.update")) {
      Files.writeString(EXAMPLES.resolve(name), expected);
    }
    assertThat(EXAMPLES.resolve(name)).as("rewrite with -Dqlsc.update=true").hasContent(expected);
  }

  private static String matrixText(Matrix matrix) {
    StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate real general\n");
    text.append(ORIGIN + matrix.rows() + " " + matrix.columns() + " " + matrix.nonZeros() + "\n");
    for (int r = 0; r < matrix.rows(); r++) {
      SparseVector row = matrix.row(r);
      for (int k = 0; k < row.nonZeros(); k++) {
        text.append((r + 1) + " " + (row.index(k) + 1) + " " + decimal(row.value(k)) + "\n");
      }
    }
    return text.toString();
  }

  private static String vectorText(double[] vector) {
    StringBuilder text = new StringBuilder("%%MatrixMarket matrix array real general\n");
    text.append(ORIGIN + vector.length + " 1\n");
    for (double entry : vector) {
      text.append(decimal(entry) + "\n");
    }
    return text.toString();
  }

  /** Twelve places, so that the residuals of a feasible point read 0 and not rounding noise. */
  private static String decimal(double value) {
    BigDecimal rounded = new BigDecimal(value).setScale(12, RoundingMode.HALF_EVEN);
    return rounded.stripTrailingZeros().toPlainString();
  }
}
