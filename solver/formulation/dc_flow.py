"""AC lines under the DC power flow. For each circuit:

    |flow| <= rating
    flow * reactance = angle at from_bus - angle at to_bus         if it is certain
    |flow * reactance - angle difference| <= M * (1 - built)       if it is a candidate

The existing part of a row is one circuit. Each module is one more; so is an option or a free size.
"""

from dataclasses import dataclass

import numpy as np

from solver.arrays import Floats, Ints
from solver.case import Line, quantities, topology
from solver.case.quantities import per_asset
from solver.formulation import sizing
from solver.formulation.angle_bounds import Span, unbuilt_angle_bounds
from solver.formulation.model import Model
from solver.formulation.sizing import Choice
from solver.results.plan import InvestmentAccount

# Up to this many modules get a binary each, which is tighter. More are bundled as 1, 2, 4, ...
MOST_SINGLE_MODULES = 8


@dataclass(frozen=True, eq=False)
class _Circuit:
    """`parallel` equal circuits. A candidate has a binary `built`, and `rating_per_unit * rating` MW."""

    line: int
    most_mw: float
    parallel: int = 1
    built: Ints | None = None
    rating: Ints | None = None
    rating_per_unit: float = 1.0


class AcLines:
    def __init__(self, model: Model, useful_mw: float) -> None:
        self._model = model
        self._lines = lines = [line for line in model.case.lines if model.case.obeys_kirchhoff(line)]
        self.choices = [sizing.choose(model, line, InvestmentAccount.LINES, useful_mw) for line in lines]
        circuits = [circuit for index, line in enumerate(lines) for circuit in self._circuits(index, line)]
        self._line_of = np.array([circuit.line for circuit in circuits], dtype=np.int64)
        most_mw = per_asset([min(circuit.most_mw, useful_mw) for circuit in circuits])
        self._flow = model.builder.operation(len(circuits), -most_mw, most_mw)
        of_circuit = [lines[index] for index in self._line_of]
        model.carry([line.from_bus for line in of_circuit], [line.to_bus for line in of_circuit], 1, self._flow, True)
        if circuits:
            self._add_kirchhoff(circuits, most_mw)

    def _circuits(self, index: int, line: Line) -> list[_Circuit]:
        model, choice = self._model, self.choices[index]
        circuits = [_Circuit(index, line.existing_mw)] if line.existing_mw else []
        built = None
        if choice.is_open and line.module_mw:
            circuits += self._modules(index, choice, line.module_mw)
        elif choice.is_open:
            built = sizing.any_built(model, choice)
            circuits.append(_Circuit(index, choice.most, built=built, rating=choice.new))
        elif choice.most:
            circuits.append(_Circuit(index, choice.most, round(choice.most / line.module_mw) if line.module_mw else 1))
        sizing.pay_fixed(model, InvestmentAccount.LINES, choice, built=built)
        return circuits

    def _modules(self, index: int, choice: Choice, module_mw: float) -> list[_Circuit]:
        builder, modules = self._model.builder, choice.asset.sizing.most_modules
        single = modules <= MOST_SINGLE_MODULES
        counts = [1] * modules if single else [2**bit for bit in range(modules.bit_length())]
        built = builder.investment(0, np.ones(len(counts)), integer=True)
        builder.add(builder.equal(0, (-1 / module_mw, choice.new)), (counts, built))
        # Equal circuits are built in order, or the search would try every permutation.
        builder.at_most(0, (1, built[1:]), (-1, built[:-1]), where=single)
        return [
            _Circuit(index, count * module_mw, count, binary, binary, count * module_mw)
            for count, binary in zip(counts, built, strict=True)
        ]

    def _add_kirchhoff(self, circuits: list[_Circuit], most_mw: Floats) -> None:
        case, builder = self._model.case, self._model.builder
        starts = quantities.bus_numbers(case, [line.from_bus for line in self._lines])[self._line_of]
        ends = quantities.bus_numbers(case, [line.to_bus for line in self._lines])[self._line_of]
        x_pu = per_asset([quantities.reactance_pu(case, self._lines[each.line]) / each.parallel for each in circuits])
        # Angles are measured in the MW that they drive through the median circuit.
        reactance = x_pu / np.median(x_pu)
        angle = self._angles(starts, ends)
        # Each row is in MW of its own circuit, so that its tolerance is one of flow.
        law = ((1, self._flow), (-1 / reactance, angle[starts]), (1 / reactance, angle[ends]))
        is_open = np.array([circuit.built is not None for circuit in circuits])
        builder.equal(0, *law, where=~is_open.reshape(-1, 1, 1))

        spans = [
            Span(*span)
            for span in zip(starts.tolist(), ends.tolist(), (most_mw * reactance).ravel().tolist(), strict=True)
        ]
        certain, candidates = ([spans[index] for index in np.flatnonzero(which)] for which in (~is_open, is_open))
        big_m = per_asset(unbuilt_angle_bounds(len(case.buses), certain, candidates)) / reactance[is_open]
        opened = [circuit for circuit in circuits if circuit.built is not None]
        built = np.array([circuit.built for circuit in opened], dtype=np.int64).reshape(-1, 1, 1)
        rating = np.array([circuit.rating for circuit in opened], dtype=np.int64).reshape(-1, 1, 1)
        per_unit = per_asset([circuit.rating_per_unit for circuit in opened])
        for sign in (1, -1):
            terms = [
                (sign * np.broadcast_to(share, reactance.shape)[is_open], columns[is_open]) for share, columns in law
            ]
            builder.at_most(big_m, *terms, (big_m, built))
            builder.at_most(0, (sign, self._flow[is_open]), (-per_unit, rating))

    def _angles(self, starts: Ints, ends: Ints) -> Ints:
        """Angles are free, but for one reference in each part that circuits could join."""
        reach = np.zeros((len(self._model.case.buses), 1, 1))
        for part in topology.islands((), zip(starts.tolist(), ends.tolist(), strict=True)):
            reach[sorted(part)[1:]] = np.inf
        return self._model.builder.operation(len(reach), -reach, reach)

    def flow_mw(self, x: Floats) -> Floats:
        flow_mw = np.zeros((len(self._lines), *self._flow.shape[1:]))
        np.add.at(flow_mw, self._line_of, x[self._flow])
        return flow_mw
