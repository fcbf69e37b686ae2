"""An asset as PyPSA's components: one for what exists, and one for each vintage.

PyPSA pays a component's capital_cost in each investment period in which it serves. So a vintage's capital_cost is the
level yearly payment that has the present value of its purchase, its renewals, its salvage and its O&M.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from io_excel.exchange.imported import Notes
from io_excel.exchange.pypsa.fields import OWN_LIFE
from io_excel.exchange.pypsa.tables import NetworkTables
from solver.case import Asset, Case, Generator, Horizon, Line, Storage, YearGroup, economics
from solver.case.vintages import charges
from solver.messages import Message


@dataclass(frozen=True)
class Part:
    """One component. `built` is the year of a vintage, and None for what exists. Sizes are in PyPSA's terms."""

    name: str
    built: int | None
    least: float
    most: float
    fields: Mapping[str, Any]

    @property
    def is_chosen(self) -> bool:
        return self.least < self.most


class PartMaker:
    def __init__(self, case: Case, horizon: Horizon, network: NetworkTables, notes: Notes) -> None:
        self._case, self._horizon, self._network, self._notes = case, horizon, network, notes

    def of(self, asset: Asset, nominal: str, scale: float = 1.0) -> list[Part]:
        """What exists and what may be added. `scale` is PyPSA's size for each of ours."""
        fixed_om = economics.fixed_om_per_unit(asset) / scale
        parts = list(self._existing(asset, nominal, asset.sizing.existing * scale, fixed_om))
        for year, (least, most) in self._size_ranges(asset).items():
            module = 0.0 if least == most else self._module(asset)
            capex = self._capex_per_unit(asset, most, most if least == most else module) / scale
            sizes = (least * scale, most * scale, module * scale)
            parts.append(self._vintage(asset, nominal, year, sizes, capex, fixed_om))
        return parts

    def rating_of(self, store: Storage) -> list[Part]:
        """The rating of a store whose `discharge_rate` is blank."""
        parts = list(self._existing(store, "p_nom", store.existing_mw, 0.0))
        most_mw = max(self.room_mw(store)) if store.sizes_power else 0.0
        for year, (least, most) in self._ranges(store, most_mw, self._horizon.power_pins(store)).items():
            parts.append(self._vintage(store, "p_nom", year, (least, most, 0.0), store.capex_per_mw, 0.0))
        return parts

    def room_mw(self, store: Storage) -> list[float]:
        """The most new rating in each group of years."""
        most_mw = np.inf if store.max_power_mw is None else store.max_power_mw
        existing_mw = [
            0.0 if self._horizon.is_retired(store, each) else store.existing_mw for each in self._horizon.groups
        ]
        return [max(most_mw - each, 0.0) for each in existing_mw]

    def cap(self, asset: Asset, parts: Sequence[Part], caps: Sequence[float], carrier: str, **attributes: float) -> str:
        """Limit the sum of the vintages in service to a cap for each group of years.

        PyPSA limits a carrier, so the vintages get one of their own, which is returned. It is blank if none is needed.
        """
        vintages = [(part.built, part) for part in parts if part.built is not None]
        needed: dict[tuple[frozenset[int], float], YearGroup] = {}
        for group, cap in zip(self._horizon.groups, caps, strict=True):
            serving = {year: part for year, part in vintages if self._horizon.serves(asset, year, group)}
            # Pins may pass the cap by a rounding error.
            cap = max(cap, sum(part.least for part in serving.values()))
            if sum(part.most for part in serving.values()) > cap:
                needed.setdefault((frozenset(serving), cap), group)
        if not needed:
            return ""
        carrier = self._network.add("carriers", carrier, **attributes)
        for (years, cap), group in needed.items():
            if not any(years < others and cap >= other_cap for others, other_cap in needed):
                self._network.limit(f"most new {carrier}", "tech_capacity_expansion_limit", carrier, cap, group)
        return carrier

    def _size_ranges(self, asset: Asset) -> dict[int, tuple[float, float]]:
        most = self._case.most_new(asset)
        ranges = self._ranges(asset, most, self._horizon.size_pins(asset)) if most else {}
        chosen = [year for year, (least, most) in ranges.items() if least < most]
        if isinstance(asset, Line) and self._case.obeys_kirchhoff(asset) and len(chosen) > 1:
            # A vintage that PyPSA left unbuilt would hold the angles equal, and stop the flow in all the others.
            self._notes.add(Message("A candidate AC line can be built only in its first stage: {names}."), asset.name)
            return {year: sizes for year, sizes in ranges.items() if year not in chosen[1:]}
        return ranges

    def _ranges(self, asset: Asset, most: float, pins: Mapping[int, float]) -> dict[int, tuple[float, float]]:
        """The least and the most that each stage may add, for the stages that may add anything."""
        ranges = {
            year: (pins[year], pins[year]) if year in pins else (0.0, most)
            for stage, year in zip(self._horizon.stages, self._horizon.stage_years, strict=True)
            if year in pins or self._horizon.may_build(asset, stage)
        }
        return {year: sizes for year, sizes in ranges.items() if sizes[1] > 0}

    def _module(self, asset: Asset) -> float:
        """The step in which PyPSA chooses the size, or 0."""
        sizing = asset.sizing
        if len(sizing.allowed_options) > 1:
            self._notes.add(Message("A choice among sizes becomes any size up to the largest: {names}."), asset.name)
        return sizing.most_new if len(sizing.allowed_options) == 1 else sizing.module or 0.0

    def _capex_per_unit(self, asset: Asset, most: float, step: float) -> float:
        """With the fixed capex, where that comes to the same for each unit of size."""
        per_unit, fixed = economics.capex_per_unit(asset), economics.fixed_capex(asset)
        if isinstance(asset, Line) and asset.module_mw:
            return per_unit + fixed / asset.module_mw
        if step == most:
            return per_unit + fixed / most
        if fixed:
            self._notes.add(Message("Left out: the fixed capex of {names}."), asset.name)
        return per_unit

    def _existing(self, asset: Asset, nominal: str, size: float, fixed_om: float) -> Iterator[Part]:
        horizon, fields = self._horizon, dict[str, Any]({nominal: size})
        if not size:
            return
        if fixed_om:
            # PyPSA counts the fixed costs only of what is extendable.
            fields = {f"{nominal}_extendable": True, f"{nominal}_min": size, f"{nominal}_max": size}
            fields |= self._fixed_om(asset, fixed_om)
        if horizon.is_lifetime and isinstance(asset, Generator | Storage) and asset.retire_year is not None:
            if asset.retire_year <= horizon.first_year:
                return
            fields |= {"build_year": horizon.first_year, "lifetime": asset.retire_year - horizon.first_year}
        yield Part(asset.name, None, size, size, fields)

    def _vintage(
        self, asset: Asset, nominal: str, year: int, sizes: tuple[float, float, float], capex: float, fixed_om: float
    ) -> Part:
        horizon, (least, most, module) = self._horizon, sizes
        paid = charges(self._case, horizon, asset, year)
        name = asset.name + " new" * bool(asset.sizing.existing)
        fields: dict[str, Any] = {f"{nominal}_extendable": True, f"{nominal}_max": most}
        fields |= {f"{nominal}_min": least} if least == most else {f"{nominal}_mod": module}
        fields |= {"capital_cost": capex * paid.total, **self._fixed_om(asset, fixed_om)}
        if horizon.is_lifetime:
            name = f"{name} {year}"
            fields |= {"capital_cost": capex * paid.total / paid.years_served, **self._dates(asset, year)}
        return Part(name, year, least, most, fields)

    def _dates(self, asset: Asset, year: int) -> dict[str, float]:
        """PyPSA's lifetime spans all the renewals, so the life of one purchase has a column that only we read."""
        leaves, life_years = self._horizon.leaving_year(asset, year), asset.lifetime_years or 0.0
        lifetime = max(life_years, leaves - year) if leaves == self._horizon.end_year else leaves - year
        return {"build_year": year, "lifetime": float(lifetime), OWN_LIFE: life_years}

    def _fixed_om(self, asset: Asset, cost_per_year: float) -> dict[str, float]:
        if not cost_per_year:
            return {}
        self._notes.add(Message("Fixed O&M is a fom_cost, which PyPSA reads from version 1.1 on: {names}."), asset.name)
        return {"fom_cost": cost_per_year * economics.running_years(self._case.settings)}
