"""A guided case with all its rows and recipes, but no series yet. That is quick enough to follow each keystroke."""

from functools import lru_cache

import numpy as np

from solver.case import Case, Demand, DemandRecipe, Horizon, Settings, Stage
from solver.case.editing import stage_edits
from solver.guided import networks, recipes
from solver.guided.answers import Kind, Site
from solver.guided.ledger import Guess, Ledger, round_up
from solver.guided.plants import Plants, Setting, diesel_fuel
from solver.messages import Message, Share
from solver.profiles.synthesis.demand import made_up_demand
from solver.profiles.year import Steps

STUDY, WATER, _DEMAND = Message("Study"), Message("Hydro available"), Message("Demand")
TITLES: dict[Kind, Message] = {
    "off_grid": Message("Off-grid site"),
    "grid_tied": Message("Grid-tied site"),
    "linked": Message("Linked microgrids"),
    "transmission": Message("Transmission study"),
}
# The representative days of one site and of several, and about how many monthly peaks and blackouts add.
USUAL_DAYS, _FEWER_DAYS, _DAYS_ON_TOP = 12, 8, 30
# A case with more days than this, over all its sites and years, runs its years in groups, if that adds little demand.
_MOST_SITE_DAYS, _MOST_ADDED_BY_GROUPS = 600, 0.025
# Lost load costs so much that shedding is no way to save: this many USD, and many times the dearest energy.
_LOST_LOAD_USD_PER_MWH, _TIMES_THE_DEAREST = 10_000, 10


def site_name(kind: Kind, number: int) -> Message:
    """Of the site at this position from 0, where its author gives none."""
    if kind == "transmission":
        return Message("Area {number}", number=number + 1)
    return Message("Site {number}", number=number + 1) if kind == "linked" else Message("Site")


def draft(ledger: Ledger) -> Case:
    """The answers must each be in range, but for the demand, which may be missing yet."""
    answers = ledger.answers
    sites = [
        site.replace(name=site.name.strip() or ledger.written(site_name(answers.kind, number)))
        for number, site in enumerate(answers.sites)
    ]
    case, stage_years = _years(ledger)
    case, peaks_mw = _with_demands(ledger, case, sites)
    years = round(case.settings.horizon_years)
    top_mw = sum((each.peak_mw or 0) * max((1 + each.growth) ** years, 1) for each in case.demands)
    case = case.replace(
        solar_recipes=[recipes.solar_recipe(ledger)] if answers.has_solar else [],
        wind_recipes=[recipes.wind_recipe(ledger)] if answers.has_wind else [],
        fuels=[diesel_fuel(ledger)] if answers.burns_diesel else [],
    )
    sun, wind, fuel = (rows[0].name if rows else None for rows in (case.solar_recipes, case.wind_recipes, case.fuels))
    water = ledger.written(WATER) if answers.has_hydro else None
    setting = Setting(stage_edits.first_year_of(case), years, stage_years, top_mw, sun, wind, fuel, water)
    plants = [Plants(ledger, setting, site, peak_mw) for site, peak_mw in zip(sites, peaks_mw, strict=True)]
    case = case.replace(
        generators=[unit for each in plants for unit in each.generators()],
        storage=[store for each in plants for store in each.storage()],
        buses=networks.buses(ledger, sites, top_mw),
        lines=[] if answers.is_one_site else networks.links(ledger, sites, top_mw),
    )
    case = networks.with_grid(ledger, case, top_mw) if answers.has_grid else case
    lost_load = max(ledger.from_usd(_LOST_LOAD_USD_PER_MWH), round_up(_TIMES_THE_DEAREST * _dearest_per_mwh(case)))
    demands = [ledger.filled("demand", _DEMAND, demand, unserved_cost=lost_load) for demand in case.demands]
    return _with_detail(ledger, case.replace(demands=demands))


