"""A workbook's sheets as plain grids of values."""

import io
import re
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import openpyxl
from openpyxl.utils import coordinate_to_tuple, range_boundaries

from io_excel.package import Package, parse_xml
from io_excel.values import Uncomputed
from solver.case.problems import CaseError, Place, error

_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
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
        with warnings.catch_warnings():
            warnings.simplefilter(
                "ignore"
            )  # openpyxl warns of what it would drop in saving, and it saves nothing here.
            package = Package(data)
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            return package.titles, [_grid(sheet, package) for sheet in book.worksheets if wanted(sheet.title)]
    except Exception as failure:  # A damaged file fails in zipfile, zlib, lxml or openpyxl, in any way.
        if data.startswith(_OLD_OR_LOCKED):
            fault = "is an old .xls workbook, or has a password"
        else:
            fault = "is not an Excel workbook, or is damaged" if data else "is empty"
        remedy = "Open it in Excel and save it as an Excel Workbook (.xlsx) with no password."
        raise CaseError([error(Place(), f"'{file_name}' {fault}.", remedy)]) from failure


def _grid(sheet: Any, package: Package) -> Grid:
    sheet.reset_dimensions()  # Some programs state a wrong extent, which would cut the sheet short.
    rows = {
        number: [_unescaped(value) if type(value) is str else value for value in values]
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1)
        if values.count(None) < len(values)
    }
    xml = package.read(package.sheet_part(sheet.title) or sheet.title)
    grid = Grid(sheet.title, rows, bool(_FORMULA.search(xml)))
    if grid.has_formulas:
        for formula in parse_xml(xml).iterfind("{*}sheetData/{*}row/{*}c[{*}f]"):
            # A formula that gives empty text is computed, and is a blank.
            if not formula.findtext("{*}v") and formula.get("t") not in ("str", "inlineStr"):
                row, column = coordinate_to_tuple(formula.get("r", ""))
                _put(grid, row, column - 1, Uncomputed())
    for merged in _MERGED.findall(xml):
        left, top, _, bottom = (bound or 0 for bound in range_boundaries(merged.decode()))
        # A cell merged downwards shows its value beside each row.
        for row in [row for row in rows if top < row <= bottom]:
            _put(grid, row, left - 1, grid.cell(top, left - 1))
    return grid


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


def _put(grid: Grid, row: int, column: int, value: object) -> None:
    values = grid.rows.setdefault(row, [])
    values.extend([None] * (column + 1 - len(values)))
    values[column] = value
