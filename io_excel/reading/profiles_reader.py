"""Reads the Profiles sheet."""

import math
import re
from collections.abc import Callable, Collection
from functools import cache, cached_property
from typing import Any, TypeVar

from io_excel.reading import unused_names, values
from io_excel.reading.later_names import LaterName, is_set_aside
from io_excel.reading.layout import HEADER_SEARCH_ROWS, SheetLayout, find_header
from io_excel.reading.month_names import month_number
from io_excel.reading.own_units import price_series
from io_excel.reading.own_units.first_format import NewHeading
from io_excel.reading.own_units.headings import Heading
from io_excel.reading.spanish_names import SHEETS, SPANISH_MONTH, plain
from io_excel.reading.units import looks_like_a_unit, split_unit
from io_excel.reading.values import BadValueError, as_text, folded, is_blank
from io_excel.xlsx.grids import Grid
from io_excel.xlsx.sheet_xml import Cell, reference
from solver.case import Place, Problem, Profiles, formats
from solver.case.names import Names, name_key
from solver.case.problems import nearest
from solver.case.profiles import MONTH, SCENARIO_MARK, series_key, split_series_key
from solver.case.scales import Scale
from solver.case.validation.time import MOST_CELLS_LISTED
from solver.messages import Message

T = TypeVar("T")

_TIME_COLUMNS = (*Profiles.label_columns, "hours")
# Columns of other sheets, and a setting, that one would expect to weigh the steps.
_WEIGHING = ("weight", "probability", "step_hours")


