package dev.qlsc.cli;

import dev.qlsc.common.ByteSource;
import dev.qlsc.common.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Keeps a command from writing over a file that it reads, or writing two results to one file. */
final class Overwrites {
  private static final Set<String> OUTPUTS = Set.of("--output", "--report", "--trace");

  private Overwrites() {}

  static void refuse(ParseResult command) {
    List<ArgSpec> files =
        command.matchedArgs().stream().filter(arg -> arg.type() == Path.class).distinct().toList();
    for (ArgSpec file : files) {
      if (file instanceof OptionSpec output && OUTPUTS.contains(output.longestName())) {
        for (ArgSpec other : files) {
          if (other != output
              && areOneFile(output.getValue(), other.getValue())
              && !isInPlace(command, output, other)) {
            String role =
                other instanceof OptionSpec option
                    ? "the file of " + option.longestName()
                    : "the input";
            throw InputException.in(
                output.getValue(),
                output.longestName() + " would replace " + role + "; choose another name");
          }
        }
      }
    }
  }

  /** A circuit may be optimised where it stands, as the result does the same job. */
  private static boolean isInPlace(ParseResult command, OptionSpec output, ArgSpec other) {
    return command.commandSpec().userObject() instanceof OptimizeCommand
        && output.longestName().equals("--output")
        && other.isPositional();
  }

  private static boolean areOneFile(Path first, Path second) {
    try {
      return Files.isRegularFile(first) && Files.isSameFile(first, second)
          || !Files.exists(first)
              && !ByteSource.isStandardInput(first)
              && first.toAbsolutePath().normalize().equals(second.toAbsolutePath().normalize());
    } catch (IOException missing) {
      return false;
    }
  }
}
