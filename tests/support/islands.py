"""A made-up island with a year of steps."""

from solver import Bus, Case, DemandRecipe, Profiles, Settings, SolarRecipe, WindRecipe, make_profile
from tests.support.tiny import load, plant, store


def island(step_hours=3, days=365):
    case = Case(settings=Settings(discount_rate=0.08), buses=[Bus(name="A")])
    insolation = (1.5, 2.2, 3.4, 4.6, 5.6, 6.2, 6.2, 5.4, 4.1, 2.8, 1.8, 1.3)
    sun = SolarRecipe(name="sun", latitude=45, longitude=5, insolation=insolation, tilt=35)
    for recipe in (sun, WindRecipe(name="wind", mean_speed=(5,)), DemandRecipe(name="load")):
        case = make_profile(case, recipe).case
    series = {
        name: each[: 24 * days].reshape(-1, step_hours).mean(axis=1) for name, each in case.profiles.series.items()
    }
    new = {"max_new_mw": 50, "lifetime_years": 20}
    return case.with_settings(step_hours=step_hours).replace(
        profiles=Profiles(series),
        demands=[load(2, profile="load", unserved_cost=3000)],
        generators=[
            plant("diesel", capex_per_mw=6e5, variable_cost=290, **new),
            plant("PV", technology="solar", profile="sun", capex_per_mw=1e6, **new),
            plant("turbine", technology="wind", profile="wind", capex_per_mw=2.4e6, **new),
        ],
        storage=[
            store(max_new_mwh=99, discharge_rate=0.5, capex_per_mwh=3e5, charge_efficiency=0.9, lifetime_years=15)
        ],
    )
