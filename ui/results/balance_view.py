"""The hourly balance of the system, a region or a bus."""

from collections.abc import Mapping

from PySide6.QtWidgets import QGridLayout, QHBoxLayout

from solver.arrays import Floats
from solver.case import Case
from solver.case.quantities import typical_mw
from solver.results.balance import Area, Balances, areas
from solver.results.plan import Plan
from solver.results.wording import POWER_NAMES
from ui import theme
from ui.results.time_chart import Key, Series, TimeChart
from ui.results.time_choice import TimeChoice, combo_box, refill
from ui.widgets import Paper


class BalanceView(Paper):
    def __init__(self, time: TimeChoice) -> None:
        super().__init__()
        self._time = time
        self._balances: Balances | None = None
        self._areas: list[Area] = []
        self._dust_mw = 0.0
        self.area = combo_box("Area")
        self.chart = TimeChart("Power (MW)")
        self.key = Key()
        top = QHBoxLayout()
        top.addWidget(theme.label("Balance of"))
        top.addWidget(self.area)
        top.addWidget(
            theme.label("Supply is above zero; charging, sales, exports and losses are below.", quiet=True), 1
        )
        layout = QGridLayout(self)
        layout.addLayout(top, 0, 0, 1, 2)
        layout.addWidget(self.chart, 1, 0)
        layout.addWidget(self.key, 1, 1)
        self.chart.hovered.connect(self.chart.mark_step)
        self.chart.hovered.connect(self.key.read_step)
        self.area.currentIndexChanged.connect(self._draw)
        time.changed.connect(self._draw)

    def show_plan(self, case: Case, plan: Plan) -> None:
        self._balances, self._areas = Balances(case, plan), areas(case)
        self._dust_mw = 1e-7 * typical_mw(case)
        refill(
            self.area,
            [area.name if area.kind == "system" else f"{area.kind.capitalize()} {area.name}" for area in self._areas],
        )
        self._draw()

    def _draw(self) -> None:
        if self._balances is None:
            return
        balance, span = self._balances.of(self._areas[self.area.currentIndex()].buses), self._time.span

        def layers(powers_mw: Mapping[str, Floats]) -> list[Series]:
            present = [key for key, power_mw in powers_mw.items() if power_mw.max() > self._dust_mw]
            return [Series(POWER_NAMES[key], theme.POWER_COLOURS[key], span.of(powers_mw[key])) for key in present]

        supplies, uses = layers(balance.supply_mw), layers(balance.use_mw)
        demand = Series("Demand", theme.ink(), span.of(balance.demand_mw))
        self.chart.begin(span)
        highest_mw, lowest_mw = self.chart.add_stack(supplies, 1), self.chart.add_stack(uses, -1)
        self.chart.add_steps(demand)
        self.chart.set_range(min(lowest_mw, demand.values.min()), max(highest_mw, demand.values.max()))
        self.key.show_series(span, [demand, *reversed(supplies), *uses])
