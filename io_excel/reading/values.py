"""One cell as a value of the schema. What could be read in two ways is refused, never guessed."""

import datetime
import math
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from io_excel.reading.labels import choice_labelled
from io_excel.reading.spanish_names import choice_in_english
from io_excel.xlsx.cell_values import Percent, Uncomputed
from solver.case.problems import did_you_mean
from solver.case.schema import Column
from solver.messages import Message, Share, joined

_EXCEL_ERROR = re.compile(
    r"#(REF!|DIV/0!|N/A|NAME\?|NULL!|NUM!|VALUE!|SPILL!|CALC!|GETTING_DATA|FIELD!|BLOCKED!|BUSY!|CONNECT!|UNKNOWN!)"
)
_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.IGNORECASE | re.ASCII)
_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(?P<group>[,. '])\d{3}((?P=group)\d{3})*(?P<decimals>(?!(?P=group))[.,]\d+)?")
_THREE_DECIMALS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_PLAINLY_DECIMAL = re.compile(r"[-+]?(?:0([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,})|\d{4,}([.,])\d+) ?%?")
_YES = {"yes", "y", "true", "1", "t", "on", "x", "✓", "si", "sí", "s", "verdadero", "ja", "wahr", "oui", "vrai", "sim"}
_NO = {"no", "n", "false", "0", "f", "off", "falso", "nein", "falsch", "non", "faux", "não"}


class BadValueError(ValueError):
    """`fault` completes a sentence that begins with the field's name."""

    def __init__(self, fault: str, remedy: str) -> None:
        super().__init__(fault, remedy)
        self.fault, self.remedy = fault, remedy


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not as_text(cell))


def as_text(cell: object) -> str:
    """A cell as a name or a label: 7.0 is `7`, and stray spaces are gone."""
    if isinstance(cell, str):
        return (
            unicodedata.normalize("NFC", cell)
            .replace("\xa0", " ")
            .replace("\u202f", " ")
            .replace("\u2009", " ")
            .strip()
            .strip("\ufeff\u200b")
        )
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, datetime.datetime):
        return cell.isoformat(" ", "seconds" if cell.second else "minutes")
    return "" if cell is None or isinstance(cell, Uncomputed) else str(cell)


def folded(cell: object) -> str:
    """A header, sheet or setting name without its case, and with underscores for spaces."""
    return re.sub(r"[\s_-]+", "_", as_text(cell).casefold())


def decimal_mark(cells: Iterable[object]) -> str | None:
    """The decimal mark that the numbers typed as text make plain, if any does and they agree."""
    marks = set()
    for text in {part.strip() for cell in cells if isinstance(cell, str) for part in as_text(cell).split(";")}:
        if plain := _PLAINLY_DECIMAL.fullmatch(text):
            marks.add(plain[1] or plain[2] or plain[3])
        elif (grouped := _GROUPED.fullmatch(text)) and not _THREE_DECIMALS.fullmatch(text):
            marks.add((grouped["decimals"] or {",": ".", ".": ","}.get(grouped["group"], " "))[0])
    marks.discard(" ")
    return marks.pop() if len(marks) == 1 else None


def settled(cell: Any, mark: str | None) -> Any:
    """A text such as 1,234 or 1.234, spelt so that only the reading with this decimal mark is left."""
    if mark is None or not isinstance(cell, str):
        return cell
    parts = [part.strip() for part in as_text(cell).split(";")]
    for at, text in enumerate(parts):
        if _THREE_DECIMALS.fullmatch(text):
            parts[at] = text.replace(",", ".") if mark in text else re.sub("[.,]", "", text)
    return ";".join(parts)


def percentage(cell: object) -> float:
    """A cell under a heading in per cent, as a fraction."""
    value = number(cell)
    if isinstance(cell, Percent) or as_text(cell).endswith("%"):
        return value
    if 0 < abs(value) < 1:
        remedy = Message("Enter {low:g} or {high:g}.", low=Share(value / 100), high=Share(value))
        raise BadValueError(
            Message("is {value:g} under a heading in %, which could be a fraction or a percentage", value=value), remedy
        )
    return float(Decimal(repr(value)) / 100)


