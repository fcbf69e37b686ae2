"""What a full power flow says of a plan: its figures, and each limit that is broken."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from solver.arrays import Floats
from solver.case import Case, FoldedTimeline
from solver.case.quantities import per_asset
from solver.case.schema import columns
from solver.messages import Message, Power, ReactivePower, Share, joined, plural
from solver.results.analysis import flows
from solver.results.plan import AcCheck, Plan

# Past these, a voltage in pu or a loading as a share counts as a violation.
VOLTAGE_TOLERANCE_PU, LOADING_TOLERANCE = 1e-5, 1e-4
MOST_NAMED = 5
ASSUMED = Message("Sources are taken to hold their voltage within their reactive limits, and existing banks to be on.")
_SUPPLY_REMEDY = Message("Allow capacitors, plants or lines near it, or let its sources give more reactive power.")
_ABSORB_REMEDY = Message("Add a reactor as a negative shunt_mvar, or let its sources absorb more reactive power.")
_DATA_REMEDY = Message(
    "Enter q_min_mvar and q_max_mvar for the plants, b_pu for the lines, the demands' power_factor, and the "
    "capacitors that exist."
)
_COLLAPSE_REMEDY = Message(
    "Check the impedances against base_mva, and add lines or capacitors where the flow is heavy. "
    "With network set to ac, the plan keeps the voltages itself."
)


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

        # Under ac a set voltage is a limit too. Only a shortfall can keep a plan from holding it.
        set_pu = per_asset([bus.v_set_pu for bus in case.buses])
        is_set = np.isfinite(set_pu) & check.shortfall_mvar.any(axis=0)
        lowest_pu = np.where(is_set, set_pu, per_asset([bus.v_min_pu for bus in case.buses]))
        highest_pu = np.where(is_set, set_pu, per_asset([bus.v_max_pu for bus in case.buses]))
        return cls(
            beyond(lowest_pu - check.voltage_pu, VOLTAGE_TOLERANCE_PU),
            beyond(check.voltage_pu - highest_pu, VOLTAGE_TOLERANCE_PU),
            beyond(check.loading - 1, LOADING_TOLERANCE),
        )


def violations(case: Case, check: AcCheck) -> int:
    """Each limit of a bus, a line or a slack counts once in each step, and so does each step that did not converge."""
    excess = Excess.of(case, check)
    broken = (excess.low_pu, excess.high_pu, excess.loading, check.lacking_mw, _slack_lacks_mvar(check))
    return int(sum(map(np.count_nonzero, broken)) + np.count_nonzero(check.converged == 0))


def failure(case: Case, plan: Plan) -> str | None:
    """The headline of a plan that did not pass its power flow. None if it passed, or if none was run."""
    if (check := plan.ac_check) is None:
        return None
    if _loses_voltage(case, check):
        return Message("Plan found, but it cannot hold its voltage")
    if violations(case, check):
        return Message("Plan found, but it fails the full power flow")
    if check.is_settled is False:
        return Message("Plan found, but its losses have not settled")
    return None


def _slack_lacks_mvar(check: AcCheck) -> Floats:
    return np.where(check.converged == 1, check.lacking_mvar, 0.0)


def _loses_voltage(case: Case, check: AcCheck) -> bool:
    """Whether a voltage leaves its limits, or collapses, in a step with a reactive shortfall."""
    excess = Excess.of(case, check)
    is_lost = excess.low_pu.any(axis=0) | excess.high_pu.any(axis=0) | (check.converged[0] == 0)
    return bool((is_lost & check.shortfall_mvar.any(axis=0)).any())


def as_json(case: Case, plan: Plan, check: AcCheck) -> dict[str, Any]:
    known, has_all = np.isfinite(check.voltage_pu), bool(check.converged.all())
    lowest = np.where(known, check.voltage_pu, np.inf).min(axis=(1, 2))
    error_pu = np.abs(check.voltage_pu - plan.dispatch.voltage_pu)[known] if len(plan.dispatch.voltage_pu) else None
    return {
        "min_voltage_pu": float(lowest.min()) if known.any() else None,
        "min_voltage_bus": case.buses[lowest.argmin()].name if known.any() else None,
        "max_voltage_pu": float(check.voltage_pu[known].max()) if known.any() else None,
        "max_loading": float(np.nan_to_num(check.loading).max(initial=0)) if check.converged.any() else None,
        "losses_mwh": float(FoldedTimeline(case).in_last_year(check.loss_mw).sum()) if has_all else None,
        "violations": violations(case, check),
        "max_voltage_error_pu": None if error_pu is None else float(error_pu.max(initial=0)),
        "converged": has_all,
        "settled": check.is_settled,
    }


def faults(case: Case, check: AcCheck) -> list[str]:
    """What is wrong, where and when. The causes come first, each with its remedy."""
    diverged = _divergence(case, check)
    lacks = _lacks(case, check, "" if _DATA_REMEDY in diverged else _DATA_REMEDY)
    return [*_shortfalls(case, check), *diverged, *lacks, *_broken_limits(case, check)]


def _worst(case: Case, amounts: Floats) -> tuple[str, float, str]:
    """The bus, the amount and the step of the largest of some [bus, scenario, step] amounts."""
    bus, scenario, step = map(int, np.unravel_index(amounts.argmax(), amounts.shape))
    amount = float(f"{amounts[bus, scenario, step]:.4g}")
    return case.buses[bus].name, amount, FoldedTimeline(case).describe(scenario, step)


def _shortfalls(case: Case, check: AcCheck) -> list[str]:
    """A shortfall without which the network still keeps its limits is no fault."""
    if not violations(case, check):
        return []
    found: list[str] = []
    if (check.shortfall_mvar > 0).any():
        bus, mvar, when = _worst(case, check.shortfall_mvar)
        found.append(
            Message(
                "The plan counts on reactive power that nothing supplies, most of all {power:g} at bus '{bus}' in "
                "{when}. {remedy}",
                power=ReactivePower(mvar),
                bus=bus,
                when=when,
                remedy=_SUPPLY_REMEDY,
            )
        )
    if (check.shortfall_mvar < 0).any():
        bus, mvar, when = _worst(case, -check.shortfall_mvar)
        found.append(
            Message(
                "The plan leaves reactive power that nothing absorbs, most of all {power:g} at bus '{bus}' in {when}. "
                "{remedy}",
                power=ReactivePower(mvar),
                bus=bus,
                when=when,
                remedy=_ABSORB_REMEDY,
            )
        )
    return found


def _divergence(case: Case, check: AcCheck) -> list[str]:
    failed = np.argwhere(check.converged[0] == 0).tolist()
    if not failed:
        return []
    first = FoldedTimeline(case).describe(*failed[0])
    if len(failed) > 1:
        first = Message("{names} and {count} more", names=first, count=len(failed) - 1)
    found: list[str] = [
        Message("The full power flow does not converge in {when}. The voltage may collapse.", when=first)
    ]
    if check.converged.any():
        found.append(Message("Its voltages and loadings leave out those steps, which are likely to be the worst."))
    # A plan that was made under ac has its cause in its shortfall, or in losses that have not settled.
    if check.is_settled is not None:
        return found
    lacking_mvar = np.where(check.converged == 0, check.lacking_mvar, 0.0)
    if (lacking_mvar > 0).any():
        bus, mvar, when = _worst(case, lacking_mvar)
        found.append(
            Message(
                "To hold their voltage, the sources at bus '{bus}' would have to give {power:g} more than they can in "
                "{when}.",
                bus=bus,
                power=ReactivePower(mvar),
                when=when,
            )
        )
    return [*found, _DATA_REMEDY, _COLLAPSE_REMEDY]


def _lacks(case: Case, check: AcCheck, remedy: str) -> list[str]:
    """What a slack gives beyond the limits of its sources."""
    found: list[str]
    found, lacking_mvar = [], _slack_lacks_mvar(check)
    if (lacking_mvar > 0).any():
        bus, mvar, when = _worst(case, lacking_mvar)
        found.append(
            Message(
                "The slack at bus '{bus}' gives {power:g} more than its sources can in {when}, so the true voltages "
                "are lower than those shown. {remedy}",
                bus=bus,
                power=ReactivePower(mvar),
                when=when,
                remedy=remedy,
            )
        )
    if (lacking_mvar < 0).any():
        bus, mvar, when = _worst(case, -lacking_mvar)
        found.append(
            Message(
                "The slack at bus '{bus}' absorbs {power:g} more than its sources can in {when}, so the true voltages "
                "are higher than those shown. {remedy}",
                bus=bus,
                power=ReactivePower(mvar),
                when=when,
                remedy=_ABSORB_REMEDY,
            )
        )
    if check.lacking_mw.any():
        bus, mw, when = _worst(case, check.lacking_mw)
        found.append(
            Message(
                "No source in the network of bus '{bus}' has room for {power:g} of the losses in {when}. "
                "Allow more supply there. With network set to ac, the plan covers its losses.",
                bus=bus,
                power=Power(mw),
                when=when,
            )
        )
    return found


def _broken_limits(case: Case, check: AcCheck) -> list[str]:
    """A sentence for the worst step of each bus and line that breaks a limit, the worst first."""
    found: list[str]
    timeline, excess, found = FoldedTimeline(case), Excess.of(case, check), []
    for amounts, limit in ((excess.low_pu, "v_min_pu"), (excess.high_pu, "v_max_pu"), (excess.loading, "")):
        worst = amounts.max(axis=(1, 2))
        items = [item for item in np.argsort(-worst).tolist() if worst[item] > 0]
        for item in items[:MOST_NAMED]:
            scenario, step = map(int, np.unravel_index(amounts[item].argmax(), amounts[item].shape))
            when = timeline.describe(scenario, step)
            if limit:
                bus, pu = case.buses[item], check.voltage_pu[item, scenario, step]
                name = "v_set_pu" if bus.v_min_pu <= pu <= bus.v_max_pu else limit
                found.append(
                    Message(
                        "Bus '{bus}' is at {pu:.5g} pu in {when}, against its {name} of {value:g}.",
                        bus=bus.name,
                        pu=pu,
                        when=when,
                        name=bus.column(name).mention,
                        value=getattr(bus, name),
                    )
                )
            else:
                found.append(
                    Message(
                        "Line '{line}' is loaded to {loading:.2f} of its rating in {when}.",
                        line=case.lines[item].name,
                        loading=Share(1 + worst[item]),
                        when=when,
                    )
                )
        found += [Message("So are {count} more, by less.", count=len(items) - MOST_NAMED)] * (len(items) > MOST_NAMED)
    return found


def lossless_lines(case: Case, plan: Plan, check: AcCheck) -> list[str]:
    """A warning for a plan that was not made under `ac`. Under `ac`, the case's own problems have it."""
    in_use = (line for line in case.lines if line.kind == "ac" and flows.circuits(plan, line))
    blank = [line.name for line in in_use if line.r_pu is None and line.r_ohm_per_km is None]
    if not blank or check.is_settled is not None:
        return []
    return [
        Message("Lines with no resistance: {count}, such as '{line}'.", count=len(blank), line=blank[0]),
        Message("They are checked as lossless, so the true voltages may be worse."),
    ]


