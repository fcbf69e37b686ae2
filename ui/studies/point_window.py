"""One point of a study, as a full result."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from io_excel import CaseFile, SaveError, write_case
from solver.results.result import Result
from ui import file_dialogs
from ui.document import Document
from ui.language import said, tr
from ui.results.page import ResultsPage
from ui.threads import Lane, Task


class PointWindow(QDialog):
    def __init__(self, title: str, result: Result, file: CaseFile, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._result, self._document, self._saving = result, Document(self), Lane(self)
        self.results = ResultsPage(self._document)
        self.results.year.add.hide()
        self._document.begin(file, {}, result)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.addButton(tr("Save as a Case…"), QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(self._save)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.results)
        layout.addWidget(buttons)
        self.resize(parent.window().size() * 0.93)

    def _save(self) -> None:
        def refuse(failure: Exception) -> None:
            if not isinstance(failure, SaveError):
                raise failure
            file_dialogs.tell(self, said(str(failure)))

        if path := file_dialogs.ask_save_as(self, file_dialogs.usual_folder() / "point.xlsx"):
            self._saving.start(Task(lambda: write_case(self._result.case, path, self._result)), lambda _: None, refuse)

    def done(self, result: int) -> None:
        for lane in (self._saving, *self.results.lanes):
            lane.finish()
        super().done(result)
        self.deleteLater()
