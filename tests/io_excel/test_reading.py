import datetime
import random
import zipfile

import pytest

from io_excel import CaseFile, read_case
from io_excel.reading.values import BadValueError, number
from solver import CaseError
from tests.support.workbooks import SHEETS, make_book, saved


def problems_of(folder, cells=None, **sheets):
    return {problem.where: problem for problem in CaseFile.open(saved(make_book(cells, **sheets), folder)).problems}


def test_a_clean_workbook(tmp_path):
    opened = CaseFile.open(saved(make_book(), tmp_path))
    assert opened.problems == ()
    assert opened.case.generators[1].options_mw == (1.5, 3)
    assert opened.case.generators[1].existing_mw == 0
    assert opened.case.profiles.series["load"].tolist() == [0.5, 1]


def test_only_buses_is_required(tmp_path):
    assert problems_of(tmp_path, **{title: None for title in SHEETS if title != "Buses"}) == {}


def test_all_problems_come_at_once_each_at_its_cell(tmp_path):
    faults = {
        "Demands!B2": ("Nowhere", "unknown bus"),
        "Demands!D2": ("laod", "unknown profile"),
        "Generators!A3": ("diesel", "duplicate"),
        "Generators!D2": ("cheap", "not a number"),
        "Generators!C2": (-5, "too low"),
        "Scenarios!B2": (0.4, "sum to 0.9"),
        "Lines!D2": (None, "no reactance"),
        "Settings!B2": ("yearly", "not one of the choices"),
    }
    found = problems_of(tmp_path, {cell: value for cell, (value, _) in faults.items()} | {"Generators!F3": None})
    errors = {where: problem for where, problem in found.items() if problem.is_error}
    assert errors.keys() == faults.keys()
    assert all(words in errors[cell].message and errors[cell].remedy for cell, (_, words) in faults.items())


@pytest.mark.parametrize(
    ("cell", "value", "words"),
    [
        ("Generators!C2", "=2+3", "no computed value"),
        ("Generators!C2", "#REF!", "#REF!"),
        ("Generators!B2", "#N/A", "#N/A"),
        ("Generators!C2", "1,234", "1234 or 1.234"),
        ("Generators!C2", "5 or so", "not a number"),
        ("Generators!C2", "nan", "not a number"),
        ("Generators!C2", True, "not a number"),
        ("Generators!C2", datetime.date(2026, 1, 5), "date"),
        ("Generators!E3", "2, 3", "no list"),
        ("Generators!E3", "2,3", "one value or two"),
        ("Generators!E3", "2; x", "'x'"),
        ("Generators!C1", "existing_mw (kW)", "must be in MW"),
        ("Generators!G1", "Existing MW", "two existing_mw columns"),
        ("Lines!D2", "n/a", "not a number"),
        ("Profiles!B3", "high", "not a number"),
        ("Profiles!B3", None, "no usable number"),
        ("Profiles!B3", "=B2", "no computed value"),
        ("Profiles!C1", "load", "two 'load' columns"),
        ("Settings!B3", "seven", "not a number"),
    ],
)
def test_a_cell_that_cannot_be_trusted_is_one_error_at_that_cell(tmp_path, cell, value, words):
    found = problems_of(tmp_path, {cell: value})
    assert list(found) == [cell]
    assert found[cell].is_error and words in found[cell].message


def test_a_missing_column_is_reported_at_its_row(tmp_path):
    found = problems_of(tmp_path, Lines=[["name", "from_bus", "to_bus", "existing_mw"], [], ["tie", "A", "B", 9]])
    assert "no x_pu column" in found["Lines!A3"].remedy


def test_an_empty_row_among_unlabelled_steps_is_an_error(tmp_path):
    assert list(problems_of(tmp_path, Profiles=[["load"], [1], [], [1]])) == ["Profiles!A3"]


@pytest.mark.parametrize(
    ("change", "where", "meant"),
    [
        ({"cells": {"Generators!D1": "variable_cots"}}, "Generators!D1", "variable_cost"),
        ({"cells": {"Generators!G1": "module_kwh"}}, "Generators!G1", "module_mw"),
        ({"cells": {"Scenarios!C1": "fuel gas"}}, "Scenarios!C1", "fuel:gas"),
        ({"cells": {"Profiles!C1": "hour"}}, "Profiles!C1", "hours"),
        ({"cells": {"Settings!A4": "co2_prize", "Settings!B4": 9}}, "Settings!A4", "co2_price"),
        ({"Storages": [["name"]]}, "Storages", "Storage"),
    ],
)
def test_a_likely_misspelling_is_a_warning(tmp_path, change, where, meant):
    found = problems_of(tmp_path, **change)
    assert list(found) == [where]
    assert not found[where].is_error and meant in found[where].remedy


