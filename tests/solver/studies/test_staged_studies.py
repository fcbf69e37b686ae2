"""Studies of staged cases, worked by hand from `doubling`: 32 for the plant and 3 for its fuel."""

import threading

import pytest
from pytest import approx

from io_excel import CaseFile, write_case
from io_excel.persistence import journal
from solver import EditError, Scenario, cash_flow, reduce, run_study, storage_values, uncertainty_values
from solver.case import Stage
from solver.studies import findings, points, pools, presets
from tests.solver.studies.staged import doubling, staged
from tests.solver.studies.test_studies import cluster, costs, here, study  # noqa: F401
from tests.support.solving import best_plan
from tests.support.staged_cases import staged_case
from tests.support.tiny import load, plant, store

solved_here = pytest.mark.usefixtures("here")


def column(run, heading):
    headings, rows = findings.table(run)
    return [row[headings.index(heading)] for row in rows]


def dirty(*stages):
    """Each MWh emits 1 t, so a price of 1 adds 1 to the cost for each year that it holds in."""
    return doubling(*stages).with_row("generators", "gas", co2_t_per_mwh=1)


@solved_here
@pytest.mark.parametrize(
    ("vary", "expected"),
    [
        ("Stages[2032].capex:gas = 0.5; 1", [31, 35]),
        ("stages.CAPEX:thermal *= 0.5; 2", [19, 67]),
        ("Stages[2031, 2032].build = no; yes", [67, 35]),
        ("Stages[2030].build:gas = 8; 4", [67, 43]),
        ("Stages[2032].demand = 0.5; 1", [26.5, 35]),
        ("Generators.fixed_om_per_mw = 0; 1", [35, 38]),
        # 9, 8 and 7 tenths of the prices 16, 16 and 32 come back, at 1/8.
        ("salvage = none; linear", [35, 35 - (0.7 * 16 + 0.8 * 16 + 0.9 * 32) / 8]),
    ],
)
def test_the_stages_cells_and_the_new_fields_can_be_varied(vary, expected):
    assert costs(run_study(doubling(), study(vary=vary))) == approx(expected)


@solved_here
def test_a_factor_multiplies_what_a_blank_cell_stands_for():
    stages = [Stage(year=year, capex_factors={"thermal": 0.5}) for year in (2030, 2031, 2032)]
    assert costs(run_study(doubling(*stages), study(vary="Stages.capex:gas *= 1; 2"))) == approx([19, 35])
    assert costs(run_study(dirty().with_settings(co2_price=1), study(vary="Stages.co2_price *= 1; 2"))) == approx(
        [38, 41]
    )


@solved_here
def test_a_setting_that_stages_override_is_refused_or_noted(tmp_path):
    with pytest.raises(EditError, match=r"Every stage has a co2_price of its own.*Stages\.co2_price"):
        run_study(dirty(Stage(year=2030, co2_price=1)), study("variants", "Free: co2_price = 0"))
    sweep = study(vary="co2_price = 0; 10")
    case = dirty(Stage(year=2030), Stage(year=2031, co2_price=1)).replace(studies=[sweep])
    run = run_study(case, sweep)
    assert costs(run) == approx([45, 55]) and "value of their own: 2031" in findings.sentences(run)[0]
    write_case(case, path := tmp_path / "case.xlsx")
    CaseFile.open(path).save(path, studies=[run])
    (saved,) = CaseFile.open(path).saved_studies()
    assert findings.table(saved) == findings.table(run) and findings.sentences(saved) == findings.sentences(run)
    assert saved.is_of(CaseFile.open(path).case)


@solved_here
def test_what_cannot_change_the_cost_is_refused_or_said():
    for vary in ("year_step = 1; 2", "Generators.degradation = 0; 0.1"):
        with pytest.raises(EditError, match="only under lifetime costing"):
            run_study(doubling(years=(), costing="horizon"), study(vary=vary))
    with pytest.raises(EditError, match="Stages has no row"):
        run_study(doubling(years=()), study("variants", "Cheap: Stages.capex:gas = 0.5"))
    with pytest.raises(EditError, match="has no name"):
        run_study(doubling(), study("variants", "Stages.capex:gas = 0.5"))
    run = run_study(doubling(), study(vary="Stages.wind = 1; 2 | Stages.demand = 1; 2"))
    assert [each for each in findings.sentences(run) if "no value" in each] == [
        "Wind factor of 2030, 2031 and 2032: no value changes the cost by more than the gaps."
    ]


