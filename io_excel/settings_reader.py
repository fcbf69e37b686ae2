"""Reads the Settings sheet, and settings given as `name=value`."""

from collections.abc import Iterable
from typing import Any

from io_excel import values
from io_excel.grids import Grid
from io_excel.layout import SheetLayout, find_header
from io_excel.sheet_xml import reference
from io_excel.table_reader import read_cell
from io_excel.units import column_named, is_percent, unit_fault
from io_excel.values import BadValueError, as_text, folded, is_blank
from solver.case import CaseError, Place, Problem, Settings
from solver.case.problems import did_you_mean, error
from solver.case.schema import columns

_HEADINGS = ("setting", "value")


class SettingsReader:
    def __init__(self, grid: Grid) -> None:
        self.problems: list[Problem] = []
        self.layout = layout = _layout(grid)
        schema = columns(Settings)
        given: dict[str, Any] = {}
        units = {}
        numeric = {name for name, column in schema.items() if column.kind == "number"}
        pairs = [[grid.cell(row, layout.columns[column]) for column in _HEADINGS] for row in grid.rows]
        mark = values.decimal_mark(cell for heading, cell in pairs if column_named(heading, schema)[0] in numeric)
        for row in sorted(row for row in grid.rows if row > layout.header_row):
            heading, cell = (grid.cell(row, layout.columns[column]) for column in _HEADINGS)
            name, unit = column_named(heading, schema)
            if name in layout.setting_rows:
                self._report(row, name, f"The setting {name} is given twice.", "Delete one of the two rows.")
            elif name in schema:
                layout.setting_rows[name], units[name] = row, unit
                at_value = (row, layout.columns["value"])
                layout.percent_cells |= {at_value} if is_percent(unit, schema[name]) else set()
                try:
                    given |= {} if is_blank(cell) else {name: read_cell(cell, at_value, schema[name], layout, mark)}
                except BadValueError as bad:
                    self._report(row, name, f"The setting {name} {bad.fault}.", bad.remedy)
            elif name and not is_blank(cell):
                message = f"'{as_text(heading)}' is not a setting, and is not read."
                remedy = f"{did_you_mean(name, schema)}Correct its name, or move it to a sheet of your own."
                at = reference(row, layout.columns["setting"])
                self.problems.append(Problem("warning", Place(Settings.sheet, None, name), message, remedy, at))
        self.settings = Settings(**given)
        for name, unit in units.items():
            if fault := unit_fault(unit, schema[name], self.settings.currency):
                self._report(
                    layout.setting_rows[name], name, f"The setting {name} {fault}.", "Convert it, and correct its name."
                )

    def _report(self, row: int, name: str, message: str, remedy: str) -> None:
        cell = reference(row, self.layout.columns["value"])
        self.problems.append(Problem("error", Place(Settings.sheet, None, name), message, remedy, cell))


def _layout(grid: Grid) -> SheetLayout:
    header_row = find_header(grid, lambda cell: folded(cell) in _HEADINGS)
    headings = [folded(cell) for cell in grid.rows.get(header_row, ())]
    last_row = max(grid.rows, default=0)
    if all(name in headings for name in _HEADINGS):
        return SheetLayout(
            grid.title, header_row, {name: headings.index(name) for name in _HEADINGS}, last_row=last_row
        )
    # With no header, the values stand to the right of the names.
    named = (
        index
        for row in grid.rows.values()
        for index, cell in enumerate(row)
        if column_named(cell, columns(Settings))[0] in columns(Settings)
    )
    names = next(named, 0)
    return SheetLayout(grid.title, 0, {"setting": names, "value": names + 1}, last_row=last_row)


def parse_assignments(assignments: Iterable[str]) -> dict[str, Any]:
    """Settings from texts such as `mip_gap=0.01`. A blank value restores the default."""
    schema, parsed, problems = columns(Settings), {}, []
    for assignment in assignments:
        heading, equals, text = assignment.partition("=")
        name, place = folded(heading), Place(f"--set {assignment}")
        try:
            if not equals:
                problems.append(error(place, "There is no value.", "Write it as SETTING=VALUE."))
            elif name not in schema:
                remedy = f"{did_you_mean(name, schema)}The settings are {', '.join(schema)}."
                problems.append(error(place, f"'{heading}' is not a setting.", remedy))
            else:
                parsed[name] = schema[name].default if is_blank(text) else values.parse(text, schema[name])
        except BadValueError as bad:
            problems.append(error(place, f"The setting {name} {bad.fault}.", bad.remedy))
    if problems:
        raise CaseError(problems)
    return parsed
