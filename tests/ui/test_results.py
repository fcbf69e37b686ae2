"""The result pages as a reader meets them: in their units and words, in order, and without being asked."""

import re
from dataclasses import replace

import numpy as np
from pyqtgraph import InfLineLabel
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QLabel, QWidget
from pytest import approx

from solver import Bus, DemandCharge, Fuel, Market
from solver.results.analysis.power_flow import power_flow
from solver.results.control.check import check_with_controller
from tests.support.solving import solve_here
from tests.support.tiny import lifetime, line, load, plant, store, tiny, two_buses
from ui.charts.figure import ChartStack
from ui.charts.time_chart import TimeChart
from ui.common.widgets import TextTable
from ui.results.plan import why_view

MEGA_OR_A_COLUMN_NAME = re.compile(r"MW|MVA|Mvar|\b[a-z0-9]+_[a-z]\w*")


def site():
    """It has most of the pages: stages, fuel, units, a tariff, reserves, a full line and lost load."""
    rows = (
        Bus(name="A", v_set_pu=1),
        Bus(name="B"),
        load(0.1, "B", profile="load", growth=0.2, unserved_cost=900),
        Fuel(name="diesel", unit="l", price=1),
        plant("set", "B", existing_mw=0.04, unit_mw=0.04, fuel="diesel", fuel_per_mwh=300),
        plant("PV", "B", technology="solar", profile="sun", max_new_mw=0.03, capex_per_mw=100, lifetime_years=9),
        store(bus="B", existing_mwh=0.01, discharge_rate=1),
        line("AB", existing_mw=0.05, x_pu=0.1, r_pu=0.1),
        Market(name="grid", bus="A", price=100, max_buy_mw=1, max_sell_mw=1),
        DemandCharge(name="peak", market="grid", price_per_mw_month=1),
    )
    series = {"load": [0.5, 1], "sun": [1, 0]}
    return lifetime(*rows, years=2, stages=[2030], series=series, unit_commitment="relaxed", reserve_demand_share=0.05)


def texts_of(page):
    """All that is in view, with tooltips, axes and what each chart copies."""
    for widget in filter(QWidget.isVisible, page.findChildren(QWidget)):
        yield widget.toolTip()
        if isinstance(widget, QLabel | QAbstractButton):
            yield widget.text()
        elif isinstance(widget, QComboBox):
            yield from map(widget.itemText, range(widget.count()))
        elif isinstance(widget, TextTable):
            yield from (widget.horizontalHeaderItem(column).text() for column in range(widget.columnCount()))
            yield from (text for row in range(widget.rowCount()) for text in widget.row_texts(row))
        elif isinstance(widget, TimeChart):
            yield widget.plot.getAxis("left").labelText
        if isinstance(widget, ChartStack) or hasattr(widget, "copy_numbers"):
            widget.copy_numbers()
            yield QApplication.clipboard().text()


def walk(user, results):
    """Each page's texts, with every choice of what it shows."""
    said = {}
    for page in map(results.tabs.widget, filter(results.tabs.isTabVisible, range(results.tabs.count()))):
        item = results.pages.item_of(page)
        user.click(results.pages.visualItemRect(item).center(), widget=results.pages.viewport())
        user.wait()
        assert page.isVisible()
        said[item.text().strip()] = texts = list(texts_of(results))
        for at in range(1, page.choice.count()) if hasattr(page, "choice") else ():
            page.choice.setCurrentIndex(at)
            texts += texts_of(results)
            page.choice.setCurrentIndex(0)
    return said


