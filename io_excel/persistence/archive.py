"""Cases and results as bytes that give them back exactly. They hold arrays and JSON, never anything to execute."""

import hashlib
import io
import json
from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from io_excel.persistence.plain_data import as_plain, from_plain
from solver.arrays import FrozenMap
from solver.case import TABLES, Case, Place, Problem, Profiles, Settings
from solver.case.validation import faults
from solver.messages import Message
from solver.messages.storing import restored_sentence, templates_of
from solver.results import corrections
from solver.results.analysis.power_flow import power_flow
from solver.results.audit import audit
from solver.results.control.check import check_with_controller
from solver.results.control.ride_through import ride_through
from solver.results.outages.findings import OutageCheck
from solver.results.plan import BaseCase, Costs, Dispatch, Plan, Prices, Vintage
from solver.results.result import Result, YearCheck, credible_bound, is_proven

VERSION = 1
# That of the model's rules. The first, of release 9b623fa, is not written, and its records have no digest.
MODEL_REVISION = 2
NOT_INTACT = Message(
    "The saved result has been changed since it was written, so its proof is not trusted. Solve it again."
)
_FACTS = ("status", "bound", "seconds", "solver")
# A record of the first release has none of these.
_DIAGNOSTICS = ("method", "method_reason", "log")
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
        raise ArchiveError(Message("It is damaged, or from a newer Gridwright.")) from failure


def pack_result(result: Result) -> bytes:
    facts, arrays = _case_parts(result.case)
    facts |= {name: getattr(result, name) for name in (*_FACTS, *_DIAGNOSTICS, "explanation", "fallbacks")}
    facts["warnings"] = [asdict(problem) for problem in result.input_warnings]
    # One that is out of date is still of the earlier rules, and is judged again when it is next read.
    facts["model_revision"] = 1 if result.outdated else MODEL_REVISION
    if result.year_check:
        facts["year_check"] = asdict(result.year_check)
    if result.outage_check:
        facts["outage_check"] = as_plain(result.outage_check)
    # These two are quick to run, so only what was asked is kept.
    if result.controller:
        facts["controller"] = result.controller.choices
    if result.ride_through:
        facts["ride_through"] = result.ride_through.choices
    facts["messages"] = templates_of(_texts_of(result))
    if plan := result.plan:
        facts["plan"] = {"new_size": plan.new_size, "new_power_mw": plan.new_power_mw, "costs": as_plain(plan.costs)}
        facts["plan"]["shadow_prices"] = plan.shadow_prices
        facts["plan"]["vintages"] = as_plain(plan.vintages)
        arrays |= {f"dispatch.{name}": values for name, values in plan.dispatch.arrays().items()}
        if plan.ac_check:
            facts["plan"]["is_settled"] = plan.ac_check.is_settled
        if plan.base_case:
            facts["plan"]["base_case"] = as_plain(plan.base_case)
        if plan.prices:
            arrays["prices"] = plan.prices.short_run_per_mwh
            if plan.prices.is_long_run:
                arrays["long_run_prices"] = plan.prices.per_mwh
    return _pack(facts, arrays)


def _texts_of(result: Result) -> Iterator[str]:
    yield from (*result.explanation, result.method_reason)
    for problem in result.input_warnings:
        yield from (problem.message, problem.remedy)
    if result.year_check:
        yield from result.year_check.sentences


def unpack_result(data: bytes) -> Result:
    """The result, with its plan audited afresh.

    No audit can confirm a bound, prices or a base case. They are kept only if the record is as it was written.
    """
    try:
        facts, arrays = _unpack(data)
        result, wrong = _audited(_result_from(facts, arrays), facts.get("model_revision", 1))
        if result.plan and not wrong and "is_settled" in facts["plan"]:
            check_again = replace(power_flow(result.case, result.plan), is_settled=facts["plan"]["is_settled"])
            result = replace(result, plan=replace(result.plan, ac_check=check_again))
        if result.plan and not wrong:
            result = _with_checks_run_again(result, result.plan, facts)
    except Exception as failure:
        raise ArchiveError(Message("It is damaged, or from a newer Gridwright.")) from failure
    if wrong:
        raise ArchiveError(wrong[0])
    if not (_is_intact(facts, arrays) and _bears_out_its_status(result)):
        result = _without_proof(result)
    return result.with_input_warnings(result.warnings)


def _with_checks_run_again(result: Result, plan: Plan, facts: _Parts) -> Result:
    if "controller" in facts:
        result = replace(result, controller=check_with_controller(result.case, plan, **facts["controller"]))
    if "ride_through" in facts:
        result = replace(result, ride_through=ride_through(result.case, plan, **facts["ride_through"]))
    return result


def _audited(result: Result, model_revision: int) -> tuple[Result, list[str]]:
    if model_revision > MODEL_REVISION:
        raise ValueError("newer model")
    if errors := faults(result.case):
        return result, [problem.message for problem in errors]
    if model_revision < MODEL_REVISION:
        return corrections.judged(result)
    violations = audit(result.case, result.plan) if result.plan else ()
    return result, [violation.message for violation in violations]


