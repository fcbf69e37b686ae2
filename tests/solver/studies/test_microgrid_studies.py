"""Replay, Why and the studies on microgrids that are worked by hand."""

import pytest
from pytest import approx

from solver import DemandCharge, Fuel, Market, Period, Profiles, Scenario, run_study, why
from solver.studies import presets, views
from solver.studies.replay import replay
from solver.studies.timing import why_not_earlier
from tests.solver.formulation.test_requirements import HUT, SITE, SUN
from tests.solver.studies.test_staged_studies import column
from tests.solver.studies.test_studies import costs, here, study  # noqa: F401
from tests.support.microgrid_cases import microgrid_case
from tests.support.solving import best_plan, solve_here
from tests.support.tiny import lifetime, load, plant, store, tiny

pytestmark = pytest.mark.usefixtures("here")

GRID = Market(name="grid", bus="A", price=1, max_buy_mw=9)
PEAK = DemandCharge(name="peak", market="grid", price_per_mw_month=1000)
OIL = Fuel(name="oil", price=2, co2_kg_per_unit=10)
SET = plant("set", existing_mw=4, unit_mw=4, fuel="oil", fuel_per_mwh=50, fuel_per_h=20)
DEAR_HUT = HUT.replace(options_mw=(1,), fixed_capex=300)


@pytest.mark.parametrize(
    ("rows", "cost"),
    [
        ((GRID, PEAK), 24_002),
        ((GRID.replace(buy_fee=999),), 2000),
        ((GRID.replace(co2_t_per_mwh=1),), 2 + 2e4),
        ((GRID.replace(price=0, max_buy_mw=0, sell_price=999, max_sell_mw=9), plant("sun", existing_mw=2)), 0),
        ((SET, OIL.replace(price=0.001)), 0.1 + 1e4),
    ],
)
def test_a_replay_does_not_shed_firm_demand_to_save_money(rows, cost):
    case = tiny(load(2), *rows, co2_price=1e4)
    assert replay(case, best_plan(case), solve_here).cost == approx(cost)


def test_a_staged_replay_keeps_a_plant_whose_requirement_has_left():
    hut = HUT.replace(options_mw=(1,), fixed_capex=30, lifetime_years=1, renew=False)
    case = lifetime(*SITE, SUN, hut, years=2, salvage="none")
    assert replay(case, best_plan(case), solve_here).cost == approx(50)


@pytest.mark.parametrize("seed", [2, 3, 4, 8])
def test_a_plan_replayed_in_its_own_case_costs_the_same(seed):
    case = microgrid_case(seed).with_settings(budget=None, cvar_limit=None, co2_cap_t=None, method="direct")
    plan = best_plan(case)
    assert replay(case, plan, solve_here).cost == approx(plan.objective, rel=1e-5)


def test_the_ready_study_of_the_fuel_price_shows_the_fuel_and_all_the_co2():
    """The set burns 120 units, until those cost more than the grid's 2 x 150."""
    case = tiny(load(2), SET, OIL, GRID.replace(price=150, co2_t_per_mwh=2), unit_commitment="integer")
    ready = {each.name: each for each in presets.presets(case)}
    run = run_study(case, ready["The price of fuel"])
    assert costs(run) == approx([120, 180, 240, 300, 300])
    assert column(run, "Fuel: oil (units a year)") == approx([120, 120, 120, 0, 0])
    assert column(run, "CO2 (t a year)") == approx([1.2, 1.2, 1.2, 4, 4])
    assert "Fuels.price" in ready["What matters most"].vary and "Cost against CO2" in ready


def test_a_lifetime_study_shows_the_fuel_of_all_years_beside_the_last():
    """The set burns 100 units in each of two years, and has then retired."""
    case = lifetime(load(2), SET.replace(retire_year=2), OIL, GRID.replace(price=500), year_step=2)
    run = run_study(case, study(vary="Fuels.price = 2; 20"))
    assert column(run, "Fuel: oil of all years (units)") == approx([200, 0])
    assert column(run, "Fuel: oil in year 3 (units)") == approx([0, 0])
    assert column(run, "Fuel: oil, mean (units a year)") == approx([50, 0])


def test_a_co2_frontier_caps_fuel_and_purchases():
    """Uncapped, 2 MWh are bought with 2 t. Half of that leaves only the set, at 0.5 t and 100 a MWh."""
    case = tiny(load(2), SET, OIL, GRID.replace(co2_t_per_mwh=1))
    assert costs(run_study(case, study("co2_frontier", "0.5"))) == approx([2, 200])


