package dev.qlsc.formats.prices;

import dev.qlsc.formats.table.Stamp;
import java.util.List;
import java.util.Map;

/**
 * Prices or returns as the files give them.
 *
 * @param byAsset in the files' order; a missing value is absent or NaN
 * @param columns for each asset, where its values stood
 * @param skipped notes on the rows and columns that were not read
 */
record PriceSeries(
    Map<String, Map<Stamp, Double>> byAsset, Map<String, String> columns, List<String> skipped) {
  /** A stated limit on dates times assets. */
  static final int MAX_CELLS = 1 << 22;
}
