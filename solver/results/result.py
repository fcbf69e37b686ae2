"""What a solve returns: the plan if there is one, and how far it is proven."""

import math
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

from solver.case import Case, FoldedTimeline, Problem
from solver.results.analysis import ac_findings, finance, finance_notes
from solver.results.analysis.by_year import by_year
from solver.results.analysis.generators import fuel_use, generator_years, generators_json
from solver.results.analysis.loose_gap import loose_gap
from solver.results.analysis.plan_warnings import plan_warnings
from solver.results.analysis.schedule import schedule
from solver.results.analysis.summary import additions, planned_year, yearly_figures
from solver.results.control.check import ControllerCheck
from solver.results.control.ride_through import RideThrough, of_blackouts
from solver.results.outages.findings import OutageCheck
from solver.results.plan import Plan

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


def is_proven(case: Case, objective: float | None, bound: float | None) -> bool:
    gap = relative_gap(objective, bound)
    return gap is not None and gap <= max(case.settings.mip_gap, SMALLEST_GAP)


def credible_bound(plan: Plan | None, bound: float | None) -> float | None:
    """A bound above the cost of an audited plan is false, unless rounding explains it."""
    if bound is None or not math.isfinite(bound):
        return None
    if plan is None:
        return bound
    gross = sum(map(abs, plan.costs.accounts.values()))
    return min(bound, plan.objective) if bound - plan.objective <= SMALLEST_GAP * max(gross, 1.0) else None


