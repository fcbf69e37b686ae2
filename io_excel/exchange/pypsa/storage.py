"""PyPSA's storage units and stores as storage.

A store behind a two-way link, as our export writes one whose rating is sized apart, becomes one row again.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from io_excel.exchange.pypsa.components import Component
from io_excel.exchange.pypsa.network import SourceNetwork
from io_excel.exchange.pypsa.periods import SAME
from io_excel.exchange.pypsa.stages import are_in_proportion
from io_excel.exchange.pypsa.trends import Yield
from io_excel.exchange.pypsa.vintages import RowSize, VintageSet
from solver.arrays import Floats
from solver.case import Storage
from solver.case.sizing import NO_LIMIT
from solver.messages import Message

_NO_MIXING = Message("Storage may not charge and discharge at once, as it may in PyPSA.")


class StorageReader:
    """`absorbed` has the stores and links that became part of a row with a rating, and `inner_buses` their buses."""

    def __init__(self, network: SourceNetwork) -> None:
        self._network, self._notes, self._fleet = network, network.notes, network.fleet
        self._units = self._fleet.components["storage_units"]
        self.inflows = {unit: inflow for unit in self._units if (inflow := self._inflow(unit))}
        self.absorbed: set[Component] = set()
        self.inner_buses: set[str] = set()

    def _inflow(self, unit: Component) -> Yield | None:
        inflow_mw = unit.series("inflow")
        if not inflow_mw.any():
            return None
        rating_mw = unit.least * unit.level("p_max_pu", 1)
        if unit.is_chosen or not rating_mw:
            self._notes.add(Message("Left out: the inflow of an extendable store: {names}."), unit.name)
            return None
        shares = zip(unit.serving, inflow_mw / rating_mw, strict=True)
        values: dict[tuple[int | None, int], Floats] = {(None, period): each for period, each in shares}
        return Yield(values, self._network.periods.horizon, degradation=0.0, most=math.inf)

    def rows(self, hydro_factors: Floats) -> Iterator[Storage]:
        yield from self._storage_units(hydro_factors)
        yield from self._rated_stores()
        stores = [store for store in self._fleet.components["stores"] if store not in self.absorbed]
        for family in self._fleet.families(stores, lambda store: tuple(self._store_fields(store).items())):
            # A store has no limit on power, and one step can fill it.
            fields = self._store_fields(family.first) | {"discharge_rate": 1 / float(self._network.periods.hours.min())}
            yield from self._sized(family, fields, family.first.level("e_max_pu", 1))

    def _sized(self, family: VintageSet, fields: dict[str, Any], scale: float) -> Iterator[Storage]:
        fields = {name: value for name, value in fields.items() if name != "scale"}
        for size in family.sizes:
            yield Storage.model_validate(fields | self._network.stages.sizing(size, "mwh", scale))

    def _start(self, store: Component, cyclic: str, initial: str, size_mwh: float) -> float | None:
        item, periods = store.item, self._network.periods
        energy_mwh, restarts = item.number(initial), item.flag(f"{initial}_per_period")
        is_cyclic, cycles_in_each = item.flag(cyclic), item.flag(f"{cyclic}_per_period")
        if not store.most or (periods.is_lifetime and cycles_in_each):
            return None
        if len(store.serving) > 1 and not restarts:
            self._notes.add(
                Message("No energy is carried from one stage to the next, as it is in PyPSA: {names}."), store.name
            )
        if is_cyclic and not (periods.is_lifetime and restarts):
            return None
        self._notes.add(Message("A store that is not cyclic must end as it started: {names}."), store.name)
        return min(energy_mwh / size_mwh, 1.0) if size_mwh else 0.0

    def _storage_units(self, hydro_factors: Floats) -> Iterator[Storage]:
        def operation(unit: Component) -> Any:
            return unit if unit in self.inflows else tuple(self._unit_fields(unit).items())

        for family in self._fleet.families(self._units, operation):
            self._notes.add(_NO_MIXING)
            fields = self._unit_fields(family.first)
            if inflow := self.inflows.get(family.first):
                trend = inflow.fit(hydro_factors)
                self._network.check(family.name, "inflow", trend)
                fields["inflow_profile"] = self._network.profile(f"{family.name} inflow", trend.series)
            yield from self._sized(family, fields, fields["scale"])

    def _unit_fields(self, unit: Component) -> dict[str, Any]:
        hours, stored = unit.item.number("max_hours", 1) or 1e-6, unit.level("efficiency_store", 1)
        size_mwh = hours * (unit.stated_size or unit.least)
        return {
            "scale": hours,
            "bus": unit.item.text("bus"),
            "technology": unit.item.text("carrier") or None,
            "discharge_rate": unit.level("p_max_pu", 1) / hours,
            "charge_rate": (0.0 - unit.level("p_min_pu", -1) / hours) * bool(stored),
            "charge_efficiency": stored or 1,
            "discharge_efficiency": unit.level("efficiency_dispatch", 1),
            "self_discharge": unit.level("standing_loss", 0),
            "variable_cost": unit.level("marginal_cost", 0),
            "initial_soc": self._start(unit, "cyclic_state_of_charge", "state_of_charge_initial", size_mwh),
        }

    def _store_fields(self, store: Component) -> dict[str, Any]:
        scale = store.level("e_max_pu", 1)
        store.must_be("marginal_cost", 0)
        return {
            "scale": scale,
            "bus": store.item.text("bus"),
            "technology": store.item.text("carrier") or None,
            "min_soc": store.level("e_min_pu", 0) / scale,
            "self_discharge": store.level("standing_loss", 0),
            "initial_soc": self._start(store, "e_cyclic", "e_initial", scale * (store.stated_size or store.least)),
        }

    # Stores with a rating.

    def _rated_stores(self) -> Iterator[Storage]:
        at_bus: dict[str, set[object]] = defaultdict(set)
        for load in self._network.folder.items("loads"):
            at_bus[load.text("bus")].add(load)
        for component in (each for of_kind in self._fleet.components.values() for each in of_kind):
            for end in ("bus", "bus0", "bus1", "bus2"):
                at_bus[component.item.text(end)].add(component)
        stores_at, links_from, links_to = (defaultdict[str, list[Component]](list) for _ in range(3))
        for store in self._fleet.components["stores"]:
            stores_at[store.item.text("bus")].append(store)
        for link in self._fleet.components["links"]:
            links_from[link.item.text("bus0")].append(link)
            links_to[link.item.text("bus1")].append(link)

        for inside, stores in stores_at.items():
            if len(links_from[inside]) != 1 or len(links_to[inside]) != 1:
                continue
            (out,), (into,) = links_from[inside], links_to[inside]
            terminals = out.item.text("bus1")
            ratings = [link for link in links_from[terminals] if link is not into]
            parts = {*stores, out, into, *ratings}
            if at_bus[inside] | at_bus[terminals] == parts and (row := self._rated(stores, out, into, ratings)):
                self._notes.add(_NO_MIXING)
                self.absorbed |= parts
                self.inner_buses |= {inside, terminals}
                yield row

    def _rated(
        self, stores: Sequence[Component], out: Component, into: Component, ratings: Sequence[Component]
    ) -> Storage | None:
        """The one row that these components are, if there is one."""
        grid_buses = {link.item.text("bus1") for link in ratings}
        runs = [self._store_fields(store) | {"technology": None} for store in stores]
        if len(grid_buses) != 1 or any(each != runs[0] for each in runs) or runs[0]["scale"] != 1:
            return None
        if not all(_has(link, efficiency=1, p_min_pu=-1, p_max_pu=1, marginal_cost=0) for link in ratings):
            return None
        if not all(self._is_one_way_loss(link) for link in (out, into)) or not _has(into, marginal_cost=0):
            return None
        energy, rating = self._one_size(stores), self._one_size(ratings, caps_the_total=True)
        if not energy or not rating or not _fit_one_row(energy, rating):
            return None

        largest_mwh, shortest_h = energy.existing + energy.most_new, float(self._network.periods.hours.min())
        stored, delivered = into.level("efficiency", 1), out.level("efficiency", 1)
        fields = {name: value for name, value in runs[0].items() if name != "scale"} | {"bus": min(grid_buses)}
        fields |= {"charge_efficiency": stored, "discharge_efficiency": delivered}
        fields["variable_cost"] = out.level("marginal_cost", 0) / delivered
        filling_mw = min(largest_mwh / shortest_h, NO_LIMIT) * (1 - SAME)
        if into.item.text("bus0") in grid_buses and largest_mwh and not (into.most and energy.additions):
            fields["charge_rate"] = into.most / largest_mwh
        elif into.item.text("bus0") != out.item.text("bus1") or into.most < min(filling_mw / stored, NO_LIMIT):
            return None
        if out.most < filling_mw:
            return None
        return Storage.model_validate(fields | self._network.stages.sizing(energy, "mwh", rating=rating))

    def _is_one_way_loss(self, link: Component) -> bool:
        is_always_there = not link.is_extendable and len(link.serving) == self._network.periods.count
        efficiency = link.series("efficiency", 1)
        is_a_loss = np.ptp(efficiency) == 0 and 0 < efficiency.max() <= 1
        return bool(is_always_there and is_a_loss and _has(link, p_min_pu=0, p_max_pu=1))

    def _one_size(self, components: Sequence[Component], *, caps_the_total: bool = False) -> RowSize | None:
        """What exists and what may be added, as the sizing of one row."""
        old, new = [each for each in components if each.exists], [each for each in components if not each.exists]
        if len(old) > 1 or len({each.fixed_om for each in components}) > 1:
            return None
        existing = self._fleet.apart(old)[0].sizes[0] if old else None
        if not new:
            return existing
        if self._network.periods.is_lifetime:
            family = self._fleet.merged(new, old[0] if old and caps_the_total else None)
        else:
            family = self._fleet.apart(new)[0] if len(new) == 1 else None
        if not family or len(family.sizes) > 1:
            return None
        (added,) = family.sizes
        if not existing:
            return added
        return replace(added, name=existing.name, existing=existing.existing, retire_year=existing.retire_year)


def _has(link: Component, **values: float) -> bool:
    defaults = {"efficiency": 1, "p_max_pu": 1}
    is_simple = not link.item.text("bus2") and not link.item.flag("committable")
    return is_simple and all(
        (link.series(name, defaults.get(name, 0)) == value).all() for name, value in values.items()
    )


def _fit_one_row(energy: RowSize, rating: RowSize) -> bool:
    """One row has one life, one date of retirement and one set of capex factors for both its sizes."""
    is_chosen = None in rating.additions.values()
    if rating.fixed_om or rating.module or (is_chosen and not energy.additions):
        return False
    if rating.existing and (rating.retire_year != energy.retire_year):
        return False
    if not (energy.additions and rating.additions):
        return True
    last_alike = (energy.life_years, energy.renews) == (rating.life_years, rating.renews)
    return last_alike and are_in_proportion(energy.capex, rating.capex)
