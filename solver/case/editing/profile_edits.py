"""Edits to a case's profiles. Each returns a new case."""

import itertools
from collections.abc import Callable, Collection, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Floats
from solver.case import provenance
from solver.case.assets import Row
from solver.case.case import TABLES, Case
from solver.case.editing import noting, shapes
from solver.case.problems import EditError, name_refusal
from solver.case.profiles import Period, Profiles, series_key, split_series_key
from solver.case.recipes import Recipe
from solver.case.report_notes import PERIODS
from solver.case.schema import columns
from solver.case.timeline import HOURS_PER_YEAR, ONLY_PERIOD, Timeline
from solver.messages import Message


def free_name(wanted: str, taken: Collection[str]) -> str:
    """The name itself, or else with the next free number at its end."""
    stem = wanted.rstrip("0123456789")
    digits = wanted[len(stem) :]
    numbered = (f"{stem}{'' if digits else ' '}{number}" for number in itertools.count(int(digits or 1) + 1))
    return next(name for name in itertools.chain([wanted], numbered) if name not in taken)


def with_columns(case: Case, **changes: Any) -> Case:
    return case.replace(profiles=Profiles(**{**vars(case.profiles), **changes}))


def _with_each_series(case: Case, change: Callable[[str, Floats], tuple[str | None, Floats]]) -> Case:
    """Rename, change or drop each series, in the full year too."""

    def changed(profiles: Profiles) -> Profiles:
        series = (change(key, values) for key, values in profiles.series.items())
        return Profiles(**{**vars(profiles), "series": {key: values for key, values in series if key is not None}})

    return case.replace(profiles=changed(case.profiles), full_year=changed(case.full_year))


def with_full_year(case: Case) -> Case:
    """A reduced case on its full year again. Raises `EditError` if that lacks a series."""
    if not len(year := case.full_year):
        return case
    for key in case.profiles.series.keys() - year.series.keys():
        if not shapes.is_typical(case, key):
            raise EditError(
                Message(
                    "The full year has no series '{key}'. Add it to the sheet Full year profiles, or delete it.",
                    key=key,
                )
            )
    whole = case.replace(profiles=Profiles(**{**vars(year), "period": ()}), full_year=Profiles(), periods=())
    typical = {key: shapes.values(whole, key) for key in case.profiles.series if key not in year.series}
    counted_h, own_h = (Timeline(each.replace(scenarios=())) for each in (case, whole))
    if abs(counted_h.yearly_hours.sum() - HOURS_PER_YEAR) > 1e-3:
        weight = round(counted_h.yearly_hours.sum() / own_h.hours.sum(), 9)
        whole = whole.replace(periods=[Period(name=ONLY_PERIOD, weight=weight)])
    return with_columns(noting.with_note(whole, PERIODS, ""), series={**year.series, **typical})


def checked_name(case: Case, name: str) -> str:
    """A new series' name as it will be stored. Raises `EditError` if it cannot be used."""
    key = series_key(*split_series_key(name.strip()))
    if (
        not split_series_key(key)[0]
        or key.casefold() in (*Profiles.label_columns, "hours")
        or key in case.profiles.series
    ):
        raise name_refusal(key)
    return key


def set_series(case: Case, key: str, values: ArrayLike) -> Case:
    """Add or replace a series. It may set a new number of steps if only typical shapes would have to follow."""
    profiles, values = case.profiles, np.asarray(values, dtype=float)
    if len(values) == len(profiles):
        return with_columns(case, series={**profiles.series, key: values})
    if (
        profiles.period
        or len(profiles.hours)
        or any(name != key and not shapes.is_typical(case, name) for name in profiles.series)
    ):
        raise EditError(
            Message(
                "There are {count:,} values, and the case has {steps:,} steps. "
                "Give one value for each step, or add or delete rows in the table of values first.",
                count=len(values),
                steps=len(profiles),
            )
        )
    resized = case.replace(profiles=Profiles({key: values}))
    return with_columns(
        resized, series={name: shapes.values(resized, name) for name in profiles.series if name != key} | {key: values}
    )


def add_typical(case: Case, name: str) -> Case:
    """Add one of `shapes.TYPICAL`, unless the case has a series of that name."""
    return case if name in case.profiles.series else set_series(case, name, shapes.values(case, name))


def scale_series(case: Case, key: str, factor: float) -> Case:
    return _with_each_series(case, lambda other, values: (other, values * factor if other == key else values))


def peak_of(case: Case, key: str) -> float:
    """The largest value of a series. Raises `EditError` if it cannot be divided by."""
    peak = float(np.nan_to_num(case.profiles.series[key]).max())
    if peak <= 0:
        raise EditError(Message("Profile '{key}' has no value above 0, so it cannot be normalised.", key=key))
    return peak


