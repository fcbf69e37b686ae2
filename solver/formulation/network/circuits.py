"""The circuits of AC lines: the existing part of a row, each module, and an option or a free size.

A circuit that some years lack, such as one that is pinned to a later stage, is held as a candidate. A line that is
uprated has only its existing circuit, to whose rating the new size adds.

Kirchhoff's voltage law can make it useful to get rid of energy, so no family here allows the flow inequalities.
"""

from dataclasses import dataclass

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.case import Line, quantities, topology
from solver.case.outages import Outage, is_marked
from solver.case.quantities import per_asset
from solver.engine.axes import per_item
from solver.engine.families import each_step, once
from solver.formulation import sizing
from solver.formulation.model import Link, Model
from solver.formulation.network.angle_bounds import AngleLimit, unbuilt_angle_bounds
from solver.formulation.sizing import Capacities
from solver.formulation.tightening.declarations import BOUNDS_ONLY
from solver.formulation.vintages import Expansion, StageColumn
from solver.results.plan import InvestmentAccount
from solver.tuning.model import MOST_SINGLE_MODULES

# The two directions of a limit on an absolute value.
SIDES = (("upper", 1), ("lower", -1))


@dataclass(frozen=True, eq=False)
class _Circuit:
    """`parallel` equal circuits. A candidate has a binary `built`, and `mw_per_rating * rating` MW.

    Those two have a column for each group of years. An uprated circuit has `existing_mw + rating` MW.
    """

    part: str
    upper_mw: float
    parallel: int = 1
    built: Ints | None = None
    rating: Ints | None = None
    mw_per_rating: float = 1.0
    existing_mw: float = 0.0


def _columns(model: Model, of_circuits: list[Ints | None]) -> Ints:
    """A circuit with no such variable gets column 0, and only ever a coefficient of 0 on it."""
    none = np.zeros(len(model.timeline.groups), dtype=np.int64)
    return model.timeline.by_step([none if columns is None else columns for columns in of_circuits], np.int64)


def _bundles(modules: int, *, may_lose_one: bool) -> list[int]:
    """How many circuits each binary stands for: one each, or else 1, 2, 4 and so on.

    If one may be lost, a single one comes before those, and is built whenever any is. So it is always the one to lose.
    """
    if modules <= MOST_SINGLE_MODULES:
        return [1] * modules
    return [1] * may_lose_one + [2**bit for bit in range((modules - may_lose_one).bit_length())]


def _binary_bounds(counts: list[int], fewest: int, most: int) -> tuple[Bools, Bools]:
    """For the binaries of `_bundles` that add up to between `fewest` and `most`."""
    if max(counts) == 1:
        return np.arange(len(counts)) < fewest, np.arange(len(counts)) < most
    if counts[1] == 1:
        lower, upper = _binary_bounds(counts[1:], max(fewest - 1, 0), max(most - 1, 0))
        return np.append(fewest > 0, lower), np.append(most > 0, upper)
    if fewest == most:
        bits = np.array(counts) & most > 0
        return bits, bits
    return np.zeros(len(counts), dtype=bool), np.ones(len(counts), dtype=bool)


