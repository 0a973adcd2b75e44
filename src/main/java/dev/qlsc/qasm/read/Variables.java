package dev.qlsc.qasm.read;

import dev.qlsc.ir.Op;
import dev.qlsc.ir.Qubits;
import dev.qlsc.qasm.syntax.OpenQasmParser.DeclarationContext;
import dev.qlsc.qasm.syntax.OpenQasmParser.FunctionContext;
import dev.qlsc.qasm.syntax.OpenQasmParser.LiteralContext;
import dev.qlsc.qasm.syntax.OpenQasmParser.SizeContext;
import dev.qlsc.qasm.syntax.OpenQasmParser.ValueContext;
import org.antlr.v4.runtime.Token;

/** Declares registers and constants, and sets bits, which only a measurement can do. */
record Variables(Interpreter here) {
  void declare(DeclarationContext node) {
    String kind = node.type().kind.getText();
    ValueContext value = node.value();
    if (kind.equals("qubit") || kind.equals("bit")) {
      declareRegister(kind.equals("qubit"), node.name, node.type().size(), value);
    } else if (value == null || value.expression() == null) {
      throw Refusal.unsupported(
          node.start, "a variable of type '" + kind + "' without a constant value");
    } else {
      here.scope().declare(node.name, here.constants().typed(node.type(), value.expression()));
    }
  }

  void declareRegister(boolean quantum, Token name, SizeContext sizeNode, ValueContext value) {
    int size = here.constants().size(sizeNode);
    if (!quantum) {
      declareBits(
          name,
          here.scope().isGlobal()
              ? here.program().declareBits(name.getText(), size)
              : here.block().newBits(size),
          value);
    } else if (!here.scope().isGlobal() || value != null) {
      throw new Refusal("qubits are declared at the top level, and without a value");
    } else {
      here.scope()
          .declare(
              name,
              new Wires(Wires.Kind.QUBITS, here.program().declareQubits(name.getText(), size)));
    }
  }

  void declareBits(Token name, Qubits bits, ValueContext value) {
    boolean zero =
        value == null
            || value.expression() instanceof LiteralContext
                && !Arithmetic.isTrue(here.constants().number(value.expression()));
    if (!zero) {
      assign(bits, value);
    }
    here.scope().declare(name, new Wires(Wires.Kind.BITS, bits));
  }

  void assign(Qubits bits, ValueContext value) {
    if (value.reference() != null) {
      measure(here.references().qubits(value.reference()), bits);
    } else if (value.expression() instanceof FunctionContext call
        && here.program().definitions.has(call.name.getText())
        && here.callee(call.name) != null
        && !here.callee(call.name).isGate) {
      new Subroutines(here).call(here.callee(call.name), call.arguments().items, bits);
    } else {
      throw Refusal.unsupported(value.start, "setting bits other than by measurement");
    }
  }

  void measure(Qubits qubits, Qubits bits) {
    if (qubits.size() != bits.size()) {
      throw new Refusal(
          "cannot measure "
              + Refusal.count(qubits.size(), "qubit")
              + " into "
              + Refusal.count(bits.size(), "bit"));
    }
    for (int i = 0; i < qubits.size(); i++) {
      here.block().add(new Op.Measure(qubits.wire(i), bits.wire(i)));
    }
  }
}
