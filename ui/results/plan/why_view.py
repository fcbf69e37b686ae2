"""Every candidate, with the reason for what the plan did with it, and for when it did so."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from solver.case import Asset, Case, CaseError, Horizon
from solver.messages import Message, Quantity, as_message, joined, message_of
from solver.results.analysis import summary
from solver.results.plan import Plan, Vintage
from solver.results.result import Result
from solver.run.process import Session
from solver.studies import timing, why
from solver.studies.comparing import dated_amounts
from ui.common import theme
from ui.common.language import localised, tr
from ui.common.threads import SolvingTask, TaskRunner
from ui.common.widgets import Page, TextTable
from ui.results.time_choice import combo_box

_HINT = Message("Select a candidate and press Enter. The answer takes a few more solves of the case as it was solved.")

Move = Callable[..., timing.Timing]


class WhyView(Page):
    def __init__(self) -> None:
        super().__init__()
        self._result: Result | None = None
        self._listed: Result | None = None
        self._candidates: list[Asset] = []
        # By candidate, the last answer; and every answer by its question, so that none is worked out twice.
        self._answers: dict[str, str] = {}
        self._known: dict[tuple[str, Move | None, int | None], str] = {}
        self._asked = ""
        self.runner, self.table = TaskRunner(self), TextTable()
        self.table.setSelectionMode(TextTable.SelectionMode.SingleSelection)
        self.answer, self.button = theme.label(wrap=True), QPushButton()
        self.answer.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.answer.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.button.setMinimumSize(130, 32)
        top = QHBoxLayout()
        top.addWidget(self.button)
        top.addWidget(self._timing_row())
        top.addStretch()
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.answer)
        layout.addWidget(self.table, 1)
        self.setFocusProxy(self.table)
        for signal in (self.button.clicked, self.table.activated):
            signal.connect(self._ask_or_stop)
        self.table.itemSelectionChanged.connect(self._list_purchases)
        for signal in (self.table.itemSelectionChanged, self.runner.changed):
            signal.connect(self._show_answer)

    def _timing_row(self) -> QWidget:
        self.timing, self.purchase = QWidget(), combo_box(tr("Purchase"))
        self.earlier, self.later = QPushButton(tr("Why Not Earlier?")), QPushButton(tr("Why Not Later?"))
        row = QHBoxLayout(self.timing)
        row.setContentsMargins(0, 0, 0, 0)
        for button, move in ((self.earlier, timing.why_not_earlier), (self.later, timing.why_not_later)):
            button.setMinimumSize(130, 32)
            button.clicked.connect(partial(self._ask_to_move, move))
            row.addWidget(button)
        row.addWidget(theme.label(tr("Purchase")))
        row.addWidget(self.purchase)
        return self.timing

    def show_result(self, result: Result | None) -> None:
        self.runner.finish()
        self._result, self._answers, self._known = result, {}, {}
        self.invalidate()

    def refresh(self) -> None:
        if self._result is self._listed or self._result is None or (plan := self._result.plan) is None:
            return
        case, self._listed = self._result.case, self._result
        self._candidates, is_staged = why.candidates(case), len(Horizon(case).stages) > 1
        headings = [tr("Candidate"), tr("Kind"), ">" + tr("Built"), ">" + tr("At most"), tr("Note")]
        rows = [_row(case, plan, asset) for asset in self._candidates]
        if is_staged:
            headings[2:4] = [">" + tr("Built, all stages"), ">" + tr("At most in service")]
            headings.append(tr("When"))
            for row, asset in zip(rows, self._candidates, strict=True):
                row.append(localised(dated_amounts(asset, self._purchases(asset))))
        self.timing.setVisible(is_staged)
        self.table.fill(headings, rows, stretch=len(headings) - 1)
        self.table.selectRow(0)
        self._list_purchases()
        self._show_answer()

    def _chosen(self) -> Asset | None:
        row = self.table.currentRow()
        return self._candidates[row] if 0 <= row < len(self._candidates) else None

    def _purchases(self, asset: Asset) -> list[Vintage]:
        plan = self._listed.plan if self._listed else None
        return [vintage for vintage in plan.vintages if vintage.name == asset.name] if plan else []

    def _list_purchases(self) -> None:
        self.purchase.clear()
        if asset := self._chosen():
            for vintage in self._purchases(asset):
                self.purchase.addItem(localised(dated_amounts(asset, [vintage])), vintage.year)

    def _ask_or_stop(self) -> None:
        if self.runner.task:
            self.runner.finish()
        else:
            self._ask(None, None)

    def _ask_to_move(self, move: Move, *_: object) -> None:
        self._ask(move, self.purchase.currentData())

    def _ask(self, move: Move | None, year: int | None) -> None:
        if not ((result := self._result) and (asset := self._chosen())):
            return
        name = self._asked = asset.name

        def work(session: Session) -> str:
            solver = partial(session, start=result.plan)
            found = move(result, name, year, solver) if move else why.why(result, name, solver)
            return joined(found.sentences, "\n" if result.case.settings.costing == "lifetime" else " ")

        def show(text: str) -> None:
            self._answers[name] = localised(text)
            self._show_answer()

        def take(text: str) -> None:
            self._known[name, move, year] = text
            show(text)

        def refuse(failure: Exception) -> None:
            if not isinstance(failure, why.UnfinishedError | CaseError):
                raise failure
            show(failure.texts[0] if isinstance(failure, CaseError) else message_of(failure))

        if known := self._known.get((name, move, year)):
            show(known)
        else:
            self.runner.start(SolvingTask(work), take, refuse)

    def _show_answer(self) -> None:
        asset, is_running = self._chosen(), self.runner.task is not None
        plan = self._listed.plan if self._listed else None
        is_unbuilt = bool(asset and plan and not _is_built(plan, asset))
        self.button.setEnabled(bool(asset or is_running))
        self.button.setText(tr("Stop") if is_running else tr("Why not?") if is_unbuilt else tr("Why?"))
        self.timing.setEnabled(self.purchase.count() > 0 and not is_running)
        known = (
            self._answers.get(asset.name, localised(_HINT))
            if asset
            else tr("The case has no candidate whose size the plan chooses.")
        )
        self.answer.setText(tr("Solving again for '{name}'…", name=self._asked) if is_running else known)


def _is_built(plan: Plan, asset: Asset) -> bool:
    return plan.new_size[asset.name] > 0 or plan.new_power_mw.get(asset.name, 0) > 0


def _row(case: Case, plan: Plan, asset: Asset) -> list[str]:
    return [
        asset.name,
        localised(summary.kind_of(asset)),
        localised(as_message(Quantity(plan.new_size[asset.name], asset.size_unit))),
        localised(as_message(Quantity(case.most_new(asset), asset.size_unit))),
        localised(summary.limit_reached(case, plan, asset)) or ("" if _is_built(plan, asset) else tr("Not built")),
    ]
