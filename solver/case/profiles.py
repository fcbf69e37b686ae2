"""Time and uncertainty: periods, scenarios and the series of the Profiles sheet."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Floats, FrozenMap, frozen
from solver.case.assets import Name, Row
from solver.case.schema import About, NamedColumns, NamedValues

FUEL_PREFIX = "fuel:"
FUEL_FACTOR = About(
    "In this scenario or stage, the cost of this fuel is multiplied by this factor.",
    lower=0,
    label="Fuel price factor: {name}",
)
FUEL_COLUMNS = NamedColumns(FUEL_PREFIX, "fuels", FUEL_FACTOR, default=1.0)
SCENARIO_MARK = "@"
# The series that gives each step's month, from 1 to 12. Only demand charges and monthly bills read it.
MONTH = "month"


class Period(Row):
    """A run of steps that wraps round, such as a typical day."""

    sheet: ClassVar[str] = "Periods"

    name: Name = ""
    weight: Annotated[
        float | None, About("How many times a year the period occurs.", lower=0, required=True, label="Times a year")
    ] = None


class Scenario(Row):
    """One future, with its own operation. A column `fuel:NAME` multiplies the variable cost of that fuel."""

    sheet: ClassVar[str] = "Scenarios"
    named_columns: ClassVar[tuple[NamedColumns, ...]] = (FUEL_COLUMNS,)

    name: Name = ""
    probability: Annotated[
        float | None,
        About(
            "The probability of this scenario. Those of all scenarios must sum to 100%.",
            "share",
            lower=0,
            upper=1,
            required=True,
            label="Probability",
        ),
    ] = None
    demand: Annotated[
        float, About("In this scenario, every demand is multiplied by this factor.", lower=0, label="Demand factor")
    ] = 1
    solar: Annotated[
        float,
        About(
            "In this scenario, the profiles of solar generators are multiplied by this factor.",
            lower=0,
            label="Solar factor",
        ),
    ] = 1
    wind: Annotated[
        float,
        About(
            "In this scenario, the profiles of wind generators are multiplied by this factor.",
            lower=0,
            label="Wind factor",
        ),
    ] = 1
    hydro: Annotated[
        float,
        About(
            "In this scenario, hydro profiles and inflows are multiplied by this factor.", lower=0, label="Hydro factor"
        ),
    ] = 1
    price: Annotated[
        float, About("In this scenario, market prices are multiplied by this factor.", label="Market price factor")
    ] = 1
    # The sheet's `fuel:NAME` columns. A mapping is accepted too.
    fuels: NamedValues = ()

    def fuel_factor(self, fuel: str | None) -> float:
        return next((factor for name, factor in self.fuels if name == fuel), 1.0)


def series_key(name: str, scenario: str | None = None) -> str:
    """The column that holds a series, or its replacement in one scenario."""
    return name if scenario is None else f"{name} {SCENARIO_MARK} {scenario}"


def split_series_key(key: str) -> tuple[str, str | None]:
    """The reverse of `series_key`, whatever the spaces round the mark."""
    name, mark, scenario = key.partition(SCENARIO_MARK)
    return (name.strip(), scenario.strip()) if mark else (key, None)


@dataclass(frozen=True, eq=False, init=False)
class Profiles:
    """The time steps, in order. A column that is not given is empty, and a blank number is NaN."""

    sheet: ClassVar[str] = "Profiles"
    label_columns: ClassVar[tuple[str, ...]] = ("period", "step", "timestamp")

    series: Mapping[str, Floats]
    period: tuple[str, ...]
    step: tuple[str, ...]
    timestamp: tuple[str, ...]
    hours: Floats

    def __init__(
        self,
        series: Mapping[str, ArrayLike] | None = None,
        period: tuple[str, ...] = (),
        step: tuple[str, ...] = (),
        timestamp: tuple[str, ...] = (),
        hours: ArrayLike = (),
    ) -> None:
        named = {series_key(*split_series_key(key)): frozen(values) for key, values in (series or {}).items()}
        given = {"period": tuple(period), "step": tuple(step), "timestamp": tuple(timestamp), "hours": frozen(hours)}
        for name, value in {"series": FrozenMap(named), **given}.items():
            object.__setattr__(self, name, value)
        lengths = {name: len(column) for name, column in given.items() if len(column)}
        lengths |= {name: len(column) for name, column in named.items()}
        if len(set(lengths.values())) > 1:
            raise ValueError(f"Every column of Profiles needs the same number of steps, but they have {lengths}.")

    def __len__(self) -> int:
        return max(map(len, (self.period, self.step, self.timestamp, self.hours, *self.series.values())))

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, Profiles)
            and (self.period, self.step, self.timestamp) == (other.period, other.step, other.timestamp)
            and self.series.keys() == other.series.keys()
            and np.array_equal(self.hours, other.hours, equal_nan=True)
            and all(np.array_equal(values, other.series[key], equal_nan=True) for key, values in self.series.items())
        )

    def __hash__(self) -> int:
        return hash((frozenset(self.series), len(self)))

    def __reduce__(self) -> tuple[Any, ...]:
        return Profiles, (dict(self.series), self.period, self.step, self.timestamp, self.hours)

    def key_in(self, name: str, scenario: str) -> str | None:
        """The column that gives a series in a scenario, if any does."""
        return next((key for key in (series_key(name, scenario), name) if key in self.series), None)
