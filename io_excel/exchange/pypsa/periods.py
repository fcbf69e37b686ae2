"""The time of a PyPSA network: its investment periods as stages, and the snapshots of one of them as a year.

PyPSA weights each investment period freely. A case weights a stage by the sum of d^t over the ends of its years. The
two have the same optimum if some discount rate makes the weights proportional.
"""

import itertools
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from io_excel.exchange.imported import Notes
from io_excel.exchange.pypsa.folder import Folder, Item
from io_excel.persistence.text_files import refusal
from solver.arrays import Floats
from solver.case import Case, Horizon, Settings, Stage, economics
from solver.case.schema import columns
from solver.case.sizing import ROUNDING
from solver.messages import Message, Share, joined

# Figures that differ by less than this share are the same.
SAME = 1e-9
# Weights that were typed with three digits lie this near to those of their rate.
_ROUNDED_WEIGHTS = 0.005


def root(rising: Callable[[float], float], upper: float) -> float:
    """Where a rising function is 0, or else the nearer of 0 and `upper`."""
    lower = 0.0
    for _ in range(50):
        middle = (lower + upper) / 2
        lower, upper = (middle, upper) if rising(middle) < 0 else (lower, middle)
    return round(lower, 12)


class InvestmentPeriods:
    """A network without any counts as one, and becomes a case with annualised costing.

    `years_counted` is how often each period's snapshots, weighted as costs are, count in a global constraint.
    """

    def __init__(self, folder: Folder, notes: Notes) -> None:
        self._snapshots, self._notes = folder.sheet("snapshots"), notes
        self.is_lifetime = any(self._snapshots.text(row, "period") for row in range(len(self._snapshots)))
        self.years = self._read_years() if self.is_lifetime else [0]
        self.count = len(self.years)
        self.cost_hours, self.hours, energy_hours = map(self._weights, ("objective", "stores", "generators"))
        energy_weight = float(energy_hours.sum() / self.cost_hours.sum()) if self.cost_hours.any() else 0.0
        if not energy_weight or not np.allclose(energy_hours, energy_weight * self.cost_hours):
            energy_weight = 1.0
            notes.add(Message("Emissions are weighted as costs are, not by the snapshots' weights for generators."))

        self.settings: dict[str, Any] = {}
        self._years_weighting: Floats = np.ones(1)
        if self.is_lifetime:
            objective, self._years_weighting = self._read_weightings(folder)
            self.settings = self._discounting(objective)
        self.years_counted = energy_weight * self._years_weighting
        stages = tuple(Stage(year=year) for year in self.years)
        self.horizon = Horizon(Case(settings=Settings(**self.settings), stages=stages))

    def split(self, values: Floats) -> Floats:
        """[period, step], from a value for each snapshot."""
        return values.reshape(self.count, -1)

    def serving(self, item: Item) -> range:
        """The periods in which a component is active."""
        if not self.is_lifetime:
            return range(1)
        built = item.number("build_year")
        worn_out = built + item.number("lifetime", math.inf) - ROUNDING
        return range(sum(year < built for year in self.years), sum(year < worn_out for year in self.years))

    def start_of(self, period: int) -> int:
        """Its first year. After the last period comes the horizon's end."""
        return self.years[period] if period < self.count else self.horizon.end_year

    def present_value(self, start_year: float, end_year: float) -> float:
        """That of 1 a year between two dates."""
        return _present_value(start_year - self.years[0], end_year - start_year, self.settings["discount_rate"])

    def _read_years(self) -> list[int]:
        sheet, labels = self._snapshots, self._snapshots.column("period", math.nan)
        is_wrong = (labels % 1 != 0) | (np.diff(labels, prepend=labels[0]) < 0)
        if is_wrong.any():
            message = Message("The investment periods are not whole years in rising order.")
            raise sheet.bad(int(is_wrong.argmax()), message, Message("Name each period by its first year."))
        years, steps = np.unique(labels, return_counts=True)
        if np.ptp(steps):
            other = int((steps != steps[0]).argmax())
            message = Message(
                "The investment period {year:g} has {count} snapshots, and {first:g} has {steps}.",
                year=years[other],
                count=steps[other],
                first=years[0],
                steps=steps[0],
            )
            remedy = Message("Give each period the same snapshots, for example by dropping 29 February.")
            raise sheet.bad(int(steps[:other].sum()), message, remedy)
        return [int(year) for year in years]

    def _weights(self, name: str) -> Floats:
        sheet = self._snapshots
        if not len(sheet):
            return np.ones(1)
        weights = self.split(sheet.column(name if name in sheet.headings else "weightings", 1))
        is_unlike = ~np.isclose(weights, weights[0], rtol=SAME, atol=0)
        if is_unlike.any():
            message = Message("This snapshot's weighting '{name}' is not that of the first period.", name=name)
            remedy = Message("Give each period the same weightings, since every stage runs the same steps.")
            raise sheet.bad(int(is_unlike.argmax()), message, remedy)
        return np.asarray(weights[0])

    def _read_weightings(self, folder: Folder) -> tuple[Floats, Floats]:
        """The objective and years weightings, which are 1 if the file is absent."""
        sheet = folder.sheet("investment_periods")
        if not len(sheet):
            return np.ones(self.count), np.ones(self.count)
        stated = sheet.column(sheet.headings[0], math.nan).tolist()
        if sorted(stated) != self.years:
            message = Message("Its periods are not those of snapshots.csv.")
            raise refusal(sheet.name, None, message, Message("Export the network again."))
        objective, years = (sheet.column(name, 1) for name in ("objective", "years"))
        if (is_wrong := (objective <= 0) | (years <= 0)).any():
            message = Message("A weighting of this period is not above 0.")
            raise sheet.bad(int(is_wrong.argmax()), message, Message("Correct it, or remove the period."))
        return objective[np.argsort(stated)], years[np.argsort(stated)]

    def _discounting(self, objective: Floats) -> dict[str, Any]:
        """The settings under which the stages' weights are in proportion to `objective`."""
        gaps = [later - year for year, later in itertools.pairwise(self.years)]
        stated_last = max(round(self._years_weighting[-1]), 1)
        # Only the years weighting says how long the last period is, and many networks leave that at 1.
        is_stated = np.allclose(self._years_weighting[:-1], gaps)
        lasts = [stated_last] if is_stated else [gaps[-1], stated_last]
        fits = [_Fit([*gaps, last], objective) for last in lasts]
        fit = min(fits, key=lambda each: round(each.error, 9))
        if fit.error > _ROUNDED_WEIGHTS:
            raise self._no_rate(fits[0])
        if sum(fit.lengths) > (most_years := columns(Settings)["horizon_years"].about.upper or math.inf):
            message = Message("The investment periods span more than {most:g} years.", most=most_years)
            raise refusal("investment_periods.csv", None, message, Message("Name each period by its first year."))
        self._explain(fit)
        timing = {"horizon_years": sum(fit.lengths), "year_step": max(fit.lengths)}
        return {"costing": "lifetime", "discount_rate": fit.rate, "salvage": "annuity", **timing}

    def _no_rate(self, fit: "_Fit") -> Exception:
        message = Message(
            "No discount rate from 0 to 100% gives these objective weightings for periods of {lengths} years.",
            lengths=joined(fit.lengths, ", "),
        )
        remedy = Message(
            "Set each to the sum of the discount factors of its years. At {rate}, they are {weights}.",
            rate=Share(round(fit.rate, 3)),
            weights=joined(_stage_weights(fit.lengths, round(fit.rate, 3)) * (1 + round(fit.rate, 3)), "; "),
        )
        return refusal("investment_periods.csv", None, message, remedy)

    def _explain(self, fit: "_Fit") -> None:
        notes = self._notes
        notes.add(
            Message(
                "Each investment period is a stage, and the last year is {year}. "
                "The objective weightings give a discount rate of {rate}.",
                year=self.years[0] + sum(fit.lengths) - 1,
                rate=Share(fit.rate),
            )
        )
        if abs(fit.factor - 1) > SAME:
            notes.add(
                Message(
                    "Each year's costs count here, discounted from the year's end. "
                    "So the net present cost is {factor:.8g} times PyPSA's objective, which does not change the plan.",
                    factor=fit.factor,
                )
            )
        if fit.error > SAME:
            notes.add(
                Message(
                    "That rate gives the objective weightings only to within {error:.2g}%, "
                    "so the cost may differ by as much.",
                    error=100 * fit.error,
                )
            )
        if not np.allclose(self._years_weighting, fit.lengths):
            notes.add(
                Message(
                    "The years weightings are not the periods' lengths, which are taken as {lengths} years.",
                    lengths=joined(fit.lengths, ", "),
                )
            )


