"""The inputs from which a series is made. They are kept with the case, and no plan depends on them."""

import hashlib
from dataclasses import replace
from typing import Annotated, ClassVar, Literal, Self

from solver.case.assets import LATITUDE, LONGITUDE, Row
from solver.case.names import name_key
from solver.case.schema import About

SeriesName = Annotated[str, About("The name of the series that is made.", required=True, label="Name")]
Seed = Annotated[
    float | None,
    About("Another random seed gives another year. Blank takes the seed from the place.", lower=0, label="Random seed"),
]
Years = Annotated[
    float,
    About(
        "How many years to make. Each of several goes to a scenario of its own.",
        lower=1,
        upper=50,
        label="Years to make",
    ),
]
Altitude = Annotated[
    float, About("Height of the ground above the sea.", "m", lower=-450, upper=6000, group="Position", label="Altitude")
]
MadeFrom = Annotated[
    str | None,
    About(
        "Gridwright's mark of the inputs that the series was made from. Blank accepts the series as it is.",
        label="Mark of the inputs",
    ),
]
Numbers = tuple[float, ...]


class Recipe(Row):
    """How to make one series."""

    name: SeriesName = ""

    def as_made(self) -> Self:
        """The recipe, marked as the one that its series was made from."""
        return self.replace(made_from=self._mark())

    @property
    def is_marked(self) -> bool:
        return bool(vars(self).get("made_from"))

    @property
    def is_edited(self) -> bool:
        """Whether an input has changed since the series was made. With no mark, that is not known."""
        return self.is_marked and vars(self)["made_from"] != self._mark()

    def _mark(self) -> str:
        inputs = self.model_dump(exclude_defaults=True, exclude={"made_from"})
        text = repr(sorted((field, _as_marked(value)) for field, value in inputs.items()))
        # The letter keeps a spreadsheet from taking the mark for a number.
        return "r" + hashlib.sha256(text.encode()).hexdigest()[:10]


def _as_marked(value: str | float | Numbers) -> str:
    """With few enough digits that a spreadsheet's rounding changes nothing."""
    if isinstance(value, str):
        return name_key(value)
    if isinstance(value, tuple):
        return ";".join(map(_as_marked, value))
    return f"{value + 0.0:.9g}"


