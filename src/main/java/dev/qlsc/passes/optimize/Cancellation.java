package dev.qlsc.passes.optimize;

import dev.qlsc.ir.Axis;
import dev.qlsc.ir.Gate;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.OpList;
import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Subcircuit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cancels inverse pairs and merges rotations, across any gates that commute with them, and gathers
 * global phases into one. Broadcasts and calls block commutation, but cancel against an adjacent
 * inverse.
 */
public final class Cancellation extends Optimization {
  /** How far back along a wire a gate looks for its partner. */
  private static final int REACH = 64;

  /** The operations that are linked up at once. */
  private static final int WINDOW = 1 << 16;

  /** A merged angle this small is the rounding error of a sum that should be 0. */
  private static final double NEGLIGIBLE_ANGLE = 1e-15;

  /** An operation, linked to the one before it on each of its wires. */
  private static final class Node {
    /** Null once cancelled. */
    Op op;

    final int[] wires;
    final Node[] before;

    Node(Op op, int[] wires) {
      this.op = op;
      this.wires = wires;
      this.before = new Node[wires.length];
    }

    int operandOn(int wire) {
      int operand = 0;
      while (wires[operand] != wire) {
        operand++;
      }
      return operand;
    }
  }

  /** Stands on a wire for an operation that nothing moves across. */
  private static final Node WALL = new Node(null, new int[0]);

  public Cancellation(CostModel costs) {
    super(costs);
  }

  @Override
  public String name() {
    return "cancellation";
  }

  @Override
  Subcircuit rewrite(Subcircuit definition, boolean isRoot) {
    List<Op> ops = new OpList();
    double halfTurns = 0;
    List<Op> window = new ArrayList<>();
    for (Op op : definition.ops()) {
      if (op instanceof Op.Phase phase) {
        halfTurns = (halfTurns + phase.halfTurns()) % 2;
      } else if (!window.isEmpty() && undoes(op, window.get(window.size() - 1))) {
        window.remove(window.size() - 1);
      } else if (!(op instanceof Op.Call call && call.callee().ops().isEmpty())) {
        window.add(op);
      }
      if (window.size() == WINDOW) {
        cancel(window, definition.localWidth(), ops);
        window.clear();
      }
    }
    cancel(window, definition.localWidth(), ops);
    if (halfTurns != 0) {
      ops.add(new Op.Phase(halfTurns));
    }
    return ops.size() < definition.ops().size() ? definition.withOps(ops) : definition;
  }

  private static void cancel(List<Op> window, int width, List<Op> kept) {
    Node[] last = new Node[width];
    Arrays.fill(last, WALL);
    List<Node> nodes = new ArrayList<>();
    for (Op op : window) {
      if (Inliner.isSingle(op)) {
        Node node = new Node(op, wires(op.operands()));
        if (!isIdentity(op) && !absorb(node, last)) {
          for (int i = 0; i < node.wires.length; i++) {
            node.before[i] = last[node.wires[i]];
            last[node.wires[i]] = node;
          }
          nodes.add(node);
        }
      } else {
        for (Qubits operand : op.operands()) {
          for (int i = 0; i < operand.size(); i++) {
            last[operand.wire(i)] = WALL;
          }
        }
        nodes.add(new Node(op, WALL.wires));
      }
    }
    for (Node node : nodes) {
      if (node.op != null) {
        kept.add(node.op);
      }
    }
  }

  private static int[] wires(List<Qubits> operands) {
    int[] wires = new int[operands.size()];
    for (int i = 0; i < wires.length; i++) {
      wires[i] = operands.get(i).wire(0);
    }
    return wires;
  }

  private boolean undoes(Op later, Op earlier) {
    if (later instanceof Op.Call second && earlier instanceof Op.Call first) {
      Subcircuit forwards = original(first.callee());
      Subcircuit backwards = original(second.callee());
      return backwards.isAdjointOf(forwards)
          && second.parameters() == null
          && second.to(backwards).equals(first.to(forwards).inverse());
    }
    return later instanceof Op.Apply second
        && earlier instanceof Op.Apply first
        && second.gate() == first.gate().inverse()
        && second.operands().equals(first.inverse().operands());
  }

