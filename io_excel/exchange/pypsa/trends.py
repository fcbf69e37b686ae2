"""Series that differ between investment periods, as one series and what scales it: growth, degradation, stage factors.

Every stage runs the same steps, so a series whose shape changes cannot be held. Each fit is checked against the
network's figures, and has a `deviation`: the largest share of a period's values by which it misses them.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from io_excel.exchange.pypsa.periods import SAME, InvestmentPeriods, root
from solver.arrays import Floats
from solver.case import Generator, Horizon
from solver.case.editing.profile_edits import free_name

_MOST_DEGRADATION = 0.5


@dataclass(frozen=True, eq=False)
class Trend:
    """`rate` is a demand's growth, a generator's degradation or a market's fee."""

    series: Floats
    rate: float
    deviation: float

    @property
    def is_exact(self) -> bool:
        return self.deviation <= SAME


def _deviation(modelled: Floats, stated: Floats) -> float:
    """Both are [period, step]."""
    missed = float(np.abs(modelled - stated).sum(axis=1).max())
    return missed and missed / float(np.abs(stated).sum(axis=1).max())


def _scales(values: Floats) -> Floats:
    """The size of each period's values, as a multiple of the first that has any."""
    totals = np.abs(values).sum(axis=1)
    return np.asarray(totals / totals[totals > 0][0]) if totals.any() else np.ones(len(values))


def fit_demands(loads_mw: Sequence[Floats], periods: InvestmentPeriods) -> tuple[Floats, list[Trend]]:
    """The stages' demand factors, and each load before its growth. Each load is [period, step]."""
    ones = np.ones(periods.count)
    scales = [_scales(load) for load in loads_mw if load.any()]
    slowest = min(scales, key=lambda each: (not each.all(), each[-1]), default=ones)
    is_common = all(np.allclose(each, slowest, rtol=SAME, atol=0) for each in scales)
    for factors in [slowest] if is_common else [ones, slowest, *_factors_beside_a_fall(scales, periods)]:
        trends = [_fit_demand(load, factors, periods) for load in loads_mw]
        if all(trend.is_exact for trend in trends):
            return factors, trends

    # Where no fit is exact, each stage at least gets the energy of its period.
    trends = [_fit_demand(load, slowest if is_common else ones, periods) for load in loads_mw]
    grown = [np.outer(_growth_factors(trend.rate, periods), trend.series) for trend in trends]
    stated_mwh, grown_mwh = (np.abs(each).sum(axis=0) @ periods.cost_hours for each in (loads_mw, grown))
    factors = stated_mwh / grown_mwh
    return factors, [
        replace(trend, deviation=_deviation(factors[:, None] * modelled, load))
        for trend, modelled, load in zip(trends, grown, loads_mw, strict=True)
    ]


def _factors_beside_a_fall(scales: Sequence[Floats], periods: InvestmentPeriods) -> list[Floats]:
    """Rising and falling demands are taken in different years of a stage, so their ratio gives both their rates."""
    if not all(each.all() for each in scales):
        return []
    slowest, *_, fastest = sorted(scales, key=lambda each: each[-1])
    years = [np.ones(periods.count), _years_of_growth(periods, rises=True), -_years_of_growth(periods, rises=False)]
    log_of_fall = np.linalg.lstsq(np.column_stack(years), np.log(fastest / slowest))[0][-1]
    factors = slowest / _growth_factors(math.expm1(min(max(log_of_fall, -1.0), 0.0)), periods)
    return [fastest, factors / factors[0]]


def _years_of_growth(periods: InvestmentPeriods, *, rises: bool) -> Floats:
    """A group of years is run at the demand of its highest year."""
    return np.array([group.end_t if rises else group.start_t + 1 for group in periods.horizon.groups], dtype=float)


def _growth_factors(growth: float, periods: InvestmentPeriods) -> Floats:
    return np.asarray((1 + growth) ** _years_of_growth(periods, rises=growth > 0))


