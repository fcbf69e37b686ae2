"""The diagram's labels, and their placing so that none sits on another."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter
from PySide6.QtWidgets import QApplication, QGraphicsItem, QStyleOptionGraphicsItem, QWidget

from solver.arrays import Floats
from ui import theme
from ui.network.items import BUS_RADIUS_PX
from ui.network.styles import BADGE_PX, State, draw_badge

_PAD_PX = 3
_BADGE_PITCH_PX = BADGE_PX + 2
_BADGES_IN_A_ROW = 7
_LONGEST_TEXT_PX = 190
_SIDES = ((1, 1), (1, -1), (-1, 1), (-1, -1), (1, 0), (-1, 0), (0, 1), (0, -1))

Symbol = tuple[str, str]


@dataclass(frozen=True)
class Content:
    """A title, then a row of badges, then a line for each thing that is built."""

    title: str = ""
    badges: Sequence[tuple[Symbol, State]] = ()
    built: Sequence[tuple[Symbol | None, str]] = ()


class Tag(QGraphicsItem):
    """A label of fixed size on screen. `contents` go from the fullest to the briefest.

    It stands beside its one anchor, or else on any of several.
    """

    def __init__(self, anchors: Sequence[QPointF], contents: Sequence[Content]) -> None:
        super().__init__()
        self.anchors, self.contents = anchors, contents
        self.content, self._box = contents[0], QRectF()
        self._font = QFont(QApplication.font())
        self._font.setBold(True)
        self._metrics = QFontMetricsF(self._font)
        self.setZValue(20)
        self.setFlag(QGraphicsItem.GraphicsItemFlag.ItemIgnoresTransformations)
        self.setPos(anchors[0])

    def size_of(self, content: Content) -> QSizeF:
        widths = [
            self._metrics.horizontalAdvance(self._elided(content.title)),
            min(len(content.badges), _BADGES_IN_A_ROW) * _BADGE_PITCH_PX,
        ]
        widths += [
            bool(symbol) * (_BADGE_PITCH_PX + 2) + self._metrics.horizontalAdvance(self._elided(text))
            for symbol, text in content.built
        ]
        rows = -(-len(content.badges) // _BADGES_IN_A_ROW) + len(content.built)
        return QSizeF(
            max(widths) + 2 * _PAD_PX, bool(content.title) * (self._metrics.height() + 1) + rows * _BADGE_PITCH_PX
        )

    def put(self, anchor: QPointF, box: QRectF, content: Content) -> None:
        self.prepareGeometryChange()
        self.content, self._box = content, box
        self.setPos(anchor)
        self.show()

    def boundingRect(self) -> QRectF:
        return self._box

    def paint(self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None) -> None:
        content, box, backing = self.content, self._box, theme.paper()
        backing.setAlphaF(0.85)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(backing)
        painter.drawRoundedRect(box, 4, 4)
        painter.setFont(self._font)
        left, top = box.left() + _PAD_PX, box.top()
        if content.title:
            painter.setPen(theme.tint(theme.ink(), 0.85))
            painter.drawText(QPointF(left, top + self._metrics.ascent()), self._elided(content.title))
            top += self._metrics.height() + 1
        for index, (symbol, state) in enumerate(content.badges):
            row, column = divmod(index, _BADGES_IN_A_ROW)
            draw_badge(
                painter,
                QRectF(left + column * _BADGE_PITCH_PX, top + row * _BADGE_PITCH_PX, BADGE_PX, BADGE_PX),
                symbol,
                state,
            )
        top = box.bottom() - len(content.built) * _BADGE_PITCH_PX
        for built_symbol, text in content.built:
            if built_symbol:
                draw_badge(painter, QRectF(left, top, BADGE_PX, BADGE_PX), built_symbol, State.BUILT)
            painter.setPen(theme.accent())
            words = QRectF(left + bool(built_symbol) * (_BADGE_PITCH_PX + 2), top, _LONGEST_TEXT_PX, BADGE_PX)
            painter.drawText(words, Qt.AlignmentFlag.AlignVCenter, self._elided(text))
            top += _BADGE_PITCH_PX

    def _elided(self, text: str) -> str:
        return self._metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, _LONGEST_TEXT_PX)


def place_tags(
    tags: Sequence[Tag], buses: Sequence[QPointF], link_points: Floats, zoom: float, visible: QRectF
) -> None:
    """Give each tag a free spot that is in view and hides few links, or hide it. Earlier tags come first.

    All get their briefest content before any grows, so that detail never pushes a name out.
    """
    reach = BUS_RADIUS_PX + 1
    window = np.array(visible.getCoords()) * zoom
    links_px = link_points * zoom
    centres = np.array([(bus.x(), bus.y()) for bus in buses]).reshape(-1, 2) * zoom
    # Left, top, right and bottom: first a slot for each tag, then the buses.
    taken = np.vstack([np.full((len(tags), 4), np.nan), np.hstack([centres - reach, centres + reach])])
    for tag in tags:
        tag.hide()
    for level in range(1, 1 + max((len(tag.contents) for tag in tags), default=0)):
        for slot, tag in enumerate(tags):
            if level > len(tag.contents) or (level > 1 and not tag.isVisible()):
                continue
            content, before = tag.contents[-level], taken[slot].copy()
            spots = _spots(tag, tag.size_of(content))
            boxes = np.array([box.translated(anchor * zoom).getCoords() for anchor, box in spots])
            taken[slot] = np.nan
            overlaps = (boxes[:, None, :2] < taken[None, :, 2:] + 1) & (boxes[:, None, 2:] > taken[None, :, :2] - 1)
            free = np.flatnonzero(~overlaps.all(axis=2).any(axis=1))
            if not len(free):
                taken[slot] = before
                continue
            clipped = ((boxes[free, :2] < window[:2]) | (boxes[free, 2:] > window[2:])).any(axis=1)
            hidden = 0 if len(tag.anchors) > 1 else _hidden_points(boxes[free], links_px)
            best = free[(hidden + clipped * (1 + len(links_px))).argmin()]
            taken[slot] = boxes[best]
            anchor, box = spots[int(best)]
            tag.put(anchor, box, content)


def _spots(tag: Tag, size: QSizeF) -> list[tuple[QPointF, QRectF]]:
    centred = QRectF(QPointF(-size.width() / 2, -size.height() / 2), size)
    if len(tag.anchors) > 1:
        return [(anchor, centred) for anchor in tag.anchors]
    gap = BUS_RADIUS_PX + 3
    return [
        (tag.anchors[0], centred.translated(x * (size.width() / 2 + gap), y * (size.height() / 2 + gap)))
        for x, y in _SIDES
    ]


def _hidden_points(boxes: Floats, points: Floats) -> Floats:
    near = points[((points >= boxes[:, :2].min(axis=0)) & (points <= boxes[:, 2:].max(axis=0))).all(axis=1)]
    inside = (near[None] >= boxes[:, None, :2]) & (near[None] <= boxes[:, None, 2:])
    return np.asarray(inside.all(axis=2).sum(axis=1))
