package dev.qlsc.compiler;

import static dev.qlsc.compiler.ClassicalFact.STEPS;
import static dev.qlsc.compiler.ClassicalFact.SUCCESS_PROBABILITY;
import static dev.qlsc.compiler.ClassicalFact.WALK_OVERLAP;
import static dev.qlsc.compiler.ClassicalFact.WALK_SIGN;
import static dev.qlsc.compiler.ErrorBudget.Source.BLOCK_ENCODING;
import static dev.qlsc.compiler.ErrorBudget.Source.FILTER;
import static dev.qlsc.compiler.ErrorBudget.Source.FILTER_PHASES;
import static dev.qlsc.compiler.ErrorBudget.Source.STATE_PREPARATION;
import static dev.qlsc.compiler.ErrorBudget.Source.WALK_ROTATIONS;

import dev.qlsc.common.InputException;
import dev.qlsc.generate.encoding.StatePreparation;
import dev.qlsc.generate.solver.AdiabaticSolver;
import dev.qlsc.generate.solver.Filter;
import dev.qlsc.generate.solver.HamiltonianEncoding;
import dev.qlsc.generate.solver.HermitianEncoding;
import dev.qlsc.generate.solver.RhsReflection;
import dev.qlsc.generate.solver.Schedule;
import dev.qlsc.generate.solver.ScheduleRotation;
import dev.qlsc.generate.solver.Walk;
import dev.qlsc.generate.solver.WalkLength;
import dev.qlsc.generate.solver.WalkModel;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.qsp.EigenstateFilter;
import java.util.Optional;
import java.util.OptionalDouble;

/** Chooses the parameters of the paper's solver, or of one of its parts, and spends the budget. */
record AdiabaticDesigner(Workshop shop) {
  /** A walk with less overlap than this would almost never succeed. */
  private static final double LEAST_OVERLAP = 1e-4;

  /** The parts of U[s] that do not depend on s. */
  private record Oracles(StatePreparation rhs, Subcircuit rhsReflection, Subcircuit hermitian) {
    Subcircuit hamiltonian(OptionalDouble theta, double tolerance) {
      return HamiltonianEncoding.of(rhsReflection, hermitian, theta, tolerance);
    }
  }

  Design solver() {
    if (shop.options().norm != Options.NORM_AUTO) {
      throw new InputException("--norm applies only to --solver shortcut");
    }
    WalkLength length = length();
    if (Math.abs(length.amplitude()) < LEAST_OVERLAP) {
      throw new InputException(
          "a walk of "
              + length.steps()
              + " steps has almost no overlap with the solution; raise --steps");
    }
    ErrorBudget budget =
        shop.splitAfterSelection(
            length.amplitude(),
            FILTER,
            BLOCK_ENCODING,
            STATE_PREPARATION,
            WALK_ROTATIONS,
            FILTER_PHASES);
    EigenstateFilter polynomial = polynomial(budget);
    Oracles oracles = oracles(budget, length.steps() + polynomial.degree(), 1);
    Subcircuit circuit =
        AdiabaticSolver.of(
            oracles.rhs,
            walk(oracles, budget, length.steps()),
            filter(oracles, budget, polynomial),
            length.amplitude() < 0);
    return Design.ofSolver(
        circuit,
        budget,
        Plan.adiabatic(length.steps(), polynomial.degree()),
        success(length, polynomial));
  }

  private Success success(WalkLength length, EigenstateFilter polynomial) {
    if (length.arrival().isPresent()) {
      shop.notes().took(WALK_OVERLAP, WALK_SIGN, SUCCESS_PROBABILITY);
      return Success.computed(length.arrival().get().filtered(polynomial));
    }
    double overlap = Math.abs(length.amplitude());
    if (length.steps() >= WalkLength.PAPER_RATIO * shop.instance().kappa()) {
      shop.notes().add("the walk was not followed; by the paper its overlap is at least 1/sqrt(2)");
      return Success.assumed(overlap, overlap);
    }
    shop.notes()
        .warn(
            "the walk was not followed: epsilon, the sign and the success probability assume that"
                + " its overlap with the solution is at least 1/sqrt(2)");
    return Success.assumed(overlap, 0);
  }

