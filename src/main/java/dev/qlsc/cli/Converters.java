package dev.qlsc.cli;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
import dev.qlsc.compiler.CircuitKind;
import dev.qlsc.compiler.Options;
import dev.qlsc.compiler.Verification;
import dev.qlsc.formats.TableHints;
import dev.qlsc.ipm.Direction;
import dev.qlsc.ipm.Method;
import dev.qlsc.qasm.Dialect;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** How option values are spelled. */
final class Converters {
  private Converters() {}

  static void register(CommandLine commandLine) {
    register(commandLine, CircuitKind.class);
    register(commandLine, Options.EncodingKind.class);
    register(commandLine, Options.Solver.class);
    register(commandLine, Options.Level.class);
    register(commandLine, Options.Uncompute.class);
    register(commandLine, Verification.Method.class);
    register(commandLine, Dialect.class);
    register(commandLine, ReferenceCommand.Page.class);
    register(commandLine, Method.class);
    register(commandLine, Direction.class);
    register(commandLine, MethodOptions.Noise.class);
    register(commandLine, TableHints.Role.class);
    register(commandLine, TableHints.DecimalMark.class);
    register(commandLine, TableHints.DateOrder.class);
  }

  private static <E extends Enum<E>> void register(CommandLine commandLine, Class<E> type) {
    commandLine.registerConverter(
        type,
        text -> {
          try {
            return Labels.parse(type, text);
          } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
  }
}
