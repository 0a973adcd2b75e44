package dev.qlsc.report.format;

import dev.qlsc.common.Labels;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** A table as CSV, in which no text can pass for a spreadsheet's formula. */
public final class Csv {
  private final StringBuilder text = new StringBuilder();

  public Csv(List<String> columns) {
    add(columns.toArray());
  }

  /** An empty Optional leaves a cell empty. */
  public void add(Object... cells) {
    text.append(CSVFormat.DEFAULT.format(Stream.of(cells).map(Csv::cell).toArray())).append('\n');
  }

  /**
   * An apostrophe disarms a formula. One also goes after a semicolon or a control character, where
   * spreadsheets in some locales start a new cell.
   */
  private static String cell(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(Csv::cell).orElse("");
    }
    if (value instanceof String name) {
      return name.replaceAll("(^|[;\\p{Cntrl}])(?=[ \"]*[=+@-])", "$1'");
    }
    return Labels.ofValue(value);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
