package dev.qlsc.qasm.read;

import static dev.qlsc.qasm.read.Programs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.qlsc.count.Costs;
import dev.qlsc.ir.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Conditions, for every value of their bits, against the same tests in Java. */
class BranchesTest {
  private static final String REGISTERS = "qreg q[4]; creg a[3]; creg b[3]; ";

  /**
   * The qubits that gates act on, when the bits start at a value and each measurement gives one.
   */
  private static List<Integer> touched(List<Op> ops, int start, int outcome) {
    List<Integer> qubits = new ArrayList<>();
    int[] bits = {start};
    for (Op op : ops) {
      Op inner = op;
      while (inner instanceof Op.Conditional branch
          && branch.condition().holds(bit -> (bits[0] >> bit & 1) == 1)) {
        inner = branch.body();
      }
      if (inner instanceof Op.Apply apply) {
        qubits.add(apply.wire(0, 0));
      } else if (inner instanceof Op.Measure measure) {
        bits[0] = bits[0] & ~(1 << measure.bit()) | outcome << measure.bit();
      }
    }
    return qubits;
  }

  private static Arguments test(String text, BiPredicate<Integer, Integer> holds) {
    return arguments(text, holds);
  }

  static Stream<Arguments> conditions() {
    return Stream.of(
        test("a < b", (a, b) -> a < b),
        test("a == b", Integer::equals),
        test("3 <= a", (a, b) -> a >= 3),
        test("a <= 7", (a, b) -> true),
        test("a[0] ^ b[2]", (a, b) -> a % 2 != b / 4),
        test("a[0] && !a[0]", (a, b) -> false),
        test("a != 2 && b != \"101\"", (a, b) -> a != 2 && b != 5),
        test("a == 1 || b == 6 || a[2]", (a, b) -> a == 1 || b == 6 || a >= 4),
        test("!(a[0] && b > 2) && bool(b)", (a, b) -> !(a % 2 == 1 && b > 2) && b != 0),
        test("(a ^ b) == 5", (a, b) -> (a ^ b) == 5),
        test("~a == 1", (a, b) -> a == 6),
        test("a << 1 == 2", (a, b) -> a % 4 == 1),
        test("(a & b)[1]", (a, b) -> (a & b & 2) != 0),
        test("uint[8](a) == 6", (a, b) -> a == 6),
        test("int[3](a) == -2", (a, b) -> a == 6),
        test("int[3](a) == 6", (a, b) -> false),
        test("uint[3](a) + uint[3](b) == 1", (a, b) -> (a + b) % 8 == 1),
        test("a[0] + a[1] + a[2] >= 2", (a, b) -> Integer.bitCount(a) >= 2));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("conditions")
  void justTheRightBranchRuns(String condition, BiPredicate<Integer, Integer> holds) {
    for (String test : List.of("if (%s)", "bool v = %s; if (v)")) {
      List<Op> ops =
          read(REGISTERS + test.formatted(condition) + " x q[1]; else x q[0];").root().ops();
      assertThat(ops).hasSizeLessThanOrEqualTo(2);
      for (int bits = 0; bits < 64; bits++) {
        assertThat(touched(ops, bits, 0)).containsExactly(holds.test(bits % 8, bits / 8) ? 1 : 0);
      }
    }
  }

  @Test
  void aSwitchRunsOneCaseEvenIfThatChangesTheRegister() {
    String cases =
        "{ case 1, 6 { x q[1]; a[0] = measure q[1]; } case 0 { x q[2]; } case 9 { x q[3]; } default { x q[0]; } }";
    for (String start : List.of("switch (a)", "int v; v = a; switch (v)")) {
      List<Op> ops = read(REGISTERS + start + cases).root().ops();
      for (int a = 0; a < 8; a++) {
        assertThat(touched(ops, a, 0)).containsExactly(a == 1 || a == 6 ? 1 : a == 0 ? 2 : 0);
      }
    }
  }

  @Test
  void aBranchMayMeasureAgainAndRepeatItsTest() {
    List<Op> ops =
        read(REGISTERS + "if (a[0]) { a[0] = measure q[0]; if (a[0]) x q[1]; } else x q[2];")
            .root()
            .ops();
    assertThat(touched(ops, 1, 1)).containsExactly(1);
    assertThat(touched(ops, 1, 0)).isEmpty();
    assertThat(touched(ops, 0, 1)).containsExactly(2);
  }

  @Test
  void pytketComputesItsConditionsInScratchBits() {
    String source =
        "OPENQASM 2.0; include \"hqslib1.inc\"; "
            + REGISTERS
            + "creg tk_SCRATCH_BIT[2]; tk_SCRATCH_BIT[0] = (a[0] ^ a[1]);"
            + "tk_SCRATCH_BIT[1] = (tk_SCRATCH_BIT[0] | a[2]); if(tk_SCRATCH_BIT[1]==0) x q[1]; if(a<=1) x q[2];";
    assertThat(read(source).bitRegisters()).hasSize(2);
    List<Op> ops = read(source).root().ops();
    assertThat(Stream.of(0, 1, 2, 3, 4).map(a -> touched(ops, a, 0)))
        .containsExactly(List.of(1, 2), List.of(2), List.of(), List.of(1), List.of());
  }

  @Test
  void patternsOfAnyWidthNeedNoTable() {
    String source =
        "qubit q; bit[90] a; bit[40] b; if (a != 0x3000000000000000000001 && uint[40](b) == 5) t q;";
    assertThat(Costs.of(read(source).root()).tCount().value()).isEqualTo(1);
  }
}
