"""Which round of `security_check.py` comes next, and what it may change."""

import math
import time
from dataclasses import dataclass, field, replace
from enum import Enum, auto

import numpy as np

from solver.arrays import Floats
from solver.engine import method
from solver.engine.backends import Request
from solver.engine.outcome import Best
from solver.engine.problem import Role, SparseProblem
from solver.run.rounds import Round, RoundSpec, fitted
from solver.tuning import run as tuning


class SecurityPhase(Enum):
    """Only sizing gives a bound. The others are heuristics, which give secure plans and find more outages cheaply."""

    SIZING = auto()
    # The last sizes are held, and only the operation is made secure.
    OPERATING = auto()
    # The last sizes may only grow.
    REINFORCING = auto()
    # Only what some round has built may be built.
    RECOMBINING = auto()


@dataclass
class SecurityProgress:
    """All that the rounds have found on the model that the outer checks `asked` for."""

    asked: RoundSpec
    phase: SecurityPhase = SecurityPhase.SIZING
    bound: float = -math.inf
    last_sizing: Round | None = None
    # Only finished rounds steer, so that runs repeat. What was seen on the way counts if the time runs out.
    secure: Best = field(default_factory=Best)
    seen: Best = field(default_factory=Best)
    # Outages add columns, but nothing that Benders could split. So if the first round is direct, all are.
    reason_for_direct: str = ""
    _points: list[Floats] = field(default_factory=list)
    _gap: float = tuning.FIRST_SECURITY_GAP
    _times_out_of_work: int = 0

    # The next round.

    def next_round(self, problem: SparseProblem) -> RoundSpec:
        spec, is_sizing = self.asked, self.phase is SecurityPhase.SIZING
        # The heuristics' problems have another shape, so a wish for decomposition does not carry over to them.
        asked = "direct" if self.reason_for_direct else spec.case.settings.method if is_sizing else "auto"
        spec = replace(spec, case=spec.case.with_settings(method=asked), request=self._request(problem))
        if not self._points:
            return spec
        if self.phase is SecurityPhase.OPERATING:
            return replace(spec, restrict=self._restricted, start=None)
        start_x = (
            self._points[-1] if self.secure.x is None or self.phase is SecurityPhase.REINFORCING else self.secure.x
        )
        return replace(spec, restrict=None if is_sizing else self._restricted, start_x=start_x)

    def _request(self, problem: SparseProblem) -> Request:
        """A search cannot be told of an outage on its way. So it is kept short, and leaves time to secure its plan."""
        request = self.asked.request
        gap = tuning.REINFORCING_GAP if self.phase is SecurityPhase.REINFORCING else self._gap
        request = replace(request, gap=max(request.gap, gap))
        if self.reason_for_direct:
            times_smaller = max(tuning.ENTRIES_AT_FIRST_NODE_LIMIT / max(int(problem.linear.matrix.nnz), 1), 1.0)
            growth = tuning.SECURITY_NODE_LIMIT_GROWTH**self._times_out_of_work
            request = replace(request, most_nodes=round(tuning.SECURITY_NODE_LIMIT * times_smaller * growth))
        if self.phase is SecurityPhase.SIZING and math.isfinite(request.deadline):
            seconds = max(tuning.SECURITY_TIME_SHARE * request.seconds_left, tuning.LEAST_ROUND_S)
            request = replace(request, deadline=min(request.deadline, time.monotonic() + seconds))
        return request

    def _restricted(self, problem: SparseProblem) -> SparseProblem:
        """What may change leaves its whole numbers free, so that an option can give way to another."""
        linear, last = problem.linear, fitted(self._points[-1], problem)
        is_size, lower, upper = problem.role == Role.SIZE, linear.lower, linear.upper
        if self.phase is SecurityPhase.OPERATING:
            lower, upper = np.where(is_size, last, lower), np.where(is_size, last, upper)
        elif self.phase is SecurityPhase.REINFORCING:
            lower = np.where(is_size & ~linear.integer, last, lower)
        else:
            was_built = np.any([fitted(x, problem) > lower for x in self._points], axis=0)
            upper = np.where(is_size & ~linear.integer & ~was_built, lower, upper)
        return replace(problem, linear=replace(linear, lower=lower, upper=upper))

    # What follows from a solved round.

    def record(self, solved: Round, *, is_secure: bool) -> None:
        outcome = solved.outcome
        if outcome.x is not None:
            self._points.append(outcome.x)
            if is_secure:
                self.secure.keep(outcome.x, float(solved.problem.weighted.cost @ outcome.x))
        if self.phase is not SecurityPhase.SIZING:
            return
        if self.last_sizing is None:
            choice = method.choose(solved.problem, solved.spec.case.settings.method)
            self.reason_for_direct = choice.reason if choice.strategy == "direct" else ""
        self.last_sizing, self.bound = solved, max(self.bound, outcome.bound)

    def advance(self, sizing: Round, solved: Round, *, is_secure: bool) -> None:
        """`sizing` is the last sizing round, which may be the one that was just `solved`."""
        was, has_point = self.phase, solved.outcome.x is not None
        is_hard = sizing.outcome.status != "finished"
        if was is SecurityPhase.SIZING and has_point and not is_secure:
            may_shed = all(demand.unserved_cost is not None for demand in self.asked.case.demands)
            self.phase = SecurityPhase.OPERATING if may_shed else SecurityPhase.REINFORCING
        elif was is SecurityPhase.OPERATING and not has_point:
            self.phase = SecurityPhase.REINFORCING
        elif was is SecurityPhase.REINFORCING and has_point and is_secure and is_hard:
            self.phase = SecurityPhase.RECOMBINING
        elif is_secure or not has_point:
            self.phase = SecurityPhase.SIZING

        # A round that showed no new outage would only be repeated, unless it is asked for more.
        if was is SecurityPhase.SIZING and self.phase is SecurityPhase.SIZING:
            self._times_out_of_work += is_hard
            self._gap *= is_hard
        elif self.phase is SecurityPhase.SIZING:
            self._narrow_the_gap(sizing.problem)

    def _narrow_the_gap(self, problem: SparseProblem) -> None:
        """The last digits of an LP cost little. Those of a MILP are wasted while its plan may yet prove insecure."""
        if not problem.linear.has_free_integers:
            self._gap = 0.0
        elif self.secure.x is not None and self.secure.cost:
            open_gap = (self.secure.cost - self.bound) / abs(self.secure.cost)
            self._gap = min(self._gap, tuning.SECURITY_GAP_SHARE * open_gap)
