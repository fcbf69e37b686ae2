"""The comparison of kinds of asset: against hand calculations, and against a separate solve of each combination."""

import itertools
import threading

import numpy as np
import pytest
from pytest import approx

from io_excel import CaseFile, write_case
from solver import EditError, Market, Study, compare, run_study
from solver.case import Fuel, Stage
from solver.case.base_case import with_nothing_built
from solver.messages import Notation
from solver.studies import findings, points
from solver.studies.compare import kinds
from solver.studies.findings import ranking
from tests.solver.studies.test_staged_studies import column
from tests.solver.studies.test_studies import here  # noqa: F401
from tests.support.solving import best_plan
from tests.support.tiny import lifetime, line, load, plant, store, tiny, two_buses

pytestmark = pytest.mark.usefixtures("here")
LIFE = {"lifetime_years": 2}


def village(*rows, **settings):
    """1 MW by day and by night, for two years at 100%. A year's cost counts 1/2 + 1/4.

    Diesel alone burns 2 x 250 l a year, at 0.4 a litre: 150. A MW of PV costs 60, and halves that: 135. A second MW and
    a battery, for 8, end it: 128. Wind at 1,000 never pays, and the battery is of no use without PV.
    """
    return lifetime(
        load(1, unserved_cost=1000),
        plant("set", existing_mw=1, fuel="diesel", fuel_per_mwh=250),
        Fuel(name="diesel", unit="l", price=0.4, co2_kg_per_unit=2),
        plant("PV", technology="solar", max_new_mw=2, capex_per_mw=60, profile="sun", **LIFE),
        plant("turbine", technology="wind", max_new_mw=2, capex_per_mw=1000, **LIFE),
        store(max_new_mwh=1, discharge_rate=1, capex_per_mwh=8, **LIFE),
        *rows,
        **{"years": 2, "rate": 1, "series": {"sun": [1, 0]}, "mip_gap": 0, **settings},
    )


def said(run):
    return " ".join(findings.sentences(run))


def test_the_ranking_of_a_village_worked_by_hand(here):  # noqa: F811
    run = compare(village())
    assert column(run, "Combination") == ["1. Solar + Storage", "2. Solar", "3. Nothing new"]
    assert column(run, "Note") == [None, None, "Base case"]
    assert column(run, "NPC (USD)") == approx([128, 135, 150])
    assert column(run, "LCOE (USD/MWh)") == approx([128 / 1.5, 90, 100])
    assert column(run, "Investment (USD)") == approx([128, 60, 0])
    assert (column(run, "Solar (MW)"), column(run, "Storage (MWh)")) == (approx([2, 1, 0]), approx([1, 0, 0]))
    assert column(run, "Fuel: diesel, mean (l a year)") == approx([0, 250, 500], abs=1e-6)
    assert column(run, "CO2, mean (t a year)") == approx([0, 0.5, 1], abs=1e-6)
    assert column(run, "Renewable share, mean (%)") == approx([100, 50, 0])
    # The rate at which a saving, at the end of each of two years, repays the investment.
    irrs = [100 * (max(np.roots([-paid, saved, saved])) - 1) for paid, saved in ((128, 200), (60, 100))]
    assert column(run, "IRR (%)") == [*map(approx, irrs), None]
    assert column(run, "Payback (years)") == [approx(0.64), approx(0.6), None]
    assert "'Solar + Storage' costs the least, by 7 USD" in said(run) and "No combination builds: Wind." in said(run)
    assert ranking.rows(run)[2].remarks == ["This is the base case.", "Allowed too, but not built: Wind, Storage."]
    # The base case, everything, all but storage, and all but solar. The other four follow from those.
    assert (len(run.points), len(here)) == (8, 4)
    assert len({id(point.plan.base_case) for point in run.points}) == 1

    headings, (best, *_) = findings.table(run, Notation(power_unit="kW"))
    in_kw = dict(zip(headings, best, strict=True))
    assert (in_kw["Solar (kW)"], in_kw["LCOE (USD/kWh)"]) == approx((2000, 0.128 / 1.5))


def test_a_saved_comparison_has_the_same_rows_and_needs_no_solve(here, tmp_path):  # noqa: F811
    study = Study(name="Options", kind="compare", vary="solar | storage")
    case = village().replace(studies=[study])
    run = run_study(case, study)
    write_case(case, tmp_path / "case.xlsx")
    CaseFile.open(tmp_path / "case.xlsx").save(tmp_path / "case.xlsx", studies=[run])
    (saved,) = CaseFile.open(tmp_path / "case.xlsx").saved_studies()
    assert findings.table(saved) == findings.table(run) and findings.sentences(saved) == findings.sentences(run)
    assert saved.is_of(case.with_settings(display_units="kW")) and not saved.is_of(
        case.with_settings(discount_rate=0.5)
    )
    here.clear()
    stop = threading.Event()
    stop.set()
    again = run_study(case, study, known=[point.result for point in saved.points], stop=stop)
    assert not here and findings.table(again) == findings.table(run)
    assert "a better one may be missing" in said(run_study(case, study, stop=stop))


