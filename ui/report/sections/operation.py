"""The report's diagram, operation and voltages. Of a lifetime plan they show single years, and say which."""

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from PySide6.QtCore import QRectF

from solver.arrays import FrozenMap
from solver.case import Case, Horizon, YearGroup
from solver.results.analysis import ac_findings, flows, summary
from solver.results.analysis.congestion import congested_lines
from solver.results.analysis.lost_load import lost_load
from solver.results.plan import AcCheck, Plan
from solver.results.presentation import rankings
from solver.results.presentation.charts import Lines
from solver.results.years import in_service, in_year
from ui.common.language import localised, notation, number, shown_unit, tr
from ui.report.client_wording import said
from ui.report.one_line import draw_network
from ui.report.pages import DENSE_PT, MM, QUIET, Pages
from ui.report.plan_charts import PlanCharts
from ui.report.sections.fuel import write_generators
from ui.report.tables import write_table

_MOST_LINES, _MOST_RANKED, _MOST_RATED = 10, 15, 40
_UNLABELLED_MM, _AROUND_A_DIAGRAM_MM = 7, 20


@dataclass(frozen=True)
class _ShownYear:
    """One year as a case and a plan of its own. `group` is None unless the costing is by lifetime."""

    group: YearGroup | None
    case: Case
    plan: Plan

    def titled(self, title: str) -> str:
        return tr("{title}, {years}", title=title, years=self.group.in_words) if self.group else title

    def dated(self, chart: Lines) -> Lines:
        return replace(chart, title=self.titled(chart.title))


def _shown_years(case: Case, plan: Plan) -> list[_ShownYear]:
    """The first and the last of the hourly years."""
    horizon = Horizon(case)
    if not horizon.is_lifetime:
        return [_ShownYear(None, case, plan)]
    first, last = horizon.group_of(horizon.hourly_years[0]), horizon.group_of(horizon.hourly_years[-1])
    groups = [first] if first is last else [first, last]
    return [_ShownYear(group, *in_year(case, plan, group.first_year)) for group in groups]


def has_network(case: Case, plan: Plan) -> bool:
    """Buses that no line ever joins make no network."""
    return any(line.existing_mw or plan.new_size[line.name] for line in case.lines)


def write_network(pages: Pages, case: Case, plan: Plan) -> None:
    if not has_network(case, plan):
        return
    years = _shown_years(case, plan)
    height_mm = 45 if len(case.buses) < 4 else 100 if len(case.buses) < 30 else 200
    congested = rankings.congestion_table(case, plan, rankings.in_worst_years(congested_lines(case, plan)), notation())
    pages.heading(tr("The network"))
    # A diagram that needs the next page would leave this one half empty.
    if is_table_first := pages.room < (height_mm + _AROUND_A_DIAGRAM_MM) * MM:
        _write_ranking(pages, congested)
    for year in years:
        pages.heading(year.titled(tr("In service")), is_minor=True)
        pages.make_room((height_mm + _AROUND_A_DIAGRAM_MM) * MM)
        drawn = _at_nameplate(case, plan, year.plan, year.group) if year.group else plan
        pages.drawing(height_mm + _UNLABELLED_MM, partial(draw_diagram, pages, year.case, drawn))
    pages.note(
        tr(
            "Blue is built by the plan, and grey exists. A ring marks a bus at which it builds, and a diamond a line. "
            "DC links are dashed. Candidates that are not built are left out."
        )
    )
    if not is_table_first:
        _write_ranking(pages, congested)
    _write_ratings(pages, case, plan, years)


def _write_ratings(pages: Pages, case: Case, plan: Plan, years: list[_ShownYear]) -> None:
    """Of a large network, only those of the lines that the plan builds."""
    unit, factor = shown_unit("MW")
    lines = [line for line in case.lines if summary.total_size(plan, line) > 0]
    shown = lines if len(lines) <= _MOST_RATED else [line for line in lines if plan.new_size[line.name] > 0]
    headings = [tr("Line"), tr("From bus"), tr("To bus"), ">" + tr("Existing")]
    rows = [[line.name, line.from_bus, line.to_bus, number(factor * line.existing_mw)] for line in shown]
    for year in years:
        drawn = _at_nameplate(case, plan, year.plan, year.group) if year.group else plan
        rating_mw = {line.name: summary.total_size(drawn, line) for line in year.case.lines}
        headings.append(">" + year.titled(tr("In service")))
        for row, line in zip(rows, shown, strict=True):
            row.append(number(factor * rating_mw[line.name]))
    pages.heading(tr("Ratings of the lines, all circuits together ({unit})", unit=unit), is_minor=True)
    note = tr("Only the lines that the plan builds are listed.") if len(shown) < len(lines) else ""
    write_table(pages, headings, rows, points=DENSE_PT, note=note)


