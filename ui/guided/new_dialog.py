"""The dialog of New: a kind of study, its form, and the button that makes the case."""

from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QApplication, QHBoxLayout, QStackedWidget, QToolButton, QVBoxLayout, QWidget

from io_excel import CaseFile
from solver.guided import Answers, make_case
from solver.guided.answers import Kind
from solver.messages import Notation
from ui.common import language, theme
from ui.common.language import localised, tr
from ui.common.threads import TaskRunner
from ui.document.layout import Positions, bus_positions
from ui.guided.form import GuidedForm
from ui.guided.form_dialog import FormDialog
from ui.guided.kinds import BLANK, KINDS, NewCase

SIZE_PX = (1080, 660)


@dataclass(frozen=True)
class MadeFile:
    file: CaseFile
    positions: Positions


def _made(answers: Answers, notation: Notation) -> MadeFile:
    file = CaseFile.new(make_case(answers, notation).case)
    _ = file.problems  # Worked out here, off the window's thread.
    return MadeFile(file, bus_positions(file.case))


class NewCaseDialog(FormDialog):
    """It lasts as long as the window, so that neither Cancel nor a made case loses what was typed."""

    made = Signal(object)
    wants_blank = Signal()

    def __init__(self, parent: QWidget, runner: TaskRunner) -> None:
        super().__init__(parent, runner, tr("&Make the Case"), SIZE_PX)
        self.setWindowTitle(tr("New case"))
        self.forms: dict[Kind, GuidedForm] = {}
        self._stack, row = QStackedWidget(), QHBoxLayout()
        self.kind_buttons = {kind: self._button(row, new) for kind, new in KINDS.items()}
        for kind, button in self.kind_buttons.items():
            button.setObjectName("kind")
            button.setCheckable(True)
            button.clicked.connect(partial(self.choose, kind))
        row.addStretch()
        self.blank_button = self._button(row, BLANK)
        self.blank_button.clicked.connect(self.reject)
        self.blank_button.clicked.connect(self.wants_blank)
        layout = QVBoxLayout(self.body)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(row)
        layout.addWidget(self._stack, 1)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._follow_focus)

    def _button(self, row: QHBoxLayout, new: NewCase) -> QToolButton:
        button = QToolButton()
        button.setText(localised(new.title))
        button.setToolTip(localised(new.sentence))
        button.setMinimumHeight(32)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setIcon(theme.icon(new.icon))
        row.addWidget(button)
        return button

    @property
    def form(self) -> GuidedForm:
        return next(form for form in self.forms.values() if form is self._stack.currentWidget())

    def choose(self, kind: Kind | None = None) -> None:
        """With no kind, the one that was last shown."""
        kind = kind or (self.form.questions.kind if self.forms else "off_grid")
        if kind not in self.forms:
            form = GuidedForm(kind)
            if self.forms:
                form.questions.take_over(self.form.questions)
            form.followed.connect(self._show_hint)
            self.forms[kind] = form
            self._stack.addWidget(form)
        self._stack.setCurrentWidget(self.forms[kind])
        for each, button in self.kind_buttons.items():
            button.setChecked(each == kind)
        self.refusal.say("")
        self.form.focus_demand()
        self._show_hint()

    def _follow_focus(self, *_: object) -> None:
        """A field's fault shows as it is left."""
        if self.isVisible():
            self.form.follow_soon.start()

    def _show_hint(self) -> None:
        if self.form.currentIndex():
            self.hint.setText(tr("Type over any value. Later, Plan > Assumptions lists them again."))
        else:
            self.hint.setText(tr("Grey figures are assumed until you type your own. Units and sums may be typed."))

    def finish(self) -> None:
        if self.form.is_sound():
            self.work_out(partial(_made, self.form.answers(), language.notation()), self.made.emit)
