"""One kind of study's questions and assumptions, kept in step, with each fault marked at its field."""

from dataclasses import replace

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QApplication, QTabWidget, QVBoxLayout, QWidget

from solver.case.editing.catalogue import ASSUMED
from solver.case.schema import columns
from solver.guided import AnswerError, Answers, Assumption, Site, assumptions_for, doubts, refusals
from solver.guided.answers import Kind
from solver.messages import render
from ui.common import language
from ui.common.language import localised, tr
from ui.common.widgets import Paper, Scrolling
from ui.guided import notes
from ui.guided.assumption_list import AssumptionList, Listed
from ui.guided.questionnaire import Questionnaire, power_unit_of
from ui.guided.questions import AnswerEdit, FaultLabel

_FOLLOW_AFTER_MS = 120


class GuidedForm(QTabWidget):
    """A field's fault shows once the user has left it, and what is missing once the case is asked for."""

    followed = Signal()

    def __init__(self, kind: Kind) -> None:
        super().__init__()
        self.questions, self.assumed = Questionnaire(kind), AssumptionList()
        self.assumptions: tuple[Assumption, ...] = ()
        self.faults: dict[str, str] = {}
        self._doubts: dict[str, str] = {}
        self._doubts_shown: set[tuple[str, str]] = set()
        self._was_asked_for = False
        self.scrolling, page = Scrolling(), Paper()
        self.scrolling.setWidget(self.questions)
        layout = QVBoxLayout(page)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.scrolling, 1)
        for label in self.questions.fault_labels():
            label.setIndent(10)
            layout.addWidget(label)
        self.addTab(page, tr("&Questions"))
        self.addTab(self.assumed, "")
        self.follow_soon = QTimer(self, singleShot=True, interval=_FOLLOW_AFTER_MS)
        self.follow_soon.timeout.connect(self._follow_unless_clicking)
        self.questions.changed.connect(self.follow_soon.start)
        self.assumed.edited.connect(self._take_assumed)
        self.currentChanged.connect(lambda _: self.follow())
        self.follow()

    def _follow_unless_clicking(self) -> None:
        """A fault's text moves the assumptions below it, which must not happen between a press and its release."""
        if QApplication.mouseButtons():
            self.follow_soon.start()
        else:
            self.follow()

    def _take_assumed(self, key: str) -> None:
        if key in self.questions.fields:
            typed = self.assumed.typed().get(key)
            self.questions.fields[key].setText(typed.text() if typed else "")
        self.follow_soon.start()

    def _typed_over(self) -> dict[str, AnswerEdit]:
        """Those of the list that the questions do not ask, and that still apply."""
        applying = {each.key for each in self.assumptions} - self.questions.fields.keys()
        return {key: editor for key, editor in self.assumed.typed().items() if key in applying}

    def answers(self) -> Answers:
        values = {key: editor.value() for key, editor in self._typed_over().items() if not editor.fault()}
        fields = {key: values.pop(key) for key in list(values) if key in columns(Answers)}
        return self.questions.answers().replace(**fields, replaced=values)

    def follow(self) -> None:
        """Work out what is assumed and what is wrong, and show both."""
        self.follow_soon.stop()
        # Which assumptions apply is found first, since only those can be replaced.
        for answers_of in (self.questions.answers, self.answers):
            try:
                self.assumptions = assumptions_for(answers_of())
            except AnswerError:
                break
        answers = self.answers()
        self.faults, self._doubts = {each.key: each.text for each in refusals(answers)}, doubts(answers)
        editors = {key: editor for key, editor in self.questions.editors().items() if not editor.isHidden()}
        for key, editor in (editors | self._typed_over()).items():
            if fault := editor.fault():
                self.faults[key] = fault
        self._show_assumptions()
        self._show_notes(answers)
        self._show_faults()
        self.followed.emit()

    def _show_assumptions(self) -> None:
        questions, values = self.questions, {each.key: each.value for each in self.assumptions}
        for key, editor in questions.fields.items():
            if editor.field.column.kind != "text":
                editor.suggest(values.get(key))
        for key, editor in questions.editors().items():
            if key.endswith(".thermal_cost"):
                editor.suggest(values.get("old_plants.variable_cost"))
        self.setTabText(1, tr("&Assumptions ({count})", count=sum(not each.is_replaced for each in self.assumptions)))
        if self.currentWidget() is self.assumed:
            self.assumed.list([self._listed(each) for each in self.assumptions])
            for key in questions.fields.keys() & values.keys():
                self.assumed.mirror(key, questions.fields[key].text())

    def _show_notes(self, answers: Answers) -> None:
        questions = self.questions
        first_year = round(answers.first_year or answers.this_year + 1)
        demand = questions.text_of(columns(Site)[questions.demand_field])
        questions.growth_note.setText(notes.of_growth(answers, first_year, demand))
        questions.base_note.setText(notes.of_the_base(answers))

    def _listed(self, assumption: Assumption) -> Listed:
        source = tr("Assumed") if assumption.source == ASSUMED else localised(assumption.source)
        field = self.questions.text_of(assumption.column)
        return Listed(assumption.key, localised(assumption.subject), field, assumption.value, source)

    def _show_faults(self) -> None:
        questions = self.questions
        said: dict[FaultLabel, list[str]] = {}
        marked: dict[AnswerEdit, str] = {}
        for key, editor in (*questions.editors().items(), *self.assumed.editors.items()):
            is_being_typed = editor.hasFocus() and not editor.refusal
            is_due = self._was_asked_for or (editor.text().strip() and not is_being_typed)
            # A text that cannot be read is no missing answer.
            if key in self.faults and is_due and not (marked.get(editor) and not editor.fault()):
                marked[editor] = editor.fault() or self.faults[key]
            marked.setdefault(editor, "")
        for editor, fault in marked.items():
            editor.refuse(fault)
            said.setdefault(editor.fault_label, []).append(self._worded(fault))
        said[questions.no_supply] = [localised(self.faults.get("candidates", ""))]
        if questions.links:
            ends = [localised(text) for key, text in self.faults.items() if key.endswith(".to_site")]
            said.setdefault(questions.links.fault_label, []).extend(ends)
        for label, texts in said.items():
            label.say("\n".join(dict.fromkeys(filter(None, texts))))
        self._show_doubts()

    def _worded(self, fault: str) -> str:
        """In the form's unit of power, which may not be that of the case that is open."""
        return render(fault, replace(language.notation(), power_unit=power_unit_of(self.questions.kind)))

    def _show_doubts(self) -> None:
        for key, doubt in self._doubts.items():
            for editor in (self.questions.fields[key], self.assumed.editors.get(key)):
                if editor and key not in self.faults and (self._was_asked_for or not editor.hasFocus()):
                    editor.caution(doubt)
                    self._doubts_shown.add((key, doubt))

    def is_sound(self) -> bool:
        """If not, every fault is marked, and the first has the focus. A doubt that was not yet shown counts once."""
        self._was_asked_for, shown = True, set(self._doubts_shown)
        self.follow()
        keys = self.faults.keys() | {key for key, _ in self._doubts.items() - shown}
        if not keys:
            return True
        asked = next((editor for key, editor in self.questions.editors().items() if key in keys), None)
        listed = next((editor for key, editor in self._typed_over().items() if key in self.faults), None)
        page = self.assumed if listed and not asked else self.scrolling
        self.setCurrentIndex(int(page is self.assumed))
        first: QWidget = asked or listed or self.questions.links or self.questions.ticks["thermal"]
        first.setFocus()
        page.ensureWidgetVisible(first)
        return False

    def focus_demand(self) -> None:
        self.setCurrentIndex(0)
        editors = self.questions.editors()
        editors.get("sites.0.name", editors["sites.0.peak_mw"]).setFocus()
