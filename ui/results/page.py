"""The Results tab."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget, QVBoxLayout

from solver.results import wording
from solver.results.result import Result
from ui import theme
from ui.results.balance_view import BalanceView
from ui.results.storage_view import StorageView
from ui.results.summary_view import SummaryView
from ui.results.time_choice import TimeChoice
from ui.widgets import Banner, Paper

OUT_OF_DATE = (
    "Out of date: the case has changed since these results were found. Press Solve (F5) to bring them up to date."
)


class ResultsPage(Paper):
    def __init__(self) -> None:
        super().__init__()
        self.banner = Banner()
        self.time = TimeChoice()
        self.summary = SummaryView()
        self.balance = BalanceView(self.time)
        self.storage = StorageView(self.time)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.summary, "S&ummary")
        self.tabs.addTab(self.balance, "&Balance")
        self.tabs.addTab(self.storage, "S&torage")
        self.tabs.setCornerWidget(self.time)
        self.tabs.currentChanged.connect(self._on_tab)
        self._empty = theme.label("There are no results yet. Press Solve (F5).", scale=1.2, quiet=True)
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._caveats = ("", "")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.banner)
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self._empty, 1)

    def show_result(self, result: Result | None, *, is_current: bool) -> None:
        self.tabs.setVisible(result is not None)
        self._empty.setVisible(result is None)
        unproven = (
            f"{wording.headline(result)}. {wording.proof(result)}" if result and result.status == "feasible" else ""
        )
        self._caveats = (OUT_OF_DATE if result and not is_current else "", unproven)
        if result:
            self.summary.show_result(result)
            for view in (self.balance, self.storage):
                self.tabs.setTabEnabled(self.tabs.indexOf(view), result.plan is not None)
            if result.plan:
                self.time.show_case(result.case)
                self.balance.show_plan(result.case, result.plan)
                self.storage.show_plan(result.case, result.plan)
        self._on_tab()

    def _on_tab(self) -> None:
        on_chart = self.tabs.currentWidget() is not self.summary
        self.time.setVisible(on_chart)
        out_of_date, unproven = self._caveats
        self.banner.say(out_of_date or (unproven if on_chart else ""))
