"""State of charge between its limits, with charge and discharge on the same time axis."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QStackedLayout, QWidget

from solver.arrays import Floats
from solver.case import Case
from solver.results import summary
from solver.results.plan import Plan
from solver.results.wording import POWER_NAMES, number
from ui import theme
from ui.results.time_chart import Key, Series, TimeChart
from ui.results.time_choice import Span, TimeChoice, combo_box, refill
from ui.widgets import Paper


def charge_curve(span: Span, level: Floats) -> tuple[Floats, Floats]:
    """Hours and levels at the steps' edges. A period starts where it ends, and is not joined to the next."""
    hours, levels, edges_h = [], [], span.edges_h
    for period in span.periods:
        steps = span.local_steps(period)
        hours += [edges_h[steps.start : steps.stop + 1], edges_h[steps.stop : steps.stop + 1]]
        levels += [level[steps][-1:], level[steps], np.array([np.nan])]
    return np.concatenate(hours), np.concatenate(levels)


class StorageView(Paper):
    def __init__(self, time: TimeChoice) -> None:
        super().__init__()
        self._time = time
        self._shown: tuple[Case, Plan] | None = None
        self._choices: list[list[int]] = []
        self.store = combo_box("Storage")
        self._size = theme.label(quiet=True)
        self.level_chart, self.power_chart = TimeChart("State of charge (%)"), TimeChart("Power (MW)")
        self.power_chart.plot.setXLink(self.level_chart.plot)
        self.key = Key()
        top = QHBoxLayout()
        top.addWidget(theme.label("Storage"))
        top.addWidget(self.store)
        top.addWidget(self._size, 1)
        charts = QWidget()
        layout = QGridLayout(charts)
        layout.addLayout(top, 0, 0, 1, 2)
        layout.addWidget(self.key, 1, 1, 2, 1)
        for row, chart, stretch in ((1, self.level_chart, 3), (2, self.power_chart, 2)):
            layout.addWidget(chart, row, 0)
            layout.setRowStretch(row, stretch)
            for slot in (self.level_chart.mark_step, self.power_chart.mark_step, self.key.read_step):
                chart.hovered.connect(slot)
        none = theme.label("This plan has no storage.", scale=1.2, quiet=True)
        none.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(none)
        self._pages.addWidget(charts)
        self.store.currentIndexChanged.connect(self._draw)
        time.changed.connect(self._draw)

    def show_plan(self, case: Case, plan: Plan) -> None:
        present = [index for index, store in enumerate(case.storage) if summary.total_size(plan, store) > 0]
        self._shown = (case, plan) if present else None
        together = len(present) > 1
        self._choices = [present] * together + [[index] for index in present]
        refill(
            self.store,
            ["All storage together"] * together
            + [f"{case.storage[index].name} at {case.storage[index].bus}" for index in present],
        )
        self._pages.setCurrentIndex(bool(present))
        self._draw()

    def _draw(self) -> None:
        if self._shown is None:
            return
        (case, plan), span = self._shown, self._time.span
        chosen = self._choices[self.store.currentIndex()]
        stores = [case.storage[index] for index in chosen]
        size_mwh = sum(summary.total_size(plan, store) for store in stores)
        lowest_percent = 100 * sum(store.min_soc * summary.total_size(plan, store) for store in stores) / size_mwh
        rating_mw = sum(summary.rating_mw(plan, store) for store in stores)
        self._size.setText(
            f"{number(size_mwh)} MWh, {number(rating_mw)} MW. Dashed lines are its limits; discharge is above zero."
        )

        dispatch, colours = plan.dispatch, theme.POWER_COLOURS
        energy_mwh, charge_mw, discharge_mw = (
            span.of(values[chosen].sum(axis=0))
            for values in (dispatch.energy_mwh, dispatch.charge_mw, dispatch.discharge_mw)
        )
        level = Series("State at step's end", theme.accent(), 100 * energy_mwh / size_mwh, "%")
        discharge = Series(POWER_NAMES["discharge"], colours["discharge"], discharge_mw)
        charge = Series(POWER_NAMES["charge"], colours["charge"], charge_mw)
        self.level_chart.begin(span)
        self.level_chart.add_curve(*charge_curve(span, level.values), level.colour)
        self.level_chart.add_limit(lowest_percent)
        self.level_chart.add_limit(100)
        self.level_chart.set_range(0, 100)
        self.level_chart.plot.getAxis("bottom").showLabel(False)
        self.power_chart.begin(span, name_periods=False)
        self.power_chart.set_range(self.power_chart.add_stack([charge], -1), self.power_chart.add_stack([discharge], 1))
        self.key.show_series(
            span, [level, Series("Energy stored", theme.accent(), energy_mwh, "MWh"), discharge, charge]
        )
