"""Each generator's fuel, running hours, starts and CO2: a chart of one of them, over the table of all."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from solver.case import Case, Horizon
from solver.messages import Message, joined
from solver.results.analysis.generators import GeneratorYear
from solver.results.plan import Plan
from solver.results.presentation import generator_table
from solver.results.presentation.colours import POWER_COLOURS, SERIES_COLOURS
from solver.results.presentation.generator_table import GeneratorRow
from ui.charts.bars import BarChart
from ui.charts.columns import Columns, Layer
from ui.charts.time_chart import Series
from ui.common import theme
from ui.common.language import localised, tr
from ui.results.plan_view import PlanView
from ui.results.ranked_table import RankedTable
from ui.results.time_choice import Span, TimeChoice

_MOST_ROWS_IN_VIEW = 6
# Or else a lone generator's bar fills the chart.
_FEWEST_COLUMNS = 5

_Measure = Callable[[GeneratorYear], float]


def generator_texts(case: Case, rows: Sequence[GeneratorRow]) -> tuple[list[str], list[list[str]]]:
    """The table's headings and cells, in the reader's language."""
    headings = [">" * is_number + localised(title) for title, is_number in generator_table.generator_headings(case)]
    return headings, [list(map(localised, generator_table.generator_cells(row))) for row in rows]


def _columns(case: Case, rows: Sequence[GeneratorRow], title: str, unit: str, measure: _Measure) -> Columns:
    """A column for each year of a lifetime, and else for each generator."""
    horizon = Horizon(case)
    if not horizon.is_lifetime:
        layer = Layer(title, np.array([measure(row.year) for row in rows]), POWER_COLOURS["thermal"])
        return Columns(title=title, up=title, names=[row.year.name for row in rows], bars=[layer], unit=unit)
    by_name: dict[str, dict[int, float]] = {}
    for row in rows:
        by_name.setdefault(row.year.name, {}).update(
            dict.fromkeys(row.group.years if row.group else (), measure(row.year))
        )
    bars = [
        Layer(
            name, np.array([amounts.get(year, 0.0) for year in horizon.years]), SERIES_COLOURS[at % len(SERIES_COLOURS)]
        )
        for at, (name, amounts) in enumerate(by_name.items())
        if any(amounts.values())
    ]
    chart = Columns(title=title, across=tr("Year"), up=title, names=list(map(str, horizon.years)), bars=bars, unit=unit)
    # Plants run side by side, so their hours do not add up.
    return replace(chart, bars=(), curves=bars) if unit == "h" and len(bars) > 1 else chart


def generator_charts(case: Case, rows: Sequence[GeneratorRow]) -> list[Columns]:
    """Each fuel has its own, since litres and kilograms do not add up."""

    def burnt(name: str) -> _Measure:
        return lambda year: (year.fuel_use or 0.0) * (year.fuel == name)

    fuels = [(tr("Fuel: {fuel}", fuel=fuel.name), fuel.unit, burnt(fuel.name)) for fuel in case.fuels]
    others: list[tuple[str, str, _Measure]] = [
        (tr("Running hours"), "h", lambda year: year.running_hours),
        (tr("Starts"), "", lambda year: year.starts),
        (tr("CO2"), "t", lambda year: year.co2_t),
    ]
    charts = [_columns(case, rows, *each).in_display_units() for each in (*fuels, *others)] if rows else []
    # With nothing burnt at all, the table still says so under an empty chart.
    return [chart for chart in charts if any(layer.values.any() for layer in (*chart.bars, *chart.curves))] or charts[
        :1
    ]


class GeneratorsView(PlanView):
    follows_time = False
    nothing = Message("No generator that burns fuel is in service.")

    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, tr("Show"))
        self._charts: list[Columns] = []
        self.chart, self.table = self.add_chart(BarChart()), RankedTable(tr("Fuel"))
        self.caveats = theme.label(quiet=True, wrap=True)
        self.column.addWidget(self.table)
        self.column.addWidget(self.caveats)

    def applies(self, case: Case, plan: Plan) -> bool:
        return generator_table.has_generator_table(case)

    def choices(self, case: Case, plan: Plan) -> list[str]:
        rows = generator_table.generator_rows(case, plan, self.digest.totals)
        self._charts = generator_charts(case, rows)
        self.figure.step_heading = tr("Year") if case.settings.costing == "lifetime" else tr("Generator")
        self.table.show_rows(*generator_texts(case, rows))
        self.table.fit_height(_MOST_ROWS_IN_VIEW)
        self.caveats.setText(localised(joined(generator_table.generator_notes(case, rows))))
        for widget in (self.table, self.caveats):
            widget.setVisible(bool(rows))
        return [chart.title for chart in self._charts]

    def name_step(self, span: Span, step: int) -> str:
        return self._charts[self.choice.currentIndex()].names[step]

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        series = self.chart.show_columns(self._charts[chosen])
        self.chart.leave_room_for(max(len(self._charts[chosen].names), _FEWEST_COLUMNS))
        return series
