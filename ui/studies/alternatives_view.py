"""A study of alternatives: its plans side by side and on the diagram, and its ranges."""

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QPlainTextEdit, QTableWidget, QTabWidget, QVBoxLayout, QWidget

from solver.results.presentation.charts import Spans
from solver.studies import findings
from solver.studies.definitions import definition_lines
from solver.studies.findings import alternatives
from solver.studies.points import Point, StudyRun
from ui.charts.spans import KEY_LINES, ROW_LINES, SpanPainter
from ui.common import theme
from ui.common.language import localised, notation, tr
from ui.common.widgets import Scrolling, TextTable, add_action
from ui.results.time_choice import combo_box
from ui.studies import wording
from ui.studies.difference_diagram import LESS, MORE, DifferenceDiagram, differs

_MARGIN_PX, _TINT = 8, 0.25
# The rows of status, cost, difference and share come before what is built, and the other figures after it.
_LEADING_ROWS = 4


class _Drawing(QWidget):
    def __init__(self, name: str) -> None:
        super().__init__(minimumHeight=160)
        self.setAccessibleName(name)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        add_action(self, tr("Copy &Picture"), "", lambda: QApplication.clipboard().setPixmap(self.grab()))

    def draw(self, painter: QPainter, box: QRectF) -> None:
        raise NotImplementedError

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.paper())
            self.draw(painter, QRectF(self.rect()).adjusted(_MARGIN_PX, _MARGIN_PX, -_MARGIN_PX, -_MARGIN_PX))


class _RangeBars(_Drawing):
    chart: Spans | None = None

    def show_chart(self, chart: Spans) -> None:
        self.chart = chart
        lines = KEY_LINES + ROW_LINES * len(chart.rows)
        self.setMinimumHeight(round(lines * self.fontMetrics().height()) + 2 * _MARGIN_PX)
        self.setAccessibleDescription("\n".join(f"{row.name}. {row.sentence}" for row in chart.rows))
        self.update()

    def draw(self, painter: QPainter, box: QRectF) -> None:
        if self.chart:
            SpanPainter(painter, theme.ink(), theme.paper()).paint(self.chart, box)


class _PlanAgainstFirst(_Drawing):
    points: tuple[Point, Point] | None = None

    def draw(self, painter: QPainter, box: QRectF) -> None:
        point, first = self.points or (None, None)
        if point and first and point.result and point.plan and first.plan:
            DifferenceDiagram(painter, theme.ink(), theme.paper()).paint(box, point.result.case, point.plan, first.plan)


