package dev.qlsc.ir;

import java.util.List;

/** Draws finished operations again, so that a subcircuit without a generator can be controlled. */
final class Replay {

  private Replay() {}

  static void draw(Builder b, List<Op> ops, int ports, int localWidth) {
    Qubits ancillas = b.borrow(localWidth - ports);
    for (Op op : ops) {
      draw(b, Rewiring.wires(op, wire -> wire < ports ? wire : ancillas.wire(wire - ports)));
    }
  }

  private static void draw(Builder b, Op op) {
    Qubits[] on = op.operands().toArray(Qubits[]::new);
    if (op instanceof Op.Apply apply && apply.gate().eighths() % 4 != 0) {
      // As phases, these take no ancilla under one control.
      double halfTurns = apply.gate().eighths() / 4.0;
      on[0].stream()
          .forEach(wire -> b.when(Controls.on(Qubits.of(wire)), () -> b.phase(halfTurns)));
    } else if (op instanceof Op.Apply apply && apply.gate() != Gate.RELATIVE_SWAP) {
      b.apply(apply.gate(), on);
    } else if (op instanceof Op.Rotate r && !r.parametric() && !r.rotation().isSynthesized()) {
      b.rotate(r.axis(), r.rotation().angle(), r.tolerance(), on[0]);
    } else if (op instanceof Op.Phase phase) {
      b.phase(phase.halfTurns());
    } else if (op instanceof Op.MultiControlledX) {
      b.when(Controls.on(on[0]), () -> b.x(on[1]));
    } else if (op instanceof Op.Call call && call.parameters() == null) {
      b.repeat(call.callee(), call.times(), on);
    } else {
      throw new IllegalStateException(op + " cannot be controlled without its generator");
    }
  }
}
