package dev.qlsc.qasm.write;

import dev.qlsc.common.InputException;
import dev.qlsc.common.Labels;
import dev.qlsc.ir.Condition;
import dev.qlsc.ir.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The conditions that the current statement is under, in a form that the dialect's readers take.
 *
 * <p>Where a dialect has no "or", the test that bits differ from a pattern becomes exclusive cases,
 * one for each bit that may be the first to differ, and the statement is written in each. Only a
 * measurement can change a bit between two cases, and to repeat it at once changes nothing.
 */
final class ConditionWriter {
  /** Qiskit's parser recurses on each nested {@code if}, within Python's limit. */
  private static final int DEEPEST_NESTING = 48;

  /** Nested conditions multiply their cases. */
  private static final int MOST_CASES = 4096;

  /** Longer chains of tests are halved by parentheses, again for the sake of recursive parsers. */
  private static final int LONGEST_CHAIN = 16;

  private final Dialect dialect;
  private final WireNames scope;
  private final BitNames bits;
  private final List<Condition> open = new ArrayList<>();

  /** The values that the open cases give to bits. */
  private final Map<Integer, Boolean> assumed = new HashMap<>();

  private int depth;
  private int cases;

  ConditionWriter(Dialect dialect, WireNames scope, BitNames bits) {
    this.dialect = dialect;
    this.scope = scope;
    this.bits = bits;
  }

  /** Whether a dialect might refuse an operation. None refuses one gate under one bit. */
  static boolean mayRefuse(Op op) {
    return op instanceof Op.Conditional branch
        && !(branch.condition().bits().size() == 1 && branch.body() instanceof Op.Apply);
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  /** Runs {@code body}, which writes statements, once for each case of a condition. */
  void under(Condition condition, Runnable body) {
    cases = depth++ == 0 ? 0 : cases;
    if (dialect.hasOr() || bits.register(condition).isPresent()) {
      open.add(condition);
      body.run();
      open.remove(open.size() - 1);
    } else {
      split(condition, body);
    }
    depth--;
  }

  private void split(Condition condition, Runnable body) {
    // Cirq cannot test a bit that has not been measured, and Qiskit cannot test very many.
    boolean skipsUnmeasured = dialect == Dialect.CIRQ || condition.bits().size() > DEEPEST_NESTING;
    List<Condition> undecided = new ArrayList<>();
    for (int i = 0; i < condition.bits().size(); i++) {
      int bit = condition.bits().get(i);
      Boolean known = skipsUnmeasured && !bits.isMeasured(bit) ? Boolean.FALSE : assumed.get(bit);
      if (known == null) {
        undecided.add(Condition.of(bit, condition.value().testBit(i)));
      } else if (known != condition.value().testBit(i)) {
        if (!condition.equal()) {
          body.run();
        }
        return;
      }
    }
    if (condition.equal()) {
      assume(undecided, body);
      return;
    }
    cases += Math.max(0, undecided.size() - 1);
    if (cases > MOST_CASES) {
      throw refusal("a condition that splits into more than " + MOST_CASES + " cases");
    }
    for (int first = 0; first < undecided.size(); first++) {
      List<Condition> tests = new ArrayList<>(undecided.subList(0, first));
      tests.add(undecided.get(first).negated());
      assume(tests, body);
    }
  }

  private void assume(List<Condition> tests, Runnable body) {
    open.addAll(tests);
    tests.forEach(test -> assumed.put(test.bits().get(0), test.value().testBit(0)));
    body.run();
    tests.forEach(test -> assumed.remove(test.bits().get(0)));
    open.subList(open.size() - tests.size(), open.size()).clear();
  }

  /**
   * Cirq reads only gates under a condition. Braket runs a measurement there, but reports a result
   * for its bit even in the shots that skipped it.
   */
  void checkMeasurement(int wire, int bit) {
    if (!isEmpty()
        && (dialect == Dialect.CIRQ || dialect == Dialect.BRAKET && bits.isOutput(bit))) {
      String hint = bits.isOutput(bit) ? "" : ", which `uncompute` unitary may avoid";
      throw refusal("a measurement of " + scope.element(wire, "") + " under a condition" + hint);
    }
  }

  void checkReset(int wire) {
    if (!isEmpty() && dialect == Dialect.CIRQ) {
      throw refusal("a reset of " + scope.element(wire, "") + " under a condition");
    }
  }

  /** The words that put a statement on a wire under all the conditions. */
  String spell(int wire) {
    if (open.isEmpty()) {
      return "";
    }
    if (dialect == Dialect.CIRQ) {
      return open.stream()
          .map(c -> test(c, wire))
          .collect(Collectors.joining(" && ", "if (", ") "));
    }
    if (dialect == Dialect.PORTABLE && open.size() > DEEPEST_NESTING) {
      throw refusal("a condition on more than " + DEEPEST_NESTING + " bits");
    }
    return open.stream().map(condition -> guard(condition, wire)).collect(Collectors.joining());
  }

  private String guard(Condition condition, int wire) {
    // Qiskit compares a register only for equality.
    return bits.register(condition)
        .map(
            name ->
                "if ("
                    + name
                    + " == "
                    + condition.value()
                    + (condition.equal() ? ") " : ") {} else "))
        .orElseGet(() -> "if (" + test(condition, wire) + ") ");
  }

  private String test(Condition condition, int wire) {
    return join(
        IntStream.range(0, condition.bits().size())
            .mapToObj(
                i ->
                    bits.test(
                        condition.bits().get(i),
                        condition.value().testBit(i) == condition.equal(),
                        wire))
            .toList(),
        condition.equal() ? " && " : " || ");
  }

  private static String join(List<String> tests, String operator) {
    int size = tests.size();
    return size <= LONGEST_CHAIN
        ? String.join(operator, tests)
        : "("
            + join(tests.subList(0, size / 2), operator)
            + ")"
            + operator
            + "("
            + join(tests.subList(size / 2, size), operator)
            + ")";
  }

  private InputException refusal(String what) {
    return new InputException(
        "the "
            + Labels.of(dialect)
            + " dialect cannot express "
            + what
            + "; try `dialect` "
            + (dialect == Dialect.PORTABLE ? "full" : "portable"));
  }
}
