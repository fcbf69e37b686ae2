"""Series whose heading states a price for energy, as `spot (USD/kWh)` does. A case holds them for each MWh.

The heading alone decides, and not whether an asset uses the series, so that no value changes as one starts to.
"""

import re
from collections.abc import Mapping

from solver.case.profiles import series_key, split_series_key
from solver.case.scales import Scale, scale_of

# How we head a price for each kWh. It names no currency, as that may change.
PER_KWH = "per kWh"
_ENDS_IN_BRACKETS = re.compile(r"(.+?)\s*[(\[]([^(\[]*)[)\]]")


def price_scale(unit: str) -> Scale | None:
    return scale_of(unit.strip("[]() "), "$/MWh")


def split_price(text: str) -> tuple[str, Scale | None]:
    """`spot` and the scale of `spot (USD/kWh)`. Any other text is left whole."""
    found = _ENDS_IN_BRACKETS.fullmatch(text)
    scale = price_scale(found[2]) if found else None
    return (found[1], scale) if found and scale else (text, None)


def headed_scale(heading: str) -> Scale | None:
    """The unit may follow the series or the scenario."""
    series, scenario = split_series_key(heading)
    return split_price(scenario or "")[1] or split_price(series)[1]


def scale_for(key: str, heading: str, others: Mapping[str, Scale]) -> Scale | None:
    """A column `spot @ dry` that states no unit is in that of `spot`, which `others` may have."""
    series, scenario = split_series_key(key)
    return headed_scale(heading) or (others.get(series) if scenario is not None else None)


def heading_with_unit(key: str, unit: str) -> str:
    series, scenario = split_series_key(key)
    return series_key(f"{series} ({unit})", scenario)
