"""Where each series of a case came from, as far as the case records it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from solver.case import TABLES, BlackoutRecipe, Case, DemandCharge, Market, Profiles, TariffRecipe
from solver.case.editing import noting, profile_edits, shapes
from solver.case.grid_recipes import WEEKDAYS
from solver.case.problems import EditError
from solver.case.profiles import split_series_key
from solver.case.provenance import assumed_sources
from solver.case.recipes import DemandRecipe, Recipe, SolarRecipe, WindRecipe
from solver.case.report_notes import SERIES_PREFIX
from solver.case.schema import columns
from solver.messages import Message, Share, joined
from solver.profiles.synthesis.making import make_profile

SYNTHETIC, IMPORTED, MODELLED = Message("Synthetic"), Message("Imported"), Message("Modelled from weather data")
TARIFF, ENTERED = Message("Tariff"), Message("Entered")
_NOT_RECORDED = Message("Given as an input. The source is not recorded.")
_DIFFERS = Message("The series now differs from what these inputs give, so one of the two has been edited.")
_EDITED = Message("The values have been edited since.")


@dataclass(frozen=True)
class SeriesOrigin:
    """`kind` is one of this module's five. `text` says more, in sentences."""

    name: str
    kind: str
    text: str

    @property
    def is_synthetic(self) -> bool:
        return self.kind is SYNTHETIC


def origins_of(case: Case) -> list[SeriesOrigin]:
    """One for each series that the case uses. Each recipe is made again, to see whether its series is still its own."""
    return [_origin(case, name) for name in case.profile_users()]


def without_a_record(case: Case) -> list[str]:
    """The series in use of which only the user can say where they came from."""

    def is_recorded(name: str) -> bool:
        note = noting.note_on(case, SERIES_PREFIX + name)
        is_imported = note is not None and note.mark is not None
        return bool(is_imported or _recipe_of(case, name) or _is_typical(case, name))

    return [name for name in case.profile_users() if not is_recorded(name)]


def _origin(case: Case, name: str) -> SeriesOrigin:
    note, recipe = noting.note_on(case, SERIES_PREFIX + name), _recipe_of(case, name)
    if note and note.mark is not None:
        imported = SeriesOrigin(name, IMPORTED, Message("From the file {file}.", file=note.text))
        # A recipe may have been made over an import, or a file imported over what a recipe made.
        if noting.is_as_noted(case, note):
            return imported
        if recipe is None:
            return replace(imported, text=joined([imported.text, _EDITED]))
    # A text of the user's own is no message, and is quoted as it is.
    stated = Message("{text}", text=note.text) if note and note.mark is None else ""
    if recipe:
        kind, text = _of_recipe(case, recipe)
        differs = "" if _is_as_made(case, recipe) else _DIFFERS
        return SeriesOrigin(name, kind, joined([text, _assumed_of(case, recipe), differs, stated]))
    if _is_typical(case, name):
        return SeriesOrigin(name, SYNTHETIC, joined([Message("A generic daily shape."), stated]))
    return SeriesOrigin(name, ENTERED, stated or _NOT_RECORDED)


def _is_typical(case: Case, name: str) -> bool:
    """Means of a typical shape, as a reduction takes them, are typical still."""
    year = Profiles(**{**vars(case.full_year), "period": ()})
    return shapes.is_typical(case, name) or shapes.is_typical(case.replace(profiles=year), name)


def _recipes(case: Case) -> Iterator[Recipe]:
    return (row for table in TABLES for row in case.rows(table) if isinstance(row, Recipe))


def _recipe_of(case: Case, name: str) -> Recipe | None:
    """A tariff also makes its market's selling prices, and the hours of its demand charges."""
    if own := next((recipe for recipe in _recipes(case) if recipe.name == name), None):
        return own
    for user in case.profile_users().get(name, ()):
        market = next((each for each in case.markets if each.name == getattr(user, "market", None)), user)
        for tariff in case.tariff_recipes:
            if isinstance(market, Market) and tariff.name == market.price_profile:
                if isinstance(user, DemandCharge) and tariff.demand_prices:
                    return tariff
                if user is market and name == market.sell_price_profile and tariff.sell_prices:
                    return tariff
    return None


def _is_as_made(case: Case, recipe: Recipe) -> bool:
    """In its shape, since to scale a series makes it no less synthetic."""
    if recipe.is_edited or isinstance(recipe, TariffRecipe):
        return not recipe.is_edited
    try:
        whole = profile_edits.with_full_year(case)
        made = make_profile(whole, recipe).case.profiles.series
    except EditError:
        return False
    for key, own in whole.profiles.series.items():
        if split_series_key(key)[0] == recipe.name:
            again = made.get(key, np.zeros(0))
            if len(again) != len(own) or not np.allclose(own * again.max(), again * own.max(), atol=1e-3):
                return False
    return True


