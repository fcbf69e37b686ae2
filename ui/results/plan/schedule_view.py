"""When to buy what: a lifetime plan's purchases, renewals and retirements."""

from collections.abc import Sequence

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QHBoxLayout, QMenu, QVBoxLayout

from solver.case import Case
from solver.messages import Money, Power, Quantity, joined
from solver.results.analysis import summary
from solver.results.analysis.schedule import Event, schedule
from solver.results.plan import Plan
from solver.results.presentation import wording
from ui.common import cell_text, theme
from ui.common.language import localised, number, shown_unit, tr
from ui.common.widgets import Page, add_action, menu_button
from ui.document.shown_year import year_in_words
from ui.results.ranked_table import RankedTable
from ui.results.time_choice import combo_box


def schedule_headings(currency: str) -> list[str]:
    """Those of `event_row`. One that starts with `>` is aligned right."""
    return [
        tr("Year"),
        tr("Action"),
        tr("Name"),
        tr("Kind"),
        tr("Where"),
        ">" + tr("Size"),
        ">" + tr("Cost ({currency})", currency=currency),
        tr("Note"),
    ]


def addition_headings(currency: str) -> list[str]:
    """Those of `addition_row`, for a plan that builds everything at once."""
    capex = tr("Capex ({currency})", currency=currency)
    return [tr("Name"), tr("Kind"), tr("Where"), ">" + tr("New size"), f">{capex}", tr("Note")]


def addition_row(item: summary.Addition) -> list[str]:
    kind, where, size, note = map(localised, (item.kind, item.where, wording.new_size(item), item.note))
    return [item.name, kind, where, size, number(item.capex), note]


def _note(event: Event) -> str:
    if event.action in ("renew", "wear_out"):
        return tr("First bought in {year}", year=year_in_words(event.built_year or 0))
    return localised(event.note)


def event_row(event: Event) -> list[str]:
    size = joined([Quantity(event.size, event.unit), Power(event.power_mw) if event.power_mw else ""], ", ")
    return [
        number(round(event.year, 2), "g"),
        localised(wording.ACTION_NAMES[event.action]),
        event.name,
        localised(event.kind),
        localised(event.where),
        localised(size),
        number(event.cost) if event.action in ("build", "renew") else "",
        _note(event),
    ]


class ScheduleView(Page):
    def __init__(self) -> None:
        super().__init__()
        self._solved: tuple[Case, Plan] | None = None
        self._events: Sequence[Event] = ()
        self.choice, self.note, self.table = combo_box(tr("Show")), theme.label(wrap=True), RankedTable(tr("Schedule"))
        for title, actions in (
            (tr("Everything"), tuple(wording.ACTION_NAMES)),
            (tr("New purchases"), ("build",)),
            (tr("Renewals"), ("renew",)),
            (tr("Retirements"), ("retire", "wear_out")),
        ):
            self.choice.addItem(title, actions)
        self.choice.currentIndexChanged.connect(self.invalidate)
        menu = QMenu(tr("Export"), self)
        menu.addAction(add_action(self, tr("Copy &Numbers"), "", self.copy_numbers))
        top = QHBoxLayout()
        for widget in (theme.label(tr("Show")), self.choice, self.note, menu_button(menu, "export-variant")):
            top.addWidget(widget, int(widget is self.note))
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.table, 1)
        basis = tr("Each happens at the start of its year. Costs are at the prices of their date, and not discounted.")
        layout.addWidget(theme.label(basis, quiet=True, wrap=True))
        self.setFocusProxy(self.table)

    def show_plan(self, case: Case, plan: Plan) -> None:
        self._solved = (case, plan)
        self.invalidate()

    def edit_actions(self) -> list[QAction]:
        return self.actions()

    def refresh(self) -> None:
        if self._solved is None:
            return
        events, currency = schedule(*self._solved), self._solved[0].settings.currency
        self._events = [event for event in events if event.action in self.choice.currentData()]
        self.table.show_rows(schedule_headings(currency), list(map(event_row, self._events)))
        at_start = summary.first_investment(*self._solved)
        bought, renewed = (sum(each.cost for each in events if each.action == action) for action in ("build", "renew"))
        paid = tr(
            "To pay at the start: {start}. Later purchases: {later}. Renewals: {renewals}.",
            start=Money(at_start, currency),
            later=Money(bought - at_start, currency),
            renewals=Money(renewed, currency),
        )
        if not renewed:  # What wears out may still be replaced, by a later purchase.
            start, later = Money(at_start, currency), Money(bought - at_start, currency)
            paid = tr("To pay at the start: {start}. Later purchases: {later}.", start=start, later=later)
        self.note.setText(paid if events else tr("The plan buys nothing, and nothing retires."))

    def copy_numbers(self) -> None:
        """The whole table, with each number in a cell of its own."""
        if self._solved is None:
            return
        headings = [each.removeprefix(">") for each in schedule_headings(self._solved[0].settings.currency)]
        power_unit, power_factor = shown_unit("MW")
        rows = [[*headings[:6], tr("Unit"), f"{tr('Power')} ({power_unit})", *headings[6:]]]
        for event in self._events:
            unit, factor = shown_unit(event.unit)
            power = event.power_mw and event.power_mw * power_factor
            cells = (event.year, *event_row(event)[1:5], event.size * factor, unit, power, event.cost)
            rows.append([*(cell_text.show(cell, exact=False) for cell in cells), _note(event)])
        QApplication.clipboard().setText(cell_text.block_text(rows))
