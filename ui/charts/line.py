"""A line through points, drawn in a time that does not grow with their number."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPen

from solver.arrays import Floats


class LineItem(pg.GraphicsObject):  # type: ignore[misc]
    """`across` must not fall. A NaN among the values breaks the line."""

    def __init__(self, across: Floats, values: Floats, pen: QPen) -> None:
        super().__init__()
        self._across, self._values, self._pen = across, values, pen

    def boundingRect(self) -> QRectF:
        return QRectF(self.viewRect() or QRectF())

    def viewTransformChanged(self) -> None:
        super().viewTransformChanged()
        self.prepareGeometryChange()

    def paint(self, painter: QPainter, *_: object) -> None:
        view = self.getViewBox()
        (left, right), width_px = view.viewRange()[0], max(int(view.width()), 1)
        first, last = np.searchsorted(self._across, (left, right))
        across, values = (each[max(first - 1, 0) : last + 2] for each in (self._across, self._values))
        if len(across) > 2 * width_px:
            # One stroke for each column of pixels, from its lowest value to its highest, looks the same.
            starts = np.unique(np.searchsorted(across, np.linspace(across[0], across[-1], width_px, endpoint=False)))
            joined = values[np.append(starts[1:], len(values) - 1)]
            extremes = [pick(pick.reduceat(values, starts), joined) for pick in (np.fmin, np.fmax)]
            across, values = np.repeat(across[starts], 2), np.column_stack(extremes).ravel()
            values[2::4], values[3::4] = values[3::4].copy(), values[2::4].copy()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, len(across) < 1000)
        painter.setPen(self._pen)
        painter.drawPath(pg.arrayToQPath(across, values, connect="finite"))
