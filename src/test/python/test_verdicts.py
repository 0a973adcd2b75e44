"""`qlsc solve` against HiGHS and Clarabel, on programs whose numbers range from 1e-6 to 1e12."""

import json
from collections import Counter

import numpy as np
import pytest

import programs

COUNT = 120


def agrees(found, expected):
    if found[0] != "optimal" or expected[0] != "optimal":
        return found[0] == expected[0]
    return found[1] == pytest.approx(expected[1], rel=1e-5, abs=0 if expected[1] else 1e-6)


def case(seed):
    random = np.random.default_rng(seed)
    if seed % 3 == 0:
        return programs.cone_program(random)
    program = programs.linear_program(random)
    answer, exact = programs.by_highs(program), programs.by_fractions(program)
    return program, answer if agrees(answer, exact) else exact


def test_no_verdict_is_wrong_and_nearly_all_are_reached(command, tmp_path):
    cases = [(program, answer) for program, answer in map(case, range(COUNT)) if answer[0]]
    verdicts = Counter()
    for index, (program, expected) in enumerate(cases):
        path = tmp_path / f"{index}.cbf"
        path.write_text(program.as_cbf())
        report = json.loads(command("solve", path, "--json")[1])
        verdicts[report["status"]] += 1
        if report["status"] != "inconclusive":
            assert agrees((report["status"], report["objective"]), expected), index
        if report["status"] == "optimal":
            assert report["violation"] <= 1e-6
            x = np.array(report["x"])
            slack = 1e-15 * abs(program.c) @ abs(x)
            assert program.c @ x == pytest.approx(report["objective"], abs=slack)
    assert verdicts["inconclusive"] <= 0.05 * len(cases)
    assert min(verdicts[status] for status in ("optimal", "infeasible", "unbounded")) >= 10
