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
from solver.formulation import Formulation
from solver.formulation.imbalance import Imbalance
from solver.results import diagnosis
from solver.results.audit import audit
from solver.run.messages import TRY_ANOTHER, Update

AUTO_SOLVER: SolverName = "highs"
DIAGNOSIS_LIMIT_S = 60.0
NO_PLAN = "No plan can keep every limit of the case."


def plan_case(case: Case, tell: Callable[[Update], None], scratch: Path) -> None:
    """Solve a case that passes `check`, and tell of every better plan and bound. The last update has `end`."""
    settings = case.settings
    solver = AUTO_SOLVER if settings.solver == "auto" else settings.solver
    request = Request(solver, gap=settings.mip_gap, deadline=time.monotonic() + (settings.time_limit_s or math.inf))
    tell(Update(stage="Building the model", solver=solver))
    formulation = Formulation(case)
    problem = formulation.model.problem()
    tell(Update(stage="Searching"))
    auditor = _Auditor(formulation, tell)
    outcome = direct.search(problem, request, auditor, scratch)
    if outcome.status == "infeasible":
        tell(Update(stage="Finding out why there is no plan", infeasible=True, bound=-math.inf, explanation=(NO_PLAN,)))
        tell(_diagnose(case, request, scratch))
        return
    explanation = list(auditor.rejections)
    if outcome.status == "failed":
        explanation.append(f"The solver {solver} failed: {outcome.detail}. {TRY_ANOTHER}")
    tell(
        Update(
            plan=None if outcome.x is None or outcome.x is auditor.told else formulation.plan(outcome.x),
            bound=outcome.bound,
            explanation=tuple(explanation),
            end="out of time" if outcome.status == "out of time" else "finished",
        )
    )


class _Auditor:
    """Lets only audited plans through, and passes on each that is the best so far."""

    def __init__(self, formulation: Formulation, tell: Callable[[Update], None]) -> None:
        self._formulation = formulation
        self._tell = tell
        self._lowest_cost = math.inf
        self.told: Floats | None = None
        self.rejections: tuple[str, ...] = ()

    def accept(self, x: Floats) -> bool:
        plan = self._formulation.plan(x)
        if violations := audit(self._formulation.model.case, plan):
            self.rejections = (
                f"A plan from the solver failed the audit and was dropped. {violations[0].message} {TRY_ANOTHER}",
            )
            return False
        if plan.objective < self._lowest_cost:
            self._lowest_cost, self.told = plan.objective, x
            self._tell(Update(plan=plan))
        return True

    def on_bound(self, bound: float) -> None:
        self._tell(Update(bound=bound))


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
