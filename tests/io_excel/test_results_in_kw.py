"""With display_units at kW, every result sheet, its charts and the command line's text are in kW."""

import re
import zipfile
from dataclasses import replace

import openpyxl
import pytest

from io_excel import CaseFile
from io_excel.results.result_sheets import result_tables
from io_excel.results.writing import as_shown_by
from solver import Capacitor, Market, Scenario
from solver.results.control.check import check_with_controller
from solver.results.control.ride_through import ride_through
from tests.support import controlled, staged_village
from tests.support.feeders import GRID, feeder
from tests.support.microgrid_workbooks import every_field
from tests.support.solving import solve_here
from tests.support.tiny import line, load, plant, tiny
from ui.cli import controlling, printing

IN_MEGA = re.compile(r"\b(MWh?|MVA|Mvarh?)\b")
# What a heading, or a row's own unit, says of its numbers.
IS_AN_AMOUNT, IS_A_PRICE = re.compile(r"(?<![/\w])(MWh?|MVA|Mvarh?)\b"), re.compile(r"/(MWh?|MVA)\b")
OF_THE_ROWS_UNIT = re.compile(r"value|optimum|controller|difference|size|new size.*|existing size")


def with_checks(result):
    case, plan = result.case, result.plan
    return replace(
        result, controller=check_with_controller(case, plan, "load_following"), ride_through=ride_through(case, plan)
    )


@pytest.fixture(scope="module")
def results():
    bank = Capacitor(name="bank", bus="B", existing_mvar=0.01)
    grid = feeder(GRID, load(0.1, "B", power_factor=0.9), line("AB", x_pu=0.1, r_pu=0.05, existing_mw=1), bank)
    futures = [Scenario(name="Dam (MW)", probability=0.5), Scenario(name="dry", probability=0.5, demand=2)]
    seller = tiny(
        plant("set", existing_mw=1, variable_cost=10), Market(name="grid", bus="A", price=50, max_sell_mw=1), *futures
    )
    short = tiny(load(2), plant("set", existing_mw=1))
    solved = [solve_here(case) for case in (staged_village.village(), every_field(), grid, seller, short)]
    return [*solved, with_checks(solve_here(controlled.factory()))]


def in_units(result, unit):
    return as_shown_by(result.case.with_settings(display_units=unit), result)


def factor_of(heading, row_unit):
    unit = str(row_unit) if OF_THE_ROWS_UNIT.fullmatch(heading) else heading
    return 1e-3 if IS_A_PRICE.search(unit) else 1e3 if IS_AN_AMOUNT.search(unit) else 1


def test_every_result_sheet_is_in_kw_with_a_thousand_times_the_values(results):
    converted = set()
    for result in results:
        for in_mw, in_kw in zip(*(result_tables(in_units(result, unit)) for unit in ("MW", "kW")), strict=True):
            texts = [cell for row in (in_kw.header, *in_kw.rows) for cell in row if isinstance(cell, str)]
            assert [text for text in texts if IN_MEGA.search(text) and text != "Dam (MW)"] == [], in_kw.title
            for mw_row, kw_row in zip(in_mw.rows, in_kw.rows, strict=True):
                cells = dict(zip(in_mw.header, mw_row, strict=False))
                for heading, mw, kw in zip(in_mw.header, mw_row, kw_row, strict=False):
                    if isinstance(mw, int | float) and mw == mw:
                        factor = (
                            1
                            if heading == "Dam (MW)"
                            else factor_of(heading, cells.get("unit", cells.get("unit or note")))
                        )
                        assert kw == mw * factor, (in_kw.title, heading)
                        converted |= {in_kw.title.removeprefix("Result ")} if mw and factor != 1 else set()
    assert converted >= {
        *(
            "summary",
            "build",
            "schedule",
            "capacity",
            "energy",
            "generators",
            "sales",
            "bills",
            "balance",
            "bus balance",
        ),
        *("dispatch", "storage", "reserves", "flows", "losses", "loading", "reactive", "capacitors", "prices"),
        *("short-run prices", "controller", "controller steps"),
    }


def test_switching_the_units_writes_the_saved_result_anew_and_it_still_reloads(results, tmp_path):
    result, path = results[0], tmp_path / "case.xlsx"
    CaseFile.new(result.case).save(path, result)
    titles = openpyxl.load_workbook(path).sheetnames
    for unit, other, peak in (("kW", "MW", 3000), ("MW", "kW", 3)):
        CaseFile.open(path).with_settings(display_units=unit).save(path)
        book, file = openpyxl.load_workbook(path), CaseFile.open(path)
        assert book.sheetnames == titles
        assert [cell.value for cell in book["Result capacity"]["B"]][::4] == [f"peak demand ({unit})", peak]
        with zipfile.ZipFile(path) as parts:
            charts = [parts.read(name).decode() for name in parts.namelist() if "charts/chart" in name]
        assert any(f">{unit}h<" in chart for chart in charts) and not any(f">{other}" in chart for chart in charts)
        reloaded = file.saved_result()
        assert reloaded.is_current_for(file.case) and reloaded.plan.new_size["PV"] == pytest.approx(6)


def test_the_command_line_prints_in_kw(results, capsys):
    try:
        for result in results:
            printing.use_units_of(result.case.with_settings(display_units="kW"))
            printing.result(result)
            printing.finance_of(result)
            controlling.print_checks(result)
    finally:
        printing.use_units_of(None)
    text = capsys.readouterr().out
    assert "6,000 kW" in text and "1,000 kW" in text and not IN_MEGA.search(text)
