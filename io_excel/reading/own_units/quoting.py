"""Problems that name a column by the workbook's own heading, and quote its values in the workbook's unit."""

from collections.abc import Mapping
from dataclasses import replace

from io_excel.reading.layout import SheetLayout
from solver.case import Problem
from solver.case.scales import Scale, scale_of
from solver.messages import Message, Quantity, either
from solver.messages.message import Argument

_EITHER = either(workbook="", window="").template


def in_own_units(problem: Problem, layouts: Mapping[str, SheetLayout], currency: str) -> Problem:
    """What the window says of it stays as it is."""
    layout = layouts.get(problem.place.sheet)
    if layout is None or not layout.headings:
        return problem
    own, remedy = layout.scales.get(problem.place.column or ""), problem.remedy
    if own and isinstance(remedy, Message) and remedy.template == _EITHER and (window := remedy.arguments["window"]):
        # The workbook's wording, such as "multiply it by 1,000", takes the cell to be in MW.
        remedy = Message("{remedy}", remedy=window)
    quoter = _Quoter(layout.headings, [*filter(None, [own]), *layout.scales.values()], currency)
    return replace(problem, message=quoter.quoted(problem.message), remedy=quoter.quoted(remedy))


class _Quoter:
    """A value is written with its unit, by the first of the `scales` that fits, so it cannot be misread."""

    def __init__(self, headings: Mapping[str, str], scales: list[Scale], currency: str) -> None:
        self._headings, self._scales, self._currency = headings, scales, currency

    def quoted(self, text: str) -> str:
        if not isinstance(text, Message) or not text.arguments:
            return text
        arguments: dict[str, Argument] = dict(text.arguments)
        if text.template != _EITHER:
            arguments |= {slot: self.quoted(each) for slot, each in arguments.items() if isinstance(each, Message)}
        elif in_workbook := self._headings.get(str(arguments["workbook"])) or self._amount(arguments["window"]):
            arguments["workbook"] = in_workbook
        return Message(text.template, **arguments)

    def _amount(self, in_window: Argument) -> str | None:
        is_a_value = isinstance(in_window, Message) and in_window.template == "{value:g}"
        amount = in_window.arguments["value"] if isinstance(in_window, Message) and is_a_value else None
        if not isinstance(amount, Quantity):
            return None
        for scale in self._scales:
            if (fit := scale_of(scale.unit, amount.unit)) and fit.factor == scale.factor:
                unit = scale.unit.replace("$", self._currency)
                return Message("{value:g} {unit}", value=scale.from_schema(amount.value), unit=unit)
        return None
