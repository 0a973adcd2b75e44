package dev.qlsc.simulate.parts;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * The reflection I − 2·w·w† that swaps a vector with a multiple of one basis vector.
 *
 * @param from the index of that basis vector; earlier entries are left alone
 * @param image the multiple
 */
record Householder(ComplexVector w, int from, Complex image) {

  static Householder of(ComplexVector vector, int from) {
    ComplexVector w = vector.times(Complex.ONE);
    Arrays.fill(w.re(), 0, from, 0);
    Arrays.fill(w.im(), 0, from, 0);
    double length = w.norm();
    // Nothing is left to reflect, and the squares of such entries would underflow.
    if (length < 1e-100) {
      return new Householder(new ComplexVector(w.size()), from, Complex.ZERO);
    }
    Complex head = w.get(from);
    Complex image = (head.abs() < 1e-100 ? Complex.ONE : head.divide(head.abs())).multiply(-length);
    w.set(from, head.subtract(image));
    return new Householder(w.times(new Complex(1 / w.norm())), from, image);
  }

  /** Reflects a vector in place. */
  void reflect(ComplexVector vector) {
    vector.add(w.dot(vector, from).multiply(-2.0), w, from);
  }
}
