"""Checks of steps, periods and scenarios."""

from collections.abc import Iterator

import numpy as np

from solver.arrays import Bools
from solver.case import stamps
from solver.case.case import Case
from solver.case.problems import Place, Problem, did_you_mean, error, warning
from solver.case.profiles import FUEL_PREFIX, Profiles
from solver.case.timeline import HOURS_PER_YEAR, Timeline
from solver.case.validation.fields import LARGEST
from solver.messages import Message, Share, either, joined

PROBABILITY_TOLERANCE = 1e-5
YEAR_TOLERANCE = 0.01
# A fault that runs down a whole column is listed this many times, then counted.
MOST_CELLS_LISTED = 10


def check(case: Case) -> Iterator[Problem]:
    step_problems = [*_hours(case.profiles), *_periods(case)]
    yield from step_problems
    weights_are_usable = all(period.weight is not None and 0 <= period.weight <= LARGEST for period in case.periods)
    if case.periods and weights_are_usable and not step_problems:
        yield from _length_of_year(case)
    if case.profiles.timestamp and case.settings.step_hours > 0 and not step_problems:
        yield from _timestamps(case)
    yield from _step_order(case.profiles)
    yield from _scenarios(case)


def sound_timeline(case: Case) -> Timeline | None:
    """The steps of one scenario, each period counted alike. None if the steps have errors of their own."""
    if not 0 < case.settings.step_hours <= LARGEST or any(_hours(case.profiles)) or any(_periods(case)):
        return None
    return Timeline(case.replace(scenarios=(), periods=[period.replace(weight=1) for period in case.periods]))


def each_step(where: Bools, column: str, message: str, remedy: str, sheet: str = Profiles.sheet) -> Iterator[Problem]:
    steps = np.flatnonzero(where)
    for count, step in enumerate(steps[:MOST_CELLS_LISTED], 1):
        more = (
            Message("So do {count} more below.", count=len(steps) - count)
            if count == MOST_CELLS_LISTED < len(steps)
            else ""
        )
        yield error(Place(sheet, int(step), column), joined([message, more]), remedy)


def _hours(profiles: Profiles) -> Iterator[Problem]:
    wrong = (profiles.hours <= 0) | (profiles.hours > LARGEST)
    yield from each_step(
        wrong, "hours", Message("This step has no usable length."), Message("Enter hours above 0, or leave it blank.")
    )


def _periods(case: Case) -> Iterator[Problem]:
    labels, declared = case.profiles.period, [period.name for period in case.periods]
    if not labels:
        if len(declared) > 1:
            yield error(
                Place("Periods", 1, "name"),
                Message("There are several periods, but Profiles does not say which steps belong to which."),
                Message("Add a period column to Profiles, or keep one period."),
            )
        return
    blank = np.array([not name for name in labels])
    yield from each_step(blank, "period", Message("This step has no period."), Message("Name the period in every row."))
    seen: dict[str, None] = {}
    before = ""
    for step, name in enumerate(labels):
        if name and name != before:
            place = Place(Profiles.sheet, step, "period")
            if name in seen:
                yield error(
                    place,
                    Message("Period '{name}' starts again after another.", name=name),
                    Message("Keep a period's steps together, in order."),
                )
                return
            if declared and name not in declared:
                yield error(
                    place,
                    Message("Period '{name}' has no weight.", name=name),
                    did_you_mean(name, declared) + Message("Add it to the Periods sheet."),
                )
            seen[name], before = None, name
    for index, name in enumerate(declared):
        if name and name not in seen:
            yield error(
                Place("Periods", index, "name"),
                Message("Period '{name}' has no step in Profiles.", name=name),
                did_you_mean(name, seen) + Message("Add its steps to Profiles, or delete this row."),
            )


def _length_of_year(case: Case) -> Iterator[Problem]:
    total_h = Timeline(case.replace(scenarios=())).yearly_hours.sum()
    if abs(total_h / HOURS_PER_YEAR - 1) > YEAR_TOLERANCE:
        yield warning(
            Place("Periods", 0, "weight"),
            Message(
                "The weighted periods make {total_h:,.6g} hours, not a year of {hours_per_year:,}.",
                total_h=total_h,
                hours_per_year=HOURS_PER_YEAR,
            ),
            Message("A weight is how many times a year the period occurs. Change the weights if this is not meant."),
        )


