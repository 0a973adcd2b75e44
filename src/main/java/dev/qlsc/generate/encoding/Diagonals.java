package dev.qlsc.generate.encoding;

import dev.qlsc.common.InputException;
import dev.qlsc.ir.Register;
import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.SparseVector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the non-zero diagonals of a matrix. They wrap round, as periodic boundaries do. */
final class Diagonals {
  /** A stated limit on diagonals times order, each rounded up to a power of two. */
  static final int MOST_BITS = 25;

  /**
   * The entries G[(j + offset) mod order][j], by column j.
   *
   * @param weight the largest size among them
   */
  record Diagonal(int offset, double[] values, double weight) {
    /** Whether some entry lies below the main diagonal, or on it. */
    boolean hasLowerPart() {
      return Arrays.stream(values, 0, values.length - offset).anyMatch(value -> value != 0);
    }

    /** Whether some entry lies above it, where j + offset has wrapped round. */
    boolean hasUpperPart() {
      return Arrays.stream(values, values.length - offset, values.length)
          .anyMatch(value -> value != 0);
    }
  }

  private Diagonals() {}

  /** The heaviest first. */
  static List<Diagonal> of(Matrix matrix) {
    int order = Math.max(matrix.rows(), matrix.columns());
    BitSet offsets = new BitSet();
    forEach(matrix, order, (offset, column, value) -> offsets.set(offset));
    if (Register.sizeFor(offsets.cardinality()) + Register.sizeFor(order) > MOST_BITS) {
      throw new InputException(
          "the matrix has "
              + offsets.cardinality()
              + " non-zero diagonals, too many for the banded"
              + " encoding at this order; choose another `encoding`");
    }
    Map<Integer, double[]> values = new TreeMap<>();
    offsets.stream().forEach(offset -> values.put(offset, new double[order]));
    forEach(matrix, order, (offset, column, value) -> values.get(offset)[column] = value);
    return values.entrySet().stream()
        .map(
            e ->
                new Diagonal(
                    e.getKey(),
                    e.getValue(),
                    Arrays.stream(e.getValue()).map(Math::abs).max().orElseThrow()))
        .sorted(Comparator.comparing(diagonal -> -diagonal.weight))
        .toList();
  }

  private interface Visitor {
    void visit(int offset, int column, double value);
  }

  private static void forEach(Matrix matrix, int order, Visitor visitor) {
    for (int i = 0; i < matrix.rows(); i++) {
      SparseVector row = matrix.row(i);
      for (int k = 0; k < row.nonZeros(); k++) {
        visitor.visit(Math.floorMod(i - row.index(k), order), row.index(k), row.value(k));
      }
    }
  }
}
