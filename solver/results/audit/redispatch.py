"""The audit's own redispatch after an outage: an LP in the changes of the angles and of each source's power."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from solver.arrays import Bools, Floats, Ints
from solver.case import Generator, Line, Market, Storage
from solver.results.audit import seasons
from solver.results.audit.evidence import OF_TYPICAL, Evidence

# Steps share nothing. About this many buses' worth are put in one LP, which saves calls.
BUSES_AN_LP = 1500
# The LP measures power in this share of the case's typical one, so that its own tolerance is far below the audit's.
UNIT_SHARE = 0.01

Source = Generator | Storage | Market | Line


@dataclass(frozen=True, eq=False)
class RemainingLines:
    """The AC lines after an outage. `leaves` is [line, bus]: 1 where a flow starts, and -1 where it ends.

    `planned_mw` is [line, moment], of which the circuits that remain carried `share_left`.
    """

    leaves: sparse.csr_array
    susceptance: Floats
    limit_mw: Floats
    planned_mw: Floats
    share_left: Floats


class Sources:
    """All that may move, each between its limits. A controlled line is one source for each direction."""

    def __init__(self, evidence: Evidence) -> None:
        self._evidence, case, dispatch = evidence, evidence.case, evidence.dispatch
        self._rows: list[Source] = []
        self._gives: list[Floats] = []
        self._ranges_mw: list[Floats] = []
        for index, unit in enumerate(case.generators):
            size_mw = unit.existing_mw + evidence.plan.new_size[unit.name]
            running_mw = dispatch.online_units[index] * (unit.unit_mw or 0) if evidence.is_committed(unit) else size_mw
            self._add(unit, {unit.bus: 1}, dispatch.generation_mw[index], 0, running_mw * evidence.availability(unit))
        for index, store in enumerate(case.storage):
            net_mw = dispatch.discharge_mw[index] - dispatch.charge_mw[index]
            self._add(store, {store.bus: 1}, net_mw, -dispatch.charge_mw[index], self._most_discharge_mw(index, store))
        for market, net_mw in zip(case.markets, dispatch.bought_mw - dispatch.sold_mw, strict=True):
            share = evidence.profile(market.availability_profile)
            self._add(market, {market.bus: 1}, net_mw, -share * market.max_sell_mw, share * market.max_buy_mw)
        for line, flow_mw in zip(case.lines, dispatch.flow_mw, strict=True):
            if line.kind == "dc" or case.settings.network == "transport":
                size_mw, arrives = line.existing_mw + evidence.plan.new_size[line.name], 1 - line.loss
                self._add(line, {line.from_bus: -1, line.to_bus: arrives}, flow_mw.clip(min=0), 0, size_mw)
                back_mw = 0 if line.one_way else size_mw
                self._add(line, {line.to_bus: -1, line.from_bus: arrives}, -flow_mw.clip(max=0), 0, back_mw)
        self._moments = len(evidence.timeline.scenarios) * evidence.timeline.steps
        self._planned_mw, self._lower_mw, self._upper_mw = (
            np.array(self._ranges_mw).reshape(-1, 3, self._moments).swapaxes(0, 1)
        )
        self._to_buses = sparse.csr_array(np.array(self._gives).reshape(-1, len(case.buses)).T)

    def _add(
        self, row: Source, gives: dict[str, float], planned_mw: Floats, lower: ArrayLike, upper: ArrayLike
    ) -> None:
        self._rows.append(row)
        self._gives.append(np.array([gives.get(bus.name, 0.0) for bus in self._evidence.case.buses]))
        # Other rules judge the plan itself, so it is always allowed here.
        self._ranges_mw.append(np.array([planned_mw, np.minimum(lower, planned_mw), np.maximum(upper, planned_mw)]))

    def _most_discharge_mw(self, index: int, store: Storage) -> Floats:
        evidence, hours = self._evidence, self._evidence.timeline.hours
        size_mwh, rating_mw, _ = evidence.storage_limits(store)
        before_mwh = evidence.before(seasons.extremes_mwh(evidence, index)[0])
        if evidence.is_linked(store):
            before_mwh[:, evidence.timeline.first_steps] = seasons.lowest_starts_mwh(evidence, index)
        energy_mwh = before_mwh - store.min_soc * size_mwh
        if store.inflow_profile:
            energy_mwh += evidence.profile(store.inflow_profile) * evidence.factor("hydro") * rating_mw * hours
        return np.asarray((energy_mwh * store.discharge_efficiency / hours).clip(max=rating_mw))

    def rows_that_may_fail(self) -> list[Source]:
        return [row for row in dict.fromkeys(self._rows) if row.outage]

    def least_imbalance_mw(
        self, grid: RemainingLines, *, lost: Source | None = None, is_upset: Bools | None = None
    ) -> Floats:
        """For each moment, summed over the buses. Only those that are upset, or in which `lost` ran, need an LP."""
        is_lost = np.array([row is lost for row in self._rows], dtype=bool)
        if is_upset is None:
            is_upset = np.abs(self._planned_mw[is_lost]).sum(axis=0) > 0
        moments, imbalance_mw = np.flatnonzero(is_upset), np.zeros(self._moments)
        at_once = max(BUSES_AN_LP // grid.leaves.shape[1], 1)
        for first in range(0, len(moments), at_once):
            batch = moments[first : first + at_once]
            imbalance_mw[batch] = self._solve(grid, is_lost, batch)
        return imbalance_mw

    def _solve(self, grid: RemainingLines, is_lost: Bools, moments: Ints) -> Floats:
        from scipy.optimize import Bounds, LinearConstraint, milp

        tolerance_mw, buses = self._evidence.tolerance, grid.leaves.shape[1]
        unit_mw = UNIT_SHARE * tolerance_mw / OF_TYPICAL
        typical = np.median(grid.susceptance[grid.susceptance > 0]) if grid.susceptance.any() else 1.0
        flow_per_angle = sparse.csr_array(grid.leaves * (grid.susceptance / typical)[:, None])
        slack = sparse.eye_array(buses)
        # The columns are the sources, the angles, and each bus's shortfall and surplus.
        balances = [self._to_buses, -grid.leaves.T @ flow_per_angle, slack, -slack]
        blocks: list[Any] = [balances, [None, flow_per_angle, None, None]]
        matrix: sparse.coo_array = sparse.block_array(blocks)
        cost = np.repeat([0.0, 1.0], [len(self._rows) + buses, 2 * buses])

        kept_mw = grid.planned_mw[:, moments] * grid.share_left[:, None]
        stranded_mw = grid.leaves.T @ (grid.planned_mw[:, moments] - kept_mw)
        limit_mw = np.maximum(grid.limit_mw[:, None], np.abs(kept_mw)) + tolerance_mw
        row_lower, row_upper = (np.vstack([-stranded_mw, sign * limit_mw - kept_mw]) for sign in (-1, 1))
        free, stays = np.full((buses, len(moments)), np.inf), ~is_lost[:, None]
        planned_mw = self._planned_mw[:, moments]
        lower = np.vstack([stays * self._lower_mw[:, moments] - planned_mw, -free, np.zeros((2 * buses, len(moments)))])
        upper = np.vstack([stays * self._upper_mw[:, moments] - planned_mw, free, free, free])

        def scaled(power_mw: Floats) -> Floats:
            return power_mw.T.ravel() / unit_mw

        found = milp(
            np.tile(cost, len(moments)),
            constraints=LinearConstraint(
                sparse.block_diag([matrix] * len(moments)), scaled(row_lower), scaled(row_upper)
            ),
            bounds=Bounds(scaled(lower), scaled(upper)),
        )
        if found.x is None:  # What could not be shown to be secure is not.
            return np.full(len(moments), np.inf)
        return np.asarray(found.x.reshape(len(moments), -1) @ cost * unit_mw).clip(min=0)
