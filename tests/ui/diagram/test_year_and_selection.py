"""The diagram's whole year, and the results beside it, against cases worked by hand."""

import pytest
from pytest import approx

from io_excel import CaseFile
from solver import Bus, Market, Period, Profiles
from solver.case import Scenario
from solver.case.tariffs import Fuel
from tests.support.solving import solve_here
from tests.support.staged_village import village
from tests.support.tiny import line, load, plant, tiny
from ui.document.layout import bus_positions
from ui.document.shown_year import ShownYear
from ui.network.operation import Extent, YearArrays
from ui.network.side.figures import Figures


@pytest.fixture(scope="module")
def congested():
    """B needs 2 MW for 8,000 h and 6 MW for 760 h, or half as much again in the scenario that is 25% likely.

    The line brings up to 4 MW from a market, at 10 a MWh. A set of 3 MW burns 250 l a MWh, at 0.4 a litre.
    Usual: the line carries 2 and 4 MW, and the set gives 0 and 2. High: 3 and 4 MW, 0 and 3 MW, and 2 MW are lost.
    """
    case = tiny(
        Bus(name="A", x=0, y=0),
        Bus(name="B", x=1, y=0),
        load(2, "B", profile="shape", unserved_cost=1000),
        Market(name="grid", bus="A", price=10, max_buy_mw=99),
        Fuel(name="diesel", unit="l", price=0.4),
        plant("set", "B", existing_mw=3, fuel="diesel", fuel_per_mwh=250),
        line("BA", x_pu=0.1, existing_mw=4),
        Scenario(name="usual", probability=0.75),
        Scenario(name="high", probability=0.25, demand=1.5),
        Period(name="base", weight=8000),
        Period(name="peak", weight=760),
    )
    return solve_here(case.replace(profiles=Profiles({"shape": [1, 3]}, period=("base", "peak"))))


@pytest.fixture(scope="module")
def staged():
    return solve_here(village(), prices=False)


def figures(result, table, name, *, scenario=None, year=None):
    run = YearArrays(ShownYear.nearest(result.case, result.plan, year))
    found = Figures(Extent(run, scenario)).of(table, name)
    return dict(found.purchases + found.of_year), found.chart


def begin(window, result):
    window.document.begin(CaseFile.new(result.case), bus_positions(result.case), result)
    return window.network


def test_each_kind_of_item_has_its_year_weighted_by_period_and_scenario(dressed, congested):
    found, chart = figures(congested, "lines", "BA", scenario=0)
    assert (found["At its limit"], found["Peak loading"], found["Peak flow"]) == ("760 h", "100%", "4 MW")
    assert (found["A to B"], found["B to A"], found["Mean loading"]) == ("19,040 MWh", "0 MWh", "54.3%")
    assert (chart.areas[0].across.tolist(), chart.areas[0].values.tolist()) == ([0, 760, 8760], approx([100, 50]))

    found, _ = figures(congested, "generators", "set")  # 760 h x (0.75 x 2 + 0.25 x 3) MW = 1,710 MWh
    assert (found["Output"], found["Capacity factor"], found["Fuel (diesel)"]) == ("1,710 MWh", "6.5%", "427,500 l")
    assert figures(congested, "generators", "set", scenario=1)[0]["Fuel (diesel)"] == "570,000 l"

    found, _ = figures(congested, "markets", "grid", scenario=1)
    assert (found["Bought"], found["Paid for energy alone"]) == ("27,040 MWh", "270,400 USD")

    found, _ = figures(congested, "demands", "load B")
    assert (found["Lost load"], found["Time with lost load"], found["Largest shortfall"]) == (
        "380 MWh",
        "190 h",
        "2 MW",
    )

    found, _ = figures(congested, "buses", "B", scenario=0)  # (8,000 x 10 + 760 x 100) / 8,760 = 17.81
    assert (found["Lost load"], found["Highest price"]) == ("0 MWh", "100 USD/MWh")
    assert found["Long-run price, mean"] == "17.81 USD/MWh"


