"""What a study's axes and points are called for a reader: by labels, and in the reader's units."""

from solver.case import Case
from solver.case.problems import EditError
from solver.messages import Message, Notation, joined
from solver.messages.notation import ENGLISH
from solver.results.presentation import wording
from solver.studies.changes import Axis, number_of, split
from solver.studies.definitions import AxisWords
from solver.studies.points import Point, StudyRun

_STATUS = {
    "optimal": Message("Proven"),
    "feasible": Message("Not proven"),
    "infeasible": Message("No plan is possible"),
    "unbounded": Message("No limit"),
}


def status_of(point: Point) -> str:
    if point.result is None:
        return Message("Failed") if point.failure else Message("Not yet solved")
    if point.result.outdated:
        return Message("Out of date")
    if wording.failure(point.result):
        return Message("Fails a check")
    return _STATUS.get(point.result.status, Message("Failed"))


def _words(run: StudyRun, title: str) -> AxisWords | None:
    """For the axis that a run has under this title. None for a title that is in words already."""
    case: Case | None = run.case or next((point.result.case for point in run.points if point.result), None)
    parts = {"sweep": run.study.vary, "tornado": run.study.vary, "risk_frontier": "cvar_weight = 0"}.get(run.study.kind)
    try:
        axes = (axis for axis in map(Axis.parse, split(parts or "", "|")) if axis.title == title)
        return next((AxisWords(case, axis) for axis in axes), None) if case else None
    except EditError:
        return None  # A run of the first release has only its points' cases, which may lack a row that it names.


def axis_titles(run: StudyRun, notation: Notation | None = None) -> list[str]:
    """With a notation, each has the unit in which `axis_value` gives its values."""
    found = [_words(run, title) for title in run.axes]
    return [
        title if words is None else words.heading(notation) if notation else words.subject
        for title, words in zip(run.axes, found, strict=True)
    ]


def axis_value(run: StudyRun, axis: int, text: str, notation: Notation = ENGLISH) -> float | None:
    """A value of one of the axes as a number, if it is one."""
    words, value = _words(run, run.axes[axis]), number_of(text)
    return value if words is None or value is None else value * words.unit(notation)[1]


def place_of(run: StudyRun, point: Point) -> list[str]:
    """Each value with its unit."""
    if run.study.kind == "tornado":
        words = _words(run, point.place[0])
        return [words.subject, words.value(point.place[1])] if words else list(point.place)
    found = [_words(run, title) for title in run.axes]
    return [words.value(text) if words else text for words, text in zip(found, point.place, strict=True)]


def label_of(run: StudyRun, point: Point) -> str:
    return joined([each or Message("blank") for each in place_of(run, point)], ", ")
