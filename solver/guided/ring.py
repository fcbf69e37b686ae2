"""Where the buses of a guided case are drawn."""

import math
from itertools import combinations, permutations

from solver.case import Case

SPACING_PX = 320


def in_a_ring(case: Case) -> Case:
    """From the left, in the order of the buses, but for any that must move so that fewer lines cross."""
    order = _untangled([bus.name for bus in case.buses], {(line.from_bus, line.to_bus) for line in case.lines})
    radius_px = SPACING_PX / 2 / math.sin(math.pi / len(order)) if len(order) > 1 else 0
    angles = (2 * math.pi * order.index(bus.name) / len(order) for bus in case.buses)
    return case.replace(
        buses=[
            bus.replace(x=round(-radius_px * math.cos(angle), -1), y=round(-radius_px * math.sin(angle), -1))
            for bus, angle in zip(case.buses, angles, strict=True)
        ]
    )


def _untangled(order: list[str], routes: set[tuple[str, str]]) -> list[str]:
    """Moves one bus at a time, for as long as that helps."""
    while crossings := _crossings(order, routes):
        moves = (_moved(order, start, end) for start, end in permutations(range(len(order)), 2))
        if not (better := next((each for each in moves if _crossings(each, routes) < crossings), None)):
            break
        order = better
    return order


def _moved(order: list[str], start: int, end: int) -> list[str]:
    others = order[:start] + order[start + 1 :]
    return [*others[:end], order[start], *others[end:]]


def _crossings(order: list[str], routes: set[tuple[str, str]]) -> int:
    """Two chords of a ring cross if their ends alternate."""
    chords = sorted(sorted(map(order.index, route)) for route in routes)
    return sum(one[0] < other[0] < one[1] < other[1] for one, other in combinations(chords, 2))
