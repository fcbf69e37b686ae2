"""Findings that a newcomer would otherwise misread."""

from dataclasses import replace

import numpy as np
import pytest

from solver import Fuel, Period, Profiles
from solver.case import Timeline
from solver.results.analysis import ac_findings, summary
from solver.results.analysis.lost_load import hardest_year
from solver.results.analysis.power_flow import power_flow
from solver.results.analysis.sources import energy_sources
from solver.results.presentation import overview, wording
from solver.studies.relief import relief
from tests.support.solving import best_plan, solve_here
from tests.support.tiny import lifetime, line, load, plant, tiny

CHEAP, DEAR = plant("cheap", existing_mw=500, variable_cost=10), plant("dear", "B", existing_mw=500, variable_cost=50)


def test_lifting_a_limit_keeps_the_reactance_of_both_circuits():
    """The doubled line takes 4/5 of what A sends. Its 40 MW let 50 through, and then the other path's 15 let 75."""
    doubled = line("AB", x_pu=0.1, existing_mw=20, module_mw=20, max_new_mw=20, capex_per_mw=1)
    case = tiny(
        CHEAP,
        DEAR,
        load(100, "B"),
        doubled,
        *(line(ends, x_pu=0.1, existing_mw=15) for ends in ("AC", "CB")),
        buses="ABC",
    )
    assert "would save 1,000 USD" in relief(solve_here(case), "AB", 0, solve_here)


def test_lifting_a_limit_is_of_one_year_and_tells_penalties_from_money():
    """In 2031 B asks for 4 MW. The third and the fourth cost 10 each, in place of a penalty of 100."""
    rows = (CHEAP, load(1, "B", growth=1, unserved_cost=100), line("AB", x_pu=0.1, existing_mw=2))
    result = solve_here(lifetime(*rows, buses="AB", years=3, stages=[2030], rate=0.1))
    assert "would save nothing" in relief(result, "AB", 2030, solve_here)
    assert relief(result, "AB", 2031, solve_here).endswith(
        "save 180 USD in year 2031. That is 200 in penalties, which nobody pays, and -20 in money."
    )


@pytest.mark.parametrize(("peak_mw", "note"), [(2, ""), (9, "At its maximum")])
def test_more_of_a_lone_line_might_pay_only_if_it_is_ever_full(peak_mw, note):
    link = line("AB", x_pu=0.1, module_mw=5, max_new_mw=5, capex_per_mw=1)
    case = tiny(CHEAP, DEAR, load(peak_mw, "B"), link, buses="AB")
    assert [each.note for each in summary.additions(case, best_plan(case))] == [note]


def test_the_hardest_year_is_not_always_the_last():
    late = plant("gas", max_new_mw=9, capex_per_mw=1, lifetime_years=9, earliest_year=2032)
    case = lifetime(load(1, growth=1, unserved_cost=900), late, years=3, stages=[2030, 2032])
    assert hardest_year(case, best_plan(case)) == 2031


@pytest.mark.parametrize(("other_fuel", "name"), [("diesel", "Diesel"), (None, "Thermal")])
def test_thermal_energy_is_named_by_its_fuel_if_it_has_only_one(other_fuel, name):
    sets = [plant(name, existing_mw=1, fuel=fuel) for name, fuel in (("old", "diesel"), ("new", other_fuel))]
    case = tiny(*sets, Fuel(name="diesel", price=1), load(2))
    assert [overview.source_name(each) for each in energy_sources(case, best_plan(case))] == [name]


def test_hydro_with_no_profile_is_idle_and_not_curtailed():
    case = tiny(plant("dam", technology="hydro", existing_mw=5), load(2))
    assert "Curtailed renewables and idle hydro" in [each.label for each in wording.key_figures(case, best_plan(case))]


@pytest.mark.parametrize(
    ("hours", "month", "when"),
    [
        (8760, 1, "the step at 19:00 on 29 December (day 363)"),
        (8784, 1, "the step at 19:00 on 28 December (day 363)"),
        (8760, 7, "step 20 of period 'day 363'"),
        (9000, 1, "step 20 of period 'day 363'"),
    ],
)
def test_a_step_of_a_real_day_has_its_date_if_the_year_starts_in_january(hours, month, when):
    days = Profiles(period=("day 2",) * 24 + ("day 363",) * 24)
    case = tiny(load(1)).replace(
        profiles=days,
        periods=[Period(name=name, weight=1) for name in ("day 2", "day 363")],
        full_year=Profiles(series={"month": np.full(hours, month)}),
    )
    assert Timeline(case).describe(0, 24 + 19) == when


@pytest.mark.parametrize("limits", [{}, {"q_max_mvar": 1}])
def test_a_failed_power_flow_first_says_that_the_case_has_no_reactive_data(limits):
    case = tiny(
        plant("set", existing_mw=100, **limits), load(100, "B"), line("AB", existing_mw=200, x_pu=0.2), buses="AB"
    )
    plan = best_plan(case)
    found = power_flow(case, plan)
    assert ac_findings.violations(case, found)
    said = ac_findings.verdict(case, replace(plan, ac_check=found), found)
    assert said.startswith("The case has no reactive data") == (not limits)
