"""Random linear and cone programs whose numbers range from 1e-6 to 1e12, with their answers."""

from dataclasses import dataclass
from fractions import Fraction

import clarabel
import numpy as np
import scipy.optimize
import scipy.sparse


@dataclass(frozen=True)
class Program:
    """Minimise c.x over free x, with Ax + b in the cones, which are CBF's."""

    a: np.ndarray
    b: np.ndarray
    c: np.ndarray
    cones: list[tuple[str, int]]

    def as_cbf(self):
        rows, variables = self.a.shape
        entries = [f"{i} {j} {value!r}" for (i, j), value in _non_zeros(self.a)]
        constants = [f"{i} {value!r}" for (i,), value in _non_zeros(self.b)]
        costs = [f"{j} {value!r}" for (j,), value in _non_zeros(self.c)]
        sections = [
            ["VER", "1"],
            ["OBJSENSE", "MIN"],
            ["VAR", f"{variables} 1", f"F {variables}"],
            ["CON", f"{rows} {len(self.cones)}", *(f"{kind} {size}" for kind, size in self.cones)],
            ["OBJACOORD", str(len(costs)), *costs],
            ["ACOORD", str(len(entries)), *entries],
            ["BCOORD", str(len(constants)), *constants],
        ]
        return "\n\n".join("\n".join(section) for section in sections) + "\n"

    def equations(self):
        return np.array([kind == "L=" for kind, size in self.cones for _ in range(size)])


def _non_zeros(array):
    return [(index, float(value)) for index, value in np.ndenumerate(array) if value != 0]


def linear_program(random):
    """Each bound, right-hand side and cost has a size of its own, within a random range."""
    variables, general = random.integers(2, 7), random.integers(1, 6)

    def sizes(count):
        low, high = np.sort(random.uniform(-6, 12, 2)) if random.random() < 0.7 else (-6, 12)
        return 10 ** random.uniform(low, high, count)

    def signs(count, positive):
        return np.where(random.random(count) < positive, 1, -1)

    a = random.integers(-4, 5, (general, variables)) * (random.random((general, variables)) < 0.8)
    b = sizes(general) * signs(general, 0.9) * (random.random(general) < 0.85)
    cones = [("L=" if random.random() < 0.1 else "L+", 1) for _ in range(general)]
    if random.random() < 0.2:
        # The opposite of a row, which leaves a thin slab or just none.
        a = np.vstack([a, -a[0]])
        b = np.append(b, -b[0] + signs(1, 0.5)[0] * max(1e-6, abs(b[0]) / 10))
        cones.append(("L+", 1))
    bounds = np.vstack([np.eye(variables), -np.eye(variables)])
    distances = sizes(2 * variables)
    distances[:variables] *= random.random(variables) < 0.6
    kept = random.random(2 * variables) < random.choice([0.5, 0.8, 1])
    kept[0] = True
    return Program(
        np.vstack([a, bounds[kept]]),
        np.concatenate([b, distances[kept]]),
        sizes(variables) * signs(variables, 0.5) * (random.random(variables) < 0.9),
        [*cones, ("L+", int(kept.sum()))],
    )


