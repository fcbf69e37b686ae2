"""A menu that switches one setting of the open case, such as its units or its security."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from solver.case import Settings
from solver.messages import Message
from ui.common.language import localised
from ui.document.document import Document


class SettingMenu(QMenu):
    """`commit` takes what is being typed, which may be in the old units, and says whether that was accepted."""

    def __init__(
        self, title: str, setting: str, document: Document, commit: Callable[[], bool], parent: QWidget
    ) -> None:
        super().__init__(title, parent)
        self._document, self._commit, self._field = document, commit, Settings.column(setting)
        group = QActionGroup(self)
        for value in self._field.choices:
            choice = self.addAction("&" + localised(self._field.choice_label(value)), partial(self._choose, value))
            group.addAction(choice).setCheckable(True)
        document.changed.connect(self._show_state)
        self._show_state()

    def _show_state(self) -> None:
        self.setEnabled(self._document.is_open)
        value = getattr(self._document.case.settings, self._field.name)
        self.actions()[self._field.choices.index(value)].setChecked(True)

    def _choose(self, value: str) -> None:
        if self._commit():
            what = Message("Change {column}", column=self._field.label)
            self._document.edit(what, lambda case: case.with_settings(**{self._field.name: value}))
        self._show_state()
