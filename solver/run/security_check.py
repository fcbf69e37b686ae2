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
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import partial

import numpy as np

from solver.arrays import Floats
from solver.engine import direct, method
from solver.engine.outcome import Best, Listener, Outcome, Unheard
from solver.engine.problem import Role, SparseProblem
from solver.formulation import Formulation
from solver.formulation.security.watchlist import Watchlist
from solver.messages import Message
from solver.run.protocol import Update
from solver.run.rounds import Round, RoundSpec, fitted
from solver.tuning import run as tuning

log = logging.getLogger(__name__)


class _Phase(Enum):
    SIZING = auto()
    # The last sizes are held, and only the operation is made secure.
    OPERATING = auto()
    # The last sizes may only grow.
    REINFORCING = auto()


@dataclass
class _SecurityProgress:
    """All that the rounds on one outer round's model have found."""

    asked: RoundSpec
    phase: _Phase = _Phase.SIZING
    sizing_gap: float = tuning.FIRST_SECURITY_GAP
    node_limit: int = tuning.SECURITY_NODE_LIMIT
    bound: float = -math.inf
    last_sizing: Round | None = None
    last_x: Floats | None = None
    # Outages add columns, but nothing that Benders could split. So if the first round is direct, all are.
    reason_for_direct: str = ""
    # Only finished rounds steer, so that runs repeat. What was seen on the way counts if the time runs out.
    secure: Best = field(default_factory=Best)
    seen: Best = field(default_factory=Best)


class _Screener:
    """A search's listener. An insecure point is one of the round's own model, so the search may keep it."""

    def __init__(self, formulation: Formulation, problem: SparseProblem, outer: Listener, seen: Best) -> None:
        self._formulation, self._problem = formulation, problem
        self._outer, self._seen = outer, seen
        self._screened: tuple[Floats, Watchlist] | None = None
        self.passes_on_bounds = False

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
        if self.passes_on_bounds:
            self._outer.on_bound(bound)


