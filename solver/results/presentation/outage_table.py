"""An outage check in words, and as a ranked table, for the window, the terminal, the workbook and the report alike."""

from collections.abc import Sequence
from dataclasses import dataclass

from solver.case import Case, Horizon, Line, Timeline
from solver.case.outages import Outage, outages_of
from solver.messages import ApparentPower, Message, Power, Share, joined, plural
from solver.results.analysis.lost_load import has_lost_load
from solver.results.outages.findings import Effect, OutageCheck, OutageFinding
from solver.results.outages.snapshot import OutageSnapshot
from solver.results.plan import Plan
from solver.results.presentation.rankings import Ranking

RULE_NAMES = {
    "preventive": Message("Preventive: flows as planned"),
    "corrective": Message("Corrective: after redispatch"),
}
_UNDER_RULE = {
    "preventive": Message("with its flows as planned (preventive N-1)"),
    "corrective": Message("after a redispatch (corrective N-1)"),
}
_KINDS = {
    "lines": Message("Line {name}"),
    "generators": Message("Generator {name}"),
    "storage": Message("Storage {name}"),
    "markets": Message("Market {name}"),
}
_MOST_NAMED = 4


@dataclass(frozen=True)
class OutageRow:
    """A finding in its worst year. `since` is the first year in which it occurs."""

    finding: OutageFinding
    since: int | None


def ranked_rows(check: OutageCheck, *, every_effect: bool = False) -> list[OutageRow]:
    """Each outage's worst effect; or with `every_effect`, also each other line that it overloads, and the like.

    An outage that fails in any year has no row for the years in which it is survived.
    """
    alike: dict[tuple[object, ...], list[OutageFinding]] = {}
    for each in check.findings:
        alike.setdefault((each.outage.table, each.outage.name, each.effect, each.is_failure and each.line), []).append(
            each
        )
    rows, listed = [], set()
    for key, (worst, *others) in alike.items():
        if key[:2] not in listed or (every_effect and worst.is_failure):
            years = [each.year for each in (worst, *others) if each.year is not None]
            rows.append(OutageRow(worst, min(years, default=None)))
        listed.add(key[:2])
    return rows


def on_security(case: Case, plan: Plan, check: OutageCheck | None) -> list[str]:
    """What a summary says: under which security the plan was made, and what its check found."""
    found = [outage_verdict(check), worst_outage(case, check)] if check else []
    return list(filter(None, (security_note(case, plan), joined(found), lacking_power_flow(case, check))))


def lacking_power_flow(case: Case, check: OutageCheck | None) -> str:
    if check or case.settings.network != "ac" or not outages_of(case):
        return ""
    return Message("The outages have not been put through the full power flow, so voltages after them are unchecked.")


def security_note(case: Case, plan: Plan) -> str:
    """Under which security a plan was made. It is blank for one with no network and nothing marked to fail."""
    security = case.settings.security
    if security == "none":
        has_lines = any(line.existing_mw or plan.new_size[line.name] for line in case.lines)
        could_fail = has_lines or any(
            each.table != "lines" for each in outages_of(case.with_settings(security="corrective"))
        )
        return Message("The plan was made without N-1 security, so it may not survive an outage.") if could_fail else ""
    if not outages_of(case):
        return Message("N-1 security was asked for, but nothing is marked to fail, so the plan is not secured.")
    if security == "preventive":
        made = Message("The plan was made under preventive N-1 security: it survives the loss of any one AC circuit.")
    else:
        made = Message(
            "The plan was made under corrective N-1 security: with a redispatch, it survives the loss of any one AC "
            "circuit, or of anything else that is marked to fail."
        )
    exempt = [line.name for line in case.lines if case.obeys_kirchhoff(line) and line.outage is False]
    is_ac = case.settings.network == "ac"
    return joined([made, Message("Only its active flows are secured.") if is_ac else "", _exempt(exempt)])


def _exempt(names: Sequence[str]) -> str:
    return Message("These lines are taken never to fail: {names}.", names=_listed(names)) if names else ""


def _listed(names: Sequence[str]) -> str:
    if len(names) <= _MOST_NAMED + 1:
        return ", ".join(names)
    return Message("{names} and {count} more", names=", ".join(names[:_MOST_NAMED]), count=len(names) - _MOST_NAMED)


