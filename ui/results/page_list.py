"""The list beside the results, which names their pages under headings."""

from collections.abc import Mapping

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QTabWidget, QWidget

from ui.common import theme

_INDENT = "   "
_STYLE = """
    PageList { border: none; background: palette(window); }
    PageList::item { padding: 0 4px; }
"""
_ROW_PADDING_PX, _SIDE_PADDING_PX = 5, 14


class PageList(QListWidget):
    """It stands in for the bar of `tabs`, and follows which of them are visible, enabled and current.

    `groups` has each heading's pages by their titles. A title's `&` marks the letter that opens it with Alt.
    """

    def __init__(self, tabs: QTabWidget, groups: Mapping[str, Mapping[str, QWidget]]) -> None:
        super().__init__()
        self._tabs = tabs
        self._headings: list[tuple[QListWidgetItem, list[QListWidgetItem]]] = []
        self._items: list[QListWidgetItem] = []
        self._shortcuts: list[QShortcut] = []
        tabs.tabBar().hide()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setStyleSheet(_STYLE)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for title, pages in groups.items():
            heading, font = self._add_row(title), self.font()
            font.setBold(True)
            heading.setFont(font)
            heading.setFlags(Qt.ItemFlag.NoItemFlags)
            self._headings.append((heading, [self._add_page(*page) for page in pages.items()]))
        widest_px = max(self.fontMetrics().horizontalAdvance(item.text()) for item in self._items)
        self.setFixedWidth(widest_px + _SIDE_PADDING_PX + self.verticalScrollBar().sizeHint().width())
        self.currentItemChanged.connect(self._open)
        for signal in (tabs.currentChanged, theme.changes.changed):
            signal.connect(self.follow_tabs)

    def _add_row(self, text: str) -> QListWidgetItem:
        item = QListWidgetItem(text, self)
        item.setSizeHint(QSize(0, self.fontMetrics().height() + _ROW_PADDING_PX))
        return item

    def _add_page(self, title: str, page: QWidget) -> QListWidgetItem:
        item, keys = self._add_row(_INDENT + title.replace("&", "")), QKeySequence.mnemonic(title)
        item.setToolTip(keys.toString(QKeySequence.SequenceFormat.NativeText))
        self._items.append(item)
        self._shortcuts.append(shortcut := QShortcut(keys, self))
        shortcut.activated.connect(lambda: self._tabs.setCurrentWidget(page))
        self._tabs.addTab(page, title.replace("&", ""))
        return item

    def item_of(self, page: QWidget) -> QListWidgetItem:
        return self._items[self._tabs.indexOf(page)]

    def _open(self, item: QListWidgetItem | None) -> None:
        if item in self._items:
            self._tabs.setCurrentIndex(self._items.index(item))

    def follow_tabs(self) -> None:
        self.blockSignals(True)
        for at, (item, shortcut) in enumerate(zip(self._items, self._shortcuts, strict=True)):
            is_open = self._tabs.isTabVisible(at) and self._tabs.isTabEnabled(at)
            item.setHidden(not self._tabs.isTabVisible(at))
            item.setFlags(Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEnabled if is_open else Qt.ItemFlag(0))
            shortcut.setEnabled(is_open)
        for heading, items in self._headings:
            heading.setForeground(theme.ink())
            heading.setHidden(all(item.isHidden() for item in items))
        self.setCurrentItem(self._items[self._tabs.currentIndex()])
        self.blockSignals(False)
