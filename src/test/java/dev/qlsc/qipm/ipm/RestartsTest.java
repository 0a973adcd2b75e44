package dev.qlsc.qipm.ipm;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.qlsc.common.Progress;
import dev.qlsc.linear.Matrix;
import dev.qlsc.qipm.ipm.Solution.Status;
import dev.qlsc.qipm.problem.Affine;
import dev.qlsc.qipm.problem.Constraint;
import dev.qlsc.qipm.problem.GeneralProgram;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Verdicts hold in the user's own terms, whatever the sizes of the numbers. */
class RestartsTest {
  private static Affine linear(double x, double y, double constant) {
    return new Affine(Map.of(0, x, 1, y), constant);
  }

  private static Constraint between(double lower, double x, double y, double upper) {
    return new Constraint.Range(linear(x, y, 0), lower, upper);
  }

  private static GeneralProgram minimise(double x, double y, Constraint... constraints) {
    return new GeneralProgram(
        List.of("x", "y"), false, linear(x, y, 0), List.of(constraints), List.of());
  }

  private static Restarts.Answer solve(GeneralProgram program) {
    return Restarts.solve(program.toProblem(), IpmOptions.DEFAULT, step -> {}, Progress.SILENT);
  }

  private static void assertOptimum(GeneralProgram program, double objective, double... point) {
    Restarts.Answer answer = solve(program);
    double[] x = answer.solution().x();
    assertThat(answer.solution().status()).isEqualTo(Status.OPTIMAL);
    assertThat(answer.problem().objective(x)).isCloseTo(objective, withinPercentage(1e-4));
    assertThat(answer.problem().violation(x)).isLessThan(1e-6);
    for (int j = 0; j < point.length; j++) {
      assertThat(answer.problem().variables(x)[j])
          .isCloseTo(point[j], within(1e-4 * Math.abs(point[j])));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e8, 1e15})
  void aDistantBoundDoesNoHarm(double far) {
    GeneralProgram program =
        minimise(
            -3,
            -1,
            between(-far, 1, 0, far),
            between(-far, 0, 1, far),
            between(-far, 1, 1, 8),
            between(-far, 1, -1, 2));
    assertOptimum(program, -18, 5, 3);
    assertThat(solve(program).solution().iterations())
        .isLessThan(2 * InteriorPoint.plannedIterations(8, 1e-7));
  }

  @Test
  void aDistantBoundMayBind() {
    assertOptimum(minimise(-1, 1, between(0, 1, 0, 1e12), between(3e-6, 0, 1, 1)), -1e12, 1e12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-6})
  void largeTermsDoNotHideAContradiction(double size) {
    GeneralProgram program =
        minimise(
            1,
            3,
            between(-1e12, 1, 0, POSITIVE_INFINITY),
            between(-1e12, 0, 1, POSITIVE_INFINITY),
            between(NEGATIVE_INFINITY, 1, 1, 4 * size),
            between(5 * size, 1, 1, POSITIVE_INFINITY));
    assertThat(solve(program).solution().status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aLargeCostDoesNotHideARay() {
    GeneralProgram program =
        minimise(1e12, -1e-6, between(1, 1, 0, 2), between(0, 0, 1, POSITIVE_INFINITY));
    assertThat(solve(program).solution().status()).isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void aLopsidedConeIsSolved() {
    // y ≥ (x − 3000)² + (x + 1000)².
    List<Affine> members =
        List.of(linear(0, 1, 0), linear(0, 0, 0.5), linear(1, 0, -3000), linear(1, 0, 1000));
    assertOptimum(minimise(0, 1, new Constraint.Cone(members, true)), 8e6, 1000);
  }

  @Test
  void aContradictionWithoutACertificateIsInconclusive() {
    // 2·x·0 ≥ 1 fails for every x, but by ever less.
    List<Affine> members = List.of(linear(1, 0, 0), linear(0, 1, 0), linear(0, 0, 1));
    Restarts.Answer answer =
        solve(minimise(0, 0, new Constraint.Cone(members, true), between(0, 0, 1, 0)));
    assertThat(answer.solution().status()).isIn(Status.INCONCLUSIVE, Status.INFEASIBLE);
  }

  @Test
  void aConvexQuadraticObjectiveBecomesACone() {
    GeneralProgram linear = minimise(-8, -2, between(NEGATIVE_INFINITY, 1, 1, 2));
    assertOptimum(
        linear.withQuadratic(Matrix.of(new double[][] {{2, 0}, {0, 2}})), -12.5, 2.5, -0.5);
    assertThat(
            solve(linear.withQuadratic(Matrix.of(new double[][] {{1, 1}, {1, 1}})))
                .solution()
                .status())
        .isEqualTo(Status.UNBOUNDED);
    for (double[][] q : new double[][][] {{{1, 2}, {2, 1}}, {{0, 1}, {1, 0}}, {{-1, 0}, {0, 0}}}) {
      assertThatThrownBy(() -> linear.withQuadratic(Matrix.of(q)))
          .hasMessageContaining("not convex");
    }
  }
}
