"""The head of the first page: the title, whom the report is for and from, its date, and the logo."""

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QPainter

from ui.common.language import tr
from ui.report.choices import ReportChoices
from ui.report.pages import ACCENT, BODY_PT, DENSE_PT, MM, QUIET, Pages

_LOGO = QSizeF(50 * MM, 17 * MM)
# A title is set in the largest of these that takes it on two lines.
_TITLE_PT = (19.0, 16.0, 13.0)
_LABEL_HEIGHT, _SPACE = 3.6 * MM, 3 * MM


def write_title_block(pages: Pages, title: str, date: str, choices: ReportChoices, logo: QImage | None) -> None:
    size = QSizeF(logo.size()).scaled(_LOGO, Qt.AspectRatioMode.KeepAspectRatio) if logo else QSizeF(0, 0)
    width = pages.body.width() - size.width() - 2 * _SPACE * bool(logo)

    def height(text: str, points: float) -> float:
        return pages.height_of(text, width, points, bold=True)

    points = next((each for each in _TITLE_PT if height(title, each) < 2.5 * height("", each)), _TITLE_PT[-1])

    def draw(box: QRectF) -> None:
        pages.paint_text(QRectF(box.left(), box.top(), width, box.height()), title, points, bold=True)
        if logo:
            pages.painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
            pages.painter.drawImage(QRectF(box.right() - size.width(), box.top(), size.width(), size.height()), logo)

    pages.place(max(height(title, points), size.height()), draw, gap=_SPACE / 2)
    stated = ((tr("Prepared for"), choices.client), (tr("Prepared by"), choices.author), (tr("Date"), date))
    _write_parties(pages, [(label, text) for label, text in stated if text])


def _write_parties(pages: Pages, parties: list[tuple[str, str]]) -> None:
    """Side by side, above a rule."""
    step = 0.37 * pages.body.width()
    widths = [*[step - _SPACE] * (len(parties) - 1), pages.body.width() - step * (len(parties) - 1)]
    height = max(pages.height_of(text, width, BODY_PT) for (_, text), width in zip(parties, widths, strict=True))

    def draw(box: QRectF) -> None:
        for at, ((label, text), width) in enumerate(zip(parties, widths, strict=True)):
            cell = QRectF(box.left() + at * step, box.top(), width, box.height())
            pages.paint_text(cell, label, DENSE_PT, colour=QUIET)
            pages.paint_text(cell.adjusted(0, _LABEL_HEIGHT, 0, 0), text, BODY_PT)
        pages.rule(box.bottom(), ACCENT, 0.5)

    pages.place(_LABEL_HEIGHT + height + 0.7 * _SPACE, draw, gap=_SPACE / 2)
