package dev.qlsc.passes.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qlsc.count.Costs;
import dev.qlsc.ir.Gate;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.passes.GadgetLowering;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rewrite where its precondition holds and where it just fails. Wires 5 and 6 start in 0. */
class RewritesTest {
  private final CostModel costs = Sketch.costs(false);

  @ParameterizedTest
  @CsvSource({
    "t 5; ccx 0 5 1; cswap 5 0 1; cz 0 5; cx 5 0, 0",
    "x 5; t 5; s 5; ccx 5 0 1; cswap 5 0 1; cz 5 2; x 5, 0",
    "x 5; and 5 0 6; t 6; unand 5 0 6; x 5, 1",
    "cx 0 5; cx 0 5; t 5, 0",
    "cx 0 5; x 5; ccx 0 5 1; x 5; cx 0 5, 0",
    "cx 0 5; cswap 1 0 5; cx 0 5, 0",
    "cx 0 5; t 5; cx 0 5, 1",
    "h 5; t 5; tdg 5; h 5, 2",
    "reset 0; t 0, 0",
    "t 0; ccx 0 1 2, 8"
  })
  void constantsSimplifyGates(String circuit, int tCount) {
    assertThat(Sketch.tCountAfter(new ConstantPropagation(costs, Origin.FILE, false), circuit))
        .isEqualTo(tCount);
  }

  @Test
  void onlyTheRootsPortsStartInZero() {
    Subcircuit callee = Sketch.of("t 0");
    Subcircuit root =
        callee.withOps(
            List.of(
                Op.Apply.of(Gate.T, 0),
                Op.Apply.of(Gate.H, 0),
                Op.Call.once(callee, Qubits.range(0, 5))));
    Subcircuit result = new ConstantPropagation(costs, Origin.FILE, true).run(root);
    assertThat(result.ops()).isEqualTo(root.ops().subList(1, 3));
  }

  @Test
  void aRotationOfAConstantIsAPhaseOnlyInAFile() {
    Subcircuit circuit = Sketch.of("rz 5 0.3; x 5; rz 5 0.7; x 5");
    assertThat(Sketch.checked(new ConstantPropagation(costs, Origin.FILE, false), circuit).ops())
        .noneMatch(Op.Rotate.class::isInstance);
    assertThat(new ConstantPropagation(costs, Origin.GENERATED, false).run(circuit))
        .isSameAs(circuit);
  }

  @ParameterizedTest
  @CsvSource({
    "ccx 0 1 5; cx 5 2; ccx 0 1 5, 8, 4",
    "ccx 0 1 5; ccx 5 2 6; cz 6 3; ccx 5 2 6; ccx 1 0 5, 16, 8",
    "ccx 0 1 2; h 2; ccx 1 0 3, 8, 8",
    "ccx 0 1 2; ccx 2 3 0; h 4; ccx 2 3 0; cx 2 4; ccx 0 1 2, 16, 16",
    "ccx 0 1 2; x 0; ccx 0 1 2, 14, 8",
    "ccx 0 1 2; h 0; ccx 0 1 2, 14, 8",
    "ccx 0 1 2; rx 0 0.3; ccx 0 1 2, 14, 8",
    "ccx 0 1 2; measure 0; ccx 0 1 2, 14, 8"
  })
  void toffolisPairUp(String circuit, int unitary, int measured) {
    assertThat(Sketch.tCountAfter(new ToffoliPairs(costs, Origin.FILE, false), circuit))
        .isEqualTo(unitary);
    assertThat(
            Sketch.tCountAfter(new ToffoliPairs(Sketch.costs(true), Origin.FILE, false), circuit))
        .isEqualTo(measured);
  }

  @ParameterizedTest
  @CsvSource({
    "cx 0 1; t 1; cx 0 1; cx 1 0; t 0, 0",
    "t 0; x 0; t 0, 0",
    "tdg 0; y 0; swap 0 1; t 1, 0",
    "t 2; ccx 0 1 2; h 3; ccx 0 1 2; t 2, 14",
    "t 0; rz 0 0.7853981633974483, 0",
    "t 0; h 0; t 0, 2",
    "t 0; cx 1 0; t 0, 2"
  })
  void phasesFoldOnEqualBits(String circuit, int tCount) {
    assertThat(Sketch.tCountAfter(new PhaseFolding(costs, Origin.FILE), circuit)).isEqualTo(tCount);
  }

