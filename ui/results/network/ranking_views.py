"""Congested lines and lost load by bus, each as a ranked table."""

from collections.abc import Sequence
from functools import partial
from typing import Generic

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout

from solver.case import Case, Horizon
from solver.messages import Energy, Message, joined, plural
from solver.results.analysis.congestion import CongestedLine, congested_lines
from solver.results.analysis.lost_load import LostLoad, cause_in_words, has_lines_in_service, has_lost_load, lost_load
from solver.results.plan import Plan
from solver.results.presentation import rankings
from solver.results.presentation.rankings import Ranked, Ranking
from solver.results.result import Result
from solver.studies.relief import can_lift_limits, relief
from ui.common import theme
from ui.common.language import localised, notation, number, tr
from ui.common.threads import SolvingTask, Task, TaskRunner
from ui.common.widgets import Page
from ui.document.document import Document
from ui.results.plan.worth_solves import refusal_of
from ui.results.ranked_table import RankedTable
from ui.results.time_choice import combo_box, refill


def ranking_texts(table: Ranking) -> tuple[list[str], list[list[str]]]:
    """Its headings and cells in the reader's language. A heading that starts with `>` is aligned right."""

    def text(cell: str | float | None) -> str:
        return "" if cell is None else localised(cell) if isinstance(cell, str) else number(cell)

    headings = [">" * table.is_amount(at) + localised(heading) for at, heading in enumerate(table.headings)]
    return headings, [list(map(text, row)) for row in table.rows]


class _RankingView(Page, Generic[Ranked]):
    """Its rows are of all the years, and are worked out off the window's thread when it is first seen."""

    nothing = ""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._solved: tuple[Case, Plan] | None = None
        self._asked: Plan | None = None
        self._rows: Sequence[Ranked] | None = None
        self.listed: Sequence[Ranked] = ()
        self.runner, self.table = TaskRunner(self), RankedTable(name)
        self.year, self._year_label = combo_box(tr("Year")), theme.label(tr("Year"))
        self.finding, self.notes = theme.label(wrap=True), theme.label(quiet=True, wrap=True)
        self._empty = theme.label(scale=1.2, quiet=True, wrap=True)
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        top = QHBoxLayout()
        for widget in (self._year_label, self.year, self.finding, self.table.export_button()):
            top.addWidget(widget, int(widget is self.finding))
        self.column = layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.table, 1)
        layout.addWidget(self._empty, 1)
        layout.addWidget(self.notes)
        self.year.currentIndexChanged.connect(self.invalidate)

    def applies(self, case: Case, plan: Plan) -> bool:
        raise NotImplementedError

    def rank(self, case: Case, plan: Plan) -> Sequence[Ranked]:
        raise NotImplementedError

    def tabulate(self, case: Case, plan: Plan, rows: Sequence[Ranked]) -> Ranking:
        raise NotImplementedError

    def total(self, case: Case, plan: Plan, rows: Sequence[Ranked]) -> str:
        """A sentence on the rows of one year."""
        raise NotImplementedError

    def show_plan(self, case: Case, plan: Plan) -> None:
        self._solved = (case, plan)
        self.invalidate()

    def edit_actions(self) -> list[QAction]:
        return self.table.actions()

    def refresh(self) -> None:
        if self._solved is None:
            return
        case, plan = self._solved
        if plan is not self._asked:
            self._rows = None
            if self.runner.task is None:
                self._asked = plan
                self.runner.start(Task(partial(self.rank, case, plan)), self._take)
        found, groups = self._rows or (), Horizon(case).groups
        years = [group.label for group in groups if any(row.group.index == group.index for row in found)]
        refill(self.year, [tr("The worst of each"), *years])
        for widget in (self.year, self._year_label):
            widget.setVisible(len(groups) > 1 and bool(found))
        rows = rankings.in_worst_years(found)
        if self.year.currentIndex() > 0:
            rows = [row for row in found if row.group.label == self.year.currentText()]
        table, is_of_one_year = self.tabulate(case, plan, rows), len({row.group.index for row in rows}) == 1
        self.listed = rows
        self.table.show_rows(*ranking_texts(table))
        self.table.setVisible(bool(rows))
        self._empty.setVisible(not rows)
        self._empty.setText(tr("Adding up the plan's totals…") if self._rows is None else localised(self.nothing))
        self.finding.setText(localised(self.total(case, plan, rows)) if is_of_one_year else "")
        self.notes.setText(localised(joined(table.notes if rows else ())))

    def _take(self, rows: Sequence[Ranked]) -> None:
        self._rows = rows
        self.invalidate()