def test_every_page_follows_a_switch_to_kw_and_names_no_column(user, window, monkeypatch):
    monkeypatch.setattr(why_view, "MOST_SECONDS_UNASKED", -1)
    case = site()
    result = solve_here(case)
    plan = replace(result.plan, ac_check=power_flow(case, result.plan))
    user.open(case)
    window.document.set_result(
        replace(result, plan=plan, controller=check_with_controller(case, plan, "load_following"))
    )
    results = user.show(window.results)
    results.bills.itemise.setChecked(True)
    in_mega = walk(user, results)
    assert len(in_mega) >= 19 and "Power (MW)" in in_mega["Balance"]

    window.document.edit("kW", lambda case: case.with_settings(display_units="kW"))
    said = walk(user, results)
    assert [(page, text) for page in said for text in said[page] if MEGA_OR_A_COLUMN_NAME.search(text)] == []
    assert "2030: buy PV (30 kW), for 3 USD." in said["Summary"]
    assert results.congestion.table.row_texts(0)[:4] == ["AB", "2030", "A to B", "50"]
    # Demand is 144 kW in 2031. The line brings 50, the set 40 and the battery 10, of which 7.2 are held in reserve.
    assert results.lost_load.table.row_texts(0)[:3] == ["B", "2031", "51.2"]
    assert {each.name: each.values[0] for each in results.capacity.figure.series}["Grid connection"] == approx(50)
    axis = results.balance.chart.plot.getAxis("left")
    assert (axis.labelText, axis.tickStrings([0.05], axis.scale, 1)) == ("Power (kW)", ["50"])
    assert results.balance.figure.readings["Demand"].text() == "60 kW"


def test_why_fills_in_by_itself_and_the_next_case_opens_on_its_summary(user, window):
    user.open(two_buses(), result := solve_here(two_buses()))
    results = user.show(window.results)
    user.press("Alt+W")
    view = results.why
    user.wait(lambda: view.table.rowCount() > 0)
    assert view.table.row_texts(0)[2:4] == ["", ""] and "A blank waits" in view.notes.text()
    user.wait(lambda: view.solves.runner.task is not None)
    user.click_on(view.solve_all)
    user.wait()
    assert view.solves.reasons == view.solves.refusals == {} and view.progress.text().startswith("0 of 2 are solved")

    user.click_on(view.solve_all)
    user.wait()
    # The plan costs 250. With no line, diesel costs 800. With no battery, the line costs 90 and diesel 400.
    assert [view.table.row_texts(row) for row in range(2)] == [
        ["AB", "AC line", "550", "523%", "8 MW. At its maximum"],
        ["battery", "Storage", "240", "300%", "4 MWh"],
    ]

    window.document.begin_new()
    window.document.set_result(result)
    assert user.show(results).summary.isVisible() and results.pages.currentItem().text().strip() == "Summary"


def test_a_power_flow_that_never_converges_leaves_words_and_no_empty_axes(user, window):
    case = tiny(plant("set", existing_mw=900), load(900, "B"), line("AB", existing_mw=900, x_pu=1), buses="AB")
    result = solve_here(case)
    check = power_flow(case, result.plan)
    assert np.isnan(check.voltage_pu).all()
    user.open(case, result)
    view = user.show(window.results, window.results.voltages)
    assert any("has no reactive data" in text for text in texts_of(view))
    result = window.document.result
    window.document.set_result(replace(result, plan=replace(result.plan, ac_check=check)))
    user.wait()
    assert view.figure.isHidden() and any("converges in none" in text for text in texts_of(view))


def test_periods_are_named_only_where_there_is_room(qtbot):
    qtbot.addWidget(chart := TimeChart())
    chart.resize(500, 200)
    chart.show()
    chart.begin(np.arange(25.0), "", "")
    chart.add_seams([(start, f"day {start + 100}") for start in range(24)])

    def named():
        QApplication.processEvents()
        return sum(item.opacity() for item in chart.plot.scene().items() if isinstance(item, InfLineLabel))

    assert 3 <= named() <= 12
    chart.plot.setXRange(0, 2)
    assert named() == 24

    # Drawing again must free the old names without a crash.
    for count in range(2, 12):
        chart.begin(np.arange(count + 1.0), "", "")
        chart.add_seams([(start, "d") for start in range(count)])
        assert named() == count
