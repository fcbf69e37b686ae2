"""Names that format 2 gives a meaning, met where they cannot have it.

In a format 1 workbook, such a sheet, column or setting is the user's own, and gets a warning.
"""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from io_excel.reading import values
from io_excel.reading.values import BadValueError, folded, is_blank
from io_excel.xlsx.grids import Grid
from io_excel.xlsx.sheet_xml import Cell, reference
from solver.case import TABLES, Place, Problem, formats
from solver.case.schema import About, Column, Kind, Record, columns
from solver.messages import Message

# What an upgrade puts before a name of the user's own. With no space in it, a formula needs no new quotes.
OWN_PREFIX = "my_"

# The sheets that format 1 does not have, each with its headings.
LATER_SHEETS: dict[str, Collection[str]] = {
    row.sheet: columns(row) for row in TABLES.values() if row.since_format > formats.FIRST_FORMAT
}
_KINDS: dict[type, Kind] = {bool: "flag", float: "number", int: "number"}

_SWITCH_ON = Message("To have it read, set format_version to 2 in Settings. If it is your own, leave it or rename it.")


@dataclass(frozen=True)
class LaterName:
    """A sheet, a column or a setting that holds something, and is not read.

    It is `name` in `sheet`. The workbook has it on the sheet `title`, where a `cell` names a column or a setting.
    """

    kind: Literal["sheet", "column", "setting"]
    sheet: str
    name: str
    title: str
    cell: Cell | None = None

    @property
    def label(self) -> Message:
        if self.kind == "sheet":
            return Message("the sheet '{title}'", title=self.title)
        if self.kind == "column":
            return Message("the column {name} of {sheet}", name=self.name, sheet=self.title)
        return Message("the setting {name}", name=self.name)

    def at(self, severity: Literal["error", "warning"], message: str, remedy: str) -> Problem:
        if self.cell is None:
            return Problem(severity, Place(self.title), message, remedy)
        return Problem(severity, Place(self.sheet, None, self.name), message, remedy, reference(*self.cell))

    @property
    def problem(self) -> Problem | None:
        """What the user is told of it."""
        message = Message("This version of Gridwright reads {item} only where format_version is 2.", item=self.label)
        return self.at("warning", message, _SWITCH_ON)


def defaults_of(table: type[Record], version: int) -> dict[str, object]:
    """The table's names of format 2 that a workbook of this format does not read, each with what a blank means."""
    read = formats.columns_in(table, version)
    return {name: column.default for name, column in columns(table).items() if name not in read}


def says_nothing(cell: object, default: object, record: Record | None) -> bool:
    """Whether a cell is blank or spells out its default. `record` is the row that it stands in, if any."""
    if is_blank(cell):
        return True
    if record is None:
        return False
    try:
        value = values.parse(cell, Column("", _KINDS.get(type(default), "text"), None, (), About("")))
    except BadValueError:
        return False
    return folded(value) == folded(default) if isinstance(default, str) else bool(value == default)


def sheet_says_nothing(grid: Grid, sheet: str) -> bool:
    """Whether one of `LATER_SHEETS` is empty, or has only a row of its headings."""
    rows = [cells for cells in grid.rows.values() if not all(map(is_blank, cells))]
    return not rows or (len(rows) == 1 and any(folded(cell) in LATER_SHEETS[sheet] for cell in rows[0]))


def is_set_aside(name: str) -> bool:
    """Whether a folded name is marked as the user's own, and so is no misspelling."""
    return name.startswith(OWN_PREFIX)
