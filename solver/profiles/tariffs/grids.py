"""A tariff recipe's lists as checked tables."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.case import TariffRecipe
from solver.case.grid_recipes import NAME_SEPARATOR
from solver.case.months import MONTHS_A_YEAR
from solver.case.problems import EditError
from solver.case.validation.fields import faults_of
from solver.messages import Message
from solver.profiles.synthesis.clock import HOURS_A_DAY, on_all_days
from solver.profiles.year import MONTH_NAMES, monthly

GRID_SHAPE = (MONTHS_A_YEAR, HOURS_A_DAY)
FLAT_CHARGE = "Any time"


@dataclass(frozen=True, eq=False)
class WindowedCharge:
    """`window` is [month, day of the week, hour]."""

    name: str
    price_per_mw_month: float
    window: Bools


def energy_names(recipe: TariffRecipe) -> list[str]:
    return _names(recipe.periods, len(recipe.prices), "Period")


def demand_names(recipe: TariffRecipe) -> list[str]:
    return _names(recipe.demand_periods, len(recipe.demand_prices), "Demand period")


def _names(text: str, count: int, stem: str) -> list[str]:
    """A period with no name gets its number."""
    given = [name.strip() for name in text.split(NAME_SEPARATOR)] + [""] * count
    return [given[at] or f"{stem} {at + 1}" for at in range(count)]


def names_text(names: Sequence[str]) -> str:
    return f"{NAME_SEPARATOR} ".join(name.replace(NAME_SEPARATOR, ",").strip() for name in names)


def energy_grids(recipe: TariffRecipe) -> Ints:
    """[weekday or weekend, month, hour]: the number of each cell's period, from 1."""
    return _grids(recipe, "weekday", "weekend", 1, len(recipe.prices))


def demand_grids(recipe: TariffRecipe) -> Ints:
    """Likewise, with 0 where no demand period holds."""
    return _grids(recipe, "demand_weekday", "demand_weekend", 0, len(recipe.demand_prices))


def _grids(recipe: TariffRecipe, weekday: str, weekend: str, blank: int, periods: int) -> Ints:
    grids = [np.full(GRID_SHAPE, blank)]
    for field in (weekday, weekend):
        numbers = np.array(getattr(recipe, field), dtype=float)
        if len(numbers) not in (0, HOURS_A_DAY, MONTHS_A_YEAR * HOURS_A_DAY):
            message = Message("The {field} has {count} values. Enter 24 from midnight, or 288 from January.")
            raise EditError(message.filled(field=TariffRecipe.column(field).mention, count=len(numbers)))
        if len(unknown := numbers[~np.isin(numbers, np.arange(blank, periods + 1))]):
            message = Message("The {field} names period {number:g}, which has no price. Give it one, or use another.")
            raise EditError(message.filled(field=TariffRecipe.column(field).mention, number=unknown[0]))
        grids.append(np.resize(numbers, GRID_SHAPE).astype(np.int64) if len(numbers) else grids[-1])
    return np.array(grids[1:])


def as_numbers(grid: Ints) -> tuple[float, ...]:
    """A grid of [month, hour] as a recipe holds it. If the months are alike, one stands for all."""
    return tuple((grid[0] if (grid == grid[0]).all() else grid).ravel().astype(float).tolist())


def check_recipe(recipe: TariffRecipe) -> None:
    """Raises `EditError`, which names the field."""
    if fault := next(faults_of(recipe), None):
        raise EditError(fault.text)
    if not recipe.prices:
        raise EditError(Message("The tariff has no prices. Enter one for each energy period."))
    if recipe.sell_prices and len(recipe.sell_prices) != len(recipe.prices):
        message = Message("There are {count} sell_prices for {periods} periods. Enter one for each, or none.")
        raise EditError(message.filled(count=len(recipe.sell_prices), periods=len(recipe.prices)))


def price_table(recipe: TariffRecipe, prices: Sequence[float]) -> Floats:
    """[month, day of the week, hour], from a price for each energy period."""
    return on_all_days(*np.array(prices)[energy_grids(recipe) - 1])


def windowed_charges(recipe: TariffRecipe) -> list[WindowedCharge]:
    """The flat charge, once for each of its prices, and then the demand periods. Free ones are left out."""
    charges = []
    by_month = monthly(recipe.flat_demand_prices or (0.0,), "flat_demand_prices")
    for price in dict.fromkeys(by_month.tolist()):
        holds = by_month == price
        name = FLAT_CHARGE if holds.all() else f"{FLAT_CHARGE}, {months_text(holds)}"
        grid = np.broadcast_to(holds[:, None], GRID_SHAPE) * 1
        charges.append(WindowedCharge(name, price, on_all_days(grid, grid) > 0))
    numbers = on_all_days(*demand_grids(recipe))
    for number, (name, price) in enumerate(zip(demand_names(recipe), recipe.demand_prices, strict=True), 1):
        charges.append(WindowedCharge(name, price, numbers == number))
    return [charge for charge in charges if charge.price_per_mw_month and charge.window.any()]


def months_text(holds: Bools) -> str:
    """Such as `Jan-Apr Nov-Dec`, for a name."""
    edges = np.flatnonzero(np.diff(holds.astype(int), prepend=0, append=0)).reshape(-1, 2)
    spans = (dict.fromkeys(str(MONTH_NAMES[month])[:3] for month in (first, after - 1)) for first, after in edges)
    return " ".join("-".join(span) for span in spans)
