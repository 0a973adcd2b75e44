package dev.qlsc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qlsc.conic.Problem;
import dev.qlsc.conic.Returns;
import dev.qlsc.formats.MatrixFiles;
import dev.qlsc.formats.PriceChoice;
import dev.qlsc.formats.PriceFiles;
import dev.qlsc.formats.ProblemFiles;
import dev.qlsc.formats.SystemFiles;
import dev.qlsc.formats.TableHints;
import dev.qlsc.linear.ComplexMatrix;
import dev.qlsc.linear.Matrix;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** Reads files with no options. */
public final class Samples {
  private Samples() {}

  public static Matrix matrix(Path file) {
    ComplexMatrix matrix = complex(file);
    assertThat(matrix.isReal()).as("%s is real", file).isTrue();
    return matrix.real();
  }

  public static double[] vector(Path file) {
    return MatrixFiles.readVector(file, TableHints.NONE);
  }

  public static ComplexMatrix complex(Path file) {
    return SystemFiles.read(file, null, null, TableHints.NONE).matrix();
  }

  public static Returns returns(Path file) {
    return returns(file, new PriceChoice(false, OptionalInt.empty()), TableHints.NONE);
  }

  public static Returns returns(Path file, PriceChoice choice, TableHints hints) {
    return (Returns) PriceFiles.read(List.of(file), choice, hints);
  }

  public static Problem program(Path file) {
    return ProblemFiles.read(
        file,
        false,
        OptionalInt.empty(),
        TableHints.NONE,
        returns -> {
          throw new AssertionError(file + " was read as prices");
        });
  }
}
