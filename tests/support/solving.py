"""Solving inside the test's own process, which saves starting a child for each tiny case."""

import re
import tempfile
from pathlib import Path

import pytest

from solver import check
from solver.run.planner import plan_case
from solver.run.protocol import SolveJob, SolveState

SOLVERS = ("highs", "scip", "cbc")
SHARED = Path(__file__).resolve().parents[3] / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the shared cases are not beside this checkout")


# Why one method or solver may leave a problem to another, when nothing has failed.
INTEGRALITY_GAP = "left a gap"
NOT_OPERABLE = "its best iterate cannot be operated"
NO_START = "no starting point was found"
STAYS_INFEASIBLE = "the subproblems stayed infeasible"
NO_OPERATION = "there is no operation to decompose"
SECOND_LOOK = "SCIP took over from HiGHS"
_HANDOVER = re.compile(f"Benders decomposition handed over|{SECOND_LOOK}")


def solve_here(case, *, prices=True, start=None, conditions=(), hands_over=None, may_fall_back=False, **settings):
    """A slower path hides a broken one, so nothing may fail, and the method that began must finish.

    `hands_over` has words of the one planned hand-over that must happen. `may_fall_back` is for tests of a failure.
    """
    case = case.with_settings(**settings)
    assert [str(problem) for problem in check(case) if problem.is_error] == []
    log = []
    state = SolveState(case, (), log.append)
    with tempfile.TemporaryDirectory() as scratch:
        plan_case(
            SolveJob(case, prices=prices, start=start, diagnose=not conditions, conditions=conditions),
            state.add,
            Path(scratch),
        )
    result = state.result(0.0)
    if not may_fall_back:
        _assert_it_kept_its_course(result, [line for line in log if _HANDOVER.search(line)], hands_over)
    return result


def _assert_it_kept_its_course(result, handovers, expected):
    assert result.fallbacks == (), result.fallbacks
    if expected:
        assert result.method == "direct" and expected in result.method_reason, result.method_reason
        assert all(expected in line for line in handovers), handovers
    else:
        assert handovers == [], handovers
        if result.method and result.case.settings.method != "auto":
            assert result.method == result.case.settings.method, result.method_reason


def best_plan(case, **settings):
    result = solve_here(case, **{"mip_gap": 0, **settings})
    assert result.status == "optimal", result.explanation
    return result.plan
