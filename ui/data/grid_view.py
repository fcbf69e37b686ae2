"""A table that behaves like Excel: type to edit, copy and paste blocks, fill down, sort."""

from fractions import Fraction

from PySide6.QtCore import (
    QAbstractItemModel,
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QItemSelectionRange,
    QMimeData,
    QModelIndex,
    QObject,
    Qt,
    Signal,
)
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QApplication,
    QComboBox,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from solver.case.problems import EditError
from solver.messages import Message, joined, message_of
from ui.common import cell_text
from ui.common.language import power_unit, tr
from ui.common.widgets import add_action
from ui.data.grid_model import GridModel, Index
from ui.data.pasted_headings import PastedColumn, named_by

_ROWS_MEASURED = 30
# What is copied here says beside its text whether it is in kW or in MW, so it pastes rightly under either.
_COPIED_IN: dict[cell_text.PowerUnit, str] = {"MW": "application/x-gridwright-mw", "kW": "application/x-gridwright-kw"}


class _Editors(QStyledItemDelegate):
    """`wants_move` carries an arrow key that ended an edit."""

    wants_move = Signal(object)
    # As in Excel, Left and Right end an edit that began by typing, and move the caret in any other.
    began_by_typing = False

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and isinstance(editor, QWidget):
            ending = (Qt.Key.Key_Up, Qt.Key.Key_Down, *(Qt.Key.Key_Left, Qt.Key.Key_Right) * self.began_by_typing)
            if event.key() in ending and not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier:
                self.wants_move.emit(event)
                return True
        return super().eventFilter(editor, event)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        model = index.model()
        if isinstance(model, GridModel):
            choices = model.choices_at(model.record_at(index.row()), index.column())
            if choices is not None:
                box = QComboBox(parent, editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert, maxVisibleItems=20)
                box.addItems(choices)
                box.activated.connect(lambda _: self.commitData.emit(box))
                return box
        return QLineEdit(parent, frame=False)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        line = editor.lineEdit() if isinstance(editor, QComboBox) else editor
        if isinstance(line, QLineEdit) and not line.isModified():
            if isinstance(editor, QComboBox):
                editor.setCurrentIndex(editor.findText(index.data(Qt.ItemDataRole.EditRole)))
            line.setText(index.data(Qt.ItemDataRole.EditRole))
            line.selectAll()

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        # An editor shows ten digits, so one that is left alone must not write them back.
        if isinstance(editor, QComboBox) or (isinstance(editor, QLineEdit) and editor.isModified()):
            model.setData(index, editor.currentText() if isinstance(editor, QComboBox) else editor.text())


