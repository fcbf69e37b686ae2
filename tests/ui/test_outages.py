"""The outage check as a user meets it: in the window, the terminal, the workbook and the report."""

import json
from dataclasses import replace
from functools import cache

import openpyxl
from pytest import approx

from io_excel import CaseFile, write_case
from solver import Stage, check_outages
from tests.support.clipping import clipped
from tests.support.outage_cases import triangle
from tests.support.report_text import recorded
from tests.support.solving import solve_here
from tests.support.tiny import lifetime, line, load, plant, tiny
from tests.ui.test_control import solve_command
from ui.report.choices import SECTIONS, ReportChoices
from ui.report.writing import write_report


@cache
def checked(**settings):
    result = solve_here(triangle(**settings))
    return replace(result, outage_check=check_outages(result.case, result.plan))


def click_row(user, view, name):
    row = next(row for row in range(view.table.rowCount()) if view.table.row_texts(row)[0] == name)
    user.click(view.table.visualItemRect(view.table.item(row, 0)).center(), widget=view.table.viewport())
    user.wait()


def test_the_window_checks_a_plan_draws_an_outage_and_keeps_the_check(user, window):
    user.open(checked().case, replace(checked(), outage_check=None))
    view, network = user.show(window.results, window.results.outages), window.network
    user.click_on(view.run)
    user.wait()
    assert "fails 3 of 3 outages, with its flows as planned" in view.warnings.text()
    assert view.table.row_texts(0) == ["Line AB", "100", "Step 1", "Overloads AC to 129% (9 MW)"]
    view.every_effect.click()
    assert view.table.rowCount() == 4 and not clipped(view)

    click_row(user, view, "Line AC")
    moment = user.canvas.moment
    assert window.page is network and "After the loss of one circuit of line 'AC'" in network.outage.text()
    assert (moment.failed, moment.overloaded, moment.flow_mw) == (("lines", 2), {0, 1}, approx({0: 9, 1: 9}))
    assert {"AC: out", "AB: 129%", "BC: 129%"} <= {tag.content.alarm for tag in user.canvas.tags()}
    user.press("Esc")
    assert network.outage.isHidden() and user.canvas.moment.flow_mw[2] == approx(6) and network.steps.isVisible()

    user.press("Ctrl+S", wait=True)
    assert CaseFile.open(user.path).saved_result().outage_check == checked().outage_check

    user.show(window.results)
    click_row(user, view, "Line AC")
    window.menus.security.actions()[2].trigger()
    assert user.case.settings.security == "corrective" and network.outage.isHidden()
    user.show(window.results)
    click_row(user, view, "Line AC")
    assert window.page is window.results and "The case has changed" in view.refusal.text()


def test_a_click_goes_to_the_worst_year_and_marks_a_lost_plant_and_the_load_that_is_shed(user, window):
    rows = (
        plant("main", existing_mw=9, outage=True),
        plant("spare", "B", existing_mw=3, variable_cost=9),
        load(2, "B"),
    )
    case = lifetime(
        *rows,
        line("AB", x_pu=0.1, existing_mw=9, outage=False),
        stages=[2030, Stage(year=2031, demand=2)],
        years=2,
        buses="AB",
    )
    user.open(case := case.with_settings(display_units="kW"), solve_here(case))
    view = user.show(window.results, window.results.outages)
    user.click_on(view.run)
    user.wait()
    assert view.table.row_texts(0)[-1] == "1,000 kW of load is lost at B" and "never to fail: AB" in view.notes.text()
    click_row(user, view, "Generator main")
    assert (user.canvas.moment.failed, user.canvas.moment.lost) == (("generators", 0), approx({1: 1}))
    assert window.document.shown_year.group.first_year == 2031
    window.document.show_year(2030)
    assert user.canvas.moment.failed is None and window.network.outage.isHidden()


def test_one_click_exempts_the_radial_line_that_a_warning_names(user, window):
    lines = [line(ends, x_pu=0.1, existing_mw=5) for ends in ("AB", "BC")]
    user.open(tiny(plant("gas", existing_mw=5), load(1, "C"), *lines, buses="ABC"))
    window.menus.security.actions()[1].trigger()
    user.wait()
    assert len(window.problems.remedies) == 2
    user.click_on(window.problems.remedies[min(window.problems.remedies)])
    user.wait()
    assert [row.outage for row in user.case.lines] == [False, None] and len(window.problems.remedies) == 1


def test_the_sheets_hold_the_check_and_lose_it_with_the_result(tmp_path):
    write_case(checked().case, path := tmp_path / "case.xlsx", checked())
    book = openpyxl.load_workbook(path)
    headings, *rows = book["Result outages"].values
    first = dict(zip(headings, rows[0], strict=True))
    assert (len(rows), first["hours a year"], first["loading (%)"]) == (4, 100, approx(900 / 7))
    assert "fails 3 of 3" in [row[2] for row in book["Result summary"].values if row[0] == "Security"][1]
    CaseFile.open(path).save(path, replace(checked(), outage_check=None))
    assert "Result outages" not in openpyxl.load_workbook(path).sheetnames


def test_the_report_warns_on_its_first_page_also_without_the_section(dressed, tmp_path):
    for sections, has_table in ((frozenset(SECTIONS), True), (frozenset(), False)):
        with recorded() as report:
            write_report(tmp_path / "report.pdf", checked(), choices=ReportChoices(sections=sections))
        assert "made without N-1 security" in report.pages[0] and "fails 3 of 3 outages" in report.pages[0]
        assert ("Line BC | 100 | Step 1 | Overloads AC to 129%" in report.text) == has_table


def test_the_command_line_checks_by_either_rule(tmp_path):
    printed = " ".join(solve_command(tmp_path, triangle(), "--outage-check").stdout.split())
    assert "Line AB 100 Step 1 Overloads AC to 129% (9 MW)" in printed
    found = json.loads(solve_command(tmp_path, triangle(), "--outage-rule", "corrective", "--json").stdout)
    worst = found["outage_check"]["findings"][0]
    assert (found["outage_check"]["status"], worst["mw"], worst["buses"]) == ("failed", approx(0.5), ["C"])