def _is_intact(facts: _Parts, arrays: _Parts) -> bool:
    """A record of the first release has only its zip's checksums, which reading it has passed."""
    if "digest" not in arrays:
        return "model_revision" not in facts
    return bool(arrays["digest"].tobytes() == _digest(arrays))


def _bears_out_its_status(result: Result) -> bool:
    if result.bound is not None and credible_bound(result.plan, result.bound) is None:
        return False
    if result.plan is None:
        return result.status in ("infeasible", "unbounded", "stopped")
    if result.status == "optimal":
        return is_proven(result.case, result.objective, result.bound)
    return result.status == "feasible"


def _without_proof(result: Result) -> Result:
    plan = result.plan and replace(result.plan, prices=None, shadow_prices=FrozenMap(), base_case=None)
    return replace(
        result,
        status="feasible" if plan else "stopped",
        plan=plan,
        bound=None,
        year_check=None,
        outage_check=None,
        explanation=(NOT_INTACT,),
    )


def _digest(arrays: _Parts) -> bytes:
    digest = hashlib.sha256()
    for name in sorted(arrays.keys() - {"digest"}):
        digest.update(f"{name} {arrays[name].shape}".encode())
        digest.update(arrays[name].tobytes())
    return digest.digest()


def _pack(facts: _Parts, arrays: _Parts) -> bytes:
    """Every digit of every year is kept, so the audit on opening judges the very plan that was proven."""
    archive, text = io.BytesIO(), json.dumps({"version": VERSION, **facts}, default=dict)
    arrays = {"facts": np.frombuffer(text.encode(), np.uint8), **arrays}
    np.savez_compressed(archive, digest=np.frombuffer(_digest(arrays), np.uint8), **arrays)
    return archive.getvalue()


def _unpack(data: bytes) -> tuple[_Parts, _Parts]:
    with np.load(io.BytesIO(data), allow_pickle=False) as archive:
        arrays = dict(archive)
    facts = json.loads(arrays["facts"].tobytes())
    if facts["version"] > VERSION:
        raise ValueError("newer archive")
    return facts, arrays


def _case_parts(case: Case) -> tuple[_Parts, _Parts]:
    # A release that reads only the first format knows no later table, even an empty one.
    tables = [table for table, row_type in TABLES.items() if row_type.since_format == 1 or case.rows(table)]
    facts: _Parts = {
        "settings": case.settings.model_dump(exclude_defaults=True),
        "tables": {table: [row.model_dump(exclude_defaults=True) for row in case.rows(table)] for table in tables},
    }
    # Nor does it know the notes for the report, which a case of its format may have. Apart, it passes them over.
    if notes := facts["tables"].pop("report_notes"):
        facts["report_notes"] = notes
    arrays: _Parts = {}
    for held, prefix in _STEP_PREFIXES.items():
        steps = getattr(case, held)
        facts[f"{prefix}labels"] = {name: getattr(steps, name) for name in Profiles.label_columns}
        facts[f"{prefix}series"] = list(steps.series)
        arrays |= {f"{prefix}hours": steps.hours, f"{prefix}series": np.array(list(steps.series.values()))}
    return facts, arrays


def _case_from(facts: _Parts, arrays: _Parts) -> Case:
    tables = facts["tables"] | {"report_notes": facts.get("report_notes", [])}
    parts: _Parts = {table: [TABLES[table](**row) for row in rows] for table, rows in tables.items()}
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
            costs=from_plain(Costs, stated["costs"]),
            prices=_prices_from(arrays),
            base_case=from_plain(BaseCase, stated["base_case"]) if "base_case" in stated else None,
            vintages=tuple(from_plain(Vintage, each) for each in stated.get("vintages", ())),
        )

    def sentence(english: str) -> str:
        return restored_sentence(english, facts.get("messages", {}))

    def problem(stored: _Parts) -> Problem:
        texts = {name: sentence(stored[name]) for name in ("message", "remedy")}
        return Problem(**{**stored, **texts, "place": Place(**stored["place"])})

    year = facts.get("year_check")
    return Result(
        case=_case_from(facts, arrays),
        plan=plan,
        explanation=tuple(map(sentence, facts["explanation"])),
        warnings=tuple(map(problem, facts["warnings"])),
        year_check=YearCheck(year["has_passed"], tuple(map(sentence, year["sentences"]))) if year else None,
        outage_check=from_plain(OutageCheck, facts["outage_check"]) if "outage_check" in facts else None,
        fallbacks=tuple(facts.get("fallbacks", ())),
        **{name: facts[name] for name in _FACTS},
        method=facts.get("method", ""),
        method_reason=sentence(facts.get("method_reason", "")),
        log=facts.get("log", ""),
    )


def _prices_from(arrays: _Parts) -> Prices | None:
    if "long_run_prices" in arrays:
        return Prices(arrays["long_run_prices"], arrays["prices"])
    return Prices(arrays["prices"]) if "prices" in arrays else None
