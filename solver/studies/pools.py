"""Where a study's points are solved: in child processes here, or on a Dask cluster."""

import asyncio
import contextlib
import logging
import queue
import threading
import time
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Protocol

from solver.case import Case
from solver.case.problems import EditError
from solver.messages import Message
from solver.results.plan import Plan
from solver.results.result import Result
from solver.run.process import Session
from solver.run.protocol import SolveJob
from solver.studies import year_by_year
from solver.studies.compare.forcing import MustBuild, as_pinned
from solver.version import __version__

# More steps than twelve weeks of hours have.
LONG_YEAR_STEPS = 2100
CONNECT_S = 10
# A cluster is asked this often for its workers. It is given up after this long with no answer, or with no worker.
ASK_EVERY_S = 2.0
LOST_AFTER_S = 30.0
# A worker's thread keeps its solving process from one point to the next.
_of_this_thread = threading.local()


class ClusterLostError(Exception):
    """The points that are left will never end."""


class Pool(Protocol):
    @property
    def slots(self) -> int:
        """How many points it can solve at once."""

    def submit(self, case: Case, start: Plan | None, musts: Sequence[MustBuild] = ()) -> Future[Result]: ...

    def check(self) -> None:
        """Raise `ClusterLostError` if it can solve no more."""

    def close(self) -> None:
        """End what is still running."""


def _solve_point(
    session: Session, case: Case, start: Plan | None, prices: bool, base_case: bool, musts: Sequence[MustBuild]
) -> Result:
    """A pinned lifetime of long years is run a year at a time. It gets no base case, which would be as large."""
    if musts:
        conditions = tuple(must.condition(case) for must in musts)
        job = SolveJob(case, prices, long_run=False, diagnose=False, conditions=conditions)
        return as_pinned(session.run_job(job), case, musts)
    if len(case.profiles) < LONG_YEAR_STEPS or not year_by_year.has_separate_years(case):
        return session(case, prices=prices, start=start, base_case=base_case)
    years = year_by_year.solve_years(case, lambda _, year: session(year, prices=prices))
    return year_by_year.joined_result(case, years).with_input_warnings(())


class LocalPool:
    def __init__(self, slots: int, *, prices: bool, base_case: bool = True) -> None:
        self._base_case = base_case
        self.slots, self._prices, self._stop = slots, prices, threading.Event()
        self._threads, self._sessions = ThreadPoolExecutor(slots), [Session(self._stop) for _ in range(slots)]
        self._idle: queue.SimpleQueue[Session] = queue.SimpleQueue()
        for session in self._sessions:
            self._idle.put(session)

    def submit(self, case: Case, start: Plan | None, musts: Sequence[MustBuild] = ()) -> Future[Result]:
        return self._threads.submit(self._solve, case, start, musts)

    def _solve(self, case: Case, start: Plan | None, musts: Sequence[MustBuild]) -> Result:
        session = self._idle.get()
        try:
            return _solve_point(session, case, start, self._prices, self._base_case, musts)
        finally:
            self._idle.put(session)

    def check(self) -> None:
        """A process that dies fails only its own point, so this pool is never lost."""

    def close(self) -> None:
        self._stop.set()
        self._threads.shutdown(cancel_futures=True)
        for session in self._sessions:
            session.close()


class _NoLongerWanted(threading.Event):
    """The Stop of the point that this thread of a Dask worker is solving.

    Dask cannot end a running task. It marks it as cancelled once its client has closed or died, and a worker closes
    once its scheduler has died.
    """

    def __init__(self) -> None:
        from distributed import get_worker

        super().__init__()
        self._worker = get_worker()
        self._key = self._worker.get_current_task()

    def is_set(self) -> bool:
        task = self._worker.state.tasks.get(self._key)
        return task is None or task.state == "cancelled" or self._worker.status.name in ("closing", "closed")


def _solve_remotely(
    version: str, case: Case, start: Plan | None, prices: bool, base_case: bool, musts: Sequence[MustBuild] = ()
) -> Result:
    if version != __version__:
        raise RuntimeError(f"A worker has Gridwright {__version__}, and this is {version}. Install the same on each.")
    session: Session = vars(_of_this_thread).setdefault("session", Session())
    session.stop = _NoLongerWanted()
    result = _solve_point(session, case, start, prices, base_case, musts)
    if session.stop.is_set():
        from distributed import Reschedule

        raise Reschedule  # A point that was cut short is no answer. If it is still wanted, another worker takes it.
    return result


def _is_news(record: logging.LogRecord) -> bool:
    """Dask logs a traceback where a dead scheduler breaks a connection or a wait, which the study reports itself."""
    return not (record.exc_info and isinstance(record.exc_info[1], asyncio.CancelledError | OSError))


class ClusterPool:
    """The scheduler gives the points of a worker that dies to the others."""

    def __init__(self, address: str, *, prices: bool, base_case: bool = True) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise EditError(
                Message("A cluster needs the extra: pip install gridwright[cluster]. Or clear the address.")
            ) from None
        for logger in ("distributed.client", "distributed.batched"):
            logging.getLogger(logger).addFilter(_is_news)
        try:
            self._client = Client(address, timeout=CONNECT_S, set_as_default=False)
        except (OSError, ValueError) as failure:
            raise EditError(
                Message("No Dask scheduler answers at {address}. Check the address, or clear it.", address=address)
            ) from failure
        self._prices, self._base_case, self._executor = prices, base_case, self._client.get_executor(pure=False)
        self._address, self._has_dropped_a_point = address, False
        self._asked_s = self._seen_working_s = time.monotonic()
        self.slots = sum(self._client.nthreads().values())
        if not self.slots:
            self.close()
            raise EditError(
                Message(
                    "The scheduler at {address} has no workers. Start one with: dask worker {address}", address=address
                )
            )

    def submit(self, case: Case, start: Plan | None, musts: Sequence[MustBuild] = ()) -> Future[Result]:
        future: Future[Result]
        try:
            future = self._executor.submit(
                _solve_remotely, __version__, case, start, self._prices, self._base_case, musts
            )
        except Exception:
            if self._client.status == "running":
                raise
            future = Future()  # It never ends, and the next check says why.
        future.add_done_callback(self._note_end)
        return future

    def _note_end(self, future: Future[Result]) -> None:
        # A client that loses its scheduler drops its points, even if it soon finds one again.
        self._has_dropped_a_point |= future.cancelled()

    def check(self) -> None:
        if self._has_dropped_a_point or self._client.status != "running":
            raise self._lost()
        if time.monotonic() - self._asked_s < ASK_EVERY_S:
            return
        with contextlib.suppress(OSError):  # A scheduler that is silent may only be busy.
            if self._client.nthreads(callback_timeout=ASK_EVERY_S):
                self._seen_working_s = time.monotonic()
        self._asked_s = time.monotonic()
        if self._asked_s - self._seen_working_s > LOST_AFTER_S:
            raise self._lost()

    def _lost(self) -> ClusterLostError:
        return ClusterLostError(
            Message(
                "The cluster at {address} has lost its scheduler or all its workers. "
                "Start them again or clear the address, and run the study again to go on from here.",
                address=self._address,
            )
        )

    def close(self) -> None:
        """The scheduler cancels the points of a client that has gone."""
        with contextlib.suppress(OSError):
            self._client.close(timeout=ASK_EVERY_S)
