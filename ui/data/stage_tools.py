"""The buttons above the Stages table: set the stages up, and add or remove columns such as `capex:PV`."""

from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QMenu, QWidget

from solver.case import Case, Stage
from solver.case.editing import named_columns, stage_edits
from solver.case.profiles import FUEL_COLUMNS
from solver.case.stages import BUILD_COLUMNS, CAPEX_COLUMNS, POWER_COLUMNS
from solver.messages import Message
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.widgets import add_action, button_for, menu_button
from ui.data.grid_view import GridView
from ui.data.models import StagesModel
from ui.data.stages_dialog import StagesDialog
from ui.document.document import Document

_KINDS = {
    CAPEX_COLUMNS: Message("Factor on the &Capex of"),
    FUEL_COLUMNS: Message("Factor on the Price of a &Fuel"),
    BUILD_COLUMNS: Message("Pinned &Size of"),
    POWER_COLUMNS: Message("Pinned &Rating of"),
}


class StageTools(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._table: tuple[GridView, StagesModel] | None = None
        self.add_menu, self.remove_menu = QMenu(tr("Add Column"), self), QMenu(tr("Remove Column"), self)
        self._kind_menus = {kind: self.add_menu.addMenu(localised(title)) for kind, title in _KINDS.items()}
        self.add_menu.aboutToShow.connect(self._list_names)
        self.remove_menu.aboutToShow.connect(self._list_columns)
        self.set_up = button_for(add_action(self, tr("Set Up Stages…"), "", self._set_up, "stairs"))
        self.sort = button_for(add_action(self, tr("Put in Order"), "", self._sort, "sort-numeric-ascending"))
        self.hint = theme.label(quiet=True)
        self.hint.setMinimumWidth(1)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.set_up)
        layout.addWidget(menu_button(self.add_menu, "table-column-plus-after"))
        layout.addWidget(menu_button(self.remove_menu, "table-column-remove"))
        layout.addWidget(self.sort)
        layout.addWidget(self.hint, 1)

    def show_table(self, view: GridView) -> None:
        """The tools are hidden for any other sheet."""
        self._table = (view, view.grid) if isinstance(view.grid, StagesModel) else None
        self.setVisible(self._table is not None)
        case = self._document.case
        self.sort.setVisible(_in_order(case).stages != case.stages)
        self.hint.setText("" if case.settings.costing == "lifetime" else tr("Stages need lifetime costing."))

    def _set_up(self) -> None:
        if self._table:
            self._table[0].commit()
        StagesDialog(self._document, self).open()

    def _sort(self) -> None:
        self._document.edit(Message("Put the stages in order"), lambda case: (_in_order(case), []))

    def _list_names(self) -> None:
        for kind, menu in self._kind_menus.items():
            menu.clear()
            for name in stage_edits.names_for(self._document.case, kind):
                menu.addAction(name.replace("&", "&&"), partial(self._add, kind.prefix + name))
            menu.setEnabled(not menu.isEmpty())

    def _list_columns(self) -> None:
        self.remove_menu.clear()
        for column in self._table[1].columns if self._table else ():
            if named_columns.kind_of(Stage, column.name):
                self.remove_menu.addAction(
                    localised(column.label).replace("&", "&&"), partial(self._remove, column.name)
                )
        if self.remove_menu.isEmpty():
            self.remove_menu.addAction(tr("None yet")).setEnabled(False)

    def _add(self, heading: str) -> None:
        if self._table:
            view, model = self._table
            view.commit()
            model.make_room([heading])
            view.go_to(0, [column.name for column in model.columns].index(heading))

    def _remove(self, heading: str) -> None:
        if self._table:
            view, model = self._table
            view.commit()
            model.kept_open.discard(heading)
            self._document.edit(Message("Remove a column"), lambda case: stage_edits.without_column(case, heading))
            model.refresh()


def _in_order(case: Case) -> Case:
    return case.replace(stages=sorted(case.stages, key=lambda stage: (stage.year is None, stage.year or 0)))
