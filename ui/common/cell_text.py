"""Values as the text that is shown, typed, copied and pasted."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal, Self

from PySide6.QtCore import QLocale

from io_excel.persistence.text_files import as_plain_text, from_plain_text
from io_excel.reading import values
from io_excel.reading.spanish_names import plain
from io_excel.reading.values import BadValueError
from solver.case import Case, Generator
from solver.case.problems import EditError
from solver.case.profiles import MONTH, split_series_key
from solver.case.schema import Column, Record, columns
from solver.case.tariffs import Fuel
from solver.case.validation.features import is_candidate
from solver.messages import Message, Notation, Share, in_notation, joined
from solver.messages.numbers import number
from ui.common import arithmetic, language, typed_units
from ui.common.language import known, localised

PowerUnit = Literal["MW", "kW"]

_PLAIN = re.compile(r"\d{1,20}([.,]\d+)?", re.ASCII)
_THREE_DECIMALS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_FUEL_UNIT = re.compile(r"\bunits?\b")
_COMMON_FUEL_UNITS = ("l", "gal", "kg", "t", "m3", "MMBtu", "GJ")
_UNITS_IN_WORDS = {
    str(word): word for word in (Message("year"), Message("years"), Message("month"), Message("degrees"))
}
_IN_PER_CENT = {"share": "%", "1/°C": "%/°C"}
# The period that a field is of, though its unit does not say so. It may be typed, as in 4%/year.
_PERIODS = {
    **dict.fromkeys(("growth", "degradation", "om_share", "discount_rate", "co2_cap_t"), "year"),
    **dict.fromkeys(("insolation", "lowest_insolation", "highest_insolation"), "day"),
    "self_discharge": "hour",
}
# Shares that never come near a half, so that a bare 0.5 or 1 can only be a percentage.
_SMALL_SHARES = ("growth", "degradation", "om_share", "discount_rate", "self_discharge", "loss", "mip_gap")
_DIGITS_FOR_THE_EYE = 10


def system_mark() -> str:
    return "," if QLocale().decimalPoint() == "," else "."


def show(value: Any, *, exact: bool = True) -> str:
    """In the case's own units and words. Exact text has every digit; the other kind is for the eye."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return "; ".join(show(part, exact=exact) for part in value)
    if isinstance(value, int | float):
        text = repr(float(value)).removesuffix(".0") if exact else f"{value:.10g}"
        return "" if math.isnan(value) else text.replace(".", system_mark())
    return value or ""


def _refusal(column: Column, bad: BadValueError) -> EditError:
    return EditError(joined([Message("'{field}' {fault}.", field=column.label, fault=bad.fault), bad.remedy]))


def _settled(text: str, mark: str | None) -> str:
    """1,234 and 1.234 mean different things in different places.

    `mark`, from the numbers pasted with it, settles that. Otherwise the system's own mark is a decimal one, and the
    other is refused.
    """
    if _THREE_DECIMALS.fullmatch(text):
        whole = text.replace(",", "").replace(".", "")
        # Nobody types three decimals of zero, and the window itself writes 14,000.
        if mark is None and system_mark() not in text and not text.endswith("000"):
            decimal = float(text.replace(",", "."))
            raise BadValueError(
                Message(
                    "is '{text}', which could be {whole} or {decimal:.3f}", text=text, whole=whole, decimal=decimal
                ),
                Message("Enter {whole} or {decimal:.3f}.", whole=whole, decimal=decimal),
            )
        # Much of the Spanish-speaking world groups thousands with a point, and decimals seldom end in 0.
        if mark is None and language.current() == "es" and system_mark() == "." and re.search(r"\.\d\d0$", text):
            either = {"whole": whole, "decimal": float(text)}
            raise BadValueError(
                Message("is '{text}', which could be {whole} or {decimal:g}", text=text, **either),
                Message("Enter {whole} or {decimal:g}.", **either),
            )
        return text.replace(",", ".") if (mark or system_mark()) in text else whole
    return text.replace(",", ".") if "," in (mark, system_mark()) and re.fullmatch(r"\d+,\d+", text) else text


