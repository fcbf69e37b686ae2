"""A controller's year beside the optimum's, as the rows that every view of it shows."""

from dataclasses import dataclass, replace

from solver.case import Timeline, quantities
from solver.messages import Message, Notation
from solver.results.control.check import ControllerCheck
from solver.results.control.outcome import YearOutcome
from solver.results.plan import PENALTIES
from solver.results.presentation.units import a_year, worded_in_notation
from solver.results.presentation.wording import account_name

COST_NOTE = Message(
    "Both columns are of one year's running, undiscounted. Investment and fixed O&M are the same for both, and are "
    "left out."
)
_MOST_GENERATORS = 12
# An amount below this share of the largest of its kind is rounding.
_NOISE = 1e-7


@dataclass(frozen=True)
class ComparedFigure:
    """A row of the table. `is_key` marks fuel, cost and unserved energy."""

    label: str
    optimum: float
    controller: float
    unit: str
    is_key: bool = False

    @property
    def difference(self) -> float:
        difference = self.controller - self.optimum
        return difference if abs(difference) > _NOISE * abs(self.optimum) else 0.0

    def in_notation(self, notation: Notation) -> "ComparedFigure":
        unit, factor = worded_in_notation(self.unit, notation)
        return replace(self, optimum=self.optimum * factor, controller=self.controller * factor, unit=unit)


def _clean(value: float, scale: float) -> float:
    return value if abs(value) > _NOISE * scale else 0.0


def comparison(check: ControllerCheck) -> list[ComparedFigure]:
    """Fuel, cost and unserved energy, and then what explains them."""
    rows = [*_fuels(check), *_money(check), *_energies(check), *_generators(check), *_accounts(check)]
    return sorted((row for row in rows if row.is_key or row.optimum or row.controller), key=lambda row: not row.is_key)


def _fuels(check: ControllerCheck) -> list[ComparedFigure]:
    case, optimum, own = check.case, check.optimum, check.own
    return [
        ComparedFigure(
            Message("Fuel: {fuel}", fuel=fuel.name),
            optimum.fuel_use[fuel.name],
            own.fuel_use[fuel.name],
            Message("{unit} a year", unit=fuel.unit or Message("units")),
            is_key=True,
        )
        for fuel in case.fuels
        if fuel in map(case.fuel_of, case.generators)
    ]


def _in_money(
    check: ControllerCheck, label: str, optimum: float, own: float, *, is_key: bool = False
) -> ComparedFigure:
    gross = sum(abs(cost) for outcome in (check.optimum, check.own) for cost in outcome.accounts.values())
    unit = Message("{currency} a year", currency=check.case.settings.currency)
    return ComparedFigure(label, _clean(optimum, gross), _clean(own, gross), unit, is_key)


def _money(check: ControllerCheck) -> list[ComparedFigure]:
    optimum, own = check.optimum, check.own
    cost = _in_money(check, Message("Running cost"), optimum.cost, own.cost, is_key=True)
    penalties = _in_money(check, Message("Penalties, not in the cost"), optimum.penalties, own.penalties)
    if not (penalties.optimum or penalties.controller):
        return [cost]
    both = (optimum.cost + optimum.penalties, own.cost + own.penalties)
    return [cost, penalties, _in_money(check, Message("Running cost with penalties"), *both)]


def _energies_mwh(outcome: YearOutcome, scenarios: tuple[str, ...]) -> dict[str, float]:
    by_scenario = zip(scenarios, outcome.unserved_by_scenario_mwh, strict=True) if len(scenarios) > 1 else ()
    return {
        Message("Unserved energy"): outcome.unserved_mwh,
        Message("Of which must be served"): outcome.failed_mwh,
        **{Message("Unserved in scenario '{scenario}'", scenario=name): mwh for name, mwh in by_scenario},
        Message("Demand"): outcome.figures.demand_mwh,
        Message("Energy bought"): outcome.bought_mwh,
        Message("Energy sold"): outcome.figures.sold_mwh,
        Message("Curtailed renewables"): outcome.figures.curtailed_mwh,
        Message("Dumped at minimum output"): outcome.dumped_mwh,
        Message("Net draw on storage over the year"): outcome.drawdown_mwh,
    }


def _energies(check: ControllerCheck) -> list[ComparedFigure]:
    scenarios, optimum, own = Timeline(check.case).scenario_names, check.optimum, check.own
    planned_mwh, own_mwh = _energies_mwh(optimum, scenarios), _energies_mwh(own, scenarios)
    scale_mwh, unit = max(planned_mwh.values()), a_year("MWh")
    rows = [
        ComparedFigure(label, _clean(mwh, scale_mwh), _clean(own_mwh[label], scale_mwh), unit, is_key=at == 0)
        for at, (label, mwh) in enumerate(planned_mwh.items())
    ]
    if quantities.has_emissions(check.case):
        rows.append(ComparedFigure(Message("CO2"), optimum.figures.co2_t, own.figures.co2_t, Message("t a year")))
    return rows


def _generators(check: ControllerCheck) -> list[ComparedFigure]:
    """The thermal ones that give the most."""
    each = zip(check.case.generators, check.optimum.generators, check.own.generators, strict=True)
    thermal = [(optimum, own) for unit, optimum, own in each if unit.technology == "thermal"]
    thermal.sort(key=lambda pair: -max(year.output_mwh for year in pair))
    rows = []
    for optimum, own in thermal[:_MOST_GENERATORS]:
        hours = Message("unit-hours a year") if own.is_committed else Message("h a year")
        label = Message("Running hours of {name}", name=own.name)
        rows.append(ComparedFigure(label, optimum.running_hours, own.running_hours, hours))
        rows.append(
            ComparedFigure(Message("Starts of {name}", name=own.name), optimum.starts, own.starts, Message("a year"))
        )
    return rows


def _accounts(check: ControllerCheck) -> list[ComparedFigure]:
    rows = [
        _in_money(
            check,
            Message("Within the cost: {account}", account=account_name(check.plan, account)),
            cost,
            check.own.accounts[account],
        )
        for account, cost in check.optimum.accounts.items()
        if account not in PENALTIES
    ]
    used = [row for row in rows if row.optimum or row.controller]
    return used if len(used) > 1 else []


def controller_notes(check: ControllerCheck) -> list[str]:
    expected = [Message("The figures are expected values over the scenarios.")] * (len(check.case.scenarios) > 1)
    return [*_why_it_looks_cheaper(check), COST_NOTE, *expected, *check.notes]


def _why_it_looks_cheaper(check: ControllerCheck) -> list[str]:
    if _money(check)[0].difference >= 0:
        return []
    if check.leaves_more_unserved or _energies(check)[0].difference > 0:
        return [Message("The controller's lower cost is no saving, since it serves less of the demand.")]
    return [
        Message(
            "On equal terms, no controller beats the optimum. Its lower cost comes from the differences below, or from "
            "the plan's gap."
        )
    ]
