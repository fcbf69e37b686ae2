"""One line of a form: a label, and the editor of a field."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QMenu, QWidget

from solver.case import Case, Problem
from solver.case.schema import Column, Record
from solver.messages import Message
from ui.common import cell_text, theme
from ui.common.cell_text import FieldText
from ui.common.language import localised
from ui.common.quantity_edit import UnitEdit

TYPING_PAUSE_MS = 400
SEVERAL = Message("(several)")
_EDITOR_PX, _WIDEST_BOX_PX = 158, 190
_ARROW_PX = 28
_WIDEST_ON_ONE_LINE_PX = 110


class FormLine(QWidget):
    """A label at the left, which wraps if it is long, and an editor at the right."""

    def __init__(self, label: str, help_text: str, editor: QComboBox | QLineEdit) -> None:
        super().__init__()
        self.help, self.editor = help_text, editor
        self.label = theme.label(label)
        self.label.setWordWrap(self.fontMetrics().horizontalAdvance(label) > _WIDEST_ON_ONE_LINE_PX)
        editor.setAccessibleName(label)
        editor.setFixedWidth(_EDITOR_PX)
        if isinstance(editor, QComboBox):
            editor.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            editor.wheelEvent = lambda event: event.ignore()  # type: ignore[method-assign]
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.label, 1)
        layout.addWidget(editor)
        self.setFocusProxy(editor)


def show_choices(box: QComboBox, choices: list[str], chosen: str | None, placeholder: str) -> None:
    """The box widens a little for a long entry, and its list as much as it takes."""
    if choices != [box.itemText(index) for index in range(box.count())]:
        box.clear()
        box.addItems(choices)
        needed_px = max(map(box.fontMetrics().horizontalAdvance, choices[:50]), default=0) + _ARROW_PX
        box.setFixedWidth(min(max(needed_px, _EDITOR_PX), _WIDEST_BOX_PX))
        box.view().setMinimumWidth(needed_px)
    box.setPlaceholderText(placeholder)
    box.setCurrentIndex(-1 if chosen is None else choices.index(chosen))


class Field(FormLine):
    """`entered` carries its text, and whether the user has finished with it."""

    entered = Signal(str, bool)
    abandoned = Signal()

    def __init__(self, column: Column, sheet: str = "") -> None:
        has_choices = cell_text.choices_of(column, Case()) is not None
        editor = QComboBox() if has_choices else UnitEdit()
        super().__init__(localised(column.label), localised(column.about.help, sheet), editor)
        self.column, self._sheet = column, sheet
        self.wording = FieldText(column)
        self.suggestions: QMenu | None = None
        self._shown: tuple[str, Any] | None = None
        self._pause = QTimer(self, singleShot=True, interval=TYPING_PAUSE_MS)
        self._pause.timeout.connect(lambda: self._enter(False))
        if isinstance(editor, QComboBox):
            editor.textActivated.connect(lambda text: self.entered.emit(text, True))
        else:
            editor.editingFinished.connect(self.commit)
            editor.installEventFilter(self)
            if column.kind != "text":
                editor.textEdited.connect(lambda _: self._pause.start())
            if cell_text.suggestions_of(column, Case()) is not None:
                self._offer_suggestions(editor)
        self.setToolTip(theme.tooltip(column.name, self.help))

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

    def value(self) -> Any:
        """What the editor holds, with all its digits if it was left alone. Raises `EditError`."""
        text = self.editor.currentText() if isinstance(self.editor, QComboBox) else self.editor.text()
        return self._shown[1] if self._shown and self._shown[0] == text else self.wording.read(text)

    def show_values(self, case: Case, values: set[Any], rows: Sequence[Record] = ()) -> None:
        column, editor = self.column, self.editor
        self.wording = wording = FieldText.of(column, case, rows)
        if self.suggestions is not None:
            self._list_suggestions(self.suggestions, case)
        text = wording.text(next(iter(values)), exact=False) if len(values) == 1 else None
        self._shown = None if text is None else (text, next(iter(values)))
        if isinstance(editor, QComboBox):
            offered = cell_text.choices_of(column, case, rows) or ()
            show_choices(
                editor, [*dict.fromkeys([*offered, *([] if text is None else [text])])], text, localised(SEVERAL)
            )
        elif isinstance(editor, UnitEdit):
            editor.set_unit(wording.unit)
            if not editor.isModified():
                editor.setPlaceholderText(localised(SEVERAL) if text is None else wording.text(column.default))
                editor.setText("" if text is None or values == {column.default} else text)
                editor.selectAll() if editor.hasFocus() else editor.setCursorPosition(0)

    def mark(self, problem: Problem | None) -> None:
        style = f"color: {theme.problem_colour(problem).name()}; font-weight: bold" if problem else ""
        if style != self.label.styleSheet():
            self.label.setStyleSheet(style)
        lines = [localised(text, self._sheet) for text in (problem.message, problem.remedy)] if problem else [self.help]
        self.setToolTip(theme.tooltip(self.column.name, *lines))
