"""Changes single cells of a sheet that is the user's. Their formats stay, and so does every other cell."""

from collections.abc import Collection, Mapping

from lxml import etree
from openpyxl.formula.translate import Translator
from openpyxl.utils import coordinate_to_tuple

from io_excel.layout import reference
from io_excel.package import MAIN, Element, Package, parse_xml
from io_excel.sheet_writer import Value, cell_xml


def put_cells(
    package: Package, title: str, values: Mapping[tuple[int, int], Value], emptied_rows: Collection[int] = ()
) -> None:
    """`values` is keyed by Excel's row number and a column counted from 0."""
    sheet = package.tree(package.sheet_part(title) or title)
    for extent in sheet.findall("{*}dimension"):
        sheet.remove(extent)
    data = sheet.findall("{*}sheetData")[0]
    _unshare_formulas(data)
    by_row: dict[int, dict[int, Value]] = {number: {} for number in emptied_rows}
    for (number, column), value in values.items():
        by_row.setdefault(number, {})[column] = value
    rows = _numbered(data)
    for number, changes in by_row.items():
        row = rows.setdefault(number, etree.Element(f"{{{MAIN}}}row", r=str(number)))
        row.attrib.pop("spans", "")
        cells = {position - 1: cell for position, cell in _numbered(row).items()}
        for column, value in ({**dict.fromkeys(cells), **changes} if number in emptied_rows else changes).items():
            at, style = reference(number, column), f' s="{cells[column].get("s", "0") if column in cells else 0}"'
            xml = cell_xml(at, value, style) or f'<c r="{at}"{style}/>'
            cells[column] = parse_xml(f'<row xmlns="{MAIN}">{xml}</row>')[0]
        for column, cell in cells.items():
            cell.set("r", reference(number, column))
        row[:] = [cells[column] for column in sorted(cells)]
    for number, row in rows.items():
        row.set("r", str(number))
    data[:] = [rows[number] for number in sorted(rows)]
    package.recalculate_on_opening()


def _numbered(parent: Element) -> dict[int, Element]:
    """Rows or cells by their position from 1. One with no reference follows the one before."""
    found, position = {}, 0
    for child in parent.iterchildren("{*}row", "{*}c"):
        given = child.get("r")
        position = position + 1 if given is None else int(given) if given.isdecimal() else coordinate_to_tuple(given)[1]
        found[position] = child
    return found


def _unshare_formulas(data: Element) -> None:
    """Excel stores a filled-down formula in its first cell only, so overwriting that would break the rest."""
    firsts: dict[str | None, Translator] = {}
    for cell in data.iterfind("{*}row/{*}c/{*}f[@t='shared']/.."):
        formula = cell.findall("{*}f")[0]
        if formula.text:
            firsts[formula.get("si")] = Translator(f"={formula.text}", cell.get("r", ""))
        elif first := firsts.get(formula.get("si")):
            formula.text = first.translate_formula(cell.get("r"))[1:]
        for name in ("t", "si", "ref"):
            formula.attrib.pop(name, "")