def by_highs(program):
    equal = program.equations()
    result = scipy.optimize.linprog(
        program.c,
        -program.a[~equal],
        program.b[~equal],
        program.a[equal],
        -program.b[equal],
        bounds=(None, None),
        options={"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10},
    )
    return {0: "optimal", 2: "infeasible", 3: "unbounded"}.get(result.status), result.fun


def by_fractions(program):
    """The simplex method without rounding, as HiGHS too can err at these sizes."""
    equal = program.equations()
    a = np.vstack([program.a, -program.a[equal]])
    b = np.concatenate([program.b, -program.b[equal]])
    # x = u - v, and the last variable t relaxes every row. Each row is: slack = row . (1, u, v, t).
    rows = [[*map(Fraction, (side, *row, *-row, 1))] for side, row in zip(b, a, strict=True)]
    cost = [*map(Fraction, (0, *program.c, *-program.c, 0))]
    relaxation = [Fraction(0)] * (len(cost) - 1) + [Fraction(1)]
    names = list(range(len(cost) + len(rows)))
    t = len(cost) - 1

    def pivot(i, j):
        solved = [-value / rows[i][j] for value in rows[i]]
        solved[j] = 1 / rows[i][j]
        for row in (*rows, cost, relaxation):
            factor, row[j] = row[j], 0
            row[:] = [old + factor * new for old, new in zip(row, solved, strict=True)]
        rows[i][:] = solved
        names[j], names[len(cost) + i] = names[len(cost) + i], names[j]

    def minimise(objective, allowed):
        while entering := [j for j in range(1, len(cost)) if objective[j] < 0 and allowed(j)]:
            j = min(entering, key=names.__getitem__)
            limits = [
                (row[0] / -row[j], names[len(cost) + i], i)
                for i, row in enumerate(rows)
                if row[j] < 0
            ]
            if not limits:
                return False
            pivot(min(limits)[2], j)
        return True

    if min(b) < 0:
        pivot(int(np.argmin(b)), t)
        minimise(relaxation, lambda j: True)
    if relaxation[0] > 0:
        return "infeasible", None
    bounded = minimise(cost, lambda j: relaxation[j] == 0)
    return ("optimal", float(cost[0])) if bounded else ("unbounded", None)


def cone_program(random):
    """Clarabel solves a well-scaled program, which then gets other units and distant bounds."""
    variables = random.integers(2, 6)
    cones = [("L+", random.integers(1, 4)), ("Q", random.integers(2, 5)), ("Q", 3)]
    cones = cones[: random.integers(2, 4)] + [("L=", 1)] * random.integers(2)
    rows = sum(size for _, size in cones)
    a, b, c = (random.normal(size=shape) for shape in ((rows, variables), rows, variables))
    heads = np.cumsum([0] + [size for _, size in cones[:-1]])
    b[heads] += 2
    a[heads] *= random.choice([0.1, 1])
    status, objective, x = by_clarabel(Program(a, b, c, cones))

    units = 10 ** random.uniform(-3, 3, variables)
    size, price = 10 ** random.uniform(-6, 9, 2)
    scales = np.repeat(10 ** random.uniform(-3, 3, len(cones)), [n for _, n in cones])
    a, b = scales[:, None] * a / units, scales * b * size
    if status == "optimal" and max(abs(x) * units * size) < 1e11:
        a = np.vstack([a, np.eye(variables), -np.eye(variables)])
        b = np.concatenate([b, np.full(2 * variables, 1e12)])
        cones = [*cones, ("L+", 2 * variables)]
    return Program(a, b, c / units * price, cones), (status, objective * size * price)


def by_clarabel(program):
    kinds = {
        "L+": clarabel.NonnegativeConeT,
        "Q": clarabel.SecondOrderConeT,
        "L=": clarabel.ZeroConeT,
    }
    settings = clarabel.DefaultSettings()
    settings.verbose = False

    def solve(c):
        return clarabel.DefaultSolver(
            scipy.sparse.csc_matrix((c.size, c.size)),
            c,
            scipy.sparse.csc_matrix(-program.a),
            program.b,
            [kinds[kind](int(size)) for kind, size in program.cones],
            settings,
        ).solve()

    result = solve(program.c)
    status = str(result.status)
    # A ray alone does not show that any point is feasible.
    if status == "DualInfeasible" and str(solve(0 * program.c).status) == "PrimalInfeasible":
        status = "PrimalInfeasible"
    verdicts = {
        "Solved": "optimal",
        "PrimalInfeasible": "infeasible",
        "DualInfeasible": "unbounded",
    }
    return verdicts.get(status), result.obj_val, np.array(result.x)