def _present_value(start_t: float, years: float, rate: float) -> float:
    return math.pow(1 + rate, -start_t) * economics.annuity_value(years, rate)


def _stage_weights(lengths: list[int], rate: float) -> Floats:
    starts = itertools.accumulate(lengths, initial=0)
    return np.array([_present_value(start, years, rate) for start, years in zip(starts, lengths, strict=False)])


class _Fit:
    """The rate for stages of these lengths. `factor` is our weights over PyPSA's, and `error` how much that varies."""

    def __init__(self, lengths: list[int], objective: Floats) -> None:
        self.lengths, self._objective = lengths, objective
        self.rate = self._from_the_ratio() if len(lengths) > 1 else self._from_one_weight()
        factors = self._factors(self.rate)
        self.factor = float(np.average(factors, weights=objective))
        self.error = float(np.abs(factors / self.factor - 1).max())

    def _factors(self, rate: float) -> Floats:
        return _stage_weights(self.lengths, rate) / self._objective

    def _from_the_ratio(self) -> float:
        return root(lambda rate: float(self._factors(rate)[0] - self._factors(rate)[-1]), 1.0)

    def _from_one_weight(self) -> float:
        """Any rate gives the same plan. PyPSA's users discount from a year's start, and a round rate shows that."""
        from_the_start = root(lambda rate: 1 - (1 + rate) * float(self._factors(rate)[0]), 1.0)
        if self.lengths[0] > 1 and from_the_start == round(from_the_start, 4):
            return from_the_start
        return root(lambda rate: 1 - float(self._factors(rate)[0]), 1.0)
