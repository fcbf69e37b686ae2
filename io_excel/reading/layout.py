"""Where a case's rows and columns stand in its workbook, so that each problem gets its cell."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from io_excel.reading.values import is_blank
from io_excel.xlsx.grids import Grid
from io_excel.xlsx.sheet_xml import Cell, CellRange, reference
from solver.case import Problem, Settings
from solver.case.scales import Scale
from solver.messages import Message

# Titles and notes may stand above the header, in up to this many rows.
HEADER_SEARCH_ROWS = 20


@dataclass
class SheetLayout:
    """`rows` has the row number of each of the table's rows; Settings has one for each name, in `setting_rows`.

    `annotated_rows` hold cells of the user's own. `percent_cells` are the cells, or with row 0 the columns, that are
    typed in per cent; `shown_as_percent` are those among them that hold a fraction all the same. `filled_columns` are
    known only where the sheet has `tables`, which are Excel's.

    `scales` are those of the columns, series or settings that are typed in another unit than the schema's, and
    `headings` the texts of those and of any other that the first format did not have. A column that is `unitless` has
    no unit in its heading, and one in each cell. `price_units` tells, by column, where a series states its unit.
    """

    title: str
    header_row: int = 1
    columns: dict[str, int] = field(default_factory=dict)
    rows: list[int] = field(default_factory=list)
    setting_rows: dict[str, int] = field(default_factory=dict)
    last_row: int = 1
    width: int = 0
    tables: list[CellRange] = field(default_factory=list)
    merged: list[CellRange] = field(default_factory=list)
    filled_columns: set[int] = field(default_factory=set)
    annotated_rows: set[int] = field(default_factory=set)
    percent_cells: set[Cell] = field(default_factory=set)
    shown_as_percent: set[Cell] = field(default_factory=set)
    scales: dict[str, Scale] = field(default_factory=dict)
    headings: dict[str, str] = field(default_factory=dict)
    unitless: set[str] = field(default_factory=set)
    price_units: dict[int, Literal["heading", "below"]] = field(default_factory=dict)

    @classmethod
    def of(cls, grid: Grid, header_row: int) -> "SheetLayout":
        layout = cls(
            grid.title,
            header_row,
            last_row=grid.last_row or header_row,
            width=max(map(len, grid.rows.values()), default=0),
            tables=grid.tables,
            merged=grid.merged,
        )
        if grid.tables:
            below = (row for number, row in grid.rows.items() if number >= header_row)
            layout.filled_columns = {at for row in below for at, cell in enumerate(row) if cell is not None}
        return layout

    def copy(self) -> "SheetLayout":
        """One whose columns and settings can be added to."""
        changing = ("columns", "setting_rows", "scales", "headings", "price_units")
        return replace(self, **{name: getattr(self, name).copy() for name in changing})

    def is_under(self, box: CellRange) -> bool:
        """Whether a table or a filter with this range is over the sheet's own headings."""
        return box.top == self.header_row and any(box.left <= at <= box.right for at in self.columns.values())

    def free_column(self) -> int:
        """Where a new column goes: beside the sheet's table if there is room, and else after the last."""
        taken = {*self.filled_columns, *self.columns.values()}
        for table in filter(self.is_under, self.tables):
            column = table.right + 1
            while column in self.columns.values():
                column += 1
            if column not in taken:
                return column
        return self.width


def find_header(grid: Grid, is_known: Callable[[object], bool]) -> int:
    """The first of the top rows that has the most known headings."""
    filled = [number for number in sorted(grid.rows)[:HEADER_SEARCH_ROWS] if not all(map(is_blank, grid.rows[number]))]
    return max(filled, key=lambda number: len({cell for cell in grid.rows[number] if is_known(cell)}), default=1)


def located(problem: Problem, layouts: Mapping[str, SheetLayout]) -> Problem:
    """The problem with its cell. Where the column is missing, that is the row's first cell."""
    place = problem.place
    layout = layouts.get(place.sheet)
    if layout is None or problem.cell or (place.row is None and place.column is None):
        return problem
    if place.sheet == Settings.sheet:
        row = layout.setting_rows.get(place.column or "")
        return replace(problem, cell=reference(row, layout.columns["value"])) if row else problem
    row = layout.header_row if place.row is None else layout.rows[place.row]
    if place.column in layout.columns:
        return replace(problem, cell=reference(row, layout.columns[place.column]))
    remedy = Message("{remedy} The sheet has no {column} column yet.", remedy=problem.remedy, column=place.column)
    return replace(problem, cell=reference(row, min(layout.columns.values(), default=0)), remedy=remedy)
