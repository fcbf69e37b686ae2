"""The result sheet of an outage check: every effect of every outage, in each group of years, with the worst first."""

from collections.abc import Iterator, Sequence

from io_excel.xlsx.sheet_writer import Table, Value
from io_excel.xlsx.styles import Style
from solver.case import Horizon, Timeline
from solver.messages import joined
from solver.results.outages.findings import Effect, OutageFinding
from solver.results.presentation import outage_table
from solver.results.result import Result

_OUTAGES = "Result outages"
FIRST_HEADINGS = {_OUTAGES: ("outage", "verdict", "what happens")}
_MOST_ROWS = 20_000


def outage_tables(result: Result) -> Iterator[Table]:
    case, plan, check = result.case, result.plan, result.outage_check
    if plan is None or check is None:
        return
    timeline, horizon = Timeline(case), Horizon(case)

    def row(finding: OutageFinding) -> list[Value]:
        return [
            outage_table.outage_name(finding.outage),
            "fails" if finding.is_failure else "survived",
            outage_table.effect_of(finding),
            None if finding.year is None else horizon.group_of(finding.year).label,
            timeline.scenario_names[finding.scenario] if case.scenarios else None,
            timeline.name_step(finding.step),
            finding.hours,
            finding.most_hours,
            finding.mw if finding.effect == Effect.LOST_LOAD else None,
            finding.line,
            None if finding.loading is None else 100 * finding.loading,
            finding.voltage_pu,
            None,
        ]

    headings = (
        *FIRST_HEADINGS[_OUTAGES],
        *("years", "worst scenario", "worst step", "hours a year", "hours a year, in the scenario with most"),
        *("lost load (MW)", "line", "loading (%)", "voltage (pu)", "note"),
    )
    rows: list[list[Value]] = list(map(row, check.findings[:_MOST_ROWS])) or [[None] * len(headings)]
    cut = f"These are the worst {_MOST_ROWS:,} of {len(check.findings):,} rows." * (len(check.findings) > _MOST_ROWS)
    rows[0][-1] = joined([outage_table.outage_verdict(check), *outage_table.outage_notes(case, plan, check), cut])
    styles: list[Style] = ["plain"] * 6
    styles += ["decimal", "decimal", "decimal", "plain", "decimal", "power", "plain"]
    yield Table(_OUTAGES, headings, rows, styles, widths={2: 70}, frozen_columns=1)


def about_security(result: Result) -> Sequence[tuple[str, Value, Value]]:
    """Rows for the summary sheet."""
    if result.plan is None:
        return []
    return [
        ("Security", None, each) for each in outage_table.on_security(result.case, result.plan, result.outage_check)
    ]
