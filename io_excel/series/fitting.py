"""Puts a file's series on a case's steps: in the case's time zone, year and length of step."""

import calendar
import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np

from io_excel.saving.consequences import listed
from io_excel.series.reading import SeriesFile
from io_excel.series.stamps import DAY_MIN, StampReader, label, minutes_of
from io_excel.series.zones import fixed_name
from solver.arrays import Floats
from solver.case import Case, CaseError, Profiles
from solver.case.editing import noting, profile_edits, shapes
from solver.case.problems import EditError, did_you_mean
from solver.messages import Message

Fill = Literal["blank", "line", "day", "zero"]
FILLS: dict[Fill, str] = {
    "blank": Message("left blank"),
    "line": Message("filled by a straight line"),
    "day": Message("filled from the same time of the nearest day"),
    "zero": Message("filled with 0"),
}
_YEARS_MIN = (365 * DAY_MIN, 366 * DAY_MIN)


@dataclass(frozen=True)
class Gap:
    first: int
    steps: int


@dataclass(frozen=True)
class Fitted:
    """The case with the series, and sentences on all that was done to them."""

    case: Case
    notes: tuple[str, ...]


def gaps(values: Floats) -> list[Gap]:
    edges = np.flatnonzero(np.diff(np.isnan(values), prepend=False, append=False)).reshape(-1, 2)
    return [Gap(first, end - first) for first, end in edges.tolist()]


def filled(values: Floats, fill: Fill, step_min: float) -> Floats:
    known = np.flatnonzero(~np.isnan(values))
    if fill == "blank" or len(known) in (0, len(values)):
        return values
    if fill != "day":
        return np.nan_to_num(values) if fill == "zero" else np.interp(np.arange(len(values)), known, values[known])
    result, a_day = values.copy(), max(round(DAY_MIN / step_min), 1)
    for phase in (result[start::a_day] for start in range(a_day)):
        if len(days := np.flatnonzero(~np.isnan(phase))):
            phase[:] = phase[days[np.searchsorted((days[:-1] + days[1:]) / 2, np.arange(len(phase)))]]
    return result


def add_series(
    case: Case,
    file: SeriesFile,
    names: Mapping[str, str] | None = None,
    *,
    fill: Fill = "blank",
    year: int | None = None,
    step_hours: float | None = None,
) -> Fitted:
    """`names` gives the series' name for each column that is wanted. One that the case has is replaced.

    A case with no steps of its own takes the file's, or those of its `year`, at `step_hours`. Raises `EditError`.
    """
    names = {column: column for column in file.columns} if names is None else names
    for column in names.keys() - file.columns.keys():
        remedy = did_you_mean(column, file.columns) + Message(
            "Its columns are: {names}.", names=", ".join(file.columns)
        )
        raise EditError(
            Message("{file} has no column '{column}'. {remedy}", file=file.name, column=column, remedy=remedy)
        )
    if year is not None and year not in file.years:
        raise EditError(
            Message(
                "{file} has no year {year}. It has: {names}.",
                file=file.name,
                year=year,
                names=", ".join(map(str, file.years)) or Message("no dates"),
            )
        )
    if len(set(names.values())) < len(names):
        raise EditError(Message("Two columns are given the same name. Rename one of them."))
    notes = list(file.notes)
    if len(case.full_year) and len(file) != len(case.profiles):
        notes.append(Message("The case goes back to its full year. Choose representative periods again afterwards."))
        case = profile_edits.with_full_year(case)
    case, shift_min = _with_zone(case, file, notes)
    profiles = case.profiles
    is_free = not (profiles.period or len(profiles.hours) or profiles.timestamp) and all(
        name in names.values() or shapes.is_typical(case, name) for name in profiles.series
    )
    case = _with_steps_of(case, file, year, step_hours) if is_free else case
    starts, lengths = _steps_in_file(case, file, year, notes)
    found = {}
    for column, name in names.items():
        key = name if name in case.profiles.series else profile_edits.checked_name(case, name)
        values = file.columns[column]
        as_read = _means(values, file, starts + shift_min, lengths)
        found[key] = filled(
            _means(filled(values, fill, file.step_min), file, starts + shift_min, lengths), fill, lengths[0]
        )
        if holes := gaps(as_read):
            stamps = case.profiles.timestamp
            firsts = [stamps[gap.first] if stamps else Message("step {step}", step=gap.first + 1) for gap in holes]
            places: list[str] = [
                Message("{count:,} from {first}", count=gap.steps, first=first)
                for gap, first in zip(holes, firsts, strict=True)
            ]
            notes.append(
                Message(
                    "'{key}' lacks {count:,} steps, which are {filled}: {gaps}.",
                    key=key,
                    count=np.isnan(as_read).sum(),
                    filled=FILLS[fill],
                    gaps=listed(places),
                )
            )
    if file.start_min is not None and (lengths != file.step_min).any():
        notes.append(
            Message(
                "The file's steps are {step_min} minutes long. Each of the case's takes the mean over its own time.",
                step_min=file.step_min,
            )
        )
    case = profile_edits.with_columns(case, series={**case.profiles.series, **found})
    for key in found:
        case = noting.with_source(case, key, f"{file.name} ({file.source})" if file.source else file.name)
    return Fitted(case, tuple(notes))


