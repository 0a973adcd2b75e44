package dev.qlsc.qasm.write;

import dev.qlsc.ir.Gate;

/** A subset of OpenQASM 3, named for the readers that take it. */
public enum Dialect {
  /** Qiskit and Aer, Microsoft's QDK: gate definitions only. */
  PORTABLE,
  /** Adds {@code def} and {@code for}, so that the file's size follows the hierarchy. */
  FULL,
  /** Amazon Braket's local simulator, which has its own gate names and no standard library. */
  BRAKET,
  /** Cirq's importer, which has no {@code gphase}. */
  CIRQ;

  public boolean hasSubroutines() {
    return this == FULL;
  }

  /**
   * Whether a definition carries its own phase; if not, the file has one, at its end. Braket takes
   * a phase within a gate of n qubits, but builds a matrix of order 2^n for it.
   */
  boolean hasLocalPhases() {
    return this == PORTABLE || this == FULL;
  }

  /** Braket refuses a program that measures into two registers. */
  boolean hasOneBitRegister() {
    return this == BRAKET;
  }

  /** Whether a condition may have {@code ||}. Neither Qiskit nor Cirq reads it. */
  boolean hasOr() {
    return this == FULL || this == BRAKET;
  }

  /** Whether a condition may compare a whole register, and have an {@code else}. */
  boolean comparesRegisters() {
    return this == PORTABLE || this == FULL;
  }

  String preamble() {
    return "OPENQASM 3.0;\n" + (this == BRAKET ? "" : "include \"stdgates.inc\";\n");
  }

  String spell(Gate gate) {
    if (this != BRAKET) {
      return gate.label();
    }
    return switch (gate) {
      case CX -> "cnot";
      case CCX -> "ccnot";
      case SDG -> "si";
      case TDG -> "ti";
      default -> gate.label();
    };
  }

  /** The test of one element of a bit register. Qiskit takes only one form, and Cirq the other. */
  String test(String element, boolean value) {
    return switch (this) {
      case PORTABLE, FULL -> (value ? "" : "!") + element;
      case BRAKET, CIRQ -> element + (value ? " == 1" : " == 0");
    };
  }

  /** The line that gives a phase, without its ending. */
  String phase(double halfTurns) {
    return this == CIRQ
        ? "// global phase: " + Literals.real(halfTurns == 0 ? 0 : halfTurns * Math.PI)
        : "gphase(" + Literals.halfTurns(halfTurns) + ");";
  }
}
