"""Units that stand apart from their numbers, as in a heading or beside a figure."""

from solver.messages import Message, Notation, in_notation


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
