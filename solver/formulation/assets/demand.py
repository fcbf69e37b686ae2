"""Demand that may go unserved, or move within its day. What is drawn is the demand plus its shift.

    unserved        0 <= unserved <= what is drawn,   for each demand that has a price on it
    shift           -flexible_share * demand <= shift <= grown peak - demand
    shift_balance   sum over a day of h * shift = 0

A day is 24 hours, counted from its period's start.
"""

import numpy as np

from solver.arrays import Floats
from solver.case.quantities import per_asset
from solver.engine.families import each_step
from solver.formulation.model import Model
from solver.formulation.tightening.declarations import ALL_THREE
from solver.results.plan import RunningAccount


class Demands:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._priced = np.array([demand.unserved_cost is not None for demand in model.case.demands], dtype=bool)
        demands = [demand for demand in model.case.demands if demand.unserved_cost is not None]
        self.unserved = model.builder.operation(
            len(demands),
            0,
            np.maximum(model.highest_demand_mw[self._priced], 0),
            family=each_step("unserved", demands, allows=ALL_THREE),
        )
        model.supply_as_planned([demand.bus for demand in demands], 1, self.unserved, allows=ALL_THREE)
        cost_per_mwh = per_asset([demand.unserved_cost for demand in demands])
        model.pay_per_mwh(RunningAccount.UNSERVED, cost_per_mwh, self.unserved, allows=ALL_THREE)

        self._is_flexible = np.array([demand.flexible_share > 0 for demand in model.case.demands], dtype=bool)
        self.flexible = [demand for demand in model.case.demands if demand.flexible_share > 0]
        self._add_shifts()

    def _add_shifts(self) -> None:
        model, builder, timeline, demands = self._model, self._model.builder, self._model.timeline, self.flexible
        demand_mw = model.demand_mw[self._is_flexible]
        movable_mw = per_asset([demand.flexible_share for demand in demands]) * np.maximum(demand_mw, 0)
        room_mw = model.highest_demand_mw[self._is_flexible] - demand_mw
        family = each_step("shift", demands, allows=ALL_THREE)
        self.shift = shift = builder.operation(len(demands), -movable_mw, room_mw, family=family)
        if not demands:
            return
        model.supply_as_planned([demand.bus for demand in demands], -1, shift, allows=ALL_THREE)

        first_of_day = timeline.first_step_of_day
        family = each_step("shift_balance", demands, allows=ALL_THREE)
        rows = builder.equal(np.zeros(shift.shape), where=first_of_day == np.arange(timeline.steps), family=family)
        builder.add(rows[:, :, first_of_day], (timeline.hours, shift), allows=ALL_THREE)

        is_both = self._priced & self._is_flexible
        sheddable = [demand for demand, both in zip(model.case.demands, is_both, strict=True) if both]
        builder.at_most(
            np.maximum(model.demand_mw[is_both], 0),
            (1, self.unserved[is_both[self._priced]]),
            (-1, shift[is_both[self._is_flexible]]),
            family=each_step("unserved_limit", sheddable, allows=ALL_THREE),
        )

    def unserved_mw(self, x: Floats) -> Floats:
        unserved_mw = np.zeros(self._model.demand_mw.shape)
        unserved_mw[self._priced] = x[self.unserved]
        return unserved_mw

    def shifted_mw(self, x: Floats) -> Floats:
        """For every demand, or for none if none is flexible."""
        if not self.flexible:
            return np.zeros((0, 0, 0))
        shifted_mw = np.zeros(self._model.demand_mw.shape)
        shifted_mw[self._is_flexible] = x[self.shift]
        return shifted_mw