class ProfilesReader:
    """`used` names the series that assets refer to. A fault in any other column is the user's own affair."""

    def __init__(
        self,
        grid: Grid,
        used: Collection[str],
        sheet: str = Profiles.sheet,
        scenarios: Collection[str] = (),
        version: int = formats.FIRST_FORMAT,
    ) -> None:
        self._is_format_2 = version >= formats.MONTH_FORMAT
        self._scenarios = Names(scenarios)
        self._sheet = sheet
        self._grid = grid
        self._used = used
        self.problems: list[Problem] = []
        self.new_headings: list[NewHeading] = []
        self.was_refused = False
        self.layout = layout = SheetLayout.of(grid, find_header(grid, lambda cell: self._matters(self._key(cell))))
        last_heading_row = grid.spread_merged(layout.header_row)
        below = sorted(row for row in grid.rows if row > last_heading_row)
        units_row = None
        if (
            below
            and all(is_blank(cell) or looks_like_a_unit(cell) for cell in grid.rows[below[0]])
            and _has_units(grid.rows[below[0]])
        ):
            units_row = below.pop(0)
        self._read_header(below)
        self._take_units(units_row)
        layout.rows = [
            row for row in below if any(not is_blank(grid.cell(row, index)) for index in layout.columns.values())
        ]
        self._check_gaps()
        self.later_names = [
            LaterName("column", sheet, MONTH, grid.title, (layout.header_row, index))
            for index, heading in enumerate(grid.rows.get(layout.header_row, ()))
            if sheet == Profiles.sheet
            and not self._is_format_2
            and self._heads_months(heading)
            and not all(is_blank(grid.cell(row, index)) for row in below)
        ]

        labels = {name: self._column(name, values.label, "") for name in Profiles.label_columns}
        hours = self._column("hours", _number, math.nan)
        series = {key: self._series(key) for key in layout.columns if key not in _TIME_COLUMNS and layout.rows}
        self.profiles = Profiles(
            series,
            hours=() if all(map(math.isnan, hours)) else hours,
            **{name: tuple(texts) if any(texts) else () for name, texts in labels.items()},
        )

    def _heads_months(self, heading: object) -> bool:
        name = split_unit(heading)[0] if isinstance(heading, str) and "@" not in heading else ""
        if name == SPANISH_MONTH and plain(self._grid.title) in SHEETS:
            return name not in map(folded, self._used) and all(folded(text) != MONTH for text, _ in self._top_texts)
        # `month (days)` is something else, and `month (1-12)` is not.
        return name == MONTH and (folded(heading) == MONTH or "12" in str(heading))

    def _is_months(self, key: str) -> bool:
        return self._is_format_2 and key == MONTH

    def _key(self, heading: object) -> str:
        name = folded(heading).removesuffix("_(h)").removesuffix("_[h]")
        if name in _TIME_COLUMNS:
            return name
        if self._is_format_2 and self._heads_months(heading):
            return MONTH
        series, scenario = split_series_key(as_text(heading))
        if scenario is not None:
            series = self._plain_headings.meant_by(series)
            scenario = self._scenarios.meant_by(price_series.split_price(scenario)[0])
        return series_key(series if series in self._used else self._aliases.get(series, series), scenario)

    @cached_property
    def _top_texts(self) -> set[tuple[str, str | None]]:
        """The series and the scenario of each text that may be a heading."""
        top = (self._grid.rows[row] for row in sorted(self._grid.rows)[:HEADER_SEARCH_ROWS])
        return {split_series_key(as_text(cell)) for row in top for cell in row if isinstance(cell, str)}

    @cached_property
    def _plain_headings(self) -> Names:
        """The series that a column `name @ scenario` may replace: those with a column, and else those that are used."""
        own = {series for series, scenario in self._top_texts if scenario is None}
        headed = set(map(name_key, own))
        return Names([*own, *(name for name in self._used if name_key(name) not in headed)])

    @cached_property
    def _aliases(self) -> dict[str, str]:
        """A heading that is a used name but for its case, spaces or unit, where that name has no column as spelt."""
        texts = {series for series, _ in self._top_texts}
        own = {series for series, scenario in self._top_texts if scenario is None}
        # A name that only `name @ scenario` spells exactly still needs its plain column.
        lacking = [name for name in self._used if name not in own]
        wanted = {key: name for name in lacking for key in (name_key(name), folded(name))}
        # A price keeps its bare name while it is not in use, if we headed it or a scenario's column has that name.
        bare = {text: price_series.split_price(text)[0] for text in own}
        ours = f"({price_series.PER_KWH})"
        bare = {
            text: name for text, name in bare.items() if name in texts or (self._is_format_2 and text.endswith(ours))
        }
        return {text: name for text, name in bare.items() if name not in own} | {
            text: wanted[key]
            for text in texts
            for key in (split_unit(text)[0] if "%" not in text else "", name_key(text), folded(text))
            if key in wanted
        }

    @cached_property
    def _mark(self) -> str | None:
        series = [index for key, index in self.layout.columns.items() if key not in Profiles.label_columns]
        return values.decimal_mark(self._grid.cell(row, index) for row in self.layout.rows for index in series)

    def _matters(self, key: str) -> bool:
        return key in _TIME_COLUMNS or self._is_months(key) or split_series_key(key)[0] in self._used

    def _report(self, problem_row: int | None, key: str, cell: str, message: str, remedy: str) -> None:
        self.problems.append(Problem("error", Place(self._sheet, problem_row, key), message, remedy, cell))

    def _read_header(self, below: list[int]) -> None:
        grid, layout = self._grid, self.layout
        keys = [self._key(heading) for heading in grid.rows.get(layout.header_row, ())]
        expected = {*_TIME_COLUMNS, *[MONTH] * self._is_format_2}
        for index, key in enumerate(keys):
            cell = reference(layout.header_row, index)
            if key in layout.columns and self._matters(key):
                self._report(
                    None,
                    key,
                    cell,
                    Message("There are two '{key}' columns.", key=key),
                    Message("Delete or rename one of them."),
                )
            elif self._matters(key) or (key and any(_is_number(grid.cell(row, index)) for row in below)):
                layout.columns.setdefault(key, index)
            is_unknown = key and not self._matters(key) and not is_set_aside(folded(key))
            if is_unknown and (meant := nearest(key, expected - set(keys))):
                message = Message(
                    "The column '{key}' is read as a series, and looks like a misspelling of '{meant}'.",
                    key=key,
                    meant=meant,
                )
                remedy = Message("Rename it to {meant} if that is meant.", meant=meant)
                self.problems.append(Problem("warning", Place(self._sheet, None, key), message, remedy, cell))
            elif folded(key) in _WEIGHING and not self._matters(key):
                unused = unused_names.column_problem(self._sheet, folded(key), cell)
                self.problems += [unused] if unused else []

    def _take_units(self, units_row: int | None) -> None:
        layout, stated = self.layout, dict[str, Scale]()
        # A series comes before the columns that replace it in a scenario.
        for key in sorted(layout.columns.keys() - set(_TIME_COLUMNS), key=lambda key: (SCENARIO_MARK in key, key)):
            at = (layout.header_row, layout.columns[key])
            text = as_text(self._grid.cell(*at))
            below = price_series.price_scale(as_text(self._grid.cell(units_row or 0, at[1])))
            if below and (headed := price_series.headed_scale(text)) and headed.factor != below.factor:
                fault = Message(
                    "is headed '{stated}', but by the rest of its heading it must be in {unit}",
                    stated=below.unit,
                    unit=headed.unit,
                )
                message = Message("The column {name} {fault}.", name=text, fault=fault)
                remedy = Message("Correct the heading, so that it states the one unit that the values are in.")
                self._report(None, key, reference(units_row or 0, at[1]), message, remedy)
            if (scale := below or price_series.scale_for(key, text, stated)) is None:
                self._check_for_unknown_money(key, at, text)
                continue
            stated[key] = scale
            if below or price_series.headed_scale(text):
                layout.price_units[at[1]] = "below" if below else "heading"
            if scale.factor != 1:
                layout.scales[key], layout.headings[key] = scale, text
                is_used = self._matters(key) and self._sheet == Profiles.sheet
                self.new_headings.append(NewHeading(self._sheet, at, Heading(text, key, by="unit"), is_used))

    def _check_for_unknown_money(self, key: str, at: Cell, heading: str) -> None:
        """`p/kWh` may be pence or pesos. The first release took any such series as it was typed."""
        if self._matters(key) and re.search(r"(?i)/\s*kwh\s*[)\]]", heading):
            message = Message(
                "The unit of '{heading}' is not understood, so its values count for each MWh.", heading=heading
            )
            remedy = Message("End the heading in (per kWh) for the case's own currency, or in (cents/kWh).")
            place = Place(self._sheet, None, key)
            self.problems.append(
                Problem("error" if self._is_format_2 else "warning", place, message, remedy, reference(*at))
            )

    def _series(self, key: str) -> list[float]:
        typed = self._column(key, _month if self._is_months(key) else _number, math.nan)
        if (scale := self.layout.scales.get(key)) is None:
            return typed
        # A tariff has few prices.
        return list(map(cache(scale.to_schema), typed))

    def _check_gaps(self) -> None:
        """With no column that labels the steps, an empty row may be a step whose values are missing."""
        layout = self.layout
        taken = {*layout.rows, *self._grid.totals_rows}
        spanned = range(layout.rows[0], layout.rows[-1]) if layout.rows else ()
        gap = next((row for row in spanned if row not in taken), None)
        if gap and not layout.columns.keys() & set(Profiles.label_columns):
            key, index = next(iter(layout.columns.items()))
            self._report(
                None,
                key,
                reference(gap, index),
                Message("There is an empty row among the steps."),
                Message("Fill it in, or delete it."),
            )

    def _column(self, key: str, parse: Callable[[Any], T], blank: T) -> list[Any]:
        if key not in self.layout.columns:
            return []
        index, parsed, faults = self.layout.columns[key], [], 0
        cells = [row[index] if index < len(row) else None for row in map(self._grid.rows.__getitem__, self.layout.rows)]
        kinds = set(map(type, cells))
        if parse is _number and kinds <= {int, float}:
            return cells
        if parse is _number and str in kinds:
            mark = values.decimal_mark(cells) or self._mark
            cells = [values.settled(cell, mark) for cell in cells]
        for step, (row, cell) in enumerate(zip(self.layout.rows, cells, strict=True)):
            try:
                parsed.append(parse(cell))
            except BadValueError as bad:
                parsed.append(blank)
                faults += 1
                if faults <= MOST_CELLS_LISTED and self._matters(key):
                    self._report(
                        step,
                        key,
                        reference(row, index),
                        Message("The value of '{key}' {fault}.", key=key, fault=bad.fault),
                        bad.remedy,
                    )
        return parsed


def _number(cell: Any) -> float:
    if type(cell) is float:
        return cell
    return math.nan if is_blank(cell) else values.number(cell)


def _month(cell: Any) -> float:
    return math.nan if is_blank(cell) else month_number(cell)


def _has_units(row: list[Any]) -> bool:
    """Dashes and n/a are missing values, not a row of units."""
    return any(
        folded(cell).strip("[]()") in ("pu", "p.u.", "mw", "h")
        or "/mwh" in folded(cell)
        or price_series.price_scale(as_text(cell))
        for cell in row
    )


def _is_number(cell: object) -> bool:
    try:
        return not math.isnan(_number(cell))
    except BadValueError:
        return False
