"""A result in plain words, the same in the window, on the command line and in the workbook."""

import math
from dataclasses import dataclass

import numpy as np

from solver.case import Case, Timeline, quantities
from solver.results import ac_findings
from solver.results.finance import CashFlow
from solver.results.plan import InvestmentAccount, Plan, RunningAccount
from solver.results.result import Result
from solver.results.summary import Addition, yearly_figures

ACCOUNT_NAMES: dict[str, str] = {
    InvestmentAccount.GENERATION: "Investment in generation",
    InvestmentAccount.STORAGE: "Investment in storage",
    InvestmentAccount.LINES: "Investment in lines",
    InvestmentAccount.SUBSTATIONS: "Investment in substations",
    InvestmentAccount.CAPACITORS: "Investment in capacitors",
    InvestmentAccount.UPKEEP: "O&M of what is built",
    RunningAccount.GENERATION: "Fuel and variable costs",
    RunningAccount.NO_LOAD: "No-load costs",
    RunningAccount.STARTS: "Starts",
    RunningAccount.RESERVES: "Reserves",
    RunningAccount.CO2: "CO2",
    RunningAccount.STORAGE: "Use of storage",
    RunningAccount.PURCHASES: "Purchases",
    RunningAccount.SALES: "Sales",
    RunningAccount.UNSERVED: "Unserved energy",
    RunningAccount.REACTIVE: "Reactive shortfall",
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

CASH_FLOW_NOTE = (
    "For the whole case, what exists included. Assets are bought again as they wear out. No tax, debt or final value."
)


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
    if result.plan and result.plan.ac_check and ac_findings.violations(result.case, result.plan.ac_check):
        return "Plan found, but it fails the full power flow"
    return {
        "optimal": "Most profitable plan found" if (result.objective or 0) < 0 else "Least-cost plan found",
        "feasible": "Plan found, not proven to be the best",
        "infeasible": "No plan is possible",
        "unbounded": "Profit has no limit",
        "stopped": "No plan was found",
    }[result.status]


def proof(result: Result) -> str:
    """How far the plan is proven, or nothing if there is no plan."""
    if result.plan is None:
        return ""
    better = "more profitable" if result.plan.objective < 0 else "cheaper"
    if result.gap is None:
        claim = f"It is not known how much {better} another plan could be."
    elif result.gap == 0:
        claim = f"No plan is {better} (gap 0%)."
    elif result.status == "optimal":
        claim = f"No plan is {better} by more than {gap_percent(result.gap)} (the gap)."
    else:
        claim = f"Another plan could be up to {gap_percent(result.gap)} {better} (the gap)."
    if len(result.case.full_year):
        claim += " That holds for the representative periods; check it on the full year."
    if check := result.plan.ac_check:
        claim += " That bound is the last linear model's." * (result.gap is not None and check.is_settled is not None)
        return (
            f"{claim} An audit confirmed its balances and costs. {ac_findings.verdict(result.case, result.plan, check)}"
        )
    return f"{claim} An independent audit confirmed its balances, limits and costs."


def money_sense(plan: Plan) -> tuple[int, str]:
    """A case that earns is shown as profit: the sign that its costs take, and their name."""
    return (-1, "profit") if plan.objective < 0 else (1, "cost")


def risk_figures(case: Case, plan: Plan) -> list[Figure]:
    costs, (sign, word), unit = plan.costs, money_sense(plan), cost_unit(case)
    return [
        Figure(f"Expected {word}", sign * costs.expected, unit),
        Figure("Standard deviation", costs.standard_deviation, unit),
        Figure(
            f"CVaR of {word} (worst {100 * (1 - costs.cvar_alpha):.3g}%)", sign * costs.cvar(costs.cvar_alpha), unit
        ),
    ]


def shadow_figures(case: Case, plan: Plan) -> list[Figure]:
    """What each limit costs at the margin, in the unit in which users think of it."""
    currency, years = case.settings.currency, quantities.running_years(case.settings) or math.inf
    demand_mwh = yearly_figures(case, plan).demand_mwh or math.inf
    scales = {
        "co2_cap_t": ("the CO2 cap", 1 / years, f"{currency}/t"),
        "min_renewable_share": ("the renewable share", -1 / years / demand_mwh, f"{currency}/MWh"),
        "budget": ("the budget", 1.0, f"{cost_unit(case)} per {currency}"),
        "cvar_limit": ("the CVaR limit", 1.0, f"{currency} per {currency}"),
    }
    found = ((scales[setting], price) for setting, price in plan.shadow_prices.items())
    return [Figure(f"Shadow price of {name}", price * scale, unit) for (name, scale, unit), price in found]


def key_figures(case: Case, plan: Plan) -> list[Figure]:
    yearly, currency, (sign, word) = yearly_figures(case, plan), case.settings.currency, money_sense(plan)
    share, settings = yearly.renewable_share, case.settings
    total = "total cost" if sign > 0 else word
    figures = [
        (
            f"Expected {total}" if len(case.scenarios) > 1 else total.capitalize(),
            sign * plan.costs.expected,
            cost_unit(case),
        ),
        ("Overnight investment", plan.capex, currency),
        (
            "Cost of energy delivered" if yearly.sold_mwh else "Cost of energy served",
            yearly.cost_per_mwh,
            f"{currency}/MWh",
        ),
        ("Demand", yearly.demand_mwh if case.demands else None, "MWh a year"),
        ("Unserved energy", yearly.unserved_mwh if case.demands else None, "MWh a year"),
        ("Energy sold", yearly.sold_mwh or None, "MWh a year"),
        ("Renewable share of supply", None if share is None else 100 * share, "%"),
        ("Curtailed renewables", yearly.curtailed_mwh, "MWh a year"),
        # With no emission factor given, a zero would read as a clean system.
        ("CO2", yearly.co2_t if any(unit.co2_t_per_mwh for unit in case.generators) else None, "t a year"),
        (
            f"{word.capitalize()} weighed with risk",
            sign * plan.objective if settings.cvar_weight else None,
            cost_unit(case),
        ),
    ]
    if plan.ac_check:
        facts = ac_findings.as_json(case, plan, plan.ac_check)
        figures += [
            ("Lowest voltage", facts["min_voltage_pu"], f"pu, at {facts['min_voltage_bus']}"),
            ("Line losses", facts["losses_mwh"], "MWh a year"),
        ]
    if settings.network == "ac" and settings.reactive_shortfall_cost is not None:
        short_mvarh = Timeline(case).yearly_mean(np.abs(plan.dispatch.shortfall_mvar)).sum()
        figures.append(("Reactive shortfall", short_mvarh, "Mvarh a year"))
    risk = risk_figures(case, plan)[1:] if settings.cvar_weight or settings.cvar_limit is not None else []
    return [
        *(Figure(label, value, unit) for label, value, unit in figures if value is not None),
        *risk,
        *shadow_figures(case, plan),
    ]


def investment_measures(case: Case, flow: CashFlow) -> list[tuple[str, str]]:
    rates, years = [f"{100 * rate:.2f}%" for rate in flow.irrs], len(flow.net) - 1
    irr = {0: "None: no rate makes the NPV zero", 1: "".join(rates)}.get(len(rates))
    return [
        (
            f"NPV at {100 * flow.discount_rate:g}%, {years} year{'s' * (years != 1)}",
            f"{number(flow.npv)} {case.settings.currency}",
        ),
        ("IRR", irr or f"Several, so go by the NPV: {', '.join(rates)}"),
        ("Payback, undiscounted", "Never" if flow.payback_years is None else f"{flow.payback_years:.1f} years"),
    ]


def total_rows(case: Case, plan: Plan) -> list[tuple[str, float]]:
    """The accounts that are not 0, and then their sum."""
    (sign, word), several = money_sense(plan), len(case.scenarios) > 1
    rows = [(ACCOUNT_NAMES[account], sign * cost) for account, cost in plan.costs.accounts.items() if abs(cost) > 1e-9]
    name = "total" if sign > 0 else word
    return [*rows, (f"Expected {name}" if several else name.capitalize(), sign * plan.costs.expected)]
