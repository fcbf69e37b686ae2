"""Sentences that say why a case has no plan."""

import math
from collections.abc import Mapping

import numpy as np

from solver.arrays import Floats
from solver.case import Case, FoldedTimeline, Horizon, topology
from solver.case.limits import split_key
from solver.case.outages import Outage
from solver.messages import Message, Power, Quantity, Share, either, joined
from solver.results.plan import Plan

MOST_BUSES_NAMED = 8
NOT_THE_LEAST = Message("These amounts are from the best attempt that there was time for; smaller changes may do.")

_SHORT = Message("{bus} is {amount:positional} short in {when}.")
_SURPLUS = Message("{bus} has {amount:positional} too much in {when}.")
_RESERVE_SHORT = {
    "up": Message("Upward reserve is {amount:positional} short in {when}."),
    "down": Message("Downward reserve is {amount:positional} short in {when}."),
}
_TOO_LOW = Message(
    "Even with all that may be built, the voltage at {bus} falls to {pu:.4f} pu in {when}, against its v_min_pu of "
    "{limit:g}."
)
_TOO_HIGH = Message(
    "Even with all that may be built, the voltage at {bus} rises to {pu:.4f} pu in {when}, against its v_max_pu of "
    "{limit:g}."
)

_SHORT_REMEDY = Message(
    "Allow more generation, storage or line capacity to reach it, or give its demand an unserved_cost."
)
_SURPLUS_REMEDY = Message("Lower must_run, or allow more storage, sales or line capacity to take it.")
_MVAR_REMEDY = Message(
    "Allow capacitors, generation or stronger lines there. "
    "Or change v_min_pu or the slack's v_set_pu, or set reactive_shortfall_cost."
)
_ABSORB_REMEDY = Message(
    "Let plants absorb more, add a reactor as shunt_mvar, raise v_max_pu, or set reactive_shortfall_cost."
)
_RESERVE_REMEDY = Message("Allow more thermal generation or storage, or ask for less reserve.")

_NONE_IS_SECURE = Message("The case has plans, but none survives every outage. This is the nearest that one comes.")
_SHORT_AFTER = Message("After {outage}, {bus} is {amount:positional} short in {when}.")
_SURPLUS_AFTER = Message("After {outage}, {bus} has {amount:positional} too much in {when}.")
_PREVENTIVE_REMEDY = Message(
    "Allow another circuit or route to that bus, or generation at it. Or raise emergency_rating, set security to "
    "corrective, or accept the risk by setting that line's outage to no."
)
_CORRECTIVE_REMEDY = Message(
    "Allow more generation, storage or line capacity to reach that bus. Or raise emergency_rating, or accept the risk "
    "by setting that row's outage to no."
)


def explain_imbalance(case: Case, short_mw: Floats) -> list[str]:
    """Name the worst step of each bus. `short_mw` is [bus, scenario, step], and a surplus is negative."""
    return _by_bus(case, "MW", (short_mw, _SHORT, _SHORT_REMEDY), (-short_mw, _SURPLUS, _SURPLUS_REMEDY))


def explain_reactive(case: Case, short_mvar: Floats) -> list[str]:
    return _by_bus(case, "Mvar", (short_mvar, _SHORT, _MVAR_REMEDY), (-short_mvar, _SURPLUS, _ABSORB_REMEDY))


def explain_voltages(case: Case, voltage_pu: Floats) -> list[str]:
    """`voltage_pu` is as near to the limits as any plan comes."""
    sentences: list[str]
    sentences, timeline = [], FoldedTimeline(case)
    for sign, limit, sentence in ((-1, "v_min_pu", _TOO_LOW), (1, "v_max_pu", _TOO_HIGH)):
        past_pu = sign * (voltage_pu - np.array([getattr(bus, limit) for bus in case.buses]).reshape(-1, 1, 1))
        if past_pu.max() > 1e-5:
            bus, scenario, step = map(int, np.unravel_index(past_pu.argmax(), past_pu.shape))
            sentences.append(
                sentence.filled(
                    bus=case.buses[bus].name,
                    pu=voltage_pu[bus, scenario, step],
                    when=timeline.describe(scenario, step),
                    limit=getattr(case.buses[bus], limit),
                )
            )
    return sentences


