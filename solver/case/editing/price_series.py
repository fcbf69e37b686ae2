"""Which series are prices. A series has no unit of its own, so the fields that name it decide."""

from solver.case.case import Case
from solver.case.profiles import split_series_key

PRICE_UNIT = "$/MWh"


def unit_of_series(case: Case, key: str) -> str:
    """That of a price, or else blank."""
    prices = {name for market in case.markets for name in (market.price_profile, market.sell_price_profile)}
    prices |= {unit.cost_profile for unit in case.generators}
    return PRICE_UNIT if split_series_key(key)[0] in prices else ""