@pytest.mark.parametrize(
    ("vary", "expected"),
    [
        ("Demand charges[peak].price_per_mw_month *= 1; 2", [24_002, 48_002]),
        ("demand_charges.window_profile = load; other", [24_002, 2]),
        ("Demands.flexible_share = 0; 0.25", [24_002, 18_002]),
        ("Markets.fixed_charge = 0; 5", [24_002, 24_007]),
    ],
)
def test_a_study_varies_the_new_sheets_and_columns(vary, expected):
    case = tiny(load(2, profile="load"), GRID, PEAK, series={"load": [1, 0], "other": [0, 1]})
    assert costs(run_study(case, study(vary=vary))) == approx(expected)


def test_one_season_alone_pays_as_many_bills_as_the_case():
    seasons = Period(name="wet", weight=1), Period(name="dry", weight=1)
    steps = Profiles({"load": [1, 1, 1, 2], "month": [1, 2, 3, 7]}, period=["wet", "wet", "wet", "dry"])
    case = tiny(load(1, profile="load"), GRID.replace(price=0), PEAK, *seasons).replace(profiles=steps)
    assert costs(run_study(case, study(vary="period = wet; dry"))) == approx([4000, 8000])


def test_the_mean_scenario_has_whole_blackouts():
    """The scenarios have 0, 1 and 2 hours without the grid. Their mean availability would never stop a purchase."""
    rows = [Scenario(name=name, probability=share) for name, share in (("calm", 0.4), ("gale", 0.3), ("storm", 0.3))]
    series = {"up": [1, 1, 1], "up @ gale": [0, 1, 1], "up @ storm": [1, 0, 0]}
    case = tiny(*SITE, GRID.replace(availability_profile="up"), *rows, series=series)
    assert best_plan(views.in_scenario(case, "mean")).objective == approx(200 + 4)


def test_each_level_of_detail_keeps_a_blackout_and_the_demands_energy():
    rows = load(2, flexible_share=0.5), SITE[1], GRID.replace(availability_profile="up")
    case = tiny(*rows, series={"up": [1] * 23 + [0]})
    assert [best_plan(each).objective for each in views.levels_of_detail(case).values()] == approx([46 + 200] * 6)


def test_without_storage_what_requires_it_is_not_built():
    case = tiny(*SITE, SUN, store("hut", options_mwh=(1,), discharge_rate=1, fixed_capex=30))
    assert [best_plan(each).objective for each in (case, views.without_storage(case))] == approx([50, 200])


def test_why_not_names_what_is_required():
    found = why(solve_here(tiny(*SITE, SUN, DEAR_HUT)), "sun", solve_here)
    assert found.extra_cost == approx(320 - 200) and "must be paid for too: 'hut'" in found.sentences[1]


def test_why_names_what_would_be_lost_with_it():
    found = why(solve_here(tiny(*SITE, SUN, DEAR_HUT.replace(fixed_capex=30))), "hut", solve_here)
    assert found.extra_cost == approx(150) and "cannot be built either: 'sun'" in found.sentences[-1]


@pytest.mark.parametrize(
    ("rows", "name"), [((SUN, DEAR_HUT.replace(build_mw=0)), "sun"), ((SUN.replace(build_mw=2), DEAR_HUT), "hut")]
)
def test_why_says_that_a_pin_leaves_a_requirement_unmet(rows, name):
    found = why(solve_here(tiny(*SITE, *rows)), name, solve_here)
    assert found.extra_cost is None and "requires" in found.sentences[1] and "'hut'" in found.sentences[1]


def test_why_not_earlier_names_the_requirement_that_comes_later():
    case = lifetime(*SITE, SUN, DEAR_HUT.replace(fixed_capex=30, earliest_year=1), years=2, stages=(0, 1))
    found = why_not_earlier(solve_here(case), "sun", None, solve_here)
    assert found.extra_cost is None and "requires" in found.sentences[-1]


@pytest.mark.parametrize(("commitment", "peak_mw"), [("relaxed", 1), ("integer", 1), ("integer", 0.005)])
def test_a_replay_sheds_no_firm_demand_to_save_the_cost_of_keeping_a_unit_online(commitment, peak_mw):
    rows = (
        load(1, name="base"),
        load(peak_mw, name="evening", profile="evening"),
        plant("hydro", existing_mw=1),
        plant("diesel", existing_mw=1, unit_mw=1, no_load_cost=5000, variable_cost=1e-3),
    )
    case = tiny(*rows, series={"evening": [0, 1]}, unit_commitment=commitment)
    found = replay(case, best_plan(case), solve_here)
    assert (found.failed_mwh, found.cost) == (0, approx(5000, rel=1e-5))
