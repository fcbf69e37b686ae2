"""The case's sheets as tables. Their columns come from the schema."""

import math
from collections.abc import Collection, Sequence
from typing import Any

from PySide6.QtCore import Qt

from solver.case import TABLES, Case, Place, Profiles, Settings, Stage
from solver.case.assets import Row
from solver.case.editing import edits, profile_edits
from solver.case.editing.price_series import unit_of_series
from solver.case.schema import About, Column, columns
from solver.case.validation.features import is_on
from solver.messages import Message
from ui.common import theme
from ui.common.cell_text import FieldText
from ui.common.language import localised
from ui.data.grid_model import Cells, GridModel
from ui.data.pasted_headings import names
from ui.document.document import Document

_STEP_COLUMNS = (
    Column("period", "text", "", (), About(Message("The period that the step belongs to, if any."), label="Period")),
    Column("step", "text", "", (), About(Message("The step's name, if it has one."), label="Step")),
    Column(
        "timestamp", "text", "", (), About(Message("When the step begins, if that is known."), label="Date and time")
    ),
    Column(
        "hours",
        "number",
        math.nan,
        (),
        About(Message("The step's length. Blank is step_hours."), "h", label="Duration"),
    ),
)


class RowsModel(GridModel):
    """A sheet of named rows. Columns of features that are off are folded away, unless a row fills them in."""

    appends_pastes = True

    def __init__(self, document: Document, table: str) -> None:
        super().__init__(document)
        self.table, self.sheet = table, TABLES[table].sheet
        self.shows_all = False

    def schema(self) -> list[Column]:
        def is_shown(column: Column) -> bool:
            feature = column.about.feature
            return (
                self.shows_all
                or not feature
                or is_on(self.case.settings, feature)
                or any(row.is_set(column.name) for row in rows)
            )

        rows = self.case.rows(self.table)
        return list(filter(is_shown, edits.fields_of(self.case, self.table)))

    def rows_of_case(self) -> Sequence[Row]:
        return self.case.rows(self.table)

    def record_count(self) -> int:
        return len(self.case.rows(self.table))

    def value(self, record: int, column: int) -> Any:
        return edits.value_of(self.case.rows(self.table)[record], self.columns[column].name)

    def changed_records(self, before: Case) -> set[int] | None:
        pairs = enumerate(zip(before.rows(self.table), self.case.rows(self.table), strict=True))
        return {at for at, (old, new) in pairs if old is not new} if before.settings is self.case.settings else None

    def blank_row(self, typed: dict[str, Any]) -> Row:
        """A new row takes its name out of what is typed at once, so that nothing is mistaken for a rename."""
        return TABLES[self.table](name=typed.pop("name", ""))

    def written(self, case: Case, cells: Cells) -> Case:
        changes: dict[int, dict[str, Any]] = {}
        for (record, column), value in cells.items():
            changes.setdefault(record, {})[self.columns[column].name] = value
        count = self.record_count()
        added = sorted(
            record
            for record in changes
            if record >= count and any(value not in ("", None) for value in changes[record].values())
        )
        case, _ = edits.add_rows(case, [self.blank_row(changes[record]) for record in added], renumber=False)
        kept = {record: fields for record, fields in changes.items() if record < count}
        return edits.set_fields(
            case, self.table, kept | {count + number: changes[record] for number, record in enumerate(added)}
        )

    def without(self, case: Case, records: Collection[int]) -> Case:
        return edits.delete_items(case, {(self.table, record) for record in records})


