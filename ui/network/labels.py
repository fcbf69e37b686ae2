"""The diagram's labels: what one holds, its size and its picture."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QApplication

from solver.case.editing.edits import Item
from ui.common import theme
from ui.network.styles import BADGE_PX, State, Symbol, draw_badge, faint

_PAD_PX = 4
_PITCH_PX = BADGE_PX + 2
_BADGES_IN_A_ROW = 7
_LONGEST_TEXT_PX = 190


@dataclass(frozen=True)
class Content:
    """A title, then rows of badges, a line for each thing that is built now or later, a note and an alarm."""

    title: str = ""
    badges: tuple[tuple[Symbol, State], ...] = ()
    built: tuple[tuple[Symbol | None, str, State], ...] = ()
    note: str = ""
    alarm: str = ""


@dataclass(eq=False)
class Tag:
    """The label of a bus or a line. `contents` go from the fullest to the briefest.

    Once placed, it shows `content`. `place` holds its anchor, among the buses and then the strands; how far along that
    its leader points; its corner's offset from there; and its size.
    """

    item: Item
    contents: Sequence[Content]
    badge_items: Sequence[Item] = ()
    built_items: Sequence[Item] = ()
    content: Content | None = None
    place: tuple[float, ...] = ()

    def parts(self, corner: QPointF) -> Iterator[tuple[Item, QRectF]]:
        """The assets that it shows, each with its box."""
        if content := self.content:
            badges, built = _boxes(content)
            for item, box in (
                *zip(self.badge_items, badges, strict=False),
                *zip(self.built_items, built, strict=False),
            ):
                yield item, box.translated(corner)


def _font(*, bold: bool) -> QFont:
    font = QFont(QApplication.font())
    font.setBold(bold)
    return font


@lru_cache(maxsize=2)
def _metrics(bold: bool) -> QFontMetricsF:
    return QFontMetricsF(_font(bold=bold))


def _row_px() -> int:
    return math.ceil(_metrics(True).height()) + 1


def _elided(text: str, *, bold: bool = True) -> str:
    return _metrics(bold).elidedText(text, Qt.TextElideMode.ElideMiddle, _LONGEST_TEXT_PX)


def _text_px(text: str, *, bold: bool = True) -> float:
    return min(_metrics(bold).horizontalAdvance(text), _LONGEST_TEXT_PX) if text else 0.0


def _built_px(content: Content) -> list[float]:
    """The width of each line of what is built. Only what is in service is bold."""
    return [
        bool(symbol) * (_PITCH_PX + 2) + _text_px(text, bold=state is State.BUILT)
        for symbol, text, state in content.built
    ]


def _boxes(content: Content) -> tuple[list[QRectF], list[QRectF]]:
    """Those of the badges, and of the lines of what is built."""
    top = 1 + bool(content.title) * _row_px()
    places = (divmod(index, _BADGES_IN_A_ROW) for index in range(len(content.badges)))
    badges = [
        QRectF(_PAD_PX + across * _PITCH_PX, top + down * _PITCH_PX, BADGE_PX, BADGE_PX) for down, across in places
    ]
    top += math.ceil(len(badges) / _BADGES_IN_A_ROW) * _PITCH_PX
    built = [
        QRectF(_PAD_PX, top + down * _PITCH_PX, width_px, BADGE_PX) for down, width_px in enumerate(_built_px(content))
    ]
    return badges, built


@lru_cache(maxsize=8192)
def size_px(content: Content) -> tuple[int, int]:
    # A note's width goes in steps, so that labels hold still as the slider moves.
    notes_px = (_metrics(False).horizontalAdvance(content.note), _metrics(True).horizontalAdvance(content.alarm))
    note_px = 15 * math.ceil(max(notes_px) / 15)
    widths = [_text_px(content.title), note_px, min(len(content.badges), _BADGES_IN_A_ROW) * _PITCH_PX]
    widths += _built_px(content)
    rows = math.ceil(len(content.badges) / _BADGES_IN_A_ROW) + len(content.built)
    texts = bool(content.title) + bool(content.note) + bool(content.alarm)
    return math.ceil(max(widths)) + 2 * _PAD_PX, texts * _row_px() + rows * _PITCH_PX + 2


def blank_picture(width_px: float, height_px: float, ratio: float) -> QPixmap:
    made = QPixmap(math.ceil(width_px * ratio), math.ceil(height_px * ratio))
    made.setDevicePixelRatio(ratio)
    made.fill(Qt.GlobalColor.transparent)
    return made


@lru_cache(maxsize=256)
def badge(symbol: Symbol, state: State, ratio: float) -> QPixmap:
    made = blank_picture(BADGE_PX, BADGE_PX, ratio)
    with QPainter(made) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        draw_badge(painter, QRectF(0, 0, BADGE_PX, BADGE_PX), symbol, state)
    return made


@lru_cache(maxsize=2048)
def picture(content: Content, ratio: float) -> QPixmap:
    width_px, height_px = size_px(content)
    made = blank_picture(width_px, height_px, ratio)
    badges, built = _boxes(content)
    with QPainter(made) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(faint(), 1))
        painter.setBrush(theme.paper())
        painter.drawRoundedRect(QRectF(0.5, 0.5, width_px - 1, height_px - 1), 3, 3)
        painter.setFont(_font(bold=True))
        painter.setPen(theme.ink())
        painter.drawText(QPointF(_PAD_PX, _metrics(True).ascent() + 1), _elided(content.title))
        for (symbol, state), box in zip(content.badges, badges, strict=True):
            painter.drawPixmap(box.topLeft().toPoint(), badge(symbol, state, ratio))
        for (built_symbol, text, state), box in zip(content.built, built, strict=True):
            painter.setFont(_font(bold=state is State.BUILT))
            painter.setPen(theme.accent() if state is State.BUILT else theme.muted())
            if built_symbol:
                painter.drawPixmap(box.topLeft().toPoint(), badge(built_symbol, state, ratio))
            words = box.adjusted(bool(built_symbol) * (_PITCH_PX + 2), 0, _PAD_PX, 0)
            painter.drawText(words, Qt.AlignmentFlag.AlignVCenter, _elided(text, bold=state is State.BUILT))
        base_px = height_px - _metrics(False).descent() - 2
        for text, is_alarm in ((content.alarm, True), (content.note, False)):
            if text:
                painter.setFont(_font(bold=is_alarm))
                painter.setPen(theme.legible(theme.BAD) if is_alarm else theme.ink())
                painter.drawText(QPointF(_PAD_PX, base_px), text)
                base_px -= _row_px()
    return made


def forget_pictures() -> None:
    """They hold the colours of the theme in which they were made."""
    picture.cache_clear()
    badge.cache_clear()
