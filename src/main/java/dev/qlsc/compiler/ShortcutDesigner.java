package dev.qlsc.compiler;

import static dev.qlsc.compiler.ErrorBudget.Source.BLOCK_ENCODING;
import static dev.qlsc.compiler.ErrorBudget.Source.FILTER;
import static dev.qlsc.compiler.ErrorBudget.Source.FILTER_PHASES;
import static dev.qlsc.compiler.ErrorBudget.Source.PADDING;
import static dev.qlsc.compiler.ErrorBudget.Source.STATE_PREPARATION;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
import dev.qlsc.generate.encoding.BlockEncoding;
import dev.qlsc.generate.encoding.StatePreparation;
import dev.qlsc.generate.solver.ShortcutModel;
import dev.qlsc.generate.solver.ShortcutSolver;
import dev.qlsc.linear.Spectrum;
import dev.qlsc.qsp.EigenstateFilter;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Chooses the shortcut solver's parameters and spends the budget. docs/shortcut.md has the proofs.
 */
record ShortcutDesigner(Workshop shop) {
  /** The suppression of a search, near the least of its degree times the attempts that it needs. */
  private static final double SEARCH_SUPPRESSION = 0.05;

  /** The part of the block-encoding's share that goes to the entry 1/t, which is one rotation. */
  private static final double ENTRY_SHARE = 1.0 / 16;

  /** A guess t, and the norms ‖x‖ that a circuit must serve with it; θ = arctan(‖x‖/t). */
  private record Guess(double value, double leastNorm, double mostNorm) {
    /** The least sin 2θ, which is the amplitude after a perfect reflection. */
    double leastAmplitude() {
      return Math.min(StrictMath.sin(2 * theta(leastNorm)), StrictMath.sin(2 * theta(mostNorm)));
    }

    double leastCosine() {
      return StrictMath.cos(theta(mostNorm));
    }

    private double theta(double norm) {
      return StrictMath.atan2(norm, value);
    }
  }

  Design solver() {
    Options options = shop.options();
    if (options.steps != Options.STEPS_AUTO) {
      throw new InputException("--steps applies only to --solver adiabatic");
    }
    double kappa = shop.instance().kappa();
    if (options.norm == Options.NORM_UNKNOWN) {
      return searching(kappa);
    }
    return guessing(options.norm == Options.NORM_AUTO ? trueNorm(kappa) : givenNorm(kappa));
  }

  private Guess trueNorm(double kappa) {
    double norm =
        shop.instance()
            .spectrum()
            .map(Spectrum::solutionNorm)
            .orElseThrow(
                () -> new InputException("the norm cannot be computed at this order; give --norm"));
    shop.notes().took(ClassicalFact.SOLUTION_NORM);
    return new Guess(Math.min(norm, kappa), norm, norm);
  }

  private Guess givenNorm(double kappa) {
    double guess = Math.min(shop.options().norm, kappa);
    if (guess < shop.options().norm) {
      shop.notes().warn("--norm was lowered to kappa_f, which no solution's norm exceeds");
    }
    // A rehearsal wants the shortest circuit, which is that of a guess known to be right.
    return shop.options().analyse ? new Guess(guess, 1, kappa) : new Guess(guess, guess, guess);
  }

  private Design guessing(Guess guess) {
    double amplitude = guess.leastAmplitude();
    ErrorBudget budget = budget(amplitude);
    EigenstateFilter polynomial =
        EigenstateFilter.of(gap(), filterAngle(budget, amplitude) * guess.leastCosine());
    Parts parts = parts(budget, polynomial.degree(), amplitude, guess.leastNorm);
    Success success = success(guess, polynomial, model -> model.withGuess(polynomial));
    if (!success.checked()) {
      shop.notes()
          .warn(
              "the success probability and the costs per success assume that --norm is right;"
                  + " the probability may be as low as "
                  + Labels.rounded(success.least() * success.least()));
    }
    return Design.ofSolver(
        parts.solver.withGuess(guess.value, parts.entryTolerance, polynomial),
        budget,
        Plan.shortcut(guess.value, polynomial.degree(), shop.options().plainBudget),
        success);
  }

