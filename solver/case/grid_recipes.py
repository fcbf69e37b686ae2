"""The recipes of a grid connection: its tariff, and its blackouts. As with any recipe, no plan depends on them."""

from typing import Annotated, ClassVar

from solver.case.recipes import MadeFrom, Numbers, Recipe, Years
from solver.case.schema import About

NAME_SEPARATOR = ";"
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")

_OFF_HOURS = About(
    "The hours of this day in which the grid is off. 18; 19 is from 18:00 to 20:00.", "h", lower=0, upper=23
)
_ENERGY_GRID = About(
    "The number of each hour's period, from 1. Enter 24 values from midnight for the whole year, or 288 for the "
    "months from January. Blank weekdays are all period 1, and blank weekends repeat the weekdays.",
    lower=1,
)
_DEMAND_GRID = About(
    "The number of each hour's demand period, from 1, or 0 for none. Enter 24 values from midnight for the whole "
    "year, or 288 for the months from January. Blank weekends repeat the weekdays.",
    lower=0,
)


class TariffRecipe(Recipe):
    """A time-of-use tariff, as a utility publishes it. It belongs to the market whose price_profile has its name."""

    sheet: ClassVar[str] = "Tariff recipes"
    since_format: ClassVar[int] = 2

    periods: Annotated[str, About("The names of the energy periods, with ; between them.", label="Energy periods")] = ""
    prices: Annotated[Numbers, About("The buying price in each energy period.", "$/MWh", label="Buying prices")] = ()
    sell_prices: Annotated[
        Numbers,
        About(
            "What sales earn in each energy period. Blank leaves that to the market.", "$/MWh", label="Selling prices"
        ),
    ] = ()
    weekday: Annotated[Numbers, _ENERGY_GRID.labelled("Energy periods, weekdays")] = ()
    weekend: Annotated[Numbers, _ENERGY_GRID.labelled("Energy periods, weekends")] = ()
    demand_periods: Annotated[
        str, About("The names of the demand periods, with ; between them.", label="Demand periods")
    ] = ""
    demand_prices: Annotated[
        Numbers,
        About(
            "The price of a month's highest purchase within each demand period.",
            "$/MW/month",
            lower=0,
            label="Demand prices",
        ),
    ] = ()
    demand_weekday: Annotated[Numbers, _DEMAND_GRID.labelled("Demand periods, weekdays")] = ()
    demand_weekend: Annotated[Numbers, _DEMAND_GRID.labelled("Demand periods, weekends")] = ()
    flat_demand_prices: Annotated[
        Numbers,
        About(
            "The price of a month's highest purchase at any hour. Enter one value, or twelve from January.",
            "$/MW/month",
            lower=0,
            label="Demand price at any hour",
        ),
    ] = ()
    fixed_charge_per_month: Annotated[
        float, About("A fee that is paid whatever is bought.", "$/month", lower=0, label="Fixed charge")
    ] = 0
    made_from: MadeFrom = None


class BlackoutRecipe(Recipe):
    """A grid's availability, which is 0 in a blackout and else 1. It has random outages, a timetable, or both."""

    sheet: ClassVar[str] = "Blackout recipes"
    since_format: ClassVar[int] = 2

    outages_per_year: Annotated[
        float,
        About(
            "How often the grid fails at random, as the utility's SAIFI says.",
            lower=0,
            upper=4000,
            label="Outages a year",
        ),
    ] = 0
    mean_duration_h: Annotated[
        float | None,
        About(
            "The mean length of those outages, which is SAIDI over SAIFI.",
            "h",
            above=0,
            upper=8000,
            label="Mean duration",
        ),
    ] = None
    duration_spread: Annotated[
        float,
        About(
            "The standard deviation of their lengths, over the mean. With 0, all are equally long.",
            lower=0,
            upper=3,
            label="Spread of durations",
        ),
    ] = 1
    monthly_factors: Annotated[
        Numbers,
        About(
            "How likely an outage is to start in each month, as twelve values in any unit.",
            lower=0,
            label="Monthly factors",
        ),
    ] = (1,)
    hourly_factors: Annotated[
        Numbers,
        About(
            "How likely an outage is to start in each hour, as 24 values from midnight.",
            lower=0,
            label="Hourly factors",
        ),
    ] = ()
    monday: Annotated[Numbers, _OFF_HOURS.labelled("Hours off, Monday")] = ()
    tuesday: Annotated[Numbers, _OFF_HOURS.labelled("Hours off, Tuesday")] = ()
    wednesday: Annotated[Numbers, _OFF_HOURS.labelled("Hours off, Wednesday")] = ()
    thursday: Annotated[Numbers, _OFF_HOURS.labelled("Hours off, Thursday")] = ()
    friday: Annotated[Numbers, _OFF_HOURS.labelled("Hours off, Friday")] = ()
    saturday: Annotated[Numbers, _OFF_HOURS.labelled("Hours off, Saturday")] = ()
    sunday: Annotated[Numbers, _OFF_HOURS.labelled("Hours off, Sunday")] = ()
    timetable_months: Annotated[
        Numbers,
        About(
            "The months in which the timetable holds, such as 6; 7; 8. Blank is all.",
            lower=1,
            upper=12,
            label="Months of the timetable",
        ),
    ] = ()
    years: Years = 1
    seed: Annotated[
        float | None,
        About(
            "Another random seed gives another year. Blank takes the seed from the name.", lower=0, label="Random seed"
        ),
    ] = None
    made_from: MadeFrom = None
