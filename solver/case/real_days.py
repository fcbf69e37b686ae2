"""The days of a full year that a reduced case runs on, as a reader knows them: by date and time."""

import datetime
import re

from solver.case.profiles import MONTH, Profiles
from solver.messages import Message

REAL_DAYS = re.compile(r"day (\d+)|days (\d+) to (\d+)", re.ASCII)
# By its hours, a year whose calendar fits an undated full year. That starts on 1 January, as it does in the bills.
_CALENDAR_YEARS = {8760: 2023, 8784: 2024}
_DATES = (
    Message("{day} January"),
    Message("{day} February"),
    Message("{day} March"),
    Message("{day} April"),
    Message("{day} May"),
    Message("{day} June"),
    Message("{day} July"),
    Message("{day} August"),
    Message("{day} September"),
    Message("{day} October"),
    Message("{day} November"),
    Message("{day} December"),
)


def period_in_words(name: str) -> str:
    """A name such as `day 45` is the program's own, and so is translated. Any other is the user's."""
    if not (days := REAL_DAYS.fullmatch(name)):
        return name
    return (
        Message("day {day}", day=days[1]) if days[1] else Message("days {first} to {last}", first=days[2], last=days[3])
    )


def time_and_date(full_year: Profiles, step_hours: float, period: str, hours_in: float) -> dict[str, str] | None:
    """The `time` and `date` so many hours into a period of real days. None unless the year starts on 1 January."""
    days, year = REAL_DAYS.fullmatch(period), _CALENDAR_YEARS.get(round(len(full_year) * step_hours))
    has_own_calendar = full_year.timestamp or len(full_year.hours) or full_year.series.get(MONTH, [1])[0] > 1
    if not (days and year) or has_own_calendar:
        return None
    day_of_year = min(int(days[1] or days[2]), 366)
    start = datetime.datetime(year, 1, 1) + datetime.timedelta(days=day_of_year - 1, minutes=round(60 * hours_in))
    return {"time": f"{start:%H:%M}", "date": _DATES[start.month - 1].filled(day=start.day)}
