"""Solving the document's case, and deciding what to keep of a solve that was cut short."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from solver.case import CaseError
from solver.messages import Message, joined
from solver.results import keeping
from solver.results.result import Result
from ui.common.threads import SolveThread, TaskRunner
from ui.document.document import Document

HAS_ERRORS = Message("The case has errors, so it cannot be solved yet. Click each one under Problems to go to it.")
NOTHING_DRAWN = Message("There is nothing to solve yet. Double-click the diagram to add a bus.")


class Solving(QObject):
    """The case may be edited while it is solved. The result is then out of date when it comes.

    `planned` says that there is a new result to show, and `solved` that nothing more will be added to it.
    """

    began = Signal()
    logged = Signal(str)
    progressed = Signal(object)
    planned = Signal()
    solved = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.runner = TaskRunner(self)

    def start(self) -> None:
        if self.runner.task is None:
            self._document.noticed.emit("")
            thread = SolveThread(
                self._document.file,
                None
                if self._document.current_result and self._document.current_result.status == "optimal"
                else self._document.result,
            )
            thread.progressed.connect(self.progressed)
            thread.planned.connect(self._take_early)
            thread.logged.connect(self.logged)
            self.began.emit()
            self.runner.start(thread, self._take, self._refuse)

    def stop(self) -> None:
        self.runner.stop()

    def _take_early(self, result: Result) -> None:
        earlier = self._document.result
        # The signal is queued, so its solve may have been finished with since.
        if self.sender() is self.runner.task and not (earlier and keeping.adds_nothing(result, earlier)):
            self._document.set_result(result)
            self.planned.emit()

    def _take(self, result: Result) -> None:
        earlier = self._document.result
        if earlier and earlier.is_of_same_solve(result):
            self._document.set_result(_with_checks_of(earlier, result))
        elif earlier and keeping.adds_nothing(result, earlier):
            self._document.noticed.emit(joined((*result.explanation, keeping.EARLIER_PLAN_KEPT)))
            return
        else:
            self._document.set_result(result)
            self.planned.emit()
        self.solved.emit()

    def _refuse(self, failure: Exception) -> None:
        if not isinstance(failure, CaseError):
            raise failure
        self._document.noticed.emit(NOTHING_DRAWN if self._document.is_blank else HAS_ERRORS)


def _with_checks_of(shown: Result, finished: Result) -> Result:
    """The user may have checked the plan while its prices and its base case were worked out."""
    if shown.plan is None or finished.plan is None:
        return finished
    return replace(
        finished,
        plan=replace(finished.plan, ac_check=shown.plan.ac_check),
        year_check=shown.year_check,
        controller=shown.controller,
        ride_through=shown.ride_through,
        outage_check=shown.outage_check or finished.outage_check,
    )