@pytest.mark.parametrize(
    "change",
    [
        {"cells": {"Generators!G1": "my notes", "Generators!G2": "=1/0", "Generators!G9": "see drawing"}},
        {"cells": {"Profiles!C1": "remark", "Profiles!C2": "cloudy", "Profiles!C9": "from the utility"}},
        {"cells": {"Generators!G1": "existing_mw (2019)", "Generators!G2": 3}},
        {
            "cells": {
                "Generators!C1": " Existing MW (MW)",
                "Generators!D1": "variable cost [USD/MWh]",
                "Generators!B2": "A\xa0",
            }
        },
        {"cells": {"Generators!C2": " 5 ", "Generators!E3": "1,5;3;", "Scenarios!B2": "50 %", "Lines!D2": "0,1"}},
        {"cells": {"Settings!A2": "Costing", "Settings!B2": "HORIZON", "Profiles!B2": "0.5"}},
        {"Buses": [["Buses of the island"], [], [None, "Name"], [None, "A"], [], [None, "B"]]},
        {"Profiles": [["Measured in 2025"], ["step", "load"], [1, 0.5], [], [2, 1]]},
        {"Settings": [["costing", "horizon"], ["horizon_years", 1]]},
        {"Lines": None, " lines": SHEETS["Lines"], "Notes": [["anything"]], "Storage": []},
    ],
)
def test_the_same_case_typed_another_way(tmp_path, change):
    opened = CaseFile.open(saved(make_book(**change), tmp_path, "other.xlsx"))
    assert opened.problems == ()
    assert opened.case == read_case(saved(make_book(), tmp_path))


def test_names_may_be_numbers(tmp_path):
    cells = {"Buses!A2": 1, "Generators!B2": 1.0, "Generators!B3": "1", "Lines!B2": 1}
    assert problems_of(tmp_path, cells) == {}


def test_a_cell_merged_downwards_holds_for_each_row(tmp_path):
    book = make_book()
    book["Generators"].merge_cells("D2:D3")
    assert [unit.variable_cost for unit in read_case(saved(book, tmp_path)).generators] == [100, 100]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1e3", 1000),
        ("\u22122", -2),
        ("0,125", 0.125),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1,234,567", 1234567),
        ("1 234", 1234),
    ],
)
def test_numbers_as_text(text, value):
    assert number(text) == value


@pytest.mark.parametrize("text", ["1_0", "inf", "1e999", "1,2,3", "1.2.3", "12 34", "-", "%"])
def test_text_that_is_no_number(text):
    with pytest.raises(BadValueError):
        number(text)


def test_read_case_refuses_an_unread_cell_but_not_a_half_finished_case(tmp_path):
    assert read_case(saved(make_book({"Lines!D2": None}), tmp_path)).lines[0].x_pu is None
    with pytest.raises(CaseError, match="Lines!D2"):
        read_case(saved(make_book({"Lines!D2": "soon"}), tmp_path))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "is empty"),
        (b"name,kv\nA,33\n", "not an Excel workbook"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "damaged .xls"),
        (None, "does not exist"),
    ],
)
def test_a_file_that_is_no_workbook(tmp_path, content, words):
    if content is not None:
        (tmp_path / "case.xlsx").write_bytes(content)
    with pytest.raises(CaseError, match=words):
        CaseFile.open(tmp_path / "case.xlsx")


def test_damage_anywhere_gives_problems_and_never_a_crash(tmp_path):
    with zipfile.ZipFile(saved(make_book(), tmp_path)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    rng, refused = random.Random(0), 0
    for _ in range(150):
        victim = rng.choice(sorted(parts))
        cut = rng.randrange(len(parts[victim]))
        damaged = parts[victim][:cut] + rng.choice([b"", b"9", b"-", b"x"]) + parts[victim][cut + 1 :]
        with zipfile.ZipFile(tmp_path / "damaged.xlsx", "w") as archive:
            for name, data in {**parts, victim: damaged}.items():
                archive.writestr(name, data)
        try:
            assert all(problem.remedy for problem in CaseFile.open(tmp_path / "damaged.xlsx").problems)
        except CaseError:
            refused += 1
    assert 0 < refused < 150
