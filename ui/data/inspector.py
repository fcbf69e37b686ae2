"""The fields of the selection, in groups, made from the schema. With nothing selected, the settings."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QComboBox,
    QDockWidget,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMenu,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from solver.case import TABLES, Case, Generator, Place, Settings
from solver.case.editing import edits
from solver.case.problems import EditError
from solver.case.schema import Column, Record, columns
from solver.case.stages import BUILD_COLUMNS, POWER_COLUMNS, STAGE_SETTINGS
from solver.case.validation.features import is_on
from solver.case.validation.labels import kind_of_row
from solver.messages import Message
from ui.common import cell_text, theme
from ui.common.language import known, localised, tr
from ui.common.widgets import Scrolling
from ui.data.fuel_curve_dialog import FuelCurveDialog
from ui.document.document import Document

WIDTH_PX = 320
TYPING_PAUSE_MS = 400
_NARROWEST_EDITOR_PX = 70
_LONGEST_ON_ONE_LINE = 21
SEVERAL = "(several)"
_GROUPS = (
    Message("General"),
    Message("Size"),
    Message("Connection"),
    Message("Prices and charges"),
    Message("Costs"),
    Message("Fuel"),
    Message("Over the years"),
    Message("Operation"),
    Message("Unit commitment"),
    Message("Reserves"),
    Message("Security"),
    Message("Policy and risk"),
    Message("AC planning"),
    Message("Factors"),
    Message("Pinned sizes"),
)
_FEATURE_GROUPS = {
    "commitment": Message("Unit commitment"),
    "reserves": Message("Reserves"),
    "ac": Message("AC planning"),
    "lifetime": Message("Over the years"),
}

# The fields whose feature, unit and kind suggest the wrong group, by table.
_OWN_GROUPS: dict[str | None, dict[str, str]] = {
    "generators": dict.fromkeys(("co2_t_per_mwh", "renewable"), Message("Fuel")),
    "markets": {
        **dict.fromkeys(("max_buy_mw", "max_sell_mw", "availability_profile", "co2_t_per_mwh"), Message("Connection")),
        **dict.fromkeys(
            ("price", "price_profile", "buy_fee", "sell_price", "sell_price_profile", "net_metering", "fixed_charge"),
            Message("Prices and charges"),
        ),
    },
}
_TABLES_OF_ONE_GROUP = ("fuels", "demand_charges")


def _group_in_a_stage(column: Column) -> str:
    if column.name in STAGE_SETTINGS:
        return Message("Policy and risk")
    if column.name.startswith((BUILD_COLUMNS.prefix, POWER_COLUMNS.prefix)):
        return Message("Pinned sizes")
    return Message("General") if column.name in ("year", "build") else Message("Factors")


def group_of(column: Column, table: str | None = None) -> str:
    about = column.about
    if table == "stages":
        return _group_in_a_stage(column)
    if table in _TABLES_OF_ONE_GROUP:
        return Message("General")
    if own := _OWN_GROUPS.get(table, {}).get(column.name):
        return own
    if column.name == "growth":
        return Message("Over the years")
    if about.group:
        return about.group
    if about.feature:
        return _FEATURE_GROUPS[about.feature]
    if "$" in about.unit:
        return Message("Costs")
    return Message("General") if column.kind in ("text", "choice") or about.required else Message("Operation")


class Field(QWidget):
    """One field's editor. `entered` carries its text, and whether the user has finished with it."""

    entered = Signal(str, bool)
    abandoned = Signal()

    def __init__(self, column: Column, has_choices: bool) -> None:
        super().__init__()
        self.column = column
        self.label = theme.label(wrap=len(column.name) > _LONGEST_ON_ONE_LINE)
        self.editor: QComboBox | QLineEdit = QComboBox() if has_choices else QLineEdit()
        self.editor.setAccessibleName(column.name)
        self.suggestions: QMenu | None = None
        self._pause = QTimer(self, singleShot=True, interval=TYPING_PAUSE_MS)
        self._pause.timeout.connect(lambda: self._enter(False))
        if isinstance(self.editor, QComboBox):
            self.editor.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            self.editor.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            self.editor.wheelEvent = lambda event: event.ignore()  # type: ignore[method-assign]
            self.editor.textActivated.connect(lambda text: self.entered.emit(text, True))
        else:
            self.editor.editingFinished.connect(self.commit)
            self.editor.installEventFilter(self)
            if column.kind != "text":
                self.editor.textEdited.connect(lambda _: self._pause.start())
            if cell_text.suggestions_of(column, Case()) is not None:
                self._offer_suggestions(self.editor)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.label)
        layout.addWidget(self.editor, 1)
        self.editor.setMinimumWidth(_NARROWEST_EDITOR_PX)
        self.editor.setMaximumWidth(_NARROWEST_EDITOR_PX + 25 if column.kind in ("number", "flag") else 165)
        layout.insertStretch(1)
        self.setFocusProxy(self.editor)

    def _offer_suggestions(self, editor: QLineEdit) -> None:
        """Any text may be typed, so the list is a menu beside it."""
        self.suggestions = menu = QMenu(self)
        menu.triggered.connect(lambda chosen: self._take_suggestion(editor, chosen.data()))
        opens = editor.addAction(theme.icon("menu-down"), QLineEdit.ActionPosition.TrailingPosition)
        opens.setShortcut(QKeySequence("Alt+Down"))
        opens.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        opens.triggered.connect(lambda: menu.popup(editor.mapToGlobal(editor.rect().bottomLeft())))

    def _take_suggestion(self, editor: QLineEdit, text: str) -> None:
        editor.setText(text)
        self.entered.emit(text, True)

    def _list_suggestions(self, menu: QMenu, case: Case) -> None:
        texts = cell_text.suggestions_of(self.column, case) or []
        if texts != [action.data() for action in menu.actions()]:
            for action in menu.actions():
                # Not `clear`, which would delete the action that is being carried out.
                menu.removeAction(action)
                action.deleteLater()
            for text in texts:
                menu.addAction(text.replace("&", "&&")).setData(text)
        for opens in self.editor.actions():
            opens.setVisible(bool(texts))

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and isinstance(editor, QLineEdit):
            # Undo is the document's, since what is typed here goes into it at once.
            if event.type() == QEvent.Type.ShortcutOverride:
                return any(map(event.matches, (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)))
            if event.type() == QEvent.Type.KeyPress and event.key() == Qt.Key.Key_Escape:
                self._pause.stop()
                editor.setModified(False)
                self.abandoned.emit()
        return False

    def commit(self) -> None:
        self._pause.stop()
        self._enter(True)

    def _enter(self, is_final: bool) -> None:
        if isinstance(self.editor, QLineEdit) and self.editor.isModified():
            self.editor.setModified(not is_final)
            self.entered.emit(self.editor.text(), is_final)

    def show_values(self, case: Case, values: set[Any], rows: Sequence[Record] = ()) -> None:
        column, editor = self.column, self.editor
        if self.suggestions is not None:
            self._list_suggestions(self.suggestions, case)
        unit = cell_text.unit_of(column, case, rows)
        self.label.setText(f"{column.name} ({unit})" if unit else column.name)
        text = cell_text.show(next(iter(values))) if len(values) == 1 else None
        if isinstance(editor, QComboBox):
            offered = cell_text.choices_of(column, case, rows) or ()
            choices = [*dict.fromkeys([*offered, *([] if text is None else [text])])]
            if choices != [editor.itemText(index) for index in range(editor.count())]:
                editor.clear()
                editor.addItems(choices)
            editor.setPlaceholderText(SEVERAL)
            editor.setCurrentIndex(-1 if text is None else choices.index(text))
        elif not editor.isModified():
            editor.setPlaceholderText(SEVERAL if text is None else cell_text.show(column.default))
            editor.setText("" if text is None or values == {column.default} else text)
            editor.selectAll() if editor.hasFocus() else editor.setCursorPosition(0)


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
        self._typing = object()
        self.fields: dict[str, Field] = {}
        self._forms: dict[tuple[str | None, tuple[str, ...]], tuple[QWidget, dict[str, Field]]] = {}
        self._headings: dict[QWidget, dict[str, QLabel]] = {}
        self.fuel_curve = QPushButton(tr("Fuel curve from a data sheet…"), self)
        self.fuel_curve.hide()
        self.fuel_curve.clicked.connect(self._enter_fuel_curve)
        self.tariff = QPushButton(tr("Tariff by months and hours…"), self)
        self.tariff.hide()
        self.tariff.clicked.connect(self._ask_for_tariff)
        self._group_buttons: dict[tuple[str | None, str], QPushButton] = {
            ("generators", "Fuel"): self.fuel_curve,
            ("markets", "Prices and charges"): self.tariff,
        }
        self.title = theme.label(scale=1.1, bold=True, wrap=True)
        self._kind = QComboBox()
        self._kind.activated.connect(self._refresh)
        self._all = QCheckBox(tr("Show fields of features that are off"))
        self._all.toggled.connect(self._refresh)
        self._help = theme.label(quiet=True, wrap=True)
        self._help.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self._help.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._scroll = Scrolling()
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        body = QWidget(minimumWidth=WIDTH_PX)
        layout = QVBoxLayout(body)
        for widget in (self.title, self._kind, self._scroll, self._all, self._help):
            layout.addWidget(widget)
        self.setWidget(body)
        document.selection_changed.connect(self._refresh)
        document.problems_changed.connect(self._mark_problems)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._explain_focus)

    def commit(self) -> None:
        """Take what is typed but not yet entered."""
        for field in list(self.fields.values()):
            field.commit()

    def focus_field(self, name: str | None) -> None:
        if field := self.fields.get(name or ""):
            if field.isHidden():
                self._all.setChecked(True)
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
            self._forget_typing()
        self._table, self._indices = table, indices
        rows = self._rows()
        if table is None:
            self.title.setText(tr("Settings"))
        elif len(rows) > 1:
            self.title.setText(tr("{sheet}: {count} selected", sheet=known(TABLES[table].sheet), count=len(rows)))
        else:
            row = case.rows(table)[indices[0]]
            kind, name = localised(kind_of_row(row)), row.name
            self.title.setText(name if name.startswith(kind) else f"{kind} {name}")
        self._show_form(edits.fields_of(case, table) if table else list(columns(Settings).values()), rows)
        self._mark_problems()

    def _forget_typing(self) -> None:
        """Half-typed text belongs to what was selected, and must never land on what is selected now."""
        self._typing = object()
        for field in self.fields.values():
            if isinstance(field.editor, QLineEdit):
                field.editor.setModified(False)

    def _show_form(self, schema: list[Column], rows: Sequence[Record]) -> None:
        case, key = self._document.case, (self._table, tuple(column.name for column in schema))
        if key not in self._forms:
            self._forms[key] = self._make_form(schema)
        form, self.fields = self._forms[key]
        shown_groups = set()
        for name, field in self.fields.items():
            values, feature = {edits.value_of(row, name) for row in rows}, field.column.about.feature
            is_shown = (
                self._all.isChecked()
                or not feature
                or is_on(case.settings, feature)
                or values != {field.column.default}
            )
            is_shown = is_shown and not (name == "name" and len(rows) > 1)
            field.setVisible(is_shown)
            if is_shown:
                shown_groups.add(group_of(field.column, self._table))
                field.show_values(case, values, rows)
        for group, heading in self._headings[form].items():
            heading.setVisible(group in shown_groups)
        self.fuel_curve.setVisible(
            len(rows) == 1 and isinstance(rows[0], Generator) and rows[0].technology == "thermal"
        )
        self.tariff.setVisible(len(rows) == 1 and self._table == "markets")
        self.setFocusProxy(next(field for field in self.fields.values() if not field.isHidden()))
        if self._scroll.widget() is not form:
            if old := self._scroll.takeWidget():
                old.setParent(self)
            self._scroll.setWidget(form)

    def _make_form(self, schema: list[Column]) -> tuple[QWidget, dict[str, Field]]:
        form, fields = QWidget(self), {}
        layout = QVBoxLayout(form)
        layout.setContentsMargins(0, 0, 4, 0)
        layout.setSpacing(3)
        headings = self._headings[form] = {}
        grouped = [(group_of(column, self._table), column) for column in schema]
        for group, column in sorted(grouped, key=lambda pair: (*_GROUPS, pair[0]).index(pair[0])):
            if group not in headings:
                headings[group] = theme.label(known(group), bold=True)
                headings[group].setContentsMargins(0, 6, 0, 0)
                layout.addWidget(headings[group])
                if button := self._group_buttons.get((self._table, group)):
                    layout.addWidget(button)
            field = fields[column.name] = Field(column, cell_text.choices_of(column, Case()) is not None)
            field.entered.connect(lambda text, is_final, column=column: self._enter(column, text, is_final))
            field.abandoned.connect(lambda: self._end_typing(is_kept=False))
            field.label.setToolTip(theme.tooltip(column.name, known(column.about.help)))
            layout.addWidget(field)
        layout.addStretch()
        return form, fields

    def _ask_for_tariff(self) -> None:
        self.commit()
        self.wants_tariff.emit(self._document.case.markets[self._indices[0]].name)

    def _enter_fuel_curve(self) -> None:
        self.commit()
        FuelCurveDialog(self._document, self._indices[0], self).open()

    def _enter(self, column: Column, text: str, is_final: bool) -> None:
        table, indices = self._table, self._indices

        def change(case: Case) -> Case:
            changes = {column.name: cell_text.read(text, column)}
            return (
                edits.set_fields(case, table, dict.fromkeys(indices, changes))
                if table
                else case.with_settings(**changes)
            )

        try:
            cell_text.read(text, column)
        except EditError:
            if not is_final:
                return  # Half of a number is no mistake yet.
        places = (
            [Place(TABLES[table].sheet, index, column.name) for index in indices]
            if table
            else [Place(Settings.sheet, None, column.name)]
        )
        is_kept = self._document.edit(
            Message("Change {column}", column=column.name), change, retyped=places, run=self._typing
        )
        if is_final:
            self._end_typing(is_kept=is_kept)

    def _end_typing(self, *, is_kept: bool) -> None:
        """The first digits of a number that is refused or escaped must not stay."""
        if not is_kept:
            self._document.take_back(self._typing)
        self._typing = object()
        self._refresh()

    def _mark_problems(self) -> None:
        sheet = TABLES[self._table].sheet if self._table else Settings.sheet
        rows = set(self._indices) if self._table else {None}
        at = {
            p.place.column: p
            for p in reversed(self._document.problems)
            if p.place.sheet == sheet and p.place.row in rows
        }
        for name, field in self.fields.items():
            problem = at.get(name)
            style = f"color: {theme.problem_colour(problem).name()}; font-weight: bold" if problem else ""
            if style != field.label.styleSheet():
                field.label.setStyleSheet(style)
            field.editor.setToolTip(
                theme.tooltip(
                    name,
                    *(
                        (localised(problem.message), localised(problem.remedy))
                        if problem
                        else (known(field.column.about.help),)
                    ),
                )
            )

    def _explain_focus(self, _: QWidget | None, now: QWidget | None) -> None:
        field = now.parentWidget() if now else None
        self._help.setText(known(field.column.about.help) if isinstance(field, Field) else "")
