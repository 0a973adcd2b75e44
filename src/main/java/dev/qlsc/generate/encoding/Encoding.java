package dev.qlsc.generate.encoding;

import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;

/** A way to prepare states from classical data, and so to block-encode a matrix. */
public interface Encoding {
  /**
   * A circuit on registers (address, target, workspace) that takes |j⟩|0⟩|0⟩ to within {@code
   * epsilon} of |j⟩|state j⟩|0⟩, in spectral norm over j. The workspace may be left dirty on any
   * other input; ancillas never are.
   */
  Subcircuit preparation(String name, States states, double epsilon);

  /** Refuses states that are too many or too long for this encoding. */
  default void requireRoom(int addressBits, int qubits) {}

  static Register workspace(int size) {
    return new Register("workspace", size);
  }

  static int workspaceOf(Subcircuit preparation) {
    return preparation.register("workspace").size();
  }
}