def _with_semicolons(text: str) -> str:
    """A comma is between two values if a space follows it, or if all the numbers have decimal points."""
    if ";" in text:
        return text
    parts = [part.strip() for part in text.split(",")]
    if len(parts) > 1 and all(re.match(r"[-+]?\d*\.\d", part) for part in parts):
        return "; ".join(parts)
    return re.sub(r",\s+", "; ", text)


def _exact_number(text: str, mark: str | None) -> Decimal:
    """With every digit that was typed, since a float in between could change the last."""
    digits = _settled(text, mark)
    value = values.number(digits)
    is_plain = re.fullmatch(r"\d*[.,]?\d+(e[-+]?\d+)?", digits) and float(digits.replace(",", ".")) == value
    return Decimal(digits.replace(",", ".") if is_plain else repr(value))


@dataclass(frozen=True)
class FieldText:
    """A field's values as the window shows and reads them: in display units, shares in per cent, choices by label.

    `fuel_unit` is blank while the rows' fuel has none, and None if their fuels differ in it. With
    `has_decimal_commas`, 1,80 in a list is one number, whatever the system's decimal mark.
    """

    column: Column
    currency: str = "USD"
    power_unit: PowerUnit = "MW"
    fuel_unit: str | None = ""
    has_decimal_commas: bool = False

    @classmethod
    def of(cls, column: Column, case: Case, rows: Iterable[Record] = ()) -> Self:
        """An amount of fuel is in the fuel's own unit, if the fuels of these rows all have the same."""
        is_of_fuel = "unit" in column.about.unit
        own = {fuel.unit for row in rows for fuel in _fuels_of(row, case)} if is_of_fuel else set()
        fuel_unit = None if len(own) > 1 else next(iter(own), "")
        return cls(column, case.settings.currency, language.power_unit(), fuel_unit)

    @cached_property
    def _shown(self) -> tuple[str, int]:
        """The unit as the schema would write it, and the places by which the decimal mark moves."""
        own = self.column.about.unit
        if own in _IN_PER_CENT:
            return _IN_PER_CENT[own], 2
        unit, factor = in_notation(own, Notation(power_unit=self.power_unit))
        return unit, round(math.log10(factor))

    @property
    def is_in_kilo(self) -> bool:
        """Whether its numbers are other than they would be in MW."""
        return abs(self._shown[1]) == 3

    @property
    def is_share(self) -> bool:
        return self.column.about.unit == "share"

    @cached_property
    def unit(self) -> str:
        # Money first, so that a $ in the fuel's own unit stays as it is.
        unit = "/".join(localised(_UNITS_IN_WORDS.get(part, part)) for part in self._shown[0].split("/"))
        return _FUEL_UNIT.sub(lambda word: self.fuel_unit or known(word[0]), unit.replace("$", self.currency))

    @property
    def heading(self) -> str:
        """The label with the unit, as in `Peak demand (kW)`."""
        label = localised(self.column.label)
        return f"{label} ({self.unit})" if self.unit else label

    def text(self, value: Any, *, exact: bool = True) -> str:
        """For a cell or an editor. Exact text reads back as the same value. Only a share has its unit."""
        if isinstance(value, bool) or (value and self.column.kind == "choice"):
            return localised(self.column.choice_label(value))
        if isinstance(value, tuple):
            return "; ".join(self.text(part, exact=exact) for part in value)
        if not isinstance(value, int | float) or math.isnan(value):
            return show(value)
        digits = repr(float(value)) if exact else f"{value:.{_DIGITS_FOR_THE_EYE}g}"
        shifted = Decimal(digits).scaleb(self._shown[1]).normalize() + 0
        written = format(shifted, "f" if -9 < shifted.adjusted() < 16 else "e")
        return written.replace(".", system_mark()) + "%" * self.is_share

    def with_unit(self, value: Any) -> str:
        """For a sentence or a report, as in `14,000 USD/km`. What is blank stays blank."""
        parts = value if isinstance(value, tuple) else (value,)
        if self.column.kind not in ("number", "numbers") or not self.text(value):
            return self.text(value)
        if not self.unit:  # Such as a year, whose thousands are not separated.
            return self.text(value, exact=False)
        amounts = (number(part * 10.0 ** self._shown[1], 6) + "%" * self.is_share for part in parts)
        text = language.notation().with_marks("; ".join(amounts))
        if self.column.about.unit == "years" and parts == (1,):
            return text + " " + language.tr("year")
        return text if self.is_share else f"{text} {self.unit}"

    def read(self, text: str, mark: str | None = None, *, factor: Fraction | None = None, sums: bool = True) -> Any:
        """The value of a text, in the case's own units; a blank one is the default. Raises `EditError`.

        A number without a unit is in the one that is shown, unless a pasted heading gives its `factor`.
        """
        column, text = self.column, values.as_text(text)
        if not text:
            return column.default
        try:
            if column.kind == "number":
                return self._amount(text, "", mark, factor, sums)
            if column.kind == "numbers":
                return self._amounts(text, mark, factor, sums)
            return self._word(text)
        except BadValueError as bad:
            raise _refusal(column, bad) from None

    def _word(self, text: str) -> Any:
        """A choice by its label in the window's language or in English, or as a workbook has it."""
        column = self.column
        choices: Sequence[str | bool] = (False, True) if column.kind == "flag" else column.choices
        for choice in choices:
            if plain(text) in (plain(self.text(choice)), plain(column.choice_label(choice))):
                return choice
        try:
            return values.parse(text, column)
        except BadValueError as bad:
            if column.kind != "choice":
                raise
            labels = joined(map(column.choice_label, choices), "; ")
            raise BadValueError(bad.fault, Message("Enter one of: {names}.", names=labels)) from None

    def _amounts(self, text: str, mark: str | None, factor: Fraction | None, sums: bool) -> tuple[float, ...]:
        """The unit after the last number is that of all which have none, as in `30; 60 kW`."""
        text = _with_semicolons(text)
        parts = [part.strip() for part in text.split(";") if part.strip()] or [text]
        digits, last_unit = typed_units.split_amount(parts[-1])
        is_one_number = self.has_decimal_commas and _PLAIN.fullmatch(digits)
        if ";" not in text and re.fullmatch(r"[\d\s.,]+", digits) and not is_one_number:
            values.parse(_settled(digits, mark), self.column)  # It refuses 2,3 and 2 3, which may be two values.
        return tuple(self._amount(part, last_unit, mark, factor, sums) for part in parts)

    def _amount(self, text: str, unit: str, mark: str | None, factor: Fraction | None, sums: bool) -> float:
        """`unit` is the one that it has if it states none."""
        is_plain = _PLAIN.fullmatch(text) and not (unit or factor or _THREE_DECIMALS.fullmatch(text))
        if is_plain and self.column.about.unit not in _IN_PER_CENT:  # As each of a year's pasted hours is.
            return float(f"{text.replace(',', '.')}e{-self._shown[1]}")
        digits, typed = typed_units.split_amount(text.removeprefix("="))
        typed = typed or unit
        if typed:
            factor = self.factor_from(typed)
        if not digits or not (sums or arithmetic.is_one_number(digits)) or (typed and not (factor or self.unit)):
            raise BadValueError(Message("is '{text}', which is not a number", text=text), Message("Enter a number."))
        value = arithmetic.worked_out(digits, lambda each: _exact_number(each, mark))
        if factor is None and typed:
            raise BadValueError(
                Message("is '{text}', which cannot be converted to {unit}", text=text, unit=self.unit),
                Message("Enter it in {unit}.", unit=self.unit),
            )
        if factor is None:
            factor = Fraction(10) ** -self._shown[1]
        if not typed and self.column.about.unit in _IN_PER_CENT and factor != 1:
            self._refuse_a_fraction(float(value))
        return float(Fraction(value) * factor)

    def _refuse_a_fraction(self, value: float) -> None:
        """A bare 0.04 may be 4% to one who knows the workbook, and a misread rate changes every cost."""
        about = self.column.about
        lowest = -1.0 if about.lower is None else about.lower
        if 0 < abs(value) <= 1 and value >= lowest and not (self.column.name in _SMALL_SHARES and abs(value) >= 0.5):
            raise BadValueError(
                Message(
                    "is {value:g}, which could be {low:g} or {high:g}",
                    value=value,
                    low=Share(value / 100),
                    high=Share(value),
                ),
                Message("Enter it with its % sign."),
            )

    def factor_from(self, unit: str) -> Fraction | None:
        """What takes a number in this unit to the case's, or None if the unit measures something else."""
        own = self.column.about.unit
        if period := _PERIODS.get(self.column.name):
            unit = typed_units.without_period(unit, period)
        if own == "1/°C" and unit == "%":
            unit = "%/°C"
        return typed_units.factor_between(unit, "" if self.is_share else own, self.currency, self.fuel_unit)


