package dev.qlsc.generate.adiabatic;

import static dev.qlsc.generate.solver.SolverRegisters.QSVT;

import dev.qlsc.generate.solver.SolverRegisters;
import dev.qlsc.ir.Rotations;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.qsp.EigenstateFilter;

/**
 * The QSVT eigenstate filter: block-encodes F(H[1]/√2), which keeps the kernel and suppresses the
 * rest. The Hadamards on the extra qubit take the real part. arXiv:2211.12489, Fig. 2.
 */
public final class Filter {
  private Filter() {}

  /** The gap of H[1]/√2 above its kernel. */
  public static double gap(double kappa) {
    return Math.sqrt(0.5) / kappa;
  }

  /**
   * @param hamiltonian U[1]
   * @param tolerance for each phase
   */
  public static Subcircuit of(
      Subcircuit hamiltonian, EigenstateFilter polynomial, double tolerance) {
    SolverRegisters wires = SolverRegisters.of(hamiltonian);
    Subcircuit step =
        Subcircuit.define(
            "filter_step",
            wires.all(QSVT),
            b -> {
              b.qsvtPhase(wires.signal(b), b.register(QSVT), tolerance);
              // U[1] is its own inverse and the degree is even, so only the phases need a control.
              b.uncontrolled(() -> b.callByName(hamiltonian));
            });
    // The paper's figure backwards, which has the same block. With the query last, a step ends on
    // the same levels whatever its phase costs, and that keeps exact T-depth quick to count.
    long degree = polynomial.degree();
    Rotations phases = Rotations.of(degree, j -> polynomial.phase(degree - 1 - j));
    return Subcircuit.define(
        "filter",
        wires.all(QSVT),
        b ->
            b.within(
                () -> b.h(b.register(QSVT)), () -> b.repeat(step, phases, b.operandsFor(step))));
  }
}