@solved_here
def test_a_shorter_horizon_leaves_out_what_is_dated_beyond_it():
    """The late plant costs 2 in 2032, and takes the place of 1 MW that costs the same."""
    late = plant("late", build_mw=1, build_year=2032, capex_per_mw=8, lifetime_years=10, variable_cost=1)
    free = plant("free", max_new_mw=1, earliest_year=2032, capex_per_mw=8, lifetime_years=10, variable_cost=1)
    run = run_study(doubling(late, free, hourly_years="2032"), study(vary="horizon_years = 1; 2; 3"))
    assert costs(run) == approx([17, 26, 35]) and column(run, "Difference") == [None] * 3
    assert column(run, "Equivalent yearly cost (USD)") == approx([17 / 0.5, 26 / 0.75, 35 / 0.875])
    assert column(run, "LCOE (USD/MWh)") == approx([17, 13, 35 / 3])
    said = " ".join(findings.sentences(run))
    assert "horizon_years 2, the stages from 2032 on are left out" in said and "not of the same years" in said


@solved_here
def test_the_table_says_when_each_figure_is():
    case = dirty()
    run = run_study(case, next(each for each in presets.presets(case) if "in stages" in each.name))
    assert column(run, "NPC (USD)") == approx([67, 35])
    assert column(run, "Investment at the start (USD)") == approx([64, 16])
    assert column(run, "CO2 of all years (t)") == approx([14, 14]) and column(run, "CO2 in year 2032 (t)") == approx(
        [8, 8]
    )
    assert {row[0]: row[2:] for row in findings.builds(run)[1]} == {
        "gas in 2030": approx([8, 2]),
        "gas in 2031": approx([0, 2]),
        "gas in 2032": approx([0, 4]),
    }
    assert "'In stages' costs the least, by 32 USD (present value)" in findings.sentences(run)[0]


@solved_here
def test_the_co2_frontier_caps_each_stage_by_its_own_emissions():
    """Half of each year's energy is then clean, and 4 dearer."""
    rows = (
        plant("coal", existing_mw=9, variable_cost=1, co2_t_per_mwh=1),
        plant("clean", existing_mw=9, variable_cost=5),
    )
    stages = (Stage(year=2030), Stage(year=2031, co2_cap_t=0), Stage(year=2032))
    run = run_study(staged(load(1, growth=1), *rows, *stages, discount_rate=1), study("co2_frontier", "0.5"))
    (chart,) = findings.charts(run)
    assert costs(run) == approx([3, 9]) and chart.across == "CO2 of all years (t)"
    assert chart.curves[0].across == approx([14, 7])


@solved_here
def test_the_values_of_uncertainty_and_of_storage():
    """For demands of 0.5 or 1.5, the larger plant costs 48 + 3. The mean's costs 32 + 2.25, and 75 unserved."""
    futures = (Scenario(name="low", probability=0.5, demand=0.5), Scenario(name="high", probability=0.5, demand=1.5))
    run = run_study(doubling(*futures, unserved_cost=100), study("uncertainty"))
    assert [each.amount for each in uncertainty_values(run)] == approx([109.25 - 51, 51 - 35])

    rows = (
        load(1),
        plant("sun", technology="solar", existing_mw=2, profile="sun"),
        plant("oil", existing_mw=1, variable_cost=10),
    )
    stages = (Stage(year=2030, build=False), Stage(year=2031, capex_factors={"battery": 2}))
    battery = store(max_new_mwh=99, capex_per_mwh=1, lifetime_years=2)
    run = run_study(staged(*rows, battery, *stages, series={"sun": [0, 1]}, step_hours=12), study("storage_value"))
    assert [each.amount for each in storage_values(run).values()] == approx([0, *[2 * 120 - 24] * 5], abs=1e-6)


