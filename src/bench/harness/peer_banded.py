"""Writes a periodic tridiagonal matrix into FOLDER, and prints Qualtran's cost for it.

Argument: FOLDER. Needs qualtran==0.7.0, which is too large to install with the other peers.
"""
# mypy: disable-error-code="import-not-found,import-untyped"

import sys
from pathlib import Path

from qualtran import QInt
from qualtran.bloqs.arithmetic import AddK
from qualtran.bloqs.basic_gates import Identity
from qualtran.bloqs.block_encoding import LinearCombination, Unitary
from qualtran.resource_counting import QECGatesCost, QubitCount, get_cost_value

from .inputs import PERIODIC_STENCIL, periodic_tridiagonal

QUBITS = 10


def main(folder: str) -> None:
    print(f"wrote {periodic_tridiagonal(Path(folder), 1 << QUBITS)}")
    terms = [
        (value, Unitary(AddK(QInt(QUBITS), offset) if offset else Identity(QUBITS)))
        for offset, value in PERIODIC_STENCIL.items()
    ]
    # The weights are whole quarters of their sum, so one bit of precision is exact.
    block = LinearCombination.of_terms(*terms, lambd_bits=1)
    gates, qubits = get_cost_value(block, QECGatesCost()), get_cost_value(block, QubitCount())
    print(f"alpha {block.alpha}, {qubits} qubits, T-count {gates.total_t_count()} ({gates})")


if __name__ == "__main__":
    main(*sys.argv[1:])
