"""The figures that the window, the command line and the workbook all show."""

import math
from dataclasses import dataclass, replace

import numpy as np

from solver.arrays import Floats, FrozenMap
from solver.case import (
    Asset,
    Bus,
    Capacitor,
    Case,
    Generator,
    Horizon,
    Line,
    Storage,
    Timeline,
    economics,
    quantities,
    topology,
)
from solver.case.quantities import per_asset
from solver.messages import Message, plural
from solver.results.analysis import flows
from solver.results.plan import Plan, RunningAccount
from solver.results.years import each_year, in_service_of

# A search that ends by its gap may stop this little short of a limit that holds it back.
_FULL = 0.999
# An amount below this share of the total that it belongs to is the solvers' rounding.
NOISE = 1e-8


@dataclass(frozen=True)
class Addition:
    """One thing to build. Under lifetime costing it is the sum of what the stages of `years` build."""

    name: str
    kind: str
    where: str
    size: float
    unit: str
    power_mw: float | None
    existing: float
    capex: float
    note: str = ""
    years: tuple[int, ...] = ()


@dataclass(frozen=True)
class YearlyFigures:
    """Expected values for one year. The renewable share is of generation, inflow used and purchases.

    `cost_per_mwh` is money before sales, without penalties, over the energy served and sold. Under lifetime costing
    it is the LCOE of all the years, and the other figures are of the last year.
    """

    demand_mwh: float
    unserved_mwh: float
    sold_mwh: float
    curtailed_mwh: float
    co2_t: float
    renewable_share: float | None
    cost_per_mwh: float | None

    @property
    def delivered_mwh(self) -> float:
        return self.demand_mwh - self.unserved_mwh + self.sold_mwh


def cost_unit(case: Case) -> str:
    settings = case.settings
    if settings.costing == "annualised":
        return Message("{currency} a year", currency=settings.currency)
    if settings.costing == "lifetime":
        return Message("{currency}, present value", currency=settings.currency)
    return plural(
        "{currency} over {count:g} year",
        "{currency} over {count:g} years",
        count=settings.horizon_years,
        currency=settings.currency,
    )


def planned_year(case: Case) -> float | None:
    """The year whose demand every year is run at, if demand changes at all. A lifetime runs each at its own."""
    years = 0 if case.settings.costing == "lifetime" else case.settings.horizon_years
    return years if years and any(demand.growth and demand.peak_mw for demand in case.demands) else None


_GENERATOR_KINDS = {
    "solar": Message("Solar generator"),
    "wind": Message("Wind generator"),
    "hydro": Message("Hydro generator"),
    "thermal": Message("Thermal generator"),
}


def kind_of(asset: Asset | Bus) -> str:
    if isinstance(asset, Bus):
        return Message("Substation")
    if isinstance(asset, Generator):
        return _GENERATOR_KINDS[asset.technology]
    if isinstance(asset, Storage):
        return (
            Message("Storage ({technology})", technology=asset.technology) if asset.technology else Message("Storage")
        )
    if isinstance(asset, Capacitor):
        return Message("Capacitor bank")
    return Message("DC link") if asset.kind == "dc" else Message("AC line")


def place_of(asset: Asset | Bus) -> str:
    if isinstance(asset, Line):
        return Message("{start} to {end}", start=asset.from_bus, end=asset.to_bus)
    return asset.name if isinstance(asset, Bus) else asset.bus


def additions(case: Case, plan: Plan) -> list[Addition]:
    rows: list[Asset | Bus] = [*case.assets, *case.substations]
    return [
        Addition(
            name=row.name,
            kind=kind_of(row),
            where=place_of(row),
            size=plan.new_size[row.name],
            unit="MW" if isinstance(row, Bus) else row.size_unit,
            power_mw=plan.new_power_mw.get(row.name),
            existing=0.0 if isinstance(row, Bus) else row.sizing.existing,
            capex=plan.costs.capex[row.name],
            note="" if isinstance(row, Bus) else limit_reached(case, plan, row),
            years=tuple(vintage.year for vintage in plan.vintages if vintage.name == row.name),
        )
        for row in rows
        if plan.new_size[row.name] > 0 or plan.new_power_mw.get(row.name, 0) > 0
    ]


def limit_reached(case: Case, plan: Plan, asset: Asset, year: int | None = None) -> str:
    """A note if a size that the plan chose is the largest allowed, so that more might pay.

    Under lifetime costing, that is the size in service in the stage of `year`, or else in any stage that builds it.
    """
    horizon = Horizon(case)
    built_years = [each.year for each in plan.vintages if each.name == asset.name] or [horizon.first_year]
    notes = (_limit_in_stage(case, plan, horizon, asset, each) for each in (built_years if year is None else [year]))
    return next(filter(None, notes), "")


def _has_room(case: Case, plan: Plan, line: Line, new_mw: float) -> bool:
    """Whether more of a line would be of no use: it is never full, and only its rating matters."""
    if case.settings.network == "ac" or case.settings.security != "none":
        return False
    index = case.lines.index(line)
    # Circuits share a flow equally, so the weakest may fill at less than their sum.
    limit_mw = flows.transfer_limit_mw(case, replace(plan, new_size=FrozenMap({line.name: new_mw})), line)
    is_ever_full = np.abs(plan.dispatch.flow_mw[index]).max() >= _FULL * limit_mw
    return not (is_ever_full or index in topology.lines_on_loops(case))


