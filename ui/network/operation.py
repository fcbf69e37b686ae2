"""How a plan runs in the year that is shown: in one step, or over the whole year."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from solver.arrays import Bools, Floats
from solver.case import Case, Timeline, quantities
from solver.case.editing.edits import Item
from solver.messages import Message, joined
from solver.results.analysis import flows, headroom, summary
from ui.common.language import shown_unit, tr
from ui.document.shown_year import ShownYear
from ui.network.diagram import Diagram

# Less than this share of the case's typical power is the solvers' rounding.
_ROUNDING = 1e-6


@dataclass(frozen=True)
class Moment:
    """One step of a plan, or its whole year, by position in the diagram's case.

    Of a year, the flow and the loading are those of each line's peak. `full_h` has the lines that are at their limit,
    with their hours a year. `lost` has the buses with lost load: in MW for a step, and in MWh for a year.
    """

    flow_mw: dict[int, float] = field(default_factory=dict)
    loading: dict[int, float] = field(default_factory=dict)
    full_h: dict[int, float] = field(default_factory=dict)
    lost: dict[int, float] = field(default_factory=dict)
    is_year: bool = False
    # After an outage: what is lost, the lines that are beyond their emergency ratings, and what labels say of those.
    failed: Item | None = None
    overloaded: frozenset[int] = frozenset()
    alarms: dict[Item, str] = field(default_factory=dict)
    # What colours the buses, in the reader's units: their price, or their voltage in its place.
    price: dict[int, float] = field(default_factory=dict)
    price_range: tuple[float, float] = (0.0, 0.0)
    measure: str = ""
    unit: str = ""

    def price_share(self, bus: int) -> float:
        """Where its price is in `price_range`."""
        low, high = self.price_range
        return min(max((self.price[bus] - low) / ((high - low) or 1.0), 0.0), 1.0)


class YearArrays:
    """The arrays of one year, as [row of the solved case, scenario, step]."""

    def __init__(self, year: ShownYear) -> None:
        self.year, (self.case, self.plan) = year, year.solved
        self.timeline = Timeline(self.case)
        self.loading = flows.loading(self.case, self.plan)
        self.is_full = flows.is_full(self.case, self.loading)
        self.least_mw = _ROUNDING * quantities.typical_mw(self.case)

    @cached_property
    def is_live(self) -> Bools:
        return headroom.is_live(self.case, self.plan)

    @cached_property
    def lost_mw(self) -> dict[str, Floats]:
        """By bus, for those that are ever short."""
        found: dict[str, Floats] = {}
        unserved_mw = self.plan.dispatch.unserved_mw
        for index in np.flatnonzero(unserved_mw.max(axis=(1, 2), initial=0) > self.least_mw).tolist():
            bus = self.case.demands[index].bus
            found[bus] = found.get(bus, 0) + unserved_mw[index]
        return found


@dataclass(frozen=True)
class Extent:
    """A year in one scenario, or with none named, in all: a peak is then the worst, and a sum is the expected one."""

    run: YearArrays
    scenario: int | None

    @cached_property
    def case(self) -> Case:
        """The year's case, with its one scenario made certain."""
        case = self.run.case
        if self.scenario is None or not case.scenarios:
            return case
        certain = [each.replace(probability=float(at == self.scenario)) for at, each in enumerate(case.scenarios)]
        return case.replace(scenarios=certain)

    def steps(self, values: np.ndarray) -> np.ndarray:
        """[..., scenario, step] values as [..., step], with the scenarios that count laid end to end."""
        if self.scenario is not None:
            return values[..., self.scenario, :]
        return values.reshape(*values.shape[:-2], values.shape[-2] * values.shape[-1])

    @cached_property
    def hours(self) -> Floats:
        """The hours of a year that each of those steps stands for."""
        timeline = self.run.timeline
        shares = timeline.probabilities if self.scenario is None else [1.0]
        return np.outer(shares, timeline.yearly_hours).ravel()

    def yearly(self, values: np.ndarray) -> float:
        """MWh of a power, or the hours for which something is true."""
        return float(self.steps(values) @ self.hours)

    def mean(self, values: Floats) -> float:
        return self.yearly(values) / (float(self.hours.sum()) or 1.0)

    def peak(self, values: Floats) -> float:
        return float(self.steps(values).max())

    @property
    def name(self) -> str:
        """Which year and scenario it is, as far as the case has any. A secure plan's flows are of the whole network."""
        year, names = self.run.year, self.run.timeline.scenario_names
        parts = [year.name] if year.name else []
        if planned := summary.planned_year(year.whole_case):
            parts.append(Message("At the demand of year {year:g}", year=planned))
        if len(names) > 1 and self.scenario is not None:
            parts.append(Message("Scenario '{name}'", name=names[self.scenario]))
        elif len(names) > 1:
            parts.append(Message("All scenarios: worst peaks, expected sums"))
        if year.whole_case.settings.security != "none":
            parts.append(Message("Before any outage"))
        return joined(parts, " · ") if parts else ""


