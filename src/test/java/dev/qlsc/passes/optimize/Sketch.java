package dev.qlsc.passes.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qlsc.RandomCircuits;
import dev.qlsc.common.Parallel;
import dev.qlsc.ir.Axis;
import dev.qlsc.ir.Gate;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.Rotation;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.passes.GadgetLowering;
import dev.qlsc.passes.RotationLowering;
import dev.qlsc.simulate.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Small circuits from text, and the check that a rewrite keeps their operator. */
final class Sketch {
  private static final double TOLERANCE = 1e-4;

  private Sketch() {}

  static CostModel costs(boolean measure) {
    return new CostModel(measure, new RotationLowering(new Parallel(1), false)::run);
  }

  /** Such as "h 0; ccx 0 1 5; rz 0 0.3; measure 1", on five ports and two ancillas. */
  static Subcircuit of(String text) {
    List<Op> ops = new ArrayList<>();
    for (String step : text.split("; ")) {
      String[] words = step.toUpperCase(Locale.ROOT).split(" ");
      int wire = Integer.parseInt(words[1]);
      ops.add(
          switch (words[0]) {
            case "MEASURE" -> new Op.Measure(wire, 0);
            case "RESET" -> new Op.Reset(wire);
            case "IF_X" -> new Op.Conditional(0, true, Op.Apply.of(Gate.X, wire));
            case "RX", "RY", "RZ" ->
                new Op.Rotate(
                    Axis.valueOf(words[0].substring(1)),
                    Rotation.by(Double.parseDouble(words[2])),
                    false,
                    TOLERANCE,
                    wire);
            default ->
                Op.Apply.of(
                    Gate.valueOf(words[0]),
                    Stream.of(words).skip(1).mapToInt(Integer::parseInt).toArray());
          });
    }
    return Subcircuit.of("main", List.of(RandomCircuits.QUBITS), 7, ops);
  }

  /** Runs a pass, and compares the operators with rotations left ideal. */
  static Subcircuit checked(Optimization pass, Subcircuit circuit) {
    Subcircuit result = pass.run(circuit);
    assertThat(operator(result).distanceTo(operator(circuit))).isLessThan(1e-10);
    return result;
  }

  static int tCountAfter(Optimization pass, String text) {
    return pass.costs.tally(checked(pass, of(text))).tCount().intValueExact();
  }

  private static Block operator(Subcircuit circuit) {
    return RandomCircuits.operator(new GadgetLowering(false).run(circuit));
  }
}
