"""What candidates are worth: estimates from prices, and their order once they have been solved for."""

from dataclasses import replace

from pytest import approx

from solver import Market, Scenario
from solver.results.analysis.by_year import by_year
from solver.results.analysis.worth import estimated_returns
from solver.studies.ranking import ranked_candidates, solving_order
from solver.studies.why import candidates, why
from tests.support.solving import best_plan, solve_here
from tests.support.tiny import lifetime, line, load, plant, store, tiny

GRID = Market(name="grid", bus="A", price_profile="price", max_buy_mw=99, max_sell_mw=99)


def at_fixed_prices():
    """Power costs 20, 100 and 60 at A, whatever is built, and 150 at B."""
    rows = (
        load(1),
        load(5, "B"),
        plant("oil", "B", existing_mw=9, variable_cost=150),
        plant("gas", max_new_mw=2, variable_cost=50, capex_per_mw=40),
        plant("PV", technology="solar", profile="sun", max_new_mw=2, capex_per_mw=125),
        store(max_new_mwh=2, discharge_rate=0.5, charge_rate=2, charge_efficiency=0.8, capex_per_mwh=110),
        line("AB", kind="dc", loss=0.2, max_new_mw=1, capex_per_mw=200),
    )
    return tiny(GRID, *rows, buses="AB", series={"price": [20, 100, 60], "sun": [1, 0.3, 0]})


# Gas earns 50 + 10, and PV 20 + 30. A stored MWh costs 25 and sells half at 100 and half at 60. The link earns
# 100 + 20 + 60.
BY_HAND = {"gas": 60 / 40, "AB": 180 / 200, "battery": 55 / 110, "PV": 50 / 125}


def test_at_prices_that_cannot_move_the_estimates_are_what_solving_again_finds():
    result = solve_here(at_fixed_prices(), mip_gap=0)
    case, plan = result.case, result.plan
    estimates = estimated_returns(case, plan, candidates(case))
    assert estimates == approx({name: share for name, share in BY_HAND.items() if name != "gas"})
    assert [row.asset.name for row in ranked_candidates(case, plan, estimates, {})] == list(BY_HAND)

    reasons = {name: why(result, name, solve_here) for name in BY_HAND}
    assert "Its series 'sun' allows a capacity factor of 43.3%." in reasons["PV"].sentences
    rows = ranked_candidates(case, plan, {}, reasons)
    assert {row.asset.name: row.earns for row in rows} == approx(BY_HAND)
    assert [row.worth for row in rows] == approx([2 * 20, -20, -2 * 55, -2 * 75])
    assert estimated_returns(case, replace(plan, prices=None), candidates(case)) == {}


def test_what_comes_in_lumps_has_no_estimate_and_is_solved_for_first():
    """A tenth of a MW is lost, at 1,000. At that price each lump would seem to earn many times its capex."""
    lumps = (
        plant("module", module_mw=5, max_new_mw=5, capex_per_mw=100),
        plant("site", max_new_mw=5, fixed_capex=500),
        line("AB", x_pu=0.1, options_mw=(5,), fixed_capex=500),
    )
    rows = (load(1.1, unserved_cost=1000), plant("set", existing_mw=1), plant("far", "B", existing_mw=9))
    case = tiny(*rows, plant("dear", max_new_mw=5, capex_per_mw=4000), *lumps, buses="AB")
    plan = best_plan(case)
    estimates = estimated_returns(case, plan, candidates(case))
    assert estimates == approx({"dear": 0.25})
    assert solving_order(ranked_candidates(case, plan, estimates, {})) == ["module", "site", "AB", "dear"]


def test_an_estimate_never_says_that_what_the_plan_leaves_out_would_pay():
    gas = plant("gas", max_new_mw=1, variable_cost=40, capex_per_mw=10, co2_t_per_mwh=1)
    case = tiny(GRID, load(1), gas, series={"price": [100]}, co2_cap_t=0)
    assert estimated_returns(case, best_plan(case), [gas]) == {}


def test_a_lifetime_is_estimated_in_the_best_stage_that_is_open():
    """Bought in year 1 for 300, it earns 60 at the end of that year and of the next, and nothing is left of it."""
    gas = plant("gas", max_new_mw=1, variable_cost=40, capex_per_mw=300, lifetime_years=2, earliest_year=1)
    case = lifetime(GRID, load(1), gas, series={"price": [100]}, years=3, rate=0.1, stages=[0, 1])
    assert estimated_returns(case, best_plan(case), [gas]) == approx({"gas": (60 / 1.1 + 60 / 1.21) / 300})


def test_an_estimate_weighs_the_scenarios_as_the_plan_does():
    """Gas earns 10 or 60. With half the weight on the dearer half, they count 1/4 and 3/4."""
    futures = [Scenario(name="usual", probability=0.5), Scenario(name="dear", probability=0.5, price=2)]
    gas = plant("gas", max_new_mw=1, variable_cost=40, capex_per_mw=100)
    case = tiny(GRID, load(1), gas, *futures, series={"price": [50]}, cvar_weight=0.5, cvar_alpha=0.5)
    assert estimated_returns(case, best_plan(case), [gas]) == approx({"gas": 0.475})


def test_the_grid_counts_as_capacity_only_as_far_as_lines_carry_it():
    link = line("BA", x_pu=0.1, options_mw=(3,), fixed_capex=1, lifetime_years=9, earliest_year=1)
    grid, diesel = Market(name="grid", bus="B", price=1, max_buy_mw=1e9), plant("set", existing_mw=2, variable_cost=50)
    case = lifetime(grid, diesel, link, load(2), buses="AB", years=2, stages=[0, 1])
    assert [year.grid_mw for year in by_year(case, best_plan(case))] == [0, 3]
