"""What is said of security before a solve, and which outages a case has."""

import pytest

from solver import check
from solver.case import Place
from solver.case.editing.security_edits import exempt_radial_lines
from solver.case.outages import distinct_outages, outages_of
from solver.case.validation.security import offers_exemption
from tests.support.tiny import line, load, plant, tiny

RING = [line(ends, x_pu=0.1, existing_mw=5) for ends in ("AB", "BC", "CA")]


def grid(*lines, **settings):
    rows = load(1, "D"), plant("gas", existing_mw=5), *RING, *lines
    return tiny(*rows, buses="ABCD", **{"security": "preventive", **settings})


def spur(**fields):
    return line("CD", **{"x_pu": 0.1, "existing_mw": 5, **fields})


@pytest.mark.parametrize(
    ("case", "is_useless"),
    [
        (grid(spur()), True),
        (grid(spur(uprate=True, max_new_mw=5, capex_per_mw=1)), True),
        (grid(spur(existing_mw=0, options_mw=(2, 5), capex_per_mw=1)), True),
        (grid(spur(), line("CD", name="link", kind="dc", existing_mw=1)), True),
        (grid(spur(max_new_mw=5, capex_per_mw=1)), False),
        (grid(spur(existing_mw=0, module_mw=2, max_new_mw=4, capex_per_mw=1)), False),
        (grid(spur(), line("DA", x_pu=0.1, max_new_mw=5, capex_per_mw=1)), False),
        (grid(spur(), security="corrective"), False),
    ],
)
def test_a_radial_line_is_warned_of_and_can_be_exempted(case, is_useless):
    assert [each.place for each in check(case) if offers_exemption(each)] == [Place("Lines", 3, "outage")] * is_useless
    exempt = exempt_radial_lines(case)
    assert exempt == (case.with_row("lines", "CD", outage=False) if is_useless else case)
    assert not any(map(offers_exemption, check(exempt)))


SOUND = grid(spur(outage=False))


@pytest.mark.parametrize(
    ("case", "severity", "place"),
    [
        (SOUND.with_row("lines", "AB", uprate=True, existing_mw=0, max_new_mw=5), "error", ("Lines", 0, "uprate")),
        (SOUND.with_row("lines", "AB", emergency_rating=0.2), "error", ("Lines", 0, "emergency_rating")),
        (SOUND.with_settings(emergency_rating=120), "error", ("Settings", None, "emergency_rating")),
        (SOUND.with_row("lines", "AB", uprate=True), "warning", ("Lines", 0, "uprate")),
        (SOUND.with_row("lines", "CD", kind="dc", outage=True), "warning", ("Lines", 3, "outage")),
        (SOUND.with_row("lines", "CD", kind="dc", emergency_rating=2), "warning", ("Lines", 3, "emergency_rating")),
        (SOUND.with_row("generators", "gas", outage=True), "warning", ("Generators", 0, "outage")),
        (SOUND.with_settings(security="none", emergency_rating=2), "warning", ("Settings", None, "emergency_rating")),
        (SOUND.with_settings(network="transport"), "warning", ("Settings", None, "security")),
    ],
)
def test_a_bad_combination_is_named_at_its_cell(case, severity, place):
    assert Place(*place) not in [each.place for each in check(SOUND)]
    assert (severity, Place(*place)) in [(each.severity, each.place) for each in check(case)]


@pytest.mark.parametrize(("module_mw", "x_pu", "is_implied"), [(5, 0.1, True), (6, 0.1, False), (5, 0.2, False)])
def test_the_loss_of_a_twin_that_is_no_stronger_is_implied(module_mw, x_pu, is_implied):
    case = grid(spur(), line("DC", x_pu=x_pu, module_mw=module_mw, max_new_mw=20))
    assert {each.name for each in set(outages_of(case)) - set(distinct_outages(case))} == (
        {"DC"} if is_implied else set()
    )
