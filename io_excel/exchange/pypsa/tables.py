"""The tables of a PyPSA network that is being written.

Under lifetime costing each group of years is an investment period. Within one, the scenarios and periods follow one
another as snapshots, each with its weight.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from solver.arrays import Floats
from solver.case import YearGroup
from solver.case.editing.profile_edits import free_name
from solver.case.folded import FoldedTimeline

# What a blank cell must say, since a column with blanks would lose its type.
_DEFAULTS: dict[str, Any] = {"p_max_pu": 1.0, "efficiency": 1.0, "carrier": "", "build_year": 0, "lifetime": np.inf}
_DEFAULTS |= dict.fromkeys(("p_nom_max", "s_nom_max", "e_nom_max"), np.inf)
_DEFAULTS |= dict.fromkeys(("p_nom_extendable", "s_nom_extendable", "e_nom_extendable"), False)


class NetworkTables:
    def __init__(self, name: str, timeline: FoldedTimeline) -> None:
        self._name, self._timeline = name, timeline
        self._items: dict[str, dict[str, dict[str, Any]]] = {}
        self._varying: dict[str, dict[str, Floats]] = {}

    def add(self, kind: str, wanted: str, **fields: Any) -> str:
        """Add a component, and return the name that it got. An array is [scenario, step], and becomes a series."""
        items = self._items.setdefault(kind, {})
        name = free_name(wanted, items)
        for column, value in list(fields.items()):
            if isinstance(value, np.ndarray):
                snapshots = self._as_snapshots(value)
                fields[column] = float(snapshots[0])
                if np.ptp(snapshots):
                    self._varying.setdefault(f"{kind}-{column}", {})[name] = snapshots
        items[name] = fields
        return name

    def carrier(self, name: str, **attributes: float) -> str:
        """A carrier that several components may share."""
        if self._items.get("carriers", {}).get(name) == attributes:
            return name
        return self.add("carriers", name, **attributes)

    def limit(self, name: str, kind: str, attribute: str, most: float, group: YearGroup) -> None:
        """A global constraint that holds in one group of years."""
        fields = {"type": kind, "carrier_attribute": attribute, "sense": "<=", "constant": most}
        if self._timeline.horizon.is_lifetime:
            name = f"{name} {group.first_year}"
            fields["investment_period"] = group.first_year
        self.add("global_constraints", name, **fields)

    def _as_snapshots(self, values: Floats) -> Floats:
        timeline = self._timeline
        full = np.broadcast_to(values, (len(timeline.scenario_names), timeline.steps))
        return timeline.by_group(full).swapaxes(0, 1).ravel()

    def tables(self) -> Iterator[tuple[str, list[list[Any]]]]:
        """Each file's name and rows."""
        yield "network", [["name"], [self._name]]
        yield from self._time()
        for kind, items in self._items.items():
            columns = list(dict.fromkeys(column for fields in items.values() for column in fields))
            rows = [
                [name, *(fields.get(each, _DEFAULTS.get(each, 0.0)) for each in columns)]
                for name, fields in items.items()
            ]
            yield kind, [["name", *columns], *rows]
        for name, series in self._varying.items():
            rows = [[step, *each] for step, each in enumerate(np.column_stack(list(series.values())).tolist())]
            yield name, [["", *series], *rows]

    def _time(self) -> Iterator[tuple[str, list[list[Any]]]]:
        timeline, groups = self._timeline, self._timeline.groups
        yearly_h = np.outer(timeline.probabilities, timeline.year.yearly_hours).ravel()
        storage_h = np.tile(timeline.year.hours, len(timeline.scenario_names))
        cost_h = yearly_h if timeline.horizon.is_lifetime else groups[0].weight * yearly_h
        steps = list(enumerate(np.column_stack([cost_h, storage_h, yearly_h]).tolist()))
        if timeline.horizon.is_lifetime:
            periods = [[group.first_year, group.weight, len(group.years)] for group in groups]
            yield "investment_periods", [["period", "objective", "years"], *periods]
            labels = ["period", "timestep"]
            rows = [[group.first_year, step, *weights] for group in groups for step, weights in steps]
        else:
            labels = ["snapshot"]
            rows = [[step, *weights] for step, weights in steps]
        numbered = [[number, *row] for number, row in enumerate(rows)]
        yield "snapshots", [["", *labels, "objective", "stores", "generators"], *numbered]
