"""What every editable table shares: text in and out, sorting and filtering, and marks for problems."""

import textwrap
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QApplication

from io_excel.reading.values import decimal_mark
from solver.case import Case, Place, Problem
from solver.case.problems import EditError
from solver.case.schema import Column, Record
from solver.messages import Message
from ui.common import cell_text, theme
from ui.common.cell_text import FieldText, PowerUnit
from ui.common.language import localised, tr
from ui.document.document import Document

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
# By the table's own row and a column's position.
Cells = Mapping[tuple[int, int], Any]

_TOP = QModelIndex()
_MOST_ROWS_REPAINTED = 10
_LONGEST_HEADING_ON_ONE_LINE = 16
_FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _FIXED | Qt.ItemFlag.ItemIsEditable
_LEFT, _RIGHT = (
    Qt.AlignmentFlag.AlignVCenter | side for side in (Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight)
)


class GridModel(QAbstractTableModel):
    """A subclass says what the columns and values are, and how to write them.

    A `row` is a position on screen; a `record` is one in the case. One blank row at the end adds records.
    """

    sheet = ""
    can_grow = True
    # Whether a block that is pasted with no cell selected makes sense as new rows.
    appends_pastes = False

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self.case = document.case
        self.columns: list[Column] = []
        self.wordings: list[FieldText] = []
        self.records: list[int] = []
        self.shown_count = 0
        self._is_entering = False
        self._filter = ""
        self._sorted_by: tuple[str, bool] | None = None
        self._problems: dict[Place, Problem] = {}

    def schema(self) -> list[Column]:
        raise NotImplementedError

    def record_count(self) -> int:
        raise NotImplementedError

    def value(self, record: int, column: int) -> Any:
        raise NotImplementedError

    def written(self, case: Case, cells: Cells) -> Case:
        raise NotImplementedError

    def without(self, case: Case, records: Collection[int]) -> Case:
        raise NotImplementedError

    def column_at(self, record: int, column: int) -> Column:
        return self.columns[column]

    def rows_of_case(self) -> Sequence[Record]:
        """Its records, if they are rows of one of the case's tables."""
        return ()

    def choices_at(self, record: int, column: int) -> list[str] | None:
        """What the cell's drop-down offers, or None if it has none."""
        field = self.column_at(record, column)
        choices = cell_text.choices_of(field, self.case, self.rows_of_case()[record : record + 1])
        return cell_text.suggestions_of(field, self.case) if choices is None else choices

    def wording_at(self, record: int, column: int) -> FieldText:
        """That of its column, but for an amount of fuel, which is in the unit of its own row's fuel."""
        wording = self.wordings[column]
        if wording.fuel_unit == "":
            return wording
        return FieldText.of(wording.column, self.case, self.rows_of_case()[record : record + 1])

    def place(self, record: int, column: int) -> Place:
        return Place(self.sheet, record, self.columns[column].name)

    def changed_records(self, before: Case) -> set[int] | None:
        """Those that differ from an earlier case with as many, or None if any may."""
        return None

    def is_editable(self, column: int) -> bool:
        return True

    def make_room(self, headings: Collection[str]) -> None:
        """Add the columns of these that the table can have and does not yet show."""

    def refresh(self, *, rearrange: bool = False) -> None:
        """Follow the document. Rows keep their places while they are edited, even if sorted or filtered."""
        counted, before, problems = self.record_count(), self.case, self._problems
        self.case = self.document.case
        self._problems = {problem.place: problem for problem in reversed(self.document.problems)}
        schema = self.schema()
        wordings = [FieldText.of(column, self.case, self.rows_of_case()) for column in schema]
        is_reworded = wordings != self.wordings
        is_grown = self._is_entering and counted < self.record_count() and schema == self.columns
        if is_grown:
            # No reset, which would close the editor under the user's hands.
            self.beginInsertRows(_TOP, self.rowCount(), self.rowCount() + self.record_count() - counted - 1)
            self.records += range(counted, self.record_count())
            self.endInsertRows()
            self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, self.columnCount() - 1))
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self.rowCount() - 1)
        elif rearrange or schema != self.columns or counted != self.record_count():
            self.beginResetModel()
            self.columns, self.wordings = schema, wordings
            self.records = self._arranged()
            self.endResetModel()
        else:
            self._repaint(before, {place for place, _ in problems.items() ^ self._problems.items()})
        if is_reworded and self.columns:
            self.wordings = wordings
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.columnCount() - 1)
        self.shown_count = self.record_count()

    def _repaint(self, before: Case, places: set[Place]) -> None:
        """Only the rows that changed, since Qt asks Python seven things of each cell that it paints."""
        records = self.changed_records(before)
        if records is None or len(records) > _MOST_ROWS_REPAINTED or any(place.row is None for place in places):
            spans = [(0, self.rowCount() - 1)]
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, max(self.columnCount() - 1, 0))
        else:
            records |= {place.row or 0 for place in places if place.sheet == self.sheet}
            spans = [(row, row) for row, record in enumerate(self.records) if record in records]
        for first, last in spans:
            self.dataChanged.emit(self.index(first, 0), self.index(last, self.columnCount() - 1), [Role.DisplayRole])

    def set_filter(self, text: str) -> None:
        self._filter = text.casefold()
        self.refresh(rearrange=True)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        """Sorts what is shown. The case keeps its own order."""
        self._sorted_by = (
            (self.columns[column].name, order == Qt.SortOrder.DescendingOrder)
            if 0 <= column < len(self.columns)
            else None
        )
        self.refresh(rearrange=True)

    def _arranged(self) -> list[int]:
        records, across, names = (
            list(range(self.record_count())),
            range(len(self.columns)),
            [column.name for column in self.columns],
        )
        if self._filter:
            records = [
                record
                for record in records
                if any(self._filter in self._text_of(record, at, exact=False).casefold() for at in across)
            ]
        if self._sorted_by and self._sorted_by[0] in names:
            at = names.index(self._sorted_by[0])
            filled = [record for record in records if cell_text.show(self.value(record, at))]
            is_number = self.columns[at].kind != "text"
            filled.sort(
                key=lambda record: self.value(record, at) if is_number else str(self.value(record, at)).casefold(),
                reverse=self._sorted_by[1],
            )
            records = list(dict.fromkeys([*filled, *records]))
        return records

    def record_at(self, row: int) -> int:
        """Past the last row on screen come the records that would be added."""
        return self.records[row] if row < len(self.records) else self.record_count() + row - len(self.records)

    def text(self, row: int, column: int, *, exact: bool = True) -> str:
        return self._text_of(self.records[row], column, exact=exact) if row < len(self.records) else ""

    def _text_of(self, record: int, column: int, *, exact: bool) -> str:
        return self.wording_at(record, column).text(self.value(record, column), exact=exact)

    def enter(
        self,
        what: str,
        texts: Mapping[tuple[int, int], str],
        factors: Mapping[int, Fraction | None] | None = None,
        power_unit: PowerUnit | None = None,
    ) -> bool:
        """Write texts, by row and column on screen, as one edit. One bad text refuses them all.

        `factors` are those that pasted headings give, by column. `power_unit` is the one in which they were copied.
        """
        mark = decimal_mark(texts.values()) if len(texts) > 1 else None
        is_one_text = len(set(texts.values())) == 1
        last_filled = max((row for (row, _), text in texts.items() if text.strip()), default=-1)
        kept = {
            (self.record_at(row), column): (row, text)
            for (row, column), text in texts.items()
            if self.is_editable(column) and (row < len(self.records) or row <= last_filled)
        }

        def change(case: Case) -> Case:
            cells = {}
            for (record, column), (row, text) in kept.items():
                if record >= self.record_count() and not self.can_grow:
                    raise EditError(Message("The block has more rows than the table. Nothing was changed."))
                wording = self.wording_at(record, column)
                if power_unit and power_unit != wording.power_unit:
                    wording = replace(wording, power_unit=power_unit)
                try:
                    # In a block from elsewhere, 3-4 or 1/2 is likelier a range or a date than a sum.
                    cells[record, column] = wording.read(
                        text, mark, factor=(factors or {}).get(column), sums=is_one_text
                    )
                except EditError as bad:
                    raise EditError(
                        Message(
                            "{sheet}, row {row}: {fault} Nothing was changed.",
                            sheet=Message(self.sheet),
                            row=row + 1,
                            fault=bad,
                        )
                    ) from None
            return self.written(case, cells) if cells else case

        retyped = [(record, column) for record, column in kept if record < self.record_count()]
        self._is_entering = True
        try:
            return self.document.edit(what, change, retyped=(self.place(*cell) for cell in retyped))
        finally:
            self._is_entering = False

    def delete_rows(self, rows: Collection[int]) -> None:
        if records := {self.records[row] for row in rows if row < len(self.records)}:
            self.document.edit(Message("Delete rows"), lambda case: (self.without(case, records), []))

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.records) + self.can_grow

    def columnCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if self.is_editable(index.column()) else _FIXED

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        return self.enter(
            tr("Change {column}", column=self.column_at(self.record_at(index.row()), index.column()).label),
            {(index.row(), index.column()): value},
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, at = index.row(), index.column()
        if role in (Role.DisplayRole, Role.EditRole):
            return self.text(row, at, exact=False)
        if row >= len(self.records) or role not in (
            Role.TextAlignmentRole,
            Role.ForegroundRole,
            Role.BackgroundRole,
            Role.ToolTipRole,
        ):
            return None
        record = self.records[row]
        column = self.column_at(record, at)
        if role == Role.TextAlignmentRole:
            return _RIGHT if column.kind == "number" else _LEFT
        if role == Role.ForegroundRole:
            return QApplication.palette().placeholderText() if self.value(record, at) == column.default else None
        if problem := self._problems.get(self.place(record, at)):
            return (
                theme.tint(theme.problem_colour(problem), 0.25)
                if role == Role.BackgroundRole
                else theme.tooltip(localised(problem.message, self.sheet), localised(problem.remedy, self.sheet))
            )
        return self.tooltip_at(record, at) if role == Role.ToolTipRole else None

    def help_at(self, record: int, column: int) -> str:
        return localised(self.columns[column].about.help, self.sheet)

    def tooltip_at(self, record: int, column: int) -> str | None:
        """Where the rows' fuels have different units, the heading cannot name them."""
        wording = self.wording_at(record, column)
        return theme.tooltip(wording.heading) if wording.unit != self.wordings[column].unit else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return (
                (str(section + 1) if section < len(self.records) else tr("new")) if role == Role.DisplayRole else None
            )
        if section >= len(self.columns):
            return None
        column = self.columns[section]
        if role == Role.ToolTipRole:
            return theme.tooltip(column.name, localised(column.about.help, self.sheet))
        if role != Role.DisplayRole:
            return None
        return f"{on_two_lines(localised(column.label))}\n{self.wordings[section].unit}"


def on_two_lines(heading: str) -> str:
    """A long one is broken at the space that leaves its column narrowest."""
    if len(heading) <= _LONGEST_HEADING_ON_ONE_LINE:
        return heading
    widths = range(len(heading) // 2, len(heading) + 1)
    wrapped = (textwrap.wrap(heading, width, break_long_words=False, break_on_hyphens=False) for width in widths)
    return "\n".join(next(lines for lines in wrapped if len(lines) <= 2))
