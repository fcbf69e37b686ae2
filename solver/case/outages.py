"""The single outages (N-1 contingencies) that a plan may have to survive."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from solver.case import quantities, topology
from solver.case.assets import Generator, Line, Market, Storage
from solver.case.case import Case
from solver.messages import Message

OutageTable = Literal["lines", "generators", "storage", "markets"]
CircuitAge = Literal["existing", "new"]

_WHOLE = {
    "lines": Message("the loss of line '{name}'"),
    "generators": Message("the loss of generator '{name}'"),
    "storage": Message("the loss of storage '{name}'"),
    "markets": Message("the loss of market '{name}'"),
}


@dataclass(frozen=True)
class Outage:
    """The loss of the row at `index` of a table: of one `circuit` of an AC line, or else of all of it."""

    table: OutageTable
    index: int
    name: str
    circuit: CircuitAge | None = None

    @property
    def in_words(self) -> Message:
        """As in "after the loss of line 'A'"."""
        if self.circuit:
            return Message("the loss of one circuit of line '{name}'", name=self.name)
        return _WHOLE[self.table].filled(name=self.name)


def is_marked(case: Case, row: Line | Generator | Storage | Market) -> bool:
    """Its `outage`, where a blank is yes for a line that obeys Kirchhoff's law."""
    if isinstance(row, Line) and row.outage is None:
        return case.obeys_kirchhoff(row)
    return bool(row.outage)


def outages_of(case: Case) -> list[Outage]:
    """Those that the case's `security` asks for. A candidate's counts only in a plan that builds it."""
    if case.settings.security == "none":
        return []
    found = list(_of_circuits(case))
    if case.settings.security == "corrective":
        found += _of_whole_rows(case)
    return found


def _of_circuits(case: Case) -> Iterator[Outage]:
    for index, line in enumerate(case.lines):
        if case.obeys_kirchhoff(line) and is_marked(case, line):
            if line.existing_mw:
                yield Outage("lines", index, line.name, "existing")
            if case.adds_circuits(line) and case.most_new(line) > 0:
                yield Outage("lines", index, line.name, "new")


def _of_whole_rows(case: Case) -> Iterator[Outage]:
    for index, line in enumerate(case.lines):
        if not case.obeys_kirchhoff(line) and line.outage:
            yield Outage("lines", index, line.name)
    yield from (Outage("generators", index, unit.name) for index, unit in enumerate(case.generators) if unit.outage)
    yield from (Outage("storage", index, store.name) for index, store in enumerate(case.storage) if store.outage)
    yield from (Outage("markets", index, market.name) for index, market in enumerate(case.markets) if market.outage)


def distinct_outages(case: Case) -> list[Outage]:
    """Without those that another implies.

    Of two circuits with the same ends and reactance, either's loss gives the same flows. So a plan that survives the
    loss of an existing circuit also survives that of a twin which is no stronger.
    """
    every = outages_of(case)
    twins: dict[object, list[Outage]] = defaultdict(list)
    for outage in (each for each in every if each.circuit):
        line = case.lines[outage.index]
        # Under ac, two rows can differ in more than their reactance.
        place = frozenset((line.from_bus, line.to_bus)), quantities.reactance_pu(case, line)
        twins[line.name if case.settings.network == "ac" else place].append(outage)

    implied = set()
    for group in twins.values():
        if existing := [outage for outage in group if outage.circuit == "existing"]:
            strongest = max(existing, key=lambda outage: _emergency_range_mw(case, outage)[0])
            surely_mw, _ = _emergency_range_mw(case, strongest)
            implied |= {each for each in group if each != strongest and _emergency_range_mw(case, each)[1] <= surely_mw}
    return [outage for outage in every if outage not in implied]


def _emergency_range_mw(case: Case, outage: Outage) -> tuple[float, float]:
    """The lowest and the highest emergency rating that the lost circuit can have."""
    line = case.lines[outage.index]
    factor, most_new_mw = case.emergency_rating(line), case.most_new(line)
    if outage.circuit == "new":
        return 0.0, factor * (line.module_mw or most_new_mw)
    return factor * line.existing_mw, factor * (line.existing_mw + most_new_mw * line.uprate)


def most_circuits(case: Case, line: Line) -> int:
    """How many circuits an AC line has if all is built."""
    new_mw = case.most_new(line) if case.adds_circuits(line) else 0.0
    return bool(line.existing_mw) + (round(new_mw / line.module_mw) if line.module_mw else int(new_mw > 0))


def useless_radial_lines(case: Case) -> list[int]:
    """The positions of the lines that preventive security leaves no flow, whatever is built.

    Each is a single circuit, whose loss would split the AC network.
    """
    if case.settings.security != "preventive":
        return []
    counts = {index: most_circuits(case, line) for index, line in enumerate(case.lines) if case.obeys_kirchhoff(line)}
    lines = {index: case.lines[index] for index, count in counts.items() if count > 0}
    on_loop = topology.on_loops([line.from_bus for line in lines.values()], [line.to_bus for line in lines.values()])
    return [
        index
        for (index, line), has_a_way_round in zip(lines.items(), on_loop, strict=True)
        if not has_a_way_round and counts[index] == 1 and is_marked(case, line)
    ]
