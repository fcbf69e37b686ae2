"""The check of a linear case's rounds: only plans that pass the audit reach the user."""

import logging
import math
from collections.abc import Callable
from dataclasses import replace
from typing import Self

from solver.arrays import Floats
from solver.case import Case
from solver.engine import direct
from solver.engine.problem import SparseProblem
from solver.formulation import Formulation
from solver.messages import Message
from solver.results.audit import audit
from solver.results.plan import Plan
from solver.run.incumbent import Incumbent
from solver.run.protocol import Update, rejection
from solver.run.rounds import Round, RoundSpec

log = logging.getLogger(__name__)


class AuditCheck:
    """It is also the search's listener, and passes on each plan that is the best so far. It never refines."""

    def __init__(self, case: Case, tell: Callable[[Update], None]) -> None:
        self._case, self._tell = case, tell
        self._incumbent: Incumbent | None = None
        self._rejections: tuple[str, ...] = ()
        self._bound = -math.inf
        self._lowest_cost = math.inf
        self._cost_before_the_round = math.inf
        self._highest_bound = math.inf

    def prepare(self, spec: RoundSpec) -> RoundSpec:
        self._cost_before_the_round = self._lowest_cost
        self._highest_bound = spec.highest_bound
        return replace(spec, listen=self._listen)

    def _listen(self, formulation: Formulation, problem: SparseProblem) -> Self:
        self._formulation, self._problem = formulation, problem
        self._tell(Update(stage=Message("Searching")))
        return self

    def check(self, solved: Round) -> Round:
        outcome = solved.outcome
        # The search's own answer counts, even if luck of timing showed a slightly cheaper plan. So runs repeat.
        is_better = outcome.x is not None and solved.problem.weighted.cost @ outcome.x < self._cost_before_the_round
        if outcome.x is not None and is_better and (self._incumbent is None or outcome.x is not self._incumbent.x):
            self._formulation, self._problem = solved.formulation, solved.problem
            self._announce(outcome.x, solved.formulation.plan(outcome.x))
        if outcome.status == "infeasible" and math.isfinite(self._cost_before_the_round):
            outcome = replace(outcome, status="failed", bound=-math.inf, detail=direct.CONTRADICTION)
        return replace(solved, outcome=outcome, incumbent=self._incumbent, explanation=self._rejections)

    def accept(self, x: Floats) -> bool:
        plan = self._formulation.plan(x)
        if violations := audit(self._case, plan):
            log.warning("A plan from the solver failed the audit and was dropped. %s", violations[0].message)
            self._rejections = (rejection(violations[0].message),)
            return False
        if plan.objective < self._lowest_cost:
            self._lowest_cost = plan.objective
            self._announce(x, plan)
        return True

    def on_bound(self, bound: float) -> None:
        self._bound = max(self._bound, min(bound, self._highest_bound))
        self._tell(Update(bound=self._bound))

    def _announce(self, x: Floats, plan: Plan) -> None:
        log.info("A plan of %.10g has passed the audit.", plan.objective)
        self._incumbent = Incumbent(self._formulation, self._problem, x, plan)
        self._tell(Update(plan=plan))
