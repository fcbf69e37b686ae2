"""PyPSA's components as rows with vintages.

A component can be built only in its first active period, and pays its capital_cost in each active one. With annuity
salvage a purchase costs its annuity for as long as it serves, so some overnight capex has the same present cost.
Components that differ only in their year and price are merged into one row, where that changes no answer.
"""

import math
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from io_excel.exchange.imported import Notes
from io_excel.exchange.pypsa.components import NOMINAL, Component
from io_excel.exchange.pypsa.folder import Folder, Item
from io_excel.exchange.pypsa.periods import SAME, InvestmentPeriods
from solver.case.sizing import NO_LIMIT, ROUNDING
from solver.messages import Message


@dataclass(frozen=True)
class RowSize:
    """The sizing of one row, in PyPSA's unit of size. Periods are known by their position.

    `additions` has the periods that may add to it: the size that is pinned, or None. `capex` has each period's price.
    """

    name: str
    existing: float = 0.0
    retire_year: int | None = None
    additions: Mapping[int, float | None] = field(default_factory=dict)
    most_new: float = 0.0
    module: float = 0.0
    capex: tuple[float, ...] = ()
    life_years: float | None = None
    renews: bool = False
    fixed_om: float = 0.0


@dataclass(frozen=True, eq=False)
class VintageSet:
    """Components that run alike, and the rows that they become: one, or two if a least size must be built.

    `room` is the most that merged vintages may sum to in each period.
    """

    members: Sequence[Component]
    sizes: Sequence[RowSize]
    room: Sequence[float] = ()

    @property
    def first(self) -> Component:
        return self.members[0]

    @property
    def name(self) -> str:
        return self.first.stem if len(self.members) > 1 else self.first.name


@dataclass(frozen=True, eq=False)
class _SizeLimit:
    """The sizes of some components sum to at most `most`. `loss` is the note, should the case not hold it."""

    name: str
    members: frozenset[Component]
    most: float
    loss: Message