@solved_here
@pytest.mark.parametrize("is_saved", [False, True])
def test_a_replay_keeps_each_purchase_in_its_stage(is_saved):
    plan = points.sizes_as_text(best_plan(doubling())) if is_saved else None
    replay = study("replay", "Low: Demands.peak_mw *= 0.5 | Short: horizon_years = 2", plan=plan)
    assert costs(run_study(doubling(), replay)) == approx([35, 33.5, 26])


@solved_here
def test_a_replay_without_the_plans_stages_fails_with_the_reason():
    run = run_study(doubling(horizon_years=4), study("replay", "Late: Stages[2032].year = 2033"))
    assert "in 2032, and no stage" in run.points[1].failure
    with pytest.raises(EditError, match="in 2032, and no stage"):
        run_study(
            doubling(years=(2030, 2031), horizon_years=2),
            study("replay", "a:", plan=points.sizes_as_text(best_plan(doubling()))),
        )


def test_a_replay_on_long_years_runs_one_at_a_time(here, monkeypatch):  # noqa: F811
    monkeypatch.setattr(pools, "LONG_YEAR_STEPS", 4)
    year = doubling(series={"load": [1, 1, 1, 2]}, step_hours=24, unserved_cost=10).with_row(
        "demands", "load A", profile="load"
    )
    run = run_study(reduce(year, 1, "euclidean").case, study("replay"))
    assert costs(run) == approx([32 + 3 * 96, 32 + 3 * (96 + 240)]) and len(here) == 1 + 3
    assert column(run, "Unserved in the worst year (MWh)") == approx([0, 192])


@solved_here
def test_forbidding_an_asset_overrides_its_stages_pins():
    stages = (Stage(year=2030, pins={"gas": 2}), Stage(year=2031))
    assert costs(
        run_study(doubling(*stages, unserved_cost=100), study("variants", "None: Generators.build = 0"))
    ) == approx([300])


@solved_here
def test_a_size_that_is_set_free_loses_its_build_year():
    case = doubling(unserved_cost=100).with_row("generators", "gas", build_mw=8, build_year=2032)
    assert costs(run_study(case, study(vary="Generators.build = 8; ;"))) == approx([200 + 16 + 1, 35])


def test_a_staged_study_resumes_from_its_journal(here, monkeypatch, tmp_path):  # noqa: F811
    monkeypatch.setattr(journal, "journals_folder", lambda: tmp_path)
    replay = study("replay", "Low: Demands.peak_mw *= 0.5")
    first, again = (journal.run_resumable(doubling(), replay, lambda *_: None, threading.Event())[0] for _ in range(2))
    assert len(here) == 2 and findings.builds(again) == findings.builds(first) and costs(again) == approx([35, 33.5])


def test_a_staged_study_runs_on_a_cluster(cluster):  # noqa: F811
    run = run_study(doubling(), study(vary="Stages[2032].capex:gas = 0.5; 1"), cluster=cluster.address)
    assert costs(run) == approx([31, 35]) and run.points[0].plan.build_by_year[2032] == approx({"gas": 4})


@pytest.mark.parametrize("seed", range(12))
def test_every_preset_of_a_staged_case_is_ready_to_run(seed):
    case = staged_case(seed)
    assert all(len(points.jobs_of(case, each)[1]) > 1 for each in presets.presets(case))


def test_the_cash_flow_is_against_a_base_case_that_builds_in_stages():
    """8 MW of sun for 16 spare the base case its gas: 16, 16 and 32 to buy, and 2, 4 and 8 to run."""
    sun = plant("sun", build_mw=8, capex_per_mw=2, lifetime_years=10)
    case = doubling(sun).with_row("generators", "gas", in_base_case=True)
    flow = cash_flow(case, best_plan(case))
    assert flow.net == approx([0, 16 + 2, 32 + 4, 8], abs=1e-6) and flow.npv == approx(35 - 16)
