"""The owner's side of a solve.

OR-Tools runs in a child process because CBC and HiGHS cannot be interrupted, a solver may crash,
and its libraries clash with Qt's and with highspy's. The owner holds the best plan at all times,
so to stop is simply to end the child.
"""

import contextlib
import math
import pickle
import queue
import threading
import time
from collections.abc import Callable
from typing import IO, Self

from solver.case import Case, CaseError, check
from solver.results.plan import Plan
from solver.results.result import Progress, Result
from solver.run.child import Child
from solver.run.messages import OUT_OF_TIME, STOPPED, Sizes, Tally, Update

POLL_S = 0.05
PROGRESS_EVERY_S = 0.25
# How long past the time limit the child may take to hand over its last plan.
OVERTIME_S = 0.7


class SolverProcess:
    """A child process for one solve, or if `reusable` for more while it `is_idle`. It starts loading at once."""

    def __init__(self, child: Child | None = None, *, reusable: bool = False) -> None:
        self._is_reusable = reusable
        child = child or Child()
        self._child, self._scratch, self._log_path = child.process, child.scratch, child.log_path
        self._courier: threading.Thread | None = None

    @property
    def pid(self) -> int:
        return self._child.pid

    @property
    def is_idle(self) -> bool:
        return self._courier is None and self._child.poll() is None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """End the child and remove its files."""
        self._end_child()
        for pipe in (self._child.stdin, self._child.stdout):
            with contextlib.suppress(OSError):
                if pipe:
                    pipe.close()
        self._scratch.cleanup()

    def solve(
        self,
        case: Case,
        *,
        on_progress: Callable[[Progress], None] | None = None,
        stop: threading.Event | None = None,
        prices: bool = True,
        start: Plan | None = None,
    ) -> Result:
        """See `solver.solve`."""
        if self._courier:
            raise RuntimeError("A SolverProcess solves once. Make another.")
        began = time.monotonic()
        problems = check(case)
        if any(problem.is_error for problem in problems):
            raise CaseError(problems)
        tally = Tally(case, problems)
        updates: queue.SimpleQueue[Update | None] = queue.SimpleQueue()
        self._courier = threading.Thread(
            target=_carry,
            args=(
                (case, prices, start and Sizes(start.new_size, start.new_power_mw)),
                self._child.stdin,
                self._child.stdout,
                updates,
            ),
            daemon=True,
        )
        self._courier.start()

        deadline, next_report, cut_short = math.inf, began, None
        while not (tally.has_ended or cut_short):
            update: Update | None = Update()
            with contextlib.suppress(queue.Empty):
                update = updates.get(timeout=POLL_S)
            now = time.monotonic()
            if update is None:
                cut_short = self._why_it_died()
                break
            tally.add(update)
            if update.solver and case.settings.time_limit_s:  # The child's clock starts once it has loaded.
                deadline = min(deadline, now + case.settings.time_limit_s + OVERTIME_S)
            if on_progress and (now >= next_report or update.plan or update.stage):
                on_progress(tally.progress(now - began))
                next_report = now + PROGRESS_EVERY_S
            cut_short = STOPPED if stop and stop.is_set() else OUT_OF_TIME if now > deadline else None
        seconds = time.monotonic() - began
        if tally.has_ended and self._is_reusable:
            self._courier.join()
            self._courier = None
            return tally.result(seconds)
        self._end_child()
        while not updates.empty():
            tally.add(updates.get() or Update())
        return tally.result(seconds, None if tally.has_ended else cut_short)

    def _end_child(self) -> None:
        self._child.kill()
        self._child.wait()
        if self._courier:
            self._courier.join()

    def _why_it_died(self) -> str:
        self._end_child()
        last_lines = self._log_path.read_text(errors="replace").strip().splitlines()[-1:]
        # Only Python's own exit leaves its cause in the last line; the rest is solvers' chatter.
        cause = last_lines[0] if last_lines and self._child.returncode == 1 else f"exit status {self._child.returncode}"
        return (
            f"The solving process ended unexpectedly ({cause}). It may have run out of memory. "
            "Solve again, with fewer steps or another solver if it recurs."
        )


class Session:
    """Solves case after case in one child process, which saves loading the solvers each time. Call it as `solve`."""

    def __init__(self, stop: threading.Event | None = None) -> None:
        self._process: SolverProcess | None = None
        self.stop = stop or threading.Event()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        if self._process:
            self._process.close()

    def __call__(self, case: Case, *, prices: bool = False, start: Plan | None = None) -> Result:
        if not (self._process and self._process.is_idle):
            self.close()
            self._process = SolverProcess(reusable=True)
        return self._process.solve(case, stop=self.stop, prices=prices, start=start)


def _carry(job: object, to_child: IO[bytes], from_child: IO[bytes], updates: queue.SimpleQueue[Update | None]) -> None:
    """Do the blocking reads and writes, so that the owner can always stop. None marks the child's end."""
    try:
        with contextlib.suppress(OSError, EOFError, pickle.UnpicklingError):
            pickle.dump(job, to_child)
            to_child.flush()
            update = Update()
            while update.end is None:
                updates.put(update := pickle.load(from_child))
    finally:
        updates.put(None)


def solve(
    case: Case,
    *,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
    prices: bool = True,
    start: Plan | None = None,
) -> Result:
    """Find the least-cost plan of a case. Raises `CaseError` if the case has errors.

    `on_progress` is called a few times a second, on this thread. Setting `stop`, the time limit and
    a crash of the solver all return the best plan found so far, with its gap. Leaving out the nodal
    `prices` saves a pass over the dispatch. `start` is a plan of a similar case, to search from.
    """
    with SolverProcess() as process:
        return process.solve(case, on_progress=on_progress, stop=stop, prices=prices, start=start)
