"""The sizing columns that every buildable asset shares, and what they add up to."""

import math
from dataclasses import dataclass
from typing import Annotated, Literal

from solver.case.schema import About

Existing = Annotated[
    float, About("Size that is already there, at no cost.", "{U}", lower=0, group="Size", label="Existing size")
]
Options = Annotated[
    tuple[float, ...],
    About(
        "Build one of these sizes or nothing, as in 2; 3; 4.5.",
        "{U}",
        lower=0,
        group="Size",
        label="Sizes to choose from",
    ),
]
Module = Annotated[
    float | None,
    About("Build whole multiples of this, up to the most new size.", "{U}", above=0, group="Size", label="Module size"),
]
MaxNew = Annotated[
    float | None,
    About(
        "The most that may be added. Alone, it allows any size up to it.",
        "{U}",
        lower=0,
        group="Size",
        label="Largest new size",
    ),
]
Build = Annotated[
    float | None,
    About(
        "Pins the new size to this value. 0 forbids building.", "{U}", lower=0, group="Size", label="Pinned new size"
    ),
]
CapexPerUnit = Annotated[
    float, About("Investment for each unit of size added.", "$/{U}", lower=0, label="Capital cost")
]
FixedCapex = Annotated[
    float,
    About(
        "Investment paid once if anything is added; for a line in modules, once per module.",
        "$",
        lower=0,
        label="Fixed capital cost",
    ),
]
Lifetime = Annotated[
    float | None,
    About(
        "Life of what is added. It is annualised over this, or bought again.",
        "years",
        above=0,
        group="Costs",
        label="Lifetime",
    ),
]
OmShare = Annotated[
    float,
    About(
        "Yearly operation and maintenance, as a share of capex.",
        "share",
        lower=0,
        upper=1,
        group="Costs",
        label="Yearly O&M, of capital cost",
    ),
]
FixedOm = Annotated[
    float,
    About(
        "Yearly cost of each unit of size in service, old and new.",
        "$/{U}/year",
        lower=0,
        group="Costs",
        since_format=2,
        label="Fixed O&M",
    ),
]
InBaseCase = Annotated[
    bool,
    About(
        "It may be built in the base case too, against which finance is measured.",
        group="Costs",
        since_format=2,
        label="Also in the base case",
    ),
]
Requires = Annotated[
    str | None,
    About(
        "The name of another candidate, or of a bus with a substation, without which this one is not built.",
        refers_to="candidate",
        group="Size",
        since_format=2,
        label="Only built with",
    ),
]
EarliestYear = Annotated[
    float | None,
    About("No stage before this year builds it.", feature="lifetime", since_format=2, label="Earliest year"),
]
BuildYear = Annotated[
    float | None,
    About(
        "The year of the stage that builds a pinned size. Blank is the first.",
        feature="lifetime",
        since_format=2,
        label="Year of the pinned size",
    ),
]
RetireYear = Annotated[
    float | None,
    About("What exists today is gone from this year on.", feature="lifetime", since_format=2, label="Retirement year"),
]
Renew = Annotated[
    bool,
    About(
        "What is built is bought again when its life ends. If not, it leaves, and a later stage may build again.",
        feature="lifetime",
        since_format=2,
        label="Renewed at end of life",
    ),
]

Way = Literal["none", "pinned", "options", "modules", "free"]

# What users type for "no limit", in MW or MWh.
NO_LIMIT = 1e9
# 0.3 / 0.1 is 2.9999999999999996, and must count as three modules.
ROUNDING = 1e-9


@dataclass(frozen=True)
class Sizing:
    """An asset's sizing columns without their unit suffix."""

    existing: float
    options: tuple[float, ...]
    module: float | None
    max_new: float | None
    build: float | None

    @property
    def allowed_options(self) -> tuple[float, ...]:
        """The distinct options above zero that `max_new` leaves, smallest first."""
        most = math.inf if self.max_new is None else self.max_new
        return tuple(sorted({size for size in self.options if 0 < size <= most}))

    @property
    def most_modules(self) -> int:
        return math.floor((self.max_new or 0) / self.module + ROUNDING) if self.module else 0

    @property
    def most_new(self) -> float:
        """The largest size that a plan can add."""
        if self.build is not None:
            return self.build
        if self.options:
            return max(self.allowed_options, default=0.0)
        if self.module:
            return self.most_modules * self.module
        return self.max_new or 0.0

    @property
    def way(self) -> Way:
        """How the new size is chosen."""
        if self.most_new <= 0:
            return "none"
        if self.build is not None:
            return "pinned"
        return "options" if self.options else "modules" if self.module else "free"
