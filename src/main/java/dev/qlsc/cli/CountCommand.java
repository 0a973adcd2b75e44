package dev.qlsc.cli;

import dev.qlsc.api.Qlsc;
import dev.qlsc.compiler.Summary;
import dev.qlsc.qasm.read.QasmReader;
import dev.qlsc.report.ReportFile;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

@Command(
    name = "count",
    description =
        "Print the costs of the circuit for a matrix without writing it, or of an OpenQASM file.",
    footer = "%nExample:%n  qlsc count examples/small.csv --circuit block-encoding --epsilon 1e-6")
final class CountCommand extends Job {
  @Parameters(
      paramLabel = "MATRIX|FILE.qasm",
      description = "A matrix; or a circuit, which is lowered to --level but not optimised.")
  private Path input;

  @Mixin private InputOption inputs;
  @Mixin private ReportOption.OfCircuit report;
  @Mixin private CircuitOptions circuit;
  @Mixin private LoweringOptions lowering;
  @Mixin private FileOptions file;

  @Override
  public Integer call() {
    Optional<ReportFile> reportFile = report.file();
    Qlsc job = QasmReader.recognizes(input) ? ofProgram() : ofMatrix();
    Summary summary = console.summary(job.compile());
    reportFile.ifPresent(saved -> saved.write(summary));
    print(summary, console.out());
    return 0;
  }

  private Qlsc ofMatrix() {
    if (inputs.isGiven()) {
      console.warn("--input is for OpenQASM files, and has no effect on " + input);
    }
    return circuit.read(input, lowering.options());
  }

  private Qlsc ofProgram() {
    ParseResult given = command.commandLine().getParseResult();
    for (OptionSpec option : command.mixins().get("circuit").options()) {
      if (given.hasMatchedOption(option.longestName())) {
        console.warn(option.longestName() + " is for matrices, and has no effect on " + input);
      }
    }
    return inputs.read(input, lowering.options().optimize(false));
  }
}
