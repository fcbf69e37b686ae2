"""A study of alternatives: what differs between its plans, on the diagram too, and the ranges."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QRectF

from solver.case import Case
from solver.results.plan import Plan
from solver.results.presentation.charts import Spans
from solver.studies.findings import alternatives
from solver.studies.points import StudyRun
from ui.charts.spans import KEY_LINES, ROW_LINES, SpanPainter
from ui.common.language import localised, tr
from ui.report.client_wording import said
from ui.report.pages import DENSE_PT, INK, PAPER, Pages
from ui.report.tables import write_table
from ui.studies import wording
from ui.studies.difference_diagram import DifferenceDiagram

_LINE_MM, _DIAGRAM_MM = 3.2, 70
_RANGES_AT_ONCE, _MOST_DIAGRAMS, _FEWEST_BUSES_TO_DRAW = 10, 4, 3


def write_alternatives(pages: Pages, run: StudyRun) -> None:
    first, *others = run.points
    if others and first.result and first.plan:
        pages.heading(tr("What each plan buys"), is_minor=True)
        write_table(pages, *wording.differences_table(run), keys=1, points=DENSE_PT)
        pages.note(tr("▲ is more than in plan 1, and ▼ is less."))
        case = first.result.case
        for point in others[:_MOST_DIAGRAMS] if len(case.buses) >= _FEWEST_BUSES_TO_DRAW else ():
            if point.plan:
                pages.heading(tr("{plan} against plan 1", plan=localised(point.label)), is_minor=True)
                pages.drawing(_DIAGRAM_MM, partial(_draw_plan, pages, case, point.plan, first.plan))
    if alternatives.ranges_of(run):
        chart = wording.ranges_chart(run)
        pages.heading(chart.title, is_minor=True)
        for start in range(0, len(chart.rows), _RANGES_AT_ONCE):
            part = replace(chart, rows=chart.rows[start : start + _RANGES_AT_ONCE])
            pages.drawing(_LINE_MM * (KEY_LINES + ROW_LINES * len(part.rows)), partial(_draw_ranges, pages, part))
        pages.note(said(alternatives.ranges_note(run)))
        write_table(pages, *wording.ranges_table(run), keys=1, points=DENSE_PT)


def _draw_plan(pages: Pages, case: Case, plan: Plan, first: Plan, box: QRectF) -> None:
    DifferenceDiagram(pages.painter, INK, PAPER).paint(box, case, plan, first)


def _draw_ranges(pages: Pages, chart: Spans, box: QRectF) -> None:
    SpanPainter(pages.painter, INK, PAPER).paint(chart, box)
