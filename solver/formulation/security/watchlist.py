"""The part of N-1 security that a model holds. Any part is a relaxation, so its bound holds for the whole."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from solver.arrays import Bools
from solver.case.outages import Outage


class Flowgate(NamedTuple):
    """One direction of a line, by its position in Lines, after the loss of a circuit. `sign` is 1 from `from_bus`."""

    outage: Outage
    line: int
    sign: int


@dataclass(frozen=True, eq=False)
class Watchlist:
    """`states` has the [scenario, step] moments in which the whole state after each outage is held.

    A flowgate is held in every moment. Its row is cheap, and subproblems that are alike then stay alike.
    """

    flowgates: tuple[Flowgate, ...] = ()
    states: Mapping[Outage, Bools] = field(default_factory=dict)

    def __or__(self, other: "Watchlist") -> "Watchlist":
        states = {outage: moments | self.states.get(outage, False) for outage, moments in other.states.items()}
        return Watchlist(tuple(dict.fromkeys(self.flowgates + other.flowgates)), {**self.states, **states})

    def __bool__(self) -> bool:
        return bool(self.flowgates or self.states)

    def describe(self) -> str:
        outages = {gate.outage for gate in self.flowgates} | set(self.states)
        states = sum(int(moments.sum()) for moments in self.states.values())
        return f"{len(self.flowgates):,} flowgates and {states:,} network states, after {len(outages):,} outages"
