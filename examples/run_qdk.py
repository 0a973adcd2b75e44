"""Compiles a 4x4 system, runs the solver on Microsoft's QDK, and post-selects the solution.

pip install qdk numpy
python examples/run_qdk.py [options of qlsc compile, such as --scale both]
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

# QDK reads this once, on import, and otherwise reports its use to Microsoft.
os.environ["QDK_PYTHON_TELEMETRY"] = "none"

import qdk
from qdk.openqasm import ProgramType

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
            "full",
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

    # As fragments, the program leaves its qubits allocated, so that their state can be read.
    context = qdk.Context()
    context.import_openqasm(source, program_type=ProgramType.Fragments)
    dump = context.dump_machine()
    state = {index: dump[index] for index in dump}

    # Success is every qubit outside sys reading 0. QDK's first qubit, sys[0], is its most
    # significant, so each index is read backwards.
    patterns = [f"{index:0{dump.qubit_count}b}"[::-1] for index in range(report["order"])]
    amplitudes = np.array([state.get(int(pattern, 2), 0j) for pattern in patterns])
    success = np.linalg.norm(amplitudes) ** 2

    # With --scale both, sys holds the solution divided by the column scales.
    x = amplitudes * report.get("column_scales", 1)
    x /= np.linalg.norm(x)

    solution = np.linalg.solve(np.loadtxt(MATRIX, delimiter=","), np.loadtxt(RHS))
    solution /= np.linalg.norm(solution)
    print(f"QDK:      {x.real.round(6)}")
    print(f"numpy:    {solution.round(6)}")
    print(f"distance: {np.linalg.norm(x - solution):.1e}")
    print(f"success:  {success:.6f} (reported {report['success_probability']:.6f})")


if __name__ == "__main__":
    main()
