package dev.qlsc.compiler;

import dev.qlsc.common.InputException;
import dev.qlsc.generate.solver.WalkLength;
import dev.qlsc.qasm.FileFormat;
import java.util.Optional;

/**
 * The shortest solver that an input could need, found without its slow classical analysis. If even
 * that is too long for a file, the refusal need not wait for the singular values or the walk.
 */
final class Rehearsal {
  /** Up to this order the condition number is quick to compute; the instance then keeps it. */
  private static final int LARGEST_ANALYSED = 512;

  /** About what the steps take at a line each. If they fit, a rehearsal would only add time. */
  private static final double BYTES_PER_KAPPA = 2000;

  private Rehearsal() {}

  /** Empty if there is nothing to rehearse, or a fault that compiling will report. */
  static Optional<Compilation> of(Instance instance, Options options, FileFormat format) {
    if (!options.circuit.solves()) {
      return Optional.empty();
    }
    try {
      double kappa = options.kappa.orElseGet(() -> leastKappa(instance));
      boolean linePerStep = !format.flat() && format.lastResort().hasSubroutines();
      if (linePerStep && kappa * BYTES_PER_KAPPA < format.maxBytes()) {
        return Optional.empty();
      }
      Options least = options.circuit(CircuitKind.SOLVER).kappa(kappa).withoutAnalysis();
      if (options.solver == Options.Solver.ADIABATIC && options.steps == Options.STEPS_AUTO) {
        least = least.steps(WalkLength.shortest(kappa));
      } else if (options.solver == Options.Solver.SHORTCUT && options.norm == Options.NORM_AUTO) {
        least = least.norm(1);
      }
      return Optional.of(Compilation.of(instance.input, least));
    } catch (InputException fault) {
      return Optional.empty();
    }
  }

  /** At Frobenius norm 1, the least singular value is at most 1/√order. */
  private static double leastKappa(Instance instance) {
    return instance.order() <= LARGEST_ANALYSED ? instance.kappa() : Math.sqrt(instance.order());
  }
}
