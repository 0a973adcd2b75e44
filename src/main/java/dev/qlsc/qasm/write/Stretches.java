package dev.qlsc.qasm.write;

import dev.qlsc.ir.Frame;
import dev.qlsc.ir.Qubits;
import java.util.List;
import java.util.StringJoiner;

/** Cuts a broadcast into stretches of lanes in which all operands move evenly, one loop each. */
record Stretches(WireNames scope, Frame frame, List<Qubits> operands, int lanes) {
  /** Fewer steps than this are shorter written out than as a loop. */
  static final int SHORTEST_LOOP = 4;

  /** The length of the stretch that starts at a lane: 1, or enough for a loop. */
  int lengthAt(int lane) {
    // Doubling the window keeps the work linear when one operand is even and another is not.
    for (int window = SHORTEST_LOOP; ; window *= 2) {
      int length = Math.min(lanes - lane, window);
      for (Qubits operand : operands) {
        length = scope.run(i -> frame.wire(operand.lane(i)), lane, lane + length);
      }
      if (length < window) {
        return length < SHORTEST_LOOP ? 1 : length;
      }
    }
  }

  /**
   * The operands of the stretch that starts at a lane.
   *
   * @param counter the variable of its loop, or null for a single lane
   */
  String spell(int lane, String counter) {
    StringJoiner arguments = new StringJoiner(", ");
    for (Qubits operand : operands) {
      int wire = frame.wire(operand.lane(lane));
      int stride = counter == null ? 0 : frame.wire(operand.lane(lane + 1)) - wire;
      String move =
          (stride < 0 ? " - " : " + ")
              + (Math.abs(stride) == 1 ? "" : Math.abs(stride) + "*")
              + counter;
      arguments.add(scope.element(wire, stride == 0 ? "" : move));
    }
    return arguments.toString();
  }
}
