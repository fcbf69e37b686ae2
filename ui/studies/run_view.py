"""A study's results: its charts, its points, what each builds, and its conclusions."""

import textwrap
from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QPlainTextEdit, QSplitter, QTabWidget, QVBoxLayout, QWidget

from solver.messages import joined
from solver.results.presentation.charts import Chart
from solver.studies import findings
from solver.studies.definitions import definition_lines
from solver.studies.findings import ranking
from solver.studies.points import Point, StudyRun
from ui.charts.painting import ChartPainter
from ui.common import theme
from ui.common.language import localised, notation, tr
from ui.common.widgets import TextTable, add_action
from ui.results.time_choice import combo_box
from ui.studies import wording

# Of conclusions that are in view without scrolling.
_FEWEST_LINES, _MOST_LINES = 1, 5
_LINE_CHARACTERS = 130
_HEADING_CHARACTERS, _NAME_CHARACTERS, _NOTE_CHARACTERS = 10, 30, 14
_CELL_MARGINS_PX, _WIDEST_LIST_PX = 16, 560
_SIZES_WITH_CHART = [550, 450]


class ChartsWidget(QWidget):
    def __init__(self) -> None:
        super().__init__(minimumHeight=120)
        self.charts: Sequence[Chart] = ()
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        add_action(self, tr("Copy &Picture"), "", lambda: QApplication.clipboard().setPixmap(self.grab()))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.paper())
            for at, chart in enumerate(self.charts):
                width = self.width() / len(self.charts)
                ChartPainter(painter, theme.ink(), theme.paper()).paint(
                    chart, QRectF(at * width + 6, 4, width - 12, self.height() - 8)
                )


def _wrapped(text: str, characters: int) -> str:
    return "\n".join(textwrap.wrap(text, characters, break_long_words=False, break_on_hyphens=False))


def _in_lines(heading: str, characters: int) -> str:
    """A narrow heading, with its unit on a line of its own."""
    name, bracket, unit = heading.removeprefix(">").rpartition(" (")
    parts = [name, f"({unit}"] if bracket else [unit]
    return ">" * heading.startswith(">") + "\n".join(_wrapped(part, characters) for part in parts)


def _fill_narrowly(table: TextTable, headings: list[str], rows: list[list[str]], characters: int) -> None:
    """There are many figures, so each column is only as wide as its longest line."""
    headings = [_in_lines(heading, characters) for heading in headings]
    table.verticalHeader().hide()
    table.showColumn(0)
    table.fill(headings, rows, stretch=None)
    metrics = table.fontMetrics()
    for at, texts in enumerate(zip(headings, *rows, strict=True)):
        lines = [line for text in texts for line in text.removeprefix(">").split("\n")]
        table.setColumnWidth(at, max(map(metrics.horizontalAdvance, lines)) + _CELL_MARGINS_PX)
    for at, row in enumerate(rows):
        more_lines = max(text.count("\n") for text in row)
        table.setRowHeight(at, table.verticalHeader().defaultSectionSize() + more_lines * metrics.lineSpacing())


