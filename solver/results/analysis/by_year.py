"""The totals of every year of a lifetime plan."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any

from solver.case import Case, Horizon, Timeline, YearGroup
from solver.results.analysis import summary
from solver.results.analysis.balance import Balances
from solver.results.analysis.generators import GeneratorYear, fuel_use, generator_years, generators_json
from solver.results.analysis.grid_connection import grid_connection_mw
from solver.results.analysis.summary import NOISE, YearlyFigures
from solver.results.plan import Plan
from solver.results.years import each_year, in_service

_TECHNOLOGIES = ("hydro", "wind", "solar", "thermal")


@dataclass(frozen=True, kw_only=True)
class YearTotals:
    """Energies and costs are expected values, and are not discounted. The years of one group are alike.

    `size` is each asset's nameplate size in service, old and new, and `power_mw` is each store's rating. `capacity_mw`
    and `energy_mwh` are by the keys of a `Balance`. `peak_demand_mw` is the highest of any scenario, before
    any demand moves. `running_cost` is money, less sales; it has neither fixed O&M nor the `penalties`. `grid_mw`
    is the bought power that can reach the demand.
    """

    year: int
    figures: YearlyFigures
    size: Mapping[str, float]
    power_mw: Mapping[str, float]
    capacity_mw: Mapping[str, float]
    peak_demand_mw: float
    energy_mwh: Mapping[str, float]
    generation_mwh: Mapping[str, float]
    generators: tuple[GeneratorYear, ...]
    fuel_use: Mapping[str, float]
    running_cost: float
    penalties: float
    grid_mw: float = 0.0

    def as_json(self) -> dict[str, Any]:
        figures = {name: value for name, value in asdict(self.figures).items() if name != "cost_per_mwh"}
        return {
            **figures,
            "peak_demand_mw": self.peak_demand_mw,
            "size": {name: size for name, size in self.size.items() if size > 0},
            "power_mw": {name: mw for name, mw in self.power_mw.items() if mw > 0},
            "generation_mwh": dict(self.generation_mwh),
            "fuel_use": dict(self.fuel_use),
            "generators": generators_json(self.generators),
            "bought_mwh": self.energy_mwh["purchases"],
            "running_cost": self.running_cost,
            "penalties": self.penalties,
        }


def by_year(case: Case, plan: Plan) -> list[YearTotals]:
    """One for each year of the horizon. It is empty without lifetime costing."""
    horizon = Horizon(case)
    if not horizon.is_lifetime:
        return []
    totals = []
    for group, year_case, year_plan in each_year(case, plan):
        of_group = _totals(case, plan, horizon, group, year_case, year_plan)
        totals += [replace(of_group, year=year) for year in group.years]
    return totals


def _totals(case: Case, plan: Plan, horizon: Horizon, group: YearGroup, year_case: Case, year_plan: Plan) -> YearTotals:
    size, power_mw = in_service(case, plan, horizon, group)
    for asset in case.assets:
        size[asset.name] += 0.0 if horizon.is_retired(asset, group) else asset.sizing.existing
    for store in case.storage:
        power_mw[store.name] += 0.0 if horizon.is_retired(store, group) else summary.existing_rating_mw(store)
    capacity_mw = {
        technology: sum((size[unit.name] for unit in case.generators if unit.technology == technology), 0.0)
        for technology in _TECHNOLOGIES
    }

    timeline, balance = Timeline(year_case), Balances(year_case, year_plan).of(case.bus_index)
    powers_mw = {**balance.supply_mw, **balance.use_mw}
    energy_mwh = {key: float(timeline.yearly_mean(mw)) for key, mw in powers_mw.items()}
    noise_mwh = NOISE * max(energy_mwh.values())
    generated_mwh = timeline.yearly_mean(year_plan.dispatch.generation_mw).tolist()
    return YearTotals(
        year=group.first_year,
        figures=replace(summary.yearly_figures(year_case, year_plan), cost_per_mwh=None),
        size=size,
        power_mw=power_mw,
        capacity_mw={**capacity_mw, "discharge": sum(power_mw.values(), 0.0)},
        peak_demand_mw=float((balance.demand_mw if balance.unmoved_mw is None else balance.unmoved_mw).max()),
        energy_mwh={key: mwh if mwh > noise_mwh else 0.0 for key, mwh in energy_mwh.items()},
        generation_mwh={unit.name: mwh for unit, mwh in zip(case.generators, generated_mwh, strict=True)},
        generators=tuple(generator_years(year_case, year_plan)),
        fuel_use=fuel_use(year_case, year_plan),
        running_cost=year_plan.costs.money,
        penalties=year_plan.costs.penalties,
        grid_mw=grid_connection_mw(year_case, year_plan),
    )
