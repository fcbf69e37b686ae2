"""The plans near the least cost and the ranges of their sizes, by hand and against trying every combination."""

import tempfile
import threading
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from solver import EditError, Market, Scenario, Stage, Study, audit
from solver.formulation.system import conditions
from solver.formulation.tightening.declarations import ALL_THREE
from solver.run.planner import plan_case
from solver.run.protocol import SolveJob, SolveState
from solver.studies.alternatives import listing
from solver.studies.alternatives.asking import AlternativesAsked
from solver.studies.alternatives.narrowing import Narrowing
from solver.studies.alternatives.running import Exploration
from solver.studies.findings import alternatives as words
from solver.studies.points import Point, StudyRun, jobs_of
from tests.support.brute_force_security import every_cost
from tests.support.secure_cases import small_grid
from tests.support.tiny import lifetime, line, load, plant, store, tiny


class SessionHere:
    """It solves in the test's own process, and nothing may fall back."""

    def __init__(self):
        self.stop = threading.Event()

    def __call__(self, case, **_):
        return self.run_job(SolveJob(case, prices=False))

    def run_job(self, job, ceiling=None):
        state = SolveState(job.case, ())
        with tempfile.TemporaryDirectory() as scratch:
            plan_case(job, state.add, Path(scratch))
        assert state.fallbacks == []
        return state.result(0.0)

    def base_case(self, case):
        return None


def explored(case, within, stop_at=None, **asked):
    case = case.with_settings(mip_gap=0)
    study = Study(name="a", kind="alternatives", vary=str(AlternativesAsked(within=within, **asked)))
    axes, (job,) = jobs_of(case, study)
    session = SessionHere()

    def tell(run, _):
        if run.neighbourhood.solves == stop_at:
            session.stop.set()

    run = Exploration(StudyRun(study, "", axes, (Point(job.place),), case), case, session, tell, prices=False).finish(
        None
    )
    assert not any(audit(case, point.plan) for point in run.points if point.plan)
    return run


def plans(run):
    return [(round(point.plan.objective, 6), point.plan.build) for point in run.points]


def costs(run):
    return [point.plan.objective for point in run.points]


def ranges(case, within, by="candidate", **asked):
    found = explored(case, within, most=1, ranges=by, **asked).neighbourhood.ranges
    assert all(each.least.is_proven and each.most.is_proven for each in found)
    return {
        each.label: (approx(each.least.size, rel=0.005), approx(each.most.size, rel=0.005), each.verdict)
        for each in found
    }


def unit(name, size_mw, cost, count=1, **fields):
    return plant(name, module_mw=size_mw, max_new_mw=count * size_mw, capex_per_mw=cost / size_mw, **fields)


def three_ways():
    """6 MW: one large for 100, three small for 105, or medium and small for 110. Large and spare is 101."""
    return tiny(load(6), unit("large", 6, 100), unit("small", 2, 35, 5), unit("medium", 4, 75), unit("spare", 0.5, 1))


def test_a_cheaper_plan_plus_something_is_left_out_and_only_the_first_reads_as_the_optimum():
    run = explored(three_ways(), 0.1)
    assert plans(run) == [(100, {"large": 6}), (105, {"small": 6}), (110, {"small": 2, "medium": 4})]
    assert [(point.result.status, point.result.bound) for point in run.points] == [
        ("optimal", approx(100)),
        *[("feasible", approx(100))] * 2,
    ]
    assert run.neighbourhood.ending == "complete" and "The list is complete." in words.sentences(run)


def test_a_list_that_is_cut_says_why():
    limited, stopped = explored(three_ways(), 0.1, most=2), explored(three_ways(), 0.1, stop_at=2, ranges="candidate")
    assert (costs(limited), limited.neighbourhood.ending) == (approx([100, 105]), "most")
    assert (costs(stopped), stopped.neighbourhood.ending, stopped.is_finished) == (approx([100, 105]), "stopped", False)
    large, _, medium, _ = stopped.neighbourhood.ranges
    assert (large.verdict, medium.verdict) == ("taste", "open")
    assert words.range_sentence(medium).endswith("The most could be as high as 4 MW.")


