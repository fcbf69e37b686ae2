"""The network editor, by mouse and keys."""

import itertools

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication
from pytest import approx

import resources
from solver import Bus, Case
from tests.support.tiny import line, tiny, two_buses
from tests.support.user import CTRL
from ui.common import file_dialogs
from ui.document.layout import automatic, bus_positions, geographic
from ui.network.propose import ProposeLinks


def names(rows):
    return [row.name for row in rows]


def test_from_an_empty_case_to_a_saved_plan(user, window, monkeypatch):
    """Worked by hand.

    Town needs 2 MW all day. The sun, free and far larger than that, shines for 12 hours. The other 12 take
    24 MWh of battery, which is charged at 2 MW, so the line carries 4 MW.
    A new case lasts 20 years at 8%. The battery is bought twice: 24 x 1,000 x (1 + 1.08^-10) = 35,116.6.
    The line has a third of its life left: 4 MW x 10 km x 5,170 x (1 - 1.08^-20 / 3) = 192,010.5.
    """
    monkeypatch.setattr(file_dialogs, "ask_save_as", lambda *_: user.path)
    user.click_on(window.start_page.new_button)
    user.double_click((200, 200))
    user.add("Generator", "Solar PV")
    user.fill(existing_mw="500", max_new_mw="")
    user.double_click((600, 200))
    user.press("F2")
    user.type("Town\n")
    user.add("Demand", "Flat demand")
    user.type("2\n")
    user.add("Storage", "Other storage")
    user.fill(max_new_mwh="100", discharge_rate="1", capex_per_mwh="1000", lifetime_years="10")
    user.drag("Bus 1", "Town")
    user.wait()
    assert "'Length'" in window.problems.table.row_texts(0)[2]
    user.type("10")
    user.press("F5", wait=True)

    assert window.results.summary.figures["Net present cost"].text() == "227,127"
    case, result = user.case, window.document.result
    assert result.plan.build == approx({"Other storage": 24, "Bus 1-Town": 4})
    user.press("Ctrl+S", wait=True)
    user.press("Ctrl+W")
    assert window.start_page.isVisible()
    user.open()
    assert (user.case, window.document.current_result) == (case, result)
    assert not window.isWindowModified()


def test_a_case_is_drawn_without_a_mouse(user, window):
    user.press("Ctrl+Shift+N", "Ins", "Ins", "Shift+Right", "Ctrl+L")
    user.type("7\n")
    assert [(each.from_bus, each.to_bus, each.length_km) for each in user.case.lines] == [("Bus 2", "Bus 1", 7)]
    user.press("F6", "F6", "Esc", "PgDown")
    assert window.document.selection == (("buses", 0),)
    x = user.case.buses[0].x
    user.press("Ctrl+Right")
    assert user.case.buses[0].x == x + user.canvas.camera.grid


def test_a_drag_moves_to_the_grid_and_leaves_the_others_where_they_were(user):
    user.open(tiny(line("AB"), line("BC"), buses="ABC"))
    before = user.canvas.picture().points_px
    user.drag("B", (333, 44))
    after, camera = user.canvas.picture().points_px, user.canvas.camera
    assert after[[0, 2]] == approx(before[[0, 2]], abs=0.01)
    assert after[1] == approx([333, 44], abs=camera.grid * camera.zoom / 2 + 1)
    assert (user.case.buses[1].x % camera.grid, user.case.buses[1].y % camera.grid) == (0, 0)


@pytest.mark.parametrize(
    ("start", "end", "button"),
    [("A", "B", "Left"), ("A", (300, 50), "Left"), ((5, 5), (800, 400), "Left"), ((5, 5), (99, 99), "Middle")],
)
def test_escape_cancels_any_gesture(user, window, start, end, button):
    user.open(two_buses())
    before = user.canvas.picture().points_px
    user.drag(start, end, button=Qt.MouseButton[f"{button}Button"], meanwhile="Esc")
    assert user.case == two_buses() and len(window.document.selection) <= 1
    assert user.canvas.picture().points_px == approx(before)


def test_deleting_or_renaming_a_bus_is_one_step_for_all_that_refers_to_it(user):
    user.open(two_buses())
    user.double_click("B")
    user.type("Town\n")
    assert {user.case.lines[0].to_bus, user.case.storage[0].bus, user.case.demands[0].bus} == {"Town"}
    user.press("Del")
    assert (names(user.case.buses), names(user.case.assets), user.case.demands) == (["A"], ["sun"], ())
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.case == two_buses()


def test_a_rename_that_is_escaped_or_taken_changes_nothing(user, window):
    user.open(two_buses())
    user.double_click("B")
    user.type("Town")
    user.press("Esc", "F2")
    user.type("A\n")
    assert user.case == two_buses() and "already in use" in window.notice.text()


def test_a_rubber_band_is_copied_with_its_assets_and_links(user):
    user.open(two_buses())
    user.drag((5, 5), user.canvas.size_px - 5)
    user.press("Ctrl+C", "Ctrl+V", "Ctrl+D")
    case = user.case
    assert names(case.buses) == ["A", "B", "A 2", "B 2", "A 3", "B 3"]
    assert [(each.from_bus, each.to_bus) for each in case.lines] == [("A", "B"), ("A 2", "B 2"), ("A 3", "B 3")]
    assert [store.bus for store in case.storage] == ["B", "B 2", "B 3"]
    assert len({(bus.x, bus.y) for bus in case.buses}) == 6