class GridView(QTableView):
    def __init__(self, model: GridModel, *, sortable: bool = True) -> None:
        super().__init__()
        self.grid = model
        self._cursor = (0, 0, 0, 0)
        self._sized_for: list[str] = []
        self.setModel(model)
        self._editors = _Editors(self)
        self._editors.wants_move.connect(self._commit_and_move)
        self.setItemDelegate(self._editors)
        self.setWordWrap(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setResizeContentsPrecision(_ROWS_MEASURED)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        self.setSortingEnabled(sortable)
        model.modelAboutToBeReset.connect(self._remember_cursor)
        model.modelReset.connect(self._after_reset)
        add_action(self, tr("Cu&t"), "Ctrl+X", self.cut)
        add_action(self, tr("&Copy"), "Ctrl+C", self.copy)
        add_action(self, tr("&Paste"), "Ctrl+V", self.paste)
        add_action(self, tr("C&lear Cells"), "Del", self.clear_cells)
        add_action(self, tr("&Fill Down"), "Ctrl+D", self.fill_down)
        self.delete_action = add_action(
            self, tr("&Delete Rows"), "Ctrl+-", lambda: model.delete_rows(self.selected_rows()), "table-row-remove"
        )
        if sortable:
            add_action(self, tr("&Sort by This Column"), "Ctrl+Shift+L", self._sort_by_cursor)

    def _selected_ranges(self) -> list[QItemSelectionRange]:
        selection = self.selectionModel().selection()
        return [selection.at(index) for index in range(selection.count())]

    def selected_rows(self) -> list[int]:
        return sorted({row for part in self._selected_ranges() for row in range(part.top(), part.bottom() + 1)})

    def _selected_cells(self) -> list[tuple[int, int]]:
        parts = self._selected_ranges()
        return sorted(
            {
                (row, column)
                for part in parts
                for row in range(part.top(), part.bottom() + 1)
                for column in range(part.left(), part.right() + 1)
            }
        )

    def go_to(self, record: int, column: int) -> None:
        if record in self.grid.records:
            self._select(self.grid.records.index(record), column)
            self.scrollTo(self.currentIndex())
        self.setFocus()

    def _select(self, row: int, column: int) -> None:
        """Whatever keys are down. With Ctrl, `setCurrentIndex` would toggle the cell instead."""
        self.selectionModel().setCurrentIndex(
            self.grid.index(row, column), QItemSelectionModel.SelectionFlag.ClearAndSelect
        )

    def commit(self) -> None:
        """Take what is typed but not yet entered."""
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)
            self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)

    def copy(self) -> None:
        cells = {cell for cell in self._selected_cells() if cell[0] < len(self.grid.records)}
        rows, across = (sorted({cell[axis] for cell in cells}) for axis in (0, 1))
        block = [[self.grid.text(row, column) if (row, column) in cells else "" for column in across] for row in rows]
        copied = QMimeData()
        copied.setText(cell_text.block_text(block))
        copied.setData(_COPIED_IN[power_unit()], b"1")
        QApplication.clipboard().setMimeData(copied)

    def cut(self) -> None:
        self.copy()
        self.clear_cells()

    def clear_cells(self) -> None:
        """Clearing whole rows deletes them, since a row with no name is no row."""
        cells, rows = self._selected_cells(), self.selected_rows()
        if self.grid.can_grow and len(cells) == len(rows) * self.grid.columnCount():
            self.grid.delete_rows(rows)
        else:
            self.grid.enter(tr("Clear cells"), dict.fromkeys(cells, ""))

    def fill_down(self) -> None:
        cells = [cell for cell in self._selected_cells() if cell[0] < len(self.grid.records)]
        tops = {column: row for row, column in reversed(cells)}
        # With one row selected, it is filled from the row above.
        above = int(len(tops) == len(cells))
        self.grid.enter(
            tr("Fill down"),
            {
                (row, column): self.grid.text(tops[column] - above, column)
                for row, column in cells
                if tops[column] >= above
            },
        )

    def paste(self) -> None:
        block, selected = cell_text.block_from(QApplication.clipboard().text()), self._selected_cells()
        if not block:
            return
        if len(block) == len(block[0]) == 1 and selected:
            self._enter_pasted(dict.fromkeys(selected, block[0][0]), {})
            return
        # Qt puts its cursor in the first cell unasked, so only a selection says what may be overwritten.
        if not (selected or self.grid.appends_pastes):
            self.grid.document.noticed.emit(Message("Select the cell to paste into first. Nothing was changed."))
            return
        top, left = selected[0] if selected else (len(self.grid.records), 0)
        try:
            block, landing = self._landing(block, left)
        except EditError as refusal:
            self.grid.document.noticed.emit(message_of(refusal))
            return
        across, factors = [each.at for each in landing], {each.at: each.factor for each in landing}
        texts = {
            (top + row, across[at]): text
            for row, cells in enumerate(block)
            for at, text in enumerate(cells)
            if at < len(across)
        }
        if texts and self._enter_pasted(texts, factors):
            if not selected:
                self._select(top, min(across))
            corner = self.grid.index(min(top + len(block), self.grid.rowCount()) - 1, max(across))
            self.selectionModel().select(
                QItemSelection(self.grid.index(top, min(across)), corner),
                QItemSelectionModel.SelectionFlag.ClearAndSelect,
            )

    def _enter_pasted(self, texts: dict[tuple[int, int], str], factors: dict[int, Fraction | None]) -> bool:
        """Bare numbers from elsewhere may be a workbook's MW, so the user is told where they were read in kW."""
        grid, formats = self.grid, QApplication.clipboard().mimeData().formats()
        copied_in = next((unit for unit, mark in _COPIED_IN.items() if mark in formats), None)
        if not grid.enter(tr("Paste"), texts, factors, copied_in):
            return False
        bare = (cell for cell, text in texts.items() if text[-1:].isdigit() and factors.get(cell[1]) is None)
        wordings = (grid.wording_at(grid.record_at(row), column) for row, column in bare)
        units = dict.fromkeys(each.unit for each in wordings if each.is_in_kilo) if power_unit() == "kW" else {}
        if units and not copied_in:
            grid.document.noticed.emit(Message("The pasted numbers were read in {units}.", units=joined(units, ", ")))
        return True

    def _landing(self, block: list[list[str]], left: int) -> tuple[list[list[str]], list[PastedColumn]]:
        """The rows to paste and their columns: those named by a header row, or else from the cursor on."""
        if len(block) > 1:
            self.grid.make_room([text.strip() for text in block[0]])
            if named := named_by(block[0], self.grid.wordings):
                return block[1:], named
        across = range(left, left + max(map(len, block)))
        if across[-1] >= self.grid.columnCount():
            raise EditError(Message("The block has more columns than there are from here on. Nothing was changed."))
        return block, list(map(PastedColumn, across))

    def _sort_by_cursor(self) -> None:
        header, column = self.horizontalHeader(), self.currentIndex().column()
        is_up = header.sortIndicatorSection() == column and header.sortIndicatorOrder() == Qt.SortOrder.AscendingOrder
        self.sortByColumn(column, Qt.SortOrder.DescendingOrder if is_up else Qt.SortOrder.AscendingOrder)

    def _remember_cursor(self) -> None:
        at = self.currentIndex() if self.selectionModel().hasSelection() else QModelIndex()
        self._cursor = (at.row(), at.column(), self.grid.record_at(max(at.row(), 0)), self.grid.shown_count)

    def _after_reset(self) -> None:
        """The cursor follows its record through a sort, and is selected, so that the inspector follows too."""
        (row, column, record, count), grid = self._cursor, self.grid
        if row >= 0 and count == grid.record_count() and record in grid.records:
            row = grid.records.index(record)
        if row >= 0 and self._sized_for:
            self._select(min(row, grid.rowCount() - 1), min(column, grid.columnCount() - 1))
        if self._sized_for != (names := [column.name for column in self.grid.columns]):
            self.fit_columns()
            self._sized_for = names

    def fit_columns(self) -> None:
        """From the first rows' text alone, since asking Qt to measure cells takes a noticeable time."""
        metrics, rows = self.fontMetrics(), range(min(len(self.grid.records), _ROWS_MEASURED))
        for at in range(self.grid.columnCount()):
            texts = [
                *self.grid.headerData(at, Qt.Orientation.Horizontal).splitlines(),
                *(self.grid.text(row, at, exact=False) for row in rows),
            ]
            self.setColumnWidth(at, min(max(metrics.horizontalAdvance(max(texts, key=len)) + 30, 90), 260))

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        self._editors.began_by_typing = False
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache:
            self._step_down()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.state() != QTableView.State.EditingState:
            self._step_down()
        elif event.key() == Qt.Key.Key_Down and event.modifiers() & Qt.KeyboardModifier.AltModifier:
            self.edit(self.currentIndex())
            if isinstance(box := self.indexWidget(self.currentIndex()), QComboBox):
                box.showPopup()
        else:
            was_editing = self.state() == QTableView.State.EditingState
            super().keyPressEvent(event)
            if not was_editing and self.state() == QTableView.State.EditingState:
                self._editors.began_by_typing = bool(event.text())

    def _commit_and_move(self, event: QKeyEvent) -> None:
        self.commit()
        super().keyPressEvent(event)

    def _step_down(self) -> None:
        below: QModelIndex = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if below.isValid():
            self.setCurrentIndex(below)
