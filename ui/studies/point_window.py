"""One point of a study, as a full result."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from io_excel import CaseFile, SaveError, write_case
from solver.messages import Message, message_of
from solver.results.result import Result
from ui.common import file_dialogs
from ui.common.language import tr
from ui.common.threads import Task, TaskRunner
from ui.common.widgets import Banner
from ui.document.document import Document
from ui.results.page import ResultsPage


class PointWindow(QDialog):
    def __init__(self, title: str, result: Result, file: CaseFile, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.solved, self._document, self._saving = result, Document(self), TaskRunner(self)
        self.results = ResultsPage(self._document)
        self.results.year.add.hide()
        self._document.begin(file, {}, result)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.addButton(tr("Save as a Case…"), QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(self._save)
        buttons.rejected.connect(self.reject)
        # Its headline says that the plan is the least costly, which holds only within this row's limits.
        caption = Banner()
        caption.say(Message("{title}. This is the best plan for that row of the study only.", title=title))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 6)
        for widget in (caption, self.results, buttons):
            layout.addWidget(widget, int(widget is self.results))
        self.resize(parent.window().size())

    def _save(self) -> None:
        def refuse(failure: Exception) -> None:
            if not isinstance(failure, SaveError):
                raise failure
            file_dialogs.tell(self, message_of(failure))

        if path := file_dialogs.ask_save_as(self, file_dialogs.usual_folder() / "point.xlsx"):
            self._saving.start(Task(lambda: write_case(self.solved.case, path, self.solved)), lambda _: None, refuse)

    def done(self, result: int) -> None:
        for runner in (self._saving, *self.results.runners):
            runner.finish()
        super().done(result)
        self.deleteLater()
