"""A plan's key figures, each with a label and a unit that say which year, or which years, it is of."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from solver.case import Case, FoldedTimeline, Horizon, quantities
from solver.case.limits import split_key
from solver.messages import Message, Notation, Share
from solver.results.analysis import ac_findings
from solver.results.analysis.generators import fuel_by_group
from solver.results.analysis.summary import (
    NOISE,
    cost_unit,
    figures_by_group,
    first_investment,
    planned_year,
    yearly_figures,
)
from solver.results.plan import Plan
from solver.results.presentation.units import a_year, worded_in_notation

# A label, a value or None if there is none to show, and a unit.
_Row = tuple[str, float | None, str]


@dataclass(frozen=True)
class Figure:
    """Its value and unit are in MW and MWh, until it is put `in_notation`."""

    label: str
    value: float
    unit: str

    def in_notation(self, notation: Notation) -> Self:
        unit, factor = worded_in_notation(self.unit, notation)
        return replace(self, value=self.value * factor, unit=unit)


def money_sense(plan: Plan) -> tuple[int, str]:
    """A case that earns is shown as profit: the sign that its costs take, and their name."""
    return (-1, Message("profit")) if plan.objective < 0 else (1, Message("cost"))


def without_noise(plan: Plan, amount: float) -> float:
    gross = sum(map(abs, plan.costs.accounts.values()))
    return amount if abs(amount) > NOISE * gross else 0.0


def has_penalties(plan: Plan) -> bool:
    return bool(without_noise(plan, plan.costs.penalties))


def objective_unit(case: Case, plan: Plan) -> str:
    """The unit of an amount that holds the plan's penalties, if it has any."""
    return Message("{unit}, with penalties", unit=cost_unit(case)) if has_penalties(plan) else cost_unit(case)


def risk_figures(case: Case, plan: Plan) -> list[Figure]:
    costs, sign, unit = plan.costs, money_sense(plan)[0], objective_unit(case, plan)
    if sign > 0:
        expected, cvar = Message("Expected cost"), Message("CVaR of cost (worst {tail:.3g})")
    else:
        expected, cvar = Message("Expected profit"), Message("CVaR of profit (worst {tail:.3g})")
    return [
        Figure(expected, sign * costs.expected, unit),
        Figure(Message("Standard deviation"), without_noise(plan, costs.standard_deviation), unit),
        Figure(cvar.filled(tail=Share(1 - costs.cvar_alpha)), sign * costs.cvar(costs.cvar_alpha), unit),
    ]


def shadow_figures(case: Case, plan: Plan) -> list[Figure]:
    """What each limit costs at the margin, in the unit in which users think of it, and in its own years' money."""
    if not plan.shadow_prices:
        return []
    horizon, currency, years = Horizon(case), case.settings.currency, figures_by_group(case, plan)
    per_budget = Message("{unit} per {currency}", unit=cost_unit(case), currency=currency)
    figures = []
    for key, price in plan.shadow_prices.items():
        setting, year = split_key(key)
        groups = horizon.groups if year is None else horizon.groups_of(horizon.stage_at(year))
        years_counted = sum(group.weight for group in groups) or math.inf
        demand_mwh = sum(group.weight * years[group.index].demand_mwh for group in groups) or math.inf
        name, scale, unit = {
            "co2_cap_t": (Message("the CO2 cap"), 1 / years_counted, f"{currency}/t"),
            "min_renewable_share": (Message("the renewable share"), -1 / demand_mwh, f"{currency}/MWh"),
            "max_unserved_share": (Message("the unserved share"), 1 / demand_mwh, f"{currency}/MWh"),
            "budget": (Message("the budget"), 1.0, per_budget),
            "cvar_limit": (Message("the CVaR limit"), 1.0, Message("{currency} per {currency}", currency=currency)),
        }[setting]
        if year is None:
            figures.append(Figure(Message("Shadow price of {name}", name=name), price * scale, unit))
        elif without_noise(plan, price * (horizon.limit(key) or 1.0)):
            # With a limit in each of many stages, only those that bind are listed.
            label = Message("Shadow price of {name}, stage of {year}", name=name, year=year)
            figures.append(Figure(label, price * scale, unit))
    return figures


def key_figures(case: Case, plan: Plan) -> list[Figure]:
    settings, sign = case.settings, money_sense(plan)[0]
    weighed = Message("Cost weighed with risk") if sign > 0 else Message("Profit weighed with risk")
    rows = [
        *_money(case, plan),
        *_energy(case, plan),
        (weighed, sign * plan.objective if settings.cvar_weight else None, objective_unit(case, plan)),
        *_power_flow(case, plan),
    ]
    risk = risk_figures(case, plan)[1:] if settings.cvar_weight or settings.cvar_limit is not None else []
    return [
        *(Figure(label, value, unit) for label, value, unit in rows if value is not None),
        *risk,
        *shadow_figures(case, plan),
    ]


def total_figure(case: Case, plan: Plan) -> Figure:
    """All the money that the objective holds, as a cost or as a profit."""
    is_expected, unit = len(case.scenarios) > 1, cost_unit(case)
    if case.settings.costing == "lifetime":
        cost = Message("Expected net present cost") if is_expected else Message("Net present cost")
        profit = Message("Expected net present profit") if is_expected else Message("Net present profit")
        unit = case.settings.currency
    else:
        cost = Message("Expected total cost") if is_expected else Message("Total cost")
        profit = Message("Expected profit") if is_expected else Message("Profit")
    return Figure(cost if plan.costs.money >= 0 else profit, abs(plan.costs.money), unit)


