"""Problems, progress and results as text for a terminal."""

import sys
from collections.abc import Iterable, Sequence
from typing import TextIO

from solver.case import Case, Horizon, Problem
from solver.messages import Notation, Power, Quantity, in_notation, joined, render
from solver.results.analysis import finance, finance_notes, summary
from solver.results.analysis.by_year import by_year
from solver.results.analysis.schedule import schedule
from solver.results.plan import Plan
from solver.results.presentation import generator_table, wording
from solver.results.presentation.wording import number
from solver.results.result import Progress, Result

PROGRESS_EVERY_S = 2.0
SILENCE_S = 30.0


class _InUse:
    notation = Notation()


def use_units_of(case: Case | None) -> None:
    """What is printed for people follows the case's display_units. JSON never does."""
    _InUse.notation = case.settings.notation if case else Notation()


def notation() -> Notation:
    return _InUse.notation


def lines(*sentences: str, stream: TextIO | None = None) -> None:
    print(*(render(sentence, notation()) for sentence in sentences), sep="\n", file=stream)


def problems(found: Iterable[Problem], stream: TextIO) -> None:
    for problem in found:
        print(render(str(problem), notation()).strip(), file=stream)


def notes(sentences: Iterable[str]) -> None:
    for sentence in sentences:
        print(f"note: {render(sentence, notation())}", file=sys.stderr)


class ProgressLines:
    """Prints a line when there is news, and now and then when there is none."""

    def __init__(self) -> None:
        self._last_s = 0.0
        self._last_text = ""

    def __call__(self, progress: Progress) -> None:
        parts = [progress.stage]
        parts += [] if progress.objective is None else [f"cost {number(progress.objective)}"]
        parts += [] if progress.bound is None else [f"bound {number(progress.bound)}"]
        parts += [] if progress.gap is None else [f"gap {wording.gap_percent(progress.gap)}"]
        text = ", ".join(parts)
        if progress.seconds - self._last_s >= (SILENCE_S if text == self._last_text else PROGRESS_EVERY_S):
            print(f"{progress.seconds:6.0f} s  {text}", file=sys.stderr, flush=True)
            self._last_s, self._last_text = progress.seconds, text


def result(solved: Result) -> None:
    """All but the finance, which may have to wait for the base case."""
    case, plan = solved.case, solved.plan
    print(f"{wording.headline(solved)} ({solved.status}, {solved.seconds:.1f} s).")
    lines(*filter(None, (wording.proof(solved), *wording.details(solved), case.settings.description)))
    if plan is None:
        return
    figures = (figure.in_notation(notation()) for figure in wording.key_figures(case, plan))
    table(("", ">", ""), [(figure.label, number(figure.value), figure.unit) for figure in figures])
    if case.settings.costing == "lifetime":
        _schedule(case, plan)
        _some_years(case, plan)
    else:
        _additions(case, plan)
    _generators(case, plan)
    table(
        ("Account", f">{wording.cost_unit(case)}"),
        [(name, number(cost)) for name, cost in wording.total_rows(case, plan)],
    )
    if wording.has_penalties(plan):
        print(wording.PENALTY_NOTE)
    sys.stdout.flush()


def _additions(case: Case, plan: Plan) -> None:
    built = [
        (item.name, item.kind, item.where, wording.new_size(item), number(item.capex), item.note)
        for item in summary.additions(case, plan)
    ]
    if built:
        table(("Build", "Kind", "Where", ">New size", f">Capex ({case.settings.currency})", ""), built)
    else:
        print("\nNothing is built.")


def _schedule(case: Case, plan: Plan) -> None:
    rows = [
        (
            f"{event.year:g}",
            wording.ACTION_NAMES[event.action],
            event.name,
            event.kind,
            event.where,
            joined([Quantity(event.size, event.unit), Power(event.power_mw) if event.power_mw else ""], ", "),
            number(event.cost) if event.action in ("build", "renew") else "",
            event.note,
        )
        for event in schedule(case, plan)
    ]
    if rows:
        cost = f">Cost ({case.settings.currency}, undiscounted)"
        table(("Year", "Action", "Name", "Kind", "Where", ">Size", cost, ""), rows)
    if not plan.builds_anything:
        print("\nNothing is built.")


def _some_years(case: Case, plan: Plan) -> None:
    """Those of the hourly sheets. The JSON and the workbook have every year."""
    horizon = Horizon(case)
    (power, factor), (energy, _) = in_notation("MW", notation()), in_notation("MWh", notation())
    rows = {}
    for totals in by_year(case, plan):
        if totals.year in horizon.hourly_years:
            figures, share = totals.figures, totals.figures.renewable_share
            rows[horizon.group_of(totals.year).label] = (
                number(factor * totals.peak_demand_mw),
                number(factor * figures.demand_mwh),
                number(factor * totals.energy_mwh["unserved"]),
                "" if share is None else number(round(100 * share, 1)),
                number(totals.running_cost),
            )
    running = f">Running ({case.settings.currency} a year)"
    amounts = (f">Peak ({power})", f">Demand ({energy} a year)", f">Unserved ({energy} a year)")
    headings = ("Year", *amounts, ">Renewable (%)", running)
    table(headings, [(years, *cells) for years, cells in rows.items()])


def _generators(case: Case, plan: Plan) -> None:
    """In the years of the hourly sheets."""
    rows = generator_table.generator_rows(case, plan) if generator_table.has_generator_table(case) else []
    if rows := generator_table.in_hourly_years(case, rows):
        headings = [">" * is_number + title for title, is_number in generator_table.generator_headings(case)]
        table(headings, map(generator_table.generator_cells, rows))
        lines(joined(generator_table.generator_notes(case, rows)))


def finance_of(solved: Result) -> None:
    case, plan = solved.case, solved.plan
    if plan is None or (found := finance.finance_of(case, plan)) is None:
        return
    energy, factor = in_notation("MWh", notation())
    sales = finance.sales(case, plan)
    if revenues := [(sale.market, number(factor * sale.sold_mwh), number(sale.revenue)) for sale in sales]:
        when = f"in year {Horizon(case).years[-1]}" if case.settings.costing == "lifetime" else "a year"
        table(("Market", f">{energy} {when}", f">{case.settings.currency} {when}"), revenues)
    table(("", ""), wording.finance_measures(case, plan, found))
    lines(*finance_notes.cautions(case, plan, found), joined(finance_notes.basis(plan, found)))


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """A heading that starts with `>` is aligned to the right."""
    from rich.console import Console
    from rich.table import Table

    headings = [render(heading, notation()) for heading in headings]
    shown = Table(box=None, show_header=any(heading.lstrip(">") for heading in headings), pad_edge=False)
    for heading in headings:
        shown.add_column(heading.lstrip(">"), justify="right" if heading.startswith(">") else "left", overflow="fold")
    for row in rows:
        shown.add_row(*(render(cell, notation()) for cell in row))
    # Users' names are plain text, never markup.
    console = Console(markup=False, emoji=False, highlight=False, width=None if sys.stdout.isatty() else 200)
    console.print()
    console.print(shown)
