"""Reads a workbook that is written in Spanish. An English one may have Spanish sheets and columns of the user's own."""

import re
from collections.abc import Collection, Mapping
from typing import Any

from io_excel.reading.later_names import LATER_SHEETS
from io_excel.reading.layout import HEADER_SEARCH_ROWS
from io_excel.reading.spanish_names import COLUMNS, SETTINGS, SHEETS, STAGES, STEPS, plain
from io_excel.xlsx.grids import Grid
from solver.case import Profiles, Settings, Stage


def sheets_of(titles: Collection[str], present: Collection[str]) -> dict[str, str]:
    """The sheet that each Spanish title stands for, if the case is in those and not in the English ones `present`."""
    found = {title: sheet for title in titles if (sheet := SHEETS.get(plain(title))) and sheet not in present}
    is_spanish = {"Buses", "Demands", "Generators"} & set(found.values()) and not {"Demands", "Generators"} <= set(
        present
    )
    is_alone = sum(sheet not in LATER_SHEETS for sheet in found.values()) < 2
    has_english_case = "Buses" in present and {"Demands", "Generators"} & set(present) and is_alone
    return found if "Buses" in found.values() or (is_spanish and not has_english_case) else {}


class Translated(str):
    """A heading in English, in place of the one that is `typed` in the workbook."""

    typed: str


def names_for(grid: Grid, header_row: int, sheet: str) -> Mapping[str, str] | None:
    """The Spanish names of a sheet's columns, if it is in Spanish."""
    is_spanish = plain(grid.title) in SHEETS or any(isinstance(c, Translated) for c in grid.rows.get(header_row, ()))
    return {Settings.sheet: SETTINGS, Stage.sheet: STAGES}.get(sheet, COLUMNS) if is_spanish else None


def translate_headings(grid: Grid, sheet: str) -> None:
    """In the grid alone. The workbook keeps its own."""
    top = [grid.rows[number] for number in sorted(grid.rows)[:HEADER_SEARCH_ROWS]]
    if sheet == Settings.sheet:
        for cells in grid.rows.values():
            first = next((at for at, cell in enumerate(cells) if cell is not None), 0)
            is_header = "valor" in _names(cells)
            _translate(cells, SETTINGS, range(len(cells)) if is_header else [first])
    elif sheet == Profiles.sheet:
        if plain(grid.title) in SHEETS and (
            header := next((cells for cells in top if _names(cells) & STEPS.keys()), None)
        ):
            _translate(header, STEPS, range(len(header)))
    elif sheet == Stage.sheet:
        header = next((cells for cells in top if _names(cells) & {"year", "ano"}), [])
        if plain(grid.title) in SHEETS or "year" not in _names(header):
            _translate(header, STAGES, range(len(header)))
    else:
        header = next((cells for cells in top if _names(cells) & {"name", "nombre"}), [])
        if plain(grid.title) in SHEETS or "name" not in _names(header):
            _translate(header, COLUMNS, range(len(header)))


def _names(cells: list[Any]) -> set[str]:
    return {plain(cell) for cell in cells if isinstance(cell, str)}


def _translate(cells: list[Any], names: Mapping[str, str], places: Collection[int]) -> None:
    taken = _names(cells)
    for at in (at for at in places if isinstance(cells[at], str)):
        name, rest = re.split(r"(?=[(\[:])|$", cells[at], maxsplit=1)
        if (english := names.get(plain(name))) and (english not in taken or rest.startswith(":")):
            heading = Translated(english + rest.replace("años", "years").replace("grados", "degrees"))
            heading.typed, cells[at] = cells[at], heading
