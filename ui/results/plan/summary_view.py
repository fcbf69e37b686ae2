"""The first page of the results: what to do, what it costs and when it pays back, and then how that is known."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from solver.case import Case, Timeline
from solver.messages import Message, joined
from solver.results.analysis import summary
from solver.results.analysis.schedule import schedule
from solver.results.plan import Plan
from solver.results.presentation import overview, wording
from solver.results.presentation.overview import LeadFigure
from ui.charts.painted import PaintedChart
from ui.common import theme
from ui.common.language import description, localised, notation, number, tr
from ui.common.widgets import Banner, Card, Paper, Scrolling, TextTable
from ui.results.digest import Digest
from ui.results.plan import year_charts
from ui.results.plan.schedule_view import addition_headings, addition_row, event_row

_CARDS_IN_A_ROW, _MOST_ROWS_IN_VIEW, _CHART_HEIGHT_PX = 3, 16, 190
MARKS = {"good": ("check-circle", theme.GOOD), "caution": ("alert", theme.CAUTION), "bad": ("close-circle", theme.BAD)}
_UNDER_SECURITY = Message("The plan is made under N-1 security, which may add to its cost and to its lost load.")
_OF_A_FEW_DAYS = Message("The figures are of representative periods, and have not been checked on the full year.")


def _text(*, scale: float = 1.0, bold: bool = False, quiet: bool = False) -> QLabel:
    label = theme.label(scale=scale, bold=bold, quiet=quiet, wrap=True)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def _section(heading: QLabel, *parts: QWidget) -> QWidget:
    section = QWidget()
    layout = QVBoxLayout(section)
    layout.setContentsMargins(0, 8, 0, 0)
    for widget in (heading, *parts):
        layout.addWidget(widget)
    layout.addStretch()
    return section


def _side_by_side(*parts: QWidget) -> QWidget:
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(14)
    for widget in parts:
        layout.addWidget(widget, 1, Qt.AlignmentFlag.AlignTop)
    return row


def _fill(table: TextTable, headings: Sequence[str], rows: Sequence[Sequence[str]], stretch: int = 0) -> None:
    table.fill(headings, rows, stretch=None)
    table.resizeColumnsToContents()
    table.horizontalHeader().setSectionResizeMode(stretch, table.horizontalHeader().ResizeMode.Stretch)
    table.fit_height(_MOST_ROWS_IN_VIEW)
    table.setVisible(bool(rows))


class SummaryView(Scrolling):
    """`figures` has the value of each card, by its label in English."""

    def __init__(self) -> None:
        super().__init__()
        self.standing = ""
        self._mark, self.headline = QLabel(), _text(bold=True)
        self.decision, self.steps = _text(scale=1.4, bold=True), _text(scale=1.1)
        self.warnings, self.cautions = Banner(), Banner()
        self.details, self._timing, self._description = _text(), _text(quiet=True), _text(quiet=True)
        self.basis = _text(quiet=True)
        self.figures: dict[str, QLabel] = {}
        self._cards = QGridLayout(cards := QWidget())
        self._cards.setContentsMargins(0, 4, 0, 0)
        self._cards.setSpacing(8)
        self.source_table, self.build_table, self.cost_table, self.more_table = (TextTable() for _ in range(4))
        self.source_chart = PaintedChart()
        self.source_chart.setFixedHeight(_CHART_HEIGHT_PX)
        self._source_heading, self._build_heading, self._cost_heading = (theme.label(bold=True) for _ in range(3))

        self._sources = _section(self._source_heading, _side_by_side(self.source_table, self.source_chart))
        self._builds = _section(self._build_heading, self.build_table)
        self._of_a_plan = [
            self.decision,
            self.steps,
            cards,
            _section(self._cost_heading, self.cost_table),
            _section(theme.label(tr("More figures"), bold=True), self.more_table),
        ]
        self._proof_heading = theme.label(tr("How it was solved and checked"), bold=True)
        self._proof = _section(self._proof_heading, self.details, self._timing)

        top = QHBoxLayout()
        top.addWidget(self._mark)
        top.addWidget(self.headline, 1)
        self._column = QVBoxLayout(page := Paper())
        self._column.setContentsMargins(14, 10, 14, 8)
        self._column.addLayout(top)
        for widget in (
            self.decision,
            self.steps,
            self.warnings,
            cards,
            self.cautions,
            self.basis,
            self._sources,
            self._builds,
        ):
            self._column.addWidget(widget)
        for widget in (*self._of_a_plan[-2:], self._proof, self._description):
            self._column.addWidget(widget)
        self._column.addStretch(1)
        self.setWidget(page)

    def show_standing(self, standing: str, *, is_current: bool) -> None:
        """A plan of the case as it was before an edit has no tick."""
        self.standing = "caution" if standing == "good" and not is_current else standing
        self._mark.setPixmap(theme.icon(*MARKS[self.standing]).pixmap(22, 22))

    def show_digest(self, digest: Digest) -> None:
        result, seen = digest.result, digest.overview
        self.headline.setText(localised(digest.headline))
        self.warnings.say(joined(digest.warnings, "\n"))
        self.cautions.say(joined(seen.cautions if seen else (), "\n"))
        self._show_proof(digest)
        self._description.setText(description(result.case.settings.description))
        self._description.setVisible(bool(self._description.text()))
        for widget in (*self._of_a_plan, self._sources, self._builds):
            widget.setVisible(seen is not None)
        self._show_cards(seen.figures if seen else ())
        if result.plan and seen:
            self.decision.setText(localised(seen.decision.lead))
            self.steps.setText("\n".join(map(localised, seen.decision.steps)))
            self.steps.setVisible(bool(seen.decision.steps))
            self._show_sources(result.case, seen)
            self._show_build(result.case, result.plan)
            self._show_costs(result.case, result.plan)
            self._show_more([each for each in digest.figures if each.label not in _said_by(seen.figures)])

    def _show_proof(self, digest: Digest) -> None:
        """It goes below, unless it is the reason not to act on what follows."""
        result = digest.result
        of_the_years = wording.year_note(result.case) if result.plan else ""
        of_security = _UNDER_SECURITY if result.plan and result.case.settings.security != "none" else ""
        is_unchecked = result.plan and len(result.case.full_year) and not result.year_check
        self.basis.setText(localised(joined([of_security, of_the_years, _OF_A_FEW_DAYS if is_unchecked else ""])))
        self.basis.setVisible(bool(self.basis.text()))
        sentences = [localised(each) for each in (digest.proof, *digest.details) if each and each != of_the_years]
        self.details.setText(("\n" if result.plan else "\n\n").join(sentences))
        method = {"direct": tr("direct search"), "decomposed": tr("Benders decomposition")}.get(result.method)
        self._timing.setText(", ".join(filter(None, (number(result.seconds, ".1f") + " s", result.solver, method))))
        self._timing.setToolTip(localised(result.method_reason))
        goes_first = digest.standing == "bad" or result.status != "optimal"
        self._column.removeWidget(self._proof)
        self._column.insertWidget(1 if goes_first else self._column.indexOf(self._description), self._proof)
        self._proof_heading.setVisible(not goes_first)

    def _show_cards(self, figures: Sequence[LeadFigure]) -> None:
        while (item := self._cards.takeAt(0)) and (old := item.widget()):
            old.hide()
            old.deleteLater()
        self.figures = {}
        for index, figure in enumerate(figures):
            self._cards.addWidget(self._card(figure.in_notation(notation())), *divmod(index, _CARDS_IN_A_ROW))
            self._cards.setColumnStretch(index % _CARDS_IN_A_ROW, 1)

    def _card(self, figure: LeadFigure) -> Card:
        value = theme.label(localised(figure.words) or number(figure.value), scale=1.45, bold=True)
        value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.figures[figure.label] = value
        amount = QHBoxLayout()
        amount.setSpacing(6)
        amount.addWidget(value)
        amount.addWidget(theme.label("" if figure.words else localised(figure.unit), wrap=True), 1)
        if figure.is_qualified:
            amount.addWidget(mark := QLabel(pixmap=theme.icon(*MARKS["caution"]).pixmap(18, 18)))
            mark.setToolTip(tr("Read the caution below."))
        layout = QVBoxLayout(card := Card())
        layout.setContentsMargins(10, 5, 10, 5)
        layout.setSpacing(0)
        layout.addWidget(theme.label(localised(figure.label), wrap=True))
        layout.addLayout(amount)
        layout.addWidget(theme.label(localised(figure.note), scale=0.92, quiet=True, wrap=True))
        layout.addStretch()
        return card

    def _show_sources(self, case: Case, seen: overview.Overview) -> None:
        self._sources.setVisible(bool(seen.sources))
        self._source_heading.setText(localised(overview.source_title()))
        headings, rows = overview.source_table(case, seen.sources)
        headings = [">" * (at > 0) + localised(heading) for at, heading in enumerate(headings)]
        chart = year_charts.sources_by_year(case, seen.sources)
        # With no chart beside it, a blank column takes the room, so that the amounts stay near their names.
        blank = [""] * (len(chart.names) == 1)
        texts = [[*map(localised, row), *blank] for row in rows]
        _fill(self.source_table, [*headings, *blank], texts, stretch=len(headings) if blank else 0)
        self.source_chart.show_chart(chart)
        self.source_chart.setVisible(len(chart.names) > 1)

    def _show_build(self, case: Case, plan: Plan) -> None:
        headings = addition_headings(case.settings.currency)
        if case.settings.costing == "lifetime":
            purchases = map(event_row, (event for event in schedule(case, plan) if event.action == "build"))
            # The year takes the room of the kind, which the schedule has.
            headings[:2] = [tr("Year"), tr("Name")]
            rows = [[year, name, *rest] for year, _, name, _, *rest in purchases]
            title = tr("What to build, and when ({count})", count=len(rows))
        else:
            rows = [addition_row(item) for item in summary.additions(case, plan)]
            title = tr("What to build ({count})", count=len(rows))
        self._build_heading.setText(title)
        self._builds.setVisible(bool(rows))
        _fill(self.build_table, headings, rows, stretch=len(headings) - 1)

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
        _fill(
            self.cost_table,
            (tr("Account"), ">" + localised(wording.cost_unit(case)), ""),
            [(*row, "") for row in rows],
            2,
        )
        for column in range(2):
            if item := self.cost_table.item(total_row, column):
                font = item.font()
                font.setBold(True)
                item.setFont(font)

    def _show_more(self, figures: Sequence[wording.Figure]) -> None:
        shown = [figure.in_notation(notation()) for figure in figures]
        rows = [(localised(each.label), number(each.value), localised(each.unit)) for each in shown]
        _fill(self.more_table, (tr("Measure"), ">" + tr("Value"), tr("Unit")), rows, stretch=2)


def _said_by(cards: Sequence[LeadFigure]) -> set[str]:
    """The labels of the key figures that the cards repeat. Those of fuel and unserved energy are of other years."""
    return {card.label for card in cards if card.key in ("cost", "lcoe")}
