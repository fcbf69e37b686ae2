"""Runs a study's points side by side, each from the plan of its nearest finished neighbour."""

import contextlib
import threading
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import replace

from solver.case import Case, Horizon, Study, Timeline
from solver.case.problems import EditError
from solver.cores import cores
from solver.messages import Message, message_of
from solver.results.plan import Plan
from solver.results.result import Result
from solver.run.protocol import OUT_OF_TIME
from solver.studies.alternatives.asking import USUAL_PLANS, AlternativesAsked, RangesBy
from solver.studies.alternatives.running import explore
from solver.studies.compare import forcing
from solver.studies.compare.combinations import SharedBase
from solver.studies.jobs import Job
from solver.studies.points import Point, StudyRun, fingerprint, spelt_out
from solver.studies.pools import ClusterLostError, ClusterPool, LocalPool, Pool

POLL_S = 0.1
# The points that run at once have no more assets x scenarios x steps x years than this, so that they fit in memory.
MOST_WORK_AT_ONCE = 1_500_000


def is_final(result: Result) -> bool:
    """Whether solving it again would add nothing. A crash or a Stop is worth another try."""
    if result.outdated:
        return False
    return result.status in ("optimal", "infeasible", "unbounded") or OUT_OF_TIME in result.explanation


def run_study(
    case: Case,
    study: Study,
    *,
    on_point: Callable[[StudyRun, int], None] | None = None,
    stop: threading.Event | None = None,
    known: Iterable[Result] = (),
    cluster: str | None = None,
    prices: bool = True,
) -> StudyRun:
    """Solve every point. Raises `CaseError` or `EditError` before any runs, if one is not valid.

    `on_point` gets the run so far and the point that has just ended, or -1 at the start. Setting `stop` returns what
    is finished. `known` results, as of an earlier run, are not solved again, unless they lack wanted `prices`.
    `cluster` is a Dask scheduler's address. If that cluster is lost, each point that is left fails with the reason.
    """
    axes, jobs, notes = spelt_out(case, study)
    run = StudyRun(study, fingerprint(case, study), axes, tuple(Point(job.place) for job in jobs), case, notes)
    reusable = [result for result in known if not (prices and result.plan and result.plan.prices is None)]
    if study.kind == "alternatives":
        if cluster:
            note = Message("Each solve of this study needs the one before, so it runs here and not on the cluster.")
            run = replace(run, notes=(*notes, note))
        told = on_point or (lambda *_: None)
        return explore(run, jobs[0].case, told, stop or threading.Event(), reusable, prices=prices)
    runner = _Runner(run, jobs, reusable, on_point or (lambda *_: None))
    timeline = Timeline(case)
    work = (len(case.assets) + len(case.buses)) * len(timeline.scenarios) * timeline.steps * len(Horizon(case).groups)
    slots = max(min(cores(), len(jobs), MOST_WORK_AT_ONCE // work), 1)
    wanted = {"prices": prices, "base_case": study.kind != "compare"}
    with contextlib.closing(ClusterPool(cluster, **wanted) if cluster else LocalPool(slots, **wanted)) as pool:
        return runner.finish(pool, stop or threading.Event())


def sweep(case: Case, *axes: str, cluster: str | None = None) -> StudyRun:
    """As in `sweep(case, "discount_rate = 0.05; 0.1", "Storage.capex_per_mwh *= 0.5; 1")`."""
    return run_study(case, Study(name="Sweep", vary=" | ".join(axes)), cluster=cluster)


def compare(case: Case, *kinds: str, cluster: str | None = None) -> StudyRun:
    """The best plan of each combination, as in `compare(case, "solar", "storage", "thermal[diesel] = always")`."""
    return run_study(case, Study(name="Comparison", kind="compare", vary=" | ".join(kinds) or None), cluster=cluster)


def alternatives(
    case: Case,
    within: float,
    *,
    most: int = USUAL_PLANS,
    distinct: bool = False,
    ranges: RangesBy | None = None,
    year: int | None = None,
) -> StudyRun:
    """The plans within a share of the least cost, as its `points`. Its `neighbourhood` has any `ranges`."""
    asked = AlternativesAsked(within=within, most=most, distinct=distinct, ranges=ranges, year=year)
    return run_study(case, Study(name="Alternatives", kind="alternatives", vary=str(asked)))


class _Runner:
    def __init__(
        self, run: StudyRun, jobs: list[Job], known: Iterable[Result], tell: Callable[[StudyRun, int], None]
    ) -> None:
        self._run, self._jobs, self._tell = run, jobs, tell
        self._known = {fingerprint(result.case): result for result in known if is_final(result)}
        self._waiting = list(range(len(jobs)))
        self._running: dict[Future[Result], int] = {}
        self._base = SharedBase() if run.study.kind == "compare" else None
        # The first job is a comparison's base case, which all the others need soon. So it waits for none.
        self._wider = [
            [at for at, other in enumerate(jobs) if job.is_narrower_than(other)] if self._base and index else []
            for index, job in enumerate(jobs)
        ]

    def finish(self, pool: Pool, stop: threading.Event) -> StudyRun:
        self._take_known()
        self._tell(self._run, -1)
        try:
            self._solve_the_rest(pool, stop)
        except ClusterLostError as loss:
            for index in sorted([*self._waiting, *self._running.values()]):
                self._end(index, None, message_of(loss))
        return self._run

    def _take_known(self) -> None:
        """Before anything is told or solved, so that an early Stop gives back all that the last run had."""
        points = list(self._run.points)
        for index, job in enumerate(self._jobs if self._known else ()):
            case = job.case
            if job.after is not None:
                if (plan := points[job.after].plan) is None:
                    continue
                try:
                    case = job.from_plan(case, plan)
                except EditError:
                    continue  # It fails, with the reason, when its turn comes.
            if result := self._implied(index, points) or self._known_result(job, case):
                points[index] = Point(job.place, result)
                self._waiting.remove(index)
        self._keep(points)

    def _known_result(self, job: Job, case: Case) -> Result | None:
        if not job.must_build:
            return self._known.get(fingerprint(case))
        description = forcing.description_of(job.must_build)
        for key, result in self._known.items():
            if result.case.settings.description == description:
                with contextlib.suppress(EditError):  # It is of a case with other stages.
                    if key == fingerprint(forcing.pinned_case(case, job.must_build, result.plan)):
                        return result
        return None

    def _implied(self, index: int, points: Sequence[Point]) -> Result | None:
        """The job's answer, if it needs no solve of its own."""
        job = self._jobs[index]
        wider = (points[at].result for at in self._wider[index])
        return job.answer or next((result for result in wider if result and job.is_settled_by(result)), None)

    def _keep(self, points: list[Point]) -> None:
        if self._base:
            results = self._base.given_to([point.result for point in points])
            points = [
                point if result is point.result else replace(point, result=result)
                for point, result in zip(points, results, strict=True)
            ]
        self._run = replace(self._run, points=tuple(points))

    def _solve_the_rest(self, pool: Pool, stop: threading.Event) -> None:
        while (self._waiting or self._running) and not stop.is_set():
            while len(self._running) < pool.slots and (index := self._next()) is not None:
                self._begin(index, pool)
            for future in wait(self._running, POLL_S, FIRST_COMPLETED).done:
                if future.cancelled():
                    continue  # Only a pool that is lost drops a point, and its check says why.
                index = self._running.pop(future)
                try:
                    result = future.result()
                except Exception as failure:  # Whatever befell one point, the others go on.
                    self._end(
                        index,
                        None,
                        Message(
                            "It could not be solved: {failure}", failure=message_of(failure) or type(failure).__name__
                        ),
                    )
                else:
                    self._known[fingerprint(result.case)] = result
                    self._end(index, result)
            pool.check()

    def _next(self) -> int | None:
        """Next to a finished point if there is one, and else far from those that are running."""
        busy = list(self._running.values())
        unfinished = {*self._waiting, *busy}
        ready = [each for each in self._waiting if unfinished.isdisjoint([self._jobs[each].after, *self._wider[each]])]
        done = {index for index, point in enumerate(self._run.points) if point.plan}

        def merit(index: int) -> tuple[bool, int]:
            return bool(done & {index - 1, index + 1}), min((abs(index - other) for other in busy), default=0)

        return max(ready, key=merit, default=None)

    def _begin(self, index: int, pool: Pool) -> None:
        self._waiting.remove(index)
        job = self._jobs[index]
        case = job.case
        if job.after is not None:
            if (plan := self._run.points[job.after].plan) is None:
                self._end(
                    index,
                    None,
                    Message("It needs the plan of '{label}', which has none.", label=self._run.points[job.after].label),
                )
                return
            try:
                case = job.from_plan(case, plan)
            except EditError as refusal:
                self._end(index, None, message_of(refusal))
                return
        if result := self._implied(index, self._run.points) or self._known_result(job, case):
            self._end(index, result)
        else:
            self._running[pool.submit(case, self._nearest_plan(index), job.must_build)] = index

    def _nearest_plan(self, index: int) -> Plan | None:
        if self._base:  # Those that it has waited for, so that its plan does not depend on which solve ends first.
            return next(filter(None, (self._run.points[at].plan for at in reversed(self._wider[index]))), None)
        place = self._jobs[index].place
        solved = [(at, point) for at, point in enumerate(self._run.points) if point.plan]

        def distance(pair: tuple[int, Point]) -> tuple[int, int]:
            return sum(ours != theirs for ours, theirs in zip(place, pair[1].place, strict=True)), abs(pair[0] - index)

        return min(solved, key=distance)[1].plan if solved else None

    def _end(self, index: int, result: Result | None, failure: str = "") -> None:
        points = list(self._run.points)
        points[index] = Point(points[index].place, result, failure)
        self._keep(points)
        self._tell(self._run, index)
