package dev.qlsc.generate.encoding;

import dev.qlsc.ir.Gate;
import dev.qlsc.ir.Qubits;
import dev.qlsc.ir.Register;
import dev.qlsc.ir.Subcircuit;
import dev.qlsc.linear.Matrix;
import java.util.List;
import java.util.stream.IntStream;

/**
 * U_G = U_R†·U_L on (sys, block): where block is 0 before and after, it applies G/‖G‖_F to sys.
 *
 * <p>U_L prepares the row norms and swaps the registers; U_R prepares row j, controlled on j. The
 * block register also holds any workspace of the preparations, because U_R† leaves that dirty
 * outside the block. arXiv:2206.03505, Fig. 1.
 */
public final class BlockEncoding {
  private BlockEncoding() {}

  public static Subcircuit of(Matrix matrix, Encoding encoding, double epsilon) {
    Matrix unit = matrix.normalized();
    int qubits = Register.sizeFor(Math.max(unit.rows(), unit.columns()));
    double[] norms = IntStream.range(0, unit.rows()).mapToDouble(r -> unit.row(r).norm()).toArray();
    Subcircuit rowNorms = encoding.preparation("row_norms", States.of(norms, qubits), epsilon / 2);
    Subcircuit rows = encoding.preparation("rows", States.rowsOf(unit, qubits), epsilon / 2);
    int normsEnd = qubits + Encoding.workspaceOf(rowNorms);
    int rowsEnd = qubits + Encoding.workspaceOf(rows);
    Register sys = new Register("sys", qubits);
    Register block = new Register("block", Math.max(normsEnd, rowsEnd));
    return Subcircuit.define(
        "block_encoding",
        List.of(sys, block),
        b -> {
          Qubits index = b.register(block).slice(0, qubits);
          b.call(rowNorms, Qubits.NONE, index, b.register(block).slice(qubits, normsEnd));
          b.apply(Gate.SWAP, b.register(sys), index);
          b.call(rows.adjoint(), b.register(sys), index, b.register(block).slice(qubits, rowsEnd));
        });
  }
}