def with_new_diesel(**fields):
    """No set exists. A new one costs 10, so diesel alone costs 160."""
    case = village().with_row("generators", "set", existing_mw=0, max_new_mw=1, capex_per_mw=10, **LIFE, **fields)
    return case.with_row("generators", "turbine", max_new_mw=0).with_row("storage", "battery", max_new_mwh=0)


def test_a_row_that_leaves_demand_unserved_ranks_by_its_penalty_and_gets_no_return():
    run = compare(with_new_diesel(in_base_case=True), "solar", "thermal")
    assert column(run, "Combination") == ["1. Diesel + Solar", "2. Diesel", "3. Solar", "4. Nothing new"]
    assert column(run, "NPC (USD)") == approx([145, 160, 60, 0])
    assert column(run, "Cost with penalties (USD, present value)") == approx([145, 160, 810, 1500])
    assert column(run, "Note") == [None, "Base case", "50% unserved", "100% unserved"]
    assert column(run, "Payback (years)") == [approx(0.6), None, None, None]
    assert "look low where demand goes unserved" in said(run) and "may build only 'set'" in said(run)


def test_what_is_in_the_base_case_is_always_allowed_unless_the_ticks_say_otherwise():
    case = with_new_diesel(in_base_case=True)
    assert column(compare(case), "Combination") == ["1. Diesel + Solar", "2. Diesel"]
    without = compare(case, "solar")
    assert column(without, "Combination") == ["1. Solar", "2. Nothing new", "Base case"]
    assert column(without, "NPC (USD)") == approx([60, 0, 160])


def test_the_base_case_is_the_one_that_a_plain_solve_is_measured_against():
    """A pin belongs to the plan, so the base case sizes its set afresh."""
    case = with_new_diesel(in_base_case=True, build_mw=0.5)
    *_, base = ranking.rows(compare(case))
    assert (base.label, base.rank) == ("Base case", None)
    assert base.point.result.objective == approx(best_plan(with_nothing_built(case)).objective) == approx(160)


def test_combinations_without_a_plan_say_so(here):  # noqa: F811
    run = compare(with_new_diesel().with_row("demands", "load A", unserved_cost=None))
    assert column(run, "Note") == [None, None, "No plan is possible; base case", "No plan is possible"]
    assert column(run, "NPC (USD)") == [approx(145), approx(160), None, None]
    assert "The base case has no plan" in said(run) and "IRR (%)" not in findings.table(run)[0]


def test_pins_stay_in_every_combination_and_keep_what_they_require(here):  # noqa: F811
    """The pinned battery is paid for in every row, cannot be without PV, and is not in the base case."""
    run = compare(village().with_row("storage", "battery", build_mwh=1, requires="PV"), "solar")
    assert column(run, "Combination") == ["1. Solar", "Base case", "Nothing new"]
    assert column(run, "NPC (USD)") == [approx(128), approx(150), None] and len(here) == 2
    assert "also builds what is pinned: 'battery'" in said(run) and "requires generator 'PV'" in said(run)


def test_a_candidate_goes_with_what_it_requires_and_a_stage_pin_is_a_commitment():
    tied = compare(village().with_row("generators", "PV", requires="battery"), "solar", "storage")
    assert column(tied, "Combination") == ["1. Solar + Storage", "2. Nothing new"]
    staged = village(Stage(year=2030, pins={"turbine": 0.1, "PV": 0}), Stage(year=2031))
    assert [kind.key for kind in kinds.kinds_of(staged)] == ["solar", "storage"]
    run = compare(staged, "solar")
    assert column(run, "Wind (MW)")[-2:] == approx([0.1, 0]) and column(run, "Combination")[-1] == "Base case"


def test_rows_that_the_gaps_cannot_tell_apart_are_marked():
    case = village().with_row("generators", "turbine", capex_per_mw=128, max_new_mw=None, options_mw=(1,))
    run = compare(case)
    assert column(run, "NPC (USD)")[:3] == approx([128, 128, 135]) and column(run, "Note")[:3] == [
        None,
        "Ties with 1",
        None,
    ]
    assert "the same to within their gaps" in said(run)


def test_with_no_horizon_every_npc_is_over_the_same_years():
    """At a rate of 0 an NPC is the yearly cost times the years. PV lasts 2 years, and the battery 8."""
    case = village().with_row("storage", "battery", lifetime_years=8)
    run = compare(case.with_settings(costing="annualised", horizon_years=0, discount_rate=0), "solar", "storage")
    assert column(run, "Cost (USD a year)") == approx([61, 130, 200])
    assert column(run, "NPC (USD)") == approx([488, 1040, 1600]) and "every NPC is over 8 years" in said(run)


