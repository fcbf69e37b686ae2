"""Audit of the balance at each bus, the lines' limits, and Kirchhoff's voltage law."""

from collections.abc import Iterator

import numpy as np

from solver.arrays import Floats
from solver.case import Line
from solver.results.audit.evidence import Evidence, Violation


def check(evidence: Evidence) -> Iterator[Violation]:
    yield from _balances(evidence)
    in_service = []
    for line, flow_mw in zip(evidence.case.lines, evidence.dispatch.flow_mw, strict=True):
        what = f"The flow on '{line.name}'"
        if _is_controlled(evidence, line):
            size_mw = line.existing_mw + evidence.plan.new_size[line.name]
            yield from evidence.within("line_limit", what, flow_mw, -size_mw, size_mw)
            if line.one_way:
                yield from evidence.within("one_way", what, flow_mw, 0, np.inf)
        else:
            # A row's circuits have one impedance, so they share its flow equally and the weakest sets the limit.
            count, weakest_mw = circuits(line, evidence.plan.new_size[line.name])
            yield from evidence.within("line_limit", what, flow_mw, -count * weakest_mw, count * weakest_mw)
            if count and not evidence.is_ac:
                in_service.append((line, reactance_pu(evidence, line) / count, flow_mw))
    if in_service:
        yield from _kirchhoff(evidence, in_service)
    yield from _substations(evidence)


def _substations(evidence: Evidence) -> Iterator[Violation]:
    for bus in evidence.case.substations:
        arriving_mw, leaving_mw = np.zeros((2, *evidence.dispatch.flow_mw.shape[1:]))
        for line, flow_mw in zip(evidence.case.lines, evidence.dispatch.flow_mw, strict=True):
            inward_mw = flow_mw * ((line.to_bus == bus.name) - (line.from_bus == bus.name))
            arriving_mw += inward_mw.clip(min=0) * (1 - line.loss * _is_controlled(evidence, line))
            leaving_mw -= inward_mw.clip(max=0)
        what, size_mw = f"The power through the substation at '{bus.name}'", evidence.plan.new_size[bus.name]
        yield from evidence.within("substation", what, np.maximum(arriving_mw, leaving_mw), -np.inf, size_mw)


def _is_controlled(evidence: Evidence, line: Line) -> bool:
    return line.kind == "dc" or evidence.case.settings.network == "transport"


def _balances(evidence: Evidence) -> Iterator[Violation]:
    case, dispatch = evidence.case, evidence.dispatch
    shape = (len(evidence.timeline.scenarios), evidence.timeline.steps)
    supply_mw = {bus.name: np.zeros(shape) for bus in case.buses}
    demand_mw = {bus.name: np.zeros(shape) for bus in case.buses}
    for demand in case.demands:
        demand_mw[demand.bus] += evidence.drawn_mw(demand)
    for rows, powers_mw in (
        (case.generators, dispatch.generation_mw),
        (case.demands, dispatch.unserved_mw),
        (case.storage, dispatch.discharge_mw - dispatch.charge_mw),
        (case.markets, dispatch.bought_mw - dispatch.sold_mw),
    ):
        for index, power_mw in enumerate(powers_mw):
            supply_mw[rows[index].bus] += power_mw
    for line, flow_mw in zip(case.lines, dispatch.flow_mw, strict=True):
        lost_mw = np.abs(flow_mw) * (line.loss if _is_controlled(evidence, line) else 0)
        supply_mw[line.to_bus] += flow_mw - np.where(flow_mw > 0, lost_mw, 0)
        supply_mw[line.from_bus] -= flow_mw + np.where(flow_mw < 0, lost_mw, 0)
    for line, lost_mw in zip(case.lines, dispatch.loss_mw, strict=False):
        for end in (line.from_bus, line.to_bus):
            supply_mw[end] -= lost_mw / 2
    for bus in case.buses:
        yield from evidence.equal(
            "balance", f"The net supply at bus '{bus.name}'", supply_mw[bus.name], demand_mw[bus.name]
        )


def circuits(line: Line, new_mw: float) -> tuple[int, float]:
    """How many circuits the row has in service, and the lowest rating among them."""
    if line.uprate:
        return 1, line.existing_mw + new_mw
    added = round(new_mw / line.module_mw) if line.module_mw else int(new_mw > 0)
    ratings_mw = ([line.existing_mw] if line.existing_mw else []) + ([new_mw / added] if added > 0 else [])
    return bool(line.existing_mw) + added, min(ratings_mw, default=0.0)


def reactance_pu(evidence: Evidence, line: Line) -> float:
    if line.x_pu is not None:
        return line.tap * line.x_pu
    case = evidence.case
    kv = max(case.buses[case.bus_index[bus]].kv or 0 for bus in (line.from_bus, line.to_bus))
    base_ohm = kv * kv / case.settings.base_mva
    return line.tap * (line.x_ohm_per_km or 0) * (line.length_km or 0) / base_ohm


def _kirchhoff(evidence: Evidence, lines: list[tuple[Line, float, Floats]]) -> Iterator[Violation]:
    """Walk a spanning tree to find the angles that the flows imply; every other line must agree with them.

    The tree takes the lowest reactances, so that no rounding is magnified on the lines left over.
    """
    import networkx as nx  # Late, so that the window need not wait for it at launch.

    graph: nx.Graph[str] = nx.Graph()
    for line, x_pu, flow_mw in sorted(lines, key=lambda entry: -entry[1]):
        graph.add_edge(line.from_bus, line.to_bus, weight=x_pu, start=line.from_bus, drop=flow_mw * x_pu)
    tree = nx.minimum_spanning_tree(graph)
    angle: dict[str, Floats] = {}
    for known, bus in nx.dfs_edges(tree):
        edge = tree.edges[known, bus]
        angle.setdefault(known, np.zeros_like(edge["drop"]))
        angle[bus] = angle[known] - edge["drop"] if edge["start"] == known else angle[known] + edge["drop"]
    for line, x_pu, flow_mw in lines:
        implied_mw = (angle[line.from_bus] - angle[line.to_bus]) / x_pu
        yield from evidence.equal("kirchhoff", f"By Kirchhoff's law, the flow on '{line.name}'", flow_mw, implied_mw)