def has_reactive_data(case: Case) -> bool:
    rows = (*case.buses, *case.lines, *case.demands, *case.generators, *case.storage, *case.markets)
    return bool(case.capacitors) or any(
        column.about.feature == "ac" and row.is_set(name) for row in rows for name, column in columns(type(row)).items()
    )


def _missing_data(case: Case, check: AcCheck) -> list[str]:
    """What to read before the violations of a case that was never meant for a power flow."""
    lacks_mvar = check.is_settled is None and check.lacking_mvar.any() and violations(case, check)
    if not lacks_mvar or has_reactive_data(case):
        return []
    return [
        Message(
            "The case has no reactive data, so this check assumes the default power factors, no line charging and no "
            "capacitors. Its violations may come from that, and not from the plan."
        )
    ]


def verdict(case: Case, plan: Plan, check: AcCheck) -> str:
    sentences = [*_missing_data(case, check), _found(case, plan, check)]
    if check.shortfall_mvar.any():
        sentences.append(Message("It is run without the plan's reactive shortfall."))
    return joined([*sentences, *lossless_lines(case, plan, check)])


def _found(case: Case, plan: Plan, check: AcCheck) -> str:
    facts = as_json(case, plan, check)
    if not check.converged.any():
        return Message("The full power flow converges in no step.")
    if facts["violations"]:
        return plural(
            "A full power flow of every step finds {count:,} violation.",
            "A full power flow of every step finds {count:,} violations.",
            count=facts["violations"],
        )
    if not facts["min_voltage_pu"]:
        return Message("A full power flow of every step finds no violation.")
    return Message(
        "A full power flow of every step finds no violation, with voltages from {lowest:.4f} to {highest:.4f} pu.",
        lowest=facts["min_voltage_pu"],
        highest=facts["max_voltage_pu"],
    )
