"""Opening and saving the document, with the questions that go with them."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

import resources
from io_excel import CaseFile, SaveError
from io_excel.persistence.files import LayoutError, seems_open_elsewhere
from solver.case import Case, CaseError
from solver.case.editing.differences import differences, merge
from solver.messages import Message, joined, message_of
from solver.results.result import Result
from ui.common import file_dialogs, recent
from ui.common.language import localised, tr
from ui.common.threads import Task, TaskRunner
from ui.document import outside_changes
from ui.document.document import Document
from ui.document.layout import Positions, bus_positions

if TYPE_CHECKING:
    from solver.studies.points import StudyRun

Then = Callable[[], None] | None


def suggested_stem(file: CaseFile) -> str:
    """A case that was never saved lends its title, without what Windows forbids in a file's name."""
    if file.path:
        return file.path.stem
    words = re.sub(r'[<>:"/\\|?*]', " ", file.case.settings.name or "").split()
    return " ".join(words)[:100].rstrip(". ") or localised(file.name)


@dataclass(frozen=True)
class _Opened:
    file: CaseFile
    positions: Positions
    result: Result | None
    notice: str
    notes: tuple[str, ...] = ()
    runs: "Sequence[StudyRun]" = ()


def _read(path: Path) -> _Opened:
    from io_excel import exchange

    if exchange.is_foreign(path):
        imported = exchange.import_case(path)
        file = CaseFile.new(imported.case, imported.notes)
        _ = file.problems
        return _Opened(file, bus_positions(file.case), None, "", imported.notes)
    file = CaseFile.open(path)
    result, notice = None, ""
    try:
        result = file.saved_result()
    except CaseError as damaged:
        notice = _sentences(damaged)
    runs: Sequence[StudyRun] = ()
    try:
        runs = file.saved_studies() if file.case.studies else ()
    except CaseError as damaged:
        notice = _sentences(damaged)
    _ = file.problems  # Worked out here, off the window's thread.
    for run in runs:
        run.work_out_figures()
    return _Opened(file, bus_positions(file.case), result, notice, runs=runs)


def _sentences(failure: CaseError) -> str:
    return joined([each.text_with_place if each.is_error else each.text for each in failure.problems], "\n")


