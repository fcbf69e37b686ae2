"""A result in plain words, the same in the window, on the command line and in the workbook."""

import math
from dataclasses import dataclass

from solver.case import Case
from solver.results.plan import InvestmentAccount, Plan, RunningAccount
from solver.results.result import Result
from solver.results.summary import Addition, yearly_figures

ACCOUNT_NAMES: dict[str, str] = {
    InvestmentAccount.GENERATION: "Investment in generation",
    InvestmentAccount.STORAGE: "Investment in storage",
    InvestmentAccount.LINES: "Investment in lines",
    InvestmentAccount.UPKEEP: "O&M of what is built",
    RunningAccount.GENERATION: "Fuel and variable costs",
    RunningAccount.CO2: "CO2",
    RunningAccount.STORAGE: "Use of storage",
    RunningAccount.PURCHASES: "Purchases",
    RunningAccount.SALES: "Sales",
    RunningAccount.UNSERVED: "Unserved energy",
}

POWER_NAMES = {
    "hydro": "Hydro",
    "wind": "Wind",
    "solar": "Solar",
    "thermal": "Thermal",
    "discharge": "Storage discharge",
    "purchases": "Purchases",
    "imports": "Net imports",
    "unserved": "Unserved",
    "charge": "Storage charge",
    "sales": "Sales",
    "exports": "Net exports",
    "losses": "Line losses",
}


@dataclass(frozen=True)
class Figure:
    label: str
    value: float
    unit: str


def number(value: float) -> str:
    """A number to read: four significant digits or all its whole ones, with thousands separated."""
    if abs(value) < 1e-9:
        return "0"
    text = f"{value:,.{max(0, 3 - math.floor(math.log10(abs(value))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def gap_percent(gap: float) -> str:
    """A gap to two significant digits, rounded up so that it never claims too much."""
    percent = max(100 * gap, 1e-4)
    step = 10.0 ** (math.floor(math.log10(percent)) - 1)
    return f"{number(math.ceil(percent / step - 1e-9) * step)}%" if gap else "0%"


def new_size(item: Addition) -> str:
    power = f", {number(item.power_mw)} MW" if item.power_mw else ""
    return f"{number(item.size)} {item.unit}{power}"


def cost_unit(case: Case) -> str:
    settings = case.settings
    if settings.costing == "annualised":
        return f"{settings.currency} a year"
    return f"{settings.currency} over {settings.horizon_years:g} year{'s' * (settings.horizon_years != 1)}"


def headline(result: Result) -> str:
    return {
        "optimal": "Least-cost plan found",
        "feasible": "Plan found, not proven to be the best",
        "infeasible": "No plan is possible",
        "unbounded": "Profit has no limit",
        "stopped": "No plan was found",
    }[result.status]


def proof(result: Result) -> str:
    """How far the plan is proven, or nothing if there is no plan."""
    if result.plan is None:
        return ""
    if result.gap is None:
        claim = "It is not known how much cheaper another plan could be."
    elif result.gap == 0:
        claim = "No plan is cheaper (gap 0%)."
    elif result.status == "optimal":
        claim = f"No plan is cheaper by more than {gap_percent(result.gap)} (the gap)."
    else:
        claim = f"Another plan could be up to {gap_percent(result.gap)} cheaper (the gap)."
    return f"{claim} An independent audit confirmed its balances, limits and costs."


def key_figures(case: Case, plan: Plan) -> list[Figure]:
    yearly, currency = yearly_figures(case, plan), case.settings.currency
    share = yearly.renewable_share
    figures = [
        ("Expected total cost" if len(case.scenarios) > 1 else "Total cost", plan.objective, cost_unit(case)),
        ("Overnight investment", plan.capex, currency),
        ("Cost of energy served", yearly.cost_per_mwh, f"{currency}/MWh"),
        ("Demand", yearly.demand_mwh, "MWh a year"),
        ("Unserved energy", yearly.unserved_mwh, "MWh a year"),
        ("Renewable share of supply", None if share is None else 100 * share, "%"),
        ("Curtailed renewables", yearly.curtailed_mwh, "MWh a year"),
        # With no emission factor given, a zero would read as a clean system.
        ("CO2", yearly.co2_t if any(unit.co2_t_per_mwh for unit in case.generators) else None, "t a year"),
    ]
    return [Figure(label, value, unit) for label, value, unit in figures if value is not None]
