"""The one outer loop of a solve: solve a model, check the answer, refine the model, and solve again.

The model that is solved may be only an approximation of the case: with only some of its outages, linear about some AC
flows, or within trial limits on the sizes. Each approximation has a `Check`.
The solve ends with the first round that no check wants refined.
"""

import logging
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

import numpy as np

from solver.arrays import Floats
from solver.case import Case
from solver.case.conditions import Condition
from solver.engine import method
from solver.engine.backends import Request
from solver.engine.outcome import Listener, Outcome, Unheard
from solver.engine.problem import INVESTMENT, SparseProblem
from solver.formulation import Formulation
from solver.formulation.ac.linearisation import LinearisationPoint
from solver.formulation.security.watchlist import Watchlist
from solver.run.incumbent import Incumbent
from solver.run.protocol import WarmStart

log = logging.getLogger(__name__)


@dataclass(frozen=True, eq=False, kw_only=True)
class RoundSpec:
    """What one round solves, and how."""

    case: Case
    request: Request
    # What a study asks of the plan, beyond the case.
    conditions: Sequence[Condition] = ()
    # Under ac, the flows about which the model is linear.
    point: LinearisationPoint | None = None
    # The search starts from the first stage of `start_x`, or else from these sizes.
    start: WarmStart | None = None
    start_x: Floats | None = None
    # Fixes some of the problem's columns for this round.
    restrict: Callable[[SparseProblem], SparseProblem] | None = None
    # Makes what hears of the plans and bounds on the way.
    listen: Callable[[Formulation, SparseProblem], Listener] | None = None
    # The round's bounds hold for the user's case only up to this.
    highest_bound: float = math.inf
    # The model, if a check has built it already.
    built: tuple[Formulation, SparseProblem] | None = None

    def formulated(self, watchlist: Watchlist | None = None) -> tuple[Formulation, SparseProblem]:
        return formulated(self.case, self.point, watchlist, self.conditions)


@dataclass(frozen=True, eq=False, kw_only=True)
class Round:
    """A solved round. The checks add the best plan so far, and what the user must be told of it."""

    spec: RoundSpec
    formulation: Formulation
    problem: SparseProblem
    outcome: Outcome
    incumbent: Incumbent | None = None
    explanation: tuple[str, ...] = ()


class Check(Protocol):
    def prepare(self, spec: RoundSpec) -> RoundSpec:
        """The next round, with this check's approximation as it now stands."""

    def check(self, solved: Round) -> Round | None:
        """The round as this check accepts it; or None, after refining its approximation for another round."""


def solve_check_refine(first: RoundSpec, checks: Sequence[Check], scratch: Path) -> Round:
    """`checks` go from the innermost to the outermost. One sees a round only once those before it have accepted it.

    When one refines, only it and those before it prepare again.
    """
    specs = [first] * (len(checks) + 1)
    refined = len(checks) - 1
    while True:
        for level in range(refined, -1, -1):
            specs[level] = checks[level].prepare(specs[level + 1])

        solved = _solve(specs[0], scratch)

        for level, check in enumerate(checks):
            accepted = check.check(solved)
            if accepted is None:
                refined = level
                break
            solved = accepted
        else:
            return solved


def formulated(
    case: Case,
    point: LinearisationPoint | None = None,
    watchlist: Watchlist | None = None,
    conditions: Sequence[Condition] = (),
) -> tuple[Formulation, SparseProblem]:
    formulation = Formulation(case, point, watchlist=watchlist, conditions=conditions)
    return formulation, formulation.model.problem()


def fitted(x: Floats, problem: SparseProblem) -> Floats:
    """A point of a model that differs only in its outages. Their columns come last, cost nothing, and are left at 0."""
    count = len(problem.block)
    return x if len(x) == count else np.pad(x[:count], (0, max(count - len(x), 0)))


def _solve(spec: RoundSpec, scratch: Path) -> Round:
    formulation, problem = spec.built or spec.formulated()
    listener = spec.listen(formulation, problem) if spec.listen else Unheard()
    searched = spec.restrict(problem) if spec.restrict else problem

    guess = None
    if spec.start_x is not None:
        guess = np.where(problem.block == INVESTMENT, fitted(spec.start_x, problem), np.nan)
    elif spec.start:
        guess = formulation.guess(spec.start.new_size, spec.start.new_power_mw, len(problem.block), spec.start.vintages)

    log.info("Tightenings in use: %s.", ", ".join(sorted(formulation.model.tightenings_used)) or "none")
    outcome = method.search(searched, spec.request, listener, scratch, spec.case.settings.method, guess)
    return Round(spec=spec, formulation=formulation, problem=problem, outcome=outcome)
