"""How heavily lines are loaded, and duration curves."""

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.case import Case, Line
from solver.results.plan import Plan

# A line within this of its limit is full. A limit in MVA is a polygon within its circle.
_FULL, _FULL_IN_MVA = 0.999, 0.99


def circuits(plan: Plan, line: Line) -> int:
    """How many an AC line has in service."""
    new_mw = 0.0 if line.uprate else plan.new_size[line.name]
    return bool(line.existing_mw) + (round(new_mw / line.module_mw) if line.module_mw else int(new_mw > 0))


def rating_mva(plan: Plan, line: Line) -> float:
    """An AC line's circuits share its flow equally, so the weakest sets the limit."""
    new_mw, count = plan.new_size[line.name], circuits(plan, line)
    return (
        count * min(line.existing_mw, new_mw / (count - 1))
        if line.existing_mw and new_mw and not line.uprate
        else line.existing_mw + new_mw
    )


def transfer_limit_mw(case: Case, plan: Plan, line: Line) -> float:
    """The most that a row can carry."""
    return rating_mva(plan, line) if case.obeys_kirchhoff(line) else line.existing_mw + plan.new_size[line.name]


def is_in_mva(case: Case, line: Line) -> bool:
    """Whether the plan rates a line in MVA. A power flow that is run afterwards does not change that."""
    return case.settings.network == "ac" and line.kind == "ac"


def loading(case: Case, plan: Plan) -> Floats:
    """Each line's flow as a share of its limit, as [line, scenario, step]. It is 0 for one that is not built.

    It is the plan's own. That of a full power flow is in `plan.ac_check`.
    """
    limits_mw = np.array([transfer_limit_mw(case, plan, line) or np.inf for line in case.lines]).reshape(-1, 1, 1)
    carried = np.abs(plan.dispatch.flow_mw)
    for index, line in enumerate(case.lines):
        if is_in_mva(case, line):
            carried[index] = _apparent_mva(case, plan, index)
    return np.asarray(carried / limits_mw)


def is_full(case: Case, shares: Floats) -> Bools:
    """Where the lines' `loading` is at their limits."""
    return shares >= np.reshape([_FULL_IN_MVA if is_in_mva(case, line) else _FULL for line in case.lines], (-1, 1, 1))


def _apparent_mva(case: Case, plan: Plan, index: int) -> Floats:
    """At an AC line's busier end. The plan has the flow at its middle, and each end adds losses and charging."""
    dispatch, line = plan.dispatch, case.lines[index]
    middle_mva = dispatch.flow_mw[index] + 1j * dispatch.flow_mvar[index]
    half_loss_mva = (dispatch.loss_mw[index] + 1j * dispatch.loss_mvar[index]) / 2
    half_charging_mvar = circuits(plan, line) * line.b_pu * case.settings.base_mva / 2
    start_pu = dispatch.voltage_pu[case.bus_index[line.from_bus]] / line.tap
    end_pu = dispatch.voltage_pu[case.bus_index[line.to_bus]]
    sent_mva = middle_mva + half_loss_mva - 1j * half_charging_mvar * start_pu**2
    received_mva = middle_mva - half_loss_mva + 1j * half_charging_mvar * end_pu**2
    return np.asarray(np.maximum(np.abs(sent_mva), np.abs(received_mva)))


def duration_curve(values: Floats, hours: Floats) -> tuple[Floats, Ints]:
    """The edges of the hours that the steps last, and the steps, from the highest value to the lowest."""
    order = np.argsort(-values, kind="stable")
    return np.append(0.0, np.cumsum(hours[order])), order
