package dev.qlsc.generate.encoding;

import dev.qlsc.ir.Subcircuit;
import java.util.function.DoubleFunction;

/**
 * A matrix G under one encoding.
 *
 * @param circuit for an error ε, a circuit on (sys, block) whose block is within ε of G/α
 */
public record EncodedMatrix(double alpha, DoubleFunction<Subcircuit> circuit) {}