def _fit_demand(load_mw: Floats, factors: Floats, periods: InvestmentPeriods) -> Trend:
    scales = _scales(load_mw)
    drawn = np.flatnonzero(scales * factors)
    if not load_mw.any() or not len(drawn):
        return Trend(np.zeros(load_mw.shape[1]), 0.0, _deviation(0 * load_mw, load_mw))
    first, last, growth = drawn[0], drawn[-1], 0.0
    ratio = scales[last] / factors[last] / (scales[first] / factors[first])
    if abs(ratio - 1) > SAME:
        years = _years_of_growth(periods, rises=ratio > 1)
        growth = round(min(max(float(ratio ** (1 / (years[last] - years[first]))) - 1, -0.99), 1.0), 13)
    multiples = factors * _growth_factors(growth, periods)
    series = load_mw[first] / multiples[first]
    return Trend(series, growth, _deviation(np.outer(multiples, series), load_mw))


def fit_prices(prices: Sequence[Floats], only_buys: Sequence[bool], count: int) -> tuple[Floats, list[Trend]]:
    """The stages' price factors, and each market's price and buying fee, which no factor moves."""
    candidates = [np.ones(count)]
    for price in prices:
        candidates += [_scales(price), _scales(price - price.mean(axis=1, keepdims=True))]
    fits = [
        (
            factors,
            [_fit_price(price, factors, may_have_fee=buys) for price, buys in zip(prices, only_buys, strict=True)],
        )
        for factors in _distinct(candidates)
    ]
    return min(fits, key=lambda fit: (sum(not each.is_exact for each in fit[1]), _mean_error(fit, prices)))


def _mean_error(fit: tuple[Floats, list[Trend]], prices: Sequence[Floats]) -> float:
    factors, trends = fit
    return sum(
        float(np.abs(factors * trend.series.mean() - price.mean(axis=1)).sum())
        for trend, price in zip(trends, prices, strict=True)
        if not trend.is_exact
    )


def _fit_price(price: Floats, factors: Floats, *, may_have_fee: bool) -> Trend:
    def with_fee(fee: float) -> Trend:
        first = np.flatnonzero(factors)[0]
        series = (price[first] - fee) / factors[first]
        return Trend(series, fee, _deviation(np.outer(factors, series) + fee, price))

    plain = with_fee(0.0)
    if plain.is_exact or not may_have_fee or np.ptp(factors) <= SAME:
        return plain
    low, high, means = factors.argmin(), factors.argmax(), price.mean(axis=1)
    fee = (means[low] * factors[high] - means[high] * factors[low]) / (factors[high] - factors[low])
    charged = with_fee(max(round(float(fee), 10), 0.0))
    return charged if charged.is_exact else plain


def _distinct(candidates: Sequence[Floats]) -> list[Floats]:
    return list({each.round(9).tobytes(): each for each in reversed(candidates)}.values())[::-1]


class Fuels:
    """Variable costs that change from period to period, as factors on fuels. An unknown factor is NaN."""

    def __init__(self) -> None:
        self.factors: dict[str, Floats] = {}

    def of(self, wanted: Sequence[str], costs: Floats) -> tuple[str, float]:
        """The fuel and the variable cost that give these costs, which are NaN where the generator does not serve.

        It shares the first of the `wanted` names where it can.
        """
        name = wanted[0]
        known = self.factors.get(name, np.full(len(costs), np.nan))
        shared = np.flatnonzero(~np.isnan(known * costs))
        cost = float(costs[shared].sum() / known[shared].sum()) if known[shared].any() else 0.0
        if cost and np.allclose(known[shared] * cost, costs[shared], rtol=SAME, atol=0):
            self.factors[name] = np.where(np.isnan(known), costs / cost, known)
            return name, cost
        name = free_name(wanted[-1], self.factors) if name in self.factors else name
        cost = float(costs[np.nan_to_num(costs) != 0][0])
        self.factors[name] = costs / cost
        return name, cost


