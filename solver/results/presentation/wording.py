"""A result in plain words, the same in the window, on the command line and in the workbook."""

from typing import Literal

from solver.case import Case, Horizon
from solver.messages import Message, Money, Power, Price, Quantity, Share, Unit, as_message, gap_share, joined, plural
from solver.messages import gap_percent as gap_percent
from solver.messages import number as number
from solver.results.analysis import ac_findings
from solver.results.analysis.finance import CashFlow, Finance, is_its_own_base
from solver.results.analysis.summary import Addition, planned_year
from solver.results.analysis.summary import cost_unit as cost_unit
from solver.results.control import verdict
from solver.results.plan import PENALTIES, InvestmentAccount, Plan, RunningAccount
from solver.results.presentation import outage_table
from solver.results.presentation.figures import Figure as Figure
from solver.results.presentation.figures import has_penalties as has_penalties
from solver.results.presentation.figures import key_figures as key_figures
from solver.results.presentation.figures import money_sense as money_sense
from solver.results.presentation.figures import objective_unit as objective_unit
from solver.results.presentation.figures import risk_figures as risk_figures
from solver.results.presentation.figures import shadow_figures as shadow_figures
from solver.results.presentation.figures import without_noise as without_noise
from solver.results.result import Result

ACCOUNT_NAMES: dict[str, str] = {
    InvestmentAccount.GENERATION: Message("Investment in generation"),
    InvestmentAccount.STORAGE: Message("Investment in storage"),
    InvestmentAccount.LINES: Message("Investment in lines"),
    InvestmentAccount.SUBSTATIONS: Message("Investment in substations"),
    InvestmentAccount.CAPACITORS: Message("Investment in capacitors"),
    InvestmentAccount.FIXED_OM: Message("Fixed O&M"),
    InvestmentAccount.RENEWALS: Message("Renewals"),
    InvestmentAccount.SALVAGE: Message("Salvage"),
    RunningAccount.GENERATION: Message("Fuel and variable costs"),
    RunningAccount.FUEL: Message("Fuel"),
    RunningAccount.NO_LOAD: Message("No-load costs"),
    RunningAccount.STARTS: Message("Starts"),
    RunningAccount.RESERVES: Message("Reserves"),
    RunningAccount.CO2: Message("CO2"),
    RunningAccount.STORAGE: Message("Use of storage"),
    RunningAccount.PURCHASES: Message("Purchases"),
    RunningAccount.DEMAND_CHARGES: Message("Demand charges"),
    RunningAccount.FIXED_CHARGES: Message("Fixed charges"),
    RunningAccount.SALES: Message("Sales"),
    RunningAccount.UNSERVED: Message("Penalty for unserved energy"),
    RunningAccount.REACTIVE: Message("Penalty for reactive shortfall"),
}

POWER_NAMES = {
    "hydro": Message("Hydro"),
    "wind": Message("Wind"),
    "solar": Message("Solar"),
    "thermal": Message("Thermal"),
    "discharge": Message("Storage discharge"),
    "purchases": Message("Purchases"),
    "imports": Message("Net imports"),
    "unserved": Message("Unserved"),
    "charge": Message("Storage charge"),
    "sales": Message("Sales"),
    "exports": Message("Net exports"),
    "losses": Message("Line losses"),
}

ACTION_NAMES: dict[str, str] = {
    "build": Message("Buy"),
    "renew": Message("Renew"),
    "wear_out": Message("End of life"),
    "retire": Message("Retire"),
}

PENALTY_NOTE = Message("A penalty steers the plan, but nobody pays it. The least cost that is proven includes it.")
LONG_RUN_NOTE = Message(
    "What one more {unit} costs, with free sizes planned afresh. Modules and options are held.", unit=Unit("MWh")
)
SHORT_RUN_NOTE = Message(
    "The running cost of one more {unit}, with what is built held fixed. It leaves out investment.", unit=Unit("MWh")
)
FALLBACK_NOTE = Message(
    "A part of the solve failed, which may have cost time or left something out. The solve's log says which."
)


def new_size(item: Addition) -> str:
    size = Quantity(item.size, item.unit)
    return joined([size, Power(item.power_mw) if item.power_mw else ""], ", ")


