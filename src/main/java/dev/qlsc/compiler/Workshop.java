package dev.qlsc.compiler;

import dev.qlsc.compiler.ErrorBudget.Source;
import dev.qlsc.generate.encoding.BlockEncoding;
import dev.qlsc.generate.encoding.CompactEncoding;
import dev.qlsc.generate.encoding.Encoding;
import dev.qlsc.generate.encoding.GradientEncoding;
import dev.qlsc.generate.encoding.StatePreparation;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import java.util.EnumSet;
import java.util.Set;

/**
 * What every design draws on: the instance, the options, and oracles that are paid for from a
 * budget.
 */
record Workshop(Instance instance, Options options, Encoding encoding, Notes notes) {
  /** A budget for an operator that has these sources of error besides rounding. */
  ErrorBudget split(Source... sources) {
    return ErrorBudget.of(options.epsilon, with(sources));
  }

  /**
   * Rounding is always a source of error, and a phase gradient wherever data is loaded through one.
   */
  private Set<Source> with(Source... sources) {
    Set<Source> all = EnumSet.of(Source.ROUNDING, sources);
    if (encoding instanceof GradientEncoding
        && (all.contains(Source.BLOCK_ENCODING) || all.contains(Source.STATE_PREPARATION))) {
      all.add(Source.PHASE_GRADIENT);
    }
    return all;
  }

  /**
   * A budget for a solver, with room for the amplitudes of sign tomography if that is being built.
   */
  ErrorBudget splitAfterSelection(double amplitude, Source... sources) {
    Set<Source> all = with(sources);
    if (options.circuit == CircuitKind.SIGN_TOMOGRAPHY) {
      all.add(Source.TOMOGRAPHY_AMPLITUDES);
    }
    return ErrorBudget.postSelected(options.epsilon, amplitude, all);
  }

  /**
   * Whether the oracles' errors reach the padding. The compact encoding turns by 0 as a sum of
   * inexact rotations; the others do so exactly.
   */
  boolean leaksIntoPadding() {
    return encoding instanceof CompactEncoding
        && instance.order() < 1 << Register.sizeFor(instance.order());
  }

  Subcircuit blockEncoding(ErrorBudget budget, long uses) {
    return BlockEncoding.of(instance.matrix, encoding, budget.spend(Source.BLOCK_ENCODING, uses));
  }

  StatePreparation rhs(ErrorBudget budget, long uses) {
    return StatePreparation.of(
        "prepare_h", instance.rhs, encoding, budget.spend(Source.STATE_PREPARATION, uses));
  }
}
