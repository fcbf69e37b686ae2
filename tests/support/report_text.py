"""Reads a report as it is painted, so that its text and its layout can be checked with no PDF reader."""

from contextlib import contextmanager
from dataclasses import dataclass, field
from unittest.mock import patch

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPdfWriter

from ui.report.pages import MM


@dataclass(frozen=True)
class PaintedText:
    """`ink_mm` is where it lies on the page. It `is_cut` if it is larger than the box that it was given."""

    text: str
    ink_mm: QRectF
    is_bold: bool
    points: float
    is_cut: bool


@dataclass
class PaintedReport:
    painted: list[list[PaintedText]] = field(default_factory=lambda: [[]])

    @property
    def pages(self):
        """Each page's texts, with ` | ` between them."""
        return [" | ".join(each.text for each in page) for page in self.painted]

    @property
    def text(self):
        return " | ".join(self.pages)


@contextmanager
def recorded():
    """Gives the `PaintedReport` of the one report that is written meanwhile, on any thread."""
    report, draw, turn = PaintedReport(), QPainter.drawText, QPdfWriter.newPage

    def draw_text(painter, *arguments):
        if isinstance(painter.device(), QPdfWriter) and len(arguments) == 3 and arguments[2]:
            box, flags, text = arguments
            ink = painter.boundingRect(QRectF(box), int(flags), text)
            is_cut = ink.width() > box.width() + 0.3 * MM or ink.height() > box.height() + 0.3 * MM
            on_page = painter.transform().mapRect(ink)
            ink_mm = QRectF(on_page.topLeft() / MM, on_page.size() / MM)
            font = painter.font()
            report.painted[-1].append(PaintedText(text, ink_mm, font.bold(), font.pointSizeF(), is_cut))
        return draw(painter, *arguments)

    def new_page(writer):
        report.painted.append([])
        return turn(writer)

    with patch.object(QPainter, "drawText", draw_text), patch.object(QPdfWriter, "newPage", new_page):
        yield report
