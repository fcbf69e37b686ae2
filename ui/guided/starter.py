"""Ties the guided start to the window. Its dialogs are loaded when they are first asked for."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from solver.messages import Message
from ui.common.threads import TaskRunner
from ui.document.document import Document
from ui.document.files import Files

if TYPE_CHECKING:
    from solver.guided.answers import Kind
    from ui.guided.new_dialog import MadeFile, NewCaseDialog


class Starter(QObject):
    def __init__(self, document: Document, files: Files, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._files, self._window = document, files, window
        self.runner = TaskRunner(self)
        self.dialog: NewCaseDialog | None = None

    def new(self, kind: "Kind | None" = None) -> None:
        """The open case is saved or given up first, so that the question is not taken to be about the new one."""
        self._files.leave(partial(self._ask, kind))

    def _ask(self, kind: "Kind | None") -> None:
        from ui.guided.new_dialog import NewCaseDialog

        if self.dialog is None:
            self.dialog = NewCaseDialog(self._window, self.runner)
            self.dialog.made.connect(self._begin)
            self.dialog.wants_blank.connect(self._document.begin_new)
        self.dialog.choose(kind)
        self.dialog.open()

    def _begin(self, made: "MadeFile") -> None:
        self._document.begin(made.file, made.positions, None, is_saved=False)
        self._document.noticed.emit(
            Message("The case is ready: Solve (F5) finds its best plan. Assumptions lists all that was assumed for it.")
        )

    def show_assumptions(self) -> None:
        from ui.guided.assumptions_dialog import AssumptionsDialog

        AssumptionsDialog(self._document, self._window, self.runner).open()
