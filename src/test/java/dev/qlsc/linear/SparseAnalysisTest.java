package dev.qlsc.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.qlsc.common.InputException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseAnalysisTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void agreesWithTheDenseDecompositions(int seed) {
    Random random = new Random(seed);
    int order = 30 * seed;
    MatrixBuilder builder = Matrix.builder(order, order);
    for (int i = 0; i < order; i++) {
      double rowScale = StrictMath.pow(10, -random.nextInt(seed));
      builder.add(i, (i + 7) % order, rowScale);
      for (int k = 0; k < seed; k++) {
        builder.add(i, random.nextInt(order), rowScale * random.nextGaussian());
      }
    }
    Matrix g = builder.build();
    double[] h = random.doubles(order, -1, 1).toArray();
    LinearSystem dense = LinearSystem.of(g, h);
    SparseAnalysis sparse = SparseAnalysis.of(g, h).orElseThrow();
    Conditioning found = sparse.conditioning();
    assertThat(found.converged()).isTrue();
    assertThat(found.kappaF()).isCloseTo(dense.spectrum().kappaF(), withinPercentage(1e-5));
    assertThat(found.solutionNorm())
        .isCloseTo(dense.spectrum().solutionNorm(), withinPercentage(1e-5));
    assertThat(Vectors.normalized(sparse.solution()))
        .containsExactly(dense.unitSolution(), within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void findsTheLaplaciansConditionNumberAtAnyScale(double scale) {
    int side = 40;
    Matrix g = grid(side, 4);
    double least = 8 * StrictMath.pow(StrictMath.sin(Math.PI / (2 * side + 2)), 2);
    double[] x = new Random(1).doubles(side * side).toArray();
    LinearSystem system =
        LinearSystem.of(g.map((i, j, v) -> v * scale), Vectors.scaled(1 / scale, g.times(x)));
    assertThat(system.kappaF()).isCloseTo(g.frobeniusNorm() / least, withinPercentage(1e-9));
    assertThat(system.unitSolution()).containsExactly(Vectors.normalized(x), within(1e-13));
  }

  /** In the given order the factors would fill the band, with 2·side³ entries. */
  @Test
  void reducesTheFill() {
    assertThat(SparseElimination.factor(grid(64, 4)).orElseThrow().size()).isLessThan(64 * 64 * 48);
  }

  @Test
  void tooFewStepsGiveBoundsOnBothSides() {
    int order = 5000;
    double[] crowded = IntStream.range(0, order).mapToDouble(i -> 1 - 1e-8 * i * i).toArray();
    Lanczos.Eigenvalue found = Lanczos.largest(v -> Vectors.entrywise(crowded, v), order, 200);
    assertThat(found.least()).isStrictlyBetween(0.999, 1.0);
    assertThat(found.most()).isStrictlyBetween(1.0, 1.01);
  }

  /** The least eigenvalues of this matrix, 4 − 2·cos(kπ/(order + 1)), are within 1e-8. */
  @Test
  @Tag("slow")
  void boundsASingularValueThatDoesNotConverge() {
    int order = 50_000;
    MatrixBuilder builder = Matrix.builder(order, order).add(0, 0, 4);
    for (int i = 1; i < order; i++) {
      builder.add(i, i, 4).add(i, i - 1, -1).add(i - 1, i, -1);
    }
    Matrix g = builder.build();
    Conditioning found = withOnes(g).conditioning();
    assertThat(found.converged()).isFalse();
    assertThat(g.frobeniusNorm() / (4 - 2 * StrictMath.cos(Math.PI / (order + 1))))
        .isBetween(found.leastKappaF(), found.kappaF());
    assertThat(found.kappaF()).isLessThan(1.001 * found.leastKappaF());
  }

  @Test
  void refusesSingularMatrices() {
    int side = 30;
    int order = side * side;
    Matrix g = grid(side, 4);
    double[] rowSums = g.times(Vectors.ones(order));
    assertSingular(g.map((i, j, value) -> i == j ? value - rowSums[i] : value));
    assertSingular(grid(side, 4 * StrictMath.cos(Math.PI / (side + 1))));
    assertSingular(
        Matrix.stack(
            order, IntStream.range(0, order).mapToObj(i -> g.row(Math.max(1, i))).toList()));
    // Every pivot is large, and yet the inverse has entries of 3^899.
    MatrixBuilder bidiagonal = Matrix.builder(order, order).add(0, 0, 1);
    IntStream.range(1, order).forEach(i -> bidiagonal.add(i, i, 1).add(i, i - 1, 3));
    assertSingular(bidiagonal.build());
  }

  private static void assertSingular(Matrix g) {
    assertThatThrownBy(withOnes(g)::kappaF)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("the matrix is singular: ");
  }

  private static LinearSystem withOnes(Matrix g) {
    return LinearSystem.of(g, Vectors.ones(g.rows()));
  }

  /** The five-point stencil with this centre. */
  private static Matrix grid(int side, double centre) {
    MatrixBuilder g = Matrix.builder(side * side, side * side);
    for (int i = 0; i < side * side; i++) {
      g.add(i, i, centre);
      if (i % side > 0) {
        g.add(i, i - 1, -1).add(i - 1, i, -1);
      }
      if (i >= side) {
        g.add(i, i - side, -1).add(i - side, i, -1);
      }
    }
    return g.build();
  }
}
