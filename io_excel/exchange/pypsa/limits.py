"""PyPSA's global constraints on energy, as the yearly limits of a case or of its stages."""

import math

from io_excel.exchange.pypsa.fields import YEARLY_LIMITS
from io_excel.exchange.pypsa.folder import Item
from io_excel.exchange.pypsa.network import SourceNetwork
from io_excel.exchange.pypsa.periods import SAME
from io_excel.exchange.pypsa.supply import Supply
from io_excel.exchange.pypsa.vintages import is_size_limit
from solver.messages import Message


def read_limits(network: SourceNetwork, supply: Supply) -> None:
    for limit in network.folder.items("global_constraints"):
        if not is_size_limit(limit) and not _read_limit(network, supply, limit):
            network.notes.add(Message("Left out: the global constraint {names}."), limit.name)


def _read_limit(network: SourceNetwork, supply: Supply, limit: Item) -> bool:
    """Whether it is dealt with."""
    periods, attribute = network.periods, limit.text("carrier_attribute") or "co2_emissions"
    setting = next((name for name, each in YEARLY_LIMITS.items() if each == attribute), None)
    year, constant = limit.number("investment_period", math.nan), limit.number("constant")
    kind = (limit.text("type") or "primary_energy", limit.text("sense"))
    if kind != ("primary_energy", "<=") or not setting or not _counts_as_we_do(network, supply, attribute):
        return False
    if math.isinf(constant):
        return True
    if math.isnan(year) and periods.count > 1:
        network.notes.add(
            Message(
                "Left out: a limit on all the investment periods together, so the cost may be lower than PyPSA's. "
                "Enter a yearly {setting} in Stages instead of {names}.",
                setting=setting,
            ),
            limit.name,
        )
        return True
    if not math.isnan(year) and year not in periods.years:
        return False

    period = 0 if math.isnan(year) else periods.years.index(int(year))
    yearly = constant / float(periods.years_counted[period])
    if setting != "co2_cap_t":
        demand_mwh = supply.demand_mwh(period)
        if demand_mwh <= 0 or not 0 <= yearly <= demand_mwh * (1 + SAME):
            return False
        share = min(yearly / demand_mwh, 1.0)
        yearly = 1 - share if setting == "min_renewable_share" else share
    network.stages.limit(period, setting, yearly)
    return True


def _counts_as_we_do(network: SourceNetwork, supply: Supply, attribute: str) -> bool:
    """Whether the carriers' attribute is 1 for just the energy that our share counts, as in our own export."""
    if attribute == "co2_emissions":
        return True
    counted = supply.counted()[attribute]
    return all(
        network.of_carrier(unit.item, attribute) == (unit in counted)
        and (unit not in counted or (unit.item.series("efficiency", 1) == 1).all())
        for unit in network.fleet.components["generators"]
    )