def test_a_line_to_a_market_is_the_grid_connection_and_lines_can_be_tried_one_by_one():
    grid = Market(name="grid", bus="C", price=10, max_buy_mw=9)
    lines = [
        line(ends, x_pu=0.1, options_mw=(1,), fixed_capex=cost) for ends, cost in (("AB", 5), ("BA", 7), ("CA", 20))
    ]
    case = tiny(load(1, "B"), plant("set", "B", existing_mw=1, variable_cost=100), grid, *lines, buses="ABC")
    assert {kind.label: len(kind.assets) for kind in kinds.kinds_of(case)} == {"Lines": 2, "Grid connection": 1}
    run = compare(case, "candidate[AB]", "lines = always", "grid")
    assert column(run, "Combination") == [
        "1. AB + Grid connection",
        "2. Lines (the others) + Grid connection",
        "3. Nothing new",
        "4. AB",
    ]
    assert column(run, "Cost (USD over 1 year)") == approx([35, 37, 100, 105])


def test_a_plan_that_serves_more_than_the_base_case_is_not_said_never_to_pay():
    run = compare(with_new_diesel())
    assert column(run, "Combination")[0] == "1. Diesel + Solar" and column(run, "Payback (years)")[0] is None
    assert "they understate those plans" in said(run)


def test_kinds_keep_their_order_whichever_of_their_rows_are_built():
    banks = [store(name, technology=name[0], max_new_mwh=1) for name in ("A1", "B1", "A2")]
    assert [kind.label for kind in kinds.grouped(tiny(*banks), banks[1:])] == ["A storage", "B storage"]


def test_profit_points_upwards():
    market = Market(name="grid", bus="A", price=100, max_sell_mw=9)
    farms = [
        plant(kind, technology=kind, max_new_mw=1, capex_per_mw=cost) for kind, cost in (("solar", 60), ("wind", 90))
    ]
    run = compare(tiny(market, *farms))
    assert column(run, "Profit (USD over 1 year)") == approx([50, 40, 10, 0])
    assert [bars[0][1] for _, bars in findings.charts(run)[0].rows] == approx([50, 40, 10, 0])
    assert "'Solar + Wind' earns the most, by 10" in said(run)
    swept = run_study(tiny(market, *farms), Study(name="Prices", vary="Markets.price = 70; 100"))
    (chart,) = findings.charts(swept, None, Notation(power_unit="kW"))
    assert (chart.up, chart.across) == ("Profit (USD over 1 year)", "Buying price of grid (USD/kWh)")
    assert (chart.curves[0].across, chart.curves[0].values) == (approx([0.07, 0.1]), approx([10, 50]))
    assert column(swept, "Difference") == [approx(-40), None]


@pytest.mark.parametrize(
    ("case", "vary", "words"),
    [
        (village(), "hydro", "Choose from solar, wind, storage"),
        (village(), "solar = always | wind = always | storage = always", "would be the same"),
        (tiny(load(1), plant("set", existing_mw=1)), None, "no candidate"),
        (tiny(load(1), *(plant(fuel, fuel=fuel, max_new_mw=1) for fuel in "abcdefghi")), None, "at most 8"),
    ],
)
def test_a_comparison_that_cannot_run_is_refused(case, vary, words):
    with pytest.raises(EditError, match=words):
        points.jobs_of(case, Study(name="Options", kind="compare", vary=vary))


@pytest.mark.parametrize("seed", range(2))
def test_each_combination_costs_what_the_case_does_with_the_other_rows_deleted(seed):
    rng = np.random.default_rng(seed)
    case = two_buses().with_settings(mip_gap=0)
    case = case.with_row("storage", "battery", capex_per_mwh=rng.uniform(10, 120), fixed_capex=rng.uniform(0, 60))
    case = case.with_row("lines", "AB", capex_per_mw=rng.uniform(5, 100))
    wind = plant("turbine", "B", technology="wind", module_mw=3, max_new_mw=6, capex_per_mw=rng.uniform(60, 260))
    run = compare(case.replace(generators=[*case.generators, wind]))
    costs = {point.label: point.result.objective for point in run.points}
    for has in itertools.product((True, False), repeat=3):
        alone = case.replace(
            generators=[*case.generators, *[wind] * has[0]], storage=case.storage * has[1], lines=case.lines * has[2]
        )
        label = " + ".join(itertools.compress(("Wind", "Storage", "Lines"), has)) or "Nothing new"
        assert costs[label] == approx(best_plan(alone).objective), label
