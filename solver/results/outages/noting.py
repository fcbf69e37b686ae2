"""Turns what happens in each moment of a year into findings."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.case.outages import Outage
from solver.results.outages.aftermath import YearUnderOutages
from solver.results.outages.findings import Effect, OutageFinding


@dataclass(frozen=True, eq=False)
class OutageNotes:
    """For one outage. Every array that it is given has a value for each of `moments`."""

    year: YearUnderOutages
    first_year: int | None
    outage: Outage
    moments: Ints

    def finding(self, effect: Effect, happens: Bools, worst: int, **amounts: Any) -> OutageFinding:
        timeline, in_year = self.year.timeline, np.zeros(self.year.moments)
        in_year[self.moments] = happens
        by_scenario_h = in_year.reshape(-1, timeline.steps) @ timeline.yearly_hours
        scenario, step = divmod(int(self.moments[worst]), timeline.steps)
        return OutageFinding(
            outage=self.outage,
            effect=effect,
            year=self.first_year,
            scenario=scenario,
            step=step,
            hours=float(by_scenario_h @ timeline.probabilities),
            most_hours=float(by_scenario_h.max()),
            cut_off=self.buses(self.year.cut_off(self.outage)),
            **amounts,
        )

    def of_power(self, effect: Effect, power_mw: Floats, **amounts: Any) -> OutageFinding:
        worst = int(power_mw.argmax())
        return self.finding(effect, power_mw > self.year.tolerance_mw, worst, mw=float(power_mw[worst]), **amounts)

    def of_line(self, effect: Effect, happens: Bools, line: int, flow_mw: Floats, limit_mw: float) -> OutageFinding:
        worst = int(np.abs(flow_mw).argmax())
        carried_mw = abs(float(flow_mw[worst]))
        name = self.year.case.lines[line].name
        return self.finding(effect, happens, worst, line=name, mw=carried_mw, loading=carried_mw / float(limit_mw))

    def buses(self, is_meant: Bools) -> tuple[str, ...]:
        return tuple(self.year.case.buses[bus].name for bus in np.flatnonzero(is_meant))
