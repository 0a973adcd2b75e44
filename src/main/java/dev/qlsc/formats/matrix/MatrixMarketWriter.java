package dev.qlsc.formats.matrix;

import dev.qlsc.common.AtomicFile;
import dev.qlsc.common.Labels;
import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.SparseVector;
import java.nio.file.Path;

/** Writes Matrix Market files whose numbers read back to the same doubles. */
public final class MatrixMarketWriter {
  private MatrixMarketWriter() {}

  /** In coordinate format, with a comment of one line. */
  public static void write(Path file, Matrix matrix, String comment) {
    StringBuilder text = header("coordinate", comment);
    text.append(matrix.rows() + " " + matrix.columns() + " " + matrix.nonZeros() + "\n");
    for (int r = 0; r < matrix.rows(); r++) {
      SparseVector row = matrix.row(r);
      for (int k = 0; k < row.nonZeros(); k++) {
        text.append((r + 1) + " " + (row.index(k) + 1) + " " + Labels.ofValue(row.value(k)) + "\n");
      }
    }
    AtomicFile.write(file, text);
  }

  /** As one column in array format, with a comment of one line. */
  public static void write(Path file, double[] vector, String comment) {
    StringBuilder text = header("array", comment).append(vector.length + " 1\n");
    for (double entry : vector) {
      text.append(Labels.ofValue(entry)).append('\n');
    }
    AtomicFile.write(file, text);
  }

  private static StringBuilder header(String format, String comment) {
    return new StringBuilder(
        "%%MatrixMarket matrix " + format + " real general\n% " + comment + "\n");
  }
}
