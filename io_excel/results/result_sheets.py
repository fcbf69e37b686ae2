"""A result as the sheets that people read."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from io_excel.results import (
    bill_sheets,
    control_sheets,
    generator_sheet,
    hourly_sheets,
    outage_sheet,
    ranking_sheets,
    year_sheets,
)
from io_excel.results.display_units import in_display_units, sizes_in
from io_excel.xlsx.sheet_writer import Table, Value
from io_excel.xlsx.sheet_xml import Cell
from io_excel.xlsx.styles import Style
from solver import __version__
from solver.case import Case, Problem, Timeline, YearGroup
from solver.messages import joined
from solver.results.analysis import ac_findings, finance, finance_notes, summary
from solver.results.plan import PENALTIES, Plan
from solver.results.presentation import wording
from solver.results.result import Result

_OURS = re.compile(
    r"Result (summary|build|costs|balance|bus balance|dispatch|storage|flows|prices|short-run prices"
    r"|seasons|voltages|loading|losses|reactive|capacitors|shortfall|congestion|lost load|outages"
    r"|controller|controller steps|ride-through|ride-through map|ride-through steps"
    r"|generators|schedule|capacity|energy|units|reserves|scenarios|sales|bills|cash flow|record)( \d+)?",
    re.IGNORECASE,
)


def is_result_sheet(title: str) -> bool:
    """Whether saving a result may replace the sheet. Any other is the user's."""
    return bool(_OURS.fullmatch(title))


def result_tables(result: Result) -> list[Table]:
    case, plan = result.case, result.plan

    def shown(*tables: Table) -> list[Table]:
        return [in_display_units(table, case.settings.notation) for table in tables]

    if plan is None:
        return shown(_summary(result, ()))
    hourly_groups = hourly_sheets.written_groups(case, plan)
    return [
        *shown(_summary(result, hourly_groups), _build(case, plan)),
        *shown(*year_sheets.year_tables(case, plan) if _is_lifetime(case) else ()),
        *shown(*generator_sheet.generator_tables(case, plan)),
        # It holds only money, under headings that are the scenarios' names.
        _costs(case, plan),
        *shown(*_scenarios(case, plan), *_finance(case, plan), *bill_sheets.bill_tables(case, plan)),
        *shown(*ranking_sheets.ranking_tables(case, plan), *outage_sheet.outage_tables(result)),
        *hourly_sheets.HourlySheets(case, plan, hourly_groups).tables(),
        *shown(*control_sheets.control_tables(result)),
    ]


def _is_lifetime(case: Case) -> bool:
    return case.settings.costing == "lifetime"


def _summary(result: Result, hourly_groups: Sequence[YearGroup]) -> Table:
    case = result.case
    rows: list[tuple[str, Value, Value]] = [("Case", None, case.settings.name)] if case.settings.name else []
    cell_styles: dict[Cell, Style] = {}
    rows.append(("Status", result.status, joined([wording.headline(result) + ".", wording.proof(result)])))
    rows += [("Why", None, sentence) for sentence in result.explanation]
    rows += [("Warning", None, _warning(problem)) for problem in result.plan_warnings]
    rows += outage_sheet.about_security(result)
    if result.plan and (year := summary.planned_year(case)):
        rows.append(("Planned for year", year, wording.year_note(case)))
    if result.plan and _is_lifetime(case):
        rows.append(("About the years", None, wording.year_note(case)))
    if result.plan and (check := result.plan.ac_check):
        faults = [each for each in ac_findings.faults(case, check) if each not in result.explanation]
        rows += [("Power flow", None, each) for each in faults]
        if check.is_settled is None:
            rows.append(("Power flow", None, ac_findings.ASSUMED))
    if result.plan:
        for figure in wording.key_figures(case, result.plan):
            shown = figure.in_notation(case.settings.notation)
            rows.append((shown.label, shown.value, shown.unit))
            if shown.unit.endswith("/kWh"):
                cell_styles[len(rows) + 1, 1] = "fine"
        if wording.has_penalties(result.plan):
            rows.append(("About penalties", None, wording.PENALTY_NOTE))
        if found := finance.finance_of(case, result.plan):
            rows += [(name, None, text) for name, text in wording.finance_measures(case, result.plan, found)]
            notes = [*finance_notes.cautions(case, result.plan, found), *finance_notes.basis(result.plan, found)]
            rows.append(("About the cash flow", None, joined(notes)))
        rows += bill_sheets.about_the_bills(case, result.plan)
        if prices := result.plan.prices:
            rows.append(
                ("About the prices", None, wording.LONG_RUN_NOTE if prices.is_long_run else wording.SHORT_RUN_NOTE)
            )
        if _is_lifetime(case):
            rows += _about_the_hourly_sheets(case, hourly_groups)
        money = wording.objective_unit(case, result.plan)
        sign, word = wording.money_sense(result.plan)
        bound = None if result.bound is None else sign * result.bound
        rows.append((f"Proven {'lower' if sign > 0 else 'upper'} bound on the {word}", bound, money))
        rows.append(("Gap", None if result.gap is None else wording.gap_percent(result.gap), f"of the {word}"))
    rows.append(("Solving time", result.seconds, f"s, with {result.solver or 'no solver'} in Gridwright {__version__}"))
    rows += [("About the case", None, case.settings.description)] if case.settings.description else []
    rows += [("Warning", None, _warning(problem)) for problem in result.input_warnings]
    return Table(
        "Result summary",
        ("item", "value", "unit or note"),
        rows,
        ("wrapped", "decimal", "wrapped"),
        widths={2: 90},
        cell_styles=cell_styles,
    )