  @ParameterizedTest
  @CsvSource({
    "t 0; h 0; s 0; h 0; s 0; h 0; t 0, 0",
    "t 0; h 0; z 0; h 0; t 0, 0",
    "t 0; h 0; t 0; tdg 0; h 0; t 0, 0",
    "t 0; h 0; t 0; t 0; t 0; t 0; h 0; t 0, 0",
    "t 0; measure 1; if_x 2; t 0, 0",
    "t 0; h 0; t 0; h 0; t 0, 3",
    "t 0; h 0; rz 0 0.3; h 0; t 0, 2"
  })
  void rotationsMergeAcrossCliffords(String circuit, int tCount) {
    assertThat(Sketch.tCountAfter(new PauliMerging(costs, Origin.FILE), circuit)).isEqualTo(tCount);
  }

  @Test
  void anglesMergeOnlyInAFile() {
    Subcircuit circuit = Sketch.of("rz 0 0.3; cx 0 1; x 0; rz 0 0.5; h 0; s 0; ry 0 0.9");
    assertThat(
            costs.tally(Sketch.checked(new PhaseFolding(costs, Origin.FILE), circuit)).rotations())
        .isEqualTo(2);
    assertThat(
            costs.tally(Sketch.checked(new PauliMerging(costs, Origin.FILE), circuit)).rotations())
        .isEqualTo(1);
    assertThat(new PhaseFolding(costs, Origin.GENERATED).run(circuit)).isSameAs(circuit);
    assertThat(new PauliMerging(costs, Origin.GENERATED).run(circuit)).isSameAs(circuit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"measure 0", "reset 0", "measure 1; if_x 0"})
  void nothingMovesThroughAWall(String wall) {
    Subcircuit circuit = Sketch.of("t 0; " + wall + "; tdg 0");
    for (Optimization pass :
        List.of(
            new Cancellation(costs),
            new PhaseFolding(costs, Origin.FILE),
            new PauliMerging(costs, Origin.FILE),
            new Rescheduling(costs, Origin.FILE))) {
      assertThat(pass.run(circuit)).isSameAs(circuit);
    }
  }

  @Test
  void aCallIsInlinedOnlyWhereThatPays() {
    Subcircuit circuit = new GadgetLowering(false).run(Sketch.of("ccx 0 1 2; t 0; h 4; ccx 3 4 5"));
    List<Op> ops = Sketch.checked(new PauliMerging(costs, Origin.FILE), circuit).ops();
    assertThat(ops).filteredOn(Op.Call.class::isInstance).containsExactly(circuit.ops().get(3));
  }

  @Test
  void aRewriteThatWouldLengthenAWordIsDropped() {
    CostModel byAngle =
        new CostModel(
            false,
            rotations ->
                rotations.withOps(
                    Collections.nCopies(
                        ((Op.Rotate) rotations.ops().get(0)).rotation().angle() > 1 ? 12 : 10,
                        Op.Apply.of(Gate.T, 0))));
    Subcircuit circuit = Sketch.of("rz 0 0.3; rz 0 0.7853981633974483");
    assertThat(new Cancellation(byAngle).run(circuit)).isSameAs(circuit);
    Subcircuit cheaper = Sketch.of("rz 0 0.1; rz 0 0.7853981633974483");
    assertThat(new Cancellation(byAngle).run(cheaper).ops()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"t 0; cz 0 1; t 1; cz 1 2; t 2, 1", "t 0; cx 1 0; t 0; cz 0 2; t 2, 2"})
  void commutingGatesShareALayer(String circuit, int tDepth) {
    Subcircuit result = Sketch.checked(new Rescheduling(costs, Origin.FILE), Sketch.of(circuit));
    assertThat(Costs.of(result).tDepth().value()).isEqualTo(tDepth);
  }
}
