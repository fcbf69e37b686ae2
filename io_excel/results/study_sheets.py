"""Studies' results: a sheet that people read, and a hidden record from which each point is read back."""

import base64
import io
import json
import zipfile
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from io_excel import limits
from io_excel.persistence import archive
from io_excel.results import result_record
from io_excel.xlsx import replacing
from io_excel.xlsx.package import Package
from io_excel.xlsx.sheet_writer import Table, Value, put_table
from solver.case import Case, Study
from solver.messages import Message, Notation, render
from solver.messages.storing import restored, restored_sentence, templates_of
from solver.results.result import Result
from solver.studies import findings
from solver.studies.alternatives.found import Neighbourhood
from solver.studies.definitions import definition_lines
from solver.studies.findings import alternatives
from solver.studies.points import Point, StudyRun

TITLE, RECORD = "Result studies", "Result studies record"


def put_studies(package: Package, runs: Sequence[StudyRun], case: Case) -> None:
    if not runs:
        for title in (TITLE, RECORD):
            replacing.retire_sheet(package, title)
        return
    rows: list[Sequence[Value]] = []
    cases = [run.as_run(case) for run in runs]
    for run, current in zip(runs, cases, strict=True):
        rows.append([run.study.name, None if current else "Out of date: the case has changed since."])
        rows += [[None, line] for line in definition_lines(run.case or case, run.study)]
        notation = case.settings.notation
        for headings, cells in (findings.table(run, notation), findings.builds(run, notation)):
            rows += [[None, *headings], *([None, *each] for each in cells), ()]
        rows += [*([None, sentence] for sentence in findings.sentences(run)), ()]
        rows += _ranges(run, notation)
    width = max(map(len, rows))
    rows = [[render(cell, case.settings.notation) if isinstance(cell, str) else cell for cell in row] for row in rows]
    padded = [[*row, *[None] * (width - len(row))] for row in rows]
    put_table(
        package,
        Table(
            TITLE, ["study", *[""] * (width - 1)], padded, ("plain", "decimal"), widths=dict.fromkeys(range(width), 24)
        ),
    )
    put_table(package, result_record.hidden_table(RECORD, _pack(runs, cases)))


def _ranges(run: StudyRun, notation: Notation) -> list[Sequence[Value]]:
    if not (ranges := alternatives.ranges_of(run)):
        return []
    headings, cells = alternatives.ranges_table(run, notation)
    rows = ([None, *row, alternatives.range_sentence(each)] for row, each in zip(cells, ranges, strict=True))
    return [[None, *headings], *rows, (), [None, alternatives.ranges_note(run)], ()]


def _pack(runs: Sequence[StudyRun], cases: Sequence[Case | None]) -> bytes:
    """Each run keeps its case, whose digits a spreadsheet may later drop from the cells."""
    with zipfile.ZipFile(data := io.BytesIO(), "w") as folder:
        listed = [
            {
                "study": run.study.model_dump(),
                "key": run.key,
                "axes": run.axes,
                "points": [(each.place, each.failure) for each in run.points],
                "notes": run.notes,
                "neighbourhood": run.neighbourhood and run.neighbourhood.as_json(),
                "result_of": _first_with_each_result(run),
                "messages": templates_of(_texts_of(run)),
                "case": _case_as_text(case or run.case),
            }
            for run, case in zip(runs, cases, strict=True)
        ]
        folder.writestr("runs", json.dumps(listed))
        for number, run in enumerate(runs):
            for index in sorted(set(_first_with_each_result(run))):
                if result := run.points[index].result:
                    folder.writestr(f"{number} {index}", archive.pack_result(result))
    return data.getvalue()


def _first_with_each_result(run: StudyRun) -> list[int]:
    """For each point. The points of a comparison often share a result, which is kept once."""
    if run.study.kind != "compare":
        return list(range(len(run.points)))
    first: dict[int, int] = {}
    return [first.setdefault(id(point.result), index) for index, point in enumerate(run.points)]


def _texts_of(run: StudyRun) -> list[str]:
    labels = [each.label for each in alternatives.ranges_of(run)]
    return [*run.axes, *run.notes, *labels, *(text for point in run.points for text in (*point.place, point.failure))]


def _case_as_text(case: Case | None) -> str | None:
    return base64.b64encode(archive.pack_case(case)).decode() if case else None


def _unpack(data: bytes) -> list[StudyRun]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as folder:
            limits.check_bytes(sum(each.file_size for each in folder.infolist()), limits.MOST_READ_BYTES)
            results = {name: archive.unpack_result(folder.read(name)) for name in folder.namelist() if name != "runs"}
            return [_run_from(run, number, results) for number, run in enumerate(json.loads(folder.read("runs")))]
    except (zipfile.BadZipFile, ValueError, KeyError, TypeError) as failure:
        raise archive.ArchiveError(Message("It is damaged, or from a newer Gridwright.")) from failure


def _run_from(stored: dict[str, Any], number: int, results: dict[str, Result]) -> StudyRun:
    templates = stored.get("messages", {})
    result_of = stored.get("result_of", range(len(stored["points"])))
    points = tuple(
        Point(
            tuple(restored(each, templates) for each in place),
            results.get(f"{number} {index}"),
            restored_sentence(failure, templates),
        )
        for index, (place, failure) in zip(result_of, stored["points"], strict=True)
    )
    axes = tuple(restored(each, templates) for each in stored["axes"])
    case = archive.unpack_case(base64.b64decode(stored["case"])) if stored.get("case") else None
    notes = tuple(restored_sentence(each, templates) for each in stored.get("notes", ()))
    found = Neighbourhood.from_json(stored["neighbourhood"]) if stored.get("neighbourhood") else None
    if found:
        ranges = tuple(replace(each, label=restored(each.label, templates)) for each in found.ranges)
        found = replace(found, ranges=ranges)
    return StudyRun(Study(**stored["study"]), stored["key"], axes, points, case, notes, found)


def read_studies(data: bytes, file_name: str) -> list[StudyRun]:
    """Raises `CaseError`, with a warning, if they cannot be trusted."""
    return result_record.read_hidden(data, file_name, RECORD, _unpack) or []