class Circuits:
    """Arrays with an entry for each circuit. In `built` and `rating`, only some columns mean anything.

    Those are a candidate's, and the rating of any circuit that `is_sized`.
    """

    def __init__(self, model: Model, useful_mw: float) -> None:
        self._model, case = model, model.case
        ac_lines = [line for line in case.lines if case.obeys_kirchhoff(line)]
        self.expansions = [sizing.add_expansion(model, line, InvestmentAccount.LINES, useful_mw) for line in ac_lines]
        circuits: list[_Circuit] = []
        self._line_numbers: list[int] = []
        for number, line in enumerate(ac_lines):
            of_line = self._add_circuits(line, self.expansions[number])
            circuits += of_line
            self._line_numbers += [number] * len(of_line)

        self.lines = [ac_lines[number] for number in self._line_numbers]
        self.labels = [(line, each.part) for line, each in zip(self.lines, circuits, strict=True)]
        position = {line.name: index for index, line in enumerate(case.lines)}
        # Where each circuit's line is in Lines.
        self.positions: Ints = np.array([position[line.name] for line in self.lines], dtype=np.int64)
        self.starts = quantities.bus_numbers(case, [line.from_bus for line in self.lines])
        self.ends = quantities.bus_numbers(case, [line.to_bus for line in self.lines])
        self.parallel = per_asset([each.parallel for each in circuits])
        # After an outage, one of several equal circuits may have to carry all that is useful.
        useful_of_each_mw = useful_mw * (1 if case.settings.security == "none" else self.parallel)
        self.upper_mw = np.minimum(per_asset([each.upper_mw for each in circuits]), useful_of_each_mw)
        self.is_candidate: Bools = per_item([each.built is not None for each in circuits], bool)
        self.built: Ints = _columns(model, [each.built for each in circuits])
        mw_per_rating = per_asset([each.mw_per_rating for each in circuits])
        self.is_sized: Bools = per_item([each.rating is not None for each in circuits], bool)
        existing_mw = np.minimum(per_asset([each.existing_mw for each in circuits]), self.upper_mw)
        self.rating = Capacities(
            existing=np.where(self.is_sized, existing_mw, self.upper_mw),
            per_new=np.where(self.is_sized, mw_per_rating, 0.0),
            new=_columns(model, [each.rating for each in circuits]),
            new_lower=np.zeros_like(mw_per_rating),
            new_upper=(self.upper_mw - existing_mw) / mw_per_rating,
        )

    def _add_circuits(self, line: Line, expansion: Expansion) -> list[_Circuit]:
        if line.uprate:
            sizing.pay_fixed(self._model, InvestmentAccount.LINES, line, expansion)
            upper_mw = line.existing_mw + expansion.largest
            return [_Circuit("existing", upper_mw, rating=expansion.in_service, existing_mw=line.existing_mw)]
        circuits = [_Circuit("existing", line.existing_mw)] if line.existing_mw else []
        built: list[StageColumn] = []
        is_certain = expansion.lower.min() == expansion.largest
        if is_certain and expansion.largest:
            parallel = round(expansion.largest / line.module_mw) if line.module_mw else 1
            circuits.append(_Circuit("new", expansion.largest, parallel))
        elif not is_certain and line.module_mw:
            circuits += self._add_modules(line, expansion, line.module_mw)
        elif not is_certain:
            built = sizing.add_built(self._model, line, expansion)
            count = sizing.count_in_service(self._model, line, built, most=1)
            circuits.append(_Circuit("new", expansion.largest, built=count.in_service, rating=expansion.in_service))
        sizing.pay_fixed(self._model, InvestmentAccount.LINES, line, expansion, built=built)
        return circuits

    def _add_modules(self, line: Line, expansion: Expansion, module_mw: float) -> list[_Circuit]:
        """Each size in service has binaries of its own, which say how many circuits it is."""
        model, builder = self._model, self._model.builder
        modules = round(expansion.largest / module_mw)
        may_lose_one = model.case.settings.security != "none" and is_marked(model.case, line)
        counts = _bundles(modules, may_lose_one=may_lose_one)
        are_single = max(counts) == 1
        parts = [f"new{number}" for number in range(1, len(counts) + 1)]

        built_by_group: list[Ints] = []
        for group, size in zip(model.timeline.groups, expansion.in_service.tolist(), strict=True):
            if group.index and size == expansion.in_service[group.index - 1]:
                built_by_group.append(built_by_group[-1])
                continue
            stage = model.stage_label(group.first_year)
            fewest, most = (round(mw[group.index] / module_mw) for mw in (expansion.lower, expansion.upper))
            family = once("circuit_built", line, *stage, parts, allows=BOUNDS_ONLY)
            built = builder.investment(*_binary_bounds(counts, fewest, most), integer=True, family=family)

            family = once("circuit_count", line, *stage, allows=BOUNDS_ONLY)
            count_row = builder.equal(0, (-1 / module_mw, np.array(size)), family=family)
            builder.add(count_row, (counts, built), allows=BOUNDS_ONLY)
            # Symmetry breaking: equal circuits are built in order, or the search would try every permutation.
            family = once("circuit_order", line, *stage, parts[1:], allows=BOUNDS_ONLY)
            earlier = built[:-1] if are_single else built[:1]
            builder.at_most(0, (1, built[1:]), (-1, earlier), where=are_single or may_lose_one, family=family)
            if built_by_group and are_single:
                family = once("circuit_stays", line, *stage, parts, allows=BOUNDS_ONLY)
                builder.at_most(0, (1, built_by_group[-1]), (-1, built), family=family)
            built_by_group.append(built)
        return [
            _Circuit(part, count * module_mw, count, built=binary, rating=binary, mw_per_rating=count * module_mw)
            for part, count, binary in zip(parts, counts, np.array(built_by_group).T, strict=True)
        ]

    def can_suffer(self, outage: Outage) -> bool:
        """A line that no stage may build has no new circuit."""
        count = int((self.positions == outage.index).sum())
        return outage.circuit != "new" or count > bool(self._model.case.lines[outage.index].existing_mw)

    def lost_in(self, outage: Outage) -> int:
        """The entry that has one circuit fewer after it. A line's first new circuit is built if any is."""
        first = int(np.flatnonzero(self.positions == outage.index)[0])
        return first + (outage.circuit == "new" and self.lines[first].existing_mw > 0)

    def add_flow(self, name: str) -> Ints:
        """A flow for each circuit:  |flow| <= rating."""
        family = each_step(name, self.labels, allows=BOUNDS_ONLY)
        flow = self._model.builder.operation(len(self.lines), -self.upper_mw, self.upper_mw, family=family)
        for side, sign in SIDES:
            family = each_step(f"{name}_{side}", self.labels, allows=BOUNDS_ONLY)
            self.rating.limit(self._model, 1, (sign, flow), where=self.is_sized, family=family)
        return flow

    def carry(self, flow: Ints) -> None:
        """Put each circuit's flow into the power balance of its two buses."""
        links = [
            Link(label, line.from_bus, line.to_bus, 1.0, columns, is_signed=True)
            for label, line, columns in zip(self.labels, self.lines, flow, strict=True)
        ]
        self._model.carry(links, allows=BOUNDS_ONLY)

    def add_disjunctive_kvl(
        self,
        name: str,
        terms: list[tuple[Floats, Ints]],
        *,
        big_m: Floats,
        value: Floats | float = 0.0,
        where: Bools | bool = True,
    ) -> None:
        """sum of terms = value for a circuit that exists;  |sum of terms - value| <= big_m * (1 - built) for others."""
        builder = self._model.builder
        family = each_step(name, self.labels, allows=BOUNDS_ONLY)
        builder.equal(value, *terms, where=~self.is_candidate & where, family=family)
        for side, sign in SIDES:
            builder.at_most(
                big_m + sign * value,
                *((sign * coefficient, columns) for coefficient, columns in terms),
                (big_m, self.built),
                where=self.is_candidate & where,
                family=each_step(f"{name}_{side}", self.labels, allows=BOUNDS_ONLY),
            )

    def angle_bounds(self, spans: Floats, where: Bools | bool = True) -> Floats:
        """The largest angle across each candidate while it is not built, from each circuit's largest in service."""
        every = list(map(AngleLimit, self.starts.tolist(), self.ends.tolist(), spans.ravel().tolist()))
        certain = np.flatnonzero(~self.is_candidate & where)
        candidates = np.flatnonzero(self.is_candidate & where)
        bounds = np.zeros(len(every))
        bounds[candidates] = unbuilt_angle_bounds(
            len(self._model.case.buses), [every[index] for index in certain], [every[index] for index in candidates]
        )
        return per_item(bounds)

    def angle_limits(self, where: Bools | bool = True) -> Floats:
        """Angles are free, but for one reference bus in each island that the circuits could form."""
        chosen = np.broadcast_to(where, self.upper_mw.shape).ravel()
        edges = zip(self.starts[chosen].tolist(), self.ends[chosen].tolist(), strict=True)
        upper = per_item(np.zeros(len(self._model.case.buses)))
        for island in topology.islands((), edges):
            _reference, *others = sorted(island)
            upper[others] = np.inf
        return upper

    def add_angles(self, where: Bools | bool = True) -> Ints:
        buses, upper = self._model.case.buses, self.angle_limits(where)
        family = each_step("angle", buses, allows=BOUNDS_ONLY)
        return self._model.builder.operation(len(buses), -upper, upper, family=family)

    def by_line(self, values: Floats) -> Floats:
        """Sums over the circuits of each AC line."""
        sums = np.zeros((len(self.expansions), *values.shape[1:]))
        np.add.at(sums, np.array(self._line_numbers, dtype=np.int64), values)
        return sums