class Fleet:
    """The components of a network that are ever active, with the limits on their sizes."""

    def __init__(self, folder: Folder, periods: InvestmentPeriods, notes: Notes) -> None:
        self._periods, self._notes = periods, notes
        self.components = {kind: list(self._read(folder, kind)) for kind in NOMINAL}
        self._by_carrier: dict[str, list[Component]] = {}
        for component in (each for of_kind in self.components.values() for each in of_kind if each.is_extendable):
            self._by_carrier.setdefault(component.item.text("carrier"), []).append(component)
        self._limits = [*self._capacity_limits(folder), *self._growth_limits(folder)]
        self._limits_on: dict[Component, list[_SizeLimit]] = {}
        for limit in self._limits:
            for member in limit.members:
                self._limits_on.setdefault(member, []).append(limit)
                member.most = max(min(member.most, limit.most), member.least)
        self._family_of: dict[Component, VintageSet] = {}

    def _read(self, folder: Folder, kind: str) -> Iterator[Component]:
        for item in folder.items(kind):
            component = Component(item, NOMINAL[kind], self._periods, self._notes)
            if item.flag("active", default=True) and component.serving:
                yield component
            else:
                self._notes.add(Message("Left out, not being active: {names}."), item.name)

    def _capacity_limits(self, folder: Folder) -> Iterator[_SizeLimit]:
        years = self._periods.years
        for limit in filter(is_size_limit, folder.items("global_constraints")):
            year, bus = limit.number("investment_period", math.nan), limit.text("bus")
            members = frozenset(
                each
                for each in self._by_carrier.get(limit.text("carrier_attribute"), ())
                if year not in years or years.index(int(year)) in each.serving
                if not bus or bus == (each.item.text("bus") or each.item.text("bus0"))
            )
            loss = Message("Left out: the global constraint {names}.")
            yield _SizeLimit(limit.name, members, limit.number("constant"), loss)

    def _growth_limits(self, folder: Folder) -> Iterator[_SizeLimit]:
        for carrier in folder.items("carriers") if self._periods.is_lifetime else ():
            most, loss = carrier.number("max_growth", math.inf), Message("Left out: the max_growth of {names}.")
            if math.isfinite(most) and carrier.number("max_relative_growth") > 0:
                self._notes.add(loss, carrier.name)
            elif math.isfinite(most):
                for period in range(self._periods.count):
                    new = (each for each in self._by_carrier.get(carrier.name, ()) if each.serving.start == period)
                    yield _SizeLimit(carrier.name, frozenset(new), most, loss)

    def families(
        self, components: Sequence[Component], operation: Callable[[Component], Hashable], *, can_leave: bool = True
    ) -> list[VintageSet]:
        """Vintages are merged if `operation` is the same for them. A line cannot leave, and has no fixed O&M."""
        alike: dict[Hashable, list[Component]] = {}
        for component in components:
            if not can_leave:
                self._keep_to_the_end(component)
            may_merge = self._periods.is_lifetime and component.is_extendable and not component.exists
            alike.setdefault((component.stem, operation(component)) if may_merge else component, []).append(component)
        families: list[VintageSet] = []
        for members in alike.values():
            merged = self.merged(members) if len(members) > 1 else None
            families += [merged] if merged else self.apart(members)
        return families

    def apart(self, components: Sequence[Component]) -> list[VintageSet]:
        return [self._family([each], list(self._alone(each))) for each in components]

    def _family(self, members: Sequence[Component], sizes: Sequence[RowSize], room: Sequence[float] = ()) -> VintageSet:
        family = VintageSet(members, sizes, room)
        self._family_of |= dict.fromkeys(members, family)
        return family

    def _keep_to_the_end(self, line: Component) -> None:
        line.capital, line.fixed_om = line.capital + line.fixed_om, 0.0
        if line.serving.stop < self._periods.count:
            self._notes.add(
                Message(
                    "A line or link cannot retire here, so it serves and is paid for until the last year. "
                    "The plan may differ from PyPSA's: {names}."
                ),
                line.name,
            )
            line.serving = range(line.serving.start, self._periods.count)

    def _alone(self, component: Component) -> Iterator[RowSize]:
        periods, name, least, start = self._periods, component.name, component.least, component.serving.start
        if component.exists:
            retires = periods.years[component.serving.stop] if component.serving.stop < periods.count else None
            yield RowSize(name, existing=least, retire_year=retires, fixed_om=component.fixed_om)
            return
        if periods.is_lifetime:
            priced = next(self._priced([component]))
        else:
            priced = RowSize(name, capex=(component.capital + component.fixed_om,), life_years=1.0)
        if least > 0 or not component.is_chosen:
            pinned_name = f"{name} minimum" if component.is_chosen else name
            yield replace(priced, name=pinned_name, additions={start: least}, most_new=least)
        if component.is_chosen:
            most = NO_LIMIT if component.most == NO_LIMIT else component.most - least
            yield replace(priced, name=name, additions={start: None}, most_new=most, module=component.module)

    def merged(self, members: Sequence[Component], beside: Component | None = None) -> VintageSet | None:
        """One row that allows exactly what these do, at the same cost, if there is one.

        `beside` is what exists of it, if the row's cap is on old and new together.
        """
        members = sorted(members, key=lambda each: each.serving.start)
        chosen = [each for each in members if each.is_chosen]
        modules = {each.module for each in chosen}
        if len({each.serving.start for each in members}) < len(members):
            return None
        if len(modules) > 1 or any(each.least for each in chosen):
            return None
        priced = next((each for each in self._priced(members) if min(each.capex) >= 0), None)
        existing = [beside.least if beside and each in beside.serving else 0.0 for each in range(self._periods.count)]
        room = self._room(members, existing)
        if priced is None or room is None:
            return None
        additions = {each.serving.start: None if each.is_chosen else each.least for each in members}
        size = replace(priced, additions=additions, most_new=room[0], module=max(modules, default=0))
        return self._family(members, [size], room)

    def _priced(self, members: Sequence[Component]) -> Iterator[RowSize]:
        """A row's life and prices, for each of their lives with which every vintage leaves when it should."""
        periods, fixed_om = self._periods, min(each.fixed_om for each in members)
        for stated in (*(each.own_life_years for each in members), *map(self._years_run, members)):
            life_years = max(stated, 1.0)  # No stage is shorter.
            leave = all(self._leaves_in_time(each, life_years) for each in members)
            if stated > 0 and (leave or all(each.serving.stop == periods.count for each in members)):
                capex = self._prices(members, life_years, fixed_om)
                yield RowSize(members[0].stem, capex=capex, life_years=life_years, renews=not leave, fixed_om=fixed_om)

    def _years_run(self, component: Component) -> float:
        """Its life from its first period on. PyPSA runs it to the end of the period in which that life ends."""
        periods = self._periods
        last_end_year = periods.start_of(periods.serving(component.item).stop)
        end_year = max(component.worn_out_year, last_end_year) if component.worn_out_year < math.inf else last_end_year
        return end_year - periods.years[component.serving.start]

    def _leaves_in_time(self, component: Component, life_years: float) -> bool:
        """Whether it would serve in the same periods with this life, if it were not renewed."""
        years = self._periods.years
        worn_out = years[component.serving.start] + life_years - ROUNDING
        return sum(year < worn_out for year in years) == component.serving.stop

    def _room(self, members: Sequence[Component], beside: Sequence[float]) -> list[float] | None:
        """What one cap on them and on the sizes `beside` them leaves them in each period.

        PyPSA's limits imply that cap. There is none if it would not hold each vintage's own limit.
        """
        limits = {limit for each in members for limit in self._limits_on.get(each, ())}
        cap = 0.0
        for period, other in enumerate(beside):
            if serving := {each for each in members if period in each.serving}:
                shared = (limit.most for limit in limits if serving <= limit.members)
                cap = max(cap, other + min(NO_LIMIT, sum(each.most for each in serving), *shared))
        room = [NO_LIMIT if cap >= NO_LIMIT else cap - other for other in beside]
        chosen = (each for each in members if each.is_chosen)
        is_held = all(min(room[period] for period in each.serving) * (1 - SAME) <= each.most for each in chosen)
        return room if is_held else None

    def _prices(self, members: Sequence[Component], life_years: float, fixed_om: float) -> tuple[float, ...]:
        """The overnight capex in each period at which each vintage has the present cost that PyPSA gives it.

        A price holds from its vintage's period to the next one's. A life that ends within a stage is bought again at
        the price of that date, so the prices are found from the last to the first.
        """
        periods = self._periods
        whole_life = periods.present_value(periods.years[0], periods.years[0] + life_years)
        starts = [periods.years[each.serving.start] for each in members]
        prices = np.zeros(len(members))
        for number, member in reversed(list(enumerate(members))):
            built, leaves = starts[number], periods.start_of(member.serving.stop)
            paid_at_each_price = np.zeros(len(members))
            for bought in np.arange(built, leaves - ROUNDING, life_years).tolist():
                price = sum(start <= bought + ROUNDING for start in starts) - 1
                paid_at_each_price[price] += (
                    periods.present_value(bought, min(bought + life_years, leaves)) / whole_life
                )
            present_cost = (member.capital + member.fixed_om - fixed_om) * periods.present_value(built, leaves)
            prices[number] = (present_cost - paid_at_each_price @ prices) / paid_at_each_price[number]
        return tuple(float(prices[max(sum(start <= year for start in starts) - 1, 0)]) for year in periods.years)

    def report_limits(self) -> None:
        """Note each limit that the rows, as they finally are, could break."""
        for limit in self._limits:
            families = {self._family_of[each] for each in limit.members if each in self._family_of}
            if sum(self._most_within(family, limit) for family in families) > limit.most * (1 + SAME):
                self._notes.add(limit.loss, limit.name)

    @staticmethod
    def _most_within(family: VintageSet, limit: _SizeLimit) -> float:
        members = [each for each in family.members if each in limit.members]
        together = slice(max(each.serving.start for each in members), min(each.serving.stop for each in members))
        return min([sum(each.most for each in members), *family.room[together]])


def is_size_limit(constraint: Item) -> bool:
    return (constraint.text("type"), constraint.text("sense")) == ("tech_capacity_expansion_limit", "<=")
