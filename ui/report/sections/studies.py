"""The comparison of options and the other studies, each with what it changes in plain words."""

from collections.abc import Sequence
from dataclasses import replace

from solver.case import Case
from solver.studies import findings
from solver.studies.points import StudyRun
from ui.common.language import tr
from ui.report.client_wording import each_said
from ui.report.pages import Pages
from ui.report.tables import write_table
from ui.studies import wording as study_wording

_MOST_POINTS_SIDE_BY_SIDE = 12


def write_studies(pages: Pages, case: Case, runs: Sequence[StudyRun]) -> None:
    pages.heading(tr("Options and studies"))
    for run in runs:
        pages.heading(run.study.name, is_minor=True)
        for chart in study_wording.charts(run) if any(point.plan for point in run.points) else ():
            pages.chart(replace(chart, title=""), 55)
        pages.bullets(each_said(findings.sentences(run)))
        write_table(pages, *study_wording.points_table(run), keys=len(run.axes))
        if run.study.kind == "variants" and len(run.points) <= _MOST_POINTS_SIDE_BY_SIDE:
            write_table(pages, *study_wording.builds_table(run), keys=2)
