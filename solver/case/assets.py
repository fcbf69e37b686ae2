"""The tables of a case. Each field is declared here and nowhere else."""

from collections.abc import Callable
from functools import cache
from operator import attrgetter
from typing import Annotated, Any, ClassVar, Literal

from solver.case import sizing as size
from solver.case.schema import About, Column, Record

Name = Annotated[str, About("A name of your choice, unique in this sheet.", required=True, label="Name")]
AssetName = Annotated[
    str, About("A name that no other generator, storage, line or capacitor has.", required=True, label="Name")
]
AtBus = Annotated[str, About("The bus that it is connected to.", required=True, refers_to="bus", label="Bus")]
PfSupply = Annotated[
    float,
    About(
        "Lowest power factor when supplying reactive power.",
        above=0,
        upper=1,
        feature="ac",
        label="Power factor, supplying",
    ),
]
PfAbsorb = Annotated[
    float,
    About(
        "Lowest power factor when absorbing reactive power.",
        above=0,
        upper=1,
        feature="ac",
        label="Power factor, absorbing",
    ),
]
QMin = Annotated[
    float | None, About("Fixed lower limit of reactive output.", "Mvar", feature="ac", label="Lowest reactive power")
]
QMax = Annotated[
    float | None, About("Fixed upper limit of reactive output.", "Mvar", feature="ac", label="Highest reactive power")
]
Outage = Annotated[
    bool,
    About(
        "Under corrective security, the plan must survive the loss of all of it.",
        group="Security",
        since_format=2,
        label="Survive its outage",
    ),
]

LATITUDE = About(
    "Latitude is positive north of the equator, and negative south of it.",
    "degrees",
    lower=-90,
    upper=90,
    group="Position",
    label="Latitude",
)
LONGITUDE = About(
    "Longitude is positive east of Greenwich, and negative west of it.",
    "degrees",
    lower=-180,
    upper=360,
    group="Position",
    label="Longitude",
)


class Row(Record):
    """A named row of a table."""

    name: str = ""


class Buildable(Row):
    """A row that may hold both what exists and what may be added."""

    @classmethod
    def size_column(cls, stem: str) -> str:
        """The column's name in this table: `existing` is `existing_mwh` for storage."""
        return f"{stem}_{cls.size_unit.lower()}"

    @classmethod
    def size_field(cls, stem: str) -> Column:
        return cls.column(cls.size_column(stem))

    @property
    def sizing(self) -> size.Sizing:
        return size.Sizing(*_sizing_getter(type(self))(self))


@cache
def _sizing_getter(table: type[Buildable]) -> Callable[[Buildable], Any]:
    return attrgetter(*map(table.size_column, ("existing", "options", "module", "max_new", "build")))


class Bus(Row):
    """A node of the network."""

    sheet: ClassVar[str] = "Buses"

    name: Name = ""
    region: Annotated[str | None, About("The microgrid or area that the bus belongs to.", label="Region")] = None
    kv: Annotated[
        float | None,
        About(
            "Nominal voltage, which turns ohms into per unit.", "kV", above=0, group="General", label="Nominal voltage"
        ),
    ] = None
    x: Annotated[float | None, About("Position in the diagram, to the right.", group="Position", label="Diagram x")] = (
        None
    )
    y: Annotated[float | None, About("Position in the diagram, downwards.", group="Position", label="Diagram y")] = None
    latitude: Annotated[float | None, LATITUDE] = None
    longitude: Annotated[float | None, LONGITUDE] = None
    substation_capex_per_mw: Annotated[
        float,
        About(
            "Investment for each unit of a substation's rating. Above 0, the plan sizes a substation at this bus.",
            "$/MW",
            lower=0,
            label="Substation capital cost",
        ),
    ] = 0
    lifetime_years: size.Lifetime = None
    v_min_pu: Annotated[
        float, About("Lowest voltage allowed.", "pu", above=0, feature="ac", label="Lowest voltage")
    ] = 0.95
    v_max_pu: Annotated[
        float, About("Highest voltage allowed.", "pu", above=0, feature="ac", label="Highest voltage")
    ] = 1.05
    v_set_pu: Annotated[
        float | None, About("Set voltage, which marks the slack bus.", "pu", above=0, feature="ac", label="Set voltage")
    ] = None
    shunt_mvar: Annotated[
        float,
        About(
            "Reactive power that a fixed shunt gives at 1 pu. A reactor's is negative.",
            "Mvar",
            feature="ac",
            label="Fixed shunt",
        ),
    ] = 0
    earliest_year: size.EarliestYear = None
    requires: size.Requires = None


