"""The slider over a plan's steps, under the diagram."""

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QSlider, QWidget

from solver.case import Case, Timeline
from solver.results import flows
from solver.results.result import Result
from ui import theme
from ui.network.descriptions import Moment
from ui.network.diagram import Diagram
from ui.results.time_choice import combo_box, refill


class StepBar(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._result: Result | None = None
        self._timeline = Timeline(Case())
        self._loading = np.zeros((0, 1, 1))
        self.shows_flows, self.shows_prices = QCheckBox("Flows"), QCheckBox("Prices")
        self.shows_flows.setChecked(True)
        self.scenario = combo_box("Scenario")
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName("Step")
        self._when = theme.label()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 0, 8, 0)
        for widget in (self.shows_flows, self.shows_prices, self.scenario, self.slider, self._when):
            layout.addWidget(widget)
        for signal in (
            self.shows_flows.toggled,
            self.shows_prices.toggled,
            self.scenario.currentIndexChanged,
            self.slider.valueChanged,
        ):
            signal.connect(self.changed)

    def show_result(self, result: Result | None) -> None:
        self.setVisible(bool(result and result.plan))
        is_new, self._result = result is not self._result, result
        if is_new and result and result.plan:
            self._timeline = timeline = Timeline(result.case)
            self._loading = flows.loading(result.case, result.plan)
            refill(self.scenario, list(timeline.scenario_names))
            self.scenario.setVisible(len(timeline.scenarios) > 1)
            self.shows_prices.setEnabled(result.plan.prices is not None)
            names = [timeline.name_step(int(step)) for step in timeline.last_steps]
            self._when.setFixedWidth(min(self.fontMetrics().horizontalAdvance(max(names, key=len)) + 16, 330))
            self.slider.blockSignals(True)
            self.slider.setMaximum(timeline.steps - 1)
            self.slider.blockSignals(False)

    def moment(self, diagram: Diagram) -> Moment:
        """The plan's rows are found by name, since the case's may have been reordered since."""
        if self._result is None or (plan := self._result.plan) is None:
            return Moment()
        solved, scenario, step = self._result.case, self.scenario.currentIndex(), self.slider.value()
        self._when.setText(self._timeline.name_step(step))
        position = {line.name: index for index, line in enumerate(solved.lines)}
        lines = {
            line: position[diagram.case.lines[line].name] for line in diagram.carriers if self.shows_flows.isChecked()
        }
        flow_mw, loading = (values[:, scenario, step].tolist() for values in (plan.dispatch.flow_mw, self._loading))
        prices = (
            plan.prices.per_mwh[:, scenario, step].tolist() if plan.prices and self.shows_prices.isChecked() else []
        )
        return Moment(
            {line: flow_mw[at] for line, at in lines.items()},
            {line: loading[at] for line, at in lines.items()},
            {diagram.case.bus_index[bus.name]: price for bus, price in zip(solved.buses, prices, strict=False)},
            (min(prices, default=0.0), max(prices, default=0.0)),
        )
