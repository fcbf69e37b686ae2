"""The demand that a plan leaves unserved, bus by bus."""

from dataclasses import dataclass

import numpy as np

from solver.case import Case, Timeline, YearGroup, quantities, topology
from solver.results.plan import Plan
from solver.results.years import each_year

# A shortfall below this share of the case's typical power is the solvers' rounding.
_LEAST_SHORTFALL = 1e-6


@dataclass(frozen=True, kw_only=True)
class LostLoad:
    """Of one year of `group`. Energy and hours are expected values, and `share` is of the bus's own demand.

    `worst_mw` is the largest shortfall of any step and scenario, and `worst_when` says which that is.
    """

    bus: str
    group: YearGroup
    energy_mwh: float
    share: float
    hours: float
    worst_mw: float
    worst_when: str


def has_lost_load(case: Case, plan: Plan) -> bool:
    return bool(plan.dispatch.unserved_mw.max(initial=0) > _LEAST_SHORTFALL * quantities.typical_mw(case))


def lost_load(case: Case, plan: Plan) -> list[LostLoad]:
    """One for each bus and group of years with any shortfall. Those that lose the most energy come first."""
    least_mw = _LEAST_SHORTFALL * quantities.typical_mw(case)
    found = [row for year in each_year(case, plan) for row in _of_year(*year, least_mw)]
    return sorted(found, key=lambda row: -row.energy_mwh)


def _of_year(group: YearGroup, case: Case, plan: Plan, least_mw: float) -> list[LostLoad]:
    timeline, buses = Timeline(case), quantities.bus_numbers(case, [demand.bus for demand in case.demands])
    is_short = plan.dispatch.unserved_mw > least_mw
    if not is_short.any():
        return []
    short_mw = topology.sum_by_zone(plan.dispatch.unserved_mw * is_short, buses, len(case.buses))
    demand_mwh = np.bincount(buses, timeline.yearly_mean(quantities.demand_mw(case, timeline)), len(case.buses))
    rows = []
    for index in np.flatnonzero(short_mw.any(axis=(1, 2))).tolist():
        energy_mwh = float(timeline.yearly_mean(short_mw[index]))
        scenario, step = divmod(int(short_mw[index].argmax()), timeline.steps)
        rows.append(
            LostLoad(
                bus=case.buses[index].name,
                group=group,
                energy_mwh=energy_mwh,
                share=energy_mwh / float(demand_mwh[index]) if demand_mwh[index] else 0.0,
                hours=float(timeline.yearly_mean(1.0 * (short_mw[index] > 0))),
                worst_mw=float(short_mw[index, scenario, step]),
                worst_when=timeline.describe(scenario, step),
            )
        )
    return rows
