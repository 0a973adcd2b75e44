package dev.qlsc.compiler;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
import dev.qlsc.count.Costs;
import dev.qlsc.ir.Circuit;
import dev.qlsc.passes.ToleranceSplit;
import dev.qlsc.qasm.Dialect;
import dev.qlsc.qasm.QasmWriter;
import dev.qlsc.qasm.read.Inputs;
import dev.qlsc.qasm.read.QasmReader;
import dev.qlsc.simulate.Experiment;
import dev.qlsc.simulate.Selection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A user's own circuit, lowered as the options say, ready to be counted, written or simulated. */
public final class Program {
  private final String name;
  private final Inputs inputs;
  private final Options options;
  private final double rotations;
  private final Pipeline.Result result;
  private final Circuit lowered;

  private Program(String name, Circuit circuit, Inputs inputs, Options options) {
    this.inputs = inputs;
    this.name = name;
    this.options = options;
    ToleranceSplit split = new ToleranceSplit(circuit.root(), options.epsilon);
    rotations = split.rotations();
    result = Pipeline.ofFile(split.run(circuit.root()), options);
    lowered = new Circuit(result.circuit(), circuit.bitRegisters());
  }

  /**
   * @throws InputException if the file or the options are at fault
   */
  public static Program read(Path file, Options options) {
    return read(file, new Inputs(Map.of()), options);
  }

  /** The same, with values for the file's {@code input} variables. */
  public static Program read(Path file, Inputs inputs, Options options) {
    Circuit circuit = QasmReader.read(file, inputs);
    return InputException.naming(
        file, () -> new Program(file.toString(), circuit, inputs, options));
  }

  public Summary summary() {
    List<String> notes = new ArrayList<>();
    if (!inputs.used().isEmpty()) {
      notes.add("the inputs are " + String.join(", ", inputs.used()));
    }
    if (options.level == Options.Level.LOGICAL) {
      notes.add(Notes.LOGICAL_LEVEL);
    } else if (rotations > 0) {
      notes.add(
          String.format(Locale.ROOT, "epsilon is shared evenly among %,.0f rotations", rotations));
    }
    Costs costs = InputException.naming(name, () -> Costs.of(lowered.root()));
    return new Summary(
        facts(), Optional.empty(), List.of(), costs, notes, List.of(), result.passes());
  }

  public QasmWriter writer(Dialect dialect, boolean flat) {
    return new QasmWriter(lowered, dialect, flat, FileHeader.of(facts()));
  }

  public Experiment experiment(Selection selection) {
    return new Experiment(lowered, selection);
  }

  private Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("input", name);
    facts.put("level", Labels.of(options.level));
    facts.put("optimized", options.optimize);
    facts.put("zero_start", options.zeroStart);
    facts.put("epsilon", options.epsilon);
    return facts;
  }
}
