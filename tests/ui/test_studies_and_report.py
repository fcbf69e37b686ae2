"""Studies, the checks of a plan, and the report: from the command line and in the window."""

import json

import pytest
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFileDialog
from pytest import approx

from io_excel import CaseFile, write_case
from io_excel.persistence import journal
from solver import Market, reduce
from tests.solver.studies.staged import doubling
from tests.solver.studies.test_reduction import four_days
from tests.solver.studies.test_staged_replay import four_days as four_staged_days
from tests.support.solving import solve_here
from tests.support.tiny import line, load, tiny, two_buses
from ui import cli
from ui.cli import reporting
from ui.common import language
from ui.report.dialog import ReportDialog
from ui.report.pages import Pages
from ui.studies.point_window import PointWindow
from ui.studies.setup.study_dialog import StudyDialog

# In `two_buses`, the battery's 4 MWh cost 120 times the factor, and the line 130.
FACTORS, COSTS = "Storage.capex_per_mwh*=1,2", [250, 370]


def feeder():
    """A current of 1 through 0.1 pu leaves 0.9 pu at B, delivers 0.9 MW and loses 0.1."""
    rows = (
        Market(name="grid", bus="A", price=100, max_buy_mw=9),
        load(0.9, "B", power_factor=1),
        line("AB", r_pu=0.1, x_pu=1e-6, existing_mw=5),
    )
    return tiny(*rows, buses="AB", base_mva=1)


@pytest.fixture(autouse=True)
def journals(tmp_path, monkeypatch):
    monkeypatch.setattr(journal, "journals_folder", lambda: tmp_path / "journals")


@pytest.fixture
def gridwright(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def call(command):
        with pytest.raises(SystemExit) as ended:
            cli.run(command.split())
        return (ended.value.code, *capsys.readouterr())

    yield call
    language.use("en")


@pytest.fixture
def written(monkeypatch):
    """The report's paragraphs and headings, which are still drawn."""
    texts = []

    def noting(draw):
        def note(pages, text, *others, **options):
            texts.append(text)
            draw(pages, text, *others, **options)

        return note

    for name in ("text", "heading"):
        monkeypatch.setattr(Pages, name, noting(getattr(Pages, name)))
    return texts


def test_a_sweep_is_printed_saved_and_reported_in_either_language(gridwright, written, qapp, tmp_path):
    write_case(two_buses(), "case.xlsx")
    status, printed, _ = gridwright(f"sweep case.xlsx --vary {FACTORS} --out swept.xlsx --json")
    points = json.loads(printed)
    assert status == 0 and [each["objective"] for each in points] == approx(COSTS)
    assert [each["point"] for each in points] == [{"Storage.capex_per_mwh (factor)": each} for each in "12"]
    (run,) = CaseFile.open("swept.xlsx").saved_studies()
    assert [point.result.objective for point in run.points] == approx(COSTS)
    assert list((tmp_path / "journals").iterdir()) == []

    assert gridwright("report swept.xlsx plan.pdf --language en")[0] == 0
    assert (tmp_path / "plan.pdf").read_bytes().startswith(b"%PDF")
    assert "Sweep" in written and "Invest 250 USD." in written
    written.clear()
    status, _, notes = gridwright("report swept.xlsx plan.pdf --language es --set horizon_years=2")
    assert status == 0 and "out of date" in notes
    assert written and not {"Sweep", "The decision"} & set(written)


def test_a_report_uses_results_that_are_current(gridwright, written, qapp, monkeypatch):
    write_case(two_buses(), "case.xlsx", solve_here(two_buses()))
    monkeypatch.setattr(reporting, "solve", lambda *_, **__: pytest.fail("It solved again."))
    assert gridwright("report case.xlsx plan.pdf --language en")[0] == 0
    assert any("Invest 250 USD" in text for text in written)


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("sweep case.xlsx --vary discount_rat=0.1", "discount_rate"),
        ("sweep case.xlsx --study missing", "no study 'missing'"),
        ("sweep case.xlsx", "--vary"),
        ("report case.xlsx case.xlsx", ".pdf"),
    ],
)
def test_a_bad_sweep_or_report_is_status_2(gridwright, command, words):
    write_case(two_buses(), "case.xlsx")
    status, _, problems = gridwright(command)
    assert status == 2 and words in problems


def test_a_dc_plan_is_put_through_a_power_flow(gridwright):
    write_case(feeder(), "case.xlsx")
    status, printed, notes = gridwright("solve case.xlsx --ac-check --json")
    answer = json.loads(printed)
    facts = answer["ac_check"]
    assert (status, facts["min_voltage_bus"], facts["violations"], facts["settled"]) == (0, "B", 1, None)
    assert (answer["objective"], facts["min_voltage_pu"], facts["losses_mwh"]) == approx((90, 0.9, 0.1))
    assert "Bus 'B' is at 0.9 pu" in notes


def test_a_reduced_plan_is_run_over_its_year(gridwright):
    """One typical day builds 1 MW, at 10 + 4 x 24. The day of 2 MW then lacks 24 MWh, at 100."""
    write_case(reduce(four_days(unserved_cost=100), 1, "euclidean").case, "case.xlsx")
    status, printed, _ = gridwright("solve case.xlsx --full-year --json")
    answer = json.loads(printed)
    year = answer["full_year"]
    assert status == 0 and (answer["objective"], year["cost"], year["unserved_mwh"]) == approx((106, 2506, 24))


