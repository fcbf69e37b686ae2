"""The demand that a plan leaves unserved, bus by bus."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solver.arrays import Floats
from solver.case import Case, FoldedTimeline, Horizon, Timeline, YearGroup, quantities, topology
from solver.messages import Message, Share
from solver.results.analysis.headroom import Headroom, islands_in_service
from solver.results.plan import Plan
from solver.results.years import each_year

# A shortfall below this share of the case's typical power is the solvers' rounding.
_LEAST_SHORTFALL = 1e-6
_NEXT_TO_NONE = 0.005


@dataclass(frozen=True, kw_only=True)
class LostLoad:
    """Of one year of `group`. Energy and hours are expected values, and `share` is of the bus's own demand.

    `worst_mw` is the largest shortfall of any step and scenario, and `worst_when` says which that is.
    `for_lack_of_supply_mwh` is the part that no stronger lines could have served in its step.
    """

    bus: str
    group: YearGroup
    energy_mwh: float
    share: float
    hours: float
    worst_mw: float
    worst_when: str
    for_lack_of_supply_mwh: float


def has_lost_load(case: Case, plan: Plan) -> bool:
    return bool(plan.dispatch.unserved_mw.max(initial=0) > _LEAST_SHORTFALL * quantities.typical_mw(case))


def hardest_year(case: Case, plan: Plan) -> int | None:
    """The year of a lifetime that leaves the most energy unserved. None if no year leaves any."""
    horizon = Horizon(case)
    if not (horizon.is_lifetime and has_lost_load(case, plan)):
        return None
    unserved_mwh = FoldedTimeline(case).yearly_means(plan.dispatch.unserved_mw.sum(axis=0))
    return horizon.groups[int(np.argmax(unserved_mwh))].years[-1]


def lost_load(case: Case, plan: Plan) -> list[LostLoad]:
    """One for each bus and group of years with any shortfall. Those that lose the most energy come first."""
    least_mw = _LEAST_SHORTFALL * quantities.typical_mw(case)
    found = [row for year in each_year(case, plan) for row in _of_year(*year, least_mw)]
    return sorted(found, key=lambda row: -row.energy_mwh)


def share_for_lack_of_supply(case: Case, plan: Plan) -> Floats:
    """[bus, scenario, step] of one year: the share of a shortfall that all the spare supply of its island is short of.

    The buses of an island bear that in proportion to their shortfalls.
    """
    headroom, unserved_mw = Headroom(case, plan), plan.dispatch.unserved_mw
    shares = np.zeros((len(case.buses), *unserved_mw.shape[1:]))
    for island in islands_in_service(case, plan):
        short_mw = unserved_mw[[at for at, demand in enumerate(case.demands) if demand.bus in island]].sum(axis=0)
        lacking_mw = (short_mw - headroom.spare_in_mw(island)).clip(min=0)
        shares[quantities.bus_numbers(case, list(island))] = lacking_mw / np.where(short_mw > 0, short_mw, np.inf)
    return shares


def has_lines_in_service(case: Case, plan: Plan) -> bool:
    return any(line.existing_mw or plan.new_size[line.name] for line in case.lines)


def cause_in_words(rows: Sequence[LostLoad]) -> str:
    """How much of these rows' energy is for lack of generation, for a reader who may blame the lines."""
    share = sum(row.for_lack_of_supply_mwh for row in rows) / sum(row.energy_mwh for row in rows)
    if share >= 1 - _NEXT_TO_NONE:
        return Message("All of it is for lack of generation, so stronger lines would not serve it.")
    if share <= _NEXT_TO_NONE:
        return Message("There is generation to spare at those times, which lines or other limits hold back.")
    return Message(
        "Of that, {share:.0f} is for lack of generation, which stronger lines would not serve.", share=Share(share)
    )


def _of_year(group: YearGroup, case: Case, plan: Plan, least_mw: float) -> list[LostLoad]:
    timeline, buses = Timeline(case), quantities.bus_numbers(case, [demand.bus for demand in case.demands])
    is_short = plan.dispatch.unserved_mw > least_mw
    if not is_short.any():
        return []
    short_mw = topology.sum_by_zone(plan.dispatch.unserved_mw * is_short, buses, len(case.buses))
    demand_mwh = np.bincount(buses, timeline.yearly_mean(quantities.demand_mw(case, timeline)), len(case.buses))
    lacking_mw, rows = short_mw * share_for_lack_of_supply(case, plan), []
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
                for_lack_of_supply_mwh=float(timeline.yearly_mean(lacking_mw[index])),
            )
        )
    return rows
