"""The diagram's buses, links and regions. Their lines keep their width at any zoom."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPainterPathStroker, QPen, QPolygonF
from PySide6.QtWidgets import (
    QGraphicsEllipseItem,
    QGraphicsItem,
    QGraphicsPathItem,
    QGraphicsPolygonItem,
    QStyleOptionGraphicsItem,
    QWidget,
)

from solver.case import Line
from ui import theme
from ui.network.styles import State, draw_link

BUS_RADIUS_PX = 6
REGION_MARGIN_PX = 26
_STACKING = {State.PASSED_OVER: 1, State.CANDIDATE: 2, State.EXISTING: 3, State.BUILT: 4}


class BusItem(QGraphicsEllipseItem):
    def __init__(self, at: QPointF, radius_px: float) -> None:
        super().__init__(-radius_px, -radius_px, 2 * radius_px, 2 * radius_px)
        self.setPos(at)
        self.setZValue(10)
        self.setBrush(theme.tint(theme.ink(), 0.85))
        self.setPen(QPen(theme.paper(), 1.5))
        self.setFlag(QGraphicsItem.GraphicsItemFlag.ItemIgnoresTransformations)


class LinkItem(QGraphicsPathItem):
    """`bow` is how far its middle lies to one side, by which parallel links fan out."""

    def __init__(self, line: Line, state: State, start: QPointF, end: QPointF, bow: QPointF) -> None:
        path = QPainterPath(start)
        path.quadTo((start + end) / 2 + bow * 2, end)
        super().__init__(path)
        self.line, self.state = line, state
        self.setZValue(_STACKING[state])
        self.set_zoom(1.0)

    def set_zoom(self, zoom: float) -> None:
        """Keep the band that answers to the mouse a few pixels wide."""
        self.setPen(QPen(Qt.GlobalColor.black, 10 / zoom))

    def shape(self) -> QPainterPath:
        return QPainterPathStroker(self.pen()).createStroke(self.path())

    def paint(self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None) -> None:
        draw_link(painter, self.path(), self.state, is_dc=self.line.kind == "dc")


class RegionItem(QGraphicsPolygonItem):
    """A tint round a region's buses."""

    def __init__(self, points: list[QPointF], colour: QColor) -> None:
        super().__init__(QPolygonF(_hull(points)))
        self._colour = colour
        self.set_zoom(1.0)

    def set_zoom(self, zoom: float) -> None:
        self.setPen(
            QPen(self._colour, 2 * REGION_MARGIN_PX / zoom, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)
        )

    def boundingRect(self) -> QRectF:
        margin = self.pen().widthF()
        return self.polygon().boundingRect().adjusted(-margin, -margin, margin, margin)

    def paint(self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None) -> None:
        painter.setPen(self.pen())
        painter.setBrush(self._colour)
        painter.drawPolygon(self.polygon())
        painter.drawPoints(self.polygon())


def _hull(points: list[QPointF]) -> list[QPointF]:
    if len(points) < 4:
        return points
    from scipy.spatial import ConvexHull

    # QJ joggles the points, so that buses in one straight line have a hull too.
    hull = ConvexHull(np.array([(point.x(), point.y()) for point in points]), qhull_options="QJ")
    return [points[index] for index in hull.vertices]
