package dev.qlsc.generate.solver;

import dev.qlsc.common.Progress;
import dev.qlsc.generate.encoding.EncodedMatrix;
import dev.qlsc.generate.encoding.Encoding;
import dev.qlsc.generate.encoding.StatePreparation;
import dev.qlsc.generate.solver.ErrorBudget.Source;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.linear.LinearSystem;
import dev.qlsc.linear.Spectrum;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Builds the oracles U_G and U_h, and charges each one's error to an {@link ErrorBudget}.
 *
 * @param encoded G under the encoding; not every circuit needs it
 * @param reserved sources of error in what will be built around a solver
 */
public record OracleFactory(
    AnalysedSystem system,
    Encoding encoding,
    Supplier<EncodedMatrix> encoded,
    double epsilon,
    Set<Source> reserved,
    Progress progress) {

  public EncodedMatrix matrix() {
    return encoded.get();
  }

  /** ‖G‖_F/α: how much larger the block is than G at Frobenius norm 1. */
  public double gain() {
    return system.matrix().frobeniusNorm() / matrix().alpha();
  }

  public Notes notes() {
    return system.notes();
  }

  /**
   * The condition number that a solver must serve: the inverse of the block's least singular value.
   */
  public double kappa() {
    return Math.max(1, system.kappaF() / gain());
  }

  /** That of the block, with h at length 1; absent where it is not computed. */
  public Optional<Spectrum> spectrum() {
    return system.spectrum().map(unit -> unit.times(gain()));
  }

  /** ‖x‖ for the block and h at length 1. */
  public double solutionNorm() {
    // A small system's spectrum is at hand, and its norm is consistent with it to the last bit.
    Optional<Spectrum> known = isSmall() ? spectrum() : Optional.empty();
    return known
        .map(Spectrum::solutionNorm)
        .orElseGet(() -> Math.max(1, system.solutionNorm() / gain()));
  }

  /** Whether the spectrum is quick to compute. */
  public boolean isSmall() {
    return system.order() <= LinearSystem.SMALL_ORDER;
  }

  /** A budget for an operator that has these sources of error besides rounding. */
  public ErrorBudget split(Source... sources) {
    return ErrorBudget.of(epsilon, with(sources));
  }

  /** A budget for a solver that succeeds with at least this amplitude. */
  public ErrorBudget splitAfterSelection(double amplitude, Source... sources) {
    Set<Source> all = with(sources);
    all.addAll(reserved);
    return ErrorBudget.postSelected(epsilon, amplitude, all);
  }

  /**
   * Rounding is always a source of error, and so is a phase gradient that data is loaded through.
   */
  private Set<Source> with(Source... sources) {
    Set<Source> all = EnumSet.of(Source.ROUNDING, sources);
    if (encoding.usesPhaseGradient()
        && (all.contains(Source.BLOCK_ENCODING) || all.contains(Source.STATE_PREPARATION))) {
      all.add(Source.PHASE_GRADIENT);
    }
    return all;
  }

  /** Whether there is padding, and the oracles' errors reach it. */
  public boolean leaksIntoPadding() {
    return encoding.leaksIntoPadding() && system.order() < 1 << Register.sizeFor(system.order());
  }

  /** U_G, charged for so many uses. */
  public Subcircuit blockEncoding(ErrorBudget budget, long uses) {
    return matrix().circuit().apply(budget.spend(Source.BLOCK_ENCODING, uses));
  }

  /** U_h, charged for so many uses. */
  public StatePreparation rhs(ErrorBudget budget, long uses) {
    return rhs(budget.spend(Source.STATE_PREPARATION, uses));
  }

  public StatePreparation rhs(double error) {
    return StatePreparation.of("prepare_h", system.rhs(), encoding, error);
  }
}
