"""The AC lines that an outage leaves, with flows and angles of their own. For each circuit that remains:

    outage_flow_upper, outage_flow_lower   |outage_flow| <= emergency_rating * rating
    outage_kvl                             outage_flow = angle difference / reactance                if it is certain
    outage_kvl_upper, outage_kvl_lower     |outage_flow - angle difference / reactance| <= M * (1 - built)     if not

Each M is derived from the circuits that remain, which may form more islands than before. Under `ac`, the angles give
the change from the planned active flow, since that flow itself obeys another law.
"""

import numpy as np

from solver.arrays import Floats, Ints
from solver.case import quantities
from solver.case.outages import Outage
from solver.case.quantities import per_asset
from solver.engine.builder import Term
from solver.formulation.model import Model
from solver.formulation.network.circuits import SIDES, Circuits
from solver.formulation.security.moments import Moments
from solver.formulation.tightening.declarations import BOUNDS_ONLY


class OutageNetworks:
    def __init__(self, model: Model, circuits: Circuits, flow: Ints) -> None:
        self._model, self._circuits, self._flow = model, circuits, flow
        self._emergency = per_asset([model.case.emergency_rating(line) for line in circuits.lines])
        x_pu = per_asset([quantities.reactance_pu(model.case, line) for line in circuits.lines]) / circuits.parallel
        # Angles are measured in the MW that they drive through the median circuit.
        self._reactance = x_pu / (np.median(x_pu) if circuits.lines else 1.0)

    def add_planned_outflow(self, at: Moments, balance: Ints) -> None:
        """Put into each bus what it sends into the AC lines before the outage."""
        self._carry(balance, np.arange(len(self._flow)), -1, at(self._flow))

    def add(self, at: Moments, outage: Outage, balance: Ints) -> None:
        circuits = self._circuits
        parallel = circuits.parallel.copy()
        if outage.circuit:
            parallel[circuits.lost_in(outage)] -= 1
        if not parallel.any():
            return
        kept = np.flatnonzero(parallel)
        labels = [circuits.labels[index] for index in kept]
        left = parallel / circuits.parallel
        rating_share = (self._emergency * left)[kept]

        upper_mw = rating_share * circuits.upper_mw[kept]
        flow = at.columns("outage_flow", labels, -upper_mw, upper_mw)
        for side, sign in SIDES:
            is_sized = circuits.is_sized[kept]
            at.limit(f"outage_flow_{side}", labels, circuits.rating[kept], rating_share, (sign, flow), where=is_sized)
        self._carry(balance, kept, 1, flow)
        self._add_kvl(at, left, flow)

    def _carry(self, balance: Ints, chosen: Ints, sign: int, flow: Ints) -> None:
        circuits, builder = self._circuits, self._model.builder
        builder.add(balance[circuits.starts[chosen]], (-sign, flow), allows=BOUNDS_ONLY)
        builder.add(balance[circuits.ends[chosen]], (sign, flow), allows=BOUNDS_ONLY)

    def _add_kvl(self, at: Moments, left: Floats, flow: Ints) -> None:
        """`left` is the share of each entry's equal circuits that remains."""
        model, circuits, kept = self._model, self._circuits, np.flatnonzero(left)
        labels, is_ac = [circuits.labels[index] for index in kept], model.case.settings.network == "ac"
        angle_limit = circuits.angle_limits(left > 0)
        angle = at.columns("outage_angle", model.case.buses, -angle_limit, angle_limit)
        susceptance = (left / self._reactance)[kept]
        terms: list[Term] = [
            (1.0, flow),
            (-at(susceptance), angle[circuits.starts[kept]]),
            (at(susceptance), angle[circuits.ends[kept]]),
        ]
        if is_ac:
            terms.append(at.term((-left[kept], self._flow[kept])))

        is_candidate = at(circuits.is_candidate[kept])
        model.builder.equal(0, *terms, where=~is_candidate, family=at.family("outage_kvl", labels))
        # A change of flow can reach from the rating one way to the emergency rating the other way.
        spans = (self._emergency + is_ac) * circuits.upper_mw * self._reactance
        big_m = at(circuits.angle_bounds(spans, left > 0)[kept] * susceptance)
        for side, sign in SIDES:
            model.builder.at_most(
                big_m,
                *((np.multiply(sign, coefficient), columns) for coefficient, columns in terms),
                (big_m, at(circuits.built[kept])),
                where=is_candidate,
                family=at.family(f"outage_kvl_{side}", labels),
            )
