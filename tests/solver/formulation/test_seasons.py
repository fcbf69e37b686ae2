import numpy as np
import pytest
from pytest import approx

from solver import Period, Profiles
from tests.support.solving import best_plan, solve_here
from tests.support.tiny import load, plant, store, tiny


def year(order, suns, hours=(), **tank):
    """A period for each letter, in the given order of days."""
    names = list(suns)
    rows = (
        load(1, unserved_cost=1000),
        plant("sun", technology="solar", existing_mw=10, profile="sun"),
        store("tank", **{"max_new_mwh": 99, "capex_per_mwh": 1, "seasonal": True, **tank}),
        *(Period(name=name, weight=order.count(name)) for name in names),
    )
    steps = Profiles({"sun": np.concatenate(list(suns.values()))}, period=[name for name in names for _ in suns[name]])
    return tiny(*rows).replace(profiles=steps, full_year=Profiles(period=[name for name in order for _ in suns[name]]))


@pytest.mark.parametrize(("order", "size_mwh"), [("SSSWWW", 3), ("SWSWSW", 1), ("WSSWSW", 2)])
def test_the_store_covers_the_longest_dark_spell(order, size_mwh):
    assert best_plan(year(order, {"S": [1], "W": [0]})).build == approx({"tank": size_mwh})


def test_with_no_full_year_the_periods_follow_each_other_and_a_plain_store_carries_nothing():
    case = year("SWSWSW", {"S": [1], "W": [0]}).replace(full_year=Profiles())
    assert best_plan(case).objective == approx(3)
    assert best_plan(case.with_row("storage", "tank", seasonal=False)).objective == approx(3000)


def test_self_discharge_and_the_initial_state():
    """Two dark hours at half lost in each need (1 x 2 + 1) x 2. Starting half full, a spell of 2 needs 4."""
    assert best_plan(year("SWW", {"S": [1], "W": [0]}, self_discharge=0.5)).objective == approx(6)
    assert best_plan(year("WWS", {"S": [1], "W": [0]}, initial_soc=0.5)).objective == approx(4)


@pytest.mark.parametrize("seed", range(8))
def test_days_that_each_occur_once_are_the_chronological_year(seed):
    rng = np.random.default_rng(seed)
    suns, order = {name: 0.3 * rng.random(6) ** 3 for name in "ABCD"}, "".join(rng.permutation(list("ABCD")))
    linked = year(order, suns, self_discharge=0.02 * (seed % 2), charge_efficiency=0.9, min_soc=0.1, capex_per_mw=2)
    linked = linked.with_settings(reserve_demand_share=0.05 * (seed > 5))
    steps = Profiles({"sun": np.concatenate([suns[name] for name in order])})
    whole = linked.replace(profiles=steps, full_year=Profiles(), periods=[Period(name="year", weight=1)])
    found = solve_here(linked, method=("direct", "decomposed")[seed // 2 % 2], mip_gap=1e-6)
    assert found.status == "optimal" and found.objective == approx(best_plan(whole).objective, rel=1e-5)
