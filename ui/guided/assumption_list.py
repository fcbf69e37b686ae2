"""A list of assumed values with their sources, in which each can be typed over."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from solver.case.provenance import as_recorded
from ui.common import theme
from ui.common.cell_text import FieldText
from ui.common.language import localised, tr
from ui.common.widgets import Paper, Scrolling
from ui.guided.questions import AnswerEdit

_EDITOR_PX = 280


@dataclass(frozen=True)
class Listed:
    """`source` is in the window's language. With no `value`, it cannot be edited here, and `said` is shown instead."""

    key: str
    subject: str
    field: FieldText
    value: Any
    source: str
    said: str = ""


class AssumptionList(Scrolling):
    """What is typed is kept, also while its assumption is not listed. Clearing it brings the assumed value back."""

    edited = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.editors: dict[str, AnswerEdit] = {}
        self._typed: set[str] = set()
        self._listed: dict[str, Listed] = {}
        self._sources: dict[str, QLabel] = {}
        self._shape: list[tuple[str, str]] = []

    def typed(self) -> dict[str, AnswerEdit]:
        """The editors that hold something other than the value that was assumed."""
        return {key: self.editors[key] for key in self._typed if self.editors[key].text().strip()}

    def mirror(self, key: str, text: str) -> None:
        """Show what is typed for it elsewhere."""
        if key in self.editors and not self.editors[key].hasFocus():
            (self._typed.add if text.strip() else self._typed.discard)(key)
            self.editors[key].setText(text)
            self._show_value(key)

    def list(self, entries: Sequence[Listed]) -> None:
        self._listed |= {entry.key: entry for entry in entries}
        subjects = list(dict.fromkeys(entry.subject for entry in entries))
        entries = sorted(entries, key=lambda entry: subjects.index(entry.subject))
        if (shape := [(entry.key, entry.subject) for entry in entries]) != self._shape:
            self._shape = shape
            self._lay_out(entries)
        for entry in entries:
            self._show_value(entry.key)

    def _lay_out(self, entries: Sequence[Listed]) -> None:
        for editor in self.editors.values():
            for widget in (editor, editor.fault_label):
                widget.setParent(self)
        page, subject, before = Paper(), None, None
        grid = QGridLayout(page)
        grid.setVerticalSpacing(4)
        grid.setHorizontalSpacing(14)
        grid.setColumnStretch(3, 1)
        self._sources = {}
        for entry in entries:
            row, column = grid.rowCount(), entry.field.column
            if entry.subject != subject:
                grid.setRowMinimumHeight(row, 6 * (subject is not None))
                row, subject = row + 1, entry.subject
                grid.addWidget(theme.label(subject, bold=True), row, 0)
            grid.addWidget(label := theme.label(localised(column.label)), row, 1)
            label.setToolTip(theme.tooltip(column.name, localised(column.about.help)))
            self._sources[entry.key] = theme.label(quiet=True, wrap=True)
            grid.addWidget(self._sources[entry.key], row, 3)
            if entry.value is None:
                grid.addWidget(theme.label(entry.said, wrap=True), row, 2)
                continue
            editor = self.editors.get(entry.key) or self._new_editor(entry)
            grid.addWidget(editor, row, 2)
            grid.addWidget(editor.fault_label, row + 1, 2, 1, 2)
            editor.show()
            if before:
                QWidget.setTabOrder(before, editor)
            before = editor
        grid.setRowStretch(grid.rowCount(), 1)
        self.setWidget(page)

    def _new_editor(self, entry: Listed) -> AnswerEdit:
        key = entry.key
        self.editors[key] = editor = AnswerEdit(entry.field)
        editor.setFixedWidth(_EDITOR_PX)
        editor.textEdited.connect(lambda _: self._take(key))
        editor.editingFinished.connect(lambda: self._settle(key))
        return editor

    def _take(self, key: str) -> None:
        self._typed.add(key)
        self._sources[key].setText(tr("Your own"))
        self.edited.emit(key)

    def _settle(self, key: str) -> None:
        editor = self.editors[key]
        is_as_assumed = not editor.fault() and as_recorded(editor.value()) == as_recorded(self._listed[key].value)
        if key in self._typed and (is_as_assumed or not editor.text().strip()):
            self._typed.discard(key)
            self._show_value(key)
            self.edited.emit(key)

    def _show_value(self, key: str) -> None:
        entry, editor = self._listed[key], self.editors.get(key)
        if key in self._sources:
            self._sources[key].setText(tr("Your own") if key in self._typed else entry.source)
        if editor:
            editor.use_currency(entry.field.currency)
            editor.suggest(entry.value)
            if key not in self._typed:
                editor.set_value(entry.value)
