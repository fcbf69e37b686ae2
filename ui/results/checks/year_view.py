"""Runs the plan of a reduced case over its full year, and a staged plan in each of its years."""

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout

from solver.case import CaseError, Timeline
from solver.case.problems import EditError
from solver.messages import Message, joined, message_of
from solver.profiles.reduction.days import chosen_days
from solver.results.presentation.colours import POWER_COLOURS
from solver.results.result import Result
from solver.results.years import in_year
from solver.run.process import Session
from solver.studies.reduction import add_worst_days
from solver.studies.replay import Replay, check_on_full_year, planned_years, with_year_check
from solver.studies.why import UnfinishedError
from ui.charts.figure import ChartStack
from ui.charts.time_chart import Series, TimeChart
from ui.common import theme
from ui.common.language import localised, number, shown_unit, tr
from ui.common.threads import SolvingTask, TaskRunner
from ui.common.widgets import Page, TextTable
from ui.document.document import Document

_HINT: str = Message(
    "This plan is of representative periods. Run it over every step of the year to see what it really costs."
)


class YearView(Page):
    wants_solve = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._said = document, _HINT
        self._result: Result | None = None
        self.check: Replay | None = None
        self._listed: Replay | None = None
        self._progress = ""
        self.runner, self.answer = TaskRunner(self), theme.label(wrap=True)
        self.answer.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.run, self.add = QPushButton(), QPushButton(tr("Add the Worst Days and Solve Again"))
        self.figure, self.chart = ChartStack(), TimeChart()
        self.figure.charts.addWidget(self.chart, 0, 0)
        self.figure.follow(self.chart)
        self.years = TextTable()
        self.years.setAccessibleName(tr("Years"))
        self.years.setSelectionMode(TextTable.SelectionMode.SingleSelection)
        self.years.setSizeAdjustPolicy(TextTable.SizeAdjustPolicy.AdjustToContents)
        self.years.itemSelectionChanged.connect(self.invalidate)
        buttons, layout = QHBoxLayout(), QVBoxLayout(self)
        for button in (self.run, self.add):
            button.setMinimumSize(200, 32)
            buttons.addWidget(button)
        buttons.addStretch()
        layout.addLayout(buttons)
        layout.addWidget(self.answer)
        findings = QHBoxLayout()
        findings.addWidget(self.years)
        findings.addWidget(self.figure, 1)
        layout.addLayout(findings, 100)
        layout.addStretch(1)
        document.units_changed.connect(self._forget_list)
        self.run.clicked.connect(self._run)
        self.add.clicked.connect(self._add_days)
        for signal in (self.runner.changed, document.changed, theme.changes.changed):
            signal.connect(self.invalidate)

    def show_result(self, result: Result) -> None:
        self.runner.finish()
        self._result, self.check = result, None
        self._said = joined(result.year_check.sentences, "\n") if result.year_check else _HINT
        self.invalidate()

    def refresh(self) -> None:
        current = self._document.current_result
        is_current = bool(self._result and current and current.is_of_same_solve(self._result))
        self.run.setText(tr("Stop") if self.runner.task else tr("Check on the Full Year"))
        self.add.setEnabled(bool(self.check and is_current and chosen_days(self._document.case)))
        running = localised(self._progress) or tr("Running the plan over the full year…")
        self.answer.setText(running if self.runner.task else localised(self._said))
        self.figure.setVisible(self.check is not None)
        self.years.setVisible(bool(self.check and self.check.years))
        if self.check:
            self._list_years(self.check)
            self._draw(self.check)

    def _forget_list(self) -> None:
        self._listed = None

    def _list_years(self, check: Replay) -> None:
        if check is self._listed or not (check.worst_year and self._result and self._result.plan):
            return
        self._listed, case = check, self._result.case
        planned, currency = planned_years(case, self._result.plan), case.settings.currency
        money = tr("{currency} a year", currency=currency)
        unit, factor = shown_unit("MWh")
        energy = tr("{unit} a year", unit=unit)
        columns = {
            (tr("Unserved"), energy): [factor * run.unserved_mwh for run in check.years],
            (tr("As planned"), energy): [factor * run.unserved_mwh for run in planned],
            (tr("Running cost"), money): [run.running_cost for run in check.years],
            (tr("As planned"), money): [run.running_cost for run in planned],
        }
        headings = [tr("Years"), *(f">{name}\n({unit})" for name, unit in columns)]
        figures = zip(check.years, *columns.values(), strict=True)
        rows = [[run.group.label, *map(number, values)] for run, *values in figures]
        self.years.blockSignals(True)
        self.years.fill(headings, rows, stretch=None)
        self.years.selectRow(check.worst_year.group.index)
        self.years.blockSignals(False)

    def _draw(self, check: Replay) -> None:
        if check.result.plan is None:
            return
        group = check.years[max(self.years.currentRow(), 0)].group if check.years else None
        case, plan = in_year(check.result.case, check.result.plan, group.first_year if group else None)
        up = tr("Unserved in {years}", years=group.label) if group else tr("Unserved power")
        timeline, colour = Timeline(case), POWER_COLOURS["unserved"]
        unserved = Series(tr("Unserved, at worst"), colour, plan.dispatch.unserved_mw.sum(axis=0).max(axis=0))
        self.chart.begin(np.append(0.0, np.cumsum(timeline.hours)), tr("Time (h)"), up, "MW")
        self.chart.add_steps(unserved)
        self.chart.set_range(0, unserved.values.max())
        self.figure.show_series([unserved], lambda step: localised(timeline.name_step(step)))

    def _run(self) -> None:
        if self.runner.task:
            self.runner.finish()
        elif result := self._result:

            def work(solver: Session) -> Replay:
                return check_on_full_year(result, solver, on_progress=task.progressed.emit)

            task, self._progress = SolvingTask(work), ""
            task.progressed.connect(self._show_progress)
            self.runner.start(task, self._take, self._refuse)

    def _show_progress(self, text: str) -> None:
        self._progress = text
        self.invalidate()

    def _take(self, check: Replay) -> None:
        self.check, self._said = check, joined(check.sentences, "\n")
        if (result := self._document.result) and self._result and result.is_of_same_solve(self._result):
            self._document.set_result(with_year_check(result, check))
        self.invalidate()

    def _refuse(self, failure: Exception) -> None:
        if not isinstance(failure, UnfinishedError | EditError | CaseError):
            raise failure
        self._said = message_of(failure)
        self.invalidate()

    def _add_days(self) -> None:
        if (check := self.check) and self._document.edit(
            Message("Add the worst days"), lambda case: add_worst_days(case, check)
        ):
            self.wants_solve.emit()
