"""Units that stand apart from their numbers, as in a heading or beside a figure."""

from solver.messages import Message, Notation, Quantity, in_notation


class Unit(Quantity):
    """A unit alone, for the heading over amounts that are written `without_unit`. Both then follow the reader."""

    def __init__(self, unit: str, currency: str = "") -> None:
        super().__init__(0.0, unit, currency)

    def written(self, spec: str, notation: Notation) -> str:
        return in_notation(self.unit, notation)[0].replace("$", self.currency)


def a_year(unit: str) -> Message:
    return Message("{unit} a year", unit=unit)


def worded_in_notation(unit: str, notation: Notation) -> tuple[str, float]:
    """As `in_notation`, also for a unit in words, such as `MWh in year 2030`, which has it in its slot `unit`."""
    if not isinstance(unit, Message):
        return in_notation(unit, notation)
    if not isinstance(within := unit.arguments.get("unit"), str):
        return unit, 1.0
    shown, factor = worded_in_notation(within, notation)
    return Message(unit.template, **{**unit.arguments, "unit": shown}), factor
