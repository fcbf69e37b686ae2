"""Every candidate in order of its worth, with the reason for what the plan did with it, and for when it did so."""

import math
from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from solver.case import Asset, Case, Horizon
from solver.messages import Message, Quantity, Share, as_message, joined
from solver.results.analysis import summary
from solver.results.analysis.worth import estimated_returns
from solver.results.plan import Plan, Vintage
from solver.results.presentation import wording
from solver.results.result import Result
from solver.run.process import Session
from solver.studies import timing, why
from solver.studies.comparing import dated_amounts
from solver.studies.ranking import RankedCandidate, is_built, ranked_candidates, solves_needed, solving_order
from ui.common import theme
from ui.common.language import localised, number, tr
from ui.common.threads import SolvingTask, Task, TaskRunner
from ui.common.widgets import Page
from ui.document.document import Document
from ui.results.plan.worth_solves import WorthSolves, refusal_of
from ui.results.ranked_table import RankedTable
from ui.results.time_choice import combo_box

_HINT = Message("Select a candidate and press Enter. The answer takes a few more solves of the case as it was solved.")
_MEANING = Message(
    "Worth is what doing without a built candidate would cost, or, below zero, what forcing one that is not built "
    "would cost, with all else planned afresh. Worths do not add up. A candidate that earns 100% of its capex just "
    "pays, and one that earns 60% would be chosen at 60% of its price."
)
_OF_BLANKS = Message("A blank waits for its own solves, since prices cannot value what is built or comes in lumps.")
_OF_ESTIMATES = Message("\u2248 marks an estimate for a small addition at the plan's prices. It can be far out.")

# The solves start by themselves once the page has been in view this long, so that passing by it starts none.
START_AFTER_MS = 500
# A plan that took longer than this waits for a click, since its solves would keep the computer busy for long.
MOST_SECONDS_UNASKED = 30.0

Move = Callable[..., timing.Timing]


