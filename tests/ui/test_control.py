"""A controller and a ride-through as a user meets them: in the window, the terminal, the sheets and the report."""

import json
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from io_excel import CaseFile, write_case
from solver import Market, check_with_controller, ride_through
from tests.support.controlled import factory, village
from tests.support.solving import solve_here
from tests.support.tiny import lifetime, line, load, plant
from ui.report.writing import write_report

MAIN = Path(__file__).resolve().parents[2] / "main.py"


def checked(case):
    result = solve_here(case)
    controller = check_with_controller(case, result.plan)
    return replace(result, controller=controller, ride_through=ride_through(case, result.plan, critical_share=0.25))


def rows_of(table):
    return {texts[0]: texts[1:] for texts in map(table.row_texts, range(table.rowCount()))}


def test_the_window_checks_a_plan_shows_its_year_and_keeps_it_in_the_workbook(user, window):
    user.open(case := village(), solve_here(case))
    view = user.show(window.results, window.results.controller)
    assert view.tabs.isHidden() and view.set_soc.isHidden()
    assert not window.results.tabs.isTabVisible(window.results.tabs.indexOf(window.results.ride_through))
    view.rule.setCurrentIndex(1)
    view.set_soc.setValue(70)
    user.click_on(view.run)
    user.wait(lambda: window.document.result.controller is not None)
    assert rows_of(view.table)["Fuel: diesel"][1] == "5,025"
    view.tabs.setCurrentWidget(view.storage)
    assert view.storage.figure.series[0].values == approx([10, 34, 58, 70, 50, 30, 10, 34])
    view.tabs.setCurrentWidget(view.balance)
    assert {each.name: each.values.sum() for each in view.balance.figure.series}["Thermal"] == approx(18.5)

    user.press("Ctrl+S", wait=True)
    assert CaseFile.open(user.path).saved_result().controller == window.document.result.controller
    user.press("F5", wait=True)
    assert user.show(window.results, view).tabs.isHidden()


def test_a_controller_that_sheds_load_takes_the_tick_away(user, window):
    user.open(case := factory(), solve_here(case))
    assert user.show(window.results, window.results.summary).standing == "good"
    view = user.show(window.results, window.results.controller)
    user.click_on(view.run)
    user.wait(lambda: "Try cycle charging" in view.warnings.text())
    summary = user.show(window.results, window.results.summary)
    assert summary.standing == "caution" and "a controller leaves more unserved" in summary.headline.text()


def test_the_window_shows_the_ride_through_of_a_case_with_blackouts_and_takes_a_critical_share(user, window):
    user.open(case := factory(), solve_here(case))
    view = user.show(window.results, window.results.ride_through)
    user.wait(lambda: view.found is not None)
    assert rows_of(view.table)["Longest"] == ["2 h"] and not window.document.is_modified
    assert view.figure.series[0].values.tolist() == [75, 25, 0]
    view.critical_share.setValue(25)
    user.click_on(view.run)
    user.wait(lambda: view.found.critical_share == 0.25)
    assert rows_of(view.table)["Longest"] == ["8 h"] and window.document.is_modified


def test_the_window_runs_the_chosen_year_and_says_when_it_has_no_grid(user, window):
    spur = line("AB", options_mw=(9,), fixed_capex=1, lifetime_years=9, earliest_year=2032)
    rows = load(1), plant("set", existing_mw=8, variable_cost=900), Market(name="grid", bus="B", price=5, max_buy_mw=9)
    user.open(case := lifetime(*rows, spur, stages=(2030, 2032), buses="AB", network="transport"), solve_here(case))
    for view in (window.results.controller, window.results.ride_through):
        user.show(window.results, view)
        user.wait(view.run.isEnabled)
        assert view.year.currentText() == "2033"
        view.year.setCurrentText("2031")
        user.click_on(view.run)
        user.wait(view.run.isEnabled)
    assert window.document.result.controller.own.cost == approx(900)
    assert "No demand is connected to a market in year 2031" in view.refusal.text()


def test_the_sheets_hold_both_checks_and_lose_them_with_the_result(tmp_path):
    write_case(case := factory(), path := tmp_path / "case.xlsx", result := checked(case))
    book = openpyxl.load_workbook(path)
    compared = {row[0]: row[1:4] for row in book["Result controller"].values}
    assert compared["Unserved energy"] == approx((0, 1, 1))
    assert compared["Running cost"] == approx((40, 110, 70))
    steps = dict(
        zip(*(rows := list(book["Result controller steps"].values))[:1], zip(*rows[1:], strict=True), strict=True)
    )
    assert steps["grid bought (MW)"] == (1, 1, 1, 0)
    assert [row[-1] for row in book["Result ride-through steps"].values][1:] == [0, 4, 8, 4]
    assert {row[0]: row[1] for row in book["Result ride-through"].values}["Outages of 5 h survived"] == 25

    opened = CaseFile.open(path)
    assert (opened.saved_result().controller, opened.saved_result().ride_through) == (
        result.controller,
        result.ride_through,
    )
    opened.save(path, solve_here(factory(on=[1] * 4)))
    assert not [title for title in openpyxl.load_workbook(path).sheetnames if "controller" in title or "ride" in title]


def test_a_sheet_of_the_users_with_the_same_title_is_kept(tmp_path):
    write_case(case := factory(), path := tmp_path / "case.xlsx")
    book = openpyxl.load_workbook(path)
    book.create_sheet("Result controller")["A1"] = "mine"
    book.save(path)
    CaseFile.open(path).save(path, checked(case))
    book = openpyxl.load_workbook(path)
    assert (book["Result controller"]["A1"].value, book["Result controller 2"]["A1"].value) == ("mine", "item")


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
def test_the_report_has_both_checks(qapp, tmp_path):
    write_report(path := tmp_path / "report.pdf", checked(factory()))
    text = " ".join(subprocess.run(["pdftotext", path, "-"], capture_output=True, text=True).stdout.split())
    for words in ("may serve less demand than planned", "leaves 1 MWh a year unserved", "25% of its demand for 0 h"):
        assert words in text


def solve_command(folder, case, *arguments):
    write_case(case, folder / "case.xlsx")
    return subprocess.run(
        [sys.executable, MAIN, "solve", folder / "case.xlsx", *arguments], capture_output=True, text=True
    )


def test_the_command_line_gives_the_controllers_keys(tmp_path):
    done = solve_command(tmp_path, village(), "--json", "--controller", "cycle_charging", "--set-soc", "0.7")
    found = json.loads(done.stdout)["controller"]
    assert (found["fuel_use"], found["running_hours"]) == ({"diesel": approx(5025)}, {"set": 4})
    assert (found["unserved_mwh"], found["cost"]) == approx((0, 10_110))


def test_the_command_line_prints_both_checks_under_a_qualified_headline(tmp_path):
    done = solve_command(tmp_path, factory(), "--controller", "load_following", "--critical-share", "0.25")
    assert done.stdout.startswith("Least-cost plan found, but a controller leaves more unserved")
    assert "Running cost 40 110 70 USD a year" in " ".join(done.stdout.split())
    assert "Longest 8 h" in " ".join(done.stdout.split())


def test_the_command_line_refuses_bad_choices_before_it_solves(tmp_path):
    flags = ("--controller", "cycle_charging", "--set-soc", "80", "--critical-share", "0", "--year", "3")
    done = solve_command(tmp_path, village(), "--json", *flags)
    assert done.returncode == 2
    assert [each["sheet"] for each in json.loads(done.stdout)["problems"][-3:]] == [
        "--set-soc",
        "--critical-share",
        "--year",
    ]
