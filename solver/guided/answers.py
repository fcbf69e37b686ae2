"""What the guided start asks. As everywhere in Python, power is in MW. A number that is left as None is assumed."""

import datetime
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from solver.case.schema import About, Record

Kind = Literal["off_grid", "grid_tied", "linked", "transmission"]
Load = Literal["village", "residential", "commercial", "industrial"]
ClimateName = Literal["savanna", "rainforest", "desert", "highland", "mediterranean", "temperate"]
Candidate = Literal["thermal", "solar", "wind", "battery", "line"]
Figure = float | tuple[float, ...]

# What each kind of study considers until its author says otherwise.
USUAL_CANDIDATES: dict[Kind, tuple[Candidate, ...]] = {
    "off_grid": ("thermal", "solar", "battery"),
    "grid_tied": ("solar", "battery"),
    "linked": ("thermal", "solar", "battery", "line"),
    "transmission": ("thermal", "line"),
}
# The three ways to state a demand.
DEMAND_FIELDS = ("peak_mw", "daily_mwh", "yearly_mwh")

Number = float | None


class Site(Record):
    """A place with a demand and what exists there: a site, a microgrid, or an area of a transmission study."""

    name: Annotated[str, About("The name of the site or the area.", label="Name")] = ""
    peak_mw: Annotated[
        Number, About("Today's highest hourly demand of the year.", "MW", lower=0, upper=1e6, label="Peak demand")
    ] = None
    daily_mwh: Annotated[
        Number, About("Today's demand on an average day.", "MWh", lower=0, upper=1e7, label="Energy a day")
    ] = None
    yearly_mwh: Annotated[
        Number, About("Today's demand in a year.", "MWh", lower=0, upper=1e10, label="Energy a year")
    ] = None
    load: Annotated[
        Load | None,
        About(
            "The kind of load gives the demand a made-up daily shape.",
            label="Kind of load",
            choices={
                "village": "Village",
                "residential": "Town",
                "commercial": "Commercial",
                "industrial": "Industrial",
            },
        ),
    ] = None
    thermal_mw: Annotated[
        float, About("The generators that burn fuel and are there already.", "MW", lower=0, upper=1e6, label="Diesel")
    ] = 0
    thermal_cost: Annotated[
        Number, About("What the area's thermal plants cost to run.", "$/MWh", lower=0, label="Running cost")
    ] = None
    hydro_mw: Annotated[
        float, About("The hydro plants that are there already.", "MW", lower=0, upper=1e6, label="Hydro")
    ] = 0
    wind_mw: Annotated[
        float, About("The wind turbines that are there already.", "MW", lower=0, upper=1e6, label="Wind")
    ] = 0
    solar_mw: Annotated[float, About("The PV that is there already.", "MW", lower=0, upper=1e6, label="PV")] = 0
    battery_mwh: Annotated[
        float, About("The battery that is there already.", "MWh", lower=0, upper=1e7, label="Battery")
    ] = 0
    may_build: Annotated[bool, About("Whether plants and batteries may be built here.", label="New plants")] = True


class Route(Record):
    """A route between two sites, which are named by their positions from 0."""

    from_site: int = 0
    to_site: int = 1
    length_km: Annotated[
        Number, About("The length of the route.", "km", above=0, upper=5000, required=True, label="Length")
    ] = None
    existing_mw: Annotated[
        float,
        About(
            "The rating of the circuit that is there already. Give each circuit a row.",
            "MW",
            lower=0,
            upper=1e6,
            label="Rating today",
        ),
    ] = 0
    may_build: Annotated[bool, About("Whether new circuits may be built on this route.", label="May add")] = True


def _in_order(given: Any) -> tuple[tuple[str, Figure], ...]:
    return tuple(sorted(dict(given).items()))


