package dev.qlsc.estimate;

import dev.qlsc.compiler.Blueprint;
import dev.qlsc.compiler.Options;
import dev.qlsc.ir.Register;
import java.util.Optional;

/** A published formula's value for the circuit that we built, with its citation. */
public record Baseline(Resources resources, String source) {
  private static final String ENCODINGS =
      "Clader et al., arXiv:2206.03505, section IV, for a dense matrix of the padded order.";
  private static final String SOLVER =
      "Dalzell et al., arXiv:2211.12489, for one run at the same order, κ and ε, with that paper's walk length, encoding and error budget.";

  /** The papers cost uncontrolled Clifford+T circuits, and nothing else is set beside them. */
  public static Optional<Baseline> of(Blueprint built) {
    if (built.controlled() || built.level() != Options.Level.CLIFFORD_T) {
      return Optional.empty();
    }
    return switch (built.circuit()) {
      case SOLVER ->
          Optional.of(
              new Baseline(
                  PaperFormulas.ofSolver(
                          built.order(), built.kappa().orElseThrow(), built.epsilon())
                      .solver(),
                  SOLVER));
      case BLOCK_ENCODING -> encoding(built).map(formula -> new Baseline(formula, ENCODINGS));
      default -> Optional.empty();
    };
  }

  private static Optional<Resources> encoding(Blueprint built) {
    if (built.order() < 2) {
      return Optional.empty();
    }
    PublishedEncodings formulas =
        new PublishedEncodings(Register.sizeFor(built.order()), built.epsilon());
    int lambda = built.lambda().orElse(0);
    return switch (built.encoding()) {
      case MIN_DEPTH -> Optional.of(formulas.preRotated());
      case SELECT_SWAP -> Optional.of(formulas.selectSwap(lambda));
      case BUCKET_BRIGADE ->
          lambda == 0 ? Optional.empty() : Optional.of(formulas.bucketBrigade(lambda));
      default -> Optional.empty();
    };
  }
}
