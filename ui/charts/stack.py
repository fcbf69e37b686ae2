"""Stacked areas over steps, drawn in a time that does not grow with their number."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from numpy.typing import NDArray
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter

from solver.arrays import Floats

# With more than these in view, a picture is quicker.
MOST_RECTANGLES = 1500


class StackItem(pg.GraphicsObject):  # type: ignore[misc]
    """`tops` is [layer, step]: how far from zero each layer reaches, on the side that `sign` gives."""

    def __init__(self, edges: Floats, tops: Floats, colours: Sequence[QColor], sign: int) -> None:
        super().__init__()
        self._edges, self._tops, self._colours, self._sign = edges, tops, colours, sign
        self._reach = float(tops.max(initial=0.0)) or 1.0

    def boundingRect(self) -> QRectF:
        return QRectF(self._edges[0], 0, self._edges[-1] - self._edges[0], self._sign * self._reach).normalized()

    def paint(self, painter: QPainter, *_: object) -> None:
        view, edges = self.getViewBox(), self._edges
        left, right = np.clip(view.viewRange()[0], edges[0], edges[-1])
        first, last = max(int(np.searchsorted(edges, left, "right")) - 1, 0), int(np.searchsorted(edges, right))
        painter.scale(1, self._sign)
        if (last - first) * len(self._tops) > MOST_RECTANGLES:
            height_px = abs(painter.transform().m22()) * self._reach
            picture = self._picture(left, right, last, max(int(view.width()), 1), int(np.clip(height_px, 1, 4000)))
            painter.drawImage(QRectF(left, 0, right - left, self._reach), picture)
            return
        painter.setPen(Qt.PenStyle.NoPen)
        starts, widths = edges[first:last].tolist(), np.diff(edges[first : last + 1]).tolist()
        for tops, colour in reversed(list(zip(self._tops[:, first:last].tolist(), self._colours, strict=True))):
            painter.setBrush(colour)
            painter.drawRects(
                [
                    QRectF(start, 0, width, top)
                    for start, width, top in zip(starts, widths, tops, strict=True)
                    if top > 0
                ]
            )

    def _picture(self, left: float, right: float, last: int, width_px: int, height_px: int) -> QImage:
        """Each column of pixels shows the highest that each layer reaches in it, so that no peak is lost."""
        steps = np.searchsorted(self._edges, np.linspace(left, right, width_px, endpoint=False), "right") - 1
        highest = np.maximum.reduceat(self._tops[:, :last], steps.clip(0, last - 1), axis=1)
        rows = np.rint(highest / self._reach * height_px).astype(np.int16)
        layer = np.zeros((height_px, width_px), dtype=np.uint8)
        for top in rows:
            layer += np.arange(height_px, dtype=np.int16)[:, None] >= top
        return indexed_picture(layer, [*(colour.rgba() for colour in self._colours), 0])


def indexed_picture(layer: NDArray[np.uint8], colours: list[int]) -> QImage:
    """Each pixel of the layer is a position among the colours."""
    picture = QImage(layer.data, layer.shape[1], layer.shape[0], layer.shape[1], QImage.Format.Format_Indexed8)
    picture.setColorTable(colours)
    return picture.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