class Answers(Record):
    """`replaced` maps the key of any `Assumption` that has no field here to the value that takes its place.

    `candidates` are the kinds of asset to consider, and by default the `USUAL_CANDIDATES`. For an off-grid site, `line`
    is a line to the grid. `thermal` is diesel sets, or gas plants in a transmission study.
    """

    kind: Kind = "off_grid"
    sites: tuple[Site, ...] = ()
    links: tuple[Route, ...] = ()
    candidates: tuple[Candidate, ...] | None = None
    replaced: Annotated[tuple[tuple[str, Figure], ...], BeforeValidator(_in_order)] = ()
    this_year: int = Field(default_factory=lambda: datetime.date.today().year)

    name: Annotated[str, About("The title of the case and of its report.", label="Title")] = ""
    currency: Annotated[str, About("The currency of all the prices that you enter.", label="Currency")] = "USD"
    per_usd: Annotated[
        Number,
        About(
            "How much of your currency a US dollar buys. It converts only the prices that are assumed.",
            "$",
            above=0,
            upper=1e7,
            label="One US dollar",
        ),
    ] = None
    climate: Annotated[
        ClimateName,
        About(
            "The climate gives assumed figures of sun, wind and temperature.",
            label="Climate",
            choices={
                "savanna": "Dry tropics",
                "rainforest": "Humid tropics",
                "desert": "Desert",
                "highland": "Tropical highlands",
                "mediterranean": "Mediterranean",
                "temperate": "Temperate, cloudy",
            },
        ),
    ] = "savanna"
    latitude: Annotated[
        Number,
        About(
            "Latitude is positive north of the equator, and negative south of it.",
            "degrees",
            lower=-90,
            upper=90,
            label="Latitude",
        ),
    ] = None
    longitude: Annotated[
        Number,
        About(
            "Longitude is positive east of Greenwich, and negative west of it.",
            "degrees",
            lower=-180,
            upper=180,
            label="Longitude",
        ),
    ] = None
    insolation: Annotated[
        tuple[float, ...],
        About(
            "Daily insolation on the horizontal. Enter the year's mean, which is spread over the seasons, or twelve "
            "values from January with ; between them.",
            "kWh/m²",
            lower=0,
            upper=13,
            label="Daily insolation",
        ),
    ] = ()
    wind_speed: Annotated[
        Number,
        About("The year's mean wind speed, 10 m above the ground.", "m/s", above=0, upper=20, label="Wind at 10 m"),
    ] = None
    hydro_share: Annotated[
        tuple[float, ...],
        About(
            "The share of its rating that hydro has water for, in every hour. Enter one value, or twelve from January "
            "with ; between them.",
            "share",
            lower=0,
            upper=1,
            label="Hydro available",
        ),
    ] = ()
    growth: Annotated[
        Number, About("How much the demand grows each year.", "share", lower=-0.2, upper=0.25, label="Growth per year")
    ] = None
    fuel_price: Annotated[
        Number, About("The price of a litre of diesel, delivered.", "$/unit", lower=0, label="Diesel price")
    ] = None
    fuel_per_mwh: Annotated[
        Number,
        About("The diesel that a set burns, on average over its loads.", "units/MWh", above=0, label="Fuel use"),
    ] = None
    grid_price: Annotated[
        Number, About("The price of energy from the grid.", "$/MWh", lower=0, label="Price of grid power")
    ] = None
    peak_price: Annotated[
        Number,
        About("The price in the peak hours. Blank is one price all day.", "$/MWh", lower=0, label="Peak-hour price"),
    ] = None
    demand_charge: Annotated[
        Number, About("Paid on each month's highest purchase.", "$/MW/month", lower=0, label="Demand charge")
    ] = None
    sell_price: Annotated[
        Number, About("What exports earn. Blank allows none.", "$/MWh", lower=0, label="Price of exports")
    ] = None
    outages_per_year: Annotated[
        Number,
        About("How often the grid fails. Blank is never.", lower=0, upper=365, label="Blackouts a year"),
    ] = None
    outage_h: Annotated[
        Number, About("How long a blackout lasts, on average.", "h", above=0, upper=200, label="Length of a blackout")
    ] = None
    thermal_capex_per_mw: Annotated[
        Number, About("The installed price of new generators.", "$/MW", above=0, label="Generator price")
    ] = None
    solar_capex_per_mw: Annotated[
        Number, About("The installed price of PV, with its inverters.", "$/MW", above=0, label="PV price")
    ] = None
    wind_capex_per_mw: Annotated[
        Number, About("The installed price of wind turbines.", "$/MW", above=0, label="Turbine price")
    ] = None
    battery_capex_per_mwh: Annotated[
        Number, About("The installed price of a battery, with its converter.", "$/MWh", above=0, label="Battery price")
    ] = None
    most_thermal_mw: Annotated[
        Number, About("The most that may be added at each site or area.", "MW", above=0, label="Generators, at most")
    ] = None
    most_solar_mw: Annotated[
        Number, About("The most that may be added at each site or area.", "MW", above=0, label="PV, at most")
    ] = None
    most_battery_mwh: Annotated[
        Number, About("The most that may be added at each site or area.", "MWh", above=0, label="Battery, at most")
    ] = None
    most_wind_mw: Annotated[
        Number, About("The most that may be added at each site or area.", "MW", above=0, label="Wind, at most")
    ] = None
    line_capex_per_km: Annotated[
        Number, About("The price of a km of one new circuit.", "$/km", above=0, label="Line price")
    ] = None
    line_km: Annotated[
        Number, About("The length of a line to the grid.", "km", above=0, upper=1500, label="Distance to the grid")
    ] = None
    circuit_mw: Annotated[
        Number, About("The rating of one new circuit.", "MW", above=0, upper=1e5, label="Rating of a circuit")
    ] = None
    most_circuits: Annotated[
        Number, About("The most new circuits that one route may get.", lower=1, upper=20, label="New circuits, at most")
    ] = None
    kv: Annotated[Number, About("The voltage of all the lines.", "kV", above=0, upper=1200, label="Voltage")] = None
    x_ohm_per_km: Annotated[
        Number, About("The reactance of a km of one circuit.", "ohm/km", above=0, upper=10, label="Reactance per km")
    ] = None
    is_secure: Annotated[
        bool,
        About(
            "The plan must survive the loss of any one circuit, with no plant redispatched.",
            label="Survive the loss of a circuit (N-1)",
        ),
    ] = False
    horizon_years: Annotated[
        Number, About("The years over which costs are counted.", "years", lower=1, upper=60, label="Project life")
    ] = None
    discount_rate: Annotated[
        Number,
        About(
            "The real yearly rate, without inflation, at which money is discounted.",
            "share",
            lower=0,
            upper=0.45,
            label="Real discount rate",
        ),
    ] = None
    first_year: Annotated[
        Number, About("The year of the first purchases.", lower=1900, upper=2200, label="First year")
    ] = None
    stage_years: Annotated[
        Number,
        About("The plan may buy once in this many years.", "years", lower=1, upper=60, label="Years between purchases"),
    ] = None
    days: Annotated[
        Number,
        About(
            "The year is run as this many of its days. Days with monthly peaks or blackouts may come on top.",
            lower=4,
            upper=365,
            label="Representative days",
        ),
    ] = None

    @property
    def considered(self) -> tuple[Candidate, ...]:
        return USUAL_CANDIDATES[self.kind] if self.candidates is None else self.candidates

    @property
    def is_one_site(self) -> bool:
        return self.kind in ("off_grid", "grid_tied")

    @property
    def has_grid(self) -> bool:
        return self.kind == "grid_tied" or (self.kind == "off_grid" and "line" in self.considered)

    @property
    def has_solar(self) -> bool:
        return "solar" in self.considered or any(site.solar_mw for site in self.sites)

    @property
    def has_wind(self) -> bool:
        return "wind" in self.considered or any(site.wind_mw for site in self.sites)

    @property
    def has_hydro(self) -> bool:
        return any(site.hydro_mw for site in self.sites)

    @property
    def has_thermal(self) -> bool:
        return "thermal" in self.considered or any(site.thermal_mw for site in self.sites)

    @property
    def burns_diesel(self) -> bool:
        return self.has_thermal and self.kind != "transmission"

    @property
    def is_in_dollars(self) -> bool:
        return self.currency.strip().upper() in ("USD", "US$")
