package dev.qlsc.linear;

import dev.qlsc.linear.SparseLu.Entries;
import dev.qlsc.linear.SparseLu.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gaussian elimination that keeps the fill low, by Markowitz's rule: each pivot lies in the
 * shortest row, and in the shortest column where that row has a large entry. On a symmetric matrix
 * with a strong diagonal this is the minimum-degree order.
 *
 * <p>EJML's sparse LU has no fill-reducing order, and cannot be stopped when the factors grow.
 */
final class SparseElimination {
  /** A pivot is at least this part of the largest entry of its row, which limits growth. */
  private static final double THRESHOLD = 0.1;

  /** Stated limits on the entries held and the entries updated: about 1 GB and half a minute. */
  private static final long MOST_ENTRIES = 40_000_000;

  private static final long MOST_UPDATES = 10_000_000_000L;

  /** What is left of a row, in any order. */
  private static final class Row {
    int[] columns = new int[4];
    double[] values = new double[4];
    int size;

    void add(int column, double value) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, size + size / 2);
        values = Arrays.copyOf(values, columns.length);
      }
      columns[size] = column;
      values[size++] = value;
    }

    double remove(int column) {
      int k = 0;
      while (columns[k] != column) {
        k++;
      }
      double value = values[k];
      columns[k] = columns[--size];
      values[k] = values[size];
      return value;
    }
  }

  /** Null once eliminated. */
  private final Row[] rows;

  /** For each column, the rows that have or had an entry in it. */
  private final IntStream.Builder[] rowsOf;

  private final int[] columnSizes;

  /** A binary tree of minima, with the leaf size·2³² + r for row r at index order + r. */
  private final long[] shortest;

  /** The pivot's row spread out, and 1 where it has an entry; both are 0 between steps. */
  private final double[] spread;

  private final byte[] inPivotRow;
  private long entries;
  private long updates;

  private SparseElimination(Matrix g) {
    int order = g.rows();
    rows = new Row[order];
    rowsOf = new IntStream.Builder[order];
    Arrays.setAll(rowsOf, column -> IntStream.builder());
    columnSizes = new int[order];
    shortest = new long[2 * order];
    spread = new double[order];
    inPivotRow = new byte[order];
    for (int r = 0; r < order; r++) {
      rows[r] = new Row();
      SparseVector given = g.row(r);
      for (int k = 0; k < given.nonZeros(); k++) {
        insert(r, given.index(k), given.value(k));
      }
      rank(r);
    }
  }

  /**
   * Empty past the limits.
   *
   * @throws dev.qlsc.common.InputException if a row cancels to zero
   */
  static Optional<SparseLu> factor(Matrix g) {
    return g.nonZeros() > MOST_ENTRIES ? Optional.empty() : new SparseElimination(g).run();
  }

  private Optional<SparseLu> run() {
    List<Step> steps = new ArrayList<>();
    while (steps.size() < rows.length) {
      int row = (int) shortest[1];
      int column = pivotColumn(row);
      long mostFill = (rows[row].size - 1L) * (columnSizes[column] - 1);
      if (entries + mostFill > MOST_ENTRIES || updates > MOST_UPDATES) {
        return Optional.empty();
      }
      steps.add(eliminate(row, column));
    }
    return Optional.of(new SparseLu(steps));
  }

  private int pivotColumn(int r) {
    Row row = rows[r];
    int best = 0;
    for (int k = 1; k < row.size; k++) {
      best = Math.abs(row.values[k]) > Math.abs(row.values[best]) ? k : best;
    }
    if (row.size == 0 || row.values[best] == 0) {
      throw LinearSystem.singular("row " + (r + 1) + " is a combination of other rows");
    }
    double least = Math.max(Double.MIN_VALUE, THRESHOLD * Math.abs(row.values[best]));
    for (int k = 0; k < row.size; k++) {
      if (Math.abs(row.values[k]) >= least
          && columnSizes[row.columns[k]] < columnSizes[row.columns[best]]) {
        best = k;
      }
    }
    return row.columns[best];
  }

  private Step eliminate(int r, int column) {
    Row row = rows[r];
    rows[r] = null;
    rank(r);
    double pivot = row.remove(column);
    int[] columns = Arrays.copyOf(row.columns, row.size);
    Entries upper = new Entries(columns, Arrays.copyOf(row.values, row.size));
    for (int k = 0; k < columns.length; k++) {
      spread[columns[k]] = row.values[k];
      inPivotRow[columns[k]] = 1;
      columnSizes[columns[k]]--;
    }
    int[] later = rowsOf[column].build().filter(other -> rows[other] != null).toArray();
    rowsOf[column] = null;
    double[] multiples = new double[later.length];
    for (int k = 0; k < later.length; k++) {
      multiples[k] = rows[later[k]].remove(column) / pivot;
      subtract(later[k], multiples[k], columns);
      rank(later[k]);
    }
    for (int c : columns) {
      spread[c] = 0;
      inPivotRow[c] = 0;
    }
    return new Step(r, column, pivot, new Entries(later, multiples), upper);
  }

  /** Takes a multiple of the pivot's row, which has entries in these columns, from row r. */
  private void subtract(int r, double multiple, int[] pivotColumns) {
    int[] columns = rows[r].columns;
    double[] values = rows[r].values;
    int size = rows[r].size;
    int shared = 0;
    for (int k = 0; k < size; k++) {
      values[k] -= multiple * spread[columns[k]];
      shared += inPivotRow[columns[k]];
    }
    updates += size;
    if (shared == pivotColumns.length) {
      return;
    }
    for (int k = 0; k < size; k++) {
      inPivotRow[columns[k]] = 0;
    }
    for (int c : pivotColumns) {
      if (inPivotRow[c] == 1) {
        insert(r, c, -multiple * spread[c]);
      }
      inPivotRow[c] = 1;
    }
  }

  private void insert(int r, int column, double value) {
    rows[r].add(column, value);
    rowsOf[column].add(r);
    columnSizes[column]++;
    entries++;
  }

  /** Enters the present size of row r in {@link #shortest}. */
  private void rank(int r) {
    int node = rows.length + r;
    shortest[node] = rows[r] == null ? Long.MAX_VALUE : (long) rows[r].size << 32 | r;
    for (node /= 2; node > 0; node /= 2) {
      shortest[node] = Math.min(shortest[2 * node], shortest[2 * node + 1]);
    }
  }
}