class SolarRecipe(Recipe):
    """A year of PV output, from monthly figures or measured weather. A list has one value, or twelve from January."""

    sheet: ClassVar[str] = "Solar recipes"

    latitude: Annotated[float | None, replace(LATITUDE, required=True)] = None
    longitude: Annotated[float | None, replace(LONGITUDE, required=True)] = None
    insolation: Annotated[
        Numbers,
        About(
            "Mean daily insolation on a horizontal surface. Enter one value, or twelve from January.",
            "kWh/m²",
            lower=0,
            upper=13,
            label="Daily insolation",
        ),
    ] = ()
    lowest_insolation: Annotated[
        Numbers,
        About(
            "Insolation of the month's dullest day. Blank gives a typical value.",
            "kWh/m²",
            lower=0,
            upper=13,
            label="Dullest day",
        ),
    ] = ()
    highest_insolation: Annotated[
        Numbers,
        About(
            "Insolation of the month's clearest day. Blank gives a typical value.",
            "kWh/m²",
            lower=0,
            upper=13,
            label="Clearest day",
        ),
    ] = ()
    night_temperature: Annotated[
        Numbers,
        About(
            "Mean daily minimum of the air temperature. Enter one value, or twelve from January.",
            "°C",
            lower=-90,
            upper=60,
            label="Night temperature",
        ),
    ] = (15,)
    day_temperature: Annotated[
        Numbers,
        About(
            "Mean daily maximum of the air temperature. Enter one value, or twelve from January.",
            "°C",
            lower=-90,
            upper=60,
            label="Day temperature",
        ),
    ] = (25,)
    albedo: Annotated[
        Numbers,
        About("Share of light that the ground reflects.", "share", lower=0, upper=1, label="Ground reflectance"),
    ] = (0.2,)
    measured_ghi: Annotated[
        str | None,
        About(
            "A series of global horizontal irradiance in W/m², which is used instead of insolation.",
            refers_to="profile",
            label="Global irradiance (GHI)",
        ),
    ] = None
    measured_dni: Annotated[
        str | None,
        About("A series of direct normal irradiance in W/m².", refers_to="profile", label="Direct irradiance (DNI)"),
    ] = None
    measured_dhi: Annotated[
        str | None,
        About(
            "A series of diffuse horizontal irradiance in W/m².", refers_to="profile", label="Diffuse irradiance (DHI)"
        ),
    ] = None
    measured_temperature: Annotated[
        str | None, About("A series of air temperature in °C.", refers_to="profile", label="Measured temperature")
    ] = None
    tilt: Annotated[
        float | None,
        About(
            "The modules are tilted this far from the horizontal. Blank finds the tilt that gives most energy.",
            "degrees",
            lower=0,
            upper=90,
            label="Tilt",
        ),
    ] = None
    azimuth: Annotated[
        float | None,
        About(
            "The modules face this direction, measured clockwise from north. Blank faces the equator.",
            "degrees",
            lower=0,
            upper=360,
            label="Azimuth",
        ),
    ] = None
    losses: Annotated[
        float,
        About(
            "This share of DC output is lost to soiling, wiring, mismatch and age.",
            "share",
            lower=0,
            below=1,
            label="Losses",
        ),
    ] = 0.14
    inverter_efficiency: Annotated[
        float, About("Share of DC that becomes AC.", "share", above=0, upper=1, label="Inverter efficiency")
    ] = 0.96
    dc_ac_ratio: Annotated[
        float,
        About(
            "The modules' rating over the inverters'. Sizes are of the modules.",
            lower=1,
            upper=3,
            label="DC to AC ratio",
        ),
    ] = 1.2
    temperature_coefficient: Annotated[
        float,
        About(
            "Change in output for each °C of the cell.", "1/°C", lower=-0.02, upper=0, label="Temperature coefficient"
        ),
    ] = -0.004
    noct: Annotated[
        float, About("Nominal operating cell temperature.", "°C", lower=20, upper=80, label="Cell temperature (NOCT)")
    ] = 45
    years: Years = 1
    seed: Seed = None
    made_from: MadeFrom = None


