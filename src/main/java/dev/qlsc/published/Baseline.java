package dev.qlsc.published;

import dev.qlsc.common.Resources;
import dev.qlsc.compiler.Facts;
import dev.qlsc.compiler.Settings;
import dev.qlsc.generate.encoding.PublishedEncodings;
import dev.qlsc.ir.Register;
import java.util.Optional;

/** A published formula's value for the circuit that we built, with its citation. */
public record Baseline(Resources resources, String source) {
  private static final String ENCODINGS =
      "Clader et al., arXiv:2206.03505, section IV, for a dense matrix of the padded order.";
  private static final String SOLVER =
      "Dalzell et al., arXiv:2211.12489, for one run at the same order, κ and ε, with that paper's walk length, encoding and error budget.";

  /** The papers cost uncontrolled Clifford+T circuits, and nothing else is set beside them. */
  public static Optional<Baseline> of(Facts.OfSystem built) {
    if (built.settings().controlled() || built.settings().level() != Settings.Level.CLIFFORD_T) {
      return Optional.empty();
    }
    return switch (built.settings().circuit()) {
      case SOLVER ->
          Optional.of(
              new Baseline(
                  PaperFormulas.ofSolver(
                          built.order(), built.kappaF().orElseThrow(), built.settings().epsilon())
                      .solver(),
                  SOLVER));
      case BLOCK_ENCODING -> encoding(built).map(formula -> new Baseline(formula, ENCODINGS));
      default -> Optional.empty();
    };
  }

  private static Optional<Resources> encoding(Facts.OfSystem built) {
    if (built.order() < 2) {
      return Optional.empty();
    }
    PublishedEncodings formulas =
        new PublishedEncodings(Register.sizeFor(built.order()), built.settings().epsilon());
    return built.settings().encoding().orElseThrow().published(formulas);
  }
}
