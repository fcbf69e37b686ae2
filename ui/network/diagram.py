"""A case, and a year of its plan if it has one, as the shapes of a one-line diagram. It may be half-finished."""

from collections import defaultdict
from functools import cached_property

import numpy as np
from PySide6.QtGui import QColor

from solver.arrays import Floats
from solver.case import TABLES, Bus, Case, Line
from solver.case.editing import edits
from solver.case.editing.edits import Item
from solver.results.presentation.colours import SERIES_COLOURS
from ui.common import theme
from ui.document.layout import Positions
from ui.document.shown_year import ShownYear
from ui.network.labels import Tag
from ui.network.service import Service
from ui.network.styles import REGION_TINT, State

BUS_REACH_PX = 11
LINK_REACH_PX = 5
_FAN_PX = 13
_STATES = list(State)


class Diagram:
    """A line is drawn as one strand, or as two if it both exists and may grow. The arrays have a row for each."""

    def __init__(self, case: Case, positions: Positions, year: ShownYear | None) -> None:
        self.case, self.positions, self.year = case, positions, year
        self.plan = year.whole_plan if year else None
        self.service = Service(year) if year else None
        # Kept for `descriptions`, since they are the same at every step and zoom.
        self.bus_tags: dict[int, Tag] = {}
        self.points: Floats = np.array([positions[bus.name] for bus in case.buses], dtype=float).reshape(-1, 2)
        corridors: dict[tuple[int, int], list[tuple[int, int, int, int]]] = defaultdict(list)
        for index, line in enumerate(case.lines):
            start, end = case.bus_index.get(line.from_bus), case.bus_index.get(line.to_bus)
            if start is not None and end is not None and start != end:
                strands = [(index, start, end, _STATES.index(state)) for state in self._states_of(line)]
                corridors[min(start, end), max(start, end)] += strands
        table = np.array([strand for strands in corridors.values() for strand in strands], dtype=int).reshape(-1, 4)
        self.line, self.start, self.end, self._state = table.T
        runners = [runner - (len(strands) - 1) / 2 for strands in corridors.values() for runner in range(len(strands))]
        self._lane = np.array(runners) * np.sign(self.end - self.start)
        self.is_dc = np.array([line.kind == "dc" for line in case.lines], dtype=bool)[self.line]

    def _states_of(self, line: Line) -> list[State]:
        exists = [State.EXISTING] if line.existing_mw > 0 else []
        # A stage may pin a size on a line whose own row allows none.
        is_built = self.service and self.service.vintages(line)
        may_grow = (line.options_mw or line.max_new_mw or line.build_mw) and line.sizing.most_new > 0
        if exists and not (is_built or may_grow):
            return exists
        return [*exists, self.service.new_state(line) if self.service else State.CANDIDATE]

    def in_state(self, state: State) -> np.typing.NDArray[np.bool_]:
        return np.asarray(self._state == _STATES.index(state))

    @cached_property
    def kinds(self) -> dict[tuple[State, bool], np.typing.NDArray[np.bool_]]:
        """The strands that look alike, by their state and whether they are DC, in the order of drawing."""
        every = {
            (state, is_dc): self.in_state(state) & (self.is_dc == is_dc) for state in State for is_dc in (False, True)
        }
        return {kind: strands for kind, strands in every.items() if strands.any()}

    @cached_property
    def is_serving(self) -> np.typing.NDArray[np.bool_]:
        return self.in_state(State.EXISTING) | self.in_state(State.BUILT)

    @cached_property
    def carriers(self) -> dict[int, int]:
        """For each line in service, the one strand that shows its flow."""
        serving = np.flatnonzero(self.is_serving)
        return dict(zip(self.line[serving].tolist(), serving.tolist(), strict=True))

    @cached_property
    def labelled(self) -> dict[int, int]:
        """The strand that each line's label points at: what is built, or else what is in service."""
        if self.plan is None:
            return {line: strand for strand, line in enumerate(self.line.tolist())}
        return self.carriers | self.built_lines

    @cached_property
    def at_bus(self) -> list[list[Item]]:
        """The demands, plants and the like at each bus."""
        found: list[list[Item]] = [[] for _ in self.case.buses]
        for table in (table for table in TABLES if edits.bus_fields(table) == ["bus"]):
            for index, row in enumerate(self.case.rows(table)):
                if (bus := self.case.bus_index.get(edits.value_of(row, "bus"))) is not None:
                    found[bus].append((table, index))
        return found

    @cached_property
    def bus_of(self) -> dict[Item, int]:
        return {item: bus for bus, items in enumerate(self.at_bus) for item in items}

    @cached_property
    def building(self) -> dict[int, State]:
        """The buses at which the plan has something in service, or else builds later. A substation counts."""
        found: dict[int, State] = {}
        for row in (*self.case.assets, *self.case.substations) if self.service else ():
            if self.service and not isinstance(row, Line):
                state, bus = (
                    self.service.new_state(row),
                    self.case.bus_index[row.name if isinstance(row, Bus) else row.bus],
                )
                if state is State.BUILT or (state is State.LATER and bus not in found):
                    found[bus] = state
        return found

    @cached_property
    def built_lines(self) -> dict[int, int]:
        """For each line that the plan has in service or builds later, the strand of that."""
        strands = np.flatnonzero(self.in_state(State.BUILT) | self.in_state(State.LATER))
        return dict(zip(self.line[strands].tolist(), strands.tolist(), strict=True))

    def buses_of(self, item: Item) -> list[int]:
        """The bus itself, the bus that an asset is at, or a line's ends."""
        table, index = item
        names = (getattr(self.case.rows(table)[index], field) for field in edits.bus_fields(table))
        return [index] if table == "buses" else [self.case.bus_index[at] for at in names if at in self.case.bus_index]

    @cached_property
    def region_colours(self) -> dict[str, QColor]:
        regions, palette = dict.fromkeys(bus.region for bus in self.case.buses if bus.region), SERIES_COLOURS
        return {region: theme.tint(palette[index % len(palette)], REGION_TINT) for index, region in enumerate(regions)}

    @cached_property
    def region_outlines(self) -> dict[str, list[int]]:
        """The buses round the edge of each region."""
        members: dict[str, list[int]] = defaultdict(list)
        for index, bus in enumerate(self.case.buses):
            if bus.region:
                members[bus.region].append(index)
        return {region: _hull(self.points, buses) for region, buses in members.items()}

    def routes_px(self, points_px: Floats) -> Floats:
        """Each strand as [strand, 4, 2] corners. The middle piece lies to one side, by which parallel ones fan out."""
        start, along = points_px[self.start], points_px[self.end] - points_px[self.start]
        length_px = np.maximum(np.hypot(*along.T), 1e-9)[:, None]
        aside = along[:, ::-1] * (-1, 1) / length_px * np.minimum(_FAN_PX, length_px / 8) * self._lane[:, None]
        bend = along * np.minimum(0.25, 45 / length_px)
        return np.stack([start, start + bend + aside, start + along - bend + aside, start + along], axis=1)

    def bus_near(self, points_px: Floats, at_px: Floats) -> int | None:
        distances_px = np.hypot(*(points_px - at_px).T)
        return int(distances_px.argmin()) if distances_px.min(initial=np.inf) <= BUS_REACH_PX else None

    def gaps_to_lines_px(self, points_px: Floats, at_px: Floats) -> Floats:
        """How far a point is from each strand."""
        routes = self.routes_px(points_px)
        along, off = np.diff(routes, axis=1), at_px - routes[:, :-1]
        share = ((off * along).sum(axis=2) / np.maximum((along**2).sum(axis=2), 1e-9)).clip(0, 1)
        return np.asarray(np.linalg.norm(off - share[..., None] * along, axis=2).min(axis=1))

    def line_near(self, points_px: Floats, at_px: Floats) -> int | None:
        distances_px = self.gaps_to_lines_px(points_px, at_px)
        return int(self.line[distances_px.argmin()]) if distances_px.min(initial=np.inf) <= LINK_REACH_PX else None


def _hull(points: Floats, members: list[int]) -> list[int]:
    """Andrew's monotone chain. SciPy's would add a quarter of a second of importing to the first picture."""
    ordered = sorted((*points[member].tolist(), member) for member in members)
    outline: list[int] = []
    for run in (ordered, ordered[::-1]):
        chain: list[tuple[float, float, int]] = []
        for x, y, member in run:
            while len(chain) > 1:
                (x0, y0, _), (x1, y1, _) = chain[-2:]
                if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                    break
                chain.pop()
            chain.append((x, y, member))
        outline += [member for *_, member in chain[:-1]]
    return outline or members