class WhyView(Page):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._result: Result | None = None
        self._rows: list[RankedCandidate] = []
        # The user's choice keeps its row as the order changes. Until there is one, the first row is shown.
        self._picked: Asset | None = None
        self._estimated: Plan | None = None
        self._estimates: Mapping[str, float] = {}
        # By candidate, the last answer; and every answer by its question, so that none is worked out twice.
        self._answers: dict[str, str] = {}
        self._known: dict[tuple[str, Move, int], str] = {}
        self._asked, self._may_start = "", False
        self.runner, self.estimating, self.solves = TaskRunner(self), TaskRunner(self), WorthSolves(self)
        self._start_soon = QTimer(self, singleShot=True, interval=START_AFTER_MS)
        self._start_soon.timeout.connect(self._start_unasked)

        self.table = RankedTable(tr("Candidates"))
        self.table.setSelectionMode(RankedTable.SelectionMode.SingleSelection)
        self.answer, self.button = theme.label(wrap=True), QPushButton()
        self.answer.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.answer.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.progress, self.solve_all = theme.label(wrap=True), QPushButton()
        self.notes = theme.label(quiet=True, wrap=True)
        top, questions = QHBoxLayout(), QHBoxLayout()
        for widget in (self.solve_all, self.progress, self.table.export_button()):
            top.addWidget(widget, int(widget is self.progress))
        questions.addWidget(self.button)
        questions.addWidget(self._timing_row())
        questions.addStretch()
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.notes)
        layout.addLayout(questions)
        layout.addWidget(self.answer)
        self.setFocusProxy(self.table)

        for signal in (self.button.clicked, self.table.activated):
            signal.connect(self._ask_or_stop)
        self.solve_all.clicked.connect(self._solve_all_or_stop)
        self.table.itemSelectionChanged.connect(self._list_purchases)
        for signal in (self.table.itemSelectionChanged, self.table.pressed, self.runner.changed):
            signal.connect(self._keep_choice)
        for signal in (self.table.itemSelectionChanged, self.runner.changed):
            signal.connect(self._show_answer)
        self.solves.changed.connect(self.invalidate)
        document.changed.connect(self._stop_if_out_of_date)

    def _timing_row(self) -> QWidget:
        self.timing, self.purchase = QWidget(), combo_box(tr("Purchase"))
        self.earlier, self.later = QPushButton(tr("Why Not Earlier?")), QPushButton(tr("Why Not Later?"))
        row = QHBoxLayout(self.timing)
        row.setContentsMargins(0, 0, 0, 0)
        for button, move in ((self.earlier, timing.why_not_earlier), (self.later, timing.why_not_later)):
            button.clicked.connect(partial(self._ask_to_move, move))
            row.addWidget(button)
        row.addWidget(theme.label(tr("Purchase")))
        row.addWidget(self.purchase)
        return self.timing

    @property
    def runners(self) -> list[TaskRunner]:
        return [self.runner, self.solves.runner, self.estimating]

    def edit_actions(self) -> list[QAction]:
        return self.table.actions()

    def show_result(self, result: Result) -> None:
        """Prices or a base case add to the result of a solve, and what was asked of that still holds."""
        if not (self._result and result.is_of_same_solve(self._result)):
            self._result = None
            self.runner.finish()
            self.solves.forget()
            self._answers, self._known, self._estimates, self._rows = {}, {}, {}, []
            self._picked = self._estimated = None
            self._may_start = result.seconds <= MOST_SECONDS_UNASKED
        self._result = result
        self.invalidate()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._start_soon.start()

    def refresh(self) -> None:
        if (result := self._result) is None or (plan := result.plan) is None:
            return
        case, before, purchase = result.case, self._chosen(), self.purchase.currentIndex()
        if plan.prices and not (self._estimated and self._estimated.prices is plan.prices):
            self._estimated = plan
            task = Task(lambda: estimated_returns(case, plan, why.candidates(case)))
            self.estimating.start(task, partial(self._take_estimates, result))
        self._rows = ranked_candidates(case, plan, self._estimates, self.solves.reasons)
        self.timing.setVisible(len(Horizon(case).stages) > 1)
        self.table.blockSignals(True)
        self.table.show_rows(_headings(case), [_cells(case, plan, row) for row in self._rows])
        self.table.selectRow(next((at for at, row in enumerate(self._rows) if row.asset is self._picked), 0))
        self.table.blockSignals(False)
        self._list_purchases()
        self.purchase.setCurrentIndex(max(purchase, 0) if self._chosen() is before else 0)
        self._show_progress(result)
        self._show_answer()
        if self._may_start:
            self._start_soon.start()

    def _take_estimates(self, of: Result, estimates: Mapping[str, float]) -> None:
        if self._result and self._result.is_of_same_solve(of):
            self._estimates = estimates
            # It may come from within a refresh, which is then finishing an older task.
            QTimer.singleShot(0, self, self.invalidate)

    def _show_progress(self, result: Result) -> None:
        done, is_running = sum(row.reason is not None for row in self._rows), self.solves.runner.task is not None
        counts = {"done": done, "count": len(self._rows)}
        if result.status != "optimal" or result.outdated:
            text = tr("The case needs a proven plan first. Solve it to the end.")
        elif is_running:
            text = tr("Solving again for each candidate: {done} of {count} so far. You can go on working.", **counts)
        elif done < len(self._rows):
            minutes = math.ceil(solves_needed(self._rows) * result.seconds / 60)
            text = tr("{done} of {count} are solved. The rest may take about {minutes} min.", minutes=minutes, **counts)
        else:
            text = tr("Each candidate has been solved again.") if self._rows else ""
        self.progress.setText(text)
        self.solve_all.setText(tr("Stop") if is_running else tr("Solve for All"))
        self.solve_all.setEnabled(is_running or (_is_proven(result) and done < len(self._rows)))
        is_blank = {row.earns is None for row in self._rows if row.reason is None}
        of_the_rest = joined([_OF_BLANKS if True in is_blank else "", _OF_ESTIMATES if False in is_blank else ""])
        of_penalties = Message("Worth counts the price of unserved energy too.") if _may_shed(result.case) else ""
        self.notes.setText(localised(joined([_MEANING, of_penalties, of_the_rest])) if self._rows else "")

    def _start_unasked(self) -> None:
        if self._may_start and self.isVisible() and self._document.current_result and not self.runner.task:
            self._solve_all_or_stop()

    def _solve_all_or_stop(self) -> None:
        self._may_start = False
        if self.solves.runner.task:
            self.solves.runner.stop()
        elif self._result and _is_proven(self._result) and solves_needed(self._rows):
            self.solves.start(self._result, solving_order(self._rows))

    def _stop_if_out_of_date(self) -> None:
        """The next solve will need the computer."""
        if self.solves.runner.task and self._document.current_result is None:
            self.solves.runner.stop()

    def _chosen(self) -> Asset | None:
        row = self.table.currentRow()
        return self._rows[row].asset if 0 <= row < len(self._rows) else None

    def _keep_choice(self) -> None:
        self._picked = self._chosen()

    def _list_purchases(self) -> None:
        self.purchase.clear()
        if (asset := self._chosen()) and self._result and self._result.plan:
            for vintage in _purchases(self._result.plan, asset):
                self.purchase.addItem(localised(dated_amounts(asset, [vintage])), vintage.year)

    def _ask_or_stop(self) -> None:
        if self.runner.task:
            self.runner.finish()
        elif (result := self._result) and (asset := self._chosen()):
            name, reasons = asset.name, self.solves.reasons
            self._answers.pop(name, None)

            def take(reason: why.Why) -> None:
                reasons[name] = reason
                self.invalidate()

            if name in reasons:
                self._show_answer()
            else:
                self._ask(name, lambda session: why.why(result, name, partial(session, start=result.plan)), take)

    def _ask_to_move(self, move: Move, *_: object) -> None:
        if not ((result := self._result) and (asset := self._chosen())):
            return
        name, year = asset.name, self.purchase.currentData()

        def work(session: Session) -> str:
            return _in_one_text(result.case, move(result, name, year, partial(session, start=result.plan)).sentences)

        def take(text: str) -> None:
            self._known[name, move, year] = self._answers[name] = text
            self._show_answer()

        if known := self._known.get((name, move, year)):
            take(known)
        else:
            self._ask(name, work, take)

    def _ask(self, name: str, work: Callable[[Session], object], take: Callable[..., None]) -> None:
        def refuse(failure: Exception) -> None:
            self._answers[name] = refusal_of(failure)
            self._show_answer()

        self._asked = name
        self.runner.start(SolvingTask(work), take, refuse)

    def _show_answer(self) -> None:
        asset, is_running, result = self._chosen(), self.runner.task is not None, self._result
        is_unbuilt = bool(asset and result and result.plan and not is_built(result.plan, asset))
        self.button.setEnabled(bool(asset or is_running))
        self.button.setText(tr("Stop") if is_running else tr("Why not?") if is_unbuilt else tr("Why?"))
        self.timing.setEnabled(self.purchase.count() > 0 and not is_running)
        if is_running:
            self.answer.setText(tr("Solving again for '{name}'…", name=self._asked))
        elif asset and result:
            reason = self.solves.reasons.get(asset.name)
            known = _in_one_text(result.case, reason.sentences) if reason else self.solves.refusals.get(asset.name)
            self.answer.setText(localised(self._answers.get(asset.name) or known or _HINT))
        else:
            self.answer.setText(tr("The case has no candidate whose size the plan chooses."))