def badge_px(user, item):
    boxes = user.canvas.picture().boxes(user.canvas.tags())
    return (
        next(part for tag, box in boxes for each, part in tag.parts(box.topLeft()) if each == item).center().toPoint()
    )


def test_an_asset_is_picked_by_its_icon_and_dragged_or_pasted_to_another_bus(user, window):
    user.open(two_buses())
    user.click(badge_px(user, ("storage", 0)))
    assert window.inspector.title.text() == "Storage battery"
    user.press("Ctrl+C")
    user.click("A")
    user.press("Ctrl+V")
    user.drag(badge_px(user, ("generators", 1)), "A")
    assert [row.bus for row in (*user.case.storage, *user.case.generators)] == ["B", "A", "A", "A"]


def test_each_of_two_parallel_links_can_be_picked(user, window):
    user.open(two_buses().replace(lines=[line("AB"), line("BA")]))
    middle = user.canvas.picture().points_px.mean(axis=0)
    user.click(middle + np.array([0, 6]))
    user.click(middle - np.array([0, 6]), CTRL)
    assert sorted(window.document.selection) == [("lines", 0), ("lines", 1)]
    user.fill(x_pu="0,25")
    assert [each.x_pu for each in user.case.lines] == [0.25, 0.25]


def test_the_wheel_zooms_at_the_cursor_and_find_brings_a_bus_back(user, window):
    user.open(two_buses())
    before = user.canvas.picture().points_px
    at, nothing = QPointF(*before[0]), (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
    wheel = QWheelEvent(at, at, QPoint(), QPoint(0, 480), *nothing, Qt.ScrollPhase.NoScrollPhase, False)
    QApplication.sendEvent(user.canvas, wheel)
    after = user.canvas.picture().points_px
    assert after[0] == approx(before[0]) and after[1, 0] > user.canvas.width()
    user.press("Ctrl+F")
    user.type("DIES")
    assert window.document.selection == (("generators", 1),)
    assert user.canvas.picture().points_px[1] == approx(user.canvas.size_px / 2)


def test_links_are_proposed_within_a_distance_with_their_lengths(user, window):
    """On the equator a degree is 6,371 km x pi / 180 = 111.19 km."""
    buses = [Bus(name=name, latitude=0, longitude=east) for name, east in zip("ABCD", (0, 1, 3, 9), strict=True)]
    user.open(tiny(*buses, line("AB")))
    user.press("Ctrl+Shift+L")
    dialog = window.findChild(ProposeLinks)
    dialog.within_km.setValue(340)
    assert "2 candidates" in dialog.outcome.text()
    dialog.accept()
    assert {each.name: each.length_km for each in user.case.lines[1:]} == {"A-C": 333.6, "B-C": 222.4}


def test_a_layout_is_one_edit(user, window):
    buses = [Bus(name=name, x=x, y=0, latitude=-x, longitude=5) for x, name in enumerate("ABC")]
    user.open(case := tiny(*buses, line("AB"), line("BC"), line("CA")))
    window.network.lay_out_geographically()
    assert [(bus.x, bus.y) for bus in user.case.buses] == [approx((0, 111.195 * x), abs=0.01) for x in range(3)]
    window.network.lay_out_automatically()
    user.wait()
    sides = [np.hypot(a.x - b.x, a.y - b.y) for a, b in itertools.combinations(user.case.buses, 2)]
    assert sides == approx([200] * 3, rel=0.02)
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.case == case


def test_the_automatic_layout_unfolds_a_grid():
    ends = [(f"{x} {y}", f"{x + dx} {y + 1 - dx}") for x in range(12) for y in range(12) for dx in (0, 1)]
    buses = [Bus(name=name) for name in sorted({name for pair in ends for name in pair})]
    at = automatic(Case(buses=buses, lines=[line("xx").replace(from_bus=a, to_bus=b) for a, b in ends]))
    points = np.array(list(at.values()))
    apart = np.linalg.norm(points[:, None] - points, axis=2) + 1e9 * np.eye(len(points))
    assert apart.min() > 0.5 * max(np.hypot(*np.subtract(at[a], at[b])) for a, b in ends)


def test_an_island_on_the_date_line_stays_in_one_piece():
    at = geographic(
        Case(buses=[Bus(name="W", latitude=0, longitude=179.5), Bus(name="E", latitude=0, longitude=-179.5)])
    )
    assert at["E"][0] - at["W"][0] == approx(111.19, abs=0.01)


@pytest.mark.parametrize("zoom", [0.5, 1, 1.1])
def test_labels_do_not_sit_on_each_other(user, window, zoom):
    window.open(resources.EXAMPLES["garver_microgrids"].path)
    user.wait()
    user.canvas.zoom_by(zoom)
    user.canvas.relabel()
    boxes = [box for _, box in user.canvas.picture().boxes(user.canvas.tags())]
    assert sum(tag.item[0] == "buses" for tag in user.canvas.tags()) == 6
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


def test_a_bus_that_is_cut_and_pasted_comes_back_with_its_links(user):
    user.open(two_buses())
    user.click("B")
    user.press("Ctrl+X", "Ctrl+V")
    assert user.case.in_order() == two_buses().in_order()
