"""The form's tables of sites and of the routes between them."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QHBoxLayout, QPushButton, QToolButton, QWidget

from solver.case.schema import Column, columns
from solver.guided import Route, Site
from solver.guided.answers import DEMAND_FIELDS, Kind
from solver.guided.drafting import site_name
from solver.guided.recipes import USUAL_LOAD
from ui.common import theme
from ui.common.cell_text import FieldText
from ui.common.language import localised, tr
from ui.guided.questions import AnswerEdit, FaultLabel, QuestionGroup, choice_box, named_box, tick_box

TextOf = Callable[[Column], FieldText]
Cells = dict[str, QWidget]
_LEAST_CELL_PX = 78


def demand_box() -> QComboBox:
    """Chooses how the demand is stated."""
    box = named_box(tr("How the demand is given"))
    for field in DEMAND_FIELDS:
        box.addItem(localised(columns(Site)[field].label), field)
    return box


def restate(editor: AnswerEdit, field: FieldText) -> None:
    """What is typed stays, and is now read as this field."""
    text = editor.text()
    editor.set_field(field)
    editor.set_value(None)
    editor.setText(text)


class RowTable(QuestionGroup):
    """Rows of editors that can be added and removed. `changed` follows any edit, and `reshaped` a change of rows."""

    changed = Signal()
    reshaped = Signal()

    def __init__(self, title: str, headings: list[QWidget], add_text: str, text_of: TextOf, least_rows: int) -> None:
        super().__init__(title)
        self.rows: list[Cells] = []
        self.fault_label, self._text_of, self._least_rows = FaultLabel(), text_of, least_rows
        self.fault_label.subject = title
        self._cells, self._removers = QGridLayout(), list[QToolButton]()
        self._cells.setVerticalSpacing(4)
        self._cells.setHorizontalSpacing(6)
        for at, heading in enumerate(headings):
            self._cells.addWidget(heading, 0, at)
        self.add_button = QPushButton(theme.icon("plus"), add_text, autoDefault=False)
        self.add_button.clicked.connect(self._add_and_focus)
        foot = QHBoxLayout()
        foot.addWidget(self.add_button)
        foot.addStretch()
        self.grid.addLayout(self._cells, self.grid.rowCount(), 0, 1, 2)
        self.grid.addLayout(foot, self.grid.rowCount(), 0, 1, 2)

    def _new_cells(self) -> Cells:
        raise NotImplementedError

    def _editor(self, column: Column) -> QWidget:
        if column.kind == "flag":
            tick = tick_box(column)
            tick.toggled.connect(self.changed)
            return tick
        editor = AnswerEdit(self._text_of(column), self.fault_label)
        editor.setMinimumWidth(_LEAST_CELL_PX)
        editor.value_changed.connect(self.changed)
        return editor

    def add_row(self) -> None:
        cells, row = self._new_cells(), self._cells.rowCount()
        remover = QToolButton(autoRaise=True)
        remover.setToolTip(tr("Remove this row"))
        remover.setIcon(theme.icon("close"))
        remover.clicked.connect(lambda: self.remove_row(self._removers.index(remover)))
        for at, widget in enumerate((*cells.values(), remover)):
            self._cells.addWidget(widget, row, at)
        self.rows.append(cells)
        self._removers.append(remover)
        self._tell()

    def remove_row(self, number: int) -> None:
        for widget in (*self.rows.pop(number).values(), self._removers.pop(number)):
            widget.hide()
            widget.deleteLater()
        self._tell()

    def _tell(self) -> None:
        for remover in self._removers:
            remover.setEnabled(len(self.rows) > self._least_rows)
        self.reshaped.emit()
        self.changed.emit()

    def _add_and_focus(self) -> None:
        self.add_row()
        next(iter(self.rows[-1].values())).setFocus()

    def in_order(self) -> list[QWidget]:
        """As Tab goes through them."""
        return [*(widget for cells in self.rows for widget in cells.values()), self.add_button]


def _headings(*texts: str) -> list[QWidget]:
    return [theme.label(text, quiet=True) for text in texts]


class SitesTable(RowTable):
    def __init__(self, kind: Kind, text_of: TextOf) -> None:
        self._kind, is_large, site = kind, kind == "transmission", columns(Site)
        given_as = demand_box()
        headings = [*_headings(localised(site["name"].label)), given_as, *_headings(localised(site["load"].label))]
        self._existing: tuple[str, ...]
        if is_large:
            self._existing = ("thermal_mw", "thermal_cost", "hydro_mw", "wind_mw", "solar_mw", "may_build")
            headings += _headings(tr("Thermal"), tr("Its running cost"), tr("Hydro"), tr("Wind"), tr("PV"))
            headings += _headings(tr("New plants"))
        else:
            self._existing = ("thermal_mw", "solar_mw", "battery_mwh")
            headings += _headings(tr("Existing diesel"), tr("Existing PV"), tr("Existing battery"))
        title, add_text = (
            (tr("Areas, and the plants that exist"), tr("Add an Area")) if is_large else (tr("Sites"), tr("Add a Site"))
        )
        super().__init__(title, headings, add_text, text_of, 2)
        self.given_as = given_as
        given_as.currentIndexChanged.connect(self._restate)
        self.reshaped.connect(self._number_names)

    def _new_cells(self) -> Cells:
        site = columns(Site)
        load = choice_box(site["load"], USUAL_LOAD[self._kind])
        load.currentIndexChanged.connect(self.changed)
        cells: Cells = {"name": self._editor(site["name"]), "demand": self._editor(site[self.given_as.currentData()])}
        return cells | {"load": load} | {field: self._editor(site[field]) for field in self._existing}

    def _editors(self, field: str) -> list[AnswerEdit]:
        return [editor for cells in self.rows if isinstance(editor := cells[field], AnswerEdit)]

    def _restate(self) -> None:
        for editor in self._editors("demand"):
            restate(editor, self._text_of(columns(Site)[self.given_as.currentData()]))
        self.changed.emit()

    def _number_names(self) -> None:
        for number, editor in enumerate(self._editors("name")):
            editor.setPlaceholderText(localised(site_name(self._kind, number)))

    def names(self) -> list[str]:
        return [editor.text().strip() or editor.placeholderText() for editor in self._editors("name")]

    def in_order(self) -> list[QWidget]:
        return [self.given_as, *super().in_order()]


class LinksTable(RowTable):
    """A route keeps its sites when others are renamed or removed, and goes with either of its own."""

    def __init__(self, sites: SitesTable, text_of: TextOf) -> None:
        headings = _headings(tr("From"), tr("To"), *(localised(column.label) for column in columns(Route).values()))
        super().__init__(tr("Lines, existing or possible"), headings, tr("Add a Line"), text_of, 0)
        self._sites, self._listed = sites, list(sites.rows)
        sites.changed.connect(self._follow_sites)

    def _new_cells(self) -> Cells:
        names, cells = self._sites.names(), Cells()
        taken = [{box.currentIndex() for box in self._ends(each)} for each in self.rows]
        pairs = [(at, at + gap) for gap in range(1, len(names)) for at in range(len(names) - gap)]
        free = next((pair for pair in pairs if set(pair) not in taken), pairs[0])
        for field, title, site in zip(("from_site", "to_site"), (tr("From"), tr("To")), free, strict=True):
            cells[field] = box = named_box(title)
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            for number, name in enumerate(names):
                box.addItem(name, number)
            box.setCurrentIndex(site)
            box.activated.connect(self.changed)
        return cells | {name: self._editor(column) for name, column in columns(Route).items()}

    def _ends(self, cells: Cells) -> list[QComboBox]:
        return [box for box in cells.values() if isinstance(box, QComboBox)]

    def _follow_sites(self) -> None:
        before, self._listed = self._listed, list(self._sites.rows)
        now = {at: self._listed.index(site) for at, site in enumerate(before) if site in self._listed}
        gone = []
        for number, cells in enumerate(self.rows):
            for box in self._ends(cells):
                site = now.get(box.currentIndex())
                box.clear()
                for at, name in enumerate(self._sites.names()):
                    box.addItem(name, at)
                box.setCurrentIndex(site or 0)
                gone += [number] * (site is None)
        for number in sorted(set(gone), reverse=True):
            self.remove_row(number)
