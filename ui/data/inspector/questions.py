"""The two questions at the head of an asset's form: what it is, and how it is sized."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QVBoxLayout, QWidget

from solver.case.assets import Buildable
from solver.case.editing import edits
from solver.case.editing.roles import ROLE, WAY, Question, missing_field
from solver.messages import Message, joined
from ui.common import cell_text, theme
from ui.common.language import localised, tr
from ui.data.inspector.field import SEVERAL, FormLine, show_choices
from ui.document.document import Document

_MOST_NAMED = 6


class Questions(QWidget):
    """An answer may run ahead of the row, as `In modules` does until a module's size is typed.

    It is held here until `forget`, and a note says what is still to be entered. `answered` follows each new answer.
    """

    answered = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._table = ""
        self._rows: dict[int, Buildable] = {}
        self._held: dict[Question, str] = {}
        # What each question cleared, by the row's table and name, so that going back to an answer restores it.
        self._put_aside: dict[tuple[Question, str, str], dict[str, Any]] = {}
        self.role, self.way = QComboBox(), QComboBox()
        self._boxes = {ROLE: self.role, WAY: self.way}
        self._lines = {
            each: FormLine(localised(each.label), localised(each.help), box) for each, box in self._boxes.items()
        }
        self.note = theme.label(wrap=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 4, 0)
        layout.setSpacing(3)
        for question, line in self._lines.items():
            line.setToolTip(line.help)
            self._boxes[question].activated.connect(partial(self._answer, question))
            layout.addWidget(line)
        layout.addWidget(self.note)
        self.setFocusProxy(self.role)
        document.opened.connect(self._put_aside.clear)

    def forget(self) -> None:
        self._held = {}

    def hold(self) -> None:
        """Keep the answers while a field is typed in, since a size that is cleared for retyping would change them."""
        for question in self._boxes:
            answers = {self._answer_of(question, row) for row in self._rows.values()}
            if len(answers) == 1 and (answer := answers.pop()):
                self._held[question] = answer

    def _answer_of(self, question: Question, row: Buildable) -> str | None:
        held = self._held.get(question)
        return held if held and not self._contradicts(question, row, held) else question.answer_of(row)

    @staticmethod
    def _contradicts(question: Question, row: Buildable, answer: str) -> bool:
        """Whether the row would read as something else even without the fields that the answer has no use for."""
        cleared = {name: row.column(name).default for name in question.cleared_by(row, answer)}
        return bool(cleared) and question.answer_of(row.replace(**cleared)) != question.answer_of(row)

    def _answers(self, row: Buildable) -> tuple[str | None, str | None]:
        role = self._answer_of(ROLE, row)
        return role, self._answer_of(WAY, row) if role in ("candidate", "both") else None

    def ruled_out(self) -> set[str]:
        """The fields that none of the rows has a use for."""
        kinds = {self._answers(row): row for row in self._rows.values()}
        unused = [ROLE.ruled_out(row, role) | WAY.ruled_out(row, way) for (role, way), row in kinds.items()]
        return set.intersection(*unused) if unused else set()

    def missing_field(self) -> str | None:
        return next(filter(None, (missing_field(row, *self._answers(row)) for row in self._rows.values())), None)

    def show_rows(self, table: str | None, indices: Sequence[int]) -> None:
        """It is hidden for what is no asset."""
        rows = self._document.case.rows(table) if table else ()
        self._table, self._rows = table or "", {at: row for at in indices if isinstance(row := rows[at], Buildable)}
        self.setVisible(bool(self._rows))
        if not self._rows:
            return
        roles, ways = map(set, zip(*map(self._answers, self._rows.values()), strict=True))
        for question, answers in ((ROLE, roles), (WAY, ways - {None})):
            labels = {answer: localised(label) for answer, label in question.answers.items()}
            chosen = labels.get(next(iter(answers))) if len(answers) == 1 else None
            placeholder = localised(SEVERAL) if len(answers) > 1 else tr("Choose…")
            show_choices(self._boxes[question], list(labels.values()), chosen, placeholder)
        self._lines[WAY].setVisible(ways != {None})
        self._say_what_is_missing()

    def _say_what_is_missing(self) -> None:
        name, row = self.missing_field(), next(iter(self._rows.values()))
        self.note.setVisible(name is not None)
        if name:
            self.note.setText(tr("This takes effect when you enter {field}.", field=row.column(name).mention))
            self.note.setStyleSheet(f"color: {theme.legible(theme.CAUTION).name()}")

    def _answer(self, question: Question, at: int) -> None:
        answer, table, case = list(question.answers)[at], self._table, self._document.case
        rows = {index: row for index, row in self._rows.items() if question is ROLE or self._answers(row)[1]}
        changes, cleared = {}, []
        for index, row in rows.items():
            aside = self._put_aside.setdefault((question, table, row.name), {})
            changes[index], names = question.changes(row, answer, aside), question.cleared_by(row, answer)
            for name in changes[index]:
                aside.pop(name, None)
            aside.update({name: getattr(row, name) for name in names})
            cleared += [
                cell_text.labelled_value(row, name, case) if len(rows) == 1 else row.column(name).label
                for name in names
            ]
        role = self._held.get(ROLE) if question is WAY else None
        what = Message("Change {column}", column=question.label)
        self._document.edit(what, lambda case: edits.set_fields(case, table, changes))
        self._held = {question: answer} | ({ROLE: role} if role else {})
        if cleared := list(dict.fromkeys(cleared)):
            more = [Message("and {count} more", count=len(cleared) - _MOST_NAMED)] * (len(cleared) > _MOST_NAMED)
            named = joined([*cleared[:_MOST_NAMED], *more], "; ")
            self._document.noticed.emit(Message("Cleared: {fields}. Ctrl+Z brings that back.", fields=named))
        self.answered.emit()
