package dev.qlsc.compiler;

import dev.qlsc.common.InputException;
import dev.qlsc.linear.LinearSystem;
import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.Spectrum;
import dev.qlsc.linear.Vectors;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** An input as the circuit sees it: checked, preconditioned, and with its classical analysis. */
final class Instance {
  final Input input;
  final Notes notes = new Notes();
  final Matrix matrix;
  final double[] rhs;
  private final Options options;

  /** False once the rows are normalised, and where the caller has analysed the system itself. */
  private final boolean mayHint;

  private LinearSystem system;
  private OptionalDouble kappa = OptionalDouble.empty();

  static Instance of(Input input, Options options) {
    return InputException.naming(input.nameInFaults(), () -> new Instance(input, options));
  }

  private Instance(Input input, Options options) {
    this.input = input;
    this.options = options;
    mayHint = !options.precondition && input.system().isEmpty();
    IdleOptions.of(input, options).forEach(notes::warn);
    if (input.complex().isPresent()) {
      notes.add(Notes.COMPLEX_LAYOUT);
      notes.add(Notes.COMPLEX_FIGURES);
    }
    Matrix given = input.matrix();
    boolean ownVector = isState(input, options.circuit);
    double[] h = ownVector ? input.asVector() : input.rhs();
    if (h == null) {
      h = input.defaultRhs();
      if (options.circuit.usesRhs()) {
        notes.add("no --rhs was given, so h is all ones");
      }
    }
    if (options.precondition && !ownVector) {
      LinearSystem scaled = LinearSystem.of(given, h).withNormalizedRows();
      matrix = scaled.matrix();
      rhs = scaled.rhs();
      notes.add("the rows were normalised first; alpha and kappa_f describe the result");
    } else {
      system = input.system().orElse(null);
      matrix = given;
      rhs = h;
    }
    if (options.circuit == CircuitKind.STATE_PREPARATION) {
      if (Vectors.norm(rhs) == 0) {
        throw new InputException("the vector is zero, so there is no state to prepare");
      }
    } else if (matrix.nonZeros() == 0) {
      throw new InputException("the matrix is zero");
    } else if (options.circuit.usesRhs()) {
      system();
    }
    if (Double.isInfinite(alpha())) {
      throw new InputException(
          "alpha, the norm of the entries, overflows double precision; scale them down");
    }
  }

  /** Whether the input is itself the vector to prepare. */
  static boolean isState(Input input, CircuitKind circuit) {
    return circuit == CircuitKind.STATE_PREPARATION && input.rhs() == null && input.isVector();
  }

  /** The order that sys indexes, before padding. */
  int order() {
    return options.circuit == CircuitKind.STATE_PREPARATION
        ? rhs.length
        : Math.max(matrix.rows(), matrix.columns());
  }

  double alpha() {
    return options.circuit == CircuitKind.STATE_PREPARATION
        ? Vectors.norm(rhs)
        : matrix.frobeniusNorm();
  }

  LinearSystem system() {
    if (system == null) {
      system = LinearSystem.of(matrix, rhs);
    }
    return system;
  }

  /** Absent only where a given κ lets a very large system, or a rehearsal, do without it. */
  Optional<Spectrum> spectrum() {
    boolean skip =
        options.kappa.isPresent() && (order() > LinearSystem.MAX_DENSE_ORDER || !options.analyse);
    return skip ? Optional.empty() : Optional.of(computeSpectrum());
  }

  private Spectrum computeSpectrum() {
    LinearSystem checked = system();
    try {
      return checked.spectrum();
    } catch (InputException singular) {
      Optional<String> hint = mayHint ? ScalingHint.ofSingular(checked) : Optional.empty();
      throw hint.map(text -> new InputException(singular.getMessage() + "; " + text))
          .orElse(singular);
    }
  }

  /** The condition number that the circuit is built for. */
  double kappa() {
    if (kappa.isEmpty()) {
      double computed = spectrum().map(Spectrum::kappaF).orElse(1.0);
      kappa = OptionalDouble.of(options.kappa.orElse(computed));
      if (options.kappa.isEmpty()) {
        notes.took(ClassicalFact.KAPPA_F);
        if (mayHint) {
          ScalingHint.of(system()).ifPresent(notes::add);
        }
      } else if (spectrum().isEmpty()) {
        notes.add("--kappa cannot be checked at this order; epsilon holds if it bounds kappa_f");
      } else if (kappa.getAsDouble() < computed * (1 - 1e-9)) {
        notes.warn(
            String.format(
                Locale.ROOT,
                "--kappa is below the true kappa_f of %.6g, so epsilon is not guaranteed",
                computed));
      }
    }
    return kappa.getAsDouble();
  }

  OptionalDouble kappaIfUsed() {
    return kappa;
  }
}
