"""The generators and batteries of a guided case: what exists at each site, and what may be bought."""

from dataclasses import dataclass

from solver.case import Fuel, Generator, Storage
from solver.case.editing import catalogue
from solver.case.editing.catalogue import Technology
from solver.guided.answers import Site
from solver.guided.ledger import Guess, Ledger, round_up
from solver.messages import Message

# What exists is taken to be this far from its end, since nothing is asked about its age.
_YEARS_LEFT = 10
_DIESEL_OM_USD_PER_MWH = 20


@dataclass(frozen=True)
class Setting:
    """What the plants of all the sites share. `top_mw` is the sum of the highest peaks that the demands grow to."""

    first_year: int
    horizon_years: int
    stage_years: int
    top_mw: float
    sun: str | None
    wind: str | None
    fuel: str | None
    water: str | None


def diesel_fuel(ledger: Ledger) -> Fuel:
    subject = Message("Diesel fuel")
    return ledger.filled(
        "fuel",
        subject,
        Fuel(name=ledger.written(Message("diesel")), unit="l"),
        price=Guess(ledger.from_usd(1.2), asked="fuel_price"),
        co2_kg_per_unit=Guess(catalogue.DIESEL.co2_kg_per_unit, catalogue.DIESEL_SET.source),
    )


class Plants:
    """Those of one site, whose demand is `peak_mw` today."""

    def __init__(self, ledger: Ledger, setting: Setting, site: Site, peak_mw: float) -> None:
        self._ledger, self._setting, self._site, self._peak_mw = ledger, setting, site, peak_mw
        self._is_large = ledger.answers.kind == "transmission"
        self._considered = ledger.answers.considered if site.may_build else ()

    def generators(self) -> list[Generator]:
        site, considered = self._site, self._considered
        old, new = (self._old_plants, self._gas) if self._is_large else (self._old_diesel, self._new_diesel)
        wanted = (
            (old, site.thermal_mw),
            (new, "thermal" in considered),
            (self._old_hydro, site.hydro_mw),
            (self._old_solar, site.solar_mw),
            (self._new_solar, "solar" in considered),
            (self._old_wind, site.wind_mw),
            (self._wind, "wind" in considered),
        )
        return [make() for make, is_wanted in wanted if is_wanted]

    def storage(self) -> list[Storage]:
        wanted = ((self._old_battery, self._site.battery_mwh), (self._new_battery, "battery" in self._considered))
        return [make() for make, is_wanted in wanted if is_wanted]

    def _here(self, what: Message) -> Message:
        return what if self._ledger.answers.is_one_site else Message("{what}, {site}", what=what, site=self._site.name)

    def _named(self, what: Message) -> dict[str, str]:
        return {"name": self._ledger.free_name(self._here(what)), "bus": self._site.name}

    def _listed(self, technology: Technology, *fields: str) -> dict[str, Guess]:
        return {field: Guess(getattr(technology.row, field), technology.source) for field in fields}

    def _price(self, technology: Technology, field: str, asked: str = "") -> Guess:
        return Guess(self._ledger.from_usd(getattr(technology.row, field)), technology.source, asked)

    def _most(self, times_the_peak: float, asked: str) -> Guess:
        return Guess(round_up(times_the_peak * self._setting.top_mw), asked=asked)

    def _retiring(self) -> dict[str, float]:
        setting = self._setting
        return {"retire_year": setting.first_year + _YEARS_LEFT} if setting.horizon_years > _YEARS_LEFT else {}

    def _is_renewed(self, lifetime_years: float | None) -> bool:
        """What wears out just as a stage begins is left to that stage, which may then buy something else."""
        return bool((lifetime_years or 0) % self._setting.stage_years)

    def _diesel(self, what: Message, **fields: object) -> Generator:
        ledger, listed = self._ledger, catalogue.DIESEL_SET
        return ledger.filled(
            "diesel",
            Message("Diesel sets"),
            Generator(fuel=self._setting.fuel).replace(**self._named(what), **fields),
            fuel_per_mwh=Guess(vars(listed.row)["fuel_per_mwh"], listed.source, "fuel_per_mwh"),
            variable_cost=ledger.from_usd(_DIESEL_OM_USD_PER_MWH),
            fixed_om_per_mw=self._price(listed, "fixed_om_per_mw"),
        )

    def _old_diesel(self) -> Generator:
        what = Message("Existing diesel")
        return self._ledger.filled(
            "old_diesel", what, self._diesel(what, existing_mw=self._site.thermal_mw), **self._retiring()
        )

    def _new_diesel(self) -> Generator:
        """It is in the base case, so that "diesel alone" keeps up with the demand."""
        ledger, what, listed = self._ledger, Message("New diesel"), catalogue.DIESEL_SET
        row = ledger.filled(
            "new_diesel",
            what,
            self._diesel(what, in_base_case=True),
            capex_per_mw=self._price(listed, "capex_per_mw", "thermal_capex_per_mw"),
            **self._listed(listed, "lifetime_years"),
            max_new_mw=self._most(2, "most_thermal_mw"),
        )
        # Whole sets at each of several sites make a solve several times as long.
        if ledger.answers.is_one_site:
            row = ledger.filled("new_diesel", what, row, module_mw=round_up(self._peak_mw / 2))
        return row.replace(renew=self._is_renewed(row.lifetime_years))

    def _old_plants(self) -> Generator:
        ledger, site, what, listed = self._ledger, self._site, Message("Existing thermal"), catalogue.LNG_PLANT
        row = Generator(existing_mw=site.thermal_mw, variable_cost=site.thermal_cost or 0).replace(**self._named(what))
        if site.thermal_cost is None:
            row = ledger.filled("old_plants", what, row, variable_cost=self._price(listed, "variable_cost"))
        return ledger.filled("old_plants", what, row, **self._listed(listed, "co2_t_per_mwh"))

    def _old_hydro(self) -> Generator:
        what = Message("Existing hydro")
        row = Generator(technology="hydro", existing_mw=self._site.hydro_mw, profile=self._setting.water)
        return self._ledger.filled(
            "old_hydro", what, row.replace(**self._named(what)), variable_cost=self._ledger.from_usd(5)
        )

    def _gas(self) -> Generator:
        what, listed = Message("New gas plant"), catalogue.LNG_PLANT
        return self._ledger.filled(
            "gas",
            what,
            Generator(in_base_case=True).replace(**self._named(what)),
            capex_per_mw=self._price(listed, "capex_per_mw", "thermal_capex_per_mw"),
            variable_cost=self._price(listed, "variable_cost"),
            **self._listed(listed, "lifetime_years", "co2_t_per_mwh"),
            om_share=0.02,
            max_new_mw=self._most(2, "most_thermal_mw"),
        )

    def _solar(self, what: Message, **fields: object) -> Generator:
        row = Generator(technology="solar", profile=self._setting.sun).replace(**self._named(what), **fields)
        return self._ledger.filled("solar", Message("Solar PV"), row, degradation=0.005)

    def _old_solar(self) -> Generator:
        what = Message("Existing PV")
        row = self._solar(what, existing_mw=self._site.solar_mw)
        return self._ledger.filled("old_solar", what, row, fixed_om_per_mw=self._ledger.from_usd(20_000))

    def _new_solar(self) -> Generator:
        what, listed = Message("Solar PV"), catalogue.SOLAR_PV
        return self._ledger.filled(
            "solar",
            what,
            self._solar(what),
            capex_per_mw=self._price(listed, "capex_per_mw", "solar_capex_per_mw"),
            **self._listed(listed, "lifetime_years", "om_share"),
            max_new_mw=self._most(15, "most_solar_mw"),
        )

    def _old_wind(self) -> Generator:
        what = Message("Existing wind")
        row = Generator(technology="wind", existing_mw=self._site.wind_mw, profile=self._setting.wind)
        return self._ledger.filled(
            "old_wind", what, row.replace(**self._named(what)), fixed_om_per_mw=self._ledger.from_usd(30_000)
        )

    def _wind(self) -> Generator:
        ledger, what, listed = self._ledger, Message("Wind turbines"), catalogue.WIND
        # The catalogue's price is that of a wind farm, and small turbines cost far more.
        small = Guess(ledger.from_usd(3_500_000), asked="wind_capex_per_mw")
        return ledger.filled(
            "wind",
            what,
            Generator(technology="wind", profile=self._setting.wind).replace(**self._named(what)),
            capex_per_mw=self._price(listed, "capex_per_mw", small.asked) if self._is_large else small,
            **self._listed(listed, "lifetime_years", "om_share"),
            max_new_mw=self._most(10, "most_wind_mw"),
        )

    def _battery(self, what: Message, **fields: object) -> Storage:
        return self._ledger.filled(
            "battery",
            Message("Battery"),
            Storage(technology="LFP").replace(**self._named(what), **fields),
            **self._listed(catalogue.LFP_BATTERY, "charge_efficiency", "discharge_efficiency", "min_soc"),
            discharge_rate=0.25 if self._is_large else 0.5,
        )

    def _old_battery(self) -> Storage:
        what = Message("Existing battery")
        row, om_per_mwh = self._battery(what, existing_mwh=self._site.battery_mwh), self._ledger.from_usd(5000)
        return self._ledger.filled("old_battery", what, row, fixed_om_per_mwh=om_per_mwh, **self._retiring())

    def _new_battery(self) -> Storage:
        what = Message("Battery")
        row = self._ledger.filled(
            "battery",
            what,
            self._battery(what),
            capex_per_mwh=self._price(catalogue.LFP_BATTERY, "capex_per_mwh", "battery_capex_per_mwh"),
            lifetime_years=10,
            om_share=0.015,
            max_new_mwh=self._most(60, "most_battery_mwh"),
        )
        return row.replace(renew=self._is_renewed(row.lifetime_years))
