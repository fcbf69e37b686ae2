"""Reads the Settings sheet, and settings given as `name=value`."""

from collections.abc import Collection, Iterable
from typing import Any

from io_excel.reading import later_names, spanish_names
from io_excel.reading.later_names import LaterName
from io_excel.reading.layout import SheetLayout, find_header
from io_excel.reading.own_units import amounts
from io_excel.reading.own_units.first_format import NewHeading, OwnHeading, agrees
from io_excel.reading.own_units.headings import Heading, Headings, unit_of
from io_excel.reading.units import column_named, is_percent, split_unit
from io_excel.reading.values import BadValueError, as_text, folded, is_blank
from io_excel.xlsx.grids import Grid
from io_excel.xlsx.sheet_xml import Cell, reference
from solver.case import CaseError, Place, Problem, Settings, formats
from solver.case.problems import did_you_mean, error
from solver.case.scales import fields_named, scale_of
from solver.case.schema import columns
from solver.messages import Message

_HEADINGS = ("setting", "value")
_UNIT_HEADINGS = ("unit", "units", "unidad", "unidades")


class SettingsReader:
    """Reads the settings that the format `version` has. The names at `notes` are the user's own, whatever they say."""

    def __init__(self, grid: Grid, version: int, notes: Collection[Cell] = ()) -> None:
        self.problems: list[Problem] = []
        self.was_refused = False
        self._grid, self._version = grid, version
        self._schema = schema = formats.columns_in(Settings, version)
        later = later_names.defaults_of(Settings, version)
        self.layout = layout = _layout(grid, schema)
        if _lacks_values(grid, layout, schema):
            message = Message("The sheet has no value column, so the settings cannot be read.")
            remedy = Message("Put the names under a heading 'setting', and their values under a heading 'value'.")
            self.problems.append(
                Problem("error", Place(Settings.sheet), message, remedy, reference(*_named_cells(grid, schema)[0]))
            )
        rows = sorted(row for row in grid.rows if row > layout.header_row)
        self._currency = self._stated_currency(rows)
        known = Headings(columns(Settings), self._currency, spanish_names.SETTINGS)
        self._headings = {row: known.meaning(self._cell(row, "setting"), self._unit_beside(row)) for row in rows}
        numeric = {name for name, column in schema.items() if column.kind == "number"}
        mark = amounts.decimal_mark(self._cell(row, "value") for row in rows if self._headings[row].name in numeric)
        given: dict[str, Any] = {}
        later_rows, own_rows = {}, []
        # A setting's own name comes before any other for it.
        for row in sorted(rows, key=lambda row: self._headings[row].by != "name"):
            heading, cell = self._headings[row], self._cell(row, "value")
            name = heading.name
            if (row, layout.columns["setting"]) in notes or self._is_beside_its_name(heading):
                own_rows.append(row)
            elif name in layout.setting_rows:
                self._report(
                    row,
                    name,
                    Message("The setting {name} is given twice.", name=name),
                    Message("Delete one of the two rows."),
                )
            elif name in schema:
                given |= self._read_setting(row, mark)
            elif name in later:
                later_rows[row] = name
            elif later_names.is_set_aside(name):
                continue
            elif name and not is_blank(cell):
                message = Message("'{heading}' is not a setting, and is not read.", heading=heading.text)
                remedy = did_you_mean(name, schema) + Message("Correct its name, or move it to a sheet of your own.")
                at = reference(row, layout.columns["setting"])
                self.problems.append(Problem("warning", Place(Settings.sheet, None, name), message, remedy, at))
            elif layout.header_row and not is_blank(cell):
                message, remedy = (
                    Message("This value has no setting's name, and is not read."),
                    Message("Enter the name beside it."),
                )
                at = reference(row, layout.columns["value"])
                self.problems.append(Problem("warning", Place(Settings.sheet), message, remedy, at))
        for (name, choice), since in formats.LATER_CHOICES.items():
            if given.get(name) == choice and since > version:
                del given[name]
                message = Message(
                    "The {name} '{choice}' needs format 2, and this workbook is in format 1.", name=name, choice=choice
                )
                self._report(layout.setting_rows[name], name, message, Message("Set format_version to 2 in Settings."))
        self.settings = Settings(**given)
        self.later_names = [
            LaterName("setting", Settings.sheet, name, grid.title, (row, layout.columns["setting"]))
            for row, name in later_rows.items()
            if not later_names.says_nothing(grid.cell(row, layout.columns["value"]), later[name], self.settings)
        ]
        self.later_names += map(self._own_heading, own_rows)

    @property
    def new_headings(self) -> list[NewHeading]:
        faulty = {problem.place.column for problem in self.problems if problem.is_error}
        at = self.layout.columns["setting"]
        return [
            NewHeading(Settings.sheet, (row, at), heading, not is_blank(self._cell(row, "value")), name in faulty)
            for name, row in self.layout.setting_rows.items()
            if (heading := self._headings[row]).by != "name"
        ]

    def _cell(self, row: int, column: str) -> Any:
        return self._grid.cell(row, self.layout.columns[column])

    def _stated_currency(self, rows: list[int]) -> str:
        stated = (self._cell(row, "value") for row in rows if split_unit(self._cell(row, "setting"))[0] == "currency")
        return as_text(next(stated, None)) or Settings().currency

    def _unit_beside(self, row: int) -> str | None:
        """What a column `unit` says of a setting."""
        header = map(folded, self._grid.rows.get(self.layout.header_row, ()))
        at = next((at for at, text in enumerate(header) if text in _UNIT_HEADINGS), None)
        return None if at is None else as_text(self._grid.cell(row, at)).strip("[]()") or None

    def _is_beside_its_name(self, heading: Heading) -> bool:
        first = self.layout.setting_rows.get(heading.name)
        is_second = first is not None and heading.by != "name" and self._headings[first].by == "name"
        return is_second and self._version == formats.FIRST_FORMAT

    def _read_setting(self, row: int, mark: str | None) -> dict[str, Any]:
        layout, heading, cell = self.layout, self._headings[row], self._cell(row, "value")
        name, column, at = heading.name, self._schema[heading.name], (row, self.layout.columns["value"])
        layout.setting_rows[name] = row
        beside = self._unit_beside(row)
        if heading.by == "name":
            self._warn_of_unit_beside(row, beside)
            beside = None
        layout.percent_cells |= {at} if is_percent(heading.stated or beside, column) else set()
        unit = unit_of(heading, beside, column, self._currency)
        if unit.scale and unit.converts:
            layout.scales[name] = unit.scale
            self.was_refused |= heading.by == "name"
        if unit.converts or heading.by != "name":
            layout.headings[name] = heading.text
        if unit.is_missing and (is_blank(cell) or amounts.has_unit(cell)):
            layout.unitless.add(name)
        elif unit.fault:
            message = Message("The setting {name} {fault}.", name=heading.text, fault=unit.fault)
            self._report(row, name, message, Message("Correct its name, so that it states the one unit of its value."))
        try:
            return {} if is_blank(cell) else {name: amounts.read_cell(cell, at, column, layout, mark, self._currency)}
        except BadValueError as bad:
            message = Message("The setting {name} {fault}.", name=layout.headings.get(name, name), fault=bad.fault)
            self._report(row, name, message, bad.remedy)
            return {}

    def _warn_of_unit_beside(self, row: int, beside: str | None) -> None:
        """Beside a setting's own name, that column has always been a note."""
        heading = self._headings[row]
        column = self._schema[heading.name]
        scale, read = (
            scale_of(beside or "", column.about.unit, self._currency),
            unit_of(heading, None, column, self._currency),
        )
        if scale and scale.factor != (read.scale.factor if read.scale else 1):
            unit = (read.scale.unit if read.scale else column.about.unit).replace("$", self._currency)
            message = Message(
                "The setting {name} is read in {unit}, and not in the {beside} beside it.",
                name=heading.text,
                unit=unit,
                beside=beside,
            )
            remedy = Message("Type the unit into the value's own cell, as in 45 kW.")
            cell = reference(row, self.layout.columns["value"])
            self.problems.append(Problem("warning", Place(Settings.sheet, None, heading.name), message, remedy, cell))

    def _own_heading(self, row: int) -> OwnHeading:
        heading, cell = self._headings[row], self._cell(row, "value")
        first = self.layout.setting_rows.get(heading.name)
        column, rival = self._schema[heading.name], self._headings[first].text if first else ""
        is_harmless = is_blank(cell) or (bool(rival) and agrees(heading, cell, self.settings, column, self._currency))
        at = (row, self.layout.columns["setting"])
        return OwnHeading("setting", Settings.sheet, heading.text, self._grid.title, at, rival, is_harmless)

    def _report(self, row: int, name: str, message: str, remedy: str) -> None:
        cell = reference(row, self.layout.columns["value"])
        self.problems.append(Problem("error", Place(Settings.sheet, None, name), message, remedy, cell))


