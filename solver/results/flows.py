"""How heavily lines are loaded, and duration curves."""

import numpy as np

from solver.arrays import Floats, Ints
from solver.case import Case, Line
from solver.results.plan import Plan


def circuits(plan: Plan, line: Line) -> int:
    """How many an AC line has in service."""
    new_mw = plan.new_size[line.name]
    return bool(line.existing_mw) + (round(new_mw / line.module_mw) if line.module_mw else int(new_mw > 0))


def rating_mva(plan: Plan, line: Line) -> float:
    """An AC line's circuits share its flow equally, so the weakest sets the limit."""
    new_mw, count = plan.new_size[line.name], circuits(plan, line)
    return (
        count * min(line.existing_mw, new_mw / (count - 1))
        if line.existing_mw and new_mw
        else line.existing_mw + new_mw
    )


def transfer_limit_mw(case: Case, plan: Plan, line: Line) -> float:
    """The most that a row can carry."""
    return rating_mva(plan, line) if case.obeys_kirchhoff(line) else line.existing_mw + plan.new_size[line.name]


def loading(case: Case, plan: Plan) -> Floats:
    """Each line's flow as a share of its limit, as [line, scenario, step]. It is 0 for one that is not built."""
    limits_mw = np.array([transfer_limit_mw(case, plan, line) or np.inf for line in case.lines]).reshape(-1, 1, 1)
    shares = np.abs(plan.dispatch.flow_mw) / limits_mw
    # Under ac it is the full power flow's, in MVA.
    return np.asarray(
        np.fmax(shares * [[[line.kind == "dc"]] for line in case.lines], plan.ac_check.loading)
        if plan.ac_check and case.lines
        else shares
    )


def duration_curve(values: Floats, hours: Floats) -> tuple[Floats, Ints]:
    """The edges of the hours that the steps last, and the steps, from the highest value to the lowest."""
    order = np.argsort(-values, kind="stable")
    return np.append(0.0, np.cumsum(hours[order])), order