class Demand(Row):
    """Load at a bus."""

    sheet: ClassVar[str] = "Demands"

    name: Name = ""
    bus: AtBus = ""
    peak_mw: Annotated[
        float | None, About("Today's demand where the profile is 1.", "MW", lower=0, required=True, label="Peak demand")
    ] = None
    profile: Annotated[
        str | None,
        About("The series that multiplies the peak. Blank is flat.", refers_to="profile", label="Load profile"),
    ] = None
    growth: Annotated[
        float,
        About("Yearly growth, compounded over horizon_years.", "share", above=-1, upper=1, label="Growth per year"),
    ] = 0
    unserved_cost: Annotated[
        float | None,
        About(
            "Cost of energy not served. Blank means that it must be served.",
            "$/MWh",
            lower=0,
            label="Cost of unserved energy",
        ),
    ] = None
    power_factor: Annotated[
        float, About("Power factor of the load.", above=0, upper=1, feature="ac", label="Power factor")
    ] = 0.95
    peak_mvar: Annotated[
        float | None,
        About(
            "Reactive demand where the profile is 1, instead of power_factor. Negative is leading.",
            "Mvar",
            feature="ac",
            label="Reactive peak",
        ),
    ] = None
    flexible_share: Annotated[
        float,
        About(
            "This share of each step's demand may move to another time of the same day.",
            "share",
            lower=0,
            upper=1,
            since_format=2,
            label="Flexible share",
        ),
    ] = 0