def _family(case: Case, key: str) -> list[str]:
    """A series, with its replacements in scenarios unless it is one of them."""
    return [other for other in case.profiles.series if key in (other, split_series_key(other)[0])]


def normalise_series(case: Case, key: str) -> Case:
    """Divide by the peak. Replacements in scenarios are divided by the same number, and so keep their ratio to it."""
    peak, family = peak_of(case, key), _family(case, key)
    return _with_each_series(case, lambda other, values: (other, values / peak if other in family else values))


def rename_series(case: Case, key: str, name: str) -> Case:
    """Its replacements in scenarios and the assets that use it follow."""
    if name.strip() == key:
        return case
    name = checked_name(case, name)
    if split_series_key(key)[1] is not None or split_series_key(name)[1] is not None:
        return _with_keys(case, {key: name})
    case = _with_keys(
        case, {other: checked_name(case, series_key(name, split_series_key(other)[1])) for other in _family(case, key)}
    )
    for table, row_type in TABLES.items():
        fields = [field for field, column in columns(row_type).items() if column.about.refers_to == "profile"]
        for field in fields + ["name"] * issubclass(row_type, Recipe):
            rows = [_pointed_at(row, field, name) if getattr(row, field) == key else row for row in case.rows(table)]
            case = case.replace(**{table: rows})
        if issubclass(row_type, Recipe):
            case = provenance.following_names(case, row_type.sheet, {key: name})
    return case


def _pointed_at(row: Row, field: str, name: str) -> Row:
    renamed = row.replace(**{field: name})
    # A series' new name is no change to the inputs that a recipe made it from.
    if isinstance(row, Recipe) and isinstance(renamed, Recipe) and row.is_marked and not row.is_edited:
        return renamed.as_made()
    return renamed


def delete_series(case: Case, keys: Collection[str]) -> Case:
    """An asset that used one keeps its name and so gets an error. To make it flat would be a silent change."""
    return _with_keys(case, {other: None for key in keys for other in _family(case, key)})


def _with_keys(case: Case, keys: Mapping[str, str | None]) -> Case:
    if not keys:
        return case
    return _with_each_series(noting.following_series(case, keys), lambda key, values: (keys.get(key, key), values))


def follow_scenarios(case: Case, names: Mapping[str, str | None]) -> Case:
    """Carry scenarios' new names to their own profiles. None deletes them."""
    parts = {key: split_series_key(key) for key in case.profiles.series}
    return _with_keys(
        case,
        {
            key: names[scenario] and series_key(name, names[scenario])
            for key, (name, scenario) in parts.items()
            if scenario is not None and scenario in names
        },
    )


def follow_periods(case: Case, names: Mapping[str, str | None]) -> Case:
    """Carry periods' new names to their steps. None deletes them."""
    labels = [names.get(label, label) for label in case.profiles.period]
    if not names or not labels:
        return case
    year = Profiles(**{**vars(case.full_year), "period": [names.get(each) or each for each in case.full_year.period]})
    renamed = with_columns(case.replace(full_year=year), period=[label or "" for label in labels])
    return delete_steps(renamed, {step for step, label in enumerate(labels) if label is None})


def delete_steps(case: Case, steps: Collection[int]) -> Case:
    profiles = case.profiles
    kept = [step for step in range(len(profiles)) if step not in steps]
    labels = {
        name: [texts[step] for step in kept] for name in Profiles.label_columns if (texts := getattr(profiles, name))
    }
    series = {key: values[kept] for key, values in profiles.series.items() if kept}
    return with_columns(case, series=series, hours=profiles.hours[kept] if len(profiles.hours) else (), **labels)


def set_steps(case: Case, changes: Mapping[str, Mapping[int, Any]]) -> Case:
    """Change cells, by column and then step. A step past the end adds blank ones up to it."""
    profiles = case.profiles
    steps = max(len(profiles), *(max(cells) + 1 for cells in changes.values()))

    def numbers(key: str, old: Floats) -> Floats:
        if key not in changes and len(old) == steps:
            return old
        new = np.append(old, np.full(steps - len(old), np.nan))
        new[list(changes.get(key, {}))] = list(changes.get(key, {}).values())
        return new

    def texts(key: str) -> list[str]:
        new = [*getattr(profiles, key), *[""] * steps][:steps]
        for step, text in changes.get(key, {}).items():
            new[step] = text
        return new if any(new) else []

    hours = numbers("hours", profiles.hours)
    return with_columns(
        case,
        series={key: numbers(key, values) for key, values in profiles.series.items()},
        hours=() if np.isnan(hours).all() else hours,
        **{name: texts(name) for name in Profiles.label_columns},
    )
