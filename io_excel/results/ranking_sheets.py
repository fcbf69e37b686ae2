"""The result sheets of congested lines and of lost load by bus, each ranked over all the years."""

from collections.abc import Iterator, Sequence

from io_excel.results.display_units import style_for
from io_excel.xlsx.sheet_writer import Table, Value
from io_excel.xlsx.styles import Style
from solver.case import Case, YearGroup
from solver.messages import in_notation, joined
from solver.results.analysis.congestion import congested_lines
from solver.results.analysis.lost_load import lost_load
from solver.results.plan import Plan
from solver.results.presentation import rankings

_CONGESTION, _LOST_LOAD = "Result congestion", "Result lost load"
FIRST_HEADINGS = {
    _CONGESTION: ("line", "year", "where", "hours a year at the limit"),
    _LOST_LOAD: ("bus", "year", "unserved (MWh a year)"),
}


def ranking_tables(case: Case, plan: Plan) -> Iterator[Table]:
    """Every year has its rows, so that a column's sum is that of the lifetime. Without stages the year is blank."""
    yield from _congestion(case, plan)
    yield from _lost_load(case, plan)


def _years(case: Case, group: YearGroup) -> Sequence[int | None]:
    return group.years if case.settings.costing == "lifetime" else [None]


def _congestion(case: Case, plan: Plan) -> Iterator[Table]:
    if not (found := congested_lines(case, plan)):
        return
    currency, notation = case.settings.currency, case.settings.notation
    cells: list[list[Value]] = [
        [
            row.name,
            year,
            row.where,
            row.hours,
            row.limit_mw,
            row.rent,
            row.worth_per_mw,
            "yes" if row.is_approximate else None,
            row.after_outage or None,
            None,
        ]
        for row in found
        for year in _years(case, row.group)
    ]
    cells[0][-1] = joined(rankings.congestion_table(case, plan, found, notation).notes)
    headings = (
        f"limit ({'MVA' if any(row.is_in_mva for row in found) else 'MW'})",
        f"congestion rent ({currency} a year)",
        f"most saved by a higher limit ({currency}/MW a year)",
        "approximate",
        "after",
        "note",
    )
    of_worth = style_for(in_notation("$/MW", notation)[1], "decimal")
    styles: Sequence[Style] = (
        "plain",
        "plain",
        "plain",
        "decimal",
        "decimal",
        "whole",
        of_worth,
        "plain",
        "plain",
        "plain",
    )
    yield Table(_CONGESTION, (*FIRST_HEADINGS[_CONGESTION], *headings), cells, styles, frozen_columns=2)


def _lost_load(case: Case, plan: Plan) -> Iterator[Table]:
    if not (found := lost_load(case, plan)):
        return
    cells: list[list[Value]] = [
        [
            row.bus,
            year,
            row.energy_mwh,
            100 * row.share,
            row.hours,
            row.worst_mw,
            row.worst_when,
            row.for_lack_of_supply_mwh,
            None,
        ]
        for row in found
        for year in _years(case, row.group)
    ]
    cells[0][-1] = joined(rankings.lost_load_table(case, plan, found, case.settings.notation).notes)
    headings = (
        "of its demand (%)",
        "hours a year short",
        "worst shortfall (MW)",
        "worst in",
        "for lack of generation (MWh a year)",
        "note",
    )
    styles: Sequence[Style] = (
        "plain",
        "plain",
        "decimal",
        "decimal",
        "decimal",
        "decimal",
        "plain",
        "decimal",
        "plain",
    )
    yield Table(_LOST_LOAD, (*FIRST_HEADINGS[_LOST_LOAD], *headings), cells, styles, frozen_columns=2)