def _about_the_hourly_sheets(case: Case, written: Sequence[YearGroup]) -> Iterator[tuple[str, Value, Value]]:
    held = ", ".join(group.label for group in written)
    sentences = [
        f"They hold {held}. The setting hourly_years picks others, with no need to solve again.",
        "Their prices are not discounted.",
    ]
    if any(len(group.years) > 1 for group in written):
        sentences.append("The years of a group are all run alike, at the demand of its highest year.")
    yield "About the hourly sheets", None, " ".join(sentences)
    if left_out := [group.label for group in hourly_sheets.picked_groups(case) if group not in written]:
        fault = f"The hourly sheets leave out {', '.join(left_out)}, which would make the workbook too large."
        yield "Warning", None, f"{fault} Pick fewer years with hourly_years, and save a copy for each."


def _warning(problem: Problem) -> str:
    return problem.text_with_place


def _build(case: Case, plan: Plan) -> Table:
    stages, undiscounted = (", all stages", ", all stages, undiscounted") if _is_lifetime(case) else ("", "")
    header = (
        "name",
        "kind",
        "where",
        "unit",
        f"new size{stages}",
        "existing size",
        f"new power{stages} (MW)",
        f"capex{undiscounted} ({case.settings.currency})",
        "note",
    )
    rows = [
        (
            item.name,
            item.kind,
            item.where,
            *sizes_in(item.unit, (item.size, item.existing), case.settings.notation),
            item.power_mw,
            item.capex,
            item.note,
        )
        for item in summary.additions(case, plan)
    ]
    return Table("Result build", header, rows, ("plain", "plain", "plain", "plain", "power", "power", "power", "whole"))


def _costs(case: Case, plan: Plan) -> Table:
    costs, names = plan.costs, Timeline(case).scenario_names
    by_scenario = {account: (cost,) * len(names) for account, cost in costs.investment.items()} | dict(costs.running)
    penalties = [account for account in costs.accounts if account in PENALTIES and wording.has_penalties(plan)]
    money = [account for account in costs.accounts if account not in penalties]

    def account_row(account: str) -> Sequence[Value]:
        return wording.account_name(plan, account), costs.accounts[account], *by_scenario[account]

    totals = np.sum([by_scenario[account] for account in money], axis=0).tolist()
    rows: list[Sequence[Value]] = [*map(account_row, money), ("Total", costs.money, *totals)]
    if penalties:
        rows += [*map(account_row, penalties), ("With penalties", costs.expected, *costs.by_scenario)]
    header = (f"account ({wording.cost_unit(case)})", *(("expected", *names) if len(names) > 1 else ("cost",)))
    return Table("Result costs", header, rows, ("plain", "whole"))


def _scenarios(case: Case, plan: Plan) -> Iterator[Table]:
    if len(case.scenarios) > 1:
        (sign, word), costs = wording.money_sense(plan), plan.costs
        each = zip(Timeline(case).scenario_names, costs.probabilities, costs.by_scenario, strict=True)
        rows: list[Sequence[Value]] = [(name, probability, sign * cost) for name, probability, cost in each]
        rows += [(figure.label, None, figure.value) for figure in wording.risk_figures(case, plan)]
        header = ("scenario", "probability", f"{word} ({wording.objective_unit(case, plan)})")
        yield Table("Result scenarios", header, rows, ("plain", "power", "whole"))


def _finance(case: Case, plan: Plan) -> Iterator[Table]:
    if (found := finance.finance_of(case, plan)) is None:
        return
    if _is_lifetime(case):
        yield from year_sheets.finance_tables(case, plan, found)
        return
    currency, flow = case.settings.currency, found.shown
    if sales := [(sale.market, sale.sold_mwh, sale.revenue) for sale in finance.sales(case, plan)]:
        header = ("market", "sold (MWh a year)", f"revenue ({currency} a year)")
        yield Table("Result sales", header, sales, ("plain", "whole"))
    amounts = {
        "revenue": flow.revenue,
        "running costs": flow.running,
        "O&M": flow.upkeep,
        "investment": flow.investment,
        "net": flow.net,
        "sum so far": np.cumsum(flow.net),
        "salvage, within net": flow.salvage_by_year,
    }
    if found.of_base:
        amounts |= {"net with the plan": found.own.net, "net in the base case": found.of_base.net}
    rows = np.column_stack([np.arange(len(flow.net)), *amounts.values()]).tolist()
    yield Table("Result cash flow", ("year", *(f"{name} ({currency})" for name in amounts)), rows, ("plain", "whole"))
