"""Solving the document's case, and deciding what to keep of a solve that was cut short."""

from PySide6.QtCore import QObject, Signal

from solver.case import CaseError
from solver.results.result import Result
from ui.document import Document
from ui.threads import Lane, SolveThread

HAS_ERRORS = "The case has errors, so it cannot be solved yet. Click each one under Problems to go to it."


class Solving(QObject):
    """The case may be edited while it is solved. The result is then out of date when it comes."""

    progressed = Signal(object)
    solved = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.lane = Lane(self)

    def start(self) -> None:
        if self.lane.task is None:
            self._document.noticed.emit("")
            thread = SolveThread(
                self._document.file,
                None
                if self._document.current_result and self._document.current_result.status == "optimal"
                else self._document.result,
            )
            thread.progressed.connect(self.progressed)
            self.lane.start(thread, self._take, self._refuse)

    def stop(self) -> None:
        self.lane.stop()

    def _take(self, result: Result) -> None:
        earlier = self._document.result
        if earlier and _adds_nothing(result, earlier):
            self._document.noticed.emit(
                " ".join((*result.explanation, "The earlier plan is kept, since this solve found no better one."))
            )
        else:
            self._document.set_result(result)
            self.solved.emit()

    def _refuse(self, failure: Exception) -> None:
        if not isinstance(failure, CaseError):
            raise failure
        self._document.noticed.emit(HAS_ERRORS)


def _adds_nothing(result: Result, earlier: Result) -> bool:
    """Whether a solve was cut short with less than the plan that is already there."""
    if earlier.objective is None or result.status in ("optimal", "infeasible"):
        return False
    return result.objective is None or (
        earlier.case.has_same_model(result.case) and result.objective >= earlier.objective
    )
