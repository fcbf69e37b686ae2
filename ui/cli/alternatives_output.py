"""A study of alternatives, for a terminal and as JSON."""

from typing import Any

from solver.case import Case
from solver.messages import joined
from solver.results.presentation.wording import number
from solver.results.result import Result
from solver.studies import findings
from solver.studies.alternatives.found import Neighbourhood
from solver.studies.findings import alternatives
from solver.studies.points import StudyRun
from ui.cli import printing


def print_sizes(run: StudyRun) -> None:
    """What each plan builds, and the ranges."""
    _print_table(*findings.builds(run, printing.notation()), named=2)
    if ranges := alternatives.ranges_of(run):
        _print_table(*alternatives.ranges_table(run, printing.notation()), named=3)
        said = (joined([each.label, alternatives.range_sentence(each)], ". ") for each in ranges)
        printing.lines("", *said, alternatives.ranges_note(run))


def _print_table(headings: list[str], rows: list[list[findings.Cell]], named: int) -> None:
    if rows:
        texts = [[number(cell) if isinstance(cell, float | int) else cell or "" for cell in row] for row in rows]
        printing.table([">" * (at >= named) + each for at, each in enumerate(headings)], texts)


def as_json(case: Case, run: StudyRun) -> list[dict[str, Any]]:
    """The object of `solve` for each plan. What is of the whole list is in each, and the ranges are in the first."""
    found, first = run.neighbourhood or Neighbourhood(), run.points[0].plan
    return [
        {
            **(point.result or Result(case=case, status="stopped")).as_json(),
            "alternative": {
                "rank": rank,
                "extra_cost": point.plan.objective - first.objective if point.plan and first else None,
                "ceiling": found.ceiling,
                "list_is_complete": found.is_complete,
                "list_ending": found.ending,
            },
            "ranges": [each.as_json() for each in found.ranges if rank == 1],
        }
        for rank, point in enumerate(run.points, 1)
    ]
