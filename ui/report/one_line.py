"""The one-line diagram of a plan, as a vector drawing for print.

It is laid out in the pixels of a screen, so that its labels find their places by the window's own rules.
"""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from solver.arrays import Floats
from solver.case import Case, Line
from solver.case.editing.edits import Item
from solver.messages import Power, Quantity
from solver.results.plan import Plan
from ui.common.language import tr
from ui.document.layout import bus_positions
from ui.network.picture import polygon
from ui.network.placing import MARK_SHARE, Board, Wanted, leaders_px
from ui.report.pages import ACCENT, INK, MM, PAPER, QUIET

PIXEL = 0.2 * MM
_DOT_PX, _RING_PX, _DIAMOND_PX, _FAN_PX = 4.0, 7.5, 6.0, 6.0
_MOST_SIZES_AT_A_BUS = 6
_FEW_BUSES = 30
_FAR, _NEAR = 6, 2
_DIAMOND = np.array([(1, 0), (0, 1), (-1, 0), (0, -1)])


@dataclass(frozen=True, eq=False)
class Callout:
    """A label, whose leader points at `tip_px`. `box_px` is its two corners."""

    item: Item
    texts: list[str]
    tip_px: Floats
    box_px: Floats


class OneLine:
    """Where everything goes in a box of the page. `unlabelled` names the builds that have a mark but no label."""

    def __init__(self, painter: QPainter, box: QRectF, case: Case, plan: Plan) -> None:
        self._painter, self._box, self._case = painter, box, case
        view_px = np.array([box.width(), box.height()]) / PIXEL
        self.points_px = _spread(case, view_px)
        self.strands, self.routes_px = _strands(case, plan, self.points_px)
        self._built = built = _built_at_buses(case, plan)
        self._radii_px = np.array([_RING_PX if bus in built else _DOT_PX + 1 for bus in range(len(case.buses))])
        self._new = {line: strand for strand, (line, is_new) in enumerate(self.strands) if is_new}
        start, end = self.routes_px[list(self._new.values()), 1:3].swapaxes(0, 1)
        self.diamonds_px = start + MARK_SHARE * (end - start)
        self._board = Board(
            view_px,
            np.column_stack([self.points_px, self._radii_px]),
            np.column_stack([self.diamonds_px, np.full(len(self._new), _DIAMOND_PX)]),
            self.routes_px,
            np.array([line for line, _ in self.strands], dtype=np.int64),
        )
        self.callouts: dict[Item, Callout] = {}
        sizes = {bus: [case.buses[bus].name, *_briefly(list(texts.values()))] for bus, texts in built.items()}
        self._place("buses", sizes, _FAR)
        new_mw = {line: Power(plan.new_size[case.lines[line].name]) for line in self._new}
        self._place("lines", {line: [tr("+{size}", size=size)] for line, size in new_mw.items()}, _FAR)
        self.unlabelled = [case.lines[line].name for line in self._new if ("lines", line) not in self.callouts]
        for bus, texts in built.items():
            shown = self.callouts["buses", bus].texts if ("buses", bus) in self.callouts else []
            self.unlabelled += [name for name, text in texts.items() if text not in shown]
        nameless = [bus for bus in range(len(case.buses)) if ("buses", bus) not in self.callouts]
        self._place("buses", {bus: [case.buses[bus].name] for bus in nameless if bus in built}, _FAR)
        self._place("buses", {bus: [case.buses[bus].name] for bus in nameless if bus not in built}, _NEAR)

    def _place(self, table: str, texts: dict[int, list[str]], rings: int) -> None:
        if not texts:
            return
        metrics, rows = self._painter.fontMetrics(), list(texts)
        sizes = [(max(map(metrics.horizontalAdvance, each)), len(each) * metrics.height()) for each in texts.values()]
        sizes_px, items = np.ceil(np.array(sizes) / PIXEL) + np.array((6, 2)), [(table, row) for row in rows]
        if table == "buses":
            wanted = Wanted(items, sizes_px, np.repeat(self.points_px[rows, None], 2, axis=1), self._radii_px[rows])
        else:
            pieces_px = self.routes_px[[self._new[line] for line in rows], 1:3]
            wanted = Wanted(items, sizes_px, pieces_px, np.full(len(rows), _DIAMOND_PX), rows)
        spots = self._board.place(wanted, rings)
        for item, size_px, (start, end), spot in zip(items, sizes_px, wanted.pieces_px, spots, strict=True):
            if spot:
                tip_px = start + spot.along * (end - start)
                corner_px = tip_px + spot.offset_px
                self.callouts[item] = Callout(item, texts[item[1]], tip_px, np.array([corner_px, corner_px + size_px]))

    def _on_page(self, points_px: Floats) -> Floats:
        return np.asarray(points_px * PIXEL + (self._box.left(), self._box.top()))

    def draw(self) -> None:
        painter = self._painter
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for (line, is_new), route in sorted(
            zip(self.strands, self.routes_px, strict=True), key=lambda each: each[0][1]
        ):
            style = Qt.PenStyle.DashLine if self._case.lines[line].kind == "dc" else Qt.PenStyle.SolidLine
            painter.setPen(QPen(ACCENT if is_new else QUIET, (0.6 if is_new else 0.25) * MM, style))
            painter.drawLine(QLineF(*self._on_page(route[::3]).ravel().tolist()))
        points = [QPointF(x, y) for x, y in self._on_page(self.points_px).tolist()]
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(INK)
        for point in points:
            painter.drawEllipse(point, _DOT_PX * PIXEL, _DOT_PX * PIXEL)
        for callout in self.callouts.values():
            self._draw_callout(callout)
        # Last of all, so that nothing can hide what is built.
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(ACCENT)
        for diamond_px in self.diamonds_px:
            painter.drawPolygon(polygon(self._on_page(diamond_px + _DIAMOND_PX * _DIAMOND)))
        painter.setPen(QPen(ACCENT, 2 * PIXEL))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for bus in self._built:
            painter.drawEllipse(points[bus], (_RING_PX - 1) * PIXEL, (_RING_PX - 1) * PIXEL)

    def _draw_callout(self, callout: Callout) -> None:
        painter, is_bus = self._painter, callout.item[0] == "buses"
        (leader_px,) = leaders_px(callout.tip_px[None], callout.box_px[None], np.array([_DOT_PX * is_bus]))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QUIET.lighter(150))
        painter.drawPolygon(polygon(self._on_page(leader_px)))
        frame = QRectF(*polygon(self._on_page(callout.box_px)).toList())
        painter.setPen(QPen(QUIET.lighter(150), 0.7 * PIXEL))
        painter.setBrush(PAPER)
        painter.drawRoundedRect(frame, 2 * PIXEL, 2 * PIXEL)
        for row, text in enumerate(callout.texts):
            painter.setPen(INK if is_bus and row == 0 else ACCENT)
            words = frame.adjusted(3 * PIXEL, PIXEL + row * painter.fontMetrics().height(), 0, 0)
            painter.drawText(words, Qt.AlignmentFlag.AlignLeft, text)


