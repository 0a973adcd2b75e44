package dev.qlsc.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.qlsc.RandomInputs;
import dev.qlsc.generate.encoding.SparseEncoding;
import dev.qlsc.generate.shortcut.Norm;
import dev.qlsc.generate.shortcut.Shortcut;
import dev.qlsc.linear.LinearSystem;
import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.ScaledSystem;
import dev.qlsc.linear.Vectors;
import dev.qlsc.verify.Verification;
import dev.qlsc.verify.Verifier;
import org.junit.jupiter.api.Test;

/** Scaling rows and columns, and an α other than the Frobenius norm. */
class ScalingTest {
  private static final double[] UNITS = {1e-5, 1, 3e2, 1e3, 7};
  private static final Matrix G =
      RandomInputs.wellConditioned(5, 2).map((i, j, value) -> value * UNITS[j] * UNITS[4 - i]);
  private static final double[] H = RandomInputs.vector(5, 3);
  private static final Settings SHORTCUT = new Settings().solver(new Shortcut());

  @Test
  void rowsAndColumnsGetLengthOneAndTheSolutionIsKept() {
    LinearSystem given =
        LinearSystem.of(
            RandomInputs.wellConditioned(5, 2).map((i, j, value) -> value * UNITS[j]), H);
    ScaledSystem scaled = ScaledSystem.balanced(given);
    for (int i = 0; i < 5; i++) {
      assertThat(scaled.system().matrix().row(i).norm()).isCloseTo(1, within(1e-14));
      assertThat(scaled.system().matrix().transposed().row(i).norm()).isCloseTo(1, within(1e-2));
    }
    assertThat(
            Vectors.normalized(
                Vectors.entrywise(scaled.columnScales(), scaled.system().unitSolution())))
        .containsExactly(given.unitSolution(), within(1e-12));
  }

  @Test
  void verificationUndoesTheScales() {
    Compilation compiled =
        Compilation.of(
            Input.of(G, H), SHORTCUT.scale(Settings.Scale.BOTH).encoding(new SparseEncoding()));
    assertThat(compiled.facts().kappa().orElseThrow()).isLessThan(3);
    assertThat(compiled.facts().columnScales().orElseThrow()).hasSize(5).contains(1);
    Verification result = Verifier.verify(compiled);
    assertThat(result.passed()).isTrue();
    assertThat(result.unscaledError().orElseThrow())
        .isBetween(1e-12, 1e-2)
        .isNotEqualTo(result.error());
  }

  @Test
  void kappaAndTheNormKeepTheirMeaningUnderAnotherAlpha() {
    Input input = RandomInputs.system(6, 1);
    Facts.OfSystem frobenius = Compilation.of(input, SHORTCUT).facts();
    Facts.OfSystem sparse = Compilation.of(input, SHORTCUT.encoding(new SparseEncoding())).facts();
    double kappaF = frobenius.kappaF().orElseThrow();
    double norm = (Double) frobenius.choices().get(0).value();
    assertThat(sparse.kappaF()).hasValue(kappaF);
    assertThat(sparse.kappa().orElseThrow())
        .isCloseTo(kappaF * sparse.alpha() / frobenius.alpha(), within(1e-12));
    assertThat((Double) sparse.choices().get(0).value()).isCloseTo(norm, within(1e-12));

    Settings told =
        SHORTCUT.encoding(new SparseEncoding()).kappa(1.01 * kappaF).with(new Norm.Guess(norm));
    assertThat(Verifier.verify(Compilation.of(input, told)).successProbability().orElseThrow())
        .isGreaterThan(0.99);
  }
}
