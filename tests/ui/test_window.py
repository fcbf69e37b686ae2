"""The window, driven as a user drives it."""

import itertools
import os
import signal

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import QApplication
from pytest import approx

import resources
from io_excel import CaseFile, write_case
from solver import Bus, Case, Period, Profiles, Timeline
from tests.support.random_cases import random_case
from tests.support.solving import SOLVERS, solve_here
from tests.support.tiny import line, load, never_proven, tiny, two_buses
from tests.support.workbooks import make_book, saved
from ui import application, file_dialogs
from ui.network.layout import bus_positions
from ui.network.styles import State
from ui.results.storage_view import charge_curve
from ui.results.time_choice import Span

PATIENCE_MS = 60_000
CTRL, SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier


class User:
    def __init__(self, window, qtbot, folder):
        self.window, self.qtbot, self.path = window, qtbot, folder / "case.xlsx"

    def wait(self, until=None):
        self.qtbot.waitUntil(until or (lambda: self.window.document.task is None), timeout=PATIENCE_MS)

    def open(self, case=None, result=None):
        if case:
            write_case(case, self.path, result)
        self.window.open(self.path)
        self.wait()

    def press(self, key, modifier=Qt.KeyboardModifier.NoModifier, *, wait=True):
        self.qtbot.keyClick(self.window, key, modifier)
        if wait:
            self.wait()

    def solve_until_there_is_a_gap(self):
        self.press(Qt.Key.Key_F5, wait=False)
        self.wait(lambda: self.window.progress.gap.text().endswith("%"))


@pytest.fixture
def user(window, qtbot, tmp_path):
    return User(window, qtbot, tmp_path)


def link_states(window):
    return [(link.line.name, link.state) for link in window.network.view.network.links]


def series(view):
    return {each.name: each.values.tolist() for each in view.key.series}


def test_open_solve_read_save_and_reopen(user, window):
    user.open(two_buses())
    assert link_states(window) == [("AB", State.CANDIDATE)]
    user.press(Qt.Key.Key_F5)

    results = window.results
    assert window.tabs.currentWidget() is results and window.isWindowModified()
    assert results.summary.headline.text() == "Least-cost plan found"
    assert results.summary.figures["Total cost"].text() == "250"
    assert results.summary.build_table.row_texts(0) == ["battery", "Storage", "B", "4 MWh, 4 MW", "120"]
    assert link_states(window) == [("AB", State.BUILT)]
    assert series(results.balance) == {
        "Demand": [4, 4],
        "Storage discharge": [0, 4],
        "Solar": [8, 0],
        "Storage charge": [4, 0],
    }
    results.balance.area.setCurrentText("Region South")
    assert series(results.balance)["Net imports"] == [8, 0]
    results.balance.area.setCurrentText("Bus A")
    assert series(results.balance) == {"Demand": [0, 0], "Solar": [8, 0], "Net exports": [8, 0]}
    assert series(results.storage)["State at step's end"] == approx([100, 0])

    result = window.document.result
    user.press(Qt.Key.Key_S, CTRL)
    assert not window.isWindowModified()
    user.press(Qt.Key.Key_W, CTRL)
    assert window.start_page.isVisible()
    user.open()
    assert window.document.current_result == result


def test_an_example_opens_in_one_click_and_is_never_saved_over(user, window, qtbot, monkeypatch):
    qtbot.mouseClick(window.start_page.example_buttons["four_microgrids"], Qt.MouseButton.LeftButton)
    user.wait()
    assert "made up" in window.network.description.text()
    assert [state for _, state in link_states(window)].count(State.CANDIDATE) == 12
    monkeypatch.setattr(file_dialogs, "ask_save_as", lambda *_: user.path)
    user.press(Qt.Key.Key_S, CTRL)
    assert window.document.file.path == user.path


@pytest.mark.parametrize("solver", SOLVERS)
def test_the_window_lives_during_a_solve_and_stop_keeps_the_plan(user, window, solver):
    user.open(never_proven(solver=solver))
    user.solve_until_there_is_a_gap()
    assert window.progress.isVisible() and not window.solve_action.isEnabled()
    shown = float(window.progress.cost.text().replace(",", ""))
    user.press(Qt.Key.Key_F5, SHIFT)
    assert window.document.result.status == "feasible"
    assert window.document.result.objective <= shown * 1.001
    assert "could be up to" in window.results.summary.details.text()
    assert not window.progress.isVisible()


def test_killing_the_solving_process_loses_nothing(user, window):
    user.open(never_proven())
    user.solve_until_there_is_a_gap()
    os.kill(window.document.task.pid, signal.SIGTERM)
    user.wait()
    assert "ended unexpectedly" in window.results.summary.details.text()
    user.press(Qt.Key.Key_S, CTRL)
    assert CaseFile.open(user.path).saved_result().status == "feasible"
    assert window.solve_action.isEnabled()


def test_a_solve_that_is_cut_short_does_not_replace_a_better_plan(user, window):
    user.open(two_buses(), result := solve_here(two_buses()))
    user.press(Qt.Key.Key_F5, wait=False)
    user.press(Qt.Key.Key_F5, SHIFT)
    assert window.document.result == result
    assert "earlier plan is kept" in window.notice.text()