class Generator(Buildable):
    """An existing or candidate power plant."""

    sheet: ClassVar[str] = "Generators"
    size_unit: ClassVar[str] = "MW"

    name: AssetName = ""
    bus: AtBus = ""
    technology: Annotated[
        Literal["thermal", "solar", "wind", "hydro"],
        About(
            "The technology decides which scenario factor applies, and whether the output is renewable.",
            label="Technology",
            choices={"thermal": "Thermal", "solar": "Solar", "wind": "Wind", "hydro": "Hydro"},
        ),
    ] = "thermal"
    existing_mw: size.Existing = 0
    options_mw: size.Options = ()
    module_mw: size.Module = None
    max_new_mw: size.MaxNew = None
    build_mw: size.Build = None
    capex_per_mw: size.CapexPerUnit = 0
    fixed_capex: size.FixedCapex = 0
    lifetime_years: size.Lifetime = None
    om_share: size.OmShare = 0
    profile: Annotated[
        str | None,
        About(
            "The series of available output, as a share of size. Blank is flat.",
            refers_to="profile",
            label="Output profile",
        ),
    ] = None
    variable_cost: Annotated[
        float, About("Cost of output, before the fuel factor and CO2.", "$/MWh", label="Variable cost")
    ] = 0
    fuel: Annotated[
        str | None,
        About(
            "The name of the fuel, as in Fuels. Scenarios and Stages can put a factor on its price.",
            group="Fuel",
            label="Fuel",
        ),
    ] = None
    co2_t_per_mwh: Annotated[float, About("Emissions of output.", "t/MWh", label="CO2 emissions")] = 0
    must_run: Annotated[
        float,
        About("Share of available output that must be produced.", "share", lower=0, upper=1, label="Must-run share"),
    ] = 0
    unit_mw: Annotated[
        float | None, About("Size of one unit.", "MW", above=0, feature="commitment", label="Size of one unit")
    ] = None
    unit_min_mw: Annotated[
        float,
        About("Lowest output of an online unit.", "MW", lower=0, feature="commitment", label="Minimum load of a unit"),
    ] = 0
    ramp_mw_per_h: Annotated[
        float | None, About("Ramp limit of a unit.", "MW/h", lower=0, feature="commitment", label="Ramp limit")
    ] = None
    no_load_cost: Annotated[
        float, About("Cost of a unit being online.", "$/h", lower=0, feature="commitment", label="No-load cost")
    ] = 0
    start_cost: Annotated[
        float, About("Cost of starting a unit.", "$", lower=0, feature="commitment", label="Start-up cost")
    ] = 0
    min_up_h: Annotated[
        float,
        About("Shortest time that a unit stays online.", "h", lower=0, feature="commitment", label="Minimum up time"),
    ] = 0
    min_down_h: Annotated[
        float,
        About("Shortest time that a unit stays off.", "h", lower=0, feature="commitment", label="Minimum down time"),
    ] = 0
    reserve_cost: Annotated[
        float, About("Cost of holding upward reserve.", "$/MWh", lower=0, feature="reserves", label="Reserve cost")
    ] = 0
    pf_supply: PfSupply = 0.95
    pf_absorb: PfAbsorb = 0.99
    q_min_mvar: QMin = None
    q_max_mvar: QMax = None
    fixed_om_per_mw: size.FixedOm = 0
    in_base_case: size.InBaseCase = False
    earliest_year: size.EarliestYear = None
    build_year: size.BuildYear = None
    retire_year: size.RetireYear = None
    renew: size.Renew = True
    degradation: Annotated[
        float,
        About(
            "Share of its output that it loses each year.",
            "share",
            lower=0,
            below=1,
            feature="lifetime",
            since_format=2,
            label="Degradation per year",
        ),
    ] = 0
    fuel_per_mwh: Annotated[
        float | None,
        About(
            "The fuel that it burns for each unit of energy that it makes. The fuel must be in Fuels.",
            "units/MWh",
            lower=0,
            group="Fuel",
            since_format=2,
            label="Fuel use",
        ),
    ] = None
    fuel_per_h: Annotated[
        float,
        About(
            "Units of its fuel that each online unit burns in an hour, whatever its output.",
            "units/h",
            lower=0,
            feature="commitment",
            group="Fuel",
            since_format=2,
            label="No-load fuel use",
        ),
    ] = 0
    cost_profile: Annotated[
        str | None,
        About(
            "The series of the cost of output, instead of variable_cost.",
            refers_to="profile",
            group="Costs",
            since_format=2,
            label="Variable cost series",
        ),
    ] = None
    renewable: Annotated[
        bool | None,
        About(
            "Whether its output counts as renewable. Blank is yes for all but thermal.",
            since_format=2,
            label="Counts as renewable",
        ),
    ] = None
    holds_reserve: Annotated[
        bool | None,
        About(
            "Whether it may hold reserve. Blank is yes for thermal only.",
            feature="reserves",
            since_format=2,
            label="Holds reserve",
        ),
    ] = None
    requires: size.Requires = None
    outage: Outage = False

    @property
    def is_renewable(self) -> bool:
        return self.technology != "thermal" if self.renewable is None else self.renewable

    @property
    def may_hold_reserve(self) -> bool:
        return self.technology == "thermal" if self.holds_reserve is None else self.holds_reserve