def _of_recipe(case: Case, recipe: Recipe) -> tuple[str, str]:
    if isinstance(recipe, SolarRecipe):
        return _of_solar(case, recipe)
    if isinstance(recipe, WindRecipe):
        return _of_wind(case, recipe)
    if isinstance(recipe, DemandRecipe):
        return SYNTHETIC, _of_demand(recipe)
    if isinstance(recipe, BlackoutRecipe):
        return SYNTHETIC, _of_blackouts(recipe)
    return TARIFF, Message("Worked out from the periods and the prices of the tariff.")


def _assumed_of(case: Case, recipe: Recipe) -> str:
    """The inputs that most shape a series must not pass for the site's own if they were filled in for the user."""
    assumed = {field for sheet, name, field in assumed_sources(case) if (sheet, name) == (recipe.sheet, recipe.name)}
    sentences = {
        "insolation": Message("The insolation is assumed, and is not the site's own."),
        "latitude": Message("The position is assumed."),
        "mean_speed": Message("The wind speed is assumed, and is not the site's own."),
        "weekday": Message("The daily curve is assumed, and is not the site's own."),
        "outages_per_year": Message("The number of outages is assumed."),
    }
    return joined(sentence for field, sentence in sentences.items() if field in assumed)


def _weather_file(case: Case, key: str) -> str:
    note = noting.note_on(case, SERIES_PREFIX + key)
    return note.text if note else Message("the series '{name}'", name=key)


def _of_solar(case: Case, recipe: SolarRecipe) -> tuple[str, str]:
    losses = Message("Losses before the inverter are {losses:g}.", losses=Share(recipe.losses))
    if measured := recipe.measured_ghi or recipe.measured_dni:
        text = Message("PV output for the irradiance of {file}.", file=_weather_file(case, measured))
        return MODELLED, joined([text, losses])
    text = Message(
        "PV output in a generated year of weather, at latitude {latitude:g} and longitude {longitude:g}, with a mean "
        "daily insolation of {insolation:.3g} kWh/m².",
        latitude=recipe.latitude or 0.0,
        longitude=recipe.longitude or 0.0,
        insolation=float(np.mean(recipe.insolation or 0.0)),
    )
    return SYNTHETIC, joined([text, losses])


def _of_wind(case: Case, recipe: WindRecipe) -> tuple[str, str]:
    turbine = Message("The turbine has a generic power curve, and a hub at {height:g} m.")
    if recipe.curve_speeds:
        turbine = Message("The turbine has its own power curve, and a hub at {height:g} m.")
    turbine = turbine.filled(height=recipe.hub_height)
    if recipe.measured_speed:
        text = Message("Turbine output for the wind speeds of {file}.", file=_weather_file(case, recipe.measured_speed))
        return MODELLED, joined([text, turbine])
    if recipe.mean_speed:
        text = Message("Turbine output in a generated year of wind, with a mean of {speed:.3g} m/s at {height:g} m.")
    else:
        text = Message(
            "Turbine output in a generated year of wind, with a Weibull scale of {speed:.3g} m/s at {height:g} m."
        )
    speed = float(np.mean(recipe.mean_speed or recipe.weibull_scale or 0.0))
    return SYNTHETIC, joined([text.filled(speed=speed, height=recipe.height), turbine])


def _of_demand(recipe: DemandRecipe) -> str:
    shape = Message("A year generated from a daily curve.")
    if not recipe.weekday:
        label = columns(DemandRecipe)["shape"].choice_label(recipe.shape)
        shape = Message("A year generated from a generic daily shape ({shape}).", shape=label)
    noise = Message(
        "It varies at random by {daily:g} from day to day, and by {hourly:g} from hour to hour.",
        daily=Share(recipe.daily_noise),
        hourly=Share(recipe.hourly_noise),
    )
    return joined([shape, noise if recipe.daily_noise or recipe.hourly_noise else ""])


def _of_blackouts(recipe: BlackoutRecipe) -> str:
    random = Message(
        "Outages placed at random, {count:g} a year, with a mean length of {hours:g} h.",
        count=recipe.outages_per_year,
        hours=recipe.mean_duration_h or 0.0,
    )
    has_timetable = any(getattr(recipe, day) for day in WEEKDAYS)
    timetable = Message("Cuts by a weekly timetable.")
    return joined([random if recipe.outages_per_year else "", timetable if has_timetable else ""])
