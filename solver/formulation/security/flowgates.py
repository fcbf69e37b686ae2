"""Preventive security where the plan cannot change the network's circuits. For a line l and a lost circuit of k:

    outage_flow_limit   sign * (flow of l + LODF(l, k) * flow of k) <= emergency_rating * rating of what remains of l

The rating may be uprated. A radial line has factors of 0 and nothing remains of it, so it carries nothing.
"""

from functools import cached_property

import numpy as np

from solver.arrays import Bools, Ints
from solver.case.outages import Outage
from solver.engine.axes import per_item
from solver.formulation.model import Model
from solver.formulation.network.circuits import Circuits
from solver.formulation.security.moments import Moments
from solver.formulation.security.watchlist import Flowgate
from solver.formulation.tightening.declarations import BOUNDS_ONLY
from solver.results.screening.factors import DistributionFactors

# A factor below this is the rounding of one that is 0, and solvers would drop it.
_ROUNDING = 1e-10


class FixedNetwork:
    """The circuits that serve in the steps `is_its_step`. `parallel` counts them, for each entry of `circuits`."""

    def __init__(self, model: Model, circuits: Circuits, flow: Ints, parallel: Ints, is_its_step: Bools) -> None:
        self._model, self._circuits, self._flow, self._parallel = model, circuits, flow, parallel
        self.is_its_step = is_its_step

    @cached_property
    def _factors(self) -> DistributionFactors:
        case = self._model.case
        counts = np.bincount(self._circuits.positions, self._parallel, len(case.lines))
        return DistributionFactors(case, counts.tolist())

    def _serving(self, line: int) -> Ints:
        return np.flatnonzero((self._circuits.positions == line) & (self._parallel > 0))

    def lines_moved_by(self, outage: Outage) -> list[int]:
        """Those that could be overloaded after it, though they were not before."""
        if not self._parallel[self._circuits.lost_in(outage)]:
            return []
        is_moved = np.abs(self._factors.lodf(outage.index)) > _ROUNDING
        is_moved[outage.index] = self._factors.is_radial[outage.index] or self._factors.circuits[outage.index] > 1
        return np.flatnonzero(is_moved).tolist()

    def limit(self, gate: Flowgate) -> None:
        model, circuits, outage = self._model, self._circuits, gate.outage
        serving = self._serving(gate.line)
        if not (len(serving) and self._parallel[circuits.lost_in(outage)]):
            return
        at = Moments(model, outage, np.broadcast_to(self.is_its_step, model.blocks.shape))
        remaining = self._parallel.copy()
        remaining[circuits.lost_in(outage)] -= 1
        # Circuits share the flow equally, so each that remains sets a limit. With none, one row holds the flow at 0.
        limiting = serving[remaining[serving] > 0] if remaining[serving].any() else serving
        emergency = model.case.emergency_rating(model.case.lines[gate.line])
        share = per_item(emergency * remaining[serving].sum() / self._parallel[limiting])
        way = "forward" if gate.sign > 0 else "backward"
        labels = [(*circuits.labels[index], way) for index in limiting]
        rows = at.limit("outage_flow_limit", labels, circuits.rating[limiting], share, where=True)

        lodf = float(self._factors.lodf(outage.index)[gate.line])
        for factor, line in ((1.0, gate.line), (lodf * (abs(lodf) > _ROUNDING), outage.index)):
            flows = at(self._flow[self._serving(line)])
            model.builder.add(rows[:, None], (gate.sign * factor, flows), allows=BOUNDS_ONLY)


def fixed_networks(model: Model, circuits: Circuits, flow: Ints) -> list[FixedNetwork]:
    """One for each set of circuits that some groups of years have, whatever the plan chooses."""
    timeline = model.timeline
    lower, upper = (np.where(circuits.is_candidate, bound, 1.0) for bound in model.builder.bounds_of(circuits.built))
    shape = len(circuits.lines), timeline.steps
    lower, upper = (np.broadcast_to(bound[:, 0], shape)[:, :: timeline.year.steps] for bound in (lower, upper))
    groups_of: dict[tuple[int, ...], list[int]] = {}
    for group in np.flatnonzero((lower == upper).all(axis=0)).tolist():
        parallel = np.rint(lower[:, group] * circuits.parallel.ravel()).astype(np.int64)
        groups_of.setdefault(tuple(parallel.tolist()), []).append(group)
    return [
        FixedNetwork(model, circuits, flow, np.array(parallel, dtype=np.int64), np.isin(timeline.group_of_step, groups))
        for parallel, groups in groups_of.items()
    ]
