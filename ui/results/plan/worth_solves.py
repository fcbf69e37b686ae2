"""Works out the reasons of a plan's candidates, one after another, in a solving process of their own."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QObject, Signal

from solver.case import CaseError
from solver.messages import message_of
from solver.results.result import Result
from solver.run.process import Session
from solver.studies import why
from ui.common.threads import SolvingTask, TaskRunner


def refusal_of(failure: Exception) -> str:
    """What to tell the user of a question that cannot be answered. Any other failure is raised again."""
    if not isinstance(failure, why.UnfinishedError | CaseError):
        raise failure
    return failure.texts[0] if isinstance(failure, CaseError) else message_of(failure)


class WorthSolves(QObject):
    """`reasons` and `refusals` are by candidate, and grow as it runs. Stopping keeps them."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.runner = TaskRunner(self)
        self.reasons: dict[str, why.Why] = {}
        self.refusals: dict[str, str] = {}
        self.runner.changed.connect(self.changed)

    def forget(self) -> None:
        self.runner.finish()
        self.reasons, self.refusals = {}, {}

    def start(self, result: Result, names: Sequence[str]) -> None:
        reasons, refusals = self.reasons, self.refusals

        def work(session: Session) -> None:
            solver = partial(session, start=result.plan)
            for name in (name for name in names if name not in reasons):
                try:
                    reasons[name] = why.why(result, name, solver)
                except (why.UnfinishedError, CaseError) as failure:
                    if not session.stop.is_set():
                        refusals[name] = refusal_of(failure)
                if session.stop.is_set():
                    return
                task.progressed.emit(name)

        task = SolvingTask(work)
        task.progressed.connect(self.changed)
        self.runner.start(task, lambda _: None)
