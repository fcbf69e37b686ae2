"""The figures that the window, the command line and the workbook all show."""

from dataclasses import dataclass

from solver.case import Asset, Case, Generator, Line, Storage, Timeline, quantities
from solver.case.quantities import per_asset
from solver.results.plan import Plan


@dataclass(frozen=True)
class Addition:
    """One thing to build."""

    name: str
    kind: str
    where: str
    size: float
    unit: str
    power_mw: float | None
    existing: float
    capex: float


@dataclass(frozen=True)
class YearlyFigures:
    """Expected values for one year. The renewable share is of generation, inflow used and purchases."""

    demand_mwh: float
    unserved_mwh: float
    curtailed_mwh: float
    co2_t: float
    renewable_share: float | None
    cost_per_mwh: float | None


def kind_of(asset: Asset) -> str:
    if isinstance(asset, Generator):
        return f"{asset.technology.capitalize()} generator"
    if isinstance(asset, Storage):
        return f"Storage ({asset.technology})" if asset.technology else "Storage"
    return "DC link" if asset.kind == "dc" else "AC line"


def additions(case: Case, plan: Plan) -> list[Addition]:
    return [
        Addition(
            name=asset.name,
            kind=kind_of(asset),
            where=f"{asset.from_bus} to {asset.to_bus}" if isinstance(asset, Line) else asset.bus,
            size=plan.new_size[asset.name],
            unit=asset.size_unit,
            power_mw=plan.new_power_mw.get(asset.name),
            existing=asset.sizing.existing,
            capex=plan.costs.capex[asset.name],
        )
        for asset in case.assets
        if plan.new_size[asset.name] > 0 or plan.new_power_mw.get(asset.name, 0) > 0
    ]


def total_size(plan: Plan, asset: Asset) -> float:
    return asset.sizing.existing + plan.new_size[asset.name]


def rating_mw(plan: Plan, store: Storage) -> float:
    existing_mw = store.existing_mw if store.discharge_rate is None else store.discharge_rate * store.existing_mwh
    return existing_mw + plan.new_power_mw[store.name]


def yearly_figures(case: Case, plan: Plan) -> YearlyFigures:
    timeline, dispatch = Timeline(case), plan.dispatch
    yearly = timeline.yearly_mean
    generated_mwh = yearly(dispatch.generation_mw)
    available_mwh = yearly(
        quantities.availability(case, timeline) * per_asset([total_size(plan, g) for g in case.generators])
    )
    renewable = [unit.technology != "thermal" for unit in case.generators]
    inflow_mw = quantities.inflow_share(case, timeline) * per_asset([rating_mw(plan, store) for store in case.storage])
    inflow_used_mwh = float(yearly(inflow_mw - dispatch.spill_mw).sum())
    supplied_mwh = float(generated_mwh.sum() + yearly(dispatch.bought_mw).sum()) + inflow_used_mwh
    demand_mwh = float(yearly(quantities.demand_mw(case, timeline)).sum())
    unserved_mwh = float(yearly(dispatch.unserved_mw).sum())
    served_mwh = (demand_mwh - unserved_mwh) * quantities.running_years(case.settings)
    return YearlyFigures(
        demand_mwh=demand_mwh,
        unserved_mwh=unserved_mwh,
        curtailed_mwh=max(0.0, float((available_mwh - generated_mwh) @ renewable)),
        co2_t=float(generated_mwh @ [unit.co2_t_per_mwh for unit in case.generators]),
        renewable_share=(float(generated_mwh @ renewable) + inflow_used_mwh) / supplied_mwh
        if supplied_mwh > 0
        else None,
        cost_per_mwh=plan.objective / served_mwh if served_mwh > 1e-6 * demand_mwh > 0 else None,
    )
