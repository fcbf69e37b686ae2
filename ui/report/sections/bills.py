"""The report's monthly bills."""

from collections.abc import Sequence

from solver.case import Case, Horizon, YearGroup
from solver.results.analysis import bills
from solver.results.plan import Plan
from ui.common.language import tr
from ui.report.client_wording import each_said, said
from ui.report.pages import DENSE_PT, INK, Pages
from ui.report.tables import write_table
from ui.results.money import bill_charts

# The energy, its cost and the total, which say no more than the totals do.
_LINES_OF_A_PLAIN_BILL = 3


def first_bills(case: Case, plan: Plan) -> tuple[YearGroup, list[bills.MonthlyBills]] | None:
    """Of a lifetime plan, those of the first stage that has any. A grid that is never connected has none."""
    horizon = Horizon(case)
    firsts = [horizon.groups_of(stage)[0] for stage in horizon.stages] if bills.has_bills(case) else []
    paid = ((group, list(filter(_is_paid, bills.monthly_bills(case, plan, group.first_year)))) for group in firsts)
    return next(((group, found) for group, found in paid if found), None)


def write_bills(pages: Pages, case: Case, plan: Plan) -> None:
    if (first := first_bills(case, plan)) is None:
        return
    (group, markets), horizon, currency = first, Horizon(case), case.settings.currency
    pages.heading(tr("Monthly bills"))
    when = [tr("These are the bills of {years}.", years=group.in_words)] * horizon.is_lifetime
    notes = said(*when, tr("In {currency}, undiscounted.", currency=currency), *bills.basis(case, plan))
    for found in markets:
        pages.heading(found.market, is_minor=True)
        pages.chart(bill_charts.bill_chart(found, currency, INK.name()))
        if found is markets[0]:
            pages.note(notes)
            pages.cautions(each_said(bills.cautions(case, plan, group.first_year)))
        if len(totals := bill_charts.total_lines(found)) > 1:
            _by_month(pages, totals)
        for title, lines in bill_charts.itemised(found).items():
            if len(lines) > _LINES_OF_A_PLAIN_BILL or len(totals) == 1:
                pages.heading(f"{found.market}: {title}", is_minor=True)
                _by_month(pages, lines)


def _is_paid(found: bills.MonthlyBills) -> bool:
    return any(any(bill.total) or any(bill.bought_mwh) for bill in (found.with_plan, found.without_plan) if bill)


def _by_month(pages: Pages, lines: Sequence[bill_charts.BillLine]) -> None:
    rows = list(zip((*bill_charts.month_names(), tr("Year")), *(line.texts for line in lines), strict=True))
    write_table(pages, [tr("Month"), *(f">{line.label}" for line in lines)], rows, has_total=True, points=DENSE_PT)
