"""Spinning reserve, for the whole system in each step:

    upward >= largest unit,   upward >= demand share * demand + renewable share * solar and wind output
    downward >= demand share * demand

A thermal generator gives the room up to its online or else available capacity, and down to its
minimum. Downward room is free, so it needs no variable. For a store, with e its energy at the step's end:

    up + discharge - charge <= rating,            up * h / discharge_efficiency <= e - min_soc * size
    down + charge - discharge <= charge limit,    down * h * charge_efficiency <= size - e
"""

import numpy as np

from solver.arrays import Floats, Ints
from solver.case.quantities import per_asset
from solver.engine.builder import Term
from solver.formulation.commitment import Commitment
from solver.formulation.generation import Generators
from solver.formulation.model import Model
from solver.formulation.storage import Stores
from solver.results.plan import RunningAccount


class Reserves:
    def __init__(self, model: Model, generators: Generators, commitment: Commitment, stores: Stores) -> None:
        self._model, self._generators, self._commitment = model, generators, commitment
        builder, settings, units = model.builder, model.case.settings, model.case.generators
        self._is_thermal = is_thermal = np.array([unit.technology == "thermal" for unit in units], dtype=bool)
        self._cost = per_asset([unit.reserve_cost for unit in units])
        self._up = builder.operation(len(units), 0, is_thermal.reshape(-1, 1, 1) * generators.size.most)
        model.pay_per_mwh(RunningAccount.RESERVES, self._cost, self._up)
        builder.add(commitment.ceiling, (1, self._up[commitment.members]))
        plain = (is_thermal & ~generators.is_committed).reshape(-1, 1, 1)
        generators.size.cap(model, generators.available, (1, generators.output), (1, self._up), where=plain)
        self._demand_mw = model.demand_mw.sum(axis=0)
        self._down_mw = (settings.reserve_demand_share or 0) * self._demand_mw
        self._store_up, self._store_down = self._from_storage(stores)

        upward: list[Term] = [(-1, self._up), (-1, self._store_up)]
        self._variable = generators.output[[unit.technology in ("solar", "wind") for unit in units]]
        if settings.reserve_largest_unit_mw:
            rows = self._require(np.full_like(self._demand_mw, settings.reserve_largest_unit_mw), upward)
            model.name_limit("reserve_largest_unit_mw", rows, -1.0)
        if settings.reserve_demand_share or settings.reserve_renewable_share:
            rows = self._require(self._down_mw, [*upward, (settings.reserve_renewable_share or 0, self._variable)])
            model.name_limit("reserve_demand_share", rows, -self._demand_mw)
        if settings.reserve_demand_share:
            lowest = commitment.online(commitment.lowest_share * is_thermal[commitment.members].reshape(-1, 1, 1))
            rows = self._require(
                self._down_mw, [(-1, generators.output[is_thermal]), lowest, (-1, self._store_down)], "down"
            )
            model.name_limit("reserve_demand_share", rows, -self._demand_mw)

    def _require(self, least_mw: Floats, terms: list[Term], way: str = "up") -> Ints:
        rows = self._model.builder.at_most(-least_mw)
        for term in terms:
            self._model.builder.add(rows, term)
        self._model.reserve_rows.setdefault(way, []).append(rows)
        return rows

    def _from_storage(self, stores: Stores) -> tuple[Ints, Ints]:
        model, rows, hours = self._model, self._model.case.storage, self._model.timeline.hours
        swing_mw, needs_down = stores.rating.most + stores.charge_limit.most, bool(self._down_mw.any())
        up, down = (model.builder.operation(len(rows), 0, most_mw) for most_mw in (swing_mw, swing_mw * needs_down))
        drawn = hours / per_asset([store.discharge_efficiency for store in rows])
        stored = hours * per_asset([store.charge_efficiency for store in rows])
        stores.rating.cap(model, 1, (1, up), (1, stores.discharge), (-1, stores.charge))
        stores.size.cap(model, -per_asset([store.min_soc for store in rows]), (drawn, up), (-1, stores.energy))
        stores.charge_limit.cap(model, 1, (1, down), (1, stores.charge), (-1, stores.discharge), where=needs_down)
        if needs_down:
            stores.seasons.leave_room(stores.size.cap(model, 1, (stored, down), (1, stores.energy)))
        return up, down

    def held_mw(self, x: Floats) -> dict[str, Floats]:
        """Who holds what. Free room beyond what is required is not reserve, so it is cut back pro rata, in `x` too."""
        settings, commitment = self._model.case.settings, self._commitment
        by_shares_mw = self._down_mw + (settings.reserve_renewable_share or 0) * x[self._variable].sum(axis=0)
        wanted_mw = np.maximum(by_shares_mw, settings.reserve_largest_unit_mw or 0)
        is_free = (self._cost == 0).ravel()
        free = np.concatenate([self._up[is_free], self._store_up])
        x[free] = _cut_to(x[free], wanted_mw - x[self._up[~is_free]].sum(axis=0))
        x[self._up[~is_free]] = _cut_to(x[self._up[~is_free]], wanted_mw)
        room_mw = x[self._generators.output]
        share, online = commitment.online(commitment.lowest_share)
        room_mw[commitment.members] -= np.multiply(share, x[online])
        room_mw = np.maximum(room_mw, 0) * self._is_thermal.reshape(-1, 1, 1)
        down_mw = _cut_to(np.concatenate([room_mw, x[self._store_down]]), self._down_mw)
        return {
            "generator_up_mw": x[self._up],
            "storage_up_mw": x[self._store_up],
            "generator_down_mw": down_mw[: len(room_mw)],
            "storage_down_mw": down_mw[len(room_mw) :],
        }


def _cut_to(offered_mw: Floats, wanted_mw: Floats) -> Floats:
    total_mw = offered_mw.sum(axis=0)
    return np.asarray(
        offered_mw * np.divide(wanted_mw, total_mw, out=np.ones_like(total_mw), where=total_mw > 0).clip(0, 1)
    )
