import contextlib
import logging
import os
import signal
import subprocess
import sys
import threading
import time

import pytest
from pytest import approx

import resources
from io_excel import CaseFile, read_case, write_case
from io_excel.persistence import journal
from solver import EditError, Scenario, Study, run_study, storage_values, uncertainty_values
from solver.run.process import Session
from solver.studies import findings, points, pools, presets
from solver.studies.changes import Axis, Variant
from tests.support.random_cases import advanced_case
from tests.support.solving import INTEGRALITY_GAP, solve_here
from tests.support.tiny import load, never_proven, plant, store, tiny, two_buses


@pytest.fixture
def here(monkeypatch):
    """Solves in this process, and lists the cases."""
    solved = []

    def solve(_, case, *, prices=False, start=None, base_case=False):
        solved.append(case)
        return solve_here(case, prices=prices, start=start)

    def run_job(_, job, ceiling=None):
        solved.append(job.case)
        return solve_here(job.case, prices=job.prices, conditions=job.conditions)

    monkeypatch.setattr(Session, "__call__", solve)
    monkeypatch.setattr(Session, "run_job", run_job)
    return solved


def costs(run):
    return [point.result and point.result.objective for point in run.points]


def study(kind="sweep", vary=None, **fields):
    return Study(name="study", kind=kind, vary=vary, **fields)


def uncertain():
    """Demand is 1 or 3 MW. A MW costs 40, and one that is missing 100."""
    futures = (Scenario(name="low", probability=0.5), Scenario(name="high", probability=0.5, demand=3))
    return tiny(load(1, unserved_cost=100), plant("gas", max_new_mw=9, capex_per_mw=40), *futures)


def test_a_grid_of_factors_and_values_by_hand(here):
    """Storing 4 MWh costs 40 for the line and 120 times the factor. Diesel for the night is 400."""
    run = run_study(two_buses(), study(vary="Storage.capex_per_mwh *= 1, 2, 4 | lines[AB].Fixed capex = 50; 0"))
    assert costs(run) == approx([250, 200, 370, 320, 490, 440])
    lines, heat = findings.charts(run)
    assert heat.values.tolist() == [approx([250, 370, 490]), approx([200, 320, 440])] and len(lines.curves) == 2


def test_the_stochastic_solution_and_perfect_information_by_hand(here):
    """3 MW cost 120. The mean's 2 MW cost 80 + 50. With foresight, 40 or 120."""
    assert [each.amount for each in uncertainty_values(run_study(uncertain(), study("uncertainty")))] == approx(
        [10, 40]
    )


def test_the_value_of_storage_by_hand(here):
    """Over two half days, storing 12 MWh at 1 saves 12 MWh of diesel at 10. In one average step the sun is enough."""
    rows = (
        load(1),
        plant("sun", technology="solar", existing_mw=2, profile="sun"),
        plant("diesel", existing_mw=1, variable_cost=10),
    )
    case = tiny(*rows, store(max_new_mwh=99, capex_per_mwh=1), series={"sun": [0, 1]}, step_hours=12)
    values = list(storage_values(run_study(case, study("storage_value"))).values())
    assert [each.amount for each in values] == approx([0, 108, 108, 108, 108, 108], abs=1e-6)
    assert "within the gaps" in str(values[0]) and str(values[1]) == "108"


def test_the_frontiers_and_a_pinned_plan_by_hand(here):
    risky = uncertain().with_row("generators", "gas", capex_per_mw=60).with_settings(cvar_alpha=0.5)
    run = run_study(risky, study("risk_frontier", "0; 0.9"))
    assert [(each.plan.costs.expected, each.plan.costs.cvar(0.5)) for each in run.points] == [
        approx((160, 260)),
        approx((180, 180)),
    ]
    assert costs(run_study(risky, study("replay", plan=points.sizes_as_text(run.points[0].plan)))) == approx(
        [160, 60, 260]
    )
    dirty = tiny(
        load(2),
        plant("coal", existing_mw=2, variable_cost=1, co2_t_per_mwh=1),
        plant("clean", existing_mw=1, variable_cost=5),
    )
    run = run_study(dirty, study("co2_frontier", "0.75; 0.25"))
    assert costs(run) == [approx(2), approx(4), None] and findings.status_of(run.points[2]) == "No plan is possible"


