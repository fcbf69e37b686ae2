"""The result sheet of each generator's fuel, running hours, starts and CO2, year by year."""

from collections.abc import Iterator, Sequence

from io_excel.results.display_units import sizes_in
from io_excel.xlsx.sheet_writer import Table, Value
from io_excel.xlsx.styles import Style
from solver.case import Case
from solver.messages import Notation, joined
from solver.results.analysis.generators import GeneratorYear
from solver.results.plan import Plan
from solver.results.presentation import generator_table

TITLE = "Result generators"
FIRST_HEADINGS = {TITLE: ("generator", "year", "output (MWh a year)")}
_OTHER_HEADINGS = (
    "fuel",
    "fuel use (units a year)",
    "unit",
    "running hours a year",
    "starts a year",
    "CO2 (t a year)",
    "hours and starts are counted as",
    "note",
)
_STYLES: Sequence[Style] = (
    "plain",
    "plain",
    "decimal",
    "plain",
    "decimal",
    "plain",
    "whole",
    "whole",
    "decimal",
    "plain",
)


def generator_tables(case: Case, plan: Plan) -> Iterator[Table]:
    """Every year has a row, so that a column's sum is that of the lifetime. Without stages the year is blank."""
    rows = generator_table.generator_rows(case, plan) if generator_table.has_generator_table(case) else []
    if not rows:
        return
    cells: list[list[Value]] = [
        [row.year.name, year, *_figures(row.year, case.settings.notation), None]
        for row in rows
        for year in (row.group.years if row.group else [None])
    ]
    cells[0][-1] = joined(generator_table.generator_notes(case, rows))
    yield Table(TITLE, (*FIRST_HEADINGS[TITLE], *_OTHER_HEADINGS), cells, _STYLES, frozen_columns=2)


def _figures(year: GeneratorYear, notation: Notation) -> list[Value]:
    # Gas may be bought by the MWh.
    unit, use = sizes_in(year.fuel_unit, [year.fuel_use or 0], notation)
    return [
        year.output_mwh,
        year.fuel,
        None if year.fuel_use is None else use,
        unit or None,
        year.running_hours,
        year.starts,
        year.co2_t if year.has_emissions else None,
        generator_table.COUNTING_NAMES[year.counting],
    ]