class WindRecipe(Recipe):
    """A year of a turbine's output, from figures of the wind or measured speeds."""

    sheet: ClassVar[str] = "Wind recipes"

    latitude: Annotated[
        float | None,
        About(
            "Latitude and longitude only choose the random year, where seed is blank.",
            "degrees",
            lower=-90,
            upper=90,
            group="Position",
            label="Latitude",
        ),
    ] = None
    longitude: Annotated[
        float | None,
        About(
            "Latitude and longitude only choose the random year, where seed is blank.",
            "degrees",
            lower=-180,
            upper=360,
            group="Position",
            label="Longitude",
        ),
    ] = None
    altitude: Altitude = 0
    mean_speed: Annotated[
        Numbers,
        About(
            "Mean wind speed. Enter one value, or twelve from January.",
            "m/s",
            above=0,
            upper=30,
            label="Mean wind speed",
        ),
    ] = ()
    speed_deviation: Annotated[
        float | None,
        About(
            "Standard deviation of the year's hourly wind speeds, instead of weibull_shape.",
            "m/s",
            above=0,
            label="Standard deviation",
        ),
    ] = None
    weibull_shape: Annotated[
        float | None,
        About(
            "The Weibull shape factor k of the year's hourly wind speeds. Blank is 2.",
            lower=1,
            upper=8,
            label="Weibull shape k",
        ),
    ] = None
    weibull_scale: Annotated[
        float | None,
        About(
            "The Weibull scale factor c of the wind speeds, instead of mean_speed.",
            "m/s",
            above=0,
            upper=35,
            label="Weibull scale c",
        ),
    ] = None
    measured_speed: Annotated[
        str | None,
        About(
            "A series of measured wind speeds in m/s, which is used instead of a synthetic year.",
            refers_to="profile",
            label="Measured wind speed",
        ),
    ] = None
    height: Annotated[
        float,
        About(
            "The wind speeds are given at this height above the ground.",
            "m",
            above=0,
            upper=400,
            label="Anemometer height",
        ),
    ] = 10
    hub_height: Annotated[float, About("The height of the hub.", "m", above=0, upper=400, label="Hub height")] = 80
    shear: Annotated[
        float,
        About(
            "The power law of wind shear takes the speeds to hub_height with this exponent.",
            lower=0,
            upper=0.7,
            label="Shear exponent",
        ),
    ] = 0.143
    daily_swing: Annotated[
        float,
        About(
            "At the windiest hour of an average day, the wind speed is above its mean by this share.",
            "share",
            lower=0,
            upper=0.5,
            label="Daily swing",
        ),
    ] = 0.1
    windiest_hour: Annotated[
        float,
        About("The wind of an average day is strongest at this hour.", "h", lower=0, upper=24, label="Windiest hour"),
    ] = 15
    persistence: Annotated[
        float,
        About(
            "Correlation between the mean wind speeds of one day and the next.",
            "share",
            lower=0.2,
            upper=0.8,
            label="Day-to-day correlation",
        ),
    ] = 0.5
    turbine: Annotated[
        Literal["medium wind", "low wind", "high wind", "small"],
        About(
            "This generic, made-up power curve is used unless you enter your own.",
            label="Turbine",
            choices={
                "medium wind": "For medium wind",
                "low wind": "For low wind",
                "high wind": "For high wind",
                "small": "Small turbine",
            },
        ),
    ] = "medium wind"
    curve_speeds: Annotated[
        Numbers,
        About(
            "For your own power curve, enter its wind speeds in rising order.",
            "m/s",
            lower=0,
            upper=70,
            label="Power curve: speed",
        ),
    ] = ()
    curve_outputs: Annotated[
        Numbers,
        About(
            "Enter the turbine's output at each of curve_speeds, in any unit. The highest is the rating.",
            lower=0,
            label="Power curve: output",
        ),
    ] = ()
    losses: Annotated[
        float,
        About(
            "This share of the turbines' output is lost to wakes, outages and wiring.",
            "share",
            lower=0,
            below=1,
            label="Losses",
        ),
    ] = 0.1
    years: Years = 1
    seed: Seed = None
    made_from: MadeFrom = None


class DemandRecipe(Recipe):
    """A year of demand, with a peak of 1."""

    sheet: ClassVar[str] = "Demand recipes"

    shape: Annotated[
        Literal["residential", "commercial", "industrial"],
        About(
            "This typical, made-up daily shape is used where weekday is blank.",
            label="Typical shape",
            choices={"residential": "Residential", "commercial": "Commercial", "industrial": "Industrial"},
        ),
    ] = "residential"
    weekday: Annotated[
        Numbers,
        About("Enter a weekday's demand as 24 hourly values from midnight, in any unit.", lower=0, label="Weekdays"),
    ] = ()
    weekend: Annotated[
        Numbers,
        About(
            "Enter 24 hourly values for Saturday and Sunday, in the unit of weekday. Blank repeats the weekday.",
            lower=0,
            label="Weekends",
        ),
    ] = ()
    monthly_factors: Annotated[
        Numbers,
        About(
            "Enter each month's mean demand, as twelve values from January, in any unit.",
            lower=0,
            label="Monthly factors",
        ),
    ] = (1,)
    daily_noise: Annotated[
        float,
        About(
            "Each day's demand varies at random, with this standard deviation.",
            "share",
            lower=0,
            upper=0.5,
            label="Day-to-day variability",
        ),
    ] = 0.05
    hourly_noise: Annotated[
        float,
        About(
            "Each hour's demand varies at random, with this standard deviation.",
            "share",
            lower=0,
            upper=0.5,
            label="Hour-to-hour variability",
        ),
    ] = 0.03
    years: Years = 1
    seed: Annotated[
        float | None,
        About(
            "Another random seed gives another year. Blank takes the seed from the name.", lower=0, label="Random seed"
        ),
    ] = None
    made_from: MadeFrom = None
