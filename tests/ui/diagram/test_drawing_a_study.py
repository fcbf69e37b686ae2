"""A newcomer's way: choose a thing first, and then click where it goes."""

from pytest import approx

from solver.case import check
from solver.case.editing import catalogue
from tests.support.solving import solve_here
from tests.support.tiny import load, tiny
from ui.network import guidance


def test_a_transmission_study_from_a_blank_page(user, window):
    """Coal is the only supply. 400 MW takes two circuits of 350 MW, and 90 MW takes one."""
    editor, document = window.network.editor, window.document
    document.begin_new()
    document.edit("", lambda case: case.with_settings(year_step=20))
    user.add("Demand", "Flat demand")
    assert "Click the bus for Flat demand" in editor.prompt
    user.click((400, 100))
    user.type("400\n")
    user.double_click((400, 300))
    user.add("Demand", "Flat demand")
    user.type("90\n")
    user.click((30, 30))
    user.add("Generator", "Coal")
    user.press("Esc")
    user.click((120, 200))
    assert len(user.case.buses) == 2 and "drag one onto the other" in editor.prompt
    user.add("Generator", "Coal")
    user.click((120, 200))
    user.add("Link", "Transmission line")
    user.click("Bus 3")
    assert "link ends" in editor.prompt
    user.click("Bus 1")
    user.type("120\n")
    document.edit("", lambda case: case.with_row("lines", "Bus 3-Bus 1", lifetime_years=50))
    user.add("Link", "Like the &Selected Link")
    user.drag("Bus 3", "Bus 2")
    user.type("80\n")

    assert [(each.length_km, each.lifetime_years) for each in user.case.lines] == [(120, 50), (80, 50)]
    assert (editor.prompt, check(user.case)) == ("", ())
    assert "up to 1,050 MW new" in [tag.content.note for tag in user.canvas.tags()]
    build = solve_here(user.case, prices=False).plan.build
    assert build == approx({"Coal": 490, "Bus 3-Bus 1": 700, "Bus 3-Bus 2": 350})


def test_a_starting_limit_never_holds_back_the_demand_that_is_there():
    for peak_mw, most_mw in ((0.05, 10), (5, 10), (6, 20), (490, 1000), (501, 2000)):
        assert guidance.suited(catalogue.AC_LINE, tiny(load(peak_mw))).row.max_new_mw == most_mw
    assert guidance.suited(catalogue.AC_LINE, tiny(load(4, growth=1), horizon_years=2)).row.max_new_mw == 50
