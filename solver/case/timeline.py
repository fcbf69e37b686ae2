"""The steps, periods and scenarios of a case, with their defaults filled in."""

import itertools
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from solver.arrays import Floats, Ints
from solver.case.case import Case
from solver.case.profiles import Scenario
from solver.case.real_days import period_in_words, time_and_date
from solver.messages import Message

HOURS_PER_YEAR = 8760
ONLY_PERIOD = "year"
ONLY_SCENARIO = "base"


class Timeline:
    """Time as arrays, for a case that passes `check`.

    `hours` is a step's duration, for storage. `yearly_hours` is weight x duration, for yearly sums.
    """

    def __init__(self, case: Case) -> None:
        self._profiles = profiles = case.profiles
        self._full_year, self._step_hours = case.full_year, case.settings.step_hours
        self.steps = max(len(profiles), 1)
        given_hours = profiles.hours if len(profiles.hours) else np.full(self.steps, np.nan)
        self.hours: Floats = np.where(np.isnan(given_hours), case.settings.step_hours, given_hours)

        labels = profiles.period or (case.periods[0].name if case.periods else ONLY_PERIOD,) * self.steps
        self.period_names = tuple(dict.fromkeys(labels))
        number = {name: index for index, name in enumerate(self.period_names)}
        self.period_of_step: Ints = np.array([number[label] for label in labels], dtype=np.int64)
        self.first_steps: Ints = np.flatnonzero(np.diff(self.period_of_step, prepend=-1))
        self.last_steps: Ints = np.append(self.first_steps[1:], self.steps) - 1

        weights = {period.name: period.weight for period in case.periods}
        equal_weight = HOURS_PER_YEAR / self.hours.sum()
        self.weights: Floats = np.array([weights.get(name, equal_weight) for name in self.period_names], dtype=float)
        self.yearly_hours: Floats = self.weights[self.period_of_step] * self.hours

        self.scenarios = case.scenarios or (Scenario(name=ONLY_SCENARIO, probability=1),)
        self.scenario_names = tuple(scenario.name for scenario in self.scenarios)
        stated = np.array([scenario.probability for scenario in self.scenarios], dtype=float)
        # Thirds typed as 0.333333 pass the check, and must not shave a millionth off the cost.
        self.probabilities: Floats = stated / stated.sum()

    @property
    def previous_step(self) -> Ints:
        """The step before each step. A period wraps round: before its first comes its last."""
        previous = np.arange(self.steps) - 1
        previous[self.first_steps] = self.last_steps
        return previous

    @property
    def first_step_of_day(self) -> Ints:
        """For each step, the first of its day. Days are 24 hours, counted from the start of each period."""
        start_h = np.cumsum(self.hours) - self.hours
        # Steps of a third of an hour must add up to a whole day.
        day = (start_h - start_h[self.first_steps][self.period_of_step] + 1e-6) // 24
        is_first = (np.diff(day, prepend=-1) != 0) | (np.diff(self.period_of_step, prepend=-1) != 0)
        return np.asarray(np.flatnonzero(is_first)[np.cumsum(is_first) - 1])

    @cached_property
    def runs(self) -> tuple[Ints, Floats]:
        """The year in order: each run's period, and how many times in a row it occurs. Those add up to the weights.

        The order is that of the full year's `period` column, and else that of the periods.
        """
        year, number = self._full_year, {name: index for index, name in enumerate(self.period_names)}
        hours = np.where(year.hours > 0, year.hours, self._step_hours) if len(year.hours) else np.ones(len(year))
        found = [
            (number[name], sum(length for _, length in steps))
            for name, steps in itertools.groupby(zip(year.period, hours.tolist(), strict=False), lambda step: step[0])
            if name in number
        ]
        found += [(period, 1.0) for period in sorted(set(number.values()) - {period for period, _ in found})]
        periods, lengths = np.array([period for period, _ in found]), np.array([length for _, length in found])
        return periods, (self.weights[periods] * lengths / np.bincount(periods, lengths)[periods]).round(12)

    @property
    def run_edges_h(self) -> Floats:
        """When each run starts in the year, and when the last ends."""
        periods, repeats = self.runs
        return np.append(0.0, np.cumsum(repeats * np.bincount(self.period_of_step, self.hours)[periods]))

    def steps_of(self, period: int) -> slice:
        return slice(int(self.first_steps[period]), int(self.last_steps[period]) + 1)

    def series(self, names: Sequence[str | None], blank: float = 1.0) -> Floats:
        """The named series as [name, scenario, step], with each scenario's own replacements."""
        values = np.full((len(names), len(self.scenarios), self.steps), blank)
        for row, name in enumerate(names):
            for column, scenario in enumerate(self.scenario_names if name else ()):
                values[row, column] = self._profiles.series[self._profiles.key_in(str(name), scenario) or str(name)]
        return values

    def yearly_mean(self, power_mw: Floats) -> Floats:
        """Expected MWh a year of [..., scenario, step] powers."""
        return np.asarray(power_mw @ self.yearly_hours @ self.probabilities)

    def step_label(self, step: int) -> str:
        """The step's own label, or else its number within its period."""
        given = self._profiles.step[step] if self._profiles.step else ""
        return given or str(step - self.first_steps[self.period_of_step[step]] + 1)

    def _period_of(self, step: int) -> str:
        return period_in_words(self.period_names[self.period_of_step[step]])

    def _time_and_date(self, step: int) -> dict[str, str] | None:
        period = self.period_of_step[step]
        hours_in = float(self.hours[self.first_steps[period] : step].sum())
        return time_and_date(self._full_year, self._step_hours, self.period_names[period], hours_in)

    def name_step(self, step: int) -> str:
        """A step as a heading, such as `dry, step 2`, with its time stamp if it has one."""
        text = Message("Step {step}", step=self.step_label(step))
        if len(self.period_names) > 1:
            text = Message("{period}, step {step}", period=self._period_of(step), step=self.step_label(step))
        if dated := self._time_and_date(step):
            return Message("{date}, {time} ({period})", period=self._period_of(step), **dated)
        stamp = self._profiles.timestamp[step] if self._profiles.timestamp else ""
        return Message("{step} ({stamp})", step=text, stamp=stamp) if stamp else text

    def describe(self, scenario: int, step: int) -> str:
        """A moment in the user's names, such as `step 2 of period 'dry' in scenario 'high'`."""
        text = Message("step {step}", step=self.step_label(step))
        if len(self.period_names) > 1:
            text = Message("{step} of period '{period}'", step=text, period=self._period_of(step))
        if dated := self._time_and_date(step):
            text = Message("the step at {time} on {date} ({period})", period=self._period_of(step), **dated)
        if len(self.scenarios) > 1:
            text = Message("{step} in scenario '{scenario}'", step=text, scenario=self.scenario_names[scenario])
        return text