def _limit_in_stage(case: Case, plan: Plan, horizon: Horizon, asset: Asset, year: int) -> str:
    group = horizon.group_of(year)
    new_size, new_mw = in_service_of(asset, plan, horizon, group)
    has_range = asset.sizing.way in ("free", "modules") or len(asset.sizing.allowed_options) > 1
    is_chosen = has_range and year not in horizon.size_pins(asset)
    if is_chosen and new_size >= case.most_new(asset) * _FULL > 0:
        return "" if isinstance(asset, Line) and _has_room(case, plan, asset, new_size) else Message("At its maximum")
    if isinstance(asset, Storage) and asset.sizes_power and year not in horizon.power_pins(asset):
        existing_mw = 0.0 if horizon.is_retired(asset, group) else asset.existing_mw
        if new_mw > 0 and existing_mw + new_mw >= (asset.max_power_mw or math.inf) * _FULL:
            return Message("At its maximum power")
    return ""


def first_investment(case: Case, plan: Plan) -> float:
    """What must be paid at the start: all of the overnight investment, or that of the first stage."""
    if case.settings.costing != "lifetime":
        return plan.capex
    first_year = Horizon(case).first_year
    return sum((vintage.capex for vintage in plan.vintages if vintage.year == first_year), 0.0)


def drawn_mw(case: Case, plan: Plan) -> Floats:
    """[demand, scenario, step] of one year, after flexible demand has moved."""
    demand_mw, shifted_mw = quantities.demand_mw(case, Timeline(case)), plan.dispatch.shifted_mw
    return demand_mw + shifted_mw if len(shifted_mw) else demand_mw


def total_size(plan: Plan, asset: Asset) -> float:
    return asset.sizing.existing + plan.new_size[asset.name]


def existing_rating_mw(store: Storage) -> float:
    return store.existing_mw if store.discharge_rate is None else store.discharge_rate * store.existing_mwh


def rating_mw(plan: Plan, store: Storage) -> float:
    return existing_rating_mw(store) + plan.new_power_mw[store.name]


def yearly_figures(case: Case, plan: Plan) -> YearlyFigures:
    if case.settings.costing != "lifetime":
        return _of_one_year(case, plan)
    years = figures_by_group(case, plan)
    weights = [group.weight for group in Horizon(case).groups]
    delivered_mwh = sum(weight * year.delivered_mwh for weight, year in zip(weights, years, strict=True))
    asked_mwh = sum(weight * (year.demand_mwh + year.sold_mwh) for weight, year in zip(weights, years, strict=True))
    return replace(years[-1], cost_per_mwh=_cost_per_mwh(plan, delivered_mwh, asked_mwh))


def figures_by_group(case: Case, plan: Plan) -> list[YearlyFigures]:
    """Those of a year of each group. They have no cost of energy, since a year's plan has no investment."""
    years = each_year(case, plan)
    return [replace(_of_one_year(year_case, year_plan), cost_per_mwh=None) for _, year_case, year_plan in years]


def _cost_per_mwh(plan: Plan, delivered_mwh: float, asked_mwh: float) -> float | None:
    gross = plan.costs.money - plan.costs.accounts[RunningAccount.SALES]
    return gross / delivered_mwh if delivered_mwh > 1e-6 * asked_mwh > 0 else None


def inflow_used_mwh(case: Case, plan: Plan, timeline: Timeline) -> float:
    """What flows into the reservoirs in one year, and is not spilt."""
    inflow_mw = quantities.inflow_share(case, timeline) * per_asset([rating_mw(plan, store) for store in case.storage])
    return float(timeline.yearly_mean(inflow_mw - plan.dispatch.spill_mw).sum())


def _of_one_year(case: Case, plan: Plan) -> YearlyFigures:
    timeline, dispatch = Timeline(case), plan.dispatch
    yearly = timeline.yearly_mean
    generated_mwh = yearly(dispatch.generation_mw)
    available_mwh = yearly(
        quantities.availability(case, timeline) * per_asset([total_size(plan, g) for g in case.generators])
    )
    renewable = [unit.is_renewable for unit in case.generators]
    # A thermal plant that idles, renewable or not, saves its fuel. Only the weather's energy is lost.
    is_free = [unit.technology != "thermal" for unit in case.generators]
    bought_mwh = yearly(dispatch.bought_mw)
    co2_t = generated_mwh @ [quantities.co2_t_per_mwh(case, unit) for unit in case.generators]
    co2_t += bought_mwh @ [market.co2_t_per_mwh for market in case.markets]
    if len(dispatch.online_units):
        co2_t += yearly(dispatch.online_units) @ [quantities.co2_t_per_h(case, unit) for unit in case.generators]
    inflow_mwh = inflow_used_mwh(case, plan, timeline)
    supplied_mwh = float(generated_mwh.sum() + bought_mwh.sum()) + inflow_mwh
    demand_mwh = float(yearly(quantities.demand_mw(case, timeline)).sum())
    unserved_mwh = float(yearly(dispatch.unserved_mw).sum())
    sold_mwh = float(yearly(dispatch.sold_mw).sum())
    delivered_mwh = (demand_mwh - unserved_mwh + sold_mwh) * economics.running_years(case.settings)
    curtailed_mwh = float((available_mwh - generated_mwh) @ is_free)
    return YearlyFigures(
        demand_mwh=demand_mwh,
        unserved_mwh=unserved_mwh,
        sold_mwh=sold_mwh,
        curtailed_mwh=curtailed_mwh if curtailed_mwh > NOISE * supplied_mwh else 0.0,
        co2_t=float(co2_t),
        renewable_share=(float(generated_mwh @ renewable) + inflow_mwh) / supplied_mwh if supplied_mwh > 0 else None,
        cost_per_mwh=_cost_per_mwh(plan, delivered_mwh, demand_mwh + sold_mwh),
    )
