package dev.qlsc.formats;

import dev.qlsc.common.InputException;
import dev.qlsc.conic.Returns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;

/** Reads prices or returns from a text table, wide or long, as docs/problems.md describes. */
public final class PriceFiles {
  private PriceFiles() {}

  /**
   * @param holdsReturns whether the cells are simple returns already
   * @param assets how many of the first assets to take; gaps in the others then cost no days
   */
  public static Returns read(
      Path path, boolean holdsReturns, OptionalInt assets, TableHints hints) {
    return TextFile.read(path, text -> read(path, text, holdsReturns, assets, hints));
  }

  static Returns read(
      Path path, TextFile text, boolean holdsReturns, OptionalInt assets, TableHints hints)
      throws IOException {
    PriceTable table = PriceReader.read(text, holdsReturns, hints);
    return InputException.naming(path, () -> table.returns(assets.orElse(table.names().size())));
  }
}
