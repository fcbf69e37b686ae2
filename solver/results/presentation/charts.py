"""Charts as plain data, for the Studies tab and the report to draw alike."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from solver.arrays import Floats


@dataclass(frozen=True, eq=False)
class Curve:
    """A NaN breaks it. With no colour it gets the next of the palette."""

    name: str
    across: Floats
    values: Floats
    colour: str | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Chart:
    title: str
    across: str = ""
    up: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Lines(Chart):
    """`areas` stack upwards or downwards by their sign, step by step, over edges. `ticks` name places across.

    `points` are dots with no line. Each of `shades` tints the whole height of those steps in which it is not 0.
    """

    curves: Sequence[Curve] = ()
    areas: Sequence[Curve] = ()
    points: Sequence[Curve] = ()
    shades: Sequence[Curve] = ()
    limits: Sequence[float] = ()
    ticks: Sequence[tuple[float, str]] = ()
    has_dots: bool = False


@dataclass(frozen=True, eq=False, kw_only=True)
class Bars(Chart):
    """A row for each name, with bars from `start` to each of its values."""

    rows: Sequence[tuple[str, Sequence[tuple[str, float]]]]
    start: float = 0.0


@dataclass(frozen=True, eq=False, kw_only=True)
class Heat(Chart):
    """`values` is [row, column]."""

    columns: Sequence[str]
    rows: Sequence[str]
    values: Floats = field(repr=False)


@dataclass(frozen=True, kw_only=True)
class RangeBar:
    """A bar that is solid up to `low` and pale up to `high`, with a `mark`. Each is a share of the chart's width."""

    name: str
    sentence: str
    low: float
    mark: float
    high: float


@dataclass(frozen=True, eq=False, kw_only=True)
class Spans(Chart):
    """`key` names the solid part, the pale part and the mark."""

    rows: Sequence[RangeBar]
    key: Sequence[str]
