"""Lines through points, drawn in a time that does not grow with their number."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from solver.arrays import Floats
from ui.charts.stack import indexed_picture

# With more points than these in view, lines are thin, and then a picture. Each is many times quicker.
MOST_POINTS_FOR_BOLD = 1500
MOST_POINTS_FOR_PATHS = 5000


class LinesItem(pg.GraphicsObject):  # type: ignore[misc]
    """Each line is its points across, which must not fall, its values and its colour. A NaN breaks it."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[tuple[Floats, Floats, QColor]] = []

    def boundingRect(self) -> QRectF:
        return QRectF(self.viewRect() or QRectF())

    def viewTransformChanged(self) -> None:
        super().viewTransformChanged()
        self.prepareGeometryChange()

    def paint(self, painter: QPainter, *_: object) -> None:
        view, lines = self.getViewBox(), []
        (left, right), (bottom, top) = view.viewRange()
        for across, values, colour in self.lines:
            first, last = np.searchsorted(across, (left, right))
            lines.append((across[max(first - 1, 0) : last + 2], values[max(first - 1, 0) : last + 2], colour))
        points = sum(len(across) for across, *_ in lines)
        if points <= MOST_POINTS_FOR_PATHS:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, points <= MOST_POINTS_FOR_BOLD)
            for across, values, colour in lines:
                painter.setPen(pg.mkPen(colour, width=2 if points <= MOST_POINTS_FOR_BOLD else 1))
                painter.drawPath(pg.arrayToQPath(across, values, connect="finite"))
            return
        width_px, height_px = max(int(view.width()), 1), max(int(view.height()), 1)
        layer, rows = np.zeros((height_px, width_px), np.uint8), np.arange(height_px, dtype=np.int16)[:, None]
        for number, (across, values, _colour) in enumerate(lines[-255:], 1):
            reach = _column_extremes(across, values, np.linspace(left, right, width_px + 1))
            low, high = (
                np.nan_to_num((reach - bottom) / (top - bottom) * height_px, nan=-1)
                .clip(-1, height_px)
                .astype(np.int16)
            )
            np.maximum(layer, ((rows >= low) & (rows <= high)).view(np.uint8) * np.uint8(number), out=layer)
        colours = [0, *(line[2].rgba() for line in lines[-255:])]
        painter.drawImage(QRectF(left, bottom, right - left, top - bottom), indexed_picture(layer, colours))


def _column_extremes(across: Floats, values: Floats, edges: Floats) -> Floats:
    """The lowest and the highest that a line reaches between each two edges, so that no peak is lost."""
    at_edges, starts = np.interp(edges, across, values, left=np.nan, right=np.nan), np.searchsorted(across, edges)
    has_points, padded = np.diff(starts) > 0, np.append(values, np.nan)
    return np.array(
        [
            pick(pick(at_edges[:-1], at_edges[1:]), np.where(has_points, pick.reduceat(padded, starts)[:-1], np.nan))
            for pick in (np.fmin, np.fmax)
        ]
    )
