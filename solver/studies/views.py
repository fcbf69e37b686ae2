"""Simpler views of a case: one scenario or their mean, one period, coarser time, and no storage."""

import re
from typing import get_args

import numpy as np

from solver.arrays import Floats
from solver.case import Bus, Case, Profiles, Scenario, Timeline
from solver.case.editing import edits, named_columns, profile_edits
from solver.case.months import billing_months
from solver.case.problems import EditError, did_you_mean
from solver.case.profiles import split_series_key
from solver.case.required_rows import dependants
from solver.case.settings import RESERVE_SETTINGS
from solver.messages import Message
from solver.profiles.reduction import calendars
from solver.profiles.reduction.days import full_year_of
from solver.studies import pinning
from solver.studies.reduction import reduce

SOME_DAYS = r"(\d+) ?days?"
MEAN = "mean"


def _most_typical(series: list[Floats], shares: list[float]) -> Floats:
    """The one whose sum is nearest to the mean. A mean of blackouts would be a weaker grid that never fails."""
    sums = np.sum(series, axis=1)
    return series[int(np.abs(sums - sums @ shares).argmin())]


def _only(case: Case, scenario: Scenario, shares: dict[str, float]) -> Case:
    """The case with one scenario, whose series are a mix of the old ones'. Risk means nothing there."""

    switches = {market.availability_profile for market in case.markets}
    switches |= {charge.window_profile for charge in case.demand_charges}

    def mixed(steps: Profiles) -> Profiles:
        series = {}
        for name in dict.fromkeys(split_series_key(key)[0] for key in steps.series):
            keys = [steps.key_in(name, each) for each in shares]
            if None not in keys and name in switches:
                series[name] = _most_typical([steps.series[str(key)] for key in keys], list(shares.values()))
            elif None not in keys:
                parts = [share * steps.series[str(key)] for key, share in zip(keys, shares.values(), strict=True)]
                series[name] = steps.series[str(keys[0])] if len(set(keys)) == 1 else np.sum(parts, axis=0)
        return Profiles(**{**vars(steps), "series": series})

    single = case.replace(scenarios=[scenario], profiles=mixed(case.profiles), full_year=mixed(case.full_year))
    return single.with_settings(cvar_weight=0, cvar_limit=None)


def in_scenario(case: Case, name: str) -> Case:
    """One scenario as if it were certain; or with `mean`, one that has the mean of each factor and series."""
    timeline = Timeline(case)
    if name in timeline.scenario_names:
        return _only(case, timeline.scenarios[timeline.scenario_names.index(name)].replace(probability=1), {name: 1.0})
    if name != MEAN:
        raise EditError(
            Message(
                "There is no scenario '{name}'. {hint}Or give '{mean}'.",
                name=name,
                hint=did_you_mean(name, timeline.scenario_names),
                mean=MEAN,
            )
        )
    means = {
        column.name: float(
            np.dot([edits.value_of(each, column.name) for each in timeline.scenarios], timeline.probabilities)
        )
        for column in edits.fields_of(case, "scenarios")
        if column.name not in ("name", "probability")
    }
    blank = case.replace(scenarios=[Scenario(name=MEAN, probability=1)])
    scenario = edits.set_fields(blank, "scenarios", {0: means}).scenarios[0]
    return _only(case, scenario, dict(zip(timeline.scenario_names, timeline.probabilities.tolist(), strict=True)))


def in_period(case: Case, name: str) -> Case:
    """One period, such as a season, as if it lasted all year."""
    timeline = Timeline(case)
    if name not in timeline.period_names:
        raise EditError(
            Message(
                "There is no period '{name}'. {hint}Name one of Periods.",
                name=name,
                hint=did_you_mean(name, timeline.period_names),
            )
        )
    steps = timeline.steps_of(timeline.period_names.index(name))
    weight = timeline.yearly_hours.sum() / timeline.hours[steps].sum()
    alone = profile_edits.delete_steps(case, set(range(timeline.steps)) - set(range(steps.start, steps.stop)))
    alone = alone.replace(
        periods=[each.replace(weight=weight) for each in case.periods if each.name == name], full_year=Profiles()
    )
    # The period's own months must stand for all those that the case is billed in.
    more = _bills_a_year(case) / _bills_a_year(alone)
    charges = [each.replace(price_per_mw_month=more * (each.price_per_mw_month or 0)) for each in case.demand_charges]
    return alone.replace(demand_charges=charges)


def _bills_a_year(case: Case) -> int:
    months = billing_months(case, Timeline(case))
    return months.times * len(months.numbers)


def at_resolution(case: Case, name: str) -> Case:
    """`full`, a calendar method, or a count such as `12 days`. Typical periods take `average` or `blocks`."""
    if days := re.fullmatch(SOME_DAYS, name):
        return reduce(case, int(days[1]), trials=0).case
    if name == "full":
        return full_year_of(case) if len(case.full_year) else case
    if name not in get_args(calendars.Calendar):
        raise EditError(
            Message(
                "There is no resolution '{name}'. Give full, 12 days, or {names}.",
                name=name,
                names=", ".join(get_args(calendars.Calendar)),
            )
        )
    is_a_year = len(case.full_year) or (len(case.periods) < 2 and 8700 < Timeline(case).hours.sum() < 8800)
    if name in ("average", "blocks") and not is_a_year:
        return calendars.within_periods(case, in_blocks=name == "blocks")
    return reduce(case, method=name).case  # type: ignore[arg-type]


def without_storage(case: Case) -> Case:
    """Reservoirs with an inflow stay, since they are plants. The stages lose their columns for the others.

    What requires a store is forbidden. But a substation is only freed, since it has no size to pin.
    """
    reservoirs = [store for store in case.storage if store.inflow_profile]
    gone = {store.name for store in case.storage if not store.inflow_profile}
    tied = [row for row in dependants(case, gone) if not isinstance(row, Bus) and row.name not in gone]
    left = case.replace(
        storage=reservoirs, buses=[bus.replace(requires=None) if bus.requires in gone else bus for bus in case.buses]
    )
    unbuilt = [pinning.forbidden(row).replace(requires=None) for row in tied]
    left = pinning.without_stage_pins(pinning.with_assets(left, unbuilt), [row.name for row in tied])
    return named_columns.follow(case, left, {})


def levels_of_detail(case: Case) -> dict[str, Case]:
    """The six models of the storage value paper, from the case as the most detailed."""
    neutral = case.with_settings(cvar_weight=0, cvar_limit=None)
    certain = in_scenario(neutral, MEAN)
    plain = certain.with_settings(unit_commitment="off", **dict.fromkeys(RESERVE_SETTINGS))
    return {
        Message("1 No variability"): at_resolution(plain, "average"),
        Message("2 Three blocks"): at_resolution(plain, "blocks"),
        Message("3 Every step"): plain,
        Message("4 Commitment and reserves"): certain,
        Message("5 Scenarios"): neutral,
        Message("6 Risk"): case,
    }
