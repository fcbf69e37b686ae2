"""Reads and writes a case's notes for its report. Each edit returns a new case."""

import math
from collections.abc import Mapping

import numpy as np

from solver.arrays import Floats
from solver.case.case import Case
from solver.case.report_notes import PERIODS, SERIES_PREFIX, ReportNote


def note_on(case: Case, subject: str) -> ReportNote | None:
    return next((note for note in case.report_notes if note.name == subject and note.text), None)


def text_on(case: Case, subject: str) -> str:
    note = note_on(case, subject)
    return note.text if note else ""


def with_note(case: Case, subject: str, text: str, mark: float | None = None) -> Case:
    """A blank text removes the note."""
    notes = {note.name: note for note in case.report_notes}
    if text := text.strip():
        notes[subject] = ReportNote(name=subject, text=text, mark=mark)
    elif notes.pop(subject, None) is None:
        return case
    return case.replace(report_notes=list(notes.values()))


def with_source(case: Case, key: str, file_name: str) -> Case:
    """Notes that a series, as it is now, was imported from this file."""
    return with_note(case, SERIES_PREFIX + key, file_name, _mark_of(whole_series(case, key)))


def with_method_of_periods(case: Case, method: str) -> Case:
    """Notes that the representative periods, as they are now, were chosen by this method."""
    return with_note(case, PERIODS, method, _mark_of(_weights(case)))


def is_as_noted(case: Case, note: ReportNote) -> bool:
    """Whether the series or the periods are still those that a note with a mark was made on."""
    values = _weights(case) if note.name == PERIODS else whole_series(case, note.name.removeprefix(SERIES_PREFIX))
    return note.mark is not None and math.isclose(note.mark, _mark_of(values), abs_tol=1e-6)


def following_series(case: Case, keys: Mapping[str, str | None]) -> Case:
    """Carries series' new names to their notes. None deletes the note."""
    subjects = {SERIES_PREFIX + old: new and SERIES_PREFIX + new for old, new in keys.items()}
    named = ((note, subjects.get(note.name, note.name)) for note in case.report_notes)
    return case.replace(report_notes=[note.replace(name=name) for note, name in named if name is not None])


def whole_series(case: Case, key: str) -> Floats:
    """Over the full year, if the case keeps one."""
    return case.full_year.series.get(key, case.profiles.series.get(key, np.zeros(0)))


def _weights(case: Case) -> Floats:
    return np.array([period.weight or 0.0 for period in case.periods])


def _mark_of(values: Floats) -> float:
    """A number that changes with any one of the values, but not with their scale: a normalised import is no edit."""
    known = np.nan_to_num(values)
    shape = known / (np.abs(known).max(initial=0) or 1.0)
    return round(float(shape @ (2 + np.sin(np.arange(len(shape))))), 8)
