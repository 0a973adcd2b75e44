package dev.qlsc.formats.matrix;

import dev.qlsc.common.InputException;
import dev.qlsc.formats.matrix.Choice.Variable;
import dev.qlsc.formats.table.Limits;
import dev.qlsc.formats.table.LineFault;
import dev.qlsc.linear.ComplexMatrix;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** One array of a MATLAB file of level 5 (save -v6 or -v7): a variable, or a structure's field. */
final class MatReader {
  private MatReader() {}

  static ComplexMatrix read(InputStream in, Choice choice, Consumer<String> warnings)
      throws IOException {
    MatFile file = BoundedMat5Reader.read(Limits.readAll(in));
    try {
      List<Variable<Matrix>> variables = new ArrayList<>();
      file.getEntries().forEach(entry -> collect(entry.getName(), entry.getValue(), variables));
      return entries(choice.variable(variables, warnings));
    } catch (LineFault | InputException fault) {
      throw fault;
    } catch (RuntimeException inconsistent) {
      // The library checks indices and types only when they are used.
      throw BoundedMat5Reader.damaged();
    }
  }

  private static void collect(String name, Array array, List<Variable<Matrix>> found) {
    if (array.getNumDimensions() != 2 || array.getNumRows() < 1 || array.getNumCols() < 1) {
      return;
    }
    if (array instanceof Matrix matrix) {
      found.add(new Variable<>(name, matrix.getNumRows(), matrix.getNumCols(), matrix));
    } else if (array instanceof Struct struct && struct.getNumElements() == 1) {
      for (String field : struct.getFieldNames()) {
        collect(name + "." + field, struct.get(field), found);
      }
    }
  }

  private static ComplexMatrix entries(Matrix matrix) {
    int rows = matrix.getNumRows();
    int columns = matrix.getNumCols();
    long listed = matrix instanceof Sparse sparse ? sparse.getNumNonZero() : (long) rows * columns;
    Limits.check(rows, columns, listed);
    ComplexEntries entries = new ComplexEntries(rows, columns);
    if (matrix instanceof Sparse sparse) {
      long[] seen = {0};
      sparse.forEach(
          (row, column, re, im) -> {
            // Column pointers that fall would list the same entries over and over.
            if (++seen[0] > listed) {
              throw BoundedMat5Reader.damaged();
            }
            entries.add(row, column, re, im);
          });
    } else {
      for (int i = 0; i < listed; i++) {
        double im = matrix.isComplex() ? matrix.getImaginaryDouble(i) : 0;
        entries.add(i % rows, i / rows, value(matrix, matrix.getDouble(i)), value(matrix, im));
      }
    }
    return entries.build();
  }

  /** The library takes uint64 for signed. */
  private static double value(Matrix matrix, double read) {
    return read < 0 && matrix.getType() == MatlabType.UInt64 ? read + 0x1p64 : read;
  }
}
