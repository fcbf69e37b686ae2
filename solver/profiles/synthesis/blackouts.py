"""A grid's availability, from how often and how long it fails, or from a timetable of load shedding."""

from collections.abc import Iterator

import numpy as np
from scipy import special

from solver.arrays import Bools, Floats, Ints
from solver.case import BlackoutRecipe, Case, Timeline
from solver.case.grid_recipes import WEEKDAYS
from solver.case.months import MONTHS_A_YEAR
from solver.case.problems import EditError
from solver.messages import Message
from solver.profiles.synthesis.clock import ANY_MONTH, DAYS_A_WEEK, HOURS_A_DAY, Clock, clock_of
from solver.profiles.year import generator, monthly

FORESEEN = Message(
    "The plan foresees these outages, and fills its storage before each. A real site gets no warning of a random one, "
    "so check the plan with a controller."
)
# Steps that last within this share of a year count as one, as a leap year does.
_NEARLY_A_YEAR = 0.01


def made_availability(case: Case, recipe: BlackoutRecipe, notes: list[str]) -> list[Floats]:
    """A series of 0 and 1 for each of the recipe's years, on the steps of a case that is not reduced."""
    if not recipe.outages_per_year and not any(getattr(recipe, day) for day in WEEKDAYS):
        raise EditError(Message("The recipe has no blackout. Enter outages_per_year, or hours in the timetable."))
    clock, timeline = clock_of(case), Timeline(case.replace(scenarios=()))
    is_shed = _timetable_on_steps(recipe, clock, notes)
    years = [is_shed]
    if recipe.outages_per_year:
        years = list(_with_random_outages(recipe, clock, timeline, is_shed, notes))
    notes.insert(0, _summary(years, timeline))
    notes.append(FORESEEN)
    return [np.where(is_off, 0.0, 1.0) for is_off in years]


def outages(is_off: Bools) -> tuple[Ints, Ints]:
    """The first step of each unbroken outage, and the step after its last."""
    edges = np.diff(is_off.astype(int), prepend=0, append=0)
    return np.flatnonzero(edges > 0), np.flatnonzero(edges < 0)


def _summary(years: list[Bools], timeline: Timeline) -> Message:
    edges_h, times_a_year = np.append(0, np.cumsum(timeline.hours)), timeline.weights[timeline.period_of_step]
    if abs(times_a_year - 1).max() < _NEARLY_A_YEAR:
        times_a_year = np.ones(timeline.steps)
    runs = [outages(is_off) for is_off in years]
    return Message(
        "The grid is off {count:,.4g} times a year, for {hours:,.4g} hours in all. "
        "The longest outage is {longest:.4g} h.",
        count=np.mean([times_a_year[first].sum() for first, _ in runs]),
        hours=np.mean([is_off @ (times_a_year * timeline.hours) for is_off in years]),
        longest=max((edges_h[after] - edges_h[first]).max(initial=0) for first, after in runs),
    )


def _timetable_on_steps(recipe: BlackoutRecipe, clock: Clock, notes: list[str]) -> Bools:
    table = np.zeros((MONTHS_A_YEAR, DAYS_A_WEEK, HOURS_A_DAY))
    months = _whole_numbers(recipe, "timetable_months") - 1 if recipe.timetable_months else np.arange(MONTHS_A_YEAR)
    for day, field in enumerate(WEEKDAYS):
        table[months[:, None], day, _whole_numbers(recipe, field)] = 1
    off_share = clock.mean_of(table)
    if not np.isin(off_share, (0, 1)).all():
        # A share of the grid's capacity is no blackout, so no mean can stand for one.
        raise EditError(
            Message(
                "The timetable does not fit the case's steps, since a step would be off for only part of the time "
                "that it stands for. Use a year of hours, and choose representative periods afterwards."
            )
        )
    if table.any():
        notes += clock.notes
    return np.asarray(off_share > 0)


def _whole_numbers(recipe: BlackoutRecipe, field: str) -> Ints:
    values = np.array(getattr(recipe, field), dtype=float)
    if (values % 1).any():
        raise EditError(
            Message("The {field} must be whole numbers, with ; between them.", field=recipe.column(field).mention)
        )
    return values.astype(np.int64)


