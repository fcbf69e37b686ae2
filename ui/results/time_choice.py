"""The scenario and period that the charts show."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QWidget

from solver.arrays import Floats
from solver.case import Case, Timeline
from ui.charts.period_names import period_label
from ui.common import theme
from ui.common.language import localised, tr

# With more steps than this, one period reads better than all of them.
MOST_STEPS_AT_FIRST = 400


@dataclass(frozen=True, eq=False)
class Span:
    """One scenario over one period or all. `edges_h` bounds its steps, in hours from its start.

    `year` names the year of a lifetime plan that it is in.
    """

    timeline: Timeline
    scenario: int
    periods: range
    year: str = ""

    def dated(self, text: str) -> str:
        """A title or a step's name, with the year if there is one."""
        return f"{localised(self.year)}: {text}" if self.year else text

    @property
    def steps(self) -> slice:
        return slice(self.timeline.steps_of(self.periods[0]).start, self.timeline.steps_of(self.periods[-1]).stop)

    @property
    def edges_h(self) -> Floats:
        return np.append(0.0, np.cumsum(self.timeline.hours[self.steps]))

    def of(self, values: Floats) -> Floats:
        """The span's part of [scenario, step] values."""
        return values[self.scenario, self.steps]

    def local_steps(self, period: int) -> slice:
        """A period's steps, counted from the span's first."""
        steps = self.timeline.steps_of(period)
        return slice(steps.start - self.steps.start, steps.stop - self.steps.start)


def combo_box(name: str) -> QComboBox:
    box = QComboBox(maxVisibleItems=20)
    box.setAccessibleName(name)
    box.setMaximumWidth(300)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    return box


def refill(box: QComboBox, texts: list[str], first_choice: int = 0, *, wanted: str = "") -> None:
    """Replace the entries without a signal. The choice is the one that is `wanted`, or else stays if it can."""
    chosen = wanted if wanted in texts else box.currentText()
    box.blockSignals(True)
    if texts != list(map(box.itemText, range(box.count()))):
        box.clear()
        box.addItems(texts)
    box.setCurrentIndex(texts.index(chosen) if chosen in texts else min(first_choice, len(texts) - 1))
    box.blockSignals(False)


class TimeChoice(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._timeline, self._year = Timeline(Case()), ""
        self.scenario, self.period = combo_box(tr("Scenario")), combo_box(tr("Period"))
        self._labels = {self.scenario: theme.label(tr("Scenario")), self.period: theme.label(tr("Period"))}
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 3, 14, 3)
        for box, label in self._labels.items():
            layout.addWidget(label)
            layout.addWidget(box)
            box.currentIndexChanged.connect(self.changed)

    def show_case(self, case: Case, year: str = "") -> None:
        self._timeline = timeline = Timeline(case)
        self._year = year
        refill(self.scenario, list(timeline.scenario_names))
        several = len(timeline.period_names) > 1
        refill(
            self.period,
            [tr("All periods"), *map(period_label, timeline.period_names)] if several else [""],
            int(several and timeline.steps > MOST_STEPS_AT_FIRST),
        )
        for box, label in self._labels.items():
            for widget in (box, label):
                widget.setVisible(box.count() > 1)

    @property
    def span(self) -> Span:
        chosen = self.period.currentIndex()
        periods = range(chosen - 1, chosen) if chosen > 0 else range(len(self._timeline.period_names))
        return Span(self._timeline, self.scenario.currentIndex(), periods, self._year)
