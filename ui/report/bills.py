"""The report's monthly bills."""

from collections.abc import Sequence

from PySide6.QtGui import QColor

from solver.case import Case, Horizon
from solver.results.analysis import bills
from solver.results.plan import Plan
from ui.common import theme
from ui.common.language import localised, tr
from ui.report.pages import DENSE_PT, INK, QUIET, SMALL_PT, Pages
from ui.results.money import bill_charts


def write_bills(pages: Pages, case: Case, plan: Plan) -> None:
    """Of a lifetime plan, those of its first year, which a reader can set beside today's bills."""
    if not bills.has_bills(case):
        return
    horizon, currency = Horizon(case), case.settings.currency
    group = horizon.groups[0]
    pages.heading(tr("Monthly bills"))
    sentences = [tr("In {currency}, undiscounted.", currency=currency), *map(localised, bills.basis(case, plan))]
    if horizon.is_lifetime:
        sentences.insert(0, tr("These are the bills of {years}. The workbook has every year's.", years=group.in_words))
    pages.text(" ".join(sentences), SMALL_PT, colour=QUIET)
    cautions = bills.cautions(case, plan, group.first_year)
    pages.text(" ".join(map(localised, cautions)), colour=QColor(theme.CAUTION))
    for found in bills.monthly_bills(case, plan, group.first_year):
        pages.heading(found.market, is_minor=True)
        pages.chart(bill_charts.bill_chart(found, currency, INK.name()))
        if len(totals := bill_charts.total_lines(found)) > 1:
            _by_month(pages, totals)
        for title, lines in bill_charts.itemised(found).items():
            pages.heading(f"{found.market}: {title}", is_minor=True)
            _by_month(pages, lines)


def _by_month(pages: Pages, lines: Sequence[bill_charts.BillLine]) -> None:
    rows = list(zip((*bill_charts.month_names(), tr("Year")), *(line.texts for line in lines), strict=True))
    pages.table([tr("Month"), *(f">{line.label}" for line in lines)], rows, has_total=True, points=DENSE_PT)
