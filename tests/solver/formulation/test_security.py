"""N-1 security and uprating: cases worked by hand, a brute force, and the model with every outage written out."""

import math
import tempfile
from pathlib import Path

import pytest
from pytest import approx

from io_excel.exchange import write_pypsa
from solver import CaseError, Market, Period, Profiles, Scenario, audit
from solver.engine.backends import Request, solve_linear
from solver.formulation import Formulation, export
from solver.formulation.export import write_mps
from solver.run.planner import plan_case
from solver.run.protocol import SolveJob
from solver.studies.replay import replay
from tests.solver.formulation.test_export import solved
from tests.support import brute_force_security
from tests.support.feeders import GRID, feeder
from tests.support.secure_cases import secure_case, small_grid
from tests.support.solving import SOLVERS, best_plan, solve_here
from tests.support.tiny import lifetime, line, load, plant, store, tiny

CHEAP, DEAR = plant("cheap", existing_mw=50, variable_cost=10), plant("dear", "B", existing_mw=50, variable_cost=100)


def twins(*rows, **settings):
    """B takes 10 MW, and two circuits of 6 MW bring it cheap power."""
    lines = (line("AB", name=name, x_pu=0.1, existing_mw=6) for name in ("one", "two"))
    return tiny(load(10, "B"), CHEAP, DEAR, *lines, *rows, buses="AB", **settings)


@pytest.mark.parametrize("method", ["direct", "decomposed"])
@pytest.mark.parametrize(
    ("security", "emergency_rating", "cost", "price_at_b"),
    [
        ("preventive", 1, 460, 100),
        ("preventive", 1.5, 190, 100),
        ("preventive", 2, 100, 10),
        ("corrective", 1, 100, 10),
    ],
)
def test_one_twin_must_carry_all(security, emergency_rating, cost, price_at_b, method):
    plan = best_plan(twins(security=security, emergency_rating=emergency_rating), method=method)
    assert plan.objective == approx(cost) and plan.prices.per_mwh.ravel() == approx([10, price_at_b])


def test_a_lines_own_emergency_rating_comes_first():
    case = twins(security="preventive", emergency_rating=2).with_row("lines", "two", emergency_rating=1.25)
    assert best_plan(case).objective == approx(7.5 * 10 + 2.5 * 100)


def test_a_radial_line_carries_nothing_unless_it_is_exempt():
    case = tiny(load(4, "B"), CHEAP, DEAR, line("AB", x_pu=0.1, existing_mw=6), buses="AB", security="preventive")
    assert best_plan(case).objective == approx(400)
    assert best_plan(case.with_row("lines", "AB", outage=False)).objective == approx(40)


@pytest.mark.parametrize(
    ("existing_mw", "module_mw", "modules"), [(0, 5, 3), (5, 5, 2), (2, 5, 5), (9, 5, 2), (0, 1, 11)]
)
def test_a_row_loses_the_circuit_that_hurts_most(existing_mw, module_mw, modules):
    """What remains shares 10 MW equally, and the weakest sets the limit. Modules of 1 MW are bundled."""
    row = line("AB", x_pu=0.1, existing_mw=existing_mw, module_mw=module_mw, max_new_mw=30, fixed_capex=7)
    case = tiny(load(10, "B"), CHEAP, row, buses="AB", security="preventive")
    assert best_plan(case).objective == approx(100 + 7 * modules)


@pytest.mark.parametrize("security", ["preventive", "corrective"])
def test_the_bound_on_flows_leaves_each_pinned_circuit_its_whole_rating(security):
    row = line("AB", x_pu=0.1, module_mw=100, build_mw=200)
    lines = line("AC", x_pu=0.1, existing_mw=1), line("CB", x_pu=9, existing_mw=1)
    case = tiny(load(10, "B"), CHEAP, row, *lines, buses="ABC", security=security)
    formulation = Formulation(case)
    formulation.contingencies.hold(formulation.contingencies.everything())
    assert solve_linear(formulation.model.problem().weighted, Request("highs")).bound == approx(100)


def test_a_line_that_no_stage_may_build_has_no_outage_in_the_file(tmp_path):
    late = line("AB", name="late", x_pu=0.3, max_new_mw=5, capex_per_mw=1, lifetime_years=9, earliest_year=1)
    write_mps(twins(late, security="preventive", costing="lifetime", horizon_years=2), tmp_path / "model.mps")
    assert solved(tmp_path / "model.mps")[0] == approx(2 * 460)


def test_a_network_with_nothing_to_move_is_screened():
    rows = load(1, profile="gives"), load(1, "B"), line("AB", x_pu=0.1, existing_mw=2, max_new_mw=3, capex_per_mw=7)
    assert best_plan(tiny(*rows, buses="AB", series={"gives": [-1]}, security="corrective")).objective == approx(7)


