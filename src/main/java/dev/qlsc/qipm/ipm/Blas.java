package dev.qlsc.qipm.ipm;

import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.MatrixBuilder;
import dev.qlsc.linear.SparseVector;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Vector arithmetic for the inner loops. A sparse matrix is the array of its rows. */
final class Blas {
  private Blas() {}

  static double dot(double[] u, double[] v) {
    return dot(u, v, 0, u.length);
  }

  static double dot(double[] u, double[] v, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += u[i] * v[i];
    }
    return sum;
  }

  static double norm(double[] v) {
    return Math.sqrt(dot(v, v));
  }

  /** u + factor·v, as long as u; a shorter v counts as padded with zeros. */
  static double[] plus(double[] u, double factor, double[] v) {
    double[] sum = u.clone();
    addTo(sum, factor, v);
    return sum;
  }

  static void addTo(double[] target, double factor, double[] v) {
    for (int i = 0; i < v.length; i++) {
      target[i] += factor * v[i];
    }
  }

  static double[] scaled(double factor, double[] v) {
    return plus(new double[v.length], factor, v);
  }

  static double[] concat(double[] u, double[] v) {
    double[] both = new double[u.length + v.length];
    System.arraycopy(u, 0, both, 0, u.length);
    System.arraycopy(v, 0, both, u.length, v.length);
    return both;
  }

  static double[] unit(int length, int index) {
    double[] unit = new double[length];
    unit[index] = 1;
    return unit;
  }

  static SparseVector[] rows(Matrix matrix) {
    return IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toArray(SparseVector[]::new);
  }

  static double[] dense(SparseVector v) {
    double[] entries = new double[v.length()];
    for (int k = 0; k < v.nonZeros(); k++) {
      entries[v.index(k)] = v.value(k);
    }
    return entries;
  }

  static double[] times(SparseVector[] rows, double[] v) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      SparseVector row = rows[i];
      double sum = 0;
      for (int k = 0; k < row.nonZeros(); k++) {
        sum += row.value(k) * v[row.index(k)];
      }
      product[i] = sum;
    }
    return product;
  }

  /** The transpose times v, that is Σ v_i·rows[i]. */
  static double[] combine(SparseVector[] rows, double[] v) {
    double[] sum = new double[rows[0].length()];
    for (int i = 0; i < rows.length; i++) {
      SparseVector row = rows[i];
      for (int k = 0; v[i] != 0 && k < row.nonZeros(); k++) {
        sum[row.index(k)] += v[i] * row.value(k);
      }
    }
    return sum;
  }

  /** The square matrix of a linear map. */
  static Matrix matrixOf(int order, UnaryOperator<double[]> map) {
    MatrixBuilder matrix = Matrix.builder(order, order);
    for (int column = 0; column < order; column++) {
      double[] image = map.apply(unit(order, column));
      for (int row = 0; row < order; row++) {
        matrix.add(row, column, image[row]);
      }
    }
    return matrix.build();
  }
}
