package dev.qlsc.compiler;

import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.simulate.Block;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The outcome of simulating a circuit against its {@link Specification}.
 *
 * @param error in spectral norm, signs and phases included; for a solver, after post-selection; for
 *     a controlled circuit, the worse of on and off
 * @param scratchLeak the largest amplitude left on scratch qubits that should have returned to 0
 * @param successProbability as simulated, for a solver
 */
public record Verification(
    double error,
    double epsilon,
    double scratchLeak,
    OptionalDouble successProbability,
    boolean passed) {
  /** Scratch qubits are cleaned exactly, so anything past rounding is a fault. */
  private static final double LEAK_LIMIT = 1e-9;

  static Verification of(Subcircuit circuit, Specification specification, Options options) {
    DMatrixRMaj expected = specification.expected();
    Qubits control = options.controlled ? circuit.register(Register.CONTROL.name()) : Qubits.NONE;
    Block block =
        Block.simulate(circuit, specification.wires(), control, expected.numCols, options.parallel);
    double leak = block.scratchLeak();
    OptionalDouble probability = OptionalDouble.empty();
    boolean asReported = true;
    if (specification.success().isPresent()) {
      Success reported = specification.success().get();
      double amplitude = block.norm();
      probability = OptionalDouble.of(amplitude * amplitude);
      asReported =
          Math.abs(amplitude - reported.amplitude()) <= options.epsilon + reported.tolerance();
      block = block.scaled(amplitude == 0 ? 0 : 1 / amplitude);
    }
    double error = block.distanceTo(expected);
    if (options.controlled) {
      Block off =
          Block.simulate(
              circuit, specification.wires(), Qubits.NONE, expected.numCols, options.parallel);
      error =
          Math.max(
              error, off.distanceTo(CommonOps_DDRM.identity(expected.numRows, expected.numCols)));
      leak = Math.max(leak, off.scratchLeak());
    }
    return new Verification(
        error,
        options.epsilon,
        leak,
        probability,
        error <= options.epsilon && leak <= LEAK_LIMIT && asReported);
  }
}
