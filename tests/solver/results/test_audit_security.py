"""The audit's rules of N-1 security, and the screening, on plans that were made without it."""

from functools import cache

import numpy as np
import pytest
from pytest import approx

from solver import Market, audit
from solver.case.outages import outages_of
from solver.results.screening import OutageScreen
from tests.support.secure_cases import secure_case, small_grid
from tests.support.solving import best_plan, solve_here
from tests.support.tiny import line, load, plant, store, tiny

# C takes 9 MW round a triangle, and D takes 1 MW on a spur. The plan is secure only as the case stands.
CASE = tiny(
    load(9, "C"),
    load(1, "D"),
    plant("cheap", existing_mw=20, variable_cost=10, outage=True),
    plant("spare", "C", existing_mw=7, variable_cost=90),
    store(bus="D", existing_mwh=2, discharge_rate=1, initial_soc=1),
    Market(name="grid", bus="B", price=99, max_buy_mw=1),
    *(line(ends, x_pu=0.1, existing_mw=8) for ends in ("AB", "BC", "AC")),
    line("CD", x_pu=0.1, existing_mw=8),
    buses="ABCD",
    security="corrective",
)
PREVENTIVE = CASE.with_settings(security="preventive")

SPOILED_SECURITY = [
    ("outage_overload", PREVENTIVE.with_row("lines", "CD", outage=False)),
    ("outage_islanding", PREVENTIVE.with_settings(emergency_rating=1.25)),
    ("outage_redispatch", CASE.with_row("generators", "spare", existing_mw=6.99)),
    ("outage_redispatch", CASE.with_row("markets", "grid", max_buy_mw=0.99)),
    ("outage_redispatch", CASE.with_row("storage", "battery", min_soc=0.01)),
    ("outage_redispatch", CASE.with_row("storage", "battery", discharge_rate=0.99)),
    (
        "outage_redispatch",
        CASE.with_row("storage", "battery", min_soc=0.6).with_row("generators", "cheap", outage=False),
    ),
]


@cache
def plan_without_security():
    return best_plan(CASE, security="none")


def test_the_plan_passes_where_it_just_survives():
    assert audit(CASE, plan_without_security()) == ()
    exempt = PREVENTIVE.with_settings(emergency_rating=1.25).with_row("lines", "CD", outage=False)
    assert audit(exempt, plan_without_security()) == ()


@pytest.mark.parametrize(("rule", "case"), SPOILED_SECURITY)
def test_a_plan_that_fails_an_outage_is_rejected(rule, case):
    assert {violation.rule for violation in audit(case, plan_without_security())} == {rule}


def test_the_flows_after_an_outage():
    screen = OutageScreen(PREVENTIVE, plan_without_security(), 1e-6)
    (without_ac,) = (each for each in outages_of(PREVENTIVE) if each.name == "AC")
    assert screen.flows_mw(without_ac).ravel() == approx([10, 10, 0, 1])
    assert screen.overload_mw(without_ac) == approx([2])


@pytest.mark.parametrize("case", [*map(secure_case, (1, 17, 18, 32, 50)), *map(small_grid, range(4))])
def test_the_screening_and_the_audit_find_the_same_outages(case):
    plan = solve_here(case, security="none", prices=False, mip_gap=0.05).plan
    case = case.with_settings(security="corrective")
    screen = OutageScreen(case, plan, 1e-5)
    outages = filter(screen.can_happen, outages_of(case))
    failing = {each.name for each in outages if np.any(screen.excess_after_redispatch_mw(each) > 1e-4)}
    assert failing == {violation.message.split("'")[1] for violation in audit(case, plan)}
