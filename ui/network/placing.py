"""Finds labels their places, for the window's diagram and the report's alike.

Every label is a callout, whose leader points at its own bus or line. So that none can be misread, a leader touches no
other bus, no other label and no other leader, and it points at a line only where no other line runs.
"""

import itertools
import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter

import numpy as np

from solver.arrays import Floats, Ints

# The least of a leader that shows between a mark and its label.
LEADER_PX = 7
# Buses that are closer than this are one dot to the eye, and lines that are closer are one stroke.
SAME_PLACE_PX = 2.5
# Where the mark of a built line is, as a share of its middle piece. Its arrow is at the half.
MARK_SHARE = 0.15
_CELL_PX, _BUCKET_PX = 3, 30
_RING_PX = 15
_SIDES = np.array([(1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (1, 1), (-1, -1), (-1, 1)])
_WAYS = _SIDES / np.hypot(*_SIDES.T)[:, None]
_TIPS_ON_A_LINE = (MARK_SHARE, 0.5, 0.85, 0.33, 0.67)
# What makes one spot worse than another, in cells of line that it hides.
_COST_OF_A_RING, _COST_OF_A_NEAR_BUS = 12, 10


@dataclass(frozen=True)
class Spot:
    """The leader's tip is a share `along` the item's piece, and the label's corner is `offset_px` from that tip."""

    along: float
    offset_px: tuple[float, float]


@dataclass(frozen=True, eq=False)
class Wanted:
    """Labels to place, earliest first. `pieces_px` is [label, end, 2], and both ends of a bus's are the bus.

    `clear_px` is the radius of the mark that each must keep off. `lines` says which line each is of, if they are.
    """

    keys: Sequence[Hashable]
    sizes_px: Floats
    pieces_px: Floats
    clear_px: Floats
    lines: Sequence[int] | None = None


def leaders_px(tips_px: Floats, boxes_px: Floats, short_px: Floats) -> Floats:
    """Each leader as a wedge of three corners, point first. `boxes_px` is [label, corner, 2].

    The point stops `short_px` before the tip, at the edge of a bus's dot. The blunt end lies under the label.
    """
    along = tips_px.clip(boxes_px[:, 0], boxes_px[:, 1]) - tips_px
    length_px = np.maximum(np.hypot(*along.T), 1e-9)[:, None]
    way = along / length_px
    base, aside = tips_px + way * (length_px + 4), 4 * way[:, ::-1] * (-1, 1)
    return np.stack([tips_px + way * short_px[:, None], base + aside, base - aside], axis=1)


def _sums(summed: Ints, boxes: Ints) -> Ints:
    """The sum of the cells in each box, from a table of the sums up to each cell."""
    left, top, right, bottom = np.moveaxis(boxes, -1, 0)
    return np.asarray(summed[bottom, right] - summed[top, right] - summed[bottom, left] + summed[top, left])


class Board:
    """The view as a coarse grid of what is taken. A row of cells is the bits of one number, so a test is quick."""

    def __init__(self, view_px: Floats, buses_px: Floats, marks_px: Floats, routes_px: Floats, lines: Ints) -> None:
        """`buses_px` and `marks_px` have x, y and radius, and no label covers either.

        `routes_px` is [strand, corner, 2], and `lines` says which line each strand is of.
        """
        self._columns, self._rows = (view_px // _CELL_PX).astype(int).tolist()
        self._buses: dict[tuple[int, int], list[tuple[complex, float]]] = defaultdict(list)
        for x, y, radius_px in buses_px.tolist():
            self._buses[int(x // _BUCKET_PX), int(y // _BUCKET_PX)].append((complex(x, y), radius_px))
        self._largest_px = float(buses_px[:, 2].max(initial=0))
        self._routes, self._lines = routes_px[..., 0] + 1j * routes_px[..., 1], lines
        self._middles = self._routes.mean(axis=1)
        self._reaches_px = np.abs(self._routes - self._middles[:, None]).max(axis=1) + SAME_PLACE_PX
        self._taken = [0] * self._rows
        self._held: dict[Hashable, dict[int, int]] = {}
        self._lone_tips: dict[tuple[int, complex], bool] = {}
        discs = np.vstack([buses_px, marks_px])
        boxes = np.hstack([discs[:, :2] - discs[:, 2:], discs[:, :2] + discs[:, 2:]]) // _CELL_PX + (0, 0, 1, 1)
        marked, costs = np.zeros((2, self._rows + 1, self._columns + 1), dtype=np.int32)
        for left, top, right, bottom in (self._within(boxes) + 1).tolist():
            marked[top:bottom, left:right] = 1
        shares = np.linspace(0, 1, int(np.clip(6000 / (len(routes_px) + 1), 4, 100)))[:, None, None, None]
        on_lines_px = (routes_px[:, :-1] + shares * np.diff(routes_px, axis=1)).reshape(-1, 2)
        for points_px, cost in ((on_lines_px, 1), (buses_px[:, :2], _COST_OF_A_NEAR_BUS)):
            cells = points_px // _CELL_PX
            x, y = cells[((cells >= 0) & (cells < (self._columns, self._rows))).all(axis=1)].astype(int).T
            costs[y + 1, x + 1] = cost
        self._summed_marks, self._summed_costs = (
            cells.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32) for cells in (marked, costs)
        )

    def _within(self, boxes: Floats) -> Ints:
        return np.asarray(boxes.clip(0, (self._columns, self._rows) * 2), dtype=np.int64)

    def place(self, wanted: Wanted, rings: int) -> list[Spot | None]:
        """The best free spot for each, within so many rings round its item. One that finds none keeps what it held."""
        shares = (0.0,) if wanted.lines is None else _TIPS_ON_A_LINE
        ring, share, side = np.indices((rings, len(shares), len(_SIDES))).reshape(3, -1)
        along, sizes_px = np.array(shares)[share], wanted.sizes_px[:, None]
        start_px, end_px = wanted.pieces_px[:, None, 0], wanted.pieces_px[:, None, 1]
        tips_px = start_px + along[:, None] * (end_px - start_px)
        # A mark is taken as a square, whose corner is further out than its side.
        clear_px = wanted.clear_px[:, None, None] * _SIDES[side]
        feet_px = tips_px + clear_px + _WAYS[side] * (LEADER_PX + _RING_PX * ring)[:, None]
        corners_px = np.round(feet_px + (_SIDES[side] - 1) * sizes_px / 2)
        cells = np.concatenate([corners_px // _CELL_PX, (corners_px + sizes_px) // _CELL_PX + 1], axis=2)
        boxes = self._within(cells)
        is_open = (cells == boxes).all(axis=2) & (_sums(self._summed_marks, boxes) == 0)
        costs = _sums(self._summed_costs, self._within(cells + np.array((-2, -2, 2, 2)))) + _COST_OF_A_RING * ring
        # The spots that no mark is in, label by label, and each label's from the best.
        labels, spots = np.nonzero(is_open)
        order = np.lexsort((costs[labels, spots], labels))
        tried = labels[order], spots[order]
        tips, feet, corners = (points_px[tried] @ (1, 1j) for points_px in (tips_px, feet_px, corners_px))
        columns = (tried[0], boxes[tried], tips, feet, corners - tips, along[tried[1]])
        found: list[Spot | None] = [None] * len(wanted.keys)
        for at, trials in itertools.groupby(zip(*(each.tolist() for each in columns), strict=True), itemgetter(0)):
            key, line = wanted.keys[at], wanted.lines[at] if wanted.lines else None
            self._toggle(key)
            for _, box, tip, foot, offset, its_share in trials:
                if self._is_free(*box) and (held := self._with_leader(box, tip, foot, line)):
                    self._held[key], found[at] = held, Spot(its_share, (offset.real, offset.imag))
                    break
            self._toggle(key)
        return found

    def _is_free(self, left: int, top: int, right: int, bottom: int) -> bool:
        return not any(map(((1 << right) - (1 << left)).__and__, self._taken[top:bottom]))

    def _with_leader(self, box: list[int], tip: complex, foot: complex, line: int | None) -> dict[int, int]:
        """The cells of a label and of its leader, by row; or none, if the leader could be misread."""
        (left, top, right, bottom), length_px = box, abs(foot - tip)
        way, held = (foot - tip) / length_px, dict.fromkeys(range(top, bottom), (1 << right) - (1 << left))
        # Its first few pixels lie on the item itself, which other labels may point at too.
        for reach_px in range(2 * _CELL_PX, math.ceil(length_px), _CELL_PX - 1):
            point = (tip + way * reach_px) / _CELL_PX
            row, cell = math.floor(point.imag), 1 << max(int(point.real), 0)
            if not 0 <= row < self._rows or self._taken[row] & cell:
                return {}
            held[row] = held.get(row, 0) | cell
        # A bus that lies behind the tip, or on it, leaves no doubt which bus is meant. On a line it would.
        for bus, radius_px in self._buses_near(tip, length_px):
            seen = (bus - tip) / way
            if abs(seen.imag) < radius_px + 1 and seen.real < length_px:
                is_in_the_way = seen.real > 0 and abs(seen) > SAME_PLACE_PX if line is None else seen.real > -LEADER_PX
                if is_in_the_way:
                    return {}
        return held if line is None or self._is_alone(line, tip) else {}

    def _buses_near(self, tip: complex, reach_px: float) -> Iterator[tuple[complex, float]]:
        """All that a leader of that length could touch, and some more."""
        reach_px += self._largest_px + 1
        across, down = (
            range(math.floor((at - reach_px) / _BUCKET_PX), math.floor((at + reach_px) / _BUCKET_PX) + 1)
            for at in (tip.real, tip.imag)
        )
        for bucket in itertools.product(across, down):
            yield from self._buses.get(bucket, ())

    def _is_alone(self, line: int, tip: complex) -> bool:
        """Whether the point is in view, with no other line at it."""
        if (line, tip) not in self._lone_tips:
            others = self._routes[(self._lines != line) & (np.abs(self._middles - tip) < self._reaches_px)]
            pieces, off = np.diff(others, axis=1), tip - others[:, :-1]
            shares = ((off * pieces.conj()).real / np.maximum(np.abs(pieces) ** 2, 1e-9)).clip(0, 1)
            is_in_view = 0 <= tip.real < self._columns * _CELL_PX and 0 <= tip.imag < self._rows * _CELL_PX
            nearest_px = np.abs(off - shares * pieces).min(initial=np.inf)
            self._lone_tips[line, tip] = is_in_view and bool(nearest_px > SAME_PLACE_PX)
        return self._lone_tips[line, tip]

    def _toggle(self, key: Hashable) -> None:
        for row, cells in self._held.get(key, {}).items():
            self._taken[row] ^= cells
