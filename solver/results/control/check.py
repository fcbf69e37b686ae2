"""The check with a controller: a plan's sizes run through a year without foresight, beside the optimum."""

from dataclasses import dataclass, field
from typing import Any, get_args

import numpy as np

from solver.arrays import Floats, frozen
from solver.case import Case, Timeline
from solver.case.problems import EditError
from solver.messages import Message
from solver.results.analysis.summary import total_size, yearly_figures
from solver.results.control import caveats, islands
from solver.results.control.operation import ControlledYear
from solver.results.control.outcome import YearOutcome, controlled_outcome, outcome_of, running_costs
from solver.results.control.rules import Rule
from solver.results.control.year import Basis, UnbrokenYear, unbroken_year
from solver.results.plan import Plan

RULES: tuple[Rule, ...] = get_args(Rule)
USUAL_SET_SOC = 0.8
# A controller leaves clearly more unserved if the excess is above both these shares: of demand, which is about an hour
# of it in a year, and of what the optimum leaves.
_MORE_OF_DEMAND, _MORE_OF_PLANNED = 0.0001, 0.05


@dataclass(frozen=True, kw_only=True)
class ControllerCheck:
    """`own` is the controller's year, and `optimum` the plan's. `year` is None unless the costing is by lifetime.

    `cautions` say where the plan does not hold under this controller, and `notes` how to read the figures.
    `overruns` are those of the cautions that tell of fuel or a cost far above the optimum's.

    `case` and `plan` are the run itself, for charts: the year's steps in order, with each island as one bus.
    `dumped_mw` is [island, scenario, step], and `start_mwh` is [store, scenario].
    """

    rule: Rule
    set_soc: float | None
    year: int | None
    basis: Basis
    own: YearOutcome
    optimum: YearOutcome
    cautions: tuple[str, ...]
    overruns: tuple[str, ...] = ()
    notes: tuple[str, ...]
    case: Case = field(compare=False, repr=False)
    plan: Plan = field(compare=False, repr=False)
    dumped_mw: Floats = field(compare=False, repr=False)
    start_mwh: Floats = field(compare=False, repr=False)

    @property
    def choices(self) -> dict[str, Any]:
        """The arguments with which `check_with_controller` gives this again."""
        return {"rule": self.rule, "set_soc": self.set_soc, "year": self.year}

    @property
    def leaves_more_unserved(self) -> bool:
        """Clearly more than the optimum, or any of the demand that must be served."""
        planned_mwh = self.optimum.unserved_mwh
        allowed_mwh = max(_MORE_OF_DEMAND * self.own.figures.demand_mwh, _MORE_OF_PLANNED * planned_mwh)
        return self.own.failed_mwh > 0 or self.own.unserved_mwh - planned_mwh > allowed_mwh

    @property
    def breaks_a_limit(self) -> bool:
        return len(self.cautions) > len(self.overruns)

    @property
    def has_passed(self) -> bool:
        return not (self.leaves_more_unserved or self.cautions)

    def as_json(self) -> dict[str, Any]:
        return {
            **self.choices,
            **_outcome_json(self.own),
            "optimum": _outcome_json(self.optimum),
            "basis": self.basis,
            "has_passed": self.has_passed,
            "cautions": list(self.cautions),
            "notes": list(self.notes),
        }


def _outcome_json(outcome: YearOutcome) -> dict[str, Any]:
    return {
        "fuel_use": dict(outcome.fuel_use),
        "unserved_mwh": outcome.unserved_mwh,
        "running_hours": outcome.running_hours,
        "cost": outcome.cost,
        "penalties": outcome.penalties,
        "costs": dict(outcome.accounts),
        "starts": {each.name: each.starts for each in outcome.generators},
        "co2_t": outcome.figures.co2_t,
        "failed_mwh": outcome.failed_mwh,
        "dumped_mwh": outcome.dumped_mwh,
        "storage_drawdown_mwh": outcome.drawdown_mwh,
    }


def checked_set_soc(rule: str, set_soc: float | None) -> float | None:
    """The set state of charge that a rule runs with. Raises `EditError` if either cannot be used."""
    if rule not in RULES:
        raise EditError(Message("There is no controller '{rule}'. Choose load_following or cycle_charging.", rule=rule))
    if set_soc is None:
        return USUAL_SET_SOC if rule == "cycle_charging" else None
    if rule != "cycle_charging":
        raise EditError(Message("Only cycle charging has a set state of charge. Choose that, or leave it out."))
    if not 0 <= set_soc <= 1:
        raise EditError(
            Message("The set state of charge is {value:g}. Give a share from 0 to 1, such as 0.8.", value=set_soc)
        )
    return set_soc


def check_with_controller(
    case: Case, plan: Plan, rule: Rule = "load_following", *, set_soc: float | None = None, year: int | None = None
) -> ControllerCheck:
    """Run the plan's sizes through the full year of each scenario, by `load_following` or `cycle_charging`.

    Cycle charging fills the stores to `set_soc`, by default 0.8. Of a lifetime plan it runs `year`, by default the
    last. Raises `EditError` for a choice that does not fit the case.
    """
    set_soc = checked_set_soc(rule, set_soc)
    run = unbroken_year(case, plan, year)
    start_mwh = _start_mwh(run)
    controlled = ControlledYear(run.case, run.plan, rule, set_soc or 0.0, start_mwh)
    dispatch, dumped_mw = controlled.dispatch, controlled.dumped_mw
    one_bus_case = islands.on_one_bus_each(run.case, islands.islands_of(run.case, run.plan))
    own_plan = Plan(
        new_size=run.plan.new_size,
        new_power_mw=run.plan.new_power_mw,
        dispatch=dispatch,
        costs=running_costs(run.case, dispatch),
    )
    own = controlled_outcome(one_bus_case, own_plan, start_mwh, dumped_mw)
    optimum = outcome_of(run.planned_case, run.plan)
    overruns = tuple(caveats.overruns(run.case, own, optimum, yearly_figures(case, plan).cost_per_mwh or 0.0))
    return ControllerCheck(
        rule=rule,
        set_soc=set_soc,
        year=run.year,
        basis=run.basis,
        own=own,
        optimum=optimum,
        cautions=(*caveats.cautions(run, own, dispatch, dumped_mw), *overruns),
        overruns=overruns,
        notes=tuple(caveats.notes(run, own, dispatch)),
        case=one_bus_case,
        plan=own_plan,
        dumped_mw=frozen(dumped_mw),
        start_mwh=frozen(start_mwh),
    )


def _start_mwh(run: UnbrokenYear) -> Floats:
    """[store, scenario]. Where initial_soc is blank, a store starts with what the optimum starts it with."""
    stores, start_mwh = run.case.storage, np.zeros((len(run.case.storage), len(Timeline(run.case).scenarios)))
    if any(store.initial_soc is None for store in stores):
        start_mwh[:] = run.planned_energy_mwh()[:, :, 0]
    for index, store in enumerate(stores):
        size_mwh = total_size(run.plan, store)
        stated_mwh = start_mwh[index] if store.initial_soc is None else store.initial_soc * size_mwh
        start_mwh[index] = np.clip(stated_mwh, store.min_soc * size_mwh, size_mwh)
    return start_mwh
