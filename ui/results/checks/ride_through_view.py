"""How long the site lasts if the grid fails: the figures, the survival curve, and a map of the year."""

from collections.abc import Callable
from functools import partial

import numpy as np
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QTabWidget, QVBoxLayout, QWidget

from solver.case import Case, Timeline
from solver.messages import Message
from solver.results.control.ride_through import HORIZON_H, RideThrough, ride_through
from solver.results.plan import Plan
from solver.results.presentation import survival
from solver.results.result import Result
from ui.charts.figure import ChartStack
from ui.charts.heat_map import HeatMap, steps_a_day
from ui.charts.time_chart import Series, TimeChart
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.threads import Task
from ui.common.widgets import Paper, TextTable
from ui.document.document import Document
from ui.results.checks.check_page import CheckPage, percent_box, scrolling, selectable_text

_SIDE_PX = 360


class RideThroughView(CheckPage):
    field = "ride_through"

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Simulate the Outages"))
        self.found: RideThrough | None = None
        # The solve whose blackouts were looked into unasked, and what was found.
        self._looked_into: Result | None = None
        self._unasked: RideThrough | None = None
        self._timeline, self._mean_h = Timeline(Case()), np.zeros(0)
        self.critical_share = percent_box(tr("Critical load"), 1, 1.0)
        self.critical_share.setToolTip(tr("The share of every demand that must be served during an outage."))
        self.add_choices(self.critical_share)

        self.table, self.notes = TextTable(), selectable_text(quiet=True)
        self.table.setAccessibleName(tr("Ride-through"))
        self.figure, self.curve = ChartStack(), TimeChart()
        self.figure.charts.addWidget(self.curve, 0, 0)
        self.figure.follow(self.curve)
        self.figure.step_heading = tr("Outage")
        self.heat_map, self.reading, year_page = HeatMap(), theme.label(), Paper()
        below = QVBoxLayout(year_page)
        below.addWidget(self.heat_map, 1)
        below.addWidget(self.reading)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.figure, tr("Survival curve"))
        self.tabs.addTab(year_page, tr("By the outage's start"))

        self._findings, side = QWidget(), QWidget()
        side.setFixedWidth(_SIDE_PX)
        figures, beside = QVBoxLayout(side), QHBoxLayout(self._findings)
        for layout in (figures, beside):
            layout.setContentsMargins(0, 0, 0, 0)
        figures.addWidget(self.table, 3)
        figures.addWidget(scrolling(self.notes), 2)
        beside.addWidget(side)
        beside.addWidget(self.tabs, 1)
        self.column.addWidget(self._findings, 100)
        self.column.addStretch(1)
        self.heat_map.hovered.connect(self._read_start)

    def work(self, case: Case, plan: Plan, year: int | None) -> Callable[[], object]:
        return partial(ride_through, case, plan, critical_share=self.critical_share.value() / 100, year=year)

    def show_choices(self, result: Result) -> None:
        if found := result.ride_through:
            self.choose_year(found.year)
            self.critical_share.setValue(round(100 * found.critical_share))

    def show_findings(self, result: Result) -> None:
        is_looked_into = self._looked_into is not None and result.is_of_same_solve(self._looked_into)
        if not (result.ride_through or is_looked_into or self.runner.task):
            self._looked_into, self._unasked = result, None
            self.runner.start(Task(lambda: result.shown_ride_through), self._take_unasked)
            return
        self.found = found = result.ride_through or (self._unasked if is_looked_into else None)
        self._findings.setVisible(found is not None)
        if self.runner.task:
            self.answer.setText(tr("Simulating an outage from each step of the year…"))
        else:
            self.answer.setText(localised(survival.ride_through_verdict(found)) if found else _hint())
        if found:
            rows = [list(map(localised, row)) for row in survival.ride_through_rows(found)]
            self.table.fill([tr("Ride-through"), ">"], rows)
            self.notes.setText("\n\n".join(map(localised, found.notes)))
            self._draw_curve(found)
            self._draw_map(found)

    def _take_unasked(self, found: RideThrough | None) -> None:
        self._unasked = found
        self.invalidate()

    def _draw_curve(self, found: RideThrough) -> None:
        """The key reads whole hours."""
        chart = survival.survival_chart(found)
        edges_h = np.arange(min(found.longest_h // 1 + 1, HORIZON_H) + 1)
        percent = np.array([100 * found.surviving_share(hours) for hours in edges_h[1:]])
        self.curve.begin(edges_h, localised(chart.across), localised(chart.up))
        self.curve.add_curve(chart.curves[0].across, chart.curves[0].values, theme.accent())
        self.curve.set_range(0, 100)
        series = Series(tr("Survived"), theme.accent(), percent, "%")
        self.figure.show_series([series], lambda step: tr("An outage of {hours} h", hours=step + 1))

    def _draw_map(self, found: RideThrough) -> None:
        self._timeline = timeline = Timeline(found.case)
        self._mean_h = timeline.probabilities @ found.hours
        a_day = steps_a_day(timeline.hours)
        self.tabs.setTabVisible(1, a_day > 0)
        if a_day:
            is_expected = len(timeline.scenarios) > 1
            title = tr("Hours that the site lasts, expected") if is_expected else tr("Hours that the site lasts")
            self.heat_map.show_values(self._mean_h, a_day, title)
            self.reading.setText(tr("Point at a step to read it."))

    def _read_start(self, step: int) -> None:
        hours = survival.lasting(float(self._mean_h[step]))
        self.reading.setText(localised(Message("{step}: {hours}", step=self._timeline.name_step(step), hours=hours)))

    def edit_actions(self) -> list[QAction]:
        return self.figure.actions() if self.figure.isVisible() else []


def _hint() -> str:
    return tr(
        "See how many hours the site lasts on its own plant if the grid fails without warning, for an outage that "
        "starts in each step of the year."
    )
