package dev.qlsc.api;

import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.MatrixBuilder;

/** A real matrix, given entry by entry. It takes memory for its nonzero entries alone. */
public final class SparseMatrix {
  private final MatrixBuilder entries;

  /** A matrix of zeros. */
  public SparseMatrix(int rows, int columns) {
    entries = Messages.checked(() -> Matrix.builder(rows, columns));
  }

  /**
   * Adds to the entry at a position counted from 0, and returns this matrix.
   *
   * @throws IndexOutOfBoundsException if there is no such position
   */
  public SparseMatrix add(int row, int column, double value) {
    Messages.checked(() -> entries.add(row, column, value));
    return this;
  }

  Matrix build() {
    return entries.build();
  }
}
