"""The full, nonlinear power flow of every step of a plan, by power-grid-model. It reads only the case and the plan.

Every bus is held at the plan's active and reactive power, and each island's slack takes up what is left.
"""

from typing import Any

import numpy as np

from solver.arrays import Floats
from solver.case import Case, CaseError, Line, Timeline, check, quantities, topology
from solver.results import flows, reactive, summary
from solver.results.plan import AcCheck, Plan

# The same at every bus, since all is given in per unit.
_VOLTS = 10_000.0
_STIFF = 1e12
_STEPS_AT_ONCE = 2000


def power_flow(case: Case, plan: Plan) -> AcCheck:
    """A plan that was not made under `ac` has no reactive power, and gets that of `reactive.assumed_mvar`.

    Raises `CaseError` if the case lacks what a power flow needs.
    """
    if case.settings.network != "ac":
        under_ac = case.replace(capacitors=()).with_settings(network="ac")
        if errors := [problem for problem in check(under_ac) if problem.is_error]:
            raise CaseError(errors)
    timeline, dispatch = Timeline(case), plan.dispatch
    shape = (len(timeline.scenarios), timeline.steps)
    given_mw, given_mvar, shunt_mvar = (each.reshape(len(each), -1) for each in _injections(case, plan))
    lines = [index for index, line in enumerate(case.lines) if line.kind == "ac" and flows.circuits(plan, line)]
    slacks = _slacks(case, plan, [case.lines[index] for index in lines], np.hypot(given_mw, given_mvar).max(axis=1))
    held_pu = (
        dispatch.voltage_pu
        if len(dispatch.voltage_pu)
        else quantities.per_asset([bus.v_set_pu or 1 for bus in case.buses])
    )
    held_pu = np.broadcast_to(held_pu, (len(case.buses), *shape)).reshape(len(case.buses), -1)[slacks]
    grid = _Grid(case, plan, [case.lines[index] for index in lines], slacks)
    parts = [
        grid.run(*(each[:, start : start + _STEPS_AT_ONCE] for each in (given_mw, given_mvar, shunt_mvar, held_pu)))
        for start in range(0, given_mw.shape[1], _STEPS_AT_ONCE)
    ]
    voltage_pu, mva, lost_mw, slack_mw, solved = (
        np.hstack(each).reshape(len(each[0]), *shape) for each in zip(*parts, strict=True)
    )
    loading, loss_mw = np.zeros((2, len(case.lines), *shape))
    loading[lines] = mva / quantities.per_asset([flows.rating_mva(plan, case.lines[index]) for index in lines])
    loss_mw[lines] = lost_mw
    return AcCheck(voltage_pu=voltage_pu, loading=loading, loss_mw=loss_mw, slack_mw=slack_mw, converged=solved)


def _injections(case: Case, plan: Plan) -> tuple[Floats, Floats, Floats]:
    """[bus, scenario, step]: active and reactive power, and the shunts' Mvar at 1 pu."""
    dispatch, timeline = plan.dispatch, Timeline(case)
    given_mw = reactive.at_buses(case, case.generators, dispatch.generation_mw)
    given_mw += reactive.at_buses(case, case.storage, dispatch.discharge_mw - dispatch.charge_mw)
    given_mw += reactive.at_buses(case, case.markets, dispatch.bought_mw - dispatch.sold_mw)
    given_mw -= reactive.at_buses(case, case.demands, quantities.demand_mw(case, timeline) - dispatch.unserved_mw)
    for line, flow_mw in zip(case.lines, dispatch.flow_mw, strict=True):
        if line.kind == "dc":
            given_mw[case.bus_index[line.from_bus]] -= flow_mw * np.where(flow_mw < 0, 1 - line.loss, 1)
            given_mw[case.bus_index[line.to_bus]] += flow_mw * np.where(flow_mw > 0, 1 - line.loss, 1)
    given_mvar = -reactive.at_buses(case, case.demands, reactive.served_mvar(case, plan))
    if len(dispatch.voltage_pu):
        on_mvar = dispatch.capacitor_on_mvar
        given_mvar += dispatch.shortfall_mvar + sum(reactive.sources_mvar(case, plan).values())
    else:
        on_mvar = quantities.per_asset([bank.existing_mvar for bank in case.capacitors]) * np.ones(given_mw.shape[1:])
        given_mvar += reactive.at_buses(case, case.generators, reactive.assumed_mvar(case, plan))
    fixed_mvar = quantities.per_asset([bus.shunt_mvar for bus in case.buses])
    return given_mw, given_mvar, fixed_mvar + reactive.at_buses(case, case.capacitors, on_mvar)