def failure(result: Result) -> str | None:
    """The headline of a plan that fails a check, or that is known to be out of date."""
    if result.outdated:
        return Message("Out of date: solve the case again")
    if result.plan and (failed := ac_findings.failure(result.case, result.plan)):
        return failed
    if result.plan and result.year_check and not result.year_check.has_passed:
        return Message("Plan found, but it fails the check on the full year")
    return None


def standing(result: Result) -> Literal["good", "caution", "bad"]:
    """Only a plan that is proven, has passed each check that was run, and shows nothing to warn of, is good."""
    if result.plan is None or failure(result):
        return "bad"
    if result.controller and not result.controller.has_passed:
        return "caution"
    if result.outage_check and (result.outage_check.failed_outages or result.outage_check.failed_power_flows):
        return "caution"
    return "good" if result.status == "optimal" and not result.plan_warnings else "caution"


def year_note(case: Case) -> str:
    """The year that the figures are of, or nothing if demand does not change."""
    if case.settings.costing == "lifetime":
        return _lifetime_note(case)
    if (year := planned_year(case)) is None:
        return ""
    return Message("All figures are at the demand of year {year:g}.", year=year)


def _lifetime_note(case: Case) -> str:
    horizon = Horizon(case)
    sentences = [
        Message(
            "Costs are of the years {first} to {last}, discounted at {rate:g} to their start.",
            first=horizon.first_year,
            last=horizon.years[-1],
            rate=Share(case.settings.discount_rate),
        )
    ]
    longest = max(len(group.years) for group in horizon.groups)
    if longest > 1 and any(demand.growth and demand.peak_mw for demand in case.demands):
        sentences.append(
            Message(
                "Up to {count} years at a time are run at the demand of their highest, so energy and running costs are "
                "on the high side. Set year_step to 1 to run each year at its own.",
                count=longest,
            )
        )
    return joined(sentences)


def headline(result: Result) -> str:
    if failed := failure(result):
        return failed
    of_the_solve = {
        "optimal": Message("Most profitable plan found")
        if (result.objective or 0) < 0
        else Message("Least-cost plan found"),
        "feasible": Message("Plan found, not proven to be the best"),
        "infeasible": Message("No plan is possible"),
        "unbounded": Message("Profit has no limit"),
        "stopped": Message("No plan was found"),
    }[result.status]
    if result.case.settings.security != "none" and result.outage_check and result.outage_check.failed_power_flows:
        return Message("{headline}, but an outage fails the full power flow", headline=of_the_solve)
    return verdict.qualified(of_the_solve, result.controller)


def proof(result: Result) -> str:
    """How far the plan is proven, or nothing if there is no plan."""
    if result.outdated:
        return joined(result.outdated)
    if result.plan is None:
        return ""
    sentences = [_claim(result, result.plan)]
    if result.year_check:
        sentences += [Message("That holds for the representative periods."), *result.year_check.sentences]
    elif len(result.case.full_year):
        sentences.append(Message("That holds for the representative periods; check it on the full year."))
    if check := result.plan.ac_check:
        if result.gap is not None and check.is_settled is not None:
            sentences.append(Message("That bound is the last linear model's."))
        sentences.append(Message("An audit confirmed its balances and costs."))
        sentences.append(ac_findings.verdict(result.case, result.plan, check))
    else:
        sentences.append(Message("An independent audit confirmed its balances, limits and costs."))
    if result.controller:
        sentences += [verdict.verdict(result.controller), *result.controller.cautions]
    return joined(sentences)


def _claim(result: Result, plan: Plan) -> str:
    earns = plan.objective < 0
    if result.gap is None:
        if earns:
            return Message("It is not known how much more profitable another plan could be.")
        return Message("It is not known how much cheaper another plan could be.")
    if result.gap == 0:
        return Message("No plan is more profitable (gap 0%).") if earns else Message("No plan is cheaper (gap 0%).")
    gap = Share(gap_share(result.gap))
    if result.status == "optimal":
        if earns:
            return Message("No plan is more profitable by more than {gap} (the gap).", gap=gap)
        return Message("No plan is cheaper by more than {gap} (the gap).", gap=gap)
    if earns:
        return Message("Another plan could be up to {gap} more profitable (the gap).", gap=gap)
    return Message("Another plan could be up to {gap} cheaper (the gap).", gap=gap)


