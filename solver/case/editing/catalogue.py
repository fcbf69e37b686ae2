"""Technologies to start a new asset from. The costs are the sources' own, in US dollars of their day."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from solver.arrays import Floats
from solver.case.assets import Buildable, Bus, Capacitor, Demand, Generator, Line, Market, Row, Storage
from solver.case.case import Case
from solver.case.editing import edits, profile_edits, shapes
from solver.case.schema import columns
from solver.case.tariffs import Fuel
from solver.case.topology import great_circle_km
from solver.messages import Message, Quantity, joined

_DIAZ = Message("Diaz, Inzunza and Moreno 2019, table 2")
_FELIX = Message("Felix Ruiz 2021, table XI")
_SUMBA = Message("Sumba Yanza 2021, table {table}; its life is assumed")
_OLAVE = Message("Olave-Rojas and others 2017, table 2")
_REOPT = Message("NREL REopt 2026, version 0.56.4, its defaults for an off-grid generator")
ASSUMED = Message("assumed")
# How much of a new candidate may be built, until the user says. No source gives this.
_MOST_MW = 10
_OTHER_SPELLINGS = {"l": ("litre", "litres", "liter", "liters", "litro", "litros")}
_MAIN_COSTS = ("capex_", "price")


@dataclass(frozen=True)
class Technology:
    """`source` is `ASSUMED` where there is none, and empty for a blank row, which has no costs.

    `note` says what else a user should know of its figures. `fuel` is what it burns, which comes with it.
    """

    row: Row
    source: str = ""
    note: str = ""
    fuel: Fuel | None = None

    @property
    def title(self) -> Message:
        """The row's name, which a row holds as a plain string."""
        return Message(self.row.name)


def _plant(name: str, per_kw: float, life: float, source: str, **fields: object) -> Technology:
    row = Generator(name=name, max_new_mw=_MOST_MW, capex_per_mw=1000 * per_kw, lifetime_years=life)
    return Technology(row.replace(**fields), source)


def _store(name: str, rate: float, life: float, source: str, **fields: object) -> Technology:
    row = Storage(name=name, max_new_mwh=round(_MOST_MW / rate), discharge_rate=rate, lifetime_years=life)
    return Technology(row.replace(**fields), source)


def _investors_store(name: str, rate: float, life: float, efficiency: float, **fields: object) -> Technology:
    """The source gives one efficiency for charging and for discharging, and the power of its largest store."""
    return _store(name, rate, life, _OLAVE, charge_efficiency=efficiency, discharge_efficiency=efficiency, **fields)


AC_LINE = Technology(
    Line(
        name=Message("AC line"),
        x_ohm_per_km=0.4576,
        r_ohm_per_km=0.27,
        max_new_mw=_MOST_MW,
        capex_per_mw_km=5170,
        lifetime_years=30,
    ),
    _SUMBA.filled(table="3.4"),
    Message("Its resistance is assumed, as that of a warm aluminium conductor of 120 mm²."),
)
INVERTER = Technology(
    Line(name=Message("Inverter"), kind="dc", max_new_mw=_MOST_MW, capex_per_mw=300_000, lifetime_years=10, loss=0.04),
    ASSUMED,
    Message("It works both ways, between two selected buses. At one bus, it comes with a DC bus for PV and batteries."),
)
# The source has 2.25 dollars and 22.58 lb of CO2e a gallon, and 32.2% of a gallon's 40.7 kWh.
DIESEL = Fuel(name="diesel", unit="l", price=0.594, co2_kg_per_unit=2.706)
_DIESEL_L_PER_MWH = 288.8
DIESEL_SET = replace(
    _plant(Message("Diesel set"), 880, 10, _REOPT, fixed_om_per_mw=10_000, fuel_per_mwh=_DIESEL_L_PER_MWH),
    note=Message(
        "Its fuel use is that of full load, and the fuel's price is that of the United States. "
        "Enter the delivered price in Fuels, and the set's own fuel curve in the inspector."
    ),
    fuel=DIESEL,
)
SOLAR_PV = _plant(Message("Solar PV"), 1098.5, 25, _FELIX, technology="solar", om_share=0.018, profile="typical sun")
WIND = _plant(Message("Wind"), 1516.5, 25, _FELIX, technology="wind", om_share=0.02, profile="typical wind")
LNG_PLANT = _plant(Message("LNG"), 1090, 25, _DIAZ, variable_cost=88, co2_t_per_mwh=0.44, fuel="LNG")
LFP_BATTERY = _store(
    Message("LFP battery"),
    0.2,
    15,
    _SUMBA.filled(table="3.9"),
    technology="LFP",
    capex_per_mwh=350_000,
    charge_efficiency=0.95,
    discharge_efficiency=0.93,
    min_soc=0.2,
)