@pytest.mark.parametrize("seed", [12, 13, 14])
def test_each_point_equals_a_solve_alone(seed, monkeypatch):
    def solved(case, *, prices=False, start=None, base_case=False):
        return solve_here(case, prices=prices, start=start, hands_over=INTEGRALITY_GAP if seed == 13 else None)

    monkeypatch.setattr(Session, "__call__", staticmethod(solved))
    case = advanced_case(seed).with_settings(mip_gap=1e-6)
    run = run_study(case, study(vary="Demands.peak_mw *= 0.6; 0.8; 1; 1.2"))
    alone = [
        case.replace(demands=[each.replace(peak_mw=each.peak_mw * factor) for each in case.demands])
        for factor in (0.6, 0.8, 1, 1.2)
    ]
    assert any(costs(run)) and costs(run) == [approx(solved(each).objective, rel=1e-5) for each in alone]


@pytest.mark.parametrize(
    ("vary", "words"),
    [
        ("discount_rat = 0.1", "discount_rate"),
        ("discount_rate = 0.1; 8", "At 8: .*too high"),
        ("Storage.capx_per_mwh = 1", "capex_per_mwh"),
        ("Generators[wind].build = 0", "'wind'"),
        ("Generators.capex_per_mw *= 2", "change nothing"),
        ("Markets.price = 1; 2", "no row"),
        ("network = dc; hvdc", "Choose from"),
        ("budget = 1,000; 2", "thousands"),
        ("budget", "does not say"),
        ("scenario = dry", "no scenario"),
    ],
)
def test_a_bad_study_is_refused_before_any_point_runs(here, vary, words):
    with pytest.raises(EditError, match=words):
        run_study(two_buses(), study(vary=vary))
    assert here == []


def test_odd_names_and_decimal_commas_survive_the_spelling():
    case = tiny(plant("a, b & [c] = d", existing_mw=1), plant("other", existing_mw=1))
    axis = Axis("Generators[a, b*].existing_mw", ("2,5",), by_factors=True)
    assert Axis.parse(str(axis)) == axis
    assert [each.existing_mw for each in Variant("x", str(axis)).apply(case).generators] == [2.5, 1]


def test_a_crash_is_marked_and_a_stopped_study_resumes(here, monkeypatch, tmp_path):
    monkeypatch.setattr(journal, "journals_folder", lambda: tmp_path)
    honest, stop, sweep = Session.__call__, threading.Event(), study(vary="co2_price = 1; 2; 3; 4; 5; 6")
    monkeypatch.setattr(
        Session,
        "__call__",
        lambda self, case, **options: 1 / (case.settings.co2_price - 1) and honest(self, case, **options),
    )
    run, _ = journal.run_resumable(two_buses(), sweep, lambda run, _: any(costs(run)) and stop.set(), stop)
    done = [point.place for point in run.points if point.result]
    assert done and not run.is_finished
    here.clear()
    run, _ = journal.run_resumable(two_buses(), sweep, lambda *_: None, threading.Event())
    assert (
        costs(run) == [None, *[approx(250)] * 5] and len(here) == 5 - len(done) and "division" in run.points[0].failure
    )


def test_studies_and_their_results_are_saved_and_go_out_of_date(here, tmp_path):
    write_case(
        case := two_buses().replace(studies=[study("variants", "None: Storage.build = 0 | All:")]),
        path := tmp_path / "case.xlsx",
    )
    CaseFile.open(path).save(path, studies=[run := run_study(case, case.studies[0])])
    CaseFile.open(path).save(path, solve_here(case))
    (saved,) = CaseFile.open(path).saved_studies()
    assert (
        saved == run
        and saved.is_of(read_case(path).with_row("buses", "A", x=5))
        and not saved.is_of(case.with_settings(budget=1))
    )
    assert findings.sentences(saved) == ["'All' costs the least, by 240 USD over 1 year against 'None'."]


@pytest.mark.parametrize("name", resources.EXAMPLES)
def test_an_examples_studies_and_every_preset_are_ready_to_run(name):
    case = read_case(resources.EXAMPLES[name].path)
    assert case.studies and all(
        len(points.jobs_of(case, each)[1]) > 1 for each in (*case.studies, *presets.presets(case))
    )


