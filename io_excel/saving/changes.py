"""An edited case as the cells to change in the workbook that it was read from.

No row or column ever moves, so the user's formulas, formats and charts keep pointing at the same
things. A deleted row is emptied, and new rows and columns go after the last. Only Stages must stay in order, so
there the values of the later rows move down.
"""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from io_excel.reading.layout import SheetLayout
from io_excel.reading.reader import Reading
from io_excel.reading.values import folded
from io_excel.saving.case_sheets import add_sheets, label_cell, must_state_step
from io_excel.saving.cell_writer import put_cells
from io_excel.saving.edited_sheet import EditedSheet
from io_excel.saving.matching import origins, origins_in_order
from io_excel.xlsx.package import Package
from io_excel.xlsx.sheet_writer import Value
from io_excel.xlsx.sheet_xml import Cell
from solver.case import STEP_SHEETS, TABLES, Case, Place, Profiles, Settings, Stage, formats, spelling
from solver.case.assets import Row
from solver.case.editing import edits, named_columns
from solver.case.profiles import MONTH, SCENARIO_MARK
from solver.case.schema import columns

_TABLE_OF_SHEET = {row_type.sheet: table for table, row_type in TABLES.items()}
_STEPS_OF_SHEET = {sheet: held for held, sheet in STEP_SHEETS.items()}


