"""Each scenario's cost, and the yearly cash flow."""

import textwrap
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QCheckBox, QPushButton

from solver.case import Case, Horizon, Timeline
from solver.messages import capitalised, joined
from solver.results.analysis import finance, finance_notes
from solver.results.analysis.finance import Finance
from solver.results.plan import BaseCase, Plan
from solver.results.presentation import wording
from solver.results.presentation.decision import base_name
from ui.charts.bars import BarChart
from ui.charts.time_chart import Series
from ui.common import theme
from ui.common.language import localised, number, shown_unit, tr
from ui.common.threads import SolvingTask, TaskRunner
from ui.common.widgets import Banner, TextTable
from ui.document.document import Document
from ui.results.plan.year_charts import cash_flow_by_year, cash_flow_parts, in_handy_units
from ui.results.plan_view import PlanView
from ui.results.ranked_table import wrap_rows
from ui.results.time_choice import Span, TimeChoice

_MEASURES_WIDTH_PX = 400
_HEADING_LETTERS = 12
_MOST_MARKETS_IN_VIEW = 3


class _OverAllTime(PlanView):
    follows_time = False

    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time, "")
        self.chart = self.add_chart(BarChart())
        self._names: Sequence[str] = ()

    def choices(self, case: Case, plan: Plan) -> list[str]:
        return [""]

    def name_step(self, span: Span, step: int) -> str:
        return self._names[step]


class ScenariosView(_OverAllTime):
    def applies(self, case: Case, plan: Plan) -> bool:
        return len(case.scenarios) > 1

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        costs, (sign, word), unit = plan.costs, wording.money_sense(plan), localised(wording.objective_unit(case, plan))
        self._names, totals = Timeline(case).scenario_names, sign * np.array(costs.by_scenario)
        scale, scaled_unit = in_handy_units(np.abs(totals).max(), unit)
        self.note.setText(
            ", ".join(f"{localised(each.label)} {number(each.value)}" for each in wording.risk_figures(case, plan))
            + f" ({unit})."
        )
        self.chart.begin_bars(self._names, tr("Scenario"), f"{localised(capitalised(word))} ({scaled_unit})")
        self.chart.add_bars(0, totals / scale, theme.tint(theme.accent(), 0.6))
        levels = [
            Series(name, colour, np.full(len(totals), sign * cost / scale), "M" * (scale > 1))
            for name, colour, cost in (
                (tr("Mean"), theme.ink(), costs.expected),
                (tr("CVaR"), theme.BAD, costs.cvar(costs.cvar_alpha)),
            )
        ]
        for level in levels:
            self.chart.add_steps(level)
        self.chart.set_range(totals.min(initial=0) / scale, totals.max(initial=0) / scale)
        own = Series(localised(capitalised(word)), theme.tint(theme.accent(), 0.6), totals / scale, "M" * (scale > 1))
        return [own, *levels, Series(tr("Probability"), theme.paper(), 100 * np.array(costs.probabilities), "%")]


