"""What the dialogs that set up a study share: its name, and refusing one that cannot run."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QWidget

from solver.case import Case, CaseError, Study
from solver.case.problems import EditError
from solver.messages import Message, message_of
from ui.common.language import tr
from ui.common.widgets import Banner


class NamedStudyDialog(QDialog):
    """Once accepted, `study` is the one to run."""

    def __init__(self, case: Case, study: Study, parent: QWidget) -> None:
        super().__init__(parent)
        self.case, self.study = case, study
        self.name, self.refusal = QLineEdit(study.name), Banner()
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.run = self.buttons.addButton(tr("Run"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.run.setDefault(True)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def entered(self) -> Study:
        """The study as it stands, under its old name. Raises `EditError` or `CaseError` if it cannot run."""
        raise NotImplementedError

    def accept(self) -> None:
        name = self.name.text().strip()
        try:
            if not name or (name != self.study.name and any(each.name == name for each in self.case.studies)):
                raise EditError(Message("Give the study a name of its own."))
            self.study = self.entered().replace(name=name)
        except (EditError, CaseError) as failure:
            self.refusal.say(failure.texts[0] if isinstance(failure, CaseError) else message_of(failure))
        else:
            super().accept()
