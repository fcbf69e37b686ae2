"""Texts of a case that no cell can hold. To cut one would lose it, so the case is not saved until it is shortened."""

from collections.abc import Iterator
from pathlib import Path

from io_excel.limits import EXCEL_CHARACTERS, excel_length
from io_excel.persistence.files import SaveError
from io_excel.saving.written_units import as_cell
from solver.case import STEP_SHEETS, TABLES, Case, Place, Problem, Profiles, Settings
from solver.case.problems import warning
from solver.case.schema import columns
from solver.messages import Message


def problems(case: Case) -> Iterator[Problem]:
    for place, text in _texts(case):
        if (length := excel_length(text)) > EXCEL_CHARACTERS:
            yield warning(
                place,
                Message(
                    "This text has {length:,} characters, and a cell holds at most {limit:,}.",
                    length=length,
                    limit=EXCEL_CHARACTERS,
                ),
                Message("Shorten it, or the case cannot be saved."),
            )


def refuse(case: Case, path: Path) -> None:
    """Raises `SaveError` if the case has such a text."""
    if problem := next(problems(case), None):
        raise SaveError(
            Message(
                "'{path}' was not saved: the text in {where} has more than the {limit:,} characters that a cell "
                "holds. Shorten it.",
                path=path,
                where=problem.where,
                limit=EXCEL_CHARACTERS,
            )
        )


def _texts(case: Case) -> Iterator[tuple[Place, str]]:
    for name, value in vars(case.settings).items():
        if isinstance(value, str):
            yield Place(Settings.sheet, None, name), value
    for table in TABLES:
        for index, row in enumerate(case.rows(table)):
            for name in columns(type(row)):
                if (value := getattr(row, name)) and isinstance(value, str | tuple):
                    yield Place(row.sheet, index, name), str(as_cell(value))
    for held, sheet in STEP_SHEETS.items():
        steps: Profiles = getattr(case, held)
        for key in steps.series:
            yield Place(sheet), key
        for name in Profiles.label_columns:
            if labels := getattr(steps, name):
                longest = max(labels, key=len)
                yield Place(sheet, labels.index(longest), name), longest
