"""An elastic relaxation of a case that has plans, but no secure one: it finds what each outage leaves short."""

import numpy as np

from solver.arrays import Floats, Ints
from solver.case import Case
from solver.case.outages import Outage
from solver.case.quantities import per_asset
from solver.engine.builder import Term
from solver.formulation.ac.linearisation import LinearisationPoint
from solver.formulation.assemble import Formulation
from solver.formulation.diagnosis.elastic import in_every_scenario
from solver.formulation.security.moments import Moments
from solver.formulation.security.watchlist import Watchlist
from solver.formulation.tightening.declarations import BOUNDS_ONLY
from solver.tuning.model import WEIGHT_ELSEWHERE


class OutageShortfalls:
    """Normal operation keeps every rule. After a watched outage, each bus may be short or in surplus."""

    def __init__(self, case: Case, point: LinearisationPoint | None, watchlist: Watchlist) -> None:
        self.formulation = Formulation(case, point)
        self._model = model = self.formulation.model
        contingencies = self.formulation.contingencies
        # A flowgate has no balance, so it could name no bus.
        contingencies.forgo_flowgates()
        contingencies.hold(watchlist)

        must_serve = {demand.bus for demand in case.demands if demand.unserved_cost is None}
        must_run = {unit.bus for unit in case.generators if unit.must_run}
        self._costs: list[Term] = []
        self._slacks = [
            (outage, at, self._relax(at, balance, 1, must_serve), self._relax(at, balance, -1, must_run))
            for outage, at, balance in contingencies.states
        ]
        self.problem = in_every_scenario(model, [*self._costs, *model.proximal_terms])

    def _relax(self, at: Moments, balance: Ints, sign: int, usual_buses: set[str]) -> Ints:
        model, buses = self._model, self._model.case.buses
        slack = at.columns("outage_shortfall" if sign > 0 else "outage_surplus", buses, 0, np.inf)
        model.builder.add(balance, (sign, slack), allows=BOUNDS_ONLY)
        weights = per_asset([1 if bus.name in usual_buses else WEIGHT_ELSEWHERE for bus in buses])
        self._costs.append((at(weights * model.timeline.hours), slack))
        return slack

    def short_mw(self, x: Floats) -> dict[Outage, Floats]:
        """[bus, scenario, step] for each outage that leaves any. A surplus is negative."""
        found = {}
        for outage, at, short, surplus in self._slacks:
            amounts_mw = x[short] - x[surplus]
            amounts_mw[np.abs(amounts_mw) <= self.problem.linear.tolerance] = 0
            if amounts_mw.any():
                found[outage] = np.zeros(self._model.balance.shape)
                found[outage][:, at.scenarios, at.steps] = amounts_mw
        return found
