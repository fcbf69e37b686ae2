"""A chart over time steps, and the key beside it that reads the values under the mouse."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QColor, QPixmap
from PySide6.QtWidgets import QFrame, QGraphicsItem, QGridLayout, QLabel, QVBoxLayout, QWidget

from solver.arrays import Floats
from solver.results.wording import number
from ui import theme
from ui.results.time_choice import Span

MOST_PERIODS_NAMED = 24
_KEY_WIDTH_PX = 270
_AXIS_WIDTH_PX = 72


@dataclass(frozen=True, eq=False)
class Series:
    """A value for each step of a span."""

    name: str
    colour: QColor | str
    values: Floats
    unit: str = "MW"


class TimeChart(QWidget):
    """Drag to pan and turn the wheel to zoom, along time only."""

    hovered = Signal(int)

    def __init__(self, axis_title: str) -> None:
        super().__init__()
        self._widget = pg.PlotWidget(background=theme.paper(), enableMenu=False)
        self.plot = self._widget.getPlotItem()
        self.plot.hideButtons()
        self.plot.setMouseEnabled(x=True, y=False)
        self.plot.showGrid(y=True, alpha=0.12)
        self.plot.setContentsMargins(0, 8, 14, 0)
        for side in ("left", "bottom"):
            axis = self.plot.getAxis(side)
            axis.setPen(theme.muted())
            axis.setTextPen(theme.tint(theme.ink(), 0.8))
            axis.enableAutoSIPrefix(False)
        self.plot.getAxis("left").setWidth(_AXIS_WIDTH_PX)
        self.plot.getAxis("left").tickStrings = lambda values, *_: [
            f"{round(value, 12) + 0.0:,.10g}" for value in values
        ]
        self.plot.setLabel("left", axis_title)
        self._cursor = pg.InfiniteLine(pen=pg.mkPen(theme.muted()))
        self._edges_h: Floats = np.zeros(1)
        self._widget.scene().sigMouseMoved.connect(self._on_mouse)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._widget)

    def begin(self, span: Span, *, name_periods: bool = True) -> None:
        """Clear the chart, and set its time axis."""
        before_h, self._edges_h = self._edges_h[-1], span.edges_h
        self.plot.clear()
        several = len(span.periods) > 1
        self.plot.setLabel("bottom", "Time (h), the periods one after another" if several else "Time (h)")
        self.plot.setLimits(xMin=0, xMax=self._edges_h[-1], minXRange=np.diff(self._edges_h).min())
        if before_h != self._edges_h[-1]:
            self.plot.setXRange(0, self._edges_h[-1], padding=0)
        for period in span.periods if several and len(span.periods) <= MOST_PERIODS_NAMED else ():
            start_h = self._edges_h[span.local_steps(period).start]
            seam = pg.InfiniteLine(start_h, pen=pg.mkPen(theme.muted(), style=Qt.PenStyle.DotLine))
            if name_periods:
                # The label is a format string, so braces in a name are doubled.
                name = span.timeline.period_names[period].replace("{", "{{").replace("}", "}}")
                pg.InfLineLabel(seam, name, position=1.0, anchors=[(0, 0), (0, 0)], color=theme.muted())
            self._add(seam, 50, bounded=False)
        self._cursor.hide()
        self._add(self._cursor, 60, bounded=False)

    def set_range(self, lowest: float, highest: float) -> None:
        room = (highest - lowest) or 1.0
        self.plot.setYRange(lowest - 0.02 * room, highest + 0.09 * room, padding=0)

    def add_stack(self, layers: Sequence[Series], sign: int) -> float:
        """Stack the layers from zero, upwards or downwards, and return how far they reach."""
        tops = sign * np.cumsum([layer.values for layer in layers], axis=0)
        # Each layer is filled to zero and lies behind the one below, which is faster than filling between two curves.
        for depth, (layer, top) in enumerate(zip(layers, tops, strict=True)):
            self._add(
                pg.PlotCurveItem(self._edges_h, top, stepMode="center", fillLevel=0, brush=layer.colour, pen=None),
                -10 - depth,
            )
        return float(sign * np.abs(tops).max(initial=0.0))

    def add_steps(self, series: Series) -> None:
        self._add(
            pg.PlotCurveItem(self._edges_h, series.values, stepMode="center", pen=pg.mkPen(series.colour, width=2)), 10
        )

    def add_curve(self, hours: Floats, values: Floats, colour: QColor | str) -> None:
        """A line through points, broken where a value is NaN."""
        self._add(
            pg.PlotCurveItem(
                hours, values, connect="finite", antialias=len(hours) < 1000, pen=pg.mkPen(colour, width=2)
            ),
            10,
        )

    def add_limit(self, value: float) -> None:
        self._add(
            pg.InfiniteLine(value, angle=0, pen=pg.mkPen(theme.muted(), style=Qt.PenStyle.DashLine)), 5, bounded=False
        )

    def mark_step(self, step: int) -> None:
        self._cursor.setPos(self._edges_h[step : step + 2].mean())
        self._cursor.show()

    def _add(self, item: QGraphicsItem, depth: float, *, bounded: bool = True) -> None:
        item.setZValue(depth)
        self.plot.addItem(item, ignoreBounds=not bounded)

    def _on_mouse(self, at: QPointF) -> None:
        hour = self.plot.getViewBox().mapSceneToView(at).x()
        if 0 <= hour < self._edges_h[-1]:
            self.hovered.emit(int(np.searchsorted(self._edges_h, hour, side="right")) - 1)


class Key(QFrame):
    """Names each series' colour, with its value in one step."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedWidth(_KEY_WIDTH_PX)
        self._layout = QGridLayout(self)
        self._layout.setColumnStretch(1, 1)
        self._layout.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._span: Span | None = None
        self._moment = theme.label()
        self.series: Sequence[Series] = ()
        self.readings: dict[str, QLabel] = {}

    def show_series(self, span: Span, series: Sequence[Series]) -> None:
        while (item := self._layout.takeAt(0)) and (old := item.widget()):
            old.hide()
            old.deleteLater()
        self._span, self.series = span, series
        self._moment = theme.label(bold=True, wrap=True)
        self.readings = {each.name: theme.label() for each in series}
        self._layout.addWidget(self._moment, 0, 0, 1, 3)
        for row, each in enumerate(series, 1):
            swatch = QPixmap(14, 14)
            swatch.fill(QColor(each.colour))
            self._layout.addWidget(QLabel(pixmap=swatch), row, 0)
            self._layout.addWidget(theme.label(each.name), row, 1)
            self._layout.addWidget(self.readings[each.name], row, 2, Qt.AlignmentFlag.AlignRight)
        hint = "Point at the chart to read a step. Turn the wheel to zoom, and drag to pan."
        self._layout.addWidget(theme.label(f"\n{hint}", quiet=True, wrap=True), len(series) + 1, 0, 1, 3)
        self.read_step(0)

    def read_step(self, step: int) -> None:
        if self._span:
            self._moment.setText(self._span.timeline.name_step(self._span.steps.start + step))
        for each in self.series:
            self.readings[each.name].setText(f"{number(each.values[step])} {each.unit}")
