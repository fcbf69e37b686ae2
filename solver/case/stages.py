"""The stages of a lifetime: when things may be built, and the limits and prices that then hold."""

from typing import Annotated, Any, ClassVar

from pydantic import model_validator

from solver.case.assets import Row
from solver.case.profiles import FUEL_COLUMNS
from solver.case.schema import About, NamedColumns, NamedValues

CAPEX_COLUMNS = NamedColumns(
    "capex:",
    "capex_factors",
    About(
        "Multiplies all the capex of the asset of this name, or else of this technology.",
        lower=0,
        label="Capital cost factor: {name}",
    ),
)
BUILD_COLUMNS = NamedColumns(
    "build:",
    "pins",
    About(
        "Pins the size that this stage adds to this asset. Blank lets the plan choose.",
        lower=0,
        label="Pinned size: {name}",
    ),
)
POWER_COLUMNS = NamedColumns(
    "power:",
    "power_pins",
    About(
        "Pins the rating that this stage adds to this store, where its discharge_rate is blank.",
        "MW",
        lower=0,
        label="Pinned power: {name}",
    ),
)
# The settings that a stage may give a value of its own.
STAGE_SETTINGS = ("co2_price", "co2_cap_t", "min_renewable_share", "max_unserved_share", "budget")
# The columns that multiply the scenarios' columns of the same name.
FACTORS = ("demand", "solar", "wind", "hydro", "price")


class Stage(Row):
    """Years that last until the next stage begins. Its `name` is its year, and is no column."""

    sheet: ClassVar[str] = "Stages"
    since_format: ClassVar[int] = 2
    named_columns: ClassVar[tuple[NamedColumns, ...]] = (FUEL_COLUMNS, CAPEX_COLUMNS, BUILD_COLUMNS, POWER_COLUMNS)

    year: Annotated[
        float | None,
        About(
            "The year in which the stage begins, such as 2030. The first row starts the horizon.",
            required=True,
            label="Year",
        ),
    ] = None
    build: Annotated[bool, About("Whether anything may be built at the stage's start.", label="May build")] = True
    co2_price: Annotated[
        float | None, About("Price of emissions. Blank takes the setting.", "$/t", lower=0, label="CO2 price")
    ] = None
    co2_cap_t: Annotated[
        float | None,
        About("Cap on each year's expected emissions. Blank takes the setting.", "t", lower=0, label="Yearly CO2 cap"),
    ] = None
    min_renewable_share: Annotated[
        float | None,
        About(
            "Least renewable share of each year's demand. Blank takes the setting.",
            "share",
            lower=0,
            upper=1,
            label="Minimum renewable share",
        ),
    ] = None
    max_unserved_share: Annotated[
        float | None,
        About(
            "Largest unserved share of each year's demand. Blank takes the setting.",
            "share",
            lower=0,
            upper=1,
            label="Maximum unserved share",
        ),
    ] = None
    budget: Annotated[
        float | None,
        About(
            "Cap on the stage's new purchases, without renewals. Blank takes the setting.", "$", lower=0, label="Budget"
        ),
    ] = None
    demand: Annotated[
        float, About("Multiplies every demand, on top of its growth.", lower=0, label="Demand factor")
    ] = 1
    solar: Annotated[float, About("Multiplies the profiles of solar generators.", lower=0, label="Solar factor")] = 1
    wind: Annotated[float, About("Multiplies the profiles of wind generators.", lower=0, label="Wind factor")] = 1
    hydro: Annotated[
        float, About("Multiplies the profiles of hydro generators, and inflows.", lower=0, label="Hydro factor")
    ] = 1
    price: Annotated[float, About("Multiplies market prices.", label="Market price factor")] = 1
    # The sheet's `fuel:NAME`, `capex:NAME`, `build:NAME` and `power:NAME` columns. Mappings are accepted too.
    fuels: NamedValues = ()
    capex_factors: NamedValues = ()
    pins: NamedValues = ()
    power_pins: NamedValues = ()

    @model_validator(mode="after")
    def _named_by_its_year(self) -> Any:
        object.__setattr__(self, "name", "" if self.year is None else f"{self.year:g}")
        return self

    def capex_factor(self, row: Row) -> float:
        factors = dict(self.capex_factors)
        return factors.get(row.name, factors.get(getattr(row, "technology", None) or "", 1.0))
