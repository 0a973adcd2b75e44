package dev.qlsc.cli;

import dev.qlsc.common.InputException;
import dev.qlsc.compiler.Input;
import dev.qlsc.compiler.Settings;
import dev.qlsc.generate.catalog.CircuitKind;
import dev.qlsc.qasm.read.QasmReader;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which circuit to build from a matrix. */
final class CircuitOptions {
  @Mixin private SystemOptions system;

  @Option(
      names = "--circuit",
      paramLabel = "KIND",
      description =
          "solver (default), sign-tomography, walk, filter, us, vg, uqh, cr0, cr1, reflection,"
              + " block-encoding or state-preparation.")
  private CircuitKind circuit = CircuitKind.SOLVER;

  @Option(names = "--controlled", description = "The version controlled on register ctl.")
  private boolean controlled;

  @Option(
      names = "--s",
      paramLabel = "S",
      description = "The schedule point of us, cr0 and cr1 (default: 0.5).")
  private Double s;

  @Option(
      names = "--amplitudes",
      paramLabel = "FILE",
      description =
          "The known amplitudes of sign-tomography (default: from the classical solution).")
  private Path amplitudes;

  @Mixin private SolverOptions solver;

  @Option(names = "--measure", description = "End by measuring every register.")
  private boolean measure;

  CircuitKind circuit() {
    return circuit;
  }

  Input read(Path matrix) {
    if (QasmReader.recognizes(matrix)) {
      throw InputException.in(
          matrix, "this is a circuit, not a matrix; use qlsc count, optimize or simulate");
    }
    return Input.of(system.read(matrix, amplitudes));
  }

  Settings addTo(Settings lowering) {
    return solver
        .addTo(s == null ? lowering : lowering.s(s))
        .circuit(circuit)
        .controlled(controlled)
        .precondition(system.precondition)
        .measure(measure);
  }
}
