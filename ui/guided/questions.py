"""The parts of the form: an editor with room for its fault, and a titled group of them."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QGridLayout, QLabel, QWidget

from solver.case.schema import Column, columns
from solver.guided import Answers
from solver.guided.refusals import USUAL_PRICES_USD
from ui.common import theme
from ui.common.cell_text import FieldText, system_mark
from ui.common.language import localised
from ui.common.quantity_edit import QuantityEdit
from ui.common.widgets import Card

_EDITOR_PX = 118


class FaultLabel(QLabel):
    """It takes no room while there is nothing to say. Away from its field, it names that as its `subject`."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.subject = ""
        self.hide()

    def say(self, text: str, colour: str = theme.BAD) -> None:
        if text:
            self.setStyleSheet(f"color: {theme.legible(colour).name()}")
        self.setText(f"{self.subject}: {text}" if self.subject and text else text)
        self.setVisible(bool(text))


class AnswerEdit(QuantityEdit):
    """The form shows its fault in `fault_label`, which several editors of one table may share."""

    def __init__(self, field: FieldText, fault_label: FaultLabel | None = None) -> None:
        super().__init__(field)
        self.fault_label = fault_label or FaultLabel()
        self.refusal = ""

    def use_currency(self, currency: str) -> None:
        """What is typed stays as it is, since it is meant in the currency that the form names."""
        if currency != self.field.currency:
            self.field = replace(self.field, currency=currency)
            self.set_unit(self.field.unit)

    def value(self) -> Any:
        """A price such as 14,000 is read by the system's marks. If that is a thousand times off, the form says so."""
        if self.field.column.name in USUAL_PRICES_USD and self.field.column in columns(Answers).values():
            return self.field.read(self.text(), system_mark())
        return super().value()

    def suggest(self, value: Any) -> None:
        self.setPlaceholderText(self.field.text(value, exact=False))

    def refuse(self, text: str) -> None:
        if text or self.refusal:
            self._mark(text)
        self.refusal = text

    def caution(self, text: str) -> None:
        """Until it is next refused, or cleared."""
        self.refuse(text)
        self.setStyleSheet(f"QLineEdit {{ border: 1px solid {theme.legible(theme.CAUTION).name()} }}")
        self.fault_label.say(localised(text), theme.CAUTION)


def named_box(name: str) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(name)
    return box


def choice_box(column: Column, current: str) -> QComboBox:
    box = named_box(localised(column.label))
    box.setToolTip(localised(column.about.help))
    for choice in column.choices:
        box.addItem(localised(column.choice_label(choice)), choice)
    box.setCurrentIndex(box.findData(current))
    return box


def tick_box(column: Column) -> QCheckBox:
    """For a table, whose heading labels it."""
    box = QCheckBox()
    box.setChecked(column.default)
    box.setToolTip(localised(column.about.help))
    box.setAccessibleName(localised(column.label))
    return box


class QuestionGroup(Card):
    """Questions on one subject, each with its label at the left."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.grid = QGridLayout(self)
        self.grid.setContentsMargins(10, 6, 10, 8)
        self.grid.setVerticalSpacing(4)
        self.grid.setColumnStretch(1, 1)
        self.add_wide(theme.label(title, bold=True))
        self._labels: dict[QWidget, QWidget] = {}

    def add_wide(self, widget: QWidget) -> None:
        self.grid.addWidget(widget, self.grid.rowCount(), 0, 1, 2)

    def add_note(self, text: str = "", lines: int = 0) -> QLabel:
        """One whose text changes keeps room for its `lines`, so that the fields below it stay where they are."""
        self.add_wide(note := theme.label(text, quiet=True, wrap=True))
        note.setAlignment(Qt.AlignmentFlag.AlignTop)
        note.setMinimumHeight(lines * note.fontMetrics().lineSpacing())
        return note

    def add(self, label: str | QWidget, editor: QWidget) -> None:
        if isinstance(label, str):
            label = theme.label(label)
            label.setBuddy(editor)
        row, self._labels[editor] = self.grid.rowCount(), label
        self.grid.addWidget(label, row, 0)
        self.grid.addWidget(editor, row, 1)
        if isinstance(editor, AnswerEdit):
            editor.setMinimumWidth(_EDITOR_PX)

    @property
    def labels_px(self) -> int:
        return max((label.sizeHint().width() for label in self._labels.values()), default=0)

    def show_row(self, editor: QWidget, is_shown: bool) -> None:
        for widget in (editor, self._labels[editor]):
            widget.setVisible(is_shown)
