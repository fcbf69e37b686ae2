"""The window, driven as a user drives it."""

import os
import signal

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QImage, QTextDocumentFragment
from PySide6.QtWidgets import QApplication, QLabel
from pytest import approx

from io_excel import CaseFile, write_case
from solver import Case, Market, Period, Profiles, Scenario, Timeline
from solver.case.editing import edits
from solver.results.presentation.colours import POWER_COLOURS
from tests.support.random_cases import advanced_case, random_case
from tests.support.solving import SOLVERS, solve_here
from tests.support.tiny import line, load, never_proven, plant, tiny, two_buses
from tests.support.workbooks import make_book, rows_of, saved
from ui.common import file_dialogs, theme
from ui.network import descriptions
from ui.network.styles import State
from ui.results.operation.storage_view import charge_curve
from ui.results.plan_view import PlanView
from ui.results.time_choice import Span
from ui.shell import application


def link_states(window):
    diagram = window.network.editor.diagram
    return [(diagram.case.lines[line].name, state) for state in State for line in diagram.line[diagram.in_state(state)]]


def series(view):
    return {each.name: each.values.tolist() for each in view.figure.series}


def test_open_solve_read_save_and_reopen(user, window):
    user.open(two_buses())
    assert link_states(window) == [("AB", State.CANDIDATE)]
    user.press("F5", wait=True)

    results = window.results
    assert window.tabs.currentWidget() is results and window.isWindowModified()
    assert results.summary.headline.text() == "Least-cost plan found"
    assert results.summary.figures["Total cost"].text() == "250"
    assert results.summary.build_table.row_texts(0) == ["battery", "Storage", "B", "4 MWh, 4 MW", "120", ""]
    assert link_states(window) == [("AB", State.BUILT)]
    assert series(user.show(results, results.balance)) == {
        "Demand": [4, 4],
        "Storage discharge": [0, 4],
        "Solar": [8, 0],
        "Storage charge": [4, 0],
    }
    results.balance.choice.setCurrentText("Region South")
    assert series(results.balance)["Net imports"] == [8, 0]
    results.balance.choice.setCurrentText("Bus A")
    assert series(results.balance) == {"Demand": [0, 0], "Solar": [8, 0], "Net exports": [8, 0]}
    assert series(user.show(results, results.storage))["State at step's end"] == approx([100, 0])

    result = window.document.result
    user.press("Ctrl+S", wait=True)
    assert not window.isWindowModified()
    user.press("Ctrl+W", wait=True)
    assert window.start_page.isVisible()
    user.open()
    assert window.document.current_result == result


def test_an_example_opens_in_one_click_and_is_never_saved_over(user, window, qtbot, monkeypatch):
    qtbot.mouseClick(window.start_page.example_buttons["four_microgrids"], Qt.MouseButton.LeftButton)
    user.wait()
    assert "made up" in window.network.description.text()
    assert [state for _, state in link_states(window)].count(State.CANDIDATE) == 12
    monkeypatch.setattr(file_dialogs, "ask_save_as", lambda *_: user.path)
    user.press("Ctrl+S", wait=True)
    assert window.document.file.path == user.path


@pytest.mark.parametrize("solver", SOLVERS)
def test_the_window_lives_during_a_solve_and_stop_keeps_the_plan(user, window, solver):
    user.open(never_proven(solver=solver))
    user.solve_until_there_is_a_gap()
    assert window.progress.isVisible() and not window.menus.solve.isEnabled()
    shown = float(window.progress.cost.text().replace(",", ""))
    user.press("Shift+F5", wait=True)
    assert window.document.result.status == "feasible"
    assert window.document.result.objective <= shown * 1.001
    assert "could be up to" in window.results.summary.details.text()
    assert not window.progress.isVisible()


def test_killing_the_solving_process_loses_nothing(user, window):
    user.open(never_proven())
    user.solve_until_there_is_a_gap()
    os.kill(window.solving.runner.task.pid, signal.SIGTERM)
    user.wait()
    assert "ended unexpectedly" in window.results.summary.details.text()
    user.press("Ctrl+S", wait=True)
    assert CaseFile.open(user.path).saved_result().status == "feasible"
    assert window.menus.solve.isEnabled()


