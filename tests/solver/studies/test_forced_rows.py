"""A comparison's rows for what does not pay, and what keeps its order and its margin true. All are worked by hand."""

from dataclasses import replace

import pytest
from pytest import approx

from io_excel import CaseFile, write_case
from solver import Market, Study, compare, run_study
from solver.case import Stage
from solver.studies import findings
from solver.studies.findings import ranking
from solver.studies.presets import presets
from tests.solver.studies.test_compare import LIFE, said, village, with_new_diesel
from tests.solver.studies.test_staged_studies import column
from tests.solver.studies.test_studies import here  # noqa: F401
from tests.support.solving import best_plan, solve_here
from tests.support.tiny import lifetime, line, load, plant, tiny

pytestmark = pytest.mark.usefixtures("here")


def near_the_grid():
    """PV serves the day for 20, and the set the night for 100. The line costs 95, and the grid's energy 40 a step.

    So PV costs 120, PV with the line 155, the line alone 175, and the set alone 200.
    """
    return tiny(
        load(1),
        plant("set", existing_mw=1, variable_cost=100),
        plant("PV", technology="solar", max_new_mw=1, capex_per_mw=20, profile="sun"),
        Market(name="grid", bus="B", price=40, max_buy_mw=9),
        line("BA", x_pu=0.1, options_mw=(1,), fixed_capex=95),
        buses="AB",
        series={"sun": [1, 0]},
        mip_gap=0,
    )


def in_stages():
    """The set burns 100 a year. A line for 400 that lasts two years would end that, and a year counts 1/2, then 1/4.

    Never: 75. At once: 400. In the second year: 50, and 400 / 2 less half of it as salvage, 200 / 4.
    """
    return lifetime(
        load(1),
        plant("set", existing_mw=1, variable_cost=100),
        Market(name="grid", bus="B", price=0, max_buy_mw=9),
        line("BA", x_pu=0.1, options_mw=(1,), fixed_capex=400, **LIFE),
        Stage(year=2030),
        Stage(year=2031),
        buses="AB",
        years=2,
        rate=1,
        mip_gap=0,
    )


def test_the_best_plan_with_a_line_that_does_not_pay_has_a_row_and_sets_the_margin():
    run = compare(near_the_grid())
    assert column(run, "Combination") == [
        "1. Solar",
        "2. Solar + Grid connection",
        "3. Grid connection",
        "4. Nothing new",
    ]
    assert column(run, "NPC (USD)") == approx([120, 155, 175, 200])
    assert column(run, "Note") == [None, "Forced", None, "Base case"]
    assert "'Solar' costs the least, by 35 USD" in said(run)
    # Opened or saved, the forced plan is the best of the case that it comes with.
    assert best_plan(ranking.rows(run)[1].point.result.case).objective == approx(155)


def test_a_fixed_cost_is_forced_unless_it_would_buy_only_a_sliver():
    free = near_the_grid().with_row("lines", "BA", options_mw=(), max_new_mw=1)
    assert column(compare(free), "NPC (USD)") == approx([120, 155, 175, 200])
    assert column(
        compare(free.with_row("markets", "grid", price=500).with_row("lines", "BA", capex_per_mw=9)), "Combination"
    ) == ["1. Solar", "2. Nothing new"]


def test_a_line_that_the_budget_cannot_buy_leaves_the_other_rows_alone_when_run_again():
    case, study = near_the_grid().with_settings(budget=50), Study(name="Options", kind="compare")
    forced = [point.result for point in run_study(case, study).points if not point.plan]
    run = run_study(case, study, known=forced)
    assert forced and column(run, "NPC (USD)") == approx([120, 200]) and "builds: Grid connection" in said(run)


def test_a_forced_line_has_a_row_for_its_best_year_and_one_for_the_start_which_are_saved(here, tmp_path):  # noqa: F811
    study = Study(name="Options", kind="compare")
    run = run_study(case := in_stages().replace(studies=[study]), study)
    assert column(run, "Combination") == ["1. Nothing new", "2. Grid connection (new in 2031)", "3. Grid connection"]
    assert column(run, "NPC (USD)") == approx([75, 200, 400])
    assert "It invests 400 USD in 2031." in ranking.rows(run)[1].remarks

    write_case(case, path := tmp_path / "case.xlsx")
    CaseFile.open(path).save(path, studies=[run])
    (saved,) = CaseFile.open(path).saved_studies()
    here.clear()
    again = run_study(case, study, known=[point.result for point in saved.points])
    assert not here and findings.table(again) == findings.table(saved) == findings.table(run)


def with_result(run, label, result):
    points = [replace(point, result=result) if point.label == label else point for point in run.points]
    return replace(run, points=tuple(points))


def test_what_a_solve_buys_in_vain_within_its_gap_gets_no_row_and_a_tie_needs_the_dearer_plans_gap():
    run = compare(case := village(), "solar", "wind")
    wasteful = solve_here(
        case.with_row("generators", "turbine", build_mw=0.001).with_row("storage", "battery", build_mwh=0)
    )
    assert column(with_result(run, "Solar + Wind", wasteful), "Combination") == ["1. Solar", "2. Nothing new"]

    best, base = (row.point.result for row in ranking.rows(run))
    assert ranking.rows(with_result(run, "Solar", replace(best, bound=100)))[1].ties_with is None
    unsure = with_result(with_result(run, "Wind", doubted := replace(base, bound=130)), "Nothing new", doubted)
    assert ranking.rows(unsure)[1].ties_with == 1


def test_the_cost_with_penalties_leads_where_the_npc_would_give_another_order():
    run = compare(with_new_diesel(in_base_case=True), "solar", "thermal")
    headings, _ = findings.table(run)
    assert headings[2:4] == ["Cost with penalties (USD, present value)", "NPC (USD)"]
    assert findings.charts(run)[0].title == headings[2]
    # PV alone costs 60, and 750 in penalties. A gap of 0.1% of both is over 1% of the money.
    alone = ranking.rows(run)[2]
    loose = replace(alone.point.result, case=alone.point.result.case.with_settings(mip_gap=0.001), bound=809.2)
    assert not alone.loose_money and replace(alone, point=replace(alone.point, result=loose)).loose_money == approx(0.8)


def test_a_sweep_of_the_price_of_one_fuel_is_in_prices_and_measured_from_todays():
    case = village().with_row("generators", "PV", max_new_mw=0)
    ready = next(each for each in presets(case) if each.name == "The price of fuel")
    assert ready.vary == "Fuels.price = 0.2; 0.3; 0.4; 0.6; 0.8"
    run = run_study(case, ready.replace(vary="Fuels.price = 0.2; 0.4"))
    assert column(run, "Difference") == [approx(-75), None]


def test_a_payback_that_a_later_purchase_undoes_is_marked():
    """A plant saves 100 a year, and costs 50 for two years. Bought again at five times that, it is 100 behind."""
    cheap = plant("PV", technology="solar", max_new_mw=1, capex_per_mw=50, renew=False, **LIFE)
    stages = Stage(year=2030), Stage(year=2032, capex_factors={"PV": 5}, pins={"PV": 1})
    rows = load(1), plant("set", existing_mw=1, variable_cost=100), cheap, *stages
    idle = plant("turbine", technology="wind", max_new_mw=1, capex_per_mw=1e4, **LIFE)
    best, *_ = ranking.rows(compare(lifetime(*rows, idle, mip_gap=0)))
    assert (best.first_payback_years, best.point.figures.gain.payback_years) == approx((0.5, 3))
    assert "payback undone" in best.flags