@dataclass(frozen=True, eq=False)
class Yield:
    """What one row has available, or flowing in: a value for each step, by the vintage's year and the period.

    The year is None for what exists. Only a generator's values are cut off at 1. A `degradation` of None is sought.
    """

    values: Mapping[tuple[int | None, int], Floats]
    horizon: Horizon
    life_years: float | None = None
    degradation: float | None = None
    most: float = 1.0

    def working_shares(self, degradation: float) -> Floats:
        unit = Generator(degradation=degradation, lifetime_years=self.life_years)
        groups = self.horizon.groups
        return np.array([self.horizon.working_share(unit, built, groups[period]) for built, period in self.values])

    @cached_property
    def stated(self) -> Floats:
        return np.array(list(self.values.values()))

    @cached_property
    def periods(self) -> list[int]:
        return [period for _, period in self.values]

    @cached_property
    def known_degradation(self) -> float | None:
        """Two vintages that serve together show it, whatever the stage's factor."""
        if self.degradation is not None:
            return self.degradation
        totals = self.stated.sum(axis=1)
        for later, period in enumerate(self.periods):
            if (earlier := self.periods.index(period)) < later and totals[earlier] * totals[later] > 0:
                return self._degradation(earlier, later, totals[earlier] / totals[later])
        return None

    def _degradation(self, older: int, newer: int, ratio: float) -> float:
        """The rate at which one of the values is this share of a newer one."""

        def excess(degradation: float) -> float:
            shares = self.working_shares(degradation)
            return float(ratio - shares[older] / shares[newer])

        return 0.0 if ratio >= 1 - SAME else root(excess, _MOST_DEGRADATION)

    def change(self, period: int) -> float | None:
        """By what its values are multiplied from the period before, without the degradation that is known."""
        if not {period - 1, period} <= set(self.periods):
            return None
        as_new = self.stated / self.working_shares(self.known_degradation or 0.0)[:, None]
        before, after = (as_new[self.periods.index(each)] for each in (period - 1, period))
        is_whole = (np.maximum(before, after) < self.most * (1 - SAME)) & (before > 0)
        if is_whole.any() and np.ptp(ratios := after[is_whole] / before[is_whole]) <= SAME:
            return float(ratios[0])
        return float(after.sum() / before.sum()) if before.any() else None

    def fit(self, factors: Floats) -> Trend:
        factors = factors[self.periods]
        if not factors.any():
            return self._trend(factors, 0.0, None)
        # The lowest factor cuts the least off.
        lowest, first = int(np.where(factors > 0, factors, math.inf).argmin()), int(np.flatnonzero(factors)[0])
        exact = self._trend(factors, self.known_degradation or 0.0, lowest)
        totals = self.stated.sum(axis=1)
        if not exact.is_exact and self.known_degradation is None and len(totals) > 1 and (totals * factors)[:2].all():
            ratio = (self.change(self.periods[1]) or 1.0) * factors[0] / factors[1]
            exact = self._trend(factors, self._degradation(1, 0, ratio), lowest)
        return exact if exact.is_exact else self._trend(factors, self.known_degradation or 0.0, first)

    def _trend(self, factors: Floats, degradation: float, source: int | None) -> Trend:
        shares = self.working_shares(degradation)
        series = 0 * self.stated[0] if source is None else self.stated[source] / (shares * factors)[source]
        modelled = np.minimum(np.outer(factors, series), self.most) * shares[:, None]
        return Trend(series, degradation, _deviation(modelled, self.stated))


def fit_factors(yields: Sequence[Yield], count: int) -> Floats:
    """The stage factors of one technology under which the most rows are exact, with the fewest degrading."""
    changes = [[(each, change) for each in yields if (change := each.change(period))] for period in range(1, count)]
    every = [[change for _, change in of_period] or [1.0] for of_period in changes]
    # Where the degradation is known, what is left of a change is the stage's. Otherwise the least fall may be.
    sure = [[change for each, change in of_period if each.known_degradation is not None] for of_period in changes]
    chains = (
        [float(np.median(each)) for each in every],
        [1.0] * len(every),
        [max(each) for each in every],
        [(known or each)[0] for known, each in zip(sure, every, strict=True)],
    )
    candidates = _distinct([np.array([1.0, *chain], dtype=float).cumprod() for chain in chains])

    def faults(factors: Floats) -> tuple[int, int]:
        trends = [each.fit(factors) for each in yields]
        return sum(not trend.is_exact for trend in trends), sum(trend.rate > 0 for trend in trends)

    return min(candidates, key=faults) if len(candidates) > 1 else candidates[0]


def with_profiles_up_to_one(factors: Floats, yields: Sequence[Yield]) -> Floats:
    """A profile may not pass 1. Higher factors give the same output from lower profiles."""
    highest = max((float(each.fit(factors).series.max()) for each in yields), default=0.0)
    return factors * highest if highest > 1 + SAME else factors
