"""The full, nonlinear power flow of every step of a plan. It reads only the case and the plan.

A plan made under `ac` says what every source gives, and power-grid-model holds each bus at that. Where the plan has no
reactive power, or counts on some that nothing supplies, the sources hold their voltage instead, by `regulated_flow.py`.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from solver.arrays import Floats, Ints
from solver.case import Case, CaseError, Line, Timeline, check, quantities, topology
from solver.results.ac_check import end_to_end
from solver.results.analysis import flows, reactive, source_limits, summary
from solver.results.analysis.newton import Schedule
from solver.results.analysis.regulated_flow import Island
from solver.results.plan import AcCheck, Plan
from solver.results.years import each_year

# The same at every bus, since all is given in per unit.
_VOLTS = 10_000.0
_STIFF = 1e12
_STEPS_AT_ONCE = 2000
_BUSES_TIMES_STEPS_AT_ONCE = 10_000
# A shortfall below this share of the case's typical power is the solver's rounding.
_SHORTFALL_DUST = 1e-5


def power_flow(case: Case, plan: Plan) -> AcCheck:
    """What the plan would do to the real network. Raises `CaseError` if the case lacks what a power flow needs."""
    if case.settings.network != "ac":
        under_ac = case.replace(capacitors=()).with_settings(network="ac")
        if errors := [problem for problem in check(under_ac) if problem.is_error]:
            raise CaseError(errors)
    return end_to_end([_of_one_year(year_case, year_plan) for _, year_case, year_plan in each_year(case, plan)])


def regulated_flow_in(case: Case, plan: Plan, steps: Ints) -> AcCheck:
    """Some steps of one year, counted through its scenarios, with the sources holding their voltages."""
    network = _Network(case, plan)
    return network.regulated(steps, network.unsolved())


def _of_one_year(case: Case, plan: Plan) -> AcCheck:
    network = _Network(case, plan)
    if not len(plan.dispatch.voltage_pu):
        return network.regulated(np.arange(network.steps), network.unsolved())
    as_planned, shortfall_mvar = network.as_planned(), plan.dispatch.shortfall_mvar
    is_short = np.abs(shortfall_mvar) > _SHORTFALL_DUST * quantities.typical_mw(case)
    if not is_short.any():
        return as_planned
    real = network.regulated(np.flatnonzero(is_short.any(axis=0)), as_planned)
    return replace(real, shortfall_mvar=np.where(is_short, shortfall_mvar, 0.0), as_planned=as_planned)


def _flat(values: Floats) -> Floats:
    """[item, scenario, step] as [item, step of any scenario]."""
    return values.reshape(len(values), values.shape[1] * values.shape[2])


def _cells(items: Iterable[int], steps: Ints) -> tuple[Ints, ...]:
    """The index of some items in some steps."""
    return np.ix_(np.fromiter(items, dtype=np.int64), steps)


class _Network:
    """The lines in service, the islands that they make, and what the plan has each bus give, as [bus, step]."""

    def __init__(self, case: Case, plan: Plan) -> None:
        self._case, self._plan, timeline = case, plan, Timeline(case)
        self._shape = (len(timeline.scenarios), timeline.steps)
        self.steps = len(timeline.scenarios) * timeline.steps
        self._lines = {
            index: line for index, line in enumerate(case.lines) if line.kind == "ac" and flows.circuits(plan, line)
        }
        self._given_mw, self._shunt_mvar = _flat(_given_mw(case, plan)), _flat(_shunt_mvar(case, plan))
        self._load_mvar = _flat(reactive.at_buses(case, case.demands, reactive.served_mvar(case, plan)))
        busiest_mva = np.hypot(self._given_mw, self._load_mvar).max(axis=1)
        self._islands = _islands(case, plan, list(self._lines.values()), busiest_mva)

    def unsolved(self) -> AcCheck:
        """The record before any island has been solved, when every bus is dead."""
        return AcCheck(
            voltage_pu=np.full((len(self._case.buses), *self._shape), np.nan),
            loading=np.zeros((len(self._case.lines), *self._shape)),
            loss_mw=np.zeros((len(self._case.lines), *self._shape)),
            slack_mw=np.zeros((len(self._islands), *self._shape)),
            converged=np.ones((1, *self._shape)),
        )

    def as_planned(self) -> AcCheck:
        """Each bus gives what the linear model has it give, its shortfall included."""
        case, plan, lines, slacks = self._case, self._plan, list(self._lines), list(self._islands)
        planned_mvar = plan.dispatch.shortfall_mvar + sum(reactive.sources_mvar(case, plan).values())
        given_mvar, held_pu = _flat(planned_mvar) - self._load_mvar, _flat(plan.dispatch.voltage_pu)[slacks]
        grid = _Grid(case, plan, list(self._lines.values()), slacks)
        given = (self._given_mw, given_mvar, self._shunt_mvar, held_pu)
        parts = [
            grid.run(*(each[:, start : start + _STEPS_AT_ONCE] for each in given))
            for start in range(0, self.steps, _STEPS_AT_ONCE)
        ]
        voltage_pu, mva, lost_mw, slack_mw, solved = (
            np.hstack(each).reshape(len(each[0]), *self._shape) for each in zip(*parts, strict=True)
        )
        loading, loss_mw = np.zeros((2, len(case.lines), *self._shape))
        loading[lines] = mva / quantities.per_asset([flows.rating_mva(plan, line) for line in self._lines.values()])
        loss_mw[lines] = lost_mw
        return AcCheck(voltage_pu=voltage_pu, loading=loading, loss_mw=loss_mw, slack_mw=slack_mw, converged=solved)

    def regulated(self, steps: Ints, others: AcCheck) -> AcCheck:
        """In `steps`, sources hold their voltage within their limits. The other steps are as in `others`."""
        case, plan, base_mva = self._case, self._plan, self._case.settings.base_mva
        voltage_pu, loading, loss_mw, slack_mw, converged = (
            _flat(each).copy()
            for each in (others.voltage_pu, others.loading, others.loss_mw, others.slack_mw, others.converged)
        )
        converged[0, steps] = 1
        lacking_mw, lacking_mvar = np.zeros((2, *voltage_pu.shape))
        least_mvar, most_mvar = map(_flat, source_limits.reactive_range_mvar(case, plan))
        spare_mw, set_pu = _flat(source_limits.spare_mw(case, plan)), self._set_pu()
        given_mva = np.asarray(self._given_mw - 1j * self._load_mvar, dtype=np.complex128)
        for number, (slack, buses) in enumerate(self._islands.items()):
            members = {case.buses[bus].name for bus in buses}
            lines = {index: line for index, line in self._lines.items() if line.from_bus in members}
            island = Island(case, plan, buses, slack, list(lines.values()))
            rating_mva = np.array([flows.rating_mva(plan, line) for line in lines.values()])
            at_once = max(_BUSES_TIMES_STEPS_AT_ONCE // len(buses), 1)
            for start in range(0, len(steps), at_once):
                some = steps[start : start + at_once]
                at_buses, at_lines = _cells(buses, some), _cells(lines, some)
                schedule = Schedule(
                    fixed=given_mva[at_buses].T / base_mva,
                    shunt=self._shunt_mvar[at_buses].T / base_mva,
                    least_q=least_mvar[at_buses].T / base_mva,
                    most_q=most_mvar[at_buses].T / base_mva,
                    set_pu=set_pu[at_buses].T,
                )
                flow = island.run(schedule, spare_mw[at_buses].T / base_mva)
                voltage_pu[at_buses], slack_mw[number, some] = flow.voltage_pu.T, flow.slack_mw
                loading[at_lines], loss_mw[at_lines] = (flow.line_mva / rating_mva).T, flow.loss_mw.T
                lacking_mw[at_buses], lacking_mvar[at_buses] = flow.lacking_mw.T, flow.lacking_mvar.T
                converged[0, some[np.isnan(flow.slack_mw)]] = 0
        if len(plan.dispatch.voltage_pu):
            # The shortfall has only moved to the slack. Without it, there is no voltage at which the Mvar balance.
            converged[0, lacking_mvar.any(axis=0)] = 0
        failed = np.flatnonzero(converged[0] == 0)
        voltage_pu[:, failed], slack_mw[:, failed], lacking_mw[:, failed] = np.nan, np.nan, 0
        in_service = _cells(self._lines, failed)
        loading[in_service], loss_mw[in_service] = np.nan, np.nan

        def shaped(values: Floats) -> Floats:
            return values.reshape(len(values), *self._shape)

        return AcCheck(
            voltage_pu=shaped(voltage_pu),
            loading=shaped(loading),
            loss_mw=shaped(loss_mw),
            slack_mw=shaped(slack_mw),
            converged=shaped(converged),
            lacking_mw=shaped(lacking_mw),
            lacking_mvar=shaped(lacking_mvar),
        )

    def _set_pu(self) -> Floats:
        """The voltage that each bus's sources aim at: the plan's, or else the bus's own, or else its slack's."""
        if len(self._plan.dispatch.voltage_pu):
            return _flat(self._plan.dispatch.voltage_pu)
        set_pu = np.ones(self._given_mw.shape)
        for slack, buses in self._islands.items():
            slack_pu = self._case.buses[slack].v_set_pu or 1.0
            for index in buses:
                bus = self._case.buses[index]
                set_pu[index] = bus.v_set_pu or np.clip(slack_pu, bus.v_min_pu, bus.v_max_pu)
        return set_pu


def _given_mw(case: Case, plan: Plan) -> Floats:
    """[bus, scenario, step]: the active power that each bus gives to the AC lines."""
    dispatch = plan.dispatch
    given_mw = reactive.at_buses(case, case.generators, dispatch.generation_mw)
    given_mw += reactive.at_buses(case, case.storage, dispatch.discharge_mw - dispatch.charge_mw)
    given_mw += reactive.at_buses(case, case.markets, dispatch.bought_mw - dispatch.sold_mw)
    given_mw -= reactive.at_buses(case, case.demands, summary.drawn_mw(case, plan) - dispatch.unserved_mw)
    for line, flow_mw in zip(case.lines, dispatch.flow_mw, strict=True):
        if line.kind == "dc":
            given_mw[case.bus_index[line.from_bus]] -= flow_mw * np.where(flow_mw < 0, 1 - line.loss, 1)
            given_mw[case.bus_index[line.to_bus]] += flow_mw * np.where(flow_mw > 0, 1 - line.loss, 1)
    return given_mw


def _shunt_mvar(case: Case, plan: Plan) -> Floats:
    """[bus, scenario, step]: what shunts and banks give at 1 pu. Outside `ac`, the banks that exist are on."""
    on_mvar = plan.dispatch.capacitor_on_mvar
    if not len(plan.dispatch.voltage_pu):
        existing_mvar = quantities.per_asset([bank.existing_mvar for bank in case.capacitors])
        on_mvar = existing_mvar * np.ones(plan.dispatch.flow_mw.shape[1:])
    fixed_mvar = quantities.per_asset([bus.shunt_mvar for bus in case.buses])
    return fixed_mvar + reactive.at_buses(case, case.capacitors, on_mvar)


def _islands(case: Case, plan: Plan, lines: list[Line], busiest_mva: Floats) -> dict[int, list[int]]:
    """The buses of each island that has anything running, by its slack: its set bus, or that of its largest source."""
    strength = np.zeros(len(case.buses))
    for unit in case.generators:
        strength[case.bus_index[unit.bus]] += summary.total_size(plan, unit)
    for market in case.markets:
        strength[case.bus_index[market.bus]] += market.max_buy_mw + market.max_sell_mw

    def fitness(bus: int) -> tuple[bool, float, float]:
        return case.buses[bus].v_set_pu is not None, strength[bus], busiest_mva[bus]

    links = ((case.bus_index[line.from_bus], case.bus_index[line.to_bus]) for line in lines)
    return {
        max(sorted(island), key=fitness): sorted(island)
        for island in topology.islands(range(len(case.buses)), links)
        if any(strength[bus] or case.buses[bus].v_set_pu or busiest_mva[bus] > 1e-9 for bus in island)
    }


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
