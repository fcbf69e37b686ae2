"""What the dialog must know beforehand: the sections that will appear, and what is out of date and will not."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from solver.case import Case
from solver.messages import Message, joined
from solver.results.analysis import bills, summary
from solver.results.analysis.schedule import schedule
from solver.results.plan import Plan
from solver.results.result import Result
from ui.common.language import known
from ui.report import preparing
from ui.report.choices import SECTIONS

if TYPE_CHECKING:
    from solver.studies.points import StudyRun


def offered_sections(case: Case, current: Result | None, runs: Sequence["StudyRun"]) -> list[str]:
    """With no `current` result the plan is yet to be made, so a section is offered if it may appear."""
    plan = current.plan if current else None
    applies = {
        "network": bool(case.lines),
        "years": case.settings.costing == "lifetime",
        "bills": bills.has_bills(case),
        "outages": bool(current and current.outage_check) or case.settings.security != "none",
        "studies": any(run.is_of(case) for run in runs),
    }
    if current and plan is None:
        return ["studies"] * applies["studies"] + ["assumptions"]
    if current and plan:
        applies |= _of_the_plan(current.case, plan)
    return [key for key in SECTIONS if applies.get(key, True)]


def _of_the_plan(case: Case, plan: Plan) -> dict[str, bool]:
    from ui.report.sections.bills import first_bills
    from ui.report.sections.operation import has_network

    return {
        "build": bool(schedule(case, plan) or summary.additions(case, plan)),
        "network": has_network(case, plan),
        "bills": first_bills(case, plan) is not None,
    }


def left_out(case: Case, last: Result | None, runs: Sequence["StudyRun"], *, is_current: bool) -> str:
    """`last` is the result in the window. If it is not current, the case is solved again, and its checks are lost."""
    said: list[str] = [] if is_current else [Message("The case will be solved first.")]
    if stale := [f"'{known(run.study.name)}'" for run in runs if not run.is_of(case)]:
        said.append(Message("Studies that are out of date, and will be left out: {names}.", names=", ".join(stale)))
    lost: dict[str, object] = {}
    if last and (not is_current or preparing.has_stale_checks(last, case)):
        lost |= {
            Message("Full year"): last.year_check,
            Message("Real controller"): last.controller,
            Message("Ride-through"): last.ride_through,
        }
    if last and not is_current:
        lost[Message("AC power flow")] = preparing.has_optional_ac_check(last) and case.settings.network != "ac"
        lost[Message("Single outages")] = last.outage_check and case.settings.security == "none"
    if checks := [name for name, check in lost.items() if check]:
        said.append(Message("Checks that are out of date, and will be left out: {names}.", names=joined(checks, "; ")))
    if stale or checks:
        said.append(Message("To have them in the report, cancel and run them again."))
    return joined(said)
