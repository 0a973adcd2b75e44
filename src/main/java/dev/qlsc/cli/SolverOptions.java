package dev.qlsc.cli;

import dev.qlsc.common.InputException;
import dev.qlsc.compiler.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a solver and its encoding. */
final class SolverOptions {
  @Option(
      names = "--encoding",
      paramLabel = "KIND",
      description =
          "auto (default: compact up to order 64, min-depth above), compact, select-swap,"
              + " bucket-brigade, min-depth or min-count.")
  private Options.EncodingKind encoding = Options.EncodingKind.AUTO;

  @Option(
      names = "--lambda",
      paramLabel = "K",
      description =
          "Swap levels of select-swap (default: 0) and bucket-brigade (half the address).")
  private Integer lambda;

  @Option(
      names = "--steps",
      paramLabel = "Q",
      description = "The walk length: auto (default), paper, or an even number.")
  private String steps = "auto";

  @Option(
      names = "--exact",
      description = "Synthesise every rotation, however many, in place of a sample.")
  private boolean exact;

  @Option(
      names = "--max-qubits",
      paramLabel = "N",
      description = "Refuse a wider circuit; min-count trades T gates to fit.")
  private Integer maxQubits;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "adiabatic (default), or shortcut, which needs far fewer queries.")
  private Options.Solver solver = Options.Solver.ADIABATIC;

  @Mixin private KnowledgeOptions known;

  @Option(
      names = "--plain-budget",
      description = "Make the shortcut add up the errors of all its queries.")
  private boolean plainBudget;

  Options addTo(Options base) {
    Options options =
        (maxQubits == null ? base : base.maxQubits(maxQubits))
            .solver(solver)
            .plainBudget(plainBudget)
            .encoding(encoding)
            .steps(walkLength())
            .exact(exact);
    return known.addTo(lambda == null ? options : options.lambda(lambda));
  }

  private long walkLength() {
    if (steps.matches("\\d{1,15}(\\.\\d+)?([eE]\\d{1,2})?") && Double.parseDouble(steps) % 1 == 0) {
      return (long) Double.parseDouble(steps);
    }
    return switch (steps) {
      case "auto" -> Options.STEPS_AUTO;
      case "paper" -> Options.STEPS_PAPER;
      default ->
          throw new InputException(
              "--steps must be auto, paper or an even number, not '" + steps + "'");
    };
  }
}