CATALOGUE = (
    Technology(Demand(name=Message("Residential demand"), profile="typical residential")),
    Technology(Demand(name=Message("Commercial demand"), profile="typical commercial")),
    Technology(Demand(name=Message("Industrial demand"), profile="typical industrial")),
    Technology(Demand(name=Message("Flat demand"))),
    Technology(
        Demand(name=Message("Water pump"), peak_mw=0.005, profile="typical pumping", flexible_share=1),
        ASSUMED,
        Message("It fills a tank for eight hours a day, and the plan chooses which. Enter its rating as peak_mw."),
    ),
    SOLAR_PV,
    WIND,
    _plant(Message("Hydro"), 2700, 30, _FELIX, technology="hydro", om_share=0.04, profile="typical river"),
    DIESEL_SET,
    _plant(Message("Oil"), 666, 25, _DIAZ, variable_cost=219, co2_t_per_mwh=0.78, fuel="oil"),
    LNG_PLANT,
    _plant(Message("Coal"), 3000, 35, _DIAZ, variable_cost=33, co2_t_per_mwh=0.95, fuel="coal"),
    Technology(Generator(name=Message("Other generator"))),
    _store(
        Message("Battery, 4 h"),
        0.25,
        10,
        Message("{source} and its text", source=_FELIX),
        capex_per_mwh=500_000,
        om_share=0.025,
        charge_efficiency=0.89,
    ),
    LFP_BATTERY,
    _store(
        Message("Vanadium flow battery"),
        0.3,
        20,
        _SUMBA.filled(table="3.9"),
        technology="VRFB",
        capex_per_mwh=315_000,
        charge_efficiency=0.94,
        discharge_efficiency=0.92,
        min_soc=0.1,
    ),
    _investors_store(
        Message("Lead-acid battery"), 0.25, 10, 0.866, technology="Lead-acid", capex_per_mwh=450_000, min_soc=0.4
    ),
    _investors_store(
        Message("Sodium-nickel chloride battery"),
        0.25,
        12,
        0.949,
        technology="ZEBRA",
        capex_per_mwh=220_000,
        min_soc=0.25,
    ),
    _investors_store(
        Message("Pumped hydro, 4 h"), 0.25, 30, 0.92, technology="PHS", capex_per_mwh=200_000, min_soc=0.1
    ),
    _store(
        Message("Pumped hydro, 12 h"),
        1 / 12,
        30,
        Message("{source} and its text", source=_DIAZ),
        technology="PHS",
        capex_per_mw=1_283_000,
        charge_efficiency=0.75,
    ),
    _investors_store(Message("Compressed air"), 0.125, 30, 0.89, technology="CAES", capex_per_mwh=50_000, min_soc=0.1),
    Technology(Storage(name=Message("Other storage"))),
    Technology(
        Market(name=Message("Grid connection"), price=120, max_buy_mw=_MOST_MW),
        ASSUMED,
        Message("It buys at a flat price and never fails. Profiles makes its tariff and its blackouts."),
    ),
    Technology(Market(name=Message("Market"))),
    Technology(
        Capacitor(
            name=Message("Capacitor bank"),
            max_new_mvar=_MOST_MW,
            capex_per_mvar=15_000,
            om_share=0.015,
            lifetime_years=25,
        ),
        _FELIX,
    ),
    AC_LINE,
    Technology(
        Line(
            name=Message("Transmission line"),
            x_ohm_per_km=0.48,
            r_ohm_per_km=0.06,
            module_mw=350,
            max_new_mw=1050,
            capex_per_mw_km=1150,
            om_share=0.02,
            lifetime_years=40,
        ),
        ASSUMED,
        Message("Up to three overhead circuits of 350 MW, as is usual at 230 kV. Give its buses that voltage."),
    ),
    Technology(
        Line(name=Message("Existing line"), x_ohm_per_km=0.48, r_ohm_per_km=0.06, existing_mw=100),
        ASSUMED,
        Message("It is there today, and costs nothing. Enter its length and its rating."),
    ),
    Technology(
        Line(
            name=Message("DC link"),
            kind="dc",
            max_new_mw=_MOST_MW,
            capex_per_mw=152_000,
            capex_per_mw_km=2600,
            lifetime_years=30,
        ),
        _SUMBA.filled(table="3.6"),
    ),
    INVERTER,
    Technology(Line(name=Message("Other line"))),
)