def test_solve_reads_what_was_changed_in_excel_meanwhile(user, window):
    user.open(two_buses())
    write_case(two_buses().with_row("lines", "AB", fixed_capex=60), user.path)
    user.press(Qt.Key.Key_F5)
    assert window.document.current_result.objective == approx(260)


def test_results_of_a_changed_case_are_marked_and_kept_off_the_diagram(user, window):
    user.open(two_buses().with_row("lines", "AB", name="tie"), solve_here(two_buses()))
    assert "Out of date" in window.results.banner.text()
    assert link_states(window) == [("tie", State.CANDIDATE)]


def test_a_bad_case_is_drawn_lists_its_problems_and_is_not_solved(user, window, tmp_path):
    saved(make_book({"Lines!C2": "Nowhere", "Generators!D2": "cheap", "Buses!A4": "A"}), tmp_path)
    user.open()
    table = window.problems.table
    assert {table.row_texts(row)[1] for row in range(3)} == {"Lines!C2", "Generators!D2", "Buses!A4"}
    user.press(Qt.Key.Key_F5)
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
    user.press(Qt.Key.Key_F5)
    assert "A is 3 MW short" in window.results.summary.details.text()
    assert not window.results.tabs.isTabEnabled(1)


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
    user.press(Qt.Key.Key_F5)
    write_case(tiny(), user.path)
    monkeypatch.setattr(file_dialogs, "ask_to_save_elsewhere", lambda _, why: "another program" in why)
    monkeypatch.setattr(file_dialogs, "ask_save_as", lambda *_: tmp_path / "copy.xlsx")
    user.press(Qt.Key.Key_S, CTRL)
    assert CaseFile.open(tmp_path / "copy.xlsx").saved_result().objective == approx(250)
    assert CaseFile.open(user.path).case == tiny()


def test_pointing_at_a_chart_reads_its_step(user, window, qtbot):
    user.open(two_buses(), solve_here(two_buses()))
    window.tabs.setCurrentWidget(window.results)
    window.results.tabs.setCurrentWidget(balance := window.results.balance)
    qtbot.wait(20)
    surface = balance.chart.plot.getViewWidget().viewport()
    qtbot.mouseMove(surface, QPoint(surface.width() * 3 // 4, surface.height() // 2))
    user.wait(lambda: balance.key.readings["Storage discharge"].text() == "4 MW")


def test_every_view_draws_for_one_case_after_another(user, window):
    for seed in (3, 2, 7, 8, 9, 16):
        user.open(random_case(seed), result := solve_here(random_case(seed)))
        results = window.results
        for box in (results.time.scenario, results.time.period, results.balance.area, results.storage.store):
            box.setCurrentIndex(box.count() - 1)
        for view in (window.network, results.summary, results.balance, results.storage):
            assert not view.grab().isNull()
        assert results.summary.headline.text().startswith("Least" if result.plan else "No plan")


def test_the_state_of_charge_starts_where_its_own_period_ends():
    profiles = Profiles(period=("a", "a", "b"), hours=[1, 3, 2])
    timeline = Timeline(Case(profiles=profiles, periods=[Period(name=name, weight=1) for name in "ab"]))
    hours, levels = charge_curve(Span(timeline, 0, range(2)), np.array([10.0, 20, 70]))
    assert hours.tolist() == [0, 1, 4, 4, 4, 6, 6]
    assert levels == approx([20, 10, 20, np.nan, 70, 70, np.nan], nan_ok=True)


@pytest.mark.parametrize("zoom", [0.3, 1, 3])
def test_labels_do_not_sit_on_each_other(user, window, zoom):
    window.open(resources.EXAMPLES["garver_microgrids"].path)
    user.wait()
    view = window.network.view
    view.zoom_by(zoom)
    view.place_tags()
    boxes = [
        tag.deviceTransform(view.viewportTransform()).mapRect(tag.boundingRect())
        for tag in view.network.tags
        if tag.isVisible()
    ]
    assert len(boxes) == 6
    assert not any(first.intersects(second) for first, second in itertools.combinations(boxes, 2))


@pytest.mark.parametrize(
    "places",
    [
        [{}, {}, {}, {}],
        [{"x": 0, "y": 0}] * 4,
        [{"x": 0, "y": 0}, {"x": 5, "y": 0}, {"x": 5, "y": 0}, {}],
        [{"latitude": 1, "longitude": 2}, {"latitude": 2, "longitude": 2}, {}, {}],
    ],
)
def test_every_bus_gets_a_place_of_its_own(places):
    buses = [Bus(name=name, **place) for name, place in zip("ABCD", places, strict=True)]
    points = np.array(list(bus_positions(Case(buses=buses, lines=[line("AB"), line("BC")])).values()))
    apart = [np.hypot(*(first - second)) for first, second in itertools.combinations(points, 2)]
    assert len(points) == 4 and min(apart) > 0.02 * max(apart)


def test_an_unexpected_error_is_logged_and_told_plainly(window, tmp_path, monkeypatch):
    monkeypatch.setattr(application.QStandardPaths, "writableLocation", lambda _: str(tmp_path))
    told = []

    def dismiss():
        told.append(QApplication.activeModalWidget().text())
        QApplication.activeModalWidget().close()

    QTimer.singleShot(0, dismiss)
    application.report_unexpected(ValueError, ValueError("a fault"), None)
    assert "errors.log" in told[0] and "a fault" not in told[0]
    assert "a fault" in (tmp_path / "errors.log").read_text()
