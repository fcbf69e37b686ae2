"""Result sheets in the display units of their case. They are made in MW, with the unit at the end of each heading."""

import re
from collections.abc import Sequence
from dataclasses import replace

from io_excel.xlsx.sheet_writer import Table, Value
from io_excel.xlsx.styles import Style
from solver.messages import Notation, in_notation, render

# Only the end of a heading is ours. What comes before may be a name such as `Dam (20 MW)`.
_UNIT_AT_THE_END = re.compile(r"(?<=[(/])(MWh?|MVA|Mvar)(?=( a year| at 1 pu)?\)$)")


def heading_in(heading: str, notation: Notation) -> tuple[str, float]:
    """The heading in the reader's units, and the factor on the values under it."""
    heading = render(heading, notation)
    if (found := _UNIT_AT_THE_END.search(heading)) is None:
        return heading, 1.0
    unit, factor = in_notation(found[1], notation)
    is_a_price = heading[found.start() - 1] == "/"
    return heading[: found.start()] + unit + heading[found.end() :], 1 / factor if is_a_price else factor


def style_for(factor: float, usual: Style) -> Style:
    """A price for each kWh needs more decimals."""
    return "fine" if factor < 1 else usual


def in_display_units(table: Table, notation: Notation) -> Table:
    """With its columns converted by their headings, and its sentences written anew."""
    if notation.power_unit == "MW":
        return table
    header, factors = zip(*(heading_in(heading, notation) for heading in table.header), strict=True)
    rows = [[_cell(cell, factor, notation) for cell, factor in zip(row, factors, strict=False)] for row in table.rows]
    return replace(table, header=header, rows=rows)


def _cell(cell: Value, factor: float, notation: Notation) -> Value:
    if isinstance(cell, str):
        return render(cell, notation)
    return cell if cell is None or factor == 1 else cell * factor


def sizes_in(unit: str, sizes: Sequence[float], notation: Notation) -> list[Value]:
    """The cells of a row that has a unit of its own: that unit, and then its sizes."""
    shown, factor = in_notation(unit, notation)
    return [shown, *(size * factor for size in sizes)]
