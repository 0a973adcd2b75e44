package dev.qlsc.compiler;

import static dev.qlsc.compiler.ErrorBudget.Source.BLOCK_ENCODING;
import static dev.qlsc.compiler.ErrorBudget.Source.FILTER;
import static dev.qlsc.compiler.ErrorBudget.Source.FILTER_PHASES;
import static dev.qlsc.compiler.ErrorBudget.Source.STATE_PREPARATION;

import dev.qlsc.common.InputException;
import dev.qlsc.generate.encoding.BlockEncoding;
import dev.qlsc.generate.encoding.StatePreparation;
import dev.qlsc.generate.solver.ShortcutSolver;
import dev.qlsc.linear.Spectrum;
import dev.qlsc.qsp.EigenstateFilter;
import java.util.Optional;

/**
 * Chooses the shortcut solver's parameters and spends the budget. docs/shortcut.md has the proofs.
 */
record ShortcutDesigner(Workshop shop) {
  /** The suppression of a search, near the least of its degree times the attempts that it needs. */
  private static final double SEARCH_SUPPRESSION = 0.05;

  /** The part of the block-encoding's share that goes to the entry 1/t, which is one rotation. */
  private static final double ENTRY_SHARE = 1.0 / 16;

  Design solver() {
    Options options = shop.options();
    if (options.steps != Options.STEPS_AUTO) {
      throw new InputException("--steps applies only to --solver adiabatic");
    }
    double kappa = shop.instance().kappa();
    Optional<Double> norm = shop.instance().spectrum().map(Spectrum::solutionNorm);
    if (options.norm == Options.NORM_UNKNOWN) {
      return searching(kappa, norm);
    }
    if (options.norm == Options.NORM_AUTO) {
      shop.notes().add("the norm of the solution was computed classically");
    }
    double guess =
        options.norm != Options.NORM_AUTO
            ? options.norm
            : Math.max(
                1,
                norm.orElseThrow(
                    () ->
                        new InputException(
                            "the norm cannot be computed at this order; give --norm")));
    return guessing(Math.min(guess, kappa), norm.orElse(guess), norm.isPresent());
  }

  private Design guessing(double guess, double norm, boolean checked) {
    double theta = StrictMath.atan2(norm, guess);
    double epsilon = shop.options().epsilon;
    // The polynomial costs the amplitude a factor (1 − η)/(1 + η) at worst, and η is below ε.
    double least = StrictMath.sin(2 * theta) * (1 - epsilon) / (1 + epsilon);
    ErrorBudget budget = budget(least);
    EigenstateFilter polynomial =
        EigenstateFilter.of(gap(), budget.spend(FILTER, 1) / least * StrictMath.cos(theta));
    Parts parts = parts(budget, polynomial.degree(), checked ? norm : 1);
    return Design.ofSolver(
        parts.solver.withGuess(guess, parts.entryTolerance, polynomial),
        budget,
        Plan.shortcut(guess, polynomial.degree()),
        Success.of(StrictMath.sin(2 * theta) / (1 + polynomial.suppression()), checked));
  }

  /** Built so that every draw of the guess, if it succeeds at all, is within ε. */
  private Design searching(double kappa, Optional<Double> norm) {
    EigenstateFilter coarse = EigenstateFilter.of(gap(), SEARCH_SUPPRESSION);
    double eta = coarse.suppression();
    double leastCosine = 1 / StrictMath.hypot(1, kappa);
    double least = 2 * kappa * leastCosine * leastCosine * (1 - eta) / (1 + eta);
    ErrorBudget budget = budget(least);
    double wrongPart = eta / (leastCosine * (1 - eta));
    EigenstateFilter fine =
        EigenstateFilter.of(gap(), Math.min(1, budget.spend(FILTER, 1) / least / wrongPart));
    Parts parts = parts(budget, coarse.degree() + fine.degree(), 1);

    double guess = Math.sqrt(kappa);
    double attempts = (StrictMath.log(kappa) + 1) * (1 + eta) * (1 + eta) / ((1 - eta) * (1 - eta));
    Success.Search search = new Success.Search(attempts, 1 + 4 * eta * eta * attempts, eta);
    shop.notes()
        .add(
            "the circuit is one attempt, at the median guess; each attempt draws its guess anew, and the expected costs are upper bounds");
    double amplitude = StrictMath.sin(2 * StrictMath.atan2(norm.orElse(guess), guess)) / (1 + eta);
    return Design.ofSolver(
        parts.solver.withSearch(guess, parts.entryTolerance, coarse, fine),
        budget,
        Plan.shortcut(guess, coarse.degree() + fine.degree()),
        new Success(amplitude, norm.isPresent(), Optional.of(search)));
  }

  private record Parts(ShortcutSolver solver, double entryTolerance) {}

  /**
   * Every query uses the same gates or their exact inverse, so together they solve a nearby system
   * exactly. An error in G then counts κ times, and one in h κ/‖x‖ times, however many queries
   * there are.
   */
  private Parts parts(ErrorBudget budget, long queries, double leastNorm) {
    boolean plain = shop.options().plainBudget;
    double kappa = 1 / gap();
    double matrixError = budget.spend(BLOCK_ENCODING, plain ? queries : (long) Math.ceil(kappa));
    double rhsError =
        budget.spend(STATE_PREPARATION, plain ? queries : (long) Math.ceil(kappa / leastNorm));
    ShortcutSolver solver =
        new ShortcutSolver(
            BlockEncoding.of(
                shop.instance().matrix, shop.encoding(), matrixError * (1 - ENTRY_SHARE)),
            StatePreparation.of("prepare_h", shop.instance().rhs, shop.encoding(), rhsError),
            budget.spend(FILTER_PHASES, queries));
    return new Parts(solver, matrixError * ENTRY_SHARE);
  }

  private ErrorBudget budget(double amplitude) {
    return shop.splitAfterSelection(
        amplitude, FILTER, BLOCK_ENCODING, STATE_PREPARATION, FILTER_PHASES);
  }

  /** The nearby matrix is within ε/4κ of G, and so is its least singular value. */
  private double gap() {
    return (1 - shop.options().epsilon / 4) / shop.instance().kappa();
  }
}