def _timestamps(case: Case) -> Iterator[Problem]:
    profiles, step_hours = case.profiles, case.settings.step_hours
    gaps_h = stamps.gaps_to_next_h(profiles)
    if stamps.commonest_gap(gaps_h)[0] == 0:
        return  # The stamps are no times, or name only the day of each step.
    stamped_h = stamps.stamped_step_hours(profiles)
    if stamped_h and not stamps.are_alike(np.array(step_hours), np.array(stamped_h)):
        yield warning(
            Place("Settings", None, "step_hours"),
            Message(
                "The timestamps are {stamped_h:.6g} h apart, but each step counts as {step_hours:.6g} h.",
                stamped_h=stamped_h,
                step_hours=step_hours,
            ),
            Message("Set step_hours to {stamped_h:.6g} if the timestamps are right.", stamped_h=stamped_h),
        )
        return
    hours = Timeline(case.replace(scenarios=(), periods=())).hours
    is_off = ~np.isnan(gaps_h) & ~stamps.explained_jumps(profiles, gaps_h - hours)
    off_as_starts = is_off & ~stamps.are_alike(gaps_h, hours)
    # A meter stamps each step with its end.
    off_as_ends = is_off & ~stamps.are_alike(gaps_h, np.roll(hours, -1))
    if off_as_starts.any() and off_as_ends.any():
        step = int(off_as_starts.argmax())
        yield warning(
            Place(Profiles.sheet, step, "timestamp"),
            Message(
                "The next timestamp is {apart_h:.6g} h after this one, but this step counts as {hours:.6g} h. "
                "Steps that differ from their timestamps: {count:,}.",
                apart_h=gaps_h[step],
                hours=hours[step],
                count=off_as_starts.sum(),
            ),
            Message(
                "Sort the rows by time and add any that are missing, or give each step's length in the column hours."
            ),
        )


def _step_order(profiles: Profiles) -> Iterator[Problem]:
    numbered = [label.isdecimal() for label in profiles.step]
    if len(numbered) > 2 and all(numbered[:-1]) and not numbered[-1]:
        yield error(
            Place(Profiles.sheet, len(numbered) - 1, "step"),
            Message("Every row but this last one has a step number. It may be a total, and would be read as a step."),
            Message("Number it if it is a step. If not, move it to another sheet."),
        )
    if stamps.ends_in_a_total(profiles):
        yield error(
            Place(Profiles.sheet, len(profiles) - 1, "timestamp"),
            Message("Every row but this last one has a time. It may be a total, and would be read as a step."),
            Message("Give it a timestamp if it is a step. If not, move it to another sheet."),
        )
    for step in range(1, len(profiles.step)) if any(numbered) else ():
        before, now = profiles.step[step - 1 : step + 1]
        same_period = not profiles.period or profiles.period[step - 1] == profiles.period[step]
        if same_period and before.isdecimal() and now.isdecimal() and float(now) <= float(before):
            yield warning(
                Place(Profiles.sheet, step, "step"),
                Message(
                    "Step {now} comes after step {before}. The rows are used in the order in which they stand.",
                    now=now,
                    before=before,
                ),
                Message("Sort the rows by time, or add a period column if a new period starts here."),
            )
            return


def _scenarios(case: Case) -> Iterator[Problem]:
    stated = [scenario.probability for scenario in case.scenarios if scenario.probability is not None]
    if stated and len(stated) == len(case.scenarios) and abs(sum(stated) - 1) > PROBABILITY_TOLERANCE:
        yield error(
            Place("Scenarios", 0, "probability"),
            either(
                workbook=Message("The probabilities sum to {total:.6g}, not to 1.", total=sum(stated)),
                window=Message("The probabilities sum to {total:.6g}.", total=Share(sum(stated))),
            ),
            either(
                workbook=Message("Change them so that they sum to 1. For a third, enter =1/3."),
                window=Message("Change them so that they sum to 100%. For a third, enter 100/3."),
            ),
        )
    burnt = {unit.fuel for unit in case.generators if unit.fuel}
    listed = {fuel.name for fuel in case.fuels}  # One of those that is not burnt has a warning of its own.
    for fuel in sorted({fuel for scenario in case.scenarios for fuel, _ in scenario.fuels} - burnt - listed):
        yield warning(
            Place("Scenarios", None, FUEL_PREFIX + fuel),
            Message("No generator has the fuel '{fuel}', so its factors are unused.", fuel=fuel),
            did_you_mean(fuel, burnt) + Message("Spell it as in the fuel column of Generators."),
        )