class CongestionView(_RankingView[CongestedLine]):
    nothing = Message("No line reaches its limit.")

    def __init__(self, document: Document) -> None:
        super().__init__(tr("Congested lines"))
        self._document, self.lifting = document, TaskRunner(self)
        self._of: Result | None = None
        # By line and year, what lifting its limit saves.
        self._answers: dict[tuple[str, int], str] = {}
        self.lift, self.answer = QPushButton(), theme.label(wrap=True)
        self.answer.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.table.setSelectionMode(RankedTable.SelectionMode.SingleSelection)
        question = QHBoxLayout()
        question.addWidget(self.lift)
        question.addWidget(self.answer, 1)
        self.column.addLayout(question)
        for signal in (self.lift.clicked, self.table.activated):
            signal.connect(self._lift_or_stop)
        for changed in (self.table.itemSelectionChanged, self.lifting.changed):
            changed.connect(self._show_answer)

    def refresh(self) -> None:
        result = self._document.result
        if not (result and self._of and result.is_of_same_solve(self._of)):
            self._of, self._answers = result, {}
            self.lifting.finish()
        super().refresh()
        if self.table.currentRow() < 0:
            self.table.selectRow(0)
        self._show_answer()

    def _chosen(self) -> tuple[str, int] | None:
        if not 0 <= (at := self.table.currentRow()) < len(self.listed):
            return None
        return self.listed[at].name, self.listed[at].group.first_year

    def _show_answer(self) -> None:
        chosen, is_running = self._chosen(), self.lifting.task is not None
        for widget in (self.lift, self.answer):
            widget.setVisible(is_running or bool(chosen and self._of and can_lift_limits(self._of.case)))
        self.lift.setText(tr("Stop") if is_running else tr("Solve Without Its Limit"))
        hint = tr("This finds what ending the selected line's congestion would truly save.")
        self.answer.setText(localised(self._answers.get(chosen or ("", 0), hint)))

    def _lift_or_stop(self) -> None:
        if self.lifting.task:
            self.lifting.finish()
        elif (result := self._of) and (chosen := self._chosen()) and can_lift_limits(result.case):
            answers = self._answers

            def take(text: str) -> None:
                answers[chosen] = text
                self._show_answer()

            task = SolvingTask(lambda session: relief(result, *chosen, session))
            self.lifting.start(task, take, lambda failure: take(refusal_of(failure)))

    def applies(self, case: Case, plan: Plan) -> bool:
        return has_lines_in_service(case, plan)

    def rank(self, case: Case, plan: Plan) -> Sequence[CongestedLine]:
        return congested_lines(case, plan)

    def tabulate(self, case: Case, plan: Plan, rows: Sequence[CongestedLine]) -> Ranking:
        return rankings.congestion_table(case, plan, rows, notation())

    def total(self, case: Case, plan: Plan, rows: Sequence[CongestedLine]) -> str:
        return plural(
            "{count} line reaches its limit.",
            "{count} lines reach their limits.",
            count=len({row.name for row in rows}),
        )


class LostLoadView(_RankingView[LostLoad]):
    nothing = Message("All the demand is served.")

    def __init__(self) -> None:
        super().__init__(tr("Lost load by bus"))

    def applies(self, case: Case, plan: Plan) -> bool:
        return has_lost_load(case, plan)

    def rank(self, case: Case, plan: Plan) -> Sequence[LostLoad]:
        return lost_load(case, plan)

    def tabulate(self, case: Case, plan: Plan, rows: Sequence[LostLoad]) -> Ranking:
        return rankings.lost_load_table(case, plan, rows, notation())

    def total(self, case: Case, plan: Plan, rows: Sequence[LostLoad]) -> str:
        total = plural(
            "{energy} a year is unserved, at {count} bus.",
            "{energy} a year is unserved, at {count} buses.",
            count=len(rows),
            energy=Energy(sum(row.energy_mwh for row in rows)),
        )
        return joined([total, cause_in_words(rows) if has_lines_in_service(case, plan) else ""])
