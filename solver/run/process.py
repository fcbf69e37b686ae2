"""The owner's side of a solve.

OR-Tools runs in a child process because CBC and HiGHS cannot be interrupted, a solver may crash,
and its libraries clash with Qt's and with highspy's. The owner holds the best plan at all times,
so to stop is simply to end the child.
"""

import contextlib
import math
import pickle
import queue
import subprocess
import threading
import time
from collections.abc import Callable
from dataclasses import replace
from typing import IO, Self

from solver.case import Case, CaseError, check
from solver.case.base_case import with_nothing_built
from solver.messages import Message
from solver.results.analysis import finance
from solver.results.outages.check import CheckStoppedError, check_outages, needs_power_flows
from solver.results.plan import BaseCase, Plan
from solver.results.result import Progress, Result
from solver.run import crashes
from solver.run.child import Child
from solver.run.protocol import OUT_OF_TIME, STOPPED, SolveJob, SolveState, Update, WarmStart
from solver.tuning import run as tuning

POLL_S = 0.05
PROGRESS_EVERY_S = 0.25
# How long past the time limit the child may take to hand over its last plan.
OVERTIME_S = 0.7
EXIT_S = 2.0
# A stop ends the child, and another takes about this long to load. So a shorter solve is left to finish.
RESTART_S = 2.0
OUTAGES_STAGE = Message("Putting each outage through the full power flow")
BASE_CASE_STAGE = Message("Solving the base case")


class SolverProcess:
    """A child process for one solve, or if `reusable` for more while it `is_idle`. It starts loading at once."""

    def __init__(self, child: Child | None = None, *, reusable: bool = False) -> None:
        self._is_reusable = reusable
        child = child or Child()
        self._child, self._scratch, self._log_path = child.process, child.scratch, child.log_path
        self._courier: threading.Thread | None = None
        self._has_solved = False
        self._last_base: tuple[Case, BaseCase] | None = None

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
        long_run: bool = True,
        base_case: bool = True,
        on_plan: Callable[[Result], None] | None = None,
        on_log: Callable[[str], None] | None = None,
    ) -> Result:
        """See `solver.solve`. Without `long_run`, the prices are the short-run ones, and no outage check is added."""
        if self._courier or (self._has_solved and not self._is_reusable):
            raise RuntimeError("A SolverProcess solves once. Make another.")
        began = time.monotonic()
        problems = check(case)
        if any(problem.is_error for problem in problems):
            raise CaseError(problems)
        self._has_solved = True
        job = SolveJob(
            case, prices, long_run, WarmStart(start.new_size, start.new_power_mw, start.vintages) if start else None
        )
        state = SolveState(case, problems, on_log)
        result = self._run(job, state, began, on_progress, stop, on_plan)

        proof = {"objective": result.objective, "bound": result.bound}
        if long_run and result.plan and needs_power_flows(case):
            if on_progress:
                on_progress(Progress(stage=OUTAGES_STAGE, seconds=result.seconds, **proof))
            result = _with_outage_check(result, result.plan, state, stop)

        is_stopped = stop is not None and stop.is_set()
        if base_case and result.plan and self.is_idle and not is_stopped and finance.lacks_base(case, result.plan):
            if on_progress:
                on_progress(Progress(stage=BASE_CASE_STAGE, seconds=result.seconds, **proof))
            limit_s = _base_case_limit_s(result, time.monotonic() - began)
            state.add(Update(log=("", BASE_CASE_STAGE)))
            base = self.base_case(case.with_settings(time_limit_s=limit_s), stop=stop, part_of=state)
            plan = replace(result.plan, base_case=base)
            result = replace(result, plan=plan, log=state.log, fallbacks=tuple(state.fallbacks))
        if not self._is_reusable:
            self._end_child()
        return result

    def run_job(self, job: SolveJob, stop: threading.Event, on_progress: Callable[[Progress], None]) -> Result:
        """Solve a case that is known to pass `check`, with no base case."""
        return self._run(job, SolveState(job.case, ()), time.monotonic(), on_progress, stop, None)

    def base_case(
        self, case: Case, *, stop: threading.Event | None = None, part_of: SolveState | None = None
    ) -> BaseCase | None:
        """Solve a case's base case. None if that was cut short before its cost was bounded.

        Its log and its fallbacks join those of the solve that it is `part_of`.
        """
        unbuilt = with_nothing_built(case)
        if self._last_base and self._last_base[0].has_same_model(unbuilt):
            return self._last_base[1]
        job = SolveJob(unbuilt, prices=False, diagnose=False)
        result = self._run(job, SolveState(unbuilt, ()), time.monotonic(), None, stop, None)
        if part_of:
            # These end the log, where a reader would take their costs for the plan's.
            part_of.add(Update(log=tuple(f"Base case: {line}" for line in result.log.splitlines())))
            part_of.fallbacks += [f"In the base case: {fallback}" for fallback in result.fallbacks]
        if result.status == "infeasible":
            base = BaseCase(costs=None)
        elif result.plan and result.bound is not None:
            base = finance.as_base(unbuilt, result.plan, doubt=result.plan.objective - result.bound)
        else:
            return None
        if result.status != "feasible":
            self._last_base = unbuilt, base
        return base

    def _run(
        self,
        job: SolveJob,
        state: SolveState,
        began: float,
        on_progress: Callable[[Progress], None] | None,
        stop: threading.Event | None,
        on_plan: Callable[[Result], None] | None,
    ) -> Result:
        """Follow one job to its end. If it is cut short the child is ended, and else the child is idle again."""
        updates: queue.SimpleQueue[Update | None] = queue.SimpleQueue()
        pipes = self._child.stdin, self._child.stdout
        self._courier = threading.Thread(target=_carry, args=(job, *pipes, updates), daemon=True)
        self._courier.start()

        limit_s, deadline, next_report, cut_short = job.case.settings.time_limit_s, math.inf, began, None
        seconds = 0.0
        while not (state.has_ended or cut_short):
            update: Update | None = Update()
            with contextlib.suppress(queue.Empty):
                update = updates.get(timeout=POLL_S)
            now = time.monotonic()
            if not state.is_final:
                seconds = now - began
            if update is None:
                cut_short = self._record_the_crash(state)
                break
            state.add(update)
            if update.solver and limit_s:  # The child's clock starts once it has loaded.
                deadline = min(deadline, now + limit_s + OVERTIME_S)
            if on_progress and (now >= next_report or update.plan or update.stage):
                on_progress(state.progress(seconds))
                next_report = now + PROGRESS_EVERY_S
            if on_plan and update.is_final:
                on_plan(state.result(seconds))
            cut_short = STOPPED if stop and stop.is_set() else OUT_OF_TIME if now > deadline else None

        if state.has_ended:
            self._courier.join()
            self._courier = None
            return state.result(seconds)
        self._end_child()
        while not updates.empty():
            state.add(updates.get() or Update())
        return state.result(seconds, None if state.has_ended else cut_short)

    def _end_child(self) -> None:
        self._child.kill()
        self._child.wait()
        if self._courier:
            self._courier.join()

    def _record_the_crash(self, state: SolveState) -> str:
        """Put the child's last words, such as a traceback, in the log. Returns why it ended."""
        # Its pipe closes just before it ends, and a kill now would hide the true exit status.
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._child.wait(timeout=EXIT_S)
        self._end_child()
        errors = self._log_path.read_text(errors="replace")
        reason = crashes.explain(self._child.returncode, errors)
        state.add(Update(log=(*errors.splitlines(), reason), fallback=reason))
        return reason


