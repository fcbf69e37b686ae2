"""Congested lines and lost load as ranked tables, for the window, the workbook and the report alike."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from solver.case import Case, Horizon
from solver.messages import Message, Notation, capitalised, in_notation
from solver.results.analysis.congestion import CongestedLine
from solver.results.analysis.lost_load import LostLoad, has_lines_in_service
from solver.results.plan import Plan

Ranked = TypeVar("Ranked", bound=CongestedLine | LostLoad)

NO_PRICES = Message(
    "The solve ended before its prices were worked out, so the cost of congestion is not known, and lines are ranked "
    "by their hours at the limit. Solve again and let it finish."
)
OF_OUTAGES = Message(
    "A row with an outage counts the hours in which that loss would take the line to its emergency limit, or past it "
    "before any redispatch. Prices cannot value those limits: what they cost is part of the price of security."
)


@dataclass(frozen=True, kw_only=True)
class Ranking:
    """A cell is a text, a number in the unit that its heading names, or None. `notes` say what the figures mean."""

    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str | float | None]]
    notes: Sequence[str]

    def is_amount(self, column: int) -> bool:
        return not any(isinstance(row[column], str) for row in self.rows)


def in_worst_years(rows: Iterable[Ranked]) -> list[Ranked]:
    """Of rows that are ranked over all the years, each line's or bus's first."""
    worst: dict[object, Ranked] = {}
    for row in rows:
        worst.setdefault((row.name, bool(row.after_outage)) if isinstance(row, CongestedLine) else row.bus, row)
    return list(worst.values())


def _table(
    case: Case,
    title: str,
    rows: Sequence[Ranked],
    columns: Sequence[tuple[str, Callable[[Ranked], str | float | None]]],
    notes: list[str],
) -> Ranking:
    if len(Horizon(case).groups) > 1:
        columns = [columns[0], (Message("Year"), lambda row: row.group.label), *columns[1:]]
    if len(case.scenarios) > 1:
        notes = [*notes, Message("The figures are expected values over the scenarios.")]
    cells = [[cell(row) for _, cell in columns] for row in rows]
    return Ranking(title=title, headings=[heading for heading, _ in columns], rows=cells, notes=notes)


def congestion_table(case: Case, plan: Plan, rows: Sequence[CongestedLine], notation: Notation) -> Ranking:
    """Its numbers and units are already those of the notation."""
    currency, (power, factor) = case.settings.currency, in_notation("MW", notation)
    of_limits = "/".join(dict.fromkeys(in_notation("MVA" if row.is_in_mva else "MW", notation)[0] for row in rows))
    columns: list[tuple[str, Callable[[CongestedLine], str | float | None]]] = [
        (Message("Line"), lambda row: row.name),
        (Message("Where"), lambda row: row.where),
        (Message("Limit ({unit})", unit=of_limits or power), lambda row: row.limit_mw * factor),
        (Message("At the limit (h a year)"), lambda row: row.hours),
    ]
    of_outages: list[str] = [OF_OUTAGES] * any(row.after_outage for row in rows)
    if of_outages:
        columns.insert(2, (Message("After"), lambda row: capitalised(row.after_outage) if row.after_outage else ""))
    if rows and all(row.after_outage for row in rows):
        return _table(case, Message("Congested lines"), rows, columns, of_outages)
    if plan.prices is None:
        return _table(case, Message("Congested lines"), rows, columns, [NO_PRICES, *of_outages])

    worth = Message("One more {unit} saves at most ({currency} a year)", unit=power, currency=currency)
    columns += [
        (worth, lambda row: row.worth_per_mw and row.worth_per_mw / factor),
        (Message("Congestion rent ({currency} a year)", currency=currency), lambda row: row.rent),
    ]
    notes: list[str] = [
        Message(
            "One more {unit} is of a line's limit, with its reactance unchanged, and each further one may save less. "
            "The rent is that saving times the limit. It is no cost, and ending the congestion may save far less.",
            unit=power,
        ),
        Message("They are at long-run prices, undiscounted.")
        if plan.prices.is_long_run
        else Message("They are at short-run prices, undiscounted, which can be far too high where the plan is tight."),
    ]
    if plan.costs.penalties > 0:
        notes.append(Message("They count the price of unserved energy, which is a penalty and not money."))
    if any(row.is_approximate for row in rows):
        columns.append((Message("Note"), lambda row: Message("Approximate") if row.is_approximate else ""))
        notes.append(Message("Approximate: losses, voltages or other limits also set the prices apart."))
    return _table(case, Message("Congested lines"), rows, columns, notes + of_outages)


def lost_load_table(case: Case, plan: Plan, rows: Sequence[LostLoad], notation: Notation) -> Ranking:
    """Its numbers and units are already those of the notation."""
    (power, factor), (energy, _) = in_notation("MW", notation), in_notation("MWh", notation)
    columns: list[tuple[str, Callable[[LostLoad], str | float | None]]] = [
        (Message("Bus"), lambda row: row.bus),
        (Message("Unserved ({unit} a year)", unit=energy), lambda row: row.energy_mwh * factor),
        (Message("Of its demand (%)"), lambda row: 100 * row.share),
        (Message("Short (h a year)"), lambda row: row.hours),
        (Message("Worst shortfall ({unit})", unit=power), lambda row: row.worst_mw * factor),
        (Message("When"), lambda row: row.worst_when),
    ]
    notes: list[str] = [
        Message(
            "The plan leaves this unserved where serving it is impossible or costs more than its price. It is no "
            "reliability index: random failures of plants and lines are not simulated."
        )
    ]
    if has_lines_in_service(case, plan):
        lacking = Message("For lack of generation (%)")
        columns.insert(3, (lacking, lambda row: 100 * row.for_lack_of_supply_mwh / row.energy_mwh))
        notes.append(
            Message("Generation is lacking as far as all the connected plants and markets have too little to spare.")
        )
    if len({demand.bus for demand in case.demands}) > 1:
        notes.append(Message("Where buses are short together at one price, another split would cost the same."))
    return _table(case, Message("Lost load by bus"), rows, columns, notes)