def _is_proven(result: Result) -> bool:
    return result.status == "optimal" and not result.outdated


def _may_shed(case: Case) -> bool:
    return any(demand.unserved_cost is not None for demand in case.demands)


def _in_one_text(case: Case, sentences: tuple[str, ...]) -> str:
    return joined(sentences, "\n" if case.settings.costing == "lifetime" else " ")


def _purchases(plan: Plan, asset: Asset) -> list[Vintage]:
    return [vintage for vintage in plan.vintages if vintage.name == asset.name]


def _headings(case: Case) -> list[str]:
    worth = tr("Worth ({unit})", unit=wording.cost_unit(case))
    return [tr("Candidate"), tr("Kind"), f">{worth}", ">" + tr("Earns, of its capex"), tr("Built")]


def _cells(case: Case, plan: Plan, row: RankedCandidate) -> list[str]:
    asset, worth, earns = row.asset, "", ""
    if row.reason and row.worth is None:
        worth = tr("No plan without it") if row.is_built else tr("No plan with it")
    elif row.worth is not None:
        worth = number(row.worth)
    if row.earns is not None:
        earns = "\u2248 " * (row.reason is None) + tr("{share:,.0f}", share=Share(row.earns))
    built: str = Message("Not built")
    if row.is_built:
        size = as_message(Quantity(plan.new_size[asset.name], asset.size_unit))
        built = dated_amounts(asset, _purchases(plan, asset)) if len(Horizon(case).stages) > 1 else size
        if limit := summary.limit_reached(case, plan, asset):
            built = Message("{built}. {limit}", built=built, limit=limit)
    elif (reason := row.reason) and reason.size:
        tried = as_message(Quantity(reason.size, asset.size_unit))
        if len(Horizon(case).stages) > 1:
            tried = joined(
                [
                    Message("{amount} in {year}", amount=Quantity(size, asset.size_unit), year=year)
                    for year, size in reason.size_by_year.items()
                ],
                ", ",
            )
        built = Message("Not built. Tried: {amounts}", amounts=tried)
    return [asset.name, localised(summary.kind_of(asset)), worth, earns, localised(built)]
