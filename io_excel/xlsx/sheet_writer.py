"""Writes tables into a `Package`. Numbers keep every digit, and text is never a formula."""

import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from openpyxl.utils import get_column_letter

from io_excel.xlsx import replacing
from io_excel.xlsx.package import MAIN, Package
from io_excel.xlsx.sheet_xml import Cell, text_xml
from io_excel.xlsx.styles import Style, Styles

Value = str | float | None

_WIDTHS = (12, 48)
_ROWS_MEASURED = 200
_SHEET_DATA = re.compile(rb"<(\w+:)?sheetData\b(?:[^>]*/>|.*</(\w+:)?sheetData>)", re.DOTALL)
_DIMENSION = re.compile(rb'(?<=dimension ref=")[^"]*')


@dataclass(frozen=True)
class Table:
    """A sheet to write. `styles` gives the first columns' styles; the last of them serves the rest.

    `units` are shown after the texts of their cells, and `folded` columns are grouped and hidden.
    """

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Value]]
    styles: Sequence[Style] = ("plain",)
    frozen_columns: int = 1
    hidden: bool = False
    widths: dict[int, float] = field(default_factory=dict)
    units: Mapping[Cell, str] = field(default_factory=dict)
    folded: Collection[int] = ()
    cell_styles: Mapping[Cell, Style] = field(default_factory=dict)


def put_table(package: Package, table: Table) -> None:
    """Add the sheet, or replace the cells of the one with its title. A chart that the user put there stays."""
    ids = Styles(package)
    part = package.sheet_part(table.title)
    cells: list[Sequence[Value]] = [table.header, *table.rows]
    width = len(table.header)
    if part:
        cells = replacing.fit_tables(package, table.title, cells)
        width = max(map(len, cells))
    letters = [get_column_letter(column + 1) for column in range(width)]
    kinds = [table.styles[min(column, len(table.styles) - 1)] for column in range(len(letters))]

    def styles_of(number: int) -> list[str]:
        found = (
            ids.id(
                "header" if number == 1 else table.cell_styles.get((number, at), kind),
                table.units.get((number, at), ""),
            )
            for at, kind in enumerate(kinds)
        )
        return [f' s="{style}"' if style else "" for style in found]

    usual, special = styles_of(0), {1, *(number for number, _ in (*table.units, *table.cell_styles))}
    rows = [
        _row(number, row, letters, styles_of(number) if number in special else usual)
        for number, row in enumerate(cells, 1)
    ]
    data = f'<sheetData xmlns="{MAIN}">{"".join(rows)}</sheetData>'
    extent = f"A1:{letters[-1]}{len(rows)}"
    if part:
        frame = _DIMENSION.sub(extent.encode(), package.read(part), count=1)
        package.write(part, _SHEET_DATA.sub(lambda _: data.encode(), frame, count=1))
        package.recalculate_on_opening()
        return
    split = f'xSplit="{table.frozen_columns}" ySplit="1" topLeftCell="{get_column_letter(table.frozen_columns + 1)}2"'
    pane = "bottomRight" if table.frozen_columns else "bottomLeft"
    xml = (
        f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?><worksheet xmlns="{MAIN}"><dimension ref="{extent}"/>'
        f'<sheetViews><sheetView workbookViewId="0"><pane {split} activePane="{pane}" state="frozen"/></sheetView>'
        f'</sheetViews><sheetFormatPr defaultRowHeight="15" outlineLevelCol="{int(bool(table.folded))}"/>'
        f"<cols>{_widths(table)}</cols>{data}</worksheet>"
    )
    package.add_sheet(table.title, xml.encode(), hidden=table.hidden)


def _row(number: int, values: Sequence[Value], letters: list[str], styles: list[str]) -> str:
    cells = [
        cell_xml(f"{letter}{number}", value, style)
        for letter, value, style in zip(letters, values, styles, strict=False)
    ]
    return f'<row r="{number}">{"".join(cells)}</row>'


def cell_xml(reference: str, value: Value, style: str) -> str:
    if isinstance(value, str):
        return (
            f'<c r="{reference}"{style} t="inlineStr"><is><t xml:space="preserve">{text_xml(value)}</t></is></c>'
            if value
            else ""
        )
    if value is None or not math.isfinite(value):
        return ""
    return f'<c r="{reference}"{style}><v>{repr(float(value)).removesuffix(".0")}</v></c>'


def _widths(table: Table) -> str:
    columns = []
    for column, heading in enumerate(table.header):
        values = [row[column] for row in table.rows[:_ROWS_MEASURED] if column < len(row) and row[column] is not None]
        shown = f"{heading} ({unit})" if (unit := table.units.get((1, column))) else heading
        longest = max(len(value if isinstance(value, str) else f"{value:,.3f}") for value in (shown, *values))
        fold = (
            ' hidden="1" outlineLevel="1"'
            if column in table.folded
            else ' collapsed="1"' * (column - 1 in table.folded)
        )
        width = table.widths.get(column, min(max(longest + 3, _WIDTHS[0]), _WIDTHS[1]))
        columns.append(f'<col min="{column + 1}" max="{column + 1}" width="{width}" customWidth="1"{fold}/>')
    return "".join(columns)
