"""The column beside the diagram. It is only the legend until there is a plan."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QLineEdit, QTabWidget, QVBoxLayout, QWidget

from ui.common import language, theme
from ui.common.language import tr
from ui.common.widgets import Banner, Scrolling
from ui.document.document import Document
from ui.network.operation import Extent
from ui.network.side.builds import BuildList
from ui.network.side.item_results import ItemResults
from ui.network.side.legend import Legend

_NARROW_PX, _WIDE_PX = 185, 230
_DRAWN_TABLES = ("buses", "lines", "generators", "storage", "capacitors", "markets", "demands")


class SidePanel(QWidget):
    """`wants_item` asks the diagram to select an item and bring it into view."""

    wants_item = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._extent: Extent | None = None
        self._filled: dict[QWidget, object] = {}
        self._is_choosing = False
        self._selection = document.selection
        self.search = QLineEdit(placeholderText=tr("Find (Ctrl+F)"), clearButtonEnabled=True)
        self.stale, self.tabs = Banner(), QTabWidget(usesScrollButtons=False)
        self.legend, self.builds, self.results = Legend(), BuildList(), ItemResults()
        key = Scrolling()
        key.setWidget(self.legend)
        key.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._without_selection: QWidget = key
        for widget, title in ((key, tr("Legend")), (self.builds, tr("Builds")), (self.results, tr("Selected"))):
            self.tabs.addTab(widget, title)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        for part in (self.search, self.stale, self.tabs):
            column.addWidget(part)
        self.builds.chosen.connect(self._choose)
        self.tabs.currentChanged.connect(self._fill)
        document.selection_changed.connect(self._follow_selection)
        self.show_extent(None)

    def show_extent(self, extent: Extent | None) -> None:
        """That of the last plan, which stays after an edit."""
        self._extent = extent
        self.setFixedWidth(_WIDE_PX if extent else _NARROW_PX)
        self.tabs.tabBar().setVisible(extent is not None)
        if extent is None:
            self._filled.clear()
            self.results.forget()
            self.tabs.setCurrentIndex(0)
        self._fill()

    def _follow_selection(self) -> None:
        """One selected item shows its results, and the tab from before comes back afterwards."""
        before, self._selection = self._selection, self._document.selection
        if self._extent and not self._is_choosing and before != self._selection:
            if self.tabs.currentWidget() is not self.results:
                self._without_selection = self.tabs.currentWidget()
            is_one = len(self._document.selection) == 1
            self.tabs.setCurrentWidget(self.results if is_one else self._without_selection)
        self._fill()

    def _choose(self, table: str, name: str) -> None:
        """The list stays in view, so that one can go down it."""
        index = next((at for at, row in enumerate(self._document.case.rows(table)) if row.name == name), None)
        if index is None:
            self._document.noticed.emit(tr("'{name}' has been renamed or deleted since the last solve.", name=name))
            return
        self._is_choosing = True
        self.wants_item.emit((table, index))
        self._is_choosing = False

    def _fill(self) -> None:
        """Only the tab in view is filled, and only when what it shows has changed."""
        document, extent, tab = self._document, self._extent, self.tabs.currentWidget()
        is_stale = extent is not None and document.current_result is None and tab in (self.builds, self.results)
        self.stale.say(tr("Out of date: the case has changed. Solve again (F5).") if is_stale else "")
        if extent is None or not self.isVisible():
            return
        table, name = "", ""
        if tab is self.results and len(document.selection) == 1:
            table, index = document.selection[0]
            name = document.case.rows(table)[index].name if table in _DRAWN_TABLES else ""
        wanted = (extent.run if tab is self.builds else extent, table, name, language.power_unit(), theme.paper().rgb())
        if self._filled.get(tab) != wanted:
            self._filled[tab] = wanted
            if tab is self.builds:
                self.builds.show_plan(extent.run.year)
            elif tab is self.results:
                self.results.show_item(extent, table if name else "", name)

    def showEvent(self, event: QShowEvent) -> None:
        self._fill()
