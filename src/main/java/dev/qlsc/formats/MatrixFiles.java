package dev.qlsc.formats;

import dev.qlsc.common.ByteSource;
import dev.qlsc.common.InputException;
import dev.qlsc.linear.ComplexMatrix;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Reads matrices and vectors, as docs/input.md describes. The content decides the format, not the
 * file's name. Every fault is an {@link InputException} naming the file, the place and the cause.
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /** Reads a real matrix of one row or one column. */
  public static double[] readVector(Path path, TableHints hints) {
    ComplexMatrix vector = readComplexVector(path, hints);
    if (!vector.isReal()) {
      throw InputException.in(path, "expected real numbers, found complex ones");
    }
    return vector.real().toVector();
  }

  /** Reads any matrix, real or complex. */
  static ComplexMatrix readComplex(Path path, TableHints hints) {
    return ByteSource.read(path, source -> parse(source, hints));
  }

  static ComplexMatrix readComplexVector(Path path, TableHints hints) {
    ComplexMatrix matrix = readComplex(path, hints);
    if (!matrix.real().isVector()) {
      throw InputException.in(
          path,
          "expected a vector (one row or one column), found a "
              + matrix.real().shape()
              + " matrix"
              + (matrix.real().columns() == 2
                  ? "; if its commas are decimal marks, give --decimal comma"
                  : ""));
    }
    return matrix;
  }

  private static ComplexMatrix parse(ByteSource source, TableHints hints) throws IOException {
    String head = source.head();
    try {
      if (head.startsWith(NpyHeader.SIGNATURE)) {
        return NpyArray.read(source.stream()).toMatrix();
      } else if (head.startsWith(NpzReader.SIGNATURE)) {
        return NpzReader.read(source.stream());
      }
    } catch (LineFault | InputException fault) {
      throw InputException.in(source.path(), fault.getMessage());
    }
    return TextFile.read(source, text -> parseText(text, hints));
  }

  private static ComplexMatrix parseText(TextFile text, TableHints hints) throws IOException {
    return MatrixMarketBanner.isBanner(text.start())
        ? MatrixMarketReader.read(text)
        : ComplexMatrix.of(CsvReader.read(text, hints));
  }
}