def test_a_solve_that_is_cut_short_does_not_replace_a_better_plan(user, window):
    user.open(two_buses(), result := solve_here(two_buses()))
    user.press("F5")
    user.press("Shift+F5", wait=True)
    assert window.document.result == result
    assert "earlier plan is kept" in window.notice.text()


def test_solve_reads_what_was_changed_in_excel_meanwhile(user, window):
    user.open(two_buses())
    write_case(two_buses().with_row("lines", "AB", fixed_capex=60), user.path)
    user.press("F5", wait=True)
    assert window.document.current_result.objective == approx(260)


def test_results_of_a_changed_case_are_marked_and_kept_off_the_diagram(user, window):
    user.open(two_buses().with_row("lines", "AB", name="tie"), solve_here(two_buses()))
    assert "Out of date" in user.show(window.results).banner.text()
    assert link_states(window) == [("tie", State.CANDIDATE)]


def test_a_bad_case_is_drawn_lists_its_problems_and_is_not_solved(user, window, tmp_path):
    saved(make_book({"Lines!C2": "Nowhere", "Generators!D2": "cheap", "Buses!A4": "A"}), tmp_path)
    user.open()
    table = window.problems.table
    places = {"Lines: tie (C2)", "Generators: diesel (D2)", "Buses: A (A4)"}
    assert {table.row_texts(row)[1] for row in range(3)} == places
    user.press("F5", wait=True)
    assert window.document.result is None and "has errors" in window.notice.text()


def test_a_file_that_is_no_workbook_leaves_the_open_case(user, window, monkeypatch):
    told = []
    monkeypatch.setattr(file_dialogs, "tell", lambda _, text: told.append(text))
    user.open(two_buses())
    user.path.write_text("hello")
    user.open()
    assert "not an Excel workbook" in told[0]
    assert window.document.file.case == two_buses()


def test_no_plan_is_explained(user, window):
    user.open(tiny(load(3)))
    user.press("F5", wait=True)
    assert "A is 3 MW short" in window.results.summary.details.text()
    assert not window.results.tabs.isTabEnabled(window.results.tabs.indexOf(window.results.balance))


@pytest.mark.parametrize(
    ("answer", "closes", "saves"), [("cancel", False, False), ("discard", True, False), ("save", True, True)]
)
def test_closing_during_a_solve_asks_about_its_plan(user, window, qtbot, monkeypatch, answer, closes, saves):
    monkeypatch.setattr(file_dialogs, "ask_about_unsaved", lambda *_: answer)
    user.open(never_proven())
    user.solve_until_there_is_a_gap()
    window.close()
    user.wait()
    qtbot.wait(20)
    assert window.isVisible() != closes
    assert (CaseFile.open(user.path).saved_result() is not None) == saves


def test_a_save_that_is_refused_offers_another_name(user, window, tmp_path, monkeypatch):
    user.open(two_buses())
    user.press("F5", wait=True)
    write_case(tiny(), user.path)
    monkeypatch.setattr(file_dialogs, "ask_to_save_elsewhere", lambda _, why: "another program" in why)
    monkeypatch.setattr(file_dialogs, "ask_save_as", lambda *_: tmp_path / "copy.xlsx")
    user.press("Ctrl+S", wait=True)
    assert CaseFile.open(tmp_path / "copy.xlsx").saved_result().objective == approx(250)
    assert CaseFile.open(user.path).case == tiny()


