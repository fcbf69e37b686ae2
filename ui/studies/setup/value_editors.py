"""The value of a change: an amount in display units, or a choice by its label. An axis has several."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QMenu, QPushButton, QWidget

from solver.case.problems import EditError
from solver.messages import Message
from solver.studies.changes import number_of
from ui.common import language
from ui.common.cell_text import FieldText
from ui.common.language import tr
from ui.common.quantity_edit import QuantityEdit

_NOT_GIVEN = Message("Enter a value for each change, or remove the change.")


def _spelt(number: float) -> str:
    return repr(float(f"{number:.15g}")).removesuffix(".0")


class ValueEditor(QWidget):
    """`values` are spelt as in a study's text, in the case's own units. `editor` takes the user's input."""

    changed = Signal()

    def __init__(self, editor: QWidget) -> None:
        super().__init__()
        self.editor = editor
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(editor)
        self.setFocusProxy(editor)

    def values(self) -> list[str]:
        """Raises `EditError`."""
        raise NotImplementedError

    def show_values(self, values: Sequence[str]) -> None:
        raise NotImplementedError


class AmountEditor(ValueEditor):
    def __init__(self, field: FieldText, *, many: bool) -> None:
        self._may_be_blank = field.column.default is None and not field.column.about.required and not many
        column = replace(field.column, kind="numbers" if many else "number", default=() if many else None)
        # The sentence below the row shows how the values were read.
        field = replace(field, column=column, has_decimal_commas=language.current() == "es")
        self._edit, self._is_many = QuantityEdit(field), many
        super().__init__(self._edit)
        self._edit.setPlaceholderText("1; 2; 3" if many else tr("blank") * self._may_be_blank)
        self._edit.value_changed.connect(self.changed)

    def values(self) -> list[str]:
        value = self._edit.value()
        if value in (None, ()) and not self._may_be_blank:
            raise EditError(_NOT_GIVEN)
        return [""] if value is None else list(map(_spelt, value if self._is_many else [value]))

    def show_values(self, values: Sequence[str]) -> None:
        numbers = tuple(number for text in values if (number := number_of(text)) is not None)
        self._edit.set_value(numbers if self._is_many else next(iter(numbers), None))


class ChoiceEditor(ValueEditor):
    """One of some labelled values."""

    def __init__(self, labels: dict[str, str]) -> None:
        self._box = QComboBox()
        super().__init__(self._box)
        for value, label in labels.items():
            self._box.addItem(label, value)
        self._box.currentIndexChanged.connect(self.changed)

    def values(self) -> list[str]:
        return [self._box.currentData() or ""]

    def show_values(self, values: Sequence[str]) -> None:
        value = ",".join(values)
        if self._box.findData(value) < 0:
            self._box.addItem(value, value)
        self._box.setCurrentIndex(self._box.findData(value))


class ChoicesEditor(ValueEditor):
    """Any of some labelled values, ticked in a menu."""

    def __init__(self, labels: dict[str, str]) -> None:
        self._button = QPushButton(autoDefault=False)
        super().__init__(self._button)
        self.menu = QMenu(self)
        self._button.setMenu(self.menu)
        for value, label in labels.items():
            self._offer(value, label)
        self._follow()

    def _offer(self, value: str, label: str) -> None:
        action = self.menu.addAction(label.replace("&", "&&"))
        action.setData(value)
        action.setCheckable(True)
        action.setChecked(True)
        action.toggled.connect(self._follow)

    def _ticked(self) -> list[str]:
        return [action.data() for action in self.menu.actions() if action.isChecked()]

    def _follow(self) -> None:
        self._button.setText(tr("{count} of {total}", count=len(self._ticked()), total=len(self.menu.actions())))
        self.changed.emit()

    def values(self) -> list[str]:
        if not self._ticked():
            raise EditError(_NOT_GIVEN)
        return self._ticked()

    def show_values(self, values: Sequence[str]) -> None:
        for value in values:
            if value not in [action.data() for action in self.menu.actions()]:
                self._offer(value, value)
        for action in self.menu.actions():
            action.setChecked(action.data() in values)
        self._follow()


class WordsEditor(ValueEditor):
    """Any text, such as the name of a fuel."""

    def __init__(self, *, many: bool) -> None:
        self._edit, self._is_many = QLineEdit(placeholderText=tr("values, with ; between") * many), many
        super().__init__(self._edit)
        self._edit.textChanged.connect(self.changed)

    def values(self) -> list[str]:
        text = self._edit.text().strip()
        if any(mark in text for mark in ("|&" if self._is_many else "|&;")):
            raise EditError(Message("A value cannot hold the marks | & or ;. Enter it without them."))
        return [part.strip() for part in text.split(";")]

    def show_values(self, values: Sequence[str]) -> None:
        self._edit.setText(("; " if self._is_many else ",").join(values))
