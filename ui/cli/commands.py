"""What each subcommand does. Each returns its exit status."""

import contextlib
import json
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from io_excel import CaseFile, SaveError
from io_excel.reading.settings_reader import parse_assignments
from solver.case import CaseError, Place, Problem, Settings
from solver.case.problems import EditError, did_you_mean
from solver.case.validation import scale
from solver.results import keeping
from solver.results.analysis import ac_findings
from solver.results.analysis.power_flow import power_flow
from solver.results.outages.check import needs_power_flows
from solver.results.outages.findings import SecurityRule
from solver.results.plan import Plan
from solver.results.result import Result
from solver.run import process
from solver.run.child import Child
from solver.run.process import SolverProcess
from solver.studies import timing, why
from ui.cli import controlling, diagnostics, outage_checking, printing, saving
from ui.cli.exit_status import BAD_INPUT, NO_PLAN

if TYPE_CHECKING:
    from solver.studies.points import StudyRun


def solve(
    started: Child,
    path: Path,
    out: Path | None,
    assignments: list[str],
    *,
    as_json: bool,
    full_year: bool = False,
    ac_check: bool = False,
    log: Path | None = None,
    model: Path | None = None,
    control: controlling.ControlOptions | None = None,
    outage_check: bool = False,
    outage_rule: SecurityRule | None = None,
) -> int:
    control = control or controlling.ControlOptions()
    with SolverProcess(started) as child, diagnostics.LogFile(log) as log_file:
        opened, problems = _open(path, assignments)
        if opened and not _errors(problems):
            problems += control.problems(opened.case)
        try:
            if opened and out:
                saving.check_first(out, opened.suffix)
            if opened and not _errors(problems):
                if model:
                    diagnostics.write_model(opened.case, model, path, log)
                log_file.begin()
        except SaveError as refusal:
            problems.insert(0, _unsaved(refusal))
        except CaseError as refusal:
            problems[:0] = refusal.problems
        printing.problems(problems, sys.stderr)
        if opened is None or _errors(problems):
            if as_json:
                print_json({"status": "invalid", **_problems_json(problems)})
            return BAD_INPUT
        printed: list[Result] = []
        checked: dict[str, Any] = {}

        def print_early(result: Result) -> None:
            with contextlib.suppress(OSError):  # The plan must still be saved, and the next print fails again.
                printing.result(result)
                printed.append(result)

        # A check may change the headline, so the plan then waits for it.
        is_checked = ac_check or full_year or control.rule or needs_power_flows(opened.case)
        on_plan = None if as_json or is_checked else print_early
        # A second Ctrl+C must not lose what the first one kept, so it is held off until the result is saved.
        with stop_on_interrupt() as stop:
            progress, prices = printing.ProgressLines(), out is not None
            result = child.solve(
                opened.case, on_progress=progress, stop=stop, prices=prices, on_plan=on_plan, on_log=log_file.write
            )
            result = result.with_input_warnings(opened.problems)
            if ac_check and result.plan and result.plan.ac_check is None:
                result = _with_power_flow(result, result.plan)
            if full_year:
                result, checked["full_year"] = _on_full_year(result, stop)
            result = controlling.with_checks(result, control)
            if outage_check or outage_rule:
                result = outage_checking.with_outage_check(result, outage_rule, stop)
            unsaved = _save_result(opened, out, result) if out else []
    if as_json:
        print_json(result.as_json() | checked)
    else:
        if not printed:
            printing.result(result)
        printing.finance_of(result)
        controlling.print_checks(result)
        outage_checking.print_outage_check(result)
        if checked and not result.year_check:
            printing.lines("", *checked["full_year"]["sentences"])
    printing.notes(fallback for fallback in result.fallbacks if fallback not in result.explanation)
    printing.problems(result.plan_warnings, sys.stderr)
    printing.problems(unsaved, sys.stderr)
    return BAD_INPUT if unsaved else 0 if result.plan else NO_PLAN


def _save_result(opened: CaseFile, out: Path, result: Result) -> list[Problem]:
    """Save, unless that would put less in place of the plan that is there. Returns why it failed, if it did."""
    earlier = None if keeping.is_complete(result) else _saved_in(out)
    if earlier and keeping.adds_nothing(result, earlier):
        printing.notes([f"{keeping.EARLIER_PLAN_KEPT} '{out}' is unchanged."])
        return []
    printing.notes(opened.losses)
    try:
        saving.save_workbook(opened, out, result)
    except SaveError as refusal:
        return [_unsaved(refusal)]
    print(f"Saved to {out}", file=sys.stderr)
    return []


def _saved_in(path: Path) -> Result | None:
    try:
        return CaseFile.open(path).saved_result()
    except CaseError:
        return None  # There is no such workbook yet, or no plan in it that can be trusted.


