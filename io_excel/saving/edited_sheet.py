"""The cells to write into one sheet, each under the user's own heading and in its unit."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from io_excel.reading.layout import SheetLayout
from io_excel.reading.own_units import price_series
from io_excel.saving.written_units import (
    WrittenHeading,
    as_cell,
    field_heading,
    in_scale,
    series_heading,
    with_own_unit,
)
from io_excel.xlsx.sheet_writer import Value
from io_excel.xlsx.sheet_xml import Cell
from solver.case import Case
from solver.case.scales import Scale
from solver.case.schema import Record, columns


@dataclass
class EditedSheet:
    """A sheet's layout as it will be for the `case`, and the cells that make it so, by row number and column.

    A sheet of series has no `table`.
    """

    layout: SheetLayout
    case: Case
    table: type[Record] | None
    cells: dict[Cell, Value] = field(default_factory=dict)
    emptied_rows: list[int] = field(default_factory=list)

    def new_row(self) -> int:
        self.layout.last_row = max(self.layout.last_row, self.layout.header_row) + 1
        return self.layout.last_row

    def put(self, row: int, name: str, value: Any) -> None:
        """A field's value, in the unit of its column. A column that the sheet lacks is added."""
        layout = self.layout
        if name not in layout.columns and value is not None:
            layout.columns[name] = layout.free_column()
            layout.width = max(layout.width, layout.columns[name] + 1)
            self.head((layout.header_row, layout.columns[name]), name, self.heading_for(name))
        if name in layout.columns:
            self.put_at((row, layout.columns[name]), name, value)

    def put_at(self, at: Cell, name: str, value: Any) -> None:
        layout = self.layout
        if name in layout.unitless and self.table:
            self.cells[at] = with_own_unit(value, columns(self.table)[name], self.case.settings.currency)
            return
        cell = as_cell(in_scale(value, layout.scales.get(name)))
        in_percent = at not in layout.shown_as_percent and not layout.percent_cells.isdisjoint((at, (0, at[1])))
        self.cells[at] = _in_percent(cell) if in_percent and isinstance(cell, int | float) else cell

    def heading_for(self, name: str) -> WrittenHeading:
        if self.table is None:
            return series_heading(self.case, name, self.layout.scales)
        return field_heading(self.case, self.table, name)

    def head(self, at: Cell, name: str, heading: WrittenHeading) -> None:
        self.cells[at] = heading.text
        if heading.scale:
            self.layout.scales[name], self.layout.headings[name] = heading.scale, heading.text
        if self.table is None and price_series.headed_scale(heading.text):
            self.layout.price_units[at[1]] = "heading"

    def takes_another_unit(self, key: str, read_scales: Mapping[int, Scale]) -> bool:
        """Whether a series' cells must all be written anew, as when the series whose unit it shared is gone."""
        layout = self.layout
        if (index := layout.columns.get(key)) is None:
            return False
        if index not in layout.price_units:
            layout.scales.pop(key, None)
            if shared := price_series.scale_for(key, key, layout.scales):
                layout.scales[key] = shared
        was, now = (scale.factor if scale else 1 for scale in (read_scales.get(index), layout.scales.get(key)))
        return was != now

    def rename(self, name: str, heir: str) -> None:
        """The column keeps its cells, and so its heading keeps their unit."""
        layout = self.layout
        index = layout.columns[heir] = layout.columns.pop(name)
        scale, old_text = layout.scales.pop(name, None), layout.headings.pop(name, "")
        stated = layout.price_units.pop(index, None)
        if self.table is None and stated != "below" and price_series.headed_scale(heir):
            heading = WrittenHeading(heir, price_series.headed_scale(heir))
        elif scale and (stated == "heading" or (self.table and old_text.endswith((")", "]")))):
            unit = scale.unit.replace("$/", "per ").replace("$", self.case.settings.currency)
            heading = WrittenHeading(
                price_series.heading_with_unit(heir, unit) if stated else f"{heir} ({unit})", scale
            )
        else:
            heading = WrittenHeading(heir, scale)
        self.head((layout.header_row, index), heir, heading)
        if stated == "below":
            layout.price_units[index] = stated


def _in_percent(share: float) -> Value:
    """A number where that reads back exactly and unmistakably, and else a text with its sign."""
    percent = Decimal(repr(share)) * 100
    return float(percent) if not 0 < abs(percent) < 1 and Decimal(repr(float(percent))) == percent else f"{percent:f}%"
