package dev.qlsc.qasm.read;

import dev.qlsc.ir.Subcircuit;
import dev.qlsc.qasm.syntax.OpenQasmParser.BlockContext;
import dev.qlsc.qasm.syntax.OpenQasmParser.TypeContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;

/** A {@code gate} or {@code def} of the file. */
final class Definition {
  /**
   * @param kind of wires, or null for a number
   * @param type of a subroutine's number; a gate's are all real
   */
  record Parameter(Token name, Wires.Kind kind, int size, TypeContext type) {}

  final String name;
  final boolean isGate;

  /** How many definitions came before. A body sees only those, so none can recurse. */
  final int rank;

  final List<Parameter> numbers;
  final List<Parameter> parameters;

  /** How many bits it returns. */
  final int resultSize;

  /** One subcircuit for each list of numbers that it has been given. */
  final Map<List<? extends Number>, Subcircuit> instances = new HashMap<>();

  /** Null unless its numbers are a word. */
  WordRoutine wordRoutine;

  /** Null once no further instance can be needed. */
  BlockContext body;

  Definition(
      String name,
      boolean isGate,
      int rank,
      List<Parameter> parameters,
      int resultSize,
      BlockContext body) {
    this.name = name;
    this.isGate = isGate;
    this.rank = rank;
    this.parameters = parameters;
    this.numbers = parameters.stream().filter(parameter -> parameter.kind == null).toList();
    this.resultSize = resultSize;
    this.body = body;
  }

  /** Bits are local to one call of a subcircuit, so they cannot go into one or come out. */
  boolean isInlined() {
    return resultSize > 0
        || parameters.stream().anyMatch(p -> p.kind == Wires.Kind.BIT_ARGUMENT)
        || parameters.size() == numbers.size();
  }
}
