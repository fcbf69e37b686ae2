"""Where each year's energy comes from."""

from dataclasses import dataclass

import numpy as np

from solver.arrays import Floats
from solver.case import Case, Timeline
from solver.results.analysis.summary import NOISE, inflow_used_mwh, total_size
from solver.results.plan import Plan
from solver.results.years import each_year

_TECHNOLOGIES = ("hydro", "wind", "solar", "thermal")


@dataclass(frozen=True, eq=False)
class EnergySource:
    """`key` is a technology, `inflow` or `purchases`. `share` is of all that is supplied, over all the years.

    `yearly_mwh` has the expected energy of each year of a lifetime, and else of the one year that is run.
    `fuel` is the one fuel that all the thermal generators in use burn, if there is one.
    """

    key: str
    yearly_mwh: Floats
    share: float
    fuel: str | None = None

    @property
    def mean_mwh(self) -> float:
        return float(self.yearly_mwh.mean())


def energy_sources(case: Case, plan: Plan) -> list[EnergySource]:
    """Those that supply anything, the largest first. A store only moves energy, so only its inflow is a source."""
    years = [
        supplied_mwh
        for group, year_case, year_plan in each_year(case, plan)
        for supplied_mwh in [_supplied_mwh(year_case, year_plan)] * len(group.years)
    ]
    total_mwh = sum(sum(year.values()) for year in years)
    sources = []
    for key in years[0]:
        yearly_mwh = np.array([year[key] for year in years])
        yearly_mwh[yearly_mwh <= NOISE * total_mwh] = 0.0
        if yearly_mwh.any():
            fuel = only_fuel(case, plan) if key == "thermal" else None
            sources.append(EnergySource(key, yearly_mwh, float(yearly_mwh.sum() / total_mwh), fuel))
    return sorted(sources, key=lambda source: -source.share)


def only_fuel(case: Case, plan: Plan) -> str | None:
    fuels = {unit.fuel for unit in case.generators if unit.technology == "thermal" and total_size(plan, unit) > 0}
    return fuels.pop() if len(fuels) == 1 else None


def _supplied_mwh(case: Case, plan: Plan) -> dict[str, float]:
    timeline = Timeline(case)
    supplied_mwh = dict.fromkeys(_TECHNOLOGIES, 0.0)
    for unit, mwh in zip(case.generators, timeline.yearly_mean(plan.dispatch.generation_mw).tolist(), strict=True):
        supplied_mwh[unit.technology] += mwh
    supplied_mwh["inflow"] = inflow_used_mwh(case, plan, timeline)
    supplied_mwh["purchases"] = float(timeline.yearly_mean(plan.dispatch.bought_mw).sum())
    return supplied_mwh
