package dev.qlsc.ir;

import java.util.ArrayList;
import java.util.List;

/**
 * A whole program.
 *
 * @param bitRegisters names for the first bits of the root, which are the program's output
 */
public record Circuit(Subcircuit root, List<Register> bitRegisters) {
  public Circuit {
    root = root.withOutputBits(Register.total(bitRegisters));
  }

  public static Circuit of(Subcircuit root) {
    return new Circuit(root, List.of());
  }

  /** This circuit, then a measurement of each register into bits named after it. */
  public Circuit measured() {
    List<Op> ops = new ArrayList<>(root.ops());
    for (int wire = 0; wire < root.ports(); wire++) {
      ops.add(new Op.Measure(wire, wire));
    }
    return new Circuit(
        root.withOps(ops),
        root.registers().stream().map(r -> new Register(r.name() + "_bits", r.size())).toList());
  }
}
