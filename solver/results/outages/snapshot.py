"""The network in the worst step of a finding, for a diagram."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from solver.case import Case
from solver.results.analysis import flows
from solver.results.outages import full_flow
from solver.results.outages.aftermath import YearUnderOutages
from solver.results.outages.findings import OutageFinding, SecurityRule
from solver.results.plan import Plan
from solver.results.years import in_year


@dataclass(frozen=True, kw_only=True)
class OutageSnapshot:
    """By name. `flow_mw` and `loading` have the lines still in service, and `shed_mw` the buses that are short.

    A loading is a share of the emergency rating. It is in MVA, and there are voltages, only where the finding is of
    the full power flow and that has a solution.
    """

    finding: OutageFinding
    rule: SecurityRule
    flow_mw: Mapping[str, float]
    loading: Mapping[str, float]
    overloaded: frozenset[str]
    shed_mw: Mapping[str, float]
    voltage_pu: Mapping[str, float] = field(default_factory=dict)


def snapshot(case: Case, plan: Plan, finding: OutageFinding, rule: SecurityRule) -> OutageSnapshot:
    case, plan = in_year(case, plan, finding.year)
    year, outage = YearUnderOutages(case, plan, rule), finding.outage
    moments = np.array([finding.scenario * year.timeline.steps + finding.step])
    after = year.after(outage, moments)
    flow_mw, limits_mw = after.flow_mw[:, 0].copy(), year.limits_mw(outage)

    links = [index for index, line in enumerate(case.lines) if not case.obeys_kirchhoff(line)]
    forward_mw, back_mw = after.power_mw[~year.movable.is_at_one_bus, 0].reshape(2, -1)
    flow_mw[links] = forward_mw - back_mw
    limits_mw[links] = [flows.transfer_limit_mw(case, plan, case.lines[index]) for index in links]
    if outage.table == "lines" and not outage.circuit:
        limits_mw[outage.index] = 0

    carried, voltage_pu = np.abs(flow_mw), {}
    if finding.is_of_power_flow and (full := full_flow.flow_after(year, outage, moments, after)).is_solved[0]:
        carried = np.where(year.factors.circuits > 0, full.line_mva[:, 0], carried)
        voltage_pu = dict(zip(case.bus_index, full.voltage_pu[:, 0].tolist(), strict=True))
    serving = {line.name: index for index, line in enumerate(case.lines) if 0 < limits_mw[index] < np.inf}
    shed_mw = zip(case.bus_index, after.shed_mw[:, 0].tolist(), strict=True)
    return OutageSnapshot(
        finding=finding,
        rule=rule,
        flow_mw={name: float(flow_mw[index]) for name, index in serving.items()},
        loading={name: float(carried[index] / limits_mw[index]) for name, index in serving.items()},
        overloaded=frozenset(name for name, at in serving.items() if carried[at] > limits_mw[at] + year.tolerance_mw),
        shed_mw={bus: mw for bus, mw in shed_mw if mw > year.tolerance_mw},
        voltage_pu={bus: pu for bus, pu in voltage_pu.items() if np.isfinite(pu)},
    )
