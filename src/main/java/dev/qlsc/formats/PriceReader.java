package dev.qlsc.formats;

import static dev.qlsc.formats.LineFault.quote;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Dated prices or returns as a text table: wide, one column an asset, or long, one line a price.
 */
final class PriceReader {
  private static final int MAX_CELLS = 1 << 22;

  private final TextTable table;
  private final boolean holdsReturns;
  private final PriceHeader header;
  private final NumberStyle style;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Map<LocalDate, Double>> series = new LinkedHashMap<>();
  private final Set<LocalDate> days = new TreeSet<>();

  private PriceReader(TextTable table, boolean holdsReturns, TableHints hints) {
    this.table = table;
    this.holdsReturns = holdsReturns;
    header = PriceHeader.read(table, holdsReturns, notes);
    style = NumberStyle.of(table, header.rows(), hints);
  }

  static PriceTable read(TextFile text, boolean holdsReturns, TableHints hints) throws IOException {
    return new PriceReader(TextTable.read(text, MAX_CELLS, hints), holdsReturns, hints)
        .prices(hints);
  }

  private PriceTable prices(TableHints hints) {
    int top = header.rows();
    List<String> dateCells = IntStream.range(top, table.rows()).mapToObj(this::dateCell).toList();
    List<LocalDate> dates = Dates.read(table, top, dateCells, hints.dateOrder());
    for (int row = top; row < table.rows(); row++) {
      try {
        accept(dates.get(row - top), table.cells(row));
      } catch (LineFault fault) {
        throw table.faultAt(row, fault.getMessage());
      }
    }
    return new PriceTable(List.copyOf(days), series, holdsReturns, List.copyOf(notes));
  }

  private String dateCell(int row) {
    List<String> cells = table.cells(row);
    if (cells.size() != header.names().size()) {
      throw table.faultAt(
          row, "this row has length " + cells.size() + ", the header has " + header.names().size());
    }
    return cells.get(header.dateColumn());
  }

  private void accept(LocalDate day, List<String> cells) {
    days.add(day);
    for (int column : header.valueColumns()) {
      String asset =
          header.assetColumn() < 0 ? header.names().get(column) : cells.get(header.assetColumn());
      put(asset, day, cells.get(column));
    }
    if ((long) days.size() * series.size() > MAX_CELLS) {
      throw new LineFault("days times assets are past the limit of " + MAX_CELLS);
    }
  }

  private void put(String asset, LocalDate day, String cell) {
    if (asset.isEmpty()) {
      throw new LineFault("an asset has no name");
    }
    double value = Cells.isMissing(cell) ? Double.NaN : value(asset, cell);
    if (series.computeIfAbsent(asset, name -> new HashMap<>()).put(day, value) != null) {
      throw new LineFault(quote(asset) + " appears twice on " + day);
    }
  }

  private double value(String asset, String cell) {
    double value;
    try {
      value = style.parse(cell);
    } catch (LineFault fault) {
      boolean mayBeLong = header.assetColumn() < 0 && days.size() == 1;
      throw new LineFault(
          quote(asset)
              + ": "
              + fault.getMessage()
              + (mayBeLong
                  ? " (a long table names its assets under ticker, symbol or asset)"
                  : ""));
    }
    if (!holdsReturns && value <= 0) {
      throw new LineFault(
          quote(asset)
              + ": the price "
              + cell
              + " is not positive; if the file holds returns, pass --returns");
    }
    if (value < -1) {
      throw new LineFault(
          quote(asset)
              + ": the return "
              + cell
              + " is below -1; returns are simple, and not in percent");
    }
    return value;
  }
}
