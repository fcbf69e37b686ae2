"""Checks of lines: their ends, lengths and reactances."""

from collections.abc import Iterator
from functools import partial

from solver.case import topology
from solver.case.assets import Line
from solver.case.case import Case
from solver.case.problems import Place, Problem, error
from solver.case.validation.fields import label, sentence_label


def check(case: Case) -> Iterator[Problem]:
    blank = any(case.obeys_kirchhoff(line) and line.x_pu is None and line.x_ohm_per_km is None for line in case.lines)
    on_loops = topology.lines_on_loops(case) if blank else set()
    in_ohms = any(line.x_ohm_per_km for line in case.lines) and not any(line.x_pu for line in case.lines)
    for index, line in enumerate(case.lines):
        at, who = partial(Place, line.sheet, index), sentence_label(line)
        if line.from_bus and line.from_bus == line.to_bus:
            yield error(at("to_bus"), f"{who} starts and ends at bus '{line.to_bus}'.", "Choose two different buses.")
        if line.length_km is None and line.sizing.most_new > 0 and (line.capex_per_mw_km or line.fixed_capex_per_km):
            yield error(at("length_km"), f"{who} has costs per km, but no length_km.", "Enter its length.")
        if line.build_mw and case.is_too_long(line):
            yield error(
                at("build_mw"),
                f"{who} is pinned to be built, but is longer than max_line_km.",
                "Clear build_mw, or raise the setting max_line_km.",
            )
        if not case.obeys_kirchhoff(line) or line.x_pu is not None:
            continue
        if line.x_ohm_per_km is None:
            loop = " It is on a loop, where reactances decide how the flow divides." if index in on_loops else ""
            yield error(
                at("x_ohm_per_km" if in_ohms else "x_pu"),
                f"{who} is an AC line with no reactance.{loop}",
                "Enter x_pu, or x_ohm_per_km with length_km. To ignore Kirchhoff's law, set network to transport.",
            )
        else:
            yield from _reactance_from_ohms(case, line, index)


def _reactance_from_ohms(case: Case, line: Line, index: int) -> Iterator[Problem]:
    at, who = partial(Place, line.sheet, index), sentence_label(line)
    if not line.length_km:
        yield error(at("length_km"), f"{who} has a reactance per km, but no length_km.", "Enter its length, or x_pu.")
    if line.from_bus not in case.bus_index or line.to_bus not in case.bus_index:
        return
    ends = [case.bus_index[line.from_bus], case.bus_index[line.to_bus]]
    levels_kv = sorted({kv for end in ends if (kv := case.buses[end].kv) is not None})
    if not levels_kv:
        yield error(
            Place("Buses", ends[0], "kv"),
            f"Bus '{line.from_bus}' has no kv, which {label(line)} needs to turn ohms into per unit.",
            "Enter the bus's voltage, or give the line an x_pu.",
        )
    elif len(levels_kv) > 1:
        yield error(
            at("x_ohm_per_km"),
            f"{who} joins {levels_kv[0]:g} kV to {levels_kv[1]:g} kV, so its ohms have no single per-unit value.",
            "Enter x_pu instead, or give both buses the same kv.",
        )
