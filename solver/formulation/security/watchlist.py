"""The part of N-1 security that a model holds. Any part is a relaxation, so its bound holds for the whole."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from solver.arrays import Bools
from solver.case.outages import Outage

Key = TypeVar("Key")


class Flowgate(NamedTuple):
    """One direction of a line, by its position in Lines, after the loss of a circuit. `sign` is 1 from `from_bus`."""

    outage: Outage
    line: int
    sign: int


@dataclass(frozen=True, eq=False)
class Watchlist:
    """Each value is [scenario, step]: the moments in which a flowgate, or the whole state after an outage, is held."""

    flowgates: Mapping[Flowgate, Bools] = field(default_factory=dict)
    states: Mapping[Outage, Bools] = field(default_factory=dict)

    def __or__(self, other: "Watchlist") -> "Watchlist":
        return Watchlist(_merged(self.flowgates, other.flowgates), _merged(self.states, other.states))

    def __bool__(self) -> bool:
        return bool(self.flowgates or self.states)

    def describe(self) -> str:
        outages = {gate.outage for gate in self.flowgates} | set(self.states)
        limits, states = (sum(int(at.sum()) for at in part.values()) for part in (self.flowgates, self.states))
        return f"{limits:,} flow limits and {states:,} network states, after {len(outages):,} outages"


def _merged(first: Mapping[Key, Bools], second: Mapping[Key, Bools]) -> dict[Key, Bools]:
    return {**first, **{key: moments | first.get(key, False) for key, moments in second.items()}}
