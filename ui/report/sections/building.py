"""Every purchase of the plan, with its place, its size and its cost."""

from collections.abc import Sequence

from solver.case import Case
from solver.results.analysis import summary
from solver.results.analysis.schedule import schedule
from solver.results.plan import Plan
from solver.results.presentation import wording
from ui.common.language import localised, number, tr
from ui.report.pages import Pages
from ui.report.tables import write_table
from ui.results.plan.schedule_view import event_row, schedule_headings


def write_building(pages: Pages, case: Case, plan: Plan) -> None:
    currency = case.settings.currency
    if events := schedule(case, plan):
        pages.heading(tr("When to buy what"))
        rows = list(map(event_row, events))
        _write(pages, schedule_headings(currency), rows, sum(event.cost for event in events), keys=3)
        pages.note(tr("Each cost is at the prices of its date, and is not discounted."))
    elif items := summary.additions(case, plan):
        pages.heading(tr("What to build"))
        amounts = (tr("New size"), tr("Investment ({currency})", currency=currency))
        headings = [tr("Name"), tr("Kind"), tr("Where"), *(f">{each}" for each in amounts), tr("Note")]
        rows = [
            [
                item.name,
                *map(localised, (item.kind, item.where, wording.new_size(item))),
                number(item.capex),
                localised(item.note),
            ]
            for item in items
        ]
        _write(pages, headings, rows, plan.capex, keys=1)


def _write(pages: Pages, headings: Sequence[str], rows: Sequence[Sequence[str]], total: float, *, keys: int) -> None:
    """The last two columns are the cost and a note. With no notes, their column is left out."""
    last = [tr("Total"), *[""] * (len(headings) - 3), number(total), ""]
    count = len(headings) - (not any(row[-1] for row in rows))
    write_table(pages, headings[:count], [row[:count] for row in (*rows, last)], keys=keys, has_total=True)
