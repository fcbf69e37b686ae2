"""A result as the report must see it: of the case as it is now, and with no check that is out of date."""

from dataclasses import replace

from io_excel.results.writing import with_hourly_years_of
from solver.case import MODEL_TABLES, TABLES, Case
from solver.messages import Message
from solver.results.analysis import finance
from solver.results.result import Result
from solver.run.process import Session

STALE_CHECKS = Message(
    "The full year has changed since the plan was checked on it, so that check is left out of the report. Run it again."
)


def as_reported(result: Result, case: Case) -> Result:
    """`case` has the result's model. Its recipes, its notes and its full year may have changed since the solve."""
    result = with_hourly_years_of(case, result).retitled(case)
    beside_the_model = {table: case.rows(table) for table in TABLES if table not in MODEL_TABLES}
    reported = replace(result, case=result.case.replace(**beside_the_model))
    if _has_same_year(result, case):
        return reported
    return replace(
        reported,
        case=reported.case.replace(full_year=case.full_year),
        year_check=None,
        controller=None,
        ride_through=None,
    )


def with_base_case(result: Result, session: Session) -> Result:
    """A plan that was stopped early, or saved by the first release, has none, and so would have no payback."""
    if result.plan is None or not finance.lacks_base(result.case, result.plan):
        return result
    return replace(result, plan=replace(result.plan, base_case=session.base_case(result.case)))


def has_optional_ac_check(result: Result) -> bool:
    """A plan that was made on the AC network answers for its voltages, so its check cannot be left out."""
    return bool(result.plan and result.plan.ac_check) and result.case.settings.network != "ac"


def without_ac_check(result: Result) -> Result:
    return replace(result, plan=replace(result.plan, ac_check=None)) if result.plan else result


def has_stale_checks(result: Result, case: Case) -> bool:
    return bool(result.year_check or result.controller or result.ride_through) and not _has_same_year(result, case)


def _has_same_year(result: Result, case: Case) -> bool:
    return result.case.full_year in (case.full_year, case.with_digits_of(result.case).full_year)
