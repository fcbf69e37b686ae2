"""What `solve` does for `--outage-check`."""

import threading
from dataclasses import replace

from solver.messages import number
from solver.results.outages.check import CheckStoppedError, check_outages, default_rule
from solver.results.outages.findings import SecurityRule
from solver.results.presentation import outage_table
from solver.results.result import Result
from ui.cli import printing

_MOST_ROWS = 20


def with_outage_check(result: Result, rule: SecurityRule | None, stop: threading.Event) -> Result:
    """Ctrl+C ends the check, and keeps the plan."""
    rule = rule or default_rule(result.case)
    if result.plan is None or (result.outage_check and result.outage_check.rule == rule):
        return result
    try:
        return replace(result, outage_check=check_outages(result.case, result.plan, rule, stop=stop))
    except CheckStoppedError as stopped:
        printing.notes([str(stopped)])
        return result


def print_outage_check(result: Result) -> None:
    if not (result.plan and (check := result.outage_check)):
        return
    rows = outage_table.ranked_rows(check)
    table = outage_table.outage_table(result.case, result.plan, check, rows[:_MOST_ROWS])
    printing.lines("", outage_table.outage_verdict(check))
    if rows:
        headings = [">" * table.is_amount(at) + heading for at, heading in enumerate(table.headings)]
        printing.table(headings, [[_text(cell) for cell in row] for row in table.rows])
        more = f"These are the first {_MOST_ROWS} of {len(rows)}. " * (len(rows) > _MOST_ROWS)
        printing.lines(f"{more}Each outage has its worst effect here. The JSON and the workbook have every effect.")
    printing.lines(*table.notes)


def _text(cell: str | float | None) -> str:
    return "" if cell is None else cell if isinstance(cell, str) else number(cell)
