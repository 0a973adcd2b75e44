package dev.qlsc.qasm.write;

/**
 * A subcircuit or a word that the file has defined.
 *
 * @param halfTurns the phase, in units of π, that its body leaves for each caller to add
 */
record WrittenDefinition(String name, double halfTurns) {}
