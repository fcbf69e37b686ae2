"""The report's section on single outages, and what its other parts say of security."""

from solver.messages import Message
from solver.results.outages.check import check_outages, needs_power_flows
from solver.results.plan import Plan
from solver.results.presentation import outage_table
from solver.results.result import Result
from ui.common.language import tr
from ui.report.client_wording import said
from ui.report.pages import DENSE_PT, MM, RED, Pages
from ui.report.tables import write_table
from ui.results.network.ranking_views import ranking_texts

_MOST_ROWS = 25
_VERDICT_AND_SOME_ROWS = 45 * MM


def made_under(result: Result, plan: Plan) -> str:
    return outage_table.security_note(result.case, plan)


def cautions(result: Result) -> list[str]:
    """For the first page, whichever sections are chosen."""
    check = result.outage_check
    if check and check.findings and not check.has_passed:
        return [said(outage_table.outage_verdict(check), outage_table.worst_outage(result.case, check))]
    return [said(lacking)] if (lacking := outage_table.lacking_power_flow(result.case, check)) else []


def among_the_checks(result: Result, plan: Plan) -> str:
    if check := result.outage_check:
        return said(outage_table.outage_verdict(check))
    note = outage_table.security_note(result.case, plan)
    not_run = Message("Not studied.") if note and result.case.settings.security == "none" else ""
    return said(not_run, note, outage_table.lacking_power_flow(result.case, None))


def write_outages(pages: Pages, result: Result, plan: Plan) -> None:
    """A plan that was made under security is checked now, if it has not been, to show its margins."""
    check = result.outage_check
    if check is None and result.case.settings.security != "none" and not needs_power_flows(result.case):
        check = check_outages(result.case, plan)
    if check is None:
        return
    rows = outage_table.ranked_rows(check)
    table = outage_table.outage_table(result.case, plan, check, rows[:_MOST_ROWS])
    pages.make_room(_VERDICT_AND_SOME_ROWS)
    pages.heading(tr("Single outages (N-1)"))
    verdict = said(outage_table.outage_verdict(check))
    pages.text(verdict, bold=True) if check.has_passed else pages.text(verdict, bold=True, colour=RED)
    pages.text(said(made_under(result, plan)))
    if not rows:
        pages.note(said(*table.notes))
        return
    more = tr("These are the first {count} of {total}.", count=_MOST_ROWS, total=len(rows))
    notes = [tr("Each outage is listed with its worst effect."), *[more] * (len(rows) > _MOST_ROWS), *table.notes]
    write_table(pages, *ranking_texts(table), points=DENSE_PT, note=said(*notes))
