"""Cases and results as bytes that give them back exactly. They hold arrays and JSON, never anything to execute."""

import io
import json
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from solver.arrays import FrozenMap
from solver.case import TABLES, Case, Place, Problem, Profiles, Settings, check
from solver.results.audit import audit
from solver.results.plan import Costs, Dispatch, Plan, Prices
from solver.results.power_flow import power_flow
from solver.results.result import Result

VERSION = 1
_FACTS = ("status", "bound", "seconds", "solver")
_STEP_PREFIXES = {"profiles": "", "full_year": "full_year."}

_Parts = dict[str, Any]


class ArchiveError(ValueError):
    """The bytes cannot be trusted. The message is a sentence."""


def pack_case(case: Case) -> bytes:
    return _pack(*_case_parts(case))


def unpack_case(data: bytes) -> Case:
    try:
        return _case_from(*_unpack(data))
    except Exception as failure:  # Whatever is wrong with edited or damaged bytes, the remedy is the same.
        raise ArchiveError("It is damaged, or from a newer Gridwright.") from failure


def pack_result(result: Result) -> bytes:
    facts, arrays = _case_parts(result.case)
    facts |= {name: getattr(result, name) for name in (*_FACTS, "explanation")}
    facts["warnings"] = [asdict(problem) for problem in result.warnings]
    if plan := result.plan:
        facts["plan"] = {"new_size": plan.new_size, "new_power_mw": plan.new_power_mw, "costs": vars(plan.costs)}
        facts["plan"]["shadow_prices"] = plan.shadow_prices
        arrays |= {f"dispatch.{name}": values for name, values in plan.dispatch.arrays().items()}
        facts["plan"] |= {"is_settled": plan.ac_check.is_settled} if plan.ac_check else {}
        arrays |= {"prices": plan.prices.per_mwh} if plan.prices else {}
    return _pack(facts, arrays)


def unpack_result(data: bytes) -> Result:
    """The result, audited afresh."""
    try:
        facts, arrays = _unpack(data)
        result = _result_from(facts, arrays)
        faults = [problem.message for problem in check(result.case) if problem.is_error]
        if result.plan and not faults:
            faults = [violation.message for violation in audit(result.case, result.plan)]
        if result.plan and not faults and "is_settled" in facts["plan"]:
            check_again = replace(power_flow(result.case, result.plan), is_settled=facts["plan"]["is_settled"])
            result = replace(result, plan=replace(result.plan, ac_check=check_again))
    except Exception as failure:
        raise ArchiveError("It is damaged, or from a newer Gridwright.") from failure
    if faults:
        raise ArchiveError(faults[0])
    return result


def _pack(facts: _Parts, arrays: _Parts) -> bytes:
    archive, text = io.BytesIO(), json.dumps({"version": VERSION, **facts}, default=dict)
    np.savez_compressed(archive, facts=np.frombuffer(text.encode(), np.uint8), **arrays)
    return archive.getvalue()


def _unpack(data: bytes) -> tuple[_Parts, _Parts]:
    with np.load(io.BytesIO(data), allow_pickle=False) as archive:
        arrays = dict(archive)
    facts = json.loads(arrays["facts"].tobytes())
    if facts["version"] > VERSION:
        raise ValueError("newer archive")
    return facts, arrays


def _case_parts(case: Case) -> tuple[_Parts, _Parts]:
    facts: _Parts = {
        "settings": case.settings.model_dump(exclude_defaults=True),
        "tables": {table: [row.model_dump(exclude_defaults=True) for row in case.rows(table)] for table in TABLES},
    }
    arrays: _Parts = {}
    for held, prefix in _STEP_PREFIXES.items():
        steps = getattr(case, held)
        facts[f"{prefix}labels"] = {name: getattr(steps, name) for name in Profiles.label_columns}
        facts[f"{prefix}series"] = list(steps.series)
        arrays |= {f"{prefix}hours": steps.hours, f"{prefix}series": np.array(list(steps.series.values()))}
    return facts, arrays


def _case_from(facts: _Parts, arrays: _Parts) -> Case:
    parts: _Parts = {table: [TABLES[table](**row) for row in rows] for table, rows in facts["tables"].items()}
    for held, prefix in _STEP_PREFIXES.items():
        if f"{prefix}series" in facts:
            series = dict(zip(facts[f"{prefix}series"], arrays[f"{prefix}series"], strict=True))
            parts[held] = Profiles(series, hours=arrays[f"{prefix}hours"], **facts[f"{prefix}labels"])
    return Case(settings=Settings(**facts["settings"]), **parts)


def _result_from(facts: _Parts, arrays: _Parts) -> Result:
    plan = None
    if stated := facts.get("plan"):
        dispatch = {key.partition(".")[2]: values for key, values in arrays.items() if key.startswith("dispatch.")}
        plan = Plan(
            new_size=FrozenMap(stated["new_size"]),
            new_power_mw=FrozenMap(stated["new_power_mw"]),
            dispatch=Dispatch(**dispatch),
            shadow_prices=FrozenMap(stated["shadow_prices"]),
            costs=Costs.of(**stated["costs"]),
            prices=Prices(arrays["prices"]) if "prices" in arrays else None,
        )
    return Result(
        case=_case_from(facts, arrays),
        plan=plan,
        explanation=tuple(facts["explanation"]),
        warnings=tuple(Problem(**{**problem, "place": Place(**problem["place"])}) for problem in facts["warnings"]),
        **{name: facts[name] for name in _FACTS},
    )