def _with_random_outages(
    recipe: BlackoutRecipe, clock: Clock, timeline: Timeline, is_shed: Bools, notes: list[str]
) -> Iterator[Bools]:
    if recipe.mean_duration_h is None:
        raise EditError(Message("Random outages need their mean_duration_h. Enter it, in hours."))
    is_one_run = np.ptp(timeline.weights) < 1e-9 and np.ptp(timeline.hours) < 1e-6
    if not is_one_run or (clock.month == ANY_MONTH).any() or not clock.is_dated:
        raise EditError(
            Message(
                "Random outages need a year of equal steps, since a typical day would repeat its outage every time. "
                "Start from a year, and choose representative periods afterwards."
            )
        )
    step_h, years = float(timeline.hours[0]), round(recipe.years)
    span_years = 1.0 if abs(timeline.weights[0] - 1) < _NEARLY_A_YEAR else 1 / timeline.weights[0]
    wanted = recipe.outages_per_year * span_years * years
    steps_off = round(wanted * recipe.mean_duration_h / step_h)
    count = min(round(wanted), steps_off)
    if not count:
        raise EditError(
            Message(
                "That is less than one outage of one step in all. Enter more or longer outages, or make several years."
            )
        )
    if count < round(wanted):
        notes.append(
            Message(
                "No outage can be shorter than a step of {step:.4g} h. So there are fewer, and their hours are kept.",
                step=step_h,
            )
        )
    lengths, odds = _lengths(count, steps_off, recipe.duration_spread), _odds_of_starting(recipe, clock)
    for number, share in enumerate(_dealt(lengths, years)):
        yield _placed(share, odds, is_shed, generator(recipe.seed, recipe.name, "blackouts", number))


def _lengths(count: int, total: int, spread: float) -> Ints:
    """In steps, longest first. They are evenly spaced quantiles of a gamma distribution, so every seed has the same."""
    shape: Floats = np.ones(count)
    if spread > 1e-3:
        shape = special.gammaincinv(spread**-2, (np.arange(count, 0, -1) - 0.5) / count).astype(float)
    exact = shape * total / shape.sum()
    # Each lasts a step at least, and the longer ones give up what that takes.
    beyond = (exact - 1).clip(min=0)
    beyond *= (total - count) / (beyond.sum() or 1.0)
    lengths = 1 + np.floor(beyond + 1e-9).astype(np.int64)
    lengths[np.argsort(lengths - beyond, kind="stable")[: total - lengths.sum()]] += 1
    return np.sort(lengths)[::-1]


def _dealt(lengths: Ints, years: int) -> list[Ints]:
    """To and fro, so that the years get like numbers of outages, and of hours."""
    turn, place = np.divmod(np.arange(len(lengths)), years)
    year = np.where(turn % 2, years - 1 - place, place)
    return [lengths[year == number] for number in range(years)]


def _odds_of_starting(recipe: BlackoutRecipe, clock: Clock) -> Floats:
    by_hour = np.array(recipe.hourly_factors or (1.0,) * HOURS_A_DAY)
    if len(by_hour) != HOURS_A_DAY:
        raise EditError(
            Message(
                "The {name} has {count} values. Enter 24 from midnight, with ; between them.",
                name="hourly_factors",
                count=len(by_hour),
            )
        )
    table = monthly(recipe.monthly_factors, "monthly_factors")[:, None, None] * np.ones((DAYS_A_WEEK, 1)) * by_hour
    if not table.any():
        raise EditError(Message("No outage could ever start. Enter monthly_factors and hourly_factors above 0."))
    return clock.mean_of(table / table.max())


def _placed(lengths: Ints, odds: Floats, is_shed: Bools, rng: np.random.Generator) -> Bools:
    """No outage touches another, even round the year's end, so their count and their hours are as stated."""
    is_off, starts = is_shed.copy(), np.arange(len(odds))
    for length in lengths.tolist():
        so_far = np.append(0, np.cumsum(np.concatenate([is_off[-1:], is_off, is_off[:1]])))
        fitting = starts[: max(len(starts) - length + 1, 0)]
        chances = odds[fitting] * (so_far[fitting + length + 2] == so_far[fitting])
        if not chances.any():
            raise EditError(
                Message(
                    "The outages do not fit into the year without touching. Enter fewer or shorter ones, a lower "
                    "duration_spread, or more months and hours in which they may start."
                )
            )
        first = rng.choice(fitting, p=chances / chances.sum())
        is_off[first : first + length] = True
    return is_off
