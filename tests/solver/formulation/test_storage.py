import pytest
from pytest import approx

from solver import Market, Scenario
from tests.support.solving import SOLVERS, best_plan
from tests.support.tiny import load, plant, store, tiny

DIESEL = plant("diesel", existing_mw=100, variable_cost=100)


def day_and_night(battery, *, night_mw=4, **settings):
    """Free power in the first step; in the second, demand that costs 100 a MWh from diesel."""
    rows = (load(night_mw, profile="night"), plant("sun", existing_mw=100, profile="sun"), battery)
    diesel = DIESEL.replace(profile="night")
    return tiny(*rows, diesel, series={"sun": [1, 0], "night": [0, 1]}, **settings)


@pytest.mark.parametrize(
    ("fields", "step_hours", "discharge_mw"),
    [
        ({"existing_mwh": 3, "discharge_rate": 9}, 1, 3),
        ({"existing_mwh": 3, "discharge_rate": 9}, 2, 1.5),
        ({"existing_mwh": 0.5, "discharge_rate": 9}, 0.25, 2),
        ({"existing_mwh": 3, "discharge_rate": 9, "discharge_efficiency": 0.8}, 1, 2.4),
        ({"existing_mwh": 4, "discharge_rate": 9, "min_soc": 0.25}, 1, 3),
        ({"existing_mwh": 4, "discharge_rate": 9, "initial_soc": 0.75}, 1, 1),
        ({"existing_mwh": 10, "discharge_rate": 0.2}, 1, 2),
        ({"existing_mwh": 10, "discharge_rate": 0.2, "charge_efficiency": 0.9}, 1, 1.8),
        ({"existing_mwh": 10, "discharge_rate": 0.2, "charge_efficiency": 0.9, "charge_rate": 1}, 1, 2),
        ({"existing_mwh": 10, "discharge_rate": 1, "charge_rate": 0.1}, 1, 1),
        ({"existing_mwh": 10, "existing_mw": 2.5}, 1, 2.5),
        ({"existing_mwh": 10, "existing_mw": 2.5, "charge_rate": 0.1}, 1, 1),
        ({"existing_mwh": 10, "existing_mw": 1, "build_mw": 2}, 1, 3),
        ({"existing_mwh": 4, "discharge_rate": 9, "self_discharge": 0.1}, 2, 4 * 0.81 / 2),
        ({"existing_mwh": 9, "discharge_rate": 9, "variable_cost": 101}, 1, 0),
        ({"existing_mwh": 9, "discharge_rate": 9, "min_power_mw": 4}, 1, 4),
        ({"existing_mwh": 9, "discharge_rate": 9, "min_power_mw": 4.5}, 1, 0),
        ({"existing_mwh": 9, "existing_mw": 1, "max_new_mwh": 5, "build_mwh": 0, "max_power_mw": 9}, 1, 1),
    ],
)
def test_each_limit(fields, step_hours, discharge_mw):
    plan = best_plan(day_and_night(store(**fields), step_hours=step_hours))
    assert plan.dispatch.discharge_mw.ravel() == approx([0, discharge_mw], abs=1e-7)
    assert plan.objective == approx((4 - discharge_mw) * 100 * step_hours, abs=1e-5)


def test_with_a_rate_the_power_is_paid_for_with_the_energy():
    plan = best_plan(day_and_night(store(max_new_mwh=99, discharge_rate=0.5, capex_per_mwh=3, capex_per_mw=10)))
    assert (plan.new_size["battery"], plan.new_power_mw["battery"]) == approx((8, 4))
    assert plan.objective == approx(8 * 3 + 4 * 10)


@pytest.mark.parametrize(("most", "power_mw"), [({}, 5), ({"max_power_mw": 2.5}, 2.5)])
def test_without_a_rate_the_power_is_sized_on_its_own(most, power_mw):
    """To deliver 4 MW at 80% it must charge at 5 MW, and 1 MW of that exists."""
    battery = store(max_new_mwh=99, existing_mw=1, capex_per_mwh=3, capex_per_mw=10, charge_efficiency=0.8, **most)
    plan = best_plan(day_and_night(battery, step_hours=2))
    energy_mwh = 0.8 * 2 * power_mw
    assert (plan.new_size["battery"], plan.new_power_mw["battery"]) == approx((energy_mwh, power_mw - 1))
    assert plan.objective == approx(3 * energy_mwh + 10 * (power_mw - 1) + 100 * (8 - energy_mwh))


def test_a_rating_that_costs_nothing_is_reported_as_what_is_used():
    assert best_plan(day_and_night(store(max_new_mwh=99, capex_per_mwh=3, max_power_mw=50))).new_power_mw == approx(
        {"battery": 4}
    )
    assert best_plan(day_and_night(store(max_new_mwh=99, capex_per_mwh=999, max_power_mw=50))).new_power_mw == {
        "battery": 0
    }


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("power", [{"discharge_rate": 5}, {"max_new_mwh": 1e-3, "capex_per_mwh": 1e6}])
def test_it_never_burns_energy_by_charging_and_discharging_at_once(solver, power):
    """Paid 10 a MWh to take power: 2 MWh fill it, and giving 0.5 MWh back empties it."""
    battery = store(existing_mwh=1, charge_efficiency=0.5, discharge_efficiency=0.5, **power)
    market = Market(name="spot", bus="A", price=-10, max_buy_mw=9, max_sell_mw=9)
    plan = best_plan(tiny(battery, market, hours=[1, 1]), solver=solver)
    assert plan.objective == approx(-10 * (2 - 0.5))


def reservoir(**fields):
    return store(
        "lake", **{"existing_mwh": 100, "discharge_rate": 0.1, "charge_rate": 0, "inflow_profile": "river", **fields}
    )


def test_a_reservoir_moves_its_inflow_to_where_it_is_needed_and_never_charges():
    rows = (load(10, profile="night"), plant("sun", existing_mw=99, profile="sun"), DIESEL, reservoir())
    series = {"river": [0.8, 0.2], "night": [0, 1], "sun": [1, 0]}
    plan = best_plan(tiny(*rows, Scenario(name="dry", probability=1, hydro=0.5), series=series))
    assert plan.dispatch.discharge_mw.ravel() == approx([0, 5])
    assert plan.objective == approx(500)


def test_a_full_reservoir_spills():
    case = tiny(
        load(9, profile="night"),
        DIESEL,
        reservoir(existing_mwh=2, discharge_rate=5),
        series={"river": [0.8, 0], "night": [0, 1]},
    )
    assert best_plan(case).dispatch.spill_mw.ravel() == approx([6, 0])


def test_only_inflow_can_be_spilled():
    """Paid to take power, it could otherwise charge and spill without end."""
    market = Market(name="spot", bus="A", price=-10, max_buy_mw=9)
    assert best_plan(tiny(reservoir(charge_rate=1), market, series={"river": [0.1, 0.1]})).objective == approx(0)


def test_inflow_grows_with_the_rating_that_is_built():
    lake = reservoir(existing_mwh=0, max_new_mwh=999, capex_per_mwh=1)
    assert best_plan(tiny(load(2), DIESEL, lake, series={"river": [0.5]})).build == approx({"lake": 40})


def test_a_reservoir_keeps_its_minimum_power():
    case = tiny(load(1), DIESEL, reservoir(min_power_mw=2), series={"river": [1, 1]})
    assert best_plan(case).objective == approx(200)
