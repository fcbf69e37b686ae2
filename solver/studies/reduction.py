"""A case on representative periods, by any method, with its errors."""

from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import dataclass
from typing import Literal, cast, get_args

import numpy as np
from scipy.spatial.distance import cdist

from solver.arrays import Ints
from solver.case import Case, Horizon
from solver.case.editing import noting
from solver.case.problems import EditError
from solver.messages import Message
from solver.profiles.reduction import clustering
from solver.profiles.reduction.calendars import Calendar, by_calendar
from solver.profiles.reduction.days import Days, chosen_days
from solver.profiles.reduction.errors import SeriesError, series_errors
from solver.profiles.reduction.essentials import Essentials, has_essentials, what_was_kept
from solver.profiles.reduction.peaks import DailyPeaks
from solver.run.process import Session, solve_once
from solver.studies import choosing_days
from solver.studies.comparing import money_unit
from solver.studies.replay import Replay, Solve

Method = Literal["auto", "euclidean", "dtw", "soft-dtw", "average", "blocks", "12x1", "4x7", "6x7", "12x7"]

# Soft warping at a gamma of 1 suits values of a few units, as the thesis's sum of three series is.
_MOST_RANGE = 3


@dataclass(frozen=True, kw_only=True)
class Reduction:
    """`full_year_cost` is that of a trial's plan on these periods, where the method ran one that held.

    It is None where the trials ran a lifetime in fewer groups of years than the case does.
    """

    case: Case
    errors: tuple[SeriesError, ...] = ()
    silhouette: float | None = None
    full_year_cost: float | None = None
    notes: tuple[str, ...] = ()


def reduce(
    case: Case,
    days: int = 12,
    method: Method = "auto",
    *,
    trials: int | None = None,
    restarts: int = 30,
    solver: Solve | None = None,
    on_progress: Callable[[str], None] = lambda _: None,
) -> Reduction:
    """The case on at most `days` days, or on a calendar method's own periods. A reduced case starts from its full year.

    The days that set demand charges, and those of blackouts, come on top of these by any method.

    `trials` is how many plans `auto` tries over the full year; by default, fewer in a large case. Raises `CaseError`
    for a case with errors, and `EditError` for one that cannot be reduced.
    """
    if method not in get_args(Method):
        raise EditError(
            Message(
                "There is no method '{method}'. The methods are {names}.",
                method=method,
                names=", ".join(get_args(Method)),
            )
        )
    if method in get_args(Calendar):
        reduced = noting.with_method_of_periods(by_calendar(case, cast(Calendar, method)), method)
        note = Message("Each step is a mean, which smooths peaks and spells away. Check the plan on the full year.")
        return Reduction(case=reduced, errors=tuple(series_errors(reduced)), notes=(note, *what_was_kept(reduced)))
    if days < 1 or restarts < 1:
        raise EditError(Message("The days and the restarts must each be 1 or more."))
    year = Days(case)
    if days >= year.count:
        return Reduction(
            case=year.case, notes=(Message("The case has only {count} days, so it keeps them all.", count=year.count),)
        )
    if method != "auto":
        return _by_k_means(year, days, cast(clustering.Metric, method), restarts)
    trials = choosing_days.trials_for(year) if trials is None else trials
    with Session() if solver is None and trials else nullcontext(solver or solve_once) as solving:
        choice = choosing_days.choose_days(year, days, solving, trials, on_progress)
    notes: list[str]
    notes, cost = [Message("No plan was tried over the full year. Solve, and check the plan on it.")], None
    if check := choice.check:
        cost, unit, notes = check.cost, money_unit(case), list(check.sentences)
        if cost is None:
            verdict = Message("A trial plan from these days does not hold over the full year.")
        elif check.years and (count := len(check.years)) < len(Horizon(case).groups):
            # Each group was run at its highest demand, so the trial's cost is not the case's.
            cost = None
            verdict = Message(
                "A trial plan from these days holds over the full year, with the years in {count} groups. "
                "Solve, and check the plan on the full year for its cost.",
                count=count,
            )
        else:
            verdict = Message(
                "A trial plan from these days costs {cost} {unit} over the full year.", cost=cost, unit=unit
            )
        notes.insert(0, verdict)
    notes += what_was_kept(choice.case)
    reduced = noting.with_method_of_periods(choice.case, "auto" if choice.check else "auto, no trials")
    return Reduction(case=reduced, errors=tuple(series_errors(reduced)), full_year_cost=cost, notes=tuple(notes))


