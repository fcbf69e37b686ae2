"""A small table whose columns are lists of numbers, such as twelve months of each."""

import textwrap
from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QHeaderView, QTableWidget, QTableWidgetItem, QToolTip

from io_excel.reading.values import decimal_mark
from solver.case.problems import EditError
from solver.messages import Message
from ui.common import cell_text, theme
from ui.common.cell_text import FieldText
from ui.common.language import localised, tr

# How many letters the headings may have side by side.
_HEADING_LETTERS = 60


class NumbersTable(QTableWidget):
    """A block from Excel pastes at the cursor, and a single row of it goes down the column."""

    edited = Signal()

    def __init__(self, fields: Sequence[FieldText], rows: Sequence[str]) -> None:
        super().__init__(len(rows), len(fields))
        # Each cell holds one number of its column's list.
        self._fields = [replace(each, column=replace(each.column, kind="number", default=None)) for each in fields]
        self.setAccessibleName(", ".join(each.heading for each in fields))
        self.setVerticalHeaderLabels(list(rows))
        for at, each in enumerate(fields):
            label = localised(each.column.label)
            lines = textwrap.wrap(label, _HEADING_LETTERS // len(fields), break_long_words=False)
            heading = QTableWidgetItem("\n".join(filter(None, (*lines, each.unit))))
            heading.setToolTip(theme.tooltip(each.column.name, localised(each.column.about.help)))
            self.setHorizontalHeaderItem(at, heading)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.itemChanged.connect(self.edited)

    def show_values(self, name: str, values: Sequence[float]) -> None:
        at = [each.column.name for each in self._fields].index(name)
        self.setRowCount(max(self.rowCount(), len(values)))
        for row in range(self.rowCount()):
            self.setItem(row, at, QTableWidgetItem(self._fields[at].text(values[row]) if row < len(values) else ""))

    def values(self) -> dict[str, tuple[float, ...]]:
        """Raises `EditError` for a cell that is no number, or is blank above one that is not."""
        found = {}
        for at, field in enumerate(self._fields):
            texts = [item.text().strip() if (item := self.item(row, at)) else "" for row in range(self.rowCount())]
            filled = list(filter(None, texts))
            if filled != texts[: len(filled)]:
                raise EditError(
                    Message(
                        "The {field} has a blank in row {row}. Fill it in.",
                        field=field.column.mention,
                        row=texts.index("") + 1,
                    )
                )
            mark = decimal_mark(filled)
            found[field.column.name] = tuple(field.read(text, mark) for text in filled)
        return found

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            block = cell_text.block_from(QApplication.clipboard().text().rstrip())
            block = [[text] for text in block[0]] if len(block) == 1 else block
            top, left = max(self.currentRow(), 0), max(self.currentColumn(), 0)
            if not self.selectedIndexes() and (first := self.item(top, left)) and first.text():
                refusal = tr("Select the cell to paste into first. Nothing was changed.")
                QToolTip.showText(self.mapToGlobal(self.rect().center()), refusal, self)
                return
            self.setRowCount(max(self.rowCount(), top + len(block)))
            for row, texts in enumerate(block, top):
                for column, text in enumerate(texts[: self.columnCount() - left], left):
                    self.setItem(row, column, QTableWidgetItem(text))
        elif event.key() == Qt.Key.Key_Delete:
            for item in self.selectedItems():
                item.setText("")
        else:
            super().keyPressEvent(event)
