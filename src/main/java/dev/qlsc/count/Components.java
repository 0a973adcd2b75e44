package dev.qlsc.count;

import dev.qlsc.ir.Frame;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.Subcircuit;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the groups of a subcircuit's wires that no gate connects to one another. The union-find is
 * on an array, as it runs for each wire of each call; JGraphT's would box and hash every wire.
 */
final class Components {
  private final Map<Subcircuit, int[]> known = new HashMap<>();

  /** For each wire, the lowest wire of its group. */
  int[] of(Subcircuit circuit) {
    int[] groups = known.get(circuit);
    if (groups == null) {
      groups = find(circuit);
      known.put(circuit, groups);
    }
    return groups;
  }

  private int[] find(Subcircuit circuit) {
    int width = circuit.width();
    int[] parent = IntStream.range(0, width + circuit.localBits()).toArray();
    for (Op op : circuit.ops()) {
      if (op instanceof Op.Apply apply) {
        connect(parent, apply);
      } else if (op instanceof Op.Conditional conditional) {
        connect(parent, conditional, circuit);
      } else if (op instanceof Op.Measure measure) {
        union(parent, measure.qubit(), width + measure.bit());
      } else if (op instanceof Op.Call call) {
        int[] inner = of(call.callee());
        int[] wires = new int[inner.length];
        Frame frame = Frame.outermost(circuit);
        for (long step = call.isBroadcast() ? call.times() - 1 : 0; step >= 0; step--) {
          frame.bind(call, step, wires);
          for (int i = 0; i < inner.length; i++) {
            union(parent, wires[i], wires[inner[i]]);
          }
        }
      }
    }
    return IntStream.range(0, width).map(wire -> root(parent, wire)).toArray();
  }

  private static void connect(int[] parent, Op.Apply apply) {
    for (int lane = 0, lanes = apply.lanes(); lane < lanes; lane++) {
      for (int operand = 0; operand < apply.gate().arity(); operand++) {
        union(parent, apply.wire(operand, lane), apply.wire(0, lane));
      }
    }
  }

  /** The bits of a condition join all the wires that its body may use. */
  private static void connect(int[] parent, Op.Conditional conditional, Subcircuit circuit) {
    int width = circuit.width();
    int hub = width + conditional.condition().bits().get(0);
    Op op = conditional;
    for (; op instanceof Op.Conditional branch; op = branch.body()) {
      branch.condition().bits().forEach(bit -> union(parent, hub, width + bit));
    }
    op.operands().forEach(operand -> operand.stream().forEach(wire -> union(parent, hub, wire)));
    if (op instanceof Op.Measure measure) {
      union(parent, hub, width + measure.bit());
    } else if (op instanceof Op.Call call) {
      for (int i = 0; i < call.callee().width() - call.callee().ports(); i++) {
        union(parent, hub, circuit.localWidth() + i);
      }
    }
  }

  private static void union(int[] parent, int first, int second) {
    int a = root(parent, first);
    int b = root(parent, second);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  private static int root(int[] parent, int wire) {
    int node = wire;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}
