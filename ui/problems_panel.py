"""The list of the case's problems, each with its cell and remedy."""

from collections.abc import Sequence

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QDockWidget

from solver.case import Problem
from ui import theme
from ui.widgets import TextTable

MOST_SHOWN = 500


class ProblemsPanel(QDockWidget):
    def __init__(self) -> None:
        super().__init__("Problems")
        self.hide()
        self.setFeatures(QDockWidget.DockWidgetFeature.DockWidgetClosable)
        self.table = TextTable()
        self.setWidget(self.table)

    def show_problems(self, problems: Sequence[Problem]) -> None:
        errors = sum(problem.is_error for problem in problems)
        counts = [
            f"{count} {word}{'s' * (count != 1)}"
            for count, word in ((errors, "error"), (len(problems) - errors, "warning"))
            if count
        ]
        more = f" (the first {MOST_SHOWN} are shown)" if len(problems) > MOST_SHOWN else ""
        self.setWindowTitle(f"Problems: {', '.join(counts) or 'none'}{more}")
        shown = problems[:MOST_SHOWN]
        rows = [
            (problem.severity.capitalize(), problem.where, f"{problem.message} {problem.remedy}") for problem in shown
        ]
        self.table.fill(("Kind", "Where", "What is wrong, and how to mend it"), rows, stretch=2)
        for row, problem in enumerate(shown):
            if item := self.table.item(row, 0):
                item.setIcon(
                    theme.icon("close-circle", theme.BAD) if problem.is_error else theme.icon("alert", theme.CAUTION)
                )
        self.table.resizeColumnToContents(0)
        self.setVisible(bool(problems))
        self.table.resizeRowsToContents()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.table.resizeRowsToContents()
