"""The `sweep` subcommand."""

import sys
from pathlib import Path
from typing import Any

from io_excel import SaveError
from io_excel.files import check_target
from io_excel.journal import run_resumable
from solver.case import Case, CaseError, Study
from solver.case.problems import EditError, did_you_mean
from solver.case.profile_edits import free_name
from solver.results.result import Result
from solver.results.wording import number
from solver.studies import findings
from solver.studies.points import Point, StudyRun
from ui.cli import BAD_INPUT, NO_PLAN, commands, printing


def sweep(
    path: Path,
    axes: list[str],
    name: str | None,
    cluster: str | None,
    out: Path | None,
    assignments: list[str],
    *,
    as_json: bool,
) -> int:
    if (opened := commands.usable(path, assignments, as_json=as_json)) is None:
        return BAD_INPUT
    try:
        study = _study(opened.case, axes, name)
        if out:
            check_target(out, opened.suffix)
        with commands.stop_on_interrupt() as stop:
            run, journal = run_resumable(opened.case, study, _tell, stop, cluster=cluster, prices=out is not None)
        if out:
            case = opened.case.replace(studies=dict.fromkeys([*opened.case.studies, study]))
            others = [each for each in commands.saved_studies(opened) if each.study.name != study.name]
            printing.notes(opened.losses)
            opened.with_case(case).save(out, studies=[*others, run])
    except (EditError, CaseError, SaveError) as failure:
        return commands.refuse(failure, as_json=as_json)
    if run.is_finished:
        journal.clear()
    else:
        printing.notes(["The study was stopped. The same command goes on from here."])
    if as_json:
        commands.print_json([_as_json(opened.case, run, point) for point in run.points])
    else:
        headings, rows = findings.table(run)
        texts = [[number(cell) if isinstance(cell, float | int) else cell or "" for cell in row] for row in rows]
        printing.table([">" * (at > len(run.axes)) + each for at, each in enumerate(headings)], texts)
        print("", *findings.sentences(run), sep="\n")
    return 0 if any(point.plan for point in run.points) else NO_PLAN


def _study(case: Case, axes: list[str], name: str | None) -> Study:
    saved = {study.name: study for study in case.studies}
    if bool(axes) == (name is not None):
        raise EditError("Give either --vary SETTING=A,B,C, or --study with the name of a study in the workbook.")
    if name is None:
        return Study(name=free_name("Sweep", saved), vary=" | ".join(axes))
    if name not in saved:
        raise EditError(f"There is no study '{name}'. {did_you_mean(name, saved)}It has: {', '.join(saved) or 'none'}.")
    return saved[name]


def _tell(run: StudyRun, index: int) -> None:
    if index >= 0:
        done, point = sum(bool(each.result or each.failure) for each in run.points), run.points[index]
        print(f"{done} of {len(run.points)}  {point.label}: {findings.status_of(point)}", file=sys.stderr, flush=True)


def _as_json(case: Case, run: StudyRun, point: Point) -> dict[str, Any]:
    result = point.result or Result(case=case, status="stopped", explanation=(point.failure or "It has not run.",))
    return {"point": dict(zip(run.axes, point.place, strict=True)), **result.as_json()}
