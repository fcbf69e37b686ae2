"""One solve from start to end: formulate, search, audit each plan, and explain if there is none."""

import math
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from solver.arrays import Floats
from solver.case import Case
from solver.engine import direct
from solver.engine.backends import Request, SolverName
from solver.engine.operation import Operator
from solver.formulation import Formulation
from solver.formulation.imbalance import Imbalance
from solver.formulation.trial_limits import TrialLimits
from solver.results import diagnosis
from solver.results.audit import audit
from solver.run.messages import TRY_ANOTHER, Ending, Update

AUTO_SOLVER: SolverName = "highs"
DIAGNOSIS_LIMIT_S = 60.0
NO_PLAN = "No plan can keep every limit of the case."


def plan_case(case: Case, tell: Callable[[Update], None], scratch: Path, *, prices: bool = True) -> None:
    """Solve a case that passes `check`, and tell of every better plan and bound. The last update has `end`."""
    settings = case.settings
    solver = AUTO_SOLVER if settings.solver == "auto" else settings.solver
    request = Request(solver, gap=settings.mip_gap, deadline=time.monotonic() + (settings.time_limit_s or math.inf))
    tell(Update(stage="Building the model", solver=solver))
    auditor = _Auditor(case, tell)
    outcome = _search(case, request, auditor, scratch)
    if outcome.status == "infeasible":
        tell(Update(stage="Finding out why there is no plan", infeasible=True, bound=-math.inf, explanation=(NO_PLAN,)))
        tell(_diagnose(case, request, scratch))
        return
    explanation = list(auditor.rejections)
    if outcome.status == "failed":
        explanation.append(f"The solver {outcome.solver} failed: {outcome.detail}. {TRY_ANOTHER}")
    end: Ending = "out of time" if outcome.status == "out of time" else "finished"
    tell(Update(bound=outcome.bound, solver=outcome.solver, explanation=tuple(explanation)))
    if prices:
        auditor.add_prices(request.deadline + direct.GRACE_S)
    tell(Update(end=end))


def _search(case: Case, request: Request, auditor: "_Auditor", scratch: Path) -> direct.Outcome:
    """Search within trial limits, and once more if a cheaper plan could lie beyond them."""
    whole = Formulation(case)
    whole_problem = whole.model.problem()
    limits = TrialLimits(whole, whole_problem.weighted)
    while True:
        formulation = Formulation(limits.case) if limits.are_in_force else whole
        problem = formulation.model.problem() if limits.are_in_force else whole_problem
        beyond, earlier_cost = limits.least_cost_beyond, auditor.lowest_cost
        auditor.begin(formulation, beyond)
        outcome = direct.search(problem, request, auditor, scratch)
        if outcome.x is not None and problem.weighted.cost @ outcome.x < earlier_cost:
            auditor.settle_on(outcome.x)
        if outcome.status == "infeasible" and math.isfinite(earlier_cost):
            return replace(outcome, status="failed", bound=-math.inf, detail=direct.CONTRADICTION)
        if outcome.status in ("out of time", "failed") or beyond >= min(outcome.bound, auditor.lowest_cost):
            return replace(outcome, bound=min(outcome.bound, beyond))
        limits.widen(auditor.lowest_cost)


class _Auditor:
    """Lets only audited plans through, and passes on each that is the best so far."""

    def __init__(self, case: Case, tell: Callable[[Update], None]) -> None:
        self._case = case
        self._tell = tell
        self._told: tuple[Formulation, Floats] | None = None
        self._bound = -math.inf
        self.lowest_cost = math.inf
        self.rejections: tuple[str, ...] = ()

    def begin(self, formulation: Formulation, highest_bound: float) -> None:
        """A search starts, whose bounds hold for the case only up to `highest_bound`."""
        self._formulation, self._highest_bound = formulation, highest_bound
        self._tell(Update(stage="Searching"))

    def accept(self, x: Floats) -> bool:
        plan = self._formulation.plan(x)
        if violations := audit(self._case, plan):
            self.rejections = (
                f"A plan from the solver failed the audit and was dropped. {violations[0].message} {TRY_ANOTHER}",
            )
            return False
        if plan.objective < self.lowest_cost:
            self.lowest_cost, self._told = plan.objective, (self._formulation, x)
            self._tell(Update(plan=plan))
        return True

    def settle_on(self, x: Floats) -> None:
        """Make an accepted point the answer, even if a slightly cheaper one was seen by luck of timing."""
        if self._told is None or x is not self._told[1]:
            self._told = (self._formulation, x)
            self._tell(Update(plan=self._formulation.plan(x)))

    def add_prices(self, deadline: float) -> None:
        if self._told:
            formulation, x = self._told
            self._tell(Update(stage="Working out prices"))
            duals = Operator(formulation.model.problem()).duals(x, Request("highs", deadline=deadline))
            if duals is not None:
                self._tell(Update(plan=replace(formulation.plan(x), prices=formulation.model.prices(duals))))

    def on_bound(self, bound: float) -> None:
        self._bound = max(self._bound, min(bound, self._highest_bound))
        self._tell(Update(bound=self._bound))


class _Unheard:
    def accept(self, x: Floats) -> bool:
        return True

    def on_bound(self, bound: float) -> None:
        """The bound of an imbalance is no cost, so nobody is told."""


def _diagnose(case: Case, request: Request, scratch: Path) -> Update:
    imbalance = Imbalance(case)
    deadline = min(request.deadline, time.monotonic() + DIAGNOSIS_LIMIT_S)
    outcome = direct.search(imbalance.problem, replace(request, gap=1e-4, deadline=deadline), _Unheard(), scratch)
    if outcome.x is None:
        reasons = diagnosis.explain_storage(case) if outcome.status == "infeasible" else []
        return Update(explanation=(NO_PLAN, *reasons), end="finished")
    reasons = diagnosis.explain_imbalance(case, imbalance.short_mw(outcome.x), is_least=outcome.status == "finished")
    if reasons:
        return Update(explanation=(NO_PLAN, *reasons), end="finished")
    doubt = f"The solver {request.solver} called the case infeasible, but then balanced every bus. {TRY_ANOTHER}"
    return Update(infeasible=False, explanation=(doubt,), end="finished")
