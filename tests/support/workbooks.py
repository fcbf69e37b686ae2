"""Workbooks made as another program would make them, with openpyxl."""

import copy

import openpyxl

SHEETS = {
    "Settings": [["setting", "value"], ["costing", "horizon"], ["horizon_years", 1]],
    "Buses": [["name"], ["A"], ["B"]],
    "Demands": [["name", "bus", "peak_mw", "profile"], ["town", "B", 4, "load"]],
    "Generators": [
        ["name", "bus", "existing_mw", "variable_cost", "options_mw", "capex_per_mw"],
        ["diesel", "A", 5, 100],
        ["gas", "A", None, 20, "1.5; 3", 20000],
    ],
    "Lines": [["name", "from_bus", "to_bus", "x_pu", "existing_mw"], ["tie", "A", "B", 0.1, 9]],
    "Scenarios": [["name", "probability"], ["one", 0.5], ["two", 0.5]],
    "Profiles": [["step", "load"], [1, 0.5], [2, 1]],
}
# 3 MW of gas, then 4,380 times a step of 2 MW of gas and one of 3 MW of gas with 1 MW of diesel.
COST = 60000 + 4380 * (40 + 160)


def make_book(cells=None, **sheets):
    """The small case above, with whole sheets replaced (None leaves one out) and then cells such as `Lines!D2` set."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in {**copy.deepcopy(SHEETS), **sheets}.items():
        if rows is not None:
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
    for place, value in (cells or {}).items():
        title, cell = place.split("!")
        book[title][cell] = value
    return book


def saved(book, folder, name="case.xlsx"):
    book.save(folder / name)
    return folder / name


def rows_of(path, title):
    return list(openpyxl.load_workbook(path)[title].values)