def explain(
    path: Path,
    name: str,
    assignments: list[str],
    *,
    as_json: bool,
    earlier: bool = False,
    later: bool = False,
    year: int | None = None,
) -> int:
    if (earlier and later) or (year is not None and not (earlier or later)):
        return refuse(
            EditError("Give either --earlier or --later. With it, --year picks the purchase."), as_json=as_json
        )
    opened, problems = _open(path, assignments)
    names = [asset.name for asset in why.candidates(opened.case)] if opened else [name]
    if name not in names:
        remedy = f"{did_you_mean(name, names)}Name a generator, store or line that may be built."
        problems.append(Problem("error", Place(), f"'{name}' is no candidate whose size the plan chooses.", remedy))
    printing.problems(problems, sys.stderr)
    if opened is None or _errors(problems):
        if as_json:
            print_json({"status": "invalid", **_problems_json(problems)})
        return BAD_INPUT
    result = process.solve(opened.case, on_progress=printing.ProgressLines(), prices=False, base_case=False)
    try:
        move = timing.why_not_earlier if earlier else timing.why_not_later
        found = move(result, name, year) if earlier or later else why.why(result, name)
    except (EditError, CaseError) as failure:
        return refuse(failure, as_json=as_json)
    except why.UnfinishedError as failure:
        sentences = [str(failure), *result.explanation]
        print_json({"status": "stopped", "explanation": sentences}) if as_json else printing.lines(*sentences)
        return NO_PLAN
    print_json({"status": "optimal", **asdict(found)}) if as_json else printing.lines(*found.sentences)
    return 0


def usable(path: Path, assignments: list[str], *, as_json: bool, to_shrink: bool = False) -> CaseFile | None:
    """The workbook, if it can be solved; or with `to_shrink`, if only its size prevents it. Problems are printed."""
    opened, problems = _open(path, assignments)
    if to_shrink:
        problems = [problem for problem in problems if not scale.prevents_only_solving(problem)]
    printing.problems(problems, sys.stderr)
    if as_json and _errors(problems):
        print_json({"status": "invalid", **_problems_json(problems)})
    return None if _errors(problems) else opened


def saved_studies(opened: CaseFile) -> "list[StudyRun]":
    try:
        return opened.saved_studies()
    except CaseError as damaged:
        printing.problems(damaged.problems, sys.stderr)
        return []


def refuse(failure: Exception, *, as_json: bool) -> int:
    problems = list(failure.problems) if isinstance(failure, CaseError) else [_unsaved(failure)]
    printing.problems(problems, sys.stderr)
    if as_json:
        print_json({"status": "invalid", **_problems_json(problems)})
    return BAD_INPUT


def _with_power_flow(result: Result, plan: Plan) -> Result:
    try:
        found = power_flow(result.case, plan)
    except CaseError as failure:
        printing.notes(f"No power flow was run. {each.message} {each.remedy}" for each in failure.problems)
        return result
    printing.notes([ac_findings.ASSUMED, *ac_findings.faults(result.case, found)])
    return replace(result, plan=replace(plan, ac_check=found))


def _on_full_year(result: Result, stop: threading.Event) -> tuple[Result, dict[str, Any]]:
    from solver.studies.replay import check_on_full_year, with_year_check

    try:
        with process.Session(stop) as session:
            found = check_on_full_year(result, session, on_progress=lambda text: print(text, file=sys.stderr))
    except (EditError, CaseError, why.UnfinishedError) as failure:
        return result, {"cost": None, "unserved_mwh": None, "sentences": [str(failure)]}
    return with_year_check(result, found), found.as_json()


def check(path: Path, assignments: list[str], *, as_json: bool) -> int:
    _, problems = _open(path, assignments)
    errors, warnings = len(_errors(problems)), len(problems) - len(_errors(problems))
    if as_json:
        print_json({"status": "invalid" if errors else "valid", **_problems_json(problems)})
    else:
        printing.problems(problems, sys.stdout)
        verdict = "cannot be solved yet" if errors else "can be solved"
        print(f"{path.name} {verdict}: {errors} error{'s' * (errors != 1)}, {warnings} warning{'s' * (warnings != 1)}.")
    return BAD_INPUT if errors else 0


def _open(path: Path, assignments: list[str]) -> tuple[CaseFile | None, list[Problem]]:
    """The workbook if it opens, and the problems of both it and the assignments."""
    problems: list[Problem] = []
    changes = {}
    printing.use_units_of(None)
    try:
        changes = parse_assignments(assignments)
    except CaseError as failure:
        problems += failure.problems
    try:
        opened = CaseFile.open(path).with_settings(**changes)
    except CaseError as failure:
        return None, [*problems, *failure.problems]
    printing.use_units_of(opened.case)
    given = {Place(Settings.sheet, None, name) for name in changes}
    # A value from the command line has no cell to point at.
    placed = (
        replace(each, place=Place("--set"), cell=None) if each.place in given else each for each in opened.problems
    )
    return opened, [*problems, *placed]


def _errors(problems: Sequence[Problem]) -> list[Problem]:
    return [problem for problem in problems if problem.is_error]


def _unsaved(refusal: Exception) -> Problem:
    return Problem("error", Place(), str(refusal), "")


def _problems_json(problems: Sequence[Problem]) -> dict[str, object]:
    return {
        "explanation": [str(problem) for problem in _errors(problems)],
        "problems": [each.as_json() for each in problems],
    }


def print_json(value: object) -> None:
    print(json.dumps(value, indent=2, allow_nan=False), flush=True)


@contextlib.contextmanager
def stop_on_interrupt() -> Iterator[threading.Event]:
    stop = threading.Event()
    previous = signal.signal(signal.SIGINT, lambda *_: stop.set())
    try:
        yield stop
    finally:
        signal.signal(signal.SIGINT, previous)
