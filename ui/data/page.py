"""The Data tab: a table for each sheet."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QLineEdit, QListWidget, QStackedWidget

from solver.case import TABLES, Place, Settings
from solver.case.editing.edits import Item
from ui.common import theme
from ui.common.language import known, tr
from ui.common.widgets import Page, add_action, button_for
from ui.data.grid_model import GridModel
from ui.data.grid_view import GridView
from ui.data.models import RowsModel, SettingsModel, StagesModel
from ui.data.new_prices import NewPrices
from ui.data.stage_tools import StageTools
from ui.document.document import Document

_SHEETS_WIDTH_PX, _COUNT_WIDTH_PX = 150, 36
# These have dialogs of their own, and are listed only while a problem has led to one.
_UNLISTED = ("assumed_values", "report_notes")


class DataPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.views: dict[str, GridView] = {}
        self._names = [*(row_type.sheet for row_type in TABLES.values()), Settings.sheet]
        self._shared: tuple[Item, ...] = ()
        self._tables, self.stage_tools = QStackedWidget(), StageTools(document)
        self.sheets = QListWidget()
        self.sheets.setAccessibleName(tr("Sheets"))
        self.sheets.addItems([known(name) for name in self._names])
        self.sheets.setFixedWidth(max(_SHEETS_WIDTH_PX, self.sheets.sizeHintForColumn(0) + _COUNT_WIDTH_PX))
        self.sheets.setCurrentRow(0)
        self.filter = QLineEdit(placeholderText=tr("Filter rows (Ctrl+F)"), clearButtonEnabled=True)
        self.filter.setMaximumWidth(220)
        self.shows_all = QCheckBox(tr("All columns"))
        self.shows_all.setToolTip(tr("Also show the columns of features that are off"))
        self.help = theme.label(quiet=True, wrap=True)
        self.help.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.help.setAlignment(Qt.AlignmentFlag.AlignTop)
        top = QHBoxLayout()
        top.addWidget(self.filter)
        top.addWidget(self.shows_all)
        top.addWidget(
            button_for(
                add_action(self, tr("Delete Rows"), "", lambda: self.view.delete_action.trigger(), "table-row-remove")
            )
        )
        top.addStretch()
        layout = QGridLayout(self)
        layout.addWidget(self.sheets, 0, 0, 4, 1)
        layout.addLayout(top, 0, 1)
        layout.addWidget(self.stage_tools, 1, 1)
        layout.addWidget(self._tables, 2, 1)
        layout.addWidget(self.help, 3, 1)
        layout.setRowStretch(2, 1)
        add_action(self, tr("&Filter"), "Ctrl+F", self.filter.setFocus)
        add_action(self, tr("&Next Sheet"), "Ctrl+PgDown", lambda: self._turn(1))
        add_action(self, tr("&Previous Sheet"), "Ctrl+PgUp", lambda: self._turn(-1))
        self.sheets.currentRowChanged.connect(self._on_sheet)
        self.filter.textChanged.connect(lambda text: self.view.grid.set_filter(text))
        self.shows_all.toggled.connect(self.invalidate)
        NewPrices(document)
        document.opened.connect(self._forget)
        for signal in (document.changed, document.problems_changed):
            signal.connect(self.invalidate)

    @property
    def view(self) -> GridView:
        """The open sheet's table, made when it is first needed."""
        row, sheet = self.sheets.currentRow(), self._names[self.sheets.currentRow()]
        if sheet not in self.views:
            model = self._model_of(row)
            self.views[sheet] = view = GridView(model, sortable=isinstance(model, RowsModel))
            view.horizontalHeader().setStretchLastSection(isinstance(model, SettingsModel))
            model.refresh(rearrange=True)
            view.selectionModel().selectionChanged.connect(self._share_selection)
            view.selectionModel().selectionChanged.connect(self._explain)
            model.modelReset.connect(self._share_if_shown)
            self._tables.addWidget(view)
        return self.views[sheet]

    def _model_of(self, row: int) -> GridModel:
        if row == len(TABLES):
            return SettingsModel(self._document)
        table = list(TABLES)[row]
        return StagesModel(self._document) if table == "stages" else RowsModel(self._document, table)

    def refresh(self) -> None:
        for row, table in enumerate(TABLES):
            self.sheets.item(row).setText(f"{known(self._names[row])} ({len(self._document.case.rows(table))})")
            self.sheets.setRowHidden(row, table in _UNLISTED and row != self.sheets.currentRow())
        if isinstance(model := self.view.grid, RowsModel):
            model.shows_all = self.shows_all.isChecked()
        model.refresh()
        self._tables.setCurrentWidget(self.view)
        self.stage_tools.show_table(self.view)
        self.setFocusProxy(self.view)
        self._explain()

    def _explain(self) -> None:
        """The help of the field at the cursor, or else how to add a row."""
        view, at = self.view, self.view.currentIndex()
        if view.selectionModel().hasSelection() and 0 <= at.row() < len(view.grid.records):
            self.help.setText(view.grid.help_at(view.grid.records[at.row()], at.column()))
        else:
            self.help.setText(tr("Type in the last row to add one, or paste from Excel.") * view.grid.can_grow)

    def showEvent(self, event: QShowEvent) -> None:
        """What was selected in the diagram is found here too."""
        selection = self._document.selection
        super().showEvent(event)
        if selection and selection != self._shared:
            self.go_to(Place(TABLES[selection[0][0]].sheet, selection[0][1]))

    def commit(self) -> None:
        for view in self.views.values():
            view.commit()

    def edit_actions(self) -> list[QAction]:
        return [*self.view.actions(), *self.actions()[1:]]

    def go_to(self, place: Place) -> None:
        self.sheets.setCurrentRow(self._names.index(place.sheet))
        self.filter.clear()
        model = self.view.grid
        if isinstance(model, SettingsModel):
            self.view.go_to(next((row for row, each in enumerate(model.settings) if each.name == place.column), 0), 1)
            return
        model.make_room([place.column or ""])
        if place.column and all(column.name != place.column for column in model.columns):
            self.shows_all.setChecked(True)
        self.view.go_to(
            place.row or 0, next((at for at, column in enumerate(model.columns) if column.name == place.column), 0)
        )

    def _turn(self, step: int) -> None:
        listed = [row for row in range(len(self._names)) if not self.sheets.isRowHidden(row)]
        self.sheets.setCurrentRow(listed[(listed.index(self.sheets.currentRow()) + step) % len(listed)])
        self.view.setFocus()

    def _on_sheet(self) -> None:
        self.filter.clear()
        self.view.grid.set_filter("")
        self.refresh()
        self._share_selection()

    def _share_selection(self) -> None:
        model = self.view.grid
        rows = [row for row in self.view.selected_rows() if row < len(model.records)]
        self._document.select(
            [(model.table, model.records[row]) for row in rows] if isinstance(model, RowsModel) else []
        )

        self._shared = self._document.selection

    def _share_if_shown(self) -> None:
        if self._shared == self._document.selection and self.sender() is self.view.grid:
            self._share_selection()

    def _forget(self) -> None:
        self.filter.clear()
        for view in self.views.values():
            for follower in (self._share_selection, self._explain):
                view.selectionModel().selectionChanged.disconnect(follower)
            view.grid.deleteLater()
            view.deleteLater()
        self.views = {}
