"""A PyPSA CSV folder as a case. One with investment periods has lifetime costing, and a stage for each.

PyPSA's capital cost is for the modelled time, and is paid on the whole of an extendable size. So each candidate starts
from nothing, and the objective is PyPSA's plus its constant. Without investment periods, each has a life of one year.
"""

from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from io_excel.exchange.imported import Imported, usable_numbers
from io_excel.exchange.pypsa.components import Component
from io_excel.exchange.pypsa.folder import Folder
from io_excel.exchange.pypsa.limits import read_limits
from io_excel.exchange.pypsa.network import SourceNetwork
from io_excel.exchange.pypsa.storage import StorageReader
from io_excel.exchange.pypsa.supply import Supply
from io_excel.exchange.pypsa.vintages import VintageSet
from io_excel.persistence.text_files import refusal
from solver.case import Bus, Case, Generator, Line, Period, Profiles, Settings
from solver.case.assets import Row
from solver.case.editing import edits
from solver.messages import Message

# Resistance and reactance in ohms a km of the usual standard types, from Oeding and Oswald.
_LINE_TYPES = {
    "Al/St 240/40 2-bundle 220.0": (0.06, 0.301),
    "Al/St 240/40 3-bundle 300.0": (0.04, 0.265),
    "Al/St 240/40 4-bundle 380.0": (0.03, 0.246),
    "Al/St 560/50 4-bundle 750.0": (0.013, 0.276),
}
_BASE_MVA = 100


def read_pypsa(path: Path) -> Imported:
    """Raises `CaseError`, with the file and the line, if the folder cannot be read."""
    if not (path / "buses.csv").is_file():
        raise refusal(
            str(path),
            None,
            Message("It is a folder with no buses.csv."),
            Message("Choose a folder that PyPSA exported."),
        )
    if (path / "scenarios.csv").is_file():
        raise refusal(
            "scenarios.csv",
            None,
            Message("A network with scenarios cannot be read."),
            Message("Export one scenario of it."),
        )
    with usable_numbers(path.name):
        return _Converter(Folder(path)).imported(path.name)


