package dev.qlsc.formats.prices;

import static dev.qlsc.formats.table.LineFault.quote;

import dev.qlsc.formats.table.Dates;
import dev.qlsc.formats.table.DelimitedTable;
import dev.qlsc.formats.table.LineFault;
import dev.qlsc.formats.table.TableCells;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the rows above the first price say about the columns.
 *
 * @param rows how many rows stand above the first price
 * @param names one for each column
 * @param assetColumn that of a long table, or -1 in a wide one
 * @param column what a report calls the place of the values
 */
record PriceHeader(
    int rows,
    List<String> names,
    int dateColumn,
    int assetColumn,
    List<Integer> valueColumns,
    String column) {
  private static final List<String> DATE_TITLES = List.of("date", "datetime", "timestamp", "datum");
  static final List<String> ASSET_TITLES = List.of("ticker", "symbol", "asset");
  private static final List<String> PRICE_TITLES =
      List.of(
          "adjclose",
          "adjustedclose",
          "adjusted",
          "closeadj",
          "closeadjusted",
          "adjprice",
          "adjustedprice",
          "close",
          "price",
          "close/last",
          "closeprice",
          "closingprice",
          "lastprice",
          "pxlast",
          "last",
          "schlusskurs",
          "schluss");
  private static final List<String> RETURN_TITLES = List.of("return", "returns", "ret");
  private static final List<String> QUOTE_TITLES =
      List.of(
          "open",
          "high",
          "low",
          "volume",
          "vol",
          "change%",
          "bid",
          "ask",
          "openprice",
          "highprice",
          "lowprice",
          "pxopen",
          "pxvolume",
          "hoch",
          "tief",
          "volumen");

  /** AAPL.Close, as quantmod writes, or Close_AAPL, as a flattened frame of yfinance has. */
  private static final List<Pattern> JOINED =
      Stream.of("(?<asset>.+?)[._ ](?<field>@)", "(?<field>@)[._ ](?<asset>.+)")
          .map(form -> form.replace("@", "adj[._ ]?close|adjusted|open|high|low|close|volume"))
          .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
          .toList();

  private static final Pattern FRACTION = Pattern.compile("[-+\\d., ]*[.,]\\d+");

  /** Adds to the notes what it leaves out. */
  static PriceHeader read(
      DelimitedTable table, Optional<String> ticker, boolean holdsReturns, List<String> notes) {
    List<Integer> full = new ArrayList<>();
    int rows = 0;
    for (; rows < table.rows() && isHeading(table, rows, full.isEmpty()); rows++) {
      long filled = TableCells.filled(table.cells(rows));
      if (filled >= table.width() - 1 && table.cells(rows).size() > 1) {
        full.add(rows);
      }
    }
    if (rows == 0 || table.width() < 2) {
      throw table.faultAt(0, "expected a header, such as date,A,B or date,ticker,close");
    }
    if (rows == table.rows()) {
      throw table.faultAt(rows - 1, "there is nothing below the header");
    }
    List<String> wanted = holdsReturns ? RETURN_TITLES : PRICE_TITLES;
    int fieldRow = full.size() < 2 ? -1 : fieldRow(table, full, wanted);
    full.remove(Integer.valueOf(fieldRow));
    int nameRow = full.isEmpty() ? rows - 1 : nameRow(table, full);
    for (int row = 0; row < rows; row++) {
      boolean namesDates = TableCells.filled(table.cells(row)) == 1 && namesDates(table.cells(row));
      if (row != nameRow && row != fieldRow && !namesDates) {
        notes.add(table.skipped(row, row + 1));
      }
    }
    int top = rows;
    List<String> names = aligned(table, nameRow);
    return table.at(
        nameRow,
        () ->
            fieldRow < 0
                ? ofOneRow(top, names, ticker, wanted, notes)
                : ofTwoRows(top, names, 0, aligned(table, fieldRow), wanted, notes));
  }

  /** Tickers may be numbers, such as 7203, in the first full row or in one that says so. */
  private static boolean isHeading(DelimitedTable table, int row, boolean first) {
    List<String> cells = table.cells(row);
    if (Dates.isDate(cells.get(0))) {
      return false;
    }
    if (cells.stream().flatMapToInt(String::chars).noneMatch(Character::isDigit)) {
      return true;
    }
    // Below the names, a caption is more likely a row whose date is damaged.
    return table.isText(row) && (first || TableCells.values(cells) == 0)
        || cells.stream().noneMatch(cell -> Dates.isDate(cell) || FRACTION.matcher(cell).matches())
            && (namesDates(cells)
                || ASSET_TITLES.contains(title(cells.get(0)))
                || first && TableCells.values(cells.subList(0, 1)) == 0);
  }

  /** The row in which yfinance says Close, High and so on, above or below the tickers; or -1. */
  private static int fieldRow(DelimitedTable table, List<Integer> full, List<String> wanted) {
    for (int row : full) {
      List<String> titles = titles(table.cells(row));
      List<String> rest = titles.subList(1, titles.size());
      if (find(rest, wanted) >= 0 && find(titles, ASSET_TITLES) < 0) {
        return row;
      }
    }
    return -1;
  }

  /** The row that names the dates or the tickers, rather than one of groups or units. */
  private static int nameRow(DelimitedTable table, List<Integer> full) {
    return full.stream()
        .filter(row -> namesDates(table.cells(row)) && TableCells.filled(table.cells(row)) > 1)
        .findFirst()
        .or(() -> full.stream().filter(row -> namesAssets(table.cells(row))).findFirst())
        .orElse(full.get(0));
  }

  /** R leaves out the cell above the dates. */
  private static List<String> aligned(DelimitedTable table, int row) {
    List<String> cells = new ArrayList<>(table.cells(row));
    if (cells.size() == table.width() - 1 && !namesDates(cells)) {
      cells.add(0, "");
    }
    return cells;
  }

  private static PriceHeader ofTwoRows(
      int rows,
      List<String> names,
      int date,
      List<String> fields,
      List<String> wanted,
      List<String> notes) {
    if (fields.size() != names.size()) {
      throw new LineFault("the rows of the header differ in length");
    }
    List<String> titles = titles(fields);
    int chosen = 1 + find(titles.subList(1, titles.size()), wanted);
    List<Integer> columns =
        IntStream.range(1, titles.size())
            .filter(column -> titles.get(column).equals(titles.get(chosen)))
            .boxed()
            .toList();
    if (columns.size() < titles.size() - 1) {
      notes.add("read only the columns under " + quote(fields.get(chosen)));
    }
    return wide(rows, names, date, columns, fields.get(chosen));
  }

  private static PriceHeader ofOneRow(
      int rows,
      List<String> names,
      Optional<String> ticker,
      List<String> wanted,
      List<String> notes) {
    List<String> titles = titles(names);
    int asset = find(titles, ASSET_TITLES);
    int named = find(titles, DATE_TITLES);
    int date = named >= 0 ? named : asset == 0 ? 1 : 0;
    List<Integer> others =
        IntStream.range(TableCells.isUnnamed(names.get(0)) ? 1 : 0, names.size())
            .filter(column -> column != date && column != asset)
            .boxed()
            .toList();
    if (asset >= 0) {
      int value = others.size() == 1 ? others.get(0) : find(titles, wanted);
      if (value < 0) {
        throw new LineFault(
            "a long table needs three columns, or one named "
                + (wanted == RETURN_TITLES ? "return" : "adj close, close or price"));
      }
      return new PriceHeader(rows, names, date, asset, List.of(value), names.get(value));
    }
    for (Pattern joined : JOINED) {
      if (others.stream().allMatch(column -> joined.matcher(names.get(column)).matches())) {
        List<String> fields = parts(names, joined, "field");
        if (find(titles(fields), wanted) > 0 && fields.stream().distinct().count() > 2) {
          return ofTwoRows(rows, parts(names, joined, "asset"), date, fields, wanted, notes);
        }
      }
    }
    boolean oneColumn = others.size() == 1;
    if (ticker.isPresent()
        && (oneColumn ? isGeneric(titles.get(others.get(0))) : areQuotes(titles))) {
      int value = oneColumn ? others.get(0) : find(titles, wanted);
      if (value < 0) {
        throw new LineFault(
            "none of these quotes is named " + (wanted == RETURN_TITLES ? "return" : "close"));
      }
      List<String> renamed = new ArrayList<>(names);
      renamed.set(value, ticker.get());
      return wide(rows, renamed, date, List.of(value), names.get(value));
    }
    if (areQuotes(titles)) {
      throw new LineFault(
          "these are the quotes of one asset; give one such file for each asset, or their folder");
    }
    return wide(rows, names, date, others, "one for each asset");
  }

  /** OPEN and LOW are tickers too, so it takes a price beside them, or three such titles. */
  private static boolean areQuotes(List<String> titles) {
    long prices = titles.stream().filter(PRICE_TITLES::contains).count();
    long others = titles.stream().filter(QUOTE_TITLES::contains).count();
    return prices > 0 && (prices + others > 1 || find(titles, RETURN_TITLES) >= 0)
        || titles.containsAll(List.of("open", "high", "low"));
  }

  /** Whether the title of a file's only column says what it holds, and not whose. */
  private static boolean isGeneric(String title) {
    return PRICE_TITLES.contains(title)
        || RETURN_TITLES.contains(title)
        || title.matches("value|0|");
  }

  private static List<String> parts(List<String> names, Pattern joined, String group) {
    return names.stream().map(joined::matcher).map(m -> m.matches() ? m.group(group) : "").toList();
  }

  private static PriceHeader wide(
      int rows, List<String> names, int date, List<Integer> columns, String title) {
    Set<String> seen = new HashSet<>();
    for (int column : columns) {
      if (!seen.add(names.get(column))) {
        throw new LineFault("two columns are named " + quote(names.get(column)));
      }
    }
    return new PriceHeader(rows, names, date, -1, columns, title);
  }

  private static boolean namesDates(List<String> cells) {
    return find(titles(cells), DATE_TITLES) >= 0;
  }

  private static boolean namesAssets(List<String> cells) {
    return find(titles(cells), ASSET_TITLES) >= 0;
  }

  static List<String> titles(List<String> cells) {
    return cells.stream().map(PriceHeader::title).toList();
  }

  static String title(String cell) {
    return cell.toLowerCase(Locale.ROOT).replaceFirst("^\\d\\. ", "").replaceAll("[ _.*<>]", "");
  }

  static int find(List<String> titles, List<String> wanted) {
    return wanted.stream().mapToInt(titles::indexOf).filter(at -> at >= 0).findFirst().orElse(-1);
  }
}
