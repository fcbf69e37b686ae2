"""The `sweep` subcommand."""

import math
import sys
from pathlib import Path
from typing import Any

import numpy as np

from io_excel import CaseFile, SaveError
from io_excel.persistence.journal import run_resumable
from solver.case import Case, CaseError, Study
from solver.case.editing.profile_edits import free_name
from solver.case.problems import EditError, did_you_mean
from solver.results.presentation.wording import number
from solver.results.result import Result
from solver.studies import findings
from solver.studies.definitions import definition_lines
from solver.studies.findings import ranking
from solver.studies.points import Point, StudyRun
from ui.cli import alternatives_output, commands, printing, saving
from ui.cli.exit_status import BAD_INPUT, NO_PLAN

_COLUMNS_AT_ONCE = 5


def sweep(
    path: Path,
    axes: list[str],
    name: str | None,
    cluster: str | None,
    out: Path | None,
    assignments: list[str],
    *,
    as_json: bool,
    ticks: str | None = None,
) -> int:
    """`ticks` is the `vary` of a comparison, which is blank for every kind."""
    if (opened := commands.usable(path, assignments, as_json=as_json)) is None:
        return BAD_INPUT
    try:
        study = _study(opened, axes, name, ticks)
        if out:
            saving.check_first(out, opened.suffix)
        with commands.stop_on_interrupt() as stop:
            run, journal = run_resumable(opened.case, study, tell, stop, cluster=cluster, prices=out is not None)
            unsaved = save(opened, out, run) if out else None
    except (EditError, CaseError, SaveError) as failure:
        return commands.refuse(failure, as_json=as_json)
    printing.notes(dict.fromkeys(point.failure for point in run.points if point.failure))
    if not run.is_finished:
        printing.notes(["The study was stopped. The same command goes on from here."])
    elif _answered(run) == len(run.points) and not unsaved:
        journal.clear()
    if as_json:
        commands.print_json(_as_json(opened.case, run))
    else:
        print_run(opened.case, run)
    if unsaved:
        return commands.refuse(unsaved, as_json=False)
    return 0 if any(point.plan for point in run.points) else NO_PLAN


def save(opened: CaseFile, out: Path, run: StudyRun) -> SaveError | None:
    """Save, unless a study that was cut short would replace more than it brings. Returns why it failed, if it did."""
    if out.exists() and _would_lose_points(run, out):
        printing.notes([f"'{out}' is unchanged, since this run was cut short with less than it holds."])
        return None
    case = opened.case.replace(studies=dict.fromkeys([*opened.case.studies, run.study]))
    others = [each for each in commands.saved_studies(opened) if each.study.name != run.study.name]
    printing.notes(opened.losses)
    try:
        saving.save_workbook(opened.with_case(case), out, studies=[*others, run])
    except SaveError as failure:
        return failure
    return None


def _answered(run: StudyRun) -> int:
    """How many points have a plan, or are known to have none."""
    return sum(point.result is not None and point.result.status != "stopped" for point in run.points)


def _extent(run: StudyRun) -> int:
    return run.neighbourhood.solves if run.neighbourhood else _answered(run)


def _would_lose_points(run: StudyRun, out: Path) -> bool:
    if run.is_finished and _answered(run) == len(run.points):
        return False
    if _answered(run) == 0:
        return True
    try:
        saved = CaseFile.open(out).saved_studies()
    except CaseError:
        return False
    fuller = (each for each in saved if each.study.name == run.study.name and _extent(each) > _extent(run))
    # A run that reached its end does replace one of a case that has changed since.
    return any(each.key == run.key or not run.is_finished for each in fuller)


def _study(opened: CaseFile, axes: list[str], name: str | None, ticks: str | None) -> Study:
    saved = {study.name: study for study in opened.case.studies}
    if bool(axes) + (name is not None) + (ticks is not None) != 1:
        raise EditError(
            "Give one of --vary SETTING=A,B,C, --compare, and --study with the name of a study in the workbook."
        )
    if name is None:
        new = Study(name=free_name("Sweep", saved), vary=" | ".join(axes))
        if ticks is not None:
            new = Study(name=free_name("Comparison", saved), kind="compare", vary=ticks or None)
        # A stopped study that was saved into the case is the one to go on with.
        alike = [each for each in saved.values() if each.replace(name=new.name) == new]
        runs = commands.saved_studies(opened) if alike else []
        return next((run.study for run in runs if run.study in alike and run.is_of(opened.case)), new)
    if name not in saved:
        raise EditError(f"There is no study '{name}'. {did_you_mean(name, saved)}It has: {', '.join(saved) or 'none'}.")
    return saved[name]


def tell(run: StudyRun, index: int) -> None:
    if found := run.neighbourhood:
        printing.notes([f"Solve {found.solves + 1}: {found.activity}"] * bool(found.activity))
        return
    if index < 0:
        printing.notes([f"Up to {len(run.points)} solves are needed."] * (run.study.kind == "compare"))
        return
    done, point = sum(bool(each.result or each.failure) for each in run.points), run.points[index]
    status = "Known from a wider combination" if run.shares_its_result(index) else findings.status_of(point)
    print(f"{done} of {len(run.points)}  {point.label}: {status}", file=sys.stderr, flush=True)


def print_run(case: Case, run: StudyRun) -> None:
    (headings, rows), named = findings.table(run, printing.notation()), len(run.axes)
    titles = [">" * (at > named) + each for at, each in enumerate(headings)]
    texts = [[number(cell) if isinstance(cell, float | int) else cell or "" for cell in row] for row in rows]
    printing.lines(*definition_lines(case, run.study))
    # A terminal has no room for all the figures side by side, so each part names the rows again.
    for figures in np.array_split(range(named, len(titles)), math.ceil((len(titles) - named) / _COLUMNS_AT_ONCE)):
        part = [*range(named), *figures]
        printing.table([titles[at] for at in part], [[row[at] for at in part] for row in texts])
    if run.neighbourhood:
        alternatives_output.print_sizes(run)
    printing.lines("", *findings.sentences(run))


def _as_json(case: Case, run: StudyRun) -> list[dict[str, Any]]:
    """An object for each row of the table."""
    if run.neighbourhood:
        return alternatives_output.as_json(case, run)
    measures = findings.measures(run)

    def of_point(point: Point) -> dict[str, Any]:
        why = point.failure or "It has not run."
        result = point.result or Result(case=case, status="stopped", explanation=(why,))
        cells = {key: measure.cell(point.figures) for key, measure in measures.items()}
        figures = {measures[key].heading: None if isinstance(cell, str) else cell for key, cell in cells.items()}
        return {"point": dict(zip(run.axes, point.place, strict=True)), **result.as_json(), "figures": figures}

    if run.study.kind != "compare":
        return [of_point(point) for point in run.points]
    return [
        {
            "rank": row.rank,
            "label": row.label,
            "is_base_case": row.is_base,
            "is_forced": row.is_forced,
            "ties_with": row.ties_with,
            "combinations": [point.label for point in row.merged],
            "remarks": row.remarks,
            **of_point(row.point),
        }
        for row in ranking.rows(run)
    ]
