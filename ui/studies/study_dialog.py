"""Sets up a study: its kind, and its axes or its variants."""

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHeaderView,
    QLineEdit,
    QTableWidget,
    QWidget,
)

from solver.case import MODEL_TABLES, Case, CaseError, Settings, Study
from solver.case.editing import edits
from solver.case.problems import EditError
from solver.case.schema import columns
from solver.messages import Message, message_of
from solver.studies import points
from solver.studies.changes import BUILD, VIEWS, Axis, Variant, split
from ui.common import theme
from ui.common.language import tr
from ui.common.widgets import Banner

_ROWS = 12


def kinds() -> dict[str, tuple[str, str]]:
    """Each kind's title and hint."""
    variants = tr("Changes are written as Storage.build = 0 & Generators[solar].capex_per_mw *= 0.8 & budget = 1e6.")
    return {
        "compare": (tr("Comparison"), ""),
        "sweep": (tr("Sweep"), tr("One row, or two for a grid. Separate the values with semicolons.")),
        "tornado": (tr("Tornado"), tr("Each row is changed on its own. Give a low and a high value for each.")),
        "variants": (tr("Variants"), variants),
        "storage_value": (tr("The value of storage"), tr("With and without storage, at six levels of detail.")),
        "uncertainty": (
            tr("Deterministic against stochastic"),
            tr("The value of the stochastic solution, and of perfect information."),
        ),
        "risk_frontier": (
            tr("Expected cost against CVaR"),
            tr("The values are weights of CVaR. Blank is from 0 to 0.99."),
        ),
        "co2_frontier": (
            tr("Cost against CO2"),
            tr("The values are shares of the uncapped emissions. Blank is from 0.8 to 0.1."),
        ),
        "replay": (tr("A pinned plan"), tr("With no variant, it runs in each scenario.") + " " + variants),
    }


def targets(case: Case) -> list[str]:
    found = [name for name, column in columns(Settings).items() if column.kind != "text" and name != "format_version"]
    for table, row_type in MODEL_TABLES.items():
        fields = edits.fields_of(case, table, every_name=True)
        names = [column.name for column in fields if column.name not in ("name", "x", "y")]
        names += [BUILD] * bool(row_type.size_unit)
        found += [f"{row_type.sheet}.{name}" for name in names if case.rows(table)]
    return ["", *found, *VIEWS]


class _AxisRow:
    def __init__(self, case: Case) -> None:
        self._case = case
        self.target, self.rows, self.how = QComboBox(editable=True), QComboBox(editable=True), QComboBox()
        self.values = QLineEdit()
        self.target.addItems(targets(case))
        if completer := self.target.completer():
            completer.setFilterMode(completer.filterMode().MatchContains)
            completer.setCompletionMode(completer.CompletionMode.PopupCompletion)
        self.how.addItems([tr("values"), tr("factors")])
        self.target.currentTextChanged.connect(self._offer_rows)
        self._offer_rows("")

    def _offer_rows(self, target: str) -> None:
        table = next((name for name, kind in MODEL_TABLES.items() if target.startswith(f"{kind.sheet}.")), None)
        rows = self._case.rows(table) if table else ()
        self.rows.clear()
        self.rows.addItems(
            ["", *sorted({kind for row in rows if (kind := vars(row).get("technology"))}), *(row.name for row in rows)]
        )
        self.rows.setEnabled(table is not None)

    def show(self, axis: Axis) -> None:
        sheet, _, rest = axis.target.partition("[")
        chosen, _, column = rest.rpartition("]")
        self.target.setCurrentText(sheet + column)
        self.rows.setCurrentText(chosen)
        self.how.setCurrentIndex(axis.by_factors)
        self.values.setText("; ".join(axis.values))

    def text(self) -> str:
        target, chosen = self.target.currentText().strip(), self.rows.currentText().strip()
        target = target.replace(".", f"[{chosen}].", 1) if chosen else target
        return target and f"{target} {'*=' if self.how.currentIndex() else '='} {self.values.text().strip()}"


