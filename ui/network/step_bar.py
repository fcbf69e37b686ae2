"""The choice of what the diagram shows of a plan: its whole year or one step, and which scenario."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QSlider, QVBoxLayout, QWidget

from ui.common import theme
from ui.common.language import localised, tr
from ui.document.shown_year import ShownYear
from ui.network.diagram import Diagram
from ui.network.operation import Extent, Moment, YearArrays, moment_of, prices_of, voltages_of
from ui.results.time_choice import combo_box, refill

_WHOLE_YEAR, _ONE_STEP = range(2)


class _Caption(QWidget):
    """It sizes its label itself. In a layout, each new text would have the whole window laid out and painted again."""

    def __init__(self) -> None:
        super().__init__()
        self.label = theme.label(wrap=True)
        self.label.setParent(self)

    def say(self, text: str) -> None:
        self.label.setText(text)
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        self.setFixedHeight(max(self.label.heightForWidth(self.width()), self.fontMetrics().height()))
        self.label.setGeometry(self.rect())


class StepBar(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._run: YearArrays | None = None
        self._extent: Extent | None = None
        self._voltage_extremes_pu = (1.0, 1.0)
        self.span, self.scenario = combo_box(tr("Time shown")), combo_box(tr("Scenario"))
        self.span.addItems([tr("Whole year"), tr("One step")])
        self.scenario.setMaximumWidth(200)
        self.shows_flows, self.shows_prices = QCheckBox(tr("Flows")), QCheckBox(tr("Prices"))
        self.shows_flows.setChecked(True)
        self.shows_voltages = QCheckBox(tr("Voltages"))
        for one, other in ((self.shows_prices, self.shows_voltages), (self.shows_voltages, self.shows_prices)):
            one.toggled.connect(lambda is_on, other=other: other.setChecked(other.isChecked() and not is_on))
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Step"))
        self.slider.setToolTip(tr("Drag to see one step of the year."))
        self._caption = _Caption()
        self.caption = self._caption.label
        controls = QHBoxLayout()
        for widget in (self.shows_flows, self.shows_prices, self.shows_voltages, self.scenario, self.span, self.slider):
            controls.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 0, 4, 0)
        layout.setSpacing(2)
        layout.addWidget(self._caption)
        layout.addLayout(controls)
        for box in (self.shows_flows, self.shows_prices, self.shows_voltages):
            box.toggled.connect(self.changed)
        self.scenario.currentIndexChanged.connect(self.changed)
        self.span.currentIndexChanged.connect(self._change_span)
        self.slider.valueChanged.connect(self._slide)

    @property
    def step(self) -> int | None:
        """None while the whole year is shown."""
        return self.slider.value() if self.span.currentIndex() == _ONE_STEP else None

    @property
    def extent(self) -> Extent | None:
        """The year and the scenario that are chosen."""
        if self._run is None:
            return None
        # The scenarios are the last entries. "All scenarios", where it is offered, comes before them.
        at = self.scenario.currentIndex() - (self.scenario.count() - len(self._run.timeline.scenarios))
        wanted = Extent(self._run, at if at >= 0 else None)
        self._extent = self._extent if self._extent == wanted else wanted
        return self._extent

    def _slide(self) -> None:
        self.span.setCurrentIndex(_ONE_STEP) if self.step is None else self.changed.emit()

    def _change_span(self) -> None:
        self._list_scenarios()
        self.changed.emit()

    def _list_scenarios(self) -> None:
        names = list(self._run.timeline.scenario_names) if self._run else []
        refill(self.scenario, [tr("All scenarios")] * (len(names) > 1 and self.step is None) + names)
        self.scenario.setVisible(len(names) > 1)

    def show_year(self, year: ShownYear | None) -> None:
        before = self._run.year if self._run else None
        if year is before:
            return
        self._run, self._extent = YearArrays(year) if year else None, None
        self._list_scenarios()
        if year and self._run:
            if (check := year.whole_plan.ac_check) and not (before and before.whole_plan.ac_check is check):
                every_pu = np.nan_to_num(check.voltage_pu, nan=1.0)
                self._voltage_extremes_pu = (float(every_pu.max()), float(every_pu.min()))
            self.shows_prices.setEnabled(year.whole_plan.prices is not None)
            self.shows_voltages.setVisible(check is not None)
            self.slider.blockSignals(True)
            self.slider.setMaximum(self._run.timeline.steps - 1)
            self.slider.blockSignals(False)

    def moment(self, diagram: Diagram) -> Moment:
        """It is empty while the diagram has no current plan."""
        if diagram.year is None or (extent := self.extent) is None:
            return Moment()
        run, step = extent.run, self.step
        when = tr("Peaks and totals of the whole year") if step is None else run.timeline.name_step(step)
        self._caption.say(" · ".join(localised(part) for part in (extent.name, when) if part))
        moment = moment_of(extent, step, diagram, with_flows=self.shows_flows.isChecked())
        if run.plan.ac_check and self.shows_voltages.isChecked():
            # One scale for all steps and years, so that a colour means the same in each. The lowest is red.
            (values, measure, unit), extremes = voltages_of(extent, step), self._voltage_extremes_pu
        elif run.plan.prices and self.shows_prices.isChecked():
            values, measure, unit = prices_of(extent, step)
            extremes = (float(np.fmin.reduce(values)), float(np.fmax.reduce(values)))
        else:
            return moment
        at_buses = zip(run.case.buses, values.tolist(), strict=True)
        known = {diagram.case.bus_index[bus.name]: value for bus, value in at_buses if np.isfinite(value)}
        return replace(moment, price=known, price_range=extremes, measure=measure, unit=unit)