def test_a_solve_that_is_not_proven_ends_the_list_and_settles_no_range(monkeypatch):
    solve = SessionHere.run_job

    def unproven(self, job, ceiling=None):
        result = solve(self, job)
        return replace(result, status="feasible", bound=100.0) if job.conditions else result

    monkeypatch.setattr(SessionHere, "run_job", unproven)
    run = explored(tiny(load(1), unit("a", 1, 100), unit("b", 1, 105), unit("c", 1, 200)), 0.1, ranges="candidate")
    assert run.neighbourhood.ending == "unproven"
    assert [row[1] for row in words.plans_table(run, run.case.settings.notation)[1]] == ["The best", "Not proven"]
    dear = run.neighbourhood.ranges[2]
    assert (dear.verdict, dear.most.size, dear.most.bound, dear.most.is_proven) == ("open", 0, 1, False)


def test_a_search_that_gives_up_on_idle_additions_says_so(monkeypatch):
    monkeypatch.setattr(listing, "MOST_TRIES_IN_VAIN", 1)
    case = tiny(load(5), plant("own", max_new_mw=9, capex_per_mw=20), unit("shed", 1, 2, variable_cost=2000))
    run = explored(case, 0.1)
    assert (costs(run), run.neighbourhood.ending) == (approx([100]), "tries")


def test_twins_and_a_line_entered_backwards_make_no_new_plan():
    circuit = {"x_pu": 0.1, "options_mw": (3, 6), "capex_per_mw": 10, "fixed_capex": 5}
    case = tiny(load(6, "B"), plant("g", existing_mw=9), line("AB", **circuit), line("BA", **circuit), buses="AB")
    run = explored(case, 0.5, ranges="candidate")
    assert [sorted(build.values()) for _, build in plans(run)] == [[6], [3, 3]] and costs(run) == approx([65, 70])
    (both,) = run.neighbourhood.ranges
    assert (both.names, both.least.size, both.most.size, both.verdict) == (("AB", "BA"), 6, 6, "must")


def test_a_later_purchase_is_another_plan_and_an_earlier_one_is_not():
    """A unit costs 100 now and 110 later, or the reverse. It is needed only in the second stage."""

    def staged(first, second):
        stages = [Stage(year=0, demand=0, capex_factors={"u": first}), Stage(year=1, capex_factors={"u": second})]
        return explored(
            lifetime(load(1), unit("u", 1, 100, lifetime_years=9), years=2, stages=stages, salvage="none"), 0.5
        )

    assert [point.plan.build_by_year for point in staged(1, 1.1).points] == [{0: {"u": 1}}, {1: {"u": 1}}]
    assert [point.plan.build_by_year for point in staged(1.1, 1).points] == [{1: {"u": 1}}]


@pytest.mark.parametrize("method", ["direct", "decomposed"])
def test_a_candidate_that_takes_the_place_of_free_sizes_is_a_plan_and_an_idle_one_is_not(method):
    """Own plant costs 100. The line costs 108 and makes it needless. The shed and the kit add nothing."""
    rows = (
        load(5, unserved_cost=1000),
        plant("own", max_new_mw=9, capex_per_mw=20),
        Market(name="grid", bus="B", price=0, max_buy_mw=9),
        line("BA", options_mw=(5,), fixed_capex=108),
        unit("shed", 1, 2, variable_cost=2000),
        plant("kit", max_new_mw=9, capex_per_mw=30, fixed_capex=1),
    )
    run = explored(tiny(*rows, buses="AB", network="transport", method=method), 0.1)
    assert plans(run) == [(100, {"own": approx(5)}), (108, {"BA": 5})] and run.neighbourhood.is_complete
    assert not explored(run.case, 0.1, most=1).neighbourhood.is_complete


def test_distinct_plans_build_other_candidates():
    case = tiny(load(6), unit("a", 2, 20, 2), unit("b", 2, 21, 3))
    assert costs(explored(case, 0.1)) == approx([61, 62, 63])
    run = explored(case, 0.1, distinct=True)
    assert costs(run) == approx([61, 63]) and "differ only in how many" in " ".join(words.sentences(run))