def test_a_staged_item_says_when_it_is_bought_and_what_serves_that_year(dressed, staged):
    found, chart = figures(staged, "storage", "battery", year=2030)
    assert (found["Built in 2032"], found["Renewed in 2033"]) == ("3 MWh, 3 MW", "3 MWh, 3 MW")
    assert (found["In service"], found["Investment, undiscounted, without renewals"], chart) == (
        "Nothing",
        "90 USD",
        None,
    )
    found, _ = figures(staged, "storage", "battery", year=2032)
    assert (found["In service"], found["Discharged"], found["Full cycles"]) == ("3 MWh", "3 MWh", "1")
    found, _ = figures(staged, "generators", "PV", year=2033)
    assert (found["Output"], found["Capacity factor"], found["Curtailed"]) == ("6 MWh", "50%", "0 MWh")
    found, _ = figures(staged, "generators", "diesel", year=2032)
    assert (found["Retired in 2032"], found["In service"]) == ("1 MW", "Nothing")
    assert figures(staged, "buses", "B")[0]["hired"] == "+0.5 MW in 2030"


def test_the_page_shows_a_year_a_step_and_the_selection(user, window, congested, staged):
    def texts():
        return {text for tag in user.canvas.tags() for text in (tag.content.note, tag.content.alarm) if text}

    page = begin(window, congested)
    steps, side, document = page.steps, page.side, window.document
    assert texts() == {"Peak 4 MW, 100%", "760 h full", "380 MWh lost"} and "All scenarios" in steps.caption.text()
    assert {"Bus with lost load", "Peak loading", "Hours a year at the limit"} <= dict(page.legend.entries).keys()
    steps.scenario.setCurrentText("usual")
    assert texts() == {"Peak 4 MW, 100%", "760 h full"} and "Scenario 'usual'" in steps.caption.text()
    steps.scenario.setCurrentText("high")
    steps.slider.setValue(1)
    assert texts() == {"4 MW, 100%", "2 MW lost"} and steps.caption.text() == "Scenario 'high' · peak, step 1"
    steps.slider.setValue(0)
    assert texts() == {"3 MW, 75%"} and user.canvas.moment.flow_mw == {0: approx(-3)}

    size = user.show(page).canvas.size()
    user.click("B")
    assert side.results.isVisible() and dict(side.results.shown.of_year)["Lost load"] == "1,520 MWh"
    assert user.canvas.size() == size
    steps.shows_prices.setChecked(True)
    document.edit("", lambda case: case.with_settings(display_units="kW"))
    assert dict(side.results.shown.of_year)["Lost load"] == "1,520,000 kWh" and side.stale.isHidden()
    assert texts() == {"3,000 kW, 75%", "0.01 USD/kWh"} and "Price (USD/kWh)" in dict(page.legend.entries)

    document.edit("", lambda case: case.with_row("demands", "load B", peak_mw=1))
    assert "Out of date" in side.stale.text() and side.stale.isVisible() and not user.canvas.moment.flow_mw
    assert dict(side.results.shown.of_year)["Peak demand"] == "9,000 kW"
    page.editor.rename(("buses", 1), "Town")
    assert side.results.shown is None
    user.press("Esc")
    assert page.legend.isVisible() and side.stale.isHidden()

    begin(window, staged)
    side.tabs.setCurrentWidget(builds := side.builds)
    rows = [builds.item(at).text() for at in range(builds.count())]
    assert rows[:2] == ["hired (B)\n+0.5 MW in 2030", "AB (A to B)\n+6 MW in 2032"] and len(rows) == 4
    user.click(builds.visualItemRect(builds.item(1)).center(), widget=builds.viewport())
    assert document.selection == (("lines", 0),) and builds.isVisible()
    document.edit("", lambda case: case.with_settings(discount_rate=0.1))
    assert builds.isVisible() and builds.count() == 4 and side.stale.isVisible()
