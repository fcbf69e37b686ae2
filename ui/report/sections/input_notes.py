"""What the checks of the inputs found. It may bear on the decision, so no choice of sections leaves it out."""

from collections.abc import Sequence

from solver.case import Problem, Settings, check
from solver.case.schema import columns
from solver.messages import plural
from solver.results.result import Result
from ui.common.language import tr
from ui.report.client_wording import said
from ui.report.pages import Pages

# More than these get a section of their own, to which the first page points.
_MOST_ON_THE_FIRST_PAGE = 3


def notes_of(result: Result) -> list[str]:
    """Each finding, without its cell and its remedy. Those on the layout of the workbook are only counted."""
    warnings = [problem for problem in result.input_warnings if not _is_on_solving(problem)]
    of_the_case = {problem.message for problem in check(result.case)} if warnings else set()
    notes = [said(each.message, sheet=each.place.sheet) for each in warnings if each.message in of_the_case]
    if count := len(warnings) - len(notes):
        unread = plural(
            "{count} entry of the input data was not used, or is in doubt.",
            "{count} entries of the input data were not used, or are in doubt.",
            count=count,
        )
        notes.append(said(unread))
    return list(dict.fromkeys(filter(None, notes)))


def _is_on_solving(problem: Problem) -> bool:
    """Such a setting changes no answer that is proven."""
    column = columns(Settings).get(problem.place.column or "") if problem.place.sheet == Settings.sheet else None
    return column is not None and (column.about.group == "Solving" or column.name == "display_units")


def for_the_first_page(notes: Sequence[str]) -> list[str]:
    if len(notes) <= _MOST_ON_THE_FIRST_PAGE:
        return list(notes)
    return [tr("{count} notes on the inputs, which may bear on the result, end this report.", count=len(notes))]


def write_notes(pages: Pages, notes: Sequence[str]) -> None:
    if len(notes) > _MOST_ON_THE_FIRST_PAGE:
        pages.heading(tr("Notes on the inputs"))
        pages.cautions(notes)
