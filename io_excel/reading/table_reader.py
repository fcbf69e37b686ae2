"""Reads a sheet of named rows, such as Generators, by its schema."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

from io_excel.reading import later_names, spanish, unused_names
from io_excel.reading.later_names import LaterName
from io_excel.reading.layout import SheetLayout, find_header
from io_excel.reading.own_units import amounts
from io_excel.reading.own_units.first_format import NewHeading, OwnHeading, agrees
from io_excel.reading.own_units.headings import Heading, Headings, pin_unit, set_apart, unit_of
from io_excel.reading.spanish_names import plain
from io_excel.reading.units import column_named, is_percent, looks_like_a_unit
from io_excel.reading.values import BadValueError, as_text, folded, is_blank
from io_excel.xlsx.cell_values import Uncomputed
from io_excel.xlsx.grids import Grid
from io_excel.xlsx.sheet_xml import Cell, reference
from solver.case import Case, Fuel, Place, Problem, Stage, formats
from solver.case.assets import Row
from solver.case.editing import named_columns
from solver.case.names import Names, first_spellings
from solver.case.problems import nearest
from solver.case.profiles import FUEL_COLUMNS
from solver.case.scales import are_other_fuel_units
from solver.case.schema import NamedColumns, columns
from solver.messages import Message

_IN_BRACKETS = re.compile(r"(.+?)\s*[(\[]([^(\[]*)[)\]]")
_UNIT_SUFFIX = re.compile(r"_[kmg](wh?|var)(?=_|$)")


class TableReader:
    """`so_far` has the settings and the earlier tables, whose spelling a column such as `fuel:NAME` takes.

    The headings at `notes` are the user's own, whatever they say. `was_refused` tells whether the first release would
    have refused the sheet for its headings.
    """

    def __init__(
        self, grid: Grid, row_type: type[Row], so_far: Case, version: int, notes: Collection[Cell] = ()
    ) -> None:
        self._so_far = so_far
        self._grid = grid
        self._row_type = row_type
        self._version = version
        self._notes = notes
        self._currency = so_far.settings.currency
        self._schema = dict(formats.columns_in(row_type, version))
        self._later = later_names.defaults_of(row_type, version)
        self._later_columns: dict[int, str] = {}
        self._headings: dict[str, Heading] = {}
        self._own_headings: dict[int, Heading] = {}
        self._fuel_units: dict[str, str] = {}
        self.problems: list[Problem] = []
        self.was_refused = False
        self.layout = SheetLayout.of(grid, self._header_row())
        self._last_heading_row = grid.spread_merged(self.layout.header_row)
        self._read_header()
        self._units_below = self._read_row_of_units()
        for name in self.layout.columns:
            self._take_unit(name)
        self.rows = self._read_rows()
        self._check_fuel_units()
        self.later_names = [
            LaterName("column", row_type.sheet, name, grid.title, (self.layout.header_row, index))
            for index, name in self._later_columns.items()
            if self._says_something(index, name)
        ]
        self.later_names += map(self._own_heading, self._own_headings)

    @property
    def new_headings(self) -> list[NewHeading]:
        faulty = {problem.place.column for problem in self.problems if problem.is_error}
        return [
            NewHeading(
                self._row_type.sheet, (self.layout.header_row, index), heading, self._has_values(index), name in faulty
            )
            for name, index in self.layout.columns.items()
            if (heading := self._headings[name]).by != "name"
        ]

    def _report(self, is_error: bool, place: Place, cell: str, message: str, remedy: str) -> None:
        self.problems.append(Problem("error" if is_error else "warning", place, message, remedy, cell))

    def _header_row(self) -> int:
        """Labels may be titles above a row of names, so they count only where there is no such row."""

        def is_name(cell: object) -> bool:
            return column_named(cell, self._schema)[0] in self._schema

        row = find_header(self._grid, is_name)
        if any(map(is_name, self._grid.rows.get(row, ()))):
            return row
        known = self._known_headings(row)
        return find_header(self._grid, lambda cell: known.meaning(cell).name in self._schema)

    def _known_headings(self, header_row: int) -> Headings:
        in_spanish = spanish.names_for(self._grid, header_row, self._row_type.sheet)
        return Headings(columns(self._row_type), self._currency, in_spanish)

    def _meanings(self) -> dict[int, Heading]:
        header_row = self.layout.header_row
        known, found = self._known_headings(header_row), {}
        for index, cell in enumerate(self._grid.rows.get(header_row, ())):
            if not is_blank(cell):
                below = self._grid.cell(header_row + 1, index)
                unit_below = as_text(below).strip("[]()") if looks_like_a_unit(below) else None
                found[index] = self._named_column(cell) or known.meaning(cell, unit_below)
        return found

    def _read_header(self) -> None:
        header_row, sheet, found = self.layout.header_row, self._row_type.sheet, self.layout.columns
        meanings, unknown, known = self._meanings(), [], {}
        for index, meaning in meanings.items():
            heading = self._grid.cell(header_row, index)
            names = (meaning.name, column_named(heading, {*self._schema, *self._later})[0])
            if later := next((name for name in names if name in self._later), None):
                self._later_columns[index] = later
            elif meaning.name not in self._schema:
                unknown.append((meaning.name, heading, Place(sheet, None, meaning.name), index))
            elif kept := set_apart(meaning, meanings.values(), self._schema[meaning.name], self._currency):
                known[index] = kept
        # A field's own name comes before any other heading for it.
        for index, meaning in sorted(known.items(), key=lambda each: each[1].by != "name"):
            name = meaning.name
            is_beside_its_name = name in found and meaning.by != "name" and self._version == formats.FIRST_FORMAT
            if (header_row, index) in self._notes or (is_beside_its_name and self._headings[name].by == "name"):
                self._own_headings[index] = meaning
            elif name in found:
                self._report(
                    True,
                    Place(sheet, None, name),
                    reference(header_row, index),
                    Message(
                        "There are two {name} columns: '{first}' and '{second}'.",
                        name=name,
                        first=self._headings[name].text,
                        second=meaning.text,
                    ),
                    Message("Delete or rename one of them."),
                )
            else:
                found[name], self._headings[name] = index, meaning
        absent = [name for name in self._schema if name not in found]
        for name, heading, place, index in unknown:
            cell = reference(header_row, index)
            if isinstance(heading, Uncomputed):
                self._report(
                    True,
                    place,
                    cell,
                    Message("This heading is a formula with no computed value."),
                    Message("Type the heading in."),
                )
            elif not later_names.is_set_aside(name) and (meant := self._meant(heading, name, absent)):
                message = Message(
                    "The column '{heading}' is not read, and looks like a misspelling of '{meant}'.",
                    heading=as_text(heading),
                    meant=meant,
                )
                self._report(
                    False,
                    place,
                    cell,
                    message,
                    Message("Rename it to {meant} if that is meant, and check its unit.", meant=meant),
                )
            elif (unused := unused_names.column_problem(sheet, name, cell)) and self._has_values(index):
                self.problems.append(unused)
        if not found and meanings:
            message = Message("The sheet has no header row that names a column of {sheet}.", sheet=sheet)
            remedy = Message(
                "Start it with a row of headings, such as {names}.", names=", ".join(list(self._schema)[:3])
            )
            self._report(True, Place(sheet), reference(header_row, min(meanings)), message, remedy)

    def _named_column(self, heading: object) -> Heading | None:
        """A column such as `build:PV (MW)`, which then joins the schema."""
        for kind in self._row_type.named_columns:
            if typed := _after_prefix(kind, heading):
                owner, unit = self._owner(kind, typed), None
                # Brackets hold the unit of a pinned size, unless they are part of the asset's name.
                parts = None if pin_unit(self._so_far, kind, owner) else _IN_BRACKETS.fullmatch(typed)
                if parts and pin_unit(self._so_far, kind, sized := self._owner(kind, parts[1])):
                    owner, unit = sized, parts[2]
                column = named_columns.column_of(kind, owner)
                own_unit = pin_unit(self._so_far, kind, owner) or column.about.unit
                self._schema[column.name] = replace(column, about=replace(column.about, unit=own_unit))
                return Heading(as_text(heading), column.name, unit)
        return None

    def _owner(self, kind: NamedColumns, typed: str) -> str:
        """The name as its own sheet spells it, unless another column has that."""
        known = named_columns.owners(self._so_far, kind)
        if typed in known:
            return typed
        meant = (first_spellings(known) if kind is FUEL_COLUMNS else Names(known)).meant_by(typed)
        headed = {_after_prefix(kind, cell) for cell in self._grid.rows[self.layout.header_row]}
        return typed if meant in headed else meant

    def _meant(self, heading: object, name: str, absent: list[str]) -> str | None:
        """The known column that an unknown heading resembles: by spelling, but for its unit, or but for its colon."""
        before, colon, after = as_text(heading).partition(":")
        for kind in self._row_type.named_columns:
            word = kind.prefix.removesuffix(":")
            if colon and nearest(before, [word]):
                return kind.prefix + (after.strip() or "NAME")
            if name.startswith(word) and (kind is FUEL_COLUMNS or self._is_about_an_owner(kind, name)):
                return kind.prefix + (self._owner(kind, as_text(heading)[len(word) :].strip(" _-")) or "NAME")
            if name.endswith(word) and self._is_about_an_owner(kind, name):
                return kind.prefix + self._owner(kind, as_text(heading)[: -len(word)].strip(" _-"))
        stem = _UNIT_SUFFIX.sub("", name)
        same_stem = next((known for known in absent if _UNIT_SUFFIX.sub("", known) == stem), None)
        return same_stem or nearest(name, absent)

    def _is_about_an_owner(self, kind: NamedColumns, name: str) -> bool:
        """Whether a folded heading is the kind's word alone, or with a name before or after it."""
        word = kind.prefix.removesuffix(":")
        rest = name.removeprefix(word).removesuffix(word).strip("_")
        return not rest or rest in map(folded, named_columns.owners(self._so_far, kind))

    def _says_something(self, index: int, name: str) -> bool:
        grid, records = self._grid, dict(zip(self.layout.rows, self.rows, strict=True))
        cells = ((grid.cell(row, index), records.get(row)) for row in grid.rows if row > self._last_heading_row)
        return not all(later_names.says_nothing(cell, self._later[name], record) for cell, record in cells)

    def _filled_cells(self, index: int) -> Iterator[object]:
        cells = (self._grid.cell(row, index) for row in self._grid.rows if row > self._last_heading_row)
        return (cell for cell in cells if not is_blank(cell))

    def _has_values(self, index: int) -> bool:
        return any(True for _ in self._filled_cells(index))

    def _take_unit(self, name: str) -> None:
        layout, column, heading = self.layout, self._schema[name], self._headings[name]
        index, below = layout.columns[name], self._units_below.get(name)
        if is_percent(heading.stated, column) or is_percent(below, column):
            layout.percent_cells.add((0, index))
        unit = unit_of(heading, below, column, self._currency)
        if unit.scale and unit.converts:
            layout.scales[name] = unit.scale
        if unit.scale and unit.scale.fuel_unit:
            self._fuel_units[name] = unit.scale.fuel_unit
        if unit.converts or heading.by != "name":
            layout.headings[name] = heading.text
        if heading.by == "name":
            self.was_refused |= unit.converts
        else:
            self.was_refused |= column.about.required and self._has_values(index)
        if unit.is_missing and all(map(amounts.has_unit, self._filled_cells(index))):
            layout.unitless.add(name)
        elif unit.fault:
            is_in_heading = not below or unit_of(heading, None, column, self._currency).fault == unit.fault
            self._report(
                True,
                Place(self._row_type.sheet, None, name),
                reference(layout.header_row + (not is_in_heading), index),
                Message(
                    "The column {name} {fault}.", name=name if heading.by == "name" else heading.text, fault=unit.fault
                ),
                Message("Correct the heading, so that it states the one unit that the values are in."),
            )

    def _check_fuel_units(self) -> None:
        """`g/kWh` is not converted for a fuel that is bought by the litre."""
        bought_by = {fuel.name: fuel.unit for fuel in self._so_far.fuels}
        for name, headed in self._fuel_units.items():
            for at, row in enumerate(self.rows):
                fuel = row.name if isinstance(row, Fuel) else Names(bought_by).meant_by(vars(row)["fuel"] or "")
                own = row.unit if isinstance(row, Fuel) else bought_by.get(fuel, "")
                if row.is_set(name) and are_other_fuel_units(headed, own):
                    message = Message(
                        "This column is headed in {headed}, but '{fuel}' is bought by the {own}. The number is taken "
                        "to be in {own}.",
                        headed=headed,
                        fuel=fuel,
                        own=own,
                    )
                    cell = reference(self.layout.rows[at], self.layout.columns[name])
                    remedy = Message("Convert it to {own}, unless it is so already.", own=own)
                    self._report(False, Place(row.sheet, at, name), cell, message, remedy)

    def _own_heading(self, index: int) -> OwnHeading:
        heading, grid = self._own_headings[index], self._grid
        column, rival = self._schema[heading.name], self._headings.get(heading.name)
        cells = [(grid.cell(row, index), record) for row, record in zip(self.layout.rows, self.rows, strict=True)]
        is_harmless = not self._has_values(index) or (
            rival is not None and all(agrees(heading, cell, record, column, self._currency) for cell, record in cells)
        )
        at, rival_text = (self.layout.header_row, index), rival.text if rival else ""
        return OwnHeading("column", self._row_type.sheet, heading.text, grid.title, at, rival_text, is_harmless)

    def _read_row_of_units(self) -> dict[str, str]:
        row, found = self.layout.header_row + 1, self.layout.columns
        cells = {name: cell for name, index in found.items() if not is_blank(cell := self._grid.cell(row, index))}
        units = {name: cell for name, cell in cells.items() if self._schema[name].about.unit}
        is_unnamed = not as_text(cells.get("name")).strip("-[]()")
        is_of_units = bool(units) and is_unnamed and all(map(looks_like_a_unit, units.values()))
        if self._row_type is Stage:
            # It has no name, and may have no column with a unit. So only a row with no value at all is one of units.
            has_no_year = plain(as_text(cells.get("year")).strip("-[]()")) in ("", "year", "ano", "yyyy")
            has_no_value = all(
                looks_like_a_unit(cell) or folded(cell) == "factor" for name, cell in cells.items() if name != "year"
            )
            is_of_units = has_no_year and has_no_value and folded(cells.get("build")) not in ("yes", "no")
        if not (cells and is_of_units):
            return {}
        self._last_heading_row = max(self._last_heading_row, row)
        return {name: as_text(unit).strip("[]()") for name, unit in units.items()}

    def _read_rows(self) -> list[Row]:
        grid, layout, rows = self._grid, self.layout, []
        below, known = (
            sorted(number for number in grid.rows if number > self._last_heading_row),
            set(layout.columns.values()),
        )
        numeric = [index for name, index in layout.columns.items() if self._schema[name].kind == "number"]
        lists = [index for name, index in layout.columns.items() if self._schema[name].kind == "numbers"]
        # 2,3 alone in a list of sizes may be two of them, and we write points in lists for everyone. Neither is a clue.
        self._mark = amounts.decimal_mark(
            cell
            for number in below
            for index in (*numeric, *lists)
            if isinstance(cell := grid.cell(number, index), str) and (index in numeric or {";", ","} <= set(cell))
        )
        for number in below:
            if any(cell is not None and index not in known for index, cell in enumerate(grid.rows[number])):
                layout.annotated_rows.add(number)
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
                at = (number, self.layout.columns[name])
                given[name] = amounts.read_cell(cell, at, self._schema[name], self.layout, self._mark, self._currency)
            except BadValueError as bad:
                owner = (
                    " " + Message("of '{name}'", name=as_text(cells["name"]))
                    if name != "name" and "name" in cells
                    else ""
                )
                place = Place(self._row_type.sheet, len(self.layout.rows), name)
                self._report(
                    True,
                    place,
                    reference(number, self.layout.columns[name]),
                    Message(
                        "The {name}{owner} {fault}.",
                        name=self.layout.headings.get(name, name),
                        owner=owner,
                        fault=bad.fault,
                    ),
                    bad.remedy,
                )
        for named in self._row_type.named_columns:
            headings = [name for name in given if name.startswith(named.prefix)]
            if headings:
                given[named.field] = {name.removeprefix(named.prefix): given.pop(name) for name in headings}
        return self._row_type.model_validate(given)


def _after_prefix(kind: NamedColumns, heading: object) -> str:
    """`PV` of `Capex : PV`, or nothing."""
    found = re.fullmatch(rf"{kind.prefix[:-1]}\s*:\s*(.+)", as_text(heading), re.IGNORECASE)
    return found[1] if found else ""
