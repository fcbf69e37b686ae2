"""What a candidate that is not built would earn at a plan's own prices, against what it costs. It takes no solve.

Prices hold for a small addition only. So there is no estimate for what comes in lumps, which would move them, nor for
what is built, whose last unit says nothing of its whole worth. An estimate leaves out reserves, minimum outputs and
yearly limits such as a CO2 cap, and cycles a store once a day.
"""

from collections.abc import Sequence

import numpy as np

from solver.arrays import Floats
from solver.case import Asset, Case, Generator, Horizon, Line, Storage, Timeline, economics, quantities
from solver.case.vintages import charges
from solver.results.plan import Costs, Plan
from solver.results.years import each_year

# A store whose rating is sized apart is tried with these hours of storage.
_DURATIONS_H = (1, 2, 4, 8)


def estimated_returns(case: Case, plan: Plan, assets: Sequence[Asset]) -> dict[str, float]:
    """By name, what a first unit of size would earn as a share of its capex, in the stage where that is highest.

    Both are in the objective's money, so 1 just pays. Those that prices cannot value are left out, and so are
    capacitors, reservoirs, seasonal stores, and all that cost nothing.
    """
    small = [asset for asset in assets if _may_be_small(case, plan, asset)]
    if plan.prices is None or not small:
        return {}
    horizon, weights = Horizon(case), _scenario_weights(plan.costs)
    years = [_Year(year_case, year_plan, weights) for _, year_case, year_plan in each_year(case, plan)]
    returns = {}
    for asset in small:
        found = [
            share
            for design in _designs(asset)
            for share in _by_stage(case, horizon, design, [year.margin(design) for year in years])
        ]
        # The plan would have built one that pays, so something that the estimate leaves out stands in its way.
        if found and max(found) < 1:
            returns[asset.name] = max(*found, 0.0)
    return returns


def _may_be_small(case: Case, plan: Plan, asset: Asset) -> bool:
    """Whether it is not built, and any amount of it could be, on its own and at one price a unit."""
    is_lumpy = (
        asset.sizing.way != "free"
        or economics.fixed_capex(asset) > 0
        or (isinstance(asset, Line) and case.obeys_kirchhoff(asset))
        or (isinstance(asset, Generator) and case.is_committed(asset))
    )
    is_tied = asset.requires or any(other.requires == asset.name for other in case.assets)
    return not (is_lumpy or is_tied or plan.new_size[asset.name] or plan.new_power_mw.get(asset.name))


def _scenario_weights(costs: Costs) -> Floats:
    """Each scenario's weight in the objective, where the costliest count for more than their probability."""
    weights, order = np.array(costs.probabilities), np.argsort(costs.by_scenario)[::-1]
    in_tail = np.diff(np.minimum(np.cumsum(weights[order]), 1 - costs.cvar_alpha), prepend=0.0)
    weights *= 1 - costs.cvar_weight
    weights[order] += costs.cvar_weight * in_tail / in_tail.sum()
    return weights


def _designs(asset: Asset) -> list[Asset]:
    if not isinstance(asset, Storage):
        return [asset] if isinstance(asset, Generator | Line) else []
    if asset.inflow_profile or asset.seasonal:
        return []
    if asset.discharge_rate is None:
        return [asset.model_copy(update={"discharge_rate": 1 / hours}) for hours in _DURATIONS_H]
    return [asset]


def _by_stage(case: Case, horizon: Horizon, asset: Asset, margins: Sequence[float]) -> list[float]:
    """`margins` are what a unit of size earns in a year of each group."""
    capex_per_unit, shares = economics.overnight_capex(asset, 1.0), []
    for stage, year in zip(horizon.stages, horizon.stage_years, strict=True):
        cost = capex_per_unit * charges(case, horizon, asset, year).total
        if cost > 0 and horizon.may_build(asset, stage):
            earned = sum(
                group.weight * (margin * horizon.working_share(asset, year, group) - economics.fixed_om_per_unit(asset))
                for group, margin in zip(horizon.groups, margins, strict=True)
                if horizon.serves(asset, year, group)
            )
            shares.append(earned / cost)
    return shares