class StagesModel(RowsModel):
    """A case holds only the named columns that are filled in. The table also keeps those open that the user is at."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, "stages")
        self.kept_open: set[str] = set()

    def schema(self) -> list[Column]:
        filled = {column.name: column for column in super().schema()}
        possible = {column.name: column for column in edits.fields_of(self.case, self.table, every_name=True)}
        return [column for name, column in (possible | filled).items() if name in filled or name in self.kept_open]

    def make_room(self, headings: Collection[str]) -> None:
        for field in (
            FieldText.of(column, self.case) for column in edits.fields_of(self.case, self.table, every_name=True)
        ):
            if any(names(heading, field) for heading in headings):
                self.kept_open.add(field.column.name)
        self.refresh()

    def refresh(self, *, rearrange: bool = False) -> None:
        super().refresh(rearrange=rearrange)
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self.rowCount() - 1)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        """A row is headed by its year, which so stays in view beside the far columns."""
        is_row = orientation == Qt.Orientation.Vertical and section < len(self.records)
        if is_row and role == Qt.ItemDataRole.DisplayRole and self.records[section] < self.record_count():
            return self.case.stages[self.records[section]].name
        return super().headerData(section, orientation, role)

    def blank_row(self, typed: dict[str, Any]) -> Row:
        return Stage(year=typed.pop("year", None))

    def written(self, case: Case, cells: Cells) -> Case:
        # A column must not vanish under the cursor when its last cell is cleared.
        self.kept_open.update(self.columns[column].name for _, column in cells)
        return super().written(case, cells)


class SettingsModel(GridModel):
    sheet = Settings.sheet
    can_grow = False
    _VALUE = 1

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.settings = list(columns(Settings).values())

    def schema(self) -> list[Column]:
        labels = (Message("Setting"), Message("Value"), Message("Unit"))
        return [Column(label.lower(), "text", None, (), About("", label=label)) for label in labels]

    def record_count(self) -> int:
        return len(self.settings)

    def value(self, record: int, column: int) -> Any:
        setting = self.settings[record]
        return (
            localised(setting.label),
            getattr(self.case.settings, setting.name),
            FieldText.of(setting, self.case).unit,
        )[column]

    def column_at(self, record: int, column: int) -> Column:
        return self.settings[record] if column == self._VALUE else self.columns[column]

    def wording_at(self, record: int, column: int) -> FieldText:
        return FieldText.of(self.column_at(record, column), self.case)

    def help_at(self, record: int, column: int) -> str:
        return localised(self.settings[record].about.help)

    def tooltip_at(self, record: int, column: int) -> str:
        return theme.tooltip(self.settings[record].name, self.help_at(record, column))

    def place(self, record: int, column: int) -> Place:
        return Place(self.sheet, None, self.settings[record].name if column == self._VALUE else "")

    def is_editable(self, column: int) -> bool:
        return column == self._VALUE

    def written(self, case: Case, cells: Cells) -> Case:
        return case.with_settings(**{self.settings[record].name: value for (record, _), value in cells.items()})

    def without(self, case: Case, records: Collection[int]) -> Case:
        """A setting cannot go, so it returns to its default."""
        return case.with_settings(**{self.settings[record].name: self.settings[record].default for record in records})


class StepsModel(GridModel):
    """The Profiles sheet."""

    sheet = Profiles.sheet

    def schema(self) -> list[Column]:
        series = (
            Column(key, "number", math.nan, (), About(Message("A series."), unit_of_series(self.case, key)))
            for key in self.case.profiles.series
        )
        return [*_STEP_COLUMNS, *series]

    def record_count(self) -> int:
        return len(self.case.profiles)

    def value(self, record: int, column: int) -> Any:
        profiles, field = self.case.profiles, self.columns[column]
        cells = profiles.series[field.name] if field.name in profiles.series else getattr(profiles, field.name)
        return cells[record] if len(cells) else field.default

    def written(self, case: Case, cells: Cells) -> Case:
        changes: dict[str, dict[int, Any]] = {}
        for (record, column), value in cells.items():
            changes.setdefault(self.columns[column].name, {})[record] = value
        return profile_edits.set_steps(case, changes)

    def without(self, case: Case, records: Collection[int]) -> Case:
        return profile_edits.delete_steps(case, records)
