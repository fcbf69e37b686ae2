"""The charts of a result, as openpyxl's objects. Each refers to the cells of a result sheet."""

from collections.abc import Iterator, Sequence
from typing import Any

from openpyxl.chart import AreaChart, BarChart, LineChart, Reference, Series
from openpyxl.utils import get_column_letter

from io_excel.results import year_sheets
from io_excel.xlsx import sheet_xml
from io_excel.xlsx.sheet_writer import Table, Value
from solver.messages import Notation, in_notation
from solver.results.analysis.balance import SUPPLIES
from solver.results.presentation import wording
from solver.results.presentation.colours import POWER_COLOURS, SERIES_COLOURS

MOST_STORES = 8
# Columns show a step's power truly, but thousands of them are slow to draw.
_MOST_COLUMNS = 400
_MOST_TITLE_CHARACTERS = 255
_MOST_LABELS = 24
_BLACK = "000000"


def charts_of(tables: Sequence[Table], steps: int, notation: Notation) -> list[Any]:
    """Those by year, if there are years. Then those by step, of the first and the last year that has hourly sheets."""

    def find(title: str) -> Table | None:
        """A number follows a title that one of the user's own sheets has taken."""
        return next((table for table in tables if table.title.rstrip("0123456789 ") == title), None)

    charts, power, energy_unit = [], in_notation("MW", notation)[0], in_notation("MWh", notation)[0]
    capacity, energy, cash_flow = map(find, (year_sheets.CAPACITY, year_sheets.ENERGY, year_sheets.CASH_FLOW))
    if capacity and energy:
        charts.append(_by_year(capacity, "Capacity in service by year, at nameplate", power, "Peak demand"))
        title = "Expected energy by year. Supply above demand is stored, sold or lost"
        charts.append(_by_year(energy, title, energy_unit, "Demand"))
        if cash_flow:
            charts.append(_cash_flow(cash_flow))
    if balance := find("Result balance"):
        years = list(dict.fromkeys(year for _, year in _first_scenario(balance, steps)))
        for year in dict.fromkeys(years[:1] + years[-1:]):
            charts += [_balance(balance, steps, year, power), *_storage(find("Result storage"), steps, year)]
    return charts


# Rows are counted from 0, below the header.


def _cells(table: Table, column: int, rows: range) -> Any:
    letter = get_column_letter(column + 1)
    return Reference(range_string=f"'{table.title}'!${letter}${rows.start + 2}:${letter}${rows.stop + 1}")


def _series(table: Table, heading: str, rows: range, name: str) -> Any:
    cells = _cells(table, table.header.index(heading), rows)
    return Series(cells, title=sheet_xml.NOT_IN_XML.sub(" ", name)[:_MOST_TITLE_CHARACTERS])


def _has_values(table: Table, heading: str, rows: range) -> bool:
    column = table.header.index(heading) if heading in table.header else None
    return column is not None and any(table.rows[row][column] for row in rows)


def _filled(series: Any, colour: str) -> Any:
    series.graphicalProperties.solidFill, series.graphicalProperties.line.noFill = colour.lstrip("#"), True
    series.invertIfNegative = False
    return series


def _line(series: Any, colour: str, points: int) -> Any:
    series.graphicalProperties.line.solidFill, series.graphicalProperties.line.width = colour.lstrip("#"), 15_000
    series.smooth = False
    if points == 1:
        series.marker.symbol = "circle"
    return series