def test_the_share_of_a_profit_and_of_no_cost():
    sale = Market(name="m", bus="A", price=100, max_buy_mw=0, max_sell_mw=2)
    earning = explored(tiny(sale, unit("a", 2, 100), unit("b", 2, 109), unit("c", 2, 111)), 0.1)
    assert costs(earning) == approx([-100, -91]) and "a profit down to 90" in " ".join(words.sentences(earning))
    free = explored(tiny(load(2), unit("a", 1, 0, 5), unit("b", 2, 0), unit("c", 2, 1)), 0.1)
    assert sorted((build for _, build in plans(free)), key=str) == [{"a": 2}, {"b": 2}]


def test_a_case_with_no_plan_says_why_and_claims_no_list():
    run = explored(tiny(load(9), unit("a", 2, 1)), 0.1, ranges="candidate")
    assert [point.result.status for point in run.points] == ["infeasible"] and not run.neighbourhood.is_complete
    assert words.sentences(run) == [" ".join(run.points[0].result.explanation[:2])]


def test_what_cannot_be_asked_is_refused_and_no_choice_is_said():
    smooth = tiny(load(1), plant("g", max_new_mw=2, capex_per_mw=1))
    run = explored(smooth, 0.1)
    assert len(run.points) == 1 and "no whole-number choice" in words.sentences(run)[0]
    for case, vary, reason in (
        (smooth, "within = 20", "no share"),
        (smooth, "most = 0", "no number of plans"),
        (smooth, "ranges = all", "does not know"),
        (smooth, "year = 2030", "No stage"),
        (smooth.with_settings(network="ac"), None, "full AC model"),
        (tiny(load(1), plant("g", existing_mw=2)), None, "no candidate"),
    ):
        with pytest.raises(EditError, match=reason):
            jobs_of(case, Study(name="a", kind="alternatives", vary=vary))


def check_against_every_combination(case, within):
    """Returns how many plans are listed, and how many are within the share."""
    every = every_cost(case)
    near = {counts: cost for counts, cost in every.items() if cost <= (1 + within) * min(every.values()) + 1e-9}
    lean = {
        counts: cost
        for counts, cost in near.items()
        if not any(other != counts and near[other] <= cost and np.greater_equal(counts, other).all() for other in near)
    }
    run = explored(case, within, ranges="candidate")
    modules_mw = [row.module_mw or 1 for row in case.lines]
    listed = [
        tuple(np.rint(np.divide([point.plan.new_size[row.name] for row in case.lines], modules_mw)))
        for point in run.points
    ]
    assert dict(zip(listed, costs(run), strict=True)) == approx(lean) and run.neighbourhood.is_complete
    assert costs(run) == approx(sorted(lean.values()))
    for each, counts, module_mw in zip(run.neighbourhood.ranges, zip(*near, strict=True), modules_mw, strict=False):
        assert (each.least.size, each.least.bound) == (min(counts) * module_mw,) * 2
        assert (each.most.size, each.most.bound) == (max(counts) * module_mw,) * 2
    return len(lean), len(near)


@pytest.mark.parametrize(("seed", "security"), [(13, "corrective"), (12, "preventive")])
def test_plans_and_ranges_equal_those_of_every_combination(seed, security):
    lean, near = check_against_every_combination(small_grid(seed).with_settings(security=security), 0.5)
    assert 1 < lean < near


def test_the_share_is_of_the_objective_with_its_weight_on_risk():
    """Demand is 1 or 3. Half the weight is on the worse, so each unit of running cost counts 2.5 times."""
    scenarios = Scenario(name="low", probability=0.5), Scenario(name="high", probability=0.5, demand=3)
    rows = (
        load(1),
        unit("lean", 3, 100),
        unit("thirsty", 3, 80, variable_cost=10),
        unit("worse", 3, 88, variable_cost=10),
    )
    run = explored(tiny(*rows, *scenarios, cvar_weight=0.5, cvar_alpha=0.5), 0.1)
    assert plans(run) == [(100, {"lean": 3}), (105, {"thirsty": 3})]


