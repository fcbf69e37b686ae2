"""What the report adds for a lifetime plan: when to buy what, each year's totals and money, and the stages."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from solver.arrays import Floats
from solver.case import Case, Horizon
from solver.messages import Money, Share
from solver.results.analysis import finance, summary
from solver.results.analysis.by_year import YearTotals, by_year
from solver.results.analysis.cash_flow import CashFlow
from solver.results.analysis.schedule import schedule
from solver.results.plan import Plan
from solver.results.presentation import wording
from solver.results.presentation.figures import without_noise
from ui.common.language import localised, number, tr
from ui.report.pages import DENSE_PT, INK, QUIET, SMALL_PT, Pages
from ui.report.purchases import write_by_stage
from ui.results.plan import year_charts
from ui.results.plan.schedule_view import event_row, schedule_headings

# From these on, a table by year is in larger units, so that its columns fit side by side.
_MOST_IN_A_COLUMN_MWH, _MOST_MONEY_IN_A_COLUMN = 1e6, 1e9


def decision(case: Case, plan: Plan) -> str:
    currency, year = case.settings.currency, Horizon(case).first_year
    at_the_start = summary.first_investment(case, plan)
    later = without_noise(plan, plan.capex - at_the_start)
    amounts = {"first": Money(at_the_start, currency), "later": Money(later, currency), "year": year}
    if not plan.builds_anything:
        invest = tr("Build nothing.")
    elif all(vintage.year > year for vintage in plan.vintages):
        invest = tr("Build nothing in year {year}, and invest {later} in later stages.", **amounts)
    elif later:
        invest = tr("Invest {first} at the start, in year {year}, and {later} in later stages.", **amounts)
    else:
        invest = tr("Invest {first} at the start, in year {year}.", **amounts)
    sentences = [invest]
    if renewals := sum(event.cost for event in schedule(case, plan) if event.action == "renew"):
        sentences.append(tr("Renewals add {cost}.", cost=Money(renewals, currency)))
    total = Money(abs(plan.costs.money), currency)
    if plan.costs.money < 0:
        sentences.append(tr("With all running and discounting, the expected present profit is {total}.", total=total))
    else:
        sentences.append(tr("With all running and discounting, the expected net present cost is {total}.", total=total))
    return " ".join(sentences)


def write_purchases(pages: Pages, case: Case, plan: Plan) -> None:
    write_by_stage(pages, [event for event in schedule(case, plan) if event.action == "build"], case.settings.currency)


def write_schedule(pages: Pages, case: Case, plan: Plan) -> None:
    if events := schedule(case, plan):
        pages.heading(tr("When to buy what"))
        pages.table(schedule_headings(case.settings.currency), list(map(event_row, events)), keys=3)
        note = tr("Each cost is at the prices of its date, and is not discounted.")
        pages.text(note, SMALL_PT, colour=QUIET)


def write_years(pages: Pages, case: Case, plan: Plan) -> None:
    totals, horizon = by_year(case, plan), Horizon(case)
    # The years of a group are alike, so a table has one row for them.
    by_group = {group.label: totals[group.start_t] for group in horizon.groups}
    pages.heading(tr("Capacity and energy by year"))
    pages.chart(year_charts.capacity_by_year(totals, INK.name()))
    _capacity_table(pages, by_group)
    pages.chart(year_charts.energy_by_year(totals, INK.name()))
    _energy_table(pages, by_group)


def _capacity_table(pages: Pages, years: dict[str, YearTotals]) -> None:
    keys = [key for key in wording.POWER_NAMES if any(each.capacity_mw.get(key) for each in years.values())]
    headings = [tr("Peak demand"), *(localised(wording.POWER_NAMES[key]) for key in keys)]
    rows = [
        [label, number(each.peak_demand_mw), *(number(each.capacity_mw[key]) for key in keys)]
        for label, each in years.items()
    ]
    pages.heading(tr("Nameplate capacity in service, old and new (MW)"), is_minor=True)
    pages.table([tr("Year"), *(f">{heading}" for heading in headings)], rows, points=DENSE_PT)


def _energy_table(pages: Pages, years: dict[str, YearTotals]) -> None:
    keys = [key for key in wording.POWER_NAMES if any(each.energy_mwh.get(key) for each in years.values())]
    rows_mwh = [[each.figures.demand_mwh, *(each.energy_mwh[key] for key in keys)] for each in years.values()]
    scale, unit = (1000, "GWh") if np.max(rows_mwh) >= _MOST_IN_A_COLUMN_MWH else (1, "MWh")
    headings = [tr("Demand"), *(localised(wording.POWER_NAMES[key]) for key in keys)]
    rows = [[label, *(number(mwh / scale) for mwh in row)] for label, row in zip(years, rows_mwh, strict=True)]
    pages.heading(tr("Expected energy in one year ({unit})", unit=unit), is_minor=True)
    pages.table([tr("Year"), *(f">{heading}" for heading in headings)], rows, points=DENSE_PT)


def write_cash_flow(pages: Pages, case: Case, plan: Plan, found: finance.Finance) -> None:
    currency, own, last_year = case.settings.currency, found.own, Horizon(case).years[-1]
    sales = [(sale.market, number(sale.sold_mwh), number(sale.revenue)) for sale in finance.sales(case, plan)]
    units = [tr("{unit} in year {year}", unit=unit, year=last_year) for unit in ("MWh", currency)]
    pages.table([tr("Market"), *(f">{unit}" for unit in units)], sales)

    of_the_plan, against_the_base = tr("The plan's own cash flow"), tr("Cash flow against the base case")
    chart = year_charts.cash_flow_by_year(found.shown, currency, INK.name())
    title = of_the_plan if found.shown is own else against_the_base
    pages.chart(replace(chart, title=title, across=tr("Start of year")))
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
    pages.table([tr("Start of year"), *(f">{name}" for name in columns)], rows, has_total=True, points=DENSE_PT)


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


def write_assumptions(pages: Pages, case: Case) -> None:
    horizon, settings = Horizon(case), case.settings
    salvage = {
        "linear": tr("When a purchase leaves, or the horizon ends, the unused share of its life is credited."),
        "annuity": tr("When a purchase leaves, or the horizon ends, the annuities of its unused life are credited."),
        "none": tr("Nothing is credited for the unused life of a purchase."),
    }
    sentences = [
        tr("Purchases are paid at the start of their stage, and a year's running and O&M at that year's end."),
        tr("All are discounted at the real rate of {rate:g}.", rate=Share(settings.discount_rate)),
        tr("What wears out is bought again, at the prices of that date, unless its renew is no."),
        salvage[settings.salvage],
        tr("Every stage's purchases are chosen now, and are the same in all scenarios."),
    ]
    pages.heading(tr("The lifetime"), is_minor=True)
    pages.text(" ".join(sentences))
    if any(len(group.years) > 1 for group in horizon.groups):
        groups = ", ".join(group.label for group in horizon.groups)
        pages.text(tr("Each of these groups of years is run once, at its highest demand: {groups}.", groups=groups))
