"""The recipes of a guided case's series. Making them takes a second or two, and is left to `making`."""

from solver.case import BlackoutRecipe, DemandRecipe, SolarRecipe, TariffRecipe, WindRecipe
from solver.case.editing import shapes
from solver.case.schema import About, Column, columns
from solver.guided import climates
from solver.guided.answers import Kind, Load
from solver.guided.ledger import Guess, Ledger
from solver.messages import Message

PLACE, GRID = Message("Place"), Message("Grid")
USUAL_LOAD: dict[Kind, Load] = {
    "off_grid": "village",
    "grid_tied": "commercial",
    "linked": "village",
    "transmission": "residential",
}
LOAD_NAMES: dict[Load, Message] = {
    "village": Message("Village load"),
    "residential": Message("Town load"),
    "commercial": Message("Commercial load"),
    "industrial": Message("Industrial load"),
}
# Made up: lights and shops in the evening, and little at night.
_VILLAGE_DAY = (30, 27, 26, 26, 29, 40, 52, 49, 45, 46, 49, 53, 55, 52, 49, 49, 54, 70, 93, 100, 93, 74, 51, 36)
# The share of a weekday's demand above its lowest that is left at the weekend.
_AT_WEEKENDS: dict[Load, float] = {"commercial": 0.4, "industrial": 0.6}
_PEAK_HOURS = Column(
    "peak_hours",
    "numbers",
    (),
    (),
    About(
        Message("The hours of each day at the peak-hour price. 18; 19 is from 18:00 to 20:00."),
        "h",
        lower=0,
        upper=23,
        label=Message("Peak hours"),
    ),
)


def _defaults(recipe: type[DemandRecipe | SolarRecipe | WindRecipe], *fields: str) -> dict[str, float]:
    return {field: columns(recipe)[field].default for field in fields}


def demand_recipe(ledger: Ledger, load: Load) -> DemandRecipe:
    weekday = tuple(map(float, _VILLAGE_DAY if load == "village" else shapes.TYPICAL[f"typical {load}"]))
    days = {"weekday": weekday}
    if share := _AT_WEEKENDS.get(load):
        days["weekend"] = tuple(round(min(weekday) + share * (hour - min(weekday)), 0) for hour in weekday)
    # With a seed of its own, the year does not depend on the name, and so on the language.
    recipe = DemandRecipe(name=ledger.written(LOAD_NAMES[load]), seed=1 + list(LOAD_NAMES).index(load))
    noise = _defaults(DemandRecipe, "daily_noise", "hourly_noise")
    return ledger.filled(f"{load}_load", LOAD_NAMES[load], recipe, **days, monthly_factors=(1.0,), **noise)


def _place(ledger: Ledger) -> dict[str, Guess]:
    climate = climates.CLIMATES[ledger.answers.climate]
    return {"latitude": Guess(climate.latitude, asked="latitude"), "longitude": Guess(0, asked="longitude")}


def solar_recipe(ledger: Ledger) -> SolarRecipe:
    climate, sun = climates.CLIMATES[ledger.answers.climate], Message("Solar resource")
    recipe = ledger.filled("sun", PLACE, SolarRecipe(name=ledger.written(sun)), **_place(ledger))
    latitude = recipe.latitude or 0.0
    insolation = ledger.value(PLACE, Guess((climates.typical_insolation(climate, latitude),), asked="insolation"))
    recipe = recipe.replace(insolation=climates.by_month(insolation, climate, latitude))
    ledger.record(recipe, "insolation", "insolation")
    recipe = ledger.filled("sun", PLACE, recipe, night_temperature=(climate.night_c,), day_temperature=(climate.day_c,))
    # Flatter modules would not be washed by the rain.
    tilt = float(min(max(round(0.85 * abs(latitude)), 10), 60))
    fields = _defaults(SolarRecipe, "losses", "inverter_efficiency", "dc_ac_ratio", "temperature_coefficient")
    return ledger.filled("sun", Message("PV output"), recipe, tilt=tilt, **fields)


def wind_recipe(ledger: Ledger) -> WindRecipe:
    is_large, climate = ledger.answers.kind == "transmission", climates.CLIMATES[ledger.answers.climate]
    recipe = WindRecipe(name=ledger.written(Message("Wind resource")), turbine="medium wind" if is_large else "small")
    recipe = ledger.filled(
        "air", PLACE, recipe, mean_speed=Guess(climate.wind_m_s, asked="wind_speed"), **_place(ledger)
    )
    fields = _defaults(WindRecipe, "shear", "losses", "altitude")
    subject = Message("Turbine output")
    return ledger.filled("air", subject, recipe, hub_height=100 if is_large else 30, weibull_shape=2, **fields)


def blackout_recipe(ledger: Ledger) -> BlackoutRecipe:
    name = ledger.written(Message("Grid availability"))
    recipe = BlackoutRecipe(name=name, outages_per_year=ledger.answers.outages_per_year or 0, seed=1)
    return ledger.filled("blackouts", GRID, recipe, mean_duration_h=Guess(3, asked="outage_h"), duration_spread=0.7)


def tariff_recipe(ledger: Ledger, price_per_mwh: float) -> TariffRecipe:
    """For a price that differs in the peak hours."""
    answers = ledger.answers
    hours = ledger.value(GRID, Guess((18.0, 19.0, 20.0, 21.0)), "grid.peak_hours", _PEAK_HOURS)
    recipe = TariffRecipe(
        name=ledger.written(Message("Tariff")),
        periods="; ".join(map(ledger.written, (Message("Off-peak"), Message("Peak hours")))),
        prices=(price_per_mwh, answers.peak_price or 0),
        weekday=tuple(1 + (hour in hours) for hour in range(24)),
        flat_demand_prices=(answers.demand_charge,) if answers.demand_charge else (),
    )
    ledger.record(recipe, "weekday", "grid.peak_hours")
    ledger.record(recipe, "prices", "grid_price")
    return recipe
