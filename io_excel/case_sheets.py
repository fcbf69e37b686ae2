"""A case as the tables of a new workbook."""

from collections.abc import Collection, Sequence
from typing import Any

from io_excel.sheet_writer import Table, Value
from solver.case import TABLES, Case, Profiles, Scenario, Settings
from solver.case.assets import Row
from solver.case.profiles import FUEL_PREFIX
from solver.case.schema import columns


def as_cell(value: Any) -> Value:
    """A field's value as the format writes it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return value[0] if len(value) == 1 else "; ".join(repr(size).removesuffix(".0") for size in value)
    cell: Value = value
    return cell


def _settings_table(settings: Settings) -> Table:
    names = [name for name in columns(Settings) if name == "format_version" or settings.is_set(name)]
    rows = [(name, as_cell(getattr(settings, name))) for name in names]
    return Table(Settings.sheet, ("setting", "value"), rows, styles=("plain", "wrapped"), widths={1: 70})


def case_tables(case: Case, leave_out: Collection[str] = ()) -> list[Table]:
    """A table for each sheet that has something to say, but for the sheets named."""
    tables = [] if Settings.sheet in leave_out else [_settings_table(case.settings)]
    for table, row_type in TABLES.items():
        if row_type.sheet not in leave_out and (case.rows(table) or table == "buses"):
            tables.append(_table(row_type, case.rows(table)))
    if len(case.profiles) and Profiles.sheet not in leave_out:
        tables.append(_profiles_table(case.profiles))
    return tables


def _table(row_type: type[Row], rows: Sequence[Row]) -> Table:
    """A column for each field that any row sets, or that must be set."""
    names = [
        name
        for name, column in columns(row_type).items()
        if column.about.required or any(row.is_set(name) for row in rows)
    ]
    # A default is left blank, but for a choice, which reads better spelt out.
    cells = [
        [as_cell(getattr(row, name)) if row.is_set(name) or columns(row_type)[name].choices else None for name in names]
        for row in rows
    ]
    factors = [dict(row.fuels) for row in rows if isinstance(row, Scenario)]
    for fuel in sorted({fuel for of_row in factors for fuel in of_row}):
        names.append(FUEL_PREFIX + fuel)
        for row_cells, of_row in zip(cells, factors, strict=True):
            row_cells.append(of_row.get(fuel))
    return Table(row_type.sheet, names, cells)


def label_cell(text: str) -> Value:
    """A step's number as a number, so that Excel does not flag it as text."""
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 16 and str(int(text)) == text else text


def _profiles_table(profiles: Profiles) -> Table:
    given: dict[str, list[Value]] = {
        name: [*map(label_cell, getattr(profiles, name))] for name in Profiles.label_columns
    }
    given |= {name: values.tolist() for name, values in {"hours": profiles.hours, **profiles.series}.items()}
    given = {name: cells for name, cells in given.items() if cells}
    return Table(Profiles.sheet, list(given), list(zip(*given.values(), strict=True)))