def _by_k_means(year: Days, days: int, metric: clustering.Metric, restarts: int) -> Reduction:
    summed = year.normalised().sum(axis=0)
    summed *= _MOST_RANGE / max(np.ptp(summed), _MOST_RANGE)
    if year.steps % 24 == 0:
        summed = summed.reshape(year.count, 24, -1).mean(axis=2)
    clusters = clustering.k_means(summed, days, metric, restarts)
    if has_essentials(year.case):
        essentials = Essentials(year, days)
        reduced = essentials.reduced(*essentials.beside(clusters.days.tolist(), summed), keep_energy=False)
    else:
        reduced = year.reduced(clusters.days, clusters.labels, keep_energy=False)
    note = Message(
        "The silhouette is {silhouette:.3f}. It compares runs under one distance only.", silhouette=clusters.silhouette
    )
    notes, reduced = (note, *what_was_kept(reduced)), noting.with_method_of_periods(reduced, metric)
    return Reduction(case=reduced, errors=tuple(series_errors(reduced)), silhouette=clusters.silhouette, notes=notes)


def add_worst_days(case: Case, check: Replay, count: int = 2) -> Case:
    """The reduced case with the days added on which its plan did worst, each standing for itself.

    Those are the days of the dearest unserved energy, then those whose peaks the demand charges missed, and else those
    least like the day that stands for them. Over a lifetime, a day's unserved energy is summed over all the years, in
    present value.
    """
    year, chosen = Days(case), chosen_days(case)
    days_of = {name: chosen_days(case, name) for name in dict.fromkeys(case.profiles.period)}
    if not chosen or max(chosen) >= year.count or set(case.full_year.period) != set(days_of):
        raise EditError(
            Message("Days can be added only to real days, with their names. Choose representative days again.")
        )
    labels = np.array([chosen.index(days_of[name][0]) for name in case.full_year.period[:: year.steps]])
    labels[chosen] = np.arange(len(chosen))
    shapes = np.hstack([np.zeros((year.count, 1)), *year.normalised()])
    unlike = cdist(shapes, shapes[chosen])[np.arange(year.count), labels]
    hurt = year.split(check.hurt).sum(axis=1)
    order = np.lexsort((-unlike, _rank_of_missed_peaks(year, check, chosen), -hurt.round(3)))
    worst = [day for day in order.tolist() if day not in chosen][:count]
    labels[worst] = len(chosen) + np.arange(len(worst))
    days = np.array([*chosen, *worst])
    untouched = [*(day for at, day in enumerate(days.tolist()) if (labels == at).sum() == 1), *year.extremes()]
    if not has_essentials(year.case):
        reduced = year.reduced(days, labels, keep_energy=True, untouched=untouched)
    else:
        spells = [range(each[0], each[-1] + 1) for each in days_of.values() if len(each) > 1]
        reduced = Essentials(year, len(days), spells).reduced(days, labels, keep_energy=True, untouched=untouched)
    return noting.with_method_of_periods(reduced, "worst days added")


def _rank_of_missed_peaks(year: Days, check: Replay, chosen: list[int]) -> Ints:
    """For each day, from 0 for the one that adds most to the demand charges."""
    rank = np.full(year.count, year.count)
    if year.case.demand_charges and check.result.plan:
        costs = choosing_days.peak_costs(year, check.result.case, check.result.plan)
        missed = DailyPeaks(year, costs).missing_days(chosen)
        rank[missed] = np.arange(len(missed))
    return rank