def _with_zone(case: Case, file: SeriesFile, notes: list[str]) -> tuple[Case, float]:
    """The case with its time zone, and how far the file's clock is ahead of it."""
    own_h, file_h = case.settings.utc_offset_h, file.utc_offset_h
    if file_h is None:
        if file.start_min is not None:
            notes.append(Message("The file names no time zone, so it is taken to be in the case's standard time."))
        return case, 0
    if own_h is None:
        by_sun = file_h == 0 and "longitude" in file.site
        own_h = float(round(file.site["longitude"] / 15)) if by_sun else file_h
        basis = Message("the site's longitude") if by_sun else Message("the file")
        notes.append(
            Message(
                "The case had no time zone, and gets {zone} from {basis}. Its other series must be in it too.",
                zone=fixed_name(own_h),
                basis=basis,
            )
        )
    if own_h != file_h:
        notes.append(
            Message(
                "The series are moved from {file_zone} to {case_zone}. What passes one end comes in at the other.",
                file_zone=fixed_name(file_h),
                case_zone=fixed_name(own_h),
            )
        )
    return case.with_settings(utc_offset_h=own_h), 60 * (file_h - own_h)


def _with_steps_of(case: Case, file: SeriesFile, year: int | None, step_hours: float | None) -> Case:
    if step_hours is not None and not 1 / 60 <= step_hours <= 8784:
        raise EditError(
            Message(
                "A step of {step_hours:g} hours cannot be used. Give one from a minute to a year.",
                step_hours=step_hours,
            )
        )
    if file.start_min is None:
        steps = Profiles(step=tuple(str(step + 1) for step in range(len(file))))
    else:
        first, end = file.start_min, file.start_min + file.step_min * len(file)
        if year is not None:
            first, end = max(first, _new_year(year)), min(end, _new_year(year + 1))
        step_min = round(60 * step_hours) if step_hours else file.step_min
        steps = Profiles(timestamp=tuple(map(label, range(first, max(end - step_min, first) + 1, step_min))))
        step_hours = step_min / 60
    typical = [name for name in case.profiles.series if shapes.is_typical(case, name)]
    case = case.replace(profiles=steps).with_settings(step_hours=step_hours or case.settings.step_hours)
    return profile_edits.with_columns(case, series={name: shapes.values(case, name) for name in typical})


def _new_year(year: int) -> int:
    return minutes_of(datetime.date(year, 1, 1))


