"""The fields of one table, under their headings. Each heading folds its rare fields away."""

from collections.abc import Collection, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QToolButton, QVBoxLayout, QWidget

from solver.case import TABLES, Case, Settings
from solver.case.editing import edits
from solver.case.schema import Column, Record
from ui.common import theme
from ui.common.language import known, tr
from ui.data.inspector import groups
from ui.data.inspector.field import Field


class GroupHeading(QWidget):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.title = theme.label(known(title), bold=True)
        self.more = QToolButton(autoRaise=True)
        self.more.setCheckable(True)
        self.more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        self.more.setToolTip(tr("Fields that most studies leave alone"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addWidget(self.title, 1)
        layout.addWidget(self.more)

    def show_rare(self, count: int) -> None:
        self.more.setVisible(count > 0)
        self.more.setText(tr("Fewer") + " ▴" if self.more.isChecked() else tr("{count} more", count=count) + " ▾")


class Form(QWidget):
    """`buttons` stand under the headings that they are named by. The first two signals are those of its fields."""

    entered = Signal(object, str, bool)
    abandoned = Signal()
    unfolded = Signal()

    def __init__(self, schema: Sequence[Column], table: str | None, buttons: Mapping[str, QPushButton]) -> None:
        super().__init__()
        self.table, self.sheet = table, TABLES[table].sheet if table else Settings.sheet
        self.fields: dict[str, Field] = {}
        self.headings: dict[str, GroupHeading] = {}
        self._groups = groups.in_groups(schema, table)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 4, 0)
        layout.setSpacing(3)
        for group, members in self._groups.items():
            heading = self.headings[group] = GroupHeading(group)
            heading.more.toggled.connect(self.unfolded)
            layout.addWidget(heading)
            if button := buttons.get(group):
                layout.addWidget(button)
            for column in members:
                field = self.fields[column.name] = Field(column, self.sheet)
                field.entered.connect(partial(self.entered.emit, field))
                field.abandoned.connect(self.abandoned)
                layout.addWidget(field)
        layout.addStretch()

    def show_rows(self, case: Case, rows: Sequence[Record], ruled_out: Collection[str], kept: Collection[str]) -> None:
        """A field that holds a value is always shown, and so are those that are `kept`."""
        for group, members in self._groups.items():
            heading, shown, rare = self.headings[group], 0, 0
            for column in members:
                values = {edits.value_of(row, column.name) for row in rows}
                is_shown = column.name in kept or values != {column.default}
                if not is_shown and column.name not in ruled_out and groups.applies(column, case, rows):
                    is_rare = groups.is_rare(column, self.table, rows)
                    is_shown, rare = not is_rare or heading.more.isChecked(), rare + is_rare
                is_shown = is_shown and not (column.name == "name" and len(rows) > 1)
                self.fields[column.name].setVisible(is_shown)
                if is_shown:
                    shown += 1
                    self.fields[column.name].show_values(case, values, rows)
            heading.setVisible(bool(shown or rare))
            heading.show_rare(rare)
