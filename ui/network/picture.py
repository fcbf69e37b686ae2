"""The diagram as it is on screen: drawing it in batches, and finding what is under the mouse."""

from collections import defaultdict
from collections.abc import Callable, Collection
from functools import partial

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from solver.arrays import Floats
from solver.case.editing.edits import Item
from ui.common import theme
from ui.network import labels, styles
from ui.network.diagram import Diagram
from ui.network.labels import Tag
from ui.network.operation import Moment
from ui.network.placing import MARK_SHARE, leaders_px
from ui.network.styles import BANDS, HEAVY_LOADING, LOADINGS, State

# With more strands or buses than these in view, lines are thin and dots small.
CROWD = 250
MANY_BUSES = 40
_REGION_MARGIN_PX = 26
ARROW_PX = np.array([(7.0, 0.0), (-5.0, 5.5), (-5.0, -5.5)])


def polygon(points_px: Floats) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in points_px.tolist()])


def draw_triangles(painter: QPainter, corners_px: Floats, colour: QColor, *, is_outlined: bool = False) -> None:
    painter.setPen(QPen(theme.paper(), 1) if is_outlined else Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    for x0, y0, x1, y1, x2, y2 in corners_px.reshape(-1, 6).tolist():
        painter.drawConvexPolygon(QPolygonF([QPointF(x0, y0), QPointF(x1, y1), QPointF(x2, y2)]))


def _stamp(
    painter: QPainter, points_px: Floats, radius_px: float, draw: Callable[[QPainter, QPointF, float], None]
) -> None:
    """A mark at each point, from one picture, which is far quicker than drawing each."""
    if len(points_px):
        stamp = labels.blank_picture(2 * radius_px + 2, 2 * radius_px + 2, painter.device().devicePixelRatioF())
        with QPainter(stamp) as inner:
            inner.setRenderHint(QPainter.RenderHint.Antialiasing)
            draw(inner, QPointF(radius_px + 1, radius_px + 1), radius_px)
        for x, y in np.round(points_px - radius_px - 1).astype(int).tolist():
            painter.drawPixmap(x, y, stamp)


class Picture:
    """`points_px` are where the buses are on screen, which differs from the case while some are dragged.

    `buses` lists those in view, and `strands` says of each whether it is.
    """

    def __init__(self, diagram: Diagram, moment: Moment, points_px: Floats, view_px: Floats) -> None:
        self.diagram, self.moment, self.points_px, self.view_px = diagram, moment, points_px, view_px
        self.routes_px = diagram.routes_px(points_px)
        in_view = (self.routes_px.max(axis=1) > -20) & (self.routes_px.min(axis=1) < view_px + 20)
        self.strands = in_view[:, 0] & in_view[:, 1]
        self.buses: list[int] = np.flatnonzero(((points_px > -9) & (points_px < view_px + 9)).all(axis=1)).tolist()
        radius_px = 6.0 if len(self.buses) < MANY_BUSES else 4.5 if len(self.buses) < CROWD else 3.0
        self.radius_px = radius_px + 2.5 * bool(moment.price)

    def on_strands_px(self, strands: list[int], share: float) -> Floats:
        """The point that is so far along the middle piece of each."""
        routes = self.routes_px[strands]
        return routes[:, 1] + share * (routes[:, 2] - routes[:, 1])

    def crosses_px(self) -> Floats:
        """Where what has failed is marked. A line that keeps other circuits has their arrow in its middle."""
        if (failed := self.moment.failed) is None:
            return np.zeros((0, 2))
        if failed[0] != "lines":
            return self.points_px[[self.diagram.bus_of[failed]]]
        share = 1 - MARK_SHARE if failed[1] in self.moment.flow_mw else 0.5
        return self.on_strands_px([self.diagram.carriers[failed[1]]], share)

    def callouts_px(self, tags: list[Tag]) -> tuple[Floats, Floats]:
        """The point that each tag's leader is aimed at, and its box as [tag, corner, 2]."""
        places = np.array([tag.place for tag in tags], dtype=float).reshape(-1, 6)
        pieces = np.vstack([np.repeat(self.points_px[:, None], 2, axis=1), self.routes_px[:, 1:3]])
        start, end = pieces[places[:, 0].astype(int)].swapaxes(0, 1)
        tips_px = start + places[:, 1:2] * (end - start)
        corners_px = np.round(tips_px + places[:, 2:4])
        return tips_px, np.stack([corners_px, corners_px + places[:, 4:]], axis=1)

    def boxes(self, tags: list[Tag]) -> list[tuple[Tag, QRectF]]:
        corners = self.callouts_px(tags)[1].tolist()
        return [(tag, QRectF(QPointF(*low), QPointF(*high))) for tag, (low, high) in zip(tags, corners, strict=True)]

    def item_at(self, at_px: Floats, tags: list[Tag]) -> Item | None:
        if (bus := self.diagram.bus_near(self.points_px, at_px)) is not None:
            return "buses", bus
        at = QPointF(*at_px.tolist())
        for tag, box in self.boxes(tags):
            if box.contains(at):
                return next((item for item, part in tag.parts(box.topLeft()) if part.contains(at)), tag.item)
        line = self.diagram.line_near(self.points_px, at_px)
        return None if line is None else ("lines", line)

    def items_within(self, low_px: Floats, high_px: Floats) -> list[Item]:
        """The buses in a box, and the lines between them."""
        diagram, inside = (
            self.diagram,
            np.asarray(((self.points_px >= low_px) & (self.points_px <= high_px)).all(axis=1)),
        )
        lines = dict.fromkeys(diagram.line[inside[diagram.start] & inside[diagram.end]].tolist())
        return [*(("buses", bus) for bus in np.flatnonzero(inside).tolist()), *(("lines", line) for line in lines)]

    def draw(self, painter: QPainter, tags: list[Tag], selection: Collection[Item], faulty: Collection[Item]) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, len(self.buses) < CROWD)
        for region, outline in self.diagram.region_outlines.items():
            colour, corners = self.diagram.region_colours[region], polygon(self.points_px[outline])
            painter.setPen(QPen(colour, 2 * _REGION_MARGIN_PX, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
            painter.setBrush(colour)
            painter.drawPolygon(corners)
            painter.drawPoint(corners.first())
        marks = ((set(faulty), styles.seen(theme.BAD), 0.3), (set(selection), theme.accent(), 0.4))
        for items, colour, strength in marks:
            if items:
                self._draw_halos(painter, items, theme.tint(colour, strength))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._draw_bands(painter)
        self._draw_links(painter)
        self._draw_flows(painter)
        _stamp(painter, self.points_px[list(self.moment.lost)], self.radius_px + styles.SQUARE_PX, styles.draw_square)
        self._draw_buses(painter)
        self._draw_tags(painter, tags, [(items, colour) for items, colour, _ in marks])
        # Last of all, so that nothing can hide what is built.
        self._draw_builds(painter)
        _stamp(painter, self.crosses_px(), styles.CROSS_PX, styles.draw_cross)

    def _pieces(self, strands: np.typing.NDArray[np.bool_]) -> list[QLineF]:
        if not len(routes := self.routes_px[strands & self.strands]):
            return []
        (x, y), (bent_x, bent_y) = (routes[:, 3] - routes[:, 0]).T, (routes[:, 1] - routes[:, 0]).T
        is_straight = np.abs(x * bent_y - y * bent_x) < 0.1 * np.hypot(x, y)
        bent = routes[~is_straight]
        ends = [routes[is_straight][:, ::3], bent[:, :2], bent[:, 1:3], bent[:, 2:]]
        return [QLineF(*piece) for piece in np.concatenate(ends).reshape(-1, 4).tolist()]

    def _draw_halos(self, painter: QPainter, items: Collection[Item], colour: QColor) -> None:
        """An asset's halo is round its bus, since its own icon may have found no room."""
        diagram = self.diagram
        chosen = np.isin(diagram.line, [index for table, index in items if table == "lines"])
        is_crowd = (chosen & self.strands).sum() > CROWD
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, not is_crowd)
        painter.setPen(QPen(colour, 4 if is_crowd else 17 if self.moment.full_h else 10, c=Qt.PenCapStyle.FlatCap))
        painter.drawLines(self._pieces(chosen))
        buses = {index for table, index in items if table == "buses"}
        buses.update(diagram.bus_of[item] for item in items if item in diagram.bus_of)
        self._draw_dots(painter, list(buses.intersection(self.buses)), colour, self.radius_px + 9)

    def showing(self) -> np.typing.NDArray[np.bool_]:
        """The strands in view that are long enough to show between their buses. No others get an arrow or a label."""
        return np.asarray(
            self.strands & (np.hypot(*(self.routes_px[:, 3] - self.routes_px[:, 0]).T) > 2 * self.radius_px)
        )

    def _draw_bands(self, painter: QPainter) -> None:
        if overloaded := list(self.moment.overloaded):
            painter.setPen(styles.band_pen(styles.OVERLOAD_PX))
            painter.drawLines(self._pieces(np.isin(self.diagram.line, overloaded) & self.diagram.is_serving))
        if self.moment.is_year and self.moment.full_h:
            # A line's old and new circuits are full together.
            by_line_h = np.full(len(self.diagram.case.lines), -1.0)
            by_line_h[list(self.moment.full_h)] = list(self.moment.full_h.values())
            full_h = np.where(self.diagram.is_serving, by_line_h[self.diagram.line], -1.0)
            levels = np.searchsorted([least_h for least_h, *_ in BANDS], full_h, "right") * self.showing()
            for level, (_, width_px, _) in enumerate(BANDS, 1):
                painter.setPen(styles.band_pen(width_px))
                painter.drawLines(self._pieces(levels == level))

    def _draw_links(self, painter: QPainter) -> None:
        is_thin = bool(self.strands.sum() > CROWD)
        for (state, is_dc), strands in self.diagram.kinds.items():
            if pieces := self._pieces(strands):
                for pen in styles.link_pens(state, is_dc=is_dc, is_thin=is_thin):
                    painter.setPen(pen)
                    painter.drawLines(pieces)

    def _draw_flows(self, painter: QPainter) -> None:
        moment, carriers = self.moment, self.diagram.carriers
        is_shown = self.showing().tolist() if moment.flow_mw else []
        lines = [line for line in moment.flow_mw if is_shown[carriers[line]] and moment.loading[line] > 1e-6]
        if not lines:
            return
        routes = self.routes_px[[carriers[line] for line in lines]]
        along = (routes[:, 2] - routes[:, 1]) * np.sign([moment.flow_mw[line] for line in lines])[:, None]
        # An arrow shrinks with a short link, so that it never hides the buses.
        along /= np.maximum(np.hypot(*along.T), 14)[:, None]
        middles, shapes = routes[:, 1:3].mean(axis=1), ARROW_PX @ np.stack([along, along[:, ::-1] * (-1, 1)], axis=1)
        levels = np.array([2 if line in moment.full_h else moment.loading[line] >= HEAVY_LOADING for line in lines])
        for level, (colour, size, _) in enumerate(LOADINGS):
            corners = middles[levels == level, None] + size * shapes[levels == level]
            draw_triangles(painter, corners, styles.seen(colour), is_outlined=len(lines) < CROWD)

    def _draw_tags(self, painter: QPainter, tags: list[Tag], marks: list[tuple[set[Item], QColor]]) -> None:
        tips_px, boxes_px = self.callouts_px(tags)
        short_px = np.array([self.radius_px * (tag.item[0] == "buses") for tag in tags])
        draw_triangles(painter, leaders_px(tips_px, boxes_px, short_px), styles.faint())
        ratio = painter.device().devicePixelRatioF()
        marked = {table for items, _ in marks for table, _ in items} - {"buses", "lines"}
        for tag, (x, y) in zip(tags, boxes_px[:, 0].tolist(), strict=True):
            painter.drawPixmap(QPointF(x, y), labels.picture(tag.content, ratio))
            for item, part in tag.parts(QPointF(x, y)) if marked else ():
                for colour in (colour for items, colour in marks if item in items):
                    painter.setPen(QPen(colour, 2))
                    painter.setBrush(Qt.BrushStyle.NoBrush)
                    painter.drawRoundedRect(part.adjusted(-1, -1, 1, 1), 5, 5)

    def _draw_buses(self, painter: QPainter) -> None:
        self._draw_dots(painter, self.buses, theme.tint(theme.ink(), 0.85), self.radius_px)
        by_share = defaultdict(list)
        for bus in filter(self.moment.price.__contains__, self.buses):
            by_share[round(24 * self.moment.price_share(bus)) / 24].append(bus)
        for share, buses in by_share.items():
            self._draw_dots(painter, buses, styles.price_colour(share), self.radius_px - 1)

    def _draw_builds(self, painter: QPainter) -> None:
        diagram = self.diagram
        for state in (State.LATER, State.BUILT) if diagram.plan else ():
            strands = np.flatnonzero(diagram.in_state(state) & self.strands).tolist()
            diamonds_px = self.on_strands_px(strands, MARK_SHARE)
            _stamp(
                painter,
                diamonds_px,
                min(styles.DIAMOND_PX, self.radius_px + 2.5),
                partial(styles.draw_diamond, state=state),
            )
            buses_px = self.points_px[[bus for bus, its_state in diagram.building.items() if its_state is state]]
            _stamp(painter, buses_px, self.radius_px + styles.RING_PX, partial(styles.draw_ring, state=state))

    def _draw_dots(self, painter: QPainter, buses: list[int], colour: QColor, radius_px: float) -> None:
        _stamp(painter, self.points_px[buses], radius_px, partial(styles.draw_dot, colour=colour))