def _steps_in_file(case: Case, file: SeriesFile, year: int | None, notes: list[str]) -> tuple[Floats, Floats]:
    """When each step starts, counted from the file's start, and its length. Both are in minutes."""
    profiles, count = case.profiles, len(case.profiles)
    hours = profiles.hours if len(profiles.hours) else np.full(count, np.nan)
    lengths = 60 * np.where(hours > 0, hours, case.settings.step_hours if case.settings.step_hours > 0 else 1)
    starts = _own_starts(profiles) if file.start_min is not None else None
    if starts is None and file.start_min is not None and not profiles.period and round(lengths.sum()) in _YEARS_MIN:
        notes.append(Message("The case's steps have no dates, and are taken to start on 1 January."))
        starts = _new_year(2023 + _YEARS_MIN.index(round(lengths.sum()))) + np.cumsum(lengths) - lengths
    elif starts is None or file.start_min is None:
        if count != len(file):
            raise EditError(
                Message(
                    "{file} has {file_steps:,} steps, and the case has {case_steps:,}, with no dates to match them "
                    "by. Give both time stamps, or delete the case's steps first.",
                    file=file.name,
                    file_steps=len(file),
                    case_steps=count,
                )
            )
        return np.arange(count, dtype=np.float64) * file.step_min, np.full(count, float(file.step_min))
    start_min = file.start_min or 0
    own_year = int(label(int(starts.min()))[:4])
    is_within = start_min <= starts.min() and starts.max() < start_min + file.step_min * len(file)
    if year is None and not is_within:
        year = own_year if own_year in file.years else max(file.years, key=lambda each: _minutes_of_year(file, each))
    if year not in (None, own_year):
        notes.append(
            Message(
                "The file's year {year} is matched to the case's steps by day and time. Weekdays may differ.", year=year
            )
        )
        starts = np.array([_in_year(each, (year or 0) - own_year) for each in starts.tolist()])
    return starts - start_min, lengths


def _minutes_of_year(file: SeriesFile, year: int) -> int:
    start = file.start_min or 0
    return min(start + file.step_min * len(file), _new_year(year + 1), _new_year(year) + _YEARS_MIN[0]) - max(
        start, _new_year(year)
    )


def _own_starts(profiles: Profiles) -> Floats | None:
    try:
        stamps = (
            StampReader("", range(len(profiles))).read([""], [list(profiles.timestamp)]) if profiles.timestamp else None
        )
    except CaseError:
        return None
    return None if stamps is None else stamps.minutes.astype(float)


def _in_year(minutes: float, years_on: int) -> float:
    """NaN for a 29 February that the other year lacks."""
    date = datetime.date(1970, 1, 1) + datetime.timedelta(days=minutes // DAY_MIN)
    if (date.month, date.day) == (2, 29) and not calendar.isleap(date.year + years_on):
        return np.nan
    return minutes_of(date.replace(year=date.year + years_on)) + minutes % DAY_MIN


def _means(values: Floats, file: SeriesFile, starts: Floats, lengths: Floats) -> Floats:
    """The mean over each span, or NaN if any of it is missing. Within a day of either end, the series wraps round."""
    first, width, count = np.nan_to_num(starts / file.step_min, nan=-np.inf), lengths / file.step_min, len(values)
    slack = 0.0 if file.utc_offset_h is None else 14 * 60 / file.step_min
    is_inside = (first >= -slack) & (first + width <= count + slack + 1e-9)
    first = np.where(is_inside, first, 0)

    def mean(of: Floats) -> Floats:
        so_far = np.append(0, np.cumsum(of))
        turns, rest = np.divmod([first, first + width], count)
        return np.asarray(
            np.diff(turns * so_far[-1] + np.interp(rest, np.arange(count + 1), so_far), axis=0)[0] / width
        )

    # A step that lies within one of the file's keeps that value to the last digit.
    is_within_one = np.floor(first + 1e-9) == np.floor(first + width - 1e-9)
    rounded = np.array([float(f"{each:.9g}") for each in mean(np.nan_to_num(values)).round(9)])
    found = np.where(is_within_one, values[np.floor(first + 1e-9).astype(np.int64) % count], rounded + 0.0)
    return np.where(is_inside & (mean(1.0 * np.isnan(values)) < 1e-9), found, np.nan)
