"""What is shown of a lifetime plan: its schedule, its years, its finance, its warnings and why there is none."""

import json

import numpy as np
import pytest
from pytest import approx

from solver import Bus, Market, Stage, audit, by_year, in_year, power_flow, schedule
from solver.case.base_case import with_nothing_built
from solver.results.analysis import ac_findings, finance, finance_notes, summary
from solver.results.presentation import wording
from solver.run.process import Session
from tests.support.solving import best_plan, solve_here
from tests.support.staged_cases import staged_case
from tests.support.tiny import line, load, plant, store, tiny


@pytest.fixture(scope="module")
def solved():
    with Session() as session:
        yield lambda case: session(case.with_settings(mip_gap=0), base_case=True)


def over_years(*rows, years=4, rate=0.0, stages=(2030, 2032), **more):
    """A year is one hour, so a MW is a MWh a year."""
    given = [row for row in rows if isinstance(row, Stage)]
    return tiny(
        *rows,
        *([] if given else [Stage(year=year) for year in stages]),
        costing="lifetime",
        horizon_years=years,
        discount_rate=rate,
        **more,
    )


def doubling(*rows, **more):
    """The demand is 2, 4, 8 and 16 MW in the years 2030 to 2033."""
    return over_years(load(1, growth=1), *rows, **more)


def gas(**fields):
    return plant("gas", **{"max_new_mw": 99, "capex_per_mw": 100, "lifetime_years": 3, "variable_cost": 1, **fields})


def figures(result):
    return {each.label: (each.value, each.unit) for each in wording.key_figures(result.case, result.plan)}


def test_the_schedule_has_each_purchase_renewal_and_retirement():
    old = plant("old", existing_mw=1, retire_year=2031.5)
    case = doubling(gas(), old, Stage(year=2030), Stage(year=2032, capex_factors={"thermal": 0.5}), rate=0.1)
    events = [(e.year, e.action, e.name, approx(e.size), approx(e.cost)) for e in schedule(case, best_plan(case))]
    assert events == [
        (2030, "build", "gas", 3, 300),
        (2032, "retire", "old", 1, 0),
        (2032, "build", "gas", 13, 650),
        (2033, "renew", "gas", 3, 150),
    ]


def test_what_is_not_renewed_wears_out_and_is_at_its_maximum_only_by_what_is_in_service():
    case = over_years(load(3), gas(renew=False, lifetime_years=2, max_new_mw=5))
    plan = best_plan(case)
    assert [(e.year, e.action, e.note) for e in schedule(case, plan)] == [
        (2030, "build", ""),
        (2032, "wear_out", ""),
        (2032, "build", ""),
    ]
    (addition,) = summary.additions(case, plan)
    assert (addition.size, addition.years, addition.note) == (approx(6), (2030, 2032), "")


def test_a_size_is_at_its_maximum_in_the_stage_that_fills_it_unless_that_is_pinned():
    case = doubling(gas(max_new_mw=16), rate=0.1)
    assert [e.note for e in schedule(case, best_plan(case)) if e.action == "build"] == ["", "At its maximum"]
    pinned = case.replace(stages=[Stage(year=2030), Stage(year=2032, pins={"gas": 12})])
    assert solve_here(pinned).as_json()["at_maximum"] == []


def test_every_year_has_its_totals_and_a_group_runs_at_its_highest_demand():
    sun = plant("sun", technology="solar", existing_mw=2, degradation=0.5, retire_year=2032)
    case = doubling(gas(co2_t_per_mwh=2), sun, year_step=2, rate=0.1)
    years = by_year(case, best_plan(case))
    assert [each.year for each in years] == [2030, 2031, 2032, 2033]
    assert [each.figures.demand_mwh for each in years] == approx([4, 4, 16, 16])
    assert [each.energy_mwh["solar"] for each in years] == approx([1.5, 1.5, 0, 0])
    assert [each.capacity_mw["solar"] for each in years] == [2, 2, 0, 0]
    assert [each.size["gas"] for each in years] == approx([2.5, 2.5, 16, 16])
    assert [each.figures.co2_t for each in years] == approx([5, 5, 32, 32])
    assert [each.running_cost for each in years] == approx([2.5, 2.5, 16, 16])


def test_a_years_peak_is_that_of_the_demand_before_it_moves():
    sun = plant("sun", technology="solar", existing_mw=9, profile="sun")
    case = over_years(load(4, profile="use", flexible_share=1), sun, series={"sun": [1, 0], "use": [0.25, 0.5]})
    assert [each.peak_demand_mw for each in by_year(case, best_plan(case))] == approx([2] * 4)


