package dev.qlsc.qipm.problem;

import java.util.List;
import java.util.Optional;

/** An optimisation problem as its user wrote it, and its standard form. */
public interface Problem {
  ConeProgram standardForm();

  /** The user's variables at a point of the standard form. */
  double[] variables(double[] x);

  List<String> variableNames();

  /** The user's objective, with its own sense and constant, at a point of the standard form. */
  double objective(double[] x);

  /**
   * The worst violation of the user's rows, bounds and cones at a point of the standard form,
   * relative to the size of their terms.
   */
  double violation(double[] x);

  /** What was left out or changed on the way from the file, and why. */
  List<String> notes();

  /** The data that a portfolio was made of. */
  default Optional<Provenance> provenance() {
    return Optional.empty();
  }
}
