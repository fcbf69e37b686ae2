"""The Profiles tab: the series as a list, a chart, a heat map and a table."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QItemSelectionModel, QModelIndex
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QApplication,
    QGridLayout,
    QHBoxLayout,
    QInputDialog,
    QListWidget,
    QMenu,
    QTabWidget,
    QToolButton,
)

from solver.case import BlackoutRecipe, Case, DemandRecipe, Place, SolarRecipe, WindRecipe
from solver.case.editing import profile_edits, shapes
from solver.case.problems import EditError
from solver.case.recipes import Recipe
from solver.case.schema import About, Column
from solver.messages import Message, capitalised, message_of
from ui.common import cell_text, file_dialogs, theme
from ui.common.cell_text import FieldText
from ui.common.language import localised, tr
from ui.common.widgets import Page, add_action, button_for, menu_button
from ui.data.grid_view import GridView
from ui.data.models import StepsModel
from ui.document.document import Document
from ui.profiles.pasted_series import new_name, pasted_series
from ui.profiles.preview_dialog import PreviewDialog
from ui.profiles.series_chart import SeriesChart
from ui.profiles.series_facts import description, market_of, recipe_of

_LIST_WIDTH_PX = 190
_FACTOR = FieldText(Column("factor", "number", None, (), About("", label="Factor")))


class ProfilesPage(Page):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._wanted: str | None = None
        self.names = QListWidget()
        self.names.setAccessibleName(tr("Profiles"))
        self.names.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.names.setFixedWidth(_LIST_WIDTH_PX)
        self.setFocusProxy(self.names)
        self.about = theme.label(quiet=True, wrap=True)
        self.figure = SeriesChart()
        self.heat_map = self.figure.heat_map
        self.table = GridView(StepsModel(document), sortable=False)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.figure, tr("&Chart"))
        self.tabs.addTab(self.table, tr("Va&lues"))
        layout = QGridLayout(self)
        layout.addLayout(self._tools(), 0, 0, 1, 2)
        layout.addWidget(self.names, 1, 0, 2, 1)
        layout.addWidget(self.tabs, 1, 1)
        layout.addWidget(self.about, 2, 1)
        self.names.itemSelectionChanged.connect(self._draw)
        self.tabs.currentChanged.connect(self._draw)
        self.table.selectionModel().currentColumnChanged.connect(self._follow_table)
        for signal in (document.changed, document.problems_changed, theme.changes.changed):
            signal.connect(self.invalidate)

    def _tools(self) -> QHBoxLayout:
        menu = QMenu(self)
        menu.addAction(tr("From a Fi&le…"), self.import_file)
        menu.addAction(tr("From the &Clipboard"), self.paste_new)
        menu.addAction(tr("&Flat"), self.add_flat)
        menu.addSection(tr("A year from a few numbers"))
        menu.addAction(tr("&Solar…"), partial(self.make, SolarRecipe))
        menu.addAction(tr("&Wind…"), partial(self.make, WindRecipe))
        menu.addAction(tr("&Demand…"), partial(self.make, DemandRecipe))
        menu.addAction(tr("&Price Scenarios from a History…"), self.make_prices)
        menu.addSection(tr("A grid connection"))
        menu.addAction(tr("&Tariff…"), self.edit_tariff)
        menu.addAction(tr("&Blackouts…"), partial(self.make, BlackoutRecipe))
        menu.addSection(tr("Made up, not measured"))
        for name in shapes.TYPICAL:
            menu.addAction(localised(capitalised(name)), partial(self.add_typical, name))
        add = button_for(add_action(self.names, tr("&Add"), "Ins", lambda: add.showMenu(), "plus"))
        add.setMenu(menu)
        add.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._on_selection = [
            add_action(self.names, tr("&Rename…"), "F2", self._ask_name, "rename-box"),
            add_action(self.names, tr("&Delete"), "Del", self.delete, "delete-outline"),
            add_action(self.names, tr("&Scale…"), "Ctrl+K", self._ask_factor, "multiplication"),
            add_action(self.names, tr("&Normalise to 1"), "Ctrl+Shift+K", self.normalise, "arrow-collapse-up"),
        ]
        paste = add_action(self.names, tr("&Paste Column"), "Ctrl+V", self.paste_over, "content-paste")
        self.remake = add_action(self.names, tr("&Make Again…"), "Ctrl+M", self.make_again, "refresh")
        periods = QMenu(tr("Periods"), self)
        periods.addAction(tr("Choose &Representative Periods…"), self.reduce)
        self.restore = periods.addAction(tr("Back to the &Full Year"), self._restore)
        tools = QHBoxLayout()
        for button in (add, *map(button_for, (paste, *self._on_selection, self.remake))):
            tools.addWidget(button)
        tools.addStretch()
        tools.addWidget(menu_button(periods, "calendar-range"))
        tools.addWidget(self.figure.export_button())
        return tools

    @property
    def chosen(self) -> list[str]:
        return [self.names.item(row).text() for row in sorted(index.row() for index in self.names.selectedIndexes())]

    def refresh(self) -> None:
        keys = list(self._document.case.profiles.series)
        chosen = [key for key in ([self._wanted] if self._wanted else self.chosen) if key in keys] or keys[:1]
        self._wanted = None
        self.names.blockSignals(True)
        self.names.clear()
        self.names.addItems(keys)
        self.names.setCurrentRow(keys.index(chosen[0]) if chosen else -1)
        for row, key in enumerate(keys):
            self.names.item(row).setSelected(key in chosen)
        self.names.blockSignals(False)
        self._draw()

    def _follow_table(self, cursor: QModelIndex) -> None:
        """The tools act on the list's selection, which must be the column that looks selected."""
        if cursor.isValid():
            keys, key = list(self._document.case.profiles.series), self.table.grid.columns[cursor.column()].name
            if key in keys:
                self.names.setCurrentRow(keys.index(key), QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def commit(self) -> None:
        self.table.commit()

    def edit_actions(self) -> list[QAction]:
        return self.table.actions() if self.table.hasFocus() else [*self.names.actions(), *self.figure.actions()]

    def go_to(self, place: Place) -> None:
        self.tabs.setCurrentWidget(self.table)
        self.table.go_to(
            place.row or 0,
            next((at for at, each in enumerate(self.table.grid.columns) if each.name == place.column), 0),
        )

    def import_file(self, path: Path | None = None) -> None:
        from ui.profiles.import_dialog import ImportDialog

        if path := path or file_dialogs.ask_series(self):
            self._run(ImportDialog(self._document, path, self))

    def make(self, kind: type[Recipe]) -> None:
        from ui.profiles.recipe_dialog import RecipeDialog, new_recipe

        self._run(RecipeDialog(self._document, new_recipe(self._document.case, kind), self))

    def make_again(self) -> None:
        from ui.profiles.recipe_dialog import RecipeDialog

        if recipe := recipe_of(self._document.case, self.chosen):
            self._run(RecipeDialog(self._document, recipe, self))
        elif market := market_of(self._document.case, self.chosen):
            self.edit_tariff(market)

    def edit_tariff(self, market: str | None = None) -> None:
        from ui.profiles.tariff_dialog import open_tariff

        def show_prices() -> None:
            self._wanted = dialog.series_name if dialog else None
            self.invalidate()

        if dialog := open_tariff(self._document, self, market or market_of(self._document.case, self.chosen)):
            dialog.accepted.connect(show_prices)

    def make_prices(self, path: Path | None = None) -> None:
        from ui.profiles.price_dialog import PriceDialog

        if path := path or file_dialogs.ask_series(self):
            self._run(PriceDialog(self._document, path, self))

    def reduce(self) -> None:
        from ui.profiles.reduce_dialog import ReduceDialog

        self._run(ReduceDialog(self._document, self))

    def _restore(self) -> None:
        self._document.edit(Message("Back to the full year"), profile_edits.with_full_year)

    def _run(self, dialog: PreviewDialog) -> None:
        """Show the series that the dialog made, if it is accepted."""

        def finish(accepted: int) -> None:
            if accepted and dialog.preview:
                self._wanted = next(iter(dialog.preview.series), None)
                self.invalidate()
            dialog.deleteLater()

        dialog.finished.connect(finish)
        dialog.open()

    def add_typical(self, name: str) -> None:
        self._wanted = name
        self._document.edit(Message("Add {name}", name=name), lambda case: profile_edits.add_typical(case, name))

    def add_flat(self) -> None:
        self._put(new_name(self._document.case, None), [1.0] * (len(self._document.case.profiles) or 24))

    def paste_new(self) -> None:
        self._paste(None)

    def paste_over(self) -> None:
        """Replace the selected series' values, or add a series if the column has another heading."""
        self._paste(next(iter(self.chosen), None))

    def rename(self, name: str) -> None:
        key, self._wanted = self.chosen[0], name.strip()
        self._document.edit(Message("Rename profile"), lambda case: profile_edits.rename_series(case, key, name))

    def delete(self) -> None:
        keys = self.chosen
        self._document.edit(Message("Delete profile"), lambda case: profile_edits.delete_series(case, keys))

    def scale(self, factor: str) -> None:
        def change(case: Case) -> Case:
            value = _FACTOR.read(factor)
            for key in self.chosen if value is not None else ():
                case = profile_edits.scale_series(case, key, value)
            return case

        self._document.edit(Message("Scale profile"), change)

    def normalise(self) -> None:
        case, key = self._document.case, self.chosen[0]
        if self._document.edit(Message("Normalise profile"), lambda case: profile_edits.normalise_series(case, key)):
            peak = cell_text.show(profile_edits.peak_of(case, key), exact=False)
            self._document.noticed.emit(
                Message(
                    "Profile '{key}' was divided by its peak of {peak}. "
                    "If it was a power, enter that with its unit as the peak or size of what uses it.",
                    key=key,
                    peak=peak,
                )
            )

    def _paste(self, over: str | None) -> None:
        try:
            pasted = pasted_series(QApplication.clipboard().text(), self._document.case, over)
        except EditError as refusal:
            self._document.noticed.emit(message_of(refusal))
            return
        if self._put(pasted.key, pasted.values):
            self._document.noticed.emit(pasted.note)

    def _put(self, key: str, values: list[float]) -> bool:
        self._wanted = key
        return self._document.edit(
            Message("Set profile {key}", key=key), lambda case: profile_edits.set_series(case, key, values)
        )

    def _ask_name(self) -> None:
        name, accepted = QInputDialog.getText(self, tr("Rename the profile"), tr("New name:"), text=self.chosen[0])
        if accepted:
            self.rename(name)

    def _ask_factor(self) -> None:
        factor, accepted = QInputDialog.getText(self, tr("Scale the profile"), tr("Multiply every value by:"), text="1")
        if accepted:
            self.scale(factor)

    def _draw(self) -> None:
        case, chosen = self._document.case, self.chosen
        for action in self._on_selection:
            action.setEnabled(bool(chosen))
        self.remake.setEnabled(bool(recipe_of(case, chosen) or market_of(case, chosen)))
        self.restore.setEnabled(len(case.full_year) > 0)
        self.about.setText(description(case, chosen))
        if self.tabs.currentWidget() is self.table:
            self.table.grid.refresh(rearrange=not self.table.grid.columns)
            return
        self.figure.show_keys(case, chosen)