def draw_network(painter: QPainter, box: QRectF, case: Case, plan: Plan) -> list[str]:
    """Returns the names of the builds whose labels found no room."""
    drawing = OneLine(painter, box, case, plan)
    drawing.draw()
    return drawing.unlabelled


def _spread(case: Case, view_px: Floats) -> Floats:
    """The buses, stretched to fill the view but for a margin."""
    positions, margin_px = bus_positions(case), (20 if len(case.buses) < _FEW_BUSES else 8) * MM / PIXEL
    spots = np.array([positions[bus.name] for bus in case.buses], dtype=float)
    spots -= (spots.min(axis=0) + spots.max(axis=0)) / 2
    return np.asarray(view_px / 2 + spots * (view_px / 2 - margin_px) / np.maximum(np.abs(spots).max(axis=0), 1e-9))


def _strands(case: Case, plan: Plan, points_px: Floats) -> tuple[list[tuple[int, bool]], Floats]:
    """Each strand's line and whether it is new; and its ends and quarter points. Parallel ones lie side by side."""
    corridors: dict[tuple[int, ...], list[tuple[int, bool]]] = defaultdict(list)
    for index, line in enumerate(case.lines):
        parts = [False] * (line.existing_mw > 0) + [True] * (plan.new_size[line.name] > 0)
        ends = tuple(sorted((case.bus_index[line.from_bus], case.bus_index[line.to_bus])))
        corridors[ends] += [(index, is_new) for is_new in parts]
    routes_px = []
    for (start, end), strands in corridors.items():
        along = points_px[end] - points_px[start]
        route = points_px[start] + np.outer((0, 0.25, 0.75, 1), along)
        aside = along[::-1] * (-1, 1) * _FAN_PX / (np.hypot(*along) or 1)
        routes_px += [route + aside * (runner - (len(strands) - 1) / 2) for runner in range(len(strands))]
    return [strand for strands in corridors.values() for strand in strands], np.reshape(routes_px, (-1, 4, 2))


def _built_at_buses(case: Case, plan: Plan) -> dict[int, dict[str, str]]:
    """For each bus that builds, each build's name and its text. A store whose rating alone grows is given by that."""
    built: dict[int, dict[str, str]] = defaultdict(dict)
    for unit in (asset for asset in case.assets if not isinstance(asset, Line)):
        size, power_mw = plan.new_size[unit.name], plan.new_power_mw.get(unit.name, 0.0)
        if size > 0 or power_mw > 0:
            added = Quantity(size, unit.size_unit) if size > 0 else Power(power_mw)
            built[case.bus_index[unit.bus]][unit.name] = tr("{name} +{size}", name=unit.name, size=added)
    for bus in case.substations:
        if (size := plan.new_size[bus.name]) > 0:
            built[case.bus_index[bus.name]][bus.name] = tr("{name} +{size}", name=tr("Substation"), size=Power(size))
    return dict(built)


def _briefly(texts: list[str]) -> list[str]:
    more = len(texts) - _MOST_SIZES_AT_A_BUS
    return texts if more <= 0 else [*texts[:_MOST_SIZES_AT_A_BUS], tr("and {count} more", count=more)]
