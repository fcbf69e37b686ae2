"""Reads a sheet of named rows, such as Generators, by its schema."""

import re
from typing import Any

from io_excel import values
from io_excel.grids import Grid
from io_excel.layout import SheetLayout, find_header, reference
from io_excel.values import BadValueError, as_text, folded, is_blank
from solver.case import Place, Problem, Scenario
from solver.case.assets import Row
from solver.case.problems import nearest
from solver.case.profiles import FUEL_FACTOR, FUEL_PREFIX
from solver.case.schema import Column, columns

_BRACKETED = re.compile(r"(.+?)\s*[(\[](.*)[)\]]")
_FUEL = re.compile(r"fuel\s*:\s*(.+)", re.IGNORECASE)
_UNIT_SUFFIX = re.compile(r"_[kmg](wh?|var)(?=_|$)")


def split_unit(heading: object) -> tuple[str, str | None]:
    """`Peak MW (MW)` is `peak_mw` and `MW`."""
    found = _BRACKETED.fullmatch(as_text(heading))
    return (folded(found[1]), found[2].strip()) if found else (folded(heading), None)


def unit_fault(stated: str | None, column: Column, currency: str) -> str | None:
    """Why a unit in a heading's brackets cannot be accepted, if it cannot. Nothing is converted."""
    unit = column.about.unit
    if not stated or not unit or stated.casefold() in {unit.casefold(), unit.replace("$", currency).casefold(), "-"}:
        return None
    return f"is headed '{stated}', but must be " + (
        "a fraction" if unit == "share" else f"in {unit.replace('$', currency)}"
    )


class TableReader:
    def __init__(self, grid: Grid, row_type: type[Row], currency: str) -> None:
        self._grid = grid
        self._row_type = row_type
        self._currency = currency
        self._schema = dict(columns(row_type))
        self.problems: list[Problem] = []
        self.layout = SheetLayout.of(grid, find_header(grid, lambda cell: split_unit(cell)[0] in self._schema))
        self._read_header()
        self.rows = self._read_rows()

    def _report(self, is_error: bool, place: Place, cell: str, message: str, remedy: str) -> None:
        self.problems.append(Problem("error" if is_error else "warning", place, message, remedy, cell))

    def _read_header(self) -> None:
        header_row, sheet, found = self.layout.header_row, self._row_type.sheet, self.layout.columns
        headings = [
            (index, cell) for index, cell in enumerate(self._grid.rows.get(header_row, ())) if not is_blank(cell)
        ]
        exact = {folded(cell) for _, cell in headings}
        unknown = []
        for index, heading in headings:
            name, unit = split_unit(heading)
            if self._row_type is Scenario and (fuel := _FUEL.fullmatch(as_text(heading))):
                name, unit = FUEL_PREFIX + fuel[1], None
                self._schema[name] = Column(name, "number", 1.0, (), FUEL_FACTOR)
            place, cell = Place(sheet, None, name), reference(header_row, index)
            if unit is not None and name in exact:
                continue  # `peak_mw (2020)` beside `peak_mw` is the user's own.
            if name not in self._schema:
                unknown.append((name, heading, place, cell))
            elif name in found:
                self._report(True, place, cell, f"There are two {name} columns.", "Delete or rename one of them.")
            else:
                found[name] = index
                if fault := unit_fault(unit, self._schema[name], self._currency):
                    self._report(
                        True, place, cell, f"The column {name} {fault}.", "Convert its values, and correct the heading."
                    )
        absent = [name for name in self._schema if name not in found]
        for name, heading, place, cell in unknown:
            if isinstance(heading, values.Uncomputed):
                self._report(
                    True, place, cell, "This heading is a formula with no computed value.", "Type the heading in."
                )
            elif meant := _meant(name, absent, self._row_type):
                message = f"The column '{as_text(heading)}' is not read, and looks like a misspelling of '{meant}'."
                self._report(False, place, cell, message, f"Rename it to {meant} if that is meant, and check its unit.")
        if not found and headings:
            message = f"The sheet has no header row that names a column of {sheet}."
            remedy = f"Start it with a row of headings, such as {', '.join(list(self._schema)[:3])}."
            self._report(True, Place(sheet), reference(header_row, headings[0][0]), message, remedy)

    def _read_rows(self) -> list[Row]:
        grid, layout, rows = self._grid, self.layout, []
        for number in sorted(number for number in grid.rows if number > layout.header_row):
            cells = {
                name: cell for name, index in layout.columns.items() if not is_blank(cell := grid.cell(number, index))
            }
            if cells:
                rows.append(self._read_row(number, cells))
                layout.rows.append(number)
        return rows

    def _read_row(self, number: int, cells: dict[str, Any]) -> Row:
        given: dict[str, Any] = {}
        for name, cell in cells.items():
            try:
                given[name] = values.parse(cell, self._schema[name])
            except BadValueError as bad:
                owner = f" of '{as_text(cells['name'])}'" if name != "name" and "name" in cells else ""
                place = Place(self._row_type.sheet, len(self.layout.rows), name)
                self._report(
                    True,
                    place,
                    reference(number, self.layout.columns[name]),
                    f"The {name}{owner} {bad.fault}.",
                    bad.remedy,
                )
        fuels = {
            name.removeprefix(FUEL_PREFIX): given.pop(name) for name in list(given) if name.startswith(FUEL_PREFIX)
        }
        return self._row_type.model_validate({**given, "fuels": fuels} if fuels else given)


def _meant(name: str, absent: list[str], row_type: type[Row]) -> str | None:
    """The known column that an unknown heading resembles: by spelling, or but for its unit."""
    stem = _UNIT_SUFFIX.sub("", name)
    same_stem = next((known for known in absent if _UNIT_SUFFIX.sub("", known) == stem), None)
    if row_type is Scenario and name.startswith("fuel"):
        return FUEL_PREFIX + (name.removeprefix("fuel").strip("_") or "NAME")
    return same_stem or nearest(name, absent)
