package dev.qlsc.api;

import dev.qlsc.compiler.Assembly;
import dev.qlsc.ir.Axis;
import dev.qlsc.ir.Builder;
import dev.qlsc.ir.Controls;
import dev.qlsc.ir.Qubits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A circuit of your own, from standard gates and qlsc's {@link Subroutine}s. Compile it with {@link
 * Qlsc#of(CircuitBuilder)}, whose ε is shared evenly among the rotations that you add here.
 *
 * <pre>{@code
 * Subroutine u = Qlsc.of(g).circuit(CircuitKind.BLOCK_ENCODING).subroutine();
 * CircuitBuilder test = new CircuitBuilder("hadamard_test");
 * int[] sys = test.register("sys", u.size("sys"));
 * int[] block = test.register("block", u.size("block"));
 * int[] probe = test.register("probe", 1);
 * test.gate(Gate.H, probe).call(u.controlled(), sys, block, probe).gate(Gate.H, probe);
 * }</pre>
 *
 * <p>Each method that adds gates changes this builder, and returns it.
 */
public final class CircuitBuilder {
  private final String name;
  private final List<dev.qlsc.ir.Register> registers = new ArrayList<>();
  private final List<Assembly.Step> steps = new ArrayList<>();
  private int width;

  /** An empty circuit, with the name that reports give it. */
  public CircuitBuilder(String name) {
    this.name = identifier(name);
  }

  /** Adds a register, and returns the numbers of its qubits, least significant first. */
  public int[] register(String register, int size) {
    require(size >= 0, "a register cannot have " + size + " qubits");
    require(
        !register.equals(dev.qlsc.ir.Register.GRADIENT)
            && registers.stream().noneMatch(known -> known.name().equals(register)),
        "the name " + register + " is taken");
    registers.add(new dev.qlsc.ir.Register(identifier(register), size));
    width += size;
    return IntStream.range(width - size, width).toArray();
  }

  /** Adds a gate that has no angle. For measurements, see {@link Qlsc#measure()}. */
  public CircuitBuilder gate(Gate gate, int... qubits) {
    var fixed =
        Stream.of(dev.qlsc.ir.Gate.values())
            .filter(known -> known.name().equals(gate.name()))
            .findAny()
            .orElseThrow(
                () -> new IllegalArgumentException(gate + " needs `rotation` or `measure`"));
    require(
        qubits.length == fixed.arity(),
        gate + " takes " + fixed.arity() + " qubits, not " + qubits.length);
    Qubits all = operands(qubits).get(0);
    Qubits[] each = IntStream.range(0, all.size()).mapToObj(all::at).toArray(Qubits[]::new);
    return add(new Assembly.Exact(b -> b.apply(fixed, each)));
  }

  /** Adds RX, RY or RZ: e^(−i·radians·P/2), for the Pauli operator P. */
  public CircuitBuilder rotation(Gate gate, double radians, int qubit) {
    require(List.of(Gate.RX, Gate.RY, Gate.RZ).contains(gate), gate + " is not RX, RY or RZ");
    require(Double.isFinite(radians), "the angle is " + radians);
    Axis axis = Axis.valueOf(gate.name().substring(1));
    return add(new Assembly.Rotate(axis, radians, operands(new int[] {qubit}).get(0)));
  }

  /** Flips a target where all of {@code ones} are 1 and all of {@code zeros} are 0. */
  public CircuitBuilder controlledX(int[] ones, int[] zeros, int target) {
    List<Qubits> on = operands(ones, zeros, new int[] {target});
    Controls condition = new Controls(on.get(0), on.get(1));
    return add(new Assembly.Exact(b -> b.when(condition, () -> b.x(on.get(2)))));
  }

  /** Adds 2|0⟩⟨0| − 1 on some qubits. */
  public CircuitBuilder reflect(int... qubits) {
    Controls zero = Controls.off(operands(qubits).get(0));
    add(new Assembly.Exact(b -> b.when(zero, b::negate)));
    return add(new Assembly.Exact(Builder::negate));
  }

  /** Calls a subroutine, with the qubits for each of its {@link Subroutine#registers()}. */
  public CircuitBuilder call(Subroutine subroutine, int[]... qubits) {
    List<Integer> sizes = Stream.of(qubits).map(operand -> operand.length).toList();
    require(
        sizes.equals(subroutine.registers().stream().map(Register::size).toList()),
        "the subroutine takes " + subroutine.registers() + ", not registers of sizes " + sizes);
    return add(subroutine.on(operands(qubits)));
  }

  Assembly build() {
    require(width > 0, name + " has no qubits; add a `register`");
    return new Assembly(name, List.copyOf(registers), List.copyOf(steps));
  }

  private CircuitBuilder add(Assembly.Step step) {
    steps.add(step);
    return this;
  }

  /** Checks that the qubits exist and are distinct. */
  private List<Qubits> operands(int[]... groups) {
    Set<Integer> seen = new TreeSet<>();
    for (int[] group : groups) {
      for (int qubit : group) {
        require(qubit >= 0 && qubit < width, "qubit " + qubit + " is in no register");
        require(seen.add(qubit), "qubit " + qubit + " is given twice");
      }
    }
    return Stream.of(groups).map(group -> Qubits.of(group.clone())).toList();
  }

  private static String identifier(String name) {
    require(name.matches("[A-Za-z]\\w*"), "'" + name + "' is not a name such as my_circuit2");
    return name;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }
}
