"""Flows headings, text, tables and drawings down A4 pages. All text is drawn as it is, never as markup.

Everything is placed first and painted at the end, when the number of pages, and the page of each section, are known.
"""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QBuffer, QLineF, QMarginsF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPageSize, QPainter, QPdfWriter, QPen

from solver import __version__
from solver.results.presentation.charts import Bars, Chart
from ui.charts.painting import ChartPainter
from ui.common.language import tr

INK, QUIET, ACCENT, RULE, SHADE = map(QColor, ("#1c2127", "#5b636d", "#0b5cad", "#c9ced4", "#f1f3f5"))
AMBER, RED = QColor("#d98a00"), QColor("#b3261e")
PAPER = QColor("white")
DPI = 300
MM = DPI / 25.4
BODY_PT, SMALL_PT, DENSE_PT = 9.0, 7.8, 7.0
_HEADING_PT, _MINOR_HEADING_PT = 13.0, 9.5
_GAP = 1.6 * MM
# A section does not begin with less than this left of a page.
_LEAST_OF_A_SECTION = 35 * MM

Drawing = Callable[[QRectF], None]


class Pages:
    """`sections` has the title and the page of each section so far."""

    def __init__(self, title: str, client: str = "", byline: str = "") -> None:
        self._buffer, self._header, self._byline = QBuffer(), (title, client), byline
        self._buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        self._writer = writer = QPdfWriter(self._buffer)
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageMargins(QMarginsF(0, 0, 0, 0))
        writer.setResolution(DPI)
        writer.setTitle(title)
        writer.setCreator(f"Gridwright {__version__}")
        self.painter = QPainter(writer)
        self.body = QRectF(20 * MM, 20 * MM, 170 * MM, 259 * MM)
        self.sections: list[tuple[str, int]] = []
        self._placed: list[list[Callable[[], None]]] = [[]]
        self._y = self.body.top()
        self._waiting: list[tuple[str, float]] = []

    @property
    def page_number(self) -> int:
        return len(self._placed)

    @property
    def room(self) -> float:
        """What is left of this page, below any headings that wait."""
        return self.body.bottom() - self._y - sum(self._heading_height(*each) for each in self._waiting)

    def finish(self) -> bytes:
        try:
            for number, placed in enumerate(self._placed, 1):
                if number > 1:
                    self._writer.newPage()
                placed.append(partial(self._margins, number))
                for draw in placed:
                    self.painter.save()
                    try:
                        draw()
                    finally:
                        self.painter.restore()
        finally:
            self.painter.end()
        return bytes(self._buffer.data().data())

    def _margins(self, number: int) -> None:
        """The running header, which the first page has no need of, and the footer."""
        self.font(7.5)
        if number > 1:
            top = self.body.top() - 10 * MM
            self._left_and_right(top, *self._header)
            self.rule(top + 4.5 * MM)
        page = tr("Page {number} of {count}", number=number, count=len(self._placed))
        self._left_and_right(self.body.bottom() + 5 * MM, self._byline, page)

    def _left_and_right(self, top: float, left: str, right: str) -> None:
        metrics, box = self.painter.fontMetrics(), QRectF(self.body.left(), top, self.body.width(), 5 * MM)
        right = metrics.elidedText(right, Qt.TextElideMode.ElideRight, int(0.4 * box.width()))
        room = box.width() - metrics.horizontalAdvance(right) - 6 * MM
        self.painter.setPen(QUIET)
        left = metrics.elidedText(left, Qt.TextElideMode.ElideRight, int(room))
        self.painter.drawText(box, Qt.AlignmentFlag.AlignLeft, left)
        self.painter.drawText(box, Qt.AlignmentFlag.AlignRight, right)

    def rule(self, y: float, colour: QColor = RULE, weight_mm: float = 0.12) -> None:
        self.painter.setPen(QPen(colour, weight_mm * MM))
        self.painter.drawLine(QLineF(self.body.left(), y, self.body.right(), y))

    def font(self, points: float, *, bold: bool = False) -> None:
        font = QFont()
        font.setPointSizeF(points)
        font.setBold(bold)
        font.setFeature(QFont.Tag("liga"), 0)  # A reader's search for "finance" would miss a joined f and i.
        self.painter.setFont(font)

    def width_of(self, text: str, points: float, *, bold: bool = False) -> float:
        self.font(points, bold=bold)
        return self.painter.fontMetrics().horizontalAdvance(text)

    def height_of(self, text: str, width: float, points: float, *, bold: bool = False) -> float:
        self.font(points, bold=bold)
        return self.painter.boundingRect(QRectF(0, 0, width, 1e6), self._flags(text, width), text or " ").height()

    def _flags(self, text: str, width: float) -> int:
        """A word that is too long for the room is broken."""
        advance = self.painter.fontMetrics().horizontalAdvance
        fits = all(advance(word) <= width for word in text.split())
        return int(Qt.TextFlag.TextWordWrap if fits else Qt.TextFlag.TextWrapAnywhere)

    def paint_text(
        self, box: QRectF, text: str, points: float, *, bold: bool = False, colour: QColor = INK, right: bool = False
    ) -> None:
        """For a drawing's own use."""
        self.font(points, bold=bold)
        self.painter.setPen(colour)
        self.painter.drawText(box, self._flags(text, box.width()) | int(Qt.AlignmentFlag.AlignRight) * right, text)

    def new_page(self) -> None:
        self._placed.append([])
        self._y = self.body.top()

    def make_room(self, height: float) -> None:
        """Turns the page unless this much fits on it. Headings that wait go to the next too."""
        if height > self.room and self._y > self.body.top():
            self.new_page()

    def place(self, height: float, draw: Drawing, *, gap: float = 0.0) -> None:
        """On this page or the next, after the headings that wait for it."""
        opens_a_section = any(points == _HEADING_PT for _, points in self._waiting)
        self.make_room(max(height, _LEAST_OF_A_SECTION * opens_a_section))
        for text, points in self._waiting:
            self._put_heading(text, points)
        self._waiting = []
        self._put(height, draw)
        self._y += gap

    def _put(self, height: float, draw: Drawing) -> None:
        self._placed[-1].append(partial(draw, QRectF(self.body.left(), self._y, self.body.width(), height)))
        self._y += height

    def heading(self, text: str, *, is_minor: bool = False) -> None:
        """It waits for what follows it. One that nothing follows is left out."""
        self._waiting = [each for each in self._waiting if is_minor and each[1] == _HEADING_PT]
        self._waiting.append((text, _MINOR_HEADING_PT if is_minor else _HEADING_PT))

    def _heading_height(self, text: str, points: float) -> float:
        return _space_above(points) + self.height_of(text, self.body.width(), points, bold=True) + _GAP

    def _put_heading(self, text: str, points: float) -> None:
        self._y += _space_above(points) * (self._y > self.body.top())
        if is_major := points == _HEADING_PT:
            self.sections.append((text, self.page_number))
        draw = partial(self.paint_text, text=text, points=points, bold=True, colour=ACCENT if is_major else INK)
        self._put(self._heading_height(text, points) - _space_above(points), draw)

    def text(self, text: str, points: float = BODY_PT, *, bold: bool = False, colour: QColor = INK) -> None:
        for paragraph in filter(None, text.splitlines()):
            height, words = self.height_of(paragraph, self.body.width(), points, bold=bold), paragraph.split(" ")
            if height > self.body.height() / 2 and len(words) > 1:
                halves = (words[: len(words) // 2], words[len(words) // 2 :])
                self.text("\n".join(map(" ".join, halves)), points, bold=bold, colour=colour)
            else:
                draw = partial(self.paint_text, text=paragraph, points=points, bold=bold, colour=colour)
                self.place(height, draw, gap=_GAP)

    def note(self, text: str) -> None:
        self.text(text, SMALL_PT, colour=QUIET)
        self._y += 0.6 * _GAP * bool(text)

    def bullets(self, items: Sequence[str], points: float = BODY_PT, *, mark: QColor = ACCENT) -> None:
        """Blank ones are left out."""
        indent = 3.5 * MM

        def draw(item: str, box: QRectF) -> None:
            self.painter.fillRect(QRectF(box.left(), box.top() + 0.15 * points * MM, 1.3 * MM, 1.3 * MM), mark)
            self.paint_text(box.adjusted(indent, 0, 0, 0), item, points)

        for item in filter(None, items):
            self.place(self.height_of(item, self.body.width() - indent, points), partial(draw, item), gap=0.6 * _GAP)
        self._y += 0.6 * _GAP * any(items)

    def cautions(self, items: Sequence[str]) -> None:
        self.bullets(items, SMALL_PT, mark=AMBER)

    def drawing(self, height_mm: float, draw: Drawing) -> None:
        def in_small_print(box: QRectF) -> None:
            self.font(DENSE_PT + 0.3)
            draw(box)

        self.place(height_mm * MM, in_small_print, gap=3 * MM)

    def chart(self, chart: Chart, height_mm: float = 56) -> None:
        if chart.title:
            self.heading(chart.title, is_minor=True)
        height_mm = bars_height_mm(chart) if isinstance(chart, Bars) else height_mm
        self.drawing(height_mm, lambda box: ChartPainter(self.painter, INK, PAPER).paint(chart, box))


def bars_height_mm(chart: Bars) -> float:
    return min(4.8 * len(chart.rows) + 8, 200)


def _space_above(points: float) -> float:
    return (4.5 if points == _HEADING_PT else 2.0) * MM
