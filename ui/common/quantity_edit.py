"""A line edit for one field of the schema, which shows its unit and takes "45 kW", "4%" or "1.3*0.3"."""

from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from solver.case.problems import EditError
from solver.case.schema import Column
from solver.messages import message_of
from ui.common import language, theme
from ui.common.cell_text import FieldText
from ui.common.language import localised

_UNIT_MARGIN_PX = 5


class UnitEdit(QLineEdit):
    """A line edit with a unit in grey at its right end."""

    unit = ""

    def set_unit(self, unit: str) -> None:
        if unit != self.unit:
            self.unit = unit
            self.setTextMargins(0, 0, self.fontMetrics().horizontalAdvance(unit) + _UNIT_MARGIN_PX if unit else 0, 0)
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.unit and not (self.unit == "%" and "%" in (self.text() or self.placeholderText())):
            with QPainter(self) as painter:
                painter.setPen(self.palette().placeholderText().color())
                room = self.rect().adjusted(0, 0, -_UNIT_MARGIN_PX, 0)
                painter.drawText(room, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, self.unit)


class QuantityEdit(UnitEdit):
    """Values are in the case's own units. When the user leaves it, what was typed is written in the unit shown.

    A `FieldText` in place of the column gives it a currency, a fuel's unit or a power unit of its own.
    """

    value_changed = Signal()

    def __init__(self, field: Column | FieldText, value: Any = None, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.field = field if isinstance(field, FieldText) else FieldText(field, power_unit=language.power_unit())
        self._shown: tuple[str, Any] | None = None
        self.textChanged.connect(lambda _: self.value_changed.emit())
        self.editingFinished.connect(self._tidy)
        self.set_field(self.field)
        self.set_value(value)

    def set_field(self, field: FieldText) -> None:
        """The value stays, and is shown in the new unit."""
        is_sound = not self.fault()
        value = self.value() if is_sound and self.text() else None
        self.field = field
        self.set_unit(field.unit)
        self.setAccessibleName(field.heading)
        self.setPlaceholderText(field.text(field.column.default))
        if is_sound:
            self.set_value(value)

    def set_value(self, value: Any) -> None:
        """It is shown to ten digits, but keeps them all until the text is changed."""
        text = self.field.text(value, exact=False)
        self._shown = (text, value) if text else None
        self.setText(text)
        self.setCursorPosition(0)
        self._mark("")

    def value(self) -> Any:
        """Blank is the column's default. Raises `EditError`, whose message names the field and the remedy."""
        if self._shown and self._shown[0] == self.text():
            return self._shown[1]
        return self.field.read(self.text())

    def fault(self) -> str:
        """Why the text cannot be read, or nothing if it can."""
        try:
            self.value()
        except EditError as refusal:
            return message_of(refusal)
        return ""

    def _tidy(self) -> None:
        if fault := self.fault():
            self._mark(fault)
        else:
            self.set_value(self.value() if self.text().strip() else None)

    def _mark(self, fault: str) -> None:
        column = self.field.column
        self.setStyleSheet(f"QLineEdit {{ border: 1px solid {theme.legible(theme.BAD).name()} }}" if fault else "")
        self.setToolTip(theme.tooltip(column.name, localised(fault or column.about.help)))