def test_ranges_by_hand():
    """10 MW at 10 cost 100, and 120 is allowed. Each MW of `dear` adds 5, and each idle MW of `cheap` 10."""
    rows = (
        load(10, unserved_cost=1000),
        plant("cheap", max_new_mw=50, capex_per_mw=10),
        plant("dear", max_new_mw=50, capex_per_mw=15, technology="wind"),
        plant("remote", max_new_mw=50, capex_per_mw=9, fixed_capex=31),
    )
    assert ranges(tiny(*rows, method="decomposed"), 0.2) == {
        "cheap": (6, 12, "must"),
        "dear": (0, 4, "taste"),
        "remote": (0, 0, "never"),
    }


def test_a_technology_can_be_a_must_though_none_of_its_candidates_is():
    rows = (load(4), plant("a", max_new_mw=9, capex_per_mw=10), plant("b", max_new_mw=9, capex_per_mw=10.5))
    assert ranges(tiny(*rows), 0.1) == {"a": (0, 4.4, "taste"), "b": (0, 44 / 10.5, "taste")}
    assert ranges(tiny(*rows), 0.1, "technology") == {"Thermal": (4, 4.4, "must")}


def test_a_range_counts_pins_and_only_the_stages_asked_for():
    """1 MW is pinned, and demand rises from 1 to 2 to 3. All costs 30, and 6 more buy 0.6 MW."""
    stages = [Stage(year=0, pins={"g": 1}), Stage(year=1, demand=2), Stage(year=2, demand=3)]
    case = lifetime(
        load(1), plant("g", max_new_mw=9, capex_per_mw=10, lifetime_years=9), years=3, stages=stages, salvage="none"
    )
    assert ranges(case, 0.2) == {"g": (3, 3.6, "must")}
    assert ranges(case, 0.2, year=1) == {"g": (2, 3.6, "must")}


def oversized_line():
    """1 MW flows, for 100 + 0.1. The 10.01 more buy 100.1 MW, past any flow and past the trial limit of 30 MW."""
    rows = (load(1, "B"), plant("g", existing_mw=1, variable_cost=100), line("AB", max_new_mw=1e9, capex_per_mw=0.1))
    return tiny(*rows, buses="AB", network="transport")


def test_no_tightening_cuts_a_range_short(monkeypatch):
    assert ranges(oversized_line(), 0.1) == {"AB": (1, 101.1, "must")}
    monkeypatch.setattr(conditions, "_allowed_by", lambda *_: ALL_THREE)
    assert ranges(oversized_line(), 0.1) == {"AB": (1, 1, "must")}


def test_a_size_that_costs_nothing_reaches_its_limit():
    case = tiny(load(1), plant("g", existing_mw=1, variable_cost=5), store(max_new_mwh=7, discharge_rate=1))
    assert ranges(case, 0.1) == {"battery": (0, 7, "taste")}


@pytest.mark.parametrize("seed", range(12))
def test_the_search_brackets_the_end_of_any_rising_cost(seed):
    """Each cost has flat runs, slopes and jumps. A gap leaves the trials nearest to the ceiling undecided."""
    rng = np.random.default_rng(seed)
    edges = np.cumsum(rng.uniform(0.5, 9, 6)) + 5
    rises = rng.exponential(4, 5) * rng.integers(0, 2, 5)
    jumps = rng.exponential(4, 6) * (rng.random(6) < 0.3)

    def excess(size):
        return np.interp(size, edges, np.cumsum([0, *rises])) + jumps[edges < size].sum() + 0.2 * (size - 5) - 10

    sizes = np.linspace(5, 60, 2201)
    true_end, gap = max(size for size in sizes if excess(size) <= 0), 0.02 * (seed % 2)
    search = Narrowing(5, 10, 60, step=0, precision=0.005, typical=1, token=1e-4)
    while (size := search.next_size()) is not None:
        is_within = excess(size) + gap <= 0
        search.note(size, excess(size) + gap, is_within=is_within, is_ruled_out=excess(size) > 0)
        search.reached = size if is_within else search.reached
    assert search.reached - 0.025 <= true_end <= search.bound
    assert search.is_proven or (gap and search.bound - search.reached < 0.04 * true_end)
