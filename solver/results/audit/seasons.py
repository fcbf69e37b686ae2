"""Audit of seasonal storage: the year is walked through, run by run."""

from collections.abc import Iterator

import numpy as np

from solver.arrays import Floats
from solver.results.audit.evidence import Evidence, Violation


def first_starts_mwh(evidence: Evidence, index: int) -> Floats:
    """[scenario, period]: what the store holds when each period first starts."""
    order = evidence.timeline.runs[0].tolist()
    return np.asarray(evidence.dispatch.run_energy_mwh[index][:, [order.index(each) for each in range(max(order) + 1)]])


def _walk(evidence: Evidence, index: int) -> Iterator[tuple[slice, list[Floats], Floats]]:
    """For each run: its steps, their energy the first and the last time, and the levels then and at its end."""
    timeline, dispatch, starts_mwh = evidence.timeline, evidence.dispatch, first_starts_mwh(evidence, index)
    for run, (period, repeats) in enumerate(zip(*timeline.runs, strict=True)):
        steps, level_mwh = timeline.steps_of(period), dispatch.run_energy_mwh[index][:, run]
        left = np.cumprod(np.power(1 - evidence.case.storage[index].self_discharge, timeline.hours[steps]))
        from_empty_mwh = dispatch.energy_mwh[index][:, steps] - np.outer(starts_mwh[:, period], left)
        times = np.array([0, max(repeats - 1, 0), repeats])
        if left[-1] == 1:
            levels_mwh = level_mwh + np.outer(times, from_empty_mwh[:, -1])
        else:
            settled_mwh = from_empty_mwh[:, -1] / (1 - left[-1])
            levels_mwh = settled_mwh + np.outer(left[-1] ** times, level_mwh - settled_mwh)
        yield steps, [from_empty_mwh + np.outer(each, left) for each in levels_mwh[:2]], levels_mwh


def extremes_mwh(evidence: Evidence, index: int) -> list[Floats]:
    """The energy in each step; for a seasonal store, the least and the most over the year."""
    lowest_mwh = highest_mwh = evidence.dispatch.energy_mwh[index]
    if not evidence.is_linked(evidence.case.storage[index]):
        return [lowest_mwh]
    lowest_mwh, highest_mwh = lowest_mwh.copy(), highest_mwh.copy()
    for steps, energies_mwh, _ in _walk(evidence, index):
        lowest_mwh[:, steps] = np.min([lowest_mwh[:, steps], *energies_mwh], axis=0)
        highest_mwh[:, steps] = np.max([highest_mwh[:, steps], *energies_mwh], axis=0)
    return [lowest_mwh, highest_mwh]


def lowest_starts_mwh(evidence: Evidence, index: int) -> Floats:
    """[scenario, period]: the least with which each period ever starts."""
    lowest_mwh = first_starts_mwh(evidence, index).copy()
    for period, (_, _, levels_mwh) in zip(evidence.timeline.runs[0], _walk(evidence, index), strict=True):
        lowest_mwh[:, period] = np.minimum(lowest_mwh[:, period], levels_mwh[:2].min(axis=0))
    return lowest_mwh


def check(evidence: Evidence, index: int) -> Iterator[Violation]:
    store, levels_mwh = evidence.case.storage[index], evidence.dispatch.run_energy_mwh[index]
    ends_mwh = np.array([levels[-1] for *_, levels in _walk(evidence, index)]).T
    what = f"Between two periods, the energy in '{store.name}'"
    yield from evidence.equal("seasonal_balance", what, np.roll(levels_mwh, -1, axis=1).ravel(), ends_mwh.ravel())
    if store.initial_soc is not None:
        what, size_mwh = f"At the year's start, the energy in '{store.name}'", evidence.storage_limits(store)[0]
        yield from evidence.equal("initial_soc", what, levels_mwh[:, 0], store.initial_soc * size_mwh)
