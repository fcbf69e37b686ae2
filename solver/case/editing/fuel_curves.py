"""A generator's fuel curve: the straight line through its data sheet's points, and how a case takes it up."""

import itertools
import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from solver.case.assets import Generator
from solver.case.case import Case
from solver.case.editing import edits
from solver.case.problems import EditError
from solver.case.tariffs import Fuel
from solver.messages import Message, Share

Commitment = Literal["relaxed", "integer"]

# Data sheets list the standby rating too, which is a tenth above the prime one.
HIGHEST_LOAD = 1.25
TYPICAL_LOAD = 0.75
# Loads that are all below this were typed as shares, where percentages were asked for.
_LEAST_HIGHEST_LOAD = 0.05
# A line that misses a point by more than this share is worth a second look. Chosen, not measured.
POOR_FIT = 0.05
# Of the fitted figures, as they are written into the case. A data sheet has three.
_DIGITS = 5
_ROUNDING = 1e-9


@dataclass(frozen=True, kw_only=True)
class FuelCurve:
    """One online unit burns `fuel_per_h` + `fuel_per_mwh` x its output. A load is a share of `rated_mw`.

    `points` are the data sheet's loads, each with the units of fuel that it takes in an hour. `notes` say where the
    line is not simply the least-squares one, or fits badly.
    """

    rated_mw: float
    points: tuple[tuple[float, float], ...]
    fuel_per_h: float
    fuel_per_mwh: float
    notes: tuple[str, ...] = ()

    def burnt_per_h(self, load: float) -> float:
        return self.fuel_per_h + self.fuel_per_mwh * load * self.rated_mw

    def burnt_per_mwh(self, load: float) -> float:
        """All that a MWh takes at this load, with its share of the no-load fuel."""
        return self.burnt_per_h(load) / (load * self.rated_mw)

    def efficiency(self, load: float, kwh_per_unit: float) -> float:
        return 1000 / (self.burnt_per_mwh(load) * kwh_per_unit)

    @property
    def worst_miss(self) -> tuple[float, float]:
        """The load at which the line is furthest from its point, and the line's excess there as a share of it."""
        misses = ((load, self.burnt_per_h(load) / burnt_per_h - 1) for load, burnt_per_h in self.points)
        return max(misses, key=lambda miss: abs(miss[1]))


def fit_fuel_curve(rated_mw: float, points: Iterable[tuple[float, float]]) -> FuelCurve:
    """By least squares, with no-load fuel of at least 0. Raises `EditError` for points that no engine has."""
    points = tuple(sorted((float(load), float(burnt_per_h)) for load, burnt_per_h in points))
    _refuse_nonsense(rated_mw, points)
    loads, burnt_per_h = np.array(points).T
    output_mw, notes = loads * rated_mw, []
    through_zero = float(output_mw @ burnt_per_h / (output_mw @ output_mw))
    if len(points) == 1:
        slope, intercept = through_zero, 0.0
        notes.append(
            Message(
                "One point cannot tell the no-load fuel, so all output is taken to burn at the same rate. "
                "That is too little at lower loads. Enter a second point."
            )
        )
    else:
        slope, intercept = np.polyfit(output_mw, burnt_per_h, 1).tolist()
        if intercept < -_ROUNDING * burnt_per_h.max():
            notes.append(
                Message(
                    "The best straight line would burn less than nothing at no load, so it is drawn through zero. "
                    "Check the points, and add one at a low load."
                )
            )
        if intercept <= _ROUNDING * burnt_per_h.max():
            slope, intercept = through_zero, 0.0
    figures = {"fuel_per_h": _rounded(intercept), "fuel_per_mwh": _rounded(slope)}
    load, miss = FuelCurve(rated_mw=rated_mw, points=points, notes=(), **figures).worst_miss
    if abs(miss) > POOR_FIT:
        notes.append(
            Message(
                "A straight line fits these points badly. Check the point at {load:g}, "
                "and leave out loads at which the set will not run.",
                load=Share(load),
            )
        )
    return FuelCurve(rated_mw=rated_mw, points=points, notes=tuple(notes), **figures)


