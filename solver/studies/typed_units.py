"""A study's change that is typed in other units, as `Storage.capex_per_kwh = 300` or `Demands.peak_mw = 45 kW`."""

import re
from collections.abc import Callable, Mapping, Sequence

from solver.case.scales import Scale, fields_named, scale_of
from solver.case.schema import Column

_WITH_UNIT = re.compile(r"(.*\d)\s*([^\d\s%].*)")
# No case is at hand, so a value that names a currency is not converted, and is refused later.
_NO_CURRENCY = "?"


def in_schema_units(
    name: str, values: Sequence[str], schema: Mapping[str, Column], number_of: Callable[[str], float | None]
) -> tuple[str, tuple[str, ...]]:
    """The field's own name, and the values in its unit. What cannot be converted is left as it was typed."""
    field, headed = (name, None) if name in schema else next(fields_named(name, schema, _NO_CURRENCY), (name, None))
    if field not in schema:
        return name, tuple(values)

    def converted(text: str) -> str:
        digits, scale = text, headed
        if number_of(text) is None and (found := _WITH_UNIT.fullmatch(text)):
            digits, scale = found[1], scale_of(found[2], schema[field].about.unit, _NO_CURRENCY)
        return _converted(number_of(digits), scale) or text

    return field, tuple(map(converted, values))


def _converted(value: float | None, scale: Scale | None) -> str | None:
    if value is None or scale is None or scale.currency:
        return None
    return repr(scale.to_schema(value)).removesuffix(".0")
