package dev.qlsc.report.cost;

import dev.qlsc.common.Labels;
import dev.qlsc.ir.Condition;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The lines and gates of a small subcircuit, for diagram.js to draw. A line is a qubit or, where
 * there are too many of those, a register. Global phases are not drawn.
 */
final class Diagram {
  private static final int MOST_LINES = 20;
  private static final int MOST_OPS = 120;
  private static final int MOST_QUBITS = 10_000;

  /**
   * @param bundled whether the lines are registers
   * @param turns as {@link Subcircuit#takesTurns}
   */
  record Drawing(boolean bundled, List<Box> gates, List<String> lines, boolean turns) {}

  /**
   * A call, which has a callee, or a gate, which has a name.
   *
   * @param on the lines that it touches
   * @param times how often it is repeated, if more than once
   */
  record Box(
      Optional<Integer> callee,
      Optional<String> name,
      List<Integer> on,
      Optional<Long> times,
      Optional<String> condition) {}

  private final ToIntFunction<Subcircuit> indexOf;
  private final boolean bundled;
  private final List<String> lines = new ArrayList<>();
  private final List<Integer> lineOfWire = new ArrayList<>();
  private final List<Box> gates = new ArrayList<>();

  private Diagram(Subcircuit circuit, ToIntFunction<Subcircuit> indexOf) {
    this.indexOf = indexOf;
    bundled = circuit.localWidth() > MOST_LINES;
    circuit.registers().forEach(this::addLines);
    addLines(new Register("ancilla", circuit.localWidth() - circuit.ports()));
    circuit.ops().forEach(this::addGates);
  }

  /**
   * @param indexOf the number by which the page knows a callee
   */
  static Optional<Drawing> of(Subcircuit circuit, ToIntFunction<Subcircuit> indexOf) {
    if (circuit.ops().size() > MOST_OPS || circuit.localWidth() > MOST_QUBITS) {
      return Optional.empty();
    }
    Diagram diagram = new Diagram(circuit, indexOf);
    if (diagram.lines.size() > MOST_LINES || diagram.gates.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Drawing(diagram.bundled, diagram.gates, diagram.lines, circuit.takesTurns()));
  }

  private void addLines(Register register) {
    for (int i = 0; i < register.size(); i++) {
      if (register.size() == 1) {
        lines.add(register.name());
      } else if (!bundled) {
        lines.add(register.name() + "[" + i + "]");
      } else if (i == 0) {
        lines.add(register.name() + " /" + register.size());
      }
      lineOfWire.add(lines.size() - 1);
    }
  }

  private void addGates(Op op) {
    if (op.action() instanceof Op.Apply apply && (!bundled || apply.lanes() == 1)) {
      for (int lane = 0; lane < apply.lanes(); lane++) {
        int current = lane;
        gates.add(gate(op, apply.operands().stream().mapToInt(wires -> wires.lane(current)), 1));
      }
    } else if (op.operands().stream().anyMatch(wires -> !wires.isEmpty())) {
      long times =
          op.action() instanceof Op.Call call
              ? call.times()
              : op.action() instanceof Op.Apply apply ? apply.lanes() : 1;
      gates.add(gate(op, op.operands().stream().flatMapToInt(Qubits::stream), times));
    }
  }

  private Box gate(Op op, IntStream wires, long times) {
    Optional<Integer> callee =
        op.action() instanceof Op.Call call
            ? Optional.of(indexOf.applyAsInt(call.callee()))
            : Optional.empty();
    List<String> tests = new ArrayList<>();
    for (Op inner = op; inner instanceof Op.Conditional branch; inner = branch.body()) {
      Condition test = branch.condition();
      tests.add("m" + test.bits() + (test.equal() ? "=" : "≠") + test.value());
    }
    return new Box(
        callee,
        callee.isPresent() ? Optional.empty() : Optional.of(name(op.action())),
        wires.mapToObj(lineOfWire::get).distinct().toList(),
        times > 1 ? Optional.of(times) : Optional.empty(),
        tests.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", tests)));
  }

  private static String name(Op action) {
    if (action instanceof Op.Apply apply) {
      return apply.gate().label();
    }
    if (action instanceof Op.Rotate rotate) {
      if (rotate.hasGivenWord() && !rotate.parametric()) {
        return "word";
      }
      double angle = rotate.rotation().angle();
      String factor = angle == 1 ? "" : angle == -1 ? "-" : Labels.rounded(angle);
      return rotate.axis().rotationLabel()
          + "("
          + (rotate.parametric() ? factor + "θ" : Labels.rounded(angle))
          + ")";
    }
    if (action instanceof Op.Measure measure) {
      return "measure m[" + measure.bit() + "]";
    }
    if (action instanceof Op.Reset) {
      return "reset";
    }
    throw new IllegalArgumentException("not lowered: " + action);
  }
}
