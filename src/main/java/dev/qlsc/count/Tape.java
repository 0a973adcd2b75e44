package dev.qlsc.count;

import dev.qlsc.ir.Frame;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.Subcircuit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A subcircuit's gates reduced to what they do to levels, for one that is streamed many times.
 * Replaying an array is many times faster than finding each gate's wires again.
 */
final class Tape {
  /** As the second of a pair, stands for a T gate on the first. */
  static final int ADVANCE = -1;

  /**
   * @param pairs the levels to join, two entries each. Bits are numbered after the local wires
   * @param then the operation that follows those gates, or null at the end
   */
  record Section(int[] pairs, Op then) {}

  private Tape() {}

  static List<Section> of(Subcircuit circuit, DepthModel model) {
    List<Section> sections = new ArrayList<>();
    Recorder recorder = new Recorder(model, circuit);
    for (Op op : circuit.ops()) {
      if (op.action() instanceof Op.Apply) {
        recorder.record(op);
      } else {
        sections.add(new Section(recorder.take(), op));
      }
    }
    sections.add(new Section(recorder.take(), null));
    return sections;
  }

  private static final class Recorder extends DepthWalk {
    private final Frame frame;
    private IntStream.Builder pairs = IntStream.builder();

    Recorder(DepthModel model, Subcircuit circuit) {
      super(model, circuit, new long[circuit.localWidth()]);
      frame = Frame.outermost(circuit);
    }

    void record(Op op) {
      step(frame, op, null, new int[3]);
    }

    int[] take() {
      int[] taken = pairs.build().toArray();
      pairs = IntStream.builder();
      return taken;
    }

    @Override
    void join(int first, int second) {
      pairs.add(first).add(second);
    }

    @Override
    void advance(int wire, int tCount) {
      for (int i = 0; i < tCount; i++) {
        pairs.add(wire).add(ADVANCE);
      }
    }
  }
}