class Storage(Buildable):
    """One bank of storage, run as one, or a reservoir."""

    sheet: ClassVar[str] = "Storage"
    size_unit: ClassVar[str] = "MWh"

    name: AssetName = ""
    bus: AtBus = ""
    technology: Annotated[str | None, About("A label of your choice, such as LFP.", label="Technology")] = None
    existing_mwh: size.Existing = 0
    options_mwh: size.Options = ()
    module_mwh: size.Module = None
    max_new_mwh: size.MaxNew = None
    build_mwh: size.Build = None
    capex_per_mwh: size.CapexPerUnit = 0
    fixed_capex: size.FixedCapex = 0
    lifetime_years: size.Lifetime = None
    om_share: size.OmShare = 0
    discharge_rate: Annotated[
        float | None,
        About(
            "Power rating over size: 0.25 empties it in four hours. Blank sizes the rating on its own.",
            "MW/MWh",
            lower=0,
            group="Size",
            label="Discharge rate",
        ),
    ] = None
    charge_rate: Annotated[
        float | None,
        About(
            "Charging limit over size. Blank is the rating; 0 is a reservoir.",
            "MW/MWh",
            lower=0,
            group="Size",
            label="Charge rate",
        ),
    ] = None
    capex_per_mw: Annotated[
        float,
        About(
            "Investment for each unit of power rating added, as for a battery's converter.",
            "$/MW",
            lower=0,
            label="Capital cost of power",
        ),
    ] = 0
    existing_mw: Annotated[
        float,
        About(
            "Rating already there, where discharge_rate is blank.", "MW", lower=0, group="Size", label="Existing power"
        ),
    ] = 0
    max_power_mw: Annotated[
        float | None,
        About(
            "Highest rating, old and new together, where discharge_rate is blank.",
            "MW",
            lower=0,
            group="Size",
            label="Largest total power",
        ),
    ] = None
    build_mw: Annotated[
        float | None,
        About(
            "Pins the rating added, where discharge_rate is blank.",
            "MW",
            lower=0,
            group="Size",
            label="Pinned new power",
        ),
    ] = None
    min_power_mw: Annotated[
        float, About("Least power whenever it charges or discharges.", "MW", lower=0, label="Minimum power")
    ] = 0
    charge_efficiency: Annotated[
        float, About("Share of charged energy that is stored.", "share", above=0, upper=1, label="Charge efficiency")
    ] = 1
    discharge_efficiency: Annotated[
        float,
        About("Share of drawn energy that is delivered.", "share", above=0, upper=1, label="Discharge efficiency"),
    ] = 1
    min_soc: Annotated[
        float, About("Lowest state of charge.", "share", lower=0, upper=1, label="Minimum state of charge")
    ] = 0
    initial_soc: Annotated[
        float | None,
        About(
            "State of charge at which each period starts and ends. Blank is free.",
            "share",
            lower=0,
            upper=1,
            label="Initial state of charge",
        ),
    ] = None
    self_discharge: Annotated[
        float,
        About("Share of stored energy lost in an hour.", "share", lower=0, upper=1, label="Self-discharge per hour"),
    ] = 0
    variable_cost: Annotated[float, About("Cost of discharge.", "$/MWh", label="Variable cost")] = 0
    inflow_profile: Annotated[
        str | None,
        About("The series of natural inflow, as a share of the rating.", refers_to="profile", label="Inflow profile"),
    ] = None
    seasonal: Annotated[
        bool, About("A seasonal store carries energy from one period to the next, through the year.", label="Seasonal")
    ] = False
    pf_supply: PfSupply = 0.95
    pf_absorb: PfAbsorb = 0.99
    q_min_mvar: QMin = None
    q_max_mvar: QMax = None
    fixed_om_per_mwh: size.FixedOm = 0
    in_base_case: size.InBaseCase = False
    earliest_year: size.EarliestYear = None
    build_year: size.BuildYear = None
    retire_year: size.RetireYear = None
    renew: size.Renew = True
    lifetime_cycles: Annotated[
        float | None,
        About(
            "Full cycles in its life. Each year may use its share of them, by lifetime_years.",
            lower=0,
            group="Costs",
            since_format=2,
            label="Cycle life",
        ),
    ] = None
    requires: size.Requires = None
    outage: Outage = False

    @property
    def sizes_power(self) -> bool:
        """Whether the plan chooses the rating apart from the energy size."""
        return self.discharge_rate is None and self.build_mw is None and self.sizing.way != "none"


