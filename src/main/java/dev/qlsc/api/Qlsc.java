package dev.qlsc.api;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
import dev.qlsc.compiler.Compilation;
import dev.qlsc.compiler.Input;
import dev.qlsc.compiler.Settings;
import dev.qlsc.formats.matrix.SystemFiles;
import dev.qlsc.formats.table.TableHints;
import dev.qlsc.generate.catalog.Catalog;
import dev.qlsc.generate.catalog.CircuitKind;
import dev.qlsc.linear.Matrix;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The entry point for Java programs: a linear system, and the choice of what to build from it.
 * Immutable; each setter returns a changed copy. Names and defaults are those of {@code qlsc
 * compile}.
 *
 * <p>Bad input, bad options and stated limits throw {@link IllegalArgumentException}, with the
 * message that the command line would print.
 */
public final class Qlsc {
  private final Input input;
  private final Settings options;

  private final List<String> warnings;

  private Qlsc(Input input, Settings options, List<String> warnings) {
    this.warnings = List.copyOf(warnings);
    this.input = input;
    this.options = options;
  }

  /** The system G·x = h, with G given row by row. */
  public static Qlsc of(double[][] g, double[] h) {
    return checked(() -> new Qlsc(Input.of(Matrix.of(g), h.clone()), new Settings(), List.of()));
  }

  /** The system in two files of any format that qlsc reads. */
  public static Qlsc read(Path g, Path h) {
    List<String> warnings = new ArrayList<>();
    TableHints unhinted = new TableHints(null, null, null, null, warnings::add);
    Input input = checked(() -> Input.of(SystemFiles.read(g, h, null, unhinted)));
    return new Qlsc(input, new Settings(), warnings);
  }

  /** As {@code --circuit}: "solver", "block-encoding", and so on. */
  public Qlsc circuit(String name) {
    return with(() -> options.circuit(Labels.parse(CircuitKind.class, name)));
  }

  /** As {@code --solver}: "adiabatic" or "shortcut". */
  public Qlsc solver(String name) {
    return with(() -> options.solver(Catalog.SOLVERS.named(name)));
  }

  /** As {@code --encoding}: "auto", "compact", "min-count", and so on. */
  public Qlsc encoding(String name) {
    return with(
        () ->
            name.equals("auto")
                ? options.defaultEncoding()
                : options.encoding(Catalog.ENCODINGS.named(name)));
  }

  /** As {@code --epsilon}. */
  public Qlsc epsilon(double error) {
    return with(() -> options.epsilon(error));
  }

  /** As {@code --controlled}. */
  public Qlsc controlled() {
    return with(() -> options.controlled(true));
  }

  /** As {@code --precondition}. */
  public Qlsc precondition() {
    return with(() -> options.precondition(true));
  }

  /** Builds the circuit, lowers it to Clifford+T, and counts it. */
  public CompiledCircuit compile() {
    return checked(() -> new CompiledCircuit(Compilation.of(input, options), warnings));
  }

  private Qlsc with(Supplier<Settings> changed) {
    return new Qlsc(input, checked(changed), warnings);
  }

  /** Keeps the internal exception out of the public interface. */
  static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
