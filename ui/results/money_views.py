"""Each scenario's cost, and the yearly cash flow."""

from collections.abc import Sequence

import numpy as np

from solver.case import Case, Timeline
from solver.results import finance, wording
from solver.results.plan import Plan
from ui import theme
from ui.charts.bars import BarChart
from ui.charts.time_chart import Series
from ui.language import number, said, tr
from ui.results.plan_view import PlanView
from ui.results.time_choice import Span, TimeChoice
from ui.widgets import TextTable


def _in_handy_units(largest: float, unit: str) -> tuple[float, str]:
    """Sums in billions do not fit beside an axis."""
    return (1e6, tr(f"million {unit}")) if largest >= 1e6 else (1.0, unit)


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
        costs, (sign, word), unit = plan.costs, wording.money_sense(plan), said(wording.cost_unit(case))
        self._names, totals = Timeline(case).scenario_names, sign * np.array(costs.by_scenario)
        scale, scaled_unit = _in_handy_units(np.abs(totals).max(), unit)
        self.note.setText(
            ", ".join(f"{said(each.label)} {number(each.value)}" for each in wording.risk_figures(case, plan))
            + f" ({unit})."
        )
        self.chart.begin_bars(self._names, tr("Scenario"), f"{tr(word.capitalize())} ({scaled_unit})")
        self.chart.add_bars(0, totals / scale, theme.tint(theme.accent(), 0.6))
        levels = [
            Series(name, colour, np.full(len(totals), sign * cost / scale), "M" * (scale > 1))
            for name, colour, cost in (
                (tr("Mean"), theme.ink(), costs.expected),
                ("CVaR", theme.BAD, costs.cvar(costs.cvar_alpha)),
            )
        ]
        for level in levels:
            self.chart.add_steps(level)
        self.chart.set_range(totals.min(initial=0) / scale, totals.max(initial=0) / scale)
        own = Series(tr(word.capitalize()), theme.tint(theme.accent(), 0.6), totals / scale, "M" * (scale > 1))
        return [own, *levels, Series(tr("Probability"), theme.paper(), 100 * np.array(costs.probabilities), "%")]


class FinanceView(_OverAllTime):
    def __init__(self, time: TimeChoice) -> None:
        super().__init__(time)
        self.measures, self.markets = TextTable(), TextTable()
        self.figure.charts.addWidget(self.chart, 0, 0, 1, 2)
        self.figure.charts.setRowStretch(0, 1)
        for column, table in enumerate((self.measures, self.markets)):
            table.setFixedHeight(150)
            self.figure.charts.addWidget(table, 1, column)

    def applies(self, case: Case, plan: Plan) -> bool:
        return finance.cash_flow(case, plan) is not None

    def draw(self, case: Case, plan: Plan, span: Span, chosen: int) -> Sequence[Series]:
        if (flow := finance.cash_flow(case, plan)) is None:
            return []
        currency, so_far = case.settings.currency, np.cumsum(flow.net)
        self._names = [tr(f"Year {year}") for year in range(len(so_far))]
        scale, unit = _in_handy_units(np.abs(so_far).max(), currency)
        self.note.setText(tr(wording.CASH_FLOW_NOTE))
        self.measures.fill(
            (tr("Measure"), tr("Value")),
            [list(map(said, row)) for row in wording.investment_measures(case, flow)],
            stretch=1,
        )
        rows = [
            (sale.market, number(sale.sold_mwh), number(sale.revenue))
            for sale in sorted(finance.sales(case, plan), key=lambda sale: -sale.revenue)
        ]
        self.markets.fill((tr("Market"), tr(">MWh a year"), ">" + tr(f"{currency} a year")), rows)
        parts = (
            (tr("Revenue"), theme.GOOD, flow.revenue),
            (tr("Running and O&M"), theme.CAUTION, -flow.running - flow.upkeep),
            (tr("Investment"), theme.accent(), -flow.investment),
        )
        series = [
            Series(name, colour, values / scale, "M" * (scale > 1))
            for name, colour, values in (*parts, (tr("Sum so far"), theme.ink(), so_far))
        ]
        self.chart.begin_bars([str(year) for year in range(len(so_far))], tr("Year"), tr(f"Cash flow ({unit})"))
        for each, bottoms in zip(series, (0 * so_far, 0 * so_far, series[1].values), strict=False):
            self.chart.add_bars(bottoms, each.values, each.colour)
        self.chart.add_curve(np.arange(0.5, len(so_far), dtype=float), series[-1].values, theme.ink())
        reach = np.array([series[0].values, series[1].values + series[2].values, series[3].values])
        self.chart.set_range(reach.min(), reach.max())
        return series
