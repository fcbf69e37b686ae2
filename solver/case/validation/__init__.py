"""Every problem of a case, found at once."""

from solver.case.case import Case
from solver.case.problems import Problem
from solver.case.validation import ac, assets, features, fields, lines, sizes, time, units

_CHECKS = (fields.check, time.check, sizes.check, assets.check, lines.check, ac.check, features.check, units.check)


def check(case: Case) -> tuple[Problem, ...]:
    """The case's errors, then its warnings. A case with no error can be solved."""
    found = [problem for one_check in _CHECKS for problem in one_check(case)]
    errors: dict[object, Problem] = {}
    for problem in found:
        if problem.is_error:
            # A second complaint about one cell only follows from the first.
            errors.setdefault(problem.place if problem.place.row is not None else problem, problem)
    return (*errors.values(), *(problem for problem in found if not problem.is_error and problem.place not in errors))
