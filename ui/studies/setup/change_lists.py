"""A list of changes with the sentence that says what they do, and a variant, which is such a list with a name."""

import re
from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPushButton, QVBoxLayout

from solver.case import Case
from solver.case.problems import EditError
from solver.messages import Message, capitalised, joined, message_of
from solver.studies import definitions
from solver.studies.changes import BUILD, Axis, Variant
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.widgets import Card
from ui.studies.setup.change_row import ChangeRow

# They would end a variant's name in the study's text.
_MARKS = re.compile(r"[:|=\[\]]")


class ChangeList(Card):
    """The axes of a sweep or a tornado."""

    changed = Signal()
    has_many_values = True

    def __init__(self, case: Case, axes: Sequence[Axis] = ()) -> None:
        super().__init__()
        self.case = case
        self.rows: list[ChangeRow] = []
        self.sentence = theme.label(wrap=True)
        self.add = QPushButton(theme.icon("plus"), tr("Add a Change"), autoDefault=False)
        self.add.clicked.connect(lambda: self.add_row().table.setFocus())
        self._rows, below = QVBoxLayout(), QHBoxLayout()
        below.addWidget(self.sentence, 1)
        below.addWidget(self.add)
        self.parts = QVBoxLayout(self)
        self.parts.addLayout(self._rows)
        self.parts.addLayout(below)
        for axis in axes:
            self.add_row(axis)

    def add_row(self, axis: Axis | None = None) -> ChangeRow:
        row = ChangeRow(self.case, many=self.has_many_values)
        if axis:
            row.show_axis(axis)
        row.changed.connect(self.follow)
        row.remove.clicked.connect(lambda: self._remove(row))
        self.rows.append(row)
        self._rows.addWidget(row)
        if axis is None:
            self.follow()
        return row

    def _remove(self, row: ChangeRow) -> None:
        self.rows.remove(row)
        row.hide()
        row.deleteLater()
        self.follow()

    def axes(self) -> list[Axis]:
        """Raises `EditError`."""
        return [row.axis() for row in self.rows]

    def said(self) -> str:
        return joined([capitalised(definitions.AxisWords(self.case, axis).variation) for axis in self.axes()], "\n")

    def follow(self) -> None:
        try:
            said, colour = self.said(), ""
        except EditError as refusal:
            said, colour = message_of(refusal), f"color: {theme.legible(theme.CAUTION).name()}"
        self.sentence.setText(localised(said))
        self.sentence.setStyleSheet(colour)
        self.changed.emit()


class VariantCard(ChangeList):
    has_many_values = False

    def __init__(self, case: Case, variant: Variant, number: int) -> None:
        super().__init__(case, variant.axes)
        self._number = number
        self.name = QLineEdit(variant.name)
        self.name.setAccessibleName(tr("Variant"))
        self.remove = QPushButton(theme.icon("delete-outline"), tr("Remove"), autoDefault=False)
        above = QHBoxLayout()
        above.addWidget(theme.label(tr("Variant"), bold=True))
        above.addWidget(self.name, 1)
        above.addWidget(self.remove)
        self.parts.insertLayout(0, above)
        self.follow()

    def said(self) -> str:
        self.name.setPlaceholderText(self._own_name())
        return definitions.of_variant(self.case, self.variant())

    def _own_name(self) -> str:
        """For a variant that the user has not named."""
        axes = self.axes()
        if not axes:
            return tr("As it is")
        if all(axis.target.endswith(f".{BUILD}") and axis.values == ("0",) for axis in axes):
            what = [(row.rows if row.rows.currentData() else row.table).currentText() for row in self.rows]
            what = [each.rpartition(": ")[2] for each in what]
            return _MARKS.sub("", tr("Without {what}", what=", ".join(what)))
        return tr("Variant {number}", number=self._number)

    def variant(self) -> Variant:
        """Raises `EditError`."""
        name = self.name.text().strip() or self._own_name()
        if _MARKS.search(name):
            raise EditError(Message("The name '{name}' holds one of : | = [ ]. Enter it without them.", name=name))
        return Variant(name, " & ".join(map(str, self.axes())))
