"""Conditions on what a plan builds, which a study adds to a case for one solve."""

from dataclasses import dataclass
from typing import Literal

from solver.case import quantities
from solver.case.case import Case
from solver.tuning.model import TOKEN_SIZE_SHARE

Measured = Literal["size", "modules", "built", "option"]


@dataclass(frozen=True)
class Purchase:
    """What the stage of `year` adds to a candidate whose size it chooses.

    It is measured by its `size`, by its number of `modules`, as 1 if anything is `built`, or as 1 if it is an `option`
    of at least `smallest`.
    """

    name: str
    year: int
    measure: Measured = "size"
    smallest: float = 0.0


@dataclass(frozen=True)
class Threshold:
    """The sum of the purchases is at most `value`, or else at least that."""

    purchases: tuple[Purchase, ...]
    value: float
    is_most: bool


# A plan keeps a condition if it keeps at least one of its thresholds.
Condition = tuple[Threshold, ...]


def token_size(case: Case) -> float:
    """A free size counts as built from this size on."""
    return TOKEN_SIZE_SHARE * quantities.typical_mw(case)
