"""Takes a workbook to format 2. What is the user's own, and would then change its meaning, is renamed first."""

import itertools
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from io_excel.reading.later_names import OWN_PREFIX, LaterName
from io_excel.reading.reader import Reading
from io_excel.reading.values import as_text, folded
from io_excel.saving.cell_writer import put_cells
from io_excel.xlsx import renaming, stale_values
from io_excel.xlsx.grids import read_grids
from io_excel.xlsx.package import Package
from solver.case import Case, Problem, Profiles
from solver.case.editing import profile_edits
from solver.case.profiles import MONTH
from solver.case.validation.months import is_month
from solver.messages import Message, joined

_MONTHS_ARE_READ = Message(
    "The case now needs format 2, in which your column month of Profiles gives each step's month for demand charges."
)


@dataclass(frozen=True)
class Renamed:
    """Something of the user's own, with the name that it is saved under. A column of true months `is_kept`."""

    own: LaterName
    new_name: str
    is_kept: bool = False

    @property
    def problem(self) -> Problem:
        if self.is_kept:
            return self.own.at("warning", _MONTHS_ARE_READ, Message("If it means something else, rename it."))
        message = Message(
            "The case needs format 2, which would give {item} a meaning. It is not read, and is saved as '{name}'.",
            item=self.own.label,
            name=self.new_name,
        )
        remedy = Message("If it is meant to be read, enter 2 for format_version in Settings.")
        return self.own.at("warning", message, remedy)


def notices(renamed: Sequence[Renamed]) -> Iterator[Message]:
    """What the user is told before the save."""
    moved = [each for each in renamed if not each.is_kept]
    if names := [Message("{item} becomes '{name}'", item=each.own.label, name=each.new_name) for each in moved]:
        yield Message(
            "The case now needs format 2, which gives a meaning to names that you use for your own work. To keep that "
            "work apart, {names}. Formulas and charts follow, but not a macro or a text that spells an old name.",
            names=joined(names, "; "),
        )
    if len(moved) < len(renamed):
        yield _MONTHS_ARE_READ


def with_own_names_set_aside(data: bytes, reading: Reading) -> tuple[bytes, list[Renamed]]:
    """`reading` is of the workbook in format 1."""
    if not reading.later_names:
        return data, []
    package, renamed = Package(data), []
    titles = {own.title for own in reading.later_names if own.cell}
    grids = {grid.title: grid for grid in read_grids(data, "", titles.__contains__)[1]}
    taken = {
        title: [cell for row in grid.rows.values() for cell in row if isinstance(cell, str)]
        for title, grid in grids.items()
    }
    for own in reading.later_names:
        if own.cell is None:
            prefix = _free_prefix(own.title, package.titles).capitalize()
            renaming.prefix_sheet(package, own.title, prefix)
            stale_values.follow_sheet(package, own.title, prefix + own.title)
            renamed.append(Renamed(own, prefix + own.title))
            continue
        row, column = own.cell
        heading = str(grids[own.title].cell(row, column))
        if own.sheet == Profiles.sheet and _has_true_months(reading):
            renamed.append(Renamed(own, MONTH, is_kept=True))
            continue
        prefix = _free_prefix(heading, taken[own.title])
        taken[own.title].append(prefix + heading)
        layout = reading.layouts[own.sheet]
        # The column is there already, so it must not count as one that joins the sheet's table.
        put_cells(
            package, replace(layout, columns={**layout.columns, own.name: column}), {own.cell: prefix + heading}, ()
        )
        renaming.prefix_table_column(package, own.title, own.cell, prefix)
        renamed.append(Renamed(own, as_text(prefix + heading)))
    return package.to_bytes(), renamed


def _free_prefix(name: str, taken: Collection[str]) -> str:
    names = set(map(folded, taken))
    return next(OWN_PREFIX * count for count in itertools.count(1) if folded(OWN_PREFIX * count + name) not in names)


def _own_series(reading: Reading) -> list[str]:
    """The series of a format 1 workbook that format 2 would read as the months. A column of texts is no series."""
    places = {own.cell[1] for own in reading.later_names if own.sheet == Profiles.sheet and own.cell}
    return [key for key, index in reading.layouts[Profiles.sheet].columns.items() if index in places] if places else []


def _has_true_months(reading: Reading) -> bool:
    """Whether the workbook has just one such column, and that holds a month in every row."""
    own, columns = _own_series(reading), sum(each.sheet == Profiles.sheet for each in reading.later_names)
    return len(own) == columns == 1 and bool(is_month(reading.case.profiles.series[own[0]]).all())


def misspelt_months(case: Case) -> list[str]:
    """The series, such as `Month`, that a workbook of format 2 would read back as `month`."""
    return [key for key in case.profiles.series if key != MONTH and folded(key) == MONTH]


def with_months_settled(case: Case, reading: Reading | None = None) -> Case:
    """The series as a workbook of format 2 names them. `reading` is of the workbook that the case came from.

    Its own column `month` is set aside unless it holds months, or has been given them since. Assets follow a series.
    """
    own = _own_series(reading) if reading else []
    is_kept = reading is not None and _has_true_months(reading)
    for key in [key for key in case.profiles.series if key in (*own, *misspelt_months(case))]:
        is_other = key in own and not is_kept and not (len(own) == 1 and is_month(case.profiles.series[key]).all())
        is_second = key != MONTH and MONTH in case.profiles.series
        name = _free_prefix(key, case.profiles.series) + key if is_other or is_second else MONTH
        case = profile_edits.rename_series(case, key, name)
    return case
