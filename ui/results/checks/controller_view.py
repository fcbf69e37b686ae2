"""Checks a plan with a controller, and shows its year beside the optimum's."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QTabWidget

from solver.arrays import Floats
from solver.case import Case
from solver.messages import capitalised, joined
from solver.results.analysis.balance import areas
from solver.results.analysis.lost_load import hardest_year
from solver.results.control import verdict
from solver.results.control.check import RULES, USUAL_SET_SOC, ControllerCheck, check_with_controller
from solver.results.plan import Plan
from solver.results.presentation import controller_table
from solver.results.result import Result
from ui.charts.time_chart import Series
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.widgets import Page, Paper, TextTable
from ui.document.document import Document
from ui.results.checks.check_page import CheckPage, percent_box, scrolling, selectable_text
from ui.results.checks.control_texts import comparison_headings, comparison_rows
from ui.results.operation.balance_view import BalanceView
from ui.results.operation.storage_view import StorageView
from ui.results.ranked_table import wrap_rows
from ui.results.time_choice import Span, TimeChoice, combo_box


class _ControlledBalance(BalanceView):
    # [island, scenario, step]. Each island is one bus of the case that is shown.
    dumped_mw: Floats

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        series, buses = super().draw(case, plan, span, chosen), areas(case)[chosen].buses
        dumped_mw = span.of(self.dumped_mw[[bus.name in buses for bus in case.buses]].sum(axis=0))
        if not dumped_mw.any():
            return series
        self.chart.add_steps(dumped := Series(tr("Dumped"), theme.CAUTION, dumped_mw))
        return [*series, dumped]


class _ControlledStorage(StorageView):
    wraps = False


class ControllerView(CheckPage):
    field = "controller"

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Check with a Controller"))
        self._shown: ControllerCheck | None = None
        self.rule = combo_box(tr("Controller"))
        self.rule.addItems([localised(capitalised(verdict.RULE_NAMES[rule])) for rule in RULES])
        self.set_soc = percent_box(tr("Set state of charge"), 0, USUAL_SET_SOC)
        self.set_soc.setToolTip(tr("A generator that has started runs on until storage is this full."))
        self.add_choices(self.rule, self.set_soc)

        self.table, self.notes, self.time = TextTable(), selectable_text(quiet=True), TimeChoice()
        self.table.setAccessibleName(tr("Comparison"))
        self.balance, self.storage = _ControlledBalance(self.time), _ControlledStorage(self.time)
        comparison = Paper()
        beside = QHBoxLayout(comparison)
        wrap_rows(self.table)
        beside.addWidget(self.table, 3)
        beside.addWidget(scrolling(self.notes), 1)
        self.tabs = QTabWidget()
        for page, title in (
            (comparison, tr("Comparison")),
            (self.balance, tr("Balance")),
            (self.storage, tr("Storage")),
        ):
            self.tabs.addTab(page, title)
        self.tabs.setCornerWidget(self.time)
        self.column.addWidget(self.tabs, 100)
        self.column.addStretch(1)
        for signal in (self.rule.currentIndexChanged, self.tabs.currentChanged):
            signal.connect(self.invalidate)
        document.units_changed.connect(self._forget_check)

    def _forget_check(self) -> None:
        self._shown = None

    @property
    def _cycles(self) -> bool:
        return RULES[self.rule.currentIndex()] == "cycle_charging"

    def work(self, case: Case, plan: Plan, year: int | None) -> Callable[[], object]:
        set_soc = self.set_soc.value() / 100 if self._cycles else None
        return partial(check_with_controller, case, plan, RULES[self.rule.currentIndex()], set_soc=set_soc, year=year)

    def show_choices(self, result: Result) -> None:
        if result.plan and (year := hardest_year(result.case, result.plan)) is not None:
            self.choose_year(year)
        if check := result.controller:
            self.choose_year(check.year)
            self.rule.setCurrentIndex(RULES.index(check.rule))
            if check.set_soc is not None:
                self.set_soc.setValue(round(100 * check.set_soc))

    def show_findings(self, result: Result) -> None:
        check = result.controller
        self.show_choice(self.set_soc, self._cycles)
        self.tabs.setVisible(check is not None)
        self.time.setVisible(self.tabs.currentIndex() > 0)
        self.warnings.say(joined(verdict.cautions(check), "\n") if check else "")
        if self.runner.task:
            self.answer.setText(tr("Running the plan through the year…"))
        else:
            self.answer.setText(localised(verdict.verdict(check)) if check else _hint())
        if check and check is not self._shown:
            self._show_check(check)

    def _show_check(self, check: ControllerCheck) -> None:
        self._shown = check
        self.table.fill(comparison_headings(), comparison_rows(check))
        key_rows = sum(row.is_key for row in controller_table.comparison(check))
        for row in range(key_rows):
            for item in filter(None, map(partial(self.table.item, row), range(self.table.columnCount()))):
                font = item.font()
                font.setBold(True)
                item.setFont(font)
        self.notes.setText("\n\n".join(map(localised, controller_table.controller_notes(check))))
        self.time.show_case(check.case, capitalised(verdict.controller_name(check)))
        self.time.period.blockSignals(True)
        self.time.period.setCurrentIndex(0)  # Its periods are one unbroken year.
        self.time.period.blockSignals(False)
        self.balance.dumped_mw = check.dumped_mw
        for view in (self.balance, self.storage):
            view.show_plan(check.case, check.plan)

    def edit_actions(self) -> list[QAction]:
        view = self.tabs.currentWidget()
        return view.edit_actions() if isinstance(view, Page) else []


def _hint() -> str:
    return tr(
        "The plan's dispatch knows the future, which flatters storage. Run its sizes through the year as a real "
        "controller would, to see the fuel, the cost and the unserved energy to expect."
    )
