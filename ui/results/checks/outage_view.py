"""What each single outage does to the plan, as a ranked table. A row can be seen on the diagram."""

import threading
from functools import partial

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QVBoxLayout, QWidget

from solver.case import Case
from solver.messages import Message, joined
from solver.results.outages.check import check_outages, default_rule
from solver.results.outages.findings import OutageCheck, SecurityRule
from solver.results.outages.snapshot import OutageSnapshot, snapshot
from solver.results.plan import Plan
from solver.results.presentation import outage_table
from solver.results.result import Result
from ui.common import theme
from ui.common.language import localised, power_unit, tr
from ui.common.threads import Task, TaskRunner
from ui.document.document import Document
from ui.results.checks.check_page import CheckPage, selectable_text
from ui.results.network.ranking_views import ranking_texts
from ui.results.ranked_table import RankedTable
from ui.results.time_choice import combo_box

_RULES: tuple[SecurityRule, ...] = ("preventive", "corrective")
_MOST_ROWS = 500
_ICON_AND_MARGINS_PX = 48
_SWITCH_ON = Message("To plan for outages, choose Plan > N-1 Security, and solve again.")
_STALE = Message("The case has changed, so the diagram no longer shows this plan. Press Solve (F5), and check again.")


class OutageTask(Task):
    progressed = Signal(int, int)

    def __init__(self, case: Case, plan: Plan, rule: SecurityRule) -> None:
        self._stop = stop = threading.Event()
        super().__init__(lambda: check_outages(case, plan, rule, stop=stop, on_progress=self.progressed.emit))

    def stop(self) -> None:
        self._stop.set()


class OutageView(CheckPage):
    """`wants_diagram` carries the `OutageSnapshot` of the row that was clicked."""

    field = "outage_check"
    wants_diagram = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Check the Outages"))
        self.rows: list[outage_table.OutageRow] = []
        self._tabulated: tuple[OutageCheck, bool, str] | None = None
        self.drawing = TaskRunner(self)
        self.rule = combo_box(tr("Rule"))
        self.rule.addItems([localised(outage_table.RULE_NAMES[rule]) for rule in _RULES])
        self.add_choices(self.rule)

        self.table, self.notes = RankedTable(tr("Outages")), selectable_text(quiet=True)
        self.table.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.every_effect = QCheckBox(tr("Every effect"))
        self.every_effect.setToolTip(tr("List each line that an outage overloads, and not only its worst effect."))
        self._findings, above = QWidget(), QHBoxLayout()
        above.addWidget(theme.label(tr("Click a row to see its flows on the diagram."), quiet=True, wrap=True), 1)
        above.addWidget(self.every_effect)
        above.addWidget(self.table.export_button())
        layout = QVBoxLayout(self._findings)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(above)
        layout.addWidget(self.table, 1)
        self.column.addWidget(self._findings, 100)
        self.column.addWidget(self.notes)
        self.column.addStretch(1)
        self.every_effect.toggled.connect(self.invalidate)
        for signal in (self.table.clicked, self.table.activated):
            signal.connect(self._draw)

    @staticmethod
    def applies(result: Result) -> bool:
        case = result.case
        return bool(case.lines) or default_rule(case) == "corrective" or result.outage_check is not None

    def task(self, case: Case, plan: Plan, year: int | None) -> Task:
        task = OutageTask(case, plan, _RULES[self.rule.currentIndex()])
        task.progressed.connect(self._show_progress)
        return task

    def _run(self) -> None:
        """While the check runs, its button stops it."""
        self.runner.stop() if self.runner.task else super()._run()

    def _show_progress(self, done: int, total: int) -> None:
        if self.runner.task:
            self.answer.setText(tr("Trying outage {number} of {total}…", number=done + 1, total=total))

    def show_choices(self, result: Result) -> None:
        self.show_choice(self.year, False)
        check = result.outage_check
        self.rule.setCurrentIndex(_RULES.index(check.rule if check else default_rule(result.case)))

    def show_findings(self, result: Result) -> None:
        case, plan, check, is_running = result.case, result.plan, result.outage_check, self.runner.task is not None
        self.run.setEnabled(True)
        self.run.setText(tr("Stop the Check") if is_running else tr("Check the Outages"))
        self._findings.setVisible(bool(check and check.findings) and not is_running)
        self.notes.setVisible(check is not None and not is_running)
        has_failed = check is not None and not (check.has_passed or is_running)
        self.warnings.say(outage_table.outage_verdict(check) if check and has_failed else "")
        if is_running or plan is None:
            self.answer.setText(tr("Trying each outage…"))
            return
        finding = _hint() if check is None else "" if has_failed else outage_table.outage_verdict(check)
        advice = _SWITCH_ON if has_failed and case.settings.security == "none" else ""
        self.answer.setText(localised(joined([outage_table.security_note(case, plan), finding, advice])))
        if check:
            self._tabulate(case, plan, check)

    def _tabulate(self, case: Case, plan: Plan, check: OutageCheck) -> None:
        choices = self.every_effect.isChecked(), power_unit()
        if self._tabulated and self._tabulated[0] is check and self._tabulated[1:] == choices:
            return
        self._tabulated = check, *choices
        rows = outage_table.ranked_rows(check, every_effect=self.every_effect.isChecked())
        self.rows = rows[:_MOST_ROWS]
        table = outage_table.outage_table(case, plan, check, self.rows)
        self.table.show_rows(*ranking_texts(table))
        for at, row in enumerate(self.rows):
            if item := self.table.item(at, 0):
                name, colour = ("close-circle", theme.BAD) if row.finding.is_failure else ("check-circle", theme.GOOD)
                item.setIcon(theme.icon(name, colour))
        self._make_room_for_icons()
        more = tr("These are the first {count} of {total}.", count=len(self.rows), total=len(rows))
        self.notes.setText(localised(joined([more if len(rows) > len(self.rows) else "", *table.notes])))

    def _make_room_for_icons(self) -> None:
        """The last column fills the table, so it gives what the first one needs."""
        table, last = self.table, self.table.columnCount() - 1
        names_px = (table.fontMetrics().horizontalAdvance(table.row_texts(row)[0]) for row in range(table.rowCount()))
        more_px = max(max(names_px, default=0) + _ICON_AND_MARGINS_PX - table.columnWidth(0), 0)
        table.setColumnWidth(0, table.columnWidth(0) + more_px)
        table.setColumnWidth(last, table.columnWidth(last) - more_px)

    def _draw(self, index: QModelIndex) -> None:
        result = self._document.current_result
        if result is None:
            self.refusal.say(_STALE)
        elif result.plan and result.outage_check and not self.drawing.task:
            work = partial(snapshot, result.case, result.plan, self.rows[index.row()].finding, result.outage_check.rule)
            self.drawing.start(Task(work), partial(self._pass_on, result))

    def _pass_on(self, drawn: Result, found: OutageSnapshot) -> None:
        if (result := self._document.current_result) and result.is_of_same_solve(drawn):
            self.wants_diagram.emit(found)

    def edit_actions(self) -> list[QAction]:
        return self.table.actions() if self.table.isVisible() else []


def _hint() -> str:
    return Message(
        "The check takes out each circuit in turn, in every step, scenario and year. The corrective rule also takes "
        "out each plant, store, market and DC link that is marked to fail."
    )
