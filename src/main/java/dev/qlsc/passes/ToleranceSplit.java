package dev.qlsc.passes;

import dev.qlsc.ir.CallGraph;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.Subcircuit;
import java.util.List;

/** Shares an error evenly among the rotations of a circuit that came with no budget of its own. */
public final class ToleranceSplit extends Pass {
  private final double tolerance;
  private final double rotations;

  public ToleranceSplit(Subcircuit root, double epsilon) {
    CallGraph graph = new CallGraph(root);
    rotations =
        graph.calleesFirst().stream()
            .mapToDouble(
                circuit ->
                    graph.runs(circuit).doubleValue()
                        * circuit.ops().stream().filter(ToleranceSplit::isInexact).count())
            .sum();
    tolerance = epsilon / rotations;
  }

  /** The number of rotations that are not Clifford+T already, over the whole circuit. */
  public double rotations() {
    return rotations;
  }

  @Override
  protected List<Op> rewrite(Subcircuit definition) {
    return mapOps(
        definition,
        op ->
            op instanceof Op.Rotate r && !r.hasGivenWord()
                ? new Op.Rotate(
                    r.axis(),
                    r.rotation(),
                    false,
                    isInexact(r) ? tolerance : roundingOf(r),
                    r.target())
                : op);
  }

  private static boolean isInexact(Op op) {
    return op.action() instanceof Op.Rotate rotate
        && !rotate.hasGivenWord()
        && Math.abs(StrictMath.IEEEremainder(rotate.rotation().angle(), Math.PI / 4))
            > roundingOf(rotate);
  }

  /** How far a double may be from the multiple of π/4 that it was meant to be. */
  private static double roundingOf(Op.Rotate rotate) {
    return 4 * Math.ulp(Math.max(1, Math.min(Math.abs(rotate.rotation().angle()), 1024)));
  }
}
