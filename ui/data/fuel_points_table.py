"""The points of a generator's data sheet."""

import itertools

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemDelegate, QApplication, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from io_excel.reading.values import decimal_mark
from solver.case.problems import EditError
from solver.case.schema import About, Column
from solver.messages import Message
from ui.common import cell_text
from ui.common.cell_text import FieldText
from ui.common.language import tr

_USUAL_LOADS_PERCENT = (25, 50, 75, 100)
_ROWS = 6
_LOAD = FieldText(Column("load", "number", None, (), About("", "share", label="Load")))
_FUEL = FieldText(Column("fuel", "number", None, (), About("", label="Fuel")))


class PointsTable(QTableWidget):
    """Loads in percent, and the fuel of an hour. A block from Excel pastes at the cursor."""

    def __init__(self) -> None:
        super().__init__(_ROWS, 2)
        self.setAccessibleName(tr("The data sheet's points"))
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.setTabKeyNavigation(False)
        for row, percent in enumerate(_USUAL_LOADS_PERCENT):
            self.put(row, 0, str(percent))
        self.setCurrentCell(0, 1)

    def put(self, row: int, column: int, text: str) -> None:
        self.setRowCount(max(self.rowCount(), row + 1))
        self.setItem(row, column, QTableWidgetItem(text))

    def points(self) -> list[tuple[float, float]]:
        """A load with no fuel beside it is left out. Raises `EditError`."""
        rows = [
            [item.text() if (item := self.item(row, column)) else "" for column in (0, 1)]
            for row in range(self.rowCount())
        ]
        mark, points = decimal_mark(itertools.chain(*rows)), []
        for load_text, fuel_text in rows:
            load, burnt_per_h = _LOAD.read(load_text, mark), _FUEL.read(fuel_text, mark)
            if burnt_per_h is not None:
                if load is None:
                    raise EditError(Message("Enter the load at which the set burns {fuel}.", fuel=fuel_text))
                points.append((load, burnt_per_h))
        return points

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self._paste(cell_text.block_from(QApplication.clipboard().text().rstrip()))
        elif event.key() == Qt.Key.Key_Delete:
            for item in self.selectedItems():
                item.setText("")
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            # As in Excel. It must not press OK while the points are half typed.
            if self.state() != QTableWidget.State.EditingState:
                self._step_down()
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache:
            self._step_down()

    def _step_down(self) -> None:
        """There is always a row for one more point."""
        self.setRowCount(max(self.rowCount(), self.currentRow() + 2))
        self.setCurrentCell(self.currentRow() + 1, self.currentColumn())

    def _paste(self, block: list[list[str]]) -> None:
        """Data sheets print their loads across the page, so a wide block is turned."""
        if block and len(block) <= 2 < len(block[0]):
            block = [list(texts) for texts in itertools.zip_longest(*block, fillvalue="")]
        has_loads = any(len(texts) > 1 for texts in block)
        top, left = max(self.currentRow(), 0), 0 if has_loads else max(self.currentColumn(), 0)
        if has_loads and top == 0:
            self.clearContents()
        for row, texts in enumerate(block, top):
            for column, text in enumerate(texts[:2], left):
                self.put(row, column, text)
