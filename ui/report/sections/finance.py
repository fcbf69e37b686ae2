"""What the plan costs, by account and by scenario, and its cash flow against the base case."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from solver.arrays import Floats
from solver.case import Case, Horizon, Timeline
from solver.messages import Share, as_message
from solver.results.analysis import finance, finance_notes
from solver.results.analysis.cash_flow import CashFlow
from solver.results.plan import Plan
from solver.results.presentation import wording
from solver.results.presentation.decision import base_name
from ui.common.language import localised, notation, number, shown_unit, tr
from ui.report.client_wording import each_said, said
from ui.report.pages import DENSE_PT, INK, Pages
from ui.report.tables import write_table
from ui.results.plan import year_charts

# From this on, a table by year is in millions, so that its columns fit side by side.
_MOST_MONEY_IN_A_COLUMN = 1e9


def write_finance(pages: Pages, case: Case, plan: Plan, found: finance.Finance | None) -> None:
    pages.heading(tr("Costs and finance"))
    _write_accounts(pages, case, plan)
    _write_scenarios(pages, case, plan)
    figures = (each.in_notation(notation()) for each in wording.key_figures(case, plan))
    rows = [(localised(each.label), number(each.value), localised(each.unit)) for each in figures]
    write_table(pages, [tr("Key figures"), ">", ""], rows)
    if found:
        _write_sales(pages, case, plan)
        cautions = each_said(finance_notes.cautions(case, plan, found))
        # A base case that is cheaper only by leaving demand unserved gives no return to speak of.
        if found.against_base and found.against_base.npv < 0 and finance_notes.unlike_service(case, plan, found.base):
            found = replace(found, of_base=None)
        _write_return(pages, case, plan, found, cautions)
        _write_cash_flow(pages, case, found)


def _write_accounts(pages: Pages, case: Case, plan: Plan) -> None:
    unit = localised(wording.cost_unit(case))
    paid, penalties = (
        [(localised(name), number(cost)) for name, cost in accounts]
        for accounts in (wording.money_rows(case, plan), wording.penalty_rows(plan))
    )
    write_table(pages, [tr("Account"), f">{unit}"], paid, has_total=True)
    write_table(pages, [tr("Penalties"), f">{unit}"], penalties, has_total=True, note=said(wording.PENALTY_NOTE))


def _write_scenarios(pages: Pages, case: Case, plan: Plan) -> None:
    if len(case.scenarios) < 2:
        return
    sign, costs = wording.money_sense(plan)[0], plan.costs
    each = zip(Timeline(case).scenario_names, costs.probabilities, costs.by_scenario, strict=True)
    rows = [(name, localised(as_message(Share(share))), number(sign * cost)) for name, share, cost in each]
    rows += [(localised(figure.label), "", number(figure.value)) for figure in wording.risk_figures(case, plan)]
    unit = localised(wording.objective_unit(case, plan))
    write_table(pages, [tr("Scenario"), ">" + tr("Probability"), f">{unit}"], rows)


def _write_sales(pages: Pages, case: Case, plan: Plan) -> None:
    (energy, factor), currency, horizon = shown_unit("MWh"), case.settings.currency, Horizon(case)
    sales = [sale for sale in finance.sales(case, plan) if sale.sold_mwh]
    units = [
        tr("{unit} in year {year}", unit=unit, year=horizon.years[-1])
        if horizon.is_lifetime
        else tr("{unit} a year", unit=unit)
        for unit in (energy, currency)
    ]
    rows = [(sale.market, number(sale.sold_mwh * factor), number(sale.revenue)) for sale in sales]
    write_table(pages, [tr("Sales"), *(f">{unit}" for unit in units)], rows)


def _write_return(pages: Pages, case: Case, plan: Plan, found: finance.Finance, cautions: list[str]) -> None:
    is_compared = found.shown is not found.own
    title = tr("Return against {base}", base=base_name(case, plan)) if is_compared else tr("Over the plan's life")
    pages.heading(title, is_minor=True)
    write_table(pages, ["", ">"], [tuple(map(localised, row)) for row in wording.finance_measures(case, plan, found)])
    pages.cautions(cautions)
    pages.note(said(*finance_notes.basis(plan, found)))


def _write_cash_flow(pages: Pages, case: Case, found: finance.Finance) -> None:
    currency, own = case.settings.currency, found.own
    of_the_plan, against_the_base = tr("The plan's own cash flow"), tr("Cash flow against the base case")
    if np.count_nonzero(found.shown.net) < 2:
        return  # One payment is no flow.
    chart = year_charts.cash_flow_by_year(found.shown, currency, INK.name())
    title = of_the_plan if found.shown is own else against_the_base
    pages.chart(replace(chart, title=title, across=tr("Start of year")))
    if case.settings.costing != "lifetime":
        return
    if found.of_base and found.shown is not own:
        gain = found.shown.net
        nets = {tr("Net with the plan"): own.net, tr("Net in the base case"): found.of_base.net, tr("Difference"): gain}
        discounted = gain * (1 + own.discount_rate) ** -np.arange(len(gain), dtype=float)
        sums = {tr("Sum so far"): np.cumsum(gain), tr("Discounted sum so far"): np.cumsum(discounted)}
        _yearly_table(pages, against_the_base, currency, own, nets, sums)
    _yearly_table(pages, of_the_plan, currency, own, _own_amounts(own), {})


def _yearly_table(
    pages: Pages, title: str, currency: str, flow: CashFlow, amounts: dict[str, Floats], sums: dict[str, Floats]
) -> None:
    """The last row has the present value of each of the `amounts`."""
    columns, present_values = {**amounts, **sums}, [flow.present_value(each) for each in amounts.values()]
    scale, decimals, unit = 1.0, 0, currency
    if np.abs([*columns.values()]).max() >= _MOST_MONEY_IN_A_COLUMN:
        scale, decimals, unit = 1e6, 1, tr("million {unit}", unit=currency)

    def texts(values: Iterable[float]) -> list[str]:
        return [number(round(value / scale, decimals) + 0.0, f",.{decimals}f") for value in values]

    rows = [[str(year), *texts(each[at] for each in columns.values())] for at, year in enumerate(flow.years)]
    rows.append([tr("Present value"), *texts(present_values), *[""] * len(sums)])
    pages.heading(f"{title} ({unit})", is_minor=True)
    note = tr("A year's running costs and O&M are paid at its end, and so stand in the next year's row.")
    headings = [tr("Start of year"), *(f">{name}" for name in columns)]
    write_table(pages, headings, rows, has_total=True, points=DENSE_PT, note=note)


def _own_amounts(flow: CashFlow) -> dict[str, Floats]:
    """With the sign that each has in the net amount. Those that are always 0 are left out."""
    parts = {
        tr("New purchases"): flow.renewals - flow.investment,
        tr("Renewals"): -flow.renewals,
        tr("Fixed O&M"): -flow.upkeep,
        tr("Running costs"): -flow.running,
        tr("Revenue"): flow.revenue,
        tr("Salvage"): flow.salvage_by_year,
    }
    return {**{name: amounts for name, amounts in parts.items() if amounts.any()}, tr("Net"): flow.net}
