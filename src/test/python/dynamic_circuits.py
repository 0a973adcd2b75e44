"""Random circuits with measurement, reset and feed-forward, in OpenQASM and in Qiskit."""

import math
import random
from dataclasses import dataclass

from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister
from qiskit.circuit import Clbit, Qubit
from qiskit.circuit.classical import expr

# Gates by their number of qubits. QDK's `y` can be wrong only in its global phase.
GATES = {"h": 1, "x": 1, "y": 1, "s": 1, "t": 1, "tdg": 1, "cx": 2, "cz": 2, "swap": 2}
GATES |= {"ccx": 3, "cswap": 3}
# Some are names of the writer's own, or mean something to one of the simulators.
NAMES = ["c", "m", "scratch", "bits", "k", "q0", "_a", "Big", "θ", "si", "cnot", "word", "toffoli"]
NAMES += ["Std", "Result", "m_2", "c_0", "i", "dim", "sxdg"]
DEFINITIONS = [
    "gate mix u, v, w { h w; ccx u, v, w; t u; }",
    "def copy(qubit u, qubit v) { bit seen = measure u; if (seen) x v; }",
]


@dataclass(frozen=True)
class Dynamic:
    """The two forms are built side by side, so neither passes through qlsc's reader."""

    source: str
    circuit: QuantumCircuit
    measures_in_branches: bool


class Generator:
    """Draws one circuit. A register may be unused, and any bit may be tested while it is unset."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        names = self.random.sample(NAMES, 5)
        qubits = [QuantumRegister(size, names.pop()) for size in (3, self.random.randint(1, 2))]
        bits = [ClassicalRegister(self.random.randint(1, 3), name) for name in names]
        self.circuit = QuantumCircuit(*qubits, *bits)
        self.qubits = list(self.circuit.qubits)
        self.spare = Qubit()
        self.circuit.add_bits([self.spare])
        self.used = self.random.sample(bits, self.random.randint(2, 3))
        self.lines = ["OPENQASM 3.0;", 'include "stdgates.inc";']
        self.lines += [f"qubit[{r.size}] {r.name};" for r in qubits]
        self.lines += [f"bit[{r.size}] {r.name};" for r in bits]
        self.lines += DEFINITIONS
        self.names = {bit: f"{r.name}[{i}]" for r in qubits + bits for i, bit in enumerate(r)}
        # Cirq takes only gates under a condition, so most circuits have nothing else there.
        self.measures_in_branches = seed % 3 == 0

    def draw(self) -> Dynamic:
        for qubit in self.qubits:
            self.apply(self.random.choice(["h", "h", "x", "z"]), [qubit])
        for _ in range(3):
            self.measure(frozenset())
        for _ in range(12):
            self.statement(frozenset(), 0)
        for _ in range(3):
            self.measure(frozenset())
        return Dynamic("\n".join(self.lines) + "\n", self.circuit, self.measures_in_branches)

    def statement(self, tested: frozenset[Clbit], depth: int) -> None:
        kind = self.random.random()
        if kind < 0.3 and depth < 3:
            self.branch(tested, depth)
        elif kind < 0.38:
            self.rotate()
        elif kind < 0.44:
            self.mix()
        elif kind < 0.8 or (depth > 0 and not self.measures_in_branches):
            gate = self.random.choice([*GATES, "h", "ccx"])
            self.apply(gate, self.random.sample(self.qubits, GATES[gate]))
        elif kind < 0.83:
            self.copy()
        elif kind < 0.89:
            self.apply("reset", [self.random.choice(self.qubits)])
        else:
            self.measure(tested)

    def apply(self, name: str, qubits: list[Qubit]) -> None:
        getattr(self.circuit, name)(*qubits)
        self.lines.append(f"{name} {', '.join(self.names[qubit] for qubit in qubits)};")

    def rotate(self) -> None:
        """By a multiple of π/4, since a word of 50 T gates would take the parsers too long."""
        name, eighths = self.random.choice(["rx", "ry", "rz"]), self.random.randint(-7, 7)
        qubit = self.random.choice(self.qubits)
        getattr(self.circuit, name)(eighths * math.pi / 4, qubit)
        self.lines.append(f"{name}({eighths} * pi / 4) {self.names[qubit]};")

    def mix(self) -> None:
        u, v, w = self.random.sample(self.qubits, 3)
        self.circuit.h(w)
        self.circuit.ccx(u, v, w)
        self.circuit.t(u)
        self.lines.append(f"mix {self.names[u]}, {self.names[v]}, {self.names[w]};")

    def copy(self) -> None:
        """A subroutine with a bit of its own. For Qiskit, a spare qubit takes the measurement."""
        u, v = self.random.sample(self.qubits, 2)
        self.circuit.cx(u, self.spare)
        self.circuit.cx(u, v)
        self.circuit.reset(self.spare)
        self.lines.append(f"copy({self.names[u]}, {self.names[v]});")

    def measure(self, tested: frozenset[Clbit]) -> None:
        """The reader refuses a branch that goes on after changing a bit of its own condition."""
        if free := [bit for register in self.used for bit in register if bit not in tested]:
            qubit, bit = self.random.choice(self.qubits), self.random.choice(free)
            self.circuit.measure(qubit, bit)
            self.lines.append(f"{self.names[bit]} = measure {self.names[qubit]};")

    def branch(self, tested: frozenset[Clbit], depth: int) -> None:
        text, condition, bits = self.condition()
        self.lines.append(f"if ({text}) {{")
        with self.circuit.if_test(condition) as otherwise:
            for _ in range(self.random.randint(1, 2)):
                self.statement(tested | bits, depth + 1)
        if self.random.random() < 0.5:
            self.lines.append("} else {")
            with otherwise:
                self.statement(tested | bits, depth + 1)
        self.lines.append("}")

    def condition(self) -> tuple[str, expr.Expr, frozenset[Clbit]]:
        if self.random.random() < 0.4:
            register = self.random.choice(self.used)
            value = self.random.randrange(1 << register.size)
            sign, compare = self.random.choice([("==", expr.equal), ("!=", expr.not_equal)])
            return f"{register.name} {sign} {value}", compare(register, value), frozenset(register)
        sign, join = self.random.choice([(" && ", expr.logic_and), (" || ", expr.logic_or)])
        bits = self.random.choices(
            [bit for r in self.used for bit in r], k=self.random.randint(1, 3)
        )
        texts, condition = [], None
        for bit in bits:
            text, test = self.random.choice([("", expr.lift(bit)), ("!", expr.logic_not(bit))])
            texts.append(text + self.names[bit])
            condition = test if condition is None else join(condition, test)
        return sign.join(texts), condition, frozenset(bits)
