"""The case: everything that the user states, as one immutable value."""

from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Self

from solver.case import digits
from solver.case.assets import Asset, Bus, Capacitor, Demand, Generator, Line, Market, Row, Storage
from solver.case.assumed import AssumedValue
from solver.case.grid_recipes import BlackoutRecipe, TariffRecipe
from solver.case.profiles import Period, Profiles, Scenario
from solver.case.recipes import DemandRecipe, Recipe, SolarRecipe, WindRecipe
from solver.case.report_notes import ReportNote
from solver.case.schema import columns
from solver.case.settings import Settings
from solver.case.stages import Stage
from solver.case.studies import Study
from solver.case.tariffs import DemandCharge, Fuel

TABLES: dict[str, type[Row]] = {
    "buses": Bus,
    "demands": Demand,
    "generators": Generator,
    "storage": Storage,
    "lines": Line,
    "markets": Market,
    "capacitors": Capacitor,
    "scenarios": Scenario,
    "periods": Period,
    "stages": Stage,
    "fuels": Fuel,
    "demand_charges": DemandCharge,
    "solar_recipes": SolarRecipe,
    "wind_recipes": WindRecipe,
    "demand_recipes": DemandRecipe,
    "tariff_recipes": TariffRecipe,
    "blackout_recipes": BlackoutRecipe,
    "studies": Study,
    "report_notes": ReportNote,
    "assumed_values": AssumedValue,
}
# The tables that a plan depends on.
MODEL_TABLES = {
    table: row_type
    for table, row_type in TABLES.items()
    if not issubclass(row_type, Recipe | Study | ReportNote | AssumedValue)
}
# The sheets of time steps, by the field that holds each.
STEP_SHEETS = {"profiles": Profiles.sheet, "full_year": "Full year profiles"}

DRAWING = ("x", "y", "latitude", "longitude")
_NOT_THE_MODEL = (
    "format_version",
    "name",
    "description",
    "utc_offset_h",
    "solver",
    "method",
    "mip_gap",
    "time_limit_s",
    "hourly_years",
    "display_units",
)


