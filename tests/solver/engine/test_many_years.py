"""What Benders does where the years are many: shared LPs, shared cuts, batches, mean subproblems and exact links.

A false bound is the worst fault, so each bound is held against a solve by HiGHS, which shares nothing.
"""

import math
import re
from dataclasses import replace
from functools import cache
from itertools import permutations

import numpy as np
import pytest
from pytest import approx

from io_excel import read_case
from solver import Bus, Period, Profiles
from solver.case import Stage
from solver.engine import backends, dispatch, method, warm_start
from solver.engine.backends import Request, solve_linear
from solver.engine.benders import mean_subproblems
from solver.engine.benders.decomposition import Decomposition
from solver.engine.benders.subproblem import Subproblem
from solver.engine.outcome import Unheard
from solver.formulation import Formulation
from solver.tuning import engine as tuning
from tests.solver.engine.test_fast_paths import calls_of
from tests.support.solving import SHARED, needs_shared, solve_here
from tests.support.staged_cases import staged_case
from tests.support.tiny import lifetime, line, load, plant, store

SEEDS = range(4)


def town(seed, days=2, *, is_one_run=False, years=6):
    """Its years differ in demand, in what is left of the solar panels, in the price of gas, and in an old plant."""
    rng, hour = np.random.default_rng(seed), np.arange(24 * days) % 24
    series = {
        "load": rng.uniform(0.5, 1, 24 * days),
        "sun": np.sin((hour - 6) / 12 * np.pi).clip(0) * rng.uniform(0.4, 1, days).repeat(24),
    }
    new = {"max_new_mw": 90, "lifetime_years": 3}
    rows = (
        load(10, profile="load", growth=rng.uniform(0.02, 0.1), unserved_cost=1000),
        plant("pv", technology="solar", profile="sun", capex_per_mw=700 * days, degradation=0.05, **new),
        plant("gas", fuel="gas", capex_per_mw=900 * days, variable_cost=rng.uniform(60, 120), **new),
        plant("old", existing_mw=3, variable_cost=40, retire_year=years - 2),
        store(max_new_mwh=300, discharge_rate=0.5, capex_per_mwh=120 * days, charge_efficiency=0.9, lifetime_years=3),
    )
    stages = (0, Stage(year=years // 2, fuels={"gas": rng.uniform(0.4, 2)}))
    if is_one_run:
        return lifetime(*rows, years=years, rate=0.05, stages=stages, series=series)
    periods = [Period(name=f"day {day}", weight=1) for day in range(days)]
    profiles = Profiles(series, period=[f"day {step // 24}" for step in range(24 * days)])
    return lifetime(*rows, *periods, years=years, rate=0.05, stages=stages).replace(profiles=profiles)


def ring(seed, years=8):
    """Candidate circuits under Kirchhoff's laws, whose angles have no bounds, and of which a cut says little."""
    rng, life = np.random.default_rng(seed), {"lifetime_years": years}

    def candidate(ends):
        return line(
            ends, x_pu=rng.uniform(0.05, 0.3), module_mw=2, max_new_mw=4, capex_per_mw=rng.uniform(20, 60), **life
        )

    rows = (
        *(load(rng.uniform(2, 4), bus, profile=bus, growth=0.06, unserved_cost=300) for bus in "BCD"),
        plant("gas", fuel="gas", existing_mw=30, variable_cost=20),
        plant("pv", "C", technology="solar", profile="sun", max_new_mw=9, capex_per_mw=90, degradation=0.03, **life),
        plant("old", "D", existing_mw=1, variable_cost=50, retire_year=years - 2),
        line("AB", x_pu=0.05, existing_mw=2),
        *map(candidate, ("AC", "AD", "BC", "CD")),
    )
    series = {bus: rng.uniform(0.4, 1, 2) for bus in "BCD"} | {"sun": [0.8, 0]}
    return lifetime(*rows, years=years, rate=0.05, buses="ABCD", series=series)


@cache
def decomposed(make, seed):
    return Decomposition(Formulation(make(seed)).model.problem())


def some_first_stage(decomposition, rng):
    first_stage = decomposition.first_stage_alone()
    wanted = first_stage.lower + rng.random(len(first_stage.cost)) ** 3 * (first_stage.upper - first_stage.lower)
    return warm_start.nearest(first_stage, wanted, math.inf)


def true_costs(decomposition, y):
    return np.array([solve_linear(part.given(y), Request("highs")).bound for part in decomposition.parts])


def at_most(cost):
    return cost + 1e-7 * (np.abs(cost) + 1)


@pytest.mark.parametrize("make", [town, ring])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_cut_from_a_sibling_s_duals_is_nowhere_above_the_true_cost(make, seed):
    decomposition, rng = decomposed(make, seed), np.random.default_rng(seed)
    y, *others = (some_first_stage(decomposition, rng) for _ in range(3))
    costs = [(z, true_costs(decomposition, z)) for z in (y, *others)]
    cuts = [subproblem.solve(y, 1e6, math.inf) for subproblem in decomposition.subproblems]
    assert [cut.cost for cut in cuts] == approx(costs[0][1], rel=1e-7, abs=1e-7)

    pairs = [pair for siblings in decomposition.sibling_sets for pair in permutations(siblings, 2)]
    assert len(pairs) >= 30
    for index, lender in pairs:
        subproblem = decomposition.subproblems[index]
        shared = subproblem.minorant(y, cuts[lender].duals)
        for z, true in costs:
            assert shared.cost + shared.slope @ (z - y)[subproblem.part.coupled] <= at_most(true[index])


def test_those_siblings_differ_in_costs_coupling_and_bounds():
    decomposition = decomposed(town, 0)
    first, *_, last = (decomposition.parts[index] for index in decomposition.sibling_sets[0])
    assert not np.array_equal(first.linear.cost, last.linear.cost)
    assert not np.array_equal(first.coupled, last.coupled)
    assert ((first.linear.upper > 0) & (last.linear.upper == 0)).any()


@pytest.mark.parametrize("make", [town, ring])
def test_a_subproblem_s_own_duals_prove_its_cost_and_duals_of_no_meaning_prove_nothing_false(make):
    decomposition, rng = decomposed(make, 0), np.random.default_rng(0)
    y = some_first_stage(decomposition, rng)
    for subproblem, true in zip(decomposition.subproblems, true_costs(decomposition, y), strict=True):
        duals = subproblem.solve(y, 1e6, math.inf).duals
        assert subproblem.minorant(y, duals).cost == approx(true, rel=1e-7, abs=1e-7)
        wild = subproblem.minorant(y, duals + rng.normal(0, 0.01, len(duals)))
        # Angles have no bounds, so such duals give no finite bound on the ring.
        assert wild is None if make is ring else wild.cost <= at_most(true)


@pytest.mark.parametrize("make", [town, ring])
@pytest.mark.parametrize("seed", SEEDS)
def test_mean_subproblems_never_overstate_the_years_and_are_exact_for_single_ones(make, seed):
    decomposition = decomposed(make, seed)
    y, count = some_first_stage(decomposition, np.random.default_rng(seed)), len(decomposition.parts)
    held = replace(decomposition.first_stage.part(np.arange(0)), cost=np.zeros(len(y)), lower=y, upper=y)
    thetas = np.zeros((0, count))
    master = held.with_columns(type(held.matrix)(thetas), cost=decomposition.weights, upper=np.inf)

    bounds, runs = [], []
    while runs := mean_subproblems.finer(decomposition, runs):
        problem = mean_subproblems.with_means(master, decomposition, runs, theta_unit=1.0)
        bounds.append(solve_linear(problem, Request("highs")).bound)
    true = decomposition.weights @ true_costs(decomposition, y)
    assert len(bounds) >= 2 and bounds[0] > 0 and max(bounds) <= at_most(true)
    assert bounds[-1] == approx(true, rel=1e-7)


def test_mean_subproblems_raise_the_bound_where_cuts_are_weak():
    case = ring(1, years=5)
    least = solve_here(case, method="direct", mip_gap=0, prices=False).objective
    found = solve_here(case, method="decomposed", prices=False)
    assert found.bound <= at_most(least) and found.objective == approx(least, rel=1e-4)
    before, after = (
        [least - float(bound) for bound in re.findall(r"MILP gives a lower bound of (\S+)\.\s", log + " ")]
        for log in found.log.split("mean subproblems", 1)
    )
    assert after[0] < before[-1] / 2


@pytest.mark.parametrize("seed", SEEDS[:2])
@pytest.mark.parametrize("limits", [{}, {"min_renewable_share": 0.6}])
def test_batches_reach_the_optimum_of_the_whole_lp(seed, limits):
    case = town(seed, days=6).with_settings(**limits)
    least = solve_here(case, method="direct", prices=False).objective
    found = solve_here(case, method="decomposed", prices=False)
    assert "(batch)" in found.log and found.status == "optimal"
    assert found.bound <= at_most(least) and found.objective == approx(least, rel=1e-4)


def town_with_a_spur(seed, capex):
    """The town's gas comes in modules, and a line to a cheap plant may be built in either stage."""
    case = town(seed, days=6)
    pv, gas, old = case.generators
    far = plant("far", "B", existing_mw=30, variable_cost=10)
    spur = line("AB", options_mw=(30,), fixed_capex=capex, lifetime_years=6)
    units = [pv, gas.replace(module_mw=3), old, far]
    return case.replace(buses=[*case.buses, Bus(name="B")], generators=units, lines=[spur]).with_settings(
        network="transport"
    )


@pytest.mark.parametrize(("seed", "capex", "is_built"), [(0, 1e5, True), (1, 3e6, False)])
def test_batches_fit_the_sizes_to_whole_numbers_and_prove_the_optimum(seed, capex, is_built, monkeypatch):
    case = town_with_a_spur(seed, capex)
    least = solve_here(case, method="direct", prices=False, mip_gap=1e-6).objective
    cross_checks = calls_of(monkeypatch, backends, "_cross_checked")
    found = solve_here(case, method="decomposed", prices=False)
    assert "(batch)" in found.log.split("The master MILP gives")[1] and found.status == "optimal"
    assert found.bound <= at_most(least) and found.objective == approx(least, rel=1e-4)
    assert (found.plan.new_size["AB"] > 0) == is_built
    # A line that costs more than the whole plan is no big-M.
    assert cross_checks == []


def test_batches_save_solves_and_shared_cuts_save_more(monkeypatch):
    def solves():
        calls.clear()
        solve_here(town(0, days=4, years=12), prices=False)
        return len(calls)

    calls = calls_of(monkeypatch, Subproblem, "_optimality_cut")
    with_both = solves()
    monkeypatch.setattr(Subproblem, "minorant", lambda *_: None)
    without_shared_cuts = solves()
    monkeypatch.setattr(tuning, "FEWEST_SUBPROBLEMS_FOR_BATCHES", math.inf)
    assert with_both < without_shared_cuts < solves()


def test_batches_give_a_plan_on_the_way_and_runs_repeat():
    first, second = (solve_here(town(1, days=6), prices=False, mip_gap=1e-6) for _ in range(2))
    assert re.search(r"\(batch\): lower bound \S+ upper bound \d", first.log)
    assert (first.objective, first.bound, first.plan.vintages) == (second.objective, second.bound, second.plan.vintages)


def test_the_years_share_live_lps():
    decomposition = Decomposition(Formulation(town(0, days=12)).model.problem())
    assert (len(decomposition.subproblems), len({each.lps for each in decomposition.subproblems})) == (72, 12)


def test_exact_links_give_the_short_run_prices_of_each_year_s_own_lp(monkeypatch):
    case = town(2, days=21, is_one_run=True, years=4).with_settings(year_step=2)
    whole_years = calls_of(monkeypatch, dispatch.Dispatcher, "duals")
    found = solve_here(case)
    assert "linking variables" in found.log and not whole_years

    pinned = case.replace(stages=[pinned_to(stage, found.plan) for stage in case.stages])
    exact = solve_here(pinned, method="direct")
    assert found.objective == approx(exact.objective, rel=1e-7)
    # In a step at a kink, any price between those on its two sides is right.
    is_same = np.isclose(found.plan.prices.short_run_per_mwh, exact.plan.prices.short_run_per_mwh, atol=1e-6)
    assert is_same.mean() > 0.9


def test_the_cuts_of_the_search_save_solves_for_the_same_long_run_duals(monkeypatch, tmp_path):
    problem = Formulation(town(3, days=6)).model.problem()
    outcome = method.search(problem, Request("highs", 1e-4), Unheard(), tmp_path)
    calls = calls_of(monkeypatch, Subproblem, "_optimality_cut")

    def demand_s_worth_and_solves(how, cuts):
        calls.clear()
        duals = method.long_run_duals(problem, outcome.x, math.inf, how, cuts)
        return duals[problem.priced_rows] @ problem.linear.row_lower[problem.priced_rows], len(calls)

    exact, _ = demand_s_worth_and_solves("direct", None)
    worth, solves = demand_s_worth_and_solves("auto", outcome.cuts)
    _, solves_without = demand_s_worth_and_solves("auto", replace(outcome.cuts, problem=replace(problem)))
    assert worth == approx(exact, rel=1e-4) and solves < solves_without


@needs_shared
def test_an_infeasible_centre_that_a_low_penalty_flatters_does_not_stall_the_loop():
    found = solve_here(read_case(SHARED / "cases" / "lifetime" / "mixed_2.xlsx"), method="decomposed", prices=False)
    assert found.objective == approx(1_450_982_084.22, rel=1e-4)


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_first_stage_column_with_no_upper_bound_spoils_no_cut():
    case = staged_case(1)
    assert solve_here(case, method="decomposed", may_fall_back=True).fallbacks == ()


def pinned_to(stage, plan):
    built = {vintage.name: vintage.size for vintage in plan.vintages if vintage.year == stage.year}
    return stage.replace(pins=dict.fromkeys(("pv", "gas", "battery"), 0) | built)
