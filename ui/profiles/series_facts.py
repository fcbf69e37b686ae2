"""What the case says of the chosen series: their range, what uses them, and what they were made from."""

import numpy as np

from solver.case import Case
from solver.case.editing import shapes
from solver.case.editing.price_series import unit_of_series
from solver.case.profiles import MONTH, split_series_key
from solver.case.recipes import Recipe
from solver.messages import Quantity
from solver.profiles.synthesis import blackouts
from ui.common.language import localised, power_unit, tr


def recipe_of(case: Case, keys: list[str]) -> Recipe | None:
    names = [split_series_key(key)[0] for key in keys]
    recipes: tuple[Recipe, ...] = (
        *case.solar_recipes,
        *case.wind_recipes,
        *case.demand_recipes,
        *case.blackout_recipes,
    )
    return next((recipe for recipe in recipes if [recipe.name] == names), None)


def market_of(case: Case, keys: list[str]) -> str | None:
    """The market whose price, selling price or demand window the one chosen series is."""
    names = [split_series_key(key)[0] for key in keys]
    uses = [(each.name, series) for each in case.markets for series in (each.price_profile, each.sell_price_profile)]
    uses += [(charge.market, charge.window_profile) for charge in case.demand_charges]
    return next((market for market, series in uses if [series] == names), None)


def description(case: Case, keys: list[str]) -> str:
    if len(keys) != 1:
        return (
            ""
            if keys
            else tr(
                "The case has no profile, so every step is alike. Add one from a file, or paste a column from Excel."
            )
        )
    values, users = case.profiles.series[keys[0]], case.profile_users().get(split_series_key(keys[0])[0], [])
    known = values[np.isfinite(values)]
    unit, figures = unit_of_series(case, keys[0]), ""
    if len(known):
        amounts = {"lowest": known.min(), "highest": known.max(), "mean": known.mean()}
        stated = {name: Quantity(value, unit, case.settings.currency, bool(unit)) for name, value in amounts.items()}
        figures = tr(", from {lowest} to {highest}, averaging {mean}", **stated)
    more = tr(" and {count} more", count=len(users) - 3) * (len(users) > 3)
    used = (
        tr("Used by {names}{more}.", names=", ".join(row.name for row in users[:3]), more=more)
        if users
        else tr("Nothing uses it.")
    )
    if not users and keys[0] != MONTH and power_unit() == "kW":
        used += " " + tr("As a price, it would be read in {currency}/MWh.", currency=case.settings.currency)
    if keys[0] == MONTH and case.demand_charges:
        used = tr("Demand charges and monthly bills go by it.")
    if any(market.availability_profile == split_series_key(keys[0])[0] for market in case.markets) and not known.all():
        used += " " + localised(blackouts.FORESEEN)
    return (
        tr("{count:,} steps", count=len(values))
        + f"{figures}. {used} {localised(shapes.NOTE) * shapes.is_typical(case, keys[0])}"
    )
