package dev.qlsc.qasm.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qlsc.common.InputException;
import dev.qlsc.ir.Circuit;
import dev.qlsc.ir.Condition;
import dev.qlsc.ir.Gate;
import dev.qlsc.ir.Op;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The forms of conditions. test_dynamic.py runs them on the simulators. */
class ConditionWriterTest {
  private static final Op FLIP = Op.Apply.of(Gate.X, 0);

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private static Condition spells(int first, int size, int value) {
    return new Condition(
        IntStream.range(first, first + size).boxed().toList(), BigInteger.valueOf(value), true);
  }

  /** Fills a buffer of output, measures the first bits of register c, then runs the operation. */
  private String write(Dialect dialect, int size, int measured, Op op) {
    List<Op> ops = new ArrayList<>(Collections.nCopies(10_000, Op.Apply.of(Gate.H, 0)));
    IntStream.range(0, measured).forEach(bit -> ops.add(new Op.Measure(0, bit)));
    ops.add(op);
    Register empty = new Register("empty", 0);
    Subcircuit root = Subcircuit.of("main", List.of(empty, Register.qubit("q")), 1, ops);
    out.reset();
    new QasmWriter(
            new Circuit(root, List.of(empty, new Register("c", size))), dialect, false, List.of())
        .write(out);
    return out.toString(StandardCharsets.UTF_8).replace("h q[0];\n", "");
  }

  private void assertRefused(Dialect dialect, int size, Op op, String message) {
    assertThatThrownBy(() -> write(dialect, size, size, op))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(out.size()).isZero();
  }

  @Test
  void aDifferenceIsAnOrOrExclusiveCases() {
    Op op = new Op.Conditional(spells(0, 2, 1).negated(), FLIP);
    assertThat(write(Dialect.FULL, 2, 2, op)).endsWith("if (!c[0] || c[1]) x q[0];\n");
    assertThat(write(Dialect.PORTABLE, 2, 2, op))
        .endsWith("if (!c[0]) x q[0];\nif (c[0]) if (c[1]) x q[0];\n")
        .doesNotContain("empty");
    assertThat(write(Dialect.CIRQ, 2, 2, op))
        .contains("if (c[0] == 0) x q[0];\nif (c[0] == 1 && c[1] == 1) x q[0];\n");
  }

  @Test
  void onlyASymmetricNumberIsComparedWithARegister() {
    assertThat(write(Dialect.PORTABLE, 3, 3, new Op.Conditional(spells(0, 3, 5).negated(), FLIP)))
        .endsWith("if (c == 5) {} else x q[0];\n");
    assertThat(write(Dialect.FULL, 3, 3, new Op.Conditional(spells(0, 3, 4), FLIP)))
        .endsWith("if (!c[0] && !c[1] && c[2]) x q[0];\n");
  }

  @Test
  void anUnmeasuredBitIsZero() {
    Op possible = new Op.Conditional(spells(0, 3, 1), FLIP);
    assertThat(write(Dialect.CIRQ, 3, 1, possible)).contains("if (c[0] == 1) x q[0];");
    assertThat(write(Dialect.BRAKET, 3, 1, possible)).contains("bit[3] bits = \"000\";");
    assertThat(write(Dialect.CIRQ, 3, 1, new Op.Conditional(spells(0, 3, 3), FLIP)))
        .doesNotContain("x q");
  }

  @Test
  void unusedBitsCountTowardsTheSizeLimit() {
    Subcircuit root = Subcircuit.of("main", List.of(Register.qubit("q")), 1, List.of(FLIP));
    List<Register> unused =
        IntStream.range(0, 500).mapToObj(i -> new Register("c" + i, 1)).toList();
    QasmWriter writer =
        new QasmWriter(new Circuit(root, unused), Dialect.PORTABLE, false, List.of());
    long size = writer.write(out);
    assertThatThrownBy(() -> writer.checkSize(size - 1)).hasMessageContaining("`max-bytes`");
  }

  @Test
  void whatADialectCannotExpressIsRefusedBeforeTheFirstByte() {
    Op measure = new Op.Conditional(0, true, new Op.Measure(0, 1));
    assertRefused(Dialect.CIRQ, 2, measure, "a measurement of q[0] under a condition");
    assertRefused(Dialect.BRAKET, 2, measure, "a measurement of q[0] under a condition");
    assertRefused(Dialect.CIRQ, 2, new Op.Conditional(0, true, new Op.Reset(0)), "a reset of q[0]");
    assertRefused(Dialect.PORTABLE, 49, new Op.Conditional(spells(0, 49, 1), FLIP), "48");
    Op nested = FLIP;
    for (int pair = 0; pair < 20; pair++) {
      nested = new Op.Conditional(spells(2 * pair, 2, 0).negated(), nested);
    }
    assertRefused(Dialect.PORTABLE, 40, nested, "4096 cases");
  }
}
