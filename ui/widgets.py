"""Small widgets that several pages share."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QScrollArea,
    QTableWidget,
    QTableWidgetItem,
    QToolButton,
)

from ui import theme


class Paper(QFrame):
    """A page with the background of a document."""


class Card(QFrame):
    """A framed group on a page."""


class Scrolling(QScrollArea):
    """Scrolls its widget when there is no room for it."""

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)


class Banner(QFrame):
    """A strip that says something which must not be missed. It is hidden while it has nothing to say."""

    def __init__(self, *, closable: bool = False) -> None:
        super().__init__()
        self.hide()
        self.setStyleSheet(f"Banner {{ background: {theme.tint(theme.CAUTION, 0.2).name()}; }}")
        self._text = theme.label(wrap=True)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(12, 6, 6, 6)
        layout.addWidget(self._text, 1)
        if closable:
            close = QToolButton(autoRaise=True)
            close.setIcon(theme.icon("close"))
            close.setToolTip("Dismiss")
            close.clicked.connect(lambda: self.say(""))
            layout.addWidget(close)

    def say(self, text: str) -> None:
        self._text.setText(text)
        self.setVisible(bool(text))

    def text(self) -> str:
        return self._text.text()


class TextTable(QTableWidget):
    """A table to read, whose selection copies into Excel. A heading that starts with `>` is aligned right."""

    def __init__(self) -> None:
        super().__init__()
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setHighlightSections(False)

    def fill(self, headings: Sequence[str], rows: Sequence[Sequence[str]], *, stretch: int = 0) -> None:
        self.clear()
        self.setColumnCount(len(headings))
        self.setRowCount(len(rows))
        for column, heading in enumerate(headings):
            side = Qt.AlignmentFlag.AlignRight if heading.startswith(">") else Qt.AlignmentFlag.AlignLeft
            items = [QTableWidgetItem(text) for text in (heading.removeprefix(">"), *(row[column] for row in rows))]
            for item in items:
                item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
            self.setHorizontalHeaderItem(column, items[0])
            for row, item in enumerate(items[1:]):
                self.setItem(row, column, item)
        self.resizeColumnsToContents()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        for column in range(len(headings)):
            self.setColumnWidth(column, self.columnWidth(column) + 20)
        self.horizontalHeader().setSectionResizeMode(stretch, QHeaderView.ResizeMode.Stretch)

    def row_texts(self, row: int) -> list[str]:
        return [item.text() if (item := self.item(row, column)) else "" for column in range(self.columnCount())]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not event.matches(QKeySequence.StandardKey.Copy):
            super().keyPressEvent(event)
            return
        rows = sorted({index.row() for index in self.selectedIndexes()})
        QApplication.clipboard().setText("\n".join("\t".join(self.row_texts(row)) for row in rows))