def _with_outage_check(result: Result, plan: Plan, state: SolveState, stop: threading.Event | None) -> Result:
    """The plan outlasts a check that is stopped or that fails. Its summary then says that it has none."""
    try:
        return replace(result, outage_check=check_outages(result.case, plan, stop=stop))
    except CheckStoppedError:
        return result
    except (ArithmeticError, RuntimeError) as failure:
        state.add(Update(fallback=f"The outage check failed: {failure}", log=(f"The outage check failed: {failure}",)))
        return replace(result, log=state.log, fallbacks=tuple(state.fallbacks))


def _base_case_limit_s(result: Result, elapsed_s: float) -> float:
    limit_s = max(result.seconds, tuning.BASE_CASE_S)
    if users_limit_s := result.case.settings.time_limit_s:
        limit_s = min(
            limit_s,
            max(users_limit_s - elapsed_s, tuning.BASE_CASE_TIME_SHARE * users_limit_s, tuning.BASE_CASE_LEAST_S),
        )
    return limit_s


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

    def __call__(
        self, case: Case, *, prices: bool = False, start: Plan | None = None, base_case: bool = False
    ) -> Result:
        """Its prices are the short-run ones, since the others would double the time of every solve."""
        return self._idle_process().solve(
            case, stop=self.stop, prices=prices, start=start, long_run=False, base_case=base_case
        )

    def base_case(self, case: Case) -> BaseCase | None:
        return self._idle_process().base_case(case, stop=self.stop)

    def run_job(self, job: SolveJob, ceiling: float = math.inf) -> Result:
        """It is also stopped once its bound is above `ceiling`."""
        stop = threading.Event()

        def watch(progress: Progress) -> None:
            is_too_dear = progress.bound is not None and progress.bound > ceiling
            if self.stop.is_set() or (is_too_dear and progress.seconds > RESTART_S):
                stop.set()

        return self._idle_process().run_job(job, stop, watch)

    def _idle_process(self) -> SolverProcess:
        if not (self._process and self._process.is_idle):
            self.close()
            self._process = SolverProcess(reusable=True)
        return self._process


def _carry(
    job: SolveJob, to_child: IO[bytes], from_child: IO[bytes], updates: queue.SimpleQueue[Update | None]
) -> None:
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
    base_case: bool = True,
    on_plan: Callable[[Result], None] | None = None,
    on_log: Callable[[str], None] | None = None,
) -> Result:
    """Find the least-cost plan of a case. Raises `CaseError` if the case has errors.

    `on_progress` is called a few times a second, on this thread. Setting `stop`, the time limit and
    a crash of the solver all return the best plan found so far, with its gap. Leaving out the nodal
    `prices` saves two passes over the dispatch. `start` is a plan of a similar case, to search from.

    The long-run prices and the `base_case` come after the plan. `on_plan` gets the result before them. `on_log` gets
    the lines of the log as they come.
    """
    with SolverProcess() as process:
        return process.solve(
            case,
            on_progress=on_progress,
            stop=stop,
            prices=prices,
            start=start,
            base_case=base_case,
            on_plan=on_plan,
            on_log=on_log,
        )


def solve_once(case: Case, *, prices: bool = False, start: Plan | None = None) -> Result:
    """A `Session` of one solve, for a question that needs no finance."""
    with Session() as session:
        return session(case, prices=prices, start=start)
