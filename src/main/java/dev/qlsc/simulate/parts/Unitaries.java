package dev.qlsc.simulate.parts;

import dev.qlsc.ir.Axis;
import dev.qlsc.ir.Gate;
import dev.qlsc.ir.Rotation;
import dev.qlsc.ir.Unitary;
import org.apache.commons.math3.complex.Complex;

/** One-qubit matrices, and what counts as rounding in them. */
final class Unitaries {
  static final Unitary X = Gate.X.matrix();

  /** What rounding may leave of an exact cancellation, as an amplitude. */
  static final double NEGLIGIBLE = 1e-13;

  static final double NEGLIGIBLE_WEIGHT = NEGLIGIBLE * NEGLIGIBLE;

  private Unitaries() {}

  /** A rotation's word multiplied out, global phase included; without a word, the ideal one. */
  static Unitary of(Axis axis, Rotation rotation) {
    if (!rotation.isSynthesized()) {
      return Unitary.rotation(axis, rotation.angle());
    }
    Unitary product = Unitary.phase(rotation.word().halfTurns());
    for (Gate gate : rotation.word().gates()) {
      product = product.then(gate.matrix());
    }
    // 1/√2 rounds upwards, so a product of many Hadamards would be too long.
    double scale = 1 / StrictMath.hypot(entry(product, 0, 0).abs(), entry(product, 1, 0).abs());
    return product.then(diagonal(new Complex(scale), new Complex(scale)));
  }

  static Unitary diagonal(Complex a, Complex d) {
    return new Unitary(a.getReal(), a.getImaginary(), 0, 0, 0, 0, d.getReal(), d.getImaginary());
  }

  static Complex entry(Unitary u, int row, int column) {
    return switch (2 * row + column) {
      case 0 -> new Complex(u.ar(), u.ai());
      case 1 -> new Complex(u.br(), u.bi());
      case 2 -> new Complex(u.cr(), u.ci());
      default -> new Complex(u.dr(), u.di());
    };
  }

  /** e^(iπ·halfTurns). */
  static Complex phase(double halfTurns) {
    return entry(Unitary.phase(halfTurns), 0, 0);
  }

  static double weight(Complex z) {
    return z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary();
  }

  static boolean isZero(Complex z) {
    return weight(z) < NEGLIGIBLE_WEIGHT;
  }

  static boolean isOne(Complex z) {
    return isZero(z.subtract(1));
  }

  static boolean isIdentity(Unitary u) {
    return isOne(entry(u, 0, 0)) && isOne(entry(u, 1, 1)) && isZero(entry(u, 0, 1));
  }

  /** Whether the gate takes a basis state to a superposition. */
  static boolean mixes(Unitary u) {
    return !isZero(entry(u, 0, 0)) && !isZero(entry(u, 0, 1));
  }
}
