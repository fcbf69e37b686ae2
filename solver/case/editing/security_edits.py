"""Edits that a warning on security offers."""

from collections.abc import Collection

from solver.case.case import Case
from solver.case.outages import useless_radial_lines


def exempt_radial_lines(case: Case, indices: Collection[int] | None = None) -> Case:
    """With `outage` set to no on these lines, or else on all that preventive security leaves useless."""
    exempt = set(useless_radial_lines(case) if indices is None else indices)
    lines = [line.replace(outage=False) if index in exempt else line for index, line in enumerate(case.lines)]
    return case.replace(lines=lines) if exempt else case
