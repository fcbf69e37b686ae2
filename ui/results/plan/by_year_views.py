"""Capacity and energy through the years of a lifetime plan, each as a chart over its table."""

import math
from collections.abc import Sequence

from solver.case import Case
from solver.results.plan import Plan
from ui.charts.bars import BarChart
from ui.charts.columns import Columns
from ui.charts.time_chart import Series
from ui.common import theme
from ui.common.language import number, tr
from ui.common.widgets import TextTable
from ui.results.plan import year_charts
from ui.results.plan_view import PlanView
from ui.results.time_choice import Span, TimeChoice

_MOST_ROWS_IN_VIEW = 7


def fill_by_year(table: TextTable, years: Sequence[str], rows: Sequence[Series]) -> None:
    """A column for each year, as in the chart above it."""
    texts = [
        [f"{row.name} ({row.unit})", *(number(value) if math.isfinite(value) else "" for value in row.values.tolist())]
        for row in rows
    ]
    table.fill(["", *(f">{year}" for year in years)], texts, stretch=None)
    table.freeze_first_column()
    table.fit_height(_MOST_ROWS_IN_VIEW)


class _ByYear(PlanView):
    follows_time = False

    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, tr("Show"))
        self._names: Sequence[str] = ()
        self.chart, self.table = self.add_chart(BarChart()), TextTable()
        self.figure.step_heading = tr("Year")
        self.column.addWidget(self.table)

    def charts(self, case: Case, plan: Plan) -> list[Columns]:
        raise NotImplementedError

    def applies(self, case: Case, plan: Plan) -> bool:
        return case.settings.costing == "lifetime"

    def choices(self, case: Case, plan: Plan) -> list[str]:
        return [chart.title for chart in self.charts(case, plan)]

    def name_step(self, span: Span, step: int) -> str:
        return self._names[step]

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        chart = self.charts(case, plan)[chosen]
        self._names, series = chart.names, self.chart.show_columns(chart)
        fill_by_year(self.table, chart.names, series)
        return series


class CapacityView(_ByYear):
    def charts(self, case: Case, plan: Plan) -> list[Columns]:
        self.note.setText(tr("Nameplate sizes in service, old and new, before degradation."))
        return year_charts.capacity_charts(case, self.digest.totals, theme.ink().name())


class EnergyView(_ByYear):
    def charts(self, case: Case, plan: Plan) -> list[Columns]:
        is_expected = len(case.scenarios) > 1
        self.note.setText(tr("Each year's expected total, over the scenarios.") if is_expected else "")
        return year_charts.energy_charts(case, self.digest.totals, theme.ink().name())
