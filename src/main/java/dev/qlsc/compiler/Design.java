package dev.qlsc.compiler;

import dev.qlsc.ir.Subcircuit;
import java.util.Optional;

/**
 * A generated circuit, with the choices that went into it.
 *
 * @param success present for a solver, and for what is built around one
 * @param interfering for sign tomography, the amplitudes that it interferes with; otherwise empty
 */
record Design(
    Subcircuit circuit,
    ErrorBudget budget,
    Plan plan,
    Optional<Success> success,
    double[] interfering) {
  static Design of(Subcircuit circuit, ErrorBudget budget, Plan plan) {
    return new Design(circuit, budget, plan, Optional.empty(), new double[0]);
  }

  static Design ofSolver(Subcircuit circuit, ErrorBudget budget, Plan plan, Success success) {
    return new Design(circuit, budget, plan, Optional.of(success), new double[0]);
  }

  /** A solver's amplitude of success. */
  double amplitude() {
    return success.orElseThrow().amplitude();
  }

  Design with(Subcircuit newCircuit, Plan newPlan) {
    return new Design(newCircuit, budget, newPlan, success, interfering);
  }
}
