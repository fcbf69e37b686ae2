"""The check of the trial limits that stand in for huge sizes. It widens them if a cheaper plan could lie beyond."""

import logging
import math
from collections.abc import Sequence
from dataclasses import replace

from solver.case import Case
from solver.case.conditions import Condition
from solver.formulation.tightening.trial_limits import TrialLimits
from solver.run.rounds import Round, RoundSpec, formulated

log = logging.getLogger(__name__)


class TrialLimitsCheck:
    def __init__(self, case: Case, conditions: Sequence[Condition] = ()) -> None:
        self._whole = formulation, problem = formulated(case, conditions=conditions)
        self._limits = TrialLimits(formulation, problem.weighted)
        log.info("The model has %s rows and %s columns.", *(f"{count:,}" for count in problem.linear.matrix.shape))

    def prepare(self, spec: RoundSpec) -> RoundSpec:
        if not self._limits.are_in_force:
            return replace(spec, built=self._whole)
        return replace(spec, case=self._limits.case, highest_bound=self._limits.least_cost_beyond)

    def check(self, solved: Round) -> Round | None:
        outcome, cost_beyond = solved.outcome, self._limits.least_cost_beyond
        cost = math.inf
        if solved.incumbent and outcome.status != "infeasible":
            cost = solved.incumbent.plan.objective
        lowest_within = min(outcome.bound, cost) if math.isfinite(outcome.bound) else cost

        cannot_go_on = outcome.status in ("out of time", "failed")
        if cannot_go_on or cost_beyond >= lowest_within:
            return replace(solved, outcome=replace(outcome, bound=min(outcome.bound, cost_beyond)))
        log.info("A plan beyond the trial limits could cost as little as %.10g, so they are widened.", cost_beyond)
        self._limits.widen(cost)
        return None
