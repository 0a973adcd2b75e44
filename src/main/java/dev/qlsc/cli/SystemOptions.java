package dev.qlsc.cli;

import dev.qlsc.formats.SystemFiles;
import dev.qlsc.linear.GivenSystem;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that turn a matrix into a linear system. */
final class SystemOptions {
  @Option(
      names = "--rhs",
      paramLabel = "FILE",
      description = "The right-hand side h (default: all ones).")
  private Path rhs;

  @Option(names = "--precondition", description = "Normalise the rows first.")
  boolean precondition;

  @Mixin private TableOptions tables;

  /**
   * @param amplitudes the file of sign tomography's amplitudes, or null
   */
  GivenSystem read(Path matrix, Path amplitudes) {
    return SystemFiles.read(matrix, rhs, amplitudes, tables.hints());
  }

  /** The matrix and these options, as a shell would take them. */
  String arguments(Path matrix) {
    return quoted(matrix)
        + (rhs == null ? "" : " --rhs " + quoted(rhs))
        + tables.arguments()
        + (precondition ? " --precondition" : "");
  }

  private static String quoted(Path path) {
    String text = path.toString();
    return text.matches("[\\w./+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
