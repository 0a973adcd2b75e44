package dev.qlsc.cli;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
import dev.qlsc.compiler.Options;
import picocli.CommandLine.Option;

/** The options that say what is known of a system, in place of computing it classically. */
final class KnowledgeOptions {
  @Option(
      names = "--kappa",
      paramLabel = "K",
      description = "An upper bound on the Frobenius condition number (default: computed).")
  private Double kappa;

  @Option(
      names = "--norm",
      paramLabel = "T",
      description =
          "The shortcut's guess of |x|, with G and h scaled to norm 1: auto (default), unknown, or a number.")
  private String norm = "auto";

  Options addTo(Options base) {
    return (kappa == null ? base : base.kappa(kappa)).norm(guess());
  }

  String kappaArgument() {
    return kappa == null ? "" : " --kappa " + Labels.ofValue(kappa);
  }

  String normArgument() {
    return norm.equals("auto") ? "" : " --norm " + norm;
  }

  private double guess() {
    if (norm.matches("\\d{1,15}(\\.\\d+)?([eE][-+]?\\d{1,2})?")) {
      return Double.parseDouble(norm);
    }
    return switch (norm) {
      case "auto" -> Options.NORM_AUTO;
      case "unknown" -> Options.NORM_UNKNOWN;
      default ->
          throw new InputException("--norm must be auto, unknown or a number, not '" + norm + "'");
    };
  }
}
