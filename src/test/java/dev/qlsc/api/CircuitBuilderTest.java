package dev.qlsc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.qlsc.common.Parallel;
import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.qasm.read.QasmReader;
import dev.qlsc.simulate.Block;
import java.nio.file.Path;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Users' circuits around the block-encoding, simulated as lowered gates. */
class CircuitBuilderTest {
  private static final double[][] G = {{3, 1}, {-1.5, 2}};
  private static final double EPSILON = 0.1;

  static List<Encoding> encodings() {
    return Encoding.all();
  }

  /** (G/α)ᵀ where the control is 1, and the identity where it is 0. */
  @ParameterizedTest
  @MethodSource("encodings")
  void theControlledInverseIsRightAsWritten(Encoding encoding, @TempDir Path folder) {
    Subroutine u = blockEncoding(encoding);
    CircuitBuilder circuit = new CircuitBuilder("mine");
    int[] sys = circuit.register("sys", 1);
    int[] on = circuit.register("on", 1);
    int[] block = circuit.register("block", u.size("block"));
    circuit.call(u.inverse().controlled(), sys, block, on);

    CompiledCircuit compiled = Qlsc.of(circuit).compile();
    Path file = compiled.write(folder.resolve("mine.qasm"));
    DMatrixRMaj expected = CommonOps_DDRM.identity(4);
    CommonOps_DDRM.insert(CommonOps_DDRM.transpose(scaled(u), null), expected, 2, 2);
    assertBlock(QasmReader.read(file).root(), 2, expected, EPSILON);
    assertThat(Qlsc.readQasm(file).optimize(false).compile().tCount()).isEqualTo(compiled.tCount());
  }

  /** U†·(2|0⟩⟨0| − 1)·U has the block 2AᵀA − 1 for A = G/α, through states outside the block. */
  @ParameterizedTest
  @MethodSource("encodings")
  void aReflectionGivesTheSecondChebyshevPolynomial(Encoding encoding) {
    Subroutine u = blockEncoding(encoding);
    CircuitBuilder circuit = new CircuitBuilder("chebyshev");
    int[] sys = circuit.register("sys", 1);
    int[] block = circuit.register("block", u.size("block"));
    circuit.call(u, sys, block).reflect(block).call(u.inverse(), sys, block);

    DMatrixRMaj expected = CommonOps_DDRM.diag(-1, -1);
    CommonOps_DDRM.multAddTransA(2, scaled(u), scaled(u), expected);
    assertBlock(Qlsc.of(circuit).compile().gates(), 1, expected, 2 * EPSILON);
  }

  @Test
  void encodingsMixWithEachOtherAndWithRotations() {
    Subroutine first = blockEncoding(Encoding.minCount());
    Subroutine second = blockEncoding(Encoding.selectSwap());
    CircuitBuilder circuit = new CircuitBuilder("product");
    int[] sys = circuit.register("sys", 1);
    circuit.call(first, sys, circuit.register("a", first.size("block")));
    circuit.rotation(Gate.RY, 2.2, sys[0]);
    circuit.call(second, sys, circuit.register("b", second.size("block")));

    CompiledCircuit compiled = Qlsc.of(circuit).epsilon(1e-4).compile();
    double cos = Math.cos(1.1);
    double sin = Math.sin(1.1);
    DMatrixRMaj turn = new DMatrixRMaj(new double[][] {{cos, -sin}, {sin, cos}});
    DMatrixRMaj expected =
        CommonOps_DDRM.mult(scaled(second), CommonOps_DDRM.mult(turn, scaled(first), null), null);
    assertBlock(compiled.gates(), 1, expected, 2 * EPSILON + 1e-4);
    assertThat(compiled.registers()).extracting(Register::name).contains("gradient");
    assertThat(compiled.notes()).anyMatch(note -> note.contains("add 0.2 to the error"));
  }

  @Test
  void everyKindCanBeCalledAndKeepsItsLimitOnQubits() {
    Qlsc job = Qlsc.of(G).epsilon(0.3).encoding(Encoding.minCount()).optimize(false);
    for (CircuitKind kind : CircuitKind.values()) {
      Qlsc part = job.circuit(kind).level(Level.LOGICAL);
      assertThat(inverseAlone(part).qubits()).as("%s", kind).isEqualTo(part.compile().qubits());
    }
    double[][] wide = new double[16][16];
    for (int i = 0; i < 256; i++) {
      wide[i / 16][i % 16] = Math.sin(i * i);
    }
    Qlsc block = Qlsc.of(wide).with(job).circuit(CircuitKind.BLOCK_ENCODING).level(Level.LOGICAL);
    int limit = inverseAlone(block).qubits() - 1;
    assertThat(inverseAlone(block.maxQubits(limit)).qubits()).isLessThanOrEqualTo(limit);
  }

  private static CompiledCircuit inverseAlone(Qlsc part) {
    Subroutine inverse = part.subroutine().inverse();
    CircuitBuilder circuit = new CircuitBuilder("alone");
    int[][] qubits =
        inverse.registers().stream()
            .map(register -> circuit.register(register.name(), register.size()))
            .toArray(int[][]::new);
    return Qlsc.of(circuit.call(inverse, qubits)).level(Level.LOGICAL).optimize(false).compile();
  }

  @Test
  void aControlledXHeedsOnesAndZeros() {
    CircuitBuilder circuit = new CircuitBuilder("flip");
    int[] q = circuit.register("q", 4);
    circuit.controlledX(new int[] {q[0], q[1]}, new int[] {q[2]}, q[3]);
    DMatrixRMaj expected = new DMatrixRMaj(16, 16);
    for (int state = 0; state < 16; state++) {
      expected.set(state % 8 == 3 ? state ^ 8 : state, state, 1);
    }
    assertBlock(Qlsc.of(circuit).compile().gates(), 4, expected, 1e-12);
  }

  @Test
  void mistakesAreRefusedWhereTheyAreMade() {
    CircuitBuilder circuit = new CircuitBuilder("wrong");
    int[] q = circuit.register("q", 2);
    Subroutine u = blockEncoding(Encoding.compact());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> circuit.gate(Gate.CX, 1, 1))
        .withMessageContaining("twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> circuit.gate(Gate.H, 2))
        .withMessageContaining("no register");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> circuit.call(u, q))
        .withMessageContaining("block");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> circuit.register("gradient", 1))
        .withMessageContaining("taken");
  }

  private static Subroutine blockEncoding(Encoding encoding) {
    return Qlsc.of(G)
        .circuit(CircuitKind.BLOCK_ENCODING)
        .encoding(encoding)
        .epsilon(EPSILON)
        .subroutine();
  }

  private static DMatrixRMaj scaled(Subroutine u) {
    DMatrixRMaj a = new DMatrixRMaj(G);
    CommonOps_DDRM.divide(a, u.alpha());
    return a;
  }

  private static void assertBlock(
      Subcircuit gates, int qubits, DMatrixRMaj expected, double error) {
    Block block =
        Block.simulate(gates, Qubits.range(0, qubits), Qubits.NONE, 1 << qubits, new Parallel(1));
    assertThat(block.distanceTo(expected)).isLessThan(error);
    assertThat(block.scratchLeak()).isLessThan(1e-9);
  }
}