def test_a_big_m_holds_where_an_outage_leaves_a_longer_way_round():
    """Without AB, 9 MW go by C, at 100 times the angle that AB allows. The unbuilt candidate must not tie A to B."""
    lines = [line(ends, x_pu=x_pu, existing_mw=10) for ends, x_pu in (("AB", 0.01), ("AC", 0.5), ("CB", 0.5))]
    spare = line("AB", name="spare", x_pu=0.02, options_mw=(10,), fixed_capex=1000)
    assert best_plan(tiny(load(9, "B"), CHEAP, *lines, spare, buses="ABC", security="preventive")).objective == approx(
        90
    )


@pytest.mark.parametrize("sizing", [{}, {"module_mw": 2}, {"options_mw": (3, 4, 9)}])
def test_uprating_adds_to_the_rating_and_leaves_the_reactance(sizing):
    """Two thirds of 9 MW go by AB, which needs 4 MW more."""
    lines = (line(ends, x_pu=0.1, existing_mw=9) for ends in ("AC", "CB"))
    uprated = line("AB", x_pu=0.1, existing_mw=2, max_new_mw=10, capex_per_mw=3, uprate=True, **sizing)
    plan = best_plan(tiny(load(9, "B"), CHEAP, uprated, *lines, buses="ABC"))
    assert plan.build == {"AB": approx(4)} and plan.dispatch.flow_mw.ravel() == approx([6, 3, 3])


def test_each_stage_uprates_for_its_own_outages():
    """The demand is 12 MW and then 24, and each twin must carry it alone."""
    sizing = {
        "x_pu": 0.1,
        "existing_mw": 6,
        "max_new_mw": 30,
        "capex_per_mw": 3,
        "uprate": True,
        "om_share": 0.1,
        "lifetime_years": 9,
    }
    lines = (line("AB", name=name, **sizing) for name in ("one", "two"))
    case = lifetime(load(6, "B", growth=1), CHEAP, *lines, buses="AB", years=2, stages=(0, 1), security="preventive")
    assert best_plan(case).build_by_year == {0: approx({"one": 6, "two": 6}), 1: approx({"one": 12, "two": 12})}


def test_the_pypsa_export_has_one_uprated_line_and_names_what_it_leaves_out(tmp_path):
    case = twins(security="preventive").with_row("lines", "one", uprate=True, max_new_mw=4, capex_per_mw=1)
    notes = write_pypsa(case, tmp_path / "net")
    assert "Left out: the settings security." in notes and any("uprated" in note for note in notes)
    assert len((tmp_path / "net" / "lines.csv").read_text().splitlines()) == 3


BACKUP = plant("backup", max_new_mw=20, capex_per_mw=7, variable_cost=500)


@pytest.mark.parametrize(
    "source",
    [
        [CHEAP.replace(outage=True)],
        [Market(name="grid", bus="A", price=10, max_buy_mw=9, outage=True)],
        [CHEAP.replace(bus="B"), line("BA", kind="dc", existing_mw=9, outage=True)],
    ],
)
def test_an_idle_plant_is_built_for_the_loss_of_a_source_and_is_in_the_price(source):
    case = tiny(load(4), BACKUP, *source, buses="AB", security="corrective")
    plan = best_plan(case)
    assert plan.objective == approx(4 * (10 + 7)) and plan.prices.per_mwh[0].item() == approx(10 + 7)
    assert best_plan(case, security="preventive").objective == approx(40)


def test_only_an_online_unit_can_take_over():
    """Two units of 3 MW idle at 5 each."""
    spare = plant("spare", existing_mw=9, unit_mw=3, no_load_cost=5, variable_cost=500)
    case = tiny(load(4), CHEAP.replace(outage=True), spare, security="corrective", unit_commitment="integer")
    assert best_plan(case).objective == approx(40 + 10)


def test_a_store_takes_over_as_far_as_its_energy_lasts():
    """4 MW for 2 h draw 10 MWh, above a floor of half the size. Its free rating is then the 4 MW."""
    bank = store(max_new_mwh=99, capex_per_mwh=3, min_soc=0.5, discharge_efficiency=0.8, max_power_mw=50)
    plan = best_plan(tiny(load(4), CHEAP.replace(outage=True), bank, security="corrective", step_hours=2))
    assert plan.objective == approx(80 + 3 * 20) and plan.new_power_mw == {"battery": approx(4)}


def test_a_seasonal_store_takes_over_on_its_emptiest_day():
    """The three dark days draw 3 MWh. Each sunny one must start with 1 MWh left, since its sun can be lost."""
    rows = load(1), plant("sun", existing_mw=9, profile="sun", outage=True)
    bank = store(max_new_mwh=99, capex_per_mwh=1, discharge_rate=1, seasonal=True)
    case = tiny(*rows, bank, Period(name="dark", weight=3), Period(name="light", weight=2), security="corrective")
    assert best_plan(case.replace(profiles=Profiles({"sun": [0, 1]}, period=["dark", "light"]))).objective == approx(4)