def _dress(chart: Any, title: str, up: str, across: str, points: int) -> Any:
    chart.title, chart.y_axis.title, chart.x_axis.title = title, up, across
    for axis in (chart.x_axis, chart.y_axis):
        axis.delete, axis.title.overlay = False, False
    chart.title.overlay, chart.legend.position, chart.roundedCorners = False, "b", False
    chart.x_axis.tickLblSkip = chart.x_axis.tickMarkSkip = max(points // _MOST_LABELS, 1)
    chart.y_axis.number_format = "General"
    return chart


def _over_the_years(table: Table, columns: Any, line: Any) -> Any:
    """The table's first column names the years."""
    for chart in (columns, line):
        chart.set_categories(_cells(table, 0, range(len(table.rows))))
    columns += line
    columns.x_axis.tickLblPos = "low"
    return columns


def _by_year(table: Table, title: str, unit: str, demand_name: str) -> Any:
    rows, stack, demand = range(len(table.rows)), BarChart(gapWidth=30, overlap=100, grouping="stacked"), LineChart()
    for key in SUPPLIES:
        if _has_values(table, heading := year_sheets.technology_heading(key, unit), rows):
            stack.series.append(_filled(_series(table, heading, rows, wording.POWER_NAMES[key]), POWER_COLOURS[key]))
    demand.series.append(_line(_series(table, table.header[1], rows, demand_name), _BLACK, len(rows)))
    return _dress(_over_the_years(table, stack, demand), title, unit, "Year", len(rows))


def _cash_flow(table: Table) -> Any:
    """Against the base case, or the plan's own where there is no difference to show."""
    rows, currency = range(len(table.rows)), table.header[-1].partition(" (")[2].removesuffix(")")
    whose, title = year_sheets.DIFFERENCE, "Cash flow against the base case"
    if not _has_values(table, year_sheets.cash_heading(whose, year_sheets.NET, currency), rows):
        whose, title = year_sheets.OWN, "Cash flow of the whole case"

    def series(amount: str, name: str) -> Any:
        return _series(table, year_sheets.cash_heading(whose, amount, currency), rows, name)

    net, so_far = BarChart(gapWidth=30), LineChart()
    net.series.append(_filled(series(year_sheets.NET, "Net, undiscounted"), SERIES_COLOURS[0]))
    so_far.series.append(_line(series(year_sheets.DISCOUNTED_SO_FAR, "Discounted sum so far"), _BLACK, len(rows)))
    chart = _dress(_over_the_years(table, net, so_far), title, currency, "Start of year", len(rows))
    chart.y_axis.number_format = "#,##0"
    return chart


def _first_scenario(table: Table, steps: int) -> dict[tuple[Value, Value], range]:
    """The rows of each item's first scenario, by item and year. The year is None on a sheet that has none."""
    found: dict[tuple[Value, Value], range] = {}
    for first in range(0, len(table.rows) - steps + 1, steps):
        item, second, *_ = table.rows[first]
        found.setdefault((item, second if table.header[1] == "year" else None), range(first, first + steps))
    return found


def _when(year: Value) -> str:
    if year is None:
        return ""
    return f" in each of the years {year}" if isinstance(year, str) else f" in year {year}"


def _balance(table: Table, steps: int, year: Value, unit: str) -> Any:
    rows = next(rows for (_, its_year), rows in _first_scenario(table, steps).items() if its_year == year)
    stack: Any = AreaChart() if steps > _MOST_COLUMNS else BarChart(gapWidth=0, overlap=100)
    stack.grouping, demand = "stacked", LineChart()
    for key in SUPPLIES:
        if _has_values(table, heading := f"{wording.POWER_NAMES[key]} ({unit})", rows):
            stack.series.append(_filled(_series(table, heading, rows, wording.POWER_NAMES[key]), POWER_COLOURS[key]))
    demand.series.append(_line(_series(table, f"Demand ({unit})", rows, "Demand"), _BLACK, steps))
    stack += demand
    title = f"Balance of the whole system{_when(year)}. Supply above demand is stored, sold or lost"
    return _dress(stack, title, unit, "Step", steps)


def _storage(table: Table | None, steps: int, year: Value) -> Iterator[Any]:
    if table is None:
        return
    chart = LineChart()
    stores = {str(name): rows for (name, its_year), rows in _first_scenario(table, steps).items() if its_year == year}
    for (name, rows), colour in zip(stores.items(), SERIES_COLOURS[:MOST_STORES], strict=False):
        chart.series.append(_line(_series(table, "state of charge (%)", rows, name), colour, steps))
    chart.y_axis.scaling.min, chart.y_axis.scaling.max = 0, 100
    some = f" of the first {MOST_STORES} stores" if len(stores) > MOST_STORES else ""
    yield _dress(chart, f"State of charge{some}{_when(year)}", "%", "Step", steps)