def parse(cell: object, column: Column) -> Any:
    """The value of a cell that is not blank."""
    if column.kind == "number":
        return number(cell)
    text = label(cell)
    if column.kind == "numbers":
        return _numbers(text) if isinstance(cell, str) else (number(cell),)
    if column.kind == "flag":
        if text.casefold() not in _YES | _NO:
            raise BadValueError(Message("is '{text}'", text=text), Message("Enter yes or no."))
        return text.casefold() in _YES
    if column.kind == "choice":
        text = choice_in_english(text, column.choices)
        choices = {choice.casefold(): choice for choice in column.choices}
        if text.casefold() not in choices and (labelled := choice_labelled(text, column)):
            return labelled
        if text.casefold() not in choices:
            remedy = did_you_mean(text, column.choices) + Message(
                "Enter one of: {names}.", names=", ".join(column.choices)
            )
            raise BadValueError(Message("is '{text}', which is not one of the choices", text=text), remedy)
        return choices[text.casefold()]
    return text


def label(cell: object) -> str:
    """`as_text`, but for a cell that holds no true value."""
    if isinstance(cell, Uncomputed):
        raise BadValueError(
            Message("is a formula with no computed value"),
            Message("Open the workbook in Excel and save it, or enter the value."),
        )
    text = as_text(cell)
    if _EXCEL_ERROR.fullmatch(text):
        raise BadValueError(
            Message("shows the error {text}", text=text), Message("Mend the formula, or enter the value.")
        )
    return text


def number(cell: object) -> float:
    if type(cell) in (int, float, Percent) and isinstance(cell, int | float) and abs(cell) < 1e300:
        return float(cell)
    if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
        raise BadValueError(
            Message("is the date or time {cell}, not a number", cell=cell),
            Message("Format the cell as a number, and enter it again."),
        )
    text = label(cell)
    digits = _plain_digits(text.removesuffix("%").strip().replace("\u2212", "-"))
    value = float(digits) if _PLAIN.fullmatch(digits) else math.nan
    if not math.isfinite(value):
        raise BadValueError(
            Message("is '{text}', which is not a number", text=text),
            Message("Enter a number alone, with no unit or note."),
        )
    return float(Decimal(digits) / 100) if text.endswith("%") else value


def _plain_digits(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    if _AMBIGUOUS.fullmatch(text):
        whole, decimal = int(text.replace(",", "")), float(text.replace(",", "."))
        raise BadValueError(
            Message(
                "is the text '{text}', which could be {whole} or {decimal:.3f}", text=text, whole=whole, decimal=decimal
            ),
            Message("Enter {whole} or {decimal:.3f}.", whole=whole, decimal=decimal),
        )
    if grouped := _GROUPED.fullmatch(text):
        text = text.replace(grouped["group"], "")
    return text.replace(",", ".")


def _numbers(text: str) -> tuple[float, ...]:
    remedy = Message("Separate the values with semicolons, as in 2; 3; 4.5.")
    if re.fullmatch(r"[1-9]\d*,\d+", text):
        size = float(text.replace(",", "."))
        raise BadValueError(
            Message("is '{text}', which could be one value or two", text=text),
            Message("For one value, enter {size:positional}. {remedy}", size=size, remedy=remedy),
        )
    if ";" not in text and (len(text.split()) > 1 or text.count(",") > 1):
        raise BadValueError(Message("is '{text}', which is no list of numbers", text=text), remedy)
    try:
        return tuple(number(part) for part in text.split(";") if part.strip())
    except BadValueError as bad:
        raise BadValueError(
            Message("has an entry that {fault}", fault=bad.fault), joined([bad.remedy, remedy])
        ) from None
