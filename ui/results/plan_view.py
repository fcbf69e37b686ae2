"""What the charts of a plan share: a choice of what to show, the scenario and period, and the figure."""

from collections.abc import Sequence
from functools import partial
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout

from solver.case import Case
from solver.results.analysis.balance import Area
from solver.results.plan import Plan
from ui.charts.figure import ChartStack
from ui.charts.period_names import period_label
from ui.charts.time_chart import Series, TimeChart
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.widgets import Page
from ui.results.digest import Digest
from ui.results.time_choice import Span, TimeChoice, combo_box, refill

Chart = TypeVar("Chart", bound=TimeChart)


class PlanView(Page):
    """A subclass lists its choices and draws the chosen one. With no choices it shows `nothing`.

    A view that `follows_time` is given one year of a lifetime plan, and any other the whole of it.
    """

    nothing = ""
    # What it says instead of a year of a lifetime plan, since other years may have something to show.
    nothing_this_year = ""
    follows_time = True
    # That of the whole result. The page sets it before it shows a plan.
    digest: Digest

    def __init__(self, time: TimeChoice, what: str) -> None:
        super().__init__()
        self._time = time
        self._solved: tuple[Case, Plan] | None = None
        self._is_listed = False
        self._wanted = ""
        self.choice, self.note, self.figure = combo_box(what), theme.label(quiet=True, wrap=True), ChartStack()
        self.note.setMinimumWidth(1)
        self._empty = theme.label(scale=1.2, quiet=True, wrap=True)
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.tools = top = QHBoxLayout()
        self._what = theme.label(what)
        top.addWidget(self._what)
        top.addWidget(self.choice)
        top.addWidget(self.note, 1)
        top.addWidget(self.figure.export_button())
        self.column = layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.figure, 1)
        layout.addWidget(self._empty, 1)
        self.choice.currentTextChanged.connect(self._remember)
        for signal in (self.choice.currentIndexChanged, time.changed, theme.changes.changed):
            signal.connect(self.invalidate)

    def _remember(self, chosen: str) -> None:
        """The user's choice comes back after a year that lacks it."""
        self._wanted = chosen

    def add_chart(self, chart: Chart) -> Chart:
        self.figure.charts.addWidget(chart, 0, 0)
        self.figure.follow(chart)
        return chart

    def applies(self, case: Case, plan: Plan) -> bool:
        """Whether the case has the feature at all. If not, there is no tab for it."""
        return True

    def name_step(self, span: Span, step: int) -> str:
        return span.dated(localised(span.timeline.name_step(span.steps.start + step)))

    def choices(self, case: Case, plan: Plan) -> list[str]:
        raise NotImplementedError

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        """Draw the charts, and return what the key is to read."""
        raise NotImplementedError

    def show_plan(self, case: Case, plan: Plan) -> None:
        self._solved, self._is_listed = (case, plan), False
        self.invalidate()

    def edit_actions(self) -> list[QAction]:
        return self.figure.actions()

    def refresh(self) -> None:
        if self._solved is None:
            return
        if not self._is_listed:
            refill(self.choice, self.choices(*self._solved) if self.applies(*self._solved) else [], wanted=self._wanted)
            self._is_listed = True
        for widget in (self._what, self.choice):
            widget.setVisible(self.choice.count() > 0 and bool(self._what.text()))
        self.figure.setVisible(self.choice.count() > 0)
        self._empty.setVisible(self.choice.count() == 0)
        self.note.clear()
        span = self._time.span
        is_of_year = span.year and self.nothing_this_year
        self._empty.setText(span.dated(localised(self.nothing_this_year)) if is_of_year else localised(self.nothing))
        series = self.draw(*self._solved, span, self.choice.currentIndex()) if self.choice.count() else []
        self.figure.show_series(series, partial(self.name_step, span))


def area_name(area: Area) -> str:
    if area.kind == "system":
        return localised(area.name)
    return tr("Region {name}", name=area.name) if area.kind == "region" else tr("Bus {name}", name=area.name)


def begin_time(
    chart: TimeChart, span: Span, up: str, unit: str, *, is_top: bool = True, is_bottom: bool = True
) -> None:
    edges_h = span.edges_h
    across = tr("Time (h), the periods one after another") if len(span.periods) > 1 else tr("Time (h)")
    chart.begin(edges_h, span.dated(across) * is_bottom, up, unit)
    chart.add_seams(
        [
            (edges_h[span.local_steps(period).start], period_label(span.timeline.period_names[period]) * is_top)
            for period in span.periods
        ]
    )