def shown_value(value: Any, column: Column, case: Case, rows: Iterable[Record] = ()) -> str:
    """A field's value for the eye, with its unit. `rows` give the unit of a fuel."""
    return FieldText.of(column, case, rows).with_unit(value)


def labelled_value(row: Record, name: str, case: Case) -> Message:
    """As in `Capital cost (900 USD/kW)`."""
    column = row.column(name)
    return Message("{field} ({value})", field=column.label, value=shown_value(getattr(row, name), column, case, [row]))


def _fuels_of(row: Record, case: Case) -> list[Fuel]:
    if isinstance(row, Generator):
        return [fuel for fuel in case.fuels if fuel.name == row.fuel]
    return [row] if isinstance(row, Fuel) else []


def choices_of(column: Column, case: Case, rows: Iterable[Record] = ()) -> list[str] | None:
    """What a drop-down offers for a field of these rows, or None if it has none."""
    match column.about.refers_to:
        case "bus":
            return list(case.bus_index)
        case "market":
            return [market.name for market in case.markets]
        case "profile":
            names = (split_series_key(key)[0] for key in case.profiles.series)
            return ["", *dict.fromkeys(name for name in names if name != MONTH)]
        case "candidate":
            own = list(rows)
            candidates = [*filter(is_candidate, case.assets), *case.substations]
            return ["", *(row.name for row in candidates if row not in own)]
    choices: Sequence[str | bool] = (False, True) if column.kind == "flag" else column.choices
    labels = [localised(column.choice_label(choice)) for choice in choices]
    return ["", *labels] if labels and column.default is None else labels or None


def suggestions_of(column: Column, case: Case) -> list[str] | None:
    """Likely values of a field that takes any text, or None if it has none."""
    if column is columns(Generator)["fuel"]:
        names = [*(fuel.name for fuel in case.fuels), *(unit.fuel for unit in case.generators)]
        return list(dict.fromkeys(filter(None, names)))
    return list(_COMMON_FUEL_UNITS) if column is columns(Fuel)["unit"] else None


def block_from(text: str) -> list[list[str]]:
    """The rows of cells that Excel put on the clipboard."""
    return [list(map(from_plain_text, row)) or [""] for row in csv.reader(io.StringIO(text, newline=""), "excel-tab")]


def block_text(rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    # A lone empty cell would be written as a pair of quotes.
    csv.writer(text, "excel-tab", lineterminator="\n").writerows(
        list(map(as_plain_text, row)) if list(row) != [""] else [] for row in rows
    )
    return text.getvalue()
