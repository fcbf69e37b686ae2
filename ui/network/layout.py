"""Where each bus is drawn: as the case says, by its coordinates, or by an automatic layout."""

import math

import networkx as nx
import numpy as np

from solver.case import Case

Positions = dict[str, tuple[float, float]]

# Above this, Kamada and Kawai's layout takes seconds.
MOST_BUSES_FOR_STRESS = 200


def bus_positions(case: Case) -> Positions:
    """A position for every bus, in any unit, with y downwards."""
    drawn = {bus.name: (bus.x, bus.y) for bus in case.buses if bus.x is not None and bus.y is not None}
    given = max(drawn, _projected(case), key=lambda positions: len(set(positions.values())))
    graph: nx.Graph[str] = nx.Graph()
    graph.add_nodes_from(case.bus_index)
    graph.add_edges_from(
        (line.from_bus, line.to_bus) for line in case.lines if line.from_bus in graph and line.to_bus in graph
    )
    if len(given) == len(graph) == len(set(given.values())):
        return given
    if len(set(given.values())) < 2:
        return _automatic(graph)
    return _completed(graph, given)


def _projected(case: Case) -> Positions:
    places = {
        bus.name: (bus.longitude, bus.latitude)
        for bus in case.buses
        if bus.longitude is not None and bus.latitude is not None
    }
    squeeze = math.cos(math.radians(sum(latitude for _, latitude in places.values()) / max(len(places), 1)))
    return {name: (longitude * squeeze, -latitude) for name, (longitude, latitude) in places.items()}


def _automatic(graph: "nx.Graph[str]") -> Positions:
    if len(graph) < 3:
        return {name: (float(index), 0.0) for index, name in enumerate(graph)}
    if len(graph) > MOST_BUSES_FOR_STRESS:
        found = nx.spring_layout(graph, seed=0)
    else:
        hops = dict(nx.all_pairs_shortest_path_length(graph))
        # Islands are held a little further apart than the furthest buses, not infinitely far.
        apart = 1 + max(max(row.values()) for row in hops.values())
        found = nx.kamada_kawai_layout(graph, dist={a: {b: hops[a].get(b, apart) for b in graph} for a in graph})
    points = np.array([found[name] for name in graph])
    centred = points - points.mean(axis=0)
    # Turned so that its long side lies along the screen's.
    turned = centred @ np.linalg.svd(centred, full_matrices=False)[2].T
    return {name: (float(x), float(y)) for name, (x, y) in zip(graph, turned, strict=True)}


def _completed(graph: "nx.Graph[str]", given: Positions) -> Positions:
    """Put each bus with no place of its own beside its neighbours, and part those that share one."""
    step = float(np.ptp(np.array(list(given.values())), axis=0).max()) / (2 * math.sqrt(len(graph)))
    positions: Positions = {}
    taken = set()
    for count, name in enumerate(sorted(graph, key=lambda name: name not in given)):
        near = [positions[other] for other in graph[name] if other in positions] or list(given.values())
        x, y = given.get(name) or np.mean(near, axis=0).tolist()
        if name not in given or (x, y) in taken:
            reach, turn = step if name not in given else step / 4, 2.4 * count
            x, y = x + reach * math.cos(turn), y + reach * math.sin(turn)
        positions[name] = (x, y)
        taken.add((x, y))
    return positions