def _rounded(value: float) -> float:
    return float(f"{value:.{_DIGITS}g}")


def _refuse_nonsense(rated_mw: float, points: tuple[tuple[float, float], ...]) -> None:
    """The points are in order of load."""
    if not 0 < rated_mw < math.inf:
        raise EditError(Message("Enter the rated power of one set, above 0."))
    for load, burnt_per_h in points:
        if not 0 <= load <= HIGHEST_LOAD:
            raise EditError(
                Message(
                    "A load of {load:g} is out of range. Enter it as a share of the rated power, up to {most:g}.",
                    load=Share(load),
                    most=Share(HIGHEST_LOAD),
                )
            )
        if not 0 < burnt_per_h < math.inf:
            raise EditError(Message("The fuel at a load of {load:g} must be above 0.", load=Share(load)))
    if not any(load > 0 for load, _ in points):
        raise EditError(Message("Enter the fuel that the set burns in an hour, at two or more loads."))
    if points[-1][0] < _LEAST_HIGHEST_LOAD:
        raise EditError(
            Message("The highest load is only {load:g}. Full load is 100%, and not 1%.", load=Share(points[-1][0]))
        )
    for (load, burnt_per_h), (next_load, next_per_h) in itertools.pairwise(points):
        if next_load == load:
            raise EditError(Message("The load of {load:g} is there twice. Delete one of them.", load=Share(load)))
        if next_per_h <= burnt_per_h:
            raise EditError(
                Message(
                    "The set burns no more at {high:g} than at {low:g}. Enter the fuel for an hour, and not for a kWh.",
                    high=Share(next_load),
                    low=Share(load),
                )
            )


def with_fuel_curve(
    case: Case,
    index: int,
    curve: FuelCurve,
    fuel: Fuel,
    *,
    commitment: Commitment | None = None,
    typical_load: float = TYPICAL_LOAD,
    least_load: float | None = None,
    clears_old_costs: bool = False,
) -> Case:
    """The case in which the generator at `index` burns `fuel` by the curve. The fuel is added, or else replaced.

    With a `commitment`, the case is switched to it, and the generator runs in units of the rated power, from
    `least_load` up. Without one, the no-load fuel is folded into fuel_per_mwh at `typical_load`.
    `clears_old_costs` clears the columns that may have stood for the fuel until now.
    """
    if not fuel.name.strip():
        raise EditError(Message("Enter the fuel's name."))
    if fuel.price is None or min(fuel.price, fuel.co2_kg_per_unit) < 0:
        raise EditError(Message("Enter the fuel's price. Neither that nor its CO2 may be below 0."))
    changes: dict[str, object] = {"fuel": fuel.name}
    if commitment:
        case = case.with_settings(unit_commitment=commitment)
        changes |= {"fuel_per_mwh": curve.fuel_per_mwh, "fuel_per_h": curve.fuel_per_h, "unit_mw": curve.rated_mw}
        if least_load is not None:
            changes["unit_min_mw"] = _rounded(least_load * curve.rated_mw)
    elif 0 < typical_load <= HIGHEST_LOAD:
        changes |= {"fuel_per_mwh": _rounded(curve.burnt_per_mwh(typical_load)), "fuel_per_h": 0}
    else:
        raise EditError(Message("The typical load must be above 0, and at most {most:g}.", most=Share(HIGHEST_LOAD)))
    if clears_old_costs:
        changes |= dict.fromkeys(old_fuel_costs(case.generators[index], fuel), 0)
    # Before the fuel is listed, so that the factors of a name that only this generator had follow it.
    case = edits.set_fields(case, "generators", {index: changes})
    fuels = [fuel if each.name == fuel.name else each for each in case.fuels]
    return case.replace(fuels=fuels if fuel in fuels else [*fuels, fuel])


def old_fuel_costs(unit: Generator, fuel: Fuel) -> list[str]:
    """The columns that may stand for the fuel of a generator that has stated none, and would then count it twice."""
    fields = ["variable_cost", "no_load_cost", *["co2_t_per_mwh"] * (fuel.co2_kg_per_unit > 0)]
    return [field for field in fields if unit.is_set(field) and unit.fuel_per_mwh is None]
