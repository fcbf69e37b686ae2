"""The Stages of an imported network, and the sizing columns of the rows that they pin and price."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from io_excel.exchange.pypsa.periods import SAME, InvestmentPeriods
from io_excel.exchange.pypsa.vintages import RowSize
from solver.case import Asset, Stage
from solver.case.editing.profile_edits import free_name
from solver.case.sizing import NO_LIMIT

# The digits that a figure keeps, so that a factor of 0.8 is not 0.7999999999999999.
_DIGITS = 12


def tidy(value: float) -> float:
    return float(f"{value:.{_DIGITS}g}")


class StageTable:
    def __init__(self, periods: InvestmentPeriods) -> None:
        self._periods = periods
        self._cells: list[dict[str, Any]] = [
            {"fuels": {}, "capex_factors": {}, "pins": {}, "power_pins": {}} for _ in periods.years
        ]
        self._names: set[str] = set()
        self._building: set[int] = set()

    def set_factors(self, column: str, factors: Iterable[float]) -> None:
        for cells, factor in zip(self._cells, factors, strict=True):
            cells[column] = tidy(factor)

    def set_named_factors(self, field: str, name: str, factors: Iterable[float]) -> None:
        for cells, factor in zip(self._cells, factors, strict=True):
            if abs(factor - 1) > SAME:
                cells[field][name] = tidy(factor)

    def limit(self, period: int, setting: str, value: float) -> None:
        """The stricter of two limits holds."""
        cells, stricter = self._cells[period], max if setting == "min_renewable_share" else min
        cells[setting] = stricter(tidy(value), cells.get(setting, tidy(value)))

    @property
    def only_limits(self) -> dict[str, Any]:
        """What a network without investment periods has as settings."""
        return {name: value for name, value in self._cells[0].items() if name.startswith(("co2", "min", "max"))}

    def sizing(
        self, size: RowSize, unit: str, scale: float = 1.0, *, is_line: bool = False, rating: RowSize | None = None
    ) -> dict[str, Any]:
        """A row's name and sizing columns. `scale` is our size for each of PyPSA's. A store may have a `rating`."""
        name = free_name(size.name, self._names)
        self._names.add(name)
        fields: dict[str, Any] = {"name": name, f"existing_{unit}": min(size.existing * scale, NO_LIMIT)}
        if size.fixed_om:
            fields[f"fixed_om_per_{unit}"] = size.fixed_om / scale
        if size.retire_year is not None:
            fields["retire_year"] = size.retire_year
        if rating:
            fields["existing_mw"] = rating.existing
        added = [each for each in (size, rating) if each and each.additions]
        if not added:
            return fields

        fields["lifetime_years"] = added[0].life_years
        first = min(period for each in added for period in each.additions)
        self._building.update(period for each in added for period in each.additions)
        priced = self._price(name, added, first)
        if self._periods.is_lifetime and not is_line and any(each.most_new for each in added):
            fields["renew"] = added[0].renews
        if size.additions:
            fields[f"capex_per_{unit}"] = tidy(size.capex[priced] / scale)
            fields |= self._additions(name, size, unit, scale, first)
        if rating:
            fields |= self._rating(name, rating, first, priced)
        if first and (rating or f"build_{unit}" not in fields):
            fields["earliest_year"] = self._periods.years[first]
        if first and f"build_{unit}" in fields:
            fields["build_year"] = self._periods.years[min(size.additions)]
        return fields

    def _price(self, name: str, added: Sequence[RowSize], first: int) -> int:
        """Enter the capex factors, and return the period whose price the row states."""
        prices = [sum(each) for each in zip(*(size.capex for size in added), strict=True)]
        priced = next((period for period in range(first, len(prices)) if prices[period]), first)
        if prices[priced]:
            self.set_named_factors("capex_factors", name, [price / prices[priced] for price in prices])
        return priced

    def _additions(self, name: str, size: RowSize, unit: str, scale: float, first: int) -> dict[str, Any]:
        (period, pinned), *others = size.additions.items()
        if pinned is not None and not others and period == first:
            return {f"build_{unit}": pinned * scale}
        self._pin("pins", name, size, scale, first)
        most_new = NO_LIMIT if size.most_new >= NO_LIMIT else min(size.most_new * scale, NO_LIMIT)
        return {f"max_new_{unit}": most_new, f"module_{unit}": size.module * scale or None}

    def _rating(self, name: str, rating: RowSize, first: int, priced: int) -> dict[str, Any]:
        if not rating.additions:
            return {"build_mw": 0.0}
        fields: dict[str, Any] = {"capex_per_mw": tidy(rating.capex[priced])}
        if None not in rating.additions.values() and not self._periods.is_lifetime:
            return fields | {"build_mw": rating.additions[0]}
        self._pin("power_pins", name, rating, 1.0, first)
        is_limited = None in rating.additions.values() and rating.most_new < NO_LIMIT
        return fields | {"max_power_mw": rating.existing + rating.most_new if is_limited else None}

    def _pin(self, field: str, name: str, size: RowSize, scale: float, first: int) -> None:
        """A stage that has no vintage of the row is pinned to 0."""
        for period in range(first, self._periods.count):
            if (pinned := size.additions.get(period, 0.0)) is not None:
                self._cells[period][field][name] = pinned * scale

    def stages(self, assets: Sequence[Asset]) -> tuple[Stage, ...]:
        return tuple(self._stage(period, assets) for period in range(self._periods.count) if self._periods.is_lifetime)

    def _stage(self, period: int, assets: Sequence[Asset]) -> Stage:
        cells, builds = dict(self._cells[period]), period in self._building or not self._building
        for field in ("pins", "power_pins"):
            cells[field] = {name: size for name, size in cells[field].items() if size or builds}
        # A factor that is meant for one row would also reach the rows whose technology has that name.
        factors = cells["capex_factors"]
        spared = {row.name: 1.0 for row in assets if getattr(row, "technology", None) in factors}
        cells["capex_factors"] = spared | factors
        return Stage(year=self._periods.years[period], build=builds, **cells)


def are_in_proportion(one: Sequence[float], other: Sequence[float]) -> bool:
    """Whether one set of capex factors can serve for both."""
    return all(
        math.isclose(mine * sum(other), theirs * sum(one), rel_tol=SAME)
        for mine, theirs in zip(one, other, strict=True)
    )
