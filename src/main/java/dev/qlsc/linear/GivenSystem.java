package dev.qlsc.linear;

import java.util.Optional;

/**
 * G and h as a user gave them: real or complex, and not yet checked. If either has an imaginary
 * part, both are replaced by their real embedding (see {@link ComplexMatrix}).
 *
 * @param name what reports and messages call it
 * @param rhs one row or one column; absent for all ones
 * @param amplitudes the known amplitudes of sign tomography, which index the real system
 */
public record GivenSystem(
    String name, ComplexMatrix matrix, Optional<ComplexMatrix> rhs, Optional<double[]> amplitudes) {
  public boolean isComplex() {
    return !matrix.isReal() || rhs.filter(h -> !h.isReal()).isPresent();
  }

  /** The name for messages, which count rows and ranks in the real system. */
  public String realName() {
    return isComplex() ? name + " (in its real embedding, of twice the order)" : name;
  }

  public Matrix realMatrix() {
    return isComplex() ? matrix.embedded() : matrix.real();
  }

  public double[] realRhs() {
    ComplexMatrix h = rhs.orElseGet(this::ones);
    return isComplex() ? h.embeddedVector() : h.real().toVector();
  }

  private ComplexMatrix ones() {
    return ComplexMatrix.of(Matrix.of(new double[][] {Vectors.ones(matrix.real().rows())}));
  }
}