class RunView(QSplitter):
    """A comparison leads with its table, and has its chart and notes in tabs. Any other study leads with its chart."""

    opened = Signal(object)

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self.run: StudyRun | None = None
        self._shown: list[tuple[str, Point]] = []
        self._remarks: list[list[str]] = []
        self._picked: str | None = None
        self.measure, self.charts = combo_box(tr("Chart of")), ChartsWidget()
        self.points, self.builds, self.conclusions = TextTable(), TextTable(), QPlainTextEdit(readOnly=True)
        self.definitions, self.remarks = QPlainTextEdit(readOnly=True), theme.label(wrap=True)
        self.notes = QPlainTextEdit(readOnly=True)
        self.measure.setMaximumWidth(_WIDEST_LIST_PX)
        self.verdict = theme.label(scale=1.1, bold=True, wrap=True)
        self.points.setToolTip(tr("Double-click a row to open its plan"))
        self._lay_out()
        self.measure.activated.connect(self._pick)
        self.points.activated.connect(lambda index: self.opened.emit(self._shown[index.row()]))
        self.points.verticalHeader().sectionDoubleClicked.connect(lambda row: self.opened.emit(self._shown[row]))
        self.points.itemSelectionChanged.connect(self._show_remarks)

    def _lay_out(self) -> None:
        self._top, table = QWidget(), QWidget()
        self._above, below = QVBoxLayout(self._top), QVBoxLayout(table)
        for layout, widgets in ((self._above, (self.verdict, self.conclusions)), (below, (self.points, self.remarks))):
            layout.setContentsMargins(0, 0, 0, 0)
            for widget in widgets:
                layout.addWidget(widget)
        self._chart = QWidget()
        chart = QVBoxLayout(self._chart)
        chart.setContentsMargins(0, 2, 0, 0)
        chart.addWidget(self.measure, alignment=Qt.AlignmentFlag.AlignRight)
        chart.addWidget(self.charts, 1)
        self._above.addWidget(self._chart, 1)
        self.tabs = QTabWidget()
        self.tabs.addTab(table, tr("Points"))
        self.tabs.addTab(self.builds, tr("What is built"))
        self.tabs.addTab(self.definitions, tr("What changes"))
        self.tabs.addTab(self.notes, tr("Notes"))
        self.addWidget(self._top)
        self.addWidget(self.tabs)
        self.setSizes(_SIZES_WITH_CHART)

    @property
    def chosen(self) -> tuple[str, Point] | None:
        """The label and the point of the current row."""
        return self._shown[self.points.currentRow()] if self.run and self._shown else None

    @property
    def _is_ranked(self) -> bool:
        return self.run is not None and self.run.study.kind == "compare"

    def forget(self) -> None:
        """So that the same run is shown afresh, as in other units."""
        self.run = None

    def show_run(self, run: StudyRun | None) -> None:
        self.setVisible(run is not None)
        is_new, self.run = run is not self.run, run
        if run and is_new:
            self._place_the_chart()
            self._show_tables(run)
            self._show_words(run)
            chosen = self._picked or (ranking.shown_measures(run)[0].key if self._is_ranked else None)
            self.measure.clear()
            for key, measure in findings.measures(run, notation()).items():
                self.measure.addItem(localised(measure.heading), key)
            self.measure.setCurrentIndex(max(self.measure.findData(chosen), 0))
            self._draw()

    def _place_the_chart(self) -> None:
        at = self.tabs.indexOf(self._chart)
        if self._is_ranked and at < 0:
            self.tabs.insertTab(1, self._chart, tr("Chart"))
            self.setSizes([1, sum(self.sizes()) or 1000])
        elif at >= 0 and not self._is_ranked:
            self.tabs.removeTab(at)
            self._above.addWidget(self._chart, 1)
            self._chart.show()
            self.setSizes(_SIZES_WITH_CHART)
        self.setStretchFactor(0, int(not self._is_ranked))
        self.setStretchFactor(1, 1)
        self.tabs.setTabText(0, tr("Ranking") if self._is_ranked else tr("Points"))

    def _show_tables(self, run: StudyRun) -> None:
        row = self.points.currentRow()
        ranked = ranking.rows(run) if self._is_ranked else []
        self._shown, self._remarks = findings.shown_points(run), [each.remarks for each in ranked]
        headings, rows = wording.points_table(run)
        for texts in rows if ranked else ():
            texts[:2] = _wrapped(texts[0], _NAME_CHARACTERS), _wrapped(texts[1], _NOTE_CHARACTERS)
        # Below a chart there is less height for the headings.
        characters = _HEADING_CHARACTERS if ranked else _NAME_CHARACTERS
        _fill_narrowly(self.points, headings, rows, characters)
        _fill_narrowly(self.builds, *wording.builds_table(run), characters)
        if ranked:
            self.points.freeze_first_column()
        for at, each in enumerate(ranked):
            if (each.unserved_share or not each.point.plan) and (note := self.points.item(at, 1)):
                note.setForeground(theme.legible(theme.BAD))
        self.points.setCurrentCell(max(min(row, len(self._shown) - 1), 0), int(bool(ranked)))
        self._show_remarks()

    def _show_remarks(self) -> None:
        row = self.points.currentRow()
        self.remarks.setText(localised(joined(self._remarks[row])) if 0 <= row < len(self._remarks) else "")
        self.remarks.setVisible(self._is_ranked)

    def _show_words(self, run: StudyRun) -> None:
        sentences = list(map(localised, findings.sentences(run)))
        self.verdict.setText(sentences.pop(0) if self._is_ranked and sentences else "")
        self.verdict.setVisible(self._is_ranked)
        self.notes.setPlainText("\n\n".join(sentences))
        self.tabs.setTabVisible(self.tabs.indexOf(self.notes), self._is_ranked)
        self.conclusions.setPlainText("\n".join(sentences))
        wrapped = sum(1 + len(sentence) // _LINE_CHARACTERS for sentence in sentences)
        lines = min(max(wrapped, _FEWEST_LINES), _MOST_LINES)
        self.conclusions.setFixedHeight((lines + 1) * self.fontMetrics().lineSpacing())
        self.conclusions.setVisible(bool(sentences) and not self._is_ranked)
        changes = definition_lines(run.case, run.study) if run.case else []
        self.definitions.setPlainText("\n".join(map(localised, changes)))
        self.tabs.setTabVisible(self.tabs.indexOf(self.definitions), bool(changes))

    def _pick(self) -> None:
        self._picked = self.measure.currentData()
        self._draw()

    def _draw(self) -> None:
        run = self.run
        self.charts.charts = (
            wording.charts(run, self.measure.currentData()) if run and any(each.plan for each in run.points) else ()
        )
        self.charts.update()