def test_the_cash_flow_has_each_payment_on_its_date(solved):
    """4 MW are bought in 2030 and again in 2033, and 12 MW in 2032. Of their lives, 2/3 and 1/3 are left."""
    grid = Market(name="grid", bus="A", price=500, max_buy_mw=99)
    result = solved(doubling(gas(om_share=0.01, fixed_om_per_mw=2), grid, rate=0.1))
    found = finance.finance_of(result.case, result.plan)
    own = found.own
    assert list(own.years) == [2030, 2031, 2032, 2033, 2034]
    assert own.investment == approx([400, 0, 1200, 400, 0]) and own.renewals == approx([0, 0, 0, 400, 0])
    assert own.running == approx([0, 2, 4, 8, 16]) and own.upkeep == approx([0, 12, 12, 48, 48])
    assert own.salvage_by_year == approx([0, 0, 0, 0, 400 * 2 / 3 + 1200 / 3])

    discount = 1.1 ** -np.arange(5.0)
    energy_mwh, paid = np.array([0, 2, 4, 8, 16]), np.array([400, 14, 1216, 456, 64 - 2000 / 3])
    stated = result.as_json()["finance"]
    assert stated["cash_flow"] == approx(500 * energy_mwh - paid)
    assert (stated["npc"], stated["base_npc"]) == approx((paid @ discount, 500 * energy_mwh @ discount))
    assert stated["lcoe_per_mwh"] == approx(paid @ discount / (energy_mwh @ discount))
    assert figures(result)["Investment at the start"] == (approx(400), "USD")
    assert figures(result)["Demand"] == (approx(16), "MWh in year 2033")


@pytest.mark.parametrize("seed", range(30))
def test_the_cash_flow_and_the_years_add_up_to_the_objective(seed):
    result = solve_here(staged_case(seed), prices=False, method="direct")
    json.dumps(result.as_json(), allow_nan=False)
    if result.plan is None:
        assert len(result.explanation) > 1
        return
    case, plan = result.case, result.plan
    flow, gross = finance.of_lifetime(case, plan.costs, plan.vintages), np.abs(plan.costs.money) + plan.capex
    assert -flow.npv == approx(plan.costs.money, abs=1e-7 * gross)
    assert [each.running_cost for each in by_year(case, plan)] == approx((flow.running - flow.revenue)[1:])
    bought = sum(event.cost for event in schedule(case, plan) if event.action == "build")
    assert bought == approx(plan.capex)


def village(**diesel):
    """Diesel alone costs 2 x 100 + 4 x 2 x 50 = 600, and the sun alone 2 x 150."""
    return over_years(
        load(2, unserved_cost=1000),
        plant("diesel", **{"max_new_mw": 9, "capex_per_mw": 100, "lifetime_years": 4, "variable_cost": 50, **diesel}),
        plant("sun", technology="solar", max_new_mw=9, capex_per_mw=150, lifetime_years=4),
    )


def test_the_base_case_builds_what_is_marked_for_it(solved):
    result = solved(village(in_base_case=True))
    stated = result.as_json()["finance"]
    assert (stated["npc"], stated["base_npc"], stated["npv"]) == approx((300, 600, 300))
    assert stated["cash_flow"] == approx([-100, 100, 100, 100, 100]) and stated["notes"] == []
    basis = " ".join(finance_notes.basis(result.plan, finance.finance_of(result.case, result.plan)))
    assert "may build only 'diesel'" in basis


def test_a_base_case_that_serves_nothing_is_pointed_out_with_the_remedy(solved):
    (note,) = solved(village()).as_json()["finance"]["notes"]
    assert "leaves 2 MWh a year unserved" in note and "in_base_case" in note


@pytest.mark.parametrize("costing", ["annualised", "horizon"])
def test_the_base_case_builds_and_pays_fixed_om_under_any_costing(solved, costing):
    case = village(in_base_case=True, existing_mw=1, fixed_om_per_mw=5).replace(stages=())
    stated = solved(case.with_settings(costing=costing)).as_json()["finance"]
    # The plan: 300 for sun, and 4 x 5 for the old diesel. The base case: 100 + 4 x (100 + 10).
    assert (stated["npc"], stated["base_npc"]) == approx((320, 540))


def test_pinning_the_plan_does_not_pin_its_base_case(solved):
    free = village(in_base_case=True)
    by_stage = [Stage(year=2030, pins={"diesel": 0, "sun": 2}), Stage(year=2032, pins={"diesel": 0, "sun": 0})]
    for pinned in (free.replace(stages=by_stage), free.with_row("generators", "diesel", build_mw=0)):
        assert solved(pinned).as_json()["finance"]["base_npc"] == approx(600)
    only_a_pin = village(in_base_case=True, max_new_mw=None, build_mw=3)
    assert with_nothing_built(only_a_pin).generators[0].build_mw == 3


def test_a_plan_that_builds_only_what_the_base_case_would_is_its_own_base(solved):
    result = solved(village(in_base_case=True, variable_cost=1))
    found = finance.finance_of(result.case, result.plan)
    assert result.plan.base_case is None and found.against_base.npv == 0
    assert not any("NPV" in label for label, _ in wording.finance_measures(result.case, result.plan, found))


