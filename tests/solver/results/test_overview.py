"""The decision and the lead figures, of cases that are worked by hand."""

from dataclasses import replace

from pytest import approx

from solver import Market
from solver.case import Fuel
from solver.case.base_case import with_nothing_built
from solver.messages import Notation, render
from solver.results.analysis.finance import as_base
from solver.results.presentation import wording
from solver.results.presentation.overview import overview, source_table
from tests.support.solving import best_plan
from tests.support.tiny import lifetime, line, load, plant, tiny

KILO = Notation(power_unit="kW")
DIESEL = (Fuel(name="diesel", unit="l", price=1), plant("set", existing_mw=1, fuel="diesel", fuel_per_mwh=300))


def seen(case):
    plan, base = best_plan(case), with_nothing_built(case)
    found = overview(case, replace(plan, base_case=as_base(base, best_plan(base))))
    return found, {figure.key: figure for figure in found.figures}


def amounts(figures):
    return {key: render(figure.amount(KILO), KILO) for key, figure in figures.items()}


def test_a_village_is_told_what_to_buy_and_when_it_pays_back_against_diesel_alone():
    """Diesel costs 30 a year for 0.1 MWh. PV costs 25, serves half, and cannot be had in the first year."""
    pv = plant("PV", technology="solar", max_new_mw=0.05, capex_per_mw=500, lifetime_years=3, earliest_year=2031)
    case = lifetime(*DIESEL, pv, load(0.1), stages=[2030, 2031])
    found, figures = seen(case)
    assert found.decision.lead == "Build nothing in 2030, and invest 25 USD later."
    assert [render(step, KILO) for step in found.decision.steps] == ["2031: buy PV (50 kW), for 25 USD."]
    assert amounts(figures) == {
        "cost": "100 USD",
        "lcoe": "0.25 USD/kWh",
        "payback": "2.7 years",
        "npv": "20 USD",
        "fuel": "18.75 l a year",
    }
    assert figures["payback"].label == "Payback against diesel alone" and found.cautions == []
    assert figures["cost"].note == "4 years at 0%. Diesel alone: 120 USD."
    assert figures["fuel"].note == "The mean of 4 years: 30 in 2030; 15 in 2033."
    headings, rows = source_table(case, found.sources)
    assert headings == ["Source", "2030", "2033", "Mean", "Share"]
    assert [render(cell, KILO) for cell in rows[1]] == ["Solar", "0", "50", "37.5", "37.5%"]

    in_kilo = {each.label: each.in_notation(KILO) for each in wording.key_figures(case, best_plan(case))}
    assert (in_kilo["Demand"].value, in_kilo["Demand"].unit) == (approx(100), "kWh in year 2033")


def test_a_plan_that_builds_nothing_has_no_payback():
    found, figures = seen(tiny(*DIESEL, load(0.1)))
    assert (found.decision.lead, found.decision.steps) == ("Build nothing.", ())
    assert amounts(figures) == {"cost": "30 USD over 1 year", "lcoe": "0.3 USD/kWh", "fuel": "30 l a year"}


def test_a_base_case_that_is_cheaper_by_serving_less_is_not_compared():
    found, figures = seen(tiny(plant("new", max_new_mw=1, capex_per_mw=10), load(1, unserved_cost=99)))
    assert (figures["payback"].words, figures["payback"].is_qualified) == ("Not comparable", True)
    assert "npv" not in figures and "do not compare like with like" in found.cautions[0]


def test_the_base_case_is_named_by_what_can_reach_the_demand():
    link, grid = (
        line("AB", x_pu=0.1, options_mw=(1,), fixed_capex=1),
        Market(name="grid", bus="B", price=9, max_buy_mw=9),
    )
    pv = plant("PV", technology="solar", max_new_mw=1, capex_per_mw=1)
    assert seen(tiny(*DIESEL, load(0.1), link, grid, buses="AB"))[0].base == "diesel alone"
    assert seen(tiny(load(0.1), grid.replace(bus="A"), pv))[0].base == "the grid alone"
    assert seen(tiny(Market(name="pool", bus="A", price=9, max_sell_mw=9), pv))[0].base == "not investing"
    # A study of lines burns the same fuel either way.
    far = plant("far", "B", existing_mw=1, fuel="diesel", fuel_per_mwh=100)
    assert seen(tiny(*DIESEL, load(0.1), link, far, buses="AB"))[0].base == "building nothing"


def test_many_purchases_are_summed_by_kind_and_many_years_told_as_one():
    units = [plant(f"unit {number}", max_new_mw=1, capex_per_mw=1) for number in range(7)]
    assert seen(tiny(*units, load(7, unserved_cost=9)))[0].decision.steps == (
        "Build 7 \u00d7 Thermal generator (7 MW in all).",
    )
    gas = plant("gas", max_new_mw=999, capex_per_mw=1, lifetime_years=7)
    case = lifetime(gas, load(1, growth=1, unserved_cost=99), years=7, stages=range(7))
    steps = overview(case, best_plan(case)).decision.steps
    assert (len(steps), steps[-1]) == (5, "Year 4 to year 6: buy gas (112 MW), for 112 USD.")


def test_a_payback_that_a_later_purchase_undoes_says_so():
    """Each PV saves 15 a year. The sums are -10, 5, -5, and then 25 with 16.7 of salvage."""
    sun = {"technology": "solar", "max_new_mw": 0.05, "lifetime_years": 3}
    first = plant("first", capex_per_mw=200, **sun)
    second = plant("second", capex_per_mw=500, earliest_year=2, **sun)
    fuel, diesel = (DIESEL[0].replace(name="Diesel"), DIESEL[1].replace(fuel="Diesel"))
    payback = seen(lifetime(fuel, diesel, first, second, load(0.1), years=3, stages=[0, 2]))[1]["payback"]
    assert (payback.label, payback.value) == ("Payback against diesel alone", 2.1)
    assert "It first pays back in 0.7 years" in payback.note
