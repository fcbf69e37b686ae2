"""Every problem of a case, found at once."""

from solver.case.case import Case
from solver.case.problems import Problem
from solver.case.validation import (
    ac,
    assets,
    dates,
    features,
    fields,
    fuels,
    lines,
    markets,
    months,
    names,
    recipes,
    requirements,
    scale,
    security,
    series,
    sizes,
    stage_pins,
    stage_traps,
    stages,
    time,
    traps,
    units,
)

_CHECKS = (
    *(fields, time, series, months, names, recipes, sizes, assets, markets, fuels, lines, ac, stages, stage_pins),
    *(requirements, security, features, units, traps, dates, stage_traps, scale),
)


def check(case: Case) -> tuple[Problem, ...]:
    """The case's errors, then its warnings. A case with no error can be solved."""
    found = [problem for module in _CHECKS for problem in module.check(case)]
    errors: dict[object, Problem] = {}
    for problem in found:
        if problem.is_error:
            # A second complaint about one cell only follows from the first.
            errors.setdefault(problem.place if problem.place.row is not None else problem, problem)
    return (*errors.values(), *(problem for problem in found if not problem.is_error and problem.place not in errors))


def faults(case: Case) -> list[Problem]:
    """The errors that make a case unsound, without those that only say that it is too large to solve."""
    return [problem for problem in check(case) if problem.is_error and not scale.prevents_only_solving(problem)]
