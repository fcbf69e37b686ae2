"""A cell of numbers as values in the schema's unit: by the unit of its heading, or by its own, as in `45 kW`."""

import re
from collections.abc import Iterable
from typing import Any

from io_excel.reading import values
from io_excel.reading.layout import SheetLayout
from io_excel.reading.values import BadValueError, as_text
from io_excel.xlsx.cell_values import Percent
from io_excel.xlsx.sheet_xml import Cell
from solver.case.scales import Scale, is_its_money, scale_of
from solver.case.schema import Column
from solver.messages import Message

_WITH_UNIT = re.compile(r"([$€£¥₹]?)\s*([-+\u2212]?[\d.,][\d.,' ]*(?:[eE][-+]?\d+)?)\s*([^\d\s%.,].*)?")
_POWER_OR_MONEY = re.compile(r"(?i)\b[kmg]?(wh?|va|varh?)\b|[$€£¥₹]")


def read_cell(cell: object, at: Cell, column: Column, layout: SheetLayout, mark: str | None, currency: str) -> Any:
    """A cell that is not blank, read with what its sheet shows of the decimal mark, of per cent and of units."""
    if not layout.percent_cells.isdisjoint((at, (0, at[1]))):
        if isinstance(cell, Percent):
            layout.shown_as_percent.add(at)
        return values.percentage(_settled(cell, column, mark))
    return read_amount(cell, column, layout.scales.get(column.name), currency, mark)


def read_amount(cell: object, column: Column, headed: Scale | None, currency: str, mark: str | None = None) -> Any:
    """`headed` is the scale of a number that has no unit of its own."""
    own: list[Scale | None] = []
    if isinstance(cell, str) and column.kind in ("number", "numbers") and has_unit(cell):
        parts = [_split(part) for part in as_text(cell).split(";") if part.strip()]
        own = [_own_scale(cell, unit, column, headed, currency) for _, unit in parts]
        # One unit at the end of a list is that of every entry.
        own = own if any(own[:-1]) else own[-1:] * len(own)
        if all(own):
            cell = ";".join(digits for digits, _ in parts)
    value = values.parse(_settled(cell, column, mark), column)
    if isinstance(value, tuple):
        return tuple(map(converted, value, own or [headed] * len(value)))
    return converted(value, own[0] if own else headed)


def converted(value: Any, scale: Scale | None) -> Any:
    return value if scale is None else scale.to_schema(value)


def has_unit(cell: object) -> bool:
    return isinstance(cell, str) and any(_split(part)[1] for part in as_text(cell).split(";"))


def decimal_mark(cells: Iterable[object]) -> str | None:
    """As `values.decimal_mark`, with the clues of cells such as `1,5 kW` too."""
    texts = (as_text(cell) for cell in cells if isinstance(cell, str))
    return values.decimal_mark(";".join(_split(part)[0] for part in text.split(";")) for text in texts)


def _split(text: str) -> tuple[str, str]:
    """The digits and the unit of `45 kW` or of `$0.11/kWh`."""
    found = _WITH_UNIT.fullmatch(text.strip())
    return (found[2].strip(), f"{found[1]} {found[3] or ''}".strip()) if found else (text, "")


def _own_scale(cell: str, unit: str, column: Column, headed: Scale | None, currency: str) -> Scale | None:
    if is_its_money(unit, of_the_column := headed or Scale(column.about.unit), currency):
        return of_the_column
    scale = scale_of(unit, column.about.unit, currency)
    if column.about.unit and (scale.currency if scale else _POWER_OR_MONEY.search(unit)):
        wanted = column.about.unit.replace("$", currency or "$")
        raise BadValueError(
            Message("is '{text}', which cannot be converted to {unit}", text=as_text(cell), unit=wanted),
            Message("Correct its unit."),
        )
    return scale


def _settled(cell: Any, column: Column, mark: str | None) -> Any:
    if column.kind == "numbers" and mark == "," and re.fullmatch(r"\d+,\d+", as_text(cell)):
        cell = f"{cell};"
    return values.settled(cell, mark) if column.kind in ("number", "numbers") else cell
