"""A ride-through in the words, rows and charts that every view of it shares."""

import numpy as np

from solver.arrays import Ints
from solver.case import Case, Timeline
from solver.case.months import MONTHS_A_YEAR
from solver.case.real_days import period_in_words
from solver.case.stamps import stamped_starts
from solver.messages import Message, Share, joined
from solver.results.analysis.billing import bill_calendar
from solver.results.control.ride_through import HORIZON_H, RideThrough
from solver.results.presentation.charts import Curve, Heat, Lines

_MOST_ROWS_OF_A_MAP = 24


def lasting(hours: float) -> str:
    if hours >= HORIZON_H:
        return Message("{hours:g} h or more, the whole horizon", hours=HORIZON_H)
    return Message("{hours} h", hours=round(hours, 1))


def ride_through_verdict(found: RideThrough) -> str:
    load = Message("all its demand")
    if found.critical_share < 1:
        load = Message("{share:g} of its demand", share=Share(found.critical_share))
    when = "" if found.year is None else Message("That is in year {year}.", year=found.year)
    if found.shortest_h >= HORIZON_H:
        sentence = Message(
            "Whenever the grid fails, the site can serve {load} for the whole horizon of {hours:g} h.", hours=HORIZON_H
        )
    elif found.longest_h == 0:
        sentence = Message("Whenever the grid fails, the site cannot serve {load} for even one step.")
    else:
        sentence = Message(
            "If the grid fails, the site can serve {load} for {shortest} at worst, and for {mean} on average.",
            shortest=lasting(found.shortest_h),
            mean=_mean(found),
        )
    return joined([sentence.filled(load=load), when])


def _mean(found: RideThrough) -> str:
    if found.shortest_h < HORIZON_H <= found.longest_h:
        return Message("at least {hours} h", hours=round(found.mean_h, 1))
    return lasting(found.mean_h)


def ride_through_rows(found: RideThrough) -> list[tuple[str, str]]:
    rows: list[tuple[str, str]] = [
        (Message("Shortest"), lasting(found.shortest_h)),
        (Message("Mean"), _mean(found)),
        (Message("Longest"), lasting(found.longest_h)),
    ]
    for duration_h in found.usual_durations_h:
        share = found.surviving_share(duration_h)
        # Only every start is 100%, and only none is 0%.
        percent = Message("{share:.1f}", share=Share(min(max(share, 0.001), 0.999) if 0 < share < 1 else share))
        rows.append((Message("Outages of {hours:g} h survived", hours=duration_h), percent))
    return rows


def survival_chart(found: RideThrough) -> Lines:
    """The share that lasts at least a duration holds up to that duration, and then drops."""
    durations_h, shares = found.survival_curve()
    across, percent = np.repeat(np.append(0.0, durations_h), 2)[1:], 100 * np.repeat(np.append(shares, 0.0), 2)[:-1]
    shown = slice(None, -1 if found.longest_h >= HORIZON_H else None)
    return Lines(
        title=Message("Survival curve"),
        across=Message("Length of the outage (h)"),
        up=Message("Outages survived (%)"),
        curves=[Curve("", across[shown], percent[shown])],
    )


def ride_through_map(found: RideThrough) -> Heat:
    """Mean hours, by month or else by period, and by the hour of the day at which the outage starts."""
    timeline = Timeline(found.case)
    up, names, row_of_step = _rows_of_map(found, timeline)
    cells, size = row_of_step * 24 + _hour_of_day(found.case, timeline), 24 * len(names)
    weights = np.bincount(cells, timeline.hours, size)
    sums = np.bincount(cells, timeline.probabilities @ found.hours * timeline.hours, size)
    means_h = np.divide(sums, weights, out=np.full(size, np.nan), where=weights > 0).reshape(-1, 24)
    rows, columns = (np.flatnonzero(np.isfinite(means_h).any(axis=axis)) for axis in (1, 0))
    return Heat(
        title=Message("Mean hours that the site lasts, by the outage's start"),
        across=Message("Hour of the day"),
        up=up,
        columns=[str(hour) for hour in columns],
        rows=[names[row] for row in rows],
        values=means_h[np.ix_(rows, columns)],
    )


def _hour_of_day(case: Case, timeline: Timeline) -> Ints:
    """By the timestamps. Without them, each period starts at midnight."""
    if (starts := stamped_starts(case.profiles)) is not None:
        return starts.astype("datetime64[h]").astype(np.int64) % 24
    start_h = np.cumsum(timeline.hours) - timeline.hours
    return np.asarray((start_h - start_h[timeline.first_steps][timeline.period_of_step] + 1e-6) % 24, dtype=np.int64)


def _rows_of_map(found: RideThrough, timeline: Timeline) -> tuple[str, list[str], Ints]:
    calendar = bill_calendar(found.case)
    # Periods that are laid end to end fill a year, but need not be in the calendar's order.
    is_dated = not (calendar.is_spread_evenly or (calendar.starts_by_assumption and found.basis == "repeated_periods"))
    if is_dated:
        up = Message("Month, from the first step") if calendar.starts_by_assumption else Message("Month")
        return up, [str(month + 1) for month in range(MONTHS_A_YEAR)], calendar.shares.argmax(axis=0)
    if len(timeline.period_names) > _MOST_ROWS_OF_A_MAP:
        return Message("Period"), [Message("All periods")], np.zeros(timeline.steps, dtype=np.int64)
    return Message("Period"), list(map(period_in_words, timeline.period_names)), timeline.period_of_step
