"""A search by HiGHS, each of whose bounds SCIP tries to refute before anyone hears of it.

HiGHS's presolve has cut off the optimum of small and well-scaled problems. On those, a second look costs little.
"""

import logging
import math
import time
from dataclasses import replace

from solver.arrays import Floats
from solver.engine.backends import math_opt
from solver.engine.backends.exchange import Request, Solution
from solver.engine.linear import LinearProblem
from solver.messages import Message
from solver.tuning import engine as tuning

logger = logging.getLogger(__name__)

TOOK_OVER = Message("SCIP took over from HiGHS, because it found a cheaper point than the bound of HiGHS allowed.")


def search(problem: LinearProblem, request: Request) -> Solution:
    """SCIP takes over if it finds a point below what HiGHS has proven."""
    checker = _BoundChecker(problem, request)
    watcher = request.watcher
    if watcher:
        watcher = replace(watcher, on_point=checker.on_point, on_bound=checker.on_bound)
    last_look_s = min(tuning.LAST_LOOK_SHARE * request.seconds_left, tuning.LONGEST_LAST_LOOK_S)
    solution = math_opt.solve(problem, replace(request, watcher=watcher, deadline=request.deadline - last_look_s))
    if solution.status == "failed":
        return solution

    checker.look(solution.x)
    bound = math.inf if solution.status == "infeasible" else solution.bound
    if not checker.refutes(bound):
        return solution
    logger.info("%s", TOOK_OVER)
    return replace(math_opt.solve(problem, replace(request, solver="scip", hint=checker.best_x)), took_over=True)


class _BoundChecker:
    """`best_x` is the cheapest point of SCIP's last look."""

    def __init__(self, problem: LinearProblem, request: Request) -> None:
        self._problem = problem
        self._request = request
        self._began = time.monotonic()
        self._next_look_s = tuning.FIRST_LOOK_S
        self._newest_x: Floats | None = None
        self.best_x: Floats | None = None

    def look(self, hint: Floats | None) -> None:
        short = replace(
            self._request,
            solver="scip",
            hint=hint,
            watcher=None,
            most_nodes=tuning.SECOND_LOOK_NODES,
            most_cut_rounds=tuning.SECOND_LOOK_CUT_ROUNDS,
            logs_output=False,
        )
        x = math_opt.solve(self._problem, short).x
        is_feasible = x is not None and self._problem.holds(self._problem.rounded(x))
        self.best_x = x if is_feasible else None

    def refutes(self, bound: float) -> bool:
        if self.best_x is None:
            return False
        cost = float(self._problem.cost @ self.best_x)
        return cost + tuning.REFUTATION_MARGIN * abs(cost) < bound

    def on_point(self, x: Floats) -> None:
        self._newest_x = x
        if self._request.watcher:
            self._request.watcher.on_point(x)

    def on_bound(self, bound: float) -> None:
        if time.monotonic() - self._began < self._next_look_s:
            return
        self.look(self._newest_x)
        self._next_look_s = tuning.LOOK_INTERVAL_GROWTH * (time.monotonic() - self._began)
        if self._request.watcher and not self.refutes(bound):
            self._request.watcher.on_bound(bound)
