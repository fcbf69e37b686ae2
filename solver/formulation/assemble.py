"""Puts the families together, and reads a plan back from their variables."""

import numpy as np

from solver.arrays import Floats, FrozenMap
from solver.case import Case
from solver.formulation import flow_bounds
from solver.formulation.dc_flow import AcLines
from solver.formulation.demand import Demands
from solver.formulation.generation import Generators
from solver.formulation.markets import Markets
from solver.formulation.model import Model
from solver.formulation.storage import Stores
from solver.formulation.transport import ControlledLines
from solver.results.plan import Dispatch, Plan


class Formulation:
    """The model of a case that passes `check`."""

    def __init__(self, case: Case) -> None:
        self.model = model = Model(case)
        self._demands = Demands(model)
        self._generators = Generators(model)
        self._stores = Stores(model)
        self._markets = Markets(model)
        self._controlled = ControlledLines(model, flow_bounds.useful_controlled_mw(model))
        self._ac = AcLines(model, flow_bounds.useful_ac_mw(model))
        families = (self._generators, self._stores, self._controlled, self._ac)
        self.choices = [choice for family in families for choice in family.choices]

    def plan(self, point: Floats) -> Plan:
        case, timeline, stores, markets = self.model.case, self.model.timeline, self._stores, self._markets
        x = point + 0.0  # A copy, with no negative zeros.
        markets.net_off(x)
        stores.trim_free_power(x)
        is_ac = np.array([case.obeys_kirchhoff(line) for line in case.lines], dtype=bool)
        flow_mw = np.zeros((len(case.lines), len(timeline.scenarios), timeline.steps))
        flow_mw[is_ac], flow_mw[~is_ac] = self._ac.flow_mw(x), self._controlled.flow_mw(x)
        new_size = {choice.asset.name: float(x[choice.new]) for choice in self.choices}
        return Plan(
            new_size=FrozenMap({asset.name: new_size[asset.name] for asset in case.assets}),
            new_power_mw=FrozenMap(stores.new_power_mw(x)),
            dispatch=Dispatch(
                generation_mw=x[self._generators.output],
                unserved_mw=self._demands.unserved_mw(x),
                charge_mw=x[stores.charge],
                discharge_mw=x[stores.discharge],
                energy_mwh=x[stores.energy],
                spill_mw=stores.spill_mw(x),
                flow_mw=flow_mw,
                bought_mw=x[markets.bought],
                sold_mw=x[markets.sold],
            ),
            costs=self.model.costs(x),
        )