def test_a_sweep_is_set_up_and_run_in_the_window_and_a_point_opens(user, window, qtbot):
    user.open(two_buses())
    page = user.show(window.studies)
    page.new_menu.aboutToShow.emit()
    page.new_menu.actions()[0].trigger()
    dialog = page.findChild(StudyDialog)
    (row,) = dialog.axes.rows
    row.table.setCurrentText("Storage")
    row.action.setCurrentText("Try factors")
    row.field.setCurrentIndex(row.field.findData("capex_per_mwh"))
    dialog.accept()
    assert "Enter a value" in dialog.refusal.text() and not user.case.studies
    qtbot.keyClicks(row.value.editor, "1; 2")
    dialog.accept()
    user.wait(lambda: not window.is_busy and page.status.text() == "2 of 2 points")
    assert [page.view.points.row_texts(at)[:3] for at in (0, 1)] == [["× 1", "Proven", "250"], ["× 2", "Proven", "370"]]  # noqa: RUF001

    page.view.points.activated.emit(page.view.points.model().index(1, 0))
    point = page.findChild(PointWindow)
    user.wait(lambda: "Total cost" in point.results.summary.figures)
    assert point.results.summary.figures["Total cost"].text() == "370"
    point.reject()
    window.document.edit("A change", lambda case: case.with_settings(horizon_years=2))
    user.wait(lambda: "Out of date" in page.banner.text())


def test_the_voltages_page_runs_the_power_flow_of_a_dc_plan(user, window):
    user.open(feeder(), solve_here(feeder()))
    view = user.show(window.results, window.results.voltages)
    user.click_on(view.run)
    user.wait(lambda: "1 violation" in view.findings.text())
    assert view.choice.currentText() == "B" and not view.run.isVisible()
    assert {each.name: each.values.tolist() for each in view.figure.series} == {"Power flow": approx([0.9])}
    assert user.show(window.results, window.results.losses).figure.series[0].values == approx([0.1])


def test_the_report_button_solves_first_and_opens_the_pdf(user, written, tmp_path, monkeypatch):
    path, opened = tmp_path / "plan é.pdf", []
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    user.open(two_buses())
    user.press("Ctrl+P")
    user.window.findChild(ReportDialog).ok.click()
    user.wait(lambda: bool(opened))
    assert [url.toLocalFile() for url in opened] == [path.as_posix()] and path.read_bytes().startswith(b"%PDF")
    assert "Invest 250 USD." in written


def test_why_not_earlier_or_later_on_the_command_line(gridwright):
    """The 4 MW of 2032 cost 32 / 4, and a year earlier 32 / 2."""
    write_case(doubling(), "case.xlsx")
    status, printed, _ = gridwright("why case.xlsx gas --earlier --year 2032 --json")
    answer = json.loads(printed)
    assert (status, answer["to_year"], answer["extra_cost"]) == (0, 2031, approx(8))
    status, _, problems = gridwright("why case.xlsx gas --later --year 2040")
    assert status == 2 and "Choose from 2030, 2031, 2032" in problems
    assert gridwright("why case.xlsx gas --year 2032")[0] == gridwright("why case.xlsx gas --earlier --later")[0] == 2


def test_a_staged_plan_is_run_over_each_of_its_years(gridwright):
    write_case(reduce(four_staged_days(unserved_cost=10), 1, "euclidean").case, "case.xlsx")
    status, printed, _ = gridwright("solve case.xlsx --full-year --json")
    years = json.loads(printed)["full_year"]
    assert (status, years["cost"], years["worst_year"]) == (0, approx(32 + 3 * (96 + 240)), 2032)
    assert [year["unserved_mwh"] for year in years["by_year"].values()] == approx([48, 96, 192])


def test_a_purchase_is_moved_in_the_window(user, window):
    user.open(doubling(), solve_here(doubling()))
    view = user.show(window.results, window.results.why)
    assert view.table.row_texts(0)[-1] == "2 MW in 2030, 2 MW in 2031, 4 MW in 2032"
    view.purchase.setCurrentIndex(2)
    user.click_on(view.earlier)
    user.wait(lambda: "from 2032 to 2031 would cost 8 USD (present value) more" in view.answer.text())
    user.click_on(view.later)
    user.wait(lambda: "beyond the horizon leaves no plan" in view.answer.text())


def test_the_full_year_page_lists_the_years_and_draws_the_chosen_one(user, window):
    case = reduce(four_staged_days(unserved_cost=10), 1, "euclidean").case
    user.open(case, solve_here(case))
    view = user.show(window.results, window.results.year)
    user.click_on(view.run)
    user.wait(lambda: view.years.rowCount() == 3)
    assert view.years.row_texts(view.years.currentRow()) == ["2032", "192", "0", "768", "768"]
    assert view.figure.series[0].values == approx([0, 0, 0, 8])
    view.years.selectRow(0)
    user.wait(lambda: view.figure.series[0].values == approx([0, 0, 0, 2]))