class StudyDialog(QDialog):
    """Once accepted, `study` is valid for the case."""

    def __init__(self, case: Case, study: Study, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Set up the study"))
        self._case, self.study = case, study
        self.name, self.kind, self.values = QLineEdit(study.name), QComboBox(), QLineEdit()
        for kind, (title, _) in kinds().items():
            self.kind.addItem(title, kind)
        self.axes, self.variants = QTableWidget(_ROWS, 4), QTableWidget(_ROWS, 2)
        self.axes.setHorizontalHeaderLabels(
            [tr("Setting or column"), tr("Of which rows (blank: all)"), tr("By"), tr("Values")]
        )
        self.variants.setHorizontalHeaderLabels([tr("Variant"), tr("Changes")])
        self.axis_rows = [_AxisRow(case) for _ in range(_ROWS)]
        for row, each in enumerate(self.axis_rows):
            for column, editor in enumerate((each.target, each.rows, each.how, each.values)):
                self.axes.setCellWidget(row, column, editor)
        for table, widths in ((self.axes, (290, 220, 100)), (self.variants, (200,))):
            table.horizontalHeader().setSectionResizeMode(len(widths), QHeaderView.ResizeMode.Stretch)
            for column, width in enumerate(widths):
                table.setColumnWidth(column, width)
        self.hint, self.refusal = theme.label(quiet=True, wrap=True), Banner()
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self._form = QFormLayout(self)
        self._form.addRow(tr("&Name"), self.name)
        self._form.addRow(tr("&Kind"), self.kind)
        self._form.addRow(tr("&Values"), self.values)
        for widget in (self.axes, self.variants, self.hint, self.refusal, self.buttons):
            self._form.addRow(widget)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.kind.setCurrentIndex(self.kind.findData(study.kind))
        self.kind.currentIndexChanged.connect(self._show_kind)
        self._show_parts(split(study.vary or "", "|"))
        self._show_kind()
        self.resize(940, 480)

    def _show_parts(self, parts: list[str]) -> None:
        self.variants.setRowCount(len(parts) + _ROWS)
        try:
            if self.study.kind in ("sweep", "tornado"):
                for row, part in zip(self.axis_rows, parts, strict=False):
                    row.show(Axis.parse(part))
            elif self.study.kind in ("variants", "replay"):
                for at, variant in enumerate(map(Variant.parse, parts)):
                    for column, text in enumerate((variant.name, variant.changes)):
                        self.variants.model().setData(self.variants.model().index(at, column), text)
            else:
                self.values.setText("".join(parts))
        except EditError as failure:
            self.refusal.say(message_of(failure))

    def _show_kind(self) -> None:
        kind = self.kind.currentData()
        self.hint.setText(kinds()[kind][1])
        self._form.setRowVisible(self.axes, kind in ("sweep", "tornado"))
        self._form.setRowVisible(self.variants, kind in ("variants", "replay"))
        self._form.setRowVisible(self.values, kind.endswith("frontier"))
        for row in range(2, _ROWS):
            self.axes.setRowHidden(row, kind == "sweep")

    def _parts(self, kind: str) -> list[str]:
        if kind in ("sweep", "tornado"):
            return [row.text() for row in self.axis_rows[: 2 if kind == "sweep" else _ROWS]]
        if kind in ("variants", "replay"):
            cells = [
                [item.text().strip() if (item := self.variants.item(row, at)) else "" for at in (0, 1)]
                for row in range(self.variants.rowCount())
            ]
            return [
                str(Variant(name or str(at), changes)) for at, (name, changes) in enumerate(cells, 1) if name or changes
            ]
        return [self.values.text().strip()] * kind.endswith("frontier")

    def accept(self) -> None:
        self.name.setFocus()  # Enters the cell that is being typed in.
        kind, name = self.kind.currentData(), self.name.text().strip()
        study = self.study.replace(name=name, kind=kind, vary=" | ".join(filter(None, self._parts(kind))) or None)
        try:
            if not name or (name != self.study.name and any(each.name == name for each in self._case.studies)):
                raise EditError(Message("Give the study a name of its own."))
            points.jobs_of(self._case, study)
        except (EditError, CaseError) as failure:
            self.refusal.say(failure.texts[0] if isinstance(failure, CaseError) else message_of(failure))
        else:
            self.study = study
            super().accept()