class FinanceView(_OverAllTime):
    def __init__(self, time: TimeChoice, document: Document) -> None:
        super().__init__(time)
        self._document, self.runner = document, TaskRunner(self)
        self.figure.step_heading = tr("Year")
        self.cautions, self.basis = Banner(), theme.label(quiet=True, wrap=True)
        self.solve_base = QPushButton()
        self.solve_base.clicked.connect(self._solve_base_case)
        self.runner.changed.connect(self.invalidate)
        self.tools.insertWidget(0, self.solve_base)
        self.column.insertWidget(1, self.cautions)
        self.column.addWidget(self.basis)
        self.measures, self.markets, self.flow_table = TextTable(), TextTable(), TextTable()
        wrap_rows(self.measures)
        self.as_table = QCheckBox(tr("As a table"))
        self.as_table.toggled.connect(self.invalidate)
        self.tools.insertWidget(self.tools.count() - 1, self.as_table)
        self.figure.add_below_key(_MEASURES_WIDTH_PX, self.measures, self.markets)
        self.figure.charts.addWidget(self.flow_table, 0, 0)

    def applies(self, case: Case, plan: Plan) -> bool:
        return self.digest.finance is not None

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        if (found := self.digest.finance) is None:
            return []
        currency = case.settings.currency
        self.solve_base.setVisible(found.base is None)
        self.solve_base.setText(tr("Stop") if self.runner.task else tr("Solve the Base Case"))
        self.cautions.say(joined(self.digest.finance_cautions))
        self.basis.setText(localised(joined([*finance_notes.basis(plan, found), wording.year_note(case)])))
        measures = [list(map(localised, row)) for row in wording.finance_measures(case, plan, found)]
        self.measures.fill((tr("Measure"), ">" + tr("Value")), measures)
        self.measures.setColumnWidth(1, min(self.measures.columnWidth(1), _MEASURES_WIDTH_PX // 2))
        sales = sorted(finance.sales(case, plan), key=lambda sale: -sale.revenue)
        energy_unit, factor = shown_unit("MWh")
        rows = [(sale.market, number(sale.sold_mwh * factor), number(sale.revenue)) for sale in sales]
        units, horizon = (
            [tr("{unit} a year", unit=energy_unit), tr("{currency} a year", currency=currency)],
            Horizon(case),
        )
        if len(horizon.groups) > 1:
            units = [tr("{unit} in year {year}", unit=unit, year=horizon.years[-1]) for unit in (energy_unit, currency)]
        self.markets.fill((tr("Market"), *(f">{unit}" for unit in units)), rows)
        self.markets.fit_height(_MOST_MARKETS_IN_VIEW)
        self.markets.setVisible(bool(rows))
        chart = cash_flow_by_year(found.shown, currency, theme.ink().name())
        self._names = [tr("Year {year}", year=year) for year in chart.names]
        if horizon.is_lifetime:
            self._names = [tr("Start of year {year}", year=year) for year in chart.names]
            chart = replace(chart, across=tr("Start of year"))
        against = tr("Against {base}, in {currency}, undiscounted.", base=base_name(case, plan), currency=currency)
        own = tr("Its own cash flow, in {currency}, undiscounted.", currency=currency)
        self.note.setText(own if found.shown is found.own else against)
        self._fill_flow_table(found, chart.across)
        self.chart.setVisible(not self.as_table.isChecked())
        self.flow_table.setVisible(self.as_table.isChecked())
        self.figure.show_key(not self.as_table.isChecked())
        return self.chart.show_columns(chart)

    def _fill_flow_table(self, found: Finance, year_heading: str) -> None:
        flow = found.shown
        amounts = {part.name: part.values for part in cash_flow_parts(flow)}
        amounts |= {tr("Net"): flow.net, tr("Sum so far"): np.cumsum(flow.net)}
        if found.of_base and flow is not found.own:
            amounts |= {tr("The plan's own"): found.own.net, tr("The base case's"): found.of_base.net}
        rows = [
            [str(year), *(number(values[at] + 0.0) for values in amounts.values())]
            for at, year in enumerate(flow.years)
        ]
        headings = [year_heading, *(f">{name}" for name in amounts)]
        self.flow_table.fill([textwrap.fill(each, _HEADING_LETTERS) for each in headings], rows, stretch=None)

    def _solve_base_case(self) -> None:
        if self.runner.task:
            self.runner.finish()
        elif (asked := self._document.result) and asked.plan:

            def take(base: BaseCase | None) -> None:
                result = self._document.result
                if base and result and result.plan and result.case is asked.case:
                    self._document.set_result(replace(result, plan=replace(result.plan, base_case=base)))

            unhurried = asked.case.with_settings(time_limit_s=None)
            self.runner.start(SolvingTask(lambda session: session.base_case(unhurried)), take)
