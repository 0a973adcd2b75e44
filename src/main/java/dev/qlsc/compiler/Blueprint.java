package dev.qlsc.compiler;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What was built from a matrix, with every default resolved.
 *
 * @param lambda the swap levels, for the encodings that have them
 * @param kappa the condition number, if the circuit depends on one
 */
public record Blueprint(
    CircuitKind circuit,
    boolean controlled,
    Options.Level level,
    Options.EncodingKind encoding,
    OptionalInt lambda,
    int order,
    double epsilon,
    OptionalDouble kappa,
    Plan plan,
    Optional<Success> success) {}
