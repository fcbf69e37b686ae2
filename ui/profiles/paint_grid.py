"""A grid of hours whose cells are painted with numbered periods, by dragging or from the keyboard."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from solver.arrays import Ints
from ui.common import cell_text, theme
from ui.common.language import tr

HOURS = 24
_COLOURS = ("#66ccee", "#ccbb44", "#ee6677", "#44aa77", "#bb88dd", "#ee9944", "#6688dd", "#aaaaaa")
_LEAST_CELL_PX = (14, 14)
_MOVES = {Qt.Key.Key_Left: (0, -1), Qt.Key.Key_Right: (0, 1), Qt.Key.Key_Up: (-1, 0), Qt.Key.Key_Down: (1, 0)}

Cell = tuple[int, int]


def period_colour(number: int) -> QColor:
    """0 is no period."""
    return theme.tint(_COLOURS[(number - 1) % len(_COLOURS)], 0.75) if number else theme.tint(theme.ink(), 0.12)


class PaintGrid(QWidget):
    """A drag paints a rectangle with `brush`. So do the arrows with Shift, and then Space or a period's digit.

    The cells hold numbers from `lowest` to `highest`. A block of them from Excel pastes at the cursor.
    """

    painted = Signal()

    def __init__(self, name: str, rows: Sequence[str], lowest: int) -> None:
        super().__init__()
        self.cells: Ints = np.full((len(rows), HOURS), lowest)
        self.brush, self.lowest, self.highest = 1, lowest, 1
        self.shows_numbers = True
        # Whether painting from a cell that has the brush's number clears instead.
        self.toggles = False
        self._rows = rows
        self._anchor: Cell = (0, 0)
        self._cursor: Cell = (0, 0)
        self._is_dragging = False
        self.setAccessibleName(name)
        self.setAccessibleDescription(tr("Select with Shift and the arrows, and paint with Space."))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def show_cells(self, cells: Ints) -> None:
        self.cells = cells.copy()
        self.update()

    def colour_of(self, number: int) -> QColor:
        return period_colour(number)

    def _margins_px(self) -> tuple[int, int]:
        metrics = self.fontMetrics()
        return max(map(metrics.horizontalAdvance, self._rows)) + 8, metrics.height() + 2

    def minimumSizeHint(self) -> QSize:
        left, top = self._margins_px()
        return QSize(left + HOURS * _LEAST_CELL_PX[0], top + len(self._rows) * _LEAST_CELL_PX[1])

    def box_of(self, row: int, hour: int) -> QRectF:
        left, top = self._margins_px()
        width, height = (self.width() - left - 1) / HOURS, (self.height() - top - 1) / len(self._rows)
        return QRectF(left + hour * width, top + row * height, width, height)

    def _cell_at(self, point: QPointF) -> Cell:
        first = self.box_of(0, 0)
        return self._within(
            int((point.y() - first.y()) // first.height()), int((point.x() - first.x()) // first.width())
        )

    def _within(self, row: int, hour: int) -> Cell:
        return min(max(row, 0), len(self._rows) - 1), min(max(hour, 0), HOURS - 1)

    def _selection(self) -> tuple[slice, slice]:
        rows, hours = (slice(min(ends), max(ends) + 1) for ends in zip(self._anchor, self._cursor, strict=True))
        return rows, hours

    def _paint_selection(self, number: int) -> None:
        self.cells[self._selection()] = number
        self.update()
        self.painted.emit()

    def _number_to_paint(self) -> int:
        return self.lowest if self.toggles and self.cells[self._anchor] == self.brush else self.brush

    def mousePressEvent(self, event: QMouseEvent) -> None:
        is_on_a_cell = self.box_of(0, 0).united(self.box_of(len(self._rows) - 1, HOURS - 1)).contains(event.position())
        if event.button() == Qt.MouseButton.LeftButton and is_on_a_cell:
            self._anchor = self._cursor = self._cell_at(event.position())
            self._is_dragging = True
            self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._is_dragging:
            self._cursor = self._cell_at(event.position())
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._is_dragging:
            self._cursor, self._is_dragging = self._cell_at(event.position()), False
            self._paint_selection(self._number_to_paint())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if move := _MOVES.get(Qt.Key(event.key())):
            self._cursor = self._within(self._cursor[0] + move[0], self._cursor[1] + move[1])
            if not event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                self._anchor = self._cursor
        elif event.matches(QKeySequence.StandardKey.SelectAll):
            self._anchor, self._cursor = (0, 0), (len(self._rows) - 1, HOURS - 1)
        elif event.matches(QKeySequence.StandardKey.Copy):
            QApplication.clipboard().setText(cell_text.block_text(self.cells[self._selection()].astype(str).tolist()))
        elif event.matches(QKeySequence.StandardKey.Paste):
            self._paste()
        elif event.key() == Qt.Key.Key_Space:
            self._paint_selection(self._number_to_paint())
        elif event.key() == Qt.Key.Key_Delete:
            self._paint_selection(self.lowest)
        elif self._is_a_period(event.text()):
            self._paint_selection(int(event.text()))
        else:
            super().keyPressEvent(event)
        self.update()

    def _is_a_period(self, text: str) -> bool:
        return text in map(str, range(self.lowest, self.highest + 1))

    def _paste(self) -> None:
        block = [
            [text.strip() for text in row] for row in cell_text.block_from(QApplication.clipboard().text().rstrip())
        ]
        top, left = (0, 0) if np.shape(block[:1]) == (1, HOURS) and len(block) == len(self._rows) else self._anchor
        fits = len(block) <= len(self._rows) - top and all(len(row) <= HOURS - left for row in block)
        if not (block and fits and all(self._is_a_period(text) for row in block for text in row)):
            refusal = tr("Copy a block of period numbers that fits from the cursor. Nothing was changed.")
            QToolTip.showText(self.mapToGlobal(self.rect().center()), refusal, self)
            return
        for row, texts in enumerate(block, top):
            self.cells[row, left : left + len(texts)] = list(map(int, texts))
        self.painted.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        cells, (rows, hours), (left, top) = self.cells.copy(), self._selection(), self._margins_px()
        if self._is_dragging:
            cells[rows, hours] = self._number_to_paint()
        with QPainter(self) as painter:
            font = self.font()
            font.setPointSizeF(0.85 * font.pointSizeF())
            painter.setFont(font)
            painter.setPen(theme.ink())
            for (row, hour), number in np.ndenumerate(cells):
                box = self.box_of(row, hour)
                painter.fillRect(box.adjusted(0, 0, -1, -1), self.colour_of(int(number)))
                if number and self.shows_numbers:
                    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(number))
            painter.setPen(theme.muted())
            for hour in range(HOURS):
                box = self.box_of(0, hour)
                painter.drawText(QRectF(box.x(), 0, box.width(), top), Qt.AlignmentFlag.AlignCenter, str(hour))
            for row, name in enumerate(self._rows):
                box = self.box_of(row, 0)
                painter.drawText(QRectF(0, box.y(), left, box.height()), Qt.AlignmentFlag.AlignVCenter, name)
            if self.hasFocus():
                painter.setPen(QPen(theme.accent(), 2))
                painter.drawRect(
                    self.box_of(rows.start, hours.start).united(self.box_of(rows.stop - 1, hours.stop - 1))
                )
