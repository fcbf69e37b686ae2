"""The summary: how the solve ended, the key figures, what to build and what it costs."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from solver.case import Case, Timeline
from solver.messages import joined
from solver.results.analysis import summary
from solver.results.analysis.schedule import schedule
from solver.results.plan import Plan
from solver.results.presentation import wording
from ui.common import theme
from ui.common.language import description, localised, notation, number, tr
from ui.common.widgets import Banner, Card, Paper, Scrolling, TextTable
from ui.results.digest import Digest
from ui.results.plan.schedule_view import event_row

_CARDS_IN_A_ROW = 4
MARKS = {"good": ("check-circle", theme.GOOD), "caution": ("alert", theme.CAUTION), "bad": ("close-circle", theme.BAD)}


def addition_row(item: summary.Addition) -> list[str]:
    return [
        item.name,
        localised(item.kind),
        localised(item.where),
        localised(wording.new_size(item)),
        number(item.capex),
        localised(item.note),
    ]


class SummaryView(Scrolling):
    def __init__(self) -> None:
        super().__init__()
        self._mark = QLabel()
        self.standing = ""
        self.headline = theme.label(scale=1.4, bold=True)
        self.details = theme.label(wrap=True)
        self.details.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.warnings = Banner()
        self._timing = theme.label(quiet=True)
        self._description = theme.label(quiet=True, wrap=True)
        self.build_table, self.cost_table = TextTable(), TextTable()
        self.figures: dict[str, QLabel] = {}
        self._plan_part = QWidget()
        self._cards = QGridLayout()
        self._cards.setSpacing(8)
        self._build_heading, self._cost_heading = theme.label(bold=True), theme.label(bold=True)

        top = QHBoxLayout()
        top.addWidget(self._mark)
        top.addWidget(self.headline, 1)
        top.addWidget(self._timing)
        tables = QGridLayout(self._plan_part)
        tables.setContentsMargins(0, 0, 0, 0)
        tables.setHorizontalSpacing(14)
        tables.setVerticalSpacing(8)
        tables.addLayout(self._cards, 0, 0, 1, 2)
        tables.addWidget(self._build_heading, 1, 0)
        tables.addWidget(self._cost_heading, 1, 1)
        for column, (table, stretch) in enumerate(((self.build_table, 2), (self.cost_table, 1))):
            table.setMinimumHeight(150)
            tables.addWidget(table, 2, column)
            tables.setColumnStretch(column, stretch)
        page = Paper()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(14, 10, 14, 8)
        layout.addLayout(top)
        layout.addWidget(self.details)
        layout.addWidget(self.warnings)
        layout.addWidget(self._plan_part, 100)
        layout.addStretch(1)
        layout.addWidget(self._description)
        self.setWidget(page)

    def show_standing(self, standing: str, *, is_current: bool) -> None:
        """A plan of the case as it was before an edit has no tick."""
        self.standing = "caution" if standing == "good" and not is_current else standing
        self._mark.setPixmap(theme.icon(*MARKS[self.standing]).pixmap(26, 26))

    def show_digest(self, digest: Digest) -> None:
        result = digest.result
        self.headline.setText(localised(digest.headline))
        sentences = [localised(each) for each in (digest.proof, *digest.details) if each]
        self.details.setText(("\n" if result.plan else "\n\n").join(sentences))
        self.warnings.say(joined(digest.warnings, "\n"))
        method = {"direct": tr("direct search"), "decomposed": tr("Benders decomposition")}.get(result.method)
        self._timing.setText(", ".join(filter(None, (number(result.seconds, ".1f") + " s", result.solver, method))))
        self._timing.setToolTip(localised(result.method_reason))
        self._description.setText(description(result.case.settings.description))
        self._description.setVisible(bool(self._description.text()))
        self._plan_part.setVisible(result.plan is not None)
        if result.plan:
            self._show_figures(digest.figures)
            self._show_build(result.case, result.plan)
            self._show_costs(result.case, result.plan)

    def _show_figures(self, figures: Sequence[wording.Figure]) -> None:
        while (item := self._cards.takeAt(0)) and (old := item.widget()):
            old.hide()
            old.deleteLater()
        self.figures = {}
        for index, figure in enumerate(each.in_notation(notation()) for each in figures):
            self.figures[figure.label] = value = theme.label(number(figure.value), scale=1.45, bold=True)
            value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            card = Card()
            layout = QGridLayout(card)
            layout.setContentsMargins(10, 5, 10, 5)
            layout.setVerticalSpacing(0)
            layout.addWidget(theme.label(localised(figure.label), quiet=True), 0, 0, 1, 2)
            layout.addWidget(value, 1, 0)
            layout.addWidget(theme.label(localised(figure.unit), quiet=True), 1, 1)
            layout.setColumnStretch(1, 1)
            self._cards.addWidget(card, *divmod(index, _CARDS_IN_A_ROW))
            self._cards.setColumnStretch(index % _CARDS_IN_A_ROW, 1)

    def _show_build(self, case: Case, plan: Plan) -> None:
        headings = [
            tr("Name"),
            tr("Kind"),
            tr("Where"),
            ">" + tr("New size"),
            ">" + tr("Capex ({currency})", currency=case.settings.currency),
            tr("Note"),
        ]
        if case.settings.costing == "lifetime":
            purchases = map(event_row, (event for event in schedule(case, plan) if event.action == "build"))
            # The year takes the room of the kind, which the schedule has.
            headings[:2] = [tr("Year"), tr("Name")]
            rows = [[year, name, *rest] for year, _, name, _, *rest in purchases]
            title = tr("What to build, and when ({count})", count=len(rows))
        else:
            rows = [addition_row(item) for item in summary.additions(case, plan)]
            title = tr("What to build ({count})", count=len(rows))
        self._build_heading.setText(title if rows else tr("What to build: nothing"))
        self.build_table.fill(headings, rows, stretch=len(headings) - 1)

    def _show_costs(self, case: Case, plan: Plan) -> None:
        rows = [(localised(name), number(cost)) for name, cost in wording.total_rows(case, plan)]
        total_row = len(wording.money_rows(case, plan)) - 1
        names, sign = Timeline(case).scenario_names, wording.money_sense(plan)[0]
        if len(names) > 1:
            rows += [
                (tr("In '{name}'", name=name), number(sign * cost))
                for name, cost in zip(names, plan.costs.by_scenario, strict=True)
            ]
        self.cost_table.setToolTip(localised(wording.PENALTY_NOTE) if wording.has_penalties(plan) else "")
        self._cost_heading.setText(tr("What it costs") if sign > 0 else tr("What it earns"))
        self.cost_table.fill((tr("Account"), ">" + localised(wording.cost_unit(case))), rows)
        for column in range(2):
            if item := self.cost_table.item(total_row, column):
                font = item.font()
                font.setBold(True)
                item.setFont(font)
