package dev.qlsc.compiler;

import dev.qlsc.common.InputException;
import dev.qlsc.compiler.Verification.Method;
import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.simulate.Block;
import dev.qlsc.simulate.parts.ByParts;
import dev.qlsc.simulate.parts.StructureFault;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Compares some lowered gates with what a design should do. */
record Verifier(Instance instance, Design design, Options options, Subcircuit gates) {
  /** Scratch qubits are cleaned exactly, so anything past rounding is a fault. */
  private static final double LEAK_LIMIT = 1e-9;

  /** The amplitude updates that count as quick: a few seconds. */
  private static final double QUICK = 1e9;

  /** Finds the block on some wires, as {@link Block#simulate} does. */
  private interface Simulation {
    Block of(Qubits wires, Qubits ones, int columns);
  }

  Verification verify(Method method) {
    if (method != Method.AUTO) {
      return method == Method.WHOLE ? whole(Block.MOST_UPDATES) : byParts();
    }
    return unlessTooLarge(() -> whole(QUICK)).orElseGet(this::byPartsOrElseWhole);
  }

  /** The optimiser may merge a tiny oracle into its caller, which leaves nothing to cut at. */
  private Verification byPartsOrElseWhole() {
    Verification byParts = byParts();
    return byParts.fault().isEmpty()
        ? byParts
        : unlessTooLarge(() -> whole(Block.MOST_UPDATES)).orElse(byParts);
  }

  private static Optional<Verification> unlessTooLarge(Supplier<Verification> attempt) {
    try {
      return Optional.of(attempt.get());
    } catch (InputException limit) {
      return Optional.empty();
    }
  }

  private Verification whole(double updates) {
    List<String> sampled = gates.isUnitary() ? List.of() : List.of("the outcomes of measurements");
    return compare(
        Method.WHOLE,
        (wires, ones, columns) ->
            Block.simulate(gates, wires, ones, columns, options.parallel, updates),
        0,
        () -> sampled);
  }

  private Verification byParts() {
    if (gates.registers().stream().noneMatch(register -> register.name().equals("sys"))) {
      return whole(Block.MOST_UPDATES);
    }
    try {
      ByParts parts =
          new ByParts(
              gates,
              options.circuit.encodesMatrix() ? instance.matrix.normalized() : instance.matrix,
              options.parallel);
      if (options.circuit != CircuitKind.BLOCK_ENCODING) {
        return compare(Method.BY_PARTS, parts::simulate, parts.remainder(), parts::samples);
      }
      double error = parts.blockError() + parts.remainder();
      return result(
          Method.BY_PARTS,
          error,
          parts.scratchLeak(),
          OptionalDouble.empty(),
          parts.samples(),
          true);
    } catch (StructureFault fault) {
      return new Verification(
          Method.BY_PARTS,
          2,
          options.epsilon,
          0,
          OptionalDouble.empty(),
          List.of(),
          Optional.of(fault.getMessage()),
          false);
    }
  }

  /**
   * @param remainder how far the simulation may be from the gates
   */
  private Verification compare(
      Method method, Simulation simulation, double remainder, Supplier<List<String>> sampled) {
    Specification specification = Specification.of(instance, design, options, gates);
    DMatrixRMaj expected = specification.expected();
    Qubits control = options.controlled ? gates.register(Register.CONTROL.name()) : Qubits.NONE;
    Block block = simulation.of(specification.wires(), control, expected.numCols);
    double leak = block.scratchLeak();
    OptionalDouble probability = OptionalDouble.empty();
    boolean asReported = true;
    double scale = 1;
    if (specification.success().isPresent()) {
      Success reported = specification.success().get();
      double amplitude = block.norm();
      probability = OptionalDouble.of(amplitude * amplitude);
      asReported =
          Math.abs(amplitude - reported.amplitude()) <= options.epsilon + reported.tolerance();
      scale = amplitude == 0 ? 0 : 1 / amplitude;
    }
    double error = block.scaled(scale).distanceTo(expected) + scale * remainder;
    if (options.controlled) {
      Block off = simulation.of(specification.wires(), Qubits.NONE, expected.numCols);
      DMatrixRMaj identity = CommonOps_DDRM.identity(expected.numRows, expected.numCols);
      error = Math.max(error, off.distanceTo(identity) + remainder);
      leak = Math.max(leak, off.scratchLeak());
    }
    return result(method, error, leak, probability, sampled.get(), asReported);
  }

  private Verification result(
      Method method,
      double error,
      double leak,
      OptionalDouble probability,
      List<String> sampled,
      boolean asReported) {
    boolean passed = error <= options.epsilon && leak <= LEAK_LIMIT && asReported;
    return new Verification(
        method, error, options.epsilon, leak, probability, sampled, Optional.empty(), passed);
  }
}
