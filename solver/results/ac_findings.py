"""What a full power flow says of a plan: its figures, and each limit that is broken."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from solver.arrays import Floats
from solver.case import Case, Timeline
from solver.case.quantities import per_asset
from solver.results import flows
from solver.results.plan import AcCheck, Plan

# Past these, a voltage in pu or a loading as a share counts as a violation.
VOLTAGE_TOLERANCE_PU, LOADING_TOLERANCE = 1e-5, 1e-4
MOST_NAMED = 5
ASSUMED = "Plants are taken to run at the demand's power factor, and existing banks to be on. The slack gives the rest."


@dataclass(frozen=True, eq=False)
class Excess:
    """How far each [bus or line, scenario, step] is past a limit, or 0."""

    low_pu: Floats
    high_pu: Floats
    loading: Floats

    @classmethod
    def of(cls, case: Case, check: AcCheck) -> "Excess":
        def beyond(values: Floats, tolerance: float) -> Floats:
            return np.where(values > tolerance, values, 0.0)

        return cls(
            beyond(per_asset([bus.v_min_pu for bus in case.buses]) - check.voltage_pu, VOLTAGE_TOLERANCE_PU),
            beyond(check.voltage_pu - per_asset([bus.v_max_pu for bus in case.buses]), VOLTAGE_TOLERANCE_PU),
            beyond(check.loading - 1, LOADING_TOLERANCE),
        )


def violations(case: Case, check: AcCheck) -> int:
    """Each bus or line in each step counts once, and so does each step that did not converge."""
    return int(sum(map(np.count_nonzero, vars(Excess.of(case, check)).values())) + (check.converged == 0).sum())


def as_json(case: Case, plan: Plan, check: AcCheck) -> dict[str, Any]:
    known, has_all = np.isfinite(check.voltage_pu), bool(check.converged.all())
    lowest = np.where(known, check.voltage_pu, np.inf).min(axis=(1, 2))
    error_pu = np.abs(check.voltage_pu - plan.dispatch.voltage_pu)[known] if len(plan.dispatch.voltage_pu) else None
    return {
        "min_voltage_pu": float(lowest.min()) if known.any() else None,
        "min_voltage_bus": case.buses[lowest.argmin()].name if known.any() else None,
        "max_voltage_pu": float(check.voltage_pu[known].max()) if known.any() else None,
        "max_loading": float(np.nan_to_num(check.loading).max(initial=0)),
        "losses_mwh": float(Timeline(case).yearly_mean(check.loss_mw).sum()) if has_all else None,
        "violations": violations(case, check),
        "max_voltage_error_pu": None if error_pu is None else float(error_pu.max(initial=0)),
        "converged": has_all,
        "settled": check.is_settled,
    }


def faults(case: Case, check: AcCheck) -> list[str]:
    """A sentence for the worst step of each bus and line that breaks a limit, the worst first."""
    timeline, excess, found = Timeline(case), Excess.of(case, check), []
    if failed := np.argwhere(check.converged[0] == 0).tolist():
        more = f" and {len(failed) - 1} more" * (len(failed) > 1)
        found.append(
            f"The full power flow does not converge in {timeline.describe(*failed[0])}{more}. The voltage may collapse."
        )
    for amounts, limit in ((excess.low_pu, "v_min_pu"), (excess.high_pu, "v_max_pu"), (excess.loading, "")):
        worst = amounts.max(axis=(1, 2))
        items = [item for item in np.argsort(-worst).tolist() if worst[item] > 0]
        for item in items[:MOST_NAMED]:
            scenario, step = map(int, np.unravel_index(amounts[item].argmax(), amounts[item].shape))
            when = timeline.describe(scenario, step)
            if limit:
                bus, pu = case.buses[item], check.voltage_pu[item, scenario, step]
                found.append(
                    f"Bus '{bus.name}' is at {pu:.5g} pu in {when}, against its {limit} of {getattr(bus, limit):g}."
                )
            else:
                found.append(
                    f"Line '{case.lines[item].name}' is loaded to {1 + worst[item]:.2%} of its rating in {when}."
                )
        found += [f"So are {len(items) - MOST_NAMED} more, by less."] * (len(items) > MOST_NAMED)
    return found


def lossless_lines(case: Case, plan: Plan, check: AcCheck) -> list[str]:
    """A warning for a plan that was not made under `ac`. Under `ac`, the case's own problems have it."""
    in_use = (line for line in case.lines if line.kind == "ac" and flows.circuits(plan, line))
    blank = [line.name for line in in_use if line.r_pu is None and line.r_ohm_per_km is None]
    if not blank or check.is_settled is not None:
        return []
    return [
        f"Lines with no resistance: {len(blank)}, such as '{blank[0]}'.",
        "They are checked as lossless, so the true voltages may be worse.",
    ]


def verdict(case: Case, plan: Plan, check: AcCheck) -> str:
    return " ".join([_found(case, plan, check), *lossless_lines(case, plan, check)])


def _found(case: Case, plan: Plan, check: AcCheck) -> str:
    facts = as_json(case, plan, check)
    if facts["violations"]:
        return (
            f"A full power flow of every step finds {facts['violations']:,} violation{'s' * (facts['violations'] > 1)}."
        )
    span = (
        f", with voltages from {facts['min_voltage_pu']:.4f} to {facts['max_voltage_pu']:.4f} pu"
        if facts["min_voltage_pu"]
        else ""
    )
    return f"A full power flow of every step finds no violation{span}."
