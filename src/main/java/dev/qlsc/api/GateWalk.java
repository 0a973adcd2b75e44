package dev.qlsc.api;

import dev.qlsc.ir.Axis;
import dev.qlsc.ir.Condition;
import dev.qlsc.ir.GateStream;
import dev.qlsc.ir.Rotation;
import java.util.Arrays;

/** Passes a lowered circuit on to a {@link GateVisitor}, with each rotation's word spelled out. */
final class GateWalk extends GateStream {
  private final GateVisitor visitor;

  GateWalk(GateVisitor visitor) {
    this.visitor = visitor;
  }

  @Override
  protected void gate(dev.qlsc.ir.Gate gate, int[] wires) {
    visitor.gate(Gate.valueOf(gate.name()), Arrays.copyOf(wires, gate.arity()));
  }

  @Override
  protected void rotate(Axis axis, Rotation rotation, int wire) {
    if (!rotation.isSynthesized()) {
      visitor.rotation(Gate.valueOf("R" + axis.name()), rotation.angle(), wire);
      return;
    }
    int[] wires = {wire};
    axis.toZ().forEach(gate -> gate(gate, wires));
    rotation.word().gates().forEach(gate -> gate(gate, wires));
    for (int i = axis.toZ().size() - 1; i >= 0; i--) {
      gate(axis.toZ().get(i).inverse(), wires);
    }
    phase(rotation.word().halfTurns());
  }

  @Override
  protected void phase(double halfTurns) {
    visitor.phase(halfTurns * Math.PI);
  }

  @Override
  protected void measure(int wire, int bit) {
    visitor.measure(wire, bit);
  }

  @Override
  protected void reset(int wire) {
    visitor.gate(Gate.RESET, new int[] {wire});
  }

  @Override
  protected void conditional(Condition condition, Runnable body) {
    visitor.conditional(condition.bits(), condition.value(), condition.equal(), body);
  }

  @Override
  protected void freshBit(int bit) {
    visitor.clear(bit);
  }
}
