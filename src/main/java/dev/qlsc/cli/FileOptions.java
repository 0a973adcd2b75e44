package dev.qlsc.cli;

import dev.qlsc.common.ByteSize;
import dev.qlsc.qasm.write.Dialect;
import dev.qlsc.qasm.write.FileFormat;
import dev.qlsc.qasm.write.QasmWriter;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options that shape an OpenQASM file. Commands that write none accept and ignore them. */
final class FileOptions {
  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description =
          "portable (Qiskit, QDK), full (with def and for), braket or cirq"
              + " (default: portable, or full if only that fits).")
  private Dialect dialect;

  @Option(names = "--flat", description = "One standard gate a line: no definitions or loops.")
  private boolean flat;

  @Option(
      names = "--max-bytes",
      paramLabel = "N",
      description = "Refuse a larger file (default: 2G).")
  private String maxBytes = "2G";

  FileFormat format() {
    return new FileFormat(Optional.ofNullable(dialect), flat, ByteSize.parse(maxBytes));
  }

  /** Says so if the size has chosen the dialect. */
  void announce(QasmWriter writer, Console console) {
    if (dialect == null && writer.dialect() == Dialect.FULL) {
      console.warn(
          "writing --dialect full, which Qiskit cannot read: a portable file would pass the limit of "
              + ByteSize.format(format().maxBytes())
              + " (--max-bytes)");
    }
  }
}
