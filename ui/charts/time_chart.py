"""A chart over steps: of time, or of a duration curve."""

import html
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QGraphicsItem, QVBoxLayout, QWidget

from solver.arrays import Floats
from ui.charts.line import LinesItem
from ui.charts.stack import StackItem
from ui.common import theme
from ui.common.language import number, shown_unit

MOST_PERIODS_NAMED = 24
_AXIS_WIDTH_PX, _AXIS_TITLE_PX, _SEAM_GAP_PX = 72, 30, 6
# As shares of the range that is shown.
_ROOM_BELOW, _ROOM_ABOVE = 0.02, 0.09


@dataclass(frozen=True, eq=False)
class Series:
    """A value for each step. One in a unit of the case, such as MW, is read out in the display units."""

    name: str
    colour: QColor | str
    values: Floats
    unit: str = "MW"

    def in_display_units(self) -> "Series":
        unit, factor = shown_unit(self.unit)
        return self if unit == self.unit else Series(self.name, self.colour, self.values * factor, unit)


class TimeChart(QWidget):
    """Drag to pan and turn the wheel to zoom, along time only. The arrow keys read steps, and + and - zoom."""

    hovered = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._widget = pg.PlotWidget(enableMenu=False)
        self._widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.plot = self._widget.getPlotItem()
        self.plot.hideButtons()
        self.plot.disableAutoRange()
        self.plot.setMouseEnabled(x=True, y=False)
        self.plot.showGrid(y=True, alpha=0.12)
        self.plot.setContentsMargins(0, 8, 14, 0)
        self.plot.getAxis("left").setWidth(_AXIS_WIDTH_PX)
        for side in ("left", "bottom"):
            self.plot.getAxis(side).enableAutoSIPrefix(False)
            self.plot.getAxis(side).tickStrings = lambda values, scale, *_: [
                number(round(value * scale, 12) + 0.0, ",.10g") for value in values
            ]
        self._cursor, self._lines = pg.InfiniteLine(), LinesItem()
        self._step = 0
        self._seams: list[tuple[float, int, pg.InfiniteLine]] = []
        for signal in (self.plot.getViewBox().sigResized, self.plot.sigXRangeChanged):
            signal.connect(self._thin_seam_labels)
        self._edges: Floats = np.zeros(1)
        self._widget.scene().sigMouseMoved.connect(self._on_mouse)
        # Left to the next paint, a new range would ask for a second one.
        self.plot.sigRangeChanged.connect(lambda view, *_: view.prepareForPaint())
        self.hovered.connect(self.mark_step)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._widget)

    def begin(self, edges: Floats, across: str, up: str, unit: str = "") -> None:
        """Clear the chart, and set its steps' edges and its axes' titles.

        `unit` is that of the values that will be drawn. The upright axis then names and numbers it in display units.
        """
        shown, factor = shown_unit(unit)
        up = f"{up} ({shown})" if unit else up
        self.plot.getAxis("left").setScale(factor)
        before, self._edges = self._edges[-1], edges
        self._seams = []
        self.plot.clear()
        self._widget.setBackground(theme.paper())
        for side, title in (("left", up), ("bottom", across)):
            axis = self.plot.getAxis(side)
            axis.setPen(theme.muted())
            axis.setTextPen(theme.tint(theme.ink(), 0.8))
            axis.setLabel(html.escape(title))
        self.plot.setLimits(xMin=0, xMax=edges[-1] or 1.0, minXRange=np.diff(edges).min() or None)
        if before != edges[-1]:
            self.plot.setXRange(0, edges[-1] or 1.0, padding=0)
        self._cursor.setPen(theme.muted())
        self._cursor.hide()
        self._add(self._cursor, 60)
        self._lines.lines = []
        self._add(self._lines, 10)

    def add_seams(self, starts: Sequence[tuple[float, str]]) -> None:
        """Mark where each period starts, with its name."""
        for start, name in starts if 1 < len(starts) <= MOST_PERIODS_NAMED else ():
            seam = pg.InfiniteLine(
                start,
                pen=pg.mkPen(theme.muted(), style=Qt.PenStyle.DotLine),
                # The label is a format string, so braces in a name are doubled.
                label=name.replace("{", "{{").replace("}", "}}"),
                labelOpts={"position": 1.0, "anchors": [(0, 0), (0, 0)], "color": theme.muted()},
            )
            self._add(seam, 50)
            self._seams.append((start, self.fontMetrics().horizontalAdvance(name), seam))
        self._thin_seam_labels()

    def _thin_seam_labels(self, *_: object) -> None:
        """A name that would run into the one before it is left out, until the chart is zoomed in."""
        view, free_from_px = self.plot.getViewBox(), -np.inf
        px_per_unit = view.width() / (np.ptp(view.viewRange()[0]) or 1.0)
        for start, width_px, seam in self._seams:
            has_room = start * px_per_unit >= free_from_px
            seam.label.setOpacity(float(has_room))
            if has_room:
                free_from_px = start * px_per_unit + width_px + _SEAM_GAP_PX

    def set_range(self, lowest: float, highest: float) -> None:
        room, axis = (highest - lowest) or 1.0, self.plot.getAxis("left")
        widest = max((number(end * axis.scale, ",.0f") for end in (lowest, highest)), key=len)
        axis.setWidth(max(_AXIS_WIDTH_PX, self.fontMetrics().horizontalAdvance(widest) + _AXIS_TITLE_PX))
        self.plot.setYRange(lowest - _ROOM_BELOW * room, highest + _ROOM_ABOVE * room, padding=0)

    def add_stack(self, layers: Sequence[Series], sign: int = 1) -> float:
        """Stack the layers from zero, upwards or downwards, and return how far they reach."""
        if not layers:
            return 0.0
        tops = np.cumsum([layer.values for layer in layers], axis=0)
        self._add(StackItem(self._edges, tops, [QColor(layer.colour) for layer in layers], sign), -10)
        return float(sign * tops.max())

    def add_shade(self, series: Series, lowest: float, highest: float) -> None:
        """Tint the steps in which the series is not 0, over all of the range that `set_range` shows for these."""
        room = (highest - lowest) or 1.0
        for sign, reach in ((1, highest + _ROOM_ABOVE * room), (-1, _ROOM_BELOW * room - lowest)):
            tops = reach * (series.values != 0)[np.newaxis]
            self._add(StackItem(self._edges, tops, [QColor(series.colour)], sign), -20)

    def add_steps(self, series: Series) -> None:
        self.add_curve(np.repeat(self._edges, 2)[1:-1], np.repeat(series.values, 2), series.colour)

    def add_curve(self, across: Floats, values: Floats, colour: QColor | str) -> None:
        """A line through points, broken where a value is NaN."""
        self._lines.lines.append((across, values, QColor(colour)))

    def add_limit(self, value: float) -> None:
        self._add(pg.InfiniteLine(value, angle=0, pen=pg.mkPen(theme.muted(), style=Qt.PenStyle.DashLine)), 5)

    def mark_span(self, start: float, end: float, colour: QColor | str) -> None:
        shade = theme.tint(colour, 0.3)
        self._add(pg.LinearRegionItem((start, end), brush=shade, pen=shade, movable=False), -20)

    def mark_step(self, step: int) -> None:
        self._step = step
        self._cursor.setPos(self._edges[step : step + 2].mean())
        self._cursor.show()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        view = self.plot.getViewBox()
        if move := {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(Qt.Key(event.key())):
            self.hovered.emit(int(np.clip(self._step + move, 0, len(self._edges) - 2)))
            view.translateBy(x=self._cursor.value() - np.clip(self._cursor.value(), *view.viewRange()[0]))
        elif factor := {"+": 0.5, "-": 2.0}.get(event.text()):
            view.scaleBy(x=factor, center=(self._cursor.value(), 0))
        else:
            super().keyPressEvent(event)

    def _add(self, item: QGraphicsItem, depth: float) -> None:
        item.setZValue(depth)
        self.plot.addItem(item, ignoreBounds=True)

    def _on_mouse(self, at: QPointF) -> None:
        across = self.plot.getViewBox().mapSceneToView(at).x()
        if 0 <= across < self._edges[-1]:
            self.hovered.emit(int(np.searchsorted(self._edges, across, side="right")) - 1)
