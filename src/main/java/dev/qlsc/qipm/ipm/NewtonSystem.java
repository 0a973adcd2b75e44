package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.LinearSystem;

/**
 * The Newton system at a point of the central path, in the unknowns (x, y, τ, θ, s, ϰ).
 *
 * @param normalized the same system with rows of unit length
 * @param kappaF the Frobenius condition number of the normalised system
 */
public record NewtonSystem(
    LinearSystem raw, LinearSystem normalized, double gap, double kappaFRaw, double kappaF) {}