class Line(Buildable):
    """An existing or candidate AC line or DC link."""

    sheet: ClassVar[str] = "Lines"
    size_unit: ClassVar[str] = "MW"

    name: AssetName = ""
    from_bus: Annotated[
        str, About("The bus at which positive flow starts.", required=True, refers_to="bus", label="From bus")
    ] = ""
    to_bus: Annotated[
        str, About("The bus at which positive flow ends.", required=True, refers_to="bus", label="To bus")
    ] = ""
    kind: Annotated[
        Literal["ac", "dc"],
        About(
            "An AC line obeys Kirchhoff's law; a DC link is controlled.",
            label="Kind",
            choices={"ac": "AC line", "dc": "Controlled link (HVDC)"},
        ),
    ] = "ac"
    length_km: Annotated[
        float | None, About("Length, for the columns that are per km.", "km", lower=0, group="General", label="Length")
    ] = None
    x_pu: Annotated[
        float | None, About("Reactance of one circuit, on base_mva.", "pu", above=0, group="General", label="Reactance")
    ] = None
    x_ohm_per_km: Annotated[
        float | None,
        About(
            "Reactance of one circuit, instead of x_pu.", "ohm/km", above=0, group="General", label="Reactance per km"
        ),
    ] = None
    existing_mw: size.Existing = 0
    options_mw: size.Options = ()
    module_mw: size.Module = None
    max_new_mw: size.MaxNew = None
    build_mw: size.Build = None
    capex_per_mw: size.CapexPerUnit = 0
    fixed_capex: size.FixedCapex = 0
    lifetime_years: size.Lifetime = None
    om_share: size.OmShare = 0
    capex_per_mw_km: Annotated[
        float,
        About(
            "This investment is added to capex_per_mw for each km of the line.",
            "$/MW/km",
            lower=0,
            label="Capital cost per km",
        ),
    ] = 0
    fixed_capex_per_km: Annotated[
        float,
        About(
            "This investment is added to fixed_capex for each km of the line.",
            "$/km",
            lower=0,
            label="Fixed capital cost per km",
        ),
    ] = 0
    loss: Annotated[
        float, About("Share of the sent power that a controlled line loses.", "share", lower=0, below=1, label="Losses")
    ] = 0
    one_way: Annotated[
        bool, About("A controlled line carries power only from from_bus to to_bus.", label="One way only")
    ] = False
    r_pu: Annotated[
        float | None, About("Resistance of one circuit, on base_mva.", "pu", lower=0, feature="ac", label="Resistance")
    ] = None
    r_ohm_per_km: Annotated[
        float | None,
        About(
            "Resistance of one circuit, instead of r_pu.", "ohm/km", lower=0, feature="ac", label="Resistance per km"
        ),
    ] = None
    b_pu: Annotated[
        float, About("Charging susceptance of one circuit.", "pu", feature="ac", label="Charging susceptance")
    ] = 0
    tap: Annotated[
        float, About("Transformer ratio, which multiplies the reactance.", above=0, label="Transformer ratio")
    ] = 1
    in_base_case: size.InBaseCase = False
    earliest_year: size.EarliestYear = None
    build_year: size.BuildYear = None
    requires: size.Requires = None
    uprate: Annotated[
        bool,
        About(
            "What is built adds to the existing circuit's rating, and is no new circuit.",
            group="Size",
            since_format=2,
            label="Uprate the existing circuit",
        ),
    ] = False
    outage: Annotated[
        bool | None,
        About(
            "Whether a secure plan must survive its loss: of one circuit, or of a whole controlled line. "
            "Blank is yes for AC lines only.",
            label="Survive its outage",
            group="Security",
            since_format=2,
        ),
    ] = None
    emergency_rating: Annotated[
        float | None,
        About(
            "Multiplies an AC line's rating after an outage, as in 1.2. Blank takes the setting.",
            label="Emergency rating factor",
            lower=1,
            upper=10,
            group="Security",
            since_format=2,
        ),
    ] = None


