"""One change to the case, made by clicking: which table and rows, what to do, which field, and the value."""

from typing import get_args

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QToolButton, QWidget

from solver.case import MODEL_TABLES, Case, Settings
from solver.case.assets import Buildable, Row
from solver.case.case import DRAWING
from solver.case.editing import edits
from solver.case.problems import EditError
from solver.case.schema import About, Column, Record, columns, table_label
from solver.messages import Message
from solver.profiles.reduction.calendars import Calendar
from solver.studies import views
from solver.studies.changes import BUILD, Axis, number_of
from solver.studies.definitions import VIEW_LABELS, resolution_label
from ui.common import theme
from ui.common.cell_text import FieldText, choices_of
from ui.common.language import localised, tr
from ui.studies.setup.likely_changes import likely_field, likely_table
from ui.studies.setup.value_editors import AmountEditor, ChoiceEditor, ChoicesEditor, ValueEditor, WordsEditor

SETTINGS = "settings"
LEAVE_OUT, FIX, SET, SCALE = "leave out", "fix", "set", "scale"
# These change no plan.
_NOT_VARIED = {"name", "description", "currency", "format_version", "hourly_years", "display_units", *DRAWING}
_FACTOR = Column(
    "factor", "number", 1.0, (), About(Message("It multiplies the value that the case has."), label="Factor")
)
# They stand beside the tables Scenarios and Periods.
_VIEWS = VIEW_LABELS | {"scenario": Message("One scenario alone"), "period": Message("One period alone")}
_LIST_CHARACTERS = 10


def _combo_box(name: str) -> QComboBox:
    box = QComboBox(minimumContentsLength=_LIST_CHARACTERS, maxVisibleItems=20)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setAccessibleName(name)
    return box


def _offer(box: QComboBox, labels: dict[str, str], usual: str | None = None, *, afresh: bool = False) -> None:
    """What was chosen stays if it is still offered, unless the list is begun `afresh`."""
    chosen = box.currentData() if box.currentData() in labels and not afresh else usual
    box.blockSignals(True)
    box.clear()
    for value, label in labels.items():
        box.addItem(label, value)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
    box.blockSignals(False)


def _choose(box: QComboBox, value: str) -> None:
    """A study's text may hold what is not offered, such as a pattern of names."""
    if box.findData(value) < 0:
        box.addItem(value, value)
    box.setCurrentIndex(box.findData(value))