@dataclass(frozen=True, kw_only=True)
class Case:
    """A planning problem. It may be half-finished: `check` says whether it can be solved.

    A reduced case keeps its `full_year`, whose `period` column names the period that stands for each step.
    """

    settings: Settings = field(default_factory=Settings)
    buses: tuple[Bus, ...] = ()
    demands: tuple[Demand, ...] = ()
    generators: tuple[Generator, ...] = ()
    storage: tuple[Storage, ...] = ()
    lines: tuple[Line, ...] = ()
    markets: tuple[Market, ...] = ()
    capacitors: tuple[Capacitor, ...] = ()
    scenarios: tuple[Scenario, ...] = ()
    periods: tuple[Period, ...] = ()
    profiles: Profiles = field(default_factory=Profiles)
    full_year: Profiles = field(default_factory=Profiles)
    solar_recipes: tuple[SolarRecipe, ...] = ()
    wind_recipes: tuple[WindRecipe, ...] = ()
    demand_recipes: tuple[DemandRecipe, ...] = ()
    studies: tuple[Study, ...] = ()
    stages: tuple[Stage, ...] = ()
    fuels: tuple[Fuel, ...] = ()
    demand_charges: tuple[DemandCharge, ...] = ()
    tariff_recipes: tuple[TariffRecipe, ...] = ()
    blackout_recipes: tuple[BlackoutRecipe, ...] = ()
    report_notes: tuple[ReportNote, ...] = ()
    assumed_values: tuple[AssumedValue, ...] = ()

    def __post_init__(self) -> None:
        for table, row_type in TABLES.items():
            rows = tuple(getattr(self, table))
            if not all(isinstance(row, row_type) for row in rows):
                raise TypeError(f"Case.{table} takes {row_type.__name__} rows only.")
            object.__setattr__(self, table, rows)

    def replace(self, **changes: Any) -> Self:
        """A copy with whole tables, the profiles or the settings replaced. The rest is shared."""
        return replace(self, **changes)

    def with_settings(self, **changes: object) -> Self:
        """A copy with some settings changed."""
        return self.replace(settings=self.settings.replace(**changes))

    def with_row(self, table: str, name: str, /, **changes: object) -> Self:
        """A copy with one row changed, as in `with_row("generators", "PV", build_mw=4)`."""
        rows = self.rows(table)
        if all(row.name != name for row in rows):
            raise KeyError(f"{TABLES[table].sheet} has no row named '{name}'.")
        return self.replace(**{table: [row.replace(**changes) if row.name == name else row for row in rows]})

    def rows(self, table: str) -> tuple[Row, ...]:
        """The rows of one of `TABLES`."""
        if table not in TABLES:
            raise KeyError(f"There is no table '{table}'. The tables are {', '.join(TABLES)}.")
        rows: tuple[Row, ...] = getattr(self, table)
        return rows

    def in_order(self) -> Self:
        """The same case with each table sorted by name, but for the stages, whose order is that of time."""
        tables = (table for table in TABLES if table != "stages")
        return self.replace(**{table: sorted(self.rows(table), key=lambda row: row.name) for table in tables})

    def with_digits_of(self, exact: "Case") -> Self:
        """This case with each number of `exact` from which its own differs only by a rounding to 15 digits."""
        changes: dict[str, Any] = {"settings": digits.restored_record(self.settings, exact.settings)}
        for table in MODEL_TABLES:
            changes[table] = digits.restored_rows(self.rows(table), exact.rows(table))
        for held in STEP_SHEETS:
            changes[held] = digits.restored_profiles(getattr(self, held), getattr(exact, held))
        return self.replace(**changes)

    def has_same_model(self, other: "Case") -> bool:
        """Whether a plan of one fits the other.

        They may differ in order, drawing, titles and how to solve, and from the fifteenth digit of a number.
        """
        return self._states_same_model(other) or self.with_digits_of(other)._states_same_model(other)

    def _states_same_model(self, other: "Case") -> bool:
        def stated(case: Case) -> list[object]:
            buses = {bus.name: {**vars(bus), **dict.fromkeys(DRAWING)} for bus in case.buses}
            settings, year = {**vars(case.settings), **dict.fromkeys(_NOT_THE_MODEL)}, case.full_year
            order = (year.period, year.hours.tobytes()) if any(store.seasonal for store in case.storage) else ()
            months = year if case.demand_charges else None
            return [settings, buses, len(case.buses), case.profiles, order, months, case.stages]

        tables = [table for table in MODEL_TABLES if table != "buses" and self.rows(table) != other.rows(table)]
        return stated(self) == stated(other) and all(
            Counter(self.rows(table)) == Counter(other.rows(table)) for table in tables
        )

    @property
    def assets(self) -> tuple[Asset, ...]:
        """All that a plan gives a size."""
        return (
            *self.generators,
            *self.storage,
            *self.lines,
            *(self.capacitors if self.settings.network == "ac" else ()),
        )

    @property
    def substations(self) -> tuple[Bus, ...]:
        """The buses whose substation a plan gives a size, under the bus's name."""
        return tuple(bus for bus in self.buses if bus.substation_capex_per_mw)

    @cached_property
    def bus_index(self) -> dict[str, int]:
        return {bus.name: index for index, bus in enumerate(self.buses)}

    def profile_users(self) -> dict[str, list[Row]]:
        """Each series that is referred to, with the rows that refer to it."""
        users: dict[str, list[Row]] = {}
        for table, row_type in MODEL_TABLES.items():
            fields = [name for name, column in columns(row_type).items() if column.about.refers_to == "profile"]
            for row in self.rows(table):
                for name in filter(None, (getattr(row, column) for column in fields)):
                    users.setdefault(name, []).append(row)
        return users

    def fuel_of(self, unit: Generator) -> Fuel | None:
        """The row of Fuels that a generator burns, if it states how much."""
        burns = unit.fuel_per_mwh is not None or (unit.fuel_per_h > 0 and self.is_committed(unit))
        return next((fuel for fuel in self.fuels if burns and fuel.name == unit.fuel), None)

    def obeys_kirchhoff(self, line: Line) -> bool:
        """Whether physics sets the line's flow. If not, the plan controls it."""
        return line.kind == "ac" and self.settings.network != "transport"

    def adds_circuits(self, line: Line) -> bool:
        """Whether what is built on a line changes its reactance. If not, it only adds to the rating."""
        return self.obeys_kirchhoff(line) and not line.uprate

    def emergency_rating(self, line: Line) -> float:
        """The factor on an AC line's rating after an outage."""
        return self.settings.emergency_rating if line.emergency_rating is None else line.emergency_rating

    def is_committed(self, unit: Generator) -> bool:
        return self.settings.unit_commitment != "off" and unit.unit_mw is not None

    def is_too_long(self, line: Line) -> bool:
        limit_km = self.settings.max_line_km
        return limit_km is not None and (line.length_km or 0) > limit_km

    def most_new(self, asset: Asset) -> float:
        """The largest size that a plan can add to an asset."""
        return 0.0 if isinstance(asset, Line) and self.is_too_long(asset) else asset.sizing.most_new
