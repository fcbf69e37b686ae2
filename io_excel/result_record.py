"""A result, with the case that it solves, in a hidden sheet from which it is read back exactly.

The visible sheets are the user's to sort and annotate, so nothing is read from them. The record is
a NumPy archive in base64, cut into cells. It holds arrays and JSON, and never anything to execute.
"""

import base64
import io
import json
from dataclasses import asdict
from typing import Any

import numpy as np

from io_excel.grids import read_grids
from io_excel.sheet_writer import Table
from solver.arrays import FrozenMap
from solver.case import TABLES, Case, CaseError, Place, Problem, Profiles, Settings, check
from solver.case.problems import warning
from solver.results.audit import audit
from solver.results.plan import Costs, Dispatch, Plan
from solver.results.result import Result

TITLE = "Result record"
RECORD_VERSION = 1
_CELL_CHARACTERS = 30_000
# Keeps a chunk that begins with = or + from ever being taken for a formula.
_CELL_PREFIX = "~"
_FACTS = ("status", "bound", "seconds", "solver")


def record_table(result: Result) -> Table:
    case, plan, profiles = result.case, result.plan, result.case.profiles
    facts = {name: getattr(result, name) for name in _FACTS} | {
        "version": RECORD_VERSION,
        "explanation": result.explanation,
        "warnings": [asdict(problem) for problem in result.warnings],
        "settings": case.settings.model_dump(exclude_defaults=True),
        "tables": {table: [row.model_dump(exclude_defaults=True) for row in case.rows(table)] for table in TABLES},
        "labels": {name: getattr(profiles, name) for name in Profiles.label_columns},
        "series": list(profiles.series),
    }
    arrays: dict[str, Any] = {"hours": profiles.hours, "series": np.array(list(profiles.series.values()))}
    if plan:
        facts["plan"] = {"new_size": plan.new_size, "new_power_mw": plan.new_power_mw, "costs": vars(plan.costs)}
        arrays |= {f"dispatch.{name}": values for name, values in plan.dispatch.arrays().items()}
    archive = io.BytesIO()
    np.savez_compressed(archive, facts=np.frombuffer(json.dumps(facts, default=dict).encode(), np.uint8), **arrays)
    text = base64.b64encode(archive.getvalue()).decode()
    rows = [(_CELL_PREFIX + text[start : start + _CELL_CHARACTERS],) for start in range(0, len(text), _CELL_CHARACTERS)]
    return Table(TITLE, ("Gridwright reads the saved result from this sheet. Do not edit it.",), rows, hidden=True)


def read_record(data: bytes, file_name: str) -> Result | None:
    """The workbook's result, audited afresh, or None if it has none. Raises `CaseError` if it cannot be trusted."""
    _, grids = read_grids(data, file_name, lambda title: title.casefold() == TITLE.casefold())
    if not grids:
        return None
    try:
        result = _decode("".join(cells[0].removeprefix(_CELL_PREFIX) for _, cells in sorted(grids[0].rows.items())[1:]))
        faults = [problem.message for problem in check(result.case) if problem.is_error]
        if result.plan and not faults:
            faults = [violation.message for violation in audit(result.case, result.plan)]
    except Exception:  # Whatever is wrong with an edited or damaged record, the remedy is the same.
        faults = ["It is damaged, or from a newer Gridwright."]
    if faults:
        raise CaseError([warning(Place(TITLE), f"The saved result is not shown. {faults[0]}", "Solve the case again.")])
    return result


def _decode(text: str) -> Result:
    with np.load(io.BytesIO(base64.b64decode(text, validate=True)), allow_pickle=False) as archive:
        arrays = dict(archive)
    facts = json.loads(arrays["facts"].tobytes())
    if facts["version"] > RECORD_VERSION:
        raise ValueError("newer record")
    case = Case(
        settings=Settings(**facts["settings"]),
        profiles=Profiles(
            dict(zip(facts["series"], arrays["series"], strict=True)), hours=arrays["hours"], **facts["labels"]
        ),
    ).replace(**{table: [TABLES[table](**row) for row in rows] for table, rows in facts["tables"].items()})
    plan = None
    if stated := facts.get("plan"):
        plan = Plan(
            new_size=FrozenMap(stated["new_size"]),
            new_power_mw=FrozenMap(stated["new_power_mw"]),
            dispatch=Dispatch(
                **{key.partition(".")[2]: values for key, values in arrays.items() if key.startswith("dispatch.")}
            ),
            costs=Costs.of(**stated["costs"]),
        )
    warnings = tuple(Problem(**{**problem, "place": Place(**problem["place"])}) for problem in facts["warnings"])
    return Result(
        case=case,
        plan=plan,
        explanation=tuple(facts["explanation"]),
        warnings=warnings,
        **{name: facts[name] for name in _FACTS},
    )
