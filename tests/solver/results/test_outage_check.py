"""The outage check: by hand, and against power flows of the network with each circuit taken out."""

import json
import threading
from collections import defaultdict
from functools import cache

import numpy as np
import pytest
from pytest import approx

import resources
from io_excel import read_case
from solver import Capacitor, EditError, Market, Profiles, Scenario, Stage, Timeline, check_outages, solve
from solver.case import quantities
from solver.results.outages.snapshot import snapshot
from solver.results.presentation import outage_table, wording
from solver.run import process
from solver.studies.presets import presets
from solver.tuning import outage_check as tuning
from tests.support.feeders import GRID, feeder, plain_power_flow, random_grid
from tests.support.outage_cases import circuits_of, dc_flows_mw, least_shed_mw, meshed, triangle
from tests.support.secure_cases import secure_case, secured
from tests.support.solving import solve_here
from tests.support.tiny import lifetime, line, load, plant, store, tiny

SEEDS = range(1, 6)
# Of each scenario and step of `meshed`.
HOURS = np.outer([0.75, 0.25], [2, 5]).ravel()


@cache
def planned(case):
    return case, solve_here(case, prices=False).plan


def failures(case, rule=None):
    found = check_outages(*planned(case), rule).findings
    return [
        (each.outage.name, each.effect, each.line, approx(each.mw), each.hours) for each in found if each.is_failure
    ]


def at_buses(case, rows, values):
    return np.array([[row.bus == bus.name for row in rows] for bus in case.buses]) @ values.reshape(len(rows), -1)


def served_mw(case, plan):
    return at_buses(case, case.demands, quantities.demand_mw(case, Timeline(case)) - plan.dispatch.unserved_mw)


def each_loss(case, plan):
    circuits = circuits_of(case, plan)
    return [
        (row, circuits[:at] + circuits[at + 1 :]) for at, (row, _) in enumerate(circuits) if row.outage is not False
    ]


def test_a_triangle_overloads_as_planned_and_loses_what_its_local_plant_cannot_make_up():
    assert sorted(failures(triangle()), key=lambda each: each[:3]) == [
        ("AB", "overload", "AC", 9, 100),
        ("AC", "overload", "AB", 9, 100),
        ("AC", "overload", "BC", 9, 100),
        ("BC", "overload", "AC", 9, 100),
    ]
    assert failures(triangle(), "corrective") == [(name, "lost_load", None, 0.5, 100) for name in ("AB", "BC", "AC")]


def test_a_corrective_plan_passes_although_its_flows_overload_before_the_redispatch():
    case = triangle(security="corrective", emergency_rating=1.1)
    check = check_outages(*planned(case))
    assert check.has_passed and check.rule == "corrective"
    assert {(each.effect, each.hours, round(each.loading, 6)) for each in check.findings} == {
        ("survived_by_redispatch", 100, round(9 / 7.7, 6))
    }
    shown = snapshot(*planned(case), next(each for each in check.findings if each.outage.name == "AC"), check.rule)
    assert shown.flow_mw == approx({"AB": 7.7, "BC": 7.7}) and not (shown.overloaded or shown.shed_mw)
    assert check_outages(*planned(case), "preventive").failed_outages == 3


