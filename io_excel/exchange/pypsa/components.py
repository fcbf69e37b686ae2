"""A PyPSA component that has a size: when it serves, how large it may be, and what it costs a year."""

import math
import re

import numpy as np

from io_excel.exchange.imported import Notes
from io_excel.exchange.pypsa.fields import OWN_LIFE
from io_excel.exchange.pypsa.folder import Item
from io_excel.exchange.pypsa.periods import InvestmentPeriods
from solver.arrays import Floats
from solver.case import economics
from solver.case.sizing import NO_LIMIT, ROUNDING
from solver.case.timeline import HOURS_PER_YEAR
from solver.messages import Message

# The kinds of component that have a size, and what it is called.
NOMINAL = {
    "generators": "p_nom",
    "storage_units": "p_nom",
    "stores": "e_nom",
    "lines": "s_nom",
    "transformers": "s_nom",
    "links": "p_nom",
}


class Component:
    """An item with a size. Its size lies between `least` and `most`, and it is active in the periods of `serving`."""

    def __init__(self, item: Item, nominal: str, periods: InvestmentPeriods, notes: Notes) -> None:
        self.item, self.name, self.serving = item, item.name, periods.serving(item)
        self._periods, self._notes = periods, notes
        size, least, most, self.module, pinned = (
            item.number(nominal + end, default)
            for end, default in (("", 0), ("_min", 0), ("_max", math.inf), ("_mod", 0), ("_set", math.nan))
        )
        self.is_extendable = item.flag(f"{nominal}_extendable")
        if not self.is_extendable:
            least = most = size
        elif not math.isnan(pinned):
            least = most = pinned
        elif self.module:
            least = math.ceil(least / self.module - ROUNDING) * self.module
        self.least, self.most = min(least, NO_LIMIT), min(max(most, least), NO_LIMIT)
        self.stated_size = size

        # PyPSA counts the fixed costs only of what is extendable.
        capital, fixed_om = self._yearly_capital(), item.number("fom_cost")
        self.capital, self.fixed_om = (capital, fixed_om) if self.is_extendable else (0.0, 0.0)
        self.own_life_years = min(item.number(OWN_LIFE), NO_LIMIT)
        self.worn_out_year = item.number("build_year") + item.number("lifetime", math.inf)

    def _yearly_capital(self) -> float:
        item = self.item
        capital, overnight = item.number("capital_cost"), item.number("overnight_cost", math.nan)
        rate, life_years = item.number("discount_rate", math.nan), item.number("lifetime", math.inf)
        if math.isnan(overnight) or not self.is_extendable or not self.serving:
            return capital
        if math.isnan(rate) or life_years <= 0:
            raise item.bad(Message("An overnight_cost needs a discount_rate and a lifetime."), Message("Enter them."))
        annuity = max(rate, 0.0) if math.isinf(life_years) else economics.capital_recovery_factor(life_years, rate)
        return overnight * annuity * float(self._periods.cost_hours.sum()) / HOURS_PER_YEAR

    @property
    def is_chosen(self) -> bool:
        return self.least < self.most

    @property
    def exists(self) -> bool:
        """Whether it is there from the start, with no investment to pay for."""
        is_free = not self.is_extendable or (self._periods.is_lifetime and not self.capital)
        return is_free and not self.is_chosen and self.serving.start == 0

    @property
    def stem(self) -> str:
        """Its name without its build year."""
        year = f"{self.item.number('build_year'):.0f}"
        # A short year, such as the 2 of `G2 2`, counts only as a word of its own.
        before = r"[ _-]*(?<![0-9])" if len(year) >= 4 else r"[ _-]+"
        found = list(re.finditer(rf"{before}{year}(?![0-9])", self.name))
        stem = self.name[: found[-1].start()] + self.name[found[-1].end() :] if found else self.name
        return stem.strip(" _-") or self.name

    def series(self, column: str, default: float = 0.0) -> Floats:
        """[period in which it serves, step]."""
        return self._periods.split(self.item.series(column, default))[self.serving.start : self.serving.stop]

    def level(self, column: str, default: float) -> float:
        values = self.series(column, default)
        if (values == values[0, 0]).all():
            return float(values[0, 0])
        self._notes.add(Message("A {column} that varies is replaced by its mean: {names}.", column=column), self.name)
        return float(np.average(values.mean(axis=0), weights=self._periods.hours))

    def must_be(self, column: str, default: float) -> None:
        if (self.series(column, default) != default).any():
            self._notes.add(Message("Left out: the {column} of {names}.", column=column), self.name)
