package dev.qlsc.compiler;

import static dev.qlsc.compiler.CircuitKind.CR0;
import static dev.qlsc.compiler.CircuitKind.CR1;
import static dev.qlsc.compiler.CircuitKind.FILTER;
import static dev.qlsc.compiler.CircuitKind.REFLECTION;
import static dev.qlsc.compiler.CircuitKind.SIGN_TOMOGRAPHY;
import static dev.qlsc.compiler.CircuitKind.US;
import static dev.qlsc.compiler.CircuitKind.WALK;

import java.util.ArrayList;
import java.util.List;

/** Finds the options that were given but have no effect on the chosen circuit. */
final class IdleOptions {
  private IdleOptions() {}

  /**
   * @param options as given, before any default is resolved
   * @return a warning for each
   */
  static List<String> of(Input input, Options options) {
    List<String> warnings = new ArrayList<>();
    for (String option : ofCircuit(input, options)) {
      warnings.add(option + " has no effect on --circuit " + options.circuit);
    }
    if (options.plainBudget
        && options.circuit.solves()
        && options.solver == Options.Solver.ADIABATIC) {
      warnings.add("--plain-budget has no effect on --solver adiabatic, whose budget is plain");
    }
    if (options.level == Options.Level.LOGICAL && options.uncompute == Options.Uncompute.MEASURE) {
      warnings.add("--uncompute measure has no effect at --level logical");
    }
    if (options.level == Options.Level.LOGICAL && options.exact) {
      warnings.add("--exact has no effect at --level logical");
    }
    return warnings;
  }

  private record Use(String option, boolean given, boolean matters) {}

  private static List<String> ofCircuit(Input input, Options options) {
    CircuitKind kind = options.circuit;
    boolean rotation = kind == CR0 || kind == CR1;
    boolean scheduled = rotation || kind == US;
    boolean walks = kind.solves() || kind == WALK;
    // A scheduled rotation sees the matrix through κ alone, and the reflection through its width.
    boolean seesScale =
        rotation ? options.kappa.isEmpty() : kind != REFLECTION && !Instance.isState(input, kind);
    return List.of(
            new Use("--solver shortcut", options.solver == Options.Solver.SHORTCUT, kind.solves()),
            new Use("--norm", options.norm != Options.NORM_AUTO, kind.solves()),
            new Use("--plain-budget", options.plainBudget, kind.solves()),
            new Use("--steps", options.steps != Options.STEPS_AUTO, walks),
            new Use("--kappa", options.kappa.isPresent(), walks || scheduled || kind == FILTER),
            new Use("--s", options.sGiven, scheduled),
            new Use("--amplitudes", input.amplitudes() != null, kind == SIGN_TOMOGRAPHY),
            new Use("--rhs", input.rhs() != null, kind.usesRhs()),
            new Use("--precondition", options.precondition, seesScale),
            new Use("--encoding", options.encoding != Options.EncodingKind.AUTO, !rotation),
            new Use(
                "--lambda", options.lambda.isPresent(), kind.encodesMatrix() && kind != REFLECTION))
        .stream()
        .filter(use -> use.given && !use.matters)
        .map(Use::option)
        .toList();
  }
}
