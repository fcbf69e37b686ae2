"""The chosen series as a chart, and one long series as a heat map too."""

from collections.abc import Sequence

import numpy as np

from solver.case import Case
from solver.case.editing.price_series import PRICE_UNIT, unit_of_series
from ui.charts.figure import ChartStack
from ui.charts.heat_map import HeatMap, steps_a_day
from ui.charts.period_names import period_label
from ui.charts.time_chart import Series, TimeChart
from ui.common import theme
from ui.common.language import shown_unit, tr
from ui.profiles.preview_dialog import hours_of


class SeriesChart(ChartStack):
    def __init__(self) -> None:
        super().__init__()
        self.chart, self.heat_map = TimeChart(), HeatMap()
        self.charts.addWidget(self.chart, 0, 0)
        self.charts.addWidget(self.heat_map, 1, 0)
        self.follow(self.chart)
        self.heat_map.hovered.connect(self.chart.hovered)

    def show_keys(self, case: Case, keys: Sequence[str]) -> None:
        profiles, hours, title = case.profiles, hours_of(case), _axis_title(case, keys)
        edges_h, labels = np.append(0.0, np.cumsum(hours)), profiles.period
        colours, series = theme.series_colours(), []
        for at, key in enumerate(keys):
            unit = unit_of_series(case, key).replace("$", case.settings.currency)
            series.append(Series(key, colours[at % len(colours)], profiles.series[key], unit).in_display_units())
        self.chart.begin(edges_h, tr("Time (h)"), title)
        self.chart.add_seams(
            [
                (edges_h[step], period_label(name))
                for step, name in enumerate(labels)
                if step == 0 or name != labels[step - 1]
            ]
        )
        for each in series:
            self.chart.add_steps(each)
        known = np.nan_to_num([each.values for each in series])
        self.chart.set_range(known.min(initial=0), known.max(initial=0))

        def name_step(step: int) -> str:
            names = (*labels[step : step + 1], tr("row {step}", step=step + 1), *profiles.timestamp[step : step + 1])
            return ", ".join(filter(None, names))

        self.show_series(series, name_step)
        a_day = steps_a_day(hours) if len(series) == 1 else 0
        self.heat_map.setVisible(bool(a_day))
        if a_day:
            self.heat_map.show_values(series[0].values, a_day, title)


def _axis_title(case: Case, keys: Sequence[str]) -> str:
    units = {unit_of_series(case, key) for key in keys}
    price = shown_unit(PRICE_UNIT)[0].replace("$", case.settings.currency)
    if units == {PRICE_UNIT}:
        return tr("Price ({unit})", unit=price)
    return tr("Value (per unit, or {unit})", unit=price) if PRICE_UNIT in units else tr("Value (per unit)")
