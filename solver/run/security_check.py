"""Contingency generation: the check that screens each round's plan for outages, and adds those that it fails.

    repeat
        sizing round:  solve with the outages so far. That is a relaxation, so its bound holds for all of them
        until a plan is secure:  solve again with those sizes held, or else with only more of them, and screen
    until the best secure plan is within the gap of the bound

The checks outside this one hear only of secure plans.
"""

import logging
import math
from collections.abc import Callable
from dataclasses import replace
from typing import Literal

from solver.arrays import Floats
from solver.engine import direct
from solver.engine.outcome import Best, Listener, Unheard
from solver.engine.problem import SparseProblem
from solver.formulation import Formulation
from solver.formulation.security.watchlist import Watchlist
from solver.messages import Message
from solver.run.protocol import Update
from solver.run.rounds import Round, RoundSpec, fitted
from solver.run.security_steps import SecurityPhase, SecurityProgress

log = logging.getLogger(__name__)

_Ending = Literal["finished", "out of time", "infeasible", "failed"]


class _Screener:
    """A search's listener. An insecure point is one of the round's own model, so the search may keep it."""

    def __init__(
        self, formulation: Formulation, problem: SparseProblem, outer: Listener, seen: Best, *, has_true_bounds: bool
    ) -> None:
        self._formulation, self._problem = formulation, problem
        self._outer, self._seen = outer, seen
        self._screened: tuple[Floats, Watchlist] | None = None
        self._has_true_bounds = has_true_bounds

    def unmet(self, x: Floats) -> Watchlist:
        if self._screened is None or self._screened[0] is not x:
            self._screened = x, self._formulation.contingencies.unmet(self._formulation.plan(x))
        return self._screened[1]

    def accept(self, x: Floats) -> bool:
        if self.unmet(x):
            return True
        if is_accepted := self._outer.accept(x):
            self._seen.keep(x, float(self._problem.weighted.cost @ x))
        return is_accepted

    def on_bound(self, bound: float) -> None:
        if self._has_true_bounds:
            self._outer.on_bound(bound)


class SecurityCheck:
    """`watchlist` only grows. It names rows of the case, so it outlasts a change of the outer checks' model."""

    def __init__(self, tell: Callable[[Update], None]) -> None:
        self._tell = tell
        self.watchlist = Watchlist()
        self._rounds = 0
        self._progress: SecurityProgress | None = None

    def prepare(self, spec: RoundSpec) -> RoundSpec:
        progress = self._progress = self._progress or SecurityProgress(spec)
        self._rounds += 1
        built = spec.built if spec.built and not self.watchlist else spec.formulated(self.watchlist)
        outer = spec.listen(*built) if spec.listen else Unheard()
        is_sizing = progress.phase is SecurityPhase.SIZING
        self._screener = screener = _Screener(*built, outer, progress.seen, has_true_bounds=is_sizing)
        held = self.watchlist.describe()
        log.info("Round %d of security (%s) holds %s.", self._rounds, progress.phase.name.lower(), held)
        if _is_led_from_outside(spec):
            return replace(spec, built=built)
        self._tell(Update(stage=Message("Round {number}: securing against outages", number=self._rounds)))
        return replace(progress.next_round(built[1]), built=built, listen=lambda *_: screener)

    def check(self, solved: Round) -> Round | None:
        progress, x = self._progress, solved.outcome.x
        if progress is None:
            raise RuntimeError("A round is checked before it was prepared.")
        missing = Watchlist() if x is None else self._screener.unmet(x)
        if missing:
            log.info("Its plan is not secure. It adds %s.", missing.describe())
            self.watchlist |= missing
        if _is_led_from_outside(progress.asked):
            return self._for_the_outside(solved, is_secure=not missing)

        progress.record(solved, is_secure=not missing)
        sizing = progress.last_sizing or solved
        if status := _ending(progress, solved, is_secure=not missing):
            return self._concluded(progress, sizing, status)
        progress.advance(sizing, solved, is_secure=not missing)
        return None

    def _for_the_outside(self, solved: Round, *, is_secure: bool) -> Round | None:
        """The outer check's own round is repeated until its plan is secure, or its time is up."""
        if not is_secure and solved.spec.request.seconds_left > 0:
            return None
        self._progress = None
        return solved if is_secure else replace(solved, outcome=replace(solved.outcome, status="out of time", x=None))

    def _concluded(self, progress: SecurityProgress, sizing: Round, status: _Ending) -> Round:
        """The last sizing round, with the best secure plan in place of its own."""
        self._progress, best = None, progress.secure
        if status != "finished" and progress.seen.cost < best.cost:
            best = progress.seen
        reason = progress.reason_for_direct or sizing.outcome.method_reason
        outcome = replace(sizing.outcome, status=status, bound=progress.bound, method_reason=reason)
        if status == "infeasible" and best.x is not None:
            outcome = replace(outcome, status="failed", bound=-math.inf, detail=direct.CONTRADICTION)
        if best.x is None or best.x is outcome.x:
            return replace(sizing, outcome=replace(outcome, x=best.x))
        # Prices need every outage that has bound any round.
        formulation, problem = progress.asked.formulated(self.watchlist)
        outcome = replace(outcome, x=fitted(best.x, problem).copy(), block_duals=None, cuts=None)
        return replace(sizing, formulation=formulation, problem=problem, outcome=outcome)


def _ending(progress: SecurityProgress, solved: Round, *, is_secure: bool) -> _Ending | None:
    status, request, is_sizing = solved.outcome.status, progress.asked.request, progress.phase is SecurityPhase.SIZING
    if is_sizing and status == "infeasible":
        return "infeasible"
    if progress.secure.is_within(request.gap, progress.bound):
        return "finished"
    if request.seconds_left <= 0:
        return "out of time"
    if is_sizing and status == "failed":
        return "failed"
    has_nothing_to_try = status == "finished" and is_secure and solved.spec.request.gap <= request.gap
    return "finished" if is_sizing and has_nothing_to_try else None


def _is_led_from_outside(spec: RoundSpec) -> bool:
    """The rounds of an AC case have their own gaps, limits on work and fixed designs."""
    return spec.point is not None
