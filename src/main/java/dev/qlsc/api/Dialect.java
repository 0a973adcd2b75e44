package dev.qlsc.api;

/** A subset of OpenQASM 3, named for the readers that take it. */
public enum Dialect {
  /** Gate definitions only, for Qiskit and Microsoft's QDK. */
  PORTABLE,
  /** With {@code def} and {@code for}, which keep a long circuit's file small. */
  FULL,
  /** For Amazon Braket's local simulator. */
  BRAKET,
  /** For Cirq's importer. */
  CIRQ
}
