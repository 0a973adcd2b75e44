package dev.qlsc.cli;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
import dev.qlsc.compiler.Settings;
import dev.qlsc.generate.shortcut.Norm;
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

  Settings addTo(Settings base) {
    Settings settings = kappa == null ? base : base.kappa(kappa);
    return norm.equals(Variants.AUTO) ? settings : settings.with(guess());
  }

  String kappaArgument() {
    return kappa == null ? "" : " --kappa " + Labels.ofValue(kappa);
  }

  private Norm guess() {
    if (norm.matches("\\d{1,15}(\\.\\d+)?([eE][-+]?\\d{1,2})?")) {
      return new Norm.Guess(Double.parseDouble(norm));
    }
    if (!norm.equals("unknown")) {
      throw new InputException("--norm must be auto, unknown or a number, not '" + norm + "'");
    }
    return new Norm.Unknown();
  }
}
