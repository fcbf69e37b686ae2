"""The tables that price what is bought: fuels, and a market's demand charges."""

from typing import Annotated, ClassVar

from solver.case.assets import Name, Row
from solver.case.schema import About


class Fuel(Row):
    """A fuel that is bought by its own unit, such as diesel by the litre."""

    sheet: ClassVar[str] = "Fuels"
    since_format: ClassVar[int] = 2

    name: Name = ""
    unit: Annotated[str, About("The unit in which the fuel is bought, such as l, kg or m3.", label="Unit")] = ""
    price: Annotated[
        float | None, About("The price of one unit, delivered.", "$/unit", lower=0, required=True, label="Price")
    ] = None
    co2_kg_per_unit: Annotated[
        float, About("Emissions of burning one unit.", "kg/unit", lower=0, label="CO2 emissions")
    ] = 0
    kwh_per_unit: Annotated[
        float | None,
        About(
            "The heat in one unit. It changes no plan, and is only used to check efficiencies.",
            "kWh/unit",
            above=0,
            label="Heating value",
        ),
    ] = None


class DemandCharge(Row):
    """A price on each month's highest purchase from a market."""

    sheet: ClassVar[str] = "Demand charges"
    since_format: ClassVar[int] = 2

    name: Name = ""
    market: Annotated[
        str, About("The market whose purchases are charged.", required=True, refers_to="market", label="Market")
    ] = ""
    price_per_mw_month: Annotated[
        float | None,
        About(
            "Paid each month on the highest power that was bought in it.",
            "$/MW/month",
            lower=0,
            required=True,
            label="Price",
        ),
    ] = None
    window_profile: Annotated[
        str | None,
        About(
            "Only the steps in which this series is above 0 count. Blank counts every step.",
            refers_to="profile",
            label="Series of the hours that count",
        ),
    ] = None
