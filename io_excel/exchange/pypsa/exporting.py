"""A case as a PyPSA CSV folder. A lifetime case has investment periods, whose objective is its net present cost."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from io_excel.exchange.imported import Notes
from io_excel.exchange.pypsa.fields import OWN_DEGRADATION, YEARLY_LIMITS, left_out
from io_excel.exchange.pypsa.markets import MarketMaker
from io_excel.exchange.pypsa.parts import Part, PartMaker
from io_excel.exchange.pypsa.tables import NetworkTables
from io_excel.persistence.files import SaveError, write_file
from io_excel.persistence.text_files import csv_bytes
from solver.arrays import Floats
from solver.case import Asset, Case, CaseError, Generator, Line, Storage, economics, quantities
from solver.case.folded import FoldedTimeline
from solver.case.settings import LIMIT_SETTINGS
from solver.case.validation import faults
from solver.messages import Message


def write_pypsa(case: Case, folder: str | os.PathLike[str]) -> tuple[str, ...]:
    """Write a new or empty folder, and return what did not carry over. Raises `CaseError` or `SaveError`."""
    if errors := faults(case):
        raise CaseError(errors)
    exporter, path = _Exporter(case), Path(folder)
    tables = dict(exporter.network.tables())
    try:
        path.mkdir(exist_ok=True)
        is_used = any(path.glob("*.csv"))
    except OSError as failure:
        raise SaveError(
            Message("The folder '{path}' cannot be made: {reason}. Choose another.", path=path, reason=failure.strerror)
        ) from failure
    if is_used:
        raise SaveError(
            Message(
                "'{path}' holds CSV files, which PyPSA would mix with the new ones. Choose an empty folder.", path=path
            )
        )
    for name, rows in tables.items():
        write_file(path / f"{name}.csv", csv_bytes(rows))
    return exporter.notes.sentences


class _Exporter:
    def __init__(self, case: Case) -> None:
        self._case, self._timeline, self.notes = case, FoldedTimeline(case), Notes()
        self._horizon = self._timeline.horizon
        self.network = NetworkTables(case.settings.name or "Gridwright", self._timeline)
        self._parts = PartMaker(case, self._horizon, self.network, self.notes)
        self._add = self.network.add
        self._demand_mw = self._timeline.in_each_year(quantities.demand_mw)
        self._limited = self._yearly_limits()
        for bus in case.buses:
            self._add("buses", bus.name, v_nom=1.0, x=bus.longitude or 0.0, y=bus.latitude or 0.0)
        self._demands()
        self._generators()
        MarketMaker(case, self._timeline, self.network, self.notes, self._limited).add_all()
        for store, inflow in zip(case.storage, self._timeline.in_each_year(quantities.inflow_share), strict=True):
            self._storage(store, inflow)
        for line in case.lines:
            self._ac_line(line) if case.obeys_kirchhoff(line) else self._link(line)
        self._report_the_rest()

    def _yearly_limits(self) -> set[str]:
        """Each limits the energy of generators, times an attribute of their carriers. Those attributes are returned."""
        limited = set()
        demand_mwh = self._timeline.yearly_means(self._demand_mw.sum(axis=0))
        for setting, attribute in YEARLY_LIMITS.items():
            for group, mwh in zip(self._timeline.groups, demand_mwh.tolist(), strict=True):
                value = self._horizon.setting(group.stage, setting)
                if value is None or value == LIMIT_SETTINGS[setting]:
                    continue
                yearly = {"co2_cap_t": value, "min_renewable_share": (1 - value) * mwh}.get(setting, value * mwh)
                # PyPSA sums over all the years of an investment period.
                self.network.limit(setting, "primary_energy", attribute, yearly * len(group.years), group)
                limited.add(attribute)
        if limited:
            # PyPSA looks the attributes up even where nothing has them.
            self.network.carrier("AC", **dict.fromkeys(sorted(limited), 0.0))
        return limited

    def _counted(self, *attributes: str) -> dict[str, float]:
        """Those of these attributes that some limit counts."""
        return {attribute: 1.0 for attribute in attributes if attribute in self._limited}

    def _counted_carrier(self, name: str, *attributes: str) -> str:
        counted = self._counted(*attributes)
        return self.network.carrier(name, **counted) if counted else ""

    def _cap(self, asset: Asset, parts: Sequence[Part], carrier: str, scale: float = 1.0, **attributes: float) -> str:
        caps = [self._case.most_new(asset) * scale] * len(self._timeline.groups)
        return self._parts.cap(asset, parts, caps, carrier, **attributes)

    def _add_part(self, kind: str, part: Part, capped: str, suffix: str = "", /, **fields: Any) -> None:
        """`capped` is the carrier of the vintages, if their sum is limited."""
        carrier = {"carrier": capped} if capped and part.built is not None else {}
        self._add(kind, part.name + suffix, **{**part.fields, **fields, **carrier})

    def _demands(self) -> None:
        for demand, power_mw in zip(self._case.demands, self._demand_mw, strict=True):
            self._add("loads", demand.name, bus=demand.bus, p_set=power_mw)
            if demand.unserved_cost is not None and (peak_mw := float(power_mw.max())) > 0:
                self._add(
                    "generators",
                    f"{demand.name} unserved",
                    bus=demand.bus,
                    carrier=self._counted_carrier("unserved", "not_renewable", "unserved"),
                    marginal_cost=demand.unserved_cost,
                    p_nom=peak_mw,
                    p_max_pu=power_mw.clip(min=0) / peak_mw,
                )

    def _generators(self) -> None:
        timeline = self._timeline
        co2_price = timeline.by_step([year.settings.co2_price for year in timeline.year_cases])[0]
        each = zip(
            self._case.generators,
            timeline.in_each_year(quantities.availability),
            timeline.in_each_year(quantities.generation_cost_per_mwh),
            strict=True,
        )
        for unit, available, cost in each:
            co2_t_per_mwh = quantities.co2_t_per_mwh(self._case, unit)
            attributes = {"co2_emissions": co2_t_per_mwh}
            attributes |= {} if unit.is_renewable else self._counted("not_renewable")
            shared = unit.technology + (f" {co2_t_per_mwh!r} t" if co2_t_per_mwh else "")
            fields: dict[str, Any] = {"bus": unit.bus, "carrier": self.network.carrier(shared, **attributes)}
            if self._horizon.is_lifetime and not self._case.is_committed(unit):
                fields[OWN_DEGRADATION] = unit.degradation
            parts = self._parts.of(unit, "p_nom")
            capped = self._cap(unit, parts, f"{unit.technology} ({unit.name})", **attributes)
            for part in parts:
                working = available * self._working_share(unit, part.built)
                output = {"p_max_pu": working, "p_min_pu": unit.must_run * working}
                with_co2 = cost + co2_t_per_mwh * co2_price
                self._add_part("generators", part, capped, marginal_cost=with_co2, **fields, **output)

    def _working_share(self, unit: Generator, built: int | None) -> Floats:
        horizon = self._horizon
        shares = [
            horizon.working_share(unit, built, group) if built is None or built <= group.first_year else 1.0
            for group in horizon.groups
        ]
        return np.asarray(self._timeline.by_step(shares)[0])

    def _cyclic(self, column: str) -> dict[str, Any]:
        return {column: True, f"{column}_per_period": True} if self._horizon.is_lifetime else {column: True}

    def _storage(self, store: Storage, inflow: Floats) -> None:
        notes = self.notes
        notes.add(
            Message(
                "In PyPSA, storage may charge and discharge at once. "
                "That lowers the cost only where energy must be got rid of."
            )
        )
        if len(self._timeline.scenario_names) * len(self._timeline.year.period_names) > 1:
            notes.add(
                Message("Storage runs on through the scenarios and periods, and does not return to its start in each.")
            )
        rate = store.discharge_rate
        if rate is None:
            rating = self._parts.rating_of(store)
            if self._case.most_new(store) or not store.existing_mwh or any(part.built is not None for part in rating):
                self._store_with_links(store, rating)
                return
            rate = store.existing_mw / store.existing_mwh
        if not rate:
            self._store_with_links(store, [])
            return
        if store.min_soc and store.self_discharge:
            notes.add(Message("Left out: the self-discharge of the energy below min_soc in {names}."), store.name)
        parts = self._parts.of(store, "p_nom", rate)
        if store.inflow_profile and any(part.is_chosen for part in parts):
            notes.add(Message("Left out: the inflow to what is added to {names}."), store.name)
        capped = self._cap(store, parts, store.name, rate)
        for part in parts:
            self._add_part(
                "storage_units",
                part,
                capped,
                bus=store.bus,
                max_hours=(1 - store.min_soc) / rate,
                p_min_pu=-1.0 if store.charge_rate is None else -store.charge_rate / rate,
                efficiency_store=store.charge_efficiency,
                efficiency_dispatch=store.discharge_efficiency,
                standing_loss=store.self_discharge,
                marginal_cost=store.variable_cost,
                inflow=inflow * part.least,
                **self._cyclic("cyclic_state_of_charge"),
            )

    def _store_with_links(self, store: Storage, rating: Sequence[Part]) -> None:
        """A rating that is sized apart is a two-way link to a bus of its own, so one size limits both directions.

        From there a link each way, with that way's losses, leads to the bus of the energy.
        """
        if store.inflow_profile:
            self.notes.add(Message("Left out: the {field} of {names}.", field="inflow_profile"), store.name)
        energy = self._parts.of(store, "e_nom")
        pinned_years = {part.built for part in energy if not part.is_chosen}
        if economics.fixed_capex(store) and any(part.built not in {None, *pinned_years} for part in rating):
            self.notes.add(Message("Left out: the fixed capex of a rating that is added alone: {names}."), store.name)

        inside = self._add("buses", store.name, v_nom=1.0)
        capped = self._cap(store, energy, store.name)
        fields: dict[str, Any] = {"bus": inside, "e_min_pu": store.min_soc, "standing_loss": store.self_discharge}
        for part in energy:
            self._add_part("stores", part, capped, **fields, **self._cyclic("e_cyclic"))

        terminals = self._add("buses", f"{store.name} terminals", v_nom=1.0)
        capped = self._parts.cap(store, rating, self._parts.room_mw(store), f"{store.name} rating")
        for part in rating:
            self._add_part("links", part, capped, " rating", bus0=terminals, bus1=store.bus, p_min_pu=-1.0)

        # No step can move more than fills the store, so this size never binds.
        largest_mwh = store.existing_mwh + self._case.most_new(store)
        ample_mw = largest_mwh / (float(self._timeline.hours.min()) * store.charge_efficiency)
        out = store.discharge_efficiency
        discharging = {"efficiency": out, "marginal_cost": store.variable_cost * out, "p_nom": ample_mw}
        self._add("links", f"{store.name} out", bus0=inside, bus1=terminals, **discharging)
        charging = {"bus0": terminals, "bus1": inside, "efficiency": store.charge_efficiency, "p_nom": ample_mw}
        if store.charge_rate is not None:
            charging |= {"bus0": store.bus, "p_nom": store.charge_rate * largest_mwh}
        if store.charge_rate and any(part.is_chosen or "build_year" in part.fields for part in energy):
            self.notes.add(Message("The limit on charging is that of the largest size: {names}."), store.name)
        self._add("links", f"{store.name} in", **charging)

    def _ac_line(self, line: Line) -> None:
        x = quantities.reactance_pu(self._case, line) / self._case.settings.base_mva
        parts = self._parts.of(line, "s_nom")
        if line.uprate and len(parts) > 1:
            self._uprated_line(line, parts[1], x)
            return
        capped = self._cap(line, parts, line.name)
        for part in parts:
            is_pinned = part.built is not None and not part.is_chosen
            circuits = part.least / line.module_mw if line.module_mw and is_pinned else 1
            if part.is_chosen:
                self.notes.add(
                    Message(
                        "In PyPSA, a candidate AC line ties its buses' angles as one circuit, built or not: {names}."
                    ),
                    line.name,
                )
            self._add_part("lines", part, capped, bus0=line.from_bus, bus1=line.to_bus, x=x / circuits)

    def _uprated_line(self, line: Line, uprating: Part, x: float) -> None:
        """One extendable line, since a second component would be a second circuit."""
        note = Message("An uprated line is one extendable line, whose capital_cost also counts what exists: {names}.")
        self.notes.add(note, line.name)
        if uprating.fields.get("s_nom_mod") or self._horizon.is_lifetime:
            note = Message("An uprating becomes one addition of any size, which serves from the start: {names}.")
            self.notes.add(note, line.name)
        self._add(
            "lines",
            line.name,
            bus0=line.from_bus,
            bus1=line.to_bus,
            x=x,
            s_nom=line.existing_mw,
            s_nom_extendable=True,
            s_nom_min=line.existing_mw + uprating.least,
            s_nom_max=line.existing_mw + uprating.most,
            capital_cost=uprating.fields["capital_cost"],
        )

    def _link(self, line: Line) -> None:
        is_paired = bool(line.loss) and not line.one_way
        parts = self._parts.of(line, "p_nom")
        ways = {"": (line.from_bus, line.to_bus)} | ({" back": (line.to_bus, line.from_bus)} if is_paired else {})
        if is_paired and parts:
            self.notes.add(
                Message("A line with losses becomes two links, which may both run at once: {names}."), line.name
            )
        if is_paired and any(part.is_chosen for part in parts):
            self.notes.add(Message("Each of the two is sized on its own, at half the cost: {names}."), line.name)
        for suffix, (start, end) in ways.items():
            capped = self._cap(line, parts, line.name + suffix)
            for part in parts:
                fields = {"efficiency": 1 - line.loss, "p_min_pu": 0.0 if line.one_way or is_paired else -1.0}
                if part.built is not None:
                    fields["capital_cost"] = part.fields["capital_cost"] / len(ways)
                self._add_part("links", part, capped, suffix, bus0=start, bus1=end, **fields)

    def _report_the_rest(self) -> None:
        case, settings = self._case, self._case.settings
        for name in left_out(settings):
            self.notes.add(Message("Left out: the settings {names}."), name)
        rows = (*case.buses, *case.demands, *case.generators, *case.storage, *case.lines, *case.markets)
        for row in (*rows, *case.fuels, *case.demand_charges, *self._horizon.stages):
            for field in left_out(row):
                self.notes.add(Message("Left out: the {field} of {names}.", field=field), row.name)
        for bus in case.substations:
            self.notes.add(Message("Left out: the substation at {names}."), bus.name)
        if settings.network == "ac":
            self.notes.add(Message("Left out: voltages, reactive power, capacitors and the losses of AC lines."))
        if any(store.seasonal for store in case.storage):
            self.notes.add(
                Message("Left out: the year's order of days, through which seasonal storage carries energy.")
            )
        if self._horizon.is_lifetime:
            self.notes.add(
                Message(
                    "Each group of years is an investment period, so optimise with multi_investment_periods=True. "
                    "The objective is then the net present cost. "
                    "Each capital_cost is a yearly payment that covers the purchase, renewals, salvage and om_share."
                )
            )
