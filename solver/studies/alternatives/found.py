"""What a study of alternatives has found, beside its plans."""

from dataclasses import asdict, dataclass, replace
from typing import Any, Literal, Self

from solver.messages import Message

# Why the list of plans ends: no other is within the share; the case has no whole-number choice; `most` are listed; too
# many solves in a row gave no new plan; a solve was not proven; or Stop.
ListEnding = Literal["complete", "no choice", "most", "tries", "unproven", "stopped"]
Verdict = Literal["must", "taste", "never", "open"]

BEST_OF_ITS_CHOICES = Message(
    "Its free sizes and its operation are proven to be the best for its whole-number choices."
)


@dataclass(frozen=True, kw_only=True)
class RangeEnd:
    """An audited plan that costs `cost` builds `size`. It is proven that none within the share goes past `bound`.

    `is_proven` says that the two are as close as the search aims for.
    """

    size: float
    cost: float
    bound: float
    is_proven: bool


@dataclass(frozen=True, kw_only=True)
class SizeRange:
    """Of the sum of the new sizes of `names`, over the stages. `planned` is that of the least-cost plan."""

    label: str
    names: tuple[str, ...]
    unit: str
    planned: float
    least: RangeEnd
    most: RangeEnd
    verdict: Verdict

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        ends: dict[str, Any] = {end: RangeEnd(**stored[end]) for end in ("least", "most")}
        ends["names"] = tuple(stored["names"])
        return cls(**stored | ends)

    def as_json(self) -> dict[str, Any]:
        return asdict(self)


@dataclass(frozen=True, kw_only=True)
class Neighbourhood:
    """The plans that cost at most `ceiling`, which is None if the case has no plan.

    `activity` says what the next solve is for, and is empty at the end. `is_finished` is false after a Stop.
    """

    ceiling: float | None = None
    ending: ListEnding = "stopped"
    ranges: tuple[SizeRange, ...] = ()
    solves: int = 0
    activity: str = ""
    is_finished: bool = False

    @property
    def is_complete(self) -> bool:
        """Whether it is proven that the list lacks no plan."""
        return self.ending in ("complete", "no choice")

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        return replace(cls(**stored), ranges=tuple(map(SizeRange.from_json, stored["ranges"])))

    def as_json(self) -> dict[str, Any]:
        return asdict(self) | {"activity": ""}
