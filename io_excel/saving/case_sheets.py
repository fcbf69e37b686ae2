"""A case as the sheets of a new workbook."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from openpyxl.utils import get_column_letter

from io_excel.reading.layout import SheetLayout
from io_excel.reading.units import shown_unit
from io_excel.saving import guidance
from io_excel.saving.written_units import as_cell, field_heading, in_scale, series_heading
from io_excel.xlsx.package import Package, blank_workbook
from io_excel.xlsx.sheet_writer import Table, Value, put_table
from solver.case import MODEL_TABLES, STEP_SHEETS, TABLES, Case, Profiles, Settings, formats, stamps
from solver.case.editing import edits, named_columns
from solver.case.profiles import MONTH, SCENARIO_MARK
from solver.case.scales import Scale, scale_of
from solver.case.schema import Column
from solver.case.validation.features import is_on
from solver.messages import in_notation

_TIME_HELP = {
    "period": "The period that the step belongs to, such as a typical day. Blank if there is only one.",
    "step": "A label for the step. It may be blank.",
    "timestamp": "When the step starts, in the case's standard time. It may be blank.",
    MONTH: "The step's month, from 1 to 12, by which demand charges are billed. Blank takes it from the timestamp.",
    "hours": "The step's length. Blank is the setting step_hours, or else the time between the timestamps.\n"
    "Add a column for each series to the right.",
}


def label_cell(text: str) -> Value:
    """A step's number as a number, so that Excel does not flag it as text."""
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 16 and str(int(text)) == text else text


def new_package(case: Case, *, every_setting: bool = True) -> Package:
    """A workbook with the guide, and with every sheet and column that the case's format_version has, to fill in."""
    package = Package(blank_workbook())
    package.remove_sheet(package.titles[0])
    _add_settings(package, case, every_setting)
    add_sheets(package, case, {Settings.sheet: SheetLayout(Settings.sheet)}, also_empty=True)
    put_table(package, guidance.guide_sheet(formats.format_of(case), in_kw=case.settings.display_units == "kW"))
    return package


def add_sheets(package: Package, case: Case, present: Mapping[str, SheetLayout], *, also_empty: bool = False) -> None:
    """Add each sheet that is not `present` and has something to say."""
    profiles = _profiles_table(case, case.profiles) if Profiles.sheet not in present else None
    own = {"Buses": SheetLayout("Buses", columns={"name": 0})}
    if profiles and (profiles.rows or also_empty):
        own[Profiles.sheet] = SheetLayout(Profiles.sheet, columns={name: at for at, name in enumerate(profiles.header)})
    version = formats.format_of(case)
    for table in ("markets", "fuels"):
        if case.rows(table) or (also_empty and TABLES[table].since_format <= version):
            own[TABLES[table].sheet] = SheetLayout(TABLES[table].sheet, columns={"name": 0})
    lists = guidance.choice_lists({**own, **present})
    if Settings.sheet not in present:
        _add_settings(package, case, True)
    for table, row_type in TABLES.items():
        is_offered = also_empty and table in MODEL_TABLES and row_type.since_format <= version
        if row_type.sheet not in present and (case.rows(table) or table == "buses" or is_offered):
            _add_table(package, case, table, lists)
    if profiles and Profiles.sheet in own:
        put_table(package, profiles)
        helps = {(1, at): _TIME_HELP[name] for at, name in enumerate(profiles.header) if name in _TIME_HELP}
        guidance.guide(package, Profiles.sheet, helps or {(1, 0): "A series, with a row for each time step."}, {}, {})
    if len(case.full_year) and STEP_SHEETS["full_year"] not in present:
        put_table(package, _profiles_table(case, case.full_year, STEP_SHEETS["full_year"]))


def _help(case: Case, column: Column) -> str:
    if column.name == "step_hours":
        return guidance.help_text(column, "the time between the timestamps, or else 1")
    unit = in_notation(column.about.unit, case.settings.notation)[0]
    default = as_cell(in_scale(column.default, scale_of(unit, column.about.unit)))
    text = guidance.help_text(replace(column, about=replace(column.about, unit=unit)), default)
    return guidance.worded_in_kw(text) if case.settings.display_units == "kW" else text