@dataclass(frozen=True)
class YearCheck:
    """What running a reduced case's plan over its full year showed."""

    has_passed: bool
    sentences: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Result:
    """The end of a solve of `case`. A plan that is here has passed the audit.

    `explanation` says why there is no plan, or why the plan is not proven. `warnings` are those on the inputs, and
    then the `plan_warnings`. `outdated` says why a result that an earlier release saved must be solved again.

    `method` is the one that finished, `direct` or `decomposed`. `fallbacks` lists each part of the solve that failed,
    after which a slower one took over or something was left out. `log` is the solve's whole log.
    """

    case: Case
    status: Status
    plan: Plan | None = None
    bound: float | None = None
    seconds: float = 0.0
    solver: str = ""
    explanation: tuple[str, ...] = ()
    warnings: tuple[Problem, ...] = ()
    outdated: tuple[str, ...] = ()
    year_check: YearCheck | None = None
    method: str = ""
    method_reason: str = ""
    fallbacks: tuple[str, ...] = ()
    log: str = field(default="", compare=False, repr=False)
    controller: ControllerCheck | None = None
    ride_through: RideThrough | None = None
    outage_check: OutageCheck | None = None

    @property
    def objective(self) -> float | None:
        return self.plan.objective if self.plan else None

    @property
    def gap(self) -> float | None:
        return relative_gap(self.objective, self.bound)

    @cached_property
    def plan_warnings(self) -> tuple[Problem, ...]:
        """What only the solve could show, such as much unserved energy."""
        found = plan_warnings(self.case, self.plan) if self.plan or self.status == "infeasible" else ()
        if self.plan and self.status == "optimal" and self.bound is not None:
            return (*found, *loose_gap(self.case, self.plan, self.bound))
        return found

    @cached_property
    def shown_ride_through(self) -> RideThrough | None:
        """The one that was asked for; or else, if the case has blackouts, that of all the demand in the last year."""
        return self.ride_through or (of_blackouts(self.case, self.plan) if self.plan else None)

    @property
    def input_warnings(self) -> tuple[Problem, ...]:
        return tuple(problem for problem in self.warnings if problem not in self.plan_warnings)

    def with_input_warnings(self, problems: Iterable[Problem]) -> "Result":
        return replace(self, warnings=(*problems, *self.plan_warnings))

    def is_current_for(self, case: Case) -> bool:
        return not self.outdated and self.case.has_same_model(case)

    def is_of_same_solve(self, other: "Result") -> bool:
        """Whether the two differ only in what is added to a finished plan, such as its prices or a check."""
        return self.case is other.case and (self.status, self.seconds) == (other.status, other.seconds)

    def retitled(self, case: Case) -> "Result":
        """With the name and the description of a case that has the same model."""
        return replace(
            self, case=self.case.with_settings(name=case.settings.name, description=case.settings.description)
        )

    def as_json(self) -> dict[str, Any]:
        """The object that `gridwright solve --json` prints. Every key is always there."""
        plan = self.plan
        timeline = FoldedTimeline(self.case)
        return {
            "status": self.status,
            "objective": self.objective,
            "bound": self.bound,
            "gap": self.gap,
            "build": plan.build if plan else {},
            "build_power_mw": {name: mw for name, mw in plan.new_power_mw.items() if mw > 0} if plan else {},
            "build_by_year": {str(year): sizes for year, sizes in plan.build_by_year.items()} if plan else {},
            "schedule": [asdict(event) for event in schedule(self.case, plan)] if plan else [],
            "by_year": {str(totals.year): totals.as_json() for totals in by_year(self.case, plan)} if plan else {},
            "capex": plan.capex if plan else None,
            "unserved_mwh": float(timeline.in_last_year(plan.dispatch.unserved_mw).sum()) if plan else None,
            "fuel_use": fuel_use(self.case, plan) if plan else {},
            "generators": generators_json(generator_years(self.case, plan)) if plan else {},
            "costs": plan.costs.accounts if plan else {},
            "penalties": plan.costs.penalties if plan else None,
            "cost_per_mwh": yearly_figures(self.case, plan).cost_per_mwh if plan else None,
            "planned_year": planned_year(self.case),
            "scenario_costs": dict(zip(timeline.scenario_names, plan.costs.by_scenario, strict=True)) if plan else {},
            "expected_cost": plan.costs.expected if plan else None,
            "cvar": plan.costs.cvar(self.case.settings.cvar_alpha) if plan else None,
            "cost_standard_deviation": plan.costs.standard_deviation if plan else None,
            "shadow_prices": dict(plan.shadow_prices) if plan else {},
            "at_maximum": [item.name for item in additions(self.case, plan) if item.note] if plan else [],
            "finance": _finance_json(self.case, plan) if plan else None,
            "ac_check": ac_findings.as_json(self.case, plan, plan.ac_check) if plan and plan.ac_check else None,
            "reactive_shortfall_mvarh": _shortfall_json(self.case, plan) if plan else {},
            "controller": self.controller.as_json() if self.controller else None,
            "ride_through": self.shown_ride_through.as_json() if self.shown_ride_through else None,
            "outage_check": self.outage_check.as_json(self.case) if self.outage_check else None,
            "seconds": self.seconds,
            "solver": self.solver,
            "method": self.method or None,
            "method_reason": self.method_reason or None,
            "fallbacks": list(self.fallbacks),
            "explanation": list(self.explanation),
            "problems": [problem.as_json() for problem in (*self.input_warnings, *self.plan_warnings)],
        }


def _shortfall_json(case: Case, plan: Plan) -> dict[str, float]:
    """In the year in which each bus is most short."""
    timeline, by_bus = FoldedTimeline(case), zip(case.bus_index, plan.dispatch.shortfall_mvar, strict=False)
    return {bus: float(timeline.yearly_means(abs(mvar)).max()) for bus, mvar in by_bus if abs(mvar).max() > 1e-7}


def _finance_json(case: Case, plan: Plan) -> dict[str, Any] | None:
    if (found := finance.finance_of(case, plan)) is None:
        return None
    flow = found.against_base
    irrs = flow.irrs if flow else ()
    return {
        "revenue": {sale.market: sale.revenue for sale in finance.sales(case, plan)},
        "npv": flow.npv if flow else None,
        "irr": irrs[0] if len(irrs) == 1 else None,
        "irrs": list(irrs),
        "payback_years": flow.payback_years if flow else None,
        "cost_per_mwh": yearly_figures(case, plan).cost_per_mwh,
        "cash_flow": flow.net.tolist() if flow else [],
        "npc": found.npc,
        "base_npc": found.base_npc,
        "lcoe_per_mwh": found.lcoe_per_mwh,
        "notes": finance_notes.cautions(case, plan, found),
    }