class Market(Row):
    """A point at which energy is bought or sold."""

    sheet: ClassVar[str] = "Markets"

    name: Name = ""
    bus: AtBus = ""
    price: Annotated[float | None, About("A price for every step.", "$/MWh", label="Buying price")] = None
    price_profile: Annotated[
        str | None, About("The series of prices, instead of price.", refers_to="profile", label="Buying price series")
    ] = None
    max_sell_mw: Annotated[float, About("The most that can be sold.", "MW", lower=0, label="Selling limit")] = 0
    max_buy_mw: Annotated[float, About("The most that can be bought.", "MW", lower=0, label="Buying limit")] = 0
    buy_fee: Annotated[
        float,
        About(
            "This fee is added to the price of the energy that is bought.", "$/MWh", lower=0, label="Fee on purchases"
        ),
    ] = 0
    q_min_mvar: QMin = None
    q_max_mvar: QMax = None
    sell_price: Annotated[
        float | None,
        About(
            "What sales earn. Blank is the price at which energy is bought, without buy_fee.",
            "$/MWh",
            since_format=2,
            label="Selling price",
        ),
    ] = None
    sell_price_profile: Annotated[
        str | None,
        About(
            "The series of what sales earn, instead of sell_price.",
            refers_to="profile",
            since_format=2,
            label="Selling price series",
        ),
    ] = None
    availability_profile: Annotated[
        str | None,
        About(
            "The series that multiplies both limits. 0 is a blackout, and blank is always 1.",
            refers_to="profile",
            since_format=2,
            label="Availability series",
        ),
    ] = None
    net_metering: Annotated[
        bool, About("A year's sales may be no more than its purchases.", since_format=2, label="Net metering")
    ] = False
    fixed_charge: Annotated[
        float,
        About(
            "A yearly fee, which is paid whatever is bought.", "$/year", lower=0, since_format=2, label="Fixed charge"
        ),
    ] = 0
    co2_t_per_mwh: Annotated[
        float, About("Emissions of what is bought.", "t/MWh", lower=0, since_format=2, label="CO2 emissions")
    ] = 0
    holds_reserve: Annotated[
        bool,
        About(
            "The room between its net purchase and its limits counts as reserve.",
            feature="reserves",
            since_format=2,
            label="Holds reserve",
        ),
    ] = False
    outage: Outage = False


class Capacitor(Buildable):
    """An existing or candidate capacitor bank."""

    sheet: ClassVar[str] = "Capacitors"
    size_unit: ClassVar[str] = "Mvar"

    name: AssetName = ""
    bus: AtBus = ""
    existing_mvar: size.Existing = 0
    options_mvar: size.Options = ()
    module_mvar: size.Module = None
    max_new_mvar: size.MaxNew = None
    build_mvar: size.Build = None
    capex_per_mvar: size.CapexPerUnit = 0
    fixed_capex: size.FixedCapex = 0
    lifetime_years: size.Lifetime = None
    om_share: size.OmShare = 0
    switched: Annotated[bool, About("The bank can be switched from step to step.", label="Switched")] = False
    in_base_case: size.InBaseCase = False
    earliest_year: size.EarliestYear = None
    build_year: size.BuildYear = None
    requires: size.Requires = None

    @property
    def existing_steps(self) -> int:
        """What exists is switched in modules if it is a whole number of them, and else as one."""
        modules = self.existing_mvar / self.module_mvar if self.module_mvar else 1
        return (round(modules) if abs(modules - round(modules)) < 1e-6 else 1) * (self.existing_mvar > 0)


Asset = Generator | Storage | Line | Capacitor
