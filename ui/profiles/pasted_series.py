"""A column from Excel as a series."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from io_excel.reading.own_units.price_series import split_price
from io_excel.reading.values import decimal_mark
from solver.case import Case
from solver.case.editing import profile_edits
from solver.case.editing.price_series import unit_of_series
from solver.case.problems import EditError
from solver.case.schema import About, Column
from solver.messages import Message
from ui.common import cell_text
from ui.common.cell_text import FieldText


@dataclass(frozen=True)
class PastedSeries:
    """`values` are in the case's units. `note` says how they were read, if that is not plain."""

    key: str
    values: list[float]
    note: str = ""


def new_name(case: Case, wanted: str | None) -> str:
    return profile_edits.free_name((wanted or "profile 1").strip(), case.profiles.series)


def pasted_series(text: str, case: Case, over: str | None) -> PastedSeries:
    """It replaces the series `over`, unless it has another heading. Raises `EditError`.

    Prices are in the unit that the heading states, as in `spot (USD/kWh)`, or else in the one that is shown.
    """
    block = cell_text.block_from(text.rstrip())
    if not block or any(len(row) > 1 for row in block):
        raise EditError(
            Message("Copy one column of numbers in Excel first. To paste several, use the table of values.")
        )
    texts = [row[0] for row in block]
    has_heading = len(texts) > 1 and any(letter.isalpha() and letter not in "eE" for letter in texts[0])
    heading, scale = split_price(texts.pop(0)) if has_heading else (None, None)
    key = over if over and heading in (None, over) else profile_edits.checked_name(case, new_name(case, heading))
    field = FieldText.of(Column(key, "number", np.nan, (), About("", unit_of_series(case, key))), case)
    values = _numbers(texts, field, scale.factor if scale else None)
    note = ""
    if scale and scale.factor != 1:
        note = Message("'{heading}' is read as a price, in the unit that it states.", heading=block[0][0])
    elif field.is_in_kilo and not scale:
        note = Message("The pasted numbers were read in {units}.", units=field.unit)
    return PastedSeries(key, values, note)


def _numbers(texts: list[str], field: FieldText, factor: Fraction | None) -> list[float]:
    mark, values = decimal_mark(texts), []
    for row, text in enumerate(texts, 1):
        try:
            values.append(field.read(text, mark, factor=factor, sums=False))
        except EditError as bad:
            raise EditError(
                Message("Row {row} of the column: {fault} Nothing was changed.", row=row, fault=bad)
            ) from None
    return values