def outage_verdict(check: OutageCheck) -> str:
    count, how = check.outages, _UNDER_RULE[check.rule]
    if not count:
        return Message("No outage was checked, so this says nothing of the plan's security.")
    if check.failed_outages:
        found = plural(
            "The plan fails the one outage that was checked, {how}.",
            "The plan fails {failed} of {count} outages, {how}.",
            count=count,
            failed=check.failed_outages,
            how=how,
        )
    else:
        found = plural(
            "The plan survives the one outage that was checked, {how}.",
            "The plan survives all {count} outages, {how}.",
            count=count,
            how=how,
        )
    if not check.power_flow_steps:
        return found
    if not check.failed_power_flows:
        of_flow = Message("The full power flow finds no broken limit after any of them.")
    else:
        of_flow = plural(
            "That is by active power alone. In the full power flow, {count} of the outages fails.",
            "That is by active power alone. In the full power flow, {count} of the outages fail.",
            count=check.failed_power_flows,
        )
    if check.power_flow_steps == check.steps:
        return joined([found, of_flow])
    some = Message(
        "It was run only for each outage's {count} hardest steps of {steps}.",
        count=check.power_flow_steps,
        steps=check.steps,
    )
    return joined([found, of_flow, some])


def worst_outage(case: Case, check: OutageCheck) -> str:
    """Blank unless an outage fails."""
    if not (check.findings and (worst := check.findings[0]).is_failure):
        return ""
    return Message(
        "The worst is {outage}, in {when}. {effect}.",
        outage=worst.outage.in_words,
        when=when(case, worst),
        effect=effect_of(worst),
    )


def outage_name(outage: Outage) -> str:
    return _KINDS[outage.table].filled(name=outage.name)


def when(case: Case, finding: OutageFinding) -> str:
    moment = Timeline(case).describe(finding.scenario, finding.step)
    if finding.year is None:
        return moment
    return Message("{step}, in {year}", step=moment, year=Horizon(case).group_of(finding.year).label)


def loading_share(loading: float) -> Message:
    """An overload is never rounded to 100%."""
    if 1.000001 < loading < 1.0095:
        return Message("{share:.2f}", share=Share(max(loading, 1.0001)))
    return Message("{share:.0f}", share=Share(loading))


def effect_of(finding: OutageFinding) -> str:
    cut_off = Message("Cuts off {buses}", buses=_listed(finding.cut_off)) if finding.cut_off else ""
    return joined([cut_off, _effect(finding)], ". ")


def _effect(finding: OutageFinding) -> str:
    power, buses = Power(finding.mw or 0.0), _listed(finding.buses)
    on_line = {"line": finding.line, "loading": loading_share(finding.loading or 0.0)}
    match finding.effect:
        case Effect.LOST_LOAD:
            return Message("{power} of load is lost at {buses}", power=power, buses=buses)
        case Effect.INTERRUPTED:
            return Message("A transfer of {power} is interrupted", power=power)
        case Effect.OVERLOAD:
            return Message("Overloads {line} to {loading} ({power})", **on_line, power=power)
        case Effect.NO_SOLUTION:
            return Message("The full power flow has no solution, so the voltage may collapse")
        case Effect.AC_OVERLOAD:
            mva = ApparentPower(power.value)
            return Message("Overloads {line} to {loading} ({power}) in the full power flow", **on_line, power=mva)
        case Effect.LOW_VOLTAGE:
            return Message("The voltage falls to {voltage:.4f} pu at {buses}", voltage=finding.voltage_pu, buses=buses)
        case Effect.HIGH_VOLTAGE:
            return Message("The voltage rises to {voltage:.4f} pu at {buses}", voltage=finding.voltage_pu, buses=buses)
        case Effect.UNCOVERED_LOSSES:
            return Message("No source has room for {power} more of losses", power=power)
        case Effect.REDISPATCH if finding.line:
            return Message("Survived by a redispatch, which relieves {line} from {loading}", **on_line)
        case Effect.REDISPATCH:
            return Message("Survived by a redispatch, which makes up for {power}", power=power)
    if finding.line:
        return Message("Survived, with {line} at {loading}", **on_line)
    return Message("Survived, as it carries nothing")