class _Converter:
    def __init__(self, folder: Folder) -> None:
        self._network = network = SourceNetwork(folder)
        self._folder, self._notes, self._fleet, self._buses = folder, network.notes, network.fleet, network.buses

    def imported(self, name: str) -> Imported:
        network, stages = self._network, self._network.stages
        self._explain_capex()
        storage = StorageReader(network)
        supply = Supply(network, list(storage.inflows.values()))
        rows: list[Row] = [*supply.demands(), *supply.markets(), *supply.generators()]
        rows += storage.rows(supply.factors["hydro"])
        rows += [*self._lines("lines"), *self._lines("transformers"), *self._links(storage.absorbed)]
        rows += self._bus_rows(storage.inner_buses)
        read_limits(network, supply)
        self._fleet.report_limits()

        settings = {"name": name, "base_mva": _BASE_MVA, **(network.periods.settings or stages.only_limits)}
        if any(isinstance(row, Generator) and row.unit_mw for row in rows):
            settings["unit_commitment"] = "integer"
        periods, labels = self._periods()
        profiles = Profiles(network.series, labels, timestamp=self._stamps(), hours=network.periods.hours)
        for unread in self._folder.unread():
            self._notes.add(Message("Not read: {what}.", what=unread))
        case = Case(settings=Settings.model_validate(settings), profiles=profiles, periods=tuple(periods))
        case = edits.add_rows(case, rows)[0]
        return Imported(case.replace(stages=stages.stages(case.assets)), self._notes.sentences)

    def _explain_capex(self) -> None:
        extendable = [each for of_kind in self._fleet.components.values() for each in of_kind if each.is_extendable]
        if extendable and not self._network.periods.is_lifetime:
            self._notes.add(
                Message(
                    "What is extendable is built from nothing, with PyPSA's capital_cost as a capex that lasts "
                    "one year. So the cost includes the capital cost of what exists, which PyPSA reports apart."
                )
            )
        elif extendable:
            self._notes.add(
                Message(
                    "Each capex is the overnight price that has the present cost of PyPSA's yearly capital cost. "
                    "It holds for this discount rate and life, and for annuity salvage. "
                    "A life that ends within a period is lengthened to the period's end, as PyPSA runs it."
                )
            )
            for component in extendable:
                if component.stated_size and component.capital + component.fixed_om:
                    self._notes.add(
                        Message(
                            "What is extendable is built from nothing. So the cost includes PyPSA's "
                            "objective_constant, which is the capital cost of the stated sizes of {names}."
                        ),
                        component.name,
                    )

    def _stamps(self) -> tuple[str, ...]:
        """Those of the first investment period."""
        snapshots = self._folder.sheet("snapshots")
        heading = next((each for each in ("timestep", "snapshot", "name") if each in snapshots.headings), "")
        stamps = tuple(snapshots.text(row, heading) for row in range(len(snapshots) // self._network.periods.count))
        return stamps if any(stamps) else ()

    def _periods(self) -> tuple[list[Period], tuple[str, ...]]:
        """A period ends where the costs' weight for each of storage's hours changes."""
        weights = self._network.periods.cost_hours / self._network.periods.hours
        is_first = np.append(True, ~np.isclose(weights[1:], weights[:-1]))
        if is_first.sum() > 1:
            self._notes.add(
                Message("The snapshots' weights differ, so they form periods. Storage returns to its start in each.")
            )
        periods = [Period(name=f"period {count}", weight=weight) for count, weight in enumerate(weights[is_first], 1)]
        return periods, tuple(f"period {count}" for count in np.cumsum(is_first)) if len(periods) > 1 else ()

    def _bus_rows(self, left_out: Collection[str]) -> Iterator[Row]:
        buses = [bus for name, bus in self._buses.items() if name not in left_out]
        places = [(bus.number("x"), bus.number("y")) for bus in buses]
        on_earth = any(map(any, places)) and all(abs(x) <= 180 and abs(y) <= 90 for x, y in places)
        for bus, (x, y) in zip(buses, places, strict=True):
            position = (
                {"longitude": x, "latitude": y} if on_earth else {"x": x, "y": -y} if any(map(any, places)) else {}
            )
            named = {"name": bus.name, "region": bus.text("country") or None, "kv": bus.number("v_nom") or None}
            yield Bus.model_validate(named | position)

    def _lines(self, kind: str) -> Iterator[Row]:
        own = self._folder.items("line_types")
        types = _LINE_TYPES | {each.name: (each.number("r_per_length"), each.number("x_per_length")) for each in own}
        for component in self._fleet.components[kind]:
            line = component.item
            r, x, b, length_km, circuits = (
                *map(line.number, ("r", "x", "b", "length")),
                line.number("num_parallel", 1),
            )
            if line.text("type") in types:
                r, x = (each * length_km / circuits for each in types[line.text("type")])
            bus = self._buses.get(line.text("bus0"))
            base = (bus.number("v_nom", 1) if bus else 1) ** 2 if kind == "lines" else line.number("s_nom")
            if bus and bus.text("carrier") == "DC":
                self._notes.add(
                    Message("A line of a DC grid is an AC line with its resistance as reactance: {names}."), line.name
                )
                r, x = 0.0, r
            if not x:
                self._notes.add(
                    Message("The reactance is missing, or is that of an unknown type. Enter it: {names}."), line.name
                )
            fields = {
                "from_bus": line.text("bus0"),
                "to_bus": line.text("bus1"),
                "length_km": length_km or None,
                "x_pu": x * _BASE_MVA / base if x else None,
                "r_pu": r * _BASE_MVA / base if r else None,
                "b_pu": b * base / _BASE_MVA,
                "tap": line.number("tap_ratio", 1),
            }
            if component.is_chosen:
                self._notes.add(
                    Message(
                        "An extendable line is one circuit of any rating, with no least size or modules. "
                        "Left unbuilt, it ties no angles, which PyPSA's always do, so the cost may be lower: {names}."
                    ),
                    line.name,
                )
                component.least = component.module = 0.0
            scale = component.level("s_max_pu", 1)
            # Each is a circuit of its own, so none is merged.
            (family,) = self._fleet.families([component], id, can_leave=False)
            yield from self._sized(family, fields, scale)

    def _sized(self, family: VintageSet, fields: dict[str, Any], scale: float) -> Iterator[Row]:
        for size in family.sizes:
            yield Line.model_validate(fields | self._network.stages.sizing(size, "mw", scale, is_line=True))

    def _links(self, absorbed: Collection[Component]) -> Iterator[Row]:
        links = [link for link in self._fleet.components["links"] if link not in absorbed]
        operation = {link: found for link in links if (found := self._link_operation(link))}

        def alike(link: Component) -> Any:
            fields, scale = operation[link]
            return *fields.items(), scale

        for family in self._fleet.families(list(operation), alike, can_leave=False):
            yield from self._sized(family, *operation[family.first])

    def _link_operation(self, link: Component) -> tuple[dict[str, Any], float] | None:
        """Its columns, and our size for each unit of PyPSA's. None if it is left out."""
        item = link.item
        efficiency, least, most = (link.level(*each) for each in (("efficiency", 1), ("p_min_pu", 0), ("p_max_pu", 1)))
        if item.text("bus2") or not 0 < efficiency <= 1 or most <= 0:
            self._notes.add(
                Message("Left out: a link with a third bus, a gain or no forward flow: {names}."), link.name
            )
            return None
        if least not in (0, -most) or (least and efficiency < 1):
            self._notes.add(
                Message("The link runs one way or equally both ways, with its loss in each: {names}."), link.name
            )
        link.must_be("marginal_cost", 0)
        fields = {"from_bus": item.text("bus0"), "to_bus": item.text("bus1"), "kind": "dc", "one_way": least >= 0}
        return fields | {"loss": round(1 - efficiency, 15), "length_km": item.number("length") or None}, most
