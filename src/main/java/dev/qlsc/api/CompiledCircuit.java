package dev.qlsc.api;

import dev.qlsc.common.AtomicFile;
import dev.qlsc.common.Labels;
import dev.qlsc.compiler.Compilation;
import dev.qlsc.compiler.Summary;
import dev.qlsc.qasm.write.Dialect;
import dev.qlsc.qasm.write.FileFormat;
import dev.qlsc.report.cost.CostJson;
import dev.qlsc.report.format.Json;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A Clifford+T circuit with its counts. */
public final class CompiledCircuit {
  private static final long MAX_BYTES = 2L << 30;

  private final Compilation compilation;
  private final Summary summary;

  private final List<String> inputWarnings;

  CompiledCircuit(Compilation compilation, List<String> inputWarnings) {
    this.inputWarnings = inputWarnings;
    this.compilation = compilation;
    this.summary = compilation.summary();
  }

  public int qubits() {
    return summary.costs().qubits();
  }

  public BigInteger tCount() {
    return summary.costs().tCount().value();
  }

  public BigInteger tDepth() {
    return summary.costs().tDepth().value();
  }

  /** False if the T figures are estimated from a sample of a very long sequence of rotations. */
  public boolean isExact() {
    return summary.costs().tCount().exact();
  }

  /** What the command line would warn of, such as a title that was skipped in a file. */
  public List<String> warnings() {
    return Stream.concat(inputWarnings.stream(), summary.warnings().stream()).toList();
  }

  /** The whole report, as {@code --json} prints it. */
  public String json() {
    return Json.render(CostJson.of(summary));
  }

  /** Writes OpenQASM 3 in the portable dialect, or in the full one if only that fits in 2 GiB. */
  public Path write(Path file) {
    return Qlsc.checked(() -> write(file, new FileFormat(Optional.empty(), false, MAX_BYTES)));
  }

  /**
   * Writes OpenQASM 3, whole or not at all, and returns the file.
   *
   * @param dialect as {@code --dialect}
   * @throws IllegalArgumentException if the file would pass 2 GiB, or cannot be written
   */
  public Path write(Path file, String dialect) {
    return Qlsc.checked(
        () -> write(file, FileFormat.of(Labels.parse(Dialect.class, dialect), false, MAX_BYTES)));
  }

  private Path write(Path file, FileFormat format) {
    AtomicFile.write(file, format.writer(compilation.toBeWritten(format)::writer)::write);
    return file;
  }
}