def _by_bus(case: Case, unit: str, *kinds: tuple[Floats, Message, str]) -> list[str]:
    timeline = FoldedTimeline(case)
    sentences: list[str] = []
    for amount_mw, sentence, remedy in kinds:
        worst_mw = amount_mw.max(axis=(1, 2))
        buses = [bus for bus in np.argsort(-worst_mw, kind="stable") if worst_mw[bus] > 0]
        for bus in buses[:MOST_BUSES_NAMED]:
            amount, when = _worst(timeline, amount_mw[bus])
            finding = sentence.filled(bus=case.buses[bus].name, amount=Quantity(amount, unit), when=when)
            sentences.append(joined([finding, _first_year(timeline, amount_mw[bus]), remedy]))
        if len(buses) > MOST_BUSES_NAMED:
            sentences.append(
                Message("The same holds, by less, at {count} more buses.", count=len(buses) - MOST_BUSES_NAMED)
            )
    return sentences


def explain_outages(case: Case, short_mw: Mapping[Outage, Floats]) -> list[str]:
    """`short_mw` has [bus, scenario, step] amounts for each outage that cannot be survived. A surplus is negative."""
    if not short_mw:
        return []
    timeline, findings = FoldedTimeline(case), list[tuple[float, str]]()
    is_forced = [any(unit.must_run and unit.bus == bus.name for unit in case.generators) for bus in case.buses]
    for outage, by_bus_mw in short_mw.items():
        # Under preventive security, what cannot reach a demand is left over elsewhere, which is no second fault.
        is_own_fault = np.array(is_forced)[:, None, None] | (by_bus_mw.max(axis=0) <= 0)
        for sentence, amounts_mw in ((_SHORT_AFTER, by_bus_mw), (_SURPLUS_AFTER, -by_bus_mw * is_own_fault)):
            for bus in np.flatnonzero(amounts_mw.max(axis=(1, 2)) > 0):
                mw, when = _worst(timeline, amounts_mw[bus])
                finding = sentence.filled(outage=outage.in_words, bus=case.buses[bus].name, amount=Power(mw), when=when)
                findings.append((mw, joined([finding, _first_year(timeline, amounts_mw[bus])])))
    findings.sort(key=lambda finding: -finding[0])
    sentences = [_NONE_IS_SECURE, *(sentence for _, sentence in findings[:MOST_BUSES_NAMED])]
    if (more := len(findings) - MOST_BUSES_NAMED) > 0:
        sentences.append(Message("The same holds, by less, for {count} more pairs of outage and bus.", count=more))
    return [*sentences, _PREVENTIVE_REMEDY if case.settings.security == "preventive" else _CORRECTIVE_REMEDY]


def explain_storage(case: Case) -> list[str]:
    """For a case that no extra supply or demand can mend: a store cannot keep its own limits."""
    leaking = [store.name for store in case.storage if store.self_discharge and (store.min_soc or store.initial_soc)]
    return [
        Message(
            "Storage '{name}' may be unable to make up for its self_discharge. "
            "Let it charge faster, or lower its min_soc, initial_soc or min_power_mw.",
            name=name,
        )
        for name in leaking
    ]


def _worst(timeline: FoldedTimeline, amount_mw: Floats) -> tuple[float, str]:
    """The largest of [scenario, step] amounts, to four significant digits, and when it is."""
    scenario, step = np.unravel_index(amount_mw.argmax(), amount_mw.shape)
    when = timeline.describe(int(scenario), int(step))
    if (count := int((amount_mw > 0).sum())) > 1:
        when = Message("{when}, the worst of {count} steps", when=when, count=count)
    return float(f"{amount_mw.max():.4g}"), when


def _first_year(timeline: FoldedTimeline, amount_mw: Floats) -> str:
    """When the trouble starts, since what mends it must be built by then. Nothing if all years are alike."""
    if len(timeline.groups) == 1:
        return ""
    first = timeline.groups[int(np.flatnonzero(timeline.largest_in_each_group(amount_mw) > 0)[0])]
    may_build = [stage for stage in timeline.horizon.stages if stage.build and (stage.year or 0) <= first.first_year]
    if not may_build:
        return Message("That starts in year {year}, and no stage may build by then.", year=first.first_year)
    return Message("That starts in year {year}.", year=first.first_year)


