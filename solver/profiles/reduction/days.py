"""A case's full year as days, and the case on a few of them."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.case import Case, CaseError, DemandCharge, Generator, Horizon, Period, Profiles, Timeline, quantities
from solver.case.editing import profile_edits
from solver.case.problems import EditError
from solver.case.profiles import MONTH, split_series_key
from solver.case.real_days import REAL_DAYS
from solver.case.validation import faults
from solver.messages import Message, joined
from solver.profiles.year import scaled_to


def full_year_of(case: Case) -> Case:
    """The case on one unbroken run of steps. Raises `CaseError` if it has errors, and `EditError` if it is no run."""
    if errors := faults(case):
        raise CaseError(errors)
    case = profile_edits.with_full_year(case)
    if errors := faults(case):
        raise EditError(joined([Message("The sheet Full year profiles has a fault."), errors[0].text]))
    weights = Timeline(case).weights
    if np.ptp(weights) > 1e-9 * weights.max():
        raise EditError(
            Message(
                "The case's periods have different weights, so they stand for a year already. "
                "Start from one period that has every step of the year."
            )
        )
    periods = [Period(name="year", weight=weights[0])] if len(case.periods) > 1 else case.periods
    numbers = () if len(weights) > 1 else case.profiles.step
    return profile_edits.with_columns(case.replace(periods=periods), period=(), step=numbers)


def chosen_days(case: Case, period: str | None = None) -> list[int]:
    """The days, from 0, that a reduced case or one of its periods is on. Empty unless all are real days."""
    found = [REAL_DAYS.fullmatch(name) for name in ([period] if period else dict.fromkeys(case.profiles.period))]
    if not (len(case.full_year) and all(found)):
        return []
    ends = [(int(each[1] or each[2]), int(each[1] or each[3])) for each in found if each]
    return [day for first, last in ends for day in range(first - 1, last)]


def _period_name(days: range) -> str:
    return f"day {days.stop}" if len(days) == 1 else f"days {days.start + 1} to {days.stop}"


def _keys_of(case: Case, names: Collection[str | None]) -> list[str]:
    """The series of these names, with their replacements in scenarios."""
    return [key for key in case.profiles.series if split_series_key(key)[0] in names]


def demand_keys(case: Case) -> list[str]:
    return _keys_of(case, {demand.profile for demand in case.demands})


def availability_keys(case: Case) -> list[str]:
    return _keys_of(case, {market.availability_profile for market in case.markets})


def window_keys(case: Case) -> list[str]:
    """A series that also serves as something else, such as a demand's, is no mere window."""
    users = case.profile_users()
    return _keys_of(case, {name for name, rows in users.items() if all(isinstance(row, DemandCharge) for row in rows)})


def month_keys(case: Case) -> list[str]:
    """In the first format, a series `month` may be an asset's profile like any other."""
    return _keys_of(case, {MONTH} - case.profile_users().keys())


def scalable_keys(case: Case) -> list[str]:
    """The series whose energy may be kept by scaling. A month, a window or a blackout would lose its meaning."""
    fixed = {*month_keys(case), *availability_keys(case), *window_keys(case)}
    return [key for key, values in case.profiles.series.items() if key not in fixed and np.isfinite(values).all()]


def with_periods(whole: Case, profiles: Profiles, weights: Mapping[str, float], stand_ins: Sequence[str]) -> Case:
    """The reduced case. `weights` are how often each period occurs in `whole`; `stand_ins` is each step's period."""
    times = Timeline(whole).weights[0]
    return whole.replace(
        profiles=profiles,
        periods=[Period(name=name, weight=weight * times) for name, weight in weights.items()],
        full_year=Profiles(**{**vars(whole.profiles), "period": tuple(stand_ins)}),
    )