@pytest.mark.skipif(os.name == "nt", reason="it kills with a POSIX signal")
def test_a_cluster_that_loses_a_worker_gives_the_local_answers():
    distributed = pytest.importorskip("distributed")
    sweep = study(vary="Storage.capex_per_mwh = 10; 20; 30; 40; 50")
    options = {"n_workers": 0, "host": "127.0.0.1", "dashboard_address": None, "processes": False, "protocol": "tcp"}
    with distributed.LocalCluster(**options) as cluster:
        command = [sys.executable, "-m", "distributed.cli.dask_worker", cluster.scheduler_address, "--nthreads=1"]
        workers = [subprocess.Popen([*command, "--no-nanny", "--no-dashboard", "--host=127.0.0.1"]) for _ in range(2)]
        try:
            cluster.wait_for_workers(2, timeout=60)

            def kill_one(run, index):
                if index >= 0 and workers[0].poll() is None:
                    workers[0].send_signal(signal.SIGKILL)

            run = run_study(two_buses(), sweep, on_point=kill_one, cluster=cluster.scheduler_address)
            assert workers[0].wait(5) == -signal.SIGKILL
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()
    assert costs(run) == approx([170, 210, 250, 290, 330]) == costs(run_study(two_buses(), sweep))


def test_points_without_prices_are_solved_again_once_prices_are_wanted(here, monkeypatch, tmp_path):
    monkeypatch.setattr(journal, "journals_folder", lambda: tmp_path)

    def resumed(*, prices):
        here.clear()
        sweep = study(vary="co2_price = 1; 2")
        run, _ = journal.run_resumable(two_buses(), sweep, lambda *_: None, threading.Event(), prices=prices)
        return len(here), [point.plan.prices is not None for point in run.points]

    assert resumed(prices=False) == (2, [False, False])
    assert resumed(prices=True) == (2, [True, True])
    assert resumed(prices=True) == (0, [True, True])


def test_a_stop_at_once_gives_back_the_points_that_were_known(here):
    frontier = study("uncertainty")
    first = run_study(uncertain(), frontier)
    (stop := threading.Event()).set()
    assert run_study(uncertain(), frontier, stop=stop, known=[point.result for point in first.points]) == first


def eventually(is_so):
    for _ in range(600):
        if is_so():
            return True
        time.sleep(0.1)
    return False


class OwnCluster:
    """A scheduler and a worker on this computer, each in a process that can be killed."""

    def __init__(self, folder, ending):
        self._ending, file = ending, folder / "scheduler.json"
        self.scheduler = self._start("scheduler", "--port=0", "--dashboard-address=127.0.0.1:0", file=file)
        self.worker = self._start("worker", "--nthreads=1", "--no-nanny", "--dashboard-address=127.0.0.1:0", file=file)
        with pytest.importorskip("distributed").Client(scheduler_file=file, set_as_default=False, timeout=60) as client:
            client.wait_for_workers(1, timeout=60)
            self.address = client.scheduler.address

    def _start(self, part, *options, file):
        command = [sys.executable, "-m", f"distributed.cli.dask_{part}", "--host=127.0.0.1", "--no-dashboard"]
        process = self._ending.enter_context(subprocess.Popen([*command, *options, f"--scheduler-file={file}"]))
        self._ending.callback(process.kill)
        return process

    def solvers(self):
        """The worker's solving processes."""
        import psutil

        return psutil.Process(self.worker.pid).children()


@pytest.fixture
def cluster(tmp_path):
    pytest.importorskip("distributed")
    with contextlib.ExitStack() as ending:
        yield OwnCluster(tmp_path, ending)


def test_stop_ends_the_points_on_a_cluster_and_a_dead_scheduler_ends_the_study(cluster, caplog, monkeypatch):
    stop = threading.Event()
    watcher = threading.Thread(target=lambda: (eventually(cluster.solvers), stop.set()))
    watcher.start()
    run = run_study(never_proven(), study(vary="co2_price = 1; 2"), stop=stop, cluster=cluster.address)
    watcher.join()
    assert costs(run) == [None, None] and eventually(lambda: not cluster.solvers())

    monkeypatch.setattr(logging.getLogger("distributed"), "propagate", True)

    def kill(run, index):
        if index >= 0:
            cluster.scheduler.kill()
            cluster.scheduler.wait()

    run = run_study(two_buses(), study(vary="co2_price = 1; 2; 3; 4"), on_point=kill, cluster=cluster.address)
    assert costs(run) == [approx(250), None, None, None]
    assert all("has lost its scheduler" in point.failure for point in run.points[1:])
    assert "Traceback" not in caplog.text


def test_a_cluster_that_loses_every_worker_ends_the_study(cluster, monkeypatch):
    monkeypatch.setattr(pools, "ASK_EVERY_S", 0.2)
    monkeypatch.setattr(pools, "LOST_AFTER_S", 0.5)
    sweep = study(vary="co2_price = 1; 2")
    run = run_study(two_buses(), sweep, on_point=lambda *_: cluster.worker.kill(), cluster=cluster.address)
    assert ["all its workers" in point.failure for point in run.points] == [True, True]
