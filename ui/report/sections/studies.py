"""The comparison of options and the other studies, each with what it changes in plain words."""

from collections.abc import Sequence
from dataclasses import replace

from solver.case import Case, Horizon
from solver.studies import findings
from solver.studies.definitions import definitions
from solver.studies.findings import ranking
from solver.studies.points import StudyRun
from ui.common.language import known, localised, tr
from ui.report.client_wording import each_said, said
from ui.report.pages import DENSE_PT, MM, SMALL_PT, Pages
from ui.report.sections.alternatives import write_alternatives
from ui.report.tables import write_table
from ui.studies import wording as study_wording

_MOST_POINTS_SIDE_BY_SIDE = 12
_LEAST_OF_A_STUDY = 35 * MM


def write_studies(pages: Pages, case: Case, runs: Sequence[StudyRun]) -> None:
    """A comparison of options comes first."""
    pages.heading(tr("Options and studies"))
    for run in sorted(runs, key=lambda run: run.study.kind != "compare"):
        pages.heading(known(run.study.name), is_minor=True)
        pages.make_room(_LEAST_OF_A_STUDY)
        _write_definitions(pages, case, run)
        pages.bullets(each_said(findings.sentences(run)), SMALL_PT)
        headings, rows = study_wording.points_table(run, brief=True)
        pages.heading(tr("{study}: the figures", study=known(run.study.name)), is_minor=True)
        write_table(pages, headings, rows, keys=len(run.axes), points=DENSE_PT, note=_like_names(case, run))
        if run.neighbourhood:
            write_alternatives(pages, run)
            continue
        if run.study.kind == "compare":
            pages.note("\n".join(f"{localised(row.label)}: {said(*row.remarks)}" for row in _with_remarks(run)))
        for chart in study_wording.charts(run) if any(point.plan for point in run.points) else ():
            pages.chart(replace(chart, title=": ".join(filter(None, (known(run.study.name), chart.title)))), 55)
        if run.study.kind in ("variants", "compare") and len(findings.shown_points(run)) <= _MOST_POINTS_SIDE_BY_SIDE:
            pages.heading(tr("What each plan buys"), is_minor=True)
            write_table(pages, *study_wording.builds_table(run), keys=2, points=DENSE_PT)


def _like_names(case: Case, run: StudyRun) -> str:
    """Why one plan has other figures here than elsewhere in the report."""
    if case.settings.costing != "lifetime" or not any(point.plan for point in run.points):
        return ""
    bought = tr(
        "A size of all stages is the sum of what is bought, also in place of what wore out, so it may be more than is "
        "ever in service at once."
    )
    share = tr(
        "A mean renewable share counts each year alike. The first page's shares are of the energy of all the years "
        "together, and that of the key figures is of the last year."
    )
    has_renewables = any(unit.is_renewable for unit in case.generators)
    return said(*[bought] * (run.study.kind != "compare" and len(Horizon(case).stages) > 1), *[share] * has_renewables)


def _write_definitions(pages: Pages, case: Case, run: StudyRun) -> None:
    defined = definitions(case, run.study)
    pages.text(said(*(sentence for name, sentence in defined if not name)))
    rows = [(known(name), said(sentence)) for name, sentence in defined if name]
    write_table(pages, [tr("Variant"), tr("What it changes")], rows)


def _with_remarks(run: StudyRun) -> list[ranking.RankedRow]:
    """Those whose figures need a word of warning, or that have none."""
    return [
        row
        for row in ranking.rows(run)
        if row.remarks
        and (row.unserved_share or row.is_forced or row.first_payback_years or row.loose_money or not row.point.plan)
    ]
