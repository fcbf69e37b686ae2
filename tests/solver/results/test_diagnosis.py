import pytest

from solver import Bus, Line, Scenario
from tests.support.solving import SOLVERS, solve_here
from tests.support.tiny import load, plant, store, tiny


def why(case, **settings):
    result = solve_here(case, **settings)
    assert (result.status, result.plan, result.bound) == ("infeasible", None, None)
    return " ".join(result.explanation)


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_shortfall_is_named_with_its_bus_step_and_size(solver):
    tie = Line(name="Tie", from_bus="North", to_bus="South", x_pu=0.1, existing_mw=25)
    rows = (
        Bus(name="North"),
        Bus(name="South"),
        tie,
        plant("plant", "North", existing_mw=99),
        load(40, "South", profile="load"),
    )
    assert "South is 15 MW short in step 2." in why(tiny(*rows, series={"load": [0.5, 1]}), solver=solver)


def test_a_demand_with_nothing_at_its_bus():
    assert "A is 3 MW short in step 1." in why(tiny(load(3)))


def test_a_surplus_is_named_even_in_a_scenario_that_weighs_nothing():
    scenarios = (Scenario(name="usual", probability=1), Scenario(name="quiet", probability=0, demand=0.5))
    text = why(tiny(load(10), plant("nuclear", existing_mw=10, must_run=0.9), *scenarios))
    assert "A has 4 MW too much in step 1 in scenario 'quiet'" in text


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_surplus_that_only_charging_while_discharging_could_burn(solver):
    battery = store(existing_mwh=99, discharge_rate=1, charge_efficiency=0.5)
    assert "1 MW too much" in why(tiny(load(9), plant("nuclear", existing_mw=10, must_run=1), battery), solver=solver)


def test_a_store_that_cannot_make_up_for_its_own_leak():
    assert "'battery'" in why(
        tiny(store(existing_mwh=9, discharge_rate=1, charge_rate=0, min_soc=0.5, self_discharge=0.1))
    )
