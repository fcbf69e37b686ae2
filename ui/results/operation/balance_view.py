"""The hourly balance of the system, a region or a bus."""

from collections.abc import Mapping, Sequence

import numpy as np

from solver.arrays import Floats
from solver.case import Case
from solver.case.quantities import typical_mw
from solver.results.analysis.balance import Balances, areas
from solver.results.plan import Plan
from solver.results.presentation.colours import BLACKOUT_COLOUR, POWER_COLOURS, UNMOVED_COLOUR
from solver.results.presentation.wording import POWER_NAMES
from ui.charts.time_chart import Series, TimeChart
from ui.common import theme
from ui.common.language import localised, tr
from ui.results.plan_view import PlanView, area_name, begin_time
from ui.results.time_choice import Span, TimeChoice


class BalanceView(PlanView):
    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, tr("Balance of"))
        self.chart = self.add_chart(TimeChart())

    def choices(self, case: Case, plan: Plan) -> list[str]:
        self._balances, self._areas = Balances(case, plan), areas(case)
        return list(map(area_name, self._areas))

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        balance, dust_mw = self._balances.of(self._areas[chosen].buses), 1e-7 * typical_mw(case)

        def layers(powers_mw: Mapping[str, Floats]) -> list[Series]:
            present = [key for key, power_mw in powers_mw.items() if power_mw.max() > dust_mw]
            return [Series(localised(POWER_NAMES[key]), POWER_COLOURS[key], span.of(powers_mw[key])) for key in present]

        supplies, uses = layers(balance.supply_mw), layers(balance.use_mw)
        demand = Series(tr("Demand"), theme.ink(), span.of(balance.demand_mw))
        self.note.setText(
            tr("Supply is above zero; charging, sales, exports and losses are below. Point at a step to read it.")
        )
        begin_time(self.chart, span, tr("Power"), "MW")
        highest_mw, lowest_mw = self.chart.add_stack(supplies), self.chart.add_stack(uses, -1)
        demands = [demand]
        if balance.unmoved_mw is not None:
            demands.append(Series(tr("Before moving"), UNMOVED_COLOUR, span.of(balance.unmoved_mw)))
        for each in reversed(demands):
            self.chart.add_steps(each)
            lowest_mw, highest_mw = min(lowest_mw, each.values.min()), max(highest_mw, each.values.max())
        self.chart.set_range(lowest_mw, highest_mw)
        blackouts = []
        if balance.is_blackout is not None:
            blackout_h = span.of(balance.is_blackout.astype(float)) * np.diff(span.edges_h)
            blackouts.append(Series(tr("Blackout"), theme.tint(BLACKOUT_COLOUR, 0.2), blackout_h, "h"))
            self.chart.add_shade(blackouts[0], lowest_mw, highest_mw)
        return [*demands, *reversed(supplies), *uses, *blackouts]
