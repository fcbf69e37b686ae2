"""Puts a result into a workbook, in place of the one that it had."""

import itertools
import re
from dataclasses import replace

from io_excel.reading.own_units.headings import IN_KILO
from io_excel.results import (
    bill_sheets,
    control_sheets,
    generator_sheet,
    outage_sheet,
    ranking_sheets,
    result_charts,
    year_sheets,
)
from io_excel.results.display_units import heading_in
from io_excel.results.result_record import record_table
from io_excel.results.result_sheets import is_result_sheet, result_tables
from io_excel.xlsx import replacing, sheet_xml
from io_excel.xlsx.cell_reader import CellReader
from io_excel.xlsx.package import Package
from io_excel.xlsx.sheet_writer import Table, put_table
from solver.case import Case, Timeline
from solver.results.result import Result

_FIRST_HEADINGS: dict[str, tuple[str, ...]] = {
    **year_sheets.FIRST_HEADINGS,
    **bill_sheets.FIRST_HEADINGS,
    **control_sheets.FIRST_HEADINGS,
    **generator_sheet.FIRST_HEADINGS,
    **outage_sheet.FIRST_HEADINGS,
    **ranking_sheets.FIRST_HEADINGS,
}


def with_hourly_years_of(case: Case, result: Result) -> Result:
    """They may have been changed since the solve, which does not put a result out of date."""
    return replace(result, case=result.case.with_settings(hourly_years=case.settings.hourly_years))


def as_shown_by(case: Case, result: Result) -> Result:
    """With the hourly years and the display units that the case has now."""
    shown = with_hourly_years_of(case, result)
    return replace(shown, case=shown.case.with_settings(display_units=case.settings.display_units))


def put_result(package: Package, result: Result, case: Case) -> None:
    """`case` is the workbook's own."""
    shown = as_shown_by(case, result)
    users = {title.casefold() for title in package.titles if _is_the_users(package, title)}
    tables = [_under_a_free_title(table, users) for table in (*result_tables(shown), record_table(result))]
    put_table(package, tables[0])
    result_charts.put_charts(package, tables, Timeline(result.case).steps, case.settings.notation)
    for table in tables[1:]:
        put_table(package, table)
    # Last, so that our own charts of the earlier plan no longer count as references.
    kept = users | {table.title.casefold() for table in tables}
    for title in filter(is_result_sheet, package.titles):
        if title.casefold() not in kept:
            replacing.retire_sheet(package, title)


def _is_the_users(package: Package, title: str) -> bool:
    """The titles of the yearly sheets were free in the first format. So such a sheet is ours only with our headings."""
    for ours, headings in _FIRST_HEADINGS.items():
        if re.fullmatch(rf"{ours}( \d+)?", title, re.IGNORECASE):
            xml = sheet_xml.as_utf8(package.read(package.sheet_part(title) or title))
            in_kw = tuple(heading_in(heading, IN_KILO)[0] for heading in headings)
            return tuple(CellReader(package).rows(xml).get(1, ())[: len(headings)]) not in (headings, in_kw)
    return False


def _under_a_free_title(table: Table, taken: set[str]) -> Table:
    titles = itertools.chain([table.title], (f"{table.title} {number}" for number in itertools.count(2)))
    return replace(table, title=next(title for title in titles if title.casefold() not in taken))
