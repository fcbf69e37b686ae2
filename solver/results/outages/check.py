"""Tries every single outage on a plan, in every step, scenario and group of years."""

import threading
from collections.abc import Callable
from dataclasses import replace
from typing import get_args

import numpy as np

from solver.case import Case
from solver.case.outages import outages_of
from solver.case.problems import EditError
from solver.messages import Message
from solver.results.outages import active_flows, full_flow
from solver.results.outages.aftermath import YearUnderOutages
from solver.results.outages.findings import OutageCheck, OutageFinding, SecurityRule
from solver.results.outages.noting import OutageNotes
from solver.results.plan import Plan
from solver.results.years import each_year
from solver.tuning import outage_check as tuning


class CheckStoppedError(EditError):
    """A check that covered only some outages says nothing, so it has no result."""


def default_rule(case: Case) -> SecurityRule:
    """The case's own. Without one it is preventive, unless a row is marked that only the corrective rule can lose."""
    if case.settings.security != "none":
        return case.settings.security
    return "corrective" if _only_corrective(case) else "preventive"


def _only_corrective(case: Case) -> tuple[str, ...]:
    return tuple(each.name for each in outages_of(case.with_settings(security="corrective")) if not each.circuit)


def check_outages(
    case: Case,
    plan: Plan,
    rule: SecurityRule | None = None,
    *,
    stop: threading.Event | None = None,
    on_progress: Callable[[int, int], None] | None = None,
) -> OutageCheck:
    """What each single outage does to a plan: with its flows as planned (preventive), or after a redispatch.

    `on_progress` gets how many outages are done, and of how many. Raises `EditError` for a rule that there is not, and
    once `stop` is set.
    """
    if rule not in (None, *get_args(SecurityRule)):
        raise EditError(Message("There is no rule '{rule}'. Choose preventive or corrective.", rule=rule))
    rule, is_lifetime = rule or default_rule(case), case.settings.costing == "lifetime"
    years = {
        group.first_year if is_lifetime else None: YearUnderOutages(year_case, year_plan, rule)
        for group, year_case, year_plan in each_year(case, plan)
    }
    tasks = [(first_year, outage) for first_year, year in years.items() for outage in year.outages()]
    steps = next(iter(years.values())).moments
    power_flow_steps = _power_flow_steps(case, steps, len(tasks))
    exempt = {
        line.name: None
        for year in years.values()
        for line, circuits in zip(case.lines, year.factors.circuits, strict=True)
        if circuits and line.outage is False
    }

    findings: list[OutageFinding] = []
    for done, (first_year, outage) in enumerate(tasks):
        if stop and stop.is_set():
            raise CheckStoppedError(Message("The check of the outages was stopped before its end."))
        if on_progress:
            on_progress(done, len(tasks))
        findings += _of_outage(OutageNotes(years[first_year], first_year, outage, np.arange(steps)), power_flow_steps)
    return OutageCheck(
        rule=rule,
        findings=tuple(sorted(findings, key=lambda each: each.rank)),
        steps=steps,
        power_flow_steps=power_flow_steps,
        exempt=tuple(exempt),
        left_out=_only_corrective(case) if rule == "preventive" else (),
    )


def _power_flow_steps(case: Case, steps: int, outages: int) -> int:
    if case.settings.network != "ac" or not outages:
        return 0
    affordable = tuning.MOST_BUS_STEPS_IN_POWER_FLOWS // (outages * len(case.buses))
    return min(steps, max(affordable, tuning.FEWEST_POWER_FLOW_STEPS))


def _of_outage(notes: OutageNotes, power_flow_steps: int) -> list[OutageFinding]:
    found = active_flows.findings_of(notes)
    if not power_flow_steps:
        return found
    moments = full_flow.hardest_moments(notes.year, notes.outage, power_flow_steps)
    of_full_flow = list(full_flow.findings_of(replace(notes, moments=moments)))
    # An outage that fails the full power flow is not also listed as survived.
    return [each for each in found if each.is_failure or not of_full_flow] + of_full_flow


def needs_power_flows(case: Case) -> bool:
    """A solve under `ac` judges its outages only by active power, so it ends with this check."""
    return case.settings.network == "ac" and bool(outages_of(case))