def _money(case: Case, plan: Plan) -> list[_Row]:
    yearly, currency, total = yearly_figures(case, plan), case.settings.currency, total_figure(case, plan)
    penalties = plan.costs.penalties if has_penalties(plan) else None
    totals: list[_Row] = [
        (total.label, total.value, total.unit),
        (Message("Penalties, not in the total"), penalties, cost_unit(case)),
    ]
    if case.settings.costing != "lifetime":
        of_energy = Message("Cost of energy delivered") if yearly.sold_mwh else Message("Cost of energy served")
        return [
            *totals,
            (Message("Overnight investment"), plan.capex, currency),
            (of_energy, yearly.cost_per_mwh, f"{currency}/MWh"),
        ]
    at_the_start = first_investment(case, plan)
    later = plan.capex - at_the_start
    return [
        *totals,
        (Message("Investment at the start"), at_the_start, currency),
        (
            Message("Investment in later stages"),
            later if without_noise(plan, later) else None,
            Message("{currency}, without renewals", currency=currency),
        ),
        (Message("LCOE"), yearly.cost_per_mwh, f"{currency}/MWh"),
    ]


def _in_the_last_year(case: Case, unit: str, otherwise: str) -> str:
    horizon = Horizon(case)
    if len(horizon.groups) == 1:
        return otherwise
    return Message("{unit} in year {year}", unit=unit, year=horizon.years[-1])


def _energy(case: Case, plan: Plan) -> list[_Row]:
    groups, years = Horizon(case).groups, figures_by_group(case, plan)
    last, share = years[-1], years[-1].renewable_share
    mwh_a_year = _in_the_last_year(case, "MWh", a_year("MWh"))
    grown = planned_year(case)

    unserved_mwh = [year.unserved_mwh if year.unserved_mwh > NOISE * year.demand_mwh else 0.0 for year in years]
    worst = unserved_mwh.index(max(unserved_mwh))
    emits = quantities.has_emissions(case)
    all_co2_t = sum(len(group.years) * year.co2_t for group, year in zip(groups, years, strict=True))
    return [
        (
            Message("Demand"),
            last.demand_mwh if case.demands else None,
            Message("{unit} in year {year:g}", unit="MWh", year=grown) if grown else mwh_a_year,
        ),
        (Message("Unserved energy"), unserved_mwh[-1] if case.demands else None, mwh_a_year),
        (
            Message("Unserved energy, worst year"),
            unserved_mwh[worst] if unserved_mwh[worst] > unserved_mwh[-1] + NOISE * last.demand_mwh else None,
            Message("{unit} in year {year}", unit="MWh", year=groups[worst].years[-1]),
        ),
        (Message("Energy sold"), last.sold_mwh or None, mwh_a_year),
        (
            Message("Renewable share of supply"),
            None if share is None else 100 * share,
            _in_the_last_year(case, "%", "%"),
        ),
        (curtailed_label(case), last.curtailed_mwh, mwh_a_year),
        *_fuels(case, plan),
        (Message("CO2"), last.co2_t if emits else None, _in_the_last_year(case, "t", Message("t a year"))),
        (Message("CO2 of all the years"), all_co2_t if emits and len(groups) > 1 else None, "t"),
    ]


def _fuels(case: Case, plan: Plan) -> Iterator[_Row]:
    """The last year may burn nothing, so a lifetime has its sum too."""
    counts = [len(group.years) for group in Horizon(case).groups]
    for fuel, amounts in fuel_by_group(case, plan).items():
        unit = fuel.unit or Message("units")
        yield Message("Fuel: {fuel}", fuel=fuel.name), amounts[-1], _in_the_last_year(case, unit, a_year(unit))
        if len(amounts) > 1:
            yield Message("Fuel of all the years: {fuel}", fuel=fuel.name), float(np.dot(counts, amounts)), unit


def _power_flow(case: Case, plan: Plan) -> list[_Row]:
    rows: list[_Row] = []
    if plan.ac_check:
        facts = ac_findings.as_json(case, plan, plan.ac_check)
        at_bus = Message("pu, at {bus}", bus=facts["min_voltage_bus"])
        rows.append((Message("Lowest voltage, by power flow"), facts["min_voltage_pu"], at_bus))
        mwh_a_year = _in_the_last_year(case, "MWh", a_year("MWh"))
        rows.append((Message("Line losses, by power flow"), facts["losses_mwh"], mwh_a_year))
    if case.settings.network == "ac" and case.settings.reactive_shortfall_cost is not None:
        timeline = FoldedTimeline(case)
        short_mvarh = timeline.yearly_means(np.abs(plan.dispatch.shortfall_mvar).sum(axis=0))
        unit: str = a_year("Mvarh")
        if len(timeline.groups) > 1 and short_mvarh.any():
            worst_year = timeline.groups[int(short_mvarh.argmax())].years[-1]
            unit = Message("{unit} in year {year}, the worst", unit="Mvarh", year=worst_year)
        rows.append((Message("Reactive shortfall"), float(short_mvarh.max()), unit))
    return rows


def curtailed_label(case: Case) -> Message:
    """Hydro with no profile could run at its full size all year, so what it leaves unused need not be spilt water."""
    has_firm_hydro = any(unit.technology == "hydro" and not unit.profile for unit in case.generators)
    return Message("Curtailed renewables and idle hydro") if has_firm_hydro else Message("Curtailed renewables")
