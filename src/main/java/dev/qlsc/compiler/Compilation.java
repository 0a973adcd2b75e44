package dev.qlsc.compiler;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
import dev.qlsc.count.Costs;
import dev.qlsc.ir.Circuit;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.passes.GadgetLowering;
import dev.qlsc.qasm.Dialect;
import dev.qlsc.qasm.FileFormat;
import dev.qlsc.qasm.QasmWriter;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A generated circuit, ready to be counted, written or verified. It is lowered on first need, so
 * what can be refused without that is refused soon.
 */
public final class Compilation {
  private final Input input;
  private final Options options;
  private final Notes notes;
  private final Instance instance;
  private final Design design;
  private final Subcircuit generated;
  private Pipeline.Result result;
  private Costs costs;

  private Compilation(Instance instance, Options given) {
    this.instance = instance;
    input = instance.input;
    notes = instance.notes;
    Encodings encodings = Encodings.choose(given, instance.order());
    options = encodings.options();
    design =
        new Designer(new Workshop(instance, options, encodings.encoding(), notes))
            .design(input.amplitudes());
    generated = encodings.supply(design);
    if (generated.width() > options.maxQubits.orElse(Integer.MAX_VALUE)) {
      throw new InputException(
          "the circuit needs " + generated.width() + " qubits, more than --max-qubits allows");
    }
    if (options.level == Options.Level.LOGICAL) {
      notes.add(Notes.LOGICAL_LEVEL);
    }
  }

  /**
   * @throws InputException if the input or the options are at fault
   */
  public static Compilation of(Input input, Options options) {
    return of(Instance.of(input, options), options);
  }

  private static Compilation of(Instance instance, Options options) {
    return InputException.naming(
        instance.input.nameInFaults(), () -> new Compilation(instance, options));
  }

  /** Compiles for a file, and refuses one that is far too large as early as it can. */
  public static Compilation toBeWritten(Input input, Options options, FileFormat format) {
    Instance instance = Instance.of(input, options);
    Rehearsal.of(instance, options, format)
        .ifPresent(least -> least.checkSizeBeforeLowering(format));
    return of(instance, options).toBeWritten(format);
  }

  public Costs costs() {
    if (costs == null) {
      costs = Costs.of(circuit().root());
    }
    return costs;
  }

  public Summary summary() {
    Blueprint blueprint =
        new Blueprint(
            options.circuit,
            options.controlled,
            options.level,
            options.encoding,
            options.lambda,
            instance.order(),
            options.epsilon,
            instance.kappaIfUsed(),
            design.plan(),
            design.success());
    return new Summary(
        facts(),
        Optional.of(blueprint),
        design.budget().lines(),
        costs(),
        List.copyOf(notes.notes),
        warnings(),
        result().passes());
  }

  public List<String> warnings() {
    return List.copyOf(notes.warnings);
  }

  /**
   * Refuses a file that is far too large; {@link FileFormat#writer} settles the rest. A file needs
   * every word, so if this compilation drew a sample, the result is one that did not.
   */
  public Compilation toBeWritten(FileFormat format) {
    // The lowered circuit gives the tighter bound, if it is there already.
    if (result == null) {
      checkSizeBeforeLowering(format);
    }
    writer(format.lastResort(), format.flat()).checkLeastSize(format.maxBytes());
    return costs().tCount().exact() ? this : of(input, options.exact(true));
  }

  public QasmWriter writer(Dialect dialect, boolean flat) {
    List<String> header = FileHeader.of(facts());
    header.add("dialect: " + Labels.of(dialect) + (flat ? ", flat" : ""));
    header.add(
        generated.registers().stream()
            .filter(register -> register.size() > 0)
            .map(register -> register.name() + "[" + register.size() + "]")
            .collect(Collectors.joining(" ", "registers: ", "; any scratch qubits return to 0")));
    header.add("Every qubit starts in 0, and index 0 of a register is its least significant bit.");
    if (input.complex().isPresent()) {
      header.addAll(List.of(Notes.COMPLEX_LAYOUT + ";", "  " + Notes.COMPLEX_FIGURES + "."));
    }
    header.add("Success: " + options.circuit.outcome() + ",");
    header.add("  once all other qubits" + (options.controlled ? " but ctl" : "") + " read 0.");
    return new QasmWriter(circuit(), dialect, flat, header);
  }

  /** Simulates the lowered gates, and compares the result with linear algebra. */
  public Verification verify() {
    return verify(Verification.Method.AUTO);
  }

  public Verification verify(Verification.Method method) {
    return verify(lowered(), method);
  }

  /** The same for other gates that claim to do this circuit's job. */
  Verification verify(Subcircuit gates, Verification.Method method) {
    return named(() -> new Verifier(instance, design, options, gates).verify(method));
  }

  Subcircuit lowered() {
    return result().circuit();
  }

  /** Gadgets are quick to put in, and those that measure decide what a dialect must spell out. */
  private void checkSizeBeforeLowering(FileFormat format) {
    Subcircuit sketch =
        options.measuresAnds() ? new GadgetLowering(true).run(generated) : generated;
    new QasmWriter(Circuit.of(sketch), format.lastResort(), format.flat(), List.of())
        .checkSizeBeforeLowering(format.maxBytes());
  }

  private Pipeline.Result result() {
    if (result == null) {
      result = named(() -> Pipeline.ofGenerated(generated, options));
    }
    return result;
  }

  private <T> T named(Supplier<T> work) {
    return InputException.naming(input.nameInFaults(), work);
  }

  private Circuit circuit() {
    Circuit circuit = Circuit.of(lowered());
    return options.measure ? circuit.measured() : circuit;
  }

  private Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("input", input.name());
    facts.put("circuit", options.circuit.toString());
    facts.put("controlled", options.controlled);
    if (options.circuit.solves()) {
      facts.put("solver", Labels.of(options.solver));
    }
    facts.put("encoding", Labels.of(options.encoding));
    options.lambda.ifPresent(levels -> facts.put("lambda", levels));
    options.maxQubits.ifPresent(width -> facts.put("max_qubits", width));
    facts.put("uncompute", Labels.of(options.uncompute));
    facts.put("level", Labels.of(options.level));
    facts.put("optimized", options.optimize);
    facts.put("preconditioned", options.precondition);
    facts.put("order", instance.order());
    facts.put("alpha", instance.alpha());
    facts.put("epsilon", options.epsilon);
    if (EnumSet.of(CircuitKind.US, CircuitKind.CR0, CircuitKind.CR1).contains(options.circuit)) {
      facts.put("s", options.s);
    }
    instance.kappaIfUsed().ifPresent(kappa -> facts.put("kappa_f", kappa));
    facts.putAll(design.plan().facts());
    design.success().ifPresent(success -> facts.putAll(success.facts()));
    return facts;
  }
}
