"""Each market's monthly bill, with the plan and without it."""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox, QHeaderView

from solver.case import Case
from solver.messages import joined
from solver.profiles.year import MONTH_NAMES
from solver.results.analysis import billing, bills
from solver.results.plan import Plan
from ui.charts.bars import BarChart
from ui.charts.time_chart import Series
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.widgets import Banner, TextTable
from ui.document.document import Document
from ui.results.money import bill_charts
from ui.results.plan_view import PlanView
from ui.results.time_choice import Span, TimeChoice


class BillsView(PlanView):
    """It follows the year control. A bill is of all the scenarios and periods, so it needs no choice of those."""

    def __init__(self, time: TimeChoice, document: Document) -> None:
        super().__init__(time, tr("Market"))
        self._document = document
        self.chart = self.add_chart(BarChart())
        self.figure.step_heading = tr("Month")
        self.cautions, self.basis, self.table = Banner(), theme.label(quiet=True, wrap=True), TextTable()
        self.table.setAccessibleName(tr("Monthly bill"))
        self.itemise = QCheckBox(tr("Itemised"))
        self.itemise.toggled.connect(self.invalidate)
        self.tools.insertWidget(self.tools.count() - 1, self.itemise)
        self.column.insertWidget(1, self.cautions)
        self.column.addWidget(self.table)
        self.column.addWidget(self.basis)

    def applies(self, case: Case, plan: Plan) -> bool:
        return bills.has_bills(case)

    def choices(self, case: Case, plan: Plan) -> list[str]:
        return [market.name for market in case.markets if billing.is_billed(market)]

    def name_step(self, span: Span, step: int) -> str:
        return span.dated(localised(MONTH_NAMES[step]))

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        if (shown := self._document.shown_year) is None:
            return []
        # One year's plan has no base case, so the bills come from the whole.
        case, plan, year = shown.whole_case, shown.whole_plan, shown.group.first_year
        found, currency = bills.monthly_bills(case, plan, year)[chosen], case.settings.currency
        self.note.setText(span.dated(tr("In {currency}, undiscounted.", currency=currency)))
        if not any(any(bill.total) or any(bill.bought_mwh) for bill in (found.with_plan, found.without_plan) if bill):
            self.note.setText(span.dated(tr("There is no bill, since nothing is bought or sold here.")))
        self.cautions.say(joined(bills.cautions(case, plan, year)))
        self.basis.setText(localised(joined(bills.basis(case, plan))))
        self._fill_table(found)
        self.figure.setVisible(not self.itemise.isChecked())
        return self.chart.show_columns(bill_charts.bill_chart(found, currency, theme.ink().name()))

    def _fill_table(self, found: bills.MonthlyBills) -> None:
        headings = ["", *(f">{name}" for name in (*bill_charts.month_names(), tr("Year")))]
        rows = [[line.label, *line.texts] for line in bill_charts.total_lines(found)]
        titles = bill_charts.itemised(found) if self.itemise.isChecked() else {}
        title_rows = []
        for title, lines in titles.items():
            title_rows.append(len(rows))
            rows += [[title, *[""] * len(lines[0].texts)], *([line.label, *line.texts] for line in lines)]
        self.table.fill(headings, rows, stretch=None)
        for row in title_rows:
            if item := self.table.item(row, 0):
                item.setFont(theme.label(bold=True).font())
        header = self.table.horizontalHeader()
        self.table.resizeColumnsToContents()
        header.setMinimumSectionSize(max(header.sectionSize(column) for column in range(1, len(headings))))
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        if titles:
            self.table.setMinimumHeight(0)
            self.table.setMaximumHeight(self.screen().size().height())
        else:
            self.table.fit_height(len(rows))
        self.column.setStretchFactor(self.table, int(bool(titles)))
