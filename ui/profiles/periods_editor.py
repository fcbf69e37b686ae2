"""A tariff's periods with their prices, beside the grids of weekdays and weekends that are painted with them."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from solver.arrays import Ints
from solver.case.problems import EditError
from solver.messages import Message
from ui.common import theme
from ui.common.cell_text import FieldText
from ui.common.language import tr
from ui.profiles.paint_grid import PaintGrid, period_colour
from ui.results.money.bill_charts import month_names

_TABLE_PX = 300


class PeriodsEditor(QWidget):
    """The selected period is the brush. With `may_be_blank`, a cell may have no period."""

    edited = Signal()

    def __init__(self, price_headings: Sequence[str], price: FieldText, *, may_be_blank: bool) -> None:
        super().__init__()
        self._price, self._lowest = price, 0 if may_be_blank else 1
        self.table = table = QTableWidget(0, 1 + len(price_headings))
        table.setAccessibleName(tr("Periods"))
        table.setHorizontalHeaderLabels([tr("Period"), *price_headings])
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        table.setTabKeyNavigation(False)
        table.setFixedWidth(_TABLE_PX)
        self.weekday, self.weekend = self.grids = [
            PaintGrid(name, month_names(), self._lowest) for name in (tr("Weekdays"), tr("Weekends"))
        ]
        self.add, self.remove, self.copy = (
            QPushButton(text, autoDefault=False) for text in (tr("&Add Period"), tr("&Remove"), tr("&Same as Weekdays"))
        )
        self._hint = theme.label(quiet=True, wrap=True)
        self._lay_out()
        for grid in self.grids:
            grid.toggles = may_be_blank
            grid.painted.connect(self.edited)
        table.itemChanged.connect(self.edited)
        table.currentCellChanged.connect(self._follow_table)
        self.add.clicked.connect(self._add_period)
        self.remove.clicked.connect(self._remove_period)
        self.copy.clicked.connect(self._copy_weekdays)

    def _lay_out(self) -> None:
        layout, buttons = QGridLayout(self), QHBoxLayout()
        buttons.addWidget(self.add)
        buttons.addWidget(self.remove)
        layout.addWidget(self.table, 0, 0, 2, 1)
        layout.addLayout(buttons, 2, 0)
        for column, grid in enumerate(self.grids, 1):
            layout.addWidget(theme.label(grid.accessibleName(), bold=True), 0, column)
            layout.addWidget(grid, 1, column)
            layout.setColumnStretch(column, 1)
        below = QHBoxLayout()
        below.addWidget(self._hint, 1)
        below.addWidget(self.copy)
        layout.addLayout(below, 2, 1, 1, 2)
        layout.setRowStretch(1, 1)

    def show_periods(self, names: Sequence[str], prices: Sequence[Sequence[float]], grids: Ints) -> None:
        """`prices` has a list for each column, which may be empty."""
        self.table.setRowCount(0)
        for row, name in enumerate(names):
            self._append([name, *(self._price.text(column[row]) if row < len(column) else "" for column in prices)])
        for grid, cells in zip(self.grids, grids, strict=True):
            grid.show_cells(cells)
        self.table.setCurrentCell(0, 1)
        self._follow_table()

    def _append(self, texts: Sequence[str]) -> None:
        row = self.table.rowCount()
        self.table.insertRow(row)
        for column, text in enumerate(texts):
            self.table.setItem(row, column, item := QTableWidgetItem(text))
            if column:
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)

    def _text(self, row: int, column: int) -> str:
        return item.text().strip() if (item := self.table.item(row, column)) else ""

    def names(self) -> list[str]:
        return [self._text(row, 0) for row in range(self.table.rowCount())]

    def prices(self, column: int, *, is_required: bool) -> list[float | None]:
        """Raises `EditError`, which names the period."""
        found = []
        for row, name in enumerate(self.names()):
            try:
                found.append(self._price.read(self._text(row, column)))
            except EditError as fault:
                raise EditError(Message("Period '{name}': {fault}", name=name or str(row + 1), fault=fault)) from None
            if is_required and found[-1] is None:
                raise EditError(Message("Period '{name}' has no price. Enter one.", name=name or str(row + 1)))
        return found

    def unpainted(self) -> list[str]:
        used = np.unique([grid.cells for grid in self.grids])
        return [name for number, name in enumerate(self.names(), 1) if number not in used]

    def _follow_table(self, *_: object) -> None:
        count, row = self.table.rowCount(), max(self.table.currentRow(), 0)
        for grid in self.grids:
            grid.brush, grid.highest = min(row + 1, count), count
        self.table.blockSignals(True)
        for at in range(count):
            if item := self.table.item(at, 0):
                item.setData(Qt.ItemDataRole.DecorationRole, period_colour(at + 1))
        self.table.blockSignals(False)
        self.remove.setEnabled(count > self._lowest)
        hint = tr("Add a period, and drag over its hours.")
        if count:
            hint = tr("Drag to paint with period {number}. Column 8 is from 8:00 to 9:00.", number=row + 1)
            hint = " ".join([hint, *[tr("Drag from a painted cell to clear.")] * (self._lowest == 0)])
        self._hint.setText(hint)

    def _add_period(self) -> None:
        row = self.table.rowCount()
        name = tr("Period {number}", number=row + 1) if self._lowest else tr("Demand period {number}", number=row + 1)
        self._append([name, *[""] * (self.table.columnCount() - 1)])
        self.table.setCurrentCell(row, 1)
        self.table.setFocus()

    def _remove_period(self) -> None:
        """Its cells go to the first period, or to none."""
        number = max(self.table.currentRow(), 0) + 1
        self.table.removeRow(number - 1)
        for grid in self.grids:
            grid.show_cells(np.where(grid.cells == number, self._lowest, grid.cells - (grid.cells > number)))
        self._follow_table()
        self.edited.emit()

    def _copy_weekdays(self) -> None:
        self.weekend.show_cells(self.weekday.cells)
        self.edited.emit()
