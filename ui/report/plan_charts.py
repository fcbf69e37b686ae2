"""A plan's charts for the report. Each is of the likeliest scenario."""

from dataclasses import replace

import numpy as np
from PySide6.QtGui import QColor

from solver.arrays import Floats
from solver.case import Case, Timeline, quantities
from solver.results.analysis import summary, voltages
from solver.results.analysis.balance import Balances
from solver.results.plan import AcCheck, Plan
from solver.results.presentation import wording
from solver.results.presentation.charts import Curve, Lines
from solver.results.presentation.colours import BLACKOUT_COLOUR, POWER_COLOURS, UNMOVED_COLOUR
from ui.charts.period_names import period_label
from ui.common import theme
from ui.common.language import localised, shown_unit, tr

# With more steps than this, a chart shows the week of the highest demand.
MOST_STEPS = 700
_WEEK_H = 168
_INK = "#1c2127"


class PlanCharts:
    def __init__(self, case: Case, plan: Plan, around_step: int | None = None) -> None:
        """A week is that of `around_step`, or else of the highest demand."""
        self._case, self._plan = case, plan
        self.timeline = timeline = Timeline(case)
        self.scenario, edges_h = int(timeline.probabilities.argmax()), np.append(0.0, np.cumsum(timeline.hours))
        self._steps, self.is_whole = slice(0, timeline.steps), timeline.steps <= MOST_STEPS
        if not self.is_whole:
            peak_step = quantities.demand_mw(case, timeline).sum(axis=0)[self.scenario].argmax()
            peak_h = edges_h[peak_step if around_step is None else around_step]
            start_h = max(min(peak_h // 24 * 24 - 72, edges_h[-1] - _WEEK_H), 0)
            self._steps = slice(
                *np.searchsorted(edges_h, (start_h, start_h + _WEEK_H)).clip(max=timeline.steps).tolist()
            )
        self._edges_h = edges_h[self._steps.start : self._steps.stop + 1]
        middles = (edges_h[timeline.first_steps] + edges_h[timeline.last_steps + 1]) / 2
        ticks = zip(middles.tolist(), map(period_label, timeline.period_names), strict=True)
        self._ticks = [tick for tick in ticks if len(middles) > 1 and self._edges_h[0] < tick[0] < self._edges_h[-1]]
        # Representative days that stand side by side are no week of the year.
        self.joins_periods = is_named = len(self._ticks) > 1
        self._ticks *= is_named
        self._across = tr("Time, the periods one after another") if is_named else tr("Time (h)")

    def _steps_of(self, name: str, values: Floats, colour: str | None = None) -> Curve:
        return Curve(name, np.repeat(self._edges_h, 2)[1:-1], np.repeat(values[self.scenario, self._steps], 2), colour)

    def balance(self) -> Lines:
        found, dust_mw = (
            Balances(self._case, self._plan).of(self._case.bus_index),
            1e-7 * quantities.typical_mw(self._case),
        )
        unit, factor = shown_unit("MW")
        areas = [
            Curve(
                localised(wording.POWER_NAMES[key]),
                self._edges_h,
                sign * factor * mw[self.scenario, self._steps],
                POWER_COLOURS[key],
            )
            for sign, powers_mw in ((1, found.supply_mw), (-1, found.use_mw))
            for key, mw in powers_mw.items()
            if mw[self.scenario, self._steps].max() > dust_mw
        ]
        curves = [self._steps_of(tr("Demand"), factor * found.demand_mw, _INK)] * bool(self._case.demands)
        if found.unmoved_mw is not None:
            curves.insert(0, self._steps_of(tr("Demand before moving"), factor * found.unmoved_mw, UNMOVED_COLOUR))
        shades = []
        if found.is_blackout is not None and (is_out := found.is_blackout[self.scenario, self._steps]).any():
            faint = theme.mix(QColor(BLACKOUT_COLOUR), QColor("white"), 0.2).name()
            shades.append(Curve(tr("Blackout"), self._edges_h, is_out.astype(float), faint))
        return Lines(
            title=tr("Balance of the system"),
            across=self._across,
            up=tr("Power ({unit})", unit=unit),
            areas=areas,
            shades=shades,
            curves=curves,
            ticks=self._ticks,
        )

    def longest_blackout(self) -> Lines | None:
        """The balance of its week, unless `balance` shows it already."""
        is_blackout = Balances(self._case, self._plan).of(self._case.bus_index).is_blackout
        if is_blackout is None or not is_blackout[self.scenario].any():
            return None
        runs = np.flatnonzero(np.diff(is_blackout[self.scenario], prepend=False, append=False)).reshape(-1, 2)
        first = int(max(runs, key=lambda run: self.timeline.hours[run[0] : run[1]].sum())[0])
        if self._steps.start <= first < self._steps.stop:
            return None
        chart = PlanCharts(self._case, self._plan, first).balance()
        return replace(chart, title=tr("Balance around the longest blackout"))

    def storage(self) -> Lines | None:
        """The six largest stores."""
        sizes_mwh, curves = [summary.total_size(self._plan, store) for store in self._case.storage], []
        for index in (index for index in np.argsort(sizes_mwh, kind="stable")[::-1][:6] if sizes_mwh[index] > 0):
            percent = 100 * self._plan.dispatch.energy_mwh[index, self.scenario] / sizes_mwh[index]
            ends = self.timeline.last_steps[
                (self.timeline.last_steps >= self._steps.start) & (self.timeline.last_steps < self._steps.stop)
            ]
            breaks = ends - self._steps.start + 1
            across, values = (np.insert(each, breaks, np.nan) for each in (self._edges_h[1:], percent[self._steps]))
            curves.append(Curve(self._case.storage[index].name, across, values))
        up = tr("State of charge (%)")
        return (
            Lines(title=tr("Storage"), across=self._across, up=up, curves=curves, limits=(0, 100), ticks=self._ticks)
            if curves
            else None
        )

    def voltages(self, check: AcCheck) -> list[Lines]:
        limits = (min(bus.v_min_pu for bus in self._case.buses), max(bus.v_max_pu for bus in self._case.buses))
        curves = [
            self._steps_of(name, pick.reduce(check.voltage_pu))
            for name, pick in ((tr("Lowest bus"), np.fmin), (tr("Highest bus"), np.fmax))
        ]
        profile, up = voltages.profile_along(self._case, self._plan, check), tr("Voltage (pu)")
        along = [Curve("", distances, pu, "#2f74c0") for distances, pu in profile.segments]
        when = localised(self.timeline.describe(profile.scenario, profile.step))
        return [
            Lines(
                title=tr("Voltages over time"),
                across=self._across,
                up=up,
                curves=curves,
                limits=limits,
                ticks=self._ticks,
            ),
            *[
                Lines(
                    title=tr("Along the network, in {when}", when=when),
                    across=localised(profile.across),
                    up=up,
                    curves=along,
                    limits=limits,
                    has_dots=True,
                )
            ]
            * bool(along),
        ]