  /** Combines a node with an earlier one, if it can reach one that it combines with. */
  private static boolean absorb(Node node, Node[] last) {
    int wire = node.wires[0];
    Node earlier = last[wire];
    for (int steps = 0; steps < REACH && earlier != WALL; steps++) {
      if (earlier.op != null && combines(earlier, node) && reaches(node, earlier, last)) {
        earlier.op = combined(earlier.op, node.op);
        dropCancelled(node.wires, last);
        return true;
      }
      if (!commutes(earlier, node, wire)) {
        return false;
      }
      earlier = earlier.before[earlier.operandOn(wire)];
    }
    return false;
  }

  /** Keeps long runs of cancelled pairs from using up the reach. */
  private static void dropCancelled(int[] wires, Node[] last) {
    for (int wire : wires) {
      while (last[wire] != WALL && last[wire].op == null) {
        last[wire] = last[wire].before[last[wire].operandOn(wire)];
      }
    }
  }

  private static boolean reaches(Node node, Node target, Node[] last) {
    for (int wire : node.wires) {
      Node earlier = last[wire];
      for (int steps = 0; earlier != target; steps++) {
        if (earlier == WALL || steps == REACH || !commutes(earlier, node, wire)) {
          return false;
        }
        earlier = earlier.before[earlier.operandOn(wire)];
      }
    }
    return true;
  }

  private static boolean commutes(Node earlier, Node node, int wire) {
    return earlier.op == null
        || axis(node, wire) != null && axis(node, wire) == axis(earlier, wire);
  }

  private static Axis axis(Node node, int wire) {
    if (node.op instanceof Op.Rotate rotate) {
      // A word only approximates a rotation, so it commutes with nothing exactly.
      return rotate.rotation().isSynthesized() || rotate.hasGivenWord() ? null : rotate.axis();
    }
    return ((Op.Apply) node.op).gate().axis(node.operandOn(wire));
  }

  private static boolean combines(Node earlier, Node node) {
    if (earlier.op instanceof Op.Rotate first && node.op instanceof Op.Rotate second) {
      boolean fixed =
          first.parametric()
              || second.parametric()
              || first.rotation().isSynthesized()
              || second.rotation().isSynthesized();
      return first.axis() == second.axis() && (!fixed || second.equals(first.inverse()));
    }
    if (earlier.op instanceof Op.Apply first && node.op instanceof Op.Apply second) {
      Gate gate = first.gate();
      return sameWires(gate, earlier.wires, node.wires)
          && (second.gate() == gate.inverse() || second.gate() == gate && square(gate) != null);
    }
    return false;
  }

  private static boolean sameWires(Gate gate, int[] first, int[] second) {
    boolean symmetric = gate == Gate.CZ || gate == Gate.SWAP || gate == Gate.CCX;
    return Arrays.equals(first, second)
        || symmetric
            && first.length == second.length
            && first[0] == second[1]
            && first[1] == second[0]
            && Arrays.equals(first, 2, first.length, second, 2, second.length);
  }

  /** The one operation, or null, that two combinable ones make. */
  private static Op combined(Op earlier, Op later) {
    if (earlier instanceof Op.Rotate first && later instanceof Op.Rotate second) {
      Op merged = Phases.merge(first, false, second);
      return first.rotation().isSynthesized() || isIdentity(merged) ? null : merged;
    }
    Op.Apply first = (Op.Apply) earlier;
    boolean inverse = ((Op.Apply) later).gate() == first.gate().inverse();
    return inverse ? null : new Op.Apply(square(first.gate()), first.operands());
  }

  private static Gate square(Gate gate) {
    return switch (gate) {
      case T -> Gate.S;
      case TDG -> Gate.SDG;
      case S, SDG -> Gate.Z;
      default -> null;
    };
  }

  private static boolean isIdentity(Op op) {
    return op instanceof Op.Rotate rotate
        && Math.abs(rotate.rotation().angle()) <= Math.min(NEGLIGIBLE_ANGLE, rotate.tolerance());
  }
}
