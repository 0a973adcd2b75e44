package dev.qlsc.cli;

import dev.qlsc.api.Qasm;
import dev.qlsc.api.QasmFormat;
import dev.qlsc.common.Labels;
import dev.qlsc.compiler.Summary;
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
    QasmFormat format = file.format();
    Qasm qasm = circuit.read(matrix, lowering.options()).toQasm(format);
    Summary summary = console.summary(qasm.circuit());
    file.announce(qasm, console);
    output.write(qasm, matrix, Labels.of(circuit.circuit()), console);
    reportFile.ifPresent(saved -> saved.write(summary));
    print(summary, output.reportStream(console));
    return 0;
  }
}
