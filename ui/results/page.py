"""The Results tab."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QTabWidget, QVBoxLayout, QWidget

from solver.messages import Message
from solver.results.control.ride_through import is_grid_connected
from solver.results.result import Result
from ui.common import theme
from ui.common.language import tr
from ui.common.threads import Task, TaskRunner
from ui.common.widgets import Banner, Page
from ui.document.document import Document
from ui.document.shown_year import ShownYear
from ui.results.checks.controller_view import ControllerView
from ui.results.checks.outage_view import OutageView
from ui.results.checks.ride_through_view import RideThroughView
from ui.results.checks.year_view import YearView
from ui.results.digest import Digest, digest_of, is_large
from ui.results.money.bills_view import BillsView
from ui.results.money.money_views import FinanceView, ScenariosView
from ui.results.network.ac_views import LossesView, ReactiveView, VoltagesView
from ui.results.network.network_views import FlowsView, PricesView
from ui.results.network.ranking_views import CongestionView, LostLoadView
from ui.results.operation.balance_view import BalanceView
from ui.results.operation.operation_views import ReservesView, UnitsView
from ui.results.operation.storage_view import SeasonsView, StorageView
from ui.results.page_list import PageList
from ui.results.plan.by_year_views import CapacityView, EnergyView
from ui.results.plan.generators_view import GeneratorsView
from ui.results.plan.schedule_view import ScheduleView
from ui.results.plan.summary_view import SummaryView
from ui.results.plan.why_view import WhyView
from ui.results.plan_view import PlanView
from ui.results.time_choice import TimeChoice
from ui.results.year_choice import YearChoice

OUT_OF_DATE = Message(
    "Out of date: the case has changed since these results were found. Press Solve (F5) to bring them up to date."
)
# Or else the widest page would set the least width of the whole window, on every tab.
_LEAST_WIDTH_PX = 560


class ResultsPage(Page):
    """In the main window the year control is beside the tabs. Anywhere else the page brings its own."""

    def __init__(self, document: Document, year_choice: YearChoice | None = None) -> None:
        super().__init__()
        self._shown_year: ShownYear | None = None
        self.year_choice = year_choice or YearChoice(document)
        self._document = document
        self._shown: Digest | None = None
        self._digest: Digest | None = None
        self._has_old_units = False
        self._latest = document.result
        self._digesting = TaskRunner(self)
        self.banner, self.time, self.summary = Banner(), TimeChoice(), SummaryView()
        self.balance, self.storage = BalanceView(self.time), StorageView(self.time)
        self.flows, self.prices = FlowsView(self.time), PricesView(self.time)
        self.units, self.reserves = UnitsView(self.time), ReservesView(self.time)
        self.scenarios, self.finance = ScenariosView(self.time), FinanceView(self.time, document)
        self.voltages, self.seasons = VoltagesView(self.time, document), SeasonsView(self.time)
        self.reactive, self.losses = ReactiveView(self.time), LossesView(self.time)
        self.congestion, self.lost_load = CongestionView(document), LostLoadView()
        self.schedule, self.why, self.year = ScheduleView(), WhyView(document), YearView(document)
        self.bills = BillsView(self.time, document)
        self.capacity, self.energy = CapacityView(self.time), EnergyView(self.time)
        self.generators = GeneratorsView(self.time)
        self.controller, self.ride_through = ControllerView(document), RideThroughView(document)
        self.outages = OutageView(document)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.setMinimumWidth(_LEAST_WIDTH_PX)
        self.pages = PageList(self.tabs, self._groups())
        self.pages.setAccessibleName(tr("Pages of the results"))
        self._charts = [page for page in map(self.tabs.widget, range(self.tabs.count())) if isinstance(page, PlanView)]
        self.setFocusProxy(self.pages)
        self._empty = theme.label(scale=1.2, quiet=True)
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._body = self._list_beside_pages([self.time] if year_choice else [self.time, self.year_choice])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._body, 1)
        layout.addWidget(self._empty, 1)
        for signal in (document.changed, document.result_changed, document.year_changed, self.tabs.currentChanged):
            signal.connect(self.invalidate)
        document.result_changed.connect(self._lead_with_the_decision)
        document.units_changed.connect(self._forget_texts)
        document.opened.connect(lambda: self.tabs.setCurrentWidget(self.summary))

    def _groups(self) -> dict[str, dict[str, QWidget]]:
        """Every page, under its heading."""
        return {
            tr("Plan"): {
                tr("S&ummary"): self.summary,
                tr("Schedule"): self.schedule,
                tr("Capacity"): self.capacity,
                tr("Energy"): self.energy,
                tr("&Why"): self.why,
            },
            tr("Money"): {tr("Finance"): self.finance, tr("Bills"): self.bills, tr("Scenarios"): self.scenarios},
            tr("Operation"): {
                tr("&Balance"): self.balance,
                tr("S&torage"): self.storage,
                tr("Seasons"): self.seasons,
                tr("Fuel"): self.generators,
                tr("Un&its"): self.units,
                tr("Re&serves"): self.reserves,
                tr("Lost load"): self.lost_load,
            },
            tr("Network"): {
                tr("F&lows"): self.flows,
                tr("Congestion"): self.congestion,
                tr("Pri&ces"): self.prices,
                tr("Volta&ges"): self.voltages,
                tr("Reactive"): self.reactive,
                tr("Losses"): self.losses,
            },
            tr("Checks"): {
                tr("Full &year"): self.year,
                tr("Outages (N-1)"): self.outages,
                tr("Controller"): self.controller,
                tr("Ride-through"): self.ride_through,
            },
        }

    def _list_beside_pages(self, choices: list[QWidget]) -> QWidget:
        """The banner and the choices come and go with the page. They are over it alone, so the list holds still."""
        body, top = QWidget(), QHBoxLayout()
        top.addStretch()
        for choice in choices:
            top.addWidget(choice)
        grid = QGridLayout(body)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(0)
        grid.addWidget(self.pages, 0, 0, 3, 1)
        grid.addWidget(self.banner, 0, 1)
        grid.addLayout(top, 1, 1)
        grid.addWidget(self.tabs, 2, 1)
        grid.setRowStretch(2, 1)
        return body

    @property
    def runners(self) -> list[TaskRunner]:
        checks = (self.year, self.voltages, self.controller, self.ride_through, self.outages)
        views = (*checks, self.finance, self.congestion, self.lost_load)
        return [
            *self.why.runners,
            *(view.runner for view in views),
            self.outages.drawing,
            self.congestion.lifting,
            self._digesting,
        ]

    def refresh(self) -> None:
        result = self._document.result
        digest = self._digest_of(result) if result else None
        if result and not digest and self._shown and result.is_of_same_solve(self._shown.result):
            return  # Only its prices or a check have come, so the plan stays in view meanwhile.
        self._body.setVisible(digest is not None)
        self._empty.setVisible(digest is None)
        self._empty.setText(
            tr("Adding up the plan's totals…") if result else tr("There are no results yet. Press Solve (F5).")
        )
        if digest:
            for view in self._charts:
                view.digest = digest
            self._show_year(self._document.shown_year)
            if digest is not self._shown or self._has_old_units:
                self._show_digest(digest)
            self.summary.show_standing(digest.standing, is_current=self._document.current_result is not None)
        self.time.setVisible(self.follows_year and self.tabs.currentWidget() is not self.bills)
        self.year_choice.set_followed(self.follows_year)
        self.banner.say(self._caveat(digest) if digest else "")

    def _lead_with_the_decision(self) -> None:
        """Of a new solve. Its prices and its checks leave the reader where they are."""
        before, self._latest = self._latest, self._document.result
        if self._latest and not (before and self._latest.is_of_same_solve(before)):
            self.tabs.setCurrentWidget(self.summary)
            self.summary.verticalScrollBar().setValue(0)

    def _forget_texts(self) -> None:
        self._shown_year, self._has_old_units = None, True

    def _digest_of(self, result: Result) -> Digest | None:
        """None while that of a large plan is being worked out."""
        if self._digest and self._digest.result is result:
            return self._digest
        if not is_large(result):
            self._digest = digest_of(result)
            return self._digest
        if self._digesting.task is None:
            self._digesting.start(Task(lambda: digest_of(result)), self._take_digest)
        return None

    def _take_digest(self, digest: Digest) -> None:
        self._digest = digest
        self.invalidate()

    def _show_digest(self, digest: Digest) -> None:
        before, self._shown, self._has_old_units = self._shown, digest, False
        result, case, plan = digest.result, digest.result.case, digest.result.plan
        # A check or a base case adds to the result of a solve, and what was asked of that still holds.
        if not (before and result.is_of_same_solve(before.result)):
            self.year.show_result(result)
        self.why.show_result(result)
        self.summary.show_digest(digest)
        if plan:
            for table in (self.schedule, self.congestion, self.lost_load):
                table.show_plan(case, plan)
        wanted = self.tabs.currentWidget()
        for view in self._charts:
            if plan and not view.follows_time:
                view.show_plan(case, plan)
        for page, has_tab in (
            (self.schedule, case.settings.costing == "lifetime"),
            (self.year, len(case.full_year) > 0),
            (self.controller, True),
            (self.outages, OutageView.applies(result)),
            (self.ride_through, plan is not None and is_grid_connected(case, plan)),
            (self.why, True),
            *((view, plan is not None and view.applies(case, plan)) for view in (self.congestion, self.lost_load)),
        ):
            self.tabs.setTabVisible(self.tabs.indexOf(page), plan is not None and has_tab)
        for view in self._charts:
            self.tabs.setTabEnabled(self.tabs.indexOf(view), plan is not None)
            self.tabs.setTabVisible(self.tabs.indexOf(view), view.applies(case, plan) if plan else view is self.balance)
        at = self.tabs.indexOf(wanted)
        self.tabs.setCurrentWidget(
            wanted if self.tabs.isTabVisible(at) and self.tabs.isTabEnabled(at) else self.summary
        )
        self.pages.follow_tabs()

    def _show_year(self, year: ShownYear | None) -> None:
        is_new, self._shown_year = year is not self._shown_year, year
        if year and is_new:
            self.time.show_case(year.solved[0], year.name)
            for view in self._charts:
                if view.follows_time:
                    view.show_plan(*year.solved)

    @property
    def follows_year(self) -> bool:
        shown = self.tabs.currentWidget()
        return not self._body.isHidden() and isinstance(shown, PlanView) and shown.follows_time

    def _caveat(self, digest: Digest) -> str:
        """What a chart's reader must know. The summary says it for itself."""
        result, on_chart = digest.result, self.tabs.currentWidget() is not self.summary
        if not (self._document.current_result or result.outdated):
            return OUT_OF_DATE
        if on_chart and result.status == "optimal" and digest.has_failed and not result.outdated:
            return Message("{headline}. The Summary says more.", headline=digest.headline)
        if on_chart and result.plan and (result.status == "feasible" or digest.has_failed):
            return Message("{headline}. {proof}", headline=digest.headline, proof=digest.proof)
        return ""

    def edit_actions(self) -> list[QAction]:
        view = self.tabs.currentWidget()
        return view.edit_actions() if isinstance(view, Page) else []
