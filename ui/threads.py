"""The threads that keep the window alive while it loads, saves and solves."""

import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, QThread, Signal

from solver.case import Case
from solver.results.result import Result
from solver.run.process import SolverProcess


class Task(QThread):
    """Runs a function. Once `finished`, `value` is what it returned, or `failure` what it raised."""

    def __init__(self, work: Callable[[], Any], parent: QObject) -> None:
        super().__init__(parent)
        self._work = work
        self.value: Any = None
        self.failure: Exception | None = None

    def run(self) -> None:
        try:
            self.value = self._work()
        except Exception as failure:
            self.failure = failure


class SolveThread(Task):
    """Owns the solving process, and relays its progress."""

    progressed = Signal(object)

    def __init__(self, case: Case, parent: QObject) -> None:
        super().__init__(self._solve, parent)
        self._case = case
        self._stop = threading.Event()
        self.pid: int | None = None

    def stop(self) -> None:
        self._stop.set()

    def _solve(self) -> Result:
        with SolverProcess() as process:
            self.pid = process.pid
            return process.solve(self._case, on_progress=self.progressed.emit, stop=self._stop)
