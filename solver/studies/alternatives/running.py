"""Runs a study of alternatives: the least-cost plan, the other plans, and then the ranges."""

import contextlib
import threading
from collections.abc import Callable, Iterable
from dataclasses import replace

from solver.case import Case
from solver.messages import Message, Share
from solver.results.analysis import finance
from solver.results.plan import BaseCase
from solver.results.result import Result, Status, credible_bound, is_proven
from solver.run.process import Session
from solver.run.protocol import SolveJob
from solver.studies.alternatives.asking import AlternativesAsked
from solver.studies.alternatives.found import BEST_OF_ITS_CHOICES, ListEnding, Neighbourhood
from solver.studies.alternatives.listing import Listing
from solver.studies.alternatives.ranges import RangeSearch, subjects_of
from solver.studies.alternatives.searching import Searcher, SearchStoppedError
from solver.studies.points import Point, StudyRun, fingerprint

PLAN = Message("Plan {number}")
NOT_BEST_OF_ITS_CHOICES = Message("Its solve did not finish, so the same choices might be had for less.")


def explore(
    run: StudyRun,
    case: Case,
    tell: Callable[[StudyRun, int], None],
    stop: threading.Event,
    known: Iterable[Result],
    *,
    prices: bool,
) -> StudyRun:
    """Of `known`, only a proven plan of the case itself is used."""
    key = fingerprint(case)
    proven = (each for each in known if each.status == "optimal" and not each.outdated)
    first = next((each for each in proven if fingerprint(each.case) == key), None)
    with Session(stop) as session:
        return Exploration(run, case, session, tell, prices=prices).finish(first)


class Exploration:
    def __init__(
        self, run: StudyRun, case: Case, session: Session, tell: Callable[[StudyRun, int], None], *, prices: bool
    ) -> None:
        self._run, self._case, self._session, self._tell, self._prices = run, case, session, tell, prices
        self._asked = AlternativesAsked.parse(run.study.vary)
        self._ending: ListEnding = "stopped"
        self._searches: list[RangeSearch] = []
        self._points: dict[tuple[int, int], tuple[Result, Point]] = {}
        self._base: list[BaseCase | None] = []

    def finish(self, known: Result | None) -> StudyRun:
        stop = self._session.stop
        self._tell(replace(self._run, neighbourhood=Neighbourhood(activity=Message("Finding the least cost"))), -1)
        self._first = first = known or self._session(self._case, prices=self._prices, base_case=True)
        if first.plan is None:
            found = Neighbourhood(
                ending="stopped" if stop.is_set() else "unproven", solves=1, is_finished=not stop.is_set()
            )
            return replace(self._run, points=(Point((PLAN.filled(number=1),), first),), neighbourhood=found)

        self._searcher = searcher = Searcher(self._case, first.plan, self._asked.within, self._run_job, self._announce)
        self._listing = Listing(searcher, first, self._asked, prices=self._prices)
        subjects = subjects_of(self._case, self._asked) if self._asked.ranges else []
        self._searches = [RangeSearch(searcher, self._asked, *subject) for subject in subjects]
        self._tell(self._so_far(), 0)
        with contextlib.suppress(SearchStoppedError):
            ending = self._listing.run()
            self._ending = "unproven" if ending == "complete" and first.status != "optimal" else ending
            for search in self._searches:
                search.run()
            return self._so_far(is_finished=True)
        return self._so_far()

    def _run_job(self, job: SolveJob, give_up_above: float) -> Result:
        result = self._session.run_job(job, give_up_above)
        if self._session.stop.is_set():
            raise SearchStoppedError
        return result

    def _announce(self, purpose: str) -> None:
        self._tell(self._so_far(purpose), -1)
        if self._session.stop.is_set():
            raise SearchStoppedError

    def _so_far(self, activity: str = "", *, is_finished: bool = False) -> StudyRun:
        found = Neighbourhood(
            ceiling=self._searcher.ceiling,
            ending=self._ending,
            ranges=tuple(search.so_far() for search in self._searches),
            solves=self._searcher.solves,
            activity=activity,
            is_finished=is_finished,
        )
        points = tuple(self._point(number, result) for number, result in enumerate(self._listing.results, 1))
        return replace(self._run, points=points, neighbourhood=found)

    def _point(self, number: int, result: Result) -> Point:
        """A point keeps its figures, so each is made once."""
        if (key := (number, id(result))) not in self._points:
            self._points[key] = result, Point((PLAN.filled(number=number),), self._of_the_case(result))
        return self._points[key][1]

    def _of_the_case(self, result: Result) -> Result:
        """Its own bound is only of the plans that kept its conditions. The case's is that of the first solve."""
        first, plan = self._first, result.plan
        if plan is None or first.plan is None:
            return result
        if finance.lacks_base(self._case, plan):
            plan = replace(plan, base_case=first.plan.base_case or self._base_case())
        if result is first:
            return replace(first, plan=plan)
        bound, extra = credible_bound(plan, first.bound), plan.objective - first.plan.objective
        said: list[str] = []
        if extra > 0 and first.plan.objective:
            share = Share(extra / abs(first.plan.objective))
            said.append(
                Message("This is an alternative to the best plan that was found, and {share:.3g} worse.", share=share)
            )
        said += [BEST_OF_ITS_CHOICES] if result.status == "optimal" else [NOT_BEST_OF_ITS_CHOICES, *result.explanation]
        status: Status = "optimal" if is_proven(self._case, plan.objective, bound) else "feasible"
        result = replace(result, status=status, plan=plan, bound=bound, explanation=tuple(said))
        return result.with_input_warnings(first.input_warnings)

    def _base_case(self) -> BaseCase | None:
        if not self._base and not self._session.stop.is_set():
            self._base.append(self._session.base_case(self._case))
        return next(iter(self._base), None)
