"""The open case with its result, and the work that is done on them. It shows nothing itself."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

import resources
from io_excel import CaseFile, SaveError
from solver.case import CaseError
from solver.results.result import Result
from ui.network.layout import Positions, bus_positions
from ui.threads import SolveThread, Task


@dataclass(frozen=True)
class _Opened:
    file: CaseFile
    positions: Positions
    result: Result | None
    notice: str


def _open(path: Path) -> _Opened:
    file = CaseFile.open(path)
    result, notice = None, ""
    try:
        result = file.saved_result()
    except CaseError as damaged:
        notice = " ".join(f"{problem.message} {problem.remedy}" for problem in damaged.problems)
    _ = file.problems  # Worked out here, off the window's thread.
    return _Opened(file, bus_positions(file.case), result, notice)


class Document(QObject):
    """One piece of work runs at a time, on a thread. Asking for another meanwhile does nothing."""

    opened = Signal()
    result_changed = Signal()
    solved = Signal()
    state_changed = Signal()
    progressed = Signal(object)
    noticed = Signal(str)
    open_failed = Signal(str)
    save_failed = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.file: CaseFile | None = None
        self.positions: Positions = {}
        self.result: Result | None = None
        self.is_modified = False
        self.activity = ""
        self.task: Task | None = None
        self._on_done: Callable[[Any], None] = lambda _: None

    @property
    def is_solving(self) -> bool:
        return isinstance(self.task, SolveThread)

    @property
    def is_example(self) -> bool:
        """An example is part of the program, and is saved elsewhere."""
        return self.file is not None and self.file.path.resolve().is_relative_to(resources.FOLDER.resolve())

    @property
    def current_result(self) -> Result | None:
        """The result, unless the case has changed since."""
        return self.result if self.file and self.result and self.result.case == self.file.case else None

    def open(self, path: Path) -> None:
        def take(opened: _Opened) -> None:
            self.result, self.is_modified = opened.result, False
            self._take(opened)

        self._start(f"Opening {path.name}", Task(lambda: _open(path), self), take)

    def reload(self, then: Callable[[], None] | None = None) -> None:
        """Read the workbook again. A result that is not saved yet stays."""

        def take(opened: _Opened) -> None:
            self.result = self.result if self.is_modified else opened.result
            self._take(opened)
            if then:
                then()

        if file := self.file:
            self._start(f"Reloading {file.path.name}", Task(lambda: _open(file.path), self), take)

    def close(self) -> None:
        self.file, self.result, self.is_modified = None, None, False
        self.opened.emit()
        self.state_changed.emit()

    def solve(self) -> None:
        """Solve what is on disk now: the user may have edited the workbook since it was opened."""
        if self.file and self.file.has_changed_on_disk():
            self.reload(then=self._solve)
        else:
            self._solve()

    def stop(self) -> None:
        if isinstance(self.task, SolveThread):
            self.task.stop()

    def finish_work(self) -> None:
        """Stop a solve and keep its plan, or wait for a load or a save."""
        while task := self.task:
            self.stop()
            task.wait()
            self._finish()

    def save(self, path: Path, then: Callable[[], None] | None = None) -> None:
        def take(saved: CaseFile) -> None:
            self.file, self.is_modified = saved, False
            self.state_changed.emit()
            if then:
                then()

        if file := self.file:
            result = self.result if self.is_modified else None
            self._start(f"Saving {path.name}", Task(lambda: file.save(path, result), self), take)

    def _take(self, opened: _Opened) -> None:
        self.file, self.positions = opened.file, opened.positions
        self.opened.emit()
        self.state_changed.emit()
        self.noticed.emit(opened.notice)

    def _solve(self) -> None:
        if self.file is None or self.task:
            return
        if self.file.has_errors:
            self.noticed.emit(
                "The case has errors. Mend those under Problems in Excel, save there, and press Solve again."
            )
            return
        self.noticed.emit("")
        thread = SolveThread(self.file.case, self)
        thread.progressed.connect(self.progressed)
        self._start("Solving", thread, self._take_result)

    def _take_result(self, result: Result) -> None:
        earlier = self.current_result
        if earlier and earlier.plan and _adds_nothing(result, earlier):
            self.noticed.emit(
                " ".join((*result.explanation, "The earlier plan is kept, since this solve found no better one."))
            )
            return
        if earlier is None and self.result and self.result.plan and result.status == "stopped":
            self.noticed.emit(" ".join((*result.explanation, "The earlier results are kept, and are out of date.")))
            return
        self.result, self.is_modified = replace(result, warnings=self.file.problems if self.file else ()), True
        self.result_changed.emit()
        self.state_changed.emit()
        self.solved.emit()

    def _start(self, activity: str, task: Task, on_done: Callable[[Any], None]) -> None:
        if self.task:
            task.deleteLater()
            return
        self.activity, self.task, self._on_done = activity, task, on_done
        task.finished.connect(self._on_finished)
        task.start()
        self.state_changed.emit()

    def _on_finished(self) -> None:
        if self.task and self.sender() is self.task:
            self.task.wait()
            self._finish()

    def _finish(self) -> None:
        task, self.task, self.activity = self.task, None, ""
        if task is None:
            return
        task.deleteLater()
        self.state_changed.emit()
        if isinstance(task.failure, CaseError):
            self.open_failed.emit("\n".join(f"{problem.message} {problem.remedy}" for problem in task.failure.problems))
        elif isinstance(task.failure, SaveError):
            self.save_failed.emit(str(task.failure))
        elif task.failure:
            raise task.failure
        else:
            self._on_done(task.value)


def _adds_nothing(result: Result, earlier: Result) -> bool:
    """Whether a solve was cut short with less than the plan that is already there."""
    if result.status == "optimal":
        return False
    return result.objective is None or earlier.status == "optimal" or result.objective > (earlier.objective or 0)
