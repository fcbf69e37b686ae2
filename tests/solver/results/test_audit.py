"""Each rule of the audit must reject a plan that was spoiled to break it."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest

import solver.results.audit
from solver import Bus, Capacitor, Market, Period, Profiles, Scenario, audit
from solver.formulation import Formulation
from solver.results.plan import Costs
from tests.solver.results.test_audit_lifetime import SPOILED_LIFETIMES, TIGHTENED
from tests.solver.results.test_audit_microgrid import SPOILED_MICROGRIDS
from tests.solver.results.test_audit_security import SPOILED_SECURITY
from tests.support.solving import best_plan, solve_here
from tests.support.tiny import line, load, plant, store, tiny

CASE = tiny(
    load(10, "C", profile="load", unserved_cost=900),
    load(1, "B"),
    plant("diesel", existing_mw=30, variable_cost=100, must_run=0.1, co2_t_per_mwh=1),
    plant("sun", "B", technology="solar", profile="sun", options_mw=(8, 12), capex_per_mw=9, om_share=0.1),
    plant("wind", "B", module_mw=1, max_new_mw=2, capex_per_mw=9),
    plant("pinned", build_mw=1, capex_per_mw=9, variable_cost=300),
    store(
        bus="B",
        max_new_mwh=6,
        max_power_mw=5,
        capex_per_mwh=2,
        capex_per_mw=1,
        min_power_mw=1,
        min_soc=0.1,
        initial_soc=0.5,
    ),
    store("lake", existing_mwh=10, discharge_rate=0.1, charge_rate=0, inflow_profile="sun"),
    line("AB", x_pu=0.1, existing_mw=20),
    line("BC", x_pu=0.1, existing_mw=20),
    line("AC", x_pu=0.1, existing_mw=20),
    line("CA", name="link", kind="dc", existing_mw=2, loss=0.1, one_way=True),
    line("AC", name="long", x_pu=0.1, length_km=99, max_new_mw=5, capex_per_mw=1),
    Market(name="spot", bus="A", price=95, max_buy_mw=1, max_sell_mw=1),
    Scenario(name="low", probability=0.5),
    Scenario(name="high", probability=0.5, demand=1.2),
    buses="ABC",
    series={"load": [0.5, 1, 1], "sun": [1, 0, 0]},
    max_line_km=50,
    co2_price=5,
)


@cache
def good_plan():
    return best_plan(CASE)


def sized(**sizes):
    return lambda plan: replace(plan, new_size={**plan.new_size, **sizes})


def dispatched(row, step=0, *, add=False, **values):
    """Spoil one step of the second scenario."""

    def spoil(plan):
        arrays = {name: getattr(plan.dispatch, name).copy() for name in values}
        for name, value in values.items():
            arrays[name][row, 1, step] = value + add * arrays[name][row, 1, step]
        return replace(plan, dispatch=replace(plan.dispatch, **arrays))

    return spoil


def costed(part, key, value):
    return lambda plan: replace(
        plan, costs=Costs.of(**{**vars(plan.costs), part: {**getattr(plan.costs, part), key: value}})
    )


def circulating(plan):
    """1 MW round the triangle keeps every balance and limit."""
    return dispatched([0, 1, 2], add=True, flow_mw=np.array([1, 1, -1]))(plan)


SPOILED = [
    ("shape", dispatched(0, generation_mw=np.nan)),
    ("shape", lambda plan: replace(plan, dispatch=replace(plan.dispatch, flow_mw=plan.dispatch.flow_mw[1:]))),
    ("shape", lambda plan: replace(plan, new_size={})),
    ("size_limit", sized(wind=3)),
    ("size_limit", sized(diesel=1)),
    ("size_limit", sized(battery=-1)),
    ("option", sized(sun=9)),
    ("module", sized(wind=1.5)),
    ("pinned_size", sized(pinned=0)),
    ("line_length", sized(long=1)),
    ("power_size", lambda plan: replace(plan, new_power_mw={"battery": 5.1, "lake": 0})),
    ("power_size", lambda plan: replace(plan, new_power_mw={**plan.new_power_mw, "lake": 1})),
    ("generation_limit", dispatched(1, step=1, generation_mw=0.01)),
    ("must_run", dispatched(0, generation_mw=2.9)),
    ("unserved_limit", dispatched(0, unserved_mw=6.1)),
    ("unserved_limit", dispatched(1, unserved_mw=0.1)),
    ("market_limit", dispatched(0, bought_mw=1.1)),
    ("market_limit", dispatched(0, sold_mw=-0.1)),
    ("charge_limit", dispatched(0, charge_mw=5.1)),
    ("charge_limit", dispatched(1, charge_mw=0.1)),
    ("discharge_limit", dispatched(1, discharge_mw=1.1)),
    ("one_direction", dispatched(0, charge_mw=1, discharge_mw=1)),
    ("minimum_power", dispatched(0, charge_mw=0.5, discharge_mw=0)),
    ("spill_limit", dispatched(1, step=1, spill_mw=0.1)),
    ("state_of_charge", dispatched(0, energy_mwh=6.1)),
    ("state_of_charge", dispatched(0, energy_mwh=0.01)),
    ("energy_balance", dispatched(1, step=2, add=True, energy_mwh=0.001)),
    ("initial_soc", dispatched(0, step=2, add=True, energy_mwh=0.1)),
    ("balance", dispatched(0, add=True, generation_mw=0.001)),
    ("line_limit", dispatched(0, flow_mw=-20.1)),
    ("line_limit", dispatched(3, flow_mw=2.1)),
    ("line_limit", dispatched(4, flow_mw=0.1)),
    ("one_way", dispatched(3, flow_mw=-1)),
    ("kirchhoff", circulating),
    ("capex", costed("capex", "pinned", 9.001)),
    ("investment_cost", costed("investment", "operation_and_maintenance", 0)),
    ("investment_cost", costed("investment", "a made-up account", 1)),
    ("running_cost", costed("running", "co2", (0, 0))),
    ("probabilities", lambda plan: replace(plan, costs=replace(plan.costs, probabilities=(1.0, 0.0)))),
]


ADVANCED = tiny(
    Bus(name="A", substation_capex_per_mw=1),
    Bus(name="B"),
    line("AB", kind="dc", existing_mw=99),
    load(20, "B", profile="load"),
    plant(
        "coal",
        existing_mw=40,
        variable_cost=9,
        co2_t_per_mwh=1,
        unit_mw=10,
        unit_min_mw=2,
        ramp_mw_per_h=5,
        min_up_h=2,
        min_down_h=2,
        reserve_cost=1,
    ),
    plant("river", technology="hydro", existing_mw=4),
    store(existing_mwh=1, discharge_rate=2),
    Scenario(name="low", probability=0.5),
    Scenario(name="high", probability=0.5),
    series={"load": [1, 1, 1, 1]},
    unit_commitment="integer",
    reserve_demand_share=0.2,
    cvar_weight=0.5,
)
# A plan of 16 MW of coal and 4 of river in each step, through a substation of 20 MW, for 4 x 144 + 20 and some reserve.
ADVANCED_SPOILED = [
    ("substation", {}, sized(A=19)),
    ("online_limit", {}, dispatched(0, online_units=5)),
    ("whole_units", {}, dispatched(0, online_units=2.5)),
    ("online_output", {}, dispatched(0, online_units=1)),
    ("ramp", {}, dispatched(0, generation_mw=39)),
    ("minimum_up_time", {}, dispatched(0, step=slice(None), online_units=np.array([0, 1, 0, 0]))),
    ("minimum_down_time", {}, dispatched(0, step=slice(None), online_units=np.array([4, 3, 4, 4]))),
    ("generator_reserve", {}, dispatched(1, generator_down_mw=1)),
    ("generator_reserve", {}, dispatched(0, generator_up_mw=30)),
    ("storage_reserve", {}, dispatched(0, storage_up_mw=4.1)),
    ("reserve_energy", {}, dispatched(0, storage_down_mw=1.1)),
    ("upward_reserve", {"reserve_largest_unit_mw": 4.1}, sized()),
    ("downward_reserve", {}, dispatched(0, generator_down_mw=0)),
    ("risk_weights", {"cvar_weight": 0.4}, sized()),
    ("co2_cap", {"co2_cap_t": 63.9}, sized()),
    ("renewable_share", {"min_renewable_share": 0.201}, sized()),
    ("budget", {"budget": 19.9}, sized()),
    ("cvar_limit", {"cvar_limit": 596}, sized()),
]


@cache
def advanced_plan():
    return best_plan(ADVANCED)


@pytest.mark.parametrize(("rule", "settings", "spoil"), ADVANCED_SPOILED, ids=[each[0] for each in ADVANCED_SPOILED])
def test_a_plan_that_breaks_commitment_reserves_or_a_limit_is_rejected(rule, settings, spoil):
    assert rule in {violation.rule for violation in audit(ADVANCED.with_settings(**settings), spoil(advanced_plan()))}


AC = tiny(
    Bus(name="A", v_set_pu=1),
    Bus(name="B"),
    load(1, "B"),
    plant("gas", existing_mw=5, variable_cost=9, pf_supply=0.8),
    store(existing_mwh=1, discharge_rate=1, seasonal=True),
    Capacitor(name="bank", bus="B", existing_mvar=0.2),
    line("AB", r_pu=1, x_pu=2, existing_mw=5),
    line("AB", name="spare", r_pu=1, x_pu=2, options_mw=(5,), fixed_capex=999),
    *(Scenario(name=name, probability=0.5) for name in "ab"),
    *(Period(name=name, weight=1) for name in "ab"),
    network="ac",
).replace(profiles=Profiles(period=("a", "b")))
AC_SPOILED = [
    ("voltage_limit", dispatched(0, voltage_pu=1.001)),
    ("voltage_drop", dispatched(1, voltage_pu=0.001, add=True)),
    ("reactive_balance", dispatched(0, flow_mvar=0.01, add=True)),
    ("reactive_limit", dispatched(0, generation_mvar=3)),
    ("reactive_shortfall", dispatched(0, shortfall_mvar=0.1)),
    ("line_loss", dispatched(1, loss_mw=0.1)),
    ("settled_losses", dispatched(0, loss_mw=0.01, add=True)),
    ("capacitor", dispatched(0, capacitor_on_mvar=0.1)),
    ("seasonal_balance", dispatched(0, run_energy_mwh=0.1, add=True)),
]


@cache
def ac_plan():
    return best_plan(AC, mip_gap=1e-4)


@pytest.mark.parametrize(("rule", "spoil"), AC_SPOILED, ids=[rule for rule, _ in AC_SPOILED])
def test_a_plan_that_breaks_ac_or_the_seasons_is_rejected(rule, spoil):
    assert rule in {violation.rule for violation in audit(AC, spoil(ac_plan()))}


def test_the_solved_plan_passes():
    assert audit(CASE, good_plan()) == audit(ADVANCED, advanced_plan()) == ()


@pytest.mark.parametrize(("rule", "spoil"), SPOILED, ids=[rule for rule, _ in SPOILED])
def test_a_spoiled_plan_is_rejected(rule, spoil):
    assert rule in {violation.rule for violation in audit(CASE, spoil(good_plan()))}


def test_every_rule_has_a_spoiled_plan():
    source = "".join(path.read_text() for path in Path(solver.results.audit.__file__).parent.glob("*.py"))
    assert set(re.findall(r'(?:within|equal|Violation|compare)\(\s*"(\w+)"', source)) == {
        each[0] for each in SPOILED + ADVANCED_SPOILED + AC_SPOILED + SPOILED_LIFETIMES + TIGHTENED + SPOILED_MICROGRIDS
    } | {rule for rule, _ in SPOILED_SECURITY}


def test_a_loop_flow_breaks_kirchhoff_alone_and_is_placed():
    (violation,) = audit(CASE, circulating(good_plan()))
    assert "step 1 in scenario 'high'" in violation.message


def test_a_plan_that_fails_the_audit_is_never_shown(monkeypatch):
    honest = Formulation.plan
    monkeypatch.setattr(Formulation, "plan", lambda self, x: circulating(honest(self, x)))
    result = solve_here(CASE, may_fall_back=True)
    assert (result.status, result.plan) == ("stopped", None)
    assert "failed the audit" in result.fallbacks[0]
    assert "failed the audit" in result.explanation[0]
