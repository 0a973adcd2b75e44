package dev.qlsc.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.qlsc.RandomInputs;
import dev.qlsc.compiler.Options.EncodingKind;
import dev.qlsc.compiler.Verification.Method;
import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.linear.Matrix;
import dev.qlsc.simulate.Block;
import dev.qlsc.simulate.parts.ByParts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Simulation by parts gives the amplitudes that simulating the whole circuit gives. */
class ByPartsTest {
  private static final Options LOOSE = new Options().epsilon(0.1).threads(1);
  private static final Options SHORTCUT = LOOSE.solver(Options.Solver.SHORTCUT);

  private static void assertAgrees(Input input, Options options) {
    Compilation compilation = Compilation.of(input, options);
    Verification whole = compilation.verify(Method.WHOLE);
    Verification byParts = compilation.verify(Method.BY_PARTS);
    assertThat(byParts.fault()).isEmpty();
    assertThat(byParts.method()).isEqualTo(Method.BY_PARTS);
    assertThat(byParts.passed()).isTrue();

    Subcircuit gates = compilation.lowered();
    ByParts parts = new ByParts(gates, input.matrix().normalized(), options.parallel);
    // Only the part that lies off the ideal gradient is left out, and its bound is in the error.
    assertThat(byParts.error()).isCloseTo(whole.error(), within(1e-9 + 4 * parts.remainder()));
    if (options.circuit.solves()) {
      Qubits sys = gates.register("sys");
      Qubits on = options.controlled ? gates.register("ctl") : Qubits.NONE;
      assertThat(
              parts
                  .simulate(sys, on, 1)
                  .distanceTo(Block.simulate(gates, sys, on, 1, options.parallel)))
          .isLessThan(1e-9 + parts.remainder());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COMPACT", "SELECT_SWAP", "BUCKET_BRIGADE", "MIN_DEPTH"})
  void underBothSolvers(EncodingKind encoding) {
    assertAgrees(RandomInputs.system(3, 1), SHORTCUT.encoding(encoding));
    assertAgrees(RandomInputs.system(2, 2), LOOSE.encoding(encoding));
    assertAgrees(
        RandomInputs.system(5, 3), LOOSE.encoding(encoding).circuit(CircuitKind.BLOCK_ENCODING));
  }

  @Test
  void withAPhaseGradient() {
    Options options = SHORTCUT.encoding(EncodingKind.MIN_COUNT).epsilon(0.25);
    assertAgrees(RandomInputs.system(2, 6), options);
    assertAgrees(RandomInputs.system(5, 6), options.circuit(CircuitKind.BLOCK_ENCODING));
    assertAgrees(RandomInputs.system(5, 6), options.circuit(CircuitKind.STATE_PREPARATION));
  }

  @Test
  void inEveryVariantOfTheSolvers() {
    Input input = RandomInputs.system(5, 4);
    assertAgrees(input, SHORTCUT.controlled(true));
    assertAgrees(input, SHORTCUT.norm(Options.NORM_UNKNOWN));
    assertAgrees(input, SHORTCUT.circuit(CircuitKind.SIGN_TOMOGRAPHY));
    assertAgrees(input, SHORTCUT.level(Options.Level.LOGICAL));
    assertAgrees(input, LOOSE.controlled(true));
    assertAgrees(RandomInputs.system(2, 4), LOOSE.circuit(CircuitKind.SIGN_TOMOGRAPHY));
  }

  @ParameterizedTest
  @EnumSource(names = {"WALK", "FILTER", "US", "VG", "UQH", "STATE_PREPARATION"})
  void forTheSolversParts(CircuitKind kind) {
    assertAgrees(RandomInputs.system(3, 5), LOOSE.circuit(kind).steps(4));
  }

  @Test
  void whereThePreparationOfHHasNoGates() {
    Matrix g = RandomInputs.wellConditioned(4, 2);
    assertAgrees(Input.of(g, new double[] {1, 0, 0, 0}), SHORTCUT);
    assertAgrees(Input.of(g, new double[] {0, 0, -1, 0}), SHORTCUT);
  }

  @Test
  void isChosenOnlyWhereTheWholeIsSlowAndSaysWhatItSampled() {
    Input input = RandomInputs.system(4, 1);
    Verification small = Compilation.of(input, SHORTCUT).verify();
    assertThat(small.method()).isEqualTo(Method.WHOLE);
    assertThat(small.sampled()).isEmpty();

    Verification large =
        Compilation.of(input, SHORTCUT.encoding(EncodingKind.MIN_COUNT).epsilon(1e-8)).verify();
    assertThat(large.method()).isEqualTo(Method.BY_PARTS);
    assertThat(large.error()).isBetween(1e-12, 1e-8);
    assertThat(large.sampled()).anyMatch(what -> what.contains("gradient"));
  }
}
