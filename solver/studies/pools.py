"""Where a study's points are solved: in child processes here, or on a Dask cluster."""

import queue
import threading
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Protocol

from solver import __version__
from solver.case import Case
from solver.case.problems import EditError
from solver.results.plan import Plan
from solver.results.result import Result
from solver.run.process import Session

CONNECT_S = 10
# A worker's thread keeps its solving process from one point to the next.
_of_this_thread = threading.local()


class Pool(Protocol):
    @property
    def slots(self) -> int:
        """How many points it can solve at once."""

    def submit(self, case: Case, start: Plan | None) -> Future[Result]: ...

    def close(self) -> None:
        """End what is still running."""


class LocalPool:
    def __init__(self, slots: int, *, prices: bool) -> None:
        self.slots, self._prices, self._stop = slots, prices, threading.Event()
        self._threads, self._sessions = ThreadPoolExecutor(slots), [Session(self._stop) for _ in range(slots)]
        self._idle: queue.SimpleQueue[Session] = queue.SimpleQueue()
        for session in self._sessions:
            self._idle.put(session)

    def submit(self, case: Case, start: Plan | None) -> Future[Result]:
        return self._threads.submit(self._solve, case, start)

    def _solve(self, case: Case, start: Plan | None) -> Result:
        session = self._idle.get()
        try:
            return session(case, prices=self._prices, start=start)
        finally:
            self._idle.put(session)

    def close(self) -> None:
        self._stop.set()
        self._threads.shutdown(cancel_futures=True)
        for session in self._sessions:
            session.close()


def _solve_remotely(version: str, case: Case, start: Plan | None, prices: bool) -> Result:
    if version != __version__:
        raise RuntimeError(f"A worker has Gridwright {__version__}, and this is {version}. Install the same on each.")
    session: Session = vars(_of_this_thread).setdefault("session", Session())
    return session(case, prices=prices, start=start)


class ClusterPool:
    """The scheduler gives the points of a worker that dies to the others."""

    def __init__(self, address: str, *, prices: bool) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise EditError(
                "A cluster needs the extra: pip install gridwright[cluster]. Or clear the address."
            ) from None
        try:
            self._client = Client(address, timeout=CONNECT_S, set_as_default=False)
        except (OSError, ValueError) as failure:
            raise EditError(f"No Dask scheduler answers at {address}. Check the address, or clear it.") from failure
        self._prices, self._executor = prices, self._client.get_executor(pure=False)
        self.slots = sum(self._client.nthreads().values())
        if not self.slots:
            self.close()
            raise EditError(f"The scheduler at {address} has no workers. Start one with: dask worker {address}")

    def submit(self, case: Case, start: Plan | None) -> Future[Result]:
        future: Future[Result] = self._executor.submit(_solve_remotely, __version__, case, start, self._prices)
        return future

    def close(self) -> None:
        self._executor.shutdown(wait=False)
        self._client.close()
