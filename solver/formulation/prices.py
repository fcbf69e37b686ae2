"""Nodal prices from duals. One more MWh of demand moves every limit that is stated in terms of demand:

price = min(duals of the balance and of those after outages,
            cost of shedding it, with what the two shares below charge for that)
        + reserve_demand_share * (price of upward + downward reserve in its zone)
        - (1 - min_renewable_share) * price of a MWh that is not renewable
        - max_unserved_share * price of a MWh that is unserved
"""

import numpy as np

from solver.arrays import Floats
from solver.case import topology
from solver.engine.axes import per_item
from solver.formulation.model import Model
from solver.tuning.model import ZERO_PRICE_SHARE


def nodal_prices(model: Model, duals: Floats, first_duals: Floats, weights: Floats) -> Floats:
    """[bus, scenario, step]. `duals` are the blocks' own, unweighted; `weights` are theirs in the objective."""
    settings, timeline, hours = model.case.settings, model.timeline, model.timeline.hours
    certificate_per_mwh = _price_of_share(model, "min_renewable_share", first_duals, weights)
    unserved_per_mwh = _price_of_share(model, "max_unserved_share", first_duals, weights)
    per_mw = duals[model.balance]
    for balance, scenarios, steps in model.other_balances:
        per_mw[:, scenarios, steps] += duals[balance]
    per_mwh = np.minimum(per_mw / hours, _shedding_cost(model) + certificate_per_mwh + unserved_per_mwh)
    unserved_share = timeline.by_step([year.settings.max_unserved_share or 0 for year in timeline.year_cases])
    per_mwh -= unserved_share * unserved_per_mwh
    renewable_share = timeline.by_step([year.settings.min_renewable_share for year in timeline.year_cases])
    per_mwh -= (1 - renewable_share) * certificate_per_mwh
    for setting in ("reserve_demand_share", "reserve_down_share"):
        for rows, _ in model.limits.get(setting, ()):
            zone_of_bus = topology.zone_numbers(topology.reserve_zones(model.case), model.case.bus_index)
            in_a_zone = zone_of_bus >= 0
            reserve_per_mwh = -duals[rows] / hours
            per_mwh[in_a_zone] += (getattr(settings, setting) or 0) * reserve_per_mwh[zone_of_bus[in_a_zone]]
    is_noise = np.abs(per_mwh) < ZERO_PRICE_SHARE * np.abs(per_mwh).max(initial=0)
    return np.where(is_noise, 0.0, per_mwh) + 0.0


def _price_of_share(model: Model, setting: str, first_duals: Floats, weights: Floats) -> Floats:
    """[scenario, step]: what a yearly share charges for one MWh that counts against it."""
    timeline, step_weights = model.timeline, weights[model.blocks]
    horizon, of_groups = timeline.horizon, np.zeros(len(timeline.groups))
    for stage in horizon.stages:
        for rows, _ in model.limits.get(horizon.limit_key(setting, stage), ()):
            of_groups[[group.index for group in horizon.groups_of(stage)]] = -first_duals[rows]
    # A row is in mean MW, and a step counts in it as often as it is expected to occur.
    per_yearly_mwh = of_groups[timeline.group_of_step] / (timeline.year.yearly_hours.sum() or 1.0)
    times_a_year = np.outer(timeline.probabilities, timeline.weights[timeline.period_of_step])
    return np.asarray(per_yearly_mwh * times_a_year / np.where(step_weights > 0, step_weights, np.inf))


def _shedding_cost(model: Model) -> Floats:
    """[bus, 1, 1]: more demand costs no more than leaving it unserved, where all of a bus's demand may be."""
    by_bus: dict[str, float] = {}
    for demand in model.case.demands:
        cost = np.inf if demand.unserved_cost is None else demand.unserved_cost
        by_bus[demand.bus] = max(by_bus.get(demand.bus, 0.0), cost)
    return per_item([by_bus.get(bus, np.inf) for bus in model.case.bus_index])
