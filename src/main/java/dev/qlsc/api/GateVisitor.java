package dev.qlsc.api;

import java.math.BigInteger;
import java.util.List;

/**
 * Hears the gates of a circuit in time order. A lambda hears every gate, whether or not it is under
 * a condition. To learn angles, bits, conditions and the global phase, override the other methods.
 */
@FunctionalInterface
public interface GateVisitor {
  /** A gate, with its qubits numbered as {@link CompiledCircuit#registers()} says. */
  void gate(Gate gate, int[] qubits);

  /** RX, RY or RZ, which remain only at {@link Level#LOGICAL}. */
  default void rotation(Gate gate, double radians, int qubit) {
    gate(gate, new int[] {qubit});
  }

  /** The factor e^(i·radians) on the whole state. */
  default void phase(double radians) {}

  /** A measurement in the Z basis into a classical bit. */
  default void measure(int qubit, int bit) {
    gate(Gate.MEASURE, new int[] {qubit});
  }

  /** A classical bit starts a new use, as 0. */
  default void clear(int bit) {}

  /**
   * Gates that run only if some classical bits, least significant first, spell a value (or, where
   * {@code equal} is false, do not). Running {@code gates} visits them.
   */
  default void conditional(List<Integer> bits, BigInteger value, boolean equal, Runnable gates) {
    gates.run();
  }
}