def add_at_buses(case: Case, technology: Technology, buses: list[str]) -> tuple[Case, list[edits.Item]]:
    """Add an asset at each bus. A plant takes the profile of others of its kind, or else a typical one."""
    row = technology.row
    if isinstance(row, Generator) and row.profile:
        alike = (unit.profile for unit in case.generators if unit.technology == row.technology and unit.profile)
        row = row.replace(profile=next(alike, row.profile))
    if isinstance(row, Generator | Demand) and row.profile and row.profile == getattr(technology.row, "profile", None):
        case = profile_edits.add_typical(case, row.profile)
    if technology.fuel:
        case, fuel = _with_fuel(case, technology.fuel)
        row = row.replace(fuel=fuel)
    return edits.add_rows(case, [row.replace(bus=bus) for bus in buses])


def _with_fuel(case: Case, fuel: Fuel) -> tuple[Case, str]:
    """The case's own fuel of that name serves, with its own price, if it is bought by the same unit."""
    for own in case.fuels:
        is_named_so = own.name.casefold().rstrip("0123456789 ") == fuel.name
        if is_named_so and own.unit.casefold() in (fuel.unit, *_OTHER_SPELLINGS.get(fuel.unit, ())):
            return case, own.name
    case, _ = edits.add_rows(case, [fuel])
    return case, case.fuels[-1].name


def add_inverter(case: Case, ac_bus: str, dc_bus: str | Bus) -> tuple[Case, list[edits.Item]]:
    """`dc_bus` is the name of a bus, or a new one. Positive flow is from DC to AC."""
    if isinstance(dc_bus, Bus):
        case, _ = edits.add_rows(case, [dc_bus])
        dc_bus = case.buses[-1].name
    return edits.add_rows(case, [INVERTER.row.replace(from_bus=dc_bus, to_bus=ac_bus)])


def links(
    case: Case, technology: Technology, pairs: Sequence[tuple[int, int]], lengths_km: Floats | None = None
) -> list[Row]:
    """Lines between buses, by position. A length is filled in only where `lengths_km` or coordinates give it."""
    lengths_km = great_circle_km(case.buses) if lengths_km is None else lengths_km
    lines = []
    for pair in pairs:
        first, second = (case.buses[end].name for end in pair)
        length_km = float(f"{lengths_km[pair]:.4g}") if lengths_km[pair] > 0 else None
        lines.append(
            technology.row.replace(name=f"{first}-{second}", from_bus=first, to_bus=second, length_km=length_km)
        )
    return lines


def headline(technology: Technology) -> str:
    """Its main cost, and its source."""
    row = technology.row
    units = [(name, column.about.unit) for name, column in columns(type(row)).items() if name.startswith(_MAIN_COSTS)]
    costs = [
        Message("{cost:,.0f}", cost=Quantity(getattr(row, name), unit, "USD"))
        for name, unit in units
        if row.is_set(name)
    ]
    if not costs:
        return technology.source
    work = technology.source if technology.source == ASSUMED else re.split(", table|, version", technology.source)[0]
    return Message("{costs} ({work})", costs=joined(costs, " + "), work=work)


def provenance(technology: Technology) -> list[str]:
    """Sentences on where its figures come from, and which do not."""
    found: list[str] = []
    if technology.source == ASSUMED:
        found.append(Message("Its figures are assumed. Replace them with your own."))
    elif technology.source:
        found.append(Message("Costs in US dollars from {source}.", source=technology.source))
    if technology.source and isinstance(technology.row, Buildable):
        found.append(Message("The largest size is only a starting value."))
    found += [technology.note] * bool(technology.note)
    return found + [shapes.NOTE] * bool(getattr(technology.row, "profile", None))
