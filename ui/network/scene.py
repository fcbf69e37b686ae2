"""A case, and its plan if it has one, as the items of a diagram. The case may be half-finished."""

import math
from collections import defaultdict

import numpy as np
from PySide6.QtCore import QObject, QPointF, QRectF
from PySide6.QtGui import QColor, QPolygonF
from PySide6.QtWidgets import QGraphicsScene

from solver.case import Bus, Case, Demand, Line, Market
from solver.results import summary
from solver.results.plan import Plan
from solver.results.wording import number
from ui import theme
from ui.network.items import BUS_RADIUS_PX, BusItem, LinkItem, RegionItem
from ui.network.layout import Positions
from ui.network.styles import AtBus, State, describe, state_of, symbol_of
from ui.network.tags import Content, Tag, place_tags

# The longer side of any network, in the scene's units.
EXTENT = 1000.0
_FAN = 26.0
_MANY_BUSES = 40
_LABEL_SPOTS = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)


def region_colours(case: Case) -> dict[str, QColor]:
    regions = dict.fromkeys(bus.region for bus in case.buses if bus.region)
    palette = theme.REGION_COLOURS
    return {region: theme.tint(palette[index % len(palette)], 0.16) for index, region in enumerate(regions)}


class NetworkScene(QGraphicsScene):
    def __init__(self, case: Case, positions: Positions, plan: Plan | None, parent: QObject) -> None:
        super().__init__(parent)
        self.setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
        self._plan = plan
        self._at = _fitted(positions)
        self.links: list[LinkItem] = []
        self.tags: list[Tag] = []
        self._regions = [
            RegionItem([self._at[bus.name] for bus in case.buses if bus.region == region], colour)
            for region, colour in region_colours(case).items()
        ]
        for region in self._regions:
            self.addItem(region)
        self._add_links(case)
        rows: dict[str, list[AtBus]] = defaultdict(list)
        for table in (case.demands, case.generators, case.storage, case.markets):
            for row in table:
                rows[row.bus].append(row)
        for bus in case.buses:
            self._add_bus(bus, rows[bus.name], BUS_RADIUS_PX if len(case.buses) < _MANY_BUSES else BUS_RADIUS_PX - 1.5)
        # What is built matters most, and a bus more than a link.
        self.tags.sort(key=lambda tag: (not tag.contents[0].built, len(tag.anchors)))
        for tag in self.tags:
            self.addItem(tag)
        along = np.linspace(0, 1, 40 if len(self.links) < 200 else 8).tolist()
        points = [link.path().pointAtPercent(share) for link in self.links for share in along]
        self._link_points = np.array([(point.x(), point.y()) for point in points]).reshape(-1, 2)
        self.network_rect: QRectF = QPolygonF([*self._at.values(), *points]).boundingRect()
        self.setSceneRect(self.network_rect.adjusted(-5 * EXTENT, -5 * EXTENT, 5 * EXTENT, 5 * EXTENT))

    def set_zoom(self, zoom: float) -> None:
        for link in self.links:
            link.set_zoom(zoom)
        for region in self._regions:
            region.set_zoom(zoom)

    def place_tags(self, zoom: float, visible: QRectF) -> None:
        place_tags(self.tags, list(self._at.values()), self._link_points, zoom, visible)

    def _add_links(self, case: Case) -> None:
        corridors: dict[tuple[str, ...], list[tuple[Line, State]]] = defaultdict(list)
        for line in case.lines:
            if line.from_bus != line.to_bus and {line.from_bus, line.to_bus} <= self._at.keys():
                corridors[tuple(sorted((line.from_bus, line.to_bus)))] += [
                    (line, state) for state in self._strands(line)
                ]
        for (first, second), strands in corridors.items():
            start, end = self._at[first], self._at[second]
            length = math.hypot(end.x() - start.x(), end.y() - start.y()) or 1.0
            sideways = QPointF(start.y() - end.y(), end.x() - start.x()) * (min(_FAN, length / 6) / length)
            for index, (line, state) in enumerate(strands):
                self._add_link(LinkItem(line, state, start, end, sideways * (index - (len(strands) - 1) / 2)))

    def _strands(self, line: Line) -> list[State]:
        """A row that both exists and may grow is drawn as both."""
        exists = [State.EXISTING] if line.existing_mw > 0 else []
        if exists and line.sizing.most_new <= 0:
            return exists
        new = (
            State.CANDIDATE
            if self._plan is None
            else State.BUILT
            if self._plan.new_size[line.name] > 0
            else State.PASSED_OVER
        )
        return [*exists, new]

    def _add_link(self, link: LinkItem) -> None:
        line = link.line
        length = f", {number(line.length_km)} km" if line.length_km else ""
        route = f"{summary.kind_of(line)} from {line.from_bus} to {line.to_bus}{length}"
        link.setToolTip(theme.tooltip(line.name, route, describe(line, self._plan)))
        self.links.append(link)
        self.addItem(link)
        if self._plan and link.state is State.BUILT:
            size = f"+{number(self._plan.new_size[line.name])} MW"
            contents = [Content(built=[(None, text)]) for text in (f"{line.name} {size}", size)]
            self.tags.append(tag := Tag([link.path().pointAtPercent(share) for share in _LABEL_SPOTS], contents))
            tag.setToolTip(link.toolTip())

    def _add_bus(self, bus: Bus, rows: list[AtBus], radius_px: float) -> None:
        plan = self._plan
        badges, built, lines = [], [], []
        for row in rows:
            state = State.EXISTING
            if isinstance(row, Demand | Market):
                lines.append(
                    f"{row.name}: demand, {number(row.peak_mw or 0)} MW peak today"
                    if isinstance(row, Demand)
                    else f"{row.name}: market"
                )
            else:
                state = state_of(row, plan)
                lines.append(f"{row.name}: {summary.kind_of(row)}, {describe(row, plan)}")
                if plan and state is State.BUILT:
                    size = plan.new_size[row.name]
                    built.append(
                        (
                            symbol_of(row),
                            f"+{number(size)} {row.size_unit}"
                            if size
                            else f"+{number(plan.new_power_mw[row.name])} MW",
                        )
                    )
                    if not row.sizing.existing:
                        continue
            badges.append((symbol_of(row), State.EXISTING if state is State.BUILT else state))
        item = BusItem(self._at[bus.name], radius_px)
        contents = [
            Content(bus.name, badges, built),
            *([Content(bus.name, (), built)] if built else []),
            Content(bus.name),
        ]
        tag = Tag([item.pos()], contents)
        facts = ", ".join(filter(None, (bus.region, f"{number(bus.kv)} kV" if bus.kv else "")))
        for each in (item, tag):
            each.setToolTip(theme.tooltip(f"{bus.name} ({facts})" if facts else bus.name, *lines))
        self.addItem(item)
        self.tags.append(tag)


def _fitted(positions: Positions) -> dict[str, QPointF]:
    points = np.array(list(positions.values())).reshape(-1, 2)
    if len(points):
        points = (points - points.min(axis=0)) * (EXTENT / (np.ptp(points, axis=0).max() or 1.0))
    return {name: QPointF(x, y) for name, (x, y) in zip(positions, points.tolist(), strict=True)}