def moment_of(extent: Extent, step: int | None, diagram: Diagram, *, with_flows: bool) -> Moment:
    """Of one step, or with none, of the year. Rows are found by name, since the case's may have been reordered."""
    run, chosen = extent.run, slice(None) if step is None else slice(step, step + 1)
    hours = extent.hours[chosen]
    lost = {
        diagram.case.bus_index[bus]: float(short_mw @ hours if step is None else short_mw[0])
        for bus, lost_mw in run.lost_mw.items()
        if (short_mw := extent.steps(lost_mw)[chosen]).max() > run.least_mw
    }
    if not with_flows:
        return Moment(lost=lost, is_year=step is None)
    loading, is_full, flow_mw = (
        extent.steps(values)[:, chosen] for values in (run.loading, run.is_full, run.plan.dispatch.flow_mw)
    )
    at_peak = (np.arange(len(loading)), loading.argmax(axis=1))
    peak_mw, peak_loading, ever_full = (values[at_peak].tolist() for values in (flow_mw, loading, is_full))
    position = {line.name: index for index, line in enumerate(run.case.lines)}
    lines = {line: position[diagram.case.lines[line].name] for line in diagram.carriers}
    return Moment(
        flow_mw={line: peak_mw[at] for line, at in lines.items()},
        loading={line: peak_loading[at] for line, at in lines.items()},
        full_h={line: float(is_full[at] @ hours) for line, at in lines.items() if ever_full[at]},
        lost=lost,
        is_year=step is None,
    )


def prices_of(extent: Extent, step: int | None) -> tuple[Floats, str, str]:
    """Each bus's price in the reader's units, or its mean over time, with the name and the unit of that."""
    run, (unit, factor) = extent.run, shown_unit("$/MWh")
    unit = unit.replace("$", run.case.settings.currency)
    prices = (
        extent.steps(run.plan.prices.per_mwh) if run.plan.prices else np.zeros((len(run.case.buses), len(extent.hours)))
    )
    factors = np.where(run.is_live, factor, np.nan)
    if step is None:
        return factors * (prices @ extent.hours) / (extent.hours.sum() or 1.0), tr("Mean price"), unit
    return factors * prices[:, step], tr("Price"), unit


def voltages_of(extent: Extent, step: int | None) -> tuple[Floats, str, str]:
    """Each bus's voltage by the power flow. Of a year it is the one furthest from 1 pu, be it low or high."""
    check = extent.run.plan.ac_check
    voltage_pu = extent.steps(check.voltage_pu) if check else np.zeros((0, len(extent.hours)))
    if step is None:
        furthest = np.nan_to_num(np.abs(voltage_pu - 1), nan=-1).argmax(axis=1)
        return voltage_pu[np.arange(len(voltage_pu)), furthest], tr("Voltage furthest from 1"), "pu"
    return voltage_pu[:, step], tr("Voltage"), "pu"
