"""The independent check of a plan.

It reads only the case and the plan. Demand, availability, reactances and costs are worked out again here, in other
code. It shares with the formulation the case's defaults, `Sizing`, `Timeline` and `typical_mw`, so it cannot see a
fault in those.
"""

from collections.abc import Iterator
from dataclasses import replace

from solver.case import Case
from solver.results.audit import (
    ac,
    commitment,
    costs,
    limits,
    microgrid,
    network,
    operation,
    present_costs,
    security,
    sizes,
    vintages,
)
from solver.results.audit.evidence import Evidence, Violation
from solver.results.audit.years import Lifetime
from solver.results.plan import Plan

__all__ = ["Violation", "audit"]

_OF_OPERATION = (operation, commitment, network, ac, microgrid, security)


def audit(case: Case, plan: Plan) -> tuple[Violation, ...]:
    """Every rule that the plan breaks, with its worst place for each asset. A good plan has none.

    The limits on the plan as a whole are checked last, and only if all else holds.
    """
    evidence = Evidence(case, plan)
    if case.settings.costing == "lifetime":
        return _audit_lifetime(evidence, Lifetime(case, plan))
    if plan.vintages:
        return (Violation("shape", "The plan has vintages, but the case is not under lifetime costing."),)
    if malformed := tuple(evidence.malformed()):
        return malformed
    found = tuple(each for part in (sizes, *_OF_OPERATION, costs) for each in part.check(evidence))
    built = {name for new in (plan.new_size, plan.new_power_mw) for name, size in new.items() if size > 0}
    found += tuple(microgrid.check_requirements(case, built, built))
    return found or tuple(limits.check(evidence))


def _audit_lifetime(evidence: Evidence, lifetime: Lifetime) -> tuple[Violation, ...]:
    if malformed := (*evidence.malformed(len(lifetime.groups)), *vintages.malformed(lifetime)):
        return malformed
    found = [*vintages.check(evidence, lifetime), *present_costs.check(evidence, lifetime)]
    for group in lifetime.groups:
        year = Evidence(lifetime.case_of(group), lifetime.plan_of(group), evidence.tolerance)
        added = {each.name for each in lifetime.plan.vintages if each.year == group.years[0]}
        in_service = {name for name in lifetime.rows if lifetime.serving(name, group)}
        found += microgrid.check_requirements(lifetime.case, added, in_service, f" in {group.years[0]}")
        found += [replace(each, message=f"{group.label}: {each.message}") for each in _of_one_year(year)]
    return tuple(found) or (*present_costs.check_budgets(lifetime), *limits.check_risk(evidence))


def _of_one_year(year: Evidence) -> Iterator[Violation]:
    for part in _OF_OPERATION:
        yield from part.check(year)
    yield from costs.check_running(year)
    yield from limits.check_yearly(year)