def explain_reserves(case: Case, short_mw: Mapping[str, Floats]) -> list[str]:
    """`short_mw` has [reserve zone, scenario, step] amounts, for `up` and `down`."""
    sentences: list[str]
    timeline, zones, sentences = FoldedTimeline(case), topology.reserve_zones(case), []
    for way, by_zone_mw in short_mw.items():
        short = [(zone, amount_mw) for zone, amount_mw in zip(zones, by_zone_mw, strict=True) if amount_mw.any()]
        for zone, amount_mw in short[:MOST_BUSES_NAMED]:
            mw, when = _worst(timeline, amount_mw)
            finding = _RESERVE_SHORT[way].filled(amount=Power(mw), when=when)
            sentence = joined([finding, _first_year(timeline, amount_mw), _RESERVE_REMEDY])
            if len(zone) < len(case.buses):
                sentence += " " + Message(
                    "That is on the island of bus '{bus}', which must hold its own.", bus=min(zone)
                )
            sentences.append(sentence)
    return sentences


def _is_floor(setting: str) -> bool:
    return setting.startswith(("min_", "reserve_"))


def workable(case: Case, setting: str, reached: float) -> float | None:
    """A value that a plan reaches, rounded to the side that still works. None if the user's own works."""
    sign = -1 if _is_floor(setting) else 1
    if sign * (reached - (Horizon(case).limit(setting) or 0.0)) <= 0:
        return None
    step = 10.0 ** (math.floor(math.log10(abs(reached))) - 3) if abs(reached) > 1e-9 else 1.0
    rounded = float(f"{sign * math.ceil(sign * reached / step - 1e-6) * step + 0.0:.4g}")
    return max(rounded, 0.0) if _is_floor(setting) else rounded


def explain_limits(case: Case, nearest: Mapping[str, float], *, together: bool) -> list[str]:
    currency = case.settings.currency
    units = {"budget": "$", "cvar_limit": "$", "reserve_largest_unit_mw": "MW"}

    def with_unit(setting: str, value: float) -> Message:
        if setting in units:
            return Message("{value:,.10g}", value=Quantity(value, units[setting], currency))
        if setting == "co2_cap_t":
            return Message("{value:,.10g} t a year", value=value)
        in_both_ways = Message("{value:.10g} ({share:.10g})", value=value, share=Share(value))
        return either(workbook=in_both_ways, window=Message("{share:.10g}", share=Share(value)))

    sentences: list[str] = []
    for key, value in nearest.items():
        setting, year = split_key(key)
        if _is_floor(setting):
            sentence = Message("The {setting} of {asked} cannot be met. The highest that works is {value}.")
        else:
            sentence = Message("The {setting} of {asked} cannot be met. The lowest that works is {value}.")
        asked = with_unit(setting, Horizon(case).limit(key) or 0.0)
        if year is not None:
            asked = Message("{value} in the stage of year {year}", value=asked, year=year)
        sentences.append(
            sentence.filled(setting=case.settings.column(setting).mention, asked=asked, value=with_unit(setting, value))
        )
    closing = (
        Message("These changes are needed together.") if together else Message("Any one of these changes is enough.")
    )
    return sentences + [closing] * (len(sentences) > 1)


def explain_endless(far: Case, plan: Plan) -> list[str]:
    """`far` holds only what has no limit, and `plan` is its best."""
    if plan.objective >= -1e-6 * max(sum(map(abs, plan.costs.accounts.values())), 1.0):
        return []
    dispatch = plan.dispatch
    used = (
        (far.generators, dispatch.generation_mw),
        (far.storage, dispatch.discharge_mw),
        (far.lines, dispatch.flow_mw),
        (far.markets, dispatch.sold_mw + dispatch.bought_mw),
    )
    names = [
        f"'{row.name}'" for rows, mw in used for row, each in zip(rows, mw, strict=True) if np.abs(each).max() > 1e-6
    ]
    return [
        Message("These earn more the larger they are, and nothing limits them: {names}.", names=", ".join(names)),
        Message(
            "A limit of 1e9 or more counts as none. Give one of them its real limit, such as max_new_mw or max_sell_mw."
        ),
    ]
