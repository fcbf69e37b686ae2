"""Demand, generators, markets, time and scenarios."""

import pytest
from pytest import approx

from solver import Market, Period, Profiles, Scenario
from tests.support.solving import best_plan, solve_here
from tests.support.tiny import load, plant, store, tiny

DIESEL = plant("diesel", existing_mw=100, variable_cost=10)


@pytest.mark.parametrize(("costing", "years"), [("horizon", 2), ("annualised", 1)])
def test_demand_grows_to_the_horizon(costing, years):
    case = tiny(load(10, growth=0.1), DIESEL, costing=costing, horizon_years=2)
    assert best_plan(case).objective == approx(years * 12.1 * 10)


def test_the_cheapest_demand_is_shed_first_and_no_more_than_it_is():
    rows = (
        load(60, name="shops", unserved_cost=900),
        load(50, name="homes", unserved_cost=500),
        load(45, name="clinic"),
    )
    result = solve_here(tiny(*rows, DIESEL))
    assert result.plan.dispatch.unserved_mw.ravel() == approx([5, 50, 0])
    assert result.objective == approx(1000 + 4500 + 25000)
    assert result.as_json()["unserved_mwh"] == approx(55)


def test_availability_is_capped_at_the_size_after_the_scenario_factor():
    sun = plant("sun", technology="solar", existing_mw=10, profile="sun")
    case = tiny(
        load(20), DIESEL, sun, Scenario(name="bright", probability=1, solar=1.5, wind=0), series={"sun": [0.4, 0.9]}
    )
    assert best_plan(case).dispatch.generation_mw[1].ravel() == approx([6, 10])


@pytest.mark.parametrize("size", [{"existing_mw": 10}, {"options_mw": (10,), "capex_per_mw": 1e-9}])
def test_must_run_is_a_share_of_what_is_available(size):
    dear = plant("dear", variable_cost=50, must_run=0.5, profile="river", **size)
    case = tiny(load(104, profile="load"), DIESEL, dear, series={"river": [0.8, 0.6], "load": [1, 0.5]})
    assert best_plan(case).dispatch.generation_mw[1].ravel() == approx([4, 3])


def test_the_fuel_factor_moves_the_variable_cost_but_not_the_co2_cost():
    gas = plant("gas", existing_mw=9, variable_cost=20, fuel="gas", co2_t_per_mwh=0.5)
    scenario = Scenario(name="dear", probability=1, fuels={"gas": 3, "oil": 7})
    accounts = best_plan(tiny(load(2), gas, scenario, co2_price=30)).costs.accounts
    assert (accounts["generation"], accounts["co2"]) == approx((2 * 60, 2 * 15))


def test_a_market_buys_at_price_plus_fee_and_sells_at_price():
    market = Market(name="spot", bus="A", price_profile="spot", max_buy_mw=3, max_sell_mw=2, buy_fee=1)
    case = tiny(load(5), DIESEL, market, Scenario(name="high", probability=1, price=2), series={"spot": [2, 4.8, 30]})
    plan = best_plan(case)
    # At 9.6 + 1 it is dearer than diesel to buy, and at 9.6 no gain to sell.
    assert plan.dispatch.bought_mw.ravel() == approx([3, 0, 0])
    assert plan.dispatch.sold_mw.ravel() == approx([0, 0, 2])
    assert plan.objective == approx(3 * 5 + (2 + 5 + 7) * 10 - 2 * 60)


def test_a_market_with_no_fee_never_buys_and_sells_at_once():
    dispatch = best_plan(tiny(load(1), Market(name="spot", bus="A", price=-5, max_buy_mw=9, max_sell_mw=9))).dispatch
    assert (dispatch.bought_mw.item(), dispatch.sold_mw.item()) == approx((1, 0))


def test_a_step_counts_weight_times_duration():
    profiles = Profiles({"load": [1, 0.5, 0.2]}, period=("dry", "dry", "wet"), hours=[2, 0.25, float("nan")])
    case = tiny(
        load(10, profile="load"), DIESEL, Period(name="wet", weight=7), Period(name="dry", weight=100), step_hours=3
    )
    assert best_plan(case.replace(profiles=profiles)).objective == approx(10 * (100 * (20 + 1.25) + 7 * 6))


def test_with_no_periods_the_steps_make_a_year():
    case = tiny(load(10, profile="load"), DIESEL, series={"load": [1, 0]}, hours=[1, 3]).replace(periods=())
    assert best_plan(case).objective == approx(10 * 10 * 8760 / 4)
    assert best_plan(tiny(load(10), DIESEL, step_hours=6).replace(periods=())).objective == approx(10 * 10 * 8760)


def test_storage_uses_the_duration_and_never_the_weight():
    rows = (load(1, profile="night"), plant("sun", existing_mw=9, profile="sun"), Period(name="day", weight=365))
    case = tiny(
        *rows, store(max_new_mwh=1e4, discharge_rate=1, capex_per_mwh=1), series={"sun": [1, 0], "night": [0, 1]}
    )
    assert best_plan(case, step_hours=12).new_size["battery"] == approx(12)


def test_energy_does_not_pass_between_periods():
    profiles = Profiles({"sun": [1, 0], "night": [0, 1]}, period=("summer", "winter"))
    rows = (
        load(1, profile="night"),
        plant("sun", existing_mw=9, profile="sun"),
        store(existing_mwh=9, discharge_rate=1),
    )
    case = tiny(*rows, DIESEL, Period(name="summer", weight=1), Period(name="winter", weight=1))
    assert best_plan(case.replace(profiles=profiles)).objective == approx(10)


@pytest.mark.parametrize(("capex_per_mw", "size_mw"), [(20, 3), (30, 1)])
def test_one_investment_serves_all_scenarios(capex_per_mw, size_mw):
    """The second and third MW save 100 in a quarter of futures, so they are worth 25 each."""
    scenarios = (Scenario(name="low", probability=0.75), Scenario(name="high", probability=0.25, demand=3))
    result = solve_here(
        tiny(load(1, unserved_cost=100), plant("new", max_new_mw=9, capex_per_mw=capex_per_mw), *scenarios)
    )
    capex = size_mw * capex_per_mw
    assert result.plan.build == approx({"new": size_mw})
    assert result.as_json()["scenario_costs"] == approx({"low": capex, "high": capex + 100 * (3 - size_mw)})


def test_a_scenario_can_have_its_own_profile():
    scenarios = (Scenario(name="P25", probability=0.5), Scenario(name="P75", probability=0.5))
    case = tiny(load(1, profile="load"), DIESEL, *scenarios, series={"load": [1, 2], "load@P75": [5, 6]})
    assert best_plan(case).costs.by_scenario == approx((30, 110))


@pytest.mark.parametrize("candidate", [{"max_new_mw": 1}, {"options_mw": (1,)}])
def test_a_scenario_that_weighs_nothing_is_still_run_at_its_least_cost(candidate):
    scenarios = (Scenario(name="sure", probability=1), Scenario(name="what if", probability=0, demand=2))
    rows = (load(5, unserved_cost=900), plant("dear", existing_mw=50, variable_cost=99), DIESEL)
    assert best_plan(tiny(*rows, plant("new", capex_per_mw=999, **candidate), *scenarios)).costs.by_scenario == approx(
        (50, 100)
    )


def test_a_case_with_nothing_in_it_costs_nothing():
    result = solve_here(tiny())
    assert (result.status, result.objective, result.gap) == ("optimal", 0, 0)
