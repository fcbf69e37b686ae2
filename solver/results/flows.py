"""How heavily lines are loaded, and duration curves."""

import numpy as np

from solver.arrays import Floats, Ints
from solver.case import Case, Line
from solver.results.plan import Plan


def transfer_limit_mw(case: Case, plan: Plan, line: Line) -> float:
    """The most that a row can carry. AC circuits share its flow equally, so the weakest sets the limit."""
    new_mw = plan.new_size[line.name]
    if not (case.obeys_kirchhoff(line) and line.existing_mw and new_mw):
        return line.existing_mw + new_mw
    added = round(new_mw / line.module_mw) if line.module_mw else 1
    return (1 + added) * min(line.existing_mw, new_mw / added)


def loading(case: Case, plan: Plan) -> Floats:
    """Each line's flow as a share of its limit, as [line, scenario, step]. It is 0 for one that is not built."""
    limits_mw = np.array([transfer_limit_mw(case, plan, line) or np.inf for line in case.lines]).reshape(-1, 1, 1)
    return np.asarray(np.abs(plan.dispatch.flow_mw) / limits_mw)


def duration_curve(values: Floats, hours: Floats) -> tuple[Floats, Ints]:
    """The edges of the hours that the steps last, and the steps, from the highest value to the lowest."""
    order = np.argsort(-values, kind="stable")
    return np.append(0.0, np.cumsum(hours[order])), order
