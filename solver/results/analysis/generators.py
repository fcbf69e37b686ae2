"""Each generator's year: its output, fuel, running hours, starts and CO2."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from solver.case import Case, Fuel, Timeline, quantities
from solver.results.analysis.summary import total_size
from solver.results.plan import Plan
from solver.results.years import each_year, in_year

# A generator that is not committed runs from this share of the case's typical power.
_RUNS_FROM = 1e-5

# What hours and starts are counts of: whole units, fractions of units, or the steps with any output.
Counting = Literal["units", "fractions", "steps"]


@dataclass(frozen=True, kw_only=True)
class GeneratorYear:
    """Expected values for a year. `fuel_use` is in the fuel's own unit, and None if no fuel is stated.

    Where it `is_committed`, hours and starts are summed over its units. If not, they only count the steps with any
    output, which the plan has no reason to keep few.
    """

    name: str
    size_mw: float
    output_mwh: float
    fuel: str | None
    fuel_unit: str
    fuel_use: float | None
    running_hours: float
    starts: float
    co2_t: float
    has_emissions: bool
    counting: Counting

    @property
    def is_committed(self) -> bool:
        return self.counting != "steps"


def generator_years(case: Case, plan: Plan) -> list[GeneratorYear]:
    """Of a lifetime plan, those of its last year."""
    case, plan = in_year(case, plan)
    timeline, dispatch, found = Timeline(case), plan.dispatch, []
    least_mw = _RUNS_FROM * quantities.typical_mw(case)
    of_committed: Counting = "units" if case.settings.unit_commitment == "integer" else "fractions"
    for index, unit in enumerate(case.generators):
        is_committed, fuel = case.is_committed(unit), case.fuel_of(unit)
        running = dispatch.online_units[index] if is_committed else 1.0 * (dispatch.generation_mw[index] > least_mw)
        started = np.maximum(running - running[:, timeline.previous_step], 0)
        output_mwh, hours = (
            float(timeline.yearly_mean(dispatch.generation_mw[index])),
            float(timeline.yearly_mean(running)),
        )
        fuel_use = output_mwh * (unit.fuel_per_mwh or 0) + hours * unit.fuel_per_h * is_committed
        found.append(
            GeneratorYear(
                name=unit.name,
                size_mw=total_size(plan, unit),
                output_mwh=output_mwh,
                fuel=fuel.name if fuel else None,
                fuel_unit=fuel.unit if fuel else "",
                fuel_use=fuel_use if fuel else None,
                running_hours=hours,
                starts=float(timeline.yearly_mean(started / timeline.hours)),
                co2_t=output_mwh * quantities.co2_t_per_mwh(case, unit) + hours * quantities.co2_t_per_h(case, unit),
                has_emissions=bool(quantities.co2_t_per_mwh(case, unit) or quantities.co2_t_per_h(case, unit)),
                counting=of_committed if is_committed else "steps",
            )
        )
    return found


def generators_json(years: Iterable[GeneratorYear]) -> dict[str, dict[str, Any]]:
    """Those that are in service, by name."""
    return {
        year.name: {
            "output_mwh": year.output_mwh,
            "fuel": year.fuel,
            "fuel_use": year.fuel_use,
            "running_hours": year.running_hours,
            "starts": year.starts,
            "co2_t": year.co2_t,
            "counting": year.counting,
        }
        for year in years
        if year.size_mw > 0
    }


def fuel_use(case: Case, plan: Plan) -> dict[str, float]:
    """Each listed fuel's expected units a year. Of a lifetime plan, those of its last year."""
    years = generator_years(case, plan) if case.fuels else []
    return {
        fuel.name: sum((each.fuel_use or 0.0 for each in years if each.fuel == fuel.name), 0.0) for fuel in case.fuels
    }


def fuel_by_group(case: Case, plan: Plan) -> dict[Fuel, list[float]]:
    """Of each fuel that a generator names, the expected units in a year of each group."""
    used = [fuel for fuel in case.fuels if fuel in map(case.fuel_of, case.generators)]
    burnt = [fuel_use(year_case, year_plan) for _, year_case, year_plan in each_year(case, plan)] if used else []
    return {fuel: [of_a_year[fuel.name] for of_a_year in burnt] for fuel in used}
