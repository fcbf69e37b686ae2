"""One year of a lifetime plan, as a case and a plan of their own. Whatever reads one year's operation starts here."""

from dataclasses import fields, replace
from typing import Any

import numpy as np

from solver.arrays import Floats, FrozenMap
from solver.case import Asset, Bus, Case, Horizon, YearGroup
from solver.results.ac_check import AcCheck
from solver.results.plan import Costs, Dispatch, Plan, Prices, Vintage


def in_year(case: Case, plan: Plan, year: int | None = None) -> tuple[Case, Plan]:
    """That year, by default the last. Under annualised and horizon costing, it is the case and the plan themselves.

    The case has the year's demand, prices and limits, and what is then left of what exists. The plan has the new sizes
    that are then in service, after degradation. Its costs are the year's running costs only, undiscounted, so figures
    of money over the lifetime must come from the whole plan.
    """
    horizon = Horizon(case)
    return _in_group(case, plan, horizon, horizon.groups[-1] if year is None else horizon.group_of(year))


def each_year(case: Case, plan: Plan) -> list[tuple[YearGroup, Case, Plan]]:
    """Each group of years, with what `in_year` gives for it."""
    horizon = Horizon(case)
    return [(group, *_in_group(case, plan, horizon, group)) for group in horizon.groups]


def in_service(case: Case, plan: Plan, horizon: Horizon, group: YearGroup) -> tuple[dict[str, float], dict[str, float]]:
    """The new size of each row, and the new rating of each store, that serve in a group. Both are nameplate."""
    if not horizon.is_lifetime:
        return dict(plan.new_size), dict(plan.new_power_mw)
    new_size, new_power_mw = dict.fromkeys(plan.new_size, 0.0), dict.fromkeys(plan.new_power_mw, 0.0)
    for vintage, _ in _serving(case, plan, horizon, group):
        new_size[vintage.name] += vintage.size
        if vintage.name in new_power_mw:
            new_power_mw[vintage.name] += vintage.power_mw
    return new_size, new_power_mw


def in_service_of(asset: Asset, plan: Plan, horizon: Horizon, group: YearGroup) -> tuple[float, float]:
    """What `in_service` gives for one asset, without going through all the others."""
    if not horizon.is_lifetime:
        return plan.new_size[asset.name], plan.new_power_mw.get(asset.name, 0.0)
    own = [each for each in plan.vintages if each.name == asset.name and horizon.serves(asset, each.year, group)]
    return sum(each.size for each in own), sum(each.power_mw for each in own)


def _serving(case: Case, plan: Plan, horizon: Horizon, group: YearGroup) -> list[tuple[Vintage, Asset | Bus]]:
    rows: dict[str, Asset | Bus] = {row.name: row for row in (*case.assets, *case.substations)}
    return [(each, rows[each.name]) for each in plan.vintages if horizon.serves(rows[each.name], each.year, group)]


def _in_group(case: Case, plan: Plan, horizon: Horizon, group: YearGroup) -> tuple[Case, Plan]:
    if not horizon.is_lifetime:
        return case, plan

    def part(values: Floats) -> Floats:
        """An array with no rows may have any number of steps."""
        steps = values.shape[-1] // len(horizon.groups)
        return values[..., group.index * steps : (group.index + 1) * steps] if steps else values

    new_size, capex = dict.fromkeys(plan.new_size, 0.0), dict.fromkeys(plan.new_size, 0.0)
    for vintage, row in _serving(case, plan, horizon, group):
        new_size[row.name] += vintage.size * horizon.working_share(row, vintage.year, group)
        capex[row.name] += vintage.capex
    _, new_power_mw = in_service(case, plan, horizon, group)

    running = {account: costs[group.index] for account, costs in plan.costs.running_by_group.items()}
    prices = plan.prices
    if prices:
        prices = Prices(part(prices.per_mwh), part(prices.short_run_per_mwh) if prices.is_long_run else None)

    def flow_part(check: AcCheck) -> AcCheck:
        values = {each.name: getattr(check, each.name) for each in fields(check)}
        arrays: dict[str, Any] = {name: part(each) for name, each in values.items() if isinstance(each, np.ndarray)}
        return replace(check, **arrays, as_planned=flow_part(check.as_planned) if check.as_planned else None)

    return horizon.case_in(group), Plan(
        new_size=FrozenMap(new_size),
        new_power_mw=FrozenMap(new_power_mw),
        dispatch=Dispatch(**{name: part(values) for name, values in plan.dispatch.arrays().items()}),
        costs=Costs.of(capex, dict.fromkeys(plan.costs.investment, 0.0), running, plan.costs.probabilities),
        prices=prices,
        ac_check=flow_part(plan.ac_check) if plan.ac_check else None,
    )
