"""Draws ranges as bars, each with its sentence, alike on screen and in a PDF."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from solver.results.presentation.charts import RangeBar, Spans
from ui.common.theme import mix

SOLID = "#2f74c0"
# In lines of text.
KEY_LINES, ROW_LINES = 1.8, 3.4
_BAR_SHARE, _PALE = 0.42, 0.35
_WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap


class SpanPainter:
    """All sizes follow from the painter's font."""

    def __init__(self, painter: QPainter, ink: QColor, paper: QColor) -> None:
        self._painter, self._ink, self._paper = painter, ink, paper
        self._line = float(painter.fontMetrics().height())
        self._colours = QColor(SOLID), mix(QColor(SOLID), paper, _PALE), ink

    def paint(self, chart: Spans, box: QRectF) -> None:
        self._key(chart, box)
        top = box.top() + KEY_LINES * self._line
        height = min(ROW_LINES * self._line, (box.bottom() - top) / max(len(chart.rows), 1))
        for at, row in enumerate(chart.rows):
            self._row(row, QRectF(box.left(), top + at * height, box.width(), height))

    def _key(self, chart: Spans, box: QRectF) -> None:
        painter, line, x = self._painter, self._line, box.left()
        painter.setPen(self._ink)
        for name, colour, width in zip(chart.key, self._colours, (line, line, line / 6), strict=True):
            painter.fillRect(QRectF(x, box.top() + 0.15 * line, width, 0.7 * line), colour)
            x += width + line / 3
            painter.drawText(QRectF(x, box.top(), box.right() - x, line), Qt.AlignmentFlag.AlignLeft, name)
            x += painter.fontMetrics().horizontalAdvance(name) + line

    def _row(self, row: RangeBar, box: QRectF) -> None:
        painter, line, (solid, pale, ink) = self._painter, self._line, self._colours
        width, middle = _BAR_SHARE * box.width(), box.center().y()
        painter.fillRect(QRectF(box.left(), box.top(), box.width(), line / 20), mix(ink, self._paper, 0.15))
        painter.setPen(ink)
        name = painter.fontMetrics().elidedText(row.name, Qt.TextElideMode.ElideMiddle, int(width))
        painter.drawText(QRectF(box.left(), middle - 1.15 * line, width, line), Qt.AlignmentFlag.AlignLeft, name)
        painter.drawText(box.adjusted(width + line, 0, 0, 0), _WRAPPED, row.sentence)
        for share, colour in ((1, mix(ink, self._paper, 0.06)), (row.high, pale), (row.low, solid)):
            painter.fillRect(QRectF(box.left(), middle + 0.1 * line, share * width, 0.8 * line), colour)
        mark = box.left() + row.mark * (width - line / 6)
        painter.fillRect(QRectF(mark, middle - 0.1 * line, line / 6, 1.2 * line), ink)
