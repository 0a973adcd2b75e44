package dev.qlsc.formats.matrix;

import static dev.qlsc.formats.table.LineFault.quote;

import dev.qlsc.common.ByteSource;
import dev.qlsc.formats.table.DelimitedTable;
import dev.qlsc.formats.table.Limits;
import dev.qlsc.formats.table.LineFault;
import dev.qlsc.formats.table.Separator;
import dev.qlsc.formats.table.TableCells;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** One sheet of an Excel workbook as a text table, so that titles and labels follow one rule. */
final class XlsxReader {
  /** Labels and margins come on top of the entries. */
  private static final long MAX_CELLS = 2L * Limits.MAX_ENTRIES;

  /** What a number format shows literally, and its colours. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");

  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyh]");
  private static final Pattern BUILT_IN_DATE =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
  private static final Pattern COMMA_NUMBER = Pattern.compile("(?=.*,)[-+\\d.,eE ]+");

  private long cellsSeen;

  private XlsxReader() {}

  static DelimitedTable read(ByteSource source, Choice choice) throws IOException {
    byte[] file = Limits.readAll(source.stream());
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(
            new ByteArrayInputStream(file),
            new ReadingOptions(WorkbookCheck.of(file).hasStyles(), false))) {
      XlsxReader reader = new XlsxReader();
      List<Sheet> filled = new ArrayList<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        try (Stream<Row> rows = sheet.openStream()) {
          if (rows.anyMatch(reader::holdsValue)) {
            filled.add(sheet);
          }
        }
      }
      return reader.table(source.path(), choice.among(filled, Sheet::getName, "sheet"));
    } catch (LineFault fault) {
      throw fault;
    } catch (IOException | XMLStreamException | RuntimeException malformed) {
      // The library reports a missing part or attribute with whichever exception it runs into.
      throw WorkbookCheck.damaged();
    }
  }

  private DelimitedTable table(Path path, Sheet sheet) throws IOException {
    List<String> lines = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    LongStream.Builder numbers = LongStream.builder();
    long characters = 0;
    int widest = 0;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Row row : (Iterable<Row>) rows::iterator) {
        int width = width(row);
        if (width == 0) {
          continue;
        }
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < width; column++) {
          line.append(column == 0 ? "" : ",").append(text(row.getCell(column)));
          Limits.checkBytes(characters + line.length());
        }
        characters += line.length();
        widest = Math.max(widest, width);
        lines.add(line.toString());
        widths.add(width);
        numbers.add(row.getRowNum());
        checkCells((long) widest * lines.size());
      }
    }
    for (int row = 0; row < lines.size(); row++) {
      lines.set(row, lines.get(row) + ",".repeat(widest - widths.get(row)));
    }
    return new DelimitedTable(path, lines, numbers.build().toArray(), Separator.COMMA);
  }

  /** A sheet of words alone is a note, not a second matrix. */
  private boolean holdsValue(Row row) {
    return row.stream().limit(width(row)).anyMatch(cell -> !isBlank(cell) && !isWord(cell));
  }

  private static boolean isWord(Cell cell) {
    return cell.getValue() instanceof String text && TableCells.isWord(text);
  }

  /** The number of cells up to the last that holds anything. */
  private int width(Row row) {
    int width = row.getCellCount();
    cellsSeen += width;
    checkCells(cellsSeen);
    while (width > 0 && isBlank(row.getCell(width - 1))) {
      width--;
    }
    return width;
  }

  private static void checkCells(long count) {
    if (count > MAX_CELLS) {
      throw new LineFault("the sheet is past the limit of " + MAX_CELLS + " cells");
    }
  }

  private static boolean isBlank(Cell cell) {
    return cell == null
        || (cell.getValue() == null
            ? cell.getType() != CellType.FORMULA
            : cell.getRawValue().isBlank());
  }

  /** The stored value in full, however the sheet rounds it for display. */
  private static String text(Cell cell) {
    if (isBlank(cell)) {
      return "";
    }
    if (cell.getValue() == null) {
      throw fault(cell, "its formula has no stored value; open the workbook and save it again");
    }
    String raw = cell.getRawValue().strip();
    if (!(cell.getValue() instanceof String)) {
      if (isDate(cell)) {
        throw fault(cell, "it holds a date or a time, not a number");
      }
      return raw;
    }
    if (COMMA_NUMBER.matcher(raw).matches()) {
      throw fault(cell, quote(raw) + " is stored as text; convert it to a number");
    }
    return '"' + raw.replace("\"", "\"\"").replaceAll("\\R", " ") + '"';
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format == null
        ? cell.getDataFormatId() != null
            && BUILT_IN_DATE.matcher(cell.getDataFormatId().toString()).matches()
        : DATE_CODE.matcher(LITERAL.matcher(format).replaceAll("")).find();
  }

  private static LineFault fault(Cell cell, String cause) {
    return new LineFault("cell " + cell.getAddress() + ": " + cause);
  }
}
