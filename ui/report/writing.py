"""What the report says, section by section."""

import datetime
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from PySide6.QtGui import QColor

from io_excel.persistence.files import write_file
from solver import __version__
from solver.case import MODEL_TABLES, Case, Settings, Timeline
from solver.case.editing import edits
from solver.case.schema import columns
from solver.messages import Money, Share, as_message, gap_share
from solver.results.analysis import ac_findings, finance, finance_notes, summary
from solver.results.audit import audit
from solver.results.plan import Plan
from solver.results.presentation import wording
from solver.results.presentation.charts import Curve, Lines
from solver.results.result import Result
from solver.studies import findings
from solver.studies.points import StudyRun
from solver.studies.why import candidates
from ui.common import cell_text, theme
from ui.common.language import description, known, localised, number, tr
from ui.report import lifetime
from ui.report.bills import write_bills
from ui.report.choices import ReportChoices, of_case
from ui.report.control import write_checks
from ui.report.fuel_and_grid import write_tariffs
from ui.report.operation import write_network, write_operation
from ui.report.pages import QUIET, SMALL_PT, Pages
from ui.report.purchases import write_by_kind
from ui.results.plan.summary_view import MARKS, addition_row
from ui.studies import wording as study_wording

_MOST_POINTS_SIDE_BY_SIDE = 12
_ALWAYS_STATED = ("costing", "horizon_years", "discount_rate", "network")
_OF_A_LIFETIME = ("year_step", "salvage")


def write_report(
    path: Path, result: Result, runs: Sequence[StudyRun] = (), title: str = "", choices: ReportChoices | None = None
) -> None:
    """Needs a `QGuiApplication`, and no display. Raises `SaveError`."""
    title = (choices or of_case(result.case)).title or result.case.settings.name or title or tr("Plan")
    pages = Pages(title)
    try:
        _Report(pages, result).write(title, runs)
    finally:
        data = pages.finish()
    write_file(path, data)