def test_a_blackout_in_an_early_year_is_not_hidden_behind_the_last():
    result = solve_here(over_years(load(1, growth=1, unserved_cost=900), gas(earliest_year=2032)))
    assert result.as_json()["unserved_mwh"] == 0 and wording.standing(result) == "caution"
    assert figures(result)["Unserved energy, worst year"] == (approx(4), "MWh in year 2031")
    (problem,) = result.plan_warnings
    assert "4 MWh a year unserved" in problem.message
    assert "That is in year 2031. Some load is lost in 2 years, first in year 2030." in problem.message


def test_a_shortfall_names_its_worst_and_its_first_year():
    (_, reason) = solve_here(doubling(gas(max_new_mw=5))).explanation
    assert "A is 11 MW short in step 1 of year 2033" in reason and "That starts in year 2032." in reason
    late = doubling(gas(), Stage(year=2030, build=False), Stage(year=2032))
    assert "That starts in year 2030, and no stage may build by then." in solve_here(late).explanation[1]


def test_a_limit_that_cannot_be_met_names_its_stage():
    case = doubling(gas(co2_t_per_mwh=1), Stage(year=2030, co2_cap_t=5), Stage(year=2032, co2_cap_t=10))
    assert solve_here(case).explanation[1:] == (
        "The co2_cap_t of 10 t a year in the stage of year 2032 cannot be met. The lowest that works is 16 t a year.",
    )


def test_a_setting_that_fails_in_several_stages_is_told_for_each():
    *reasons, closing = solve_here(doubling(gas(co2_t_per_mwh=1), co2_cap_t=3)).explanation[1:]
    assert [reason[-12:] for reason in reasons] == [" 4 t a year.", "16 t a year."]
    assert closing == "These changes are needed together."


def test_budgets_that_are_too_small_can_be_mended_in_either_stage():
    """The plan needs 1,600 in all, and 400 of it at the start."""
    *reasons, closing = solve_here(doubling(gas(), budget=500)).explanation[1:]
    assert ["1,100 USD" in reason for reason in reasons] == [True, True] and "Any one" in closing


def test_the_shadow_price_of_a_stages_cap_is_in_the_money_of_its_years():
    """Each tonne less moves a MWh from coal at 10 to gas at 30."""
    coal, clean = plant("coal", existing_mw=9, variable_cost=10, co2_t_per_mwh=1), plant("gas", existing_mw=9)
    stages = Stage(year=2030, co2_cap_t=8), Stage(year=2032, co2_cap_t=1)
    result = solve_here(over_years(load(4), coal, clean.replace(variable_cost=30), *stages, rate=0.2))
    shown = [(each.label, each.value) for each in wording.shadow_figures(result.case, result.plan)]
    assert shown == [("Shadow price of the CO2 cap, stage of 2032", approx(20))]
    assert result.plan.prices.per_mwh[0, 0] == approx([10, 10, 30, 30])


def test_a_size_that_costs_nothing_is_what_the_years_need():
    """The line is priced only as a whole, so it is built once, for the last year."""
    link = line("AB", max_new_mw=500, fixed_capex=10, lifetime_years=40)
    case = over_years(load(1, "B", growth=1), plant("old", existing_mw=99), link, buses="AB", network="transport")
    plan = best_plan(case)
    assert plan.build_by_year == {2030: {"AB": approx(16)}} and audit(case, plan) == ()


def test_a_vintage_that_a_capex_factor_makes_free_is_what_the_years_need():
    stages = Stage(year=2030), Stage(year=2032, capex_factors={"gas": 0})
    case = doubling(gas(fixed_capex=3, lifetime_years=10), *stages, rate=0.1)
    assert best_plan(case).build_by_year == {2030: {"gas": approx(4)}, 2032: {"gas": approx(12)}}


def test_a_store_that_costs_nothing_is_what_the_years_need():
    battery = store(max_new_mwh=500, discharge_rate=1, fixed_capex=1, lifetime_years=40)
    sun = plant("sun", technology="solar", existing_mw=99, profile="sun")
    case = doubling(sun, battery, series={"sun": [1, 0]})
    plan = best_plan(case)
    assert plan.build_by_year == {2030: {"battery": approx(16)}} and audit(case, plan) == ()


def test_the_power_flow_runs_every_year_on_that_years_network():
    """A second feeder comes in 2032. A lossless line of x with P at its end has v^4 - v^2 + (x P)^2 = 0."""
    buses = Bus(name="A", v_set_pu=1), Bus(name="B", v_min_pu=0.995)
    feeder = line("AB", x_pu=2, existing_mw=10, module_mw=10, max_new_mw=10, capex_per_mw=1, lifetime_years=40)
    source = plant("old", existing_mw=99)
    case = over_years(*buses, load(1, "B", growth=1, power_factor=1), source, feeder, rate=0.1, network="dc")
    plan = best_plan(case)
    check = power_flow(case, plan)
    x_times_p = np.array([0.04, 0.08, 0.08, 0.16])
    assert check.voltage_pu[1, 0] == approx(np.sqrt((1 + np.sqrt(1 - 4 * x_times_p**2)) / 2), rel=1e-6)
    (fault,) = ac_findings.faults(case, check)
    assert "step 1 of year 2033" in fault
    assert in_year(case, plan, 2031)[1].new_size["AB"] == 0
