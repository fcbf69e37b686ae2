"""Headings in other units, and labels, in a workbook of format 1. The first release read neither.

It may have solved such a workbook, with those columns as the user's own. So one that stands beside the field's own
column stays unread, and so does one that may well be a note. Any other is read, with a warning that the plan may
change. A workbook that the first release refused for its headings has no answer to keep, and is simply read.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from io_excel.reading.later_names import LaterName
from io_excel.reading.layout import SheetLayout
from io_excel.reading.own_units.amounts import read_amount
from io_excel.reading.own_units.headings import Heading, unit_of
from io_excel.reading.values import BadValueError, is_blank
from io_excel.xlsx.sheet_xml import Cell, reference
from solver.case import Case, Place, Problem, Profiles
from solver.case.profiles import split_series_key
from solver.case.schema import Column, Record
from solver.messages import Message
from solver.results.result import Result

# One of two such columns is often the other, rounded to three digits.
_AS_ROUNDED = 5e-3


@dataclass(frozen=True)
class NewHeading:
    """A heading at a `cell` of `sheet` that is read, and that the first release passed over."""

    sheet: str
    cell: Cell
    heading: Heading
    has_values: bool
    has_faults: bool = False

    @property
    def may_be_a_note(self) -> bool:
        return self.has_faults or (self.heading.by == "label" and not self.heading.stated)

    @property
    def problem(self) -> Problem:
        message = Message(
            "'{heading}' is read in the unit that it states. The first release of Gridwright did not, so the plan may "
            "differ from one that it made.",
            heading=self.heading.text,
        )
        remedy = Message(
            "If that is right, set format_version to 2 in Settings. If it is only a note of yours, rename it."
        )
        return Problem("warning", Place(self.sheet, None, self.heading.name), message, remedy, reference(*self.cell))


@dataclass(frozen=True)
class OwnHeading(LaterName):
    """A heading that format 2 would take for a field, and that is the user's own. An upgrade renames it.

    `rival` is the heading under which the field is read. It `is_harmless` if it says nothing else than that does.
    """

    rival: str = ""
    is_harmless: bool = False

    @property
    def problem(self) -> Problem | None:
        if self.is_harmless:
            return None
        if not self.rival:
            return super().problem
        message = Message(
            "'{heading}' is not read, since '{rival}' is there too, and the two differ.",
            heading=self.name,
            rival=self.rival,
        )
        remedy = Message(
            "To have it read, delete '{rival}'. If it is only a note of yours, give it another name.", rival=self.rival
        )
        return self.at("warning", message, remedy)


def agrees(heading: Heading, cell: object, record: Record, column: Column, currency: str) -> bool:
    """Whether a cell of the user's own is a note, or gives the field's value again in another unit."""
    if heading.by == "label" or is_blank(cell):
        return True
    try:
        value = read_amount(cell, column, unit_of(heading, None, column, currency).scale, currency)
    except BadValueError:
        return True
    own, read = np.ravel(value), np.ravel(getattr(record, column.name) or 0)
    return len(own) == len(read) and bool(np.allclose(own, read, rtol=_AS_ROUNDED, atol=0))


def with_unused_prices_converted(result: Result, read: Case, layouts: Mapping[str, SheetLayout]) -> Result:
    """The first release took a series such as `spot (USD/kWh)` as typed. If it was not used, the result still holds."""
    solved, users = result.case.profiles, result.case.profile_users()
    converted = (
        layouts[Profiles.sheet].scales if Profiles.sheet in layouts and len(read.profiles) == len(solved) else {}
    )
    unused = {
        key: values
        for key, values in read.profiles.series.items()
        if key in converted and key in solved.series and split_series_key(key)[0] not in users
    }
    if not unused:
        return result
    profiles = Profiles(**{**vars(solved), "series": {**solved.series, **unused}})
    return replace(result, case=result.case.replace(profiles=profiles))
