"""The report's sections on a check with a controller, and on riding through an outage."""

from dataclasses import replace

import numpy as np

from solver.case import Timeline
from solver.results.control import verdict
from solver.results.control.check import ControllerCheck
from solver.results.control.ride_through import RideThrough
from solver.results.presentation import controller_table, survival
from ui.common.language import localised, tr
from ui.report.client_wording import each_said, said
from ui.report.pages import MM, Pages
from ui.report.plan_charts import PlanCharts
from ui.report.tables import write_table
from ui.results.checks.control_texts import comparison_headings, comparison_rows, in_the_readers_language

_VERDICT_AND_TABLE = 65 * MM


def write_controller(pages: Pages, check: ControllerCheck) -> None:
    pages.heading(tr("Check with a controller: {controller}", controller=verdict.controller_name(check)), is_minor=True)
    write_table(pages, comparison_headings(), comparison_rows(check))
    pages.cautions(each_said(verdict.cautions(check)))
    pages.note(said(*controller_table.controller_notes(check)))
    short_mw = check.plan.dispatch.unserved_mw.sum(axis=0)[Timeline(check.case).probabilities.argmax()]
    worst_step = int(short_mw.argmax()) if check.leaves_more_unserved and short_mw.any() else None
    charts = PlanCharts(check.case, check.plan, worst_step)
    for chart in filter(None, (charts.balance(), charts.storage())):
        title = tr("{title}, under {controller}", title=chart.title, controller=verdict.controller_name(check))
        pages.chart(replace(chart, title=title), 48)
    shown = []
    if len(check.case.scenarios) > 1:
        scenario = charts.timeline.scenario_names[charts.scenario]
        shown.append(tr("The charts are of scenario '{scenario}'.", scenario=scenario))
    if not charts.is_whole:
        of_demand, of_shortfall = (
            tr("They show the week of the highest demand."),
            tr("They show the week of the largest shortfall."),
        )
        shown.append(of_demand if worst_step is None else of_shortfall)
    pages.note(said(*shown))


def write_ride_through(pages: Pages, found: RideThrough) -> None:
    pages.heading(tr("Riding through an outage"))
    pages.make_room(_VERDICT_AND_TABLE)
    pages.text(localised(survival.ride_through_verdict(found)))
    rows = [tuple(map(localised, row)) for row in survival.ride_through_rows(found)]
    write_table(pages, [tr("Ride-through"), ">"], rows)
    pages.note(said(*found.notes))
    if found.shortest_h < found.longest_h:
        pages.chart(in_the_readers_language(survival.survival_chart(found)), 50)
        chart = survival.ride_through_map(found)
        # A cell has room for three digits.
        hours = np.where(chart.values < 10, chart.values.round(1), chart.values.round())
        chart = replace(chart, values=hours, rows=list(map(localised, chart.rows)))
        pages.chart(in_the_readers_language(chart), 20 + 4.5 * len(chart.rows))
