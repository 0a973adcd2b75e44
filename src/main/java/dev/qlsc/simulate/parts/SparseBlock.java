package dev.qlsc.simulate.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** A square complex matrix in compressed columns. */
final class SparseBlock {
  private static final int POWER_STEPS = 2000;

  private final int[] starts;
  private final int[] rows;
  private final ComplexVector values;

  /** Each column maps its rows to their entries. */
  SparseBlock(List<? extends SortedMap<Integer, Complex>> columns) {
    starts = new int[columns.size() + 1];
    rows = columns.stream().flatMap(c -> c.keySet().stream()).mapToInt(row -> row).toArray();
    values = new ComplexVector(rows.length);
    for (int column = 0, next = 0; column < columns.size(); column++) {
      for (Complex value : columns.get(column).values()) {
        values.set(next++, value);
      }
      starts[column + 1] = next;
    }
  }

  static List<SortedMap<Integer, Complex>> emptyColumns(int order) {
    return Stream.<SortedMap<Integer, Complex>>generate(TreeMap::new).limit(order).toList();
  }

  int order() {
    return starts.length - 1;
  }

  int nonZeros() {
    return rows.length;
  }

  /** The order without the rows and columns of zeros at the end. */
  int extent() {
    int columns =
        IntStream.rangeClosed(0, order()).filter(c -> starts[c] == rows.length).min().orElse(0);
    return Math.max(columns, IntStream.of(rows).max().orElse(0) + 1);
  }

  SortedMap<Integer, Complex> column(int column) {
    SortedMap<Integer, Complex> entries = new TreeMap<>();
    for (int k = starts[column]; k < starts[column + 1]; k++) {
      entries.put(rows[k], values.get(k));
    }
    return entries;
  }

  SparseBlock adjoint() {
    List<SortedMap<Integer, Complex>> columns = emptyColumns(order());
    for (int column = 0; column < order(); column++) {
      for (Map.Entry<Integer, Complex> entry : column(column).entrySet()) {
        columns.get(entry.getKey()).put(column, entry.getValue().conjugate());
      }
    }
    return new SparseBlock(columns);
  }

  /** Adds sign·A†·x to y. */
  void addAdjointProduct(double sign, ComplexVector x, ComplexVector y) {
    double[] re = values.re();
    double[] im = values.im();
    for (int column = 0, k = 0; k < rows.length; column++) {
      double real = 0;
      double imaginary = 0;
      for (; k < starts[column + 1]; k++) {
        real += re[k] * x.re()[rows[k]] + im[k] * x.im()[rows[k]];
        imaginary += re[k] * x.im()[rows[k]] - im[k] * x.re()[rows[k]];
      }
      y.re()[column] += sign * real;
      y.im()[column] += sign * imaginary;
    }
  }

  /** By power iteration from a seeded start, until the estimate stops growing. */
  double spectralNorm() {
    SparseBlock adjoint = adjoint();
    ComplexVector x = new ComplexVector(order());
    SplittableRandom random = new SplittableRandom(0);
    Arrays.setAll(x.re(), i -> random.nextDouble(-1, 1));
    double norm = 0;
    for (int step = 0; step < POWER_STEPS && x.norm() > 0; step++) {
      ComplexVector y = new ComplexVector(order());
      (step % 2 == 0 ? adjoint : this).addAdjointProduct(1 / x.norm(), x, y);
      if (y.norm() <= norm * (1 + 1e-12)) {
        break;
      }
      norm = y.norm();
      x = y;
    }
    return norm;
  }
}
