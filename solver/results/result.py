"""What a solve returns: the plan if there is one, and how far it is proven."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from solver.case import Case, Problem, Timeline
from solver.results import ac_findings, finance
from solver.results.plan import Plan
from solver.results.summary import additions, yearly_figures

Status = Literal["optimal", "feasible", "infeasible", "unbounded", "stopped"]

# The solvers' tolerances leave the last digits of a cost open, so no smaller gap can be asked for.
SMALLEST_GAP = 1e-6
SMALLEST_MONEY = 1e-6


def relative_gap(objective: float | None, bound: float | None) -> float | None:
    """(objective - bound) / |objective|, or None where that has no value."""
    if objective is None or bound is None:
        return None
    if objective - bound <= SMALLEST_MONEY * min(abs(objective) or 1.0, 1.0):
        return 0.0
    return (objective - bound) / abs(objective) if objective else None


@dataclass(frozen=True, kw_only=True)
class Progress:
    """A solve so far. `objective` is that of the best audited plan."""

    stage: str
    seconds: float
    objective: float | None = None
    bound: float | None = None

    @property
    def gap(self) -> float | None:
        return relative_gap(self.objective, self.bound)


@dataclass(frozen=True, kw_only=True)
class Result:
    """The end of a solve of `case`. A plan that is here has passed the audit.

    `explanation` says why there is no plan, or why the plan is not proven.
    """

    case: Case
    status: Status
    plan: Plan | None = None
    bound: float | None = None
    seconds: float = 0.0
    solver: str = ""
    explanation: tuple[str, ...] = ()
    warnings: tuple[Problem, ...] = ()

    @property
    def objective(self) -> float | None:
        return self.plan.objective if self.plan else None

    @property
    def gap(self) -> float | None:
        return relative_gap(self.objective, self.bound)

    def retitled(self, case: Case) -> "Result":
        """With the name and the description of a case that has the same model."""
        return replace(
            self, case=self.case.with_settings(name=case.settings.name, description=case.settings.description)
        )

    def as_json(self) -> dict[str, Any]:
        """The object that `gridwright solve --json` prints. Every key is always there."""
        plan = self.plan
        timeline = Timeline(self.case)
        return {
            "status": self.status,
            "objective": self.objective,
            "bound": self.bound,
            "gap": self.gap,
            "build": plan.build if plan else {},
            "build_power_mw": {name: mw for name, mw in plan.new_power_mw.items() if mw > 0} if plan else {},
            "capex": plan.capex if plan else None,
            "unserved_mwh": float(timeline.yearly_mean(plan.dispatch.unserved_mw).sum()) if plan else None,
            "costs": plan.costs.accounts if plan else {},
            "scenario_costs": dict(zip(timeline.scenario_names, plan.costs.by_scenario, strict=True)) if plan else {},
            "expected_cost": plan.costs.expected if plan else None,
            "cvar": plan.costs.cvar(self.case.settings.cvar_alpha) if plan else None,
            "cost_standard_deviation": plan.costs.standard_deviation if plan else None,
            "shadow_prices": dict(plan.shadow_prices) if plan else {},
            "at_maximum": [item.name for item in additions(self.case, plan) if item.note] if plan else [],
            "finance": _finance_json(self.case, plan) if plan else None,
            "ac_check": ac_findings.as_json(self.case, plan, plan.ac_check) if plan and plan.ac_check else None,
            "reactive_shortfall_mvarh": _shortfall_json(self.case, plan) if plan else {},
            "seconds": self.seconds,
            "solver": self.solver,
            "explanation": list(self.explanation),
            "problems": [problem.as_json() for problem in self.warnings],
        }


def _shortfall_json(case: Case, plan: Plan) -> dict[str, float]:
    by_bus = zip(case.bus_index, plan.dispatch.shortfall_mvar, strict=False)
    return {bus: float(Timeline(case).yearly_mean(abs(mvar))) for bus, mvar in by_bus if abs(mvar).max() > 1e-7}


def _finance_json(case: Case, plan: Plan) -> dict[str, Any] | None:
    if (flow := finance.cash_flow(case, plan)) is None:
        return None
    return {
        "revenue": {sale.market: sale.revenue for sale in finance.sales(case, plan)},
        "npv": flow.npv,
        "irr": flow.irrs[0] if len(flow.irrs) == 1 else None,
        "irrs": list(flow.irrs),
        "payback_years": flow.payback_years,
        "cost_per_mwh": yearly_figures(case, plan).cost_per_mwh,
        "cash_flow": flow.net.tolist(),
    }