def _slacks(case: Case, plan: Plan, lines: list[Line], busiest_mva: Floats) -> list[int]:
    """One for each island that has anything running: its set bus, or else that of its largest source."""
    strength = np.zeros(len(case.buses))
    for unit in case.generators:
        strength[case.bus_index[unit.bus]] += summary.total_size(plan, unit)
    for market in case.markets:
        strength[case.bus_index[market.bus]] += market.max_buy_mw + market.max_sell_mw
    links = ((case.bus_index[line.from_bus], case.bus_index[line.to_bus]) for line in lines)
    return [
        max(sorted(island), key=lambda bus: (case.buses[bus].v_set_pu is not None, strength[bus], busiest_mva[bus]))
        for island in topology.islands(range(len(case.buses)), links)
        if any(strength[bus] or case.buses[bus].v_set_pu or busiest_mva[bus] > 1e-9 for bus in island)
    ]


class _Grid:
    def __init__(self, case: Case, plan: Plan, lines: list[Line], slacks: list[int]) -> None:
        import power_grid_model as pgm

        self._pgm, count, ohms = pgm, len(case.buses), _VOLTS**2 / (1e6 * case.settings.base_mva)
        self._next_id = 0
        buses, parallel = np.arange(count), np.array([flows.circuits(plan, line) for line in lines])
        self._input = {
            "node": self._table("node", count, u_rated=_VOLTS),
            "generic_branch": self._table(
                "generic_branch",
                len(lines),
                from_node=[case.bus_index[line.from_bus] for line in lines],
                to_node=[case.bus_index[line.to_bus] for line in lines],
                from_status=1,
                to_status=1,
                r1=np.array([quantities.resistance_pu(case, line) for line in lines]) * ohms / parallel,
                x1=np.array([quantities.reactance_pu(case, line) / line.tap for line in lines]) * ohms / parallel,
                g1=0,
                b1=np.array([line.b_pu for line in lines]) / ohms * parallel,
                k=[line.tap for line in lines],
                theta=0,
                sn=1e6,
            ),
            "sym_gen": self._table("sym_gen", count, node=buses, status=1, type=0, p_specified=0, q_specified=0),
            "shunt": self._table("shunt", count, node=buses, status=1, g1=0, b1=0, g0=0, b0=0),
            "source": self._table("source", len(slacks), node=slacks, status=1, u_ref=1, sk=_STIFF * 1e6),
        }
        self._model = pgm.PowerGridModel({kind: rows for kind, rows in self._input.items() if len(rows)})

    def _table(self, kind: str, count: int, **columns: Any) -> Any:
        rows = self._pgm.initialize_array("input", kind, count)
        rows["id"] = self._next_id + np.arange(count)
        self._next_id += count
        for name, values in columns.items():
            rows[name] = values
        return rows

    def run(self, given_mw: Floats, given_mvar: Floats, shunt_mvar: Floats, held_pu: Floats) -> list[Floats]:
        """Voltages, each line's MVA and loss, each slack's MW, and 1 where it converged. Elsewhere they are NaN."""
        steps, update = given_mw.shape[1], {}
        changes = {
            "sym_gen": {"p_specified": 1e6 * given_mw, "q_specified": 1e6 * given_mvar},
            "shunt": {"b1": 1e6 * shunt_mvar / _VOLTS**2},
            "source": {"u_ref": held_pu},
        }
        for kind in filter(lambda kind: len(self._input[kind]), changes):
            update[kind] = self._pgm.initialize_array("update", kind, (steps, len(self._input[kind])))
            update[kind]["id"] = self._input[kind]["id"]
            for name, values in changes[kind].items():
                update[kind][name] = values.T
        found = self._model.calculate_power_flow(update_data=update, max_iterations=40, continue_on_batch_error=True)
        solved = np.ones((1, steps))
        if failure := self._model.batch_error:
            solved[0, failure.failed_scenarios] = 0

        def read(kind: str, name: str) -> Floats:
            return np.where(solved, found[kind][name].T, np.nan) if kind in found else np.zeros((0, steps))

        return [
            np.where(read("node", "energized") == 1, read("node", "u_pu"), np.nan),
            np.maximum(read("generic_branch", "s_from"), read("generic_branch", "s_to")) / 1e6,
            (read("generic_branch", "p_from") + read("generic_branch", "p_to")) / 1e6,
            read("source", "p") / 1e6,
            solved,
        ]
