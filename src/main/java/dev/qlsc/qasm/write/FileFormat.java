package dev.qlsc.qasm.write;

import java.util.Optional;
import java.util.function.BiFunction;

/**
 * What the user asks of a file.
 *
 * @param dialect if empty, portable where that fits and otherwise full
 * @param flat whether to write one standard gate a line
 */
public record FileFormat(Optional<Dialect> dialect, boolean flat, long maxBytes) {
  public static FileFormat of(Dialect dialect, boolean flat, long maxBytes) {
    return new FileFormat(Optional.of(dialect), flat, maxBytes);
  }

  /** The dialect that decides whether a circuit is too large. */
  public Dialect lastResort() {
    return dialect.orElse(flat ? Dialect.PORTABLE : Dialect.FULL);
  }

  /**
   * The writer of a file that fits.
   *
   * @param writers makes the circuit's writer for a dialect, flat or not
   * @throws dev.qlsc.common.InputException if there is none
   */
  public QasmWriter writer(BiFunction<Dialect, Boolean, QasmWriter> writers) {
    if (dialect.isEmpty() && !flat) {
      QasmWriter portable = writers.apply(Dialect.PORTABLE, false);
      if (portable.fits(maxBytes)) {
        return portable;
      }
    }
    QasmWriter writer = writers.apply(lastResort(), flat);
    writer.checkSize(maxBytes);
    return writer;
  }
}
