package dev.qlsc.api;

import dev.qlsc.ir.Subcircuit;
import java.util.List;

/** A named run of qubits, which may be empty. Its first qubit is the least significant. */
public record Register(String name, int size) {
  static List<Register> of(Subcircuit circuit) {
    return circuit.registers().stream().map(r -> new Register(r.name(), r.size())).toList();
  }
}
