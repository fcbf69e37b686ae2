"""State of charge between its limits, with charge and discharge on the same time axis."""

from collections.abc import Sequence

import numpy as np

from solver.arrays import Floats
from solver.case import Case
from solver.messages import Energy, Message, Power
from solver.results.analysis import summary
from solver.results.plan import Plan
from solver.results.presentation.colours import POWER_COLOURS
from solver.results.presentation.wording import POWER_NAMES
from ui.charts.period_names import period_label
from ui.charts.time_chart import Series, TimeChart
from ui.common import theme
from ui.common.language import localised, number, tr
from ui.results.plan_view import PlanView, begin_time
from ui.results.time_choice import Span, TimeChoice


def charge_curve(span: Span, level: Floats, *, wraps: bool = True) -> tuple[Floats, Floats]:
    """Hours and levels at the steps' edges. A period that `wraps` starts where it ends. None is joined to the next."""
    hours, levels, edges_h = [], [], span.edges_h
    for period in span.periods:
        steps = span.local_steps(period)
        hours += [edges_h[steps.start : steps.stop + 1], edges_h[steps.stop : steps.stop + 1]]
        levels += [level[steps][-1:] if wraps else np.array([np.nan]), level[steps], np.array([np.nan])]
    return np.concatenate(hours), np.concatenate(levels)


class StorageView(PlanView):
    nothing = Message("This plan has no storage.")
    nothing_this_year = Message("No storage is in service.")
    # Whether each period starts where it ends, as the optimum's do.
    wraps = True

    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, tr("Storage"))
        self.level_chart, self.power_chart = TimeChart(), TimeChart()
        self.power_chart.plot.setXLink(self.level_chart.plot)
        for row, (chart, stretch) in enumerate(((self.level_chart, 3), (self.power_chart, 2))):
            self.figure.charts.addWidget(chart, row, 0)
            self.figure.charts.setRowStretch(row, stretch)
        self.figure.follow(self.level_chart, self.power_chart)

    def applies(self, case: Case, plan: Plan) -> bool:
        return bool(case.storage)

    def choices(self, case: Case, plan: Plan) -> list[str]:
        present = [index for index, store in enumerate(case.storage) if summary.total_size(plan, store) > 0]
        together = len(present) > 1
        self._members = [present] * together + [[index] for index in present]
        return [tr("All storage together")] * together + [
            f"{case.storage[index].name} {tr('at')} {case.storage[index].bus}" for index in present
        ]

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        members = self._members[chosen]
        stores = [case.storage[index] for index in members]
        size_mwh = sum(summary.total_size(plan, store) for store in stores)
        lowest_percent = 100 * sum(store.min_soc * summary.total_size(plan, store) for store in stores) / size_mwh
        rating_mw = sum(summary.rating_mw(plan, store) for store in stores)
        is_linked = len(plan.dispatch.run_energy_mwh) > 0 and any(store.seasonal for store in stores)
        self.note.setText(
            tr(
                "{size}, {rating}. Dashed lines are its limits; discharge is above zero.",
                size=Energy(size_mwh),
                rating=Power(rating_mw),
            )
            + tr(" Each period is as it first occurs.") * is_linked
        )

        dispatch, colours = plan.dispatch, POWER_COLOURS
        energy_mwh, charge_mw, discharge_mw = (
            span.of(values[members].sum(axis=0))
            for values in (dispatch.energy_mwh, dispatch.charge_mw, dispatch.discharge_mw)
        )
        level = Series(tr("State at step's end"), theme.accent(), 100 * energy_mwh / size_mwh, "%")
        discharge = Series(localised(POWER_NAMES["discharge"]), colours["discharge"], discharge_mw)
        charge = Series(localised(POWER_NAMES["charge"]), colours["charge"], charge_mw)
        begin_time(self.level_chart, span, tr("State of charge"), "%", is_bottom=False)
        self.level_chart.add_curve(*charge_curve(span, level.values, wraps=self.wraps and not is_linked), level.colour)
        self.level_chart.add_limit(lowest_percent)
        self.level_chart.add_limit(100)
        self.level_chart.set_range(0, 100)
        begin_time(self.power_chart, span, tr("Power"), "MW", is_top=False)
        self.power_chart.set_range(self.power_chart.add_stack([charge], -1), self.power_chart.add_stack([discharge]))
        return [level, Series(tr("Energy stored"), theme.accent(), energy_mwh, "MWh"), discharge, charge]


class SeasonsView(PlanView):
    nothing = Message("This plan has no seasonal storage.")
    nothing_this_year = Message("No seasonal storage is in service.")

    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, tr("Storage"))
        self.chart = self.add_chart(TimeChart())

    def applies(self, case: Case, plan: Plan) -> bool:
        return len(plan.dispatch.run_energy_mwh) > 0

    def choices(self, case: Case, plan: Plan) -> list[str]:
        self._stores = [store for store in case.storage if store.seasonal and summary.total_size(plan, store) > 0]
        return [store.name for store in self._stores]

    def name_step(self, span: Span, step: int) -> str:
        periods, repeats = span.timeline.runs
        return span.dated(
            f"{period_label(span.timeline.period_names[periods[step]])} x {number(round(repeats[step], 2))}"
        )

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        store, edges_h = self._stores[chosen], span.timeline.run_edges_h
        energy_mwh = plan.dispatch.run_energy_mwh[case.storage.index(store), span.scenario]
        size_mwh = summary.total_size(plan, store)
        self.note.setText(tr("Its energy between periods, in the year's order. Dashed lines are its limits."))
        self.chart.begin(edges_h / 24, span.dated(tr("Day of the year")), tr("Energy"), "MWh")
        self.chart.add_curve(edges_h / 24, np.append(energy_mwh, energy_mwh[0]), theme.accent())
        self.chart.add_limit(store.min_soc * size_mwh)
        self.chart.add_limit(size_mwh)
        self.chart.set_range(0, size_mwh)
        return [Series(tr("Energy at the start"), theme.accent(), energy_mwh, "MWh")]
