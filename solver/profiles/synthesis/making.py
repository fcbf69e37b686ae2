"""Makes a recipe's series in a case, and says what was made."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from solver.arrays import Floats
from solver.case import BlackoutRecipe, Case
from solver.case.editing import edits
from solver.case.problems import EditError, did_you_mean
from solver.case.recipes import DemandRecipe, Recipe, SolarRecipe, WindRecipe
from solver.case.validation.fields import faults_of
from solver.messages import Message, Price, Share
from solver.profiles.synthesis import blackouts, demand, placing, prices, wind
from solver.profiles.year import Steps

MADE_UP = Message("The hours are made up from your figures, not measured.")
MEAN_DAY = Message(
    "The case's periods have no dates, so each gets the year's mean day, with no dull or calm spell. That makes "
    "storage look smaller than it must be. For a real plan, start from a year and choose representative periods."
)


@dataclass(frozen=True)
class Made:
    """The case with the series and its recipe, and sentences on what was made."""

    case: Case
    notes: tuple[str, ...]


def make_profile(case: Case, recipe: Recipe) -> Made:
    """Raises `EditError`, which names the field, for a recipe that cannot be made."""
    if fault := next(faults_of(recipe), None):
        raise EditError(fault.text)
    if "@" in recipe.name:
        raise EditError(Message("A recipe's name cannot have an @, which marks a scenario. Choose another."))
    notes: list[str] = []
    case = placing.with_a_year(case, recipe.name, notes)
    if isinstance(recipe, BlackoutRecipe):
        return _with_years(case, recipe, blackouts.made_availability(case, recipe, notes), notes)
    measured = _measured(case, recipe)
    count = 1 if measured else round(getattr(recipe, "years", 1))
    steps = placing.dated_steps(case) if measured else placing.year_for(case)
    if steps is None:
        raise EditError(
            Message("Measured weather needs steps with dates, or a whole year of them. Import it with its dates.")
        )
    if isinstance(recipe, SolarRecipe):
        case, years = _solar(case, recipe, steps, measured, count, notes)
    elif isinstance(recipe, WindRecipe):
        years = _wind(recipe, steps, measured, count, notes)
    elif isinstance(recipe, DemandRecipe):
        years = [demand.made_up_demand(recipe, steps, number) for number in range(count)]
        years = [year / np.max(years) for year in years]
        notes.append(Message("The peak is 1, and the load factor {factor:.1f}.", factor=Share(float(np.mean(years)))))
    else:
        raise TypeError("make_profile takes a SolarRecipe, a WindRecipe, a DemandRecipe or a BlackoutRecipe.")
    if not measured:
        notes += [MADE_UP] if placing.dated_steps(case) else [MADE_UP, MEAN_DAY]
        years = [placing.on_steps(case, year) for year in years]
    return _with_years(case, recipe, years, notes)


def _with_years(case: Case, recipe: Recipe, years: list[Floats], notes: list[str]) -> Made:
    case = placing.with_series(case, recipe.name, {f"year {at}": year for at, year in enumerate(years, 1)}, notes)
    return Made(with_recipe(case, recipe.as_made()), tuple(notes))


def with_recipe(case: Case, recipe: Recipe) -> Case:
    rows = list(case.rows(table := edits.table_of(recipe)))
    at = next((at for at, row in enumerate(rows) if row.name == recipe.name), len(rows))
    return case.replace(**{table: [*rows[:at], recipe, *rows[at + 1 :]]})


def _measured(case: Case, recipe: Recipe) -> dict[str, Floats]:
    found = {}
    for field, name in vars(recipe).items():
        if field.startswith("measured_") and name:
            if name not in case.profiles.series or name == recipe.name:
                hint = did_you_mean(name, set(case.profiles.series) - {recipe.name})
                raise EditError(
                    Message(
                        "The {field} is '{name}', which is no other series of the case. {hint}Import it first.",
                        field=recipe.column(field).mention,
                        name=name,
                        hint=hint,
                    )
                )
            if not np.isfinite(values := case.profiles.series[name]).all():
                raise EditError(
                    Message("The series '{name}' has gaps. Fill them, or import it again with them filled.", name=name)
                )
            found[field.removeprefix("measured_")] = values
    return found


def _solar(
    case: Case, recipe: SolarRecipe, steps: Steps, measured: Mapping[str, Floats], count: int, notes: list[str]
) -> tuple[Case, list[Floats]]:
    from solver.profiles.synthesis import solar

    if (offset_h := case.settings.utc_offset_h) is None:
        offset_h = float(round((((recipe.longitude or 0) + 180) % 360 - 180) / 15))
        case = case.with_settings(utc_offset_h=offset_h)
        notes.append(
            Message("The case had no time zone, and gets UTC{offset_h:+g} from the longitude.", offset_h=offset_h)
        )
    if measured:
        given = {f"{name}_{'c' if name == 'temperature' else 'w_m2'}": values for name, values in measured.items()}
        weathers = [solar.measured_weather(recipe, steps, offset_h, **given)]
    else:
        weathers = [solar.made_up_weather(recipe, steps, offset_h, number) for number in range(count)]
    first = solar.pv_output(recipe, weathers[0])
    years = [first, *(solar.pv_output(recipe.replace(tilt=first.tilt_deg), each) for each in weathers[1:])]
    a_year = steps.hours * 8760 / steps.hours.sum()
    if recipe.tilt is None:
        note = Message(
            "{energy:,.0f} kWh a year for each kW of modules, from {insolation:,.0f} kWh/m² at the best tilt of "
            "{tilt:g}°."
        )
    else:
        note = Message(
            "{energy:,.0f} kWh a year for each kW of modules, from {insolation:,.0f} kWh/m² at a tilt of {tilt:g}°."
        )
    insolation_kwh_m2 = first.plane_w_m2 @ a_year / 1000
    notes.insert(0, note.filled(energy=first.output @ a_year, insolation=insolation_kwh_m2, tilt=first.tilt_deg))
    return case, [year.output for year in years]


def _wind(
    recipe: WindRecipe, steps: Steps, measured: Mapping[str, Floats], count: int, notes: list[str]
) -> list[Floats]:
    if measured and steps.hours.max() > 1:
        raise EditError(Message("Measured wind needs steps of an hour or less, since output is not linear in speed."))
    speeds = list(measured.values()) or [wind.made_up_speed_m_s(recipe, steps, number) for number in range(count)]
    years = [wind.turbine_output(recipe, each) for each in speeds]
    at_hub_m_s = speeds[0].mean() * (recipe.hub_height / recipe.height) ** recipe.shear
    notes.insert(
        0,
        Message(
            "The capacity factor is {factor:.1f}, from a mean of {speed:.2f} m/s at the hub.",
            factor=Share(years[0].mean()),
            speed=at_hub_m_s,
        ),
    )
    notes += [Message("The weibull_scale is unused, because mean_speed is given.")] * bool(
        recipe.weibull_scale and recipe.mean_speed
    )
    return years


def make_price_scenarios(case: Case, name: str, history: Floats, start: str, step_hours: float = 1) -> Made:
    """The series `name` in scenarios P25, P50 and P75. `start` is the history's first stamp, in the case's time."""
    notes: list[str] = []
    case = placing.with_a_year(case, name, notes)
    per_hour = 1 / step_hours
    if per_hour != round(per_hour):
        raise EditError(Message("A price history needs steps of an hour, or of a whole part of one."))
    first = np.datetime64(start, "m")
    lead = round((first - first.astype("datetime64[D]")).astype(int) / 60 * per_hour)
    padded = np.pad(history, (lead, -(lead + len(history)) % round(24 * per_hour)), constant_values=np.nan)
    hourly = padded.reshape(-1, round(per_hour)).mean(axis=1)
    starts = first.astype("datetime64[D]") + 60 * np.arange(len(hourly)).astype("timedelta64[m]")
    low, middle, high = prices.percentile_prices(hourly, Steps(starts, np.ones(len(hourly))), placing.year_for(case))
    years = {"P50": middle, "P25": low, "P75": high}
    notes.append(
        Message(
            "The history's mean is {mean:.4g}. The scenarios' are {low:.4g}, {middle:.4g} and {high:.4g}. "
            "Percentiles are smoother than real prices, so they understate what storage earns.",
            mean=Price(float(np.nanmean(hourly)), case.settings.currency),
            low=Price(float(low.mean()), case.settings.currency),
            middle=Price(float(middle.mean()), case.settings.currency),
            high=Price(float(high.mean()), case.settings.currency),
        )
    )
    notes += [] if placing.dated_steps(case) else [MEAN_DAY]
    placed = {label: placing.on_steps(case, year) for label, year in years.items()}
    return Made(placing.with_series(case, name, placed, notes), tuple(notes))
