"""Dated steps, and the random series from which made-up weather is drawn."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from solver.arrays import Floats, Ints
from solver.case.problems import EditError
from solver.messages import Message

# A common year, for steps that have no dates. It starts on a Sunday.
COMMON_YEAR = 2023
MONTH_NAMES = (
    Message("January"),
    Message("February"),
    Message("March"),
    Message("April"),
    Message("May"),
    Message("June"),
    Message("July"),
    Message("August"),
    Message("September"),
    Message("October"),
    Message("November"),
    Message("December"),
)


@dataclass(frozen=True, eq=False)
class Steps:
    """When each step starts, to the minute and in standard time, and how long it lasts."""

    starts: NDArray[np.datetime64]
    hours: Floats

    @classmethod
    def of_year(cls, year: int = COMMON_YEAR) -> Self:
        starts = np.arange(f"{year}-01-01T00", f"{year + 1}-01-01T00", dtype="datetime64[h]")
        return cls(starts.astype("datetime64[m]"), np.ones(len(starts)))

    @cached_property
    def month(self) -> Ints:
        """From 0 for January."""
        return self.starts.astype("datetime64[M]").astype(np.int64) % 12

    @cached_property
    def day_of_year(self) -> Ints:
        """From 1."""
        return np.asarray(self.starts.astype("datetime64[D]") - self.starts.astype("datetime64[Y]"), dtype=np.int64) + 1

    @cached_property
    def hour(self) -> Floats:
        return self.starts.astype(np.int64) % 1440 / 60

    @property
    def is_weekend(self) -> NDArray[np.bool_]:
        return ~np.is_busday(self.starts.astype("datetime64[D]"))

    def monthly_means(self, values: Floats) -> Floats:
        """NaN for a month with no step."""
        hours = np.bincount(self.month, self.hours, 12)
        return np.asarray(np.bincount(self.month, values * self.hours, 12) / np.where(hours > 0, hours, np.nan))


def monthly(values: Sequence[float], name: str) -> Floats:
    """Twelve values, from one or from twelve."""
    if len(values) not in (1, 12):
        raise EditError(
            Message(
                "The {name} has {count} values. Enter one, or twelve from January, with ; between them.",
                name=name,
                count=len(values),
            )
        )
    return np.resize(np.array(values, dtype=float), 12)


def generator(seed: float | None, fallback: str, kind: str, number: int) -> np.random.Generator:
    """Each `kind` and year `number` has its own stream, so that a site's sun and wind are independent."""
    source = fallback if seed is None else repr(float(seed))
    return np.random.default_rng([zlib.crc32(source.encode()), zlib.crc32(kind.encode()), number])


def place_key(latitude: float | None, longitude: float | None) -> str:
    return f"{(latitude or 0) + 0.0:.6f} {(longitude or 0) % 360:.6f}"


def red_noise(rng: np.random.Generator, count: int, correlation: float) -> Floats:
    """Standard normal values, each with this correlation to the one before."""
    from scipy import signal  # It takes as long to load as all the rest of the window.

    shocks = rng.standard_normal(count)
    shocks[1:] *= np.sqrt(1 - correlation**2)
    return np.asarray(signal.lfilter([1.0], [1.0, -correlation], shocks))


def ranks(values: Floats) -> Floats:
    """Evenly spread shares between 0 and 1, in the order of the values.

    Drawing quantiles at these solves the assignment problem: of all orders of a sample, it is the one with the
    least squared distance from `values`.
    """
    return np.asarray((np.argsort(np.argsort(values)) + 0.5) / len(values))


def scaled_to(values: Floats, weights: Floats, total: float, lowest: Floats | float, highest: Floats | float) -> Floats:
    """`values` times one factor, kept within limits, so that their weighted sum is `total` if the limits allow it."""
    if not (values > 0).any():
        return np.clip(values, lowest, highest)
    low, high = -30.0, 30.0
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (
            (middle, high) if np.clip(values * np.exp(middle), lowest, highest) @ weights < total else (low, middle)
        )
    return np.asarray(np.clip(values * np.exp(high), lowest, highest))
