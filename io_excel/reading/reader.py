"""A workbook's bytes as a case, with the cells that could not be read."""

import contextlib
from collections.abc import Collection
from dataclasses import dataclass

from io_excel.reading import later_names, spanish
from io_excel.reading.later_names import LATER_SHEETS, LaterName
from io_excel.reading.layout import SheetLayout
from io_excel.reading.own_units.first_format import NewHeading
from io_excel.reading.profiles_reader import ProfilesReader
from io_excel.reading.settings_reader import SettingsReader
from io_excel.reading.table_reader import TableReader
from io_excel.reading.values import folded
from io_excel.xlsx import stale_values
from io_excel.xlsx.grids import Grid, plain_failures, read_grids
from io_excel.xlsx.package import Package
from io_excel.xlsx.sheet_xml import Cell
from solver.case import (
    MODEL_TABLES,
    STEP_SHEETS,
    TABLES,
    Case,
    CaseError,
    Place,
    Problem,
    Profiles,
    Settings,
    Stage,
    formats,
    spelling,
    stamps,
)
from solver.case.assets import Row
from solver.case.problems import error, nearest, warning
from solver.case.schema import columns
from solver.case.settings import FORMAT_VERSION
from solver.case.timeline import ONLY_SCENARIO
from solver.messages import Message

_TABLE_SHEETS = {row_type.sheet: row_type for row_type in TABLES.values()}
_SHEETS = {folded(name): name for name in (Settings.sheet, *STEP_SHEETS.values(), *_TABLE_SHEETS)}
_TYPED_BY_HAND = {Settings.sheet, Profiles.sheet, *(row.sheet for row in MODEL_TABLES.values())}


@dataclass(frozen=True)
class Reading:
    """A cell that could not be read is an error in `problems`, and holds its default in `case`.

    `as_typed` has the references as their cells spell them. Unless the workbook `states_step`, its timestamps give
    the case's step_hours. It was read in the format `version`, which left its `later_names` unread.
    """

    case: Case
    problems: tuple[Problem, ...]
    layouts: dict[str, SheetLayout]
    has_formulas: bool
    stale: dict[str, set[Cell]]
    as_typed: Case
    states_step: bool
    version: int
    later_names: tuple[LaterName, ...]

    def needs_new_headings(self, case: Case) -> bool:
        """Whether an edited case has a value under a heading that the first release would pass over, or misread."""
        filled = {(Settings.sheet, name) for name in columns(Settings) if case.settings.is_set(name)}
        filled |= {(sheet, key) for held, sheet in STEP_SHEETS.items() for key in getattr(case, held).series}
        return any(
            (sheet, name) in filled
            or any(name in columns(type(row)) and row.is_set(name) for row in _rows_of(case, sheet))
            for sheet, layout in self.layouts.items()
            for name in layout.headings
        )


def _rows_of(case: Case, sheet: str) -> list[Row]:
    return [row for table, row_type in TABLES.items() if row_type.sheet == sheet for row in case.rows(table)]


def read_workbook(data: bytes, file_name: str, version: int | None = None, series: Collection[str] = ()) -> Reading:
    """In the format `version` if that is given, and else in the one that the workbook states.

    A heading such as `spot (USD/kWh)` names the series `spot` if an asset uses that, or if it is among `series`.
    """
    with plain_failures(data, file_name):
        titles = Package(data).titles
    sheets = {title: _SHEETS[folded(title)] for title in titles if folded(title) in _SHEETS}
    sheets |= spanish.sheets_of(titles, set(sheets.values()))
    found = _grids(data, file_name, {title: sheet for title, sheet in sheets.items() if sheet not in LATER_SHEETS})
    with plain_failures(data, file_name):
        version = version or _stated_format([grid for grid in found if sheets[grid.title] == Settings.sheet])
    unread = _unread_sheets(version)
    found += _grids(
        data, file_name, {title: sheet for title, sheet in sheets.items() if sheet in LATER_SHEETS.keys() - unread}
    )
    later = [
        LaterName("sheet", sheet, sheet, title)
        for title, sheet in sheets.items()
        if sheet in unread and _says_something(data, file_name, title, sheet)
    ]
    with plain_failures(data, file_name):
        return _reading(data, titles, found, sheets, version, later, series)


def _grids(data: bytes, file_name: str, sheets: dict[str, str]) -> list[Grid]:
    found = read_grids(data, file_name, sheets.__contains__)[1] if sheets else []
    with plain_failures(data, file_name):
        for grid in found:
            spanish.translate_headings(grid, sheets[grid.title])
    return found


def _stated_format(settings: list[Grid]) -> int:
    """One that is newer than ours is read as far as we can, and `check` refuses it."""
    stated = SettingsReader(settings[0], formats.FIRST_FORMAT).settings.format_version if settings else 0
    return min(max(int(stated), formats.FIRST_FORMAT), FORMAT_VERSION)


