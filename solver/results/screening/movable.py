"""What corrective security may move after an outage, and how far."""

import numpy as np

from solver.arrays import Floats
from solver.case import Case, Storage, Timeline, quantities
from solver.case.outages import Outage
from solver.case.quantities import per_asset
from solver.results.plan import Plan


class MovablePowers:
    """The generators, stores and markets of one year, and then the two directions of each controlled line.

    `planned_mw`, `lower_mw` and `upper_mw` are [item, moment], where a moment is a step of a scenario. `to_buses` is
    [bus, item]: what each MW of an item gives to each bus.
    """

    def __init__(self, case: Case, plan: Plan) -> None:
        self._case, self._plan, self._timeline = case, plan, Timeline(case)
        dispatch = plan.dispatch
        self._links = [index for index, line in enumerate(case.lines) if not case.obeys_kirchhoff(line)]
        links, link_flow_mw = [case.lines[index] for index in self._links], dispatch.flow_mw[self._links]
        link_mw = per_asset([line.existing_mw + plan.new_size[line.name] for line in links])
        buy_mw, sell_mw = quantities.market_limits_mw(case, self._timeline)
        ranges = (
            (dispatch.generation_mw, 0, self._generator_limits_mw()),
            (dispatch.discharge_mw - dispatch.charge_mw, -dispatch.charge_mw, self._discharge_limits_mw()),
            (dispatch.bought_mw - dispatch.sold_mw, -sell_mw, buy_mw),
            (np.maximum(link_flow_mw, 0), 0, link_mw),
            (np.maximum(-link_flow_mw, 0), 0, link_mw * per_asset([not line.one_way for line in links])),
        )
        moments = len(self._timeline.scenario_names) * self._timeline.steps
        stacked = np.concatenate([np.array(np.broadcast_arrays(*each)) for each in ranges], axis=1)
        self.planned_mw, self.lower_mw, self.upper_mw = stacked.reshape(3, -1, moments)

        at_one_bus = [row.bus for table in (case.generators, case.storage, case.markets) for row in table]
        self.is_at_one_bus = np.arange(len(self.planned_mw)) < len(at_one_bus)
        ways = [(line.from_bus, line.to_bus, line.loss) for line in links]
        ways += [(end, start, loss) for start, end, loss in ways]
        self.to_buses: Floats = np.zeros((len(case.buses), len(self.planned_mw)))
        self.to_buses[quantities.bus_numbers(case, at_one_bus), np.arange(len(at_one_bus))] = 1
        for item, (start, end, loss) in enumerate(ways, start=len(at_one_bus)):
            self.to_buses[[case.bus_index[start], case.bus_index[end]], item] = -1, 1 - loss

    def lost_in(self, outage: Outage) -> list[int]:
        if outage.circuit:
            return []
        case = self._case
        first = {"generators": 0, "storage": len(case.generators), "markets": len(case.generators) + len(case.storage)}
        if outage.table in first:
            return [first[outage.table] + outage.index]
        forward = int(self.is_at_one_bus.sum()) + self._links.index(outage.index)
        return [forward, forward + len(self._links)]

    def _generator_limits_mw(self) -> Floats:
        case, plan = self._case, self._plan
        running_mw = np.zeros(plan.dispatch.generation_mw.shape)
        for index, unit in enumerate(case.generators):
            if case.is_committed(unit):
                running_mw[index] = plan.dispatch.online_units[index] * (unit.unit_mw or 0)
            else:
                running_mw[index] = unit.existing_mw + plan.new_size[unit.name]
        return running_mw * quantities.availability(case, self._timeline)

    def _discharge_limits_mw(self) -> Floats:
        plan, hours = self._plan, self._timeline.hours
        inflow = quantities.inflow_share(self._case, self._timeline)
        limits_mw = np.zeros(plan.dispatch.discharge_mw.shape)
        for index, store in enumerate(self._case.storage):
            size_mwh = store.existing_mwh + plan.new_size[store.name]
            rating_mw = store.existing_mw + plan.new_power_mw[store.name]
            if store.discharge_rate is not None:
                rating_mw = store.discharge_rate * size_mwh
            usable_mwh = self._energy_before_mwh(index, store) - store.min_soc * size_mwh
            lasting_mw = store.discharge_efficiency * (usable_mwh / hours + inflow[index] * rating_mw)
            limits_mw[index] = np.minimum(lasting_mw, rating_mw)
        return limits_mw

    def _energy_before_mwh(self, index: int, store: Storage) -> Floats:
        """A seasonal store's is that of the emptiest time that each period occurs."""
        timeline, dispatch = self._timeline, self._plan.dispatch
        before_mwh: Floats = dispatch.energy_mwh[index][:, timeline.previous_step]
        if not (store.seasonal and len(dispatch.run_energy_mwh)):
            return before_mwh
        periods, repeats = timeline.runs
        for period in np.unique(periods).tolist():
            steps, runs = timeline.steps_of(period), np.flatnonzero(periods == period)
            left = np.cumprod((1 - store.self_discharge) ** timeline.hours[steps])
            levels_mwh = dispatch.run_energy_mwh[index][:, runs]
            first_mwh = levels_mwh[:, :1]
            gain_mwh = dispatch.energy_mwh[index][:, steps][:, -1:] - left[-1] * first_mwh
            times = np.maximum(repeats[runs] - 1, 0)
            series = times if left[-1] == 1 else (1 - left[-1] ** times) / (1 - left[-1])
            last_levels_mwh = left[-1] ** times * levels_mwh + series * gain_mwh
            lowest_mwh = np.minimum(levels_mwh, last_levels_mwh).min(axis=1, keepdims=True)
            before_mwh[:, steps.start] = first_mwh[:, 0]
            before_mwh[:, steps] -= (first_mwh - lowest_mwh) * np.append(1, left[:-1])
        return before_mwh