def _unit_beside(case: Case, column: Column, heading: str) -> str:
    """What the cell shows after a heading that does not state the whole unit."""
    unit = in_notation(column.about.unit, case.settings.notation)[0]
    shown = replace(column, name=heading, about=replace(column.about, unit=unit))
    return "" if heading != column.name and heading.endswith(")") else shown_unit(shown)


def must_state_step(case: Case) -> bool:
    """Whether a workbook with a blank step_hours would be read with another step than the case has."""
    return case.settings.step_hours != (stamps.stamped_step_hours(case.profiles) or Settings().step_hours)


def _add_settings(package: Package, case: Case, also_unset: bool) -> None:
    headings = {name: field_heading(case, Settings, name) for name in vars(case.settings)}
    cells = {name: as_cell(in_scale(value, headings[name].scale)) for name, value in vars(case.settings).items()}
    stated = {"format_version", *filter(case.settings.is_set, cells)}
    if must_state_step(case):
        stated.add("step_hours")
    if "step_hours" not in stated:
        # A 1 that the user never typed would overrule the timestamps that they paste in later.
        cells["step_hours"] = None
    known = formats.columns_in(Settings, formats.format_of(case))
    listed = (column for name, column in known.items() if also_unset or name in stated)
    schema = list(enumerate(listed, 2))
    rows = [(headings[column.name].text, cells[column.name]) for _, column in schema]
    units = {(row, 0): _unit_beside(case, column, headings[column.name].text) for row, column in schema}
    table = Table(Settings.sheet, ("setting", "value"), rows, ("plain", "wrapped"), widths={0: 36, 1: 70}, units=units)
    put_table(package, table)
    helps = {(row, 0): _help(case, column) for row, column in schema}
    guidance.guide(package, Settings.sheet, helps, {f"B{row}": column for row, column in schema}, {})


def _add_table(package: Package, case: Case, table: str, lists: Mapping[str, str]) -> None:
    rows, title, version = case.rows(table), TABLES[table].sheet, formats.format_of(case)
    fields = [column for column in edits.fields_of(case, table) if column.about.since_format <= version]
    headings = {column.name: field_heading(case, TABLES[table], column.name) for column in fields}

    def cell(row: Any, named: Mapping[str, float], column: Column) -> Value:
        # A default is left blank, but for a choice, which reads better spelt out.
        value = edits.value_of(row, column.name)
        is_stated = value != column.default or column.choices or column.name in named
        return as_cell(in_scale(value, headings[column.name].scale)) if is_stated else None

    stated = map(named_columns.stated_in, rows)
    cells = [[cell(row, named, column) for column in fields] for row, named in zip(rows, stated, strict=True)]
    folded = {
        at
        for at, column in enumerate(fields)
        if column.about.feature
        and not is_on(case.settings, column.about.feature)
        and all(row[at] is None for row in cells)
    }
    units = {(1, at): _unit_beside(case, column, headings[column.name].text) for at, column in enumerate(fields)}
    put_table(package, Table(title, [heading.text for heading in headings.values()], cells, units=units, folded=folded))
    last = max(guidance.GUIDED_ROWS, len(rows) + 1)
    letters = map(get_column_letter, range(1, len(fields) + 1))
    ranges = {f"{letter}2:{letter}{last}": column for letter, column in zip(letters, fields, strict=True)}
    guidance.guide(package, title, {(1, at): _help(case, column) for at, column in enumerate(fields)}, ranges, lists)


def _profiles_table(case: Case, profiles: Profiles, title: str = Profiles.sheet) -> Table:
    given: dict[str, list[Value]] = {
        name: [*map(label_cell, getattr(profiles, name))] for name in Profiles.label_columns
    }
    given["hours"] = profiles.hours.tolist()
    scales: dict[str, Scale] = {}
    # A column that replaces a series in a scenario may take its unit, wherever it stands.
    for key in profiles.series:
        if SCENARIO_MARK not in key and (scale := series_heading(case, key, {}).scale):
            scales[key] = scale
    for key, values in profiles.series.items():
        heading = series_heading(case, key, scales)
        given[heading.text] = list(in_scale(tuple(values.tolist()), heading.scale))
    given = {name: cells for name, cells in given.items() if cells or not len(profiles)}
    return Table(title, list(given), list(zip(*given.values(), strict=True)))
