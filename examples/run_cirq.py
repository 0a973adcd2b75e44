"""Compiles a 4x4 system, runs the solver on Cirq, and post-selects the solution.

pip install cirq-core ply
python examples/run_cirq.py [options of qlsc compile, such as --scale both]
"""

import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import cirq
import numpy as np
from cirq.contrib.qasm_import import circuit_from_qasm

EXAMPLES = Path(__file__).resolve().parent
QLSC = EXAMPLES.parent / "qlsc"
MATRIX = EXAMPLES / "small.csv"
RHS = EXAMPLES / "small-rhs.csv"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "solver.qasm")
        # The logical level keeps the run short.
        options = [
            "--dialect",
            "cirq",
            "--level",
            "logical",
            "-o",
            str(path),
            "--json",
            *sys.argv[1:],
        ]
        output = subprocess.check_output([QLSC, "compile", MATRIX, "--rhs", RHS, *options])
        report = json.loads(output)
        source = path.read_text()

    # Cirq's first qubit is its most significant, so sys, which is declared first, goes last.
    qubits = [
        cirq.NamedQubit(f"{name}_{index}")
        for size, name in re.findall(r"^qubit\[(\d+)\] (\w+);", source, re.MULTILINE)
        for index in range(int(size))
    ]
    simulator = cirq.Simulator(dtype=np.complex128)
    result = simulator.simulate(circuit_from_qasm(source), qubit_order=qubits[::-1])

    # Cirq's importer has no gphase, so the file's last line gives the phase in a comment.
    phase = np.exp(1j * float(source.rpartition("// global phase: ")[2]))

    # Success is every qubit outside sys reading 0: the leading amplitudes.
    amplitudes = phase * result.final_state_vector[: report["order"]]
    success = np.linalg.norm(amplitudes) ** 2

    # With --scale both, sys holds the solution divided by the column scales.
    x = amplitudes * report.get("column_scales", 1)
    x /= np.linalg.norm(x)

    solution = np.linalg.solve(np.loadtxt(MATRIX, delimiter=","), np.loadtxt(RHS))
    solution /= np.linalg.norm(solution)
    print(f"Cirq:     {x.real.round(6)}")
    print(f"numpy:    {solution.round(6)}")
    print(f"distance: {np.linalg.norm(x - solution):.1e}")
    print(f"success:  {success:.6f} (reported {report['success_probability']:.6f})")


if __name__ == "__main__":
    main()
