"""Tells the values of a case that were assumed from those that its author gave."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from solver.case.assumed import AssumedValue
from solver.case.case import TABLES, Case
from solver.case.problems import Place
from solver.case.schema import Column, Record, columns
from solver.case.settings import Settings

_TABLE_OF_SHEET = {row_type.sheet: table for table, row_type in TABLES.items()}


@dataclass(frozen=True)
class Provenance:
    """What has become of one assumed value.

    `records` are the settings, or the one row that holds it, or all the rows of a table such as Stages. `table` is one
    of `TABLES`, and None for a setting. `source` is blank where the value is merely assumed.
    """

    place: Place
    table: str | None
    item: str
    column: Column
    records: tuple[Record, ...]
    source: str
    is_still_assumed: bool


def as_recorded(value: Any) -> str:
    """With few enough digits that a spreadsheet's rounding changes nothing."""
    if isinstance(value, tuple):
        return "; ".join(map(as_recorded, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value + 0.0:.9g}" if isinstance(value, int | float) else value or ""


def provenances(case: Case) -> list[Provenance]:
    """One for each assumed value whose row is still in the case."""
    return [found for entry in case.assumed_values if (found := _provenance(case, entry))]


def assumed_sources(case: Case) -> dict[tuple[str, str, str], str]:
    """The source of each value that is still as assumed, by sheet, name of the row and column. Blank is no source."""
    return {
        (each.place.sheet, each.item, each.column.name): each.source
        for each in provenances(case)
        if each.is_still_assumed
    }


def following_names(case: Case, sheet: str, names: Mapping[str, str]) -> Case:
    """Carries the new names of a sheet's rows to their assumed values."""
    return case.replace(
        assumed_values=[
            entry.replace(item=names[entry.item]) if entry.in_sheet == sheet and entry.item in names else entry
            for entry in case.assumed_values
        ]
    )


def _provenance(case: Case, entry: AssumedValue) -> Provenance | None:
    table, index = _TABLE_OF_SHEET.get(entry.in_sheet), None
    records: tuple[Record, ...] = (case.settings,) * (entry.in_sheet == Settings.sheet)
    if table:
        records = rows = case.rows(table)
        if entry.item:
            index = next((at for at, row in enumerate(rows) if row.name == entry.item), None)
            records = () if index is None else (rows[index],)
    if not records or not (column := columns(type(records[0])).get(entry.field)):
        return None
    now = as_recorded(tuple(getattr(record, entry.field) for record in records))
    place = Place(entry.in_sheet, index, entry.field)
    return Provenance(place, table, entry.item, column, records, entry.source, now == entry.value)
