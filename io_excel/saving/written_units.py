"""The headings that we write, which are in kW for a case that is shown in kW, and the cells under any heading.

Such a case needs format 2, so the first release refuses its workbook, and cannot pass over these headings.
"""

from dataclasses import dataclass
from typing import Any

from io_excel.reading.own_units import price_series
from io_excel.reading.own_units.headings import IN_KILO, pin_unit
from io_excel.xlsx.sheet_writer import Value
from solver.case import MODEL_TABLES, Case
from solver.case.editing import named_columns
from solver.case.profiles import split_series_key
from solver.case.scales import Scale, scale_of, split_name
from solver.case.schema import Column, Record, columns
from solver.messages import in_notation

_WORDS_IN_KILO = {"mw": "kw", "mwh": "kwh", "mva": "kva", "mvar": "kvar", "t": "kg"}
_PRICE_SERIES = ("price_profile", "sell_price_profile", "cost_profile")


@dataclass(frozen=True)
class WrittenHeading:
    text: str
    scale: Scale | None = None


def field_heading(case: Case, table: type[Record], name: str) -> WrittenHeading:
    """`peak_kw`; or with the unit in brackets, where the name has none, as in `price (per kWh)`."""
    kind = named_columns.kind_of(table, name)
    unit = pin_unit(case, kind, name.removeprefix(kind.prefix)) if kind else columns(table)[name].about.unit
    shown = in_notation(unit, case.settings.notation)[0]
    if shown == unit:
        return WrittenHeading(name)
    scale, (stem, words) = scale_of(shown, unit), split_name(name)
    if words and not kind:
        return WrittenHeading("_".join([stem, *(_WORDS_IN_KILO.get(word, word) for word in words.split("_"))]), scale)
    if scale is None or scale.factor == 1:
        return WrittenHeading(name)
    return WrittenHeading(f"{name} ({shown.replace('$/', 'per ')})", scale)


def series_heading(case: Case, key: str, scales: dict[str, Scale]) -> WrittenHeading:
    """`scales` are those of the sheet's other series."""
    series, scenario = split_series_key(key)
    if scale := price_series.scale_for(key, key, scales):
        return WrittenHeading(key, scale)
    if case.settings.display_units == "kW" and scenario is None and _is_only_a_price(case, series):
        heading = price_series.heading_with_unit(key, price_series.PER_KWH)
        if heading not in case.profiles.series:
            return WrittenHeading(heading, price_series.headed_scale(heading))
    return WrittenHeading(key)


def _is_only_a_price(case: Case, series: str) -> bool:
    fields = {
        name
        for table, row_type in MODEL_TABLES.items()
        for name, column in columns(row_type).items()
        if column.about.refers_to == "profile" and any(getattr(row, name) == series for row in case.rows(table))
    }
    return bool(fields) and fields <= set(_PRICE_SERIES)


def in_scale(value: Any, scale: Scale | None) -> Any:
    """A field's value, as it is typed under a heading of this scale."""
    if scale is None or isinstance(value, str | bool | None):
        return value
    return tuple(in_scale(each, scale) for each in value) if isinstance(value, tuple) else scale.from_schema(value)


def as_cell(value: Any) -> Value:
    """A field's value as the format writes it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return value[0] if len(value) == 1 else "; ".join(repr(size).removesuffix(".0") for size in value)
    cell: Value = value
    return cell


def with_own_unit(value: Any, column: Column, currency: str) -> Value:
    """`45 kW`, for a column whose heading states no unit."""
    unit = in_notation(column.about.unit, IN_KILO)[0]
    cell = as_cell(in_scale(value, scale_of(unit, column.about.unit)))
    return None if cell in (None, "") else f"{str(cell).removesuffix('.0')} {unit.replace('$', currency)}"
