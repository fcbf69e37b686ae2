"""Small widgets that several pages share."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QResizeEvent, QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QMenu,
    QPushButton,
    QScrollArea,
    QTableWidget,
    QTableWidgetItem,
    QToolButton,
    QWidget,
)

from ui.common import cell_text, theme
from ui.common.language import localised, tr

# A column that fills a table is never squeezed below this, or below its longest text if that is shorter.
_NARROWEST_STRETCH_PX = 200


def add_action(owner: QWidget, text: str, keys: str, act: Callable[[], object], icon: str = "") -> QAction:
    """An action whose keys work while the focus is within its owner."""
    action = QAction(text, owner, shortcut=QKeySequence(keys))
    action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
    action.setToolTip(f"{action.iconText()} ({keys})" if keys else action.iconText())
    if icon:
        action.setIcon(theme.icon(icon))
    action.triggered.connect(lambda: act())
    owner.addAction(action)
    return action


def button_for(action: QAction, *, with_text: bool = True) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(action)
    if with_text:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


def menu_button(menu: QMenu, icon: str) -> QToolButton:
    button = QToolButton(autoRaise=True, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setText(f"{menu.menuAction().iconText()} ▾")
    button.setIcon(theme.icon(icon))
    button.setMenu(menu)
    return button


class Paper(QFrame):
    """A page with the background of a document."""


class Page(Paper):
    """A tab. It follows the document only while it is in view, so an edit costs nothing on the others."""

    def __init__(self) -> None:
        super().__init__()
        self._is_stale = True

    def refresh(self) -> None:
        raise NotImplementedError

    @property
    def follows_year(self) -> bool:
        """Whether what it shows now is of the year that the year control picks."""
        return False

    def commit(self) -> None:
        """Take what is typed but not yet entered."""

    def edit_actions(self) -> list[QAction]:
        """What the Edit menu offers on this page."""
        return []

    def invalidate(self, *_: object) -> None:
        self._is_stale = not self.isVisible()
        if not self._is_stale:
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        if self._is_stale:
            self._is_stale = False
            self.refresh()


class Card(QFrame):
    """A framed group on a page."""


class Scrolling(QScrollArea):
    """Scrolls its widget when there is no room for it."""

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)


class Banner(QFrame):
    """A strip that says something which must not be missed. It is hidden while it has nothing to say."""

    def __init__(self, *, closable: bool = False, action: QAction | None = None) -> None:
        super().__init__()
        self.hide()
        self._text = theme.label(wrap=True)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(12, 6, 6, 6)
        layout.addWidget(self._text, 1)
        if action:
            self.button = QPushButton(action.text())
            self.button.clicked.connect(action.trigger)
            layout.addWidget(self.button)
        if closable:
            close = QToolButton(autoRaise=True)
            close.setIcon(theme.icon("close"))
            close.setToolTip(tr("Dismiss"))
            close.clicked.connect(lambda: self.say(""))
            layout.addWidget(close)

    def say(self, text: str) -> None:
        self._text.setText(localised(text))
        self.setVisible(bool(text))

    def text(self) -> str:
        return self._text.text()


class TextTable(QTableWidget):
    """A table to read, whose selection copies into Excel. A heading that starts with `>` is aligned right."""

    def __init__(self) -> None:
        super().__init__()
        self._stretched: tuple[int, int] | None = None
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setHighlightSections(False)

    def fill(self, headings: Sequence[str], rows: Sequence[Sequence[str]], *, stretch: int | None = 0) -> None:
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
            self.setColumnWidth(column, self.columnWidth(column) + 22)
        self._stretched = None if stretch is None else (stretch, min(self.columnWidth(stretch), _NARROWEST_STRETCH_PX))
        self._stretch()

    def _stretch(self) -> None:
        """The column takes the room that the others leave. Where that is too little, the table scrolls instead."""
        if self._stretched and self._stretched[0] < self.columnCount():
            (column, least_px), header = self._stretched, self.horizontalHeader()
            has_room = self.viewport().width() - (header.length() - header.sectionSize(column)) >= least_px
            mode = QHeaderView.ResizeMode.Stretch if has_room else QHeaderView.ResizeMode.Interactive
            header.setSectionResizeMode(column, mode)
            if not has_room:
                self.setColumnWidth(column, least_px)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._stretch()
        super().resizeEvent(event)

    def freeze_first_column(self) -> None:
        """Its texts head the rows, and so stay in view while the table scrolls sideways."""
        self.setVerticalHeaderLabels([self.row_texts(row)[0] for row in range(self.rowCount())])
        self.verticalHeader().setHighlightSections(False)
        self.verticalHeader().show()
        self.hideColumn(0)

    def fit_height(self, most_rows: int) -> None:
        """With room for a scroll bar below."""
        rows_px = min(self.rowCount(), most_rows) * self.verticalHeader().defaultSectionSize()
        edges_px = sum(part.sizeHint().height() for part in (self.horizontalHeader(), self.horizontalScrollBar()))
        self.setFixedHeight(rows_px + edges_px + 2 * self.frameWidth())

    def row_texts(self, row: int) -> list[str]:
        return [item.text() if (item := self.item(row, column)) else "" for column in range(self.columnCount())]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not event.matches(QKeySequence.StandardKey.Copy):
            super().keyPressEvent(event)
            return
        rows = sorted({index.row() for index in self.selectedIndexes()})
        QApplication.clipboard().setText(cell_text.block_text(map(self.row_texts, rows)).removesuffix("\n"))