  Design walk() {
    ErrorBudget budget = shop.split(BLOCK_ENCODING, STATE_PREPARATION, WALK_ROTATIONS);
    long steps = length().steps();
    return Design.of(
        walk(oracles(budget, steps, 0), budget, steps), budget, Plan.adiabatic(steps, 0));
  }

  Design filter() {
    ErrorBudget budget = shop.split(FILTER, BLOCK_ENCODING, STATE_PREPARATION, FILTER_PHASES);
    EigenstateFilter polynomial = polynomial(budget);
    Oracles oracles = oracles(budget, polynomial.degree(), 0);
    return Design.of(
        filter(oracles, budget, polynomial), budget, Plan.adiabatic(0, polynomial.degree()));
  }

  Design hamiltonian() {
    ErrorBudget budget = shop.split(BLOCK_ENCODING, STATE_PREPARATION, WALK_ROTATIONS);
    Subcircuit circuit =
        oracles(budget, 1, 0).hamiltonian(theta(), budget.spend(WALK_ROTATIONS, 4));
    return Design.of(circuit, budget, Plan.querying(2));
  }

  Design scheduleRotation(int index) {
    ErrorBudget budget = shop.split(WALK_ROTATIONS);
    return Design.of(
        ScheduleRotation.of(index, theta(), budget.spend(WALK_ROTATIONS, 2)), budget, Plan.NONE);
  }

  /** Each U[s] queries G twice and h four times. */
  private Oracles oracles(ErrorBudget budget, long hamiltonians, int morePreparations) {
    StatePreparation rhs = shop.rhs(budget, 4 * hamiltonians + morePreparations);
    return new Oracles(
        rhs,
        RhsReflection.of(rhs),
        HermitianEncoding.of(shop.blockEncoding(budget, 2 * hamiltonians)));
  }

  private Subcircuit walk(Oracles oracles, ErrorBudget budget, long steps) {
    double tolerance = budget.spend(WALK_ROTATIONS, 4 * steps);
    return Walk.of(oracles.hamiltonian(OptionalDouble.empty(), tolerance), schedule(), steps);
  }

  private Subcircuit filter(Oracles oracles, ErrorBudget budget, EigenstateFilter polynomial) {
    // At s = 1 the angle is 0, which is exact at any tolerance.
    Subcircuit hamiltonian = oracles.hamiltonian(OptionalDouble.of(0), shop.options().epsilon);
    return Filter.of(hamiltonian, polynomial, budget.spend(FILTER_PHASES, polynomial.degree()));
  }

  private EigenstateFilter polynomial(ErrorBudget budget) {
    return EigenstateFilter.of(Filter.gap(shop.instance().kappa()), budget.spend(FILTER, 1));
  }

  private WalkLength length() {
    Options options = shop.options();
    double kappa = shop.instance().kappa();
    Optional<WalkModel> model =
        shop.instance()
            .spectrum()
            .map(s -> new WalkModel(s, schedule(), options.parallel.progress()));
    WalkLength length;
    if (options.steps == Options.STEPS_AUTO) {
      length = WalkLength.calibrated(model, kappa);
    } else if (options.steps == Options.STEPS_PAPER) {
      length = WalkLength.ofPaper(model, kappa);
    } else {
      length = WalkLength.given(model, options.steps, "as given");
    }
    if (length.steps() > 1e15) {
      throw new InputException(
          "a walk of " + length.steps() + " steps passes the limit of 1e15; try --precondition");
    }
    shop.notes().add("steps: " + length.basis());
    if (length.classical()) {
      shop.notes().took(STEPS);
    }
    return length;
  }

  private Schedule schedule() {
    return new Schedule(shop.instance().kappa());
  }

  private OptionalDouble theta() {
    return OptionalDouble.of(schedule().angle(shop.options().s));
  }
}
