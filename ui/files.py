"""Opening and saving the document, with the questions that go with them."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

import resources
from io_excel import CaseFile, SaveError
from io_excel.files import LayoutError
from solver.case import Case, CaseError
from solver.results.result import Result
from ui import file_dialogs, recent
from ui.document import Document
from ui.network.layout import Positions, bus_positions
from ui.threads import Lane, Task

Then = Callable[[], None] | None


@dataclass(frozen=True)
class _Opened:
    file: CaseFile
    positions: Positions
    result: Result | None
    notice: str


def _read(path: Path) -> _Opened:
    file = CaseFile.open(path)
    result, notice = None, ""
    try:
        result = file.saved_result()
    except CaseError as damaged:
        notice = _sentences(damaged)
    _ = file.problems  # Worked out here, off the window's thread.
    return _Opened(file, bus_positions(file.case), result, notice)


def _sentences(failure: CaseError) -> str:
    return "\n".join(f"{problem.message} {problem.remedy}" for problem in failure.problems)


class Files(QObject):
    """`before_leaving` ends whatever else still works on the document."""

    reported = Signal(str)

    def __init__(self, document: Document, window: QWidget, before_leaving: Callable[[], None]) -> None:
        super().__init__(window)
        self._document, self._window, self._before_leaving = document, window, before_leaving
        self.lane = Lane(self)

    @property
    def is_example(self) -> bool:
        """An example is part of the program, and is saved elsewhere."""
        path = self._document.file.path
        return path is not None and path.resolve().is_relative_to(resources.FOLDER.resolve())

    def leave(self, then: Callable[[], None]) -> None:
        """Go on once the open case's edits and results are saved or given up."""
        self._before_leaving()
        self.lane.finish()
        answer = (
            file_dialogs.ask_about_unsaved(self._window, self._document.file.name)
            if self._document.is_modified
            else "discard"
        )
        if answer == "save":
            self.save(then)
        elif answer == "discard":
            then()

    def new(self) -> None:
        self.leave(lambda: self._document.begin(CaseFile.new(Case()), {}, None))

    def close(self) -> None:
        self.leave(lambda: self._document.begin(None, {}, None))

    def browse(self) -> None:
        if path := file_dialogs.ask_open(self._window):
            self.open(path)

    def open(self, path: Path) -> None:
        self.leave(lambda: self.load(path))

    def reload(self, then: Then = None) -> None:
        """Read the workbook again. A result that is not saved yet stays."""
        document, path = self._document, self._document.file.path
        self._before_leaving()
        if path is None or (document.has_unsaved_edits and not file_dialogs.ask_to_drop_edits(self._window, path.name)):
            return
        unsaved = document.result if document.has_unsaved_result else None

        def keep_result() -> None:
            if unsaved:
                document.set_result(unsaved)
            if then:
                then()

        self.load(path, keep_result)

    def load(self, path: Path, then: Then = None, otherwise: Then = None) -> None:
        def take(opened: _Opened) -> None:
            self._window.setEnabled(True)
            self._document.begin(opened.file, opened.positions, opened.result)
            self._document.noticed.emit(opened.notice)
            self.reported.emit("")
            if not self.is_example:
                recent.remember(path.absolute())
            if then:
                then()

        def refuse(failure: Exception) -> None:
            self._window.setEnabled(True)
            self.reported.emit("")
            if not isinstance(failure, CaseError):
                raise failure
            file_dialogs.tell(self._window, _sentences(failure))
            if otherwise:
                otherwise()

        # An edit made now would be lost with the case that is being replaced.
        self._window.setEnabled(False)
        self.lane.start(Task(lambda: _read(path)), take, refuse)
        self.reported.emit(f"Opening {path.name}…")

    def save(self, then: Then = None) -> None:
        self.lane.finish()
        path = self._document.file.path
        if path and not self.is_example:
            self._write(self._document.file, path, then)
        else:
            self.save_as(then)

    def save_as(self, then: Then = None, *, clean: bool = False) -> None:
        self.lane.finish()
        file = self._document.file
        folder = file.path.parent if file.path and not self.is_example else file_dialogs.usual_folder()
        name = f"{Path(file.name).stem}{' copy.xlsx' if clean else file.suffix}"
        if path := file_dialogs.ask_save_as(self._window, folder / name):
            self._write(CaseFile.new(file.case) if clean else file, path, then)

    def _write(self, file: CaseFile, path: Path, then: Then) -> None:
        result = self._document.result

        def take(saved: CaseFile) -> None:
            self._document.mark_saved(saved, result)
            recent.remember(path)
            self.reported.emit(f"Saved to {path}")
            if then:
                then()

        def refuse(failure: Exception) -> None:
            self.reported.emit("")
            if not isinstance(failure, SaveError):
                raise failure
            clean = isinstance(failure, LayoutError)
            offer = (
                "Save the case in a new workbook, without your own sheets and formulas?"
                if clean
                else "Save under another name?"
            )
            if file_dialogs.ask_to_save_elsewhere(self._window, f"{failure}\n\n{offer}"):
                self.save_as(then, clean=clean)

        self.lane.start(Task(lambda: file.save(path, result)), take, refuse)
        self.reported.emit(f"Saving {path.name}…")