class _Year:
    """What a unit of size earns over its running costs, in one year at that year's prices."""

    def __init__(self, case: Case, plan: Plan, scenario_weights: Floats) -> None:
        self._case, self._timeline, self._weights = case, Timeline(case), scenario_weights
        self._price_per_mwh = plan.prices.per_mwh if plan.prices else np.zeros(0)

    def margin(self, asset: Asset) -> float:
        if isinstance(asset, Generator):
            return self._of_generator(asset)
        if isinstance(asset, Storage):
            return self._of_store(asset)
        return self._of_line(asset) if isinstance(asset, Line) else 0.0

    def _in_a_year(self, per_h: Floats) -> float:
        return float(self._weights @ per_h @ self._timeline.yearly_hours)

    def _at(self, bus: str) -> Floats:
        return np.asarray(self._price_per_mwh[self._case.bus_index[bus]])

    def _of_generator(self, unit: Generator) -> float:
        case, timeline = self._case.replace(generators=[unit]), self._timeline
        cost_per_mwh = quantities.generation_cost_per_mwh(case, timeline)[0]
        co2_t_per_mwh = quantities.co2_t_per_mwh(case, unit)
        gain_per_mwh = self._at(unit.bus) - cost_per_mwh - co2_t_per_mwh * (case.settings.co2_price or 0.0)
        output = quantities.availability(case, timeline)[0] * np.where(gain_per_mwh > 0, 1.0, unit.must_run)
        return self._in_a_year(output * gain_per_mwh)

    def _of_line(self, line: Line) -> float:
        start, end, arriving = self._at(line.from_bus), self._at(line.to_bus), 1 - line.loss
        backward = (arriving * start - end) * (not line.one_way)
        return self._in_a_year(np.maximum(arriving * end - start, backward).clip(min=0))

    def _of_store(self, store: Storage) -> float:
        """Each day it fills in its cheapest hours and empties in its dearest, for as long as that gains."""
        timeline, discharge_rate = self._timeline, store.discharge_rate or 0.0
        stored_per_h = (discharge_rate if store.charge_rate is None else store.charge_rate) * store.charge_efficiency
        drawn_per_h, margin = discharge_rate / store.discharge_efficiency, 0.0
        firsts, lengths = np.unique(timeline.first_step_of_day, return_counts=True)
        for length in np.unique(lengths).tolist():
            steps = firsts[lengths == length, None] + np.arange(length)
            # [scenario, day, step], from the cheapest step of each day.
            order = self._at(store.bus)[:, steps].argsort(axis=-1)
            price = np.take_along_axis(self._at(store.bus)[:, steps], order, axis=-1)
            hours = np.take_along_axis(timeline.hours[steps][None], order, axis=-1)
            gain = _gain_of_a_cycle(
                (price / store.charge_efficiency, hours * stored_per_h),
                ((price[..., ::-1] - store.variable_cost) * store.discharge_efficiency, hours[..., ::-1] * drawn_per_h),
                1 - store.min_soc,
            )
            margin += float(self._weights @ gain @ timeline.weights[timeline.period_of_step[steps[:, 0]]])
        return margin


def _gain_of_a_cycle(filling: tuple[Floats, Floats], emptying: tuple[Floats, Floats], room: float) -> Floats:
    """Each pair has, best step first, the price of stored energy and how much of it the step can move."""
    (cost, fills), (income, empties) = filling, emptying
    filled, emptied = fills.cumsum(axis=-1), empties.cumsum(axis=-1)
    most = np.minimum(np.minimum(filled[..., -1:], emptied[..., -1:]), room)
    # The gain is concave in the energy cycled, so it is highest where a step is used up, or the store is full.
    cycled = np.minimum(np.concatenate([filled, emptied], axis=-1), most)
    best = np.zeros(cycled.shape[:-1])
    for energy in np.moveaxis(cycled, -1, 0)[..., None]:
        paid = (cost * (energy - filled + fills).clip(0, fills)).sum(axis=-1)
        earned = (income * (energy - emptied + empties).clip(0, empties)).sum(axis=-1)
        best = np.maximum(best, earned - paid)
    return best
