"""The full power flow takes no power from nothing and changes no plan, and the rounds settle on stiff feeders."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from io_excel import CaseFile, write_case
from io_excel.exchange import import_case
from io_excel.persistence import archive
from solver import Bus, Capacitor, check, power_flow
from solver.case import Timeline
from solver.results.analysis import ac_findings, flows
from solver.results.audit import audit
from solver.tuning import run as tuning
from tests.support.feeders import GRID, feeder, plain_power_flow, random_grid
from tests.support.solving import SHARED, best_plan, needs_shared, solve_here
from tests.support.tiny import line, load, plant, store, tiny

MODEL = Path(__file__).parent / "model"
EXAMPLES = Path(__file__).parents[2] / "resources" / "examples"
CANNOT_HOLD = "Plan found, but it cannot hold its voltage"
FAILS = "Plan found, but it fails the full power flow"
# With B at V, it brings V (1 - V) / 0.1 Mvar: 0.475 at 0.95 pu, 0.9 at 0.9 pu, and never more than 2.5.
REACTANCE = line("AB", r_pu=0, x_pu=0.1, existing_mw=9)
# A current of 1 delivers 0.9 MW and loses 0.1.
RESISTANCE = line("AB", r_pu=0.1, x_pu=1e-6, existing_mw=9)


def with_shortfall(*rows, **settings):
    case = feeder(*rows, **{"v_min_pu": 0.95, "reactive_shortfall_cost": 10, **settings})
    return case, best_plan(case, mip_gap=1e-4)


def checked(*rows, **settings):
    case = feeder(*rows, network="dc", **settings)
    plan = best_plan(case)
    return case, replace(plan, ac_check=power_flow(case, plan))


def said(case, plan):
    return " ".join(ac_findings.faults(case, plan.ac_check))


def test_a_shortfall_shows_the_real_sag_in_its_own_steps():
    case, plan = with_shortfall(GRID, load(0, "B", peak_mvar=1, profile="x"), REACTANCE, series={"x": [0.196, 0.9]})
    assert plan.dispatch.shortfall_mvar[1, 0] == approx([0, 0.425], abs=1e-3)
    assert plan.ac_check.voltage_pu[1, 0] == approx([0.98, 0.9])
    assert ac_findings.failure(case, plan) == CANNOT_HOLD and ac_findings.violations(case, plan.ac_check) == 1
    assert "Mvar at bus 'B' in step 2" in said(case, plan) and "'B' is at 0.9 pu in step 2" in said(case, plan)
    assert "no violation" not in ac_findings.verdict(case, plan, plan.ac_check)


def test_a_surplus_shows_the_real_rise():
    """A leading load of 1.1 Mvar lifts B until V (V - 1) / 0.1 is 1.1."""
    case, plan = with_shortfall(GRID, load(0, "B", peak_mvar=-1.1), REACTANCE)
    assert plan.ac_check.voltage_pu[1].item() == approx(1.1)
    assert ac_findings.failure(case, plan) == CANNOT_HOLD and "nothing absorbs" in said(case, plan)


@pytest.mark.parametrize(
    ("market", "demand"),
    [
        (GRID, load(0, "B", peak_mvar=3)),
        (GRID.replace(q_max_mvar=0.1), load(0, "A", peak_mvar=0.3)),
        (GRID.replace(q_min_mvar=-0.1), load(0, "A", peak_mvar=-0.3)),
        (GRID.replace(q_max_mvar=0.1), load(0, "B", peak_mvar=0.3)),
    ],
    ids=["past the line's limit", "short at the slack", "surplus at the slack", "short beyond the slack"],
)
def test_a_shortfall_that_no_voltage_balances_is_a_collapse(market, demand):
    case, plan = with_shortfall(market, demand, REACTANCE)
    facts = ac_findings.as_json(case, plan, plan.ac_check)
    assert (facts["settled"], facts["converged"]) == (True, False)
    assert facts["min_voltage_pu"] is None and facts["max_loading"] is None
    assert ac_findings.failure(case, plan) == CANNOT_HOLD and "reactive power that nothing" in said(case, plan)


def test_a_slack_that_is_short_sags_until_another_plant_makes_up_for_it():
    """B holds its 1.05 pu, and A falls until V (1.05 - V) / 0.1 is its 0.9 Mvar."""
    condenser = plant("condenser", "B", existing_mw=1, variable_cost=999, q_min_mvar=-9, q_max_mvar=9)
    case, plan = with_shortfall(GRID.replace(q_max_mvar=0), condenser, load(0, "A", peak_mvar=0.9), REACTANCE)
    assert plan.ac_check.voltage_pu.ravel() == approx([(1.05 + np.sqrt(1.05**2 - 0.36)) / 2, 1.05])
    assert ac_findings.failure(case, plan) == CANNOT_HOLD and "against its v_set_pu of 1" in said(case, plan)


def test_a_shortfall_that_only_saves_losses_is_no_failure():
    rows = (GRID, load(1, "B", peak_mvar=0.5), line("AB", r_pu=0.02, x_pu=0.02, existing_mw=9))
    case, plan = with_shortfall(*rows, reactive_shortfall_cost=0.1)
    volts, _ = plain_power_flow([(0, 1, 0.02, 0.02, 0, 1)], np.array([0, -1 - 0.5j]), [0, 0], 1)
    assert plan.dispatch.shortfall_mvar.max() > 0.1 and plan.ac_check.voltage_pu.ravel() == approx(abs(volts))
    assert ac_findings.failure(case, plan) is None and not said(case, plan)
    assert "without the plan's reactive shortfall" in ac_findings.verdict(case, plan, plan.ac_check)


def test_the_audit_still_checks_the_losses_of_a_plan_whose_real_flow_collapses():
    case, plan = with_shortfall(GRID, load(1, "B", peak_mvar=3), line("AB", r_pu=0.03, x_pu=0.1, existing_mw=9))
    assert not plan.ac_check.converged.any() and not audit(case, plan)
    doubled = replace(plan.ac_check.as_planned, loss_mw=2 * plan.ac_check.as_planned.loss_mw)
    spoiled = replace(plan, ac_check=replace(plan.ac_check, as_planned=doubled))
    assert [each.rule for each in audit(case, spoiled)] == ["settled_losses"]


def test_the_weak_ring_with_nothing_built_cannot_hold_its_voltage_also_when_reopened():
    ring = CaseFile.open(EXAMPLES / "weak_ring.xlsx").case
    case = ring.replace(capacitors=ring.capacitors[:1], generators=ring.generators[:1], storage=(), studies=())
    result = solve_here(case, prices=False)
    plan = archive.unpack_result(archive.pack_result(result)).plan
    assert result.status == "optimal" and ac_findings.failure(case, plan) == CANNOT_HOLD

    step = int(plan.ac_check.voltage_pu.min(axis=(0, 1)).argmin())
    given_mva, shunt_mvar = np.zeros(len(case.buses), dtype=complex), np.zeros(len(case.buses))
    for demand, unserved_mw in zip(case.demands, plan.dispatch.unserved_mw[:, 0, step], strict=True):
        served_mw = demand.peak_mw * case.profiles.series[demand.profile][step] - unserved_mw
        given_mva[case.bus_index[demand.bus]] -= served_mw * (1 + 1j * np.tan(np.arccos(0.93)))
    turbine_mw = plan.dispatch.generation_mw[0, 0, step]
    turbine_mvar = min(turbine_mw * np.tan(np.arccos(0.95)), np.sqrt(6**2 - turbine_mw**2))
    given_mva[case.bus_index["Mill"]] += turbine_mw + 1j * turbine_mvar
    shunt_mvar[case.bus_index["Fishery"]] = 2.5
    # 60 kV on 100 MVA is 36 ohm.
    branches = [
        (case.bus_index[each.from_bus], case.bus_index[each.to_bus], 0.14 * km / 36, 0.43 * km / 36, each.b_pu, 1)
        for each in case.lines
        for km in [each.length_km]
    ]
    volts, _ = plain_power_flow(branches, given_mva / 100, shunt_mvar / 100, 0.975)
    assert plan.ac_check.voltage_pu[:, 0, step] == approx(abs(volts), abs=1e-6) and abs(volts).min() < 0.91


def test_the_headline_of_a_plan_that_passes_is_not_checked_or_has_not_settled(monkeypatch):
    case, plan = checked(GRID, load(0.9, "B", power_factor=1), RESISTANCE)
    assert ac_findings.failure(case, plan) is None and ac_findings.failure(case, replace(plan, ac_check=None)) is None
    monkeypatch.setattr(tuning, "MOST_ROUNDS", 1)
    result = solve_here(case, network="ac")
    assert ac_findings.failure(result.case, result.plan) == "Plan found, but its losses have not settled"


@pytest.mark.parametrize(("most_mvar", "voltage_pu"), [(9, 1), (2.1, 0.9)])
def test_a_plant_holds_its_voltage_as_far_as_its_limit_allows(most_mvar, voltage_pu):
    """The line alone cannot bring 3 Mvar."""
    condenser = plant("condenser", "B", existing_mw=1, variable_cost=999, q_max_mvar=most_mvar)
    _, plan = checked(GRID, condenser, load(0, "B", peak_mvar=3), REACTANCE)
    assert plan.ac_check.voltage_pu[1].item() == approx(voltage_pu)


def test_a_plant_that_was_not_built_gives_no_mvar():
    unbuilt = plant("new", "B", max_new_mw=1, capex_per_mw=999, q_max_mvar=9)
    _, plan = checked(GRID, unbuilt, load(0, "B", peak_mvar=0.9), REACTANCE)
    assert plan.ac_check.voltage_pu[1].item() == approx(0.9)


def test_a_flow_that_lacks_reactive_data_says_where_and_what_to_enter():
    condenser = plant("condenser", "B", existing_mw=1, variable_cost=999, q_max_mvar=0.2)
    case, plan = checked(GRID, condenser, load(0, "B", peak_mvar=3), REACTANCE)
    assert ac_findings.failure(case, plan) == FAILS
    assert "at bus 'B' would have to give 2.8 Mvar more" in said(case, plan) and "q_max_mvar" in said(case, plan)
    assert ac_findings.verdict(case, plan, plan.ac_check) == "The full power flow converges in no step."


@pytest.mark.parametrize(("mvar", "words"), [(0.9, "gives 0.6 Mvar more"), (-1.1, "absorbs 0.6 Mvar more")])
def test_a_slack_gives_no_mvar_from_nothing(mvar, words):
    """Either load takes a current of 1, so the slack gives or absorbs 1 Mvar."""
    case, plan = checked(GRID.replace(q_min_mvar=-0.4, q_max_mvar=0.4), load(0, "B", peak_mvar=mvar), REACTANCE)
    assert ac_findings.failure(case, plan) == FAILS and f"The slack at bus 'A' {words}" in said(case, plan)


@pytest.mark.parametrize("others", [(), (store(existing_mwh=1, discharge_rate=1, min_soc=1),)])
def test_a_slack_gives_no_mw_from_nothing(others):
    case, plan = checked(GRID.replace(max_buy_mw=0.93), load(0.9, "B", power_factor=1), RESISTANCE, *others)
    assert ac_findings.failure(case, plan) == FAILS and "has room for 0.07 MW of the losses" in said(case, plan)


def test_another_plant_gives_the_losses_that_the_slack_has_no_room_for():
    """Diesel gives the 0.1 MW that the slack is over. That leaves 0.8 MW to come, so V (1 - V) / 0.1 is 0.8."""
    spare = plant("diesel", "B", existing_mw=1, variable_cost=999)
    case, plan = checked(GRID.replace(max_buy_mw=0.9), spare, load(0.9, "B", power_factor=1), RESISTANCE)
    assert plan.ac_check.voltage_pu[1].item() == approx((1 + np.sqrt(1 - 0.32)) / 2)
    assert plan.ac_check.slack_mw.item() <= 0
    assert ac_findings.failure(case, plan) is None


def test_the_check_of_a_dc_plan_has_taps_charging_shunts_parallel_circuits_and_islands():
    branches = [(0, 1, 0.01, 0.05, 0.1, 0.97), (1, 2, 0.04, 0.03, 0, 1), (2, 0, 0.02, 0.09, 0.05, 1.02)]
    lines = [
        line("ABC"[a] + "ABC"[b], r_pu=2 * r, x_pu=2 * x, b_pu=b_pu / 2, tap=tap, module_mw=5, build_mw=10)
        for a, b, r, x, b_pu, tap in branches
    ]
    rows = [GRID, load(1, "B", peak_mvar=0.4), load(0.8, "C", power_factor=0.8), *lines]
    rows += [Capacitor(name="bank", bus="C", existing_mvar=0.1)]
    rows += [plant("gas", "D", existing_mw=2), load(0.9, "E", power_factor=1)]
    _, plan = checked(*rows, line("DE", r_pu=0.1, x_pu=1e-6, existing_mw=9), buses="ABCDEF")
    volts, slack = plain_power_flow(branches, np.array([0, -1 - 0.4j, -0.8 - 0.6j]), [0, 0, 0.1], 1)
    assert plan.ac_check.voltage_pu.ravel() == approx([*abs(volts), 1, 0.9, np.nan], nan_ok=True)
    assert plan.ac_check.loss_mw.sum() == approx(slack.real - 1.8 + 0.1)


@needs_shared
def test_the_9_bus_case_has_the_voltages_and_losses_of_its_usual_power_flow():
    """The figures are pandapower's, for the file's set voltages and outputs."""
    case = import_case(SHARED / "data" / "matpower" / "case9.m").case
    units = [
        plant("one", "1", existing_mw=400, variable_cost=1, q_min_mvar=-300, q_max_mvar=300),
        plant("two", "2", existing_mw=163, must_run=1, q_min_mvar=-300, q_max_mvar=300),
        plant("three", "3", existing_mw=85, must_run=1, q_min_mvar=-300, q_max_mvar=300),
    ]
    case = case.replace(generators=units).with_row("buses", "2", v_set_pu=1.025).with_row("buses", "3", v_set_pu=1.025)
    found = power_flow(case, best_plan(case))
    assert found.voltage_pu.ravel()[3:] == approx([1.0258, 1.0127, 1.0324, 1.0159, 1.0258, 0.9956], abs=5e-5)
    assert found.loss_mw.sum() == approx(4.641, abs=5e-4)


def test_a_check_leaves_the_loading_of_a_dc_plan_alone():
    case, plan = checked(GRID, load(1, "B", power_factor=1, profile="x"), RESISTANCE, series={"x": [0.9, 3]})
    assert plan.ac_check.loading.ravel() == approx([1 / 9, np.nan], nan_ok=True)
    assert flows.loading(case, plan).ravel() == approx([0.9 / 9, 3 / 9])
    assert "leave out those steps" in said(case, plan)


def test_the_loading_of_an_ac_plan_is_its_own_mva():
    """It holds 0.95 pu, so it sends 0.5 Mvar. The real flow sends 1."""
    case, plan = with_shortfall(GRID, load(0, "B", peak_mvar=0.9), REACTANCE)
    assert (flows.loading(case, plan).item(), plan.ac_check.loading.item()) == approx((0.5 / 9, 1 / 9), rel=1e-3)

    case = random_grid(1, buses=5, steps=3).with_settings(mip_gap=1e-3)
    plan = solve_here(case, prices=False).plan
    assert flows.loading(case, replace(plan, ac_check=None)) == approx(plan.ac_check.loading, abs=1e-3)


@needs_shared
def test_the_rts_keeps_its_congestion_through_a_check_a_save_and_a_reopening(tmp_path):
    case = CaseFile.open(SHARED / "cases" / "large" / "rts_existing_lines.xlsx").case
    result = solve_here(case, prices=False)
    plan = replace(result.plan, ac_check=power_flow(case, result.plan))
    write_case(case, tmp_path / "rts.xlsx", replace(result, plan=plan))
    plan = CaseFile.open(tmp_path / "rts.xlsx").saved_result().plan
    is_full = flows.loading(case, plan)[[each.name for each in case.lines].index("CB-1")] >= 0.999
    assert np.array_equal(flows.loading(case, plan), flows.loading(case, result.plan))
    # While wind and sun are curtailed, flows can move at no cost. The same sizes have been run, at the same cost and
    # within every limit, with this line full for 2,973, 3,004 and 3,065 hours.
    assert Timeline(case).yearly_mean(is_full) == approx(2970, rel=0.05)
    assert ac_findings.failure(case, plan) == FAILS and "Enter q_min_mvar and q_max_mvar" in said(case, plan)


@pytest.mark.parametrize("solver", ["highs", "scip"])
def test_the_losses_of_a_stiff_feeder_settle(solver):
    result = solve_here(import_case(MODEL / "feeder_unsettled.m").case, network="ac", solver=solver)
    assert (result.status, result.plan.ac_check.is_settled) == ("optimal", True)
    assert result.objective / 8760 == approx(10.533, abs=5e-4)


def test_an_impedance_on_its_own_rating_is_warned_of_and_the_remedy_gives_what_was_meant():
    case = CaseFile.open(MODEL / "transformer_own_base.xlsx").case
    (problem,) = check(case)
    assert (problem.severity, problem.place.column) == ("warning", "x_pu") and "by 1000" in problem.remedy
    meant = case.with_row("lines", "T", x_pu=0.04 * 1000, r_pu=0.015 * 1000)
    assert not check(meant)
    assert best_plan(meant).ac_check.voltage_pu.min() == approx(0.973, abs=5e-4)


@pytest.mark.parametrize(
    ("levels_kv", "network", "size", "is_warned"),
    [
        ((33, 11), "dc", {"existing_mw": 10}, True),
        ((33, 11), "dc", {"module_mw": 5, "max_new_mw": 50, "capex_per_mw": 1}, True),
        ((None, None), "ac", {"existing_mw": 0.4}, True),
        ((230, 138), "ac", {"existing_mw": 100}, False),
        ((11, 11), "ac", {"existing_mw": 1}, False),
        ((None, None), "dc", {"existing_mw": 0.4}, False),
        ((33, 11), "transport", {"existing_mw": 10}, False),
    ],
)
def test_only_an_implausible_reactance_is_warned_of(levels_kv, network, size, is_warned):
    buses = [Bus(name=name, kv=kv) for name, kv in zip("AB", levels_kv, strict=True)]
    case = tiny(*buses, GRID, load(0.1, "B"), line("AB", x_pu=0.08, **size), network=network)
    assert any("own rating" in problem.message for problem in check(case)) == is_warned
