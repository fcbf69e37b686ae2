"""The menu that switches the open case between kW and MW."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from solver.case import Settings
from solver.messages import Message
from ui.common.language import localised, tr
from ui.document.document import Document


class UnitsMenu(QMenu):
    """`commit` takes what is being typed, which is in the old units, and says whether that was accepted."""

    def __init__(self, document: Document, commit: Callable[[], bool], parent: QWidget) -> None:
        super().__init__(tr("&Units"), parent)
        self._document, self._commit, self._field = document, commit, Settings.column("display_units")
        group = QActionGroup(self)
        for unit in self._field.choices:
            choice = self.addAction("&" + localised(self._field.choice_label(unit)), partial(self._choose, unit))
            group.addAction(choice).setCheckable(True)
        document.changed.connect(self._show_state)
        self._show_state()

    def _show_state(self) -> None:
        self.setEnabled(self._document.is_open)
        self.actions()[self._field.choices.index(self._document.case.settings.display_units)].setChecked(True)

    def _choose(self, unit: str) -> None:
        if self._commit():
            what = Message("Change {column}", column=self._field.label)
            self._document.edit(what, lambda case: case.with_settings(display_units=unit))
        self._show_state()
