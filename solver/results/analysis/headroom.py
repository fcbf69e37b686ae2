"""What more the plants and markets of one year could supply, step by step."""

from collections.abc import Collection

import numpy as np

from solver.arrays import Bools, Floats
from solver.case import Case, Generator, Storage, Timeline, quantities, topology
from solver.results.analysis.summary import total_size
from solver.results.plan import Plan

# Less than this share of the case's typical power is the solvers' rounding.
_ROUNDING = 1e-6


def islands_in_service(case: Case, plan: Plan, without: int | None = None) -> list[set[str]]:
    """The groups of buses that lines in service join, if need be `without` the line at that position."""
    lines = (line for at, line in enumerate(case.lines) if at != without and total_size(plan, line) > 0)
    return topology.islands(case.bus_index, ((line.from_bus, line.to_bus) for line in lines))


def is_live(case: Case, plan: Plan) -> Bools:
    """[bus]: whether its island has anything in service or any demand. Any price at all fits one that has not."""
    plants: list[Generator | Storage] = [*case.generators, *case.storage]
    used = {demand.bus for demand in case.demands} | {market.bus for market in case.markets}
    used |= {plant.bus for plant in plants if total_size(plan, plant) > 0}
    live = {bus for island in islands_in_service(case, plan) if island & used for bus in island}
    return np.array([bus.name in live for bus in case.buses])


class Headroom:
    """`spare_mw` is [source, scenario, step], and `buses` says where each source is.

    The sources are the generators, whether running or not, then what markets could sell, then the sales to them.
    """

    def __init__(self, case: Case, plan: Plan) -> None:
        self._case, self._timeline, dispatch = case, Timeline(case), plan.dispatch
        sizes_mw = quantities.per_asset([total_size(plan, unit) for unit in case.generators])
        spare_mw = np.concatenate(
            [
                sizes_mw * quantities.availability(case, self._timeline) - dispatch.generation_mw,
                quantities.market_limits_mw(case, self._timeline)[0] - dispatch.bought_mw,
                dispatch.sold_mw,
            ]
        )
        self.spare_mw: Floats = np.where(spare_mw > _ROUNDING * quantities.typical_mw(case), spare_mw, 0.0)
        self.buses = [unit.bus for unit in case.generators] + 2 * [market.bus for market in case.markets]

    def spare_in_mw(self, buses: Collection[str]) -> Floats:
        """[scenario, step]"""
        return np.asarray(self.spare_mw[self._are_in(buses)].sum(axis=0))

    def least_cost_per_mwh(self, buses: Collection[str]) -> Floats:
        """[scenario, step]: what the cheapest spare source at these buses asks, without CO2. Infinite with none."""
        case, timeline = self._case, self._timeline
        costs = (quantities.generation_cost_per_mwh, quantities.purchase_price_per_mwh, quantities.sale_price_per_mwh)
        shape = self.spare_mw.shape[1:]
        per_mwh = np.concatenate(
            [np.broadcast_to(each, (len(each), *shape)) for each in (of(case, timeline) for of in costs)]
        )
        return np.asarray(np.where(self.spare_mw > 0, per_mwh, np.inf)[self._are_in(buses)].min(axis=0, initial=np.inf))

    def _are_in(self, buses: Collection[str]) -> list[int]:
        return [at for at, bus in enumerate(self.buses) if bus in buses]
