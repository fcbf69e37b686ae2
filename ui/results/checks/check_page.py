"""What the pages that run a plan without foresight share: their choices, their button and their thread."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSpinBox, QVBoxLayout, QWidget

from solver.case import Case, Horizon
from solver.case.problems import EditError
from solver.messages import message_of
from solver.results.plan import Plan
from solver.results.result import Result
from ui.common import theme
from ui.common.language import tr
from ui.common.threads import Task, TaskRunner
from ui.common.widgets import Banner, Page, Paper, Scrolling
from ui.document.document import Document
from ui.results.time_choice import combo_box, refill


def percent_box(name: str, lowest: int, share: float) -> QSpinBox:
    box = QSpinBox(minimum=lowest, maximum=100, singleStep=5, suffix=" %", value=round(100 * share))
    box.setAccessibleName(name)
    return box


def selectable_text(*, quiet: bool = False) -> QLabel:
    text = theme.label(wrap=True, quiet=quiet)
    text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return text


def scrolling(text: QLabel) -> Scrolling:
    page, area = Paper(), Scrolling()
    layout = QVBoxLayout(page)
    layout.addWidget(text)
    layout.addStretch()
    area.setWidget(page)
    return area


class CheckPage(Page):
    """A subclass gives its `work`, whose value goes into the `field` of the document's result, and so is saved."""

    field = ""

    def __init__(self, document: Document, button_text: str) -> None:
        super().__init__()
        self._document = document
        self._listed: Result | None = None
        self.runner = TaskRunner(self)
        self.run, self.year = QPushButton(button_text), combo_box(tr("Year"))
        self.run.setMinimumSize(200, 32)
        self.answer, self.warnings, self.refusal = selectable_text(), Banner(), Banner(closable=True)
        self._labels: dict[QWidget, QLabel] = {}
        self._choices, top = QHBoxLayout(), QHBoxLayout()
        top.addLayout(self._choices)
        top.addWidget(self.run)
        top.addStretch()
        self.column = QVBoxLayout(self)
        self.column.addLayout(top)
        for widget in (self.refusal, self.answer, self.warnings):
            self.column.addWidget(widget)
        self.run.clicked.connect(self._run)
        for signal in (self.runner.changed, document.result_changed, theme.changes.changed):
            signal.connect(self.invalidate)

    def add_choices(self, *choices: QWidget) -> None:
        """The year comes after them."""
        for choice in (*choices, self.year):
            self._labels[choice] = theme.label(choice.accessibleName())
            self._choices.addWidget(self._labels[choice])
            self._choices.addWidget(choice)

    def show_choice(self, choice: QWidget, is_shown: bool) -> None:
        choice.setVisible(is_shown)
        self._labels[choice].setVisible(is_shown)

    def work(self, case: Case, plan: Plan, year: int | None) -> Callable[[], object]:
        """Read the choices now, and return what is to be run off the window's thread."""
        raise NotImplementedError

    def task(self, case: Case, plan: Plan, year: int | None) -> Task:
        """Work that may be long comes in a task of its own, which can be stopped."""
        return Task(self.work(case, plan, year))

    def show_choices(self, result: Result) -> None:
        """Set the choices to those of a result that is new to the page."""
        raise NotImplementedError

    def show_findings(self, result: Result) -> None:
        raise NotImplementedError

    def choose_year(self, year: int | None) -> None:
        self.year.setCurrentText(str(year))

    def refresh(self) -> None:
        result = self._document.result
        self.run.setEnabled(self.runner.task is None)
        if result is None or result.plan is None:
            return
        if not (self._listed and result.is_of_same_solve(self._listed)):
            self._listed, horizon = result, Horizon(result.case)
            years = list(map(str, horizon.years)) if horizon.is_lifetime else []
            refill(self.year, years, len(years) - 1)
            self.show_choice(self.year, len(years) > 1)
            self.refusal.say("")
            self.show_choices(result)
        self.show_findings(result)

    def _run(self) -> None:
        if (result := self._document.result) and result.plan and not self.runner.task:
            year = int(self.year.currentText()) if self.year.count() else None
            self.refusal.say("")
            task = self.task(result.case, result.plan, year)
            self.runner.start(task, partial(self._take, result), self._refuse)

    def _take(self, checked: Result, found: object) -> None:
        """Another solve may have ended meanwhile, and this check says nothing of that one."""
        if (result := self._document.result) and result.is_of_same_solve(checked):
            self._document.set_result(replace(result, **{self.field: found}))  # type: ignore[arg-type]

    def _refuse(self, failure: Exception) -> None:
        if not isinstance(failure, EditError):
            raise failure
        self.refusal.say(message_of(failure))
