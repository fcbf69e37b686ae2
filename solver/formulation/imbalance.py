"""For a case with no plan: let each bus be short or in surplus, and make that as small as can be."""

from dataclasses import replace

import numpy as np

from solver.arrays import Floats
from solver.case import Case
from solver.case.quantities import per_asset
from solver.formulation.assemble import Formulation

# A shortfall is cheaper at a bus with demand, so that it is named where the user would look for it.
_ELSEWHERE = 1.01


class Imbalance:
    def __init__(self, case: Case) -> None:
        model = Formulation(case).model
        buses = list(case.bus_index)
        self._short = model.builder.operation(len(buses), 0, float("inf"))
        self._surplus = model.builder.operation(len(buses), 0, float("inf"))
        model.supply(buses, 1, self._short)
        model.supply(buses, -1, self._surplus)
        must_serve = {demand.bus for demand in case.demands if demand.unserved_cost is None}
        must_run = {unit.bus for unit in case.generators if unit.must_run}
        hours = model.timeline.hours
        costs = [
            (per_asset([1 if bus in usual else _ELSEWHERE for bus in buses]) * hours, power)
            for usual, power in ((must_serve, self._short), (must_run, self._surplus))
        ]
        problem = model.builder.finish([*costs])
        # A scenario must be feasible however unlikely it is.
        self.problem = replace(problem, block_weights=np.ones_like(problem.block_weights))

    def short_mw(self, x: Floats) -> Floats:
        """[bus, scenario, step]; a surplus is negative. What is within the solver's tolerance is 0."""
        short_mw = x[self._short] - x[self._surplus]
        return np.where(np.abs(short_mw) > self.problem.linear.tolerance, short_mw, 0.0)
