"""The open case: its edits and their undo, the selection, its problems and its result. It shows nothing itself."""

import datetime
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from io_excel import CaseFile
from solver.case import Case, Place, Problem
from solver.case.editing.edits import Item
from solver.case.editing.stage_edits import blank_case
from solver.case.problems import EditError
from solver.messages import message_of
from solver.results.result import Result
from ui.common.language import localised, use_power_unit
from ui.common.threads import Task, TaskRunner
from ui.document.layout import Positions, bus_positions
from ui.document.shown_year import ShownYear

if TYPE_CHECKING:
    from solver.studies.points import StudyRun

# Problems are looked for once typing pauses for this long.
CHECK_AFTER_MS = 120

Edit = Callable[[Case], Case | tuple[Case, list[Item]]]


@dataclass(frozen=True)
class _State:
    file: CaseFile
    selection: tuple[Item, ...]


class _Step(QUndoCommand):
    """One edit. Cases are immutable and share what did not change, so a step just holds both."""

    def __init__(
        self, text: str, restore: Callable[[_State], None], before: _State, after: _State, run: object
    ) -> None:
        super().__init__(localised(text))
        self.message = text
        self._restore, self.before, self.after, self.run = restore, before, after, run

    def redo(self) -> None:
        self._restore(self.after)

    def undo(self) -> None:
        self._restore(self.before)

    def id(self) -> int:
        return -1 if self.run is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Step) or other.run != self.run:
            return False
        self.after = other.after
        self.setObsolete(self.after.file.has_edits_of(self.before.file))
        return True