class ChangeRow(QWidget):
    """With `many` it is an axis, which has several values."""

    changed = Signal()

    def __init__(self, case: Case, *, many: bool) -> None:
        super().__init__()
        self._case, self._is_many = case, many
        self._as_written: Axis | None = None
        self.table, self.rows = _combo_box(tr("Table")), _combo_box(tr("Rows"))
        self.action, self.field = _combo_box(tr("What to do")), _combo_box(tr("Field"))
        self.value: ValueEditor = WordsEditor(many=many)
        self.remove = QToolButton(autoRaise=True)
        self.remove.setIcon(theme.icon("close"))
        self.remove.setToolTip(tr("Remove this change"))
        self._layout = QHBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        for widget, stretch in ((self.table, 4), (self.rows, 5), (self.action, 5), (self.field, 8), (self.value, 5)):
            policy = widget.sizePolicy()
            policy.setRetainSizeWhenHidden(True)
            widget.setSizePolicy(policy)
            self._layout.addWidget(widget, stretch)
        self._layout.addWidget(self.remove)
        _offer(self.table, self._tables(), likely_table(case) if many else None)
        self.table.currentIndexChanged.connect(self._follow_table)
        self.action.currentIndexChanged.connect(lambda: self._follow_action())
        self.rows.currentIndexChanged.connect(self._follow_rows)
        self.field.currentIndexChanged.connect(self._follow_field)
        self._follow_table()

    def _tables(self) -> dict[str, str]:
        case = self._case
        tables = {table: localised(table_label(kind)) for table, kind in MODEL_TABLES.items() if case.rows(table)}
        assets = {table: label for table, label in tables.items() if issubclass(MODEL_TABLES[table], Buildable)}
        offered = {"scenario": len(case.scenarios) > 1, "period": len(case.periods) > 1, "resolution": True}
        simpler = {view: localised(_VIEWS[view]) for view in offered if offered[view]}
        return assets | tables | {SETTINGS: localised(table_label(Settings))} | simpler

    @property
    def _row_type(self) -> type[Row] | None:
        return MODEL_TABLES.get(self.table.currentData())

    def _follow_table(self) -> None:
        row_type, rows = self._row_type, {"": tr("All")}
        if row_type:
            table = self._case.rows(self.table.currentData())
            if technology := columns(row_type).get("technology"):
                used = dict.fromkeys(filter(None, (vars(row)["technology"] for row in table)))
                rows |= {each: tr("All: {kind}", kind=technology.choice_label(each)) for each in used}
            rows |= {row.name: row.name for row in table}
        _offer(self.rows, rows)
        self.rows.setVisible(row_type is not None)
        actions = {SET: tr("Try values") if self._is_many else tr("Set to")}
        if self.table.currentData() not in VIEW_LABELS:
            actions[SCALE] = tr("Try factors") if self._is_many else tr("Scale by")
        if row_type and issubclass(row_type, Buildable):
            sizes = {LEAVE_OUT: tr("Leave out"), FIX: tr("Fix the size at")}
            actions = actions | {FIX: tr("Try new sizes")} if self._is_many else sizes | actions
        _offer(self.action, actions)
        self._follow_action(is_new_table=True)

    def _fields(self) -> dict[str, Column]:
        table = self.table.currentData()
        if table in VIEW_LABELS:
            return {}
        fields = edits.fields_of(self._case, table, every_name=True) if self._row_type else columns(Settings).values()
        return {each.name: each for each in fields if each.name not in _NOT_VARIED}

    def _follow_action(self, *, is_new_table: bool = False) -> None:
        action = self.action.currentData()
        fields = [each for each in self._fields().values() if action == SET or each.kind in ("number", "numbers")]
        labels = {each.name: localised(each.label) for each in fields if action in (SET, SCALE)}
        likely = likely_field(self._case, self.table.currentData()) if labels else None
        _offer(
            self.field, dict(sorted(labels.items(), key=lambda item: item[1].casefold())), likely, afresh=is_new_table
        )
        for at in range(self.field.count()):
            column = self._fields()[self.field.itemData(at)]
            tip = theme.tooltip(column.name, localised(column.about.help))
            self.field.setItemData(at, tip, Qt.ItemDataRole.ToolTipRole)
        self.field.setVisible(bool(labels))
        self._follow_field()

    def _follow_rows(self) -> None:
        """What was typed stays, unless it was in another fuel's unit."""
        if (column := self._column()) and "unit" in column.about.unit:
            self._follow_field()
        else:
            self._note_change()

    def _follow_field(self) -> None:
        new = self._editor()
        new.setSizePolicy(self.value.sizePolicy())
        self._layout.replaceWidget(self.value, new)
        self.value.hide()
        self.value.deleteLater()
        self.value = new
        new.setVisible(self.action.currentData() != LEAVE_OUT)
        new.changed.connect(self._note_change)
        self.setTabOrder(self.field, new)
        self._note_change()

    def _note_change(self) -> None:
        self._as_written = None
        self.changed.emit()

    def _column(self) -> Column | None:
        row_type, action = self._row_type, self.action.currentData()
        if action in (LEAVE_OUT, FIX) and row_type and issubclass(row_type, Buildable):
            return columns(row_type)[row_type.size_column(BUILD)]
        return _FACTOR if action == SCALE else self._fields().get(self.field.currentData())

    def _editor(self) -> ValueEditor:
        column = self._column()
        if column and column.kind in ("number", "numbers"):
            try:
                rows = Axis(self._target(), ()).rows_in(self._case)
            except EditError:
                rows = []  # The sentence below the row says what is wrong.
            return AmountEditor(FieldText.of(column, self._case, rows), many=self._is_many)
        if labels := self._labels(column) if column else self._labels_of_view():
            return ChoicesEditor(labels) if self._is_many else ChoiceEditor(labels)
        return WordsEditor(many=self._is_many)

    def _labels(self, column: Column) -> dict[str, str]:
        """By each value as a study's text spells it."""
        if column.kind == "flag":
            return {word: localised(column.choice_label(word == "yes")) for word in ("no", "yes")}
        if column.choices:
            return {choice: localised(column.choice_label(choice)) for choice in column.choices}
        return {name: name or tr("blank") for name in choices_of(column, self._case) or ()}

    def _labels_of_view(self) -> dict[str, str]:
        case, view = self._case, self.table.currentData()
        if view == "scenario":
            return {each.name: each.name for each in case.scenarios} | {views.MEAN: tr("the mean")}
        if view == "period":
            return {each.name: each.name for each in case.periods}
        names = ("full", "6 days", "12 days", "24 days", *get_args(Calendar))
        return {name: localised(resolution_label(name)) for name in names}

    def _target(self) -> str:
        if (row_type := self._row_type) is None:
            return str(self.field.currentData() or self.table.currentData())
        rows = f"[{self.rows.currentData()}]" if self.rows.currentData() else ""
        field = BUILD if self.action.currentData() in (LEAVE_OUT, FIX) else self.field.currentData()
        return f"{row_type.sheet}{rows}.{field}"

    def axis(self) -> Axis:
        """One that was not touched stays as it was written. Raises `EditError`."""
        if self._as_written:
            return self._as_written
        action = self.action.currentData()
        values = ["0"] if action == LEAVE_OUT else self.value.values()
        # One value is no sensitivity, so the case's own is set beside it.
        if self._is_many and len(values) == 1 and (own := self._own_value()) not in (None, number_of(values[0])):
            values.insert(0, repr(own).removesuffix(".0"))
        return Axis(self._target(), tuple(values), action == SCALE)

    def _own_value(self) -> float | None:
        """The one that changes nothing, if the rows have one in common."""
        action, column = self.action.currentData(), self._column()
        if action != SET or column is None or column.kind != "number":
            return 1.0 if action == SCALE else None
        rows: list[Record] = [*Axis(self._target(), ()).rows_in(self._case)] or [self._case.settings]
        own = {edits.value_of(row, column.name) for row in rows}
        return own.pop() if len(own) == 1 else None

    def show_axis(self, axis: Axis) -> None:
        """If the case lacks what it names, it stays as written until it is changed."""
        try:
            table, column = axis.column_in(self._case) or (axis.view, None)
        except EditError:
            self._as_written = axis
            return
        _choose(self.table, table or SETTINGS)
        _choose(self.rows, axis.listed_rows or "")
        action = SCALE if axis.by_factors else SET
        if action == SET and axis.is_a_size_in(self._case):
            action = LEAVE_OUT if axis.values == ("0",) and not self._is_many else FIX
        _choose(self.action, action)
        if column and action in (SET, SCALE):
            _choose(self.field, column.name)
        self.value.show_values(axis.values if self._is_many else [",".join(axis.values)])
        self._as_written = axis
