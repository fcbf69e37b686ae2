"""Each outage against the preventive or the corrective rule, by distribution factors."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solver.arrays import Floats, Ints
from solver.results.outages.findings import Effect, OutageFinding
from solver.results.outages.noting import OutageNotes
from solver.tuning import outage_check as tuning


def findings_of(notes: OutageNotes) -> list[OutageFinding]:
    """An outage that breaks nothing has one finding too, which says how it is survived."""
    failures = _as_planned(notes) if notes.year.rule == "preventive" else _after_redispatch(notes)
    return list(failures) or [_survival(notes)]


def _as_planned(notes: OutageNotes) -> Iterator[OutageFinding]:
    year, outage = notes.year, notes.outage
    if not year.factors.is_radial[outage.index]:
        lines = year.screen.stressed_lines(outage)
        yield from _overloads(notes, lines, year.screen.flows_mw(outage, lines))
        return
    inward_mw, is_cut_off = year.interrupted_mw(outage), year.cut_off(outage)
    # Those buses may have taken the power to store it or to sell it, and then lose no load.
    lost_mw = np.minimum(inward_mw, year.served_mw[is_cut_off].sum(axis=0))
    if lost_mw.max() > year.tolerance_mw:
        has_load = year.served_mw[:, lost_mw.argmax()] > year.tolerance_mw
        yield notes.of_power(Effect.LOST_LOAD, lost_mw, buses=notes.buses(is_cut_off & has_load))
    traded_mw = np.where(lost_mw > year.tolerance_mw, 0, np.abs(inward_mw))
    if traded_mw.max() > year.tolerance_mw:
        yield notes.of_power(Effect.INTERRUPTED, traded_mw)


def _after_redispatch(notes: OutageNotes) -> Iterator[OutageFinding]:
    year, outage = notes.year, notes.outage
    upset = year.may_lose_load(outage)
    if not len(upset):
        return
    notes, after = replace(notes, moments=upset), year.after(outage, upset)
    lost_mw = after.shed_mw.sum(axis=0)
    # Far from a line, even the rounding of its flow takes much load to shed. The screen judges the flow itself.
    is_slight = (lost_mw > year.tolerance_mw) & (lost_mw < tuning.SLIGHT_IN_TOLERANCES * year.tolerance_mw)
    if is_slight.any():
        excess_mw = year.screen.excess_after_redispatch_mw(outage, np.isin(np.arange(year.moments), upset[is_slight]))
        lost_mw[is_slight & (excess_mw[upset] <= year.tolerance_mw)] = 0
    if lost_mw.max() > year.tolerance_mw:
        is_short = after.shed_mw[:, lost_mw.argmax()] > year.tolerance_mw / len(after.shed_mw)
        yield notes.of_power(Effect.LOST_LOAD, lost_mw, buses=notes.buses(is_short))
    # Under ac, a flow includes losses, which no shedding takes off it.
    yield from _overloads(notes, np.arange(len(after.flow_mw)), after.flow_mw)


def _overloads(notes: OutageNotes, lines: Ints, flow_mw: Floats) -> Iterator[OutageFinding]:
    limits_mw = notes.year.limits_mw(notes.outage)[lines]
    is_over = (np.abs(flow_mw) > limits_mw[:, None] + notes.year.tolerance_mw) & (limits_mw > 0)[:, None]
    for at in np.flatnonzero(is_over.any(axis=1)).tolist():
        yield notes.of_line(Effect.OVERLOAD, is_over[at], int(lines[at]), flow_mw[at], limits_mw[at])


def _survival(notes: OutageNotes) -> OutageFinding:
    """With the line that is loaded most before anything is moved, or else the power that must be made up for."""
    year, outage = notes.year, notes.outage
    at_stake_mw = year.at_stake_mw(outage)
    is_upset = at_stake_mw > year.tolerance_mw
    effect = Effect.REDISPATCH if is_upset.any() else Effect.SURVIVED
    if not outage.circuit or (year.factors.is_radial[outage.index] and is_upset.any()):
        return notes.of_power(effect, at_stake_mw)
    limits_mw, flow_mw = year.limits_mw(outage), year.screen.flows_mw(outage)
    loading = np.abs(flow_mw).max(axis=1) / np.where(limits_mw > 0, limits_mw, np.inf)
    if not loading.any():
        return notes.of_power(effect, at_stake_mw)
    line = int(loading.argmax())
    return notes.of_line(effect, is_upset, line, flow_mw[line], limits_mw[line])
