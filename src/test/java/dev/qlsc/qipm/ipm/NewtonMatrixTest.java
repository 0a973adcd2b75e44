package dev.qlsc.qipm.ipm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.qlsc.linear.LinearSystem;
import dev.qlsc.linear.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NewtonMatrixTest {
  private final Embedding embedding = new Embedding(Programs.planted(1).program());

  /** Rows 3 and 4 as printed would leave ϰ = 1 and −(r + 1) = −7 at the feasible start. */
  @Test
  void rightHandSideRowsThreeAndFourVanishAtTheStart() {
    Iterate start = embedding.start();
    assertThat(embedding.residual(start)).containsExactly(new double[21], within(1e-13));
    double[] skewPart =
        embedding
            .equations()
            .times(Iterate.of(start.extended(), start.y(), new double[13]).toVector());
    assertThat(-skewPart[19]).isCloseTo(1, within(1e-13));
    assertThat(-skewPart[20]).isCloseTo(-7, within(1e-13));
  }

  @ParameterizedTest
  @EnumSource
  void oneFullStepRestoresFeasibility(Direction direction) {
    Iterate point = offPath();
    NewtonMatrix g = new NewtonMatrix(new Reduction(embedding, point), direction, point);
    assertThat(Vectors.plainNorm(embedding.residual(point))).isGreaterThan(0.1);
    assertThat(
            Vectors.plainNorm(
                embedding.residual(point.plus(1, embedding.split(g.solve(g.rhs(0.9)))))))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @EnumSource
  void structuredSolvesAgreeWithDenseAlgebra(Method method) {
    Iterate point = offPath();
    for (Direction direction : Direction.values()) {
      Formulation formulation = Formulation.of(method, embedding);
      NewtonMatrix newton = new NewtonMatrix(new Reduction(embedding, point), direction, point);
      Invertible g = formulation.matrix(newton);
      double[] h = formulation.rhs(newton.rhs(0.9));
      LinearSystem dense = LinearSystem.of(g.matrix(), h);
      assertThat(Vectors.normalized(g.solve(h)))
          .containsExactly(dense.unitSolution(), within(1e-11));
      assertThat(g.matrix().timesTransposed(g.solveTransposed(h)))
          .containsExactly(h, within(1e-11));
      assertThat(ConditionNumber.raw(g))
          .isCloseTo(dense.spectrum().kappaF(), withinPercentage(1e-4));
      assertThat(ConditionNumber.withNormalizedRows(g))
          .isCloseTo(dense.withNormalizedRows().spectrum().kappaF(), withinPercentage(1e-4));
    }
  }

  @Test
  void scalingsMeetTheirDefinitions() {
    Cones cones = embedding.cones();
    double[] x = offPath().primal();
    double[] s = offPath().dual();
    double[] w = cones.scalingPoint(x, s);
    assertThat(cones.scale(w, cones.scale(w, x))).containsExactly(s, within(1e-14));
    assertThat(cones.scale(cones.divide(cones.identity(), s), s))
        .containsExactly(cones.identity(), within(1e-14));
  }

  /** With P orthogonal to b, as the paper builds it, the row of θ is violated. */
  @Test
  void nullSpaceBasisNeedsPOrthogonalToBBar() {
    double[] b = embedding.program().b();
    double[] y = Arrays.copyOf(new double[] {b[1], -b[0]}, b.length);
    double[] printed = Iterate.of(new double[12], y, new double[13]).toVector();
    assertThat(Math.abs(embedding.equations().times(printed)[20])).isGreaterThan(0.1);
    assertSpansFeasibleSteps(embedding, NullSpace.byInspection(embedding));
  }

  @Test
  void nullSpaceBasisExistsWhenBBarIsZero() {
    Embedding centred =
        new Embedding(Programs.linear(Programs.of(1, 2), Programs.of(2), Programs.of(1, 1)));
    assertSpansFeasibleSteps(centred, NullSpace.byInspection(centred));
  }

  @Test
  void qrBasisIsOrthonormal() {
    NullSpace space = NullSpace.orthonormal(embedding);
    assertThat(space.coordinates()).isEqualTo(space.basis());
    assertSpansFeasibleSteps(embedding, space);
  }

  private static void assertSpansFeasibleSteps(Embedding embedding, NullSpace space) {
    int size = embedding.program().c().length + 1;
    assertThat(space.basis().rows()).isEqualTo(size);
    for (int j = 0; j < size; j++) {
      double[] vector = space.basis().row(j).toDense();
      assertThat(Vectors.plainNorm(embedding.equations().times(vector))).isLessThan(1e-12);
      assertThat(space.coordinates().times(vector))
          .containsExactly(Vectors.unit(size, j), within(1e-12));
    }
  }

  @Test
  void anIterateNamesTheUnknownsInThePapersOrder() {
    double[] unknowns = {1, 2, 3, 4, 5, 6, 7, 8};
    Iterate point = Iterate.fromVector(unknowns, 2, 1);
    assertThat(point.extended()).containsExactly(1, 2, 4, 5);
    assertThat(point.y()).containsExactly(3);
    assertThat(point.dual()).containsExactly(6, 7, 8);
    assertThat(point.toVector()).isEqualTo(unknowns);
  }

  private Iterate offPath() {
    double[] noise = new SplittableRandom(5).doubles(embedding.order(), -1, 1).toArray();
    return embedding.start().plus(0.2, embedding.split(noise));
  }
}
