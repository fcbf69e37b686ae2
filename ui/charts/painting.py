"""Draws a `Chart` with a painter alone, so that it is the same vector drawing on screen and in a PDF."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from solver.arrays import Floats
from solver.results.presentation.charts import Bars, Chart, Curve, Heat, Lines
from ui.charts.columns import Columns
from ui.common.language import number
from ui.common.theme import mix

PALETTE = ("#2f74c0", "#ee7733", "#009988", "#cc3377", "#999933", "#66ccee", "#9970c0", "#888888")
_Align = Qt.AlignmentFlag
_LEFT, _RIGHT = _Align.AlignLeft | _Align.AlignVCenter, _Align.AlignRight | _Align.AlignVCenter


def ticks(low: float, high: float, most: int) -> list[float]:
    """Round numbers within a range."""
    rough = (high - low) / max(most, 1)
    step = next(each for factor in (1, 2, 5, 10) if (each := factor * 10 ** math.floor(math.log10(rough))) >= rough)
    return [count * step for count in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def _tick_text(value: float) -> str:
    return number(round(value, 12) + 0.0, ",.15g" if abs(value) >= 1e9 else ",.10g")


def _span(values: Sequence[float] | Floats, margin: float) -> tuple[float, float]:
    known = np.asarray(values, dtype=float)
    known = known[np.isfinite(known)] if np.isfinite(known).any() else np.zeros(1)
    room = max(float(np.ptp(known)), 1e-4 * float(np.abs(known).max())) or 1.0
    flat = room / 2 * (np.ptp(known) < room)
    return float(known.min() - margin * room - flat), float(known.max() + margin * room + flat)


@dataclass(frozen=True)
class _Frame:
    box: QRectF
    across: tuple[float, float]
    up: tuple[float, float]

    def x(self, value: float) -> float:
        return self.box.left() + self.box.width() * (value - self.across[0]) / (self.across[1] - self.across[0])

    def y(self, value: float) -> float:
        return self.box.bottom() - self.box.height() * (value - self.up[0]) / (self.up[1] - self.up[0])

    def points(self, across: Floats, values: Floats) -> QPolygonF:
        return QPolygonF([QPointF(self.x(x), self.y(y)) for x, y in zip(across.tolist(), values.tolist(), strict=True)])


class ChartPainter:
    """All sizes follow from the painter's font. A chart's texts are drawn as they are."""

    def __init__(self, painter: QPainter, ink: QColor, paper: QColor) -> None:
        self._painter, self._ink, self._paper = painter, ink, paper
        self._metrics = painter.fontMetrics()
        self._line = float(self._metrics.height())

    def paint(self, chart: Chart, box: QRectF) -> None:
        self._painter.save()
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if isinstance(chart, Lines):
            self._lines(chart, box)
        elif isinstance(chart, Columns):
            self._columns(chart, box)
        elif isinstance(chart, Bars):
            self._bars(chart, box)
        elif isinstance(chart, Heat):
            self._heat(chart, box)
        self._painter.restore()

    def _pen(self, colour: QColor | str, weight: float = 1.0, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> None:
        self._painter.setPen(QPen(QColor(colour), weight * self._line / 16, style))

    def _grey(self, strength: float) -> QColor:
        return mix(self._ink, self._paper, strength)

    def _text(self, box: QRectF, text: str, align: _Align = _Align.AlignCenter, colour: QColor | None = None) -> None:
        self._painter.setPen(colour or self._ink)
        self._painter.drawText(
            box, align, self._metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, int(box.width()) + 1)
        )

    def _width(self, texts: Sequence[str]) -> float:
        return max(map(self._metrics.horizontalAdvance, texts), default=0) + self._line / 2

    def _titles(self, chart: Chart, box: QRectF, plot: QRectF) -> None:
        self._text(QRectF(plot.left(), box.bottom() - self._line, plot.width(), self._line), chart.across)
        self._painter.save()
        self._painter.translate(box.left(), plot.bottom())
        self._painter.rotate(-90)
        self._text(QRectF(0, 0, plot.height(), self._line), chart.up)
        self._painter.restore()

    def _key(self, entries: Sequence[tuple[str, str]], box: QRectF) -> float:
        """Rows of names along the top. Returns their height."""
        x, y = box.left(), box.top()
        for name, colour in entries:
            width = min(self._width([name]), box.width() / 2) + 1.3 * self._line
            x, y = (box.left(), y + self._line) if x + width > box.right() else (x, y)
            self._painter.fillRect(QRectF(x, y + 0.2 * self._line, 0.6 * self._line, 0.6 * self._line), QColor(colour))
            self._text(QRectF(x + 0.8 * self._line, y, width - self._line, self._line), name, _LEFT)
            x += width
        return y - box.top() + (1.5 if entries else 0.5) * self._line

    def _across_ticks(self, frame: _Frame, named: Sequence[tuple[float, str]] = ()) -> None:
        widest = self._width([_tick_text(round(each)) for each in frame.across]) + 2 * self._line
        marks = named or [(at, _tick_text(at)) for at in ticks(*frame.across, min(int(frame.box.width() / widest), 8))]
        every = math.ceil(
            len(marks) * min(self._width([text for _, text in marks]), 5 * self._line) / frame.box.width()
        )
        room = frame.box.width() / max(len(marks), 1) * max(every, 1) * (1 if named else 1.5)
        for at, text in marks[:: max(every, 1)]:
            self._text(QRectF(frame.x(at) - room / 2, frame.box.bottom() + self._line / 8, room, self._line), text)

    def _ruled_frame(self, box: QRectF, across: tuple[float, float], up: tuple[float, float]) -> _Frame:
        """Draws the upright axis's numbers and their rules, and leaves room for the titles."""
        marks = ticks(*up, int(box.height() / self._line / 2.5))
        left = 1.3 * self._line + self._width([_tick_text(each) for each in marks])
        frame = _Frame(box.adjusted(left, 0, -2 * self._line, -2.4 * self._line), across, up)
        for mark in marks:
            self._pen(self._grey(0.14))
            self._painter.drawLine(QLineF(frame.box.left(), frame.y(mark), frame.box.right(), frame.y(mark)))
            label = QRectF(box.left(), frame.y(mark) - self._line / 2, left - self._line / 4, self._line)
            self._text(label, _tick_text(mark), _RIGHT)
        return frame

    def _columns(self, chart: Columns, box: QRectF) -> None:
        top = self._key([(each.name, each.colour) for each in (*chart.bars, *chart.curves)], box)
        places = np.arange(len(chart.names), dtype=float)
        frame = self._ruled_frame(box.adjusted(0, top, 0, 0), (-0.5, len(places) - 0.5), _span(chart.extremes, 0.05))
        for layer, starts in chart.stacked():
            for at in np.flatnonzero(layer.values).tolist():
                start = QPointF(frame.x(at - 0.35), frame.y(starts[at]))
                end = QPointF(frame.x(at + 0.35), frame.y(starts[at] + layer.values[at]))
                self._painter.fillRect(QRectF(start, end).normalized(), QColor(layer.colour))
        for curve in chart.curves:
            self._curve(frame, Curve(curve.name, places, curve.values), curve.colour, has_dots=True)
        self._across_ticks(frame, list(enumerate(chart.names)))
        self._titles(chart, box, frame.box)

    def _lines(self, chart: Lines, box: QRectF) -> None:
        every = [*chart.areas, *chart.curves, *chart.points, *chart.shades]
        colours = [each.colour or PALETTE[at % len(PALETTE)] for at, each in enumerate(every)]
        top = self._key([(each.name, colour) for each, colour in zip(every, colours, strict=True) if each.name], box)
        stacks = [
            np.cumsum([np.clip(sign * each.values, 0, None) for each in chart.areas], axis=0) * sign for sign in (1, -1)
        ]
        drawn = [*chart.curves, *chart.points]
        heights = np.concatenate([*(each.values for each in drawn), *map(np.ravel, stacks), chart.limits])
        places = np.concatenate([each.across for each in every] or [np.zeros(1)])
        margin = (
            0.5 / len(chart.ticks) if chart.ticks and chart.has_dots else 0.04 * bool(chart.has_dots or chart.points)
        )
        frame = self._ruled_frame(box.adjusted(0, top, 0, 0), _span(places, margin), _span(heights, 0.05))
        plot, colour_of = frame.box, dict(zip(every, colours, strict=True))
        for shade in chart.shades:
            for first, end in np.flatnonzero(np.diff(shade.values != 0, prepend=False, append=False)).reshape(-1, 2):
                corners = (
                    QPointF(frame.x(shade.across[first]), plot.top()),
                    QPointF(frame.x(shade.across[end]), plot.bottom()),
                )
                self._painter.fillRect(QRectF(*corners), QColor(colour_of[shade]))
        self._painter.setPen(Qt.PenStyle.NoPen)
        for stack in stacks if chart.areas else ():
            for area, tops, colour in reversed(list(zip(chart.areas, stack, colours, strict=False))):
                if tops.any():
                    self._painter.setBrush(QColor(colour))
                    self._painter.drawPolygon(frame.points(np.repeat(area.across, 2), np.pad(np.repeat(tops, 2), 1)))
        for limit in chart.limits:
            self._pen(self._grey(0.6), style=Qt.PenStyle.DashLine)
            self._painter.drawLine(QLineF(plot.left(), frame.y(limit), plot.right(), frame.y(limit)))
        for curve in chart.curves:
            self._curve(frame, curve, colour_of[curve], chart.has_dots)
        for dots in chart.points:
            self._pen(colour_of[dots])
            self._painter.setBrush(QColor(colour_of[dots]))
            for across, value in zip(dots.across.tolist(), dots.values.tolist(), strict=True):
                self._painter.drawEllipse(QPointF(frame.x(across), frame.y(value)), self._line / 5, self._line / 5)
        self._across_ticks(frame, chart.ticks)
        self._titles(chart, box, plot)

    def _curve(self, frame: _Frame, curve: Curve, colour: str, has_dots: bool) -> None:
        self._pen(colour, 1.6 if len(curve.values) < 1000 else 0.7)
        self._painter.setBrush(QColor(colour))
        is_known = np.isfinite(curve.values) & np.isfinite(curve.across)
        for first, end in np.flatnonzero(np.diff(is_known, prepend=False, append=False)).reshape(-1, 2):
            self._painter.drawPolyline(points := frame.points(curve.across[first:end], curve.values[first:end]))
            for at in range(points.size() if has_dots else 0):
                self._painter.drawEllipse(points.at(at), self._line / 7, self._line / 7)

    def _bars(self, chart: Bars, box: QRectF) -> None:
        bars = [
            (row, label, value)
            for row, (_, each) in enumerate(chart.rows)
            for label, value in each
            if math.isfinite(value)
        ]
        texts = [f"{label}: {number(value)}" if label else number(value) for _, label, value in bars]
        left, room = min(self._width([name for name, _ in chart.rows]), box.width() * 0.38), self._width(texts)
        has_lower = any(value < chart.start for *_, value in bars)
        height = min((box.height() - 2.4 * self._line) / max(len(chart.rows), 1), 2.2 * self._line)
        plot = QRectF(
            box.left() + left + room * has_lower,
            box.top(),
            box.width() - left - room * (1 + has_lower),
            height * len(chart.rows),
        )
        frame = _Frame(plot, _span([chart.start, *(value for *_, value in bars)], 0), (0, 1))
        for row, (name, _) in enumerate(chart.rows):
            self._row_name(QRectF(box.left(), plot.top() + row * height, left - self._line / 2, height), name)
        # The longest goes first, so that it hides no other. Only the outermost on each side is named.
        named = set()
        for (row, _, value), text in sorted(
            zip(bars, texts, strict=True), key=lambda pair: -abs(pair[0][2] - chart.start)
        ):
            is_lower, top = value < chart.start, plot.top() + row * height
            ends = sorted((frame.x(chart.start), frame.x(value)))
            shade = mix(QColor(PALETTE[is_lower]), self._paper, 0.6 if (row, is_lower) in named else 1)
            self._painter.fillRect(QRectF(ends[0], top + 0.15 * height, ends[1] - ends[0], 0.7 * height), shade)
            if (row, is_lower) not in named:
                beside = QRectF(
                    ends[0] - room - self._line / 5 if is_lower else ends[1] + self._line / 5, top, room, height
                )
                self._text(beside, text, _RIGHT if is_lower else _LEFT)
            named.add((row, is_lower))
        self._pen(self._grey(0.6))
        self._painter.drawLine(QLineF(frame.x(chart.start), plot.top(), frame.x(chart.start), plot.bottom()))
        self._across_ticks(frame)
        self._text(QRectF(plot.left(), plot.bottom() + 1.3 * self._line, plot.width(), self._line), chart.across)

    def _row_name(self, box: QRectF, name: str) -> None:
        """On more lines than one, if it needs them and they fit."""
        wrapping = _RIGHT | Qt.TextFlag.TextWordWrap
        needed = self._painter.boundingRect(box, wrapping, name)
        if self._line * 1.5 < needed.height() <= box.height() and needed.width() <= box.width():
            self._painter.setPen(self._ink)
            self._painter.drawText(box, wrapping, name)
        else:
            self._text(box, name, _RIGHT)

    def _heat(self, chart: Heat, box: QRectF) -> None:
        left = 1.3 * self._line + min(self._width(chart.rows), box.width() / 4)
        plot, (low, high) = box.adjusted(left, self._line / 2, 0, -2.4 * self._line), _span(chart.values.ravel(), 0)
        width, height = plot.width() / len(chart.columns), plot.height() / len(chart.rows)
        for (row, column), value in np.ndenumerate(chart.values):
            cell = QRectF(plot.left() + column * width, plot.bottom() - (row + 1) * height, width, height)
            share = float(np.nan_to_num((value - low) / (high - low)))
            colour = mix(QColor("#08468b"), QColor("#eaf2fb"), share) if np.isfinite(value) else self._paper
            self._painter.fillRect(cell, colour)
            if np.isfinite(value) and self._width([number(value)]) < width + self._line / 2 and height >= self._line:
                self._text(cell, number(value), colour=QColor("white" if share > 0.5 else "black"))
        for row, name in enumerate(chart.rows):
            self._text(
                QRectF(box.left() + self._line, plot.bottom() - (row + 1) * height, left - 1.3 * self._line, height),
                name,
                _RIGHT,
            )
        self._across_ticks(_Frame(plot, (-0.5, len(chart.columns) - 0.5), (0, 1)), list(enumerate(chart.columns)))
        self._titles(chart, box, plot)
