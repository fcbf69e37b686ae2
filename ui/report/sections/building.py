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
    currency, items = case.settings.currency, summary.additions(case, plan)
    is_one_site = len({demand.bus for demand in case.demands} | {item.where for item in items}) == 1
    if events := schedule(case, plan):
        pages.heading(tr("When to buy what"))
        rows, note = list(map(event_row, events)), tr("Each cost is at the prices of its date, and is not discounted.")
        _write(
            pages,
            schedule_headings(currency),
            rows,
            sum(event.cost for event in events),
            is_one_site=is_one_site,
            note=note,
        )
    elif items:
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
        _write(pages, headings, rows, plan.capex, is_one_site=is_one_site)


def _write(
    pages: Pages,
    headings: Sequence[str],
    rows: Sequence[Sequence[str]],
    total: float,
    *,
    is_one_site: bool,
    note: str = "",
) -> None:
    """The last four columns are the place, the size, the cost and a remark. One place, or no remark, needs none."""
    place, remark = len(headings) - 4, len(headings) - 1
    is_needed = {place: not is_one_site, remark: any(row[-1] for row in rows)}
    shown = [at for at in range(len(headings)) if is_needed.get(at, True)]
    last = [tr("Total"), *[""] * (len(headings) - 3), number(total), ""]
    cells = [[row[at] for at in shown] for row in (*rows, last)]
    write_table(pages, [headings[at] for at in shown], cells, keys=place - 1, has_total=True, note=note)