class SecurityCheck:
    """`watchlist` only grows. It names rows of the case, so it outlasts a change of the outer checks' model."""

    def __init__(self, tell: Callable[[Update], None]) -> None:
        self._tell = tell
        self.watchlist = Watchlist()
        self._rounds = 0
        self._progress: _SecurityProgress | None = None

    # The next round.

    def prepare(self, spec: RoundSpec) -> RoundSpec:
        progress = self._progress = self._progress or _SecurityProgress(spec)
        self._rounds += 1
        built = spec.built if spec.built and not self.watchlist else spec.formulated(self.watchlist)
        outer = spec.listen(*built) if spec.listen else Unheard()
        self._screener = screener = _Screener(*built, outer, progress.seen)
        log.info(
            "Round %d of security (%s) holds %s.", self._rounds, progress.phase.name.lower(), self.watchlist.describe()
        )
        if _is_led_from_outside(spec):
            return replace(spec, built=built)

        self._tell(Update(stage=Message("Round {number}: securing against outages", number=self._rounds)))
        spec = replace(spec, built=built, listen=lambda *_: screener)
        if progress.reason_for_direct:
            spec = replace(spec, case=spec.case.with_settings(method="direct"))
        request = replace(spec.request, gap=max(spec.request.gap, progress.sizing_gap), most_nodes=progress.node_limit)
        if progress.phase is _Phase.SIZING or progress.last_x is None:
            screener.passes_on_bounds = True
            return replace(
                spec, request=request, start_x=progress.last_x if progress.secure.x is None else progress.secure.x
            )

        is_held = progress.phase is _Phase.OPERATING
        # These problems have another shape than the case's own, so a wish for decomposition does not carry over.
        asked = "direct" if spec.case.settings.method == "direct" else "auto"
        return replace(
            spec,
            case=spec.case.with_settings(method=asked),
            request=request if is_held else replace(request, gap=max(request.gap, tuning.REINFORCING_GAP)),
            restrict=partial(_with_sizes_of, progress.last_x, may_grow=not is_held),
            start=None,
            start_x=None if is_held else progress.last_x,
        )

    # What follows from a solved round.

    def check(self, solved: Round) -> Round | None:
        progress, outcome = self._progress, solved.outcome
        if progress is None:
            raise RuntimeError("A round is checked before it was prepared.")
        missing = Watchlist() if outcome.x is None else self._screener.unmet(outcome.x)
        self.watchlist |= missing
        if missing:
            log.info("Its plan is not secure. It adds %s.", missing.describe())
        if _is_led_from_outside(progress.asked):
            return self._for_the_outside(solved, is_secure=not missing)

        if outcome.x is not None:
            progress.last_x = outcome.x
            if not missing:
                progress.secure.keep(outcome.x, float(solved.problem.weighted.cost @ outcome.x))
        if progress.phase is _Phase.SIZING:
            if progress.last_sizing is None:
                choice = method.choose(solved.problem, solved.spec.case.settings.method)
                progress.reason_for_direct = choice.reason if choice.strategy == "direct" else ""
            progress.last_sizing, progress.bound = solved, max(progress.bound, outcome.bound)
        if status := self._ending(progress, solved, is_secure=not missing):
            return self._concluded(progress, status)
        self._choose_next(progress, outcome, is_secure=not missing)
        return None

    def _ending(self, progress: _SecurityProgress, solved: Round, *, is_secure: bool) -> str | None:
        outcome, request, is_sizing = solved.outcome, progress.asked.request, progress.phase is _Phase.SIZING
        if is_sizing and outcome.status == "infeasible":
            return "infeasible"
        if progress.secure.is_within(request.gap, progress.bound):
            return "finished"
        if request.seconds_left <= 0 or outcome.status == "out of time":
            return "out of time"
        if is_sizing and outcome.status == "failed":
            return "failed"
        has_nothing_to_try = outcome.status == "finished" and is_secure and solved.spec.request.gap <= request.gap
        return "finished" if is_sizing and has_nothing_to_try else None

    def _choose_next(self, progress: _SecurityProgress, outcome: Outcome, *, is_secure: bool) -> None:
        was = progress.phase
        if was is _Phase.SIZING and outcome.status == "out of work" and is_secure:
            progress.node_limit *= tuning.SECURITY_NODE_LIMIT_GROWTH
        if outcome.x is None:
            progress.phase = _Phase.REINFORCING if was is _Phase.OPERATING else _Phase.SIZING
        elif is_secure:
            progress.phase = _Phase.SIZING
        elif was is _Phase.SIZING:
            may_shed = all(demand.unserved_cost is not None for demand in progress.asked.case.demands)
            progress.phase = _Phase.OPERATING if may_shed else _Phase.REINFORCING

        if progress.phase is _Phase.SIZING:
            has_whole_numbers = progress.last_sizing and progress.last_sizing.problem.linear.has_free_integers
            if not has_whole_numbers or (was is _Phase.SIZING and outcome.status == "finished"):
                progress.sizing_gap = 0.0
            elif progress.secure.cost and math.isfinite(progress.secure.cost):
                open_gap = (progress.secure.cost - progress.bound) / abs(progress.secure.cost)
                progress.sizing_gap = min(progress.sizing_gap, tuning.SECURITY_GAP_SHARE * open_gap)

    def _for_the_outside(self, solved: Round, *, is_secure: bool) -> Round | None:
        """The outer check's own round is repeated until its plan is secure, or its time is up."""
        if not is_secure and solved.spec.request.seconds_left > 0:
            return None
        self._progress = None
        return solved if is_secure else replace(solved, outcome=replace(solved.outcome, status="out of time", x=None))

    def _concluded(self, progress: _SecurityProgress, status: str) -> Round:
        """The last sizing round, with the best secure plan in place of its own."""
        self._progress, last = None, progress.last_sizing
        if last is None:
            raise RuntimeError("The first round of security is a sizing round.")
        best = (
            progress.secure if status == "finished" else min(progress.secure, progress.seen, key=lambda each: each.cost)
        )
        outcome = replace(
            last.outcome,
            status=status,
            bound=progress.bound,
            method_reason=progress.reason_for_direct or last.outcome.method_reason,
        )
        if status == "infeasible" and best.x is not None:
            outcome = replace(outcome, status="failed", bound=-math.inf, detail=direct.CONTRADICTION)
        if best.x is None or best.x is outcome.x:
            return replace(last, outcome=replace(outcome, x=best.x))
        # Prices need every outage that has bound any round.
        formulation, problem = progress.asked.formulated(self.watchlist)
        outcome = replace(outcome, x=fitted(best.x, problem), block_duals=None, cuts=None)
        return replace(last, formulation=formulation, problem=problem, outcome=outcome)


def _is_led_from_outside(spec: RoundSpec) -> bool:
    """The rounds of an AC case have their own gaps, limits on work and fixed designs."""
    return spec.point is not None


def _with_sizes_of(x: Floats, problem: SparseProblem, *, may_grow: bool) -> SparseProblem:
    """What grows leaves its whole numbers free, so that an option can give way to a larger one."""
    linear, x = problem.linear, fitted(x, problem)
    is_size = problem.role == Role.SIZE
    if may_grow:
        return replace(problem, linear=replace(linear, lower=np.where(is_size & ~linear.integer, x, linear.lower)))
    held = replace(linear, lower=np.where(is_size, x, linear.lower), upper=np.where(is_size, x, linear.upper))
    return replace(problem, linear=held)
