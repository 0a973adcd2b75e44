package dev.qlsc.qasm.read;

import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.Token;

/** The names of one block, each for a {@link Number} or for {@link Wires}. */
final class Scope {
  /** What the numbers of a {@link WordRoutine} stand for in its own body. */
  static final Object CALLERS_WORD = new Object();

  private final Map<String, Object> symbols = new HashMap<>();
  private final Scope outer;

  /** The definition whose body this lies in, or null. */
  final Definition owner;

  private boolean read;

  private Scope(Scope outer, Definition owner) {
    this.outer = outer;
    this.owner = owner;
  }

  static Scope global() {
    return new Scope(null, null);
  }

  Scope inner() {
    return new Scope(this, owner);
  }

  Scope bodyOf(Definition definition) {
    return new Scope(this, definition);
  }

  boolean isGlobal() {
    return outer == null;
  }

  void declare(Token name, Object symbol) {
    if (symbols.putIfAbsent(name.getText(), symbol) != null) {
      throw new Refusal(name, "'" + name.getText() + "' is already declared");
    }
  }

  /** What a name stands for, or null. A definition sees only the numbers outside it. */
  Object find(String name) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Object symbol = scope.symbols.get(name);
      if (symbol != null) {
        scope.read = true;
        return scope.owner == owner || symbol instanceof Number ? symbol : null;
      }
    }
    return null;
  }

  /** Whether any of this scope's own names has been used. */
  boolean wasRead() {
    return read;
  }
}