class Days:
    """`case` is on its full year, which has `count` days of `steps` equal steps."""

    def __init__(self, case: Case) -> None:
        self.case = whole = full_year_of(case)
        self.timeline = timeline = Timeline(whole)
        self.steps = round(24 / timeline.hours[0])
        if np.ptp(timeline.hours) > 1e-6 or abs(self.steps * timeline.hours[0] - 24) > 1e-3:
            raise EditError(Message("Days need equal steps that divide 24 hours. Import the series at such a step."))
        self.count, over = divmod(timeline.steps, self.steps)
        if over:
            raise EditError(
                Message(
                    "The case's {steps:,} steps are no whole number of days of {per_day}. "
                    "Delete {over} steps, or add {missing}.",
                    steps=timeline.steps,
                    per_day=self.steps,
                    over=over,
                    missing=self.steps - over,
                )
            )
        users = whole.profile_users()
        self.used = {
            key: self.split(values)
            for key, values in whole.profiles.series.items()
            if split_series_key(key)[0] in users
        }

    def split(self, values: Floats) -> Floats:
        """[..., step] as [..., day, step of the day]."""
        return values.reshape(*values.shape[:-1], self.count, self.steps)

    def normalised(self) -> Floats:
        """[series that is used, day, step], each from 0 to 1."""
        series = np.array(list(self.used.values())).reshape(-1, self.count, self.steps)
        low, high = (pick(series, axis=(1, 2), keepdims=True) for pick in (np.min, np.max))
        return np.asarray((series - low) / np.where(high > low, high - low, 1))

    def extremes(self) -> list[int]:
        """The days of the highest demand, the least sun, wind and water, and the highest price; then each peak's.

        Over a lifetime, demands that grow apart move the peak, and plants that retire move the lulls. So the last year
        comes first, and then each earlier one's, with the peak of what the sun, wind and water that exist leave.
        """
        horizon = Horizon(self.case)
        if not horizon.is_lifetime:
            scores = [*self._system_scores(self.case), *self._own_scores(self.case)]
        else:
            years = [horizon.case_in(group) for group in reversed(horizon.groups)]
            scores = [score for year in years for score in self._system_scores(year)]
            scores += [*map(self._net_peaks, years), *self._own_scores(years[0])]
        return list(dict.fromkeys(int(score.argmax()) for score in scores if np.ptp(score) > 1e-9))

    def _system_scores(self, year: Case) -> list[Floats]:
        timeline = Timeline(year)
        available = quantities.availability(year, timeline)
        scores = [self.split(quantities.demand_mw(year, timeline).sum(axis=0)).max(axis=(0, 2))]
        for kind in ("solar", "wind", "hydro"):
            is_there = [unit.technology == kind and self._may_run(unit) for unit in year.generators]
            scores.append(-self.split(available[is_there]).sum((0, 1, 3)))
        return scores

    def _may_run(self, unit: Generator) -> bool:
        has_left = self.case.settings.costing == "lifetime" and not unit.existing_mw and unit.sizing.way == "none"
        return not has_left

    def _own_scores(self, year: Case) -> list[Floats]:
        timeline = Timeline(year)
        peaked = (*quantities.market_price_per_mwh(year, timeline), *quantities.demand_mw(year, timeline))
        return [self.split(each).max(axis=(0, 2)) for each in peaked]

    def _net_peaks(self, year: Case) -> Floats:
        return np.asarray(self.split(net_load_mw(year, {})).max(axis=(0, 2)))

    def reduced(
        self,
        days: Ints,
        labels: Ints,
        *,
        keep_energy: bool,
        untouched: Collection[int] = (),
        weights: Floats | None = None,
        spells: Collection[range] = (),
        headroom: Floats | None = None,
    ) -> Case:
        """The case on `days`, each standing for the days with its label. `untouched` days are never scaled.

        Each day occurs as often as it is a label, or else as `weights` say. Its demand is scaled by no more than its
        `headroom`. The days of each of the `spells` make one period.
        """
        counts = 1.0 * np.bincount(labels[labels >= 0], minlength=len(days)) if weights is None else weights
        order, whole = np.argsort(days), self.case.profiles
        days, labels, counts = days[order], np.argsort(order)[labels], counts[order]
        spell_of = {day: spell for spell in spells for day in spell}
        runs = [spell_of.get(day, range(day, day + 1)) for day in days.tolist()]
        names = list(map(_period_name, runs))
        steps = (days[:, None] * self.steps + np.arange(self.steps)).ravel()
        series = {key: values[steps] for key, values in whole.series.items()}

        is_free, times = (np.repeat(each, self.steps) for each in (~np.isin(days, list(untouched)), counts))
        demands = demand_keys(self.case)
        for key in scalable_keys(self.case) if keep_energy else ():
            most_times = np.repeat(headroom[order], self.steps) if headroom is not None and key in demands else np.inf
            series[key] = with_energy(series[key], times, is_free, whole.series[key], most_times)

        first_steps = np.repeat([run.start * self.steps for run in runs], self.steps)
        profiles = Profiles(
            series,
            period=tuple(np.repeat(names, self.steps).tolist()),
            step=tuple(map(str, steps - first_steps + 1)),
            timestamp=tuple(whole.timestamp[step] for step in steps) if whole.timestamp else (),
            hours=whole.hours[steps] if len(whole.hours) else (),
        )
        stand_ins = np.repeat(np.array(names)[labels], self.steps).tolist()
        return with_periods(self.case, profiles, dict(zip(names, counts.tolist(), strict=True)), stand_ins)


def net_load_mw(year: Case, new_size: Mapping[str, float]) -> Floats:
    """[scenario, step] of one year: demand less all that sun, wind and water could give, with these sizes added."""
    timeline = Timeline(year)
    sizes_mw = [
        (unit.existing_mw + new_size.get(unit.name, 0.0)) * (unit.technology != "thermal") for unit in year.generators
    ]
    free_mw = (quantities.per_asset(sizes_mw) * quantities.availability(year, timeline)).sum(axis=0)
    return np.asarray(quantities.demand_mw(year, timeline).sum(axis=0) - free_mw)


def with_energy(
    values: Floats, weights: Floats, is_free: Floats | Bools, year: Floats, most_times: Floats | float = np.inf
) -> Floats:
    """Scaled so that the weighted sum is the year's, within the year's own range. Extreme days give way last.

    No value above 0 grows to more than `most_times` itself.
    """
    floor, values = min(year.min(), 0.0), values.copy()
    highest = np.minimum(year.max(), np.where(values > 0, values, np.inf) * most_times)
    for free in (is_free.astype(bool), np.ones(len(values), dtype=bool)):
        if abs(values @ weights - year.sum()) > 1e-7 * np.abs(year).sum() and free.any():
            wanted = (year - floor).sum() - (values - floor)[~free] @ weights[~free]
            scaled = floor + scaled_to(
                values[free] - floor, weights[free], wanted, year.min() - floor, highest[free] - floor
            )
            values[free] = np.clip([float(f"{each:.9g}") for each in scaled], year.min(), highest[free])
    return values
