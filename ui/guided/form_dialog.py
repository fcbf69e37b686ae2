"""What the guided start's two dialogs share."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from solver.case import CaseError
from solver.case.problems import EditError
from solver.messages import joined, message_of
from ui.common import theme
from ui.common.language import tr
from ui.common.screen import fit_to_screen
from ui.common.threads import Task, TaskRunner
from ui.common.widgets import Banner


class FormDialog(QDialog):
    """Enter goes to the next field, as in a sheet, and Ctrl+Enter ends. What takes time is done in `runner`."""

    def __init__(self, parent: QWidget, runner: TaskRunner, ok_text: str, size_px: tuple[int, int]) -> None:
        super().__init__(parent)
        self._runner = runner
        self._task: Task | None = None
        self.body, self.refusal, self.hint = QWidget(), Banner(), theme.label(quiet=True, wrap=True)
        self._busy, self.ok = QProgressBar(maximum=0, textVisible=False), QPushButton(ok_text)
        self._busy.hide()
        self.ok.setToolTip(tr("Ctrl+Enter"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(self.ok, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.finish)
        buttons.rejected.connect(self.reject)
        foot = QHBoxLayout()
        for widget in (self.hint, self._busy, buttons):
            foot.addWidget(widget, int(widget is self.hint))
        layout = QVBoxLayout(self)
        layout.addWidget(self.body, 1)
        layout.addWidget(self.refusal)
        layout.addLayout(foot)
        self.ok.setDefault(True)
        fit_to_screen(self, size_px)

    def finish(self) -> None:
        raise NotImplementedError

    def work_out(self, work: Callable[[], Any], take: Callable[[Any], None]) -> None:
        """If the dialog is cancelled meanwhile, the outcome is dropped."""
        task = Task(work)

        def end(outcome: Any) -> None:
            if self._task is not task:
                return
            self._set_task(None)
            if isinstance(outcome, CaseError):
                self.refusal.say(joined((each.text_with_place for each in outcome.problems if each.is_error), "\n"))
            elif isinstance(outcome, EditError):
                self.refusal.say(message_of(outcome))
            elif isinstance(outcome, Exception):
                raise outcome
            else:
                self.accept()
                take(outcome)

        self.refusal.say("")
        self._runner.start(task, end, end)
        self._set_task(task)

    def _set_task(self, task: Task | None) -> None:
        self._task = task
        self._busy.setVisible(task is not None)
        for widget in (self.body, self.ok):
            widget.setEnabled(task is None)

    def reject(self) -> None:
        self._set_task(None)
        super().reject()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.ok.click()
        elif isinstance(button := self.focusWidget(), QPushButton):
            button.click()
        else:
            self.focusNextChild()
