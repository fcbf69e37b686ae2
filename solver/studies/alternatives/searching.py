"""The solves of a study of alternatives: each finds the cheapest plan that keeps some conditions."""

import math
from collections.abc import Callable, Sequence

from solver.case import Case
from solver.case.conditions import Condition
from solver.results.plan import Plan
from solver.results.result import Result
from solver.run.protocol import SolveJob, WarmStart

# It solves a job, and may give up once its bound is above the cost that it is given.
RunJob = Callable[[SolveJob, float], Result]
# Costs that differ by less than this share of all their accounts are the same.
SAME_COST = 1e-8


class SearchStoppedError(Exception):
    """The user has pressed Stop."""


def noise_in(plan: Plan) -> float:
    return SAME_COST * sum(map(abs, plan.costs.accounts.values()))


class Searcher:
    """`plans` has the sizes and the cost of each audited plan so far that is within the share.

    `announce` hears what each solve is for, and raises `SearchStoppedError` if it must not begin.
    """

    def __init__(self, case: Case, best: Plan, within: float, run_job: RunJob, announce: Callable[[str], None]) -> None:
        self.case, self.best = case, best
        self._run_job, self._announce = run_job, announce
        # Where the least cost is a profit, the share is of that profit.
        self.ceiling = best.objective + within * abs(best.objective)
        self._highest = self.ceiling + noise_in(best)
        self.plans: list[tuple[WarmStart, float]] = []
        self.solves = 1
        self.keep(best)

    def is_within(self, cost: float) -> bool:
        return cost <= self._highest

    def keep(self, plan: Plan) -> None:
        if self.is_within(plan.objective):
            self.plans.append((WarmStart(plan.new_size, plan.new_power_mw, plan.vintages), plan.objective))

    def cheapest(
        self, conditions: Sequence[Condition], purpose: str, *, prices: bool = False, give_up_above: float = math.inf
    ) -> Result:
        job = SolveJob(self.case, prices=prices, long_run=False, diagnose=False, conditions=tuple(conditions))
        result = self.solve(job, purpose, give_up_above + noise_in(self.best))
        if result.plan:
            self.keep(result.plan)
        return result

    def solve(self, job: SolveJob, purpose: str, give_up_above: float = math.inf) -> Result:
        self._announce(purpose)
        self.solves += 1
        return self._run_job(job, give_up_above)

    def rules_out(self, result: Result) -> bool:
        """Whether a solve has proven that no plan within the share keeps its conditions."""
        return result.status == "infeasible" or (result.bound is not None and not self.is_within(result.bound))
