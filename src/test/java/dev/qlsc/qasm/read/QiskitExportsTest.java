package dev.qlsc.qasm.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qlsc.ir.Register;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** The forms that Qiskit 2.6 exports. */
class QiskitExportsTest {
  @Test
  void openQasm3WithControlFlow() {
    String source =
        """
        OPENQASM 3.0;
        include "stdgates.inc";
        gate rzz(p0) _gate_q_0, _gate_q_1 {
          cx _gate_q_0, _gate_q_1;
          rz(p0) _gate_q_1;
          cx _gate_q_0, _gate_q_1;
        }
        bit[2] c;
        qubit[3] q;
        rzz(0.3) q[0], q[1];
        c[0] = measure q[0];
        if (c == 3) {
          rx(0.5) q[2];
          reset q[0];
        } else {
          s q[2];
        }
        if (!c[0]) {
          c[1] = measure q[2];
        }
        for int _ in [0:1] {
          t q[1];
        }
        box {
          U(0, 0, 0.5) q[0];
        }
        barrier q[0], q[1], q[2];
        """;
    assertThat(Programs.flat(source))
        .isEqualTo(
            "cx q[0], q[1]; rz(0.3) q[1]; cx q[0], q[1]; c[0] = measure q[0];"
                + " if (c == 3) rx(0.5) q[2]; if (c == 3) reset q[0]; if (c == 3) {} else s q[2];"
                + " if (!c[0]) c[1] = measure q[2]; t q[1]; t q[1]; rz(0.5) q[0]; gphase(0.25);");
  }

  @Test
  void physicalQubitsAfterTranspiling() {
    String source =
        "OPENQASM 3.0;\ninclude \"stdgates.inc\";\nbit[1] c;\ncx $2, $0;\nc[0] = measure $0;\n";
    assertThat(Programs.read(source).root().registers()).containsExactly(new Register("q", 3));
    assertThat(Programs.flat(source)).isEqualTo("cx q[2], q[0]; c[0] = measure q[0];");
  }

  @Test
  void openQasm2WithItsOwnDefinitions() {
    String source =
        """
        OPENQASM 2.0;
        include "qelib1.inc";
        gate ryy(param0) q0,q1 { sxdg q0; sxdg q1; cx q0,q1; rz(param0) q1; cx q0,q1; sx q0; sx q1; }
        qreg q[2];
        creg c[2];
        ryy(3.e-01) q[0],q[1];
        """;
    var y = Matrices.of(Complex.ZERO, Complex.I.negate(), Complex.I, Complex.ZERO);
    assertThat(
            Matrices.distance(
                Programs.operator(source), Matrices.rotation(Matrices.tensor(y, y), 0.3)))
        .isLessThan(1e-12);
    assertThat(Programs.flat(source + "measure q[1] -> c[1];\nif (c == 2) rx(0.5) q[0];\n"))
        .endsWith("c[1] = measure q[1]; if (!c[0]) if (c[1]) rx(0.5) q[0];");
  }
}
