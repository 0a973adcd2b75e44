package dev.qlsc.passes.optimize;

import dev.qlsc.ir.Gate;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.Rotation;
import java.util.ArrayList;
import java.util.List;

/** Diagonal gates as powers of T, and the rotations that are such gates in another basis. */
final class Phases {
  /** An angle this near a multiple of π/4 differs from it only by rounding. */
  private static final double ROUNDING = 1e-14;

  /** Past this, multiples of the double nearest π/4 drift by more than the rounding. */
  private static final double LARGEST_EXACT = 8 * Math.PI;

  private Phases() {}

  static int eighths(Op.Rotate rotate) {
    return (int) Math.rint(rotate.rotation().angle() / (Math.PI / 4));
  }

  /** Whether a rotation turns by a multiple of π/4, and so needs no approximation. */
  static boolean isExact(Op.Rotate rotate) {
    double angle = rotate.rotation().angle();
    return !rotate.parametric()
        && !rotate.rotation().isSynthesized()
        && Math.abs(angle) <= LARGEST_EXACT
        && Math.abs(angle - eighths(rotate) * (Math.PI / 4))
            <= Math.min(ROUNDING, rotate.tolerance());
  }

  /** The gates of an exact rotation, with its global phase. */
  static List<Op> spell(Op.Rotate rotate) {
    int eighths = eighths(rotate);
    return rotate
        .axis()
        .conjugate(powerOfT(eighths, rotate.target(), -eighths / 8.0), rotate.target());
  }

  /**
   * The Clifford that two T or T† gates about one Pauli operator make, on the wire of the later.
   *
   * @param opposed whether the earlier is about the negated operator: X·T·X is e^(iπ/4)·T†
   */
  static List<Op> merge(Op.Apply earlier, boolean opposed, Op.Apply later) {
    int moved = earlier.gate().eighths();
    return powerOfT(
        later.gate().eighths() + (opposed ? -moved : moved),
        later.wire(0, 0),
        opposed ? moved / 4.0 : 0);
  }

  /** The same for two rotations. Their errors would have added up, so their tolerances do. */
  static Op.Rotate merge(Op.Rotate earlier, boolean opposed, Op.Rotate later) {
    double moved = earlier.rotation().angle();
    return new Op.Rotate(
        later.axis(),
        Rotation.by(later.rotation().angle() + (opposed ? -moved : moved)),
        false,
        earlier.tolerance() + later.tolerance(),
        later.target());
  }

  private static List<Op> powerOfT(int eighths, int wire, double halfTurns) {
    List<Op> ops = new ArrayList<>();
    for (Gate gate : Gate.powerOfT(eighths)) {
      ops.add(Op.Apply.of(gate, wire));
    }
    if (halfTurns != 0) {
      ops.add(new Op.Phase(halfTurns));
    }
    return ops;
  }
}
