"""Checks of the series that rows use. What a series may hold depends on the column that names it."""

from collections.abc import Iterator, Mapping

import numpy as np

from solver.arrays import Floats
from solver.case import spelling
from solver.case.assets import Demand, Generator, Market, Row, Storage
from solver.case.case import MODEL_TABLES, Case
from solver.case.problems import Place, Problem, did_you_mean, error, warning
from solver.case.profiles import Profiles, split_series_key
from solver.case.timeline import ONLY_SCENARIO
from solver.case.validation.fields import LARGEST
from solver.case.validation.labels import label
from solver.case.validation.time import each_step
from solver.messages import Message

# A table, and its column that names a series.
_Use = tuple[type[Row], str]


def values_of(case: Case, name: str | None, blank: float = 1.0) -> Floats:
    """A series as [scenario, step], for a case that may have errors. What is missing is NaN."""
    profiles, scenarios = case.profiles, [scenario.name for scenario in case.scenarios] or [ONLY_SCENARIO]
    values = np.full((len(scenarios), max(len(profiles), 1)), np.nan if name else blank)
    for row, scenario in enumerate(scenarios if name else ()):
        if (key := profiles.key_in(name or "", scenario)) and len(profiles):
            values[row] = np.where(np.abs(profiles.series[key]) <= LARGEST, profiles.series[key], np.nan)
    return values


def _uses(case: Case) -> dict[str, dict[_Use, Row]]:
    """For each series that is used, the first row that puts it to each use."""
    uses: dict[str, dict[_Use, Row]] = {}
    for table, row_type in MODEL_TABLES.items():
        for field, kind in spelling.reference_fields(row_type).items():
            for row in case.rows(table) if kind == "profile" else ():
                if name := getattr(row, field):
                    uses.setdefault(name, {}).setdefault((row_type, field), row)
    return uses


def check(case: Case) -> Iterator[Problem]:
    profiles, users = case.profiles, _uses(case)
    scenarios = [scenario.name for scenario in case.scenarios] or [ONLY_SCENARIO]
    given = {split_series_key(key)[0] for key in profiles.series}
    for key in profiles.series:
        name, scenario = split_series_key(key)
        header = Place(Profiles.sheet, None, key)
        if scenario is not None and scenario not in scenarios:
            yield (error if name in users and case.scenarios else warning)(
                header,
                Message("Column '{key}' is for the unknown scenario '{scenario}'.", key=key, scenario=scenario),
                did_you_mean(scenario, scenarios)
                + Message("Use a name from the Scenarios sheet, or delete the column."),
            )
        elif name in users:
            yield from _values(profiles, key, users[name])
        elif scenario is not None and name not in profiles.series:
            yield warning(
                header,
                Message("Column '{key}' replaces '{name}', which nothing uses.", key=key, name=name),
                did_you_mean(name, users) + Message("Start it with the name of the series that it replaces."),
            )
    for name in sorted(given & users.keys()):
        if missing := [scenario for scenario in scenarios if profiles.key_in(name, scenario) is None]:
            yield error(
                Place(Profiles.sheet, None, next(key for key in profiles.series if split_series_key(key)[0] == name)),
                Message("Profile '{name}' has no values in scenario '{scenario}'.", name=name, scenario=missing[0]),
                Message(
                    "Add a column '{name}' for all other scenarios, or a column '{name} @ {scenario}'.",
                    name=name,
                    scenario=missing[0],
                ),
            )


def _values(profiles: Profiles, key: str, uses: Mapping[_Use, Row]) -> Iterator[Problem]:
    values = profiles.series[key]
    unusable = ~(np.abs(values) <= LARGEST)
    yield from each_step(
        unusable,
        key,
        Message("This step has no usable number for '{key}'.", key=key),
        Message("Enter one; 0 if there is none."),
    )
    if supply := uses.get((Generator, "profile")) or uses.get((Storage, "inflow_profile")):
        message = Message("This step has a negative '{key}', which {item} cannot use.", key=key, item=label(supply))
        yield from each_step(values < 0, key, message, Message("Enter 0 or more."))
    if market := uses.get((Market, "availability_profile")):
        yield from each_step(
            (values < 0) | (values > 1),
            key,
            Message(
                "This step's '{key}' is outside 0 to 1, and is the availability of {item}.", key=key, item=label(market)
            ),
            Message("Enter 1 where the grid is up and 0 in a blackout. If it is in per cent, divide it by 100."),
        )
    demand = uses.get((Demand, "profile"))
    if demand and (values < 0).any():
        yield warning(
            Place(Profiles.sheet, int(np.argmax(values < 0)), key),
            Message(
                "Profile '{key}' is negative here, so {item} feeds in power that must be taken.",
                key=key,
                item=label(demand),
            ),
            Message("Enter 0 or more if this is not meant."),
        )
    generator = uses.get((Generator, "profile"))
    if generator and (values > 1).any():
        yield warning(
            Place(Profiles.sheet, int(np.nanargmax(values)), key),
            Message(
                "Profile '{key}' reaches {highest:g}, but {item} gives at most 1 times its size.",
                key=key,
                highest=np.nanmax(values),
                item=label(generator),
            ),
            Message("If the series is in kW, MW or per cent, divide it so that 1 is full output."),
        )
