"""Numbers that know their unit. Each holds its value in the case's own unit, and is converted only as it is written."""

from dataclasses import dataclass

from solver.messages.notation import Notation, in_notation
from solver.messages.numbers import formatted, number

_DIGITS_OF_AN_INPUT = 6


@dataclass(frozen=True)
class Quantity:
    """In `unit`, `$` stands for the currency, as it does in the schema."""

    value: float
    unit: str
    currency: str = ""
    shows_unit: bool = True

    def without_unit(self) -> "Quantity":
        """For the second amount of `3 MW, against 2`, which must be converted along with the first."""
        return Quantity(self.value, self.unit, self.currency, shows_unit=False)

    def written(self, spec: str, notation: Notation) -> str:
        """The number, as `formatted` writes it, and its unit."""
        value = self.value * 100 if self.unit == "%" else self.value
        unit, factor = in_notation(self.unit, notation)
        if factor != 1:
            # A format that suits MW would give kW an exponent, or round a price per kWh to nothing.
            digits = number(value * factor, _DIGITS_OF_AN_INPUT) if spec else number(value * factor)
        else:
            digits = formatted(value, spec)
        if not self.shows_unit:
            return notation.with_marks(digits)
        space = "" if unit == "%" else " "
        return notation.with_marks(digits) + space + unit.replace("$", self.currency)


class Power(Quantity):
    def __init__(self, mw: float) -> None:
        super().__init__(mw, "MW")


class Energy(Quantity):
    def __init__(self, mwh: float) -> None:
        super().__init__(mwh, "MWh")


class ReactivePower(Quantity):
    def __init__(self, mvar: float) -> None:
        super().__init__(mvar, "Mvar")


class ApparentPower(Quantity):
    def __init__(self, mva: float) -> None:
        super().__init__(mva, "MVA")


class Money(Quantity):
    def __init__(self, amount: float, currency: str) -> None:
        super().__init__(amount, "$", currency)


class Price(Quantity):
    def __init__(self, per_mwh: float, currency: str) -> None:
        super().__init__(per_mwh, "$/MWh", currency)


class Share(Quantity):
    """A fraction, which is written as a percentage."""

    def __init__(self, fraction: float) -> None:
        super().__init__(fraction, "%")


class Unit(Quantity):
    """A unit alone, as in the heading over amounts that are written `without_unit`. Both then follow the reader."""

    def __init__(self, unit: str, currency: str = "") -> None:
        super().__init__(0.0, unit, currency)

    def written(self, spec: str, notation: Notation) -> str:
        return in_notation(self.unit, notation)[0].replace("$", self.currency)
