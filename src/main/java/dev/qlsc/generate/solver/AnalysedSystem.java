package dev.qlsc.generate.solver;

import dev.qlsc.common.InputException;
import dev.qlsc.linear.LinearSystem;
import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.Spectrum;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** G and h as a circuit sees them, with their classical analysis, which is done on first need. */
public final class AnalysedSystem {
  /**
   * How far to analyse.
   *
   * @param kappaF an upper bound on the Frobenius condition number, in place of the computed one
   * @param onTrust whether to take that bound unchecked, and compute nothing
   * @param advise whether to say where scaling would help
   */
  public record Analysis(OptionalDouble kappaF, boolean onTrust, boolean advise) {}

  /**
   * The system that the user gave, if this one is a scaled form of it.
   *
   * @param columnScales d: the user's solution is d ⊙ this one's, up to a positive factor
   */
  public record Origin(LinearSystem system, double[] columnScales) {}

  private final Matrix matrix;
  private final Optional<Origin> origin;
  private final double[] rhs;
  private final int order;
  private final Supplier<LinearSystem> check;
  private final Analysis analysis;
  private final Notes notes;
  private LinearSystem system;
  private OptionalDouble kappaF = OptionalDouble.empty();

  /**
   * @param order the entries that sys indexes, before padding
   * @param check makes a system of G and h, which not every circuit needs
   */
  public AnalysedSystem(
      Matrix matrix,
      double[] rhs,
      int order,
      Supplier<LinearSystem> check,
      Analysis analysis,
      Optional<Origin> origin,
      Notes notes) {
    this.origin = origin;
    this.matrix = matrix;
    this.rhs = rhs;
    this.order = order;
    this.check = check;
    this.analysis = analysis;
    this.notes = notes;
  }

  public Matrix matrix() {
    return matrix;
  }

  public Optional<Origin> origin() {
    return origin;
  }

  public double[] rhs() {
    return rhs;
  }

  public int order() {
    return order;
  }

  public Notes notes() {
    return notes;
  }

  public LinearSystem system() {
    if (system == null) {
      system = check.get();
    }
    return system;
  }

  /** Absent only where a given κ_F is taken on trust, as it must be at a very large order. */
  public Optional<Spectrum> spectrum() {
    boolean skip =
        analysis.kappaF.isPresent() && (order > LinearSystem.MAX_DENSE_ORDER || analysis.onTrust);
    return skip ? Optional.empty() : Optional.of(computeSpectrum());
  }

  private Spectrum computeSpectrum() {
    LinearSystem checked = system();
    try {
      return checked.spectrum();
    } catch (InputException singular) {
      Optional<String> hint = analysis.advise ? ScalingHint.ofSingular(checked) : Optional.empty();
      throw hint.map(text -> new InputException(singular.getMessage() + "; " + text))
          .orElse(singular);
    }
  }

  /** ‖G‖_F/σ_min, or the bound on it that was given. */
  public double kappaF() {
    if (kappaF.isEmpty()) {
      double computed = spectrum().map(Spectrum::kappaF).orElse(1.0);
      kappaF = OptionalDouble.of(analysis.kappaF.orElse(computed));
      if (analysis.kappaF.isEmpty()) {
        notes.took(ClassicalFact.KAPPA_F);
        if (analysis.advise) {
          ScalingHint.of(system()).ifPresent(notes::add);
        }
      } else if (spectrum().isEmpty()) {
        notes.add("`kappa` cannot be checked at this order; epsilon holds if it bounds kappa_f");
      } else if (kappaF.getAsDouble() < computed * (1 - 1e-9)) {
        notes.warn(
            String.format(
                Locale.ROOT,
                "`kappa` is below the true kappa_f of %.6g, so epsilon is not guaranteed",
                computed));
      }
    }
    return kappaF.getAsDouble();
  }

  public OptionalDouble kappaFIfUsed() {
    return kappaF;
  }
}
