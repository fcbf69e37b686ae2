"""A controller that serves the demand with far more fuel, or at a far higher cost, has not passed."""

from dataclasses import replace

from solver import Fuel, check_with_controller
from solver.results.control import verdict
from solver.results.presentation import wording
from tests.support.controlled import sunny_village
from tests.support.solving import solve_here


def checked(case, rule):
    result = solve_here(case)
    return replace(result, controller=check_with_controller(case, result.plan, rule))


def test_fuel_far_above_the_plans_is_a_warning_with_its_litres():
    result = checked(sunny_village(), "cycle_charging")
    assert not result.controller.leaves_more_unserved and not result.controller.has_passed
    assert wording.standing(result) == "caution" and wording.headline(result).endswith("much more fuel or money")
    assert verdict.cautions(result.controller)[:2] == [
        "The controller burns 1,000 l of diesel a year, against the plan's 250 l.",
        "The controller costs 1,500 USD a year more to run than the plan's figures allow for.",
    ]


def test_a_controller_that_does_as_the_plan_does_passes():
    result = checked(sunny_village(), "load_following")
    assert result.controller.has_passed and wording.standing(result) == "good"


def test_free_fuel_is_warned_of_by_its_litres_alone():
    case = sunny_village().replace(fuels=[Fuel(name="diesel", unit="l", price=0)])
    (overrun,) = checked(case.with_row("generators", "set", variable_cost=1e-3), "cycle_charging").controller.overruns
    assert "1,000 l of diesel" in overrun
