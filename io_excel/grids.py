"""A workbook's sheets as plain grids of values."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from openpyxl.utils import range_boundaries

from io_excel.cell_reader import CellReader
from io_excel.package import Package
from solver.case.problems import CaseError, Place, error

_FORMULA_MARKS = (b"</f>", b":f>")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_OLD_OR_LOCKED = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Grid:
    """`rows` holds each row that has a value, by Excel's row number. Rows differ in length."""

    title: str
    rows: dict[int, list[Any]]
    has_formulas: bool = False

    def cell(self, row: int, column: int) -> Any:
        """The value at a row number and a column counted from 0."""
        values = self.rows.get(row, ())
        return values[column] if column < len(values) else None


def read_grids(data: bytes, file_name: str, wanted: Callable[[str], bool]) -> tuple[list[str], list[Grid]]:
    """Every sheet's title, and the grids of the wanted ones."""
    try:
        package = Package(data)
        cells = CellReader(package)
        parts = {title: package.sheet_part(title) or title for title in package.titles if wanted(title)}
        return package.titles, [_grid(title, package.read(part), cells) for title, part in parts.items()]
    except Exception as failure:  # A damaged file fails in zipfile, zlib or lxml, in any way.
        if data.startswith(_OLD_OR_LOCKED):
            fault = "is an old .xls workbook, or has a password"
        else:
            fault = "is not an Excel workbook, or is damaged" if data else "is empty"
        remedy = "Open it in Excel and save it as an Excel Workbook (.xlsx) with no password."
        raise CaseError([error(Place(), f"'{file_name}' {fault}.", remedy)]) from failure


def _grid(title: str, xml: bytes, cells: CellReader) -> Grid:
    rows = cells.rows(xml)
    grid = Grid(title, rows, any(mark in xml for mark in _FORMULA_MARKS))
    for merged in _MERGED.findall(xml):
        left, top, _, bottom = (bound or 0 for bound in range_boundaries(merged.decode()))
        # A cell merged downwards shows its value beside each row.
        for row in [row for row in rows if top < row <= bottom]:
            _put(grid, row, left - 1, grid.cell(top, left - 1))
    return grid


def _put(grid: Grid, row: int, column: int, value: object) -> None:
    values = grid.rows.setdefault(row, [])
    values.extend([None] * (column + 1 - len(values)))
    values[column] = value