def outage_table(case: Case, plan: Plan, check: OutageCheck, rows: Sequence[OutageRow]) -> Ranking:
    """Its amounts are within its texts, and so follow the reader's units. An outage that needs nothing has no hours."""
    timeline, horizon = Timeline(case), Horizon(case)
    findings = [row.finding for row in rows]
    columns: dict[str, Sequence[str | float | None]] = {
        Message("What fails"): [outage_name(each.outage) for each in findings],
        Message("Hours a year"): [None if each.effect == Effect.SURVIVED else each.hours for each in findings],
    }
    if len(horizon.groups) > 1:
        columns[Message("From")] = ["" if row.finding.effect == Effect.SURVIVED else str(row.since) for row in rows]
        columns[Message("Worst year")] = [horizon.group_of(each.year or 0).label for each in findings]
    if len(timeline.scenarios) > 1:
        columns[Message("Worst scenario")] = [timeline.scenario_names[each.scenario] for each in findings]
    columns[Message("Worst step")] = [timeline.name_step(each.step) for each in findings]
    columns[Message("What happens")] = list(map(effect_of, findings))
    if findings and all(each.effect == Effect.SURVIVED for each in findings):
        columns = {heading: cells for heading, cells in columns.items() if any(cells)}
    cells = list(zip(*columns.values(), strict=True))
    return Ranking(title=Message("Outages"), headings=list(columns), rows=cells, notes=outage_notes(case, plan, check))


def outage_notes(case: Case, plan: Plan, check: OutageCheck) -> list[str]:
    notes = [*(_meanings(case, plan, check) if check.findings else [_why_none(case)]), _exempt(check.exempt)]
    if check.left_out:
        notes.append(Message("Only the corrective rule tries the loss of {names}.", names=_listed(check.left_out)))
    return list(filter(None, notes))


def _why_none(case: Case) -> str:
    outage = Line.column("outage").mention
    if case.settings.network == "transport" and case.lines:
        return Message(
            "Under transport, a line can fail only if it is marked, and only by the corrective rule. Set {outage} to "
            "yes on what may fail, or use the linear power flow, and solve again.",
            outage=outage,
        )
    return Message(
        "Nothing that is in service can fail by this rule. Set {outage} to yes on what may fail, solve again, and "
        "check by the corrective rule.",
        outage=outage,
    )


def _meanings(case: Case, plan: Plan, check: OutageCheck) -> list[str]:
    notes: list[str] = [
        Message(
            "A line loses one circuit. Loadings are of the emergency ratings. The hours are those in which the outage "
            "would have that effect, and say nothing of how often it happens."
        )
    ]
    if len(case.scenarios) > 1:
        notes.append(Message("They are expected values over the scenarios."))
    if check.rule == "corrective":
        notes.append(Message("A redispatch is instant and free, and starts no unit."))
    if any(each.effect == Effect.LOST_LOAD for each in check.findings):
        notes.append(
            Message("The load that is lost is the least possible, and other buses might bear it.")
            if check.rule == "corrective"
            else Message("What is cut off loses at least what the line brought, and all if it cannot run as an island.")
        )
    if check.failed_outages and check.rule == "preventive":
        notes.append(Message("The plan's dispatch was not chosen for this rule, and another might fail less."))
    if has_lost_load(case, plan):
        notes.append(Message("The plan leaves some demand unserved before any outage, and that is not counted here."))
    if check.power_flow_steps:
        notes.append(
            Message(
                "In the full power flow, sources hold their planned voltages within their reactive limits, banks are "
                "not switched, and the normal voltage limits apply. Its hours count only the steps that were run."
            )
        )
    return notes


def snapshot_caption(case: Case, shown: OutageSnapshot) -> str:
    finding = shown.finding
    if shown.voltage_pu:
        flows = Message("Loadings are those of the full power flow, against emergency ratings.")
    elif shown.rule == "corrective":
        flows = Message("Flows are after the redispatch, against emergency ratings.")
    elif finding.cut_off:
        flows = Message("Flows are with each side balanced pro rata, against emergency ratings.")
    else:
        flows = Message("Flows are with nothing moved, against emergency ratings.")
    return Message(
        "After {outage}, in {when}. {effect}. {flows}",
        outage=finding.outage.in_words,
        when=when(case, finding),
        effect=effect_of(finding),
        flows=flows,
    )