  /** Built so that every draw of the guess, if it succeeds at all, is within ε. */
  private Design searching(double kappa) {
    EigenstateFilter coarse = EigenstateFilter.of(gap(), SEARCH_SUPPRESSION);
    double eta = coarse.suppression();
    Guess worst = new Guess(1, 1, kappa);
    double amplitude = worst.leastAmplitude() * kept(eta);
    ErrorBudget budget = budget(amplitude);
    double wrongPart = eta / (worst.leastCosine() * (1 - eta));
    EigenstateFilter fine =
        EigenstateFilter.of(gap(), Math.min(1, filterAngle(budget, amplitude) / wrongPart));
    long degree = coarse.degree() + fine.degree();
    // The filter's queries have no control, so their gates encode a second nearby system.
    Parts parts = parts(budget, degree, amplitude * (5 + 2 * wrongPart), 1);

    Guess median = new Guess(Math.sqrt(kappa), 1, kappa);
    double attempts = (StrictMath.log(kappa) + 1) / (kept(eta) * kept(eta));
    shop.notes()
        .add("the circuit is one attempt, at the median guess; costs per success are upper bounds");
    return Design.ofSolver(
        parts.solver.withSearch(median.value, parts.entryTolerance, coarse, fine),
        budget,
        Plan.shortcut(median.value, degree, shop.options().plainBudget),
        success(median, coarse, model -> model.withSearch(coarse, fine))
            .with(new Success.Search(attempts, 1 + 4 * eta * eta * attempts)));
  }

  /** Without the spectrum, the figure is that of a right guess, midway between its bounds. */
  private Success success(
      Guess guess, EigenstateFilter reflection, ToDoubleFunction<ShortcutModel> amplitude) {
    Optional<Spectrum> spectrum = shop.instance().spectrum();
    if (spectrum.isEmpty()) {
      double eta = reflection.suppression();
      return Success.assumed(1 / (1 + eta), guess.leastAmplitude() * kept(eta));
    }
    shop.notes().took(ClassicalFact.SUCCESS_PROBABILITY);
    return Success.computed(
        amplitude.applyAsDouble(new ShortcutModel(spectrum.get(), guess.value)));
  }

  private record Parts(ShortcutSolver solver, double entryTolerance) {}

  /**
   * Every query uses the same gates or their exact inverse, so together they solve a nearby system
   * exactly. An error in G then turns the solution κ times as far, and one in h κ/‖x‖ times,
   * however many queries there are.
   *
   * @param gain the error before post-selection, for each unit that the solution turns
   */
  private Parts parts(ErrorBudget budget, long queries, double gain, double leastNorm) {
    boolean plain = shop.options().plainBudget;
    double kappa = 1 / gap();
    // What leaks into the padded rows costs queries·κ·(matrixError + rhsError)².
    double most =
        budget.has(PADDING)
            ? Math.sqrt(budget.spend(PADDING, 1) / (queries * kappa)) / 2
            : Double.POSITIVE_INFINITY;
    long matrixUses = plain ? queries : (long) Math.ceil(gain * kappa);
    long rhsUses = plain ? queries : (long) Math.ceil(gain * kappa / leastNorm);
    double matrixError = budget.spend(BLOCK_ENCODING, matrixUses, most);
    double rhsError = budget.spend(STATE_PREPARATION, rhsUses, most);
    ShortcutSolver solver =
        new ShortcutSolver(
            BlockEncoding.of(
                shop.instance().matrix, shop.encoding(), matrixError * (1 - ENTRY_SHARE)),
            StatePreparation.of("prepare_h", shop.instance().rhs, shop.encoding(), rhsError),
            budget.spend(FILTER_PHASES, queries));
    return new Parts(solver, matrixError * ENTRY_SHARE);
  }

  /** The plain budget compares each query with the exact one, which covers any leak. */
  private ErrorBudget budget(double amplitude) {
    double least = afterErrors(amplitude);
    return shop.leaksIntoPadding() && !shop.options().plainBudget
        ? shop.splitAfterSelection(
            least, FILTER, BLOCK_ENCODING, STATE_PREPARATION, FILTER_PHASES, PADDING)
        : shop.splitAfterSelection(least, FILTER, BLOCK_ENCODING, STATE_PREPARATION, FILTER_PHASES);
  }

  /** The sine of the angle by which the polynomial may turn the post-selected state. */
  private double filterAngle(ErrorBudget budget, double amplitude) {
    return budget.spend(FILTER, 1) / afterErrors(amplitude);
  }

  /** The least that the polynomial and the nearby system together leave of an amplitude. */
  private double afterErrors(double amplitude) {
    return amplitude * kept(shop.options().epsilon);
  }

  /** The least part of the amplitude that a reflection with suppression η keeps. */
  private static double kept(double eta) {
    return (1 - eta) / (1 + eta);
  }

  /** The nearby matrix is within ε/4κ of G, and so is its least singular value. */
  private double gap() {
    return (1 - shop.options().epsilon / 4) / shop.instance().kappa();
  }
}
