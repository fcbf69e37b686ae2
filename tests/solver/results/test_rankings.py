"""Congestion and lost load, against sums by hand and against solving again with a higher limit."""

import random
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from io_excel.results.result_sheets import is_result_sheet, result_tables
from solver import Period, Scenario
from solver.messages import Notation
from solver.results.analysis.congestion import congested_lines
from solver.results.analysis.lost_load import has_lost_load, lost_load
from solver.results.plan import Prices
from solver.results.presentation import rankings
from tests.support.solving import best_plan, solve_here
from tests.support.tiny import lifetime, line, load, plant, tiny

CHEAP, DEAR = plant("cheap", existing_mw=500, variable_cost=10), plant("dear", "B", existing_mw=500, variable_cost=50)


def two_buses(**of_the_line):
    """B asks for 10 MW and then 2, in a day that occurs 100 times."""
    rows = (CHEAP, DEAR, load(10, "B", profile="load"), line("AB", existing_mw=4, **of_the_line))
    return tiny(*rows, Period(name="day", weight=100), buses="AB", series={"load": [1, 0.2]})


@pytest.mark.parametrize(("of_the_line", "saved_per_mwh"), [({"x_pu": 0.1}, 40), ({"kind": "dc", "loss": 0.1}, 35)])
def test_a_lone_line_is_worth_the_price_that_arrives_less_the_price_that_leaves(of_the_line, saved_per_mwh):
    (found,) = congested_lines(case := two_buses(**of_the_line), best_plan(case))
    assert (found.name, found.hours, found.is_approximate) == ("AB", 100, False)
    assert (found.worth_per_mw, found.rent) == approx((100 * saved_per_mwh, 4 * 100 * saved_per_mwh))


def test_a_line_on_a_loop_is_worth_more_than_the_price_across_it():
    """Two thirds of what A sends to B take the direct line. One more MW there lets 1.5 MW through, at 40 each."""
    lines = [line(ends, x_pu=0.1, existing_mw=mw) for ends, mw in (("BA", 40), ("AC", 500), ("CB", 500))]
    case = tiny(CHEAP, DEAR, load(100, "B"), *lines, buses="ABC")
    (found,) = congested_lines(case, best_plan(case))
    # Demand pays 100 x 50, and supply earns 60 x 10 + 40 x 50.
    assert (found.name, found.worth_per_mw, found.rent) == ("BA", approx(60), approx(5000 - 2600))


def test_like_lines_side_by_side_share_the_rent():
    lines = [line("AB", name=name, x_pu=0.1, existing_mw=5) for name in ("one", "two")]
    case = tiny(CHEAP, DEAR, load(100, "B"), *lines, buses="AB")
    assert [row.rent for row in congested_lines(case, best_plan(case))] == approx([200, 200])


@pytest.mark.parametrize("seed", range(8))
def test_one_more_mw_saves_what_solving_again_saves(seed):
    """Half of the meshes are so weak that whole buses go dark."""
    rng, buses = random.Random(seed), "ABCDE"
    most_mw = 40 if seed % 2 else 12
    lines = [
        line(ends, x_pu=rng.uniform(0.05, 0.4), existing_mw=rng.uniform(3, most_mw))
        for ends in ("AB", "BC", "CD", "DE", "EA", "BD", "CA")
    ]
    plants = [plant(bus, bus, existing_mw=200, variable_cost=rng.uniform(10, 90)) for bus in "AD"]
    loads = [load(rng.uniform(5, 40), bus, unserved_cost=rng.uniform(500, 600), profile="load") for bus in "BCE"]
    case = tiny(*lines, *plants, *loads, buses=buses, series={"load": [1, 0.6]})
    plan = best_plan(case)
    found = congested_lines(case, plan)
    assert found[0].rent > 0 and not any(row.is_approximate for row in found)
    for row in found[:2]:
        raised = [each.replace(existing_mw=each.existing_mw + 1e-3 * (each.name == row.name)) for each in lines]
        saved = plan.objective - best_plan(case.replace(lines=raised)).objective
        assert row.worth_per_mw == approx(saved / 1e-3, rel=1e-3)


@pytest.mark.parametrize("ends", ["AB", "BA"])
@pytest.mark.parametrize(("behind", "saved"), [((), 0), ((plant("gas", existing_mw=9, variable_cost=35),), 15)])
def test_a_line_whose_plant_is_at_its_limit_too_is_worth_only_what_else_could_use_it(ends, behind, saved):
    """Any price at A from 10 up fits the plan, and the solver may give the lowest."""
    hydro = plant("hydro", existing_mw=4, variable_cost=10)
    case = tiny(hydro, *behind, DEAR, load(10, "B"), line(ends, existing_mw=4, x_pu=0.1), buses="AB")
    plan = replace(best_plan(case), prices=Prices(np.array([[[10.0]], [[50.0]]])))
    (found,) = congested_lines(case, plan)
    assert (found.worth_per_mw, found.rent) == approx((saved, 4 * saved))


def test_lost_load_is_put_down_to_generation_only_as_far_as_none_is_spare():
    """B asks for 7 MW and then 12. The line brings 6 of the 8 that there are."""
    rows = (plant("set", existing_mw=8), load(1, "B", profile="load", unserved_cost=99))
    case = tiny(*rows, line("AB", existing_mw=6, x_pu=0.1), buses="AB", series={"load": [7, 12]})
    result = solve_here(case)
    (found,) = lost_load(case, result.plan)
    assert (found.energy_mwh, found.for_lack_of_supply_mwh) == approx((1 + 6, 4))
    assert "57% is for lack of generation" in result.plan_warnings[0].message