class Files(QObject):
    """`before_leaving` ends whatever else still works on the document."""

    reported = Signal(object)

    def __init__(self, document: Document, window: QWidget, before_leaving: Callable[[], None]) -> None:
        super().__init__(window)
        self._document, self._window, self._before_leaving = document, window, before_leaving
        self.runner = TaskRunner(self)

    @property
    def is_example(self) -> bool:
        """An example is part of the program, and is saved elsewhere."""
        path = self._document.file.path
        return path is not None and path.resolve().is_relative_to(resources.FOLDER.resolve())

    def leave(self, then: Callable[[], None]) -> None:
        """Go on once the open case's edits and results are saved or given up."""
        self._before_leaving()
        self.runner.finish()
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
        self.leave(self._document.begin_new)

    def close(self) -> None:
        self.leave(lambda: self._document.begin(None, {}, None))

    def browse(self) -> None:
        if path := file_dialogs.ask_open(self._window):
            self.open(path)

    def open(self, path: Path) -> None:
        self.leave(lambda: self.load(path))

    def import_matpower(self) -> None:
        if path := file_dialogs.ask_matpower(self._window):
            self.open(path)

    def import_pypsa(self) -> None:
        if path := file_dialogs.ask_folder(self._window, tr("Import a PyPSA CSV folder")):
            self.open(path)

    def export_pypsa(self) -> None:
        from io_excel import exchange

        def take(notes: tuple[str, ...]) -> None:
            file_dialogs.tell_notes(
                self._window, tr("What the export changed or left out"), notes or [Message("Nothing.")]
            )

        if folder := file_dialogs.ask_folder(self._window, tr("Export to an empty folder, for PyPSA")):
            self._export(lambda case: exchange.write_pypsa(case, folder), take)

    def export_mps(self) -> None:
        from io_excel.exchange.mps_out import save_model

        def take(warnings: tuple[str, ...]) -> None:
            self.reported.emit(tr("Saved to {path}", path=path))
            if warnings:
                file_dialogs.tell(self._window, joined(warnings))

        suggested = file_dialogs.usual_folder() / f"{suggested_stem(self._document.file)}.mps"
        if path := file_dialogs.ask_model_file(self._window, suggested):
            self._export(lambda case: save_model(case, path), take)

    def _export(self, write: Callable[[Case], tuple[str, ...]], take: Callable[[tuple[str, ...]], None]) -> None:
        file = self._document.file

        def work() -> tuple[str, ...]:
            if file.has_errors:
                raise SaveError(
                    Message("The case has errors, so it cannot be exported yet. Mend each one under Problems.")
                )
            return write(file.case)

        def refuse(failure: Exception) -> None:
            if isinstance(failure, CaseError):
                file_dialogs.tell(self._window, _sentences(failure))
            elif isinstance(failure, SaveError):
                file_dialogs.tell(self._window, message_of(failure))
            else:
                raise failure

        self.runner.start(Task(work), take, refuse)

    def reload(self, then: Then = None) -> None:
        """Read the workbook again. A result that is not saved yet stays, and edits may be merged."""
        document, path = self._document, self._document.file.path
        self._before_leaving()
        self.runner.finish()
        if path is None:
            return
        has_edits, unsaved = document.has_unsaved_edits, document.result if document.has_unsaved_result else None
        may_merge = has_edits and document.file.has_changed_on_disk()
        if has_edits and not may_merge and not file_dialogs.ask_to_drop_edits(self._window, path.name):
            return

        def take(opened: _Opened) -> None:
            three = (document.saved_case, document.case, opened.file.case)
            found = list(differences(*three)) if may_merge else []
            choice = outside_changes.ask(self._window, path, found) if found else "theirs"
            if choice == "cancel":
                return
            runs = document.studies_to_save
            self._begin(opened)
            for run in runs:
                if run.key not in {each.key for each in opened.runs if each.is_finished}:
                    document.set_study_run(run)
            if choice == "merge":
                document.edit(Message("Merge my changes"), lambda _: merge(*three))
            if unsaved:
                document.set_result(unsaved)
            if then:
                then()

        self._read(path, take, None)

    def load(self, path: Path, then: Then = None, otherwise: Then = None) -> None:
        def take(opened: _Opened) -> None:
            self._begin(opened)
            if then:
                then()

        self._read(path, take, otherwise)

    def _begin(self, opened: _Opened) -> None:
        self._document.begin(opened.file, opened.positions, opened.result, opened.runs)
        self._document.noticed.emit(opened.notice)
        if opened.file.path and not self.is_example:
            recent.remember(opened.file.path)
        if opened.notes:
            file_dialogs.tell_notes(self._window, tr("What the import changed or left out"), opened.notes)

    def _read(self, path: Path, use: Callable[[_Opened], None], otherwise: Then) -> None:
        def take(opened: _Opened) -> None:
            self._window.setEnabled(True)
            self.reported.emit("")
            use(opened)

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
        self.runner.start(Task(lambda: _read(path)), take, refuse)
        self.reported.emit(tr("Opening {file}…", file=path.name))

    def save(self, then: Then = None) -> None:
        self.runner.finish()
        file = self._document.file
        if file.path is None or self.is_example or not file.can_be_saved_in_place:
            self.save_as(then)
        else:
            self._write_if_agreed(file, file.path, then)

    def _write_if_agreed(self, file: CaseFile, path: Path, then: Then) -> None:
        """What a save cannot keep is said first. Only writing over the original loses it for good."""

        def go_on(losses: list[str]) -> None:
            if file.path is None or path.resolve() != file.path.resolve():
                self._document.noticed.emit(joined(losses))
                losses = []
            if seems_open_elsewhere(path):
                losses.append(
                    Message(
                        "{file} seems to be open in Excel or LibreOffice. A save there would undo this one.",
                        file=path.name,
                    )
                )
            answer = file_dialogs.ask_about_losses(self._window, path.name, losses) if losses else "save"
            if answer == "copy":
                self.save_as(then, as_copy=True)
            elif answer == "save":
                self._write(file, path, then)

        self.runner.start(Task(lambda: list(file.losses)), go_on)

    def save_as(self, then: Then = None, *, clean: bool = False, as_copy: bool = False) -> None:
        self.runner.finish()
        file = self._document.file
        folder = file.path.parent if file.path and not self.is_example else file_dialogs.usual_folder()
        stem = suggested_stem(file)
        name = f"{stem}{' copy' * (clean or as_copy)}{'.xlsx' if clean else file.suffix}"
        if path := file_dialogs.ask_save_as(self._window, folder / name):
            self._write_if_agreed(CaseFile.new(file.case) if clean else file, path, then)

    def _write(self, file: CaseFile, path: Path, then: Then) -> None:
        result, runs = self._document.result, self._document.studies_to_save

        def take(saved: CaseFile) -> None:
            was_in_format = self._document.saved_case.settings.format_version
            self._document.mark_saved(saved, result, runs)
            recent.remember(path)
            if file.path and (version := saved.case.settings.format_version) > was_in_format:
                self.reported.emit(
                    tr(
                        "Saved to {path}, now in format {version:g}, which older releases refuse",
                        path=path,
                        version=version,
                    )
                )
            else:
                self.reported.emit(tr("Saved to {path}", path=path))
            if then:
                then()

        def refuse(failure: Exception) -> None:
            self.reported.emit("")
            if not isinstance(failure, SaveError):
                raise failure
            clean = isinstance(failure, LayoutError)
            offer = (
                Message("Save the case in a new workbook, without your own sheets and formulas?")
                if clean
                else Message("Save under another name?")
            )
            if file_dialogs.ask_to_save_elsewhere(self._window, joined([failure, offer], "\n\n")):
                self.save_as(then, clean=clean)

        self.runner.start(Task(lambda: file.save(path, result, runs)), take, refuse)
        self.reported.emit(tr("Saving {file}…", file=path.name))
