package dev.qlsc.cli;

import dev.qlsc.api.Qlsc;
import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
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

  Qlsc addTo(Qlsc base) {
    Qlsc options = kappa == null ? base : base.kappa(kappa);
    return norm.equals(Variants.AUTO) ? options : withNorm(options);
  }

  String kappaArgument() {
    return kappa == null ? "" : " --kappa " + Labels.ofValue(kappa);
  }

  private Qlsc withNorm(Qlsc options) {
    if (norm.matches("\\d{1,15}(\\.\\d+)?([eE][-+]?\\d{1,2})?")) {
      return options.norm(Double.parseDouble(norm));
    }
    if (!norm.equals("unknown")) {
      throw new InputException("--norm must be auto, unknown or a number, not '" + norm + "'");
    }
    return options.unknownNorm();
  }
}
