"""Reads the Settings sheet, and settings given as `name=value`."""

from collections.abc import Collection, Iterable
from typing import Any

from io_excel.reading import later_names, values
from io_excel.reading.later_names import LaterName
from io_excel.reading.layout import SheetLayout, find_header
from io_excel.reading.table_reader import read_cell
from io_excel.reading.units import column_named, is_percent, unit_fault
from io_excel.reading.values import BadValueError, as_text, folded, is_blank
from io_excel.xlsx.grids import Grid
from io_excel.xlsx.sheet_xml import Cell, reference
from solver.case import CaseError, Place, Problem, Settings, formats
from solver.case.problems import did_you_mean, error
from solver.case.schema import columns
from solver.messages import Message

_HEADINGS = ("setting", "value")


class SettingsReader:
    """Reads the settings that the format `version` has."""

    def __init__(self, grid: Grid, version: int) -> None:
        self.problems: list[Problem] = []
        schema, later = formats.columns_in(Settings, version), later_names.defaults_of(Settings, version)
        self.layout = layout = _layout(grid, schema)
        if _lacks_values(grid, layout, schema):
            message = Message("The sheet has no value column, so the settings cannot be read.")
            remedy = Message("Put the names under a heading 'setting', and their values under a heading 'value'.")
            self.problems.append(
                Problem("error", Place(Settings.sheet), message, remedy, reference(*_named_cells(grid, schema)[0]))
            )
        given: dict[str, Any] = {}
        later_rows = {}
        units = {}
        numeric = {name for name, column in schema.items() if column.kind == "number"}
        pairs = [[grid.cell(row, layout.columns[column]) for column in _HEADINGS] for row in grid.rows]
        mark = values.decimal_mark(cell for heading, cell in pairs if column_named(heading, schema)[0] in numeric)
        for row in sorted(row for row in grid.rows if row > layout.header_row):
            heading, cell = (grid.cell(row, layout.columns[column]) for column in _HEADINGS)
            name, unit = column_named(heading, schema)
            if name in layout.setting_rows:
                self._report(
                    row,
                    name,
                    Message("The setting {name} is given twice.", name=name),
                    Message("Delete one of the two rows."),
                )
            elif name in schema:
                layout.setting_rows[name], units[name] = row, unit
                at_value = (row, layout.columns["value"])
                layout.percent_cells |= {at_value} if is_percent(unit, schema[name]) else set()
                try:
                    given |= {} if is_blank(cell) else {name: read_cell(cell, at_value, schema[name], layout, mark)}
                except BadValueError as bad:
                    self._report(
                        row, name, Message("The setting {name} {fault}.", name=name, fault=bad.fault), bad.remedy
                    )
            elif name in later:
                later_rows[row] = name
            elif later_names.is_set_aside(name):
                continue
            elif name and not is_blank(cell):
                message = Message("'{heading}' is not a setting, and is not read.", heading=as_text(heading))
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
        for name, unit in units.items():
            if fault := unit_fault(unit, schema[name], self.settings.currency):
                self._report(
                    layout.setting_rows[name],
                    name,
                    Message("The setting {name} {fault}.", name=name, fault=fault),
                    Message("Convert it, and correct its name."),
                )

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
        try:
            if not equals:
                problems.append(error(place, Message("There is no value."), Message("Write it as SETTING=VALUE.")))
            elif name not in schema:
                remedy = did_you_mean(name, schema) + Message("The settings are {names}.", names=", ".join(schema))
                problems.append(error(place, Message("'{heading}' is not a setting.", heading=heading), remedy))
            else:
                parsed[name] = schema[name].default if is_blank(text) else values.parse(text, schema[name])
        except BadValueError as bad:
            problems.append(
                error(place, Message("The setting {name} {fault}.", name=name, fault=bad.fault), bad.remedy)
            )
    if problems:
        raise CaseError(problems)
    return parsed
