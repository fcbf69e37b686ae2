"""The names of periods, as charts and lists show them."""

from solver.case.real_days import period_in_words
from solver.messages import Message
from solver.profiles.year import MONTH_NAMES
from ui.common.language import known, localised


def period_label(name: str) -> str:
    """The names that a reduction gives, such as `day 45` and `January to March`, in the reader's language."""
    if isinstance(days := period_in_words(name), Message):
        return localised(days)
    months = name.split(" to ")
    return "\u2013".join(map(known, months)) if set(months) <= set(MONTH_NAMES) else name