class _Report:
    def __init__(self, pages: Pages, result: Result) -> None:
        self._pages, self._result, self._case = pages, result, result.case
        self._is_lifetime = result.case.settings.costing == "lifetime"

    def write(self, title: str, runs: Sequence[StudyRun]) -> None:
        pages, result, case = self._pages, self._result, self._case
        pages.text(title, 20, bold=True)
        pages.text(tr("Planning report, {date}", date=datetime.date.today().isoformat()), colour=QUIET)
        pages.text(description(case.settings.description), colour=QUIET)
        pages.heading(tr("The decision"))
        pages.text(
            localised(wording.headline(result)),
            11.5,
            bold=True,
            colour=QColor(MARKS[wording.standing(result)][1]),
        )
        if plan := result.plan:
            self._decision(plan)
            self._build(plan)
            self._costs(plan)
            write_bills(pages, case, plan)
            write_operation(pages, case, plan)
            write_checks(pages, result)
        else:
            pages.text("\n".join(map(localised, (*result.outdated, *result.explanation))))
            self._plan_warnings()
        for at, run in enumerate(runs):
            self._study(run, is_first=at == 0)
        self._assumptions()
        self._checks()

    def _decision(self, plan: Plan) -> None:
        pages, case = self._pages, self._case
        pages.text(lifetime.decision(case, plan) if self._is_lifetime else self._in_short(plan), 11)
        sentences = (wording.proof(self._result), *wording.details(self._result))
        pages.text(" ".join(localised(each) for each in sentences if each))
        self._plan_warnings()
        if self._is_lifetime:
            lifetime.write_purchases(pages, case, plan)
        else:
            write_by_kind(pages, summary.additions(case, plan), case.settings.currency)
        figures = [
            (localised(each.label), number(each.value), localised(each.unit))
            for each in wording.key_figures(case, plan)
        ]
        pages.table([tr("Key figures"), ">", ""], figures)
        if count := len(self._result.input_warnings):
            pages.text(
                tr("Warnings on the inputs: {count}. They are listed under the assumptions.", count=count),
                colour=QColor(theme.CAUTION),
            )

    def _in_short(self, plan: Plan) -> str:
        case, money, capex = self._case, plan.costs.money, Money(plan.capex, self._case.settings.currency)
        total = f"{number(abs(money))} {localised(wording.cost_unit(case))}"
        invest = tr("Invest {capex} as below.", capex=capex) if plan.builds_anything else tr("Build nothing.")
        earns = (
            tr("The expected profit is {total}.", total=total)
            if money < 0
            else tr("The expected total cost is {total}.", total=total)
        )
        return f"{invest} {earns}"

    def _plan_warnings(self) -> None:
        for problem in self._result.plan_warnings:
            self._pages.text(localised(problem.text), colour=QColor(theme.CAUTION))

    def _build(self, plan: Plan) -> None:
        pages, case = self._pages, self._case
        lifetime.write_schedule(pages, case, plan)
        write_network(pages, case, plan)
        if self._is_lifetime:
            lifetime.write_years(pages, case, plan)
        elif items := summary.additions(case, plan):
            pages.heading(tr("What to build"))
            headings = [
                tr("Name"),
                tr("Kind"),
                tr("Where"),
                ">" + tr("New size"),
                ">" + tr("Capex ({currency})", currency=case.settings.currency),
                tr("Note"),
            ]
            pages.table(headings, list(map(addition_row, items)))

    def _costs(self, plan: Plan) -> None:
        pages, case, unit = self._pages, self._case, localised(wording.cost_unit(self._case))
        pages.heading(tr("Costs and finance"))
        pages.table(
            [tr("Account"), f">{unit}"],
            [(localised(name), number(cost)) for name, cost in wording.money_rows(case, plan)],
            has_total=True,
        )
        if penalties := [(localised(name), number(cost)) for name, cost in wording.penalty_rows(plan)]:
            pages.table([tr("Penalties"), f">{unit}"], penalties, has_total=True)
            pages.text(localised(wording.PENALTY_NOTE), SMALL_PT, colour=QUIET)
        if len(case.scenarios) > 1:
            sign, costs = wording.money_sense(plan)[0], plan.costs
            each = zip(Timeline(case).scenario_names, costs.probabilities, costs.by_scenario, strict=True)
            rows = [(name, number(share), number(sign * cost)) for name, share, cost in each]
            rows += [(localised(figure.label), "", number(figure.value)) for figure in wording.risk_figures(case, plan)]
            pages.table(
                [tr("Scenario"), ">" + tr("Probability"), ">" + localised(wording.objective_unit(case, plan))], rows
            )
        if found := finance.finance_of(case, plan):
            self._finance(plan, found)

    def _finance(self, plan: Plan, found: finance.Finance) -> None:
        pages, case = self._pages, self._case
        measures = [tuple(map(localised, row)) for row in wording.finance_measures(case, plan, found)]
        pages.table([tr("Return"), ">"], measures)
        pages.text(" ".join(map(localised, finance_notes.cautions(case, plan, found))), colour=QColor(theme.CAUTION))
        if self._is_lifetime:
            lifetime.write_cash_flow(pages, case, plan, found)
        else:
            self._cash_flow(plan, found.shown)
        pages.text(" ".join(map(localised, finance_notes.basis(plan, found))), SMALL_PT, colour=QUIET)

    def _cash_flow(self, plan: Plan, flow: finance.CashFlow) -> None:
        pages, case, currency = self._pages, self._case, self._case.settings.currency
        sales = [(sale.market, number(sale.sold_mwh), number(sale.revenue)) for sale in finance.sales(case, plan)]
        pages.table([tr("Market"), ">" + tr("MWh a year"), ">" + tr("{currency} a year", currency=currency)], sales)
        years = np.arange(len(flow.net), dtype=float)
        curves = [Curve(tr("Net"), years, flow.net), Curve(tr("Sum so far"), years, np.cumsum(flow.net))]
        pages.chart(Lines(title=tr("Cash flow"), across=tr("Year"), up=currency, curves=curves, has_dots=True))

    def _study(self, run: StudyRun, *, is_first: bool) -> None:
        pages = self._pages
        if is_first:
            pages.heading(tr("Studies"))
        pages.heading(run.study.name, is_minor=True)
        for chart in study_wording.charts(run) if any(point.plan for point in run.points) else ():
            pages.chart(type(chart)(**{**vars(chart), "title": ""}), 55)
        pages.text("\n".join(map(localised, findings.sentences(run))))
        pages.table(*study_wording.points_table(run), keys=len(run.axes))
        if run.study.kind == "variants" and len(run.points) <= _MOST_POINTS_SIDE_BY_SIDE:
            pages.table(*study_wording.builds_table(run), keys=2)

    def _assumptions(self) -> None:
        pages, case, timeline = self._pages, self._case, Timeline(self._case)
        pages.heading(tr("Assumptions"))
        counts = [
            f"{known(row_type.sheet)} {len(case.rows(table))}"
            for table, row_type in MODEL_TABLES.items()
            if case.rows(table)
        ]
        pages.text(
            tr(
                "The case has {steps:,} steps that stand for {hours} hours a year.",
                steps=timeline.steps,
                hours=timeline.yearly_hours.sum(),
            )
            + " "
            + tr("Rows of its sheets: {names}.", names=", ".join(counts))
        )
        always_stated = _ALWAYS_STATED + _OF_A_LIFETIME * self._is_lifetime
        stated = [
            each
            for name, each in columns(Settings).items()
            if each.kind != "text" and (name in always_stated or case.settings.is_set(name))
        ]
        rows = [
            (each.name, cell_text.show(getattr(case.settings, each.name), exact=False), localised(each.about.help))
            for each in stated
        ]
        pages.table([tr("Setting"), ">" + tr("Value"), tr("Meaning")], rows)
        if self._is_lifetime:
            lifetime.write_assumptions(pages, case)
            self._inputs(case, "stages")
        for table in ("demands", "generators", "storage", "lines", "markets", "capacitors", "scenarios"):
            self._inputs(case, table)
        for table in ("fuels", "demand_charges"):
            self._inputs(case, table)
        write_tariffs(pages, case)
        if self._result.input_warnings:
            pages.heading(tr("Warnings"), is_minor=True)
            pages.table(
                ["", ""],
                [(localised(each.where), localised(each.text)) for each in self._result.input_warnings],
            )

    def _inputs(self, case: Case, table: str) -> None:
        """With the columns that any row fills in. Lines that only exist are left out."""
        offered = {asset.name for asset in candidates(case)} | {name for stage in case.stages for name, _ in stage.pins}
        rows = [row for row in case.rows(table) if table != "lines" or row.name in offered or row.is_set("build_mw")]
        fields = edits.fields_of(case, table)
        fields = [each for each in fields if any(edits.value_of(row, each.name) != each.default for row in rows)]
        if rows:
            self._pages.heading(known(MODEL_TABLES[table].sheet), is_minor=True)
            headings = [">" * (each.kind == "number") + each.name.replace("_", " ") for each in fields]
            headings[0] = headings[0].removeprefix(">")  # A stage's year is its name.
            texts = [[cell_text.show(edits.value_of(row, each.name), exact=False) for each in fields] for row in rows]
            self._pages.table(headings, texts)

    def _checks(self) -> None:
        result, rows = self._result, []
        rows += [
            (tr("Program"), f"Gridwright {__version__}"),
            (tr("Solver"), tr("{solver}, in {seconds} s", solver=result.solver, seconds=result.seconds)),
        ]
        if plan := result.plan:
            sign, unit = wording.money_sense(plan)[0], localised(wording.objective_unit(self._case, plan))
            broken = audit(self._case, plan)
            rows += [
                (tr("Objective"), f"{number(sign * plan.objective)} {unit}"),
                (tr("Proven bound"), tr("None") if result.bound is None else f"{number(sign * result.bound)} {unit}"),
                (tr("Gap"), tr("None") if result.gap is None else localised(as_message(Share(gap_share(result.gap))))),
                (
                    tr("Audit"),
                    broken[0].message
                    if broken
                    else tr("Separate code checked every balance, limit and cost of the plan, and found no fault."),
                ),
            ]
            not_run = tr("None was run, so voltages and reactive power are not checked.")
            rows.append(
                (
                    tr("AC power flow"),
                    localised(ac_findings.verdict(self._case, plan, plan.ac_check)) if plan.ac_check else not_run,
                )
            )
        self._pages.heading(tr("How the answer was checked"))
        self._pages.table(["", ""], rows)
        self._pages.text(
            tr(
                "The plan is the best for these inputs and this model. "
                "Faults, protection and stability are not studied."
            ),
            SMALL_PT,
            colour=QUIET,
        )
