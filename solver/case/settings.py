"""The settings of a case."""

from typing import Annotated, ClassVar, Literal

from solver.case.schema import About, Record
from solver.messages import Notation

# The newest format that is read. A case is written in the oldest that can hold it.
FORMAT_VERSION = 2
# The limits on a plan as a whole, each with the value that turns it off.
LIMIT_SETTINGS = {
    "budget": None,
    "co2_cap_t": None,
    "min_renewable_share": 0,
    "max_unserved_share": None,
    "cvar_limit": None,
}
RESERVE_SETTINGS = ("reserve_largest_unit_mw", "reserve_demand_share", "reserve_renewable_share", "reserve_down_share")

SolverName = Literal["scip", "cbc", "highs"]


class Settings(Record):
    """How the case is costed, modelled and solved."""

    sheet: ClassVar[str] = "Settings"

    format_version: Annotated[
        float,
        About(
            "The workbook's format. It becomes 2 by itself when the case first needs that.",
            lower=1,
            group="Solving",
            label="Workbook format",
        ),
    ] = 1
    name: Annotated[str | None, About("The title of the case.", label="Title")] = None
    description: Annotated[
        str | None, About("A note on the case and its sources, shown with it.", label="Description")
    ] = None
    currency: Annotated[str, About("The label of all money.", label="Currency")] = "USD"
    costing: Annotated[
        Literal["annualised", "horizon", "lifetime"],
        About(
            "Which costs count: those of one year, with investment annualised; their sum over the horizon; "
            "or their present value over the lifetime, year by year and in stages.",
            group="Costs",
            label="Costing",
            choices={
                "annualised": "One year, annualised",
                "horizon": "Sum over the horizon",
                "lifetime": "Lifetime (NPC)",
            },
        ),
    ] = "annualised"
    horizon_years: Annotated[
        float,
        About(
            "Years of demand growth, and of running cost under horizon and lifetime costing.",
            "years",
            lower=0,
            upper=200,
            group="Costs",
            label="Horizon",
        ),
    ] = 0
    discount_rate: Annotated[
        float,
        About(
            "The real yearly rate, without inflation, at which money is discounted.",
            "share",
            lower=0,
            upper=1,
            group="Costs",
            label="Real discount rate",
        ),
    ] = 0
    year_step: Annotated[
        float,
        About(
            "A stage's years are run in groups of this many, each at the demand of its highest year.",
            "years",
            lower=1,
            upper=200,
            feature="lifetime",
            group="Costs",
            since_format=2,
            label="Years in a group",
        ),
    ] = 1
    salvage: Annotated[
        Literal["linear", "annuity", "none"],
        About(
            "How the unused life of a purchase is credited: in proportion, as the annuities left, or not at all.",
            feature="lifetime",
            group="Costs",
            since_format=2,
            label="Salvage",
            choices={"linear": "Linear", "annuity": "Annuities left", "none": "No salvage"},
        ),
    ] = "linear"
    hourly_years: Annotated[
        str,
        About(
            "The years that get hourly sheets, such as 2030, 2035. Blank takes each stage's first, and the last.",
            feature="lifetime",
            group="Solving",
            since_format=2,
            label="Years of the hourly sheets",
        ),
    ] = ""
    network: Annotated[
        Literal["dc", "transport", "ac"],
        About(
            "A linear power flow makes AC lines obey Kirchhoff's law. With line limits only, the plan routes "
            "power freely. AC adds voltages, reactive power and losses.",
            group="Operation",
            label="Network model",
            choices={"dc": "Linear power flow", "transport": "Line limits only", "ac": "AC, with voltages"},
        ),
    ] = "dc"
    base_mva: Annotated[float, About("The base of per-unit values.", "MVA", above=0, label="Base power")] = 100
    max_line_km: Annotated[
        float | None, About("A longer candidate line is not built.", "km", lower=0, label="Longest new line")
    ] = None
    step_hours: Annotated[
        float,
        About(
            "Length of a step, where Profiles gives no hours. Blank takes it from the timestamps.",
            "h",
            above=0,
            label="Time step",
        ),
    ] = 1
    utc_offset_h: Annotated[
        float | None,
        About(
            "The standard time of the steps, ahead of UTC. Imported and made series are put in it.",
            "h",
            lower=-12,
            upper=14,
            label="Time zone, from UTC",
        ),
    ] = None
    co2_price: Annotated[float, About("Price of emissions.", "$/t", lower=0, label="CO2 price")] = 0
    co2_cap_t: Annotated[
        float | None,
        About("Cap on expected yearly emissions.", "t", lower=0, group="Policy and risk", label="Yearly CO2 cap"),
    ] = None
    min_renewable_share: Annotated[
        float,
        About(
            "Least renewable share of demand.",
            "share",
            lower=0,
            upper=1,
            group="Policy and risk",
            label="Minimum renewable share",
        ),
    ] = 0
    max_unserved_share: Annotated[
        float | None,
        About(
            "Largest share of a year's demand that may be expected to go unserved.",
            "share",
            lower=0,
            upper=1,
            group="Policy and risk",
            since_format=2,
            label="Maximum unserved share",
        ),
    ] = None
    budget: Annotated[
        float | None,
        About(
            "Cap on overnight investment; under lifetime costing, on that of each stage.",
            "$",
            lower=0,
            group="Policy and risk",
            label="Budget",
        ),
    ] = None
    unit_commitment: Annotated[
        Literal["off", "relaxed", "integer"],
        About(
            "Commits each generator that has a unit_mw, in fractions of units or whole ones.",
            group="Operation",
            label="Unit commitment",
            choices={"off": "Off", "relaxed": "Fractions of units", "integer": "Whole units"},
        ),
    ] = "off"
    reserve_largest_unit_mw: Annotated[
        float | None,
        About(
            "Upward reserve must be at least this in every step, to cover the loss of the largest unit.",
            "MW",
            lower=0,
            group="Reserves",
            label="Reserve for the largest unit",
        ),
    ] = None
    reserve_demand_share: Annotated[
        float | None,
        About(
            "This share of demand is held as reserve, both upward and downward.",
            "share",
            lower=0,
            upper=1,
            group="Reserves",
            label="Reserve on demand",
        ),
    ] = None
    reserve_down_share: Annotated[
        float | None,
        About(
            "Downward reserve, as a share of demand. Blank is reserve_demand_share.",
            "share",
            lower=0,
            upper=1,
            group="Reserves",
            since_format=2,
            label="Downward reserve on demand",
        ),
    ] = None
    reserve_renewable_share: Annotated[
        float | None,
        About(
            "This share of solar and wind output is held as further upward reserve.",
            "share",
            lower=0,
            upper=1,
            group="Reserves",
            label="Reserve on solar and wind",
        ),
    ] = None
    security: Annotated[
        Literal["none", "preventive", "corrective"],
        About(
            "The plan must survive each single outage (N-1): as it is run under preventive, "
            "or after a redispatch under corrective.",
            label="N-1 security",
            choices={"none": "No outages", "preventive": "Preventive", "corrective": "Corrective"},
            group="Security",
            since_format=2,
        ),
    ] = "none"
    emergency_rating: Annotated[
        float,
        About(
            "Multiplies each AC line's rating after an outage, as in 1.2. A line's own value comes first.",
            label="Emergency rating factor",
            lower=1,
            upper=10,
            group="Security",
            since_format=2,
        ),
    ] = 1
    cvar_alpha: Annotated[
        float,
        About(
            "CVaR is the mean cost of the costliest 1 - cvar_alpha of probability.",
            "share",
            lower=0,
            below=1,
            group="Policy and risk",
            label="CVaR confidence level",
        ),
    ] = 0.95
    cvar_weight: Annotated[
        float,
        About(
            "Weight of CVaR in the objective.",
            "share",
            lower=0,
            upper=1,
            group="Policy and risk",
            label="Weight on risk",
        ),
    ] = 0
    cvar_limit: Annotated[float | None, About("Cap on CVaR.", "$", group="Policy and risk", label="CVaR limit")] = None
    reactive_shortfall_cost: Annotated[
        float | None,
        About(
            "Cost of missing reactive power. Blank allows none.",
            "$/Mvarh",
            lower=0,
            feature="ac",
            label="Cost of reactive shortfall",
        ),
    ] = None
    solver: Annotated[
        Literal["auto", "scip", "cbc", "highs"],
        About(
            "The solver that searches for the plan.",
            group="Solving",
            label="Solver",
            choices={"auto": "Automatic", "scip": "SCIP", "cbc": "CBC", "highs": "HiGHS"},
        ),
    ] = "auto"
    method: Annotated[
        Literal["auto", "direct", "decomposed"],
        About(
            "Whether the plan is sought in one problem, or by Benders decomposition.",
            group="Solving",
            label="Method",
            choices={"auto": "Automatic", "direct": "Direct", "decomposed": "Decomposed (Benders)"},
        ),
    ] = "auto"
    mip_gap: Annotated[
        float,
        About(
            "Stop when the plan is proven to be this close to the least cost.",
            "share",
            lower=0,
            below=1,
            group="Solving",
            label="Optimality gap",
        ),
    ] = 0.0001
    time_limit_s: Annotated[
        float | None,
        About("Stop after this long and keep the best plan.", "s", above=0, group="Solving", label="Time limit"),
    ] = None
    display_units: Annotated[
        Literal["MW", "kW"],
        About(
            "The unit in which power, energy and their prices are shown. It changes no answer.",
            group="General",
            since_format=2,
            label="Units shown",
            choices={"MW": "MW and MWh", "kW": "kW and kWh"},
        ),
    ] = "MW"

    @property
    def downward_share(self) -> float:
        """The share of demand that is held as downward reserve."""
        return (self.reserve_demand_share or 0.0) if self.reserve_down_share is None else self.reserve_down_share

    @property
    def notation(self) -> Notation:
        """English, in the case's display units."""
        return Notation(power_unit=self.display_units)

    def _stated(self) -> tuple[object, ...]:
        """A format that this version reads is the workbook's affair, and makes no case different."""
        return tuple({**vars(self), "format_version": max(self.format_version, FORMAT_VERSION)}.values())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Settings) and self._stated() == other._stated()

    def __hash__(self) -> int:
        return hash(self._stated())
