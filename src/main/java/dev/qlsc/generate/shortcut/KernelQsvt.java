package dev.qlsc.generate.shortcut;

import static dev.qlsc.generate.solver.SolverRegisters.A1;
import static dev.qlsc.generate.solver.SolverRegisters.EXTRA;
import static dev.qlsc.generate.solver.SolverRegisters.QSVT;

import dev.qlsc.generate.solver.SolverRegisters;
import dev.qlsc.ir.Builder;
import dev.qlsc.ir.Controls;
import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Rotations;
import dev.qlsc.ir.Subcircuit;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;

/**
 * QSVT on the singular values of B = (I − hh†)·G, whose kernel is the solution. Registers: (sys,
 * extra, a1, block, qsvt). Dalzell, arXiv:2406.12086.
 *
 * <p>The factor I − hh† is folded into the projector on the left of G. So h is prepared and
 * unprepared once for every two queries, half as often as with a block-encoding of B, and on one
 * qubit fewer.
 */
final class KernelQsvt {
  private KernelQsvt() {}

  static List<Register> registers(SolverRegisters wires) {
    return List.of(wires.sys(), EXTRA, A1, wires.block(), QSVT);
  }

  /**
   * @param query draws the block-encoding of G
   * @param unprepare draws the inverse preparation of h, and returns the qubits that h leaves 0
   * @param phase the angle before each query
   */
  static Subcircuit of(
      String name,
      SolverRegisters wires,
      Consumer<Builder> query,
      Function<Builder, Qubits> unprepare,
      long degree,
      LongToDoubleFunction phase,
      double tolerance) {
    List<Register> registers = registers(wires);
    Subcircuit forwards = Subcircuit.define("query", registers, query);
    Function<Builder, Qubits> signal =
        b -> Qubits.concat(b.register(A1), b.register(wires.block()));
    // Each query is undone by the next, so only the phases need a control.
    Subcircuit rightStep =
        Subcircuit.define(
            "right_step",
            registers,
            b -> {
              b.qsvtPhase(signal.apply(b), b.register(QSVT), tolerance);
              b.uncontrolled(() -> b.callByName(forwards));
            });
    Subcircuit leftStep =
        Subcircuit.define(
            "left_step",
            registers,
            b -> {
              b.within(
                  () -> {
                    Qubits alongRhs = b.borrow(1);
                    b.when(Controls.off(unprepare.apply(b)), () -> b.x(alongRhs));
                    return alongRhs;
                  },
                  alongRhs ->
                      b.qsvtPhase(
                          Qubits.concat(signal.apply(b), alongRhs), b.register(QSVT), tolerance));
              b.uncontrolled(() -> b.callByName(forwards.adjoint()));
            });
    return Subcircuit.inTurns(
        name,
        List.of(rightStep, leftStep),
        List.of(
            Rotations.of(degree / 2, j -> phase.applyAsDouble(2 * j)),
            Rotations.of(degree / 2, j -> phase.applyAsDouble(2 * j + 1))));
  }
}
