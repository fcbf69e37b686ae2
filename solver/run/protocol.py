"""What the solving process tells its owner, and how the owner turns that into a result."""

from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from solver.case import Case, Problem
from solver.case.conditions import Condition
from solver.messages import Message, joined
from solver.results.plan import Plan, Vintage
from solver.results.result import Progress, Result, Status, credible_bound, is_proven

Ending = Literal["finished", "out of time"]


@dataclass(frozen=True)
class WarmStart:
    """What an earlier plan built, for a search to start from."""

    new_size: Mapping[str, float]
    new_power_mw: Mapping[str, float]
    vintages: tuple[Vintage, ...] = ()


@dataclass(frozen=True)
class SolveJob:
    """A case to solve. `long_run` adds the long-run prices to the others, and `diagnose` the reasons for no plan.

    With `conditions`, the status and the bound are only of the plans that keep them.
    """

    case: Case
    prices: bool = True
    long_run: bool = True
    start: WarmStart | None = None
    diagnose: bool = True
    conditions: tuple[Condition, ...] = ()


@dataclass(frozen=True)
class Update:
    """News of a solve. What is None has not changed. A plan has passed the audit, and replaces the last.

    `is_final` says that the search is over, and that later plans only add prices. `log` has new lines of the log, and
    `fallback` says that a fast path failed.
    """

    stage: str | None = None
    solver: str | None = None
    method: str | None = None
    method_reason: str | None = None
    plan: Plan | None = None
    bound: float | None = None
    infeasible: bool | None = None
    unbounded: bool | None = None
    explanation: tuple[str, ...] | None = None
    is_final: bool | None = None
    end: Ending | None = None
    log: tuple[str, ...] = ()
    fallback: str | None = None


OUT_OF_TIME = Message("The time limit was reached. Raise time_limit_s, or accept a larger mip_gap.")
STOPPED = Message("The solve was stopped before it had finished.")
TRY_ANOTHER = Message("Try another solver, and look for sizes or costs that are far larger or smaller than the rest.")


# A long search writes without end, so the middle of its log is dropped.
FIRST_LINES, LAST_LINES = 2000, 3000


def rejection(violation: str) -> str:
    return joined([Message("A plan from the solver failed the audit and was dropped."), violation, TRY_ANOTHER])


class SolveState:
    """All that is known of a solve so far. It lives with the owner, so it outlasts the solving process."""

    def __init__(self, case: Case, warnings: tuple[Problem, ...], on_log: Callable[[str], None] | None = None) -> None:
        self._on_log = on_log
        self._case = case
        self._warnings = warnings
        self._known = Update(stage=Message("Starting the solver"))
        self._first_lines: list[str] = []
        self._last_lines: deque[str] = deque(maxlen=LAST_LINES)
        self._line_count = 0
        self.fallbacks: list[str] = []

    def add(self, update: Update) -> None:
        news = {name: value for name, value in vars(update).items() if value is not None}
        if update.infeasible:
            news["plan"] = None  # An AC solve shows its rough plans on the way, and may then find that there is none.
        self._known = replace(self._known, **news)
        if update.fallback and update.fallback not in self.fallbacks:
            self.fallbacks.append(update.fallback)
        for line in update.log:
            self._line_count += 1
            (self._first_lines if self._line_count <= FIRST_LINES else self._last_lines).append(line)
        if update.log and self._on_log:
            self._on_log("\n".join(update.log))

    @property
    def log(self) -> str:
        lines = list(self._first_lines)
        if (dropped := self._line_count - FIRST_LINES - LAST_LINES) > 0:
            lines.append(f"[{dropped:,} lines are left out]")
        return "\n".join([*lines, *self._last_lines])

    @property
    def has_ended(self) -> bool:
        return self._known.end is not None

    @property
    def is_final(self) -> bool:
        return bool(self._known.is_final)

    def progress(self, seconds: float) -> Progress:
        plan = self._known.plan
        return Progress(
            stage=self._known.stage or "",
            seconds=seconds,
            objective=plan.objective if plan else None,
            bound=self._bound(),
        )

    def result(self, seconds: float, cut_short: str | None = None) -> Result:
        """The result as things stand. `cut_short` says why the solve did not end by itself."""
        known, bound = self._known, self._bound()
        explanation = [*(known.explanation or ())]
        reason = cut_short or (OUT_OF_TIME if known.end == "out of time" else None)
        # What happens after the search is over says nothing of the plan.
        if reason and reason not in explanation and not known.is_final:
            explanation.append(reason)
        status: Status
        if known.plan is None:
            status = "unbounded" if known.unbounded else "infeasible" if known.infeasible else "stopped"
        elif is_proven(self._case, known.plan.objective, bound):
            status, explanation = "optimal", []
        else:
            status = "feasible"
        if status in ("feasible", "stopped") and not explanation:
            explanation.append(
                joined([Message("The solver's answer is not accurate enough to prove a plan."), TRY_ANOTHER])
            )
        result = Result(
            case=self._case,
            status=status,
            plan=known.plan,
            bound=bound,
            seconds=seconds,
            solver=known.solver or "",
            explanation=tuple(explanation),
            method=known.method or "",
            method_reason=known.method_reason or "",
            fallbacks=tuple(self.fallbacks),
            log=self.log,
        )
        return result.with_input_warnings(self._warnings)

    def _bound(self) -> float | None:
        return credible_bound(self._known.plan, self._known.bound)
