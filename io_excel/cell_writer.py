"""Changes single cells of a sheet that is the user's. Their formats stay, and so does every other cell."""

from collections.abc import Callable, Collection, Mapping

from lxml import etree
from openpyxl.formula.translate import Translator

from io_excel.cell_reader import column_number
from io_excel.layout import reference
from io_excel.package import MAIN, Element, Package, parse_xml
from io_excel.sheet_writer import Value, cell_xml


def put_cells(
    package: Package, title: str, values: Mapping[tuple[int, int], Value], emptied_rows: Collection[int] = ()
) -> None:
    """`values` is keyed by Excel's row number and a column counted from 0."""
    part = package.sheet_part(title) or title
    sheet = package.tree(part)
    for extent in sheet.findall("{*}dimension"):
        sheet.remove(extent)
    data = sheet.findall("{*}sheetData")[0]
    _unshare_formulas(data)
    by_row: dict[int, dict[int, Value]] = {number: {} for number in emptied_rows}
    for (number, column), value in values.items():
        by_row.setdefault(number, {})[column] = value
    rows, emptied = _numbered(data, int), set(emptied_rows)
    for number, changes in sorted(by_row.items()):
        if number not in rows:
            _insert(data, rows, number, etree.Element(f"{{{MAIN}}}row", r=str(number)))
        row = rows[number]
        row.attrib.pop("spans", "")
        cells = _numbered(row, lambda at: column_number(at.rstrip("0123456789")), number)
        for column, value in ({position - 1: None for position in cells if number in emptied} | changes).items():
            old = cells.get(column + 1)
            at, style = reference(number, column), f' s="{0 if old is None else old.get("s", "0")}"'
            xml = cell_xml(at, value, style) or f'<c r="{at}"{style}/>'
            _insert(row, cells, column + 1, parse_xml(f'<row xmlns="{MAIN}">{xml}</row>')[0])
    package.write(part, package.read(part))
    # Freeing the whole tree in one call would hold up the window's thread.
    for row in rows.values():
        row.clear()
    package.recalculate_on_opening()


def _numbered(parent: Element, position_of: Callable[[str], int], row: int | None = None) -> dict[int, Element]:
    """A sheet's rows, or a `row`'s cells, by position from 1. One with no reference follows the one before."""
    found, position = {}, 0
    for child in parent.iterchildren("{*}row", "{*}c"):
        if given := child.get("r"):
            position = position_of(given)
        else:
            position += 1
            child.set("r", str(position) if row is None else reference(row, position - 1))
        found[position] = child
    return found


def _insert(parent: Element, children: dict[int, Element], position: int, new: Element) -> None:
    """Put a row or a cell at its position, in place of any that is there."""
    if position in children:
        parent.replace(children[position], new)
    elif position - 1 in children:
        children[position - 1].addnext(new)
    elif earlier := [each for each in children if each < position]:
        children[max(earlier)].addnext(new)
    else:
        parent.insert(0, new)
    children[position] = new


def _unshare_formulas(data: Element) -> None:
    """Excel stores a filled-down formula in its first cell only, so overwriting that would break the rest."""
    firsts: dict[str | None, Translator] = {}
    for formula in data.iter("{*}f"):
        if formula.get("t") != "shared" or (cell := formula.getparent()) is None:
            continue
        if formula.text:
            firsts[formula.get("si")] = Translator(f"={formula.text}", cell.get("r", ""))
        elif first := firsts.get(formula.get("si")):
            formula.text = first.translate_formula(cell.get("r"))[1:]
        for name in ("t", "si", "ref"):
            formula.attrib.pop(name, "")