def _years(ledger: Ledger) -> tuple[Case, int]:
    """The settings and the stages, and the years from one stage to the next."""
    answers = ledger.answers
    is_large = answers.kind == "transmission"
    settings = ledger.filled(
        "study",
        STUDY,
        Settings(
            name=answers.name.strip() or ledger.written(TITLES[answers.kind]),
            currency=answers.currency.strip(),
            costing="lifetime",
            network="dc" if is_large else "transport",
            display_units="MW" if is_large else "kW",
        ),
        horizon_years=Guess(stage_edits.FIRST_HORIZON_YEARS, asked="horizon_years"),
        discount_rate=Guess(stage_edits.FIRST_DISCOUNT_RATE, asked="discount_rate"),
    )
    if is_large and answers.is_secure:
        settings = ledger.filled("study", STUDY, settings.replace(security="preventive"), emergency_rating=1)
    first_year = round(ledger.value(STUDY, Guess(answers.this_year + 1, asked="first_year")))
    stage_years = round(ledger.value(STUDY, Guess(5, asked="stage_years")))
    years = tuple(range(first_year, first_year + round(settings.horizon_years), stage_years))
    ledger.record_value(Stage, "", "year", years, "stage_years")
    return Case(settings=settings, stages=tuple(Stage(year=year) for year in years)), stage_years


def _with_demands(ledger: Ledger, case: Case, sites: list[Site]) -> tuple[Case, list[float]]:
    """With each site's peak of today."""
    answers, made, demands, peaks_mw = ledger.answers, {}, [], []
    for site in sites:
        peak_mw, yearly_mwh = site.peak_mw or 0.0, site.yearly_mwh or 365 * (site.daily_mwh or 0)
        if peak_mw or yearly_mwh or answers.is_one_site:
            load = site.load or recipes.USUAL_LOAD[answers.kind]
            if load not in made:
                made[load] = recipes.demand_recipe(ledger, load)
            peak_mw = peak_mw or (yearly_mwh and float(f"{yearly_mwh / _full_load_hours(made[load]):.6g}"))
            name = _DEMAND if answers.is_one_site else Message("{what}, {site}", what=_DEMAND, site=site.name)
            demand = Demand(name=ledger.written(name), bus=site.name, peak_mw=peak_mw, profile=made[load].name)
            demands.append(ledger.filled("demand", _DEMAND, demand, growth=Guess(0, asked="growth")))
        peaks_mw.append(peak_mw)
    return case.replace(demands=demands, demand_recipes=made.values()), peaks_mw


@lru_cache(maxsize=16)
def _full_load_hours(recipe: DemandRecipe) -> float:
    """The year's energy over its peak."""
    hourly = made_up_demand(recipe, Steps.of_year())
    return float(hourly.sum() / hourly.max())


def _dearest_per_mwh(case: Case) -> float:
    per_litre = sum(fuel.price or 0 for fuel in case.fuels)
    costs = [unit.variable_cost + per_litre * (unit.fuel_per_mwh or 0) for unit in case.generators]
    costs += [market.price or 0 for market in case.markets]
    return max([*costs, *(price for recipe in case.tariff_recipes for price in recipe.prices)], default=0.0)


def days_for(ledger: Ledger) -> int:
    answers = ledger.answers
    days = Guess(USUAL_DAYS if answers.is_one_site else _FEWER_DAYS, asked="days")
    # On 12 days, a village with only PV and a battery got a plan that cost 16% more than the full year's best.
    if not (answers.has_thermal or answers.has_hydro or answers.kind == "grid_tied"):
        days = Guess(365, Message("Assumed. With no fuel to fall back on, dull spells decide the sizes."), "days")
    return int(ledger.value(STUDY, days))


def _with_detail(ledger: Ledger, case: Case) -> Case:
    """How finely the years are run, and how closely the least cost is proven."""
    days = days_for(ledger) + _DAYS_ON_TOP * bool(case.demand_charges or case.blackout_recipes)
    year_step = Guess(1)
    if days * len(ledger.answers.sites) * case.settings.horizon_years > _MOST_SITE_DAYS:
        for years in (2, 3, 5):
            if (added := _added_by_groups(case.with_settings(year_step=years))) <= _MOST_ADDED_BY_GROUPS:
                source = Message("Assumed, to solve sooner. It adds {share:.1f} to the demand.", share=Share(added))
                year_step = Guess(years, source)
    return case.replace(settings=ledger.filled("study", STUDY, case.settings, year_step=year_step, mip_gap=0.001))


def _added_by_groups(case: Case) -> float:
    """The share that is added to the horizon's demand, since each group is run at that of its highest year."""
    factors = (1 + max((demand.growth for demand in case.demands), default=0)) ** np.arange(case.settings.horizon_years)
    as_run = sum(len(group.years) * factors[group.start_t : group.end_t].max() for group in Horizon(case).groups)
    return float(as_run / factors.sum() - 1)
