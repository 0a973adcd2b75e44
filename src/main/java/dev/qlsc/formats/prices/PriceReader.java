package dev.qlsc.formats.prices;

import static dev.qlsc.formats.table.LineFault.quote;

import dev.qlsc.formats.table.Dates;
import dev.qlsc.formats.table.DelimitedTable;
import dev.qlsc.formats.table.LineFault;
import dev.qlsc.formats.table.Stamp;
import dev.qlsc.formats.table.TableCells;
import dev.qlsc.formats.table.TableHints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Dated prices or returns as a text table: wide, one column an asset, or long, one line a price.
 */
final class PriceReader {
  private final DelimitedTable table;
  private final boolean holdsReturns;
  private final PriceHeader header;
  private final PriceAmounts amounts;
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Map<Stamp, Double>> series = new LinkedHashMap<>();
  private final Map<String, String> currencies = new HashMap<>();
  private final Set<Stamp> days = new HashSet<>();

  private PriceReader(
      DelimitedTable table, Optional<String> ticker, boolean holdsReturns, TableHints hints) {
    this.table = table;
    this.holdsReturns = holdsReturns;
    header = PriceHeader.read(table, ticker, holdsReturns, notes);
    amounts = new PriceAmounts(table, header.rows(), hints);
  }

  /**
   * @param ticker the asset's name, should the table hold the quotes of one
   */
  static PriceSeries read(
      DelimitedTable table, Optional<String> ticker, PriceChoice choice, TableHints hints) {
    return new PriceReader(table, ticker, choice.holdsReturns(), hints).prices(hints);
  }

  private PriceSeries prices(TableHints hints) {
    int top = header.rows();
    List<String> dateCells = IntStream.range(top, table.rows()).mapToObj(this::dateCell).toList();
    List<Stamp> dates = Dates.read(table, top, dateCells, hints.dateOrder());
    for (int row = top; row < table.rows(); row++) {
      try {
        accept(dates.get(row - top), table.cells(row));
      } catch (LineFault fault) {
        throw table.faultAt(row, fault.getMessage());
      }
    }
    Map<String, String> columns = new HashMap<>();
    series.keySet().forEach(asset -> columns.put(asset, header.column()));
    return new PriceSeries(series, columns, notes);
  }

  private String dateCell(int row) {
    List<String> cells = table.cells(row);
    if (cells.size() != header.names().size()) {
      throw table.faultAt(
          row, "this row has length " + cells.size() + ", the header has " + header.names().size());
    }
    return cells.get(header.dateColumn());
  }

  private void accept(Stamp day, List<String> cells) {
    days.add(day);
    for (int column : header.valueColumns()) {
      String asset =
          header.assetColumn() < 0 ? header.names().get(column) : cells.get(header.assetColumn());
      put(asset, day, cells.get(column));
    }
    if ((long) days.size() * series.size() > PriceSeries.MAX_CELLS) {
      throw new LineFault("days times assets are past the limit of " + PriceSeries.MAX_CELLS);
    }
  }

  private void put(String asset, Stamp day, String cell) {
    if (asset.isEmpty()) {
      throw new LineFault("an asset has no name");
    }
    // FRED marks a holiday with a point. Among returns, a dash may be an accountant's zero.
    boolean missing =
        TableCells.isMissing(cell) || cell.equals(".") || cell.equals("-") && !holdsReturns;
    double value = missing ? Double.NaN : value(asset, cell);
    if (series.computeIfAbsent(asset, name -> new LinkedHashMap<>()).put(day, value) != null) {
      throw new LineFault(quote(asset) + " appears twice on " + day.period());
    }
  }

  private double value(String asset, String cell) {
    double value;
    try {
      value = amounts.parse(cell);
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
    String sign = PriceAmounts.sign(cell);
    if (!sign.isEmpty() && sign.equals("%") != holdsReturns) {
      throw new LineFault(
          quote(asset)
              + ": "
              + quote(cell)
              + (holdsReturns
                  ? " is a price; leave out --returns"
                  : " is a return; pass --returns"));
    }
    if (!sign.isEmpty() && !currencies.computeIfAbsent(asset, name -> sign).equals(sign)) {
      throw new LineFault(quote(asset) + ": " + quote(cell) + " is in another currency than above");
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