@pytest.mark.parametrize(("security", "needed_mw"), [("preventive", 10), ("corrective", 7)])
def test_a_size_that_costs_nothing_is_reported_as_what_the_outages_need(security, needed_mw):
    rows = load(10, "B"), CHEAP, DEAR.replace(existing_mw=3), line("AB", x_pu=0.1, existing_mw=10)
    second = line("AB", name="second", x_pu=0.3, max_new_mw=500, fixed_capex=5)
    sold = Market(name="export", bus="B", price=1, max_sell_mw=40)
    plan = best_plan(tiny(*rows, second, sold, buses="AB", security=security))
    assert plan.build == {"second": approx(needed_mw)}


def test_the_active_flows_of_an_ac_case_are_secured():
    row = line("AB", r_pu=0.01, x_pu=0.02, existing_mw=1, module_mw=1, max_new_mw=4, fixed_capex=7)
    for security in ("preventive", "corrective"):
        plan = best_plan(feeder(GRID, load(1.5, "B"), row), security=security, mip_gap=1e-4)
        assert plan.build == {"AB": 2} and plan.ac_check.is_settled


def test_unlimited_profit_over_a_line_that_may_carry_nothing_is_not_unlimited():
    rows = CHEAP.replace(existing_mw=1e9), Market(name="export", bus="B", price=50, max_sell_mw=1e9)
    case = tiny(*rows, line("AB", x_pu=0.1, existing_mw=1e9), buses="AB")
    assert solve_here(case).status == "unbounded" and best_plan(case, security="preventive").objective == 0


def test_a_replay_sheds_what_security_needs_and_says_so():
    case = twins(security="preventive").with_row("generators", "dear", existing_mw=4)
    found = replay(case.with_row("demands", "load B", peak_mw=11), best_plan(case), solve_here)
    assert found.failed_mwh == approx(1) and "so that each outage can be survived" in found.sentences[-1]


@pytest.mark.parametrize("seed", range(8))
def test_the_plan_is_the_best_of_every_combination_of_circuits(seed):
    costs = {}
    for number, security in enumerate(("none", "corrective", "preventive")):
        case = small_grid(seed).with_settings(security=security)
        result = solve_here(case, prices=False, mip_gap=0, solver=SOLVERS[(seed + number) % 3])
        costs[security] = math.inf if result.status == "infeasible" else result.objective
        assert costs[security] == approx(brute_force_security.least_cost(case))
    assert costs["none"] <= min(costs["corrective"], costs["preventive"]) + 1e-6
    # Only corrective security counts the loss of a plant.
    if not any(unit.outage for unit in case.generators):
        assert costs["corrective"] <= costs["preventive"] + 1e-6


@pytest.mark.parametrize(("seed", "method"), [(1, "direct"), (17, "decomposed"), (32, "decomposed"), (71, "direct")])
def test_the_rounds_reach_the_cost_of_the_model_with_every_outage(seed, method, tmp_path):
    case = secure_case(seed)
    write_mps(case, tmp_path / "model.mps")
    cost, _ = solved(tmp_path / "model.mps")
    assert best_plan(case, method=method, prices=False, mip_gap=1e-6).objective == approx(cost, rel=1e-5)
    assert cost > 1.001 * best_plan(case, security="none", prices=False).objective


def test_the_file_has_the_flowgates_of_a_fixed_network_or_is_refused(tmp_path, monkeypatch):
    write_mps(twins(security="preventive"), tmp_path / "model.mps")
    assert solved(tmp_path / "model.mps")[0] == approx(460)
    monkeypatch.setattr(export, "MOST_ROWS_OF_OUTAGES", 1)
    with pytest.raises(CaseError, match="every outage written out"):
        write_mps(twins(security="preventive"), tmp_path / "model.mps")


def test_whenever_a_solve_is_stopped_its_plan_is_secure_and_its_bound_true():
    """A stop keeps the last of these updates."""
    case, updates = small_grid(1).with_settings(security="preventive"), []
    with tempfile.TemporaryDirectory() as scratch:
        plan_case(SolveJob(case), updates.append, Path(scratch))
    assert any("is not secure" in text for update in updates for text in update.log)
    plans = [update.plan for update in updates if update.plan]
    assert plans and not any(audit(case, plan) for plan in plans)
    assert max(update.bound for update in updates if update.bound is not None) <= plans[-1].objective + 1e-6


@pytest.mark.parametrize("security", ["preventive", "corrective"])
def test_with_no_secure_plan_the_outage_the_bus_and_the_shortfall_are_named(security):
    scenarios = Scenario(name="low", probability=0.5, demand=0.5), Scenario(name="high", probability=0.5)
    case = twins(*scenarios, security=security).with_row("generators", "dear", existing_mw=1)
    result = solve_here(case.with_row("lines", "two", outage=False))
    assert result.status == "infeasible"
    assert [each for each in result.explanation if each.startswith("After")] == [
        "After the loss of one circuit of line 'one', B is 3 MW short in step 1 in scenario 'high'."
    ]


def test_the_nearest_budget_that_works_pays_for_security():
    case = tiny(load(4), BACKUP, CHEAP.replace(outage=True), security="corrective", budget=5)
    assert any("budget" in each and "28" in each for each in solve_here(case).explanation)