def draw_diagram(pages: Pages, case: Case, plan: Plan, box: QRectF) -> None:
    """Below it are the builds whose labels found no room."""
    below = QRectF(box.left(), box.bottom() - _UNLABELLED_MM * MM, box.width(), _UNLABELLED_MM * MM)
    if unlabelled := draw_network(pages.painter, box.adjusted(0, 0, 0, -below.height()), case, plan):
        places = {item.name: localised(item.where) for item in summary.additions(case, plan)}
        names = ", ".join(f"{name} ({places[name]})" if name in places else name for name in unlabelled)
        text = tr("Marked, with no room for a label: {names}.", names=names)
        if pages.height_of(text, below.width(), DENSE_PT) > below.height():
            text = tr("{count} more purchases are marked, with no room for a label.", count=len(unlabelled))
        pages.paint_text(below, text, DENSE_PT, colour=QUIET)


def _write_ranking(pages: Pages, ranking: rankings.Ranking) -> None:
    if not ranking.rows:
        return
    headings = [">" * ranking.is_amount(at) + localised(each) for at, each in enumerate(ranking.headings)]
    rows = [
        [localised(cell) if isinstance(cell, str) else "" if cell is None else number(cell) for cell in row]
        for row in ranking.rows[:_MOST_RANKED]
    ]
    more = [tr("These are the first {count} of {total}.", count=len(rows), total=len(ranking.rows))]
    pages.heading(localised(ranking.title), is_minor=True)
    write_table(
        pages, headings, rows, points=DENSE_PT, note=said(*more * (len(rows) < len(ranking.rows)), *ranking.notes)
    )


def _at_nameplate(case: Case, plan: Plan, of_the_year: Plan, group: YearGroup) -> Plan:
    """A year's plan has what degradation leaves of each size. The diagram must agree with the schedule."""
    new_size, _ = in_service(case, plan, Horizon(case), group)
    return replace(of_the_year, new_size=FrozenMap(new_size))


def write_operation(pages: Pages, case: Case, plan: Plan) -> None:
    years = _shown_years(case, plan)
    pages.heading(tr("Operation"))
    for year in years:
        charts = PlanCharts(year.case, year.plan)
        for chart in filter(None, (charts.balance(), charts.storage())):
            pages.chart(year.dated(chart), 50)
        _say_what_is_shown(pages, year, charts)
        if blackout := charts.longest_blackout():
            pages.chart(year.dated(blackout))
        _busiest_lines(pages, year, charts)
    _write_ranking(
        pages, rankings.lost_load_table(case, plan, rankings.in_worst_years(lost_load(case, plan)), notation())
    )
    write_generators(pages, case, plan)
    if plan.ac_check:
        _voltages(pages, case, plan, plan.ac_check, years)


def _say_what_is_shown(pages: Pages, year: _ShownYear, charts: PlanCharts) -> None:
    notes = []
    if len(year.case.scenarios) > 1:
        scenario = charts.timeline.scenario_names[charts.scenario]
        notes.append(tr("The charts are of scenario '{scenario}'.", scenario=scenario))
    if not charts.is_whole and charts.joins_periods:
        notes.append(tr("They show the period of the highest demand, among others."))
    elif not charts.is_whole:
        notes.append(tr("They show the week of the highest demand."))
    if year.group and len(year.group.years) > 1:
        notes.append(tr("These years are all run alike, at the demand of the highest."))
    pages.note(" ".join(notes))


def _busiest_lines(pages: Pages, year: _ShownYear, charts: PlanCharts) -> None:
    loading = np.nan_to_num(flows.loading(year.case, year.plan))
    peaks = loading.max(axis=(1, 2), initial=0)
    means = charts.timeline.yearly_mean(loading) / (charts.timeline.yearly_hours.sum() or 1)
    busiest = [index for index in np.lexsort((-means, -peaks.round(4)))[:_MOST_LINES] if peaks[index] > 0]
    rows = [
        (year.case.lines[index].name, number(round(100 * peaks[index], 1)), number(round(100 * means[index], 1)))
        for index in busiest
    ]
    headings = [year.titled(tr("The busiest lines")), ">" + tr("Highest loading (%)"), ">" + tr("Mean loading (%)")]
    write_table(pages, headings, rows)


def _voltages(pages: Pages, case: Case, plan: Plan, check: AcCheck, years: list[_ShownYear]) -> None:
    pages.heading(tr("Voltages"))
    sentences = [ac_findings.verdict(case, plan, check), *ac_findings.faults(case, check)]
    pages.text(said(*sentences, *[ac_findings.ASSUMED] * (check.is_settled is None)))
    for year in years:
        charts = PlanCharts(year.case, year.plan)
        for chart in charts.voltages(year.plan.ac_check) if year.plan.ac_check else ():
            pages.chart(year.dated(chart), 55)
    every_pu = check.voltage_pu.reshape(len(case.buses), -1)
    spans = zip(case.buses, np.fmin.reduce(every_pu, axis=1), np.fmax.reduce(every_pu, axis=1), strict=True)
    rows = [
        (
            bus.name,
            number(low, ".4f"),
            number(high, ".4f"),
            tr("{low:g} - {high:g}", low=bus.v_min_pu, high=bus.v_max_pu),
        )
        for bus, low, high in sorted((each for each in spans if math.isfinite(each[1])), key=lambda each: each[1])
    ]
    bus_heading = tr("Bus, over all the years") if years[0].group else tr("Bus")
    write_table(pages, [bus_heading, ">" + tr("Lowest (pu)"), ">" + tr("Highest (pu)"), ">" + tr("Limits (pu)")], rows)