@pytest.mark.parametrize("seed", SEEDS)
def test_flows_as_planned_are_those_of_the_network_without_the_circuit(seed):
    case, plan = planned(meshed(seed))
    dispatch, link_mw = plan.dispatch, plan.dispatch.flow_mw[-1].ravel()
    given_mw = at_buses(case, case.generators, dispatch.generation_mw) - served_mw(case, plan)
    given_mw += at_buses(case, case.markets, dispatch.bought_mw)
    given_mw[[0, 5]] += [-link_mw * np.where(link_mw < 0, 0.95, 1), link_mw * np.where(link_mw > 0, 0.95, 1)]
    loadings, splits = defaultdict(lambda: np.zeros(4)), set()
    for lost, left in each_loss(case, plan):
        for moment in range(4):
            flow_mw = dc_flows_mw(case, left, given_mw[:, moment])
            splits |= {lost.name} if flow_mw is None else set()
            for (row, rating_mw), mw in zip(left, () if flow_mw is None else flow_mw, strict=False):
                seen = loadings[lost.name, row.name]
                seen[moment] = max(seen[moment], abs(mw) / rating_mw)
    over = {key: each for key, each in loadings.items() if each.max() > 1.0001}

    check = check_outages(case, plan, "preventive")
    found = {(each.outage.name, each.line): each for each in check.findings if each.effect == "overload"}
    assert over and found.keys() == over.keys()
    for key, each in found.items():
        assert (each.loading, each.hours) == approx((over[key].max(), HOURS @ (over[key] > 1.0001)))
        assert over[key][2 * each.scenario + each.step] == approx(each.loading)
    assert {each.outage.name for each in check.findings if each.is_failure and each.cut_off} == splits

    worst = next(iter(found.values()))
    of_worst = {name: each for (lost, name), each in loadings.items() if lost == worst.outage.name}
    shown = snapshot(case, plan, worst, "preventive").loading
    assert {name: shown[name] for name in shown.keys() - {"link"}} == approx(
        {name: each[2 * worst.scenario + worst.step] for name, each in of_worst.items()}, abs=1e-6
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_the_lost_load_is_the_least_that_an_lp_in_the_angles_finds(seed):
    case, plan = planned(meshed(seed))
    losses = [(row.name, left, None) for row, left in each_loss(case, plan)]
    marked = (row for row in (*case.generators, *case.markets, case.lines[-1]) if row.outage)
    losses += [(row.name, circuits_of(case, plan), row.name) for row in marked]
    shed_mw = defaultdict(lambda: np.zeros(4))
    for name, left, lost in losses:
        least_mw = [least_shed_mw(case, left, mw, lost) for mw in served_mw(case, plan).T.clip(min=0)]
        shed_mw[name] = np.maximum(shed_mw[name], least_mw)

    check = check_outages(case, plan)
    assert (check.rule, check.outages, check.status) == ("corrective", len(shed_mw), "failed")
    assert {each.outage.name: (each.mw, each.hours) for each in check.findings if each.is_failure} == {
        name: approx((mw.max(), HOURS @ (mw > 1e-3)), abs=1e-5) for name, mw in shed_mw.items() if mw.max() > 1e-3
    }


def test_a_plan_that_was_made_under_a_rule_passes_that_rules_check():
    results = [solve_here(secure_case(seed), prices=False, mip_gap=0.2) for seed in range(8)]
    checks = [check_outages(each.case, each.plan) for each in results if each.plan]
    assert {each.rule for each in checks if each.findings} == {"preventive", "corrective"}
    assert [each.failed_outages for each in checks] == [0] * len(checks)


def test_a_radial_line_cuts_off_load_or_supply_and_the_diagrams_flows_still_balance():
    case = tiny(
        plant("main", existing_mw=20, variable_cost=9),
        plant("spur", "B", existing_mw=3, variable_cost=1),
        plant("local", "D", existing_mw=1, variable_cost=99),
        *(load(mw, bus) for mw, bus in ((5, "A"), (2, "C"), (4, "D"))),
        *(line(ends, x_pu=0.1, existing_mw=9) for ends in ("AB", "CA", "CD")),
        buses="ABCD",
    )
    assert failures(case) == [
        ("CA", "lost_load", None, 6, 1),
        ("CD", "lost_load", None, 4, 1),
        ("AB", "interrupted_flow", None, 3, 1),
    ]
    assert failures(case, "corrective") == [("CA", "lost_load", None, 5, 1), ("CD", "lost_load", None, 3, 1)]
    check = check_outages(*planned(case))
    assert [each.cut_off for each in check.findings] == [("C", "D"), ("D",), ("B",)]
    _, far, spur = (snapshot(*planned(case), each, "preventive") for each in check.findings)
    # The sources fall by their output, 8 and 3, and rise by their room, 12 and 1.
    assert (far.flow_mw, far.shed_mw) == (approx({"AB": -3 * 7 / 11, "CA": -2}), approx({"D": 4}))
    assert (spur.flow_mw, spur.shed_mw) == (approx({"CA": -6 + 3 / 13, "CD": 4 - 3 / 13}), {})


def test_a_store_makes_up_for_the_grid_only_as_far_as_its_energy_lasts_and_may_itself_be_lost():
    rows = (load(3), Market(name="grid", bus="A", price=1, max_buy_mw=3, outage=True))
    battery = store(existing_mwh=4, discharge_rate=1, initial_soc=0.5, outage=True)
    case = tiny(*rows, battery, plant("unbuilt", max_new_mw=1, capex_per_mw=99, outage=True), series={"flat": [1]})
    assert failures(case) == [("grid", "lost_load", None, 1, 1)]
    assert check_outages(*planned(case)).outages == 2


def test_the_table_says_from_which_year_and_in_which_year_and_scenario_it_is_worst():
    case = lifetime(
        plant("plant", existing_mw=20),
        load(4, "B"),
        *(line("AB", name=name, x_pu=0.1, existing_mw=5) for name in ("one", "two")),
        Scenario(name="calm", probability=0.9),
        Scenario(name="boom", probability=0.1, demand=1.2),
        stages=[2030, Stage(year=2031, demand=1.1), Stage(year=2032, demand=1.2)],
        years=3,
        buses="AB",
    )
    check = check_outages(*planned(case))
    table = outage_table.outage_table(*planned(case), check, outage_table.ranked_rows(check, every_effect=True))
    assert table.rows[0] == (
        "Line one",
        approx(0.1),
        "2031",
        "2032",
        "boom",
        "Step 1",
        "Overloads two to 115% (5.76 MW)",
    )
    assert (len(table.rows), check.findings[0].most_hours, len(check.findings)) == (2, 1, 6)


def test_a_check_of_no_outage_is_no_pass_and_says_what_was_left_out():
    check = check_outages(*planned(case := triangle(network="transport")))
    assert (check.status, check.has_passed) == ("no_outages", False)
    assert "says nothing" in outage_table.outage_verdict(check)
    assert "Under transport" in outage_table.outage_notes(*planned(case), check)[0]

    case = case.replace(lines=[row.replace(outage=row.name == "AC") for row in case.lines])
    assert failures(case) == [("AC", "lost_load", None, 0.5, 100)]
    check = check_outages(*planned(case), "preventive")
    assert (check.status, check.left_out) == ("no_outages", ("AC",))


def test_a_wrong_rule_is_refused_and_a_stopped_check_gives_nothing():
    with pytest.raises(EditError, match="Choose preventive or corrective"):
        check_outages(*planned(triangle()), "none")
    stop = threading.Event()
    with pytest.raises(EditError, match="stopped"):
        check_outages(*planned(triangle()), stop=stop, on_progress=lambda done, _: stop.set() if done else None)


def ring(x_pu=0.1, **settings):
    lines = [line(ends, r_pu=0.03, x_pu=x_pu, b_pu=0.02, existing_mw=1.05) for ends in ("AB", "BC")]
    lines.append(line("AC", r_pu=0.05, x_pu=2 * x_pu, module_mw=1.05, build_mw=2.1, b_pu=0.01))
    demand = load(1, "B", power_factor=0.95, profile="load")
    return feeder(GRID, demand, *lines, buses="ABC", v_min_pu=0.93, series={"load": [0.2, 1, 0.3]}, **settings)


def test_a_secure_ac_plan_shows_what_the_full_power_flow_finds_after_each_outage():
    result = solve(ring(security="preventive"), base_case=False)
    check = result.outage_check
    assert (check.status, check.failed_outages, check.power_flow_steps) == ("failed_power_flow", 0, 3)
    left = [(1, 2, 0.03, 0.1, 0.02, 1), *[(0, 2, 0.05, 0.2, 0.01, 1)] * 2]
    volts, _ = plain_power_flow(left, np.array([0, -1 - 1j * np.tan(np.arccos(0.95)), 0]), [0] * 3, 1)
    sent_mva = abs(volts[2] * np.conj((volts[2] - volts[1]) / (0.03 + 0.1j) + 0.01j * volts[2]))
    found = {each.effect: each for each in check.findings if each.outage.name == "AB"}
    low, over = found["ac_low_voltage"], found["ac_overload"]
    assert (low.voltage_pu, low.buses, low.step, low.hours) == (approx(abs(volts[1])), ("B",), 1, 1)
    assert (over.line, over.loading) == ("BC", approx(sent_mva / 1.05))
    assert snapshot(result.case, result.plan, low, check.rule).voltage_pu["C"] == approx(abs(volts[2]))
    assert wording.headline(result).endswith("but an outage fails the full power flow")
    assert wording.standing(result) == "caution" and "In the full power flow, " in " ".join(wording.details(result))
    assert json.loads(json.dumps(result.as_json(), allow_nan=False))["outage_check"]["status"] == "failed_power_flow"


def test_one_of_two_ac_circuits_and_a_plants_reactive_power_go_with_their_outage():
    rows = (GRID, load(1, "B", power_factor=0.8), line("AB", r_pu=0.02, x_pu=0.2, module_mw=3, build_mw=6))
    case = feeder(*rows, v_min_pu=0.9)
    (low,) = check_outages(*planned(case)).findings
    one, _ = plain_power_flow([(0, 1, 0.02, 0.2, 0, 1)], np.array([0, -1 - 0.75j]), [0, 0], 1)
    assert low.voltage_pu == approx(abs(one[1]))

    local = plant("local", "B", existing_mw=2, variable_cost=1, q_min_mvar=-1, q_max_mvar=1, outage=True)
    case = feeder(*rows, local, v_min_pu=0.95)
    (low,) = (each for each in check_outages(*planned(case)).findings if each.outage.name == "local")
    both, _ = plain_power_flow([(0, 1, 0.02, 0.2, 0, 1)] * 2, np.array([0, -1 - 0.75j]), [0, 0], 1)
    assert low.voltage_pu == approx(abs(both[1]))


def test_a_collapse_is_found_among_the_hardest_steps_and_the_verdict_says_that_only_those_were_run(monkeypatch):
    monkeypatch.setattr(tuning, "MOST_BUS_STEPS_IN_POWER_FLOWS", 1)
    monkeypatch.setattr(tuning, "FEWEST_POWER_FLOW_STEPS", 1)
    rows = (
        GRID,
        load(1, "B", power_factor=1, profile="load"),
        line("AB", r_pu=0.01, x_pu=0.55, module_mw=3, build_mw=6),
    )
    case = feeder(*rows, series={"load": [0.2, 1, 0.3]})
    # At unity power factor, a reactance x carries at most 1 / (2 x).
    check = check_outages(*planned(case))
    assert [(each.effect, each.step) for each in check.findings] == [("ac_no_solution", 1)]
    assert "only for each outage's 1 hardest steps of 3" in outage_table.outage_verdict(check)


def test_an_island_that_goes_dark_loses_its_load_and_is_no_collapse():
    lines = [line(ends, r_pu=0.01, x_pu=0.02, b_pu=0.05, existing_mw=5) for ends in ("AB", "BC")]
    bank = Capacitor(name="bank", bus="C", existing_mvar=0.3)
    case = feeder(GRID, load(1, "C", power_factor=0.9), bank, *lines, buses="ABC")
    for rule in ("preventive", "corrective"):
        assert [each[1:4] for each in failures(case, rule)] == [("lost_load", None, 1)] * 2


def test_an_island_whose_voltage_runs_away_has_no_solution():
    case = secured(random_grid(3, 5, 2), 3)
    check = check_outages(case, solve_here(case, prices=False, mip_gap=0.3).plan, "corrective")
    assert ("l3", "ac_no_solution") in {(each.outage.name, each.effect) for each in check.findings}


def test_a_solve_keeps_its_plan_if_the_check_of_its_outages_fails(monkeypatch):
    monkeypatch.setattr(process, "check_outages", lambda *_, **__: 1 / 0)
    result = solve(ring(security="preventive"), base_case=False)
    assert result.plan and result.outage_check is None and "outage check failed" in result.fallbacks[0]
    assert "voltages after them are unchecked" in " ".join(wording.details(result))


def test_the_price_of_security_is_offered_for_the_rules_that_have_an_outage():
    def offered(case):
        return [each.vary.count("security =") for each in presets(case) if each.name == "The price of security"]

    radial = triangle(network="transport")
    marked = radial.replace(lines=[row.replace(outage=True) for row in radial.lines])
    assert (offered(triangle()), offered(radial), offered(marked)) == ([3], [], [2])


def test_the_examples_last_stage_needs_the_lines_that_are_known_for_garvers_system():
    """Without security, the literature's least cost is 110."""
    case = read_case(resources.EXAMPLES["garver_secure"].path)
    at_peak = case.replace(stages=(), profiles=Profiles(), demands=[row.replace(profile=None) for row in case.demands])
    at_peak = at_peak.replace(generators=[row.replace(variable_cost=0) for row in case.generators])
    plan = solve_here(at_peak, prices=False, security="none", costing="horizon", horizon_years=1).plan
    assert plan.capex == approx(110e6) and check_outages(at_peak, plan).status == "failed"
