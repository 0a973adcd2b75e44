package dev.qlsc.ir;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An immutable, named circuit: one node of the call graph. Its body is built on first use.
 *
 * <p>Its wires are numbered from 0: first the ports, which are its registers in order; then its own
 * ancillas; then the scratch that its callees share. All but the ports start and end in 0.
 */
public final class Subcircuit {
  private final String name;
  private final List<Register> registers;
  private final int ports;
  private final boolean takesTurns;
  private final int outputBits;
  private final Supplier<Body> recipe;
  private final Supplier<Subcircuit> controlledRecipe;

  private volatile Body body;
  private Subcircuit adjoint;
  private Subcircuit controlled;

  private Subcircuit(
      String name,
      List<Register> registers,
      boolean takesTurns,
      int outputBits,
      Supplier<Body> recipe,
      Supplier<Subcircuit> controlledRecipe) {
    this.takesTurns = takesTurns;
    this.outputBits = outputBits;
    this.name = name;
    this.registers = List.copyOf(registers);
    this.ports = Register.total(registers);
    this.recipe = recipe;
    this.controlledRecipe = controlledRecipe;
  }

  /** A subcircuit drawn by a generator. Running the generator under a control controls it. */
  public static Subcircuit define(
      String name, List<Register> registers, Consumer<Builder> generator) {
    return define(name, registers, false, generator);
  }

  /**
   * Repeats several parametric steps in turn, as QSVT alternates between a query and its inverse.
   * The body is one repeated call of each step, on all the registers; see {@link #takesTurns}.
   *
   * @param angles for each of the steps, its angle in each round
   */
  public static Subcircuit inTurns(String name, List<Subcircuit> steps, List<Rotations> angles) {
    return define(
        name,
        steps.get(0).registers(),
        true,
        b ->
            IntStream.range(0, steps.size())
                .forEach(i -> b.repeat(steps.get(i), angles.get(i), b.operandsFor(steps.get(i)))));
  }

  private static Subcircuit define(
      String name, List<Register> registers, boolean takesTurns, Consumer<Builder> generator) {
    return new Subcircuit(
        name,
        registers,
        takesTurns,
        0,
        () -> Builder.build(registers, generator),
        () -> {
          // A second control needs a name of its own.
          Register control =
              registers.contains(Register.CONTROL)
                  ? Register.qubit("ctl" + registers.size())
                  : Register.CONTROL;
          Qubits last = Qubits.range(Register.total(registers), 1);
          return define(
              "c_" + name,
              Stream.concat(registers.stream(), Stream.of(control)).toList(),
              takesTurns,
              b -> b.when(Controls.on(last), () -> generator.accept(b)));
        });
  }

  /** A subcircuit of finished operations, on {@code localWidth} ports and own ancillas. */
  public static Subcircuit of(String name, List<Register> registers, int localWidth, List<Op> ops) {
    return of(name, registers, false, 0, localWidth, ops);
  }

  private static Subcircuit of(
      String name,
      List<Register> registers,
      boolean takesTurns,
      int outputBits,
      int localWidth,
      List<Op> ops) {
    return new Subcircuit(
        name,
        registers,
        takesTurns,
        outputBits,
        () -> Body.of(ops, localWidth),
        () -> {
          int ports = Register.total(registers);
          return define(name, registers, takesTurns, b -> Replay.draw(b, ops, ports, localWidth))
              .controlled();
        });
  }

  public Subcircuit withOps(List<Op> ops) {
    return of(name, registers, takesTurns, outputBits, localWidth(), ops);
  }

  /**
   * This subcircuit with its first bits set aside as a program's output. Whether or not its
   * operations name them, now or after {@link #withOps}, no callee is given one of them.
   */
  Subcircuit withOutputBits(int count) {
    return count == outputBits
        ? this
        : new Subcircuit(name, registers, takesTurns, count, this::body, this::controlled);
  }

  /**
   * New operations, with one more register after the others. The own ancillas move up to make room.
   */
  public Subcircuit withRegister(Register added, List<Op> ops) {
    List<Register> all = Stream.concat(registers.stream(), Stream.of(added)).toList();
    return of(name, all, takesTurns, outputBits, localWidth() + added.size(), ops);
  }

  /**
   * Whether the body's calls advance together, a step of each in every round, and not one whole
   * call after another. Only the order differs, so whatever merely counts calls need not know.
   */
  public boolean takesTurns() {
    return takesTurns;
  }

  public synchronized Subcircuit adjoint() {
    if (adjoint == null) {
      adjoint =
          new Subcircuit(
              name + "_dg",
              registers,
              takesTurns,
              outputBits,
              () -> Body.of(Op.inverseOf(ops()), localWidth()),
              () -> controlled().adjoint());
      adjoint.adjoint = this;
    }
    return adjoint;
  }

  public synchronized boolean isAdjointOf(Subcircuit other) {
    return adjoint == other;
  }

  /** This subcircuit with one more register, last, that switches it on. */
  public synchronized Subcircuit controlled() {
    if (controlled == null) {
      controlled = controlledRecipe.get();
    }
    return controlled;
  }

  public String name() {
    return name;
  }

  public List<Register> registers() {
    return registers;
  }

  /** The wires of the register with the given name. */
  public Qubits register(String registerName) {
    return Body.locate(registers, registerName);
  }

  public List<Op> ops() {
    return body().ops();
  }

  public int ports() {
    return ports;
  }

  /** Ports and own ancillas: the wires that its operations name. */
  public int localWidth() {
    return body().localWidth();
  }

  /** All the qubits that one call occupies. */
  public int width() {
    return body().width();
  }

  /** Its own bits. Those of its callees come after them. */
  public int localBits() {
    return Math.max(outputBits, body().localBits());
  }

  /** The most bits that are in use at once during a call. */
  public int bits() {
    return localBits() + body().calleeBits();
  }

  /** The rotations in one call that take their angle from the caller, and how often each occurs. */
  public Map<ParameterUse, Long> parameterUses() {
    return body().parameterUses();
  }

  /** All of those together. */
  public long parametricRotations() {
    return parameterUses().values().stream().mapToLong(count -> count).sum();
  }

  public boolean isParametric() {
    return !parameterUses().isEmpty();
  }

  public boolean isUnitary() {
    return body().unitary();
  }

  private Body body() {
    // A race builds equal bodies twice, which is harmless.
    if (body == null) {
      body = recipe.get();
    }
    return body;
  }

  @Override
  public String toString() {
    return name;
  }
}
