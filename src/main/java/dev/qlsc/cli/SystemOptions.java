package dev.qlsc.cli;

import dev.qlsc.formats.matrix.SystemFiles;
import dev.qlsc.linear.GivenSystem;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that turn a matrix into a linear system. */
final class SystemOptions {
  static final String MATRIX =
      "A Matrix Market, Rutherford-Boeing, CSV, .xlsx, .mat, .npy or .npz file; - for standard input.";

  @Option(
      names = "--rhs",
      paramLabel = "FILE",
      description = "The right-hand side h (default: all ones).")
  private Path rhs;

  @Option(
      names = "--matrix-name",
      paramLabel = "NAME",
      order = 88,
      description = "The variable or sheet that holds G, where its file has several.")
  private String matrixName;

  @Option(
      names = "--rhs-name",
      paramLabel = "NAME",
      order = 89,
      description =
          "The variable or sheet that holds h: in the file of --rhs, or else in that of G.")
  private String rhsName;

  @Option(names = "--precondition", description = "Normalise the rows first.")
  boolean precondition;

  @Mixin private TableOptions tables;

  /**
   * @param amplitudes the file of sign tomography's amplitudes, or null
   */
  GivenSystem read(Path matrix, Path amplitudes) {
    Path rhsFile = rhs == null && rhsName != null ? matrix : rhs;
    return SystemFiles.read(matrix, matrixName, rhsFile, rhsName, amplitudes, tables.hints());
  }

  /** The matrix and these options, as a shell would take them. */
  String arguments(Path matrix) {
    return quoted(matrix)
        + (rhs == null ? "" : " --rhs " + quoted(rhs))
        + (matrixName == null ? "" : " --matrix-name " + quoted(matrixName))
        + (rhsName == null ? "" : " --rhs-name " + quoted(rhsName))
        + tables.arguments()
        + (precondition ? " --precondition" : "");
  }

  private static String quoted(Object argument) {
    String text = argument.toString();
    return text.matches("[\\w./+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