def _layout(grid: Grid, schema: Collection[str]) -> SheetLayout:
    header_row = find_header(grid, lambda cell: folded(cell) in _HEADINGS)
    headings = [folded(cell) for cell in grid.rows.get(header_row, ())]
    named = _named_cells(grid, schema)
    first_row, names = named[0] if named else (0, 0)
    if all(name in headings for name in _HEADINGS):
        found = {name: headings.index(name) for name in _HEADINGS}
    elif "value" in headings[names + 1 :] and header_row < first_row:
        found = {"setting": names, "value": headings.index("value", names + 1)}
    else:
        # With no such heading, the values stand to the right of the names.
        header_row, found = 0, {"setting": names, "value": names + 1}
    return SheetLayout(grid.title, header_row, found, last_row=grid.last_row)


def _named_cells(grid: Grid, schema: Collection[str]) -> list[Cell]:
    """The cells that name a setting, from the top."""
    return [
        (number, index)
        for number, row in grid.rows.items()
        for index, cell in enumerate(row)
        if column_named(cell, schema)[0] in schema
    ]


def _lacks_values(grid: Grid, layout: SheetLayout, schema: Collection[str]) -> bool:
    """Whether no column is headed `value`, and the one to the right of the names cannot be taken for it."""
    named = _named_cells(grid, schema)
    if layout.header_row or not named:
        return False
    names, values_at = layout.columns["setting"], layout.columns["value"]
    beside = [grid.cell(row, values_at) for row, index in named if index == names]
    if all(is_blank(cell) or folded(cell) in schema for cell in beside):
        return True
    # Under headings such as `setting, default, mine`, any of them may be meant.
    headers = [row for number, row in grid.rows.items() if folded(grid.cell(number, names)) == "setting"]
    return any(not is_blank(heading) for header in headers for heading in header[values_at + 1 :])


def parse_assignments(assignments: Iterable[str]) -> dict[str, Any]:
    """Settings from texts such as `mip_gap=0.01`. A blank value restores the default."""
    schema, parsed, problems = columns(Settings), {}, []
    for assignment in assignments:
        heading, equals, text = assignment.partition("=")
        name, place = folded(heading), Place(f"--set {assignment}")
        name, scale = (name, None) if name in schema else next(fields_named(name, schema, ""), (name, None))
        try:
            if not equals:
                problems.append(error(place, Message("There is no value."), Message("Write it as SETTING=VALUE.")))
            elif name not in schema:
                remedy = did_you_mean(name, schema) + Message("The settings are {names}.", names=", ".join(schema))
                problems.append(error(place, Message("'{heading}' is not a setting.", heading=heading), remedy))
            else:
                parsed[name] = (
                    schema[name].default if is_blank(text) else amounts.read_amount(text, schema[name], scale, "")
                )
        except BadValueError as bad:
            problems.append(
                error(place, Message("The setting {name} {fault}.", name=name, fault=bad.fault), bad.remedy)
            )
    if problems:
        raise CaseError(problems)
    return parsed
