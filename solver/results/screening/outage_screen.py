"""One year of a plan under single outages."""

from functools import cached_property

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.case import Case
from solver.case.outages import Outage
from solver.results.analysis import flows
from solver.results.plan import Plan
from solver.results.screening.factors import DistributionFactors
from solver.results.screening.movable import MovablePowers
from solver.results.screening.redispatch import Redispatch


class OutageScreen:
    """The case and the plan are of one year, as `in_year` gives them. A moment is a step of a scenario, in that order.

    Under `ac`, the change that an outage makes is that of the DC power flow, on top of the plan's active flows.
    """

    def __init__(self, case: Case, plan: Plan, tolerance_mw: float) -> None:
        self._case, self._plan, self._tolerance_mw = case, plan, tolerance_mw
        circuits = [flows.circuits(plan, line) * case.obeys_kirchhoff(line) for line in case.lines]
        self.factors = DistributionFactors(case, circuits)
        _, scenarios, steps = plan.dispatch.flow_mw.shape
        self.moments = scenarios * steps
        is_ac = self.factors.circuits > 0
        self._flow_mw = plan.dispatch.flow_mw.reshape(-1, self.moments) * is_ac[:, None]
        self._peak_mw = np.abs(self._flow_mw).max(axis=1)
        emergency_mw = [case.emergency_rating(line) * flows.rating_mva(plan, line) for line in case.lines]
        self._limit_mw = np.where(is_ac, emergency_mw, np.inf)

    def can_happen(self, outage: Outage) -> bool:
        """A circuit that the plan does not build cannot be lost."""
        return outage.circuit != "new" or self._plan.new_size[outage.name] > 0

    def limits_mw(self, outage: Outage) -> Floats:
        """[line]: the emergency rating of the circuits that remain. It is 0 where none does."""
        limits_mw = self._limit_mw.copy()
        if not outage.circuit:
            return limits_mw
        line, new_mw = self._case.lines[outage.index], self._plan.new_size[outage.name]
        count = int(self.factors.circuits[outage.index])
        new_count = count - bool(line.existing_mw)
        remaining_mw = [line.existing_mw] * (bool(line.existing_mw) and outage.circuit == "new")
        if new_count > (outage.circuit == "new"):
            remaining_mw.append(new_mw / new_count)
        limits_mw[outage.index] = self._case.emergency_rating(line) * (count - 1) * min(remaining_mw, default=0.0)
        return limits_mw

    def flows_mw(self, outage: Outage, lines: Ints | slice = slice(None)) -> Floats:
        """[line, moment], after the loss of a circuit and with nothing moved. A radial line keeps its flow."""
        lodf = self.factors.lodf(outage.index)
        return np.asarray(self._flow_mw[lines] + np.outer(lodf[lines], self._flow_mw[outage.index]))

    def stressed_lines(self, outage: Outage, share: float = 1.0) -> Ints:
        """The only lines that the loss of a circuit could load beyond this share of their limits."""
        highest_mw = self._peak_mw + np.abs(self.factors.lodf(outage.index)) * self._peak_mw[outage.index]
        is_stressed = highest_mw > share * self.limits_mw(outage)
        is_gone = self.factors.circuits[outage.index] == 1 and not self.factors.is_radial[outage.index]
        is_stressed[outage.index] &= not is_gone
        return np.flatnonzero(is_stressed)

    def overload_mw(self, outage: Outage) -> Floats:
        """[moment]: the worst line's excess after the loss of a circuit, with nothing moved."""
        lines = self.stressed_lines(outage)
        excess_mw = np.abs(self.flows_mw(outage, lines)) - self.limits_mw(outage)[lines, None]
        return np.asarray(excess_mw.max(axis=0, initial=0))

    def excess_after_redispatch_mw(self, outage: Outage, wanted: Bools | bool = True) -> Floats:
        """[moment]: the overloads and imbalances that no redispatch removes, in the wanted moments.

        It is 0 if the plan survives. Otherwise it may be less than all that remains.
        """
        lost = self._movable.lost_in(outage)
        at_stake_mw = self.overload_mw(outage) if outage.circuit else np.abs(self._movable.planned_mw[lost]).sum(axis=0)
        moments = np.flatnonzero((at_stake_mw > self._tolerance_mw) & wanted)
        if lost and len(moments):
            moments = moments[~self._survives_pro_rata(outage, moments)]
        excess_mw = np.zeros(self.moments)
        if len(moments):
            excess_mw[moments] = self._redispatch(outage, moments).least_excess_mw(self._tolerance_mw)
        return excess_mw

    @cached_property
    def _movable(self) -> MovablePowers:
        return MovablePowers(self._case, self._plan)

    @cached_property
    def _islands(self) -> Floats:
        """[island, bus]: 1 where the bus is in the island."""
        of_bus = self.factors.island_of_bus
        return np.asarray(np.arange(of_bus.max() + 1)[:, None] == of_bus, dtype=float)

    def _room_mw(self, outage: Outage, moments: Ints) -> tuple[Floats, Floats, Floats]:
        """How far each item can rise and fall, and the change at each bus that the outage itself makes."""
        movable, lost = self._movable, self._movable.lost_in(outage)
        planned_mw = movable.planned_mw[:, moments]
        up_mw = np.maximum(movable.upper_mw[:, moments] - planned_mw, 0)
        down_mw = np.maximum(planned_mw - movable.lower_mw[:, moments], 0)
        up_mw[lost] = down_mw[lost] = 0
        return up_mw, down_mw, -movable.to_buses[:, lost] @ planned_mw[lost]

    def _survives_pro_rata(self, outage: Outage, moments: Ints) -> Bools:
        """A quick first try: each island makes up for the loss in proportion to its sources' room."""
        up_mw, down_mw, change_mw = self._room_mw(outage, moments)
        to_buses = self._movable.to_buses * self._movable.is_at_one_bus
        surplus_mw = self._islands @ change_mw
        for sign, room_mw in ((1, to_buses @ up_mw), (-1, to_buses @ down_mw)):
            share = np.clip(-sign * surplus_mw / np.maximum(self._islands @ room_mw, self._tolerance_mw), 0, 1)
            change_mw += sign * room_mw * share[self.factors.island_of_bus]
        excess_mw = np.abs(self._flow_mw[:, moments] + self.factors.ptdf @ change_mw) - self._limit_mw[:, None]
        imbalance_mw = np.abs(self._islands @ change_mw).sum(axis=0)
        return np.asarray(excess_mw.max(axis=0, initial=0) + imbalance_mw <= self._tolerance_mw)

    def _redispatch(self, outage: Outage, moments: Ints) -> Redispatch:
        up_mw, down_mw, change_mw = self._room_mw(outage, moments)
        ptdf, flow_mw = self.factors.ptdf, self._flow_mw[:, moments]
        if outage.circuit:
            lodf = self.factors.lodf(outage.index)
            ptdf = ptdf + np.outer(lodf, ptdf[outage.index])
            flow_mw = flow_mw + np.outer(lodf, flow_mw[outage.index])

        # Items that act alike, such as the plants of one bus, are one control.
        controls, is_in_control = self._controls
        return Redispatch(
            start_mw=np.vstack([flow_mw + ptdf @ change_mw, self._islands @ change_mw]),
            limit_mw=np.append(self.limits_mw(outage), np.zeros(len(self._islands))),
            sensitivity=np.vstack([ptdf, self._islands]) @ controls,
            up_mw=is_in_control @ up_mw,
            down_mw=is_in_control @ down_mw,
        )

    @cached_property
    def _controls(self) -> tuple[Floats, Floats]:
        """[bus, control]: what each gives to the buses. [control, item]: 1 for each of its items."""
        controls, control_of_item = np.unique(self._movable.to_buses, axis=1, return_inverse=True)
        return controls, np.asarray(np.arange(controls.shape[1])[:, None] == control_of_item.ravel(), dtype=float)