class Changes:
    """`retyped` are places of the case as it was read, to be written even if their value is the same.

    The case's format_version is written like any other setting, so it must be the one that the workbook is to have.
    """

    def __init__(self, reading: Reading, case: Case, retyped: Collection[Place]) -> None:
        self._reading, self._old, self._new, self._retyped = reading, reading.case, case, retyped

    @cached_property
    def _origins(self) -> dict[str, list[int | None]]:
        return {
            row_type.sheet: (origins_in_order if row_type is Stage else origins)(
                self._old.rows(table), self._new.rows(table)
            )
            for table, row_type in TABLES.items()
        }

    @property
    def reused_rows(self) -> list[int]:
        """The rows of Stages that now hold another stage, because one was inserted above."""
        if Stage.sheet not in self._reading.layouts:
            return []
        rows, own = self._reading.layouts[Stage.sheet].rows, origins(self._old.stages, self._new.stages)
        return [
            rows[at]
            for at, origin in zip(self._origins[Stage.sheet], own, strict=True)
            if at is not None and at != origin
        ]

    @cached_property
    def _in_cells(self) -> Case:
        """What the cells are taken to say. A loose spelling, such as `town` for `Town`, stays while it is clear."""
        as_typed = self._reading.as_typed
        if as_typed is not self._old and spelling.twins(self._new) - spelling.twins(self._old):
            return as_typed
        return self._old

    def place_when_read(self, place: Place) -> Place | None:
        if place.row is None or place.sheet not in self._origins:
            return place
        row = self._origins[place.sheet][place.row]
        return None if row is None else replace(place, row=row)

    def place_if_unchanged(self, place: Place) -> Place | None:
        """Where a place of the case as it was read is now, unless its cell is gone or is written anew."""
        if place in self._retyped:
            return None
        if place.row is None or place.sheet not in self._origins:
            return place if self._value(self._old, place) == self._value(self._new, place) else None
        if place.row not in self._origins[place.sheet]:
            return None
        now = replace(place, row=self._origins[place.sheet].index(place.row))
        return now if self._value(self._old, place) == self._value(self._new, now) else None

    def _value(self, case: Case, place: Place) -> Any:
        if place.sheet == Settings.sheet:
            return getattr(case.settings, place.column or "", None)
        if place.sheet in _STEPS_OF_SHEET and place.row is not None:
            steps = getattr(case, _STEPS_OF_SHEET[place.sheet])
            cells = _profile_columns(steps).get(place.column or "", ())
            return repr(cells[place.row]) if place.row < len(cells) else "nan" if place.row < len(steps) else None
        if place.sheet == Profiles.sheet and place.column == MONTH:
            return any(folded(key) == MONTH for key in case.profiles.series)
        if place.row is None or place.column is None:
            return None
        return edits.value_of(case.rows(_TABLE_OF_SHEET[place.sheet])[place.row], place.column)

    @cached_property
    def _sheets(self) -> dict[str, EditedSheet]:
        sheets = {}
        for name, layout in self._reading.layouts.items():
            table = Settings if name == Settings.sheet else TABLES.get(_TABLE_OF_SHEET.get(name, ""))
            sheets[name] = sheet = EditedSheet(layout.copy(), self._new, table)
            if name == Settings.sheet:
                self._change_settings(sheet)
            elif name in _STEPS_OF_SHEET:
                self._change_profiles(sheet, _STEPS_OF_SHEET[name])
            else:
                self._change_table(sheet, _TABLE_OF_SHEET[name])
        return sheets

    @property
    def layouts(self) -> dict[str, SheetLayout]:
        return {name: sheet.layout for name, sheet in self._sheets.items()}

    @cached_property
    def cells(self) -> dict[str, set[Cell]]:
        """Every cell that is written or emptied, by the case-folded title of its sheet."""
        return {
            sheet.layout.title.casefold(): {
                *sheet.cells,
                *((row, column) for row in sheet.emptied_rows for column in range(sheet.layout.width)),
            }
            for sheet in self._sheets.values()
            if sheet.cells or sheet.emptied_rows
        }

    @property
    def emptied_rows(self) -> dict[str, list[int]]:
        return {name: sheet.emptied_rows for name, sheet in self._sheets.items() if sheet.emptied_rows}

    def write(self, package: Package) -> None:
        for name, sheet in self._sheets.items():
            if sheet.cells or sheet.emptied_rows:
                put_cells(package, self._reading.layouts[name], sheet.cells, sheet.emptied_rows)
        if self._new != self._old or self._new.settings.format_version != self._old.settings.format_version:
            add_sheets(package, self._new, self.layouts)

    def _change_settings(self, sheet: EditedSheet) -> None:
        rows, known = sheet.layout.setting_rows, formats.columns_in(Settings, formats.format_of(self._new))
        for name in columns(Settings):
            value = getattr(self._new.settings, name)
            is_retyped = Place(Settings.sheet, None, name) in self._retyped and name in rows
            would_be_misread = name == "step_hours" and not self._reading.states_step and must_state_step(self._new)
            if value != getattr(self._old.settings, name) or is_retyped or would_be_misread:
                if name not in rows:
                    rows[name] = sheet.new_row()
                    sheet.head((rows[name], sheet.layout.columns["setting"]), name, sheet.heading_for(name))
                sheet.put_at((rows[name], sheet.layout.columns["value"]), name, value)
            if name in rows and name not in known:
                sheet.put(rows[name], "value", None)  # An older release would warn of it.

    def _change_table(self, sheet: EditedSheet, table: str) -> None:
        name, old, read_rows = TABLES[table].sheet, self._in_cells.rows(table), sheet.layout.rows
        found, new = self._origins[name], self._new.rows(table)
        sheet.emptied_rows = [read_rows[index] for index in set(range(len(old))) - set(found)]
        sheet.layout.rows = [sheet.new_row() if origin is None else read_rows[origin] for origin in found]
        retyped_rows = {place.row for place in self._retyped if place.sheet == name}
        heirs = self._rename_columns(sheet, table)
        for row, origin, number in zip(new, found, sheet.layout.rows, strict=True):
            if origin is not None and row is old[origin] and origin not in retyped_rows:
                continue
            was = {} if origin is None else {heirs.get(key, key): cell for key, cell in _cells(old[origin]).items()}
            now = _cells(row)
            for key in dict.fromkeys((*columns(type(row)), *now, *was, *sheet.layout.columns)):
                if now.get(key) != was.get(key) or (origin is not None and Place(name, origin, key) in self._retyped):
                    sheet.put(number, key, now.get(key))

    def _rename_columns(self, sheet: EditedSheet, table: str) -> dict[str, str]:
        """A column such as `capex:PV` takes its asset's new name, and keeps its cells. Returns the new headings."""
        row_type, layout, heirs = TABLES[table], sheet.layout, {}
        if not row_type.named_columns or layout.tables:
            return {}
        before, after = _named_cells(self._in_cells.rows(table)), _named_cells(self._new.rows(table))
        for key in (key for key in before if key not in after):
            alike = (
                name for name in after if named_columns.kind_of(row_type, name) is named_columns.kind_of(row_type, key)
            )
            if heir := next(
                (name for name in alike if name not in layout.columns and after[name] == before[key]), None
            ):
                heirs[key] = heir
                sheet.rename(key, heir)
        return heirs

    def _change_profiles(self, sheet: EditedSheet, held: str) -> None:
        old, new, layout = getattr(self._in_cells, held), getattr(self._new, held), sheet.layout
        if old is new:
            return
        rows = [*layout.rows, *(sheet.new_row() for _ in range(len(new) - len(layout.rows)))]
        layout.rows = rows[: len(new)]
        before, after = _profile_columns(old), _profile_columns(new)
        # The headings of one of Excel's tables are stated elsewhere too, and formulas name them. They stay.
        for key in [key for key in old.series if key not in new.series and not layout.tables]:
            added = (name for name in new.series if name not in before)
            heir = next(
                (name for name in added if np.array_equal(new.series[name], old.series[key], equal_nan=True)), None
            )
            if heir:
                sheet.rename(key, heir)
                before[heir] = before.pop(key)
            else:
                sheet.cells[layout.header_row, layout.columns[key]] = None
                layout.scales.pop(key, None)
        read = self._reading.layouts[STEP_SHEETS[held]]
        read_scales = {read.columns[key]: scale for key, scale in read.scales.items()}
        # A series comes before the columns that replace it in a scenario, which may take its unit.
        for key in sorted({**before, **after}, key=lambda key: SCENARIO_MARK in key):
            is_rescaled = key in after and sheet.takes_another_unit(key, read_scales)
            if len(old) == len(new) and before.get(key) is after.get(key) and not is_rescaled:
                continue
            was, now = ([*map(_profile_cell, each.get(key, ())), *[None] * len(rows)] for each in (before, after))
            for step, number in enumerate(rows):
                # A step that is gone may hold text that was never read.
                if was[step] != now[step] or step >= len(new) or is_rescaled:
                    sheet.put(number, key, now[step])


def _cells(row: Row) -> dict[str, Any]:
    """The values that say what a row holds, by column. A default is left blank."""
    stated = {name: getattr(row, name) for name in columns(type(row)) if row.is_set(name)}
    return {**stated, **named_columns.stated_in(row)}


def _named_cells(rows: Sequence[Row]) -> dict[str, list[float]]:
    """The values that each named column holds, from the top."""
    found: dict[str, list[float]] = {}
    for row in rows:
        for heading, value in named_columns.stated_in(row).items():
            found.setdefault(heading, []).append(value)
    return found


def _profile_columns(profiles: Profiles) -> dict[str, Any]:
    return {**{name: getattr(profiles, name) for name in (*Profiles.label_columns, "hours")}, **profiles.series}


def _profile_cell(value: str | float) -> Value:
    if isinstance(value, str):
        return label_cell(value) if value else None
    return None if math.isnan(value) else float(value)
