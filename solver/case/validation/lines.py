"""Checks of lines: their ends, lengths and reactances."""

from collections.abc import Iterator
from functools import partial

from solver.case import topology
from solver.case.assets import Line
from solver.case.case import Case
from solver.case.problems import Place, Problem, error, warning
from solver.case.validation.labels import label, sentence_label
from solver.messages import ApparentPower, Message

# The reactances that transformers' nameplates give, in pu of their own rating.
NAMEPLATE_X_PU = (0.02, 0.25)
# On its own rating, no transformer has less than this. A short line may, so an unknown branch must have far less.
LEAST_TRANSFORMER_X_PU, LEAST_BRANCH_X_PU = 0.015, 0.001


def check(case: Case) -> Iterator[Problem]:
    blank = any(case.obeys_kirchhoff(line) and line.x_pu is None and line.x_ohm_per_km is None for line in case.lines)
    on_loops = topology.lines_on_loops(case) if blank else set()
    in_ohms = any(line.x_ohm_per_km for line in case.lines) and not any(line.x_pu for line in case.lines)
    for index, line in enumerate(case.lines):
        at, who = partial(Place, line.sheet, index), sentence_label(line)
        if line.from_bus and line.from_bus == line.to_bus:
            yield error(
                at("to_bus"),
                Message("{who} starts and ends at bus '{to_bus}'.", who=who, to_bus=line.to_bus),
                Message("Choose two different buses."),
            )
        if line.length_km is None and line.sizing.most_new > 0 and (line.capex_per_mw_km or line.fixed_capex_per_km):
            yield error(
                at("length_km"),
                Message("{who} has costs per km, but no length_km.", who=who),
                Message("Enter its length."),
            )
        if line.build_mw and case.is_too_long(line):
            yield error(
                at("build_mw"),
                Message("{who} is pinned to be built, but is longer than max_line_km.", who=who),
                Message("Clear build_mw, or raise the setting max_line_km."),
            )
        if not case.obeys_kirchhoff(line) or line.x_pu is not None:
            continue
        if line.x_ohm_per_km is None:
            message = Message("{who} is an AC line with no reactance.", who=who)
            if index in on_loops:
                message += " " + Message("It is on a loop, where reactances decide how the flow divides.")
            yield error(
                at("x_ohm_per_km" if in_ohms else "x_pu"),
                message,
                Message(
                    "Enter x_pu, or x_ohm_per_km with length_km. To ignore Kirchhoff's law, set network to transport."
                ),
            )
        else:
            yield from _reactance_from_ohms(case, line, index)
    yield from _impedances_on_own_rating(case)


def _impedances_on_own_rating(case: Case) -> Iterator[Problem]:
    """A nameplate's 4% that is entered as 0.04 on a base of 100 MVA makes a small transformer all but ideal."""
    base_mva = case.settings.base_mva
    for index, line in enumerate(case.lines):
        rating_mva = _circuit_rating_mva(line)
        if not (case.obeys_kirchhoff(line) and line.x_pu and rating_mva > 0 and base_mva > 0):
            continue
        is_like_a_nameplate = NAMEPLATE_X_PU[0] <= line.x_pu <= NAMEPLATE_X_PU[1]
        if is_like_a_nameplate and line.x_pu * rating_mva / base_mva < _least_own_x_pu(case, line):
            factor = base_mva / rating_mva
            yield warning(
                Place(line.sheet, index, "x_pu"),
                Message(
                    "The x_pu of {item} looks as if it were on its own rating of {rating:g}, but it is read on the "
                    "base_mva of {base_mva:g}.",
                    item=label(line),
                    rating=ApparentPower(rating_mva),
                    base_mva=case.settings.as_entered("base_mva"),
                ),
                Message(
                    "If it is from the nameplate, multiply x_pu and r_pu by {factor:g}, which makes x_pu {x_pu:g}.",
                    factor=factor,
                    x_pu=line.x_pu * factor,
                ),
            )


def _circuit_rating_mva(line: Line) -> float:
    """That of the largest circuit that the row has or may get."""
    if line.uprate:
        return line.existing_mw + line.sizing.most_new
    return max(line.existing_mw, line.module_mw or line.sizing.most_new)


def _least_own_x_pu(case: Case, line: Line) -> float:
    """The least reactance that is plausible on the line's own rating. 0 where any is."""
    levels_kv = {case.buses[case.bus_index[bus]].kv for bus in (line.from_bus, line.to_bus) if bus in case.bus_index}
    if len(levels_kv - {None}) == 2 or line.tap != 1:
        return LEAST_TRANSFORMER_X_PU
    # Outside ac, reactances are often made up, since only their ratios matter.
    if case.settings.network == "ac" and None in levels_kv and not line.length_km:
        return LEAST_BRANCH_X_PU
    return 0.0


def _reactance_from_ohms(case: Case, line: Line, index: int) -> Iterator[Problem]:
    at, who = partial(Place, line.sheet, index), sentence_label(line)
    if not line.length_km:
        yield error(
            at("length_km"),
            Message("{who} has a reactance per km, but no length_km.", who=who),
            Message("Enter its length, or x_pu."),
        )
    if line.from_bus not in case.bus_index or line.to_bus not in case.bus_index:
        return
    ends = [case.bus_index[line.from_bus], case.bus_index[line.to_bus]]
    levels_kv = sorted({kv for end in ends if (kv := case.buses[end].kv) is not None})
    if not levels_kv:
        yield error(
            Place("Buses", ends[0], "kv"),
            Message(
                "Bus '{from_bus}' has no kv, which {item} needs to turn ohms into per unit.",
                from_bus=line.from_bus,
                item=label(line),
            ),
            Message("Enter the bus's voltage, or give the line an x_pu."),
        )
    elif len(levels_kv) > 1:
        yield error(
            at("x_ohm_per_km"),
            Message(
                "{who} joins {low_kv:g} kV to {high_kv:g} kV, so its ohms have no single per-unit value.",
                who=who,
                low_kv=levels_kv[0],
                high_kv=levels_kv[1],
            ),
            Message("Enter x_pu instead, or give both buses the same kv."),
        )
