"""Writes tables into a `Package`. Numbers keep every digit, and text is never a formula."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal
from xml.sax.saxutils import escape

from lxml import etree
from openpyxl.utils import get_column_letter

from io_excel.package import MAIN, Element, Package, parse_xml

Value = str | float | None
Style = Literal["plain", "header", "whole", "decimal", "power", "wrapped"]

_WIDTHS = (9, 48)
_ROWS_MEASURED = 200
# What XML cannot hold, and text that Excel would take for its escape of that.
_NEEDS_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff\ud800-\udfff]|_(?=x[0-9A-Fa-f]{4}_)")
_SHEET_DATA = re.compile(rb"<(\w+:)?sheetData\b(?:[^>]*/>|.*</(\w+:)?sheetData>)", re.DOTALL)
_DIMENSION = re.compile(rb'(?<=dimension ref=")[^"]*')


@dataclass(frozen=True)
class Table:
    """A sheet to write. `styles` gives the first columns' styles; the last of them serves the rest."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Value]]
    styles: Sequence[Style] = ("plain",)
    frozen_columns: int = 1
    hidden: bool = False
    widths: dict[int, float] = field(default_factory=dict)


def put_table(package: Package, table: Table) -> None:
    """Add the sheet, or replace the cells of the one with its title. A chart that the user put there stays."""
    style_ids = _style_ids(package)
    letters = [get_column_letter(column + 1) for column in range(len(table.header))]
    styles = [f' s="{style_ids[table.styles[min(column, len(table.styles) - 1)]]}"' for column in range(len(letters))]
    rows = [_row(1, table.header, letters, [f' s="{style_ids["header"]}"'] * len(letters))]
    rows += (_row(number, row, letters, styles) for number, row in enumerate(table.rows, 2))
    data = f'<sheetData xmlns="{MAIN}">{"".join(rows)}</sheetData>'
    extent = f"A1:{letters[-1]}{len(rows)}"
    if part := package.sheet_part(table.title):
        frame = _DIMENSION.sub(extent.encode(), package.read(part), count=1)
        package.write(part, _SHEET_DATA.sub(lambda _: data.encode(), frame, count=1))
        package.recalculate_on_opening()
        return
    split = f'xSplit="{table.frozen_columns}" ySplit="1" topLeftCell="{get_column_letter(table.frozen_columns + 1)}2"'
    xml = (
        f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?><worksheet xmlns="{MAIN}"><dimension ref="{extent}"/>'
        f'<sheetViews><sheetView workbookViewId="0"><pane {split} activePane="bottomRight" state="frozen"/></sheetView>'
        f"</sheetViews><cols>{_widths(table)}</cols>{data}</worksheet>"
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
            f'<c r="{reference}"{style} t="inlineStr"><is><t xml:space="preserve">{_text(value)}</t></is></c>'
            if value
            else ""
        )
    if value is None or not math.isfinite(value):
        return ""
    return f'<c r="{reference}"{style}><v>{repr(float(value)).removesuffix(".0")}</v></c>'


@lru_cache(maxsize=256)
def _text(text: str) -> str:
    return escape(_NEEDS_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", text))


def _widths(table: Table) -> str:
    columns = []
    for column, heading in enumerate(table.header):
        values = [row[column] for row in table.rows[:_ROWS_MEASURED] if column < len(row) and row[column] is not None]
        longest = max(len(value if isinstance(value, str) else f"{value:,.3f}") for value in (heading, *values))
        width = table.widths.get(column, min(max(longest + 3, _WIDTHS[0]), _WIDTHS[1]))
        columns.append(f'<col min="{column + 1}" max="{column + 1}" width="{width}" customWidth="1"/>')
    return "".join(columns)


def _style_ids(package: Package) -> dict[Style, int]:
    styles = package.styles()
    bold = _entry(styles, "fonts", '<font><b/><sz val="11"/><color rgb="FFFFFFFF"/><name val="Calibri"/></font>')
    blue = _entry(
        styles, "fills", '<fill><patternFill patternType="solid"><fgColor rgb="FF1F4E79"/></patternFill></fill>'
    )

    def style(number_format: int = 0, font: int = 0, fill: int = 0, inner: str = "") -> int:
        ids = f'numFmtId="{number_format}" fontId="{font}" fillId="{fill}" borderId="0"'
        applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"'
        return _entry(styles, "cellXfs", f"<xf {ids} {applied}>{inner}</xf>")

    return {
        "plain": 0,
        "header": style(font=bold, fill=blue),
        "whole": style(number_format=3),
        "decimal": style(number_format=4),
        "power": style(number_format=_number_format(styles, "#,##0.000")),
        "wrapped": style(inner='<alignment horizontal="left" vertical="top" wrapText="1"/>'),
    }


def _number_format(styles: Element, code: str) -> int:
    if styles.find("{*}numFmts") is None:
        styles.insert(0, etree.Element(f"{{{MAIN}}}numFmts"))
    codes = {int(each.get("numFmtId", "0")): each.get("formatCode") for each in styles.iter("{*}numFmt")}
    listed = [int(each.get("numFmtId", "0")) for each in styles.findall("{*}numFmts/{*}numFmt")]
    first_free = max([163, *codes]) + 1  # Lower numbers are Excel's own.
    number = next((number for number in listed if codes[number] == code), first_free)
    _entry(styles, "numFmts", f'<numFmt numFmtId="{number}" formatCode="{code}"/>')
    return number


def _entry(styles: Element, group_name: str, xml: str) -> int:
    """The position of an entry in a list of the style sheet. It is added only if new, so saving again adds nothing."""
    wanted = parse_xml(f'<group xmlns="{MAIN}">{xml}</group>')[0]
    group = styles.findall(f"{{*}}{group_name}")[0]
    for position, entry in enumerate(group):
        if [(each.tag, each.attrib) for each in entry.iter()] == [(each.tag, each.attrib) for each in wanted.iter()]:
            return position
    group.append(wanted)
    group.set("count", str(len(group)))
    return len(group) - 1
