package dev.qlsc.compiler;

import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.MatrixBuilder;
import dev.qlsc.linear.SparseVector;
import java.util.Arrays;

/** Cuts a matrix into square tiles. Unlike a random sample, a tile keeps its diagonals. */
final class Tiles {
  private Tiles() {}

  /** The first of the tiles of this order that have the most non-zeros. */
  static Matrix fullest(Matrix matrix, int order) {
    int[] counts = new int[matrix.columns() / order + 1];
    int most = 0;
    int top = 0;
    int left = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      if (i % order == 0) {
        Arrays.fill(counts, 0);
      }
      SparseVector row = matrix.row(i);
      for (int k = 0; k < row.nonZeros(); k++) {
        if (++counts[row.index(k) / order] > most) {
          most++;
          top = i / order * order;
          left = row.index(k) / order * order;
        }
      }
    }
    return at(matrix, top, left, order);
  }

  private static Matrix at(Matrix matrix, int top, int left, int order) {
    MatrixBuilder tile = Matrix.builder(order, order);
    for (int i = top; i < Math.min(matrix.rows(), top + order); i++) {
      SparseVector row = matrix.row(i);
      for (int k = 0; k < row.nonZeros(); k++) {
        if (row.index(k) >= left && row.index(k) < left + order) {
          tile.add(i - top, row.index(k) - left, row.value(k));
        }
      }
    }
    return tile.build();
  }
}
