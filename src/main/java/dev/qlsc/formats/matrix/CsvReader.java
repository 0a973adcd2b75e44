package dev.qlsc.formats.matrix;

import dev.qlsc.formats.matrix.MatrixLabels.Corner;
import dev.qlsc.formats.table.ComplexCell;
import dev.qlsc.formats.table.Dates;
import dev.qlsc.formats.table.DelimitedTable;
import dev.qlsc.formats.table.Limits;
import dev.qlsc.formats.table.LineFault;
import dev.qlsc.formats.table.NumberStyle;
import dev.qlsc.formats.table.Separator;
import dev.qlsc.formats.table.TableCells;
import dev.qlsc.formats.table.TableHints;
import dev.qlsc.formats.table.TextFile;
import dev.qlsc.linear.ComplexMatrix;
import dev.qlsc.linear.Matrix;
import dev.qlsc.linear.MatrixBuilder;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** A dense matrix as a text table, one row a line. */
final class CsvReader {
  private final DelimitedTable table;
  private final Corner corner;
  private final NumberStyle style;
  private final int length;

  private CsvReader(DelimitedTable table, TableHints hints) {
    this.table = table;
    corner = MatrixLabels.find(table, hints);
    style = NumberStyle.of(table, corner.row(), hints);
    length = table.cells(corner.row()).size();
  }

  static ComplexMatrix read(TextFile text, TableHints hints) throws IOException {
    boolean startsWithComment = text.start().startsWith("%");
    return read(DelimitedTable.read(text, Limits.MAX_ORDER, hints), startsWithComment, hints);
  }

  static ComplexMatrix read(DelimitedTable table, boolean startsWithComment, TableHints hints) {
    ComplexMatrix whole = new CsvReader(table, hints).matrix();
    Matrix matrix = whole.real();
    if (listsCoordinates(matrix)) {
      String doubt = "this looks like Matrix Market without its banner";
      if (startsWithComment) {
        throw table.faultAt(0, doubt + "; add one, or start the comments of a table with #");
      }
      hints
          .warnings()
          .accept(table.remarkAt(0, doubt + "; read as a " + matrix.shape() + " table"));
    }
    if (table.hasMargin() && !matrix.isVector() && matrix.rows() > matrix.columns()) {
      String remark = "skipped an empty column, which leaves a " + matrix.shape() + " matrix";
      hints.warnings().accept(table.remarkAt(table.rows() - 1, remark));
    }
    if (table.cells(table.rows() - 1).get(0).matches("(?i)(grand )?totals?:?|sum")) {
      hints.warnings().accept(table.remarkAt(table.rows() - 1, "read this row of totals as data"));
    }
    return whole;
  }

  /** Whether the first row is a size line, and each other one an entry within that size. */
  private static boolean listsCoordinates(Matrix table) {
    return table.columns() == 3
        && table.rows() > 1
        && table.get(0, 2) == table.rows() - 1
        && IntStream.range(0, table.rows())
            .allMatch(row -> isIndex(table, row, 0) && isIndex(table, row, 1));
  }

  private static boolean isIndex(Matrix table, int row, int column) {
    double index = table.get(row, column);
    return index >= 1 && index <= table.get(0, column) && index % 1 == 0;
  }

  private ComplexMatrix matrix() {
    double[][] rows = new double[table.rows() - corner.row()][];
    int row = corner.row();
    int columns = length - corner.column();
    if (columns == 0) {
      throw table.faultAt(row, "this row has a label and no numbers");
    }
    MatrixBuilder imaginary = Matrix.builder(rows.length, columns);
    try {
      Limits.check(rows.length, columns, (long) rows.length * columns);
      for (; row < table.rows(); row++) {
        rows[row - corner.row()] = numbers(row, imaginary);
      }
    } catch (LineFault fault) {
      List<String> cells = table.cells(row);
      boolean mayBeHeader =
          row == corner.row()
              && rows.length > 1
              && (TableCells.values(cells) < length
                  || cells.stream().allMatch(cell -> cell.matches("-+")));
      throw table.faultAt(
          row,
          fault.getMessage()
              + (mayBeHeader
                  ? " (if this row is a title or header, pass `first-row` labels)"
                  : ""));
    }
    return new ComplexMatrix(Matrix.of(rows), imaginary.build());
  }

  /** Returns the real parts of a row, and adds its imaginary parts. */
  private double[] numbers(int row, MatrixBuilder imaginary) {
    List<String> cells = table.cells(row);
    if (cells.size() != length) {
      boolean mayBeDecimal = table.separator() == Separator.COMMA && cells.size() + length == 3;
      throw new LineFault(
          "this row has length "
              + cells.size()
              + ", the first has "
              + length
              + (mayBeDecimal
                  ? " (for one column with decimal commas, pass `decimal` comma)"
                  : ""));
    }
    double[] numbers = new double[length - corner.column()];
    for (int column = corner.column(); column < length; column++) {
      if (cells.get(column).isEmpty()) {
        throw new LineFault("column " + (column + 1) + " is empty");
      }
      try {
        ComplexCell cell = ComplexCell.of(cells.get(column));
        numbers[column - corner.column()] = style.parse(cell.real());
        if (cell.imaginary() != null) {
          imaginary.add(
              row - corner.row(), column - corner.column(), style.parse(cell.imaginary()));
        }
      } catch (LineFault fault) {
        throw new LineFault(
            "column "
                + (column + 1)
                + ": "
                + fault.getMessage()
                + (Dates.isDate(cells.get(column))
                    ? " (qlsc newton turns prices into a matrix)"
                    : ""));
      }
    }
    return numbers;
  }
}
