package dev.qlsc.simulate.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.apache.commons.math3.complex.Complex;

/**
 * A = P·T·Q†, with T tridiagonal, and P and Q unitaries that both leave the first basis vector
 * alone. Saunders, Simon and Yip, SIAM J. Numer. Anal. 25, 927. In those bases a query costs the
 * order of A, however dense A is.
 *
 * @param left the reflections whose product is P
 * @param right those of Q
 */
record Tridiagonalization(SparseBlock matrix, List<Householder> left, List<Householder> right) {

  /** A as it stands, with P = Q = I. */
  static Tridiagonalization none(SparseBlock a) {
    return new Tridiagonalization(a, List.of(), List.of());
  }

  static Tridiagonalization of(SparseBlock a) {
    int n = a.extent();
    List<ComplexVector> columns = new ArrayList<>();
    for (int column = 0; column < n; column++) {
      columns.add(new ComplexVector(n));
      a.column(column).forEach(columns.get(column)::set);
    }
    List<Householder> left = new ArrayList<>();
    List<Householder> right = new ArrayList<>();
    for (int k = 0; k + 2 < n; k++) {
      left.add(Householder.of(columns.get(k), k + 1));
      columns.subList(k, n).forEach(left.get(k)::reflect);

      ComplexVector row = new ComplexVector(n);
      for (int column = k + 1; column < n; column++) {
        row.set(column, columns.get(column).get(k).conjugate());
      }
      right.add(Householder.of(row, k + 1));
      ComplexVector w = right.get(k).w();
      ComplexVector product = new ComplexVector(n);
      for (int column = k + 1; column < n; column++) {
        product.add(w.get(column), columns.get(column), k);
      }
      for (int column = k + 1; column < n; column++) {
        columns.get(column).add(w.get(column).conjugate().multiply(-2.0), product, k);
      }
    }
    List<SortedMap<Integer, Complex>> band = SparseBlock.emptyColumns(a.order());
    for (int column = 0; column < n; column++) {
      for (int row = Math.max(0, column - 1); row <= Math.min(n - 1, column + 1); row++) {
        band.get(column).put(row, columns.get(column).get(row));
      }
    }
    return new Tridiagonalization(new SparseBlock(band), left, right);
  }
}
