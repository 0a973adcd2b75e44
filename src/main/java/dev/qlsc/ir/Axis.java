package dev.qlsc.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** An axis of the Bloch sphere. */
public enum Axis {
  X,
  Y,
  Z;

  /** The name of the rotation about this axis, in reports and in OpenQASM. */
  public String rotationLabel() {
    return "r" + name().toLowerCase(Locale.ROOT);
  }

  /** The Clifford gates, in time order, that turn this axis onto Z. */
  public List<Gate> toZ() {
    return switch (this) {
      case X -> List.of(Gate.H);
      case Y -> List.of(Gate.SDG, Gate.H);
      case Z -> List.of();
    };
  }

  /** Operations that do about this axis what the given ones do about Z. */
  public List<Op> conjugate(List<Op> aboutZ, int wire) {
    List<Op> turn = new ArrayList<>();
    toZ().forEach(gate -> turn.add(Op.Apply.of(gate, wire)));
    List<Op> ops = new ArrayList<>(turn);
    ops.addAll(aboutZ);
    ops.addAll(Op.inverseOf(turn));
    return ops;
  }
}
