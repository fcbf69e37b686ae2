"""The window's Report button."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QUrl, Signal
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFileDialog, QWidget

from io_excel import SaveError
from solver.messages import Message, joined, message_of
from solver.results.analysis import finance
from solver.results.result import Result
from solver.run.process import Session
from ui.common import file_dialogs
from ui.common.language import localised, tr
from ui.common.threads import SolvingTask, TaskRunner
from ui.document.document import Document
from ui.document.files import suggested_stem
from ui.document.solving import Solving
from ui.report import choices, offering, preparing
from ui.report.dialog import ReportDialog

_STALE_STUDIES = Message("Studies that are out of date are left out of the report. Run them again first.")


class Reporter(QObject):
    reported = Signal(object)

    def __init__(self, document: Document, solving: Solving, solve: Callable[[], None], window: QWidget) -> None:
        super().__init__(window)
        self._document, self._solve, self._window, self.runner = document, solve, window, TaskRunner(self)
        self._solving = solving
        self._wanted: Path | None = None
        self._with_ac_check = True
        solving.solved.connect(self._write)
        for signal in (document.changed, document.opened):
            signal.connect(self._forget)

    def report(self, path: Path | None = None, *, with_ac_check: bool = True) -> None:
        """With no path, it asks for the title block and the sections. It solves first, unless the plan is current."""
        if path is None:
            self._ask_for_choices()
        else:
            self._wanted, self._with_ac_check = path, with_ac_check
            if (current := self._document.current_result) is None:
                self._solve()
            elif not self._is_being_finished(current):
                self._write()

    def _is_being_finished(self, result: Result) -> bool:
        """A plan is shown before its solve has added the base case. The report waits for that."""
        lacks_base = result.plan is not None and finance.lacks_base(result.case, result.plan)
        return lacks_base and self._solving.runner.task is not None

    def _ask_for_choices(self) -> None:
        document, case = self._document, self._document.case
        current, runs = document.current_result, document.studies_to_save
        offered = offering.offered_sections(case, current, runs)
        dialog = ReportDialog(choices.remembered(case), case.settings.name or self._file_stem, offered, self._window)
        dialog.left_out.say(offering.left_out(case, document.result, runs, is_current=current is not None))
        dialog.ac_check.setVisible(current is not None and preparing.has_optional_ac_check(current))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.accepted.connect(lambda: self._take(dialog.choices))
        dialog.open()

    def _take(self, chosen: choices.ReportChoices) -> None:
        choices.remember_for_user(chosen)
        self._document.edit(tr("Change the report's notes"), lambda case: choices.kept_in(case, chosen))
        if path := self._ask():
            self.report(path, with_ac_check=chosen.with_ac_check)

    @property
    def _file_stem(self) -> str:
        return Path(localised(self._document.file.name)).stem

    def _forget(self) -> None:
        self._wanted = None

    def _ask(self) -> Path | None:
        suggested = file_dialogs.usual_folder() / f"{suggested_stem(self._document.file)}.pdf"
        name, _ = QFileDialog.getSaveFileName(self._window, tr("Save the report"), str(suggested), "PDF (*.pdf)")
        return file_dialogs.with_suffix(self._window, name, ".pdf")

    def _write(self) -> None:
        from ui.report.writing import write_report

        document, path, self._wanted = self._document, self._wanted, None
        if path is None or (current := document.current_result) is None:
            return
        case, title = document.case, self._file_stem
        chosen = replace(choices.remembered(case), with_ac_check=self._with_ac_check)
        result = preparing.as_reported(current, case).with_input_warnings(document.problems)
        runs = [run for run in document.studies_to_save if run.is_of(case)]
        notices = [_STALE_STUDIES] * (len(runs) < len(document.studies_to_save))
        notices += [preparing.STALE_CHECKS] * preparing.has_stale_checks(current, case)
        if notices:
            document.noticed.emit(joined(notices))

        def take(_: None) -> None:
            self.reported.emit(tr("Saved to {path}", path=path))
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))

        def refuse(failure: Exception) -> None:
            if not isinstance(failure, SaveError | choices.ReportChoiceError):
                raise failure
            file_dialogs.tell(self._window, message_of(failure))

        def write(session: Session) -> None:
            write_report(path, preparing.with_base_case(result, session), runs, title, chosen)

        self.runner.start(SolvingTask(write), take, refuse)