def test_the_warning_counts_the_years_that_lose_little_too():
    """Demand is 2, 4 and 8 MW."""
    case = lifetime(load(1, growth=1, unserved_cost=9), plant("set", existing_mw=1.9999), years=3, stages=[2030])
    assert "Some load is lost in 3 years, first in year 2030." in solve_here(case).plan_warnings[0].message


def test_under_security_a_line_is_congested_by_what_an_outage_would_put_on_it():
    """Each of two lines carries 3 of its 6 MW, and all 6 once the other is lost."""
    lines = [line("AB", name=name, x_pu=0.1, existing_mw=6) for name in ("one", "two")]
    rows = (CHEAP, DEAR, load(10, "B", profile="load"), Period(name="day", weight=100), *lines)
    plan = best_plan(case := tiny(*rows, buses="AB", series={"load": [1, 0.2]}, security="preventive"))
    found = {row.name: row for row in congested_lines(case, plan)}
    assert [(row.limit_mw, row.hours, row.rent) for row in found.values()] == [(6, 100, None)] * 2
    assert "'two'" in found["one"].after_outage
    assert rankings.congestion_table(case, plan, list(found.values()), Notation()).notes == [rankings.OF_OUTAGES]


def test_a_shortage_of_the_whole_system_is_not_blamed_on_one_bus():
    loads = [load(5, bus, unserved_cost=99) for bus in "AB"]
    result = solve_here(tiny(plant("set", existing_mw=8), *loads, line("AB", existing_mw=9, x_pu=0.1), buses="AB"))
    assert "other buses could bear it" in result.plan_warnings[0].message
    assert result.plan_warnings[0].remedy.startswith("Allow more generation")


def test_the_table_is_in_the_readers_units_and_says_when_there_are_no_prices():
    plan = best_plan(case := two_buses(x_pu=0.1))
    table = rankings.congestion_table(case, plan, congested_lines(case, plan), Notation(power_unit="kW"))
    assert table.headings[-2:] == ["One more kW saves at most (USD a year)", "Congestion rent (USD a year)"]
    assert table.rows[0][2:] == approx([4000, 100, 4, 16_000])

    plan = replace(plan, prices=None)
    table = rankings.congestion_table(case, plan, congested_lines(case, plan), Notation())
    assert (table.rows, table.notes) == ([["AB", "A to B", 4, 100]], [rankings.NO_PRICES])


def test_lost_load_is_summed_by_bus_and_expected_over_the_scenarios():
    futures = [Scenario(name="low", probability=0.75), Scenario(name="high", probability=0.25, demand=2)]
    loads = [load(3, name=name, unserved_cost=99, profile="load") for name in ("homes", "shops")]
    rows = (*loads, load(1, "B", unserved_cost=99), plant("set", existing_mw=5), Period(name="day", weight=10))
    case = tiny(*rows, *futures, buses="AB", series={"load": [0.5, 1]}, hours=[1, 2])
    at_a, at_b = lost_load(case, best_plan(case))
    # A asks for 3 and 6 MW, or for 6 and 12, and has 5.
    assert at_a.energy_mwh == approx(10 * (0.75 * 2 + 0.25 * (1 + 14)))
    assert (at_a.hours, at_a.worst_mw) == approx((10 * (0.75 * 2 + 0.25 * 3), 7))
    assert (at_a.share, at_a.worst_when) == (approx(52.5 / 187.5), "step 2 in scenario 'high'")
    assert (at_b.bus, at_b.share, at_b.hours) == ("B", approx(1), approx(30))


def test_a_lifetime_ranks_each_bus_by_its_worst_year():
    case = lifetime(load(1, growth=1, unserved_cost=9), plant("set", existing_mw=3), years=3, stages=[2030])
    plan = best_plan(case)
    assert has_lost_load(case, plan)
    found = lost_load(case, plan)
    assert [(row.group.label, row.energy_mwh) for row in found] == [("2032", approx(5)), ("2031", approx(1))]
    table = rankings.lost_load_table(case, plan, rankings.in_worst_years(found), Notation(power_unit="kW"))
    assert table.rows == [["A", "2032", approx(5000), approx(62.5), 1, approx(5000), "step 1"]]


def test_both_have_result_sheets_in_the_display_units():
    rows = (CHEAP, load(10, "B", unserved_cost=110), line("AB", x_pu=0.1, existing_mw=4))
    result = solve_here(tiny(*rows, buses="AB", display_units="kW"))
    sheets = {
        table.title: dict(zip(table.header, next(iter(table.rows)), strict=False))
        for table in result_tables(result)
        if len(table.rows)
    }
    congestion, lost = sheets["Result congestion"], sheets["Result lost load"]
    assert (congestion["limit (kW)"], congestion["congestion rent (USD a year)"]) == approx((4000, 400))
    assert congestion["most saved by a higher limit (USD/kW a year)"] == approx(0.1)
    assert (lost["unserved (kWh a year)"], lost["worst shortfall (kW)"]) == approx((6000, 6000))
    assert is_result_sheet("Result congestion") and is_result_sheet("Result lost load")
