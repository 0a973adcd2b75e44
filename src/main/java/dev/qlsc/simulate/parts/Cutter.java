package dev.qlsc.simulate.parts;

import dev.qlsc.ir.Frame;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.Rotation;
import dev.qlsc.ir.Subcircuit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Cuts a circuit into stages. A loop is cut once, with the rotation of its steps left open. */
final class Cutter extends Translator {
  /** A circuit's stages, and how often it calls each oracle. */
  record Cut(List<Stage> stages, Map<Oracle, Double> queries) {}

  private final Map<Oracle, Double> queries = new LinkedHashMap<>();
  private List<Stage> stages = new ArrayList<>();
  private double repetitions = 1;

  private Cutter(Subcircuit root) {
    super(root);
  }

  static Cut cut(Subcircuit root) {
    Cutter cutter = new Cutter(root);
    cutter.walk(root);
    cutter.endGates();
    PhaseGradient.requireUntouched(root, cutter.stages.stream().flatMapToInt(Stage::wires));
    return new Cut(cutter.stages, cutter.queries);
  }

  @Override
  protected void rotation(Frame frame, Op.Rotate rotate, Rotation parameter) {
    if (rotate.parametric() && parameter == null) {
      int wire = frame.wire(rotate.target());
      add(new Stage.StepRotation(wire, rotate.axis(), rotate.rotation().angle()));
    } else {
      super.rotation(frame, rotate, parameter);
    }
  }

  @Override
  protected void call(Frame frame, Op.Call call, Rotation parameter) {
    Optional<Oracle> oracle = Oracle.of(call.callee());
    if (oracle.isPresent() && call.times() == 1 && call.parameters() == null) {
      int[] operands = new int[call.callee().ports()];
      frame.bind(call, 0, operands);
      PhaseGradient.requirePassed(call.callee(), operands, gradient);
      queries.merge(oracle.get(), repetitions, Double::sum);
      add(new Stage.Query(oracle.get(), operands));
    } else if (call.times() > 1 && !call.isBroadcast()) {
      turns(frame, List.of(call));
    } else {
      super.call(frame, call, parameter);
    }
  }

  @Override
  protected void turns(Frame frame, List<Op.Call> calls) {
    endGates();
    List<Stage> outer = stages;
    double outerRepetitions = repetitions;
    repetitions *= calls.get(0).times();
    List<Stage.Step> steps = new ArrayList<>();
    for (Op.Call call : calls) {
      stages = new ArrayList<>();
      walk(frame.enter(call, 0), null);
      endGates();
      steps.add(new Stage.Step(stages, call.parameters()));
    }
    stages = outer;
    repetitions = outerRepetitions;
    add(new Stage.Loop(calls.get(0).times(), steps));
  }

  private void add(Stage stage) {
    requirePlain(new int[0], 0);
    endGates();
    stages.add(stage);
  }

  private void endGates() {
    List<Instruction> gates = take();
    if (!gates.isEmpty()) {
      stages.add(new Stage.Gates(gates));
    }
  }
}