def test_pointing_at_a_chart_reads_its_step(user, window, qtbot):
    user.open(two_buses(), solve_here(two_buses()))
    window.tabs.setCurrentWidget(window.results)
    window.results.tabs.setCurrentWidget(balance := window.results.balance)
    qtbot.wait(20)
    surface = balance.chart.plot.getViewWidget().viewport()
    qtbot.mouseMove(surface, QPoint(surface.width() * 3 // 4, surface.height() // 2))
    user.wait(lambda: balance.figure.readings["Storage discharge"].text() == "4 MW")


def test_every_view_draws_for_one_case_after_another(user, window):
    for case in (*map(random_case, (3, 2, 7)), *map(advanced_case, (20, 21, 22))):
        user.open(case, result := solve_here(case))
        results = window.results
        window.network.steps.shows_prices.setChecked(True)
        window.network.steps.slider.setValue(999)
        for page in (window.network, window.tables, window.profiles, results):
            assert not user.show(page).grab().isNull()
        for view in results.findChildren(PlanView) if result.plan else ():
            if not view.applies(case, result.plan):
                continue
            user.show(results, view)
            for box in (results.time.scenario, results.time.period, view.choice):
                box.setCurrentIndex(box.count() - 1)
            assert not view.grab().isNull()
        assert results.summary.headline.text().startswith("Least" if result.plan else "No plan")


def test_the_state_of_charge_starts_where_its_own_period_ends():
    profiles = Profiles(period=("a", "a", "b"), hours=[1, 3, 2])
    timeline = Timeline(Case(profiles=profiles, periods=[Period(name=name, weight=1) for name in "ab"]))
    hours, levels = charge_curve(Span(timeline, 0, range(2)), np.array([10.0, 20, 70]))
    assert hours.tolist() == [0, 1, 4, 4, 4, 6, 6]
    assert levels == approx([20, 10, 20, np.nan, 70, 70, np.nan], nan_ok=True)


def test_an_unexpected_error_is_logged_and_told_plainly(window, tmp_path):
    told = []

    def dismiss():
        told.append(QApplication.activeModalWidget().text())
        QApplication.activeModalWidget().close()

    QTimer.singleShot(0, dismiss)
    application.report_unexpected(ValueError, ValueError("a fault"), None)
    assert "errors.log" in told[0] and "a fault" not in told[0]
    assert "a fault" in (tmp_path / "data" / "errors.log").read_text()


def test_flows_and_prices_are_read_in_the_charts_and_on_the_diagram(user, window):
    """Cheap power at 10 fills the 3 MW line in step 2, so B then pays the 50 of its own plant."""
    rows = plant("cheap", existing_mw=9, variable_cost=10), plant("dear", "B", existing_mw=9, variable_cost=50)
    case = tiny(*rows, load(5, "B", profile="p"), line("BA", x_pu=1, existing_mw=3), buses="AB", series={"p": [0.3, 1]})
    user.open(case)
    user.press("F5", wait=True)
    results = window.results
    assert series(user.show(results, results.flows)) == {"Flow": approx([-1.5, -3]), "Loading": approx([50, 100])}
    user.show(results, results.prices).choice.setCurrentText("B")
    assert series(results.prices)["Price"] == approx([10, 50])
    steps = user.show(window.network).steps
    user.click(QPoint(6, steps.shows_prices.height() // 2), widget=steps.shows_prices)
    steps.slider.setFocus()
    user.press("Right")
    moment = user.canvas.moment
    assert (moment.flow_mw, moment.loading, moment.price) == (approx({0: -3}), approx({0: 1}), approx({0: 10, 1: 50}))
    assert {tag.content.note for tag in user.canvas.tags()} == {"3 MW, 100%", "10 USD/MWh", "50 USD/MWh"}


def test_results_go_out_of_date_with_an_edit_but_not_with_a_move(user, window):
    user.open(two_buses(), solve_here(two_buses()))
    user.drag("A", (300, 60))
    assert window.document.current_result and window.isWindowModified()
    user.fill(kv="33")
    assert "Out of date" in user.show(window.results).banner.text()
    user.press("Ctrl+Z")
    assert window.results.banner.isHidden()


def test_a_chart_leaves_as_numbers_and_as_pictures(user, window, tmp_path):
    user.open(two_buses(), solve_here(two_buses()))
    view = user.show(window.results, window.results.balance)
    view.chart.setFocus()
    user.press("Ctrl+C")
    rows = [row.split("\t") for row in QApplication.clipboard().text().splitlines()]
    assert [row[:2] for row in rows] == [["Step", "Demand (MW)"], ["Step 1", "4"], ["Step 2", "4"]]
    for name in ("chart.png", "chart.svg"):
        view.figure.save_picture(tmp_path / name)
    picture = QImage(str(tmp_path / "chart.png"))
    by_day = [picture.pixelColor(picture.width() // 4, y).name() for y in range(picture.height())]
    assert max(set(by_day), key=by_day.count) == POWER_COLOURS["solar"]
    assert "Storage discharge" in (tmp_path / "chart.svg").read_text()


def test_a_name_with_markup_shows_as_typed(user, window):
    name = "<b>A&B</b>"
    case = edits.set_fields(two_buses().with_row("storage", "battery", name=name), "buses", {1: {"name": name}})
    user.open(case.with_row("buses", name, region=name).with_settings(currency=name, description=name), None)
    user.press("F5", wait=True)
    for view in (window.results.balance, window.results.storage, window.results.flows, window.results.prices):
        user.show(window.results, view)
    user.show(window.network)
    user.click(name)
    labels = [label for label in window.findChildren(QLabel) if name in label.text()]
    assert len(labels) > 3 and {label.textFormat() for label in labels} == {Qt.TextFormat.PlainText}
    tip = descriptions.tooltip(window.network.editor.diagram, ("buses", 1), user.canvas.moment)
    assert QTextDocumentFragment.fromHtml(tip).toPlainText().count(name) == 3
    assert name in [tag.content.title for tag in user.canvas.tags()]
    assert name in [text for text, _ in window.network.legend.entries]
    assert name in window.results.prices.chart.plot.getAxis("left").label.toPlainText()


def test_every_page_follows_the_theme(user, window, qapp):
    user.open(two_buses(), solve_here(two_buses()))
    for name, is_dark in (("dark", True), ("light", False)):
        theme.apply(qapp, name)
        for pages in ([window.network], [window.tables], [window.profiles], [window.results, window.results.flows]):
            picture = user.show(*pages).grab().toImage().scaled(1, 1, mode=Qt.TransformationMode.SmoothTransformation)
            assert (picture.pixelColor(0, 0).lightness() < 128) == is_dark


def test_reserves_units_scenarios_and_the_cash_flow_are_shown_and_saved(user, window):
    """Gas sells 8 MW and holds 2 in reserve. It earns 8 x (60 or 120, less 10) for an investment of 300."""
    gas = plant("gas", options_mw=(10,), capex_per_mw=30, variable_cost=10, unit_mw=5)
    futures = Scenario(name="low", probability=0.5), Scenario(name="high", probability=0.5, price=2)
    spot = Market(name="spot", bus="A", price=60, max_sell_mw=99)
    user.open(tiny(gas, spot, *futures, unit_commitment="integer", reserve_largest_unit_mw=2))
    user.press("F5", wait=True)
    results = window.results
    assert results.summary.figures["Expected profit"].text() == "340"
    assert series(user.show(results, results.reserves)) == {"gas": approx([2])}
    assert series(user.show(results, results.units))["Units online"] == [2]
    assert series(user.show(results, results.scenarios))["Profit"] == approx([100, 580])
    assert series(user.show(results, results.finance))["Sum so far"] == approx([-300, 340])
    assert results.finance.measures.row_texts(1) == ["IRR", "113.33%"]
    user.press("Ctrl+S", wait=True)
    assert [row[-1] for title in ("units", "reserves") for row in rows_of(user.path, f"Result {title}")[1:]] == approx(
        [2] * 4
    )
    assert [row[5] for row in rows_of(user.path, "Result cash flow")] == ["net (USD)", approx(-300), approx(640)]
    assert rows_of(user.path, "Result sales")[1] == ("spot", approx(8), approx(720))
    assert [row[-1] for row in rows_of(user.path, "Result scenarios")[1:]] == approx([100, 580, 340, 240, 100])
    assert CaseFile.open(user.path).saved_result() == window.document.result


def test_why_is_asked_of_a_candidate(user, window):
    user.open(two_buses(), solve_here(two_buses()))
    view = user.show(window.results, window.results.why)
    view.setFocus()
    user.press("Return", wait=True)
    # With no battery, 4 MW of line for 90 and a night of diesel for 400.
    assert "Doing without 'battery' would cost 240 USD" in view.answer.text()


def test_the_window_fits_a_laptop_with_every_panel_open(user, window):
    user.open(case := advanced_case(20), solve_here(case))
    for view in window.results.findChildren(PlanView):
        user.show(window.results, view)
    user.show(window.network)
    window.notice.say("Something")
    window.progress.show()
    assert window.minimumSizeHint().width() <= 1366 and window.minimumSizeHint().height() <= 700


def test_the_log_of_a_solve_is_shown_and_comes_back_with_the_workbook(user, window):
    user.open(two_buses())
    user.press("F5", wait=True)
    user.press("Ctrl+S", wait=True)
    logged = window.log.text.toPlainText()
    assert "== Searching" in logged and logged == window.document.result.log
    window.log.text.clear()
    user.press("Ctrl+R", wait=True)
    user.press("F7")
    assert window.log.isVisible() and window.log.text.toPlainText() == logged
