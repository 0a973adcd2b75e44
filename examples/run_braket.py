"""Compiles a 4x4 system, runs the solver on Amazon Braket, locally, and post-selects the solution.

pip install amazon-braket-sdk
python examples/run_braket.py [options of qlsc compile, such as --scale both]
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from braket.devices import LocalSimulator
from braket.ir.openqasm import Program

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
            "braket",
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

    program = Program(source=source + "#pragma braket result state_vector\n")
    state = np.asarray(LocalSimulator("braket_sv").run(program, shots=0).result().values[0])

    # Success is every qubit outside sys reading 0. Braket's first qubit, sys[0], is its most
    # significant, so reversing the axes brings those amplitudes to the front.
    amplitudes = state.reshape([2] * report["qubits"]).T.flatten()[: report["order"]]
    success = np.linalg.norm(amplitudes) ** 2

    # With --scale both, sys holds the solution divided by the column scales.
    x = amplitudes * report.get("column_scales", 1)
    x /= np.linalg.norm(x)

    solution = np.linalg.solve(np.loadtxt(MATRIX, delimiter=","), np.loadtxt(RHS))
    solution /= np.linalg.norm(solution)
    print(f"Braket:   {x.real.round(6)}")
    print(f"numpy:    {solution.round(6)}")
    print(f"distance: {np.linalg.norm(x - solution):.1e}")
    print(f"success:  {success:.6f} (reported {report['success_probability']:.6f})")


if __name__ == "__main__":
    main()
