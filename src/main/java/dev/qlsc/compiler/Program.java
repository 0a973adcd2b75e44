package dev.qlsc.compiler;

import dev.qlsc.common.InputException;
import dev.qlsc.count.Costs;
import dev.qlsc.ir.Circuit;
import dev.qlsc.passes.ToleranceSplit;
import dev.qlsc.qasm.read.Inputs;
import dev.qlsc.qasm.read.QasmReader;
import dev.qlsc.qasm.write.Dialect;
import dev.qlsc.qasm.write.QasmWriter;
import dev.qlsc.simulate.Experiment;
import dev.qlsc.simulate.Selection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A user's own circuit, lowered as the settings say, ready to be counted, written or simulated. */
public final class Program {
  private final String name;
  private final Inputs inputs;
  private final Settings settings;
  private final double rotations;
  private final Pipeline.Result result;
  private final Circuit lowered;

  private Program(String name, Circuit circuit, Inputs inputs, Settings settings) {
    this.inputs = inputs;
    this.name = name;
    this.settings = settings;
    ToleranceSplit split = new ToleranceSplit(circuit.root(), settings.epsilon());
    rotations = split.rotations();
    result = Pipeline.ofFile(split.run(circuit.root()), settings);
    lowered = new Circuit(result.circuit(), circuit.bitRegisters());
  }

  /**
   * @throws InputException if the file or the settings are at fault
   */
  public static Program read(Path file, Settings settings) {
    return read(file, new Inputs(Map.of()), settings);
  }

  /** The same, with values for the file's {@code input} variables. */
  public static Program read(Path file, Inputs inputs, Settings settings) {
    Circuit circuit = QasmReader.read(file, inputs);
    return InputException.naming(
        file, () -> new Program(file.toString(), circuit, inputs, settings));
  }

  public Summary summary() {
    List<String> notes = new ArrayList<>();
    if (!inputs.used().isEmpty()) {
      notes.add("the inputs are " + String.join(", ", inputs.used()));
    }
    if (settings.level() == Settings.Level.LOGICAL) {
      notes.add(Pipeline.LOGICAL_LEVEL);
    } else if (rotations > 0) {
      notes.add(
          String.format(Locale.ROOT, "epsilon is shared evenly among %,.0f rotations", rotations));
    }
    Costs costs = InputException.naming(name, () -> Costs.of(lowered.root()));
    return new Summary(facts(), List.of(), costs, notes, List.of(), result.passes());
  }

  public QasmWriter writer(Dialect dialect, boolean flat) {
    return new QasmWriter(lowered, dialect, flat, FileHeader.of(facts()));
  }

  public Experiment experiment(Selection selection) {
    return new Experiment(lowered, selection);
  }

  private Facts facts() {
    return new Facts.OfProgram(name, settings);
  }
}
