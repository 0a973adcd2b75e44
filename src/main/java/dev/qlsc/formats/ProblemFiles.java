package dev.qlsc.formats;

import dev.qlsc.common.InputException;
import dev.qlsc.conic.GeneralProgram;
import dev.qlsc.conic.Problem;
import dev.qlsc.conic.Returns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Reads prices, CBF or MPS, as docs/problems.md describes: by the ending, or else by the content.
 */
public final class ProblemFiles {
  private static final Pattern CBF_START = Pattern.compile("(#.*+\\s*+)*+VER\\s");
  private static final Pattern MPS_START = Pattern.compile("\\*|(NAME|ROWS|OBJSENSE)\\s");

  private ProblemFiles() {}

  /**
   * Reads any problem. The other arguments concern prices only; see {@link PriceFiles}.
   *
   * @param portfolio makes the problem of the returns
   */
  public static Problem read(
      Path path,
      boolean holdsReturns,
      OptionalInt assets,
      TableHints hints,
      Function<Returns, Problem> portfolio) {
    return TextFile.read(
        path,
        text -> {
          return switch (format(path, text)) {
            case CSV -> portfolio.apply(PriceFiles.read(path, text, holdsReturns, assets, hints));
            case CBF -> converted(path, CbfReader.read(text));
            case MPS -> converted(path, MpsReader.read(text));
          };
        });
  }

  private static Problem converted(Path path, GeneralProgram program) {
    if (program.names().isEmpty()) {
      throw InputException.in(path, "the program has no variables");
    }
    return InputException.naming(path, program::toProblem);
  }

  private static Format format(Path path, TextFile text) throws IOException {
    String name = path.toString().toUpperCase(Locale.ROOT);
    for (Format format : Format.values()) {
      if (name.endsWith("." + format) || name.endsWith("." + format + ".GZ")) {
        return format;
      }
    }
    String start = text.start();
    if (CBF_START.matcher(start).lookingAt()) {
      return Format.CBF;
    }
    return MPS_START.matcher(start).lookingAt() ? Format.MPS : Format.CSV;
  }

  private enum Format {
    CSV,
    CBF,
    MPS
  }
}
