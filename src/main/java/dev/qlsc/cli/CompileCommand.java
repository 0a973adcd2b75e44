package dev.qlsc.cli;

import dev.qlsc.compiler.Compilation;
import dev.qlsc.compiler.Settings;
import dev.qlsc.compiler.Summary;
import dev.qlsc.qasm.write.FileFormat;
import dev.qlsc.qasm.write.QasmWriter;
import dev.qlsc.report.ReportFile;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compile",
    description = "Write the circuit for a matrix, and print its costs.",
    footer = "%nExample:%n  qlsc compile examples/newton-G.mtx --rhs examples/newton-h.mtx")
final class CompileCommand extends Job {
  @Parameters(paramLabel = "MATRIX", description = SystemOptions.MATRIX)
  private Path matrix;

  @Mixin private OutputOption output;

  @Mixin private ReportOption.OfCircuit report;
  @Mixin private CircuitOptions circuit;
  @Mixin private LoweringOptions lowering;
  @Mixin private FileOptions file;

  @Override
  public Integer call() {
    Optional<ReportFile> reportFile = report.file();
    output.check(json);
    FileFormat format = file.format();
    Settings options = circuit.addTo(lowering.options());
    Compilation compilation = Compilation.toBeWritten(circuit.read(matrix), options, format);
    QasmWriter writer = format.writer(compilation::writer);
    file.announce(writer, console);
    Summary summary = compilation.summary().reworded(Flags::spelled);
    output.write(writer, matrix, circuit.circuit(), console);
    reportFile.ifPresent(saved -> saved.write(summary));
    print(summary, output.reportStream(console));
    return 0;
  }
}
