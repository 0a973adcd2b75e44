package dev.qlsc.cli;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Registry;
import dev.qlsc.common.Variant;
import dev.qlsc.compiler.Settings;
import dev.qlsc.generate.adiabatic.Steps;
import dev.qlsc.generate.catalog.Catalog;
import dev.qlsc.generate.encoding.SwapLevels;
import dev.qlsc.generate.shortcut.PlainBudget;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a solver and its encoding. */
final class SolverOptions {
  @Option(
      names = "--encoding",
      paramLabel = "KIND",
      completionCandidates = Variants.EncodingNames.class,
      description = "auto (default: " + Catalog.DEFAULT_ENCODING + "), ${bundle:encodings}.")
  private String encoding = Variants.AUTO;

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
      completionCandidates = Variants.SolverNames.class,
      description = "${bundle:solvers}. The first is the default.")
  private String solver = Catalog.DEFAULT_SOLVER.name();

  @Mixin private KnowledgeOptions known;

  @Option(
      names = "--plain-budget",
      description = "Make the shortcut add up the errors of all its queries.")
  private boolean plainBudget;

  Settings addTo(Settings base) {
    Settings settings =
        known.addTo(base).solver(named("--solver", Catalog.SOLVERS, solver)).exact(exact);
    if (!encoding.equals(Variants.AUTO)) {
      settings = settings.encoding(named("--encoding", Catalog.ENCODINGS, encoding));
    }
    settings = maxQubits == null ? settings : settings.maxQubits(maxQubits);
    settings = lambda == null ? settings : settings.with(new SwapLevels(lambda));
    settings = plainBudget ? settings.with(new PlainBudget()) : settings;
    return steps.equals(Variants.AUTO) ? settings : settings.with(walkLength());
  }

  private static <V extends Variant<V>> V named(String flag, Registry<V> registry, String name) {
    return InputException.naming(
        "Invalid value for option '" + flag + "'", () -> registry.named(name));
  }

  private Steps walkLength() {
    if (steps.matches("\\d{1,15}(\\.\\d+)?([eE]\\d{1,2})?") && Double.parseDouble(steps) % 1 == 0) {
      return new Steps.Given((long) Double.parseDouble(steps));
    }
    if (!steps.equals("paper")) {
      throw new InputException(
          "--steps must be auto, paper or an even number, not '" + steps + "'");
    }
    return new Steps.Paper();
  }
}