class AlternativesView(QWidget):
    opened = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.run: StudyRun | None = None
        self.verdict, self.ending = theme.label(scale=1.1, bold=True, wrap=True), theme.label(wrap=True)
        self.plans, self.choice = TextTable(), combo_box(tr("Plan"))
        self.plans.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectItems)
        self.plans.setToolTip(tr("Double-click a column to open its plan"))
        self.diagram, self.bars = _PlanAgainstFirst(tr("Diagram")), _RangeBars(tr("Ranges"))
        self.ranges, self.ranges_note = TextTable(), theme.label(quiet=True, wrap=True)
        self.notes, self.tabs = QPlainTextEdit(readOnly=True), QTabWidget()
        self._lay_out()
        self.plans.currentCellChanged.connect(lambda _, column, *__: self.choice.setCurrentIndex(max(column - 1, 0)))
        self.plans.activated.connect(lambda _: self.opened.emit(self.chosen))
        self.choice.activated.connect(lambda index: self.plans.setCurrentCell(0, index + 1))
        self.choice.currentIndexChanged.connect(self._draw)
        theme.changes.changed.connect(self._show_again)

    def _lay_out(self) -> None:
        scrolling = Scrolling()
        scrolling.setWidget(self.bars)
        key = theme.label(tr("▲ is more than in plan 1, and ▼ is less."), quiet=True)
        for title, widgets in (
            (tr("Side by side"), (self.plans, key)),
            (tr("Diagram"), (self.choice, self.diagram)),
            (tr("Ranges"), (scrolling, self.ranges_note)),
            (tr("Table of ranges"), (self.ranges,)),
            (tr("Notes"), (self.notes,)),
        ):
            inside = QVBoxLayout(page := QWidget())
            inside.setContentsMargins(0, 2, 0, 0)
            for widget in widgets:
                inside.addWidget(widget, int(widget in (self.plans, self.diagram, scrolling)))
            self.tabs.addTab(page, title)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in (self.verdict, self.ending, self.tabs):
            layout.addWidget(part, int(part is self.tabs))

    @property
    def chosen(self) -> tuple[str, Point] | None:
        point = self.run.points[max(self.choice.currentIndex(), 0)] if self.run else None
        return (point.label, point) if point else None

    def forget(self) -> None:
        """So that the same run is shown afresh, as in other units."""
        self.run = None

    def _show_again(self) -> None:
        if run := self.run:
            self.forget()
            self.show_run(run)

    def show_run(self, run: StudyRun | None) -> None:
        self.setVisible(run is not None)
        is_new, self.run = run is not self.run, run
        if run and is_new:
            self._show_words(run)
            self._show_plans(run)
            self._show_ranges(run)

    def _show_words(self, run: StudyRun) -> None:
        verdict, own = alternatives.verdict(run), alternatives.sentences(run)
        self.verdict.setText(localised(verdict))
        self.verdict.setVisible(bool(verdict))
        self.ending.setText(" ".join(localised(each) for each in own if each != verdict))
        defined = definition_lines(run.case, run.study) if run.case else []
        notes = [*defined, *(each for each in findings.sentences(run) if each not in own)]
        self.notes.setPlainText("\n".join(map(localised, notes)))

    def _show_plans(self, run: StudyRun) -> None:
        chosen = self.choice.currentIndex() if self.choice.count() > 1 else 1
        headings, rows = wording.points_table(run)
        figures = [[heading.removeprefix(">"), *cells] for heading, *cells in zip(headings, *rows, strict=True)]
        built = wording.differences_table(run)[1]
        titles, leading, others = figures[0], figures[1 : 1 + _LEADING_ROWS], figures[1 + _LEADING_ROWS :]
        self.plans.showColumn(0)
        self.plans.fill(["", *(f">{each}" for each in titles[1:])], [*leading, *built, *others], stretch=None)
        self.plans.freeze_first_column()
        for row, (_, _, before, *sizes) in enumerate(findings.builds(run, notation())[1], _LEADING_ROWS):
            for column, size in enumerate(sizes, 2):
                is_known = isinstance(size, float) and isinstance(before, float)
                if (
                    is_known
                    and differs(float(size or 0), float(before or 0))
                    and (item := self.plans.item(row, column))
                ):
                    item.setBackground(theme.tint(MORE if float(size or 0) > float(before or 0) else LESS, _TINT))
        self.choice.clear()
        for name, share in zip(titles[1:], leading[-1][1:], strict=True):
            self.choice.addItem(f"{name} ({share})" if share else name)
        chosen = min(max(chosen, 0), len(run.points) - 1)
        self.plans.setCurrentCell(0, chosen + 1)
        self.choice.setCurrentIndex(chosen)
        self._draw()

    def _show_ranges(self, run: StudyRun) -> None:
        has_ranges = bool(alternatives.ranges_of(run))
        for at in (2, 3):
            self.tabs.setTabVisible(at, has_ranges)
        if has_ranges:
            self.bars.show_chart(wording.ranges_chart(run))
            self.ranges.fill(*wording.ranges_table(run))
            self.ranges_note.setText(localised(alternatives.ranges_note(run)))

    def _draw(self) -> None:
        index = self.choice.currentIndex()
        points = self.run.points if self.run else ()
        self.diagram.points = (points[index], points[0]) if 0 <= index < len(points) else None
        self.diagram.update()
