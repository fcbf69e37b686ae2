"""What a back end is asked, and what it answers."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from solver.arrays import Floats

SolverName = Literal["scip", "cbc", "highs"]


@dataclass(frozen=True)
class Watcher:
    """Hears of a search as it goes, on the solver's thread. A point may be slightly infeasible."""

    on_point: Callable[[Floats], None]
    on_bound: Callable[[float], None]
    scratch: Path


@dataclass(frozen=True, eq=False)
class Request:
    """`deadline` is on the `time.monotonic` clock. The search ends at either gap.

    A problem that `is_small` is solved sooner without the heuristics and restarts that pay on large ones.

    `most_nodes` limits branch and bound by work, not by the clock. A search shares it among all its solves, and
    each block's MILP gets a share on top. OR-Tools gives CBC no such limit, so there it becomes one on processor time.

    `most_cut_rounds` limits SCIP's rounds of cuts at each node, which a limit on nodes does not.

    With `logs_output`, the solver's own lines go to the logger `solver.output`, if that is enabled.
    """

    solver: SolverName
    gap: float = 0.0
    absolute_gap: float = 0.0
    deadline: float = math.inf
    hint: Floats | None = None
    watcher: Watcher | None = None
    is_small: bool = False
    most_nodes: int | None = None
    logs_output: bool = False
    most_cut_rounds: int | None = None

    @property
    def seconds_left(self) -> float:
        return self.deadline - time.monotonic()


@dataclass(frozen=True, eq=False)
class Solution:
    """`solved` is within the gap. `stopped` ran out of time and `out of work` out of nodes; both may have a point.

    HiGHS gives an LP's duals. `nodes` counts those of branch and bound.
    """

    status: Literal["solved", "stopped", "out of work", "infeasible", "failed"]
    x: Floats | None = None
    bound: float = -math.inf
    detail: str = ""
    solver: SolverName | None = None
    duals: Floats | None = None
    nodes: int = 0
    took_over: bool = False  # SCIP refuted the bound of HiGHS, and solved the problem in its place.
