"""What the results show that takes a pass over every step of every year. It is worked out once for each result."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from solver.case import Horizon
from solver.results.analysis import ac_findings, finance, finance_notes
from solver.results.analysis.by_year import YearTotals, by_year
from solver.results.analysis.finance import Finance
from solver.results.presentation import wording
from solver.results.presentation.overview import Overview, overview
from solver.results.result import Result

# A plan with more values or groups of years than these is digested off the window's thread. Chosen, not measured.
MOST_VALUES_AT_ONCE, MOST_GROUPS_AT_ONCE = 200_000, 8
# Enough for a cause, its remedy and the worst bus.
_MOST_FAULTS_SHOWN = 6


@dataclass(frozen=True, eq=False, kw_only=True)
class Digest:
    """Its texts are messages, not yet in the window's language."""

    result: Result
    standing: str
    has_failed: bool
    headline: str
    proof: str
    details: Sequence[str]
    warnings: Sequence[str]
    figures: Sequence[wording.Figure] = ()
    overview: Overview | None = None
    totals: Sequence[YearTotals] = ()
    finance: Finance | None = None
    finance_cautions: Sequence[str] = ()
    power_flow_findings: Sequence[str] = ()


def is_large(result: Result) -> bool:
    if result.plan is None:
        return False
    values = sum(array.size for array in result.plan.dispatch.arrays().values())
    return values > MOST_VALUES_AT_ONCE or len(Horizon(result.case).groups) > MOST_GROUPS_AT_ONCE


def digest_of(result: Result) -> Digest:
    digest = Digest(
        result=result,
        standing=wording.standing(result),
        has_failed=bool(wording.failure(result)),
        headline=wording.headline(result),
        proof=wording.proof(result),
        details=wording.details(result),
        warnings=[problem.text for problem in result.plan_warnings],
    )
    case, plan = result.case, result.plan
    if plan is None:
        return digest
    findings = []
    if check := plan.ac_check:
        findings = [ac_findings.verdict(case, plan, check), *ac_findings.faults(case, check)[:_MOST_FAULTS_SHOWN]]
        findings += [ac_findings.ASSUMED] * (check.is_settled is None)
    found = finance.finance_of(case, plan)
    return replace(
        digest,
        figures=wording.key_figures(case, plan),
        overview=overview(case, plan, found),
        totals=by_year(case, plan),
        finance=found,
        finance_cautions=finance_notes.cautions(case, plan, found) if found else (),
        power_flow_findings=findings,
    )
