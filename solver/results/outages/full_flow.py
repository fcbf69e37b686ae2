"""Under `ac`: the full power flow of the network that an outage leaves.

Sources hold the plan's voltages as far as their reactive limits allow, and banks and taps stay as they were.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from solver.arrays import Bools, Floats, FrozenMap, Ints
from solver.case import Case, quantities
from solver.case.outages import Outage
from solver.results.analysis import ac_findings, flows, summary
from solver.results.analysis.power_flow import regulated_flow_in
from solver.results.outages.aftermath import Aftermath, YearUnderOutages
from solver.results.outages.findings import Effect, OutageFinding
from solver.results.outages.noting import OutageNotes
from solver.results.plan import Plan

# What a power flow reads of each table's operation.
_ARRAYS_OF = {
    "generators": ("generation_mw", "online_units"),
    "storage": ("charge_mw", "discharge_mw", "energy_mwh"),
    "markets": ("bought_mw", "sold_mw"),
}


@dataclass(frozen=True, eq=False, kw_only=True)
class FlowAfterOutage:
    """As [bus or line, moment]. A voltage is NaN at a dead bus, and where there is no solution."""

    is_solved: Bools
    voltage_pu: Floats
    line_mva: Floats
    lacking_mw: Floats


def hardest_moments(year: YearUnderOutages, outage: Outage, count: int) -> Ints:
    """They are taken in turn from the top of several rankings, since voltages and loadings peak at different times."""
    if count >= year.moments:
        return np.arange(year.moments)
    voltage_pu, demand_mw = year.plan.dispatch.voltage_pu.reshape(-1, year.moments), year.served_mw.sum(axis=0)
    limits_mw = year.limits_mw(outage)
    flow_mw = year.screen.flows_mw(outage) if outage.circuit else year.planned_flow_mw
    loading = np.abs(flow_mw) / np.where(limits_mw > 0, limits_mw, np.inf)[:, None]
    lost_mw = np.abs(year.planned_flow_mw[outage.index]) if outage.circuit else year.at_stake_mw(outage)
    stresses = (lost_mw, loading.max(axis=0, initial=0), demand_mw, -demand_mw, -voltage_pu.min(axis=0))
    in_turn = np.argsort(-np.array(stresses), axis=1, kind="stable").T.ravel().tolist()
    return np.sort(list(dict.fromkeys(in_turn))[:count])


def flow_after(year: YearUnderOutages, outage: Outage, moments: Ints, after: Aftermath) -> FlowAfterOutage:
    case, plan = _without(year.case, _run_as(year, moments, after), outage)
    is_solved, lacking_mw = np.zeros(len(moments), dtype=bool), np.zeros(len(moments))
    voltage_pu, loading = np.zeros((len(case.buses), len(moments))), np.zeros((len(case.lines), len(moments)))
    patterns, pattern_of_moment = np.unique(_dead_buses(year, outage, moments, after), axis=1, return_inverse=True)
    for pattern, is_dead in enumerate(patterns.T):
        alike = pattern_of_moment.ravel() == pattern
        check = regulated_flow_in(*_switched_off(case, plan, is_dead), moments[alike])
        converged, volts, shares, lacks = (
            values.reshape(len(values), year.moments)[:, moments[alike]]
            for values in (check.converged, check.voltage_pu, check.loading, check.lacking_mw)
        )
        is_solved[alike], lacking_mw[alike] = converged[0] == 1, lacks.sum(axis=0)
        voltage_pu[:, alike], loading[:, alike] = np.where(is_dead[:, None], np.nan, volts), np.nan_to_num(shares)
    rating_mva = np.array([flows.rating_mva(plan, line) for line in case.lines])
    return FlowAfterOutage(
        is_solved=is_solved, voltage_pu=voltage_pu, line_mva=loading * rating_mva[:, None], lacking_mw=lacking_mw
    )


def _dead_buses(year: YearUnderOutages, outage: Outage, moments: Ints, after: Aftermath) -> Bools:
    """[bus, moment]: those of an island in which nothing runs. It goes dark, which is no collapse."""
    island = year.factors.island_of_bus
    island = np.where(year.cut_off(outage), -1, island) if outage.circuit else island
    moved_mw = np.abs(year.movable.to_buses) @ np.abs(after.power_mw) + year.served_mw[:, moments] - after.shed_mw
    return np.asarray((island[:, None] == island) @ moved_mw <= year.tolerance_mw)


def _switched_off(case: Case, plan: Plan, is_dead: Bools) -> tuple[Case, Plan]:
    """Without the lines, shunts and banks of dead buses, whose reactive power nothing there could balance."""
    if not is_dead.any():
        return case, plan
    dead = {bus.name for bus, is_it in zip(case.buses, is_dead, strict=True) if is_it}
    off = {line.name: 0.0 for line in case.lines if line.kind == "ac" and line.from_bus in dead}
    is_live = quantities.per_asset([bank.bus not in dead for bank in case.capacitors])
    dark = case.replace(
        buses=[bus.replace(shunt_mvar=0.0) if bus.name in dead else bus for bus in case.buses],
        lines=[line.replace(existing_mw=0.0) if line.name in off else line for line in case.lines],
    )
    # What rounding leaves of their demand would otherwise count as unsupplied.
    is_dark = quantities.per_asset([demand.bus in dead for demand in case.demands])
    dispatch = replace(
        plan.dispatch,
        capacitor_on_mvar=plan.dispatch.capacitor_on_mvar * is_live,
        unserved_mw=np.where(is_dark, summary.drawn_mw(case, plan), plan.dispatch.unserved_mw),
    )
    return dark, replace(plan, new_size=FrozenMap({**plan.new_size, **off}), dispatch=dispatch)


def _run_as(year: YearUnderOutages, moments: Ints, after: Aftermath) -> Plan:
    """The plan, with the operation that follows the outage in those moments."""
    case, dispatch = year.case, year.plan.dispatch
    links = [index for index, line in enumerate(case.lines) if not case.obeys_kirchhoff(line)]
    counts = np.cumsum([len(case.generators), len(case.storage), len(case.markets), len(links)])
    generation_mw, stores_mw, markets_mw, forward_mw, back_mw = np.split(after.power_mw, counts)
    flow_mw = dispatch.flow_mw.reshape(-1, year.moments)[:, moments]
    flow_mw[links] = forward_mw - back_mw

    drawn_mw, unserved_mw = (
        each.reshape(-1, year.moments)[:, moments] for each in (summary.drawn_mw(case, year.plan), dispatch.unserved_mw)
    )
    served_mw, buses = year.served_mw[:, moments], quantities.bus_numbers(case, [each.bus for each in case.demands])
    shed_share = (after.shed_mw / np.where(served_mw > 0, served_mw, np.inf))[buses]
    changes = {
        "generation_mw": generation_mw,
        "discharge_mw": stores_mw.clip(min=0),
        "charge_mw": (-stores_mw).clip(min=0),
        "bought_mw": markets_mw.clip(min=0),
        "sold_mw": (-markets_mw).clip(min=0),
        "flow_mw": flow_mw,
        "unserved_mw": unserved_mw + shed_share * (drawn_mw - unserved_mw),
    }
    arrays = {name: getattr(dispatch, name).copy() for name in changes}
    for name, values in changes.items():
        arrays[name].reshape(-1, year.moments)[:, moments] = values
    return replace(year.plan, dispatch=replace(dispatch, **arrays))


def _without(case: Case, plan: Plan, outage: Outage) -> tuple[Case, Plan]:
    """A source that is lost gives no reactive power either, so its row is taken out."""
    if outage.table != "lines":
        held = {name: getattr(plan.dispatch, name) for name in _ARRAYS_OF[outage.table]}
        arrays = {name: np.delete(values, outage.index, axis=0) for name, values in held.items() if len(values)}
        rows = [row for index, row in enumerate(case.rows(outage.table)) if index != outage.index]
        return case.replace(**{outage.table: rows}), replace(plan, dispatch=replace(plan.dispatch, **arrays))
    if not outage.circuit:
        return case, plan
    lines, line, new_mw = list(case.lines), case.lines[outage.index], plan.new_size[outage.name]
    if outage.circuit == "existing":
        lines[outage.index] = line.replace(existing_mw=0.0)
        new_mw = 0.0 if line.uprate else new_mw
    else:
        new_mw -= line.module_mw or new_mw
    return case.replace(lines=lines), replace(plan, new_size=FrozenMap({**plan.new_size, line.name: new_mw}))


def findings_of(notes: OutageNotes) -> Iterator[OutageFinding]:
    year, outage, case = notes.year, notes.outage, notes.year.case
    flow = flow_after(year, outage, notes.moments, year.after(outage, notes.moments))
    if not flow.is_solved.all():
        demand_mw = year.served_mw[:, notes.moments].sum(axis=0)
        yield notes.finding(Effect.NO_SOLUTION, ~flow.is_solved, int(np.where(flow.is_solved, -1, demand_mw).argmax()))

    limits_mva = year.limits_mw(outage)
    is_over = flow.line_mva > (limits_mva * (1 + ac_findings.LOADING_TOLERANCE))[:, None]
    for line in np.flatnonzero(is_over.any(axis=1)).tolist():
        yield notes.of_line(Effect.AC_OVERLOAD, is_over[line], line, flow.line_mva[line], limits_mva[line])

    lowest_pu, highest_pu = np.array([(bus.v_min_pu, bus.v_max_pu) for bus in case.buses]).T[..., None]
    for effect, past_pu in (
        (Effect.LOW_VOLTAGE, np.nan_to_num(lowest_pu - flow.voltage_pu)),
        (Effect.HIGH_VOLTAGE, np.nan_to_num(flow.voltage_pu - highest_pu)),
    ):
        if (happens := past_pu.max(axis=0) > ac_findings.VOLTAGE_TOLERANCE_PU).any():
            bus, worst = divmod(int(past_pu.argmax()), len(happens))
            voltage_pu = float(flow.voltage_pu[bus, worst])
            yield notes.finding(effect, happens, worst, voltage_pu=voltage_pu, buses=(case.buses[bus].name,))

    if flow.lacking_mw.max() > year.tolerance_mw:
        yield notes.of_power(Effect.UNCOVERED_LOSSES, flow.lacking_mw)
