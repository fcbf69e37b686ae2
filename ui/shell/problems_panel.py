"""The list of the case's problems. A click, or Enter, goes to the cause."""

from PySide6.QtCore import QModelIndex, Signal
from PySide6.QtWidgets import QDockWidget, QHeaderView, QPushButton

from solver.case import TABLES, Bus, Case, Problem, Profiles, Settings
from solver.case.schema import columns
from solver.messages import plural
from ui.common import theme
from ui.common.language import known, localised, power_unit, tr
from ui.common.widgets import TextTable
from ui.document.document import Document
from ui.document.solving import NOTHING_DRAWN
from ui.shell.exemption import exemption_button

MOST_SHOWN = 100


def _where(problem: Problem, case: Case) -> str:
    """The table and the row or setting, as the window calls them, and the workbook's cell if there is one."""
    place = problem.place
    table = next((table for table, row_type in TABLES.items() if row_type.sheet == place.sheet), None)
    if place.sheet == Settings.sheet and place.column in columns(Settings):
        what = localised(Settings.column(place.column).label)
    elif table and place.row is not None and place.row < len(case.rows(table)):
        what = case.rows(table)[place.row].name or tr("row {step}", step=place.row + 1)
    elif place.sheet == Profiles.sheet and place.column and place.column in case.profiles.series:
        what = ", ".join([place.column, *([] if place.row is None else [tr("row {step}", step=place.row + 1)])])
    else:
        return problem.where if problem.cell else known(place.sheet)
    return f"{known(place.sheet)}: {what}" + f" ({problem.cell})" * bool(problem.cell)


class ProblemsPanel(QDockWidget):
    chosen = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__(tr("Problems"))
        self._document = document
        self._shown: tuple[Problem, ...] = ()
        self._shown_in = power_unit()
        self.remedies: dict[int, QPushButton] = {}
        self.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        self.table = TextTable()
        self.table.horizontalHeader().hide()
        self.table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().sectionResized.connect(self.table.resizeRowsToContents)
        self.setWidget(self.table)
        self.setFocusProxy(self.table)
        for signal in (self.table.clicked, self.table.activated):
            signal.connect(self._choose)
        document.problems_changed.connect(self._refresh)

    def _refresh(self) -> None:
        problems, is_blank = self._document.problems, self._document.is_blank
        if is_blank:  # That it has no bus is no fault of a page that was just opened.
            problems = tuple(problem for problem in problems if problem.place.sheet != Bus.sheet)
        errors = sum(problem.is_error for problem in problems)
        more = " " + tr("The first {count} are shown.", count=MOST_SHOWN) if len(problems) > MOST_SHOWN else ""
        warnings = len(problems) - errors
        counts = []
        if errors:
            counts.append(localised(plural("{count} error", "{count} errors", count=errors)))
        if warnings:
            counts.append(localised(plural("{count} warning", "{count} warnings", count=warnings)))
        self.setWindowTitle(f"{tr('Problems')}: {', '.join(counts) or tr('none')}{'.' * bool(more)}{more}")
        if problems and (problems[:MOST_SHOWN], power_unit()) == (self._shown, self._shown_in):
            return
        self._shown, self._shown_in = problems[:MOST_SHOWN], power_unit()
        rows = [
            (
                tr("Error") if problem.is_error else tr("Warning"),
                _where(problem, self._document.case),
                localised(problem.text, problem.place.sheet),
            )
            for problem in self._shown
        ]
        next_step = localised(NOTHING_DRAWN) if is_blank else tr("Nothing is wrong. Solve (F5) finds the best plan.")
        rows = rows or [("", "", next_step)]
        self.table.fill((tr("Kind"), tr("Where"), tr("What is wrong, and how to mend it")), rows, stretch=2)
        for row, problem in enumerate(self._shown):
            if item := self.table.item(row, 1):
                item.setToolTip(theme.tooltip(problem.where, problem.place.column or ""))
            if item := self.table.item(row, 0):
                item.setIcon(
                    theme.icon("close-circle", theme.BAD) if problem.is_error else theme.icon("alert", theme.CAUTION)
                )
        if not (problems or is_blank) and (item := self.table.item(0, 0)):
            item.setIcon(theme.icon("check-circle", theme.GOOD))
        self._offer_remedies()
        self.table.setColumnWidth(0, self.table.columnWidth(0) + 16)

    def _offer_remedies(self) -> None:
        """A problem that one edit mends has a button for it, in a last column."""
        buttons = {row: exemption_button(self._document, problem) for row, problem in enumerate(self._shown)}
        self.remedies = {row: button for row, button in buttons.items() if button}
        if self.remedies:
            self.table.setColumnCount(4)
            self.table.setColumnWidth(3, max(button.sizeHint().width() for button in self.remedies.values()) + 8)
        for row, button in self.remedies.items():
            self.table.setCellWidget(row, 3, button)

    def _choose(self, index: QModelIndex) -> None:
        if self._shown:
            self.chosen.emit(self._shown[index.row()].place)
