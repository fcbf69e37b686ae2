"""The fields of the selection, made from the schema. With nothing selected, the settings."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QComboBox,
    QDockWidget,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from solver.case import TABLES, Case, Generator, Line, Place, Problem, Settings, economics
from solver.case.editing import edits
from solver.case.problems import EditError
from solver.case.schema import Record, columns
from solver.case.validation.labels import kind_of_row
from solver.messages import Message, Money, Power
from ui.common import theme
from ui.common.language import known, localised, tr
from ui.common.widgets import Scrolling
from ui.data.fuel_curve_dialog import FuelCurveDialog
from ui.data.inspector.field import Field, FormLine
from ui.data.inspector.form import Form
from ui.data.inspector.questions import Questions
from ui.document.document import Document

WIDTH_PX = 320


class Inspector(QDockWidget):
    """`wants_tariff` names a market whose tariff the user would edit."""

    wants_tariff = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(tr("Inspector"))
        self.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        self.setTitleBarWidget(QWidget())
        self._document = document
        self._table: str | None = None
        self._indices: list[int] = []
        self._case = document.case
        self._typing = object()
        self._is_entering = False
        # A field that has had the focus stays until the selection changes, so that it never vanishes in use.
        self._kept: set[str] = set()
        self._marked: set[str] = set()
        self.form: Form | None = None
        self._forms: dict[tuple[str | None, tuple[str, ...]], Form] = {}
        self.fuel_curve = QPushButton(tr("Fuel curve from a data sheet…"), self)
        self.fuel_curve.hide()
        self.fuel_curve.clicked.connect(self._enter_fuel_curve)
        self.tariff = QPushButton(tr("Tariff by months and hours…"), self)
        self.tariff.hide()
        self.tariff.clicked.connect(self._ask_for_tariff)
        self.title = theme.label(scale=1.1, bold=True, wrap=True)
        self.price = theme.label(quiet=True, wrap=True)
        self._kind = QComboBox()
        self._kind.activated.connect(self._refresh)
        self.questions = Questions(document)
        self.questions.answered.connect(self._show_afresh)
        self.shows_all = QCheckBox(tr("Show every field"))
        self.shows_all.setToolTip(tr("Also those that do not apply here, and those of features that are off"))
        self.shows_all.toggled.connect(self._refresh)
        self._help = theme.label(quiet=True, wrap=True)
        self._help.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self._help.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._scroll = Scrolling()
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroll.verticalScrollBar().rangeChanged.connect(self._align_questions)
        body = QWidget(minimumWidth=WIDTH_PX)
        layout = QVBoxLayout(body)
        for widget in (self.title, self._kind, self.questions, self._scroll, self.price, self.shows_all, self._help):
            layout.addWidget(widget)
        self.setWidget(body)
        document.opened.connect(self._forget_selection)
        document.selection_changed.connect(self._refresh)
        document.problems_changed.connect(self._follow_problems)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._explain_focus)

    @property
    def fields(self) -> dict[str, Field]:
        """Those of the selection's table by column name, shown or not."""
        return self.form.fields if self.form else {}

    def commit(self) -> None:
        """Take what is typed but not yet entered."""
        for field in list(self.fields.values()):
            field.commit()

    def focus_field(self, name: str | None) -> None:
        if field := self.fields.get(name or ""):
            self._kept.add(field.column.name)
            if field.isHidden():
                self._refresh()
            field.setFocus()
            self._scroll.ensureWidgetVisible(field)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _rows(self) -> Sequence[Record]:
        case = self._document.case
        return [case.rows(self._table)[index] for index in self._indices] if self._table else [case.settings]

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        case, selection = self._document.case, self._document.selection
        tables = list(dict.fromkeys(table for table, _ in selection))
        table = self._kind.currentData() if self._kind.currentData() in tables else next(iter(tables), None)
        self._kind.clear()
        for each in tables:
            self._kind.addItem(f"{known(TABLES[each].sheet)} ({sum(item[0] == each for item in selection)})", each)
        self._kind.setCurrentIndex(self._kind.findData(table))
        self._kind.setVisible(len(tables) > 1)
        indices = [index for each, index in selection if each == table]
        if (table, indices) != (self._table, self._indices):
            self._forget_selection()
        elif case is not self._case and not self._is_entering:
            self.questions.forget()
        self._table, self._indices, self._case = table, indices, case
        self.title.setText(self._title())
        self.price.setText(self._price())
        self.price.setVisible(bool(self.price.text()))
        self.questions.show_rows(table, indices)
        self._show_form()

    def _title(self) -> str:
        if self._table is None:
            return tr("Settings")
        if len(self._indices) > 1:
            return tr("{sheet}: {count} selected", sheet=known(TABLES[self._table].sheet), count=len(self._indices))
        row = self._case.rows(self._table)[self._indices[0]]
        kind = localised(kind_of_row(row))
        return row.name if row.name.startswith(kind) else f"{kind} {row.name}"

    def _price(self) -> str:
        """A line has four prices, which add up."""
        rows = self._rows()
        if len(rows) != 1 or not isinstance(line := rows[0], Line) or line.sizing.most_new <= 0:
            return ""
        size_mw = line.module_mw or min(line.sizing.allowed_options, default=line.sizing.most_new)
        capex = Money(economics.overnight_capex(line, size_mw), self._case.settings.currency)
        return tr("Capital cost in all: {capex} for {size}.", capex=capex, size=Power(size_mw))

    def _forget_selection(self) -> None:
        """Half-typed text belongs to what was selected, and must never land on what is selected now."""
        self._typing, self._kept = object(), set()
        self.questions.forget()
        for field in self.fields.values():
            if isinstance(field.editor, QLineEdit):
                field.editor.setModified(False)

    def _show_form(self) -> None:
        case, table, rows = self._case, self._table, self._rows()
        schema = edits.fields_of(case, table) if table else list(columns(Settings).values())
        if (key := (table, tuple(column.name for column in schema))) not in self._forms:
            buttons = {"generators": {"Fuel": self.fuel_curve}, "markets": {"Prices and charges": self.tariff}}
            made = self._forms[key] = Form(schema, table, buttons.get(table or "", {}))
            made.entered.connect(self._enter)
            made.abandoned.connect(lambda: self._end_typing(is_kept=False))
            made.unfolded.connect(self._show_afresh)
        self.form = form = self._forms[key]
        problems = self._problems()
        kept = form.fields if self.shows_all.isChecked() else self._kept | problems.keys()
        form.show_rows(case, rows, self.questions.ruled_out(), kept)
        self._mark(problems)
        is_thermal = isinstance(rows[0], Generator) and rows[0].technology == "thermal"
        self.fuel_curve.setVisible(len(rows) == 1 and is_thermal)
        self.tariff.setVisible(len(rows) == 1 and table == "markets")
        self.setFocusProxy(next(each for each in (self.questions, *form.fields.values()) if not each.isHidden()))
        if self._scroll.widget() is not form:
            if old := self._scroll.takeWidget():
                old.setParent(self)
            self._scroll.setWidget(form)

    def _align_questions(self, least: int, most: int) -> None:
        """With the fields below, beside which a scroll bar comes and goes."""
        self.questions.setContentsMargins(0, 0, self._scroll.verticalScrollBar().sizeHint().width() * (most > least), 0)

    def _show_afresh(self) -> None:
        self._kept = set()
        self._refresh()

    def _ask_for_tariff(self) -> None:
        self.commit()
        self.wants_tariff.emit(self._document.case.markets[self._indices[0]].name)

    def _enter_fuel_curve(self) -> None:
        self.commit()
        FuelCurveDialog(self._document, self._indices[0], self).open()

    def _enter(self, field: Field, text: str, is_final: bool) -> None:
        table, indices, column = self._table, self._indices, field.column

        def change(case: Case) -> Case:
            changes = {column.name: field.wording.read(text)}
            if table is None:
                return case.with_settings(**changes)
            return edits.set_fields(case, table, dict.fromkeys(indices, changes))

        try:
            field.wording.read(text)
        except EditError:
            if not is_final:
                return  # Half of a number is no mistake yet.
        places = [Place(TABLES[table].sheet, index, column.name) for index in indices] if table else []
        self.questions.hold()
        self._is_entering = True
        try:
            is_kept = self._document.edit(
                Message("Change {column}", column=column.label),
                change,
                retyped=places or [Place(Settings.sheet, None, column.name)],
                run=self._typing,
            )
            if is_final:
                self._end_typing(is_kept=is_kept)
        finally:
            self._is_entering = False

    def _end_typing(self, *, is_kept: bool) -> None:
        """The first digits of a number that is refused or escaped must not stay."""
        if not is_kept:
            self._document.take_back(self._typing)
        self._typing = object()
        self._refresh()

    def _problems(self) -> dict[str, Problem]:
        """The first of each field of the selection."""
        sheet, rows = (TABLES[self._table].sheet, set(self._indices)) if self._table else (Settings.sheet, {None})
        return {
            problem.place.column or "": problem
            for problem in reversed(self._document.problems)
            if problem.place.sheet == sheet and problem.place.row in rows
        }

    def _follow_problems(self) -> None:
        problems = self._problems()
        if problems.keys() != self._marked:
            self._refresh()
        else:
            self._mark(problems)

    def _mark(self, problems: dict[str, Problem]) -> None:
        self._marked = set(problems)
        for name, field in self.fields.items():
            field.mark(problems.get(name))

    def _explain_focus(self, _: QWidget | None, now: QWidget | None) -> None:
        line = now.parentWidget() if now else None
        self._help.setText(line.help if isinstance(line, FormLine) else "")
        if isinstance(line, Field) and line is self.fields.get(line.column.name):
            self._kept.add(line.column.name)
