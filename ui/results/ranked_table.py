"""A table of results whose headings and last column wrap, so that it fits a narrow window, and which copies whole."""

import textwrap
from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QFontMetrics, QResizeEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QMenu, QStyledItemDelegate, QStyleOptionViewItem, QToolButton

from ui.common import cell_text
from ui.common.language import tr
from ui.common.widgets import TextTable, add_action, menu_button

_HEADING_LETTERS = 17
_LEAST_WRAPPED_PX, _PADDING_PX, _ROW_PADDING_PX = 170, 20, 6


def _wrapped(heading: str) -> str:
    """A unit in brackets has a line of its own."""
    words, bracket, unit = heading.partition(" (")
    return textwrap.fill(words, _HEADING_LETTERS) + (f"\n({unit}" if bracket else "")


class _Wrapping(QStyledItemDelegate):
    """Qt's own height leaves out the cell's padding, and so cuts off a text that only just needs a second line."""

    def __init__(self, table: TextTable) -> None:
        super().__init__(table)
        self._table = table

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        room = QRect(0, 0, self._table.columnWidth(index.column()) - _PADDING_PX, 0)
        metrics = QFontMetrics(index.data(Qt.ItemDataRole.FontRole) or self._table.font())
        height_px = metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, index.data() or "").height()
        return QSize(super().sizeHint(option, index).width(), height_px + _ROW_PADDING_PX)


def wrap_rows(table: TextTable) -> None:
    """A text that is too long for its column takes more lines. It is for a table of few rows."""
    table.setItemDelegate(_Wrapping(table))
    rows = table.verticalHeader()
    rows.setMinimumSectionSize(rows.defaultSectionSize())
    rows.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)


class RankedTable(TextTable):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setItemDelegate(_Wrapping(self))
        self.headings: list[str] = []
        self._wraps = False
        add_action(self, tr("Copy &Numbers"), "", self.copy_numbers)

    def show_rows(self, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
        """As `fill`. The view stays where it was scrolled to."""
        scrolled_to = self.verticalScrollBar().value()
        self.headings, self._wraps = [each.removeprefix(">") for each in headings], not headings[-1].startswith(">")
        self.fill(list(map(_wrapped, headings)), rows, stretch=None)
        self.resizeColumnsToContents()
        self._fit_last_column()
        self.verticalScrollBar().setValue(scrolled_to)

    def _fit_last_column(self) -> None:
        if not self._wraps:
            return
        last = self.columnCount() - 1
        room_px = self.viewport().width() - sum(map(self.columnWidth, range(last)))
        wanted_px = self.horizontalHeader().sectionSizeHint(last)
        widths_px = [self.fontMetrics().horizontalAdvance(self.row_texts(row)[last]) for row in range(self.rowCount())]
        self.setColumnWidth(
            last, max(room_px, wanted_px, min(max(widths_px, default=0) + _PADDING_PX, _LEAST_WRAPPED_PX))
        )
        for row, width_px in enumerate(widths_px):
            self.setRowHeight(row, self.verticalHeader().defaultSectionSize())
            if width_px + _PADDING_PX > self.columnWidth(last):
                self.setRowHeight(row, self.sizeHintForRow(row))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_last_column()

    def export_button(self) -> QToolButton:
        menu = QMenu(tr("Export"), self)
        menu.addActions(self.actions())
        return menu_button(menu, "export-variant")

    def copy_numbers(self) -> None:
        rows = [self.headings, *map(self.row_texts, range(self.rowCount()))]
        QApplication.clipboard().setText(cell_text.block_text(rows))