class Document(QObject):
    opened = Signal()
    changed = Signal()
    selection_changed = Signal()
    problems_changed = Signal()
    result_changed = Signal()
    year_changed = Signal()
    studies_changed = Signal()
    # Between kW and MW. The other signals follow it, so only what keeps texts or charts needs this one.
    units_changed = Signal()
    saved = Signal()
    # A signal of `str` would turn a message into plain English.
    noticed = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.file = self._as_saved = CaseFile.new(Case())
        self.is_open = False
        self.refusals = 0
        self._is_copying_steps = False
        self.undo_stack = QUndoStack(self)
        self.selection: tuple[Item, ...] = ()
        self.first_positions: Positions = {}
        self.problems: tuple[Problem, ...] = ()
        self.result: Result | None = None
        self._saved_result: Result | None = None
        self.study_runs: dict[str, StudyRun] = {}
        self._saved_runs: Sequence[StudyRun] = ()
        self._judged: tuple[Case, Result, bool] | None = None
        self._year: int | None = None
        self._shown_year: ShownYear | None = None
        self.checking = TaskRunner(self)
        self._check_soon = QTimer(self, singleShot=True, interval=CHECK_AFTER_MS)
        self._check_soon.timeout.connect(self._check)

    @property
    def case(self) -> Case:
        return self.file.case

    @property
    def saved_case(self) -> Case:
        return self._as_saved.case

    @property
    def has_unsaved_edits(self) -> bool:
        return not self.file.has_edits_of(self._as_saved)

    @property
    def has_unsaved_result(self) -> bool:
        return self.result is not self._saved_result

    @property
    def is_modified(self) -> bool:
        has_new_runs = list(map(id, self.studies_to_save)) != list(map(id, self._saved_runs))
        return self.has_unsaved_result or self.has_unsaved_edits or has_new_runs

    @property
    def studies_to_save(self) -> "list[StudyRun]":
        """The results of a deleted study stay in memory only, for Undo."""
        return [self.study_runs[study.name] for study in self.case.studies if study.name in self.study_runs]

    @property
    def is_blank(self) -> bool:
        """Whether it is a new case in which nothing has been drawn yet."""
        case = self.case
        return self.file.path is None and not (case.buses or case.demands or case.markets or case.assets)

    @property
    def is_checked(self) -> bool:
        """Whether `problems` are those of the case as it is now."""
        return not (self._check_soon.isActive() or self.checking.task)

    @property
    def current_result(self) -> Result | None:
        """The result, unless the case has changed in a way that matters to it."""
        if self.result is None:
            return None
        if self._judged is None or self._judged[0] is not self.case or self._judged[1] is not self.result:
            self._judged = (self.case, self.result, self.result.is_current_for(self.case))
        return self.result if self._judged[2] else None

    @property
    def shown_year(self) -> ShownYear | None:
        """The year of the result's plan that the user chose, and at first its first."""
        result, shown = self.result, self._shown_year
        if result is None or result.plan is None:
            self._shown_year = None
        elif shown is None or shown.whole_plan is not result.plan or shown.whole_case is not result.case:
            self._shown_year = ShownYear.nearest(result.case, result.plan, self._year)
        return self._shown_year

    def show_year(self, year: int | None) -> None:
        if year != self._year:
            self._year, self._shown_year = year, None
            self.year_changed.emit()

    def begin(
        self,
        file: CaseFile | None,
        positions: Positions,
        result: Result | None,
        runs: "Sequence[StudyRun]" = (),
        *,
        is_saved: bool = True,
    ) -> None:
        """Take up another workbook, or none. One that was just made is not saved, and so is not given up unasked."""
        self.checking.finish()
        self._check_soon.stop()
        self.is_open = file is not None
        self.file = file or CaseFile.new(Case())
        self._as_saved = self.file if is_saved else CaseFile.new(Case())
        use_power_unit(self.case.settings.display_units)
        self.result = self._saved_result = result
        self.study_runs = {run.study.name: run for run in runs}
        self._saved_runs = self.studies_to_save
        self.first_positions, self.selection = positions, ()
        self._year = self._shown_year = None
        self.problems = file.problems if file else ()
        self.undo_stack.clear()
        for signal in (self.opened, self.changed, self.selection_changed, self.problems_changed, self.result_changed):
            signal.emit()

    def begin_new(self) -> None:
        """Take up a blank case, which starts this year."""
        self.begin(CaseFile.new(blank_case(datetime.date.today().year)), {}, None)

    def take_over(self, other: "Document", positions: Positions | None = None) -> None:
        """Go on with another window's work, saved or not, and its undo and redo. `positions` are its buses' now."""
        if not other.is_open:
            return
        positions = positions or bus_positions(other.case, other.first_positions)
        self.begin(other.file, positions, other.result, list(other.study_runs.values()))
        self._as_saved, self._saved_result, self._saved_runs = other._as_saved, other._saved_result, other._saved_runs
        self._copy_steps(other.undo_stack)
        self.changed.emit()
        self.select(other.selection)
        self.show_year(other._year)

    def _copy_steps(self, stack: QUndoStack) -> None:
        """Qt carries out each step that is pushed or undone, but the case is already where they lead."""
        self._is_copying_steps = True
        try:
            for step in map(stack.command, range(stack.count())):
                if isinstance(step, _Step):
                    self.undo_stack.push(_Step(step.message, self._restore, step.before, step.after, None))
            self.undo_stack.setIndex(stack.index())
        finally:
            self._is_copying_steps = False

    def edit(self, text: str, change: Edit, *, retyped: Iterable[Place] = (), run: object = None) -> bool:
        """Make one undoable edit, and say whether it was accepted.

        A change may also return what to select. Edits with the same `run`, such as the keystrokes of one
        number, are undone together.
        """
        try:
            outcome = change(self.case)
        except EditError as refusal:
            self.refusals += 1
            self.noticed.emit(message_of(refusal))
            return False
        case, selection = (outcome, self.selection) if isinstance(outcome, Case) else outcome
        after = self.file.with_case(case, retyped)
        self.noticed.emit("")
        if not after.has_edits_of(self.file):
            self.undo_stack.push(
                _Step(text, self._restore, _State(self.file, self.selection), _State(after, tuple(selection)), run)
            )
        return True

    def take_back(self, run: object) -> None:
        """Drop the edits of a run that is still the last step, as if they had never been made."""
        last = self.undo_stack.command(self.undo_stack.index() - 1)
        if isinstance(last, _Step) and last.run == run:
            self.undo_stack.push(_Step("", self._restore, last.after, last.before, run))

    def select(self, items: Iterable[Item]) -> None:
        selection = tuple(dict.fromkeys(items))
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()

    def set_result(self, result: Result) -> None:
        self.result = result
        self.result_changed.emit()

    def set_study_run(self, run: "StudyRun") -> None:
        self.study_runs[run.study.name] = run
        self.studies_changed.emit()

    def mark_saved(self, file: CaseFile, result: Result | None, runs: "Sequence[StudyRun]" = ()) -> None:
        """A save has ended. Edits made while it ran are still unsaved."""
        self.file, self._as_saved, self._saved_result = file.with_edits_of(self.file), file, result
        self._saved_runs = runs
        self._check_soon.start()
        self.saved.emit()

    def _restore(self, state: _State) -> None:
        if self._is_copying_steps:
            return
        units_before = self.case.settings.display_units
        self.file = self.file.with_edits_of(state.file)
        self.selection = tuple((table, index) for table, index in state.selection if index < len(self.case.rows(table)))
        self._check_soon.start()
        use_power_unit(units := self.case.settings.display_units)
        if units != units_before:
            for signal in (self.units_changed, self.result_changed, self.problems_changed, self.studies_changed):
                signal.emit()
        self.changed.emit()
        self.selection_changed.emit()

    def _check(self) -> None:
        if self.checking.task:
            self._check_soon.start()
            return
        file = self.file

        def take(problems: tuple[Problem, ...]) -> None:
            if file is self.file:
                self.problems = problems
                self.problems_changed.emit()

        self.checking.start(Task(lambda: file.problems), take)
