"""Compiles a 4x4 system, runs the solver on Qiskit Aer, and post-selects the solution.

pip install qiskit qiskit-aer qiskit-qasm3-import
python examples/run_aer.py [options of qlsc compile, such as --scale both]
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from qiskit import qasm3, transpile
from qiskit_aer import AerSimulator

EXAMPLES = Path(__file__).resolve().parent
QLSC = EXAMPLES.parent / "qlsc"
MATRIX = EXAMPLES / "small.csv"
RHS = EXAMPLES / "small-rhs.csv"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "solver.qasm")
        # The logical level keeps the run short; docs/guide/simulators.md covers long files.
        options = ["--level", "logical", "-o", str(path), "--json", *sys.argv[1:]]
        output = subprocess.check_output([QLSC, "compile", MATRIX, "--rhs", RHS, *options])
        report = json.loads(output)
        circuit = qasm3.load(path)

    # Aer needs the file's gate definitions expanded. Level 0 does that and nothing more.
    simulator = AerSimulator(method="statevector")
    circuit = transpile(circuit, simulator, optimization_level=0)
    circuit.save_statevector()
    state = np.asarray(simulator.run(circuit, shots=1).result().get_statevector())

    # Success is every qubit outside sys reading 0. The file declares sys first, so in Qiskit's
    # order those are the leading amplitudes.
    amplitudes = state[: report["order"]]
    success = np.linalg.norm(amplitudes) ** 2

    # With --scale both, sys holds the solution divided by the column scales.
    x = amplitudes * report.get("column_scales", 1)
    x /= np.linalg.norm(x)

    solution = np.linalg.solve(np.loadtxt(MATRIX, delimiter=","), np.loadtxt(RHS))
    solution /= np.linalg.norm(solution)
    print(f"Aer:      {x.real.round(6)}")
    print(f"numpy:    {solution.round(6)}")
    print(f"distance: {np.linalg.norm(x - solution):.1e}")
    print(f"success:  {success:.6f} (reported {report['success_probability']:.6f})")


if __name__ == "__main__":
    main()
