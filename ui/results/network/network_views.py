"""Line flows and nodal prices, each over time and as a duration curve."""

from collections.abc import Sequence

import numpy as np

from solver.case import Case, Timeline
from solver.messages import ApparentPower, Message, Power, Price
from solver.results.analysis import flows
from solver.results.analysis.headroom import is_live
from solver.results.plan import Plan
from solver.results.presentation import wording
from ui.charts.time_chart import Series, TimeChart
from ui.common import theme
from ui.common.language import localised, tr
from ui.results.plan_view import PlanView, begin_time
from ui.results.time_choice import Span, TimeChoice, combo_box


class _WithDuration(PlanView):
    def __init__(self, time: TimeChoice, what: str) -> None:
        super().__init__(time, what)
        self.chart, self.duration_chart = self.add_chart(TimeChart()), TimeChart()
        self.figure.charts.addWidget(self.duration_chart, 1, 0)
        self._step_of_rank = np.zeros(1, dtype=np.int64)
        self.duration_chart.hovered.connect(lambda rank: self.chart.hovered.emit(int(self._step_of_rank[rank])))

    def draw_duration(self, span: Span, series: Series, lowest: float, highest: float) -> None:
        edges_h, self._step_of_rank = flows.duration_curve(series.values, span.timeline.yearly_hours[span.steps])
        self.duration_chart.begin(
            edges_h, span.dated(tr("Duration: hours a year at or above (h)")), series.name, series.unit
        )
        self.duration_chart.add_steps(Series(series.name, series.colour, series.values[self._step_of_rank]))
        self.duration_chart.set_range(lowest, highest)


class FlowsView(_WithDuration):
    nothing = Message("This plan has no line in service.")
    nothing_this_year = Message("No line is in service.")

    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, tr("Line"))

    def applies(self, case: Case, plan: Plan) -> bool:
        return bool(case.lines)

    def choices(self, case: Case, plan: Plan) -> list[str]:
        """The most heavily used lines come first."""
        self._loading = flows.loading(case, plan)
        self._is_full = flows.is_full(case, self._loading).astype(float)
        mean = Timeline(case).yearly_mean(self._loading)
        in_service = [index for index, line in enumerate(case.lines) if flows.transfer_limit_mw(case, plan, line) > 0]
        self._lines = sorted(in_service, key=lambda index: -mean[index])
        return [
            tr("{line}: {from_bus} to {to_bus}", line=line.name, from_bus=line.from_bus, to_bus=line.to_bus)
            for line in (case.lines[index] for index in self._lines)
        ]

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        index = self._lines[chosen]
        line, limit_mw = case.lines[index], flows.transfer_limit_mw(case, plan, case.lines[index])
        flow = Series(tr("Flow"), theme.accent(), span.of(plan.dispatch.flow_mw[index]))
        loading = Series(tr("Loading"), theme.CAUTION, 100 * span.of(self._loading[index]), "%")
        in_mva = flows.is_in_mva(case, line)
        apparent = [Series(tr("Apparent power"), theme.CAUTION, loading.values / 100 * limit_mw, "MVA")] * in_mva
        full_h = float(span.timeline.yearly_hours[span.steps] @ span.of(self._is_full[index]))
        self.note.setText(
            tr(
                "Limit {limit}, reached for {full_h} h a year. Above zero is from {from_bus}. "
                "The busiest lines come first.",
                limit=ApparentPower(limit_mw) if in_mva else Power(limit_mw),
                full_h=full_h,
                from_bus=line.from_bus,
            )
        )
        begin_time(self.chart, span, tr("Flow"), "MW")
        for series in (*apparent, flow):
            self.chart.add_steps(series)
        for side in (1, -1):
            self.chart.add_limit(side * limit_mw)
        self.chart.set_range(-limit_mw, limit_mw)
        self.draw_duration(span, loading, 0, loading.values.max(initial=100))
        self.duration_chart.add_limit(100)
        return [flow, *apparent, loading]


class PricesView(_WithDuration):
    nothing = Message("The solve ended before its prices were worked out. Solve again and let it finish.")

    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, tr("Price at bus"))
        self.kind = combo_box(tr("Kind of price"))
        self.kind.addItems([tr("Long-run"), tr("Short-run")])
        self.kind.currentIndexChanged.connect(self.invalidate)
        self.tools.insertWidget(2, self.kind)

    def choices(self, case: Case, plan: Plan) -> list[str]:
        self.kind.setVisible(plan.prices is not None and plan.prices.is_long_run)
        self._live = np.flatnonzero(is_live(case, plan)).tolist() or [0]
        return [case.buses[bus].name for bus in self._live] if plan.prices else []

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        if plan.prices is None:
            return []
        is_long_run = plan.prices.is_long_run and self.kind.currentIndex() == 0
        everywhere = (plan.prices.per_mwh if is_long_run else plan.prices.short_run_per_mwh)[self._live]
        unit = f"{case.settings.currency}/MWh"
        price = Series(tr("Price"), theme.accent(), span.of(everywhere[chosen]), unit)
        extremes = [
            Series(name, theme.tint(theme.ink(), strength), span.of(values), unit)
            for name, strength, values in (
                (tr("Dearest bus"), 0.45, everywhere.max(axis=0)),
                (tr("Cheapest bus"), 0.25, everywhere.min(axis=0)),
            )
            if len(everywhere) > 1
        ]
        hours = span.timeline.yearly_hours[span.steps]
        mean = (
            tr(" Mean {price}.", price=Price(price.values @ hours / hours.sum(), case.settings.currency))
            if hours.any()
            else ""
        )
        self.note.setText(localised(wording.LONG_RUN_NOTE if is_long_run else wording.SHORT_RUN_NOTE) + mean)
        begin_time(self.chart, span, tr("Price"), unit)
        for series in (*extremes, price):
            self.chart.add_steps(series)
        shown = np.array([series.values for series in (*extremes, price)])
        self.chart.set_range(shown.min(initial=0), shown.max(initial=0))
        self.draw_duration(span, price, price.values.min(initial=0), price.values.max(initial=0))
        return [price, *extremes]
