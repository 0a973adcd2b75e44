package dev.qlsc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.qlsc.cli.Run;
import org.junit.jupiter.api.Test;

class ScaleTest {
  private static final String COUNT = "count examples/small.csv --solver shortcut --epsilon 0.1";

  @Test
  void undoingTheColumnScalesGivesTheUsersSolution() {
    // The columns are orthogonal, so the scaled matrix is too, and y is along (1, 1).
    double[][] g = {{1, 100}, {1, -100}};
    CompiledCircuit solver =
        Qlsc.of(g, new double[] {2, 0}).solver("shortcut").scale(Scale.BOTH).epsilon(0.1).compile();
    assertThat(solver.columnScales().orElseThrow())
        .containsExactly(new double[] {1, 0.01}, within(1e-9));
    double length = Math.sqrt(1.0001);
    assertThat(solver.unscaled(new double[] {0.5, 0.5}))
        .containsExactly(new double[] {1 / length, 0.01 / length}, within(1e-9));
    assertThatIllegalArgumentException().isThrownBy(() -> solver.unscaled(new double[] {1}));
  }

  @Test
  void preconditionIsRows() {
    assertThat(Run.of(COUNT + " --scale rows").out())
        .contains("scale=rows")
        .isEqualTo(Run.of(COUNT + " --precondition").out());
    assertThat(Run.of(COUNT + " --scale both --json").json().has("column_scales")).isTrue();
    Run.of(COUNT + " --scale both --precondition").assertRefused("conflicts with --scale both");
  }
}