def _unread_sheets(version: int) -> set[str]:
    return {sheet for sheet in LATER_SHEETS if _TABLE_SHEETS[sheet].since_format > version}


def _says_something(data: bytes, file_name: str, title: str, sheet: str) -> bool:
    # A sheet of the user's own may be a chart, or too large to read. That must not keep the case from opening.
    with contextlib.suppress(CaseError):
        (grid,) = _grids(data, file_name, {title: sheet})
        is_chart = "worksheets/" not in (Package(data).sheet_part(title) or "")
        return is_chart or not later_names.sheet_says_nothing(grid, sheet)
    return True


def _reading(
    data: bytes,
    titles: list[str],
    found: list[Grid],
    sheets: dict[str, str],
    version: int,
    later: list[LaterName],
    series: Collection[str],
) -> Reading:
    grids, problems = _by_sheet(found, sheets)
    problems += _misspelt_sheets(
        [title for title in titles if title not in sheets], _TYPED_BY_HAND - set(grids) - _unread_sheets(version)
    )
    case, readers = _read_sheets(grids, version, series, ())
    if version == formats.FIRST_FORMAT and not any(reader.was_refused for reader in readers.values()):
        if notes := [each for reader in readers.values() for each in reader.new_headings if each.may_be_a_note]:
            case, readers = _read_sheets(grids, version, series, notes)
        problems += [each.problem for reader in readers.values() for each in reader.new_headings if each.has_values]
    states_step = "step_hours" in case.settings.model_fields_set
    if not states_step and (stamped_h := stamps.stamped_step_hours(case.profiles)):
        case = case.with_settings(step_hours=stamped_h)
    problems += [problem for reader in readers.values() for problem in reader.problems]
    later = [*later, *(name for reader in readers.values() for name in reader.later_names)]
    problems += [problem for name in later if (problem := name.problem)]
    return Reading(
        spelling.respelt(case),
        tuple(problems),
        {sheet: reader.layout for sheet, reader in readers.items()},
        any(grid.has_formulas for grid in found),
        stale_values.noted(Package(data)),
        case,
        states_step,
        version,
        tuple(later),
    )


def _read_sheets(
    grids: dict[str, Grid], version: int, series: Collection[str], notes: Collection[NewHeading]
) -> tuple[Case, dict[str, SettingsReader | TableReader | ProfilesReader]]:
    def notes_of(sheet: str) -> set[Cell]:
        return {each.cell for each in notes if each.sheet == sheet}

    readers: dict[str, SettingsReader | TableReader | ProfilesReader] = {}
    case = Case()
    if grid := grids.get(Settings.sheet):
        readers[Settings.sheet] = settings = SettingsReader(grid, version, notes_of(Settings.sheet))
        case = case.replace(settings=settings.settings)
    # Fuels comes first, since a heading such as `fuel:diesel` takes its spelling from there.
    for table, row_type in ({"fuels": TABLES["fuels"]} | TABLES).items():
        if grid := grids.get(row_type.sheet):
            # By now, the scenarios may have settled how a fuel is spelt.
            so_far = spelling.respelt(case) if row_type is Stage else case
            readers[row_type.sheet] = rows = TableReader(grid, row_type, so_far, version, notes_of(row_type.sheet))
            case = case.replace(**{table: rows.rows})
    scenarios = [scenario.name for scenario in case.scenarios] or [ONLY_SCENARIO]
    for held, sheet in STEP_SHEETS.items():
        if grid := grids.get(sheet):
            readers[sheet] = steps = ProfilesReader(grid, {*case.profile_users(), *series}, sheet, scenarios, version)
            case = case.replace(**{held: steps.profiles})
    return case, readers


def _by_sheet(found: list[Grid], sheets: dict[str, str]) -> tuple[dict[str, Grid], list[Problem]]:
    grids: dict[str, Grid] = {}
    problems = []
    for grid in found:
        sheet = sheets[grid.title]
        if grids.setdefault(sheet, grid) is not grid:
            problems.append(
                error(
                    Place(grid.title),
                    Message("There are two {sheet} sheets.", sheet=sheet),
                    Message("Delete or rename one of them."),
                )
            )
    return grids, problems


def _misspelt_sheets(titles: list[str], absent: set[str]) -> list[Problem]:
    problems = []
    for title in titles:
        if not later_names.is_set_aside(folded(title)) and (meant := nearest(title, absent, cutoff=0.7)):
            message = Message(
                "The sheet '{title}' is not read, and looks like a misspelling of '{meant}'.", title=title, meant=meant
            )
            problems.append(
                warning(Place(title), message, Message("Rename it to {meant} if that is meant.", meant=meant))
            )
    return problems
