"""A study's results: its charts, its points, what each builds, and its conclusions."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QPlainTextEdit, QSplitter, QTabWidget, QVBoxLayout, QWidget

from solver.results.presentation.charts import Chart
from solver.studies import findings
from solver.studies.points import StudyRun
from ui.charts.painting import ChartPainter
from ui.common import theme
from ui.common.language import localised, notation, tr
from ui.common.widgets import TextTable, add_action
from ui.results.time_choice import combo_box
from ui.studies import wording

# Of conclusions that are in view without scrolling.
_FEWEST_LINES, _MOST_LINES = 3, 5
_LINE_CHARACTERS = 150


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


class RunView(QSplitter):
    opened = Signal(int)

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.run: StudyRun | None = None
        self.measure, self.charts = combo_box(tr("Chart of")), ChartsWidget()
        self.points, self.builds, self.conclusions = TextTable(), TextTable(), QPlainTextEdit(readOnly=True)
        self.points.setToolTip(tr("Double-click a point to open its full result"))
        self.tabs = QTabWidget()
        self.tabs.addTab(self.points, tr("Points"))
        self.tabs.addTab(self.builds, tr("What is built"))
        self.tabs.setCornerWidget(self.measure)
        layout = QVBoxLayout(top := QWidget())
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.conclusions)
        layout.addWidget(self.charts, 1)
        self.addWidget(top)
        self.addWidget(self.tabs)
        self.setSizes([550, 450])
        self.measure.activated.connect(self._draw)
        self.points.activated.connect(lambda index: self.opened.emit(index.row()))

    def show_run(self, run: StudyRun | None) -> None:
        self.setVisible(run is not None)
        is_new, self.run = run is not self.run, run
        if run and is_new:
            chosen, row = self.measure.currentData(), self.points.currentRow()
            self.measure.clear()
            for key, measure in findings.measures(run, notation()).items():
                self.measure.addItem(localised(measure.heading), key)
            self.measure.setCurrentIndex(max(self.measure.findData(chosen), 0))
            self.points.fill(*wording.points_table(run), stretch=None)
            self.points.selectRow(max(min(row, len(run.points) - 1), 0))
            self.builds.fill(*wording.builds_table(run), stretch=None)
            sentences = findings.sentences(run)
            self.conclusions.setPlainText("\n".join(map(localised, sentences)))
            wrapped = sum(1 + len(sentence) // _LINE_CHARACTERS for sentence in sentences)
            lines = min(max(wrapped, _FEWEST_LINES), _MOST_LINES)
            self.conclusions.setFixedHeight((lines + 1) * self.fontMetrics().lineSpacing())
            self.conclusions.setVisible(bool(self.conclusions.toPlainText()))
            self._draw()

    def _draw(self) -> None:
        run = self.run
        self.charts.charts = (
            wording.charts(run, self.measure.currentData()) if run and any(each.plan for each in run.points) else ()
        )
        self.charts.update()
