package dev.qlsc.qasm.read;

import dev.qlsc.common.InputException;
import dev.qlsc.qasm.syntax.OpenQasmLexer;
import dev.qlsc.qasm.syntax.OpenQasmParser;
import dev.qlsc.rotation.Angle;
import java.math.BigDecimal;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Reads an OpenQASM expression such as {@code -3*pi/16 + 0.1} as an exact angle. A double would be
 * off by 1e-17, which matters at the finest tolerances.
 */
public final class AngleParser {
  private static final int LONGEST = 500;
  private static final int LARGEST_EXPONENT = 400;

  private record Value(BigFraction pis, BigFraction radians) {
    Value times(BigFraction factor) {
      return new Value(pis.multiply(factor), radians.multiply(factor));
    }

    Value plus(Value other) {
      return new Value(pis.add(other.pis), radians.add(other.radians));
    }

    boolean isRational() {
      return pis.getNumerator().signum() == 0;
    }
  }

  private AngleParser() {}

  public static Angle parse(String text) {
    try {
      if (text.length() > LONGEST) {
        throw new ParseCancellationException();
      }
      OpenQasmParser parser =
          new OpenQasmParser(
              new CommonTokenStream(new OpenQasmLexer(CharStreams.fromString(text))));
      parser.removeErrorListeners();
      parser.setErrorHandler(new BailErrorStrategy());
      Value value = evaluate(parser.wholeExpression().expression());
      Angle angle = Angle.of(value.pis, value.radians);
      if (!Double.isFinite(angle.radians())) {
        throw new ParseCancellationException();
      }
      return angle;
    } catch (ParseCancellationException | NumberFormatException e) {
      throw new InputException("'" + text + "' is not an angle such as 0.1, 2e-3 or -3*pi/16");
    }
  }

  private static Value evaluate(OpenQasmParser.ExpressionContext node) {
    if (node instanceof OpenQasmParser.ParenthesesContext inner && inner.indices.isEmpty()) {
      return evaluate(inner.expression());
    }
    if (node instanceof OpenQasmParser.UnaryContext unary && unary.op.getText().matches("[-+]")) {
      return evaluate(unary.expression())
          .times(new BigFraction(unary.op.getText().equals("-") ? -1 : 1));
    }
    if (node instanceof OpenQasmParser.BinaryContext binary) {
      return combine(
          binary.op.getText(), evaluate(binary.expression(0)), evaluate(binary.expression(1)));
    }
    return switch (node.getText()) {
      case "pi", "π" -> new Value(BigFraction.ONE, BigFraction.ZERO);
      case "tau", "τ" -> new Value(BigFraction.TWO, BigFraction.ZERO);
      default -> new Value(BigFraction.ZERO, decimal(node.getText()));
    };
  }

  private static Value combine(String operator, Value left, Value right) {
    if (operator.equals("+") || operator.equals("-")) {
      return left.plus(right.times(new BigFraction(operator.equals("-") ? -1 : 1)));
    }
    if (operator.equals("*") && (left.isRational() || right.isRational())) {
      return left.isRational() ? right.times(left.radians) : left.times(right.radians);
    }
    if (operator.equals("/") && right.isRational() && right.radians.getNumerator().signum() != 0) {
      return left.times(right.radians.reciprocal());
    }
    throw new ParseCancellationException();
  }

  private static BigFraction decimal(String text) {
    BigDecimal value = new BigDecimal(text.replace("_", ""));
    if (Math.abs(value.precision() - (long) value.scale()) > LARGEST_EXPONENT) {
      throw new ParseCancellationException();
    }
    return new BigFraction(value.unscaledValue()).multiply(new BigFraction(10).pow(-value.scale()));
  }
}
