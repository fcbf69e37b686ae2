"""Which columns the first row of a pasted block names, and in which units its numbers then are."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from io_excel.reading.own_units import headings
from io_excel.reading.spanish_names import plain
from io_excel.reading.units import split_unit
from solver.case.problems import EditError
from solver.messages import Message
from ui.common.cell_text import FieldText
from ui.common.language import localised


@dataclass(frozen=True)
class PastedColumn:
    """`factor` takes a bare number to the case's unit. With None, the number is in the unit that the window shows."""

    at: int
    factor: Fraction | None = None


def named_by(texts: Sequence[str], fields: Sequence[FieldText]) -> list[PastedColumn] | None:
    """None if the row holds values. Raises `EditError` for a heading that is unknown, or whose unit is in doubt."""
    of_workbooks = headings.Headings({field.column.name: field.column for field in fields}, fields[0].currency)
    places = [_place(text.strip(), fields, of_workbooks) for text in texts]
    if None in places:
        if sum(place is not None for place in places) < 2:
            return None
        raise EditError(
            Message(
                "This table shows no column '{column}'. Leave it out of the block. Nothing was changed.",
                column=texts[places.index(None)],
            )
        )
    found = [(text.strip(), place) for text, place in zip(texts, places, strict=True) if place is not None]
    if len(set(places)) < len(places):
        raise EditError(Message("Two headings of the block name the same column. Nothing was changed."))
    return [PastedColumn(at, _factor(text, fields[at], of_workbooks)) for text, at in found]


def names(text: str, field: FieldText) -> bool:
    """Whether a heading is the field's name or its label, with any unit."""
    return field.column.name in (text, text.rpartition(" (")[0]) or _is_label(text, field)


def _is_label(text: str, field: FieldText) -> bool:
    """With or without a unit in brackets. A column's own name, spelt exactly so, is no label."""
    labels = {plain(localised(field.column.label)), plain(field.column.label)}
    is_name = text.partition(" (")[0] == field.column.name and bool(field.column.about.label)
    return not is_name and bool({plain(text), plain(split_unit(text)[0])} & labels)


def _place(text: str, fields: Sequence[FieldText], of_workbooks: headings.Headings) -> int | None:
    meant = plain(of_workbooks.meaning(text).name)
    # A workbook's reading comes before the label's, since it tells `Capital cost (USD/km)` by its unit.
    places = (
        *(at for at, field in enumerate(fields) if text == field.column.name),
        *(at for at, field in enumerate(fields) if meant == plain(field.column.name)),
        *(at for at, field in enumerate(fields) if names(text, field)),
    )
    return next(iter(places), None)


def _factor(text: str, field: FieldText, of_workbooks: headings.Headings) -> Fraction | None:
    column, stated = field.column, split_unit(text)[1]
    if column.kind not in ("number", "numbers"):
        return None
    if _is_label(text, field):
        if not stated or plain(text) in (plain(localised(column.label)), plain(column.label)):
            return None
        factor = field.factor_from(stated)
        if factor is None:
            raise _refusal(text, Message("has a unit that cannot be converted to {unit}", unit=field.unit or "1"))
        return factor
    if stated and field.is_share and (factor := field.factor_from(stated)):
        return factor
    unit = headings.unit_of(of_workbooks.meaning(text), None, column, field.currency)
    if unit.fault:
        raise _refusal(text, unit.fault)
    if unit.scale:
        return unit.scale.factor
    # In a workbook a column's name alone means MW, and here the user is looking at kW.
    if field.is_in_kilo and not stated:
        raise _refusal(text, Message("has no unit. Add it, as in {heading}", heading=f"{text} ({field.unit})"))
    return Fraction(1)


def _refusal(text: str, fault: str) -> EditError:
    return EditError(Message("The heading '{text}' {fault}. Nothing was changed.", text=text, fault=fault))
