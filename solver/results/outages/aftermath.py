"""One year of a plan after each outage: what moves, what is shed, and the active flows that follow."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.case import Case, Timeline, quantities, topology
from solver.case.outages import Outage, outages_of
from solver.results.analysis import flows, reactive, summary
from solver.results.outages import pairing
from solver.results.outages.findings import SecurityRule
from solver.results.outages.shedding import Relief
from solver.results.plan import Plan
from solver.results.screening import OutageScreen
from solver.results.screening.movable import MovablePowers
from solver.tuning import outage_check as tuning


@dataclass(frozen=True, eq=False, kw_only=True)
class Aftermath:
    """Some moments after an outage. `power_mw` is [item of `MovablePowers`, moment], and `shed_mw` [bus, moment].

    `flow_mw` is [line, moment], and is 0 for a controlled line.
    """

    power_mw: Floats
    shed_mw: Floats
    flow_mw: Floats


class YearUnderOutages:
    """The case and the plan are of one year. A moment is a step of a scenario, in that order."""

    def __init__(self, case: Case, plan: Plan, rule: SecurityRule) -> None:
        self.case, self.plan, self.rule, self.timeline = case, plan, rule, Timeline(case)
        self.tolerance_mw = tuning.OUTAGE_TOLERANCE * quantities.typical_mw(case)
        self.screen = OutageScreen(case, plan, self.tolerance_mw)
        self.factors, self.moments = self.screen.factors, self.screen.moments
        self.planned_flow_mw = plan.dispatch.flow_mw.reshape(-1, self.moments) * (self.factors.circuits > 0)[:, None]

    @cached_property
    def movable(self) -> MovablePowers:
        return MovablePowers(self.case, self.plan)

    @cached_property
    def served_mw(self) -> Floats:
        """[bus, moment]"""
        by_demand_mw = summary.drawn_mw(self.case, self.plan) - self.plan.dispatch.unserved_mw
        return reactive.at_buses(self.case, self.case.demands, by_demand_mw).reshape(-1, self.moments).clip(min=0)

    def outages(self) -> list[Outage]:
        """Those of what is in service. Of a line's circuits, the worst to lose is one that leaves the weakest."""
        worst: dict[tuple[str, int], Outage] = {}
        for outage in filter(self._is_in_service, outages_of(self.case.with_settings(security=self.rule))):
            other = worst.setdefault((outage.table, outage.index), outage)
            if other is not outage and self._rating_left_mw(outage) < self._rating_left_mw(other):
                worst[outage.table, outage.index] = outage
        return list(worst.values())

    def _rating_left_mw(self, outage: Outage) -> float:
        return float(self.screen.limits_mw(outage)[outage.index])

    def _is_in_service(self, outage: Outage) -> bool:
        if outage.circuit:
            return self.screen.can_happen(outage)
        if outage.table == "markets":
            market = self.case.markets[outage.index]
            return market.max_buy_mw + market.max_sell_mw > 0
        asset = next(each for each in self.case.assets if each.name == outage.name)
        return summary.total_size(self.plan, asset) > 0

    def limits_mw(self, outage: Outage) -> Floats:
        """[line]: the emergency rating of what remains of each AC line. It is infinite for any other."""
        return self.screen.limits_mw(outage)

    def cut_off(self, outage: Outage) -> Bools:
        """[bus]: those that it separates from the rest of their network, which is the side with more supply."""
        case, is_cut_off = self.case, np.zeros(len(self.case.buses), dtype=bool)
        if outage.table != "lines" or (outage.circuit and not self.factors.is_radial[outage.index]):
            return is_cut_off
        # The loss of an AC circuit splits the AC network, whatever DC links still join its parts.
        links = [
            (case.bus_index[line.from_bus], case.bus_index[line.to_bus])
            for index, line in enumerate(case.lines)
            if index != outage.index
            and (self.factors.circuits[index] if outage.circuit else flows.transfer_limit_mw(case, self.plan, line))
        ]
        lost = case.lines[outage.index]
        ends = {case.bus_index[lost.from_bus], case.bus_index[lost.to_bus]}
        sides = [sorted(side) for side in topology.islands(range(len(case.buses)), links) if side & ends]
        if len(sides) > 1:
            is_cut_off[min(sides, key=lambda side: (self._supply_mw[side].sum(), len(side)))] = True
        return is_cut_off

    @cached_property
    def _supply_mw(self) -> Floats:
        """[bus]: the most that its sources can give."""
        movable = self.movable
        return np.asarray(movable.to_buses @ (movable.upper_mw.max(axis=1) * movable.is_at_one_bus))

    def interrupted_mw(self, outage: Outage) -> Floats:
        """[moment]: what a radial line brought to the buses that are cut off. It is negative where they sent power."""
        is_inward = self.cut_off(outage)[self.case.bus_index[self.case.lines[outage.index].to_bus]]
        return np.asarray(self.planned_flow_mw[outage.index] * (1 if is_inward else -1))

    def at_stake_mw(self, outage: Outage) -> Floats:
        """[moment]: with nothing moved, the worst overload, or else the power of the row that is lost."""
        if outage.circuit:
            return self.screen.overload_mw(outage)
        return np.asarray(np.abs(self.movable.planned_mw[self.movable.lost_in(outage)]).sum(axis=0))

    def may_lose_load(self, outage: Outage) -> Ints:
        """The moments for which no quick way shows that a redispatch is enough."""
        if not outage.circuit:
            return np.flatnonzero(self.screen.excess_after_redispatch_mw(outage) > self.tolerance_mw)
        upset, movable = np.flatnonzero(self.at_stake_mw(outage) > self.tolerance_mw), self.movable
        if not len(upset):
            return upset
        at_buses, planned_mw = movable.to_buses * movable.is_at_one_bus, movable.planned_mw[:, upset]
        is_relieved = pairing.is_relieved(
            self._without(outage, self.planned_flow_mw[:, upset]),
            self.limits_mw(outage) + self.tolerance_mw / 2,
            self._without(outage, self.factors.ptdf),
            self.factors.island_of_bus,
            up_mw=at_buses @ (movable.upper_mw[:, upset] - planned_mw).clip(min=0),
            down_mw=at_buses @ (planned_mw - movable.lower_mw[:, upset]).clip(min=0),
        )
        return upset[~is_relieved]

    def after(self, outage: Outage, moments: Ints) -> Aftermath:
        """Under the corrective rule it is the redispatch that sheds the least, and then moves the least."""
        planned_mw = self.movable.planned_mw[:, moments]
        power_mw, shed_mw = planned_mw.copy(), np.zeros((len(self.case.buses), len(moments)))
        power_mw[self.movable.lost_in(outage)] = 0
        upset = np.flatnonzero(self.at_stake_mw(outage)[moments] > self.tolerance_mw)
        if self.rule == "corrective":
            for first in range(0, len(upset), tuning.MOMENTS_AN_LP):
                some = upset[first : first + tuning.MOMENTS_AN_LP]
                power_mw[:, some], shed_mw[:, some] = self._redispatched(outage, moments[some], power_mw[:, some])
        elif self.factors.is_radial[outage.index]:
            power_mw, shed_mw = self._balanced_pro_rata(outage, moments)
        change_mw = self.movable.to_buses @ (power_mw - planned_mw) + shed_mw
        flow_mw = self._without(outage, self.planned_flow_mw[:, moments] + self.factors.ptdf @ change_mw)
        return Aftermath(power_mw=power_mw, shed_mw=shed_mw, flow_mw=flow_mw)

    def _without(self, outage: Outage, by_line: Floats) -> Floats:
        """Flows, or their sensitivities, as they are once the circuit is out."""
        if not outage.circuit:
            return by_line
        return np.asarray(by_line + np.outer(self.factors.lodf(outage.index), by_line[outage.index]))

    @cached_property
    def _alike(self) -> tuple[Floats, Floats]:
        """Items that act alike are one lever. [bus, lever]: what it gives. [lever, item]: 1 for each of its items."""
        gives, lever_of_item = np.unique(self.movable.to_buses, axis=1, return_inverse=True)
        return gives, np.asarray(np.arange(gives.shape[1])[:, None] == lever_of_item.ravel(), dtype=float)

    def _redispatched(self, outage: Outage, moments: Ints, start_mw: Floats) -> tuple[Floats, Floats]:
        movable, (gives, has_item), island_of_bus = self.movable, self._alike, self.factors.island_of_bus
        up_mw = (movable.upper_mw[:, moments] - start_mw).clip(min=0)
        down_mw = (start_mw - movable.lower_mw[:, moments]).clip(min=0)
        up_mw[movable.lost_in(outage)] = down_mw[movable.lost_in(outage)] = 0
        loads = np.flatnonzero(self.served_mw[:, moments].any(axis=1))
        islands = np.arange(island_of_bus.max() + 1)[:, None] == island_of_bus
        per_bus = np.vstack([self._without(outage, self.factors.ptdf), islands])
        planned_mw = np.vstack(
            [self._without(outage, self.planned_flow_mw[:, moments]), np.zeros((len(islands), len(moments)))]
        )
        relief = Relief(
            start_mw=planned_mw + per_bus @ (movable.to_buses @ (start_mw - movable.planned_mw[:, moments])),
            limit_mw=np.append(self.limits_mw(outage), np.zeros(len(islands))),
            sensitivity=np.hstack([per_bus @ gives, -per_bus @ gives, per_bus[:, loads]]),
            room_mw=np.vstack([has_item @ up_mw, has_item @ down_mw, self.served_mw[np.ix_(loads, moments)]]),
            cost=np.repeat([tuning.COST_OF_MOVING, 1.0], [2 * len(has_item), len(loads)]),
        )
        used_mw = relief.best_use_mw(self.tolerance_mw)
        rise, fall, _ = np.split(_share(used_mw, relief.room_mw), [len(has_item), 2 * len(has_item)])
        shed_mw = np.zeros((len(self.case.buses), len(moments)))
        shed_mw[loads] = used_mw[2 * len(has_item) :]
        return start_mw + up_mw * (has_item.T @ rise) - down_mw * (has_item.T @ fall), shed_mw

    def _balanced_pro_rata(self, outage: Outage, moments: Ints) -> tuple[Floats, Floats]:
        """A split network cannot stay as planned. This is only a way to show its flows, and judges nothing.

        The side that sent power turns its sources down. If the side that is short is the main one, its sources rise as
        far as they can. What is still missing is shed, and then taken from what is stored, sold or sent on.
        """
        movable, is_cut_off, inward_mw = self.movable, self.cut_off(outage), self.interrupted_mw(outage)[moments]
        island_of_bus = self.factors.island_of_bus
        is_main = (island_of_bus == island_of_bus[is_cut_off.argmax()]) & ~is_cut_off
        power_mw, shed_mw = movable.planned_mw[:, moments].copy(), np.zeros((len(is_main), len(moments)))
        for side, short_mw in ((is_cut_off, inward_mw), (is_main, -inward_mw)):
            gives = (side @ movable.to_buses)[:, None]
            power_mw *= 1 - _taken((gives * power_mw).clip(min=0), -short_mw)
            if side is is_main:
                room_mw = (gives * movable.is_at_one_bus[:, None]) * (movable.upper_mw[:, moments] - power_mw)
                rise_mw = room_mw * _taken(room_mw.clip(min=0), short_mw)
                power_mw, short_mw = power_mw + rise_mw, short_mw - rise_mw.sum(axis=0)
            load_mw = self.served_mw[:, moments] * side[:, None]
            shed_mw += load_mw * _taken(load_mw, short_mw)
            power_mw *= 1 - _taken((-gives * power_mw).clip(min=0), short_mw - load_mw.sum(axis=0))
        return power_mw, shed_mw


def _share(part: Floats, whole: Floats) -> Floats:
    return np.asarray(part / np.where(whole > 0, whole, np.inf)).clip(0, 1)


def _taken(room_mw: Floats, wanted_mw: Floats) -> Floats:
    """[item, moment]: the share of its room that each gives, if all that have any give alike."""
    return _share(wanted_mw, room_mw.sum(axis=0)) * (room_mw > 0)