def details(result: Result) -> list[str]:
    """What follows the proof: why it is not proven, what its power flow found, its security, and its year."""
    sentences = list(result.explanation)
    if set(result.fallbacks) - set(result.explanation):
        sentences.append(FALLBACK_NOTE)
    if plan := result.plan:
        if plan.ac_check:
            sentences += ac_findings.faults(result.case, plan.ac_check)
        sentences += outage_table.on_security(result.case, plan, result.outage_check)
        sentences.append(year_note(result.case))
    return [sentence for sentence in dict.fromkeys(sentences) if sentence]


def investment_measures(case: Case, flow: CashFlow) -> list[tuple[str, str]]:
    rates = joined([Message("{rate:.2f}", rate=Share(rate)) for rate in flow.irrs], ", ")
    if not flow.irrs:
        irr = Message("None: no rate makes the NPV zero")
    elif len(flow.irrs) == 1:
        irr = rates
    else:
        irr = Message("Several, so go by the NPV: {rates}", rates=rates)
    npv = plural(
        "NPV at {rate:g}, {count} year",
        "NPV at {rate:g}, {count} years",
        count=len(flow.net) - 1,
        rate=Share(flow.discount_rate),
    )
    payback = Message("Never") if flow.payback_years is None else Message("{years:.1f} years", years=flow.payback_years)
    return [
        (npv, as_message(Money(flow.npv, case.settings.currency))),
        (Message("IRR"), irr),
        (Message("Payback, undiscounted"), payback),
    ]


def finance_measures(case: Case, plan: Plan, found: Finance) -> list[tuple[str, str]]:
    currency, years = case.settings.currency, len(found.own.net) - 1
    rows = []
    has_own_base = is_its_own_base(case, plan)
    if (difference := found.against_base) and not has_own_base:
        rows += investment_measures(case, difference)
    label = plural(
        "Net present cost at {rate:g}, {count} year",
        "Net present cost at {rate:g}, {count} years",
        count=years,
        rate=Share(found.own.discount_rate),
    )
    rows.append((label, as_message(Money(found.npc, currency))))
    if found.base_npc is not None and not has_own_base:
        rows.append((Message("Net present cost of the base case"), as_message(Money(found.base_npc, currency))))
    if found.lcoe_per_mwh is not None:
        rows.append((Message("LCOE"), as_message(Price(found.lcoe_per_mwh, currency))))
    return rows


def account_name(plan: Plan, account: str) -> str:
    """Where fuel has an account of its own, that of output no longer claims it."""
    if account == RunningAccount.GENERATION and RunningAccount.FUEL in plan.costs.running:
        return Message("Other variable costs")
    return ACCOUNT_NAMES[account]


def money_rows(case: Case, plan: Plan) -> list[tuple[str, float]]:
    """The accounts of money that are not 0, and then their sum."""
    sign = money_sense(plan)[0]
    rows = [
        (account_name(plan, account), sign * cost)
        for account, cost in plan.costs.accounts.items()
        if account not in PENALTIES and without_noise(plan, cost)
    ]
    if len(case.scenarios) > 1:
        total = Message("Expected total") if sign > 0 else Message("Expected profit")
    else:
        total = Message("Total") if sign > 0 else Message("Profit")
    return [*rows, (total, sign * plan.costs.money)]


def penalty_rows(plan: Plan) -> list[tuple[str, float]]:
    """The penalties that are not 0, and then the total with them. Nothing for a plan that has none."""
    if not has_penalties(plan):
        return []
    sign, accounts = money_sense(plan)[0], plan.costs.accounts
    rows = [
        (ACCOUNT_NAMES[each], sign * accounts[each]) for each in PENALTIES if without_noise(plan, accounts.get(each, 0))
    ]
    return [*rows, (Message("With penalties"), sign * plan.costs.expected)]


def total_rows(case: Case, plan: Plan) -> list[tuple[str, float]]:
    return [*money_rows(case, plan), *penalty_rows(plan)]
